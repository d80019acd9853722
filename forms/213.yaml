# One for each of `messages`.
format: 1
title: General Message (ICS 213)
file: 213-general-messages
include: [parts/fema.yaml, parts/iap.yaml]
each: general_messages
build_when: [message, subject]
style: { use: fema }

pages:
  - margin: [35, 36, 53.5, 36]
    header:
      - { use: title, with: { title: GENERAL MESSAGE (ICS 213) } }
      - use: blocks
        stack:
          - { use: key_value, label: "**1. Incident Name** (Optional)**:**", beside: incident.name, height: 17.2 }
          - { use: address, label: "**2. To** (Name and Position)**:**", value: [to.name, to.position] }
          - { use: address, label: "**3. From** (Name and Position)**:**", value: [from.name, from.position] }
          - height: 30.5
            rules: 1.5
            smallest: 9
            row:
              - { use: key_value, label: "**4. Subject:**", value: subject }
              - { label: "**5. Date:**", value: at|date, width: 72 }
              - { label: "**6. Time**", value: at|time, width: 72 }
    body:
      use: blocks
      stack:
        - { use: prose, label: "**7. Message:**", value: message, height: 262.3, least: 40 }
        - height: 19.5
          row:
            - use: run_on
              label: "**8. Approved by:**  Name:"
              line: approved_by.name
              pad: [3.5, 0, 2, 5]
            - { use: signature, width: 157 }
            - { use: run_on, label: "Position/Title:", line: approved_by.position, width: 164, pad: [3.5, 5, 2, 2] }
        - { use: prose, label: "**9. Reply:**", value: reply, height: 256, least: 120, grow: true }
    footer:
      border: 1.5
      stack:
        - use: prepared_by
          with: { number: 10, caption: Replied by, name: replied_by.name, position: replied_by.position }
        - use: form_line
          with: { at: replied_at, boxes: { use: form_box, with: { form: ICS 213 }, width: 216 } }

parts:
  address: { height: 30.5, size: 11, smallest: 9, join: ", " }
