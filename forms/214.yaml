# FEMA ICS 214, Activity Log: one for each resource, and for anyone else in `activity_log`.
format: 1
title: Activity Log (ICS 214)
file: 214-activity-logs
each: activity_logs
build_when: entries
include: [parts/fema.yaml, parts/iap.yaml]
style: { use: fema }

pages:
  - margin: [36, 36, 58, 36]
    header:
      - { use: title }
      - { use: plan_heading, with: { name_width: 202.6 } }
      - height: 32.5
        border: 1.5
        rules: 1.5
        row:
          - { label: "**3. Name:**", value: [name, "({order})"] }
          - { label: "**4. ICS Position:**", value: [leader, position], join: ", " }
          - { label: "**5. Home Agency** (and Unit)**:**", value: agency }
    body:
      border: 1.5
      rules: 1.5
      stack:
        - rules: 0.5
          stack:
            - { use: plan_caption, with: { text: "**6. Resources Assigned:**" } }
            - each: members
              rows: 8
              rules: 0.5
              head: { use: ruled, align: center }
              item: { use: ruled }
              columns:
                - { heading: Name, value: name }
                - { heading: ICS Position, value: position }
                - { heading: Home Agency (and Unit), value: agency }
        - { use: log, with: { caption: "**7. Activity Log:**", entries: entries|take 24, rows: 24 } }
    footer: { use: footer }
  - margin: [37, 36, 58.6, 36]
    header:
      - { use: title }
      - { use: plan_heading, with: { name_width: 207 } }
    body:
      use: log
      border: 1.5
      with: { caption: "**7. Activity Log** (continuation)**:**", entries: entries|skip 24, rows: 36 }
    footer: { use: footer }
parts:
  title: { use: plan_title, with: { text: ACTIVITY LOG (ICS 214) } }

  ruled: { height: 16, valign: center, pad: [2, 5] }

  log:
    grow: true
    rules: 0.5
    stack:
      - { label: $caption, height: 16.5 }
      - each: $entries
        rows: $rows
        grow: true
        rules: 0.5
        head: { use: ruled }
        item: { use: ruled }
        columns:
          - { heading: Date/Time, value: at, width: 94.6, align: center }
          - { heading: Notable Activities, value: activity }

  footer:
    border: 1.5
    stack:
      - use: plan_signing_row
        with:
          caption: "**8. Prepared by:**"
          lines:
            - { use: plan_name, with: { name: leader } }
            - { use: plan_position, with: { position: position }, width: 165 }
            - { use: plan_signature, width: 153 }
      - use: plan_last_row
        with:
          at: ""
          boxes: [{ label: "**ICS 214, Page {page.number}**", beside: name }]
