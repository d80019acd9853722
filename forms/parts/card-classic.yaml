# The boxes of the older ICS 219 cards. The first status goes on the front and the rest on the back.
parts:
  front:
    defaults: { more: [] }
    use: front_style
    head: $head
    body:
      use: front_boxes
      border: { top: 0.75 }
      stack:
        - rules: 0.5
          row:
            - { use: block, with: { caption: ORDER/REQUEST NO., value: order } }
            - { use: block, with: { caption: DATE/TIME CHECK IN, value: checked_in } }
        - { use: entry, with: { caption: HOME BASE, value: home_unit } }
        - { use: entry, with: { caption: DEPARTURE POINT, value: departure_point } }
        - $boxes
        - rules: 0.5
          row:
            - { use: block, with: { caption: DESTINATION POINT, value: demob.destination }, width: 66 }
            - { use: block, with: { caption: ETA, value: demob.eta|short }, width: 34 }
        - use: notes
          label: REMARKS (includes other qualifications)
          value:
            - remarks
            - qualifications
            - "Assignment: {assignment}"
            - "Contact: {contact}"
            - "Part of: {part_of}"
            - $more
        - { each: log|take 1, rows: 1, border: { top: 1 }, item: { use: status } }
    footer: { use: foot }

  back:
    head: $head
    body: { each: log|skip 1, rows: 3, border: { top: 0.75 }, rules: 1, item: { use: status } }
    footer: { use: foot }

  foot: { label: "**ICS {stock.number}  {stock.title|upper} ({stock.color|upper})**", border: { top: 0.75 } }

  block: { label: $caption, value: $value, height: 24 }

  agency: { label: AGENCY, value: [state, agency], join: "\n", width: 15 }

  vehicle_head:
    use: head_style
    rules: 0.5
    row:
      - use: agency
      - width: 10
        label_size: 6.5
        valign: center
        pad: [1, 0, 1, 2]
        stack: [{ check: st_tf|is ST, label: ST }, { check: st_tf|is TF, label: TF }]
      - { label: KIND, value: kind, width: 19 }
      - { label: TYPE, value: type, width: 10 }
      - { use: head_name, with: { caption: $caption }, width: 46 }

  # The engine and miscellaneous cards have the same boxes.
  vehicle_front:
    use: front
    with:
      head: { use: vehicle_head, with: { caption: I.D. NO. } }
      boxes:
        - { use: entry, with: { caption: LEADER NAME, value: [leader, "({personnel} pers.)"] } }
        - { use: roster, with: { caption: RESOURCE I.D. NO.S/NAMES } }

  vehicle_back:
    use: back
    with: { head: { use: vehicle_head, with: { caption: I.D. NO./NAME } } }

  status:
    height: 84
    rules: 0.25
    stack:
      - rules: 0.25
        row:
          - { label: INCIDENT LOCATION, value: location, height: 23, width: 66 }
          - { label: TIME, value: at|short, width: 34 }
      - use: status_boxes
        with:
          status: STATUS
          assigned: ASSIGNED
          available: AVAILABLE
          rest: O/S REST
          mechanical: O/S MECH
          personnel: O/S PERS.
          return: ETR
      - { label: NOTE, beside: note, size: 9, grow: true }
