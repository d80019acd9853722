//! The cross-checks that a planner would otherwise do by eye. They are notes, never warnings.

use std::collections::{BTreeSet, HashMap};

use super::assignments::AssignmentId;
use super::availability::unavailability;
use super::organization::{Organization, PostId};
use super::place_of;
use super::positions::REPRESENTATIVE;
use super::postings::{Destination, Posted, Postings, components};
use super::radio;
use super::roster::{called, is_person};
use super::shift::on_duty;
use super::title::Rank;
use super::words::fold;
use crate::diagnostic::{Diagnostic, Place, excerpt};
use crate::incident::Incident;
use crate::select::is_released;

/// The widest span of control that ICS recommends.
const MOST_REPORTS: usize = 7;

pub fn advice(incident: &Incident) -> Vec<Diagnostic> {
    let organization = Organization::of(incident);
    let postings = Postings::of(incident, &incident.resources, &organization);
    let mut review =
        Review { incident, organization: &organization, postings: &postings, notes: Vec::new() };
    for (id, posted) in postings.active() {
        review.assignment(id, posted);
        for posted in posted {
            review.resource(posted, &postings.assignments.get(id).name);
        }
    }
    review.spans_of_control();
    review.resources_on_no_list();
    review.notes
}

struct Review<'a> {
    incident: &'a Incident,
    organization: &'a Organization,
    postings: &'a Postings<'a>,
    notes: Vec<Diagnostic>,
}

impl Review<'_> {
    fn note(&mut self, place: Option<&Place>, message: String, help: impl Into<String>) {
        self.notes.push(Diagnostic::note(message).help(help).or_at(place));
    }

    fn assignment(&mut self, id: AssignmentId, posted: &[Posted<'_>]) {
        let Self { incident, organization, postings, .. } = *self;
        let assignment = postings.assignments.get(id);
        let name = excerpt(&assignment.name);
        let entry = assignment.entries.first().map(|&(index, _)| index);
        let place = place_of(incident, "assignments", entry);
        let place = place.or(posted.first().map(|first| &first.resource.place));
        let supervisors = assignment.supervisors(organization);
        let mut holders = supervisors.iter().flat_map(|&id| &organization.post(id).holders);
        if !holders.any(|holder| on_duty(holder.shift, postings.assignments.shift)) {
            let title = format!("{} {}", assignment.unit, assignment.unit.kind.rank());
            let help = format!("add the {} for this shift to `organization`", excerpt(&title));
            self.note(place, format!("{name} has no supervisor"), help);
        }
        let branch = assignment.branch(organization);
        let entries = postings.assignments.entries(id);
        if radio::channels(&incident.data, &entries, &assignment.unit, branch.as_ref()).is_empty() {
            let help = "name it in the `assignment` of one of `communications.channels`";
            self.note(place, format!("{name} has no radio channel"), help);
        }
        if posted.is_empty() {
            let help = "check that the roster's `assignment` column calls it the same";
            self.note(place, format!("{name} has work but no resources"), help);
        }
    }

    fn resource(&mut self, posted: &Posted<'_>, assignment: &str) {
        let (fields, place) = (&posted.resource.fields, Some(&posted.resource.place));
        let subject = format!("{} is assigned to {}", excerpt(called(fields)), excerpt(assignment));
        for fault in unavailability(fields, &self.incident.data) {
            let help = "replace it, or correct its row if it can work the whole period";
            self.note(place, format!("{subject} but {fault}"), help);
        }
        if posted.moved_whole {
            let message = format!("{subject} but all of its components are assigned elsewhere");
            self.note(place, message, "they are listed with it; clear or correct their cells");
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
                self.span(place_of(incident, "organization", post.entry), &who, count);
            }
        }
        for team in incident.all_resources() {
            let who = format!("the leader of {}", excerpt(called(&team.fields)));
            self.span(Some(&team.place), &who, components(team).count());
        }
    }

    fn span(&mut self, place: Option<&Place>, who: &str, count: usize) {
        if count > MOST_REPORTS {
            let help =
                format!("keep to {MOST_REPORTS} by adding a branch, a division or a task force");
            self.note(place, format!("{who} has {count} direct reports"), help);
        }
    }

    /// How many resources each supervisor has. People with a post are counted by that instead.
    fn resources_by_supervisor(&self) -> HashMap<PostId, usize> {
        let Self { organization, postings, .. } = *self;
        let holders = organization.ids().flat_map(|id| &organization.post(id).holders);
        let names: BTreeSet<String> = holders.map(|holder| fold(&holder.name)).collect();
        let counts = |posted: &&Posted<'_>| {
            let fields = &posted.resource.fields;
            let has_post = is_person(posted.resource) && names.contains(&fold(called(fields)));
            !has_post && !is_released(posted.resource)
        };
        let mut totals = HashMap::new();
        for (id, posted) in postings.active() {
            for supervisor in postings.assignments.get(id).supervisors(organization) {
                *totals.entry(supervisor).or_default() += posted.iter().filter(counts).count();
            }
        }
        totals
    }

    fn resources_on_no_list(&mut self) {
        let postings = self.postings;
        if postings.active().next().is_none() {
            return;
        }
        let firsts =
            postings.elsewhere().filter_map(|first| first.resource.fields.text("assignment"));
        let places: BTreeSet<String> = firsts.map(excerpt).collect();
        if !places.is_empty() {
            let message = format!("no assignment list is made for {}", some_of(places));
            self.note(None, message, "to give one of them an ICS 204, name it in `assignments`");
        }
        let resting = postings.at(&Destination::OtherShift).iter();
        let resting: BTreeSet<String> =
            resting.map(|posted| excerpt(called(&posted.resource.fields))).collect();
        if !resting.is_empty() {
            let message =
                format!("the assignment lists leave out the other shift: {}", some_of(resting));
            self.note(None, message, "to list both shifts, set `period.shift` to both");
        }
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

fn some_of(names: BTreeSet<String>) -> String {
    const MOST_NAMED: usize = 8;
    let named: Vec<&str> = names.iter().take(MOST_NAMED).map(String::as_str).collect();
    match names.len() - named.len() {
        0 => named.join(", "),
        more => format!("{} and {more} more", named.join(", ")),
    }
}
