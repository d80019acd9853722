//! The release sheets: who is to go, tentatively or for certain, and how.

mod rules;

use super::people;
use crate::incident::schema::{
    DemobFields, Field, ResourceFields as R, Shape, field, flag, record, text, texts,
};
use crate::incident::vocabulary::usual_spelling;
use crate::incident::{Incident, Record, Resource, Value};

pub use rules::release_advice;

pub(super) const READS: &[&str] = &[
    R::ORDER,
    R::NAME,
    R::AGENCY,
    R::KIND,
    R::CARD,
    R::POSITION,
    R::MEMBERS,
    R::LEADER,
    R::PERSONNEL,
    R::HOME_UNIT,
    R::STATUS,
    R::DEMOB,
];

pub(super) const FIELD: Field = field(
    "release_list",
    Shape::List(&Shape::Record(RELEASE)),
    "Each resource that checks out by itself, the soonest first",
);

const RELEASE: &[Field] = &[
    text(R::ORDER, "Order request number"),
    text(R::NAME, "Name or identifier"),
    text(R::AGENCY, "Agency"),
    text(R::KIND, "Kind, or a person's position"),
    text(R::CARD, "Its T-card"),
    text(R::LEADER, "Leader"),
    text(R::HOME_UNIT, "Home unit"),
    text("team", "The team that it leaves ahead of, or stays behind"),
    text(R::PERSONNEL, "How many people travel, if that is known"),
    texts("travelers", "Those of them who are named"),
    flag("is_final", "Whether its release is approved, or has happened"),
    record(R::DEMOB, DemobFields::ALL, "Its release"),
];

/// A resource that has a release of its own in hand, with the team that it is part of.
type CheckOut<'a> = (&'a Resource, Option<&'a Resource>);

/// Without those who left before the period began.
pub(super) fn listed<'a>(incident: &Incident, resources: &'a [Resource]) -> Vec<CheckOut<'a>> {
    let start = incident.fields().period().from();
    let is_old = |resource: &Resource| {
        let out = R(&resource.fields).released_at().or(resource.demob().planned());
        resource.is_gone() && out.zip(start).is_some_and(|(out, start)| out.is_before(start))
    };
    let mut all = check_outs(resources);
    all.retain(|(resource, _)| !is_old(resource));
    all
}

pub(super) fn build(incident: &Incident, resources: &[Resource]) -> Value {
    let mut all = listed(incident, resources);
    let when = |resource: &Resource| {
        let demob = resource.demob().0;
        demob.get(DemobFields::PLANNED).or(demob.get(DemobFields::ETD)).cloned()
    };
    all.sort_by(|(a, _), (b, _)| Value::compare(when(a).as_ref(), when(b).as_ref()));
    all.into_iter().map(|(resource, team)| release(resource, team)).collect()
}

fn check_outs(resources: &[Resource]) -> Vec<CheckOut<'_>> {
    fn add<'a>(team: &'a Resource, all: &mut Vec<CheckOut<'a>>) {
        for part in team.leaving_apart() {
            all.extend(part.is_checking_out().then_some((part, Some(team))));
            add(part, all);
        }
    }
    let mut all = Vec::new();
    for resource in resources {
        all.extend(resource.is_checking_out().then_some((resource, None)));
        add(resource, &mut all);
    }
    all
}

fn release(resource: &Resource, team: Option<&Resource>) -> Record {
    let stage = resource.demob().stage().and_then(|it| usual_spelling(DemobFields::STAGE, it));
    let is_final = stage == Some("final") || resource.is_demobilized();
    let party = people::traveling_with(resource);
    let kind = resource.position().filter(|_| resource.is_person()).or(resource.kind());
    let copied = [R::ORDER, R::NAME, R::AGENCY, R::LEADER, R::HOME_UNIT, R::DEMOB, R::CARD];
    Record::default()
        .copy_of(&resource.fields, &copied)
        .text_of(R::KIND, kind.unwrap_or_default())
        .text_of("team", team.map(Resource::called).unwrap_or_default())
        .text_of(R::PERSONNEL, party.count.map(|count| count.to_string()).unwrap_or_default())
        .list_of("travelers", party.names)
        .with("is_final", Value::Flag(is_final))
}
