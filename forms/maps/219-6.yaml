format: 1
title: ICS 219-6 Fixed-Wing Card
prints: ICS 219-6 FIXED-WING
card: 219-6
each: resources
pages:
  - fields:
      - use: aircraft_front
      - { field: Manufacturer, at: [170, 256], value: manufacturer }
      - { use: aircraft_remarks, down: 477 }
      - { use: status_blocks, rows: [0, 142, 287, 438] }
      - { use: card_feet, down: 700 }
