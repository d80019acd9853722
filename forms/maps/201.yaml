format: 1
title: ICS 201 Incident Briefing
prints: (ICS 201)
pages:
  - fields:
      - { use: heading, with: { date: 419, time: 510 } }
      - { field: 4 MapSketch*, at: [306, 327], picture: briefing.map }
      - field: 5 Situation Summary*
        at: [306, 636]
        label: 5. Situation Summary and Health and Safety Briefing
        value: briefing.situation
      - { use: foot, down: 707 }

  - fields:
      - use: heading
      - field: 7 Current and Planned Objectives
        at: [308, 205]
        use: numbered_objectives
        unless: page.continued
      - each: briefing.actions
        rows: 22
        pitch: 16
        fields:
          - { field: "TimeRow{n}", at: [71, 349], label: Time, value: time|short }
          - { field: "ActionsRow{n}", at: [341, 349], label: Actions, value: action }
      - { use: foot, down: 701 }

  - fields:
      - use: heading
      - field: Incident Commanders
        at: [306, 183]
        each: chart.commanders
        value: [name, "({agency})"]
      - { field: Liaison Officer, at: [458, 143], value: chart.liaison.name }
      - { field: Safety Officer, at: [457, 184], value: chart.safety.name }
      - { field: Public Information Officer, at: [458, 227], value: chart.information.name }
      # FEMA's file names each of these four fields after its neighbor's box.
      - { use: chief, field: Planning Section Chief_2, at: [104, 299], with: { of: Operations, key: operations } }
      - { use: chief, field: Operations Section Chief_2, at: [239, 299], with: { of: Planning, key: planning } }
      - { use: chief, field: FinanceAdministration*, at: [373, 299], with: { of: Logistics, key: logistics } }
      - { use: chief, field: Logistics Section Chief, at: [508, 299], with: { of: Finance/Admin, key: finance } }
      - field: 9 Current Organization*
        at: [306, 506]
        label: 9. Current Organization
        each:
          - chart.staff
          - chart.commanders|pick reports
          - chart.liaison.reports
          - chart.safety.reports
          - chart.information.reports
          - chart.operations.reports
          - chart.planning.reports
          - chart.logistics.reports
          - chart.finance.reports
          - chart.sections
        beneath: reports
        value: [position, name]
        join: ": "
      - { use: foot, down: 706 }

  - fields:
      - use: heading
      - each: resources
        beneath: parts
        rows: 17
        pitch: 30.5
        fields:
          - field: "ResourceRow{n}"
            at: [99, 157]
            label: Resource
            value: [st_tf, category, kind, "Type {type}", position]
          - field: "Resource IdentifierRow{n}"
            at: [191, 157]
            label: Resource Identifier
            value: [agency, name, "({order})"]
          - { field: "DateTime OrderedRow{n}", at: [252, 157], label: Ordered, value: ordered }
          - { field: "ETARow{n}", at: [308, 157], label: ETA, value: eta|short }
          - { field: "Check Box{n}", at: [345, 158], value: arrived }
          - field: Notes location*
            at: [466, 157]
            label: Notes
            value: [assignment, "at {location|unlike assignment}", status]
            join: "; "
      - { use: foot, down: 668 }

parts:
  heading:
    defaults: { date: 455, time: 539 }
    fields:
      - { field: Incident Name, at: [128, 78], value: incident.name }
      - { field: Incident Number, at: [300, 78], value: incident.number }
      - { field: Date, at: [$date, 79], value: incident.started|date }
      - { field: Time, at: [$time, 79], value: incident.started|time }

  foot:
    fields:
      - { use: preparer, with: { name: 203, position: 370 } }
      - { field: DateTime, at: [441, 18], value: prepared_by.at }

  chief: { label: $of Section Chief, value: chart.$key.name }
