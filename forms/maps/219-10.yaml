format: 1
title: ICS 219-10 Generic Card
prints: ICS 219-10 GENERIC
card: 219-10
each: resources
pages:
  - fields:
      - use: vehicle_front
      - { use: remarks, down: 549 }
      - { use: status_blocks, rows: [0, 142, 287, 429] }
      - { use: card_feet, down: 684 }
