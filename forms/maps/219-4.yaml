format: 1
title: ICS 219-4 Helicopter Card
prints: ICS 219-4 HELICOPTER
card: 219-4
each: resources
pages:
  - fields:
      - use: aircraft_front
      - { use: aircraft_remarks, down: 470 }
      - { use: status_blocks, rows: [0, 142, 287, 438] }
      - { use: card_feet, down: 701 }
