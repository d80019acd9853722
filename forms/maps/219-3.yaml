format: 1
title: ICS 219-3 Engine Card
prints: ICS 219-3 ENGINE
card: 219-3
each: resources
pages:
  - fields:
      - use: vehicle_front
      - { use: remarks, down: 557 }
      - { use: status_blocks, rows: [0, 142, 287, 438] }
      - { use: card_feet, down: 702 }
