# What other editions of a form print, beyond our own templates' captions, the headers of headers.yaml and
# lists.yaml, and the titles of positions.yaml. It is by meaning, and names no agency, field or place.
#
# Case, order, plurals, punctuation and block numbers do not count. A field is matched only if every word of its
# caption is accounted for; what the edition prints in parentheses need not be. Of words with a slash or an "or"
# between them, one will do, here and in the edition.

# What a word is read as, before positions.yaml and headers.yaml have their say.
words:
  { title: position, titles: position, req: request, identification: identifier, id: identifier, ident: identifier,
    grnd: ground, gnd: ground, ctr: center, centre: center, serv: service, svc: service, utilization: use,
    financial: finance, persons: personnel, person: personnel, pers: personnel, people: personnel, cat: category,
    ch: channel, est: estimated, op: operational, oper: operational, phone: contact, telephone: contact, tel: contact,
    datetime: date time,
    lat: latitude, long: longitude, lon: longitude, comments: remarks, comment: remarks, qty: quantity,
    "no": "no", "y": "yes", located: location, checkin: check in, preparer: prepared by, med: medical,
    contacts: contact, equip: equipment, msg: message, subj: subject, dtg: date time, org: organization,
    demobilization: demobilization, avail: available, medevac: medivac, centerpoint: center point, sect: section,
    desc: description, descr: description, addr: address, amb: ambulance, hosp: hospital, veh: vehicle, lic: license,
    licence: license, assgn: assignment, asgmt: assignment, assign: assignment, quals: qualifications,
    qual: qualifications, rcvd: received, trans: transportation, transport: transportation, dest: destination,
    auth: approved, authorized: approved, authorised: approved, requestor: requested by, requester: requested by,
    begin: start, begins: start, beginning: start, starts: start, starting: start, ends: end, ending: end,
    through: to, thru: to, until: to, till: to, rotor: rotary, helo: helicopter, wx: weather,
    aobd: air operations branch director, asgs: air support group supervisor, atgs: air tactical group supervisor,
    hlco: helicopter coordinator, heb: helibase manager, heb1: helibase manager, heb2: helibase manager,
    hebm: helibase manager, notify: notified, sit: situation, sender: from, recipient: to, goal: objective, goals: objective, osc: operations section chief, psc: planning section chief,
    lsc: logistics section chief, fsc: finance section chief, pio: public information officer, sofr: safety officer,
    lofr: liaison officer, lno: liaison officer, himt: ics, imt: ics,
    facility: premises } # One facility is a place, and not the Facilities Unit.

phrases:
  { talk group: talkgroup, i d: identifier, e mail: email, call sign: callsign, e t a: eta, air air: airair,
    air to air: airair, air ground: airground, air to ground: airground, completed by: prepared by,
    compiled by: prepared by, filled out by: prepared by, drafted by: prepared by, written by: prepared by,
    out of service: o s, drop off: dropoff, pick up: pickup, first and last: "", last first: "", first last: "",
    y n: "", heli pad: helipad, needed by: needed, facility unit: facilities unit,
    24 hr: "", 24 hour: "", hospital incident management team: ics }

# Words that say nothing.
fillers: [and, or, of, the, a, an, at, for, if, s, print, printed, please, this, mm, dd, yy, yyyy, hhmm, optional,
          mmm, hh, complete, full, brief, detailed, basic, potential, overall, specific, known, applicable, any, your]

# Words that mean something only after another caption, and those that do only within their block.
parts: [name, position, date, time, from, to, "yes", "no", chief, deputy, director, signature, contact, number]
vague: [location, other, level, base, remark]

# Beside one of these, a bare name or date is that person's.
acts: [by, prepared, approved, approval, reply, replied, received, reviewed, submitted, sent, signed, relayed]

# After "Rated by" or the like, a caption with one of these asks about that person.
personal: [position, agency, home]

# From one of these on, a caption only explains itself.
explanations: [include, including, e g, i e, such as, if, see, indicate, check all, check one, check if, check appropriate,
               use additional, use reverse, attach additional, continue on, list all, describe]

