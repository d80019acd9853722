format: 1
title: ICS 219-5 Personnel Card
prints: ICS 219-5 PERSONNEL
card: 219-5
each: resources
pages:
  - fields:
      - use: both_sides
        with:
          fields:
            - { field: ST/Unit *, at: [54, 72], value: [state, agency] }
            - { field: Name, at: [121, 72], value: name }
            - { field: PositionTitle, at: [204, 72], value: position }
      - use: checked_in
      - { field: Name, at: [138, 160], value: name }
      - { field: Primary Contact Information, at: [138, 200], value: contact }
      - { use: travel, down: 241 }
      - use: remarks
        down: 532
        with:
          more:
            - "Order #: {order}"
            - "Last work day: {last_work_day}"
            - "Manifest: {manifest|except yes, no}"
            - "With: {listed|pick name}"
      - { use: status_blocks, rows: [0, 134, 273, 414] }
      - { use: card_feet, down: 671 }
