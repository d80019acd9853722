# Captions alone do not say what the empty boxes are for.
format: 1
title: ICS 207 Incident Organization Chart
prints: (ICS 207)
pages:
  - fields:
      - { at: [148, 78], label: Incident Name, value: incident.name }
      - { use: period, down: 64, with: { from: 457, to: 564 } }
      - { at: [393, 139], label: Incident Commander(s), each: positions.commanders, value: [name, "({agency})"] }
      - { use: post, at: [547, 114], with: { key: liaison } }
      - { use: post, at: [547, 151], with: { key: safety } }
      - { use: post, at: [547, 187], with: { key: information } }

      - { use: post, at: [216, 176], with: { key: operations } }
      - { at: [283, 213], label: Staging Area Manager, each: staffing.staging, value: name }
      - each: positions.operations.reports|take 4
        across: 4
        pitch: 94.7
        fields: [{ at: [87, 258], label: Operations, use: posts }]

      - { use: post, at: [466, 243], with: { key: planning } }
      - { use: post, at: [476, 277], with: { key: resources } }
      - { use: post, at: [476, 313], with: { key: situation } }
      - { use: post, at: [476, 348], with: { key: documentation } }
      - { use: post, at: [476, 383], with: { key: demobilization } }
      - { at: [476, 415], label: Planning, each: positions.planning.reports|take 1, use: posts }

      - { use: post, at: [577, 243], with: { key: logistics } }
      - { use: post, at: [580, 277], with: { key: support } }
      - { use: post, at: [595, 313], with: { key: supply } }
      - { use: post, at: [595, 348], with: { key: facilities } }
      - { use: post, at: [595, 383], with: { key: ground_support } }
      - { use: post, at: [579, 417], with: { key: service } }
      - { use: post, at: [595, 453], with: { key: communications } }
      - { use: post, at: [595, 488], with: { key: medical } }
      - { use: post, at: [595, 523], with: { key: food } }

      - { use: post, at: [693, 243], with: { key: finance } }
      - { use: post, at: [702, 277], with: { key: time } }
      - { use: post, at: [702, 313], with: { key: procurement } }
      - { use: post, at: [702, 348], with: { key: claims } }
      - { use: post, at: [702, 383], with: { key: cost } }
      - { at: [702, 415], label: Finance/Admin, each: positions.finance.reports|take 1, use: posts }

      - { use: preparer, down: 545, with: { name: 304, position: 440 } }
      - { at: [682, 545], label: Date/Time, value: prepared_by.at|short }

added:
  - use: command_without_a_box
  - use: tree
    label: Operations Section
    each: [positions.operations.reports|take 4|where reports, positions.operations.reports|skip 4]
  - { use: planning_without_a_box, with: { spare: 1 } }
  - use: logistics_without_a_box
  - { use: finance_without_a_box, with: { spare: 1 } }

parts:
  post: { value: positions.$key.name }
