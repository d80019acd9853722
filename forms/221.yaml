format: 1
title: Demobilization Check-Out (ICS 221)
file: 221-demobilization-check-out
include: [parts/fema.yaml]
each: resources
build_when: demob.planned
style: { use: fema }

pages:
  - margin: [36, 36, 58, 36]
    header:
      - use: title
        with: { title: DEMOBILIZATION CHECK-OUT (ICS 221), height: 21.2 }
      - use: blocks
        stack:
          - height: 17
            rules: 1.5
            bold: true
            row:
              - { label: "**1. Incident Name:**", beside: incident.name }
              - { label: "**2. Incident Number:**", beside: incident.number }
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
    body:
      use: blocks
      stack:
        - use: sign_offs
        - { label: "**7. Remarks:**", value: demob.remarks, height: 57.6, grow: true, smallest: 8.5 }
        - use: travel
        - use: reassignment
    footer:
      border: 1.5
      stack:
        - use: prepared_by
          with: { number: 10, name_width: 240, position_width: 155 }
        - use: form_line
          with:
            height: 17
            boxes: { use: form_box, with: { form: ICS 221 }, width: 216 }

parts:
  sign_offs:
    label: "**6. Resource or Personnel:**\nYou and your resources are in the process of being
      released.  Resources are not released until the checked boxes below have been signed off by
      the appropriate overhead and the Demobilization Unit Leader (or Planning Section
      representative)."
    hang: 14
    stack:
      - use: section
        with:
          title: LOGISTICS SECTION
          kind: Manager
          gap: 0
          lines:
            - { use: unit, with: { name: Supply Unit } }
            - { use: unit, with: { name: Communications Unit } }
            - { use: unit, with: { name: Facilities Unit } }
            - { use: unit, with: { name: Ground Support Unit } }
            - { use: unit, with: { name: Security Manager } }
            - use: further_units
              rows: 1
              each: >-
                sign_offs.logistics|except Supply Unit, Communications Unit, Facilities Unit,
                Ground Support Unit, Security Manager
      - use: section
        with:
          title: FINANCE/ADMINISTRATION SECTION
          kind: Leader
          lines:
            - { use: unit, with: { name: Time Unit } }
            - { use: further_units, rows: 2, each: sign_offs.finance|except Time Unit }
      - use: section
        with:
          title: OTHER SECTION/STAFF
          kind: Other
          lines: { use: further_units, rows: 2, each: sign_offs.other }
      - use: section
        with:
          title: PLANNING SECTION
          kind: Leader
          lines:
            - use: further_units
              rows: 1
              each: sign_offs.planning|except Documentation Leader, Demobilization Leader
            - { use: unit, with: { name: Documentation Leader } }
            - { use: unit, with: { name: Demobilization Leader } }
      - height: 2.6

  section:
    defaults: { gap: 9.2 }
    label: "**$title**"
    margin: [$gap, 5, 0, 5]
    border: { bottom: 0.5 }
    pad: [0, 0, 0, 6]
    rules: 0.5
    stack:
      - use: sign_off_line
        height: 12
        pad: [0, 0, 0, 5]
        with:
          check: { pad: 0 }
          unit: { label: "**Unit/$kind**" }
          remarks: { label: "**Remarks**" }
          name: { label: "**Name**" }
          signature: { label: "**Signature**" }
      - $lines

  sign_off_line:
    defaults: { remarks: { value: "" }, name: { value: "" }, signature: { pad: 0 } }
    height: 16
    pad: [2.2, 0, 2, 5]
    rules: 0.5
    row:
      - { width: 24.6, align: center, pad: { left: 0 }, row: [$check] }
      - { width: 111.5, row: [$unit] }
      - { width: 160.5, row: [$remarks] }
      - row:
          - { width: 130, row: [$name] }
          - $signature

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

  travel:
    height: 90.5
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
      - pad: [2, 5, 0, 5]
        row:
          - - use: yes_no
              pad: { right: 0 }
              with:
                question: "Manifest:"
                "yes": demob.manifest|except no
                "no": demob.manifest|is no
            - { label: "Number:", line: "demob.manifest|except yes, no", pad: [0, 5, 2, 49] }
          - - label: "Area/Agency/Region Notified:"
            - { line: demob.notified, pad: [0, 5, 2, 5] }

  reassignment:
    height: 44.1
    pad: [2, 5, 1, 5]
    stack:
      - use: yes_no
        height: 15
        with: { question: "**9. Reassignment Information:**", "yes": demob.reassignment, "no": "" }
      - row:
          - { label: "Incident Name:", line: demob.reassignment.incident }
          - { label: "Incident Number:", line: demob.reassignment.number }
      - pad: { top: 1 }
        row:
          - { label: "Location:", line: demob.reassignment.location }
          - { label: "Order Request Number:", line: demob.reassignment.order }
