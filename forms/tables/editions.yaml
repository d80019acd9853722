# What other editions of a form print, beyond our own templates' captions, the headers of headers.yaml and
# lists.yaml, and the titles of positions.yaml. It is by meaning, and names no agency, field or place.
#
# Case, order, plurals, punctuation and block numbers do not count. A field is matched only if every word of its
# caption is accounted for; what the edition prints in parentheses need not be.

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
    demobilization: demobilization }

phrases: { talk group: talkgroup, i d: identifier, e mail: email, call sign: callsign, e t a: eta }

# Words that say nothing.
fillers: [and, or, of, the, a, an, at, for, if, s, print, printed, please, this, mm, dd, yy, yyyy, hhmm, optional]

# Words that mean something only after another caption, and those that do only within their block.
parts: [name, position, date, time, from, to, "yes", "no", chief, deputy, director, signature, contact, number]
vague: [location, other, level, base, remark]

# Beside one of these, a bare name or date is that person's.
acts: [by, prepared, approved, approval, reply, replied, received, reviewed, submitted, sent, signed, relayed]

# What opens a form's number or a page's.
furniture: [ics, hics, iap, page, form, rev, nfes]

# A box has the captions that it `says`, with > between a heading and what is under it and with parentheses around
# words that may be left out. Its `value` or `check` is as in a template. It may be a `column` of a list, or have
# a row or a line for `each` item. Date and time are implied for a moment. `place` is its position, from 0, among
# so many boxes with one caption.
common:
  - { says: [Incident (Event) Name, Event Name, Name of Incident, Incident (Mission) Name], value: [incident.name] }
  - { says: [Incident Number, Incident Identifier], value: [incident.number] }
  - { says: [Incident Name/Number], value: [incident.name, incident.number], join: " / " }
  - { says: [Incident Location], value: [incident.location] }
  - says: ["(Operational) Period > From", "(Operational) Period > Start", "(Operational) Period > Begin", (Operational) From]
    value: [period.from]
  - { says: ["(Operational) Period > To", "(Operational) Period > End", (Operational) To], value: [period.to] }
  - says: ["Operational Period (Date/Time)", "Operational Period From/To (Date/Time)"]
    value: [period.from, "to {period.to}"]
  - { says: [Operational Period Number], value: [period.number] }
  - { says: [Prepared by (Name)], value: [$preparer.name] }
  - { says: [Prepared by > (ICS) Position], value: [$preparer.position] }
  - { says: [Prepared by Name and Position], value: [$preparer.name, $preparer.position], join: ", " }
  - { says: [Prepared (by), Date/Time], value: [$preparer.at] }
  - { says: [Page], value: [page.number] }
  - { says: [Page], place: [1, 2], value: [page.count] }