# A table is filled only with a column for one of these keys, where its list has one.
identifiers: [name, identifier, order, vehicle_id, assignment, area, function, channel, resource, activity, action]

# The names of one kind of resource, for a 215 that prints it over a column.
kinds:
  - [crew, hand crew]
  - [water tender, tender]
  - [dozer, bulldozer]
  - [air tanker, airtanker]

# What opens a form's number or a page's.
furniture: [ics, hics, iap, page, form, rev, nfes]

# A box has the captions that it `says`, with > between a heading and what is under it and with parentheses around
# words that may be left out. Its `value` or `check` is as in a template. It may be a `column` of a list, or have
# a row or a line for `each` item. Date and time are implied for a moment. `place` is its position, from 0, among
# so many boxes with one caption. It stays empty if `unless` has a value.
common:
  - says: [Incident (Event Project Mission Exercise Drill Fire) Name, Event (Exercise) Name, Fire Name, Mission Name,
           Exercise Name, Emergency Name, Disaster Name, Incident/Event, Incident Title]
    value: [incident.name]
  - says: [Incident (Event Order) Number, Incident Identifier (Number), Event Number, Fire Number, Mission Number]
    value: [incident.number]
  - says: [Incident (Event) Name and (Activation Mission Tracking) Number, Fire Name and Number]
    value: [incident.name, incident.number]
    join: " / "
  - { says: [Incident (Event) Location, Location of Fire, Event Location], value: [incident.location] }
  - says: ["(Operational) Period > From", "(Operational) Period > Start", (Operational) From]
    value: [period.from]
  - { says: ["(Operational) Period > To", "(Operational) Period > End", (Operational) To], value: [period.to] }
  - says: ["Operational Period (Covered by Plan Date/Time)", "Operational Period From/To (Date/Time)",
           "Operational Period Start and End (Date/Time)", Operational Period > Date/Time, Time Period]
    value: [period.from, "to {period.to}"]
  - { says: [Operational Period > Date], value: [period.from|date, "to {period.to|date}"] }
  - { says: [Operational Period > Time, Operational Period > Hours], value: [period.from|time, "to {period.to|time}"] }
  - { says: [Operational Period Number], value: [period.number] }
  - { says: [Prepared by (Name)], value: [$preparer.name] }
  - { says: [Prepared by > (ICS) Position], value: [$preparer.position] }
  - { says: [Prepared by Name and (ICS) Position], value: [$preparer.name, $preparer.position], join: ", " }
  - { says: [Prepared (by on), (Today) Date/Time, (Plan Report Form) Prepared, Date/Time of Preparation], value: [$preparer.at] }
  - { says: [Page, Sheet], value: [page.number] }
  - { says: [Page, Sheet], place: [1, 2], value: [page.count] }

