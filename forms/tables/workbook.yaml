# The workbook that icsforms writes.

guide:
  title: Your incident, in one workbook
  steps:
    - Fill in the blue tabs from left to right. The gray ones can wait until you need them.
    - Type over any row that says Example, or delete it. Leave the headers as they are, but add or remove columns freely.
    - "To print, save this file and drop it on icsforms.exe, or open it on the icsforms page. In a terminal:   icsforms build {file}"
    - For the next period, add a row to Periods and a column such as OP2 Assignment to Resources. Change nothing that is
      there, and any plan can be printed again by choosing its period, or with --period.
  notes:
    - "A Period cell says which periods its row holds for: 3, 3-5 or 3+. Left empty, the row holds for all of them."
    - Write dates and times as you usually do, such as 8/23/2026 0700. Put semicolons between several names in one cell.
    - People on Resources whose position is IC, OSC, DIVS and so on make the organization. Nobody is typed twice.
    - "To see how each tab and column is read, choose Columns on that page. In a terminal:   icsforms check {file}"

# `keys` are dotted keys, or the starts of them. One list alone is a table with frozen headers. Otherwise single values
# come first, and each list follows under its heading. `first` are the columns that most incidents use.
# A tab with `headers` in place of keys is left empty, since what is read from it is written to another.
tabs:
  - name: Incident
    about: Its name and number, who prepares the forms, and where people check in
    keys: [incident, period, prepared_by, check_in]
    needed: true
  - name: Periods
    about: A row for each operational period, with its emphasis, weather and approval
    keys: [periods]
    needed: true
  - name: Resources
    about: Every person, crew and vehicle. It gives the ICS 211, the T-cards and the organization.
    keys: [resources]
    needed: true
    first: [order, name, kind, type, position, agency, leader, personnel, contact, checked_in, status, shift, assignment,
            by_period, members, part_of, home_unit, last_work_day, demob.planned, demob.released, remarks]
  - name: Objectives
    about: In order of priority, for the ICS 201 and 202
    keys: [objectives]
    needed: true
  - name: 204 Assignments
    about: The work of each division and group
    keys: [assignments]
    needed: true
    first: [name, period]
  - name: 205 Radio
    about: A row for each channel
    keys: [communications.channels]
    needed: true
  - name: Sign-in
    about: A row for each visit, for the ICS 211P and the hours. Repeat any order number that Resources has.
    headers: [Date, Name, Agency, Phone, Assignment, Time In, Time Out, Remarks, Order Number]
  - name: 203 Organization
    about: Only for positions whose holders are not on Resources
    keys: [organization]
  - name: Plan
    about: The situation, the safety message, medical procedures and whatever else holds for every period
    keys: [briefing, plan, safety, communications, medical]
  - name: 215 Requirements
    about: What each assignment needs. A grid will do too, with kinds across and assignments down.
    keys: [requirements]
  - { name: 215A Hazards, about: "Hazards and mitigations by area, which also reach the ICS 204", keys: [hazards] }
  - { name: 213RR Requests, about: "Resource requests, if not just what the ICS 215 needs", keys: [requests] }
  - { name: 220 Air operations, about: What the roster and the radio plan do not say of the aircraft, keys: [air_operations] }
  - { name: 220 Air missions, about: Each flight's task, keys: [air_operations.missions] }
  - { name: 230 Meetings, about: The meeting schedule, keys: [meetings] }
  - { name: 206 Aid stations, about: For the medical plan, keys: [medical.aid_stations] }
  - { name: 206 Ambulances, about: For the medical plan, keys: [medical.ambulances] }
  - { name: 206 Hospitals, about: For the medical plan, keys: [medical.hospitals] }
  - { name: 201 Actions, about: "What has been done, and what is planned", keys: [briefing.actions] }
  - { name: Status log, about: "Changes of status, for the backs of the T-cards", keys: [status_log] }
  - { name: 213 Messages, about: General messages, keys: [messages] }
  - { name: 214 Activity log, about: Notable activities, keys: [activity_log] }
  - { name: Demobilization, about: Who signs each release (ICS 221) and the demobilization plan, keys: [demobilization] }
  - { name: Deployment, about: The checklists of a mutual-aid convoy, keys: [deployment] }
  - { name: Mileage, about: A deployment's trips, keys: [deployment.mileage] }
  - { name: Expenses, about: A deployment's purchases, keys: [deployment.expenses] }
  - { name: Packet parts, about: "Your own choice of forms, maps and PDFs for the packet, in order", keys: [packet.contents] }
  - name: Settings
    about: How the packet and the T-cards are printed. Any other key of an incident file can be added by its name.
    keys: [packet, cards, extra]

# Above the lists that share a tab. tabs.yaml must know each.
headings:
  plan.approved_by: Plan approvals
  demobilization.responsibilities: Responsibilities
  demobilization.directory: Directory
  demobilization.approved_by: Demobilization approvals
  deployment.dispatch: Dispatch centers
  deployment.logistics: Home logistics
  deployment.kits: Kits

# Drop-downs, by the end of a key. They offer and do not insist, since other words are read too.
choices:
  kind: [Person, Crew, Team, Engine, Helicopter, Fixed-Wing, Dozer, Water Tender, Truck, Ambulance, Boat, Vehicle]
  resources.position: [IC, SOFR, PIO, LOFR, OSC, PSC, LSC, FSC, DIVS, STAM, RESL, SITL, COML, MEDL]
  shift: [Day, Night, Both]
  st_tf: [ST, TF]
  resources.travel: [AOV, POV, Bus, Air]
  channels.function: [Command, Tactical, Ground-to-Air, Air-to-Air, Support, Dispatch]
  channels.mode: [A, D, M]
  ambulances.mode: [ground, air]
  ambulances.level: [ALS, BLS, both]
  requests.priority: [Urgent, Routine, Low]
  requests.placed_by: [SPUL, PROC]
  paper: [letter, legal, tabloid, a4]
  packet.contents: [iap, briefing, demob, planning]
  packet.sides: [single, duplex]
  cards.size: [size3-long, size3, size2, size4, fema]
  cards.sides: [duplex, manual, fold, front]
  cards.flip: [long, short]
  cards.edition: [fema, classic]
  cards.scheme: [fema, three-color]

# Columns for sentences, by the end of their key.
wide: [work, instructions, remarks, emphasis, awareness, weather, safety_message, message, reply, activity, action, note,
       members, duties, text, address, equipment, description, hazard, mitigation, details, purpose, attendees]
