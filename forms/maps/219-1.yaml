format: 1
title: ICS 219-1 Header Card
prints: ICS 219-1 HEADER
card: 219-1
each: resources
pages:
  - use: both_sides
    with:
      fields:
        - { field: "*Column Header", at: [137, 53], value: name }
        - { use: card_foot, down: 663 }
