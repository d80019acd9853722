# Parts that the Incident Action Plan's forms share.
parts:
  plan_title:
    defaults: { numbered: page.split }
    height: 19.8
    pad: 0
    row:
      - { width: 70 }
      - { label: "**$text**", label_size: 14, align: center }
      - width: 70
        stack:
          - { label: "Page {page.number} of {page.count}", when: $numbered, label_size: 9, align: right, pad: [4.5, 0, 0, 0] }

  plan_incident:
    label: "**1. Incident Name:**"
    value: incident.name

  plan_period_times:
    defaults: { from_width: 114 }
    pad: [2.5, 0, 0, 5]
    stack:
      - grow: true
        row:
          - { label: "Date From:", beside: period.from|date, width: $from_width }
          - { label: "Date To:", beside: period.to|date }
      - grow: true
        row:
          - { label: "Time From:", beside: period.from|time, width: $from_width }
          - { label: "Time To:", beside: period.to|time }

  plan_heading:
    defaults: { height: 32.5, name_width: 198, period_width: 110 }
    height: $height
    border: 1.5
    rules: 1.5
    row:
      - { use: plan_incident, width: $name_width }
      - row:
          - { label: "**2. Operational Period:**", width: $period_width, pad: [2.5, 0, 0, 5] }
          - { use: plan_period_times }

  plan_caption:
    height: 16.5
    label: $text

  # Writing lines, each with its caption.
  plan_name:
    defaults: { name: "" }
    label: "Name:"
    line: $name

  plan_position:
    label: "Position/Title:"
    line: $position

  plan_signature:
    label: "Signature:"
    line: ""
    editable: false

  plan_signing_row:
    height: 19.5
    pad: [3.5, 0, 2, 5]
    row: [{ label: $caption, width: auto }, $lines, { width: 6 }]

  plan_prepared_by:
    defaults: { by: prepared_by, caption: Prepared by }
    use: plan_signing_row
    with:
      caption: "**$block. $caption:**"
      lines:
        - { use: plan_name, with: { name: $by.name } }
        - { use: plan_position, with: { position: $by.position }, width: 165 }
        - { use: plan_signature, width: 153 }

  plan_last_row:
    defaults: { at: prepared_by.at, width: 216, height: 16 }
    height: $height
    pad: [2, 5, 1, 5]
    row:
      - { width: $width, border: [1.5, 1.5, 0, 0], rules: 1.5, row: $boxes }
      - { label: "Date/Time:", line: $at }

  plan_form_row:
    defaults: { at: prepared_by.at, width: 216, height: 16 }
    use: plan_last_row
    with:
      at: $at
      width: $width
      height: $height
      boxes:
        - { label: "**ICS $form**" }
        - { label: "**IAP Page**", line: page.iap, pad: [2, 28, 1, 5] }

  plan_footer:
    defaults: { by: prepared_by, height: 17 }
    border: 1.5
    stack:
      - { use: plan_prepared_by, with: { block: $block, by: $by } }
      - { use: plan_form_row, with: { form: $form, at: $by.at, height: $height } }
