//! Everyone on the roster, one by one, whether they have a row or are named in another's.

use rustc_hash::FxHashSet;

use super::organization::Organization;
use crate::incident::schema::{DemobFields, Field, ResourceFields as R, Shape, field, text, time};
use crate::incident::{Incident, NameKey, Record, Resource, Value, same_name};

pub const READS: &[&str] = &[
    R::ORDER,
    R::NAME,
    R::AGENCY,
    R::CARD,
    R::MEMBERS,
    R::LEADER,
    R::PERSONNEL,
    R::POSITION,
    R::HOME_UNIT,
    R::CHECKED_IN,
    R::DEMOB,
];

/// A head count that leaves more people than this unnamed is no crew to write in by hand.
const MAX_UNNAMED: usize = 100;

pub(super) const FIELD: Field =
    field("people", Shape::List(&Shape::Record(PERSON)), "Everyone among the selected resources");

const PERSON: &[Field] = &[
    text("name", "Their name, unless the roster only counts them"),
    text("resource", "The name of the resource that they came with"),
    text("order", "Their order number, or that resource's"),
    text("agency", "Their agency, or that resource's"),
    text("home_unit", "Their home unit, or that resource's"),
    text("position", "Their position, if they have a row of their own"),
    time("checked_in", "When they checked in, or that resource did"),
    time("released", "When they were released, or that resource was"),
];

pub(super) fn build(resources: &[Resource]) -> Value {
    resources.iter().flat_map(|resource| people_of(resource, None).0).collect()
}

/// Those who leave when a resource does.
pub(super) struct Party {
    pub names: Vec<String>,
    pub count: Option<usize>,
}

pub(super) fn traveling_with(resource: &Resource) -> Party {
    let (mut people, mut count) = people_of(resource, None);
    for (leavers, how_many) in resource.leaving_apart().iter().map(|it| people_of(it, None)) {
        count = count.saturating_sub(how_many);
        for gone in leavers {
            let place = people.iter().rposition(|person| person.get("name") == gone.get("name"));
            place.into_iter().for_each(|at| drop(people.remove(at)));
        }
    }
    let is_counted = |it: &Resource| it.is_person() || it.personnel().is_some();
    Party {
        names: people.iter().filter_map(|person| person.text("name")).map(String::from).collect(),
        count: resource.family().any(is_counted).then_some(count),
    }
}

/// The holders of positions whom no resource names, and who are so not among `people`.
pub fn only_in_organization(incident: &Incident) -> Vec<String> {
    let people = build(&incident.resources);
    let listed = people.items().iter().filter_map(|it| it.as_record()?.text("name"));
    let mut seen: FxHashSet<_> = listed.map(NameKey::new).collect();
    let organization = Organization::of(incident);
    let holders = organization.ids().flat_map(|id| &organization.post(id).holders);
    let names = holders.map(|holder| holder.name.clone());
    names.filter(|name| !name.is_empty() && seen.insert(NameKey::new(name))).collect()
}

/// Its leader, its members, the people of its parts, and then those whom it only counts. With them
/// comes their number, which takes in any beyond [`MAX_UNNAMED`].
fn people_of(resource: &Resource, parent: Option<&Record>) -> (Vec<Record>, usize) {
    let fields = &resource.fields;
    let count = resource.personnel().and_then(|count| count.parse().ok()).unwrap_or(0_usize);
    let is_person = resource.is_person();
    let mut unit = parent.cloned().unwrap_or_default();
    for (key, own) in [("order", R::ORDER), ("agency", R::AGENCY), ("resource", R::NAME)] {
        if let Some(value) = fields.get(own).filter(|_| !is_person || key != "resource") {
            unit.set(key, value.clone());
        }
    }
    unit = unit.copy_of(fields, &[R::HOME_UNIT, R::CHECKED_IN]);
    unit = unit.copy_of(R(fields).demob().0, &[DemobFields::RELEASED]);
    let named = |name: &str| unit.clone().with("name", name);
    let own = resource.name().filter(|_| is_person);
    let own = own.map(|name| named(name).copy_of(fields, &[R::POSITION]));
    let mut people: Vec<Record> = own.into_iter().chain(resource.members().map(named)).collect();
    let mut unlisted = 0_usize;
    for (listed, count) in resource.parts.iter().map(|part| people_of(part, Some(&unit))) {
        unlisted = unlisted.saturating_add(count - listed.len());
        people.extend(listed);
    }

    // The leader on a single person's row is that person again, or their supervisor.
    let is_alone = is_person && people.len() == 1 && count <= 1;
    let is_listed = |leader: &str| {
        people.iter().filter_map(|person| person.text("name")).any(|name| same_name(name, leader))
    };
    if let Some(leader) = resource.leader().filter(|leader| !is_alone && !is_listed(leader)) {
        people.insert(0, named(leader));
    }
    let unnamed = count.max(is_person.into()).saturating_sub(people.len());
    let count = people.len().saturating_add(unnamed.max(unlisted));
    people.extend(std::iter::repeat_n(unit, unnamed.min(MAX_UNNAMED)));
    (people, count)
}
