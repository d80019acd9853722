# An invented incident with a little for each form that format-1's incidents do not fill.
incident: { name: Tern Slough Flood, number: 26-0508, location: Port Ansel }
period: { from: 2026-05-09 0600, to: 1800 }
prepared_by: { name: Noor Haddad, position: Planning Section Chief, at: 2026-05-08 2000 }

resources:
  - order: E-1
    name: Engine 12
    kind: Engine
    type: 3
    agency: Ansel Fire
    leader: K. Brandt
    personnel: 3
    assignment: Division A
    vehicle_id: 4TRN112
    last_work_day: 2026-05-11
    history: [{ at: 2026-05-09 0630, status: assigned, location: Division A }]
    demob: { planned: 2026-05-12 0800, destination: Station 12 }
  - order: A-1
    name: Copter 5
    kind: Helicopter
    type: 2
    agency: County
    vehicle_id: N555EX
    manufacturer: Bell 212
    demob: { planned: 2026-05-10 1000, stage: final }
  - name: Ida Marsh
    kind: Person
    agency: Ansel CERT
    contact: 555-0101
    visits:
      - { in: 2026-05-08 1900, out: 2026-05-09 0130, assignment: Sandbags }
      - { in: 2026-05-09 0900, assignment: Shelter }

requirements:
  - { assignment: Division A, kind: Engine, type: 3, required: 2 }
requests:
  - { quantity: 1, kind: Engine, type: 3, needed: 2026-05-09 0600, deliver_to: Staging, priority: urgent }
hazards:
  - { area: Division A, hazard: The levee may slump, mitigation: Post a lookout with a horn }
  - { hazard: Floodwater carries sewage, mitigation: Wash before eating }
air_operations:
  sunrise: 0602
  sunset: 2007
  missions: [{ aircraft: Copter 5, function: reconnaissance, start: 0800, from: Airport, to: Tern Slough }]
meetings:
  - { at: 1300, name: Tactics meeting, purpose: Fill in the next 215, attendees: "OSC, PSC, RESL", location: Town hall }
