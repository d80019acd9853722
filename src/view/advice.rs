//! The cross-checks that a planner would otherwise do by eye. They are notes, never warnings.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::assignment_lists::is_planned;
use super::assignments::AssignmentId;
use super::organization::positions::REPRESENTATIVE;
use super::organization::title::Rank;
use super::organization::{Organization, PostId};
use super::postings::{Destination, Posted, Postings, unavailability};
use super::radio::{RadioPlan, reaches, strays};
use super::shortfalls;
use crate::base::{Diagnostic, Span, excerpt, some_of};
use crate::incident::schema::{FileFields, ListedPeriodFields};
use crate::incident::{Incident, NameKey, on_duty};

/// The widest span of control that ICS recommends.
const MAX_REPORTS: usize = 7;

/// What a note is about. A short list has one note for each, in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Concern {
    NoApproval,
    Unchanged,
    NoSupervisor,
    NoWork,
    NoResources,
    Shortfall,
    NoChannel,
    StrayHazard,
    Unavailable,
    MovedWhole,
    SpanOfControl,
    NoList,
    Unlisted,
    OtherShift,
}

struct Finding {
    concern: Concern,
    /// Whom or what it names.
    subject: String,
    note: Diagnostic,
}

/// A note for each finding.
pub fn advice(incident: &Incident) -> Vec<Diagnostic> {
    findings(incident).into_iter().map(|finding| finding.note).collect()
}

/// A note for each kind of finding, for a plan that is about to be handed out.
pub fn short_advice(incident: &Incident) -> Vec<Diagnostic> {
    let mut findings = if has_plan(incident) { findings(incident) } else { Vec::new() };
    findings.sort_by_key(|finding| finding.concern);
    let summary = |alike: &[Finding]| {
        let (mut note, mut seen) = (alike[0].note.clone(), HashSet::from([&alike[0].subject]));
        let others = some_of(alike.iter().map(|it| &it.subject).filter(|it| seen.insert(it)));
        if !others.is_empty() {
            note.message += &format!("; see also {others}");
        }
        note
    };
    findings.chunk_by(|a, b| a.concern == b.concern).map(summary).collect()
}

fn has_plan(incident: &Incident) -> bool {
    is_planned(incident)
        || [FileFields::OBJECTIVES, FileFields::PLAN].iter().any(|key| incident.data.has(key))
}

fn findings(incident: &Incident) -> Vec<Finding> {
    let organization = Organization::of(incident);
    let postings = Postings::of(incident, &incident.resources, &organization);
    let mut review =
        Review { incident, organization: &organization, postings: &postings, findings: Vec::new() };
    let radio = RadioPlan::of(incident);
    for (id, posted) in postings.active() {
        review.assignment(id, posted, &radio);
        for posted in posted {
            review.resource(posted, &postings.assignments.get(id).name);
        }
    }
    review.spans_of_control();
    review.resources_on_no_list();
    review.plan();
    review.hazards();
    let shortfalls = shortfalls::find(incident, &organization, &postings).into_iter();
    let finding = |(subject, note)| Finding { concern: Concern::Shortfall, subject, note };
    review.findings.extend(shortfalls.map(finding));
    review.findings
}

struct Review<'a> {
    incident: &'a Incident,
    organization: &'a Organization,
    postings: &'a Postings<'a>,
    findings: Vec<Finding>,
}

