//! A resource as templates see it.

use super::{FOLDERS, Sources, folders, same_words, set_unless_empty, sign_offs};
use crate::incident::schema::{Field, RESOURCE, STATUS_ENTRY, Shape, field, flag};
use crate::incident::{Record, Resource, Value};

pub static RESOURCE_SHAPE: Shape = Shape::Record(&FIELDS);

static FIELDS: [Field; RESOURCE.len() + DERIVED_COUNT] = with_derived([
    field("parts", Shape::List(&RESOURCE_SHAPE), "Members and components with rows of their own"),
    field("listed", Shape::List(&RESOURCE_SHAPE), "Its parts at every depth, then its members"),
    field("log", Shape::List(&Shape::Record(STATUS_ENTRY)), "Its history and present status"),
    flag("arrived", "Whether it has checked in"),
    sign_offs::FIELD,
]);
const DERIVED_COUNT: usize = 5;

const fn with_derived<const ALL: usize>(derived: [Field; DERIVED_COUNT]) -> [Field; ALL] {
    let mut all = [derived[0]; ALL];
    let (own, rest) = all.split_at_mut(RESOURCE.len());
    own.copy_from_slice(RESOURCE);
    rest.copy_from_slice(&derived);
    all
}

/// The statuses of a resource that has reached the incident.
const ARRIVED: [&str; 8] = [
    "checked in",
    "assigned",
    "available",
    "o/s rest",
    "o/s mech",
    "o/s pers",
    "pending release",
    "released",
];

/// Its own fields, and those of the derived ones that the template binds.
pub fn resource(resource: &Resource, sources: &Sources) -> Record {
    in_team(resource, None, sources)
}

/// `team` is the `st_tf` of the resource that this one is part of.
fn in_team(resource: &Resource, team: Option<&Value>, sources: &Sources) -> Record {
    let fields = &resource.fields;
    let mut record = fields.clone();
    let mut derive = |key: &'static str, build: &dyn Fn() -> Value| {
        if sources.keys.contains(key) {
            set_unless_empty(&mut record, key, build());
        }
    };
    let team = fields.get("st_tf").or(team);
    if let Some(team) = team.filter(|_| fields.get("st_tf").is_none()) {
        derive("st_tf", &|| team.clone());
    }
    derive("parts", &|| resource.parts.iter().map(|part| in_team(part, team, sources)).collect());
    derive("listed", &|| listed(resource));
    derive("log", &|| log(fields));
    derive("arrived", &|| Value::Flag(has_arrived(fields)));
    let own_sign_offs = || fields.list("demob.sign_offs");
    derive("sign_offs", &|| sign_offs::build(own_sign_offs(), sources.incident).into());
    if sources.keys.contains("extra") {
        record.set(FOLDERS, folders::of_places([&resource.place]));
    }
    record
}

/// Each part is followed by its own members.
fn listed(resource: &Resource) -> Value {
    fn members(of: &Resource) -> impl Iterator<Item = Record> {
        of.fields.list("members").iter().map(|name| Record::default().with("name", name.clone()))
    }
    let parts = resource.family().skip(1);
    let parts = parts.flat_map(|part| std::iter::once(part.fields.clone()).chain(members(part)));
    parts.chain(members(resource)).collect()
}

fn log(fields: &Record) -> Value {
    let last = fields.records("history").last();
    let (mut present, mut differs) = (Record::default(), false);
    for key in ["location", "status"] {
        let Some(now) = fields.text(key) else { continue };
        differs |= !last.and_then(|last| last.text(key)).is_some_and(|then| same_words(then, now));
        present.set(key, now);
    }
    fields.records("history").cloned().chain(differs.then_some(present)).collect()
}

fn has_arrived(fields: &Record) -> bool {
    fields.time("checked_in").is_some()
        || fields.text("status").is_some_and(|status| ARRIVED.contains(&status))
}
