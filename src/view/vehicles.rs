//! The roster's vehicles and equipment for the 218, and its aircraft for the 220.

use std::collections::HashMap;

use super::assignment_lists::status_note;
use super::kind::Kind;
use super::organization::Organization;
use super::postings::is_absent;
use crate::base::joined_by;
use crate::incident::schema::{Field, ResourceFields as R, Shape, field, text, time};
use crate::incident::{CardKind, Incident, Record, Resource, Value};

const CARDS: [CardKind; 4] =
    [CardKind::Engine, CardKind::Equipment, CardKind::Miscellaneous, CardKind::Generic];

/// Those that an item has as the roster gives them. `card` tells a trace that it is a resource.
const COPIED: [&str; 16] = [
    R::ORDER,
    R::NAME,
    R::CARD,
    R::CATEGORY,
    R::MANUFACTURER,
    R::VEHICLE_ID,
    R::CAPACITY,
    R::FEATURES,
    R::AGENCY,
    R::HOME_UNIT,
    R::LEADER,
    R::CONTACT,
    R::CHECKED_IN,
    R::AVAILABLE_AT,
    R::STARTS_AT,
    R::REMARKS,
];

const REWORDED: [&str; 12] = [
    R::KIND,
    R::TYPE,
    R::POSITION,
    R::ST_TF,
    R::ASSIGNMENT,
    R::LOCATION,
    R::DESTINATION,
    R::SHIFT,
    R::ETA,
    R::STATUS,
    R::HISTORY,
    R::DEMOB,
];

pub const READS: &[&str] = &{
    let mut all = [""; COPIED.len() + REWORDED.len()];
    let (copied, reworded) = all.split_at_mut(COPIED.len());
    copied.copy_from_slice(&COPIED);
    reworded.copy_from_slice(&REWORDED);
    all
};

pub const FIELD: Field =
    field("vehicles", Shape::List(&Shape::Record(FIELDS)), "Vehicles and equipment");

pub const FIELDS: &[Field] = &[
    text("order", "Order request number"),
    text("name", "Name or identifier"),
    text("class", "Its kind, in one spelling for all of that kind"),
    text("classification", "Its kind and type, such as Type 3 Engine"),
    text("category", "Resource category"),
    text("manufacturer", "Make and model"),
    text("vehicle_id", "License plate, serial number or N-number"),
    text("capacity", "Capacity or size"),
    text("features", "Features"),
    text("agency", "Agency or owner"),
    text("home_unit", "Home unit or base"),
    text("leader", "Operator or pilot"),
    text("contact", "Phone or radio contact"),
    text("assignment", "Its assignment, or else its team's"),
    text("base", "Its location, or else where it was to report"),
    time("checked_in", "When it checked in, or else its team"),
    time("released", "When it was released, or else its team"),
    time("available_at", "When it is available each day"),
    time("starts_at", "When it starts work each day"),
    text("status", "Its status, if it is not at work"),
    text("remarks", "Remarks"),
];

pub fn build(incident: &Incident, selected: &[Resource]) -> Value {
    let mut spellings = HashMap::new();
    let describe = |listed: Vehicle| {
        let kind = Kind::of(listed.resource);
        let class = spellings.entry(kind.key().to_owned()).or_insert_with(|| kind.name.clone());
        listed.describe(&kind).text_of("class", class)
    };
    list(incident, selected, &CARDS).into_iter().map(describe).collect()
}

/// Whether there are vehicles, and either a Ground Support Unit or a value that only the 218 prints.
pub fn are_inventoried(incident: &Incident) -> bool {
    let vehicles = list(incident, &incident.resources, &CARDS);
    let has_details = |it: &Vehicle| {
        [R::VEHICLE_ID, R::CAPACITY, R::FEATURES].iter().any(|key| it.resource.fields.has(key))
    };
    vehicles.iter().any(has_details)
        || !vehicles.is_empty() && Organization::of(incident).standard("ground_support").is_some()
}

/// A vehicle or an aircraft, with the team that it belongs to.
#[derive(Clone, Copy)]
pub struct Vehicle<'a> {
    pub resource: &'a Resource,
    pub team: &'a Resource,
}

/// Those with these cards that come by the period's end. A team is its components.
pub fn list<'a>(
    incident: &Incident,
    selected: &'a [Resource],
    cards: &[CardKind],
) -> Vec<Vehicle<'a>> {
    let period = incident.fields().period();
    let is_listed = |Vehicle { resource, team }: &Vehicle| {
        cards.contains(&resource.card_kind())
            && (resource.st_tf().is_none() || resource.components().next().is_none())
            && !is_absent(resource, period)
            && !is_absent(team, period)
    };
    let family = |team: &'a Resource| team.family().map(move |resource| Vehicle { resource, team });
    selected.iter().flat_map(family).filter(is_listed).collect()
}

impl Vehicle<'_> {
    pub fn describe(self, kind: &Kind) -> Record {
        let Self { resource, team } = self;
        let mut record = Record::default().copy_of(&resource.fields, &COPIED);
        let inherited = [R::ASSIGNMENT, R::CHECKED_IN, "demob.released"];
        for (path, key) in inherited.into_iter().zip([R::ASSIGNMENT, R::CHECKED_IN, "released"]) {
            if let Some(value) = resource.fields.find(path).or(team.fields.find(path)) {
                record.set(key, value.clone());
            }
        }
        let team_mark = resource.st_tf().filter(|_| !kind.name.contains("Task Force"));
        let base = resource.latest(R::LOCATION).or(resource.destination());
        record
            .text_of("classification", joined_by(" ", [Some(&*kind.heading()), team_mark]))
            .text_of("base", base.unwrap_or_default())
            .text_of("status", status_note(resource).unwrap_or_default())
    }
}