impl Review<'_> {
    /// The note's message is `subject` and then `fault`.
    fn note(
        &mut self,
        concern: Concern,
        span: Option<&Span>,
        subject: &str,
        fault: &str,
        help: &str,
    ) {
        let note = note!("{subject} {fault}").help(help).or_at(span);
        self.findings.push(Finding { concern, subject: subject.to_owned(), note });
    }

    fn plan(&mut self) {
        let Self { incident, postings, .. } = *self;
        let data = incident.fields();
        let is_plan = data.objectives().next().is_some()
            || !data.plan().0.is_empty()
            || (is_planned(incident) && postings.active().next().is_some());
        let period = incident.timeline.chosen().filter(|_| incident.timeline.is_listed);
        let span = period.and_then(|period| period.span.as_ref());
        if is_plan && data.plan().approved_by().next().is_none() {
            let place = if period.is_some() { "the period's" } else { "the plan's" };
            let help = format!("once the commander approves it, fill in {place} \"approved by\"");
            self.note(Concern::NoApproval, span, "the plan", "has no approval", &help);
        }
        let daily = [
            (ListedPeriodFields::WEATHER, "the weather"),
            (ListedPeriodFields::EMPHASIS, "the command emphasis"),
            (ListedPeriodFields::AWARENESS, "the situational awareness"),
        ];
        for (key, name) in daily.into_iter().filter(|(key, _)| incident.timeline.is_unchanged(key))
        {
            let help = format!("if it is out of date, give this period its own {key}");
            self.note(Concern::Unchanged, span, name, "is unchanged from the period before", &help);
        }
    }

    fn hazards(&mut self) {
        let Self { incident, organization, postings, .. } = *self;
        let lists = postings.active().map(|(id, _)| postings.assignments.get(id));
        let units: Vec<_> = lists
            .flat_map(|it| [Some(it.unit.clone()), it.branch(organization)])
            .flatten()
            .collect();
        let units: Vec<_> = units.iter().collect();
        for (index, hazard) in incident.fields().hazards().enumerate() {
            let Some(area) = hazard.area().filter(|_| !units.is_empty()) else { continue };
            let span = incident.span_of_item(FileFields::HAZARDS, Some(index));
            if reaches(area, &units) {
                for stray in strays(area, &units) {
                    let fault = format!(
                        "is no assignment, so the hazard for \"{}\" is on no ICS 204 there",
                        excerpt(area)
                    );
                    let help = "if it is meant for a division or group, correct its name";
                    self.note(Concern::StrayHazard, span, &excerpt(&stray), &fault, help);
                }
            } else {
                let fault = "is no assignment, so its hazard is on the 215A but on no ICS 204";
                let help = "to warn those who work there, add their division or group to the area";
                self.note(Concern::StrayHazard, span, &excerpt(area), fault, help);
            }
        }
    }

    fn assignment(&mut self, id: AssignmentId, posted: &[Posted<'_>], radio: &RadioPlan) {
        let Self { incident, organization, postings, .. } = *self;
        let assignment = postings.assignments.get(id);
        let name = excerpt(&assignment.name);
        let entry = assignment.entries.first().map(|&(index, _)| index);
        let span = incident.span_of_item(FileFields::ASSIGNMENTS, entry);
        let span = span.or(posted.first().map(|first| &first.resource.span));
        let supervisors = assignment.supervisors(organization);
        let mut holders = supervisors.iter().flat_map(|&id| &organization.post(id).holders);
        if !holders.any(|holder| on_duty(holder.shift, postings.assignments.shift)) {
            let title = excerpt(&assignment.unit.leader_title());
            let help =
                format!("name this shift's {title} on the roster or in the organization list");
            self.note(Concern::NoSupervisor, span, &name, "has no supervisor", &help);
        }
        let branch = assignment.branch(organization);
        let entries = postings.assignments.entries(id);
        if radio.channels(&entries, &assignment.unit, branch.as_ref()).is_empty() {
            let help = "in the list of radio channels, write its name as one channel's assignment";
            self.note(Concern::NoChannel, span, &name, "has no radio channel", help);
        }
        if is_planned(incident) && entries.iter().all(|entry| entry.work().is_none()) {
            let help = "in the list of assignments, give it a row for this period, with its work";
            self.note(Concern::NoWork, span, &name, "has no work assignment", help);
        }
        if posted.is_empty() {
            let help = "check that the roster's assignment column calls it the same";
            self.note(Concern::NoResources, span, &name, "has work but no resources", help);
        }
    }

    fn resource(&mut self, posted: &Posted<'_>, assignment: &str) {
        let span = Some(&posted.resource.span);
        let name = excerpt(posted.resource.called());
        let but = |fault: &str| format!("is assigned to {} but {fault}", excerpt(assignment));
        let period = self.incident.fields().period();
        for fault in unavailability(posted.resource, period.from(), period.to().or(period.from())) {
            let help = "replace it, or correct its row if it can work the whole period";
            self.note(Concern::Unavailable, span, &name, &but(&fault), help);
        }
        if posted.moved_whole {
            let fault = but("all of its components are assigned elsewhere");
            let help = "they are listed with it; clear or correct their cells";
            self.note(Concern::MovedWhole, span, &name, &fault, help);
        }
        for part in &posted.parts {
            self.resource(part, assignment);
        }
    }

    fn spans_of_control(&mut self) {
        let Self { incident, organization, .. } = *self;
        let resources = self.resources_by_supervisor();
        let command =
            organization.commanders().next().map(|id| (id, organization.under_command().collect()));
        let posts =
            organization.in_order().into_iter().map(|id| (id, organization.reports(id).to_vec()));
        for (id, reports) in command.into_iter().chain(posts) {
            let post = organization.post(id);
            let count = staff_count(organization, &reports) + resources.get(&id).unwrap_or(&0);
            if !post.holders.is_empty() {
                let who = format!("{} ({})", excerpt(&post.position), excerpt(&post.names()));
                let span = incident.span_of_item(FileFields::ORGANIZATION, post.entry);
                self.check_span(span, &who, count);
            }
        }
        for team in incident.all_resources() {
            let who = format!("the leader of {}", excerpt(team.called()));
            self.check_span(Some(&team.span), &who, team.components().count());
        }
    }

    fn check_span(&mut self, span: Option<&Span>, who: &str, count: usize) {
        if count > MAX_REPORTS {
            let help =
                format!("keep to {MAX_REPORTS} by adding a branch, a division or a task force");
            let fault = format!("has {count} direct reports");
            self.note(Concern::SpanOfControl, span, who, &fault, &help);
        }
    }

    /// How many resources each supervisor has. People with a post are counted by that instead.
    fn resources_by_supervisor(&self) -> HashMap<PostId, usize> {
        let Self { organization, postings, .. } = *self;
        let counts = working_without_post(organization);
        let mut totals = HashMap::new();
        for (id, posted) in postings.active() {
            for supervisor in postings.assignments.get(id).supervisors(organization) {
                *totals.entry(supervisor).or_default() += posted.iter().filter(&counts).count();
            }
        }
        totals
    }

    fn resources_on_no_list(&mut self) {
        let postings = self.postings;
        if postings.active().next().is_none() {
            return;
        }
        let firsts = postings.elsewhere().into_iter().filter_map(|at| at[0].resource.assignment());
        let named: BTreeSet<String> = firsts.map(excerpt).collect();
        if !named.is_empty() {
            let help = "to give one of them an ICS 204, add it to the list of assignments";
            let lead = "no assignment list is made for";
            self.note(Concern::NoList, None, lead, &some_of(named), help);
        }
        // People at a place such as the command post support the work, and belong on no list.
        // Aircraft are on the 220.
        let needs_list =
            |it: &&Posted| !it.resource.is_person() && !it.resource.card_kind().is_aircraft();
        let placed = postings.elsewhere().into_iter().flatten().filter(needs_list);
        let unlisted = postings.at(&Destination::Unassigned).iter().chain(placed);
        let unlisted = unlisted.filter(working_without_post(self.organization));
        let names = some_of(unlisted.map(|posted| excerpt(posted.resource.called())));
        if is_planned(self.incident) && !names.is_empty() {
            let help = "give each an assignment for this period, or release it";
            self.note(Concern::Unlisted, None, "on no ICS 204:", &names, help);
        }
        let resting = postings.at(&Destination::OtherShift).iter();
        let resting: BTreeSet<String> =
            resting.map(|posted| excerpt(posted.resource.called())).collect();
        if !resting.is_empty() {
            let lead = "the assignment lists leave out the other shift:";
            let help = "to list both shifts, write both as the period's shift";
            self.note(Concern::OtherShift, None, lead, &some_of(resting), help);
        }
    }
}

/// Tells the resources that are at work from those released, and from people who hold a post.
fn working_without_post(organization: &Organization) -> impl Fn(&&Posted<'_>) -> bool + use<> {
    let holders = organization.ids().flat_map(|id| &organization.post(id).holders);
    let names: HashSet<NameKey> = holders.map(|holder| NameKey::new(&holder.name)).collect();
    move |Posted { resource, .. }| {
        let has_post = resource.is_person() && names.contains(&NameKey::new(resource.called()));
        !has_post && !resource.is_gone()
    }
}

/// Those of `reports` who need supervising. A vacant post's own reports pass up through it.
fn staff_count(organization: &Organization, reports: &[PostId]) -> usize {
    let count = |&id: &PostId| match organization.post(id) {
        post if post.holders.is_empty() => staff_count(organization, organization.reports(id)),
        post => usize::from(post.title.rank != Rank::Deputy && !post.title.role.is(REPRESENTATIVE)),
    };
    reports.iter().map(count).sum()
}
