# FEMA ICS 204, Assignment List: one for each division, group and staging area.
format: 1
title: Assignment List (ICS 204)
file: 204-assignment-lists
each: assignment_lists
build_when: name
leave_out_released: true
include: [parts/fema.yaml, parts/iap.yaml]
style: { use: fema }

pages:
  - margin: [37.2, 36, 64.8, 36]
    header:
      # A list is handed out by itself, so even a single page says how many there are.
      - { use: plan_title, with: { text: ASSIGNMENT LIST (ICS 204), numbered: page.count } }
      - border: 1.5
        rules: 1.5
        row:
          - rules: 1.5
            stack:
              - height: 48
                rules: 1.5
                row:
                  - { use: plan_incident, width: 157.2 }
                  - stack:
                      - { label: "**2. Operational Period:**", beside: "{shift} shift", pad: [2.5, 5, 1.5, 5] }
                      - { use: plan_period_times, with: { from_width: 139 }, grow: true }
              - height: 83.5
                stack:
                  - height: 15
                    pad: [2.5, 5, 0, 5]
                    row:
                      - { label: "**4. Operations Personnel:**", width: 126, pad: [2.5, 0, 0, 5] }
                      - { label: Name, underline: true }
                      - { label: Contact Number(s), underline: true, align: right }
                  - { use: officer, with: { caption: "Operations Section Chief:", who: chief }, height: 18 }
                  - { use: officer, with: { caption: "Branch Director:", who: director } }
                  - { use: officer, with: { caption: "Division/Group Supervisor:", who: supervisor } }
          - width: 133.1
            stack:
              - { label: "**3.**", height: 14, pad: [2.5, 5, 0, 5] }
              - { use: reference, label: "**Branch:**", beside: branch }
              - { use: reference, label: "**Division:**", beside: division }
              - { use: reference, label: "**Group:**", beside: group }
              - { use: reference, label: "**Staging Area:**", beside: staging_area }
    body:
      border: 1.5
      rules: 1.5
      stack:
        - each: resources
          beneath: parts
          rows: 10
          rules: 0.5
          head:
            height: 47
            rules: 0.5
            valign: bottom
            pad: [0, 3, 0, 5]
            row:
              - width: 206.3
                rules: 0.5
                stack:
                  - { label: "**5. Resources Assigned:**", beside: "Persons: {personnel}", height: 16.5, valign: center }
                  - { grow: true, rules: 0.5, row: [{ label: Resource Identifier, width: 104.2 }, { label: Leader }] }
              - { label: "# of\nPersons", upright: true, width: 35.5, valign: center, pad: 3 }
              - { label: "Contact (e.g., phone, pager, radio frequency, etc.)", width: 165.1 }
              - { label: "Reporting Location,\nSpecial Equipment and\nSupplies, Remarks, Notes,\nInformation", width: 133.1 }
          item:
            height: 16.05
            rules: 0.5
            valign: center
            smallest: 8
            pad: [2, 3, 2, 5]
            row:
              - { width: 104.2, stack: [{ value: [st_tf, name, position, "({order})"], indent: 7, grow: true }] }
              - { value: leader, width: 102.1 }
              - { value: personnel, width: 35.5, align: center }
              - { value: contact, width: 165.1 }
              - { value: notes, width: 133.1, size: 9 }
        - { label: "**6. Work Assignments:**", value: work, height: 131.4, least: 50, grow: true }
        - { label: "**7. Special Instructions:**", value: instructions, height: 71.9, least: 40 }
        - each: channels
          rows: 4
          margin: { bottom: 3.6 }
          head:
            - label: "**8. Communications** (radio and/or phone contact numbers needed for this assignment)**:**"
              pad: [2.5, 5, 0, 5]
            - height: 13
              pad: [2, 0, 0, 0]
              row:
                - { use: writing_line, label: Name/Function, width: 190 }
                - { use: writing_line, label: "Primary Contact: indicate cell, pager, or radio (frequency/system/channel)", margin: [0, 5, 0, 3] }
          item:
            height: 15.5
            valign: bottom
            pad: [2, 0, 1, 0]
            row:
              - use: writing_line
                width: 190
                row: [{ value: name, width: 90 }, { label: /, width: 7 }, { value: function }]
              - { use: writing_line, value: tuning, margin: [0, 5, 0, 3] }
    footer: { use: plan_footer, with: { block: 9, form: 204, height: 16 } }
parts:
  writing_line: { border: { bottom: 0.5 }, margin: [0, 5] }

  officer:
    height: 23.5
    valign: bottom
    pad: [1, 0, 0, 0]
    row:
      - { label: $caption, align: right, width: 126 }
      - use: writing_line
        row: [{ value: $who.name }, { value: $who.contact, align: right, width: 125 }]

  # The instructions ask for large letters, to find a list in a thick plan.
  reference: { height: 24.5, size: 18, smallest: 10, bold: true, valign: center, pad: [0, 3, 0, 5] }
