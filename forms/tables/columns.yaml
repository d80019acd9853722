# What decides a column beyond its own header, which headers.yaml explains.

# Programs whose exports hold more than people typed. The first whose signs are all there applies.
#
#   signs  headers that tell its exports from other tables
#   own    its own columns, each with the header that it is read as, or "" for none
#   login  the same for those that follow one of its own and say who was logged in or invited
#   names  the column that holds the names if no other does
exporters:
  - program: Microsoft Forms
    signs: [Start time, Completion time]
    own: { ID: "", Start time: "", Completion time: Timestamp, Last modified time: "" }
    login: { Email: Email, Name: Name }
  - program: SurveyMonkey
    signs: [Respondent ID, Start Date]
    own: { Respondent ID: "", Collector ID: "", Start Date: Timestamp, End Date: "", IP Address: "" }
    login: { Email Address: Email, First Name: First Name, Last Name: Last Name }
  - program: Qualtrics
    signs: [Response ID, Start Date]
    own: { Start Date: "", End Date: "", Status: "", Response Type: "", Recorded Date: Timestamp, Response ID: "" }
    login: { Recipient Last Name: Last Name, Recipient First Name: First Name, Recipient Email: Email }
  - program: Jotform
    signs: [Submission Date]
    own: { Submission Date: Timestamp, Flow Status: "" }
  - program: Google Forms
    signs: [Timestamp]
    own: { Timestamp: Timestamp }
    login: { Email Address: Email, Username: Email }
  # The times of these two are in UTC, and would be hours out as check-ins.
  - program: KoboToolbox
    signs: [_uuid]
    own: { start: "", end: "", _id: "", _status: "", _notes: "", _submission_time: "" }
  - program: ArcGIS Survey123
    signs: [GlobalID]
    own: { CreationDate: "", Creator: "", EditDate: "", Editor: "" }
  - program: SharePoint
    signs: [Item Type, Path]
    own: { Item Type: "", Path: "" }
    names: Title
  - program: Outlook
    signs: [E-mail Display Name]
    own: { Title: "", Company: Organization, Location: "" }

# In an export, a question or its group that has only these words is about the responder.
own_groups:
  [about, contact, details, enter, full, group, in, info, information, member, name, personal, please, provide,
   responder, sign, check, checkin, volunteer, you, your, attendee, employee, participant, person, searcher]

# A sign-in sheet's headers, without their spaces.
visits:
  # Words that only say which visit a column is for, as numbers and days do.
  ordinals: [1st, 2nd, 3rd, 4th, first, second, third, fourth, again, back, am, pm, shift, visit, morning, afternoon]
  # Times in and out, if they stand side by side on a timesheet.
  starts: [start, starttime, timestarted, started, begin, begintime, from]
  ends: [end, endtime, timeended, ended, stop, stoptime, finish, finishtime, finished, to, departed, departure,
         departuretime, timedeparted, depart, left, timeleft]
  break_starts: [lunchout, lunchstart, outforlunch, breakout, breakstart, mealout, mealstart]
  break_ends: [lunchin, lunchend, backfromlunch, breakin, breakend, mealin, mealend]
  timesheets: [hours, totalhours, hoursworked, hrs, totalhrs, signature, volunteersignature, initials]

# A next of kin's header takes with it the run of bare details that it stands in.
kin:
  # Anywhere in a header.
  phrases:
    [emergency contact, emergencycontact, emergency name, emergency phone, emergency number, emerg contact,
     of kin, of emergency, an emergency, to notify]
  # Among details alone.
  people: [kin, nok, ice, ec, spouse, parent, guardian, relative, physician, doctor]
  # Likewise, and these follow the name.
  ties: [relationship, relation]
  numbers: [phone, telephone, tel, ph, cell, mobile, number, "no"]
  details:
    [name, first, last, full, surname, contact, person, s, info, information, email, e, mail, home, work, day,
     daytime, evening, primary, secondary, alternate, alt, other, address, street, line, city, state, zip, postal,
     code, country, to, or, and, their, required, optional]
  # A contact with one of these is the responder's, wherever it stands.
  own: [your, my, own, volunteer, responder, member, leader, incident, radio, frequency, pager]

# A column of these is no position, though it is headed Title.
honorifics: [mr, mrs, ms, miss, mx, dr, rev, prof]

# Where a surer column has the name, one whose header holds these letters adds to the contact.
call_signs: [callsign]

# Headers that, beside the names, say what somebody belongs to without saying in which way. In letters only.
teams: [team, teamname, teamnumber, teamno, crew, crewname, squad, unit, unitname, group]

# The words around a period's number.
periods: [op, ops, oper, operational, operation, operations, period, pd, opperiod, operationalperiod]

# Headers of a first column that only counts the rows, in letters only.
numberings: ["", "no", num, number, id, line, row, item, sn, seq]

# What an unfilled row shows beside zeros and N/A, or asks of whoever fills it, in letters and digits only.
# A date of 0 shows as one in 1899 or 1900.
placeholders:
  ["false", select, selectone, choose, chooseanitem, 1200am, 120000am, "101900", "01001900",
   "19000100", "18991230", "18991231", "12301899", printclearly, pleaseprint, pleaseprintclearly,
   printlegibly, pleaseprintlegibly, printname, printfullname, lastfirst, firstlast]

# A roster's row shows how to fill it in if one of its cells is only a mark, or if its name has one of these starts.
example_marks: [example, e.g.]
example_starts: ["e.g. ", "e.g., ", "example:", "example -", "(example)"]
