//! Everything on one 204, gathered from the roster, the organization and the radio plan.

use super::assignments::{Assignment, Assignments};
use super::names::says;
use super::organization::positions::OPERATIONS;
use super::organization::post::Holder;
use super::organization::unit::{Unit, UnitKind};
use super::organization::{Organization, PostId};
use super::postings::{Posted, Postings};
use super::radio::{RadioPlan, reaches};
use super::{is_whole_roster, joined};
use crate::base::{Named, fold, joined_by};
use crate::incident::schema::{
    AssignmentFields, ChannelFields, Field, FileFields, ResourceFields as R, Shape, field, flag,
    record, text,
};
use crate::incident::{Incident, Record, Resource, Shift, Status, Value, on_duty, same_name};

pub const READS: &[&str] = &[
    R::ORDER,
    R::NAME,
    R::KIND,
    R::POSITION,
    R::CARD,
    R::ST_TF,
    R::MEMBERS,
    R::LEADER,
    R::PERSONNEL,
    R::CONTACT,
    R::REMARKS,
    R::ASSIGNMENT,
    R::SHIFT,
    R::ETA,
    R::CHECKED_IN,
    R::STATUS,
    R::HISTORY,
    R::DEMOB,
];

pub const FIELDS: &[Field] = &[
    text("name", "Its whole name, such as Division A"),
    flag("planned", "Whether there is a plan for it to be part of, and not a roster alone"),
    text("branch", "Its branch's number or name"),
    text("division", "Its letter or name, if it is a division"),
    text("group", "Its name, if it is a group"),
    text("staging_area", "Its name, if it is a staging area"),
    text("shift", "Day or Night, where the data tells shifts apart"),
    record("chief", PERSON, "The Operations Section Chief"),
    record("director", PERSON, "Its Branch Director"),
    record("supervisor", PERSON, "Its supervisor or manager"),
    field("resources", Shape::List(&RESOURCE), "The resources assigned"),
    text("personnel", "Their number of people, where every one of them has a number"),
    text("work", "The work assignment"),
    text("instructions", "Special instructions"),
    field("channels", Shape::List(&Shape::Record(CHANNEL)), "Its channels of the radio plan"),
];

pub const PERSON: &[Field] = &[text("name", "Name"), text("contact", "Phone or radio contact")];

static RESOURCE: Shape = Shape::Record(&RESOURCE_FIELDS);
static RESOURCE_FIELDS: [Field; 10] = [
    text("identifier", "Its name, with what else tells it apart: ST or TF, position and order"),
    text("name", "Name or identifier"),
    text("order", "Order request number"),
    text("position", "A person's ICS position"),
    text("st_tf", "ST for a strike team, TF for a task force"),
    text("leader", "Its leader, or the person"),
    text("personnel", "Number of people, less any who are assigned elsewhere"),
    text("contact", "Phone or radio contact"),
    text("notes", "Its status if it is not at work, where it reports, and its remarks"),
    field("parts", Shape::List(&RESOURCE), "The components that are with it"),
];

const CHANNEL: &[Field] = &[
    text("name", "Channel name or talkgroup"),
    text("function", "What it is used for"),
    text("channel", "Its number"),
    text("rx", "The frequency to receive on"),
    text("rx_tone", "Its tone"),
    text("tx", "The frequency to transmit on"),
    text("tx_tone", "Its tone"),
    text("mode", "A, D or M"),
    text("tuning", "Its zone, number, frequencies, tones and mode"),
];

const PLAN_KEYS: [&str; 5] = [
    FileFields::PERIOD,
    FileFields::ORGANIZATION,
    FileFields::ASSIGNMENTS,
    FileFields::COMMUNICATIONS,
    FileFields::REQUIREMENTS,
];

/// Whether there is a plan, and not a roster alone.
pub fn is_planned(incident: &Incident) -> bool {
    PLAN_KEYS.iter().any(|key| incident.data.has(key))
}

pub fn build(incident: &Incident, selected: &[Resource]) -> Value {
    let organization = Organization::of(incident);
    let postings = Postings::of(incident, selected, &organization);
    let radio = RadioPlan::of(incident);
    let whole = is_whole_roster(incident, selected);
    let has_shifts = incident.fields().period().shift().is_some()
        || (selected.iter().flat_map(Resource::family))
            .any(|resource| resource.working_shift().is_some());
    let shift = postings.assignments.shift;
    let planned = is_planned(incident);
    let lists = postings.active().filter(|(_, posted)| whole || !posted.is_empty());
    let lists = lists.map(|(id, posted)| {
        let (organization, assignments) = (&organization, &postings.assignments);
        let (assignment, entries) = (assignments.get(id), assignments.entries(id));
        let list = AssignmentList { incident, organization, assignments, assignment, entries };
        let shift = shift.filter(|_| has_shifts).map_or("", Shift::name);
        list.build(&radio, posted).text_of("shift", shift).flag_of("planned", planned)
    });
    lists.collect()
}

