//! What the plan takes from the roster, so that nothing in it is typed again.

use crate::incident::{CardKind, Incident, Record, Resource};

pub fn is_person(resource: &Resource) -> bool {
    resource.card() == CardKind::Personnel
}

/// What messages and notes call a resource.
pub fn called(fields: &Record) -> &str {
    fields.text("name").or(fields.text("order")).unwrap_or_default()
}

/// Who is in charge of a resource. A person is their own leader.
pub fn leader(resource: &Resource) -> &str {
    let own_name = resource.fields.text("name").filter(|_| is_person(resource));
    resource.fields.text("leader").or(own_name).unwrap_or_default()
}

/// None where several share the name: a wrong phone number is worse than none.
pub fn only_one_named<'a>(incident: &'a Incident, name: &str) -> Option<&'a Resource> {
    let mut found = incident.answering_to(name);
    found.next().filter(|_| found.next().is_none())
}
