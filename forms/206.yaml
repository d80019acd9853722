# FEMA ICS 206, Medical Plan.
format: 1
title: Medical Plan (ICS 206)
file: 206-medical-plan
build_when: medical
include: [parts/fema.yaml, parts/iap.yaml]
style: { use: fema }

pages:
  - margin: [36, 36, 52.9, 36]
    header:
      - { use: plan_title, with: { text: MEDICAL PLAN (ICS 206) } }
      - { use: plan_heading, with: { height: 28.6, name_width: 207 } }
    body:
      border: 1.5
      rules: 1.5
      stack:
        - use: services
          with:
            caption: "**3. Medical Aid Stations:**"
            list: medical.aid_stations
            rows: 6
            first: { heading: Name, value: name, width: 128.4 }
            last: "Paramedics\non Site?"
            choices:
              - { label: "Yes", check: paramedics|is yes }
              - { label: "No", check: paramedics|is no }
            other: paramedics|except yes, no
        - use: services
          with:
            caption: "**4. Transportation** (indicate air or ground)**:**"
            list: medical.ambulances
            rows: 4
            first: { heading: Ambulance Service, value: [name, "({mode})"], width: 128.4 }
            last: Level of Service
            choices:
              - { label: ALS, check: "level|is ALS, ALS/BLS, BLS/ALS, both" }
              - { label: BLS, check: "level|is BLS, ALS/BLS, BLS/ALS, both" }
            other: level|except ALS, BLS, ALS/BLS, BLS/ALS, both
        - rules: 0.5
          stack:
            - { use: plan_caption, with: { text: "**5. Hospitals:**" } }
            - each: medical.hospitals
              rows: 5
              rules: 0.5
              head: { height: 38.9, align: center, valign: bottom, pad: 2 }
              item: { height: 32.8, valign: center, pad: [2, 3] }
              columns:
                - { heading: Hospital Name, value: name, width: 81 }
                - heading: "Address,\nLatitude & Longitude\nif Helipad"
                  value: [address, coordinates]
                  join: "\n"
                  width: 121.6
                - { heading: "Contact\nNumber(s)/\nFrequency", value: contact, width: 85.4 }
                - heading: { label: Travel Time, height: 16 }
                  columns:
                    - { heading: Air, value: air, width: 45, align: center }
                    - { heading: Ground, value: ground, width: 45, align: center }
                - heading: "Trauma\nCenter"
                  width: 67.6
                  use: answers
                  stack:
                    - { label: "Yes", check: trauma_center|or trauma_level }
                    - { label: "Level:", line: trauma_level }
                    - { use: as_typed, with: { value: "trauma_center|except yes, no" } }
                - { heading: "Burn\nCenter", use: yes_or_no, with: { key: burn_center }, width: 45 }
                - { heading: Helipad, use: yes_or_no, with: { key: helipad }, width: 49.4 }
        - grow: true
          stack:
            - label: "**6. Special Medical Emergency Procedures:**"
              value: medical.procedures
              grow: true
              least: 40
            - label: Check box if aviation assets are utilized for rescue. If assets are used, coordinate with Air Operations.
              check: medical.aviation
    footer:
      border: 1.5
      stack:
        - use: plan_signing_row
          border: { bottom: 1.5 }
          with:
            caption: "**7. Prepared by** (Medical Unit Leader)**:**"
            lines:
              - { use: plan_name, with: { name: signers.medical.name } }
              - { use: plan_signature, width: 183 }
        - use: plan_signing_row
          with:
            caption: "**8. Approved by** (Safety Officer)**:**"
            lines:
              - { use: plan_name, with: { name: signers.medical_approval.name } }
              - { use: plan_signature, width: 197 }
        - { use: plan_form_row, with: { form: 206, at: signers.medical_approval.at } }
parts:
  services:
    rules: 0.5
    stack:
      - { use: plan_caption, with: { text: $caption } }
      - each: $list
        rows: $rows
        rules: 0.5
        head: { height: 24.5, align: center, valign: bottom, pad: [0.5, 2] }
        item: { height: 17.1, valign: center, pad: [2, 3] }
        columns:
          - $first
          - { heading: Location, value: location, width: 195.1 }
          - { heading: "Contact\nNumber(s)/Frequency", value: contact, width: 122.1 }
          - heading: $last
            width: 94.4
            stack:
              - { row: $choices, margin: [0, 7, 0, 13], pad: [2.5, 0] }
              - { use: as_typed, with: { value: $other } }

  answers: { pad: [0.5, 3, 0.5, 5], margin: [4, 0, 2, 0] }

  yes_or_no:
    use: answers
    stack:
      - { label: "Yes", check: $key|is yes }
      - { label: "No", check: $key|is no }
      - { use: as_typed, with: { value: "$key|except yes, no" } }

  # An answer that fits neither box.
  as_typed: { value: $value, when: $value }
