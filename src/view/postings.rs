//! Sorts the roster's resources into the period's assignments.

use std::collections::{BTreeMap, HashMap};

use super::assignments::{Assignment, AssignmentId, Assignments};
use super::organization::Organization;
use super::organization::post::Post;
use super::organization::title::Title;
use super::organization::unit::UnitKind;
use crate::base::{Diagnostic, excerpt, fold, some_of};
use crate::incident::schema::{PeriodFields, ResourceFields};
use crate::incident::{Incident, Moment, Resource, Status, on_duty};

/// A resource as its assignment lists it.
#[derive(Debug)]
pub struct Posted<'a> {
    pub resource: &'a Resource,
    /// The members and components that are with it.
    pub parts: Vec<Posted<'a>>,
    /// Those that are somewhere else, or on the other shift.
    pub away: Vec<&'a Resource>,
    /// The team that it belongs to, where it works apart from it.
    pub team: Option<&'a Resource>,
    /// Whether its components all name another assignment, and came along regardless.
    pub moved_whole: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Destination {
    List(AssignmentId),
    /// A place with no assignment list, by its folded name.
    Elsewhere(String),
    OtherShift,
    /// Not there for any of the period.
    Absent,
    Unassigned,
}

pub struct Postings<'a> {
    pub assignments: Assignments<'a>,
    posted: HashMap<Destination, Vec<Posted<'a>>>,
    period: PeriodFields<'a>,
}

impl<'a> Postings<'a> {
    pub fn of(
        incident: &'a Incident,
        resources: &'a [Resource],
        organization: &Organization,
    ) -> Self {
        let assignments = Assignments::declared(incident, organization);
        let mut postings =
            Self { assignments, posted: HashMap::new(), period: incident.fields().period() };
        for resource in resources {
            let named = postings.named(resource).or_else(|| postings.of_components(resource));
            let destination = postings.at_work(resource, named.unwrap_or(Destination::Unassigned));
            let posted = postings.gather(resource, &destination);
            postings.posted.entry(destination).or_default().push(posted);
        }
        postings
    }

    pub fn at(&self, destination: &Destination) -> &[Posted<'a>] {
        self.posted.get(destination).map_or(&[], Vec::as_slice)
    }

