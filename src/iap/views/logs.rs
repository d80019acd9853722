//! Activity logs: one for each resource, and one for anyone else whom `activity_log` names.

use std::collections::HashMap;

use super::posts::describe;
use super::{Fill, is_whole_roster, joined_by};
use crate::iap::organization::Organization;
use crate::iap::post::Post;
use crate::iap::roster::{called, is_person, leader, only_one_named};
use crate::iap::words::fold;
use crate::incident::schema::{Field, Shape, field, flag, text, time};
use crate::incident::{Incident, Record, Resource, Value};

pub const FIELDS: &[Field] = &[
    text("name", "The resource or person"),
    text("order", "Its order request number"),
    flag("is_person", "Whether it is one person's log, and so its leader's name is its own"),
    text("leader", "Who is in charge of it"),
    text("position", "That person's ICS position"),
    text("agency", "Its home agency and unit"),
    field("members", Shape::List(&Shape::Record(MEMBER)), "Its members and components"),
    field("entries", Shape::List(&Shape::Record(ENTRY)), "Its rows of `activity_log`"),
];

const MEMBER: &[Field] = &[
    text("name", "Name"),
    text("position", "ICS position, or a component's kind"),
    text("agency", "Home agency and unit"),
];

const ENTRY: &[Field] = &[time("at", "When"), text("activity", "What happened")];

/// Whose log an entry belongs to. A resource is known by its order number and name.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Keeper<'a> {
    Resource(Option<&'a str>, Option<&'a str>),
    Other(String),
}

impl<'a> Keeper<'a> {
    fn of(resource: &'a Resource) -> Self {
        Self::Resource(resource.fields.text("order"), resource.fields.text("name"))
    }
}

pub fn build(incident: &Incident, selected: &[Resource]) -> Value {
    let organization = Organization::of(incident);
    let (mut entries, others) = sort_entries(incident, &organization);
    let mut logs = Vec::new();
    if is_whole_roster(incident, selected) {
        for (keeper, heading) in others {
            logs.push(heading.list_of("entries", entries.remove(&keeper).unwrap_or_default()));
        }
    }
    for team in selected {
        for (index, resource) in team.family().enumerate() {
            // A member or component has a log of its own only if it has entries.
            let own = entries.remove(&Keeper::of(resource)).unwrap_or_default();
            if index == 0 || !own.is_empty() {
                logs.push(of_resource(resource).list_of("entries", own));
            }
        }
    }
    logs.into_iter().collect()
}

type Entries<'a> = HashMap<Keeper<'a>, Vec<Record>>;

/// Each keeper's entries, and a heading for each keeper who is not in the roster.
fn sort_entries<'a>(
    incident: &'a Incident,
    organization: &Organization,
) -> (Entries<'a>, Vec<(Keeper<'a>, Record)>) {
    let (mut entries, mut others) = (Entries::new(), Vec::new());
    for entry in incident.data.records("activity_log") {
        let typed = entry.text("resource").unwrap_or_default();
        let post = organization.person(typed);
        let name = post.as_ref().map_or(typed.into(), Post::names);
        let listed =
            incident.answering_to(typed).next().or_else(|| only_one_named(incident, &name));
        let keeper = listed.map_or_else(|| Keeper::Other(fold(&name)), Keeper::of);
        if listed.is_none() && !entries.contains_key(&keeper) {
            let heading = post.as_ref().map(describe).unwrap_or_default().text_of("name", &name);
            let leader = if post.is_some() { &name } else { "" };
            let heading = heading.text_of("leader", leader).flag_of("is_person", post.is_some());
            others.push((keeper.clone(), heading));
        }
        entries.entry(keeper).or_default().push(entry.clone());
    }
    (entries, others)
}

fn of_resource(resource: &Resource) -> Record {
    let fields = &resource.fields;
    Record::default()
        .copy_of(fields, &["name", "order", "position"])
        .flag_of("is_person", fields.text("name") == Some(leader(resource)))
        .text_of("leader", leader(resource))
        .text_of("agency", home(fields))
        .list_of("members", members(resource))
}

fn members(team: &Resource) -> Vec<Record> {
    let mut members = Vec::new();
    for (index, resource) in team.family().enumerate() {
        let fields = &resource.fields;
        if index > 0 {
            let leader = fields.text("leader").map(|leader| format!("({leader})"));
            let kind = fields.text("kind").filter(|_| !is_person(resource));
            let member = Record::default()
                .text_of("name", joined_by(" ", [Some(called(fields)), leader.as_deref()]))
                .text_of("position", fields.text("position").or(kind).unwrap_or_default());
            members.push(member.text_of("agency", home(fields)));
        }
        let named = |name: &Value| Record::default().with("name", name.clone());
        members.extend(fields.list("members").iter().map(named));
    }
    members
}

fn home(fields: &Record) -> String {
    joined_by(", ", [fields.text("agency"), fields.text("home_unit")])
}
