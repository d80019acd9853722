//! The keys of a resource, which are also a roster's column names.

use super::{Field, Shape, field, flag, record, text, texts, time};

pub const RESOURCE: &[Field] = &[
    text("order", "Order request number"),
    text("name", "Name or identifier"),
    text("state", "Home state"),
    text("agency", "Agency name or designator"),
    text("category", "Resource category, such as Fire"),
    text("kind", "Resource kind or item code, which decides the card"),
    text("type", "Resource type, such as 3"),
    text("position", "A person's ICS position"),
    text("card", "The T-card, where the kind should not decide: 219-3, engine or rose"),
    text("st_tf", "ST for a strike team, TF for a task force"),
    text("part_of", "The order number or name of the resource that this one belongs to"),
    texts("members", "Further names to list on the card"),
    text("leader", "Leader, operator or pilot"),
    text("personnel", "Number of people, leaders included"),
    text("contact", "Phone or radio contact on the incident"),
    text("home_unit", "Home unit or base"),
    text("qualifications", "Other ICS qualifications"),
    text("remarks", "Remarks"),
    text("assignment", "The assignment now"),
    text("initial_assignment", "The assignment at dispatch"),
    text("shift", "day or night"),
    time("ordered", "When it was ordered"),
    text("departure_point", "Where it left from"),
    time("departed", "When it left"),
    time("eta", "When it is expected"),
    text("travel", "How it came: AOV, POV, Bus, Air or any other way"),
    time("checked_in", "When it checked in"),
    text("check_in_location", "Where it checked in"),
    text("sent_to_resources", "When and by whom its data went to the Resources Unit"),
    time("last_work_day", "The last day it may work"),
    text("manifest", "yes, no or the manifest's number"),
    text("weight", "Total weight"),
    text("transport_needs", "Transport needed at the incident: Vehicle, Bus, Air or any other"),
    text("destination", "Where an aircraft is to report"),
    text("manufacturer", "An aircraft's manufacturer"),
    text("status", "The status now"),
    text("location", "The location now"),
    field("history", Shape::List(&Shape::Record(STATUS_ENTRY)), "Status changes, oldest first"),
    record("demob", DEMOB, "Its release (ICS 221)"),
    field("extra", Shape::Free, "Your own data and a roster's unused columns, for your templates"),
];

/// The five that a card has boxes for, and then those of coming and going.
pub const STATUSES: [&str; 9] = [
    "assigned",
    "available",
    "o/s rest",
    "o/s mech",
    "o/s pers",
    "ordered",
    "checked in",
    "pending release",
    "released",
];

pub const STATUS_ENTRY: &[Field] = &[
    time("at", "When the status changed"),
    text("location", "Location on the incident"),
    text("status", "assigned, available, o/s rest, o/s mech or o/s pers"),
    time("etr", "Estimated time of return to service"),
    text("note", "A note"),
];

/// A row of `status_log`, which ends up in its resource's `history`.
pub const LOG_ENTRY: &[Field] = &[
    text("resource", "The order number or name of the resource"),
    STATUS_ENTRY[0],
    STATUS_ENTRY[1],
    STATUS_ENTRY[2],
    STATUS_ENTRY[3],
    STATUS_ENTRY[4],
];

const DEMOB: &[Field] = &[
    time("planned", "Planned release"),
    time("released", "Actual release"),
    text("destination", "Where it is going"),
    time("etd", "Estimated time of departure"),
    time("eta", "Estimated time of arrival"),
    text("travel", "Travel method"),
    text("departure_point", "Where it leaves from"),
    text("reservation", "Reservation, flight or train number"),
    text("team", "IMT or IMG, for a member of an incident management team or group"),
    text("manifest", "yes, no or the manifest's number"),
    flag("overnight", "Whether it needs a room overnight"),
    text("contact", "Contact while traveling"),
    text("notified", "The area, agency or region notified"),
    text("transport_needs", "Transport needed to leave"),
    time("transport_ordered", "When that transport was ordered"),
    time("transport_confirmed", "When that transport was confirmed"),
    text("remarks", "Remarks on the release"),
    texts("sign_offs", "The units it must clear, in place of the incident's list"),
    record("reassignment", REASSIGNMENT, "The incident that it goes on to"),
];

const REASSIGNMENT: &[Field] = &[
    text("incident", "That incident's name"),
    text("number", "Its number"),
    text("location", "Its city and state"),
    text("order", "The new order request number"),
];
