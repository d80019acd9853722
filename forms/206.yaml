format: 1
title: Medical Plan (ICS 206)
file: 206-medical-plan
include: [parts/fema.yaml, parts/iap.yaml]
build_when: medical
style: { use: fema }

pages:
  - margin: [35, 36, 52.9, 36]
    header:
      use: plan_header
      with: { title: MEDICAL PLAN (ICS 206), height: 28.6, name_width: 207 }
      pad: [1, 5]
    body:
      use: blocks
      stack:
        - use: aid_stations
        - use: ambulances
        - use: hospitals
        - grow: true
          stack:
            - use: prose
              label: "**6. Special Medical Emergency Procedures:**"
              value: medical.procedures
              height: 108
              least: 40
              grow: true
            - label: Check box if aviation assets are utilized for rescue.  If assets are used, coordinate with Air Operations.
              check: medical.aviation
    footer:
      use: blocks
      stack:
        - use: signed_by
          with:
            caption: "**7. Prepared by** (Medical Unit Leader)**:**"
            name: signers.medical.name
            signature_width: 186
        - - use: signed_by
            with:
              caption: "**8. Approved by** (Safety Officer)**:**"
              name: signers.medical_approval.name
              signature_width: 200
          - use: plan_line
            with: { form: 206, at: signers.medical_approval.at|or signers.medical.at }

parts:
  aid_stations:
    use: services
    label: "**3. Medical Aid Stations:**"
    each: medical.aid_stations
    rows: 6
    with:
      heading: Name
      name: name
      question: "Paramedics\non Site?"
      choices:
        - { label: "Yes", check: paramedics|is yes }
        - { label: "No", check: paramedics|is no }
      other: paramedics|except yes, no

  ambulances:
    use: services
    label: "**4. Transportation** (indicate air or ground)**:**"
    each: medical.ambulances
    rows: 4
    with:
      heading: Ambulance Service
      name: [name, "({mode})"]
      question: Level of Service
      choices:
        - { label: ALS, check: "level|is ALS, ALS/BLS, BLS/ALS, both" }
        - { label: BLS, check: "level|is BLS, ALS/BLS, BLS/ALS, both" }
      other: level|except ALS, BLS, ALS/BLS, BLS/ALS, both

  services:
    rules: 0.5
    head: { height: 24.5, align: center, valign: bottom, pad: [0.5, 2] }
    item: { height: 17.1, valign: center, smallest: 9, pad: [2, 3] }
    columns:
      - { heading: $heading, value: $name, width: 128.4, bold: true }
      - { heading: Location, value: location, width: 195.1 }
      - { heading: "Contact\nNumber(s)/Frequency", value: contact, width: 122.1, bold: true }
      - heading: $question
        width: 94.4
        stack:
          - { row: $choices, margin: [0, 7, 0, 13], pad: [2.5, 0], grow: true }
          - { use: as_typed, with: { value: $other } }

  hospitals:
    label: "**5. Hospitals:**"
    each: medical.hospitals
    rows: 5
    rules: 0.5
    head: { height: 38.9, align: center, valign: bottom, pad: 2 }
    item: { height: 32.8, valign: center, smallest: 9, pad: [2, 3] }
    columns:
      - { heading: Hospital Name, value: name, width: 81, bold: true }
      - heading: "Address,\nLatitude & Longitude\nif Helipad"
        value: [address, coordinates]
        join: "\n"
        width: 121.6
      - { heading: "Contact\nNumber(s)/\nFrequency", value: contact, width: 85.4, bold: true }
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

  answers: { pad: [0.5, 3, 0.5, 5], margin: [4, 0, 2, 0] }

  yes_or_no:
    use: answers
    stack:
      - { label: "Yes", check: $key|is yes }
      - { label: "No", check: $key|is no }
      - { use: as_typed, with: { value: "$key|except yes, no" } }

  # An answer that fits neither box.
  as_typed: { value: $value, when: $value }
