# What block 6 of the ICS 202 has a box for, and other ways of writing each.
# Anything else is listed as typed, under Other Attachments.
ICS 203: ["203", Organization Assignment List]
ICS 204: ["204", Assignment List, Assignment Lists]
ICS 205: ["205", Incident Radio Communications Plan, Radio Plan, Communications Plan]
ICS 205A: [205A, Communications List]
ICS 206: ["206", Medical Plan]
ICS 207: ["207", Incident Organization Chart, Organization Chart]
ICS 208: ["208", Safety Message/Plan, Safety Message]
Map/Chart: [Map, Maps, Chart, Charts]
Weather Forecast/Tides/Currents: [Weather, Weather Forecast, Forecast, Tides, Currents]
