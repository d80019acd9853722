//! The keys that feed the Incident Action Plan's forms.

use super::{Field, Shape, field, flag, record, text, texts, time};

pub const ORGANIZATION: Field =
    field("organization", Shape::List(&Shape::Record(POST)), "Who holds which position");
pub const ASSIGNMENTS: Field =
    field("assignments", Shape::List(&Shape::Record(ASSIGNMENT)), "Work assignments (ICS 204)");
pub const COMMUNICATIONS: Field =
    record("communications", RADIO_PLAN, "The radio plan (ICS 205 and 205A)");
pub const MEDICAL: Field = record("medical", MEDICAL_PLAN, "The medical plan (ICS 206)");
pub const SAFETY: Field = record("safety", SAFETY_MESSAGE, "The safety message (ICS 208)");
pub const MESSAGES: Field =
    field("messages", Shape::List(&Shape::Record(MESSAGE)), "General messages (ICS 213)");
pub const ACTIVITY_LOG: Field =
    field("activity_log", Shape::List(&Shape::Record(ACTIVITY)), "Notable activities (ICS 214)");

const POST: &[Field] = &[
    text("position", "ICS position, by title or mnemonic"),
    text("name", "Who holds it"),
    text("agency", "Their agency, where the roster does not give it"),
    text("contact", "Phone or radio contact, where the roster does not give it"),
    text("reports_to", "Their superior's position or name, where it is not the standard one"),
    text("assignment", "The branch, division, group or staging area, where the position omits it"),
    text("shift", "day or night, where two people share the position"),
];

const ASSIGNMENT: &[Field] = &[
    text("name", "The division, group or staging area, as the roster's assignment names it"),
    text("branch", "Its branch, where the organization does not show it"),
    text("shift", "day or night, where this applies to one shift only"),
    text("work", "The work assignment"),
    text("instructions", "Special instructions"),
    text("report_to", "Where and when its resources report"),
    texts("channels", "Further channels of the radio plan, by name, or any other contact"),
];

const RADIO_PLAN: &[Field] = &[
    field("channels", Shape::List(&Shape::Record(CHANNEL)), "Radio channels and talkgroups"),
    text("instructions", "Special instructions"),
    flag("sensitive", "Whether the 205A is marked not for release; by default, if it has phones"),
    record("prepared_by", SIGNER, "Who prepared it, if not the Communications Unit Leader"),
];

const CHANNEL: &[Field] = &[
    text("zone", "Zone or group"),
    text("channel", "Channel number"),
    text("function", "Command, Tactical, Ground-to-Air, Air-to-Air, Support or Dispatch"),
    text("name", "Channel name or trunked talkgroup"),
    text("assignment", "Who uses it: branches, divisions, groups or sections, or All"),
    text("rx", "Receive frequency, with N or W"),
    text("rx_tone", "Receive tone or NAC"),
    text("tx", "Transmit frequency, with N or W"),
    text("tx_tone", "Transmit tone or NAC"),
    text("mode", "A for analog, D for digital or M for mixed"),
    text("remarks", "Remarks"),
];

const MEDICAL_PLAN: &[Field] = &[
    field("aid_stations", Shape::List(&Shape::Record(AID_STATION)), "Medical aid stations"),
    field("ambulances", Shape::List(&Shape::Record(AMBULANCE)), "Air and ground ambulances"),
    field("hospitals", Shape::List(&Shape::Record(HOSPITAL)), "Hospitals"),
    text("procedures", "Special medical emergency procedures"),
    flag("aviation", "Whether aircraft are used for rescue"),
    record("prepared_by", SIGNER, "Who prepared it, if not the Medical Unit Leader"),
    record("approved_by", SIGNER, "Who approved it, if not the Safety Officer, and when"),
];

const AID_STATION: &[Field] = &[
    text("name", "Name"),
    text("location", "Location"),
    text("contact", "Phone numbers or frequency"),
    flag("paramedics", "Whether paramedics are on site"),
];

const AMBULANCE: &[Field] = &[
    text("name", "The ambulance service"),
    text("mode", "air or ground"),
    text("location", "Location"),
    text("contact", "Phone numbers or frequency"),
    text("level", "Level of service: ALS, BLS or both"),
];

const HOSPITAL: &[Field] = &[
    text("name", "Name"),
    text("address", "Street address"),
    text("coordinates", "The helipad's latitude and longitude"),
    text("contact", "Phone numbers or frequency"),
    text("air", "Travel time by air"),
    text("ground", "Travel time by ground"),
    flag("trauma_center", "Whether it is a trauma center; a level implies that it is"),
    text("trauma_level", "The trauma center's level"),
    flag("burn_center", "Whether it has a burn center"),
    flag("helipad", "Whether it has a helipad"),
];

const SAFETY_MESSAGE: &[Field] = &[
    text("message", "The safety message or plan"),
    record("prepared_by", SIGNER, "Who prepared it, if not the Safety Officer"),
];

const MESSAGE: &[Field] = &[
    text("to", "The addressee; a name or position of the organization gains the other"),
    text("from", "The sender, likewise"),
    text("subject", "Subject"),
    time("at", "When it was written"),
    text("message", "The message"),
    text("approved_by", "Who approved it, by name or position"),
    text("reply", "The reply"),
    text("replied_by", "Who replied, by name or position"),
    time("replied_at", "When they replied"),
];

const ACTIVITY: &[Field] = &[
    text("resource", "Whose log: a resource's order number or name, or a position or its holder"),
    time("at", "When"),
    text("activity", "What happened"),
];

const SIGNER: &[Field] =
    &[text("name", "Name"), text("position", "ICS position or title"), time("at", "When")];