# By number. `preparer` is whom the common boxes name, and `each` makes the copies of a form that we do not print.
forms:
  "201":
    boxes:
      - { says: [Incident Start, Incident Initiated, Initiated, Date/Time of Incident], value: [incident.started] }
      - says: [Situation Summary (and Health and Safety Briefing), Current Situation, Summary of Incident]
        value: [briefing.situation]
      - { says: [(Initial Response Incident Current Planned) Objectives], each: [objectives], value: [item] }
      - { says: [Initial Response Objectives Current Actions Planned Actions], each: [objectives], value: [item] }
      - says: [Summary of Current Actions, Current (and Planned) Actions (Strategies and Tactics)]
        each: [briefing.actions]
        value: [time|short, action]
      - { says: [(Incident) Commander, Unified Command], each: [chart.commanders], value: [name, "({agency})"] }
      - says: [Current (Incident) Organization]
        each: &everyone [chart.commanders, chart.staff, chart.liaison, chart.safety, chart.information, chart.operations,
                         chart.planning, chart.logistics, chart.finance, chart.sections]
        beneath: reports
        value: [position, name]
        join: ": "
      - { says: [Resources Ordered], column: resources, beneath: parts, value: [st_tf, category, kind, "Type {type}", position] }
      - { says: [On Scene (X), Arrived (on Scene)], column: resources, beneath: parts, check: arrived }
      - says: [(Notes) Location/Assignment (Status), Notes]
        column: resources
        beneath: parts
        value: [assignment, "at {location|unlike assignment}", status, remarks]
        join: "; "
  "202":
    boxes:
      - says: [(Overall Incident) Objectives, (General) Control Objectives (for the Incident), Objectives for (Specified) Operational Period]
        each: [objectives]
        value: [item]
      - { says: [(Operational Period) Command Emphasis], value: [plan.emphasis] }
      - { says: [(General) Situational Awareness], value: [plan.awareness] }
      - { says: [Weather (Forecast for Operational Period)], value: [plan.weather] }
      - { says: [(General) Safety Message], value: [safety.message] }
      - { says: &safety_plan [(Approved) Site Safety Plan Location], value: [plan.site_safety_plan.location] }
      - { says: [Approved by (Incident Commander Name)], value: [plan.approved_by|or chart.commanders|pick name] }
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
      - { says: [Representative (Name)], column: staffing.representatives, value: [name] }
  "204":
    titles: [Division Assignment List]
    boxes:
      - { says: [Division/Group (Staging Area)], value: [name] }
      - { says: [Operations (Section) Chief], value: [chief.name, chief.contact], join: ", " }
      - { says: [Control Operations (Work Assignments), (Work) Assignments, Tactical Assignment], value: [work] }
      - { says: [Special Instructions (Safety Message for Division/Group)], value: [instructions] }
      - says: [Strike Team/Task Force/Resource (Identifier Designator)]
        column: resources
        beneath: parts
        value: [identifier]
      - says: [Reporting (Location Information Special Equipment Supplies Instructions Notes Remarks)]
        column: resources
        beneath: parts
        value: [notes]
      - { says: [Function], column: channels, value: [function] }
      - { says: [Channel (Name), Name], column: channels, value: [name] }
      - { says: [(Radio) Frequency (System Channel Tone)], column: channels, value: [tuning] }
  "205":
    titles: [Radio Communications Plan, Communications Plan]
    preparer: signers.communications
    boxes:
      - { says: [Channel], column: communications.channels, value: [name, "(Ch {channel})"] }
      - says: [Frequency (Tone)]
        column: communications.channels
        value: ["RX {rx} {rx_tone}", "TX {tx} {tx_tone}"]
        join: "\n"
      - { says: [Mode A D M], column: communications.channels, value: [mode] }
  "205a":
    boxes:
      - { says: [Assignment], column: directory.people, value: [position] }
      - { says: [Methods of Contact, Phone], column: directory.people, value: [contact] }
  "206":
    preparer: signers.medical
    boxes:
      - { says: [(Special) Medical Emergency Procedures, Emergency Procedures], value: [medical.procedures] }
      - { says: [Reviewed by (Safety Officer Name)], value: [signers.medical_approval.name] }
      - { says: [Reviewed (by), Approved (by)], value: [signers.medical_approval.at] }
      - { says: [Paramedics (on Site Yes)], column: medical.aid_stations, check: paramedics|is yes }
      - { says: [Paramedics (on Site) > No], column: medical.aid_stations, check: paramedics|is no }
      - { says: [Contact (Frequency)], column: medical.aid_stations, value: [contact] }
      - { says: [Contact (Frequency)], column: medical.ambulances, value: [contact] }
      - { says: [Contact (Frequency)], column: medical.hospitals, value: [contact] }
      - { says: [(Level of Service) ALS], column: medical.ambulances, check: "level|is ALS, ALS/BLS, BLS/ALS, both" }
      - { says: [(Level of Service) BLS], column: medical.ambulances, check: "level|is BLS, ALS/BLS, BLS/ALS, both" }
      - { says: [Address], column: medical.hospitals, value: [address, coordinates], join: "\n" }
  "207":
    titles: [Organization Chart]
    boxes:
      - { says: [Incident Commander, Unified Command], each: [wall_chart.commanders], value: [name, "({agency})"] }
      - { says: [(Incident) Organization Chart], each: *everyone, beneath: reports, value: [position, name], join: ": " }
      - says: [Branch/Division/Group]
        each: [positions.operations.reports]
        value: [position, name]
        join: ": "
  "208":
    titles: [Safety Message]
    preparer: signers.safety
    boxes:
      - { says: [(Expanded General) Safety Message (Plan)], value: [safety.message] }
      - { says: *safety_plan, value: [plan.site_safety_plan.location] }
  "209":
    titles: [Incident Status Summary]
    boxes:
      - { says: [Incident Start], value: [incident.started] }
      - says: [Incident Commander (Agency or Organization)]
        each: [chart.commanders]
        value: [name, "({agency})"]
      - { says: [(For) Time Period > From], value: [period.from] }
      - { says: [(For) Time Period > To], value: [period.to] }
      - { says: [Short Location or Area Description], value: [incident.location] }
  "211":
    titles: [Check-In List, Incident Check-In]
    boxes:
      - { says: [Start, Check-In Start], value: [check_in.started] }
      - { says: [P/T, Province (Territory State)], column: resources, beneath: parts, value: [state] }
      - { says: [LDW], column: resources, beneath: parts, value: [last_work_day] }
      - { says: [Sent to Resources (Unit), Sent to RESTAT (Time Initials)], column: resources, beneath: parts, value: [sent_to_resources] }
      - { says: [Resource Name or Identifier Number, Name/Identifier Number], column: resources, beneath: parts, value: [name] }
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
      - { says: [Message (Text Body)], value: [message] }
      - { says: [(Subject) Date/Time, Message > Date/Time], value: [at] }
      - { says: [Reply > Date/Time], value: [replied_at] }
      - { says: [Approved by Name and Position], value: [approved_by.name, approved_by.position], join: ", " }
      - { says: [Replied by Name and Position], value: [replied_by.name, replied_by.position], join: ", " }
  "213rr": { preparer: "" }
  "214":
    titles: [Unit Log]
    preparer: ""
    boxes:
      - { says: [Unit Name (Designators), Resource Name], value: [name, "({order})"] }
      - { says: [Unit Leader (Name and ICS Position), Prepared by Name and Position], value: [leader, position], join: ", " }
      - { says: [Home Base, Home Agency (Unit)], value: [agency] }
      - { says: [Home Base, (Home) Agency (Unit)], column: members, value: [agency] }
      - { says: [(ICS) Position], column: members, value: [position] }
  "215a": { preparer: signers.safety }
  "218": { preparer: signers.ground_support }
  "220": { preparer: signers.air }
  "221":
    titles: [Demobilization Checkout]
    boxes:
      - { says: [Unit/Personnel Released, Resource Released], value: [name] }
      - { says: [Transportation Type (Number), Method of Travel], value: [demob.travel] }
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
      - { says: [Name], value: [name] }
      - { says: [Home Unit (Name and Address)], value: [home_unit|or agency] }
      - { says: [Position Held on Incident], value: [position] }
      - { says: [Dates of Assignment > From], value: [checked_in] }
      - { says: [Dates of Assignment > To], value: [released] }
  "230": { preparer: signers.situation }
