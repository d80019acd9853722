//! The keys that feed the Incident Action Plan's forms.

use super::{Field, Shape, field, record, text};

pub const ORGANIZATION: Field =
    field("organization", Shape::List(&Shape::Record(POST)), "Who holds which position");
pub const ASSIGNMENTS: Field =
    field("assignments", Shape::List(&Shape::Record(&[])), "Work assignments (ICS 204)");
pub const COMMUNICATIONS: Field = record("communications", &[], "The radio plan (ICS 205)");
pub const MEDICAL: Field = record("medical", &[], "The medical plan (ICS 206)");
pub const SAFETY: Field = record("safety", &[], "The safety message (ICS 208)");
pub const MESSAGES: Field =
    field("messages", Shape::List(&Shape::Record(&[])), "General messages (ICS 213)");
pub const ACTIVITY_LOG: Field =
    field("activity_log", Shape::List(&Shape::Record(&[])), "Notable activities (ICS 214)");

const POST: &[Field] = &[
    text("position", "ICS position, by title or mnemonic"),
    text("name", "Who holds it"),
    text("agency", "Their agency"),
    text("contact", "Phone or radio contact"),
    text("reports_to", "Their superior's position or name, where it is not the standard one"),
];
