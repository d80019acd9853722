# FEMA ICS 205A, Communications List.
format: 1
title: Communications List (ICS 205A)
file: 205a-communications-list
build_when: directory.people
include: [parts/fema.yaml, parts/iap.yaml]
style: { use: fema }

pages:
  - margin: [36, 36, 85.7, 36]
    header:
      - { use: plan_title, with: { text: COMMUNICATIONS LIST (ICS 205A) }, height: 16.8 }
      - when: directory.sensitive
        label: "**Contains sensitive information: not for public release**"
        align: center
        pad: [0, 0, 3, 0]
      - { use: plan_heading, with: { name_width: 202.6 } }
    body:
      border: 1.5
      rules: 0.5
      stack:
        - { use: plan_caption, with: { text: "**3. Basic Local Communications Information:**" } }
        - each: directory.people
          rows: 34
          grow: true
          rules: 0.5
          head: { height: 23.4, align: center, valign: bottom, pad: [0, 5] }
          item: { height: 16, valign: center, pad: [2, 5] }
          columns:
            - { heading: Incident Assigned Position, value: position, width: 150.4 }
            - { heading: Name (Alphabetized), value: name, width: 130 }
            - { heading: "Method(s) of Contact\n(phone, pager, cell, etc.)", value: contact }
    footer: { use: plan_footer, with: { block: 4, form: 205A } }
