format: 1
title: Hours Worked
include: [parts/sheet.yaml]
build_when: has_hours
style: { use: sheet, size: 9 }

pages:
  - squeeze: 0
    header:
      use: masthead
      with:
        title: Hours Worked
        second: { label: "Location:", value: incident.location }
    body:
      flow: true
      stack:
        - use: table
          each: hours_worked.days|group agency
          when: hours_worked.days
          head: { use: headings, with: { last: Hours } }
          item:
            rules: 0.5
            flow: true
            stack:
              - each: items|group person
                rules: 0.5
                head:
                  fill: "#F3F3F3"
                  stack:
                    - { value: agency, when: agency, bold: true, size: 11 }
                    - { label: "**No agency given**", unless: agency }
                item: { use: person }
              - { use: sum, with: { title: "Subtotal, {agency}" }, when: agency }
              - { use: sum, with: { title: Subtotal }, unless: agency }
        - use: table
          each: ""
          unless: [hours_worked.days, hours_worked.uncounted]
          rows: 20
          head: { use: headings, with: { last: Hours } }
          item: { use: line, height: 24 }
        - { use: [ruled, sum], with: { title: Total hours, list: hours_worked.days }, size: 11, height: 22, valign: center }
        - use: section
          when: hours_worked.uncounted
          with:
            title: "Not counted"
            boxes:
              each: hours_worked.uncounted
              rules: 0.5
              item:
                rules: 0.5
                row:
                  - { value: [name, "({agency})"], width: 190 }
                  - { value: day, width: 62 }
                  - { value: times, width: 128 }
                  - { value: reason }
        - margin: { top: 8 }
          stack:
            - use: ruled
              label: "**Certification.** These hours agree with the sign-in records, and were worked on this
                incident. They are decimal: 12.75 is 12 hours and 45 minutes."
            - { use: signature_row, with: { role: Certified by (name and title) } }
    footer: { use: foot_line, with: { title: Hours Worked } }

parts:
  table: { use: ruled, margin: { top: 8 } }

  headings:
    use: shaded
    rules: 0.5
    row:
      - { label: "**Name**", width: 150 }
      - { label: "**Date**", width: 62 }
      - { label: "**Times**", width: 112 }
      - { label: "**Assignment**" }
      - { label: "**$last**", width: 52, align: right }

  person:
    rules: 0.5
    row:
      - { value: [name, order], join: ", ", bold: true, width: 150 }
      - rules: 0.5
        stack:
          - { each: items, rules: 0.5, item: { use: day } }
          - { use: sum, with: { title: Total }, when: items|skip 1, label_size: 8.5 }

  day:
    rules: 0.5
    row:
      - { value: day, width: 62 }
      - { value: times, width: 112 }
      - { value: [position, assignment], join: ", " }
      - { value: hours, width: 52, align: right }

  line:
    rules: 0.5
    row: [{ value: name, width: 150 }, { use: day }]

  sum:
    defaults: { list: items }
    rules: 0.5
    align: right
    row:
      - label: "**$title**"
      - { value: $list|sum hours, width: 52, bold: true }
