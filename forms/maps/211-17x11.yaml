format: 1
title: ICS 211 Incident Check-In List (17 x 11 in)
prints: (ICS 211)
pages:
  - fields:
      - use: check_in_heading
        down: 115
        with: { name: 210, number: 432, base: 540, staging: 591, icp: 705, helibase: 751, other: 844, start: 998 }
      - use: check_in_rows
        down: 308
        with: { state: 102, agency: 142, category: 191, kind: 237, type: 273, name: 319, team: 373,
                order: 428, checked_in: 493, leader: 560, personnel: 622, contact: 688, home: 749,
                departure: 816, travel: 888, assignment: 953, qualifications: 1026, sent: 1101 }
      - { use: check_in_foot, down: 579, with: { name: 383, position: 536, prepared: 817 } }
