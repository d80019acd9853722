# The blocks that the Incident Action Plan's forms share, beyond those of fema.yaml.
parts:
  plan_header:
    defaults: { height: 32.5, name_width: 198 }
    stack:
      - { use: title, with: { title: $title } }
      - { use: plan_heading, with: { height: $height, name_width: $name_width } }

  plan_heading:
    use: blocks
    height: $height
    row:
      - { use: incident_name, width: $name_width }
      - use: operational_period

  # The period's dates and times, where they stand beneath their caption.
  period_beneath:
    pad: [1.5, 0, 1.5, 5]
    row:
      - width: $from_width
        stack:
          - { label: "Date From:", beside: period.from|date }
          - { label: "Time From:", beside: period.from|time }
      - stack:
          - { label: "Date To:", beside: period.to|date }
          - { label: "Time To:", beside: period.to|time }

  # For a block that one position signs, which its caption names.
  signed_by:
    defaults: { top: 3.5 }
    height: 19.5
    row:
      - { label: "$caption  Name:", line: $name, pad: [$top, 0, 2, 5] }
      - { use: signature, width: $signature_width, pad: [$top, 5, 2, 2] }

  plan_line:
    defaults: { at: prepared_by.at, width: 108, height: 16 }
    use: form_line
    with:
      at: $at
      height: $height
      boxes:
        - { use: form_box, with: { form: ICS $form }, width: $width }
        - { use: iap_page, width: $width }

  plan_footer:
    defaults: { by: prepared_by, height: 17 }
    border: 1.5
    stack:
      - { use: prepared_by, with: { number: $number, name: $by.name, position: $by.position } }
      - { use: plan_line, with: { form: $form, at: $by.at, height: $height } }
