format: 1
title: Incident Action Plan Safety Analysis (ICS 215A)
file: 215a-safety-analysis
include: [parts/fema.yaml, parts/iap.yaml]
build_when: hazards
style: { use: fema }

pages:
  - margin: [36.2, 36, 60.8, 36]
    header:
      - { use: title, with: { title: INCIDENT ACTION PLAN SAFETY ANALYSIS (ICS 215A) } }
      - use: blocks
        stack:
          - { height: 32.5, rules: 1.5, row: [{ use: incident_name }, { use: incident_number }] }
          - height: 32.3
            rules: 1.5
            row:
              - label: "**3. Date/Time Prepared:**"
                width: 198
                stack: [{ use: date_and_time, with: { moment: signers.safety.at, date_width: 99 } }]
              - { use: operational_period, with: { number: 4 } }
    body:
      each: hazards
      rows: 14
      border: 1.5
      rules: 0.5
      head: { height: 16.4 }
      item: { height: 38.7, smallest: 9 }
      columns:
        - heading: "**5. Incident Area**"
          width: 87
          stack:
            # Left empty, it would seem to be for the area above.
            - { label: "**All areas**", when: hazard, unless: area }
            - { value: area, bold: true, grow: true, pad: { right: 1 } }
        - { heading: "**6. Hazards/Risks**", value: hazard, width: 240.2 }
        - { heading: "**7. Mitigations**", value: mitigation }
    footer:
      border: 1.5
      stack:
        - use: signed_by
          height: 17
          with: { caption: "**8. Prepared by** (Safety Officer)**:**", name: signers.safety.name, signature_width: 205, top: 2.5 }
        - use: signed_by
          height: 18
          margin: { left: 11 }
          with: { caption: "**Prepared by** (Operations Section Chief)**:**", name: signers.operations.name, signature_width: 178, top: 2.5 }
        - use: form_line
          with: { at: signers.safety.at, boxes: { use: form_box, with: { form: ICS 215A }, width: 216 } }
