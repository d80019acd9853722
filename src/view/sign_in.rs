//! The personnel sign-in list: everyone's visits, and who is still signed in.

use crate::incident::schema::{
    Field, ResourceFields as R, Shape, VisitFields as V, field, record, text, time,
};
use crate::incident::{DUTY_KEYS, Record, Resource, Value, same_name};

pub(super) const READS: &[&str] = &[
    R::ORDER,
    R::NAME,
    R::AGENCY,
    R::CARD,
    R::MEMBERS,
    R::LEADER,
    R::CONTACT,
    R::POSITION,
    R::ASSIGNMENT,
    R::SHIFT,
    R::REMARKS,
    R::CHECKED_IN,
    R::VISITS,
    R::STATUS,
    R::DEMOB,
];

pub(super) const FIELD: Field = record("sign_in_list", FIELDS, "Who signed in and out");

const FIELDS: &[Field] = &[
    field("entries", Shape::List(&Shape::Record(ENTRY)), "Each visit, and anyone who has none"),
    field("present", Shape::List(&Shape::Record(ENTRY)), "The last visit of each who has not left"),
];

const ENTRY: &[Field] = &[
    text(R::NAME, "Who"),
    text("resource", "The resource that they came with"),
    text(R::AGENCY, "Their agency, or that resource's"),
    text(R::CONTACT, "Their own phone or radio contact"),
    text(V::POSITION, "The position then"),
    text(V::ASSIGNMENT, "The assignment then"),
    text(V::REMARKS, "Remarks on the visit"),
    text(V::DAY, "Its date, or what the day is called"),
    time(V::IN, "The time in"),
    time(V::OUT, "The time out, with its date only if that is another"),
];

pub(super) fn build(resources: &[Resource]) -> Value {
    let mut list = SignInList::default();
    resources.iter().for_each(|resource| list.add(&resource.with_agencies(), None));
    Record::default().list_of("entries", list.entries).list_of("present", list.present).into()
}

#[derive(Default)]
struct SignInList {
    entries: Vec<Record>,
    present: Vec<Record>,
}

/// What a team's members have, where their own rows do not say.
struct Team<'a> {
    name: &'a str,
    stays: &'a [Record],
    has_left: bool,
}

impl SignInList {
    fn add(&mut self, resource: &Resource, team: Option<&Team>) {
        let own = resource.stays();
        let shared = team.filter(|_| own.is_empty() && !resource.is_on_the_way());
        let unit = Team {
            name: resource.called(),
            stays: shared.map_or(&own, |team| team.stays),
            has_left: resource.is_gone() || shared.is_some_and(|team| team.has_left),
        };
        // One who was there in the period is not signed out, and yet may have gone.
        let is_present = !unit.has_left
            && unit.stays.last().map_or(resource.has_arrived(), |last| !V(last).is_closed());
        // One who is yet to come has a line with no times.
        let awaited = [Record::default().copy_of(&resource.fields, &DUTY_KEYS)];
        let stays = if unit.stays.is_empty() { &awaited } else { unit.stays };
        for (index, person) in people(resource, team, &unit).into_iter().enumerate() {
            // A position and remarks are those of the first whom the row names.
            let own_keys: &[_] = if index == 0 { &[V::POSITION, V::REMARKS] } else { &[] };
            for stay in stays {
                let own = if shared.is_some() { &resource.fields } else { stay };
                self.entries.push(entry(person.clone().copy_of(own, own_keys), V(stay)));
            }
            self.present.extend(self.entries.last().filter(|_| is_present).cloned());
        }
        resource.parts.iter().for_each(|part| self.add(part, Some(&unit)));
    }
}

/// Those whom a row names. An engine that signs in and names nobody is listed itself.
fn people(resource: &Resource, team: Option<&Team>, unit: &Team) -> Vec<Record> {
    let named = |name: &str, with: Option<&str>| {
        let person =
            Record::default().text_of(R::NAME, name).text_of("resource", with.unwrap_or_default());
        person.copy_of(&resource.fields, &[R::AGENCY])
    };
    let has_row = |name: &&str| resource.family().any(|part| same_name(part.called(), name));
    let leader = resource.leader().filter(|leader| !resource.is_person() && !has_row(leader));
    let is_other = |name: &&str| !has_row(name) && !leader.is_some_and(|it| same_name(it, name));
    let members = resource.members().filter(is_other).map(|name| named(name, Some(unit.name)));
    let is_listed = resource.is_person()
        || leader.is_none() && resource.fields.has(R::VISITS) && resource.parts.is_empty();
    let first = match leader {
        Some(leader) => Some(named(leader, Some(unit.name))),
        None => is_listed.then(|| named(unit.name, team.map(|team| team.name))),
    };
    first.map(|it| it.copy_of(&resource.fields, &[R::CONTACT])).into_iter().chain(members).collect()
}

fn entry(person: Record, stay: V) -> Record {
    let mut entry = person.copy_of(stay.0, &[V::ASSIGNMENT, V::IN, V::OUT]);
    let date = stay.r#in().or(stay.out()).and_then(|at| at.date);
    for key in [V::IN, V::OUT] {
        if let Some(mut at) = entry.time(key).filter(|at| at.date == date) {
            at.date = None;
            match at.time {
                Some(_) => entry.set(key, Value::Time(at)),
                None if key == V::IN => drop(entry.remove(key)),
                None => {}
            }
        }
    }
    let day = date.map(|date| date.to_string()).or(stay.day().map(String::from));
    entry.text_of(V::DAY, day.unwrap_or_default())
}