struct AssignmentList<'a> {
    incident: &'a Incident,
    organization: &'a Organization,
    assignments: &'a Assignments<'a>,
    assignment: &'a Assignment<'a>,
    /// Its own entries of `assignments`, and then those for everyone.
    entries: Vec<AssignmentFields<'a>>,
}

impl AssignmentList<'_> {
    fn build(&self, radio: &RadioPlan, posted: &[Posted<'_>]) -> Record {
        let Self { organization, assignments, assignment, .. } = *self;
        let (shift, prose) = (assignments.shift, |key| assignments.prose(&self.entries, key));
        let branch = assignment.branch(organization);
        let directors: Vec<PostId> =
            branch.iter().flat_map(|branch| organization.leaders_of(branch)).collect();
        let supervisors = match assignment.unit.kind {
            UnitKind::Branch => Vec::new(),
            _ => assignment.supervisors(organization),
        };
        let unit_key = match assignment.unit.kind {
            UnitKind::Branch => "branch",
            UnitKind::Division => "division",
            UnitKind::Group => "group",
            UnitKind::Staging => "staging_area",
        };
        let label = Some(&assignment.unit.label).filter(|label| !label.is_empty());
        // Those who head the list are not also on it.
        let heads = holders(organization, directors.iter().chain(&supervisors).copied(), shift);
        let is_head = |one: &Posted<'_>| {
            let is_named = |head: &&Holder| same_name(&head.name, one.resource.called());
            one.resource.is_person() && one.parts.is_empty() && heads.iter().any(is_named)
        };
        let posted: Vec<&Posted<'_>> = posted.iter().filter(|one| !is_head(one)).collect();
        let total = posted.iter().try_fold(0, |sum: usize, one| sum.checked_add(one.head_count()?));
        let total = total.filter(|_| !posted.is_empty()).map(|total| total.to_string());
        let report_to = assignments.paragraphs(&self.entries, |entry| {
            let time = entry.0.get(AssignmentFields::REPORT_TIME).map(Value::printed);
            joined_by(", ", [entry.report_to().map(str::trim_end), time.as_deref()])
        });
        // It goes on each resource's line, and there may be none.
        let unplaced =
            (posted.is_empty() && !report_to.is_empty()).then(|| format!("Report to: {report_to}"));
        let equipment = Some(prose(AssignmentFields::EQUIPMENT)).filter(|it| !it.is_empty());
        let equipment = equipment.map(|text| format!("Special equipment and supplies: {text}"));
        let instructions = [unplaced, Some(prose(AssignmentFields::INSTRUCTIONS)), equipment];
        let instructions =
            joined_by("\n", instructions.into_iter().chain(self.hazards(branch.as_ref())));
        let channels = radio.channels(&self.entries, &assignment.unit, branch.as_ref());
        Record::default()
            .text_of("name", &assignment.name)
            .text_of("branch", branch.as_ref().map_or("", |branch| &branch.label))
            .text_of(unit_key, label.unwrap_or(&assignment.name))
            .record_of("chief", people(organization, organization.standard(OPERATIONS), shift))
            .record_of("director", people(organization, directors, shift))
            .record_of("supervisor", people(organization, supervisors, shift))
            .list_of("resources", posted.iter().map(|posted| self.resource(posted, &report_to)))
            .text_of("personnel", total.unwrap_or_default())
            .text_of("work", prose(AssignmentFields::WORK))
            .text_of("instructions", instructions)
            .list_of("channels", channels.iter().map(channel))
    }

    /// A paragraph for each hazard of the 215A that is in its area.
    fn hazards(&self, branch: Option<&Unit>) -> Vec<Option<String>> {
        let units: Vec<&Unit> = [&self.assignment.unit].into_iter().chain(branch).collect();
        let is_own = |area: &str| {
            on_duty(Shift::mentioned(area), self.assignments.shift) && reaches(area, &units)
        };
        let own = self.incident.fields().hazards().filter(|entry| entry.area().is_none_or(is_own));
        let sentence = |label: &str, text: Option<&str>| {
            let text = text?.trim_end();
            let stop = if text.ends_with(['.', '!', '?']) { "" } else { "." };
            Some(format!("{label}: {text}{stop}"))
        };
        own.map(|entry| {
            let sentences =
                [sentence("Hazard", entry.hazard()), sentence("Mitigation", entry.mitigation())];
            Some(joined_by(" ", sentences))
        })
        .collect()
    }

    fn resource(&self, posted: &Posted<'_>, report_to: &str) -> Record {
        let resource = posted.resource;
        let away = joined_by(", ", posted.away.iter().map(|part| Some(part.called())));
        let notes = [
            status_note(resource),
            self.assignments.own_shift(resource.working_shift()),
            posted.team.map(|team| format!("From {}", team.called())),
            (!away.is_empty()).then(|| format!("Without {away}")),
            Some(report_to.into()),
            resource.remarks().map(Into::into),
        ];
        let components = posted.parts.iter().filter(|part| !part.resource.is_person());
        let copied = [R::NAME, R::ORDER, R::POSITION, R::ST_TF, R::PERSONNEL, R::CONTACT];
        let count = posted.head_count().map(|count| count.to_string());
        Record::default()
            .copy_of(&resource.fields, &copied)
            .text_of("identifier", identifier(resource))
            .text_of("leader", resource.person_in_charge())
            .text_of("personnel", count.unwrap_or_default())
            .text_of("notes", joined_by("\n", notes))
            .list_of("parts", components.map(|part| self.resource(part, "")))
    }
}

