format: 1
title: Demobilization Plan
include: [parts/sheet.yaml]
build_when: [demobilization.general, demobilization.responsibilities, demobilization.priorities,
  demobilization.procedures, demobilization.travel]
style: { use: sheet, size: 10, label_size: 10 }

pages:
  - squeeze: 0
    header: &header
      use: masthead
      with:
        title: Demobilization Plan
        second: { label: "Location:", value: incident.location }
    body:
      flow: true
      stack:
        - { use: bulleted, with: { title: 1. General Information, list: demobilization.general } }
        - { use: section, with: { title: 2. Responsibilities, boxes: { use: responsibilities } } }
        - { use: numbered, with: { title: 3. Release Priorities, list: demobilization.priorities } }
        - { use: numbered, with: { title: 4. Release Procedures, list: demobilization.procedures } }
        - { use: section, with: { title: Release Schedule, boxes: { use: schedule } } }
        - { use: bulleted, with: { title: 5. Travel Information, list: demobilization.travel } }
        - { use: section, with: { title: 6. Directory, boxes: { use: directory } } }
    footer: &footer { use: foot_line, with: { title: Demobilization Plan } }

  - header: *header
    body:
      - use: section
        with:
          title: 7. Signature Page
          boxes:
            - label: "**Prepared by**"
            - use: [signer, facts]
              row:
                - { label: "Name:", value: prepared_by.name, width: 135 }
                - { label: "Position/Title:", value: prepared_by.position, width: 115 }
                - { label: "Signature:", value: "", editable: false, width: 190 }
                - { label: "Date/Time:", value: prepared_by.at, width: 100 }
            - label: "**Plan approval**"
            - each: demobilization.approved_by|or positions.commanders
              rows: 5
              rules: 0.5
              item:
                use: [signer, facts]
                row:
                  - { label: "Name:", value: name, width: 175 }
                  - label: "Signature of the Incident Commander/Unified Command:"
                    value: ""
                    editable: false
                    width: 265
                  - { label: "Date:", value: at, width: 100 }
    footer: *footer

parts:
  bulleted:
    use: section
    with: { title: $title, boxes: { use: points, with: { list: $list, lines: 7 } } }

  numbered:
    use: section
    with:
      title: $title
      boxes: { use: points, with: { list: $list, mark: "{row.number}.", lines: 6 } }

  responsibilities:
    stack:
      - each: demobilization.responsibilities
        when: demobilization.responsibilities
        rules: 0.5
        columns:
          - { value: position, width: 150, bold: true, pad: { top: 3.5 } }
          - { use: point_list, with: { list: duties, mark: "•" } }
      - each: ""
        unless: demobilization.responsibilities
        use: table
        rows: 6
        columns:
          - { heading: "**Position**", value: position, width: 150 }
          - { heading: "**Is responsible for**", value: duties }

  table:
    rules: 0.5
    size: 9
    pitch: 20
    head: { label_size: 8, valign: bottom }
    item: { valign: center }

  # A team's engines leave with it, so one is listed only if it has a release of its own.
  schedule:
    use: table
    each: resources|unfold parts|where demob|sort demob.planned
    rows: 8
    fit_columns: true
    columns:
      - { heading: "**Planned release**", value: demob.planned, width: 82 }
      - { heading: "**Order #**", value: order, width: 48 }
      - { heading: "**Resource**", value: name, width: 100, bold: true }
      - { heading: "**People**", value: personnel, width: 40, align: center }
      - heading: "**Destination**"
        value: demob.destination|or demob.reassignment.incident
        width: 90
      - { heading: "**Travel**", value: demob.travel, width: 48 }
      - { heading: "**ETA**", value: demob.eta|short, width: 62 }
      - { heading: "**Released**", value: demob.released|short, width: 62 }

  directory:
    use: table
    each: directory.people|and demobilization.directory
    rows: 10
    columns:
      - { heading: "**Position**", value: position, width: 170 }
      - { heading: "**Name**", value: name, width: 130, bold: true }
      - { heading: "**Agency**", value: agency, width: 130 }
      - { heading: "**Contact**", value: contact, width: 110 }

  signer: { height: 44, rules: 0.5 }
