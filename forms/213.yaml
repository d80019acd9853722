# FEMA ICS 213, General Message: one for each of `messages`.
format: 1
title: General Message (ICS 213)
file: 213-general-messages
each: general_messages
build_when: [message, subject]
include: [parts/fema.yaml, parts/iap.yaml]
style: { use: fema }

pages:
  - margin: [36, 36, 53.5, 36]
    header:
      - { use: plan_title, with: { text: GENERAL MESSAGE (ICS 213) } }
      - border: 1.5
        rules: 1.5
        stack:
          - { label: "**1. Incident Name** (Optional)**:**", beside: incident.name, height: 17 }
          - { label: "**2. To** (Name and Position)**:**", value: [to.name, to.position], use: address }
          - { label: "**3. From** (Name and Position)**:**", value: [from.name, from.position], use: address }
          - height: 30.5
            rules: 1.5
            row:
              - { label: "**4. Subject:**", value: subject }
              - { label: "**5. Date:**", value: at|date, width: 72 }
              - { label: "**6. Time**", value: at|time, width: 72 }
    body:
      border: 1.5
      rules: 1.5
      stack:
        - { label: "**7. Message:**", value: message, size: 11, height: 262.5, least: 40 }
        - use: plan_signing_row
          with:
            caption: "**8. Approved by:**"
            lines:
              - { use: plan_name, with: { name: approved_by.name } }
              - { use: plan_signature, width: 157 }
              - { use: plan_position, with: { position: approved_by.position }, width: 161 }
        - { label: "**9. Reply:**", value: reply, size: 11, grow: true, least: 120 }
    footer:
      border: 1.5
      stack:
        - { use: plan_prepared_by, with: { block: 10, caption: Replied by, by: replied_by } }
        - { use: plan_last_row, with: { at: replied_at, boxes: [{ label: "**ICS 213**" }] } }
parts:
  address: { height: 30.5, join: ", " }