    /// The assignments that have resources or instructions, in the order of their lists.
    pub fn active(&self) -> impl Iterator<Item = (AssignmentId, &[Posted<'a>])> {
        let all = self.assignments.in_order().into_iter();
        let all = all.map(|id| (id, self.at(&Destination::List(id))));
        all.filter(|(id, posted)| {
            let Assignment { unit, entries, .. } = self.assignments.get(*id);
            // A branch whose divisions have all of its resources needs no list for its director.
            let works = |one: &Posted<'_>| unit.kind != UnitKind::Branch || !directs(one.resource);
            posted.iter().any(works) || !entries.is_empty()
        })
    }

    /// The resources at each place that has no list, in the order of the places' names.
    pub fn elsewhere(&self) -> Vec<&[Posted<'a>]> {
        let places = self.posted.iter().filter_map(|(at, posted)| match at {
            Destination::Elsewhere(place) => Some((place, posted.as_slice())),
            _ => None,
        });
        places.collect::<BTreeMap<_, _>>().into_values().collect()
    }

    /// `resource` with the parts that stay with it. The others are posted by themselves.
    fn gather(&mut self, resource: &'a Resource, destination: &Destination) -> Posted<'a> {
        // A team is its components, so it cannot have gone anywhere without all of them.
        let moved_whole = resource.components().nth(1).is_some()
            && matches!(destination, Destination::List(_) | Destination::Elsewhere(_))
            && self.of_components(resource).is_some_and(|theirs| theirs != *destination);
        let (parts, away) = Default::default();
        let mut posted = Posted { resource, parts, away, team: None, moved_whole };
        for part in &resource.parts {
            // A member's "assignment" is often a job within the crew.
            let counts =
                |own: &Destination| !part.is_person() || matches!(own, Destination::List(_));
            let own = self.named(part).filter(|own| !moved_whole && counts(own));
            let own = match (destination, own) {
                (Destination::Absent, None) => Destination::Absent,
                (Destination::Absent, _) if arrival(part).is_none() => Destination::Absent,
                (Destination::OtherShift, _) if part.working_shift().is_none() => {
                    Destination::OtherShift
                }
                (_, own) => self.at_work(part, own.unwrap_or_else(|| destination.clone())),
            };
            let gathered = self.gather(part, &own);
            if own == *destination {
                posted.parts.push(gathered);
            } else {
                posted.away.push(part);
                let apart = Posted { team: Some(resource), ..gathered };
                self.posted.entry(own).or_default().push(apart);
            }
        }
        posted
    }

    fn named(&mut self, resource: &'a Resource) -> Option<Destination> {
        let text = resource.assignment()?;
        let listed = self.assignments.named(text).map(Destination::List);
        Some(listed.unwrap_or_else(|| Destination::Elsewhere(fold(text))))
    }

    /// The assignment that all of a team's components name.
    fn of_components(&mut self, team: &'a Resource) -> Option<Destination> {
        let mut named = team.components().map(|component| self.named(component));
        let first = named.next()??;
        named.all(|other| other.as_ref() == Some(&first)).then_some(first)
    }

    fn at_work(&self, resource: &Resource, destination: Destination) -> Destination {
        if is_absent(resource, self.period) {
            return Destination::Absent;
        }
        let works = on_duty(resource.working_shift(), self.assignments.shift);
        if works { destination } else { Destination::OtherShift }
    }
}

impl Posted<'_> {
    /// Its number of people, less any who are away.
    pub fn head_count(&self) -> Option<usize> {
        let away: usize =
            self.away.iter().copied().filter_map(head_count).fold(0, usize::saturating_add);
        head_count(self.resource).map(|all| all.saturating_sub(away))
    }
}

/// When it first came or was expected, whichever is earlier.
pub(super) fn arrival(resource: &Resource) -> Option<Moment> {
    let earlier = resource.visits().map(|visit| visit.r#in());
    let times = [resource.checked_in(), resource.eta()].into_iter().chain(earlier).flatten();
    times.filter(|at| at.date.is_some()).min_by_key(|at| at.sort_key())
}

/// Whoever comes during the period works in it.
pub(super) fn is_absent(resource: &Resource, period: PeriodFields) -> bool {
    let is_early = resource.has_arrived() && resource.checked_in().is_none();
    !is_early && arrival(resource).zip(period.to()).is_some_and(|(at, end)| at.has_reached(end))
}

/// Names those who have an assignment, and are on no list for coming after the period.
pub fn latecomers(incident: &Incident) -> Option<Diagnostic> {
    let period = incident.fields().period();
    let end = period.to()?;
    let is_left_off = |it: &&Resource| it.assignment().is_some() && is_absent(it, period);
    let names =
        some_of(incident.all_resources().filter(is_left_off).map(|it| excerpt(&it.title())));
    (!names.is_empty()).then(|| {
        note!("not there before the period ends ({end}), and so on no assignment list: {names}")
            .help("if the period is over, add the next one; otherwise correct the check-in or ETA")
    })
}

/// Whether it is a branch's director, or a deputy of one.
fn directs(resource: &Resource) -> bool {
    let role = Title::read(resource.position().unwrap_or_default()).role;
    Post::vacant(role).unit().is_some_and(|unit| unit.kind == UnitKind::Branch)
}

/// The number that the roster gives, or else the people that it lists.
fn head_count(resource: &Resource) -> Option<usize> {
    if let Some(typed) = resource.personnel() {
        return typed.parse().ok();
    }
    let mut parts = resource.parts.iter().map(head_count);
    let listed = parts.try_fold(resource.members().count(), |sum, n| sum.checked_add(n?))?;
    Some(listed).filter(|&listed| listed > 0).or(resource.is_person().then_some(1))
}

/// Each reason why a resource cannot work from `start` to `end`.
pub fn unavailability(
    resource: &Resource,
    start: Option<Moment>,
    end: Option<Moment>,
) -> Vec<String> {
    let is_before =
        |at: Moment, other: Option<Moment>| other.is_some_and(|other| at.is_before(other));
    let by_the_end = |at: Option<Moment>| at.filter(|&at| is_before(at, end));
    let status = resource.latest_status();
    let mut faults = Vec::new();
    if status.is_some_and(Status::is_out_of_service) {
        let etr = resource.return_to_service();
        let status = resource.latest(ResourceFields::STATUS).unwrap_or_default();
        let is_back = etr.is_some_and(|etr| Some(etr) == start || is_before(etr, start));
        let until = etr.map(|etr| format!(" until {etr}")).unwrap_or_default();
        faults.extend((!is_back).then(|| format!("is out of service ({status}){until}")));
    }
    if status == Some(Status::Released) {
        faults.push("has been released".into());
    } else {
        let released =
            by_the_end(resource.demob().released()).map(|at| format!("was released {at}"));
        let planned =
            || by_the_end(resource.demob().planned()).map(|at| format!("is to be released {at}"));
        faults.extend(released.or_else(planned));
    }
    faults.extend(
        by_the_end(resource.last_work_day()).map(|day| format!("its last work day is {day}")),
    );
    faults
}
