format: 1
title: ICS 219-7 Equipment Card
prints: ICS 219-7 EQUIPMENT
card: 219-7
each: resources
pages:
  - fields:
      - use: vehicle_front
      - { use: remarks, down: 549 }
      - { use: status_blocks, rows: [0, 142, 287, 429] }
      - { use: card_feet, down: 684 }
