//! General messages, with each person's name and position from the organization.

use super::{Fill, joined, joined_by};
use crate::iap::organization::Organization;
use crate::iap::positions::COMMANDER;
use crate::iap::post::Holder;
use crate::incident::schema::{Field, record, text, time};
use crate::incident::{Incident, Record, Value};

pub const FIELDS: &[Field] = &[
    record("to", PERSON, "The addressee"),
    record("from", PERSON, "The sender"),
    text("subject", "Subject"),
    time("at", "When it was written"),
    text("message", "The message"),
    record("approved_by", PERSON, "Who approved it"),
    text("reply", "The reply"),
    record("replied_by", PERSON, "Who replied"),
    time("replied_at", "When they replied"),
];

const PERSON: &[Field] = &[
    text("name", "Their name, or what was typed if the organization does not have them"),
    text("position", "Their position"),
];

pub fn build(incident: &Incident) -> Value {
    let organization = Organization::of(incident);
    let complete = |message: &Record| {
        let people = ["to", "from", "approved_by", "replied_by"].into_iter();
        let people =
            people.filter_map(|key| Some((key, person(&organization, message.text(key)?))));
        people.fold(message.clone(), |message, (key, person)| message.with(key, person))
    };
    incident.data.records("messages").map(complete).collect()
}

fn person(organization: &Organization, typed: &str) -> Record {
    let Some(post) = organization.person(typed) else {
        return Record::default().with("name", typed);
    };
    // The instructions ask for the agencies of a Unified Command.
    let unified = post.title.is_principal(COMMANDER) && organization.commanders().count() > 1;
    let name = |holder: &Holder| {
        let agency = holder.agency.as_ref().filter(|_| unified).map(|agency| format!("({agency})"));
        Some(joined_by(" ", [Some(holder.printed(post.holders.len() > 1)), agency]))
    };
    Record::default()
        .text_of("name", joined(post.holders.iter().map(name)))
        .text_of("position", &post.position)
}
