# One for each resource, and for anyone else in `activity_log`.
format: 1
title: Activity Log (ICS 214)
file: 214-activity-logs
include: [parts/fema.yaml, parts/iap.yaml]
each: activity_logs
build_when: entries
style: { use: fema }

pages:
  - margin: [35, 36, 58, 36]
    header:
      - { use: heading, with: { name_width: 202.6 } }
      - use: blocks
        height: 32.5
        smallest: 8
        row:
          - { use: key_value, label: "**3. Name:**", value: [name, "({order})"] }
          - { label: &position "**4. ICS Position:**", value: position, when: is_person }
          - { label: *position, value: [leader, position], join: ", ", when: position, unless: is_person }
          - { label: *position, value: "{leader}, Leader", unless: [is_person, position] }
          - { label: "**5. Home Agency** (and Unit)**:**", value: agency }
    body:
      use: blocks
      stack:
        - use: table
          label: "**6. Resources Assigned:**"
          each: members
          rows: 8
          head: { use: ruled, align: center }
          columns:
            - { heading: Name, value: name }
            - { heading: ICS Position, value: position }
            - { heading: Home Agency (and Unit), value: agency }
        - { use: log, label: "**7. Activity Log:**", each: entries, rows: 24, least: 130, grow: true }
    footer: { use: footer }

  # The empty form's back. A log that is somebody's gets further pages only as it needs them.
  - unless: [name, order, entries]
    margin: [36, 36, 58.6, 36]
    header: { use: heading, with: { name_width: 207 } }
    body: { use: log, label: "**7. Activity Log** (continuation)**:**", each: "", rows: 36, border: 1.5 }
    footer: { use: footer }

parts:
  # The footer numbers the pages.
  heading:
    stack:
      - { use: title, with: { title: ACTIVITY LOG (ICS 214), right: {} } }
      - { use: plan_heading, with: { height: 32.5, name_width: $name_width } }

  ruled: { height: 16, valign: center, smallest: 9, pad: [2, 5] }

  table: { rules: 0.5, head: { use: ruled }, item: { use: ruled } }

  log:
    use: table
    columns:
      - { heading: { label: Date/Time, align: center }, value: at, width: 94.6, align: center }
      - { heading: Notable Activities, value: activity }

  footer:
    border: 1.5
    stack:
      - { use: prepared_by, with: { number: 8, name: leader, position: position } }
      - use: form_line
        with: { at: "", boxes: { use: form_box, with: { form: "ICS 214, Page {page.number}" }, width: 216 } }
