//! Everyone on the roster, one by one, whether they have a row or are named in another's.

use super::same_words;
use crate::incident::schema::{Field, Shape, field, text};
use crate::incident::{CardKind, Record, Resource, Value};

/// A head count that leaves more people than this unnamed is no crew to write in by hand.
const MOST_UNNAMED: usize = 100;

pub(super) const FIELD: Field =
    field("people", Shape::List(&Shape::Record(PERSON)), "Everyone among the selected resources");

const PERSON: &[Field] = &[
    text("name", "Their name, unless the roster only counts them"),
    text("resource", "The name of the resource that they came with"),
    text("order", "Their order number, or that resource's"),
    text("agency", "Their agency, or that resource's"),
];

pub(super) fn build(resources: &[Resource]) -> Value {
    resources.iter().flat_map(|resource| people_of(resource, None)).collect()
}

/// Its leader, its members, the people of its parts, and then those whom it only counts.
fn people_of(resource: &Resource, parent: Option<&Record>) -> Vec<Record> {
    let fields = &resource.fields;
    let count = fields.text("personnel").and_then(|count| count.parse().ok()).unwrap_or(0_usize);
    let is_person = resource.card() == CardKind::Personnel;
    let mut unit = parent.cloned().unwrap_or_default();
    for (key, own) in [("order", "order"), ("agency", "agency"), ("resource", "name")] {
        if let Some(value) = fields.get(own).filter(|_| !is_person || key != "resource") {
            unit.set(key, value.clone());
        }
    }
    let named = |name: &Value| unit.clone().with("name", name.clone());
    let own_name = fields.get("name").filter(|_| is_person);
    let mut people: Vec<Record> =
        own_name.into_iter().chain(fields.list("members")).map(named).collect();
    people.extend(resource.parts.iter().flat_map(|part| people_of(part, Some(&unit))));

    // The leader on a single person's row is that person again, or their supervisor.
    let is_alone = is_person && people.len() == 1 && count <= 1;
    let is_listed = |leader: &str| {
        people.iter().filter_map(|person| person.text("name")).any(|name| same_words(name, leader))
    };
    if let Some(leader) = fields.text("leader").filter(|leader| !is_alone && !is_listed(leader)) {
        people.insert(0, named(&leader.into()));
    }
    let unnamed = count.max(is_person.into()).saturating_sub(people.len());
    people.extend(std::iter::repeat_n(unit, unnamed.min(MOST_UNNAMED)));
    people
}
