format: 1
title: ICS 219-2 Crew/Team Card
prints: ICS 219-2 CREW
card: 219-2
each: resources
pages:
  - fields:
      - use: resource_front
      - use: leader_and_contact
      - { use: roster, down: 222, rows: 6 }
      - { use: travel, down: 330 }
      - { use: remarks, down: 584, with: { more: ["Manifest: {manifest|except yes, no}"] } }
      - { use: status_blocks, rows: [0, 142, 280, 426] }
      - { use: card_feet, down: 687 }
