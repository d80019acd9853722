format: 1
title: Identification, PPE and Equipment Checklist
include: [parts/sheet.yaml]
build_when: [deployment.ppe, deployment.personal_equipment]
leave_out_released: true
style: { use: sheet }

pages:
  - header: { use: masthead, with: { title: &title "Identification, PPE and Equipment Checklist" } }
    body:
      flow: true
      stack:
        - label: Everyone who deploys must bring all of the following to the point of departure.
            **Replace anyone who does not.**
          pad: [8, 0, 0, 0]
        - row:
            - use: column
              width: 170
              with:
                title: Identification
                boxes:
                  margin: [2, 0]
                  pad: [1.5, 5]
                  stack:
                    - { use: document, with: { name: "A valid driver’s license" } }
                    - { use: document, with: { name: A department photo ID card } }
                    - { use: document, with: { name: At least one accountability tag } }
            - use: column
              with:
                title: Protective equipment (PPE)
                boxes: { use: required, with: { list: deployment.ppe } }
            - use: column
              with:
                title: Personal equipment
                boxes: { use: required, with: { list: deployment.personal_equipment } }
        - use: ledger
          grow: true
          pitch: 20
          each: people
          head: { use: shaded, label_size: 8, valign: center, pad: [3, 2, 3, 5] }
          columns:
            - { heading: "**Name**", value: name, width: 120, bold: true }
            - { heading: "**Resource**", value: resource|or order|or agency, width: 95 }
            - { use: has, with: { title: License } }
            - { use: has, with: { title: ID card } }
            - { use: has, with: { title: Tag } }
            - { use: has, with: { title: PPE } }
            - { use: has, with: { title: Personal equip. } }
            - { heading: "**Missing, or replaced by**", value: "" }
    footer: { use: signed_footer, with: { title: *title, role: Checked by } }

parts:
  # The outer box is all that a further page keeps of a column that has ended.
  column: { row: [{ use: section, with: { title: $title, boxes: $boxes } }] }

  document: { use: point, with: { mark: "•", text: { label: $name } } }

  required: { use: points, with: { list: $list, lines: 6 } }

  has:
    heading: { label: "**$title**", align: center, pad: [3, 1] }
    check: ""
    width: 40
    align: center
