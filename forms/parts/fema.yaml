# The look and the blocks that FEMA's forms share. Lengths are measured from the official pages.
parts:
  # Values are the dark blue of a pen, which sets them apart from captions and copies as black.
  fema: { color: "#0B2A80", pad: [2.5, 5, 2, 5], smallest: 7 }

  # Numbered blocks have heavy rules around and between them; lines within a block are light.
  blocks: { border: 1.5, rules: 1.5 }

  # A value that says what the page is about.
  key_value: { bold: true, size: 11 }

  # A block of prose, which continues on a further page rather than become hard to read.
  prose: { size: 11, smallest: 9.5 }

  title:
    defaults:
      height: 20.8
      left: { label: "{selection}" }
      right: { label: "Page {page.number} of {page.count}", when: page.several }
    height: $height
    label_size: 9
    valign: center
    pad: 0
    row:
      - stack: [$left]
        margin: { top: 6 }
      - { label: "**$title**", label_size: 14, width: auto, pad: [0, 8] }
      - stack: [$right]
        margin: { top: 6 }
        align: right

  incident_name: { use: key_value, label: "**1. Incident Name:**", value: incident.name }

  incident_number: { use: key_value, label: "**2. Incident Number:**", value: incident.number }

  operational_period:
    defaults: { number: 2 }
    row:
      - { label: "**$number. Operational Period:**", width: auto, pad: { right: 0 } }
      - width: 117
        stack:
          - { label: "Date From:", beside: period.from|date, pad: { right: 0 } }
          - { label: "Time From:", beside: period.from|time, pad: { right: 0 } }
      - stack:
          - { label: "Date To:", beside: period.to|date, pad: { right: 0 } }
          - { label: "Time To:", beside: period.to|time, pad: { right: 0 } }

  date_and_time:
    defaults: { date_width: 84 }
    row:
      - { label: "Date:", beside: $moment|date, width: $date_width, pad: { right: 0 } }
      - { label: "Time:", beside: $moment|time }

  # One of several lines for handwriting that follow each other across a row.
  run_on: { pad: [3.5, 0, 2, 2] }

  signature: { use: run_on, label: "Signature:", line: "", editable: false, pad: [3.5, 5, 2, 2] }

  prepared_by:
    defaults:
      caption: Prepared by
      name: prepared_by.name
      position: prepared_by.position
      name_width: 216
      position_width: 164
    height: 19.5
    row:
      - use: run_on
        label: "**$number. $caption:**  Name:"
        line: $name
        width: $name_width
        pad: [3.5, 0, 2, 5]
      - { use: run_on, label: "Position/Title:", line: $position, width: $position_width }
      - use: signature

  # The foot of a page: boxes for the form's name and page, and then the date and time.
  form_line:
    defaults: { height: 16, at: prepared_by.at }
    height: $height
    pad: [1.7, 5, 1, 5]
    row:
      - $boxes
      - { label: "Date/Time:", line: $at }

  form_box: { label: "**$form**", border: 1.5 }

  iap_page: { label: "**IAP Page**", line: page.iap, border: 1.5, bold: true, align: center, pad: { right: 28 } }

  yes_no:
    row:
      - { label: $question, width: auto }
      - { label: "Yes", check: $yes, width: auto }
      - { label: "No", check: $no }

  # An empty list leaves one box, to type into in a fillable PDF.
  objectives:
    use: prose
    stack:
      - each: objectives
        when: objectives
        item:
          row:
            - { value: "{row.number}.", width: 26, align: right, bold: true, pad: { right: 0 } }
            - { value: item }
      - { value: objectives, unless: objectives, grow: true }