/// The holders of `posts` who are on this shift.
pub fn holders(
    organization: &Organization,
    posts: impl IntoIterator<Item = PostId>,
    shift: Option<Shift>,
) -> Vec<&Holder> {
    let holders = posts.into_iter().flat_map(|id| &organization.post(id).holders);
    holders.filter(|one| on_duty(one.shift, shift)).collect()
}

/// Their names and contacts, on one line each.
pub fn people(
    organization: &Organization,
    posts: impl IntoIterator<Item = PostId>,
    shift: Option<Shift>,
) -> Record {
    let holders = holders(organization, posts, shift);
    Record::default()
        .text_of("name", joined(holders.iter().map(|one| Some(one.printed(holders.len() > 1)))))
        .text_of("contact", joined(holders.iter().map(|one| one.contact.as_deref())))
}

fn identifier(resource: &Resource) -> String {
    // The instructions' word for a resource that has been ordered but not yet named.
    let unnamed = || joined_by(" ", [resource.kind(), Some("TBD")]);
    let name = resource.name().map_or_else(unnamed, String::from);
    let team = resource.st_tf().filter(|_| !says([Some(&*name)], "st|tf|strike team|task force"));
    let titled = joined_by(", ", [Some(&*name), resource.position()]);
    let order = resource.order().filter(|order| *order != name).map(|order| format!("({order})"));
    joined_by(" ", [team, Some(&titled), order.as_deref()])
}

/// A supervisor needs to know of a resource that will not be at the briefing.
pub fn status_note(resource: &Resource) -> Option<String> {
    let (note, label, time) = match resource.latest_status()? {
        Status::Ordered => ("Ordered".into(), "ETA", resource.eta()),
        Status::Released | Status::SignedOut if !resource.has_left_plan() => return None,
        Status::SignedOut => ("Signed Out".into(), "", None),
        Status::Released => ("Released".into(), "", None),
        Status::OutOfService if resource.latest(R::STATUS) == Some(Status::OutOfService.name()) => {
            ("Out of Service".into(), "ETR", resource.return_to_service())
        }
        status if status.is_out_of_service() => (
            resource.latest(R::STATUS)?.replacen("o/s", "O/S", 1),
            "ETR",
            resource.return_to_service(),
        ),
        _ => return None,
    };
    Some(joined_by(", ", [Some(note), time.map(|time| format!("{label} {time}"))]))
}

fn channel(record: &Record) -> Record {
    let channel = ChannelFields(record);
    let labeled = |label: &str, text: Option<&str>| {
        let text = text?;
        let says_so = fold(text).starts_with(&fold(label));
        Some(if says_so { text.into() } else { format!("{label}{text}") })
    };
    let side = |frequency, tone| joined_by(" ", [labeled("", frequency), labeled("tone ", tone)]);
    let (receive, transmit) =
        (side(channel.rx(), channel.rx_tone()), side(channel.tx(), channel.tx_tone()));
    let sides = match (receive == transmit, [("RX", receive), ("TX", transmit)]) {
        (true, [(_, both), _]) => [Some(both), None],
        (false, sides) => {
            sides.map(|(name, side)| (!side.is_empty()).then(|| format!("{name} {side}")))
        }
    };
    let number = [labeled("Zone ", channel.zone()), labeled("Ch ", channel.channel())];
    let tuning = number.into_iter().chain(sides).chain([labeled("mode ", channel.mode())]);
    Record::default()
        .copy_of(record, &CHANNEL.iter().map(|field| field.key).collect::<Vec<_>>())
        .text_of("tuning", joined_by(", ", tuning))
}
