# FEMA ICS 207, Incident Organization Chart.
format: 1
title: Incident Organization Chart (ICS 207)
file: 207-organization-chart
orientation: landscape
build_when: organization
include: [parts/fema.yaml, parts/iap.yaml]
style: { use: fema }

pages:
  - margin: [36, 36, 57.2, 36]
    header:
      - { use: plan_title, with: { text: INCIDENT ORGANIZATION CHART (ICS 207) } }
      - { use: plan_heading, with: { name_width: 224.8, period_width: 112 } }
    body:
      border: 1.5
      label_size: 7
      size: 9
      smallest: 7
      align: center
      pad: [2.5, 2, 1.5, 2]
      stack:
        - row:
            - width: 453.8
              stack:
                - row:
                    - width: 129.9
                      stack:
                        - { label: "**3. Organization Chart**", label_size: 10, align: left, pad: [1.5, 5] }
                        - { use: staff, each: positions.staff }
                        - { use: staff, each: positions.sections }
                    - { use: chief, id: operations, with: { key: operations, caption: "Operations Section\nChief" }, width: 146.6, height: 95.9, margin: [57.4, 46.7, 0, 0], link: { to: command, side: right, gap: 23, drop: 17.5 } }
                    - stack: [{ use: commanders }]
                - each: positions.staging
                  beneath: reports
                  rows: 1
                  margin: [0, 162, 0, 202.6]
                  item:
                    - { use: post, when: position, margin: { top: 3 }, height: 29, link: { to: operations, side: left, gap: 22.7 } }
                    - { use: box, unless: position, label: "**Staging Area\nManager**", value: name, margin: { top: 3 }, height: 29, link: { to: operations, side: left, gap: 22.7 } }
            - margin: { top: 3.7 }
              stack:
                - { use: officer, with: { key: liaison, caption: Liaison Officer } }
                - { use: officer, with: { key: safety, caption: Safety Officer } }
                - { use: officer, with: { key: information, caption: Public Information Officer } }
        - grow: true
          row:
            - width: 380.4
              stack:
                - { id: operations_line, height: 12.6, least: 12.6 }
                - row:
                    - { use: column, with: { first: skip 0|take 1, more: skip 4|take 2 } }
                    - { use: column, with: { first: skip 1|take 1, more: skip 6|take 2 } }
                    - { use: column, with: { first: skip 2|take 1, more: skip 8|take 2 } }
                    - { use: column, with: { first: skip 3|take 1, more: skip 10 } }
            - width: 110.6
              stack:
                - { use: section, with: { key: planning, caption: "Planning Section\nChief" }, margin: { right: 10.7 } }
                - { use: unit, with: { key: resources, caption: Resources Unit Ldr., to: planning } }
                - { use: unit, with: { key: situation, caption: Situation Unit Ldr., to: planning } }
                - { use: unit, with: { key: documentation, caption: Documentation Unit Ldr., to: planning } }
                - { use: unit, with: { key: demobilization, caption: Demobilization Unit Ldr., to: planning } }
                - { use: tree, with: { key: planning }, rows: 1 }
            - width: 115.9
              stack:
                - { use: section, with: { key: logistics, caption: "Logistics Section\nChief" }, margin: { right: 16 } }
                - { use: branch, with: { key: support, caption: Support Branch Dir. } }
                - { use: branch_unit, with: { key: supply, caption: Supply Unit Ldr., to: support } }
                - { use: branch_unit, with: { key: facilities, caption: Facilities Unit Ldr., to: support } }
                - { use: branch_unit, with: { key: ground_support, caption: Ground Spt. Unit Ldr., to: support } }
                - { use: tree, with: { key: support, left: 22.5 } }
                - { use: branch, with: { key: service, caption: Service Branch Dir. } }
                - { use: branch_unit, with: { key: communications, caption: Comms Unit Ldr., to: service } }
                - { use: branch_unit, with: { key: medical, caption: Medical Unit Ldr., to: service } }
                - { use: branch_unit, with: { key: food, caption: Food Unit Ldr., to: service } }
                - { use: tree, with: { key: service, left: 22.5 } }
                - { use: tree, with: { key: logistics, left: 7.2, gap: 5.2 } }
                - { least: 3 }
            - margin: { right: 3.5 }
              stack:
                - { use: section, with: { key: finance, caption: "Finance/Admin\nSection Chief" }, margin: { right: 9.7 } }
                - { use: unit, with: { key: time, caption: Time Unit Ldr., to: finance } }
                - { use: unit, with: { key: procurement, caption: Procurement Unit Ldr., to: finance } }
                - { use: unit, with: { key: claims, caption: Comp./Claims Unit Ldr., to: finance } }
                - { use: unit, with: { key: cost, caption: Cost Unit Ldr., to: finance } }
                - { use: tree, with: { key: finance }, rows: 1 }
    footer:
      height: 17.1
      border: 1.5
      rules: 1.5
      pad: [3, 0, 1, 5]
      row:
        - { label: "**ICS 207**", width: 49.6 }
        - { label: "**IAP Page**", line: page.iap, width: 76.4, pad: [3, 4, 1, 5] }
        - row:
            - { label: "**4. Prepared by:**", width: auto }
            - { use: plan_name, with: { name: prepared_by.name }, width: 98 }
            - { use: plan_position, with: { position: prepared_by.position }, width: 135 }
            - { use: plan_signature, width: 126 }
            - { label: "Date/Time:", line: prepared_by.at, pad: [3, 5, 1, 5] }
