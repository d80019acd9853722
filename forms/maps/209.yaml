# The header, and the last page's count. The rest is the Situation Unit's prose.
format: 1
title: ICS 209 Incident Status Summary
prints: (ICS 209)
pages:
  - fields:
      - { use: heading, with: { name: 216, number: 489 } }
      - { field: 4 Incident Commanders*, at: [235, 115], each: chart.commanders, value: [name, "({agency})"] }
      - { field: Date, at: [502, 88], value: incident.started|date }
      - { field: Time, at: [502, 107], value: incident.started|time }
      - { field: From DateTime, at: [525, 163], value: period.from }
      - { field: To DateTime, at: [520, 185], value: period.to }
      - { field: Print Name, at: [151, 243], value: prepared_by.name }
      - { field: ICS Position, at: [323, 242], value: prepared_by.position }
      - { field: DateTime Prepared, at: [253, 260], value: prepared_by.at }
      - { field: 25 Short Location*, at: [216, 469], value: incident.location }
      - { field: ICS 209 Page 1 of, at: [140, 732], value: page.count }

  - fields:
      - use: heading
      - { field: ICS 209 Page 2 of, at: [142, 721], value: page.count }

  - fields:
      - use: heading
      - { field: ICS 209 Page 3 of, at: [141, 723], value: page.count }

  - copies: committed|where kind|sort kind|cross 21 by kind
    fields:
      - { use: heading, with: { name: 210, number: 485 } }
      - { use: cells, down: 158, each: columns, with: { value: kind } }
      - each: committed|sort agency|group agency
        rows: 17
        pitch: 25.7
        fields:
          - { at: [83, 210], label: Agency or Organization, value: agency }
          - { use: cells, down: 203, each: items|under columns, with: { value: items|count } }
          - { use: cells, down: 216, each: items|under columns, with: { value: items|sum personnel } }
          - { at: [489, 210], label: Additional Personnel, value: items|where overhead|sum overhead }
          - { at: [540, 210], label: Total Personnel, value: items|sum personnel }
      - { use: cells, down: 647, each: columns, with: { value: items|count } }
      - { at: [489, 647], label: Additional Personnel, value: committed|where overhead|sum overhead }
      - { at: [540, 648], label: Total Personnel, value: committed|sum personnel }
      - { at: [154, 722], label: Page, value: page.number }

parts:
  heading:
    defaults: { name: 212, number: 485 }
    fields:
      - { field: Incident Name, at: [$name, 61], value: incident.name }
      - { field: Incident Number, at: [$number, 61], value: incident.number }

  cells:
    across: 21
    pitch: 16.35
    fields: [{ at: [139, 0], label: Resources, value: $value }]
