# The look and the blocks that the deployment sheets and the demobilization plan share.
parts:
  # Values are the dark blue of a pen, as on the ICS forms.
  sheet: { color: "#0B2A80", label_size: 9.5, size: 9.5, smallest: 8, pad: [3, 5] }

  ruled: { border: 1, rules: 0.5 }

  shaded: { fill: "#E3E3E3" }

  masthead:
    defaults:
      second: { label: "Task Force/Strike Team:", value: deployment.name, bold: true }
      third: { label: "Prepared:", value: prepared_by.at }
    stack:
      - height: 40
        pad: [0, 0, 4, 0]
        row:
          - valign: bottom
            stack:
              - { value: deployment.agency, when: deployment.agency, bold: true, height: 16 }
              - { label: "**$title**", label_size: 17, grow: true }
          - { picture: deployment.logo, when: deployment.logo, width: 110, align: right }
      - use: [ruled, facts]
        row:
          - label: "Incident:"
            value: [incident.name, "({incident.number})"]
            bold: true
            width: 215
          - { row: [$second], width: 205 }
          - $third

  # A row of boxes, each with a small caption over its value.
  facts: { height: 29, label_size: 8, size: 10, smallest: 7, pad: [2, 5] }

  foot_line:
    label_size: 8
    pad: [4, 0, 0, 0]
    row:
      - label: $title
      - { label: "{selection}", align: center }
      - { label: "Page {page.number} of {page.count}", align: right }

  signature_row:
    defaults: { name: "", at: "" }
    use: [ruled, facts]
    row:
      - { label: "$role:", value: $name, width: 215 }
      - { label: "Signature:", value: "", editable: false, width: 205 }
      - { label: "Date/Time:", value: $at }

  signed_footer:
    defaults: { name: "" }
    margin: { top: 8 }
    stack:
      - { use: signature_row, with: { role: $role, name: $name } }
      - { use: foot_line, with: { title: $title } }

  # The band behind its title is the box's own fill, so that a continuation keeps both.
  section:
    use: shaded
    label: "**$title**"
    margin: { top: 8 }
    border: 1
    stack:
      - fill: "#FFFFFF"
        border: { top: 0.5 }
        rules: 0.5
        flow: true
        grow: true
        stack: [$boxes]

  # Takes what is left of the page.
  spare: { grow: true, border: 1, margin: { top: 8 } }

  notes: { use: spare, label: "**Notes:**", value: "" }

  task: { check: "" }

  # A task with a box beside it for what the data says, or for handwriting.
  task_with:
    rules: 0.5
    row:
      - { label: $do, check: "", width: 270 }
      - { value: $value, join: ", " }

  task_with_contact: { use: task_with, with: { do: $do, value: [$contact.name, $contact.contact] } }

  # A task with a line for each of a list's contacts.
  task_with_contacts:
    rules: 0.5
    row:
      - { label: $do, check: "", width: 270 }
      - each: $contacts
        rows: 2
        rules: 0.5
        columns: [{ value: name, width: 155 }, { value: contact, width: 115 }]

  point:
    row:
      - { label: $mark, width: 20, align: right, pad: { left: 0, right: 0 } }
      - $text

  point_list:
    each: $list
    margin: [2, 0]
    pad: [1.5, 5]
    item: { use: point, with: { mark: $mark, text: { value: item } } }

  # A list's items, each after its mark, or else lines to write on.
  points:
    defaults: { mark: "•", lines: 3 }
    stack:
      - { use: point_list, with: { list: $list, mark: $mark }, when: $list }
      - { each: $list, unless: $list, rows: $lines, rules: 0.5, item: { value: item, height: 20 } }

  # A page that is one table, with its total above the signatures.
  ledger:
    use: ruled
    margin: { top: 8 }
    rows: 1
    pitch: 24
    head: { use: shaded, valign: center }
    item: { least: 20, valign: center }

  total:
    use: ruled
    height: 24
    valign: center
    row:
      - align: right
        row:
          - label: "Add up by hand: a line lacks a plain figure."
            when: $list
            unless: $list|$sum
          - { label: "**$title:**", unless: page.several }
          - { label: "**$title, all {page.count} pages:**", when: page.several }
      - { value: $list|$sum, width: $width, align: right, bold: true }

  figure: { heading: { label: "**$title**", align: right }, align: right }