parts:
  box: { border: 0.75 }

  post: { use: box, label: "**{position}**", value: name, indent: 7 }

  commanders:
    use: box
    id: command
    label: "**Incident Commander(s)**"
    label_size: 8
    height: 76.2
    margin: [12.1, 16.7, 0, 0]
    each: positions.commanders
    item: { value: [name, "({agency})"], pad: [1, 3] }

  staff:
    beneath: reports
    margin: [0, 24, 0, 6]
    item: { use: post, margin: [1.5, 0], link: { to: command, side: right, gap: 6 } }

  officer:
    height: 36.7
    row:
      - width: 114.2
        stack:
          - use: chief
            id: $key
            with: { key: $key, caption: $caption }
            height: 36.7
            margin: { bottom: 4.6 }
            link: { to: command, side: left, gap: 8.5 }
      - each: positions.$key.reports
        beneath: reports
        margin: [0, 6, 0, 16]
        item: { use: post, margin: { bottom: 2 }, link: { to: $key, side: left, gap: 6 } }

  chief: { use: box, label: "**$caption**", label_size: 8, value: positions.$key.name }

  section:
    use: chief
    with: { key: $key, caption: $caption }
    id: $key
    height: 38.8
    link: { to: command, side: top, gap: 6.5 }

  # The posts beneath a standard one that have no printed box.
  tree:
    defaults: { left: 11, gap: 9.3 }
    each: positions.$key.reports
    beneath: reports
    item: { use: post, height: 35.3, margin: [3.3, 2, 0, $left], link: { to: $key, side: left, gap: $gap } }

  unit_box:
    use: box
    id: $key
    label: "**$caption**"
    value: positions.$key.name
    height: 35.3
    link: { to: $to, side: left, gap: 9.3 }

  unit:
    defaults: { left: 11, further: 22 }
    stack:
      - { use: unit_box, with: { key: $key, caption: $caption, to: $to }, margin: [3.3, 2, 0, $left] }
      - { use: tree, with: { key: $key, left: $further, gap: 5 } }

  branch_unit: { use: unit, with: { key: $key, caption: $caption, to: $to, left: 22.5, further: 32 } }

  branch:
    use: unit_box
    with: { key: $key, caption: $caption, to: logistics }
    margin: [3, 17.9, 0, 7.2]
    height: 35
    link: { to: logistics, side: left, gap: 5.2 }

  # The first four posts under Operations head a column each. Further ones hang lower down.
  column:
    margin: { left: 5.6 }
    stack:
      - each: positions.operations.reports|$first
        rows: 1
        item:
          use: family
          with: { height: 46, top: 13.9, link: { to: operations, side: top, gap: 13.9 } }
      - each: positions.operations.reports|$more
        item:
          use: family
          with: { height: 38, top: 8, link: { to: operations_line, side: left, gap: 2.8, drop: 0 } }

  family:
    stack:
      - { use: post, id: head, height: $height, margin: { top: $top }, link: $link }
      - each: reports
        beneath: reports
        item: { use: post, height: 29, margin: [3.3, 0, 0, 9], link: { to: head, side: left, gap: 4.5 } }
