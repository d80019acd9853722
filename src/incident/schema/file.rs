//! The keys of an incident file.

use super::cards::CARDS;
use super::deployment::{DEMOBILIZATION, DEPLOYMENT};
use super::{Field, LOG_ENTRY, RESOURCE, Shape, field, flag, iap, record, text, texts, time};

pub const FILE: &[Field] = &[
    text("format", "The version of this file's format: 1"),
    record("incident", INCIDENT, "The incident"),
    record("period", PERIOD, "The operational period"),
    record("prepared_by", PREPARER, "Who prepared the forms"),
    field("resources", Shape::List(&Shape::Record(RESOURCE)), "The roster"),
    field("status_log", Shape::List(&Shape::Record(LOG_ENTRY)), "Status changes, for the cards"),
    field("columns", Shape::Free, "A spreadsheet's own headers, each with the key that it holds"),
    field("kinds", Shape::Free, "Your own kinds and item codes, each with its card"),
    record("check_in", CHECK_IN, "Check-in locations (ICS 211)"),
    iap::ORGANIZATION,
    texts("objectives", "Objectives, in order of priority"),
    record("briefing", BRIEFING, "The incident briefing (ICS 201)"),
    record("plan", PLAN, "The incident objectives (ICS 202)"),
    iap::ASSIGNMENTS,
    iap::COMMUNICATIONS,
    iap::MEDICAL,
    iap::SAFETY,
    iap::MESSAGES,
    iap::ACTIVITY_LOG,
    record("demobilization", DEMOBILIZATION, "Demobilization"),
    record("deployment", DEPLOYMENT, "A mutual-aid deployment"),
    record("cards", CARDS, "T-card settings"),
    field("packet", Shape::Free, "The operational period's packet"),
    field("extra", Shape::Free, "Your own data, for your own templates"),
];

const INCIDENT: &[Field] = &[
    text("name", "Incident name"),
    text("number", "Incident number"),
    text("location", "Incident location"),
    time("started", "When the incident began"),
];

const PERIOD: &[Field] = &[
    text("number", "The period's number"),
    time("from", "When it starts"),
    time("to", "When it ends; a time alone is its next occurrence"),
    text("shift", "day or night, where the period's times should not decide"),
];

const PREPARER: &[Field] = &[
    text("name", "Name"),
    text("position", "ICS position or title"),
    time("at", "When; `now` reads the clock"),
];

const CHECK_IN: &[Field] = &[
    text("base", "Where check-in is at Base"),
    text("staging_area", "Where check-in is at a staging area"),
    text("icp", "Where check-in is at the command post"),
    text("helibase", "Where check-in is at a helibase"),
    text("other", "Any other check-in location"),
    time("started", "When the list was started"),
];

const BRIEFING: &[Field] = &[
    field("map", Shape::Picture, "A PNG or JPEG of the map or sketch"),
    text("situation", "Situation summary and safety briefing"),
    field("actions", Shape::List(&Shape::Record(ACTION)), "Current and planned actions"),
];

const ACTION: &[Field] = &[time("time", "When"), text("action", "What")];

const PLAN: &[Field] = &[
    text("emphasis", "Command emphasis for the period"),
    text("awareness", "General situational awareness"),
    record("site_safety_plan", SITE_SAFETY_PLAN, "The site safety plan"),
    texts("includes", "What the plan holds: ICS 203, Map/Chart, Weather or any other title"),
    field("approved_by", Shape::List(&Shape::Record(APPROVAL)), "The commanders who approve"),
];

const SITE_SAFETY_PLAN: &[Field] =
    &[flag("required", "Whether one is required"), text("location", "Where it is kept")];

pub(super) const APPROVAL: &[Field] = &[text("name", "The commander's name"), time("at", "When")];
