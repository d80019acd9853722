# One for each division, group and staging area, and for a branch that has resources of its own.
format: 1
title: Assignment List (ICS 204)
file: 204-assignment-lists
include: [parts/fema.yaml, parts/iap.yaml]
each: assignment_lists
build_when: planned
leave_out_released: true
style: { use: fema }

pages:
  - margin: [36.2, 36, 64.8, 36]
    header:
      # A list is handed out by itself, so even a single page says how many there are.
      - use: title
        with: { title: ASSIGNMENT LIST (ICS 204), right: { label: "Page {page.number} of {page.count}" } }
      - use: blocks
        row:
          - { rules: 1.5, stack: [{ use: incident_and_period }, { use: operations_personnel }] }
          - width: 133.1
            stack:
              - { label: "**3.**", height: 14, pad: { bottom: 0 } }
              - { use: reference, label: "**Branch:**", beside: branch }
              - { use: reference, label: "**Division:**", beside: division }
              - { use: reference, label: "**Group:**", beside: group }
              - { use: reference, label: "**Staging Area:**", beside: staging_area }
    body:
      use: blocks
      stack:
        - { use: resources, unless: resources, with: { name: 104.2, leader: 102.1, contact: 165.1 } }
        # Typed names need more of the width than FEMA gives them, and typed numbers less.
        - { use: resources, when: resources, with: { name: 148, leader: 96, contact: 116 } }
        - { use: prose, label: "**6. Work Assignments:**", value: work, height: 131.4, least: 50, grow: true }
        - { use: prose, label: "**7. Special Instructions:**", value: instructions, height: 71.9, least: 40 }
        - use: communications
    footer: { use: plan_footer, with: { number: 9, form: 204, height: 16 } }

parts:
  incident_and_period:
    height: 48
    rules: 1.5
    row:
      - { use: incident_name, width: 157.2 }
      - stack:
          - { label: "**2. Operational Period:**", beside: "{shift} shift", bold: true }
          - { use: period_beneath, with: { from_width: 139 } }

  operations_personnel:
    height: 83.5
    stack:
      - height: 15
        pad: { bottom: 0 }
        row:
          - { label: "**4. Operations Personnel:**", width: 126, pad: { right: 0 } }
          - { label: Name, underline: true }
          - { label: Contact Number(s), underline: true, align: right }
      - { use: officer, with: { caption: "Operations Section Chief:", who: chief }, height: 18 }
      - { use: officer, with: { caption: "Branch Director:", who: director } }
      - { use: officer, with: { caption: "Division/Group Supervisor:", who: supervisor } }

  officer:
    height: 23.5
    valign: bottom
    smallest: 8
    pad: [1, 0, 0, 0]
    row:
      - { label: $caption, align: right, width: 126 }
      - use: writing_line
        row: [{ value: $who.name, bold: true }, { value: $who.contact, align: right, width: 125 }]

  # The instructions ask for large letters, to find a list in a thick plan.
  reference: { height: 24.5, size: 18, smallest: 11, bold: true, valign: center, pad: [0, 3, 0, 5] }

  resources:
    each: resources
    beneath: parts
    rows: 10
    rules: 0.5
    head: { height: 47, valign: bottom, pad: [0, 3, 0, 5] }
    item: { height: 16.05, valign: center, smallest: 9, pad: [2, 3, 2, 5] }
    columns:
      - heading:
          label: "**5. Resources Assigned:**"
          beside: "Total persons: {personnel}"
          height: 16.5
          valign: center
        columns:
          - { heading: Resource Identifier, value: identifier, bold: true, indent: 8, width: $name }
          - { heading: Leader, value: leader, width: $leader }
      - heading: { label: "# of\nPersons", upright: true, align: right, pad: [2, 3] }
        value: personnel
        width: 35.5
        align: center
      - { heading: "Contact (e.g., phone, pager, radio frequency, etc.)", value: contact, width: $contact }
      - heading: "Reporting Location,\nSpecial Equipment and Supplies, Remarks, Notes, Information"
        value: notes
        size: 9

  communications:
    label: "**8. Communications** (radio and/or phone contact numbers needed for this assignment)**:**"
    pad: { bottom: 0 }
    each: channels
    rows: 4
    rules: 0
    margin: { bottom: 3.6 }
    head:
      height: 13
      pad: [1, 0, 0, 0]
      row:
        - { use: writing_line, label: Name/Function, width: 190 }
        - use: contact_line
          label: "Primary Contact:  indicate cell, pager, or radio (frequency/system/channel)"
    item:
      height: 15.5
      valign: bottom
      smallest: 8.5
      pad: [2, 0, 1, 0]
      row:
        - use: writing_line
          width: 190
          row: [{ value: name, bold: true, width: 90 }, { label: /, width: 7 }, { value: function }]
        - { use: contact_line, value: tuning }

  writing_line: { border: { bottom: 0.5 }, margin: [0, 5] }

  contact_line: { use: writing_line, margin: [0, 5, 0, 3] }
