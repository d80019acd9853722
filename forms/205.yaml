format: 1
title: Incident Radio Communications Plan (ICS 205)
file: 205-radio-plan
orientation: landscape
include: [parts/fema.yaml, parts/iap.yaml]
build_when: [communications.channels, communications.instructions]
style: { use: fema }

pages:
  - margin: [35, 36, 54.1, 36]
    header:
      - { use: title, with: { title: INCIDENT RADIO COMMUNICATIONS PLAN (ICS 205) } }
      - use: blocks
        height: 48
        row:
          - { use: incident_name, width: 229.6 }
          - label: "**2. Date/Time Prepared:**"
            width: 243
            stack:
              - { label: "Date:", beside: signers.communications.at|date, pad: [1.5, 5] }
              - { label: "Time:", beside: signers.communications.at|time, pad: [1.5, 5] }
          - label: "**3. Operational Period:**"
            stack: [{ use: period_beneath, with: { from_width: 116 } }]
    body:
      use: blocks
      stack:
        - use: channels
        - use: prose
          label: "**5. Special Instructions:**"
          value: communications.instructions
          height: 102
          least: 40
          grow: true
    footer:
      border: 1.5
      stack:
        - use: signed_by
          with:
            caption: "**6. Prepared by** (Communications Unit Leader)**:**"
            name: signers.communications.name
            signature_width: 259
            top: 1
        - { use: plan_line, with: { form: 205, at: signers.communications.at, width: 144 } }

parts:
  channels:
    label: "**4. Basic Radio Channel Use:**"
    each: communications.channels
    rows: 8
    rules: 0.5
    fit_columns: true
    head: { height: 35.5, label_size: 9, align: center, valign: bottom, pad: [1, 2] }
    item: { height: 32.9, valign: center, smallest: 8.5, pad: [2, 3] }
    columns:
      - { heading: "Zone\nGrp.", value: zone, width: 31.6, align: center }
      - { heading: "Ch\n#", value: channel, width: 22.4, align: center, bold: true }
      - { heading: Function, value: function, width: 85.6 }
      - { heading: "Channel\nName/Trunked Radio\nSystem Talkgroup", value: name, width: 99, bold: true }
      - { heading: Assignment, value: assignment, width: 62.7 }
      - { heading: "RX Freq\nN or W", value: rx, width: 45.3, align: center, bold: true }
      - { heading: "RX\nTone/NAC", value: rx_tone, width: 54, align: center }
      - { heading: "TX Freq\nN or W", value: tx, width: 45, align: center, bold: true }
      - { heading: "TX\nTone/NAC", value: tx_tone, width: 54, align: center }
      - { heading: "Mode\n(A, D, or M)", value: mode, width: 58.4, align: center }
      - { heading: { label: Remarks, valign: center }, value: remarks }
