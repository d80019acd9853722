# The blocks that the editions of the ICS 221 share. They use those of fema.yaml.
parts:
  released_resource:
    defaults: { number: Incident Number }
    use: blocks
    stack:
      - height: 17
        rules: 1.5
        bold: true
        row:
          - { label: "**1. Incident Name:**", beside: incident.name }
          - { label: "**2. $number:**", beside: incident.number }
      - height: 32.5
        rules: 1.5
        row:
          - use: date_and_time
            with: { moment: demob.planned, date_width: 80 }
            label: "**3. Planned Release Date/Time:**"
            width: 166.6
          - use: key_value
            label: "**4. Resource or Personnel Released:**"
            value: name
            width: 216
          - { use: key_value, label: "**5. Order Request Number:**", value: order }

  section:
    defaults: { gap: 9.2, heading: Unit/Leader }
    use: section_frame
    with: { title: $title, gap: $gap }
    stack:
      - { use: headings, with: { heading: $heading } }
      - $lines

  # One with no printed units. Its list can be long, so a continuation repeats the headings.
  open_section:
    defaults: { gap: 9.2, rows: 2 }
    use: section_frame
    with: { title: $title, gap: $gap }
    stack:
      - use: further_units
        each: $units
        rows: $rows
        head: { use: headings, with: { heading: $heading } }

  section_frame:
    label: "**$title**"
    margin: [$gap, 5, 0, 5]
    border: { bottom: 0.5 }
    pad: [0, 0, 0, 6]
    rules: 0.5

  headings:
    use: sign_off_line
    height: 12
    pad: [0, 0, 0, 5]
    with:
      check: { pad: 0 }
      unit: { label: "**$heading**" }
      remarks: { label: "**Remarks**" }
      name: { label: "**Name**" }
      signature: { label: "**Signature**" }

  sign_off_line:
    defaults: { remarks: { value: "" }, name: { value: "" }, signature: { pad: 0 } }
    use: sign_off_height
    pad: [2.2, 0, 2, 5]
    rules: 0.5
    row:
      - { width: 24.6, align: center, pad: { left: 0 }, row: [$check] }
      - { use: unit_width, row: [$unit] }
      - { width: 160.5, row: [$remarks] }
      - row:
          - { width: 130, row: [$name] }
          - $signature

  sign_off_height: { height: 16 }

  unit_width: { width: 111.5 }

  unit:
    use: sign_off_line
    with:
      check: { check: sign_offs.all|is $name }
      unit: { label: $name }

  further_units:
    rules: 0.5
    item:
      use: sign_off_line
      with: { check: { check: item }, unit: { value: item } }

  detail: { height: 15.5, pad: [2, 5, 1, 5] }

  journey:
    stack:
      - use: detail
        row:
          - label: "**8. Travel Information:**"
          - use: yes_no
            with:
              question: "Room Overnight:"
              "yes": demob.overnight|is yes
              "no": demob.overnight|is no
      - use: detail
        row:
          - { label: "Estimated Time of Departure:", line: demob.etd }
          - { label: "Actual Release Date/Time:", line: demob.released }
      - use: detail
        row:
          - { label: "Destination:", line: demob.destination }
          - { label: "Estimated Time of Arrival:", line: demob.eta }
      - use: detail
        row:
          - { label: "Travel Method:", line: demob.travel }
          - { label: "Contact Information While Traveling:", line: demob.contact }

  reassignment:
    defaults: { number: Incident Number }
    height: 44.1
    pad: [2, 5, 1, 5]
    stack:
      - use: yes_no
        height: 15
        with: { question: "**9. Reassignment Information:**", "yes": demob.reassignment, "no": "" }
      - row:
          - { label: "Incident Name:", line: demob.reassignment.incident }
          - { label: "$number:", line: demob.reassignment.number }
      - pad: { top: 1 }
        row:
          - { label: "Location:", line: demob.reassignment.location }
          - { label: "Order Request Number:", line: demob.reassignment.order }

  check_out_footer:
    border: 1.5
    stack:
      - use: prepared_by
        with: { number: 10, name_width: 240, position_width: 155 }
      - use: form_line
        with:
          height: 17
          boxes: { use: form_box, with: { form: ICS 221 }, width: 216 }
