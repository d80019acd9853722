//! What is committed to the incident, as the 209 counts it: those who have arrived and not left.

use crate::base::joined_by;
use crate::incident::schema::{Field, ResourceFields as R, Shape, field, text};
use crate::incident::{Record, Resource, Value};

pub const READS: &[&str] = &[
    R::AGENCY,
    R::KIND,
    R::TYPE,
    R::CARD,
    R::ST_TF,
    R::PERSONNEL,
    R::CHECKED_IN,
    R::STATUS,
    R::ETA,
    R::HISTORY,
    R::DEMOB,
];

pub(super) const FIELD: Field =
    field("committed", Shape::List(&Shape::Record(LINE)), "The resources and people who are here");

const LINE: &[Field] = &[
    text("agency", "Its agency, or its team's"),
    text("kind", "A resource's kind and type. People who belong to no resource have none."),
    text("personnel", "Its number of people"),
    text("overhead", "The same, for people who belong to no resource"),
];

pub(super) fn build(resources: &[Resource]) -> Value {
    resources.iter().flat_map(|resource| lines_of(&resource.with_agencies())).collect()
}

/// A team that lists its components counts as those, and the rest of its people as overhead.
fn lines_of(resource: &Resource) -> Vec<Record> {
    if resource.is_gone() || resource.is_on_the_way() {
        return Vec::new();
    }
    let line = Record::default().copy_of(&resource.fields, &[R::AGENCY]);
    let overhead = |count: usize| {
        line.clone().with("personnel", count.to_string()).with("overhead", count.to_string())
    };
    let count = |resource: &Resource| Some(resource.personnel()?.parse::<u32>().ok()? as usize);
    if resource.is_person() {
        return vec![overhead(count(resource).unwrap_or(1))];
    }
    if resource.components().next().is_none() {
        let grade = resource.fields.text(R::TYPE).map(|grade| format!("Type {grade}"));
        let kind = resource.kind().unwrap_or(resource.card_kind().title());
        let kind = joined_by(" ", [grade.as_deref(), Some(kind), resource.st_tf()]);
        return vec![line.with("kind", kind).copy_of(&resource.fields, &[R::PERSONNEL])];
    }
    let in_components: Option<usize> = resource.components().map(count).sum();
    let listed = resource.parts.iter().filter(|part| part.is_person() && !part.is_gone());
    let rest = count(resource).zip(in_components).map(|(all, some)| all.saturating_sub(some));
    let rest = Some(rest.unwrap_or(listed.count())).filter(|rest| *rest > 0);
    resource.components().flat_map(lines_of).chain(rest.map(overhead)).collect()
}
