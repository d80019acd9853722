# What the rows of each list are for. A row that lacks it is a warning, unless a dash stands there.
#
#   row         what a message calls one
#   preprinted  the keys of a line that is written ahead; several lines with only these are a note
#   needs       each with
#     what        what a message calls it
#     keys        any one of these supplies it; a column is offered for the first
#     optional    a row may lack it, but not every row while a column that seems to hold it is unused
#     beside      a key without which it is optional
#     unless      words in the row's other keys that make it optional
#     headers     how words start in the header of an unused column that might hold it
#     cells       what that column's cells look like: name, prose, frequency, phone, address or time
#     help        the remedy, where the usual one does not do

# A resource with no name, and a status change with no resource, are reported when the roster is linked.
resources:
  row: resource
  needs:
    - { what: name, keys: [name], optional: true, cells: name, headers: [name, who, nom, rig, volunteer, responder] }
status_log:
  row: status change
  needs: [&status { what: status, keys: [status, location, note], headers: [stat, condition, avail] }]
history: { row: status change, needs: [*status] }
visits:
  row: visit
  needs: [{ what: time in or out, keys: [in, out], help: "give it `in`, such as 2026-04-14 0700" }]
by_period:
  row: entry of `by_period`
  needs: [{ what: period, keys: [period], help: "give it `period`, such as 2" }]

# A period's own faults are reported when one is chosen, and an approval with no name is the commander's.
periods: { row: period, needs: [] }
approved_by: { row: approval, needs: [] }

organization:
  row: post
  preprinted: [position, reports_to, assignment, shift]
  needs:
    - what: name
      keys: [name]
      cells: name
      headers: [name, who, person, holder, assigned, filled, staff, incumbent]
      help: give it `name`, or a dash there if the post is vacant
    - { what: position, keys: [position, assignment], cells: name, headers: [pos, role, job, title, function, duty] }

assignments:
  row: assignment
  needs:
    - { what: name, keys: [name], cells: name, headers: [name, div, group, team, area, sector, unit] }
    - { what: work, keys: [work], optional: true, cells: prose, headers: [work, task, mission, tactic, descr, dut] }

channels:
  row: channel
  preprinted: [zone, channel]
  needs:
    - what: frequency
      keys: [rx, tx]
      cells: frequency
      headers: [freq, mhz, rx, receive, output, downlink]
      help: give it `rx`, or a dash there if it is a talkgroup
      unless:
        name: &trunked
          [talkgroup, talkgroups, talk, tg, tgid, trunk, trunked, trunking, trs, phone, cell, satellite, sat, zello,
           ptt, teams, zoom, winlink, echolink, allstar]
        zone: *trunked
        function: *trunked
        remarks: *trunked
        mode: [d, digital, p, dmr, nxdn, tetra, tg, talkgroup, trunk, trunked]
    - { what: receive frequency, keys: [rx], beside: tx, help: "give it `rx`, or a dash there if it only transmits" }
    - { what: name, keys: [name], optional: true, cells: name, headers: [name, label, alias, alpha, talkgroup] }

aid_stations:
  row: aid station
  needs:
    - { what: name, keys: [name], cells: name, headers: [name, station, aid, site, post] }
    - &location { what: location, keys: [location], optional: true, cells: address, headers: [loc, where, addr, base] }
    - &contact { what: contact, keys: [contact], optional: true, cells: phone, headers: [phone, tel, contact, call] }
ambulances:
  row: ambulance
  needs:
    - { what: name, keys: [name], cells: name, headers: [name, ambul, service, provider, company, agency, unit] }
    - *location
    - *contact
hospitals:
  row: hospital
  needs:
    - { what: name, keys: [name], cells: name, headers: [name, hosp, facility, clinic, center] }
    - { what: address, keys: [address, coordinates], optional: true, cells: address, headers: [addr, street, loc, where] }
    - *contact

actions:
  row: line of the briefing
  preprinted: [time]
  needs:
    - { what: action, keys: [action], cells: prose, headers: &event [act, what, event, descr, detail, entry, note, task] }
    - { what: time, keys: [time], optional: true, cells: time, headers: &when [time, when, hour, clock] }
activity_log:
  row: log entry
  needs:
    - { what: activity, keys: [activity], cells: prose, headers: *event }
    - { what: time, keys: [at], optional: true, cells: time, headers: *when }
messages:
  row: message
  needs: [{ what: text, keys: [message, reply], cells: prose, headers: [mess, msg, text, body, content, detail] }]

requirements:
  row: requirement
  preprinted: [assignment, shift]
  needs:
    - { what: assignment, keys: [assignment], cells: name, headers: [div, group, assign, area, where] }
    - { what: kind, keys: [kind], cells: name, headers: [kind, resource, item, what] }
    - { what: number, keys: [required], headers: [req, need, quant, qty, count, how] }
requests:
  row: request
  preprinted: [number]
  needs:
    - what: kind or description
      keys: [kind, description]
      cells: name
      headers: [kind, item, descr, resource, what]
      help: say what is wanted; a request with nothing to order is not printed
hazards:
  row: hazard
  preprinted: [area]
  needs:
    - { what: description, keys: [hazard], cells: prose, headers: [haz, risk, danger, threat, concern] }
    - { what: mitigation, keys: [mitigation], optional: true, cells: prose, headers: [mitig, control, precaution, action] }
missions:
  row: mission
  needs: [{ what: function, keys: [function, details, aircraft], cells: prose, headers: [mission, task, function, what] }]
meetings:
  row: meeting
  preprinted: [at]
  needs:
    - { what: name, keys: [name, purpose], cells: name, headers: [meet, name, event, what] }
    - { what: time, keys: [at], optional: true, cells: time, headers: *when }

responsibilities:
  row: responsibility
  needs:
    - { what: position, keys: [position], cells: name, headers: [pos, role, who, title] }
    - { what: duties, keys: [duties], cells: prose, headers: [dut, task, respons, what] }
directory:
  row: listing
  needs:
    - { what: name, keys: [name, position, agency], cells: name, headers: [name, who, office] }
    - &number { what: phone or radio contact, keys: [contact], cells: phone, headers: [phone, tel, contact, call] }
dispatch: &office
  row: contact
  needs: [{ what: name, keys: [name], cells: name, headers: [name, who, office, center] }, *number]
logistics: *office
kits:
  row: kit
  needs: [{ what: name, keys: [name], cells: name, headers: [name, kit, item] }]
mileage:
  row: trip
  preprinted: [date, vehicle]
  needs:
    - { what: route or odometer reading, keys: [odometer_start, odometer_end, from, to], headers: [odo, mile, start] }
expenses:
  row: expense
  preprinted: [date]
  needs: [{ what: amount, keys: [amount], headers: [amount, amt, cost, total, price, paid, usd] }]