# By number. `preparer` is whom the common boxes name, and `each` makes the copies of a form that we do not print.
# Its `variants` are matched as it is, but for filling one that has a template of its own.
# `headings` has further words that may head a list's table. Under a heading that `says` one word and not the other,
# the items `having` a value stand `apart`.
forms:
  "201":
    boxes:
      - { says: [Incident Start, Incident Initiated, Initiated, Date/Time of Incident, Incident Began], value: [incident.started] }
      - says: [(Current Incident) Situation (Summary Overview Description and Health and Safety Briefing),
               Summary of Incident, Incident Description, Incident Overview]
        value: [briefing.situation]
      - { says: [(Initial Response Incident Current Planned) Objectives], each: [objectives], value: [item] }
      - { says: [Initial Response Objectives Current Actions Planned Actions], each: [objectives], value: [item] }
      - says: [Summary of Current (and Planned) Actions, Current (and Planned) Actions (Strategies and Tactics), Actions Taken]
        each: [briefing.actions]
        value: [time|short, action]
      - { says: [(Current) Actions (Taken Planned Strategies Tactics Events Notes)], column: briefing.actions, value: [action] }
      - { says: [(Incident) Commander, IC, Unified Command], each: [chart.commanders], value: [name, "({agency})"] }
      - says: [Current (Incident) Organization]
        each: &everyone [chart.commanders, chart.staff, chart.liaison, chart.safety, chart.information, chart.operations,
                         chart.planning, chart.logistics, chart.finance, chart.sections]
        beneath: reports
        value: [position, name]
        join: ": "
      - { says: [Resources Ordered], column: resources, beneath: parts, value: [st_tf, category, kind, "Type {type}", position] }
      - { says: [(Resource) Kind/Type, Resource Description], column: resources, beneath: parts, value: [st_tf, category, kind, "Type {type}", position] }
      - { says: [Unit Identifier (Number), Unit Number], column: resources, beneath: parts, value: [name, "({order})"] }
      - { says: [(General) Safety Message], value: [safety.message] }
      - &weather { says: [(Current Expected) Weather (Forecast Outlook Conditions Summary Tides for Operational Period)], value: [plan.weather] }
      - { says: [On Scene (X), Arrived (on Scene)], column: resources, beneath: parts, check: arrived }
      - says: [(Notes) Location/Assignment (Status), Notes]
        column: resources
        beneath: parts
        value: [assignment, "at {location|unlike assignment}", status, remarks]
        join: "; "
  "202":
    boxes:
      - says: [(General Incident Response Control Management Operational Period Specified Current Strategic SMART) Objectives]
        each: [objectives]
        value: [item]
      - { says: [(Operational Period Command) Emphasis (Priorities), (Operational Period Incident Command) Priorities,
                 Leader Intent, Commander Intent], value: [plan.emphasis] }
      - { says: [Sunrise (Time)], value: [air_operations.sunrise] }
      - { says: [Sunset (Time)], value: [air_operations.sunset] }
      - { says: [(General) Situational Awareness, Factors to Consider], value: [plan.awareness] }
      - *weather
      - { says: [(General) Safety Message (for Specified Operational Period), (General) Safety Considerations/Notes], value: [safety.message] }
      - { says: &safety_plan [(Approved) Site Safety Plan Location], value: [plan.site_safety_plan.location] }
      - { says: [(Incident Action Safety Analysis HICS 215A) Site Safety Plan (Required Yes)], check: plan.site_safety_plan.required|is yes }
      - { says: [(Incident Action Safety Analysis HICS 215A) Site Safety Plan (Required) > No], check: plan.site_safety_plan.required|is no }
      - { says: [Approved by (Incident Commander IC Name), Incident Commander Approval, IC Approval], value: [plan.approved_by|or chart.commanders|pick name] }
      - { says: [Approved (by Incident Commander)], value: [plan.approved_by|pick at] }
      - { says: [Organization (Assignment) List (ICS 203)], check: includes|is ICS 203 }
      - { says: [(Division) Assignment List (ICS 204)], check: includes|is ICS 204 }
      - { says: [(Incident Radio) Communications Plan (ICS 205)], check: includes|is ICS 205 }
      - { says: [Communications List (ICS 205A)], check: includes|is ICS 205A }
      - { says: [Medical Plan (ICS 206)], check: includes|is ICS 206 }
      - { says: [(Incident) Organization Chart (ICS 207)], check: includes|is ICS 207 }
      - { says: [Safety Message (Plan ICS 208)], check: includes|is ICS 208 }
      - { says: [(Incident) Map (Chart)], check: includes|is Map/Chart }
      - { says: [Weather (Forecast Tides Currents)], check: includes|is Weather Forecast/Tides/Currents }
  "203":
    boxes:
      - says: [IC/UCs, Incident Commander (Unified), Unified Commander, Unified Command]
        each: [positions.commanders]
        value: [name, "({agency})"]
      - says: [(Incident Unified) Commander > Deputy, (Incident Commander) Command (Staff) > Deputy, IC (UCs) > Deputy]
        value: [staffing.command.deputy]
      - { says: [Operations (Section Chief) > Deputy], value: [staffing.operations.deputy] }
      - { says: [Planning (Section Chief) > Deputy], value: [staffing.planning.deputy] }
      - { says: [Logistics (Section Chief) > Deputy], value: [staffing.logistics.deputy] }
      - { says: [Finance (Admin Section Chief) > Deputy], value: [staffing.finance.deputy] }
      - { says: [Air Operations (Branch Director)], value: [staffing.air_operations.director] }
      - { says: [Staging Area Manager], each: [staffing.staging], value: [name, "({unit})"] }
      - { says: [Agency, Organization], column: staffing.representatives, value: [agency] }
      - { says: [Contact (Number Information)], column: staffing.representatives, value: [contact] }
      - says: [Incident Commander > Contact (Cell Number Information)]
        value: [positions.commanders|pick contact]
      - { says: [Representative (Name)], column: staffing.representatives, value: [name] }
  "204":
    titles: [Division Assignment List]
    boxes:
      - { says: [Division and Group (Staging Area Other), Division and Staging (Area)], value: [name] }
      - { says: [Supervisor (Name)], value: [supervisor.name, supervisor.contact], join: ", " }
      - { says: [Operations (Section) Chief > Name], value: [chief.name] }
      - { says: [Operations (Section) Chief > Contact (Number Information)], value: [chief.contact] }
      - { says: [Division/Group Supervisor (Staging Area Manager) > Name], value: [supervisor.name] }
      - { says: [Division/Group Supervisor (Staging Area Manager) > Contact (Number Information)], value: [supervisor.contact] }
      - { says: [Operations (Section) Chief], value: [chief.name, chief.contact], join: ", " }
      - { says: [Control Operations (Work Assignments), (Work Tactical) Assignments (Tasks), Tasks, Work to Be Done,
                 Assignment Details/Description], value: [work] }
      - { says: [Special Instructions (Considerations Safety Message Equipment Supplies for Division/Group)], value: [instructions] }
      - says: [Strike Team Task Force Resource (Identifier Designator), Resource/Unit (Name Identifier Designator Number Assigned)]
        column: resources
        beneath: parts
        value: [identifier]
      - says: [Reporting (Location Information Special Equipment Supplies Instructions Notes Remarks), Dropoff (Point PT Location Time)]
        column: resources
        beneath: parts
        value: [notes]
      - { says: [(Total) Number of Personnel, Personnel, Crew Size], column: resources, beneath: parts, value: [personnel] }
      - { says: [Function], column: channels, value: [function] }
      - { says: [Channel Name, Name, Talkgroup], column: channels, value: [name] }
      - { says: [Channel], column: channels, value: [name, "(Ch {channel})"] }
      - { says: [(Radio) Frequency (System Channel Tone)], column: channels, value: [tuning] }
      - { says: [RX (Frequency N/W)], column: channels, value: [rx] }
      - { says: [RX Tone (NAC CTCSS)], column: channels, value: [rx_tone] }
      - { says: [TX (Frequency N/W)], column: channels, value: [tx] }
      - { says: [TX Tone (NAC CTCSS)], column: channels, value: [tx_tone] }
      - { says: [Mode (A D M)], column: channels, value: [mode] }
      - { says: [Command > Frequency], each: [channels|where function=Command], value: [rx, "TX {tx|unlike rx}"] }
      - { says: [Command > Channel], each: [channels|where function=Command], value: [name, "(Ch {channel})"] }
      - { says: [Tactical (Division Group) > Frequency], each: [channels|where function=Tactical], value: [rx, "TX {tx|unlike rx}"] }
      - { says: [Tactical (Division Group) > Channel], each: [channels|where function=Tactical], value: [name, "(Ch {channel})"] }
      - { says: [Logistics (Support) > Frequency], each: [channels|where function=Logistics], value: [rx, "TX {tx|unlike rx}"] }
      - { says: [Logistics (Support) > Channel], each: [channels|where function=Logistics], value: [name, "(Ch {channel})"] }
      - { says: [Air to Ground > Frequency], each: [channels|where function=Air to Ground], value: [rx, "TX {tx|unlike rx}"] }
      - { says: [Air to Ground > Channel], each: [channels|where function=Air to Ground], value: [name, "(Ch {channel})"] }
  "205":
    titles: [Radio Communications Plan, Communications Plan]
    preparer: signers.communications
    boxes:
      - { says: [Channel], column: communications.channels, value: [name, "(Ch {channel})"] }
      - says: [Frequency (Tone)]
        column: communications.channels
        value: ["RX {rx} {rx_tone}", "TX {tx} {tx_tone}"]
        join: "\n"
      - { says: [RX (Frequency)], column: communications.channels, value: [rx] }
      - { says: [TX (Frequency)], column: communications.channels, value: [tx] }
      - { says: [Radio Type (Cache)], column: communications.channels } # The hardware, and not its mode.
      - { says: [Net Name], column: communications.channels, value: [name] }
      - { says: [(Special) Instructions, Remarks, Notes], value: [communications.instructions] }
      - { says: [Mode A D M], column: communications.channels, value: [mode] }
  "205a":
    boxes:
      - { says: [(Incident ICS) Assignment, (Incident ICS Assigned) Position, Role], column: directory.people, value: [position] }
      - { says: [(Primary Methods of) Contact (Number Information)], column: directory.people, value: [contact] }
  "206":
    preparer: signers.medical
    headings:
      { medical.aid_stations: First Aid, medical.ambulances: Ambulance EMS, medical.hospitals: Facility Facilities Receiving }
    apart: { list: medical.ambulances, having: mode=air, says: air, unless: ground }
    boxes:
      - { says: [(Special Medical Emergency) Procedures (Instructions), Medical Emergency Instructions], value: [medical.procedures] }
      - { says: [Reviewed by (Safety Officer Name)], value: [signers.medical_approval.name] }
      - { says: [Reviewed (by), Approved (by)], value: [signers.medical_approval.at] }
      - { says: [Paramedics (on Site Yes)], column: medical.aid_stations, check: paramedics|is yes }
      - { says: [Paramedics (on Site) > No], column: medical.aid_stations, check: paramedics|is no }
      - { says: [Contact (Frequency)], column: medical.aid_stations, value: [contact] }
      - { says: [Contact (EMS Radio Frequency)], column: medical.ambulances, value: [contact] }
      - { says: [Contact (Frequency)], column: medical.hospitals, value: [contact] }
      - says: [(Level of Service) ALS (Yes), Advanced Life Support (ALS Yes), Paramedics (on Board Yes)]
        column: medical.ambulances
        check: "level|is ALS, ALS/BLS, BLS/ALS, both"
      - { says: [ALS > No, Advanced Life Support (ALS) > No, Paramedics (on Board) > No], column: medical.ambulances, check: level|is BLS }
      - { says: [(Level of Service) BLS], column: medical.ambulances, check: "level|is BLS, ALS/BLS, BLS/ALS, both" }
      - { says: [Address], column: medical.hospitals, value: [address, coordinates], join: "\n" }
      - { says: [Name and Address, Name and Location], column: medical.hospitals, value: [name, address], join: "\n" }
      - { says: [Name and Address, Name and Location], column: medical.ambulances, value: [name, location], join: "\n" }
      - { says: [Name and Location], column: medical.aid_stations, value: [name, location], join: "\n" }
      - { says: [(Base Station) Location/Address], column: medical.ambulances, value: [location] }
      - { says: [GPS (Coordinates Datum)], column: medical.hospitals, value: [coordinates] }
  "207":
    titles: [Organization Chart]
    boxes:
      - { says: [Incident Commander, IC, Unified Command], each: [wall_chart.commanders], value: [name, "({agency})"] }
      - { says: [(Incident) Organization Chart], each: *everyone, beneath: reports, value: [position, name], join: ": " }
      - { says: [Deputy Incident Commander, Deputy IC], value: [staffing.command.deputy] }
      - { says: [Branch Director], each: [staffing.branches], value: [director, "({name})"] }
      - says: [Branch and Division and Group, Division and Group (Supervisor)]
        each: [positions.operations.reports]
        value: [position, name]
        join: ": "
  "208":
    titles: [Safety Message]
    preparer: signers.safety
    boxes:
      - { says: [(Expanded General Site) Safety Message (Plan Briefing), Safety Briefing, Safety Plan, Message, Narrative], value: [safety.message] }
      - *weather
      - { says: *safety_plan, value: [plan.site_safety_plan.location] }
  "209":
    titles: [Incident Status Summary]
    boxes:
      - { says: [(Incident) Start, (Incident) Started, Date/Time of Origin], value: [incident.started] }
      - says: [Incident Commander (Agency or Organization)]
        each: [chart.commanders]
        value: [name, "({agency})"]
      - { says: [(For) Time Period > From, Reporting Period > From], value: [period.from] }
      - { says: [(For) Time Period > To, Reporting Period > To], value: [period.to] }
      - { says: [(Short) Location (Area Description)], value: [incident.location] }
  "210":
    titles: [Status Change Card]
    boxes:
      - { says: [Resource/Unit (Identifier Name Number Designator)], column: status_changes, value: [order, name], join: "\n" }
      - { says: [(New Status) Assigned], column: status_changes, check: status|is assigned }
      - { says: [(New Status) Available], column: status_changes, check: status|is available }
      - says: [(New Status) O/S]
        column: status_changes
        check: "status|is out of service, o/s rest, o/s mech, o/s pers"
      - { says: [(New) Status], column: status_changes, value: [status|upper, "ETR {etr|short}"] }
      - { says: [From (Location Assignment)], column: status_changes, value: [from_location, from_status], join: "\n" }
      - { says: [To (Location Assignment), New Location], column: status_changes, value: [location, status], join: "\n" }
      - { says: [Date/Time (of Change)], column: status_changes, value: [at] }
      - { says: [Remarks, Notes], column: status_changes, value: [note] }
  "211":
    titles: [Check-In List, Incident Check-In, Check-In Sheet, Check-In Log]
    variants: [211a, 211e, 211p, 211v]
    boxes:
      - says: [Check-In Location, Sign-In Location, Check-In Site/Point, Sign-In Site/Point]
        value: [check_in_at.other, check_in_at.base, check_in_at.staging_area, check_in_at.icp, check_in_at.helibase]
        join: "; "
      - says: [(Sign Check) Out, Signed Out]
        column: resources
        beneath: parts
        value: [visits|pick out]
        unless: [visits|skip 1]
      - { says: [Departure Time], column: resources, beneath: parts } # It may be from home or from here.
      - { says: [Equipment/Vehicle Identifier (Number Name)], column: resources, beneath: parts, value: [name] }
      - { says: [Equipment/Resource Description], column: resources, beneath: parts, value: [kind] }
      - { says: [Supplier/Owner], column: resources, beneath: parts, value: [agency] }
      - { says: [ICS Section Assignment (Qualifications)], column: resources, beneath: parts, value: [initial_assignment|or assignment] }
      - { says: [Manifest (Yes)], column: resources, beneath: parts, check: manifest }
      - { says: [Manifest > No], column: resources, beneath: parts, check: manifest|is no }
      - { says: [(Crew or Individual Total) Weight], column: resources, beneath: parts, value: [weight] }
      - { says: [Start, Check-In Start], value: [check_in.started] }
      - { says: [P/T, Province (Territory State)], column: resources, beneath: parts, value: [state] }
      - { says: [LDW], column: resources, beneath: parts, value: [last_work_day] }
      - { says: [Sent to Resources (Unit), Sent to RESTAT (Time Initials)], column: resources, beneath: parts, value: [sent_to_resources] }
      - { says: [Resource Name or Identifier Number, Name/Identifier Number, Resource Name (Unit Identifier Callsign)], column: resources, beneath: parts, value: [name] }
      - { says: [Single ST/TF], column: resources, beneath: parts, value: [st_tf] }
  "213":
    preparer: ""
    boxes:
      - { says: [To Name and Position], value: [to.name, to.position], join: ", " }
      - { says: [From Name and Position], value: [from.name, from.position], join: ", " }
      - { says: [To (Name)], value: [to.name] }
      - { says: [To > Position], value: [to.position] }
      - { says: [From (Name)], value: [from.name] }
      - { says: [From > Position], value: [from.position] }
      - { says: [Message (Text Body Content)], value: [message] }
      - { says: [(Subject) Date/Time, Message > Date/Time, Date/Time Sent], value: [at] }
      - { says: [Reply (Message Action Taken), Response], value: [reply] }
      - { says: [Reply > Date/Time, Replied (by)], value: [replied_at] }
      - { says: [Approved by Name and Position], value: [approved_by.name, approved_by.position], join: ", " }
      - { says: [Replied by Name and Position], value: [replied_by.name, replied_by.position], join: ", " }
  "213rr":
    titles: [Resource Request]
    preparer: ""
    boxes:
      - { says: [(Resource) Request (Tracking) Number, Requester Tracking Number, Tracking Number], value: [number] }
      - { says: [(Request) Date/Time, Date/Time Requested], value: [at] }
      - { says: [(Item Resource) Description], column: lines, value: [description] }
      - { says: [Requested (Reporting Arrival Delivery), Needed, Required], column: lines, value: [needed] }
      - { says: [ETA, Estimated (Arrival)], column: lines, value: [eta] }
      - { says: [(Estimated) Cost], column: lines, value: [cost] }
      - { says: [(Requested) Reporting/Delivery Location], column: lines, value: [deliver_to] }
      - { says: [(Requested) Reporting/Delivery Location (Address), Deliver To], value: [deliver_to] }
      - says: [Suggested Sources (of Supply Suitable Substitutes Vendors), (Suitable Acceptable) Substitutes (Suggested Sources Vendors)]
        value: [substitutes]
      - { says: [Requested by (Name Position)], value: [requested_by] }
      - { says: [(Logistics Requisition Purchase) Order Number], value: [order] }
      - { says: [(Request) Approved by (Name Section Chief)], value: [approved_by] }
      - { says: [Supplier/Vendor Phone (Number Fax Email)], value: [supplier_contact] }
      - { says: [(Order) Placed by (Name)], value: [placed_by] }
      - { says: [Priority], value: [priority] }
      - { says: [Finance (Section) Reply/Comments], value: [finance_reply] }
      - { says: [Supplier/Vendor (Name POC)], value: [supplier] }
      - { says: [Supplier/Vendor Name and Phone, Supplier Name Phone Fax Email], value: [supplier, supplier_contact], join: "\n" }
  "214":
    titles: [Unit Log, Individual Log]
    variants: [214a]
    preparer: ""
    boxes:
      - { says: [Unit Name (Designators), Resource Name, Individual Name, Team Name,
                 Employee/Responder/Volunteer/Member/Staff Name], value: [name, "({order})"] }
      - { says: [Unit/Team Leader (Name and ICS Position), Prepared by Name and Position], value: [leader, position], join: ", " }
      - { says: [Prepared by > (ICS) Position], value: [position] }
      - { says: [Prepared by (Name)], value: [leader] }
      - { says: [Home Base, (Home) Agency (Unit Organization)], value: [agency] }
      - { says: [(Notable Major Significant) Activities/Events (Notes Actions Description Details Log Summary),
                 Actions (Taken), Narrative], column: entries, value: [activity] }
      - { says: [Home Base, (Home) Agency (Unit)], column: members, value: [agency] }
      - { says: [(ICS) Position], column: members, value: [position] }
  "215":
    boxes:
      - { says: [Division/Group (Other Location Area), Assignment, Location], column: &rows items|group assignment, value: [assignment] }
      - { says: [Work (Assignments Special Instructions), Tasks], column: *rows, value: [work, instructions], join: "\n" }
      - { says: [Overhead (Positions)], column: *rows, value: [overhead] }
      - { says: [(Special) Equipment (Supplies)], column: *rows, value: [equipment] }
      - { says: [(Requested) Arrival Time, Reporting Time], column: *rows, value: [report_time] }
  "215a":
    titles: [Safety Analysis, Hazard Risk Analysis]
    preparer: signers.safety
    boxes:
      - { says: [Division/Group (Other Location Area), (Incident Work Affected Section Branch Unit) Location/Area], column: hazards, value: [area] }
      - { says: [(Identified Actual) Hazards/Risks (Description)], column: hazards, value: [hazard] }
      - { says: [Reviewed by Operations (Section Chief)], value: [signers.operations.name] }
      - { says: [(Risk Hazard) Mitigations/Controls (Measures Actions)], column: hazards, value: [mitigation] }
  "218":
    titles: [Support Vehicle Inventory]
    preparer: signers.ground_support
    boxes:
      - { says: [Type/Kind, Classification], column: items, value: [classification] }
      - { says: [Unit/Rig Number (Identifier)], column: items, value: [name] }
      - { says: [Assigned To], column: items, value: [assignment] }
      - { says: [Make (Model)], column: items, value: [manufacturer] }
      - { says: [Capacity/Size], column: items, value: [capacity] }
      - { says: [Identifier (Number), (Vehicle) License/Plate (Rig Identifier Number)], column: items, value: [vehicle_id] }
      - { says: [(Current) Location], column: items, value: [base] }
      - { says: [(Incident) Assignment], column: items, value: [assignment, base|unlike assignment, status], join: "\n" }
      - { says: [Operator/Driver (Name)], column: items, value: [leader, contact], join: "\n" }
      - { says: [(Incident) Release, Released], column: items, value: [released] }
  "220":
    preparer: signers.air
    boxes:
      - { says: [Initial Attack], value: [air_operations.new_incident] }
      - { says: [TFR (NOTAM Number), (TFR) NOTAM (Number)], value: [air_operations.tfr.number] }
      - { says: [(TFR NM) Altitude (MSL), Ceiling], value: [air_operations.tfr.altitude] }
      - { says: [Air/Air Rotary (Wing Flight Following) > AM], value: [air.frequencies.rotary_wing.am] }
      - { says: [Air/Air Rotary (Wing Flight Following) > FM], value: [air.frequencies.rotary_wing.fm] }
      - { says: [Deck > AM], value: [air.frequencies.deck.am] }
      - { says: [Deck > FM], value: [air.frequencies.deck.fm] }
  "221":
    titles: [Demobilization Checkout]
    boxes:
      - { says: [Unit/Personnel Released, Resource (Name) Released, Resource Name (Identifier)], value: [name] }
      - { says: [Transportation Type (Number), Method/Mode of Travel, Method/Mode of Transportation], value: [demob.travel] }
      - { says: [(Resource) Order/Request Number], value: [order] }
      - { says: [(Final Travel) Destination], value: [demob.destination] }
      - { says: [Cell Phone (Number While Traveling), Contact (Information) While Traveling], value: [demob.contact] }
      - { says: [ETD], value: [demob.etd] }
      - { says: [ETA], value: [demob.eta] }
      - { says: [Home Unit/Base], value: [home_unit] }
      - { says: [Last Work Day, LWD], value: [last_work_day] }
      - { says: [Notified > Name], value: [demob.notified] }
      - { says: [Notified > HQ], check: demob.notified|is HQ }
      - { says: [Notified > Agency], check: demob.notified|is Agency }
      - { says: [Notified > Region], check: demob.notified|is Region }
      - { says: [Notified > Area], check: demob.notified|is Area }
      - { says: [Notified > Dispatch], check: demob.notified|is Dispatch }
      - { says: [Manifest (Completed Yes)], check: demob.manifest }
      - { says: [Manifest (Completed) > No], check: demob.manifest|is no }
      - { says: [Supply Unit (Leader)], check: sign_offs.all|is Supply Unit }
      - { says: [Communications Unit (Leader)], check: sign_offs.all|is Communications Unit }
      - { says: [Facilities Unit (Leader)], check: sign_offs.all|is Facilities Unit }
      - { says: [Ground Support (Unit Leader)], check: sign_offs.all|is Ground Support Unit }
      - { says: [Security (Unit Manager)], check: sign_offs.all|is Security Manager }
      - { says: [Time Unit (Leader)], check: sign_offs.all|is Time Unit }
      - { says: [Documentation (Unit Leader)], check: sign_offs.all|is Documentation Leader }
      - { says: [Demobilization (Unit Leader)], check: sign_offs.all|is Demobilization Leader }
  "225":
    titles: [Incident Personnel Performance Rating]
    each: people|where name
    preparer: ""
    boxes:
      - { says: [Name (of Person Rated)], value: [name] }
      - { says: [Home Unit/Agency (Name and Address)], value: [home_unit|or agency] }
      - { says: [(Incident Fire) Position (Held on)], value: [position] }
      - { says: [Dates of Assignment > From], value: [checked_in] }
      - { says: [Dates of Assignment > To], value: [released] }
  "230": { titles: [Meeting Schedule], preparer: signers.situation }
