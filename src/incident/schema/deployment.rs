//! The keys that feed demobilization and mutual-aid paperwork.

use super::file::APPROVAL;
use super::{Field, Shape, field, record, text, texts, time};

pub const DEMOBILIZATION: &[Field] = &[
    texts("sign_offs", "The units that every resource must clear (ICS 221)"),
    texts("general", "The plan's general information, a point to an item"),
    field("responsibilities", Shape::List(&Shape::Record(RESPONSIBILITY)), "Who does what"),
    texts("priorities", "Release priorities, first to go first"),
    texts("procedures", "Release procedures, in order"),
    texts("travel", "Travel information, a point to an item"),
    field("directory", Shape::List(&Shape::Record(LISTING)), "Contacts beyond the organization"),
    field("approved_by", Shape::List(&Shape::Record(APPROVAL)), "The commanders who approve"),
];

const RESPONSIBILITY: &[Field] =
    &[text("position", "ICS position or title"), texts("duties", "What its holder must do")];

const LISTING: &[Field] = &[
    text("position", "Position or office"),
    text("name", "Name"),
    text("agency", "Agency"),
    text("contact", "Phone or radio contact"),
];

pub const DEPLOYMENT: &[Field] = &[
    text("name", "The task force or strike team that is sent"),
    text("agency", "The agency or mutual-aid system that sends it"),
    field("logo", Shape::Picture, "A PNG or JPEG of that agency's logo"),
    record("leader", CONTACT, "The convoy's leader"),
    text("departure_point", "Where the convoy gathers"),
    time("departs", "When it leaves there"),
    text("staging", "The reception or staging area that it reports to"),
    text("code_word", "The code word for entering that area"),
    text("communications", "How the vehicles talk to each other on the road"),
    text("changes", "Substituted or added vehicles"),
    field(
        "dispatch",
        Shape::List(&Shape::Record(CONTACT)),
        "The dispatch centers to keep informed",
    ),
    field("logistics", Shape::List(&Shape::Record(CONTACT)), "The home logistics section"),
    field("kits", Shape::List(&Shape::Record(KIT)), "Go-kits to collect"),
    record("funds", CONTACT, "Who issues the payment card or cash"),
    record("emergency_management", CONTACT, "The home emergency management office"),
    text("route", "The route, in a line"),
    texts("directions", "Directions, a step to an item"),
    text("alternate_route", "The route to take if that one is closed"),
    texts("road_problems", "Road work, closures and restrictions"),
    texts("fuel_stops", "Where the convoy refuels"),
    text("breakdown", "What to do, and whom to call, if a vehicle breaks down"),
    field("map", Shape::Picture, "A PNG or JPEG of the route"),
    texts("ppe", "The protective equipment that each person must bring"),
    texts("personal_equipment", "Whatever else each person must bring"),
    field("mileage", Shape::List(&Shape::Record(TRIP)), "Trips, for the mileage log"),
    field("expenses", Shape::List(&Shape::Record(EXPENSE)), "Purchases, for the expense report"),
];

const CONTACT: &[Field] = &[text("name", "Name"), text("contact", "Phone or radio contact")];

const KIT: &[Field] = &[
    text("name", "What kind of kit"),
    text("location", "Where it is stored"),
    text("contact", "Whom to call for it"),
];

const TRIP: &[Field] = &[
    time("date", "When"),
    text("vehicle", "Which vehicle"),
    text("from", "Where it started"),
    text("to", "Where it ended"),
    text("odometer_start", "The odometer at the start"),
    text("odometer_end", "The odometer at the end"),
];

const EXPENSE: &[Field] = &[
    time("date", "When"),
    text("vendor", "Who was paid"),
    text("purpose", "What for"),
    text("payment", "How: card, cash or any other way"),
    text("amount", "How much"),
];
