# FEMA ICS 205, Incident Radio Communications Plan.
format: 1
title: Incident Radio Communications Plan (ICS 205)
file: 205-radio-plan
orientation: landscape
build_when: [communications.channels, communications.instructions]
include: [parts/fema.yaml, parts/iap.yaml]
style: { use: fema }

pages:
  - margin: [36, 36, 54.1, 36]
    header:
      - { use: plan_title, with: { text: INCIDENT RADIO COMMUNICATIONS PLAN (ICS 205) } }
      - height: 48
        border: 1.5
        rules: 1.5
        row:
          - { use: plan_incident, width: 229.6 }
          - width: 243
            pad: [2.5, 5, 1.5, 5]
            stack:
              - { label: "**2. Date/Time Prepared:**" }
              - { label: "Date:", beside: signers.communications.at|date }
              - { label: "Time:", beside: signers.communications.at|time }
          - stack:
              - { label: "**3. Operational Period:**", pad: [2.5, 5, 1.5, 5] }
              - { use: plan_period_times, with: { from_width: 116 }, grow: true }
    body:
      border: 1.5
      stack:
        - { use: plan_caption, with: { text: "**4. Basic Radio Channel Use:**" }, border: { bottom: 0.5 } }
        - each: communications.channels
          rows: 8
          height: 299
          rules: 0.5
          head: { height: 35.5, label_size: 9, align: center, valign: bottom, pad: [1, 2] }
          item: { height: 32.9, valign: center, pad: [2, 3] }
          columns:
            - { heading: "Zone\nGrp.", value: zone, width: 31.6, align: center }
            - { heading: "Ch\n#", value: channel, width: 22.4, align: center }
            - { heading: Function, value: function, width: 85.6 }
            - { heading: "Channel\nName/Trunked Radio\nSystem Talkgroup", value: name, width: 99 }
            - { heading: Assignment, value: assignment, width: 62.7 }
            - { heading: "RX Freq\nN or W", value: rx, width: 45.3, use: tuning }
            - { heading: "RX\nTone/NAC", value: rx_tone, width: 54, use: tuning }
            - { heading: "TX Freq\nN or W", value: tx, width: 45, use: tuning }
            - { heading: "TX\nTone/NAC", value: tx_tone, width: 54, use: tuning }
            - { heading: "Mode\n(A, D, or M)", value: mode, width: 58.4, align: center }
            - { heading: { label: Remarks, valign: center }, value: remarks }
        - label: "**5. Special Instructions:**"
          value: communications.instructions
          border: { top: 1.5 }
          grow: true
          least: 40
    footer:
      border: 1.5
      stack:
        - use: plan_signing_row
          pad: [1.5, 0, 4, 5]
          with:
            caption: "**6. Prepared by** (Communications Unit Leader)**:**"
            lines:
              - { use: plan_name, with: { name: signers.communications.name } }
              - { use: plan_signature, width: 256 }
        - { use: plan_form_row, with: { form: 205, at: signers.communications.at, width: 288 } }
parts:
  tuning: { align: center, pad: [2, 1] }
