format: 1
title: ICS 202 Incident Objectives
prints: (ICS 202)
pages:
  - fields:
      - { field: 1 Incident Name, at: [178, 73], value: incident.name }
      - { field: Date From, at: [430, 64], value: period.from|date }
      - { field: Date To, at: [532, 64], value: period.to|date }
      - { field: Time From, at: [430, 80], value: period.from|time }
      - { field: Time To, at: [533, 80], value: period.to|time }
      - { field: 3 Objectives, at: [308, 227], use: numbered_objectives }
      - { field: 4 Operational Period Command Emphasis, at: [307, 418], value: plan.emphasis }
      - { field: General Situational Awareness, at: [307, 518], value: plan.awareness }

      - { field: "Yes", at: [209, 560], value: plan.site_safety_plan.required }
      - { field: "No", at: [240, 561], value: plan.site_safety_plan.required|is no }
      - field: 5 Site Safety Plan*
        at: [416, 570]
        label: Approved Site Safety Plan(s) Located at
        value: plan.site_safety_plan.location

      - { field: ICS 203, at: [54, 608], value: includes|is ICS 203 }
      - { field: ICS 204, at: [54, 625], value: includes|is ICS 204 }
      - { field: ICS 205, at: [54, 640], value: includes|is ICS 205 }
      - { field: ICS 205A, at: [54, 657], value: includes|is ICS 205A }
      - { field: ICS 206, at: [54, 672], value: includes|is ICS 206 }
      - { field: ICS 207, at: [154, 609], value: includes|is ICS 207 }
      - { field: ICS 208, at: [154, 624], value: includes|is ICS 208 }
      - { field: Map/Chart, at: [154, 639], value: includes|is Map/Chart }
      - { field: Weather*, at: [154, 656], value: includes|is Weather Forecast/Tides/Currents }
      - each: >-
          includes|except ICS 203, ICS 204, ICS 205, ICS 205A, ICS 206, ICS 207, ICS 208,
          Map/Chart, Weather Forecast/Tides/Currents
        rows: 4
        pitch: 15.5
        pack: true
        fields:
          - { field: "Check {n}", at: [352, 626], value: item }
          - { field: "Other Attachments {n}", at: [465, 623], value: item }

      - { use: preparer, down: 687, with: { name: 203, position: 370 } }
      - { field: 8 Approved by*, at: [323, 706], value: plan.approved_by|or chart.commanders|pick name }
      - { field: DateTime, at: [441, 724], value: plan.approved_by|pick at|or prepared_by.at }
