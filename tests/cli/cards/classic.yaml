# One of each classic card, filled as in Santa Clara County's T-card policy. The names are invented.
resources:
  - order: E-5
    name: "6581"
    state: CA
    agency: RRU
    kind: E
    type: 3
    card: engine
    checked_in: 2026-08-23 1300
    home_unit: Riverside
    departure_point: Riverside
    leader: E. Voss
    personnel: 3
    members: [M. Lund, S. Amari]
    remarks: "4x4 diesel, foam\n300 gallon tank\n120 gpm pump, 50 gpm at draft"
    demob: { destination: Riverside, eta: 2026-09-07 1900 }
    history:
      - { at: 2026-08-23 1300, location: Division A, status: assigned, note: Helps the night shift until 2200 }
      - { at: 2026-08-28 1400, location: ICP, status: o/s mech, etr: "0600", note: Front axle broken }
      - { at: 2026-08-29 2100, location: Group E, status: assigned, note: Protecting structures }
      - { at: 2026-09-03 2200, location: Heliport, status: assigned, note: Dust control and crash rescue }
      - { at: 2026-09-05 2100, location: ICP, status: available, note: Release planned for 9/7 }

  - order: O-8
    name: Halloran
    state: CA
    agency: BDU
    position: DIVS
    checked_in: 2026-08-23 1630
    home_unit: San Bernardino
    departure_point: San Bernardino
    travel: AOV; Sedan 6501
    manifest: no
    qualifications: PSC2 OSC2
    demob:
      transport_needs: Own; Sedan 6501
      transport_ordered: 2026-09-09 1400
      transport_confirmed: 2026-09-12 0800
      destination: San Bernardino
      eta: "1700"
    history:
      - { at: 2026-08-23 1630, location: Div A, status: assigned, note: Needs a 4x4 for the division }
      - { at: 2026-08-25 2130, location: Div C, status: assigned, note: Needs a 4x4 for the division }
      - { at: 2026-09-03 2130, location: ICP, status: o/s rest, note: Has own transport }
      - { at: 2026-09-04 2100, location: Div E, status: assigned, note: Needs a 4x4 for the division }
      - { at: 2026-09-10 2100, location: ICP, status: available }

  - order: E-8
    name: "10"
    state: MT
    agency: BLD
    kind: WT
    type: 2
    card: misc
    checked_in: 2026-08-23 1300
    home_unit: Race Track
    departure_point: Wolf Creek
    leader: J. Quarles
    personnel: 3
    members: [I. Novak, B. Osei]
    remarks: 2,500 gallons, with spreader bars front and rear and a vacuum pump for drafting.
    demob: { destination: Race Track, eta: 2026-09-07 2100 }
    history:
      - { at: 2026-08-23 1300, location: Div A, status: assigned }
      - { at: 2026-08-29 2100, location: ICP, status: assigned, note: Keeps the dust down at the ICP and helibase }
