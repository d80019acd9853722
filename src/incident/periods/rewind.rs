//! The resources as they stood when a period ended: later arrivals, releases and status changes
//! are taken back, so that a past plan comes out as it was issued.

use super::rows::RowFilter;
use super::visits;
use crate::base::{Action, Named, excerpt, some_of, words};
use crate::incident::roster::releases::RELEASED;
use crate::incident::schema::{DemobFields, ResourceFields as R, StatusEntryFields};
use crate::incident::{Moment, Record, Resource, Status, Value, presence};

/// What is written down at check-in.
const CHECK_IN_KEYS: [&str; 4] =
    [R::CHECKED_IN, R::CHECK_IN_LOCATION, R::SENT_TO_RESOURCES, R::LOCATION];

struct Rewind<'a, 'f> {
    filter: &'a mut RowFilter<'f>,
    /// Whether the roster gives a status to those who are at work.
    has_statuses: bool,
    /// Parts that were there when their team was not.
    orphans: Vec<Resource>,
    /// Names, for the notes.
    of_other_periods: Vec<String>,
    yet_to_come: Vec<String>,
    untimed: Vec<String>,
}

/// How a resource's row speaks of the chosen period, by its `period` and `by_period`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mention {
    Named,
    /// Only the values of earlier periods are filled in.
    Over,
    Silent,
    Excluded,
}

pub fn resources(resources: Vec<Resource>, filter: &mut RowFilter) -> Vec<Resource> {
    let is_working = |resource: &Resource| resource.status().is_some() && !resource.is_gone();
    let has_statuses = filter.is_past() && resources.iter().any(is_working);
    let (orphans, of_other_periods, yet_to_come, untimed) = Default::default();
    let mut rewind =
        Rewind { filter, has_statuses, orphans, of_other_periods, yet_to_come, untimed };
    let mut kept = rewind.all(resources, true);
    kept.append(&mut rewind.orphans);
    rewind.report();
    kept
}

impl Rewind<'_, '_> {
    /// `by_default` says whether one that shows nothing either way was there.
    fn all(&mut self, mut resources: Vec<Resource>, by_default: bool) -> Vec<Resource> {
        resources.retain_mut(|resource| self.keeps(resource, by_default));
        resources
    }

    fn keeps(&mut self, resource: &mut Resource, by_default: bool) -> bool {
        let mention = self.mention(resource);
        visits::take_later_back(&mut resource.fields, self.filter);
        let is_there = match mention {
            Mention::Excluded => false,
            Mention::Named => true,
            Mention::Over | Mention::Silent => self.was_known(resource).unwrap_or(by_default),
        };
        let parts = self.all(std::mem::take(&mut resource.parts), is_there);
        if !is_there {
            let names = match mention {
                Mention::Excluded => &mut self.of_other_periods,
                _ if by_default => &mut self.yet_to_come,
                _ => &mut Vec::new(),
            };
            names.push(excerpt(&resource.title()));
            for mut part in parts {
                part.fields.remove(R::PART_OF);
                self.orphans.push(part);
            }
            return false;
        }
        resource.parts = parts;
        self.history(resource);
        self.release(resource, mention);
        let (is_named, is_over) = (mention == Mention::Named, mention == Mention::Over);
        visits::apply_period(&mut resource.fields, self.filter, is_named, is_over);
        self.arrival(resource);
        true
    }

    /// Takes `period` and `by_period` away.
    fn mention(&mut self, resource: &mut Resource) -> Mention {
        let (filter, span) = (&mut *self.filter, Some(&resource.span));
        let set = filter.periods_of(&resource.fields, span);
        let own = set.as_ref().map(|set| filter.is_chosen(set));
        resource.fields.remove(R::PERIOD);
        let by_period = resource.fields.remove(R::BY_PERIOD);
        let entries = Value::items_of(by_period.as_ref()).iter().filter_map(Value::as_record);
        let sets: Vec<_> = entries.filter_map(|values| filter.periods_of(values, span)).collect();
        let later = filter.timeline.later();
        let goes_on = || sets.iter().any(|set| later.iter().any(|it| set.holds_for(&it.key)));
        let is_ahead = set.is_some_and(|set| later.iter().any(|it| set.holds_for(&it.key)));
        match own {
            // An earlier period's sign-in sheet still has hours to count.
            Some(false) if resource.fields.has(R::VISITS) && !is_ahead => Mention::Over,
            Some(false) => Mention::Excluded,
            Some(true) => Mention::Named,
            None if sets.iter().any(|set| filter.is_chosen(set))
                && resource.assignment().is_some() =>
            {
                Mention::Named
            }
            None if sets.is_empty() || goes_on() => Mention::Silent,
            None => Mention::Over,
        }
    }

    /// Whether it had come, or was on its way, by the period's end. `None` if it has no date.
    fn was_known(&self, resource: &Resource) -> Option<bool> {
        // An order's date shows little once it is filled, unless the resource was expected too.
        let was_awaited = resource.checked_in().is_none() || resource.eta().is_some();
        let ordered = resource.ordered().filter(|_| was_awaited);
        let departed = resource.departed().filter(|_| was_awaited);
        let times = [resource.checked_in(), resource.eta(), ordered, departed];
        let dated = times.into_iter().flatten().filter(|at| at.date.is_some());
        dated.map(|at| !self.filter.is_later(Some(at))).reduce(|a, b| a || b)
    }

    /// The row's own status and location go too, where they are those of a later entry.
    fn history(&mut self, resource: &mut Resource) {
        if !resource.fields.has(R::HISTORY) {
            return;
        }
        let (mut kept, mut later) = (Vec::new(), Vec::new());
        for mut entry in resource.fields.records(R::HISTORY).cloned() {
            let is_later = self.filter.is_later(StatusEntryFields(&entry).at());
            match self.filter.admits_change(&mut entry, Some(&resource.span)) {
                _ if is_later => later.push(entry),
                true if !entry.is_empty() => kept.push(entry),
                _ => {}
            }
        }
        for key in [R::STATUS, R::LOCATION] {
            let last =
                |entries: &[Record]| entries.iter().rev().find_map(|it| it.get(key)).cloned();
            if last(&later).is_some_and(|last| resource.fields.get(key) == Some(&last)) {
                resource.fields.remove(key);
            }
        }
        if kept.is_empty() {
            resource.fields.remove(R::HISTORY);
        } else {
            resource.fields.set(R::HISTORY, Value::from_iter(kept));
        }
    }

    fn release(&mut self, resource: &mut Resource, mention: Mention) {
        if !self.filter.timeline.is_listed || !resource.is_demobilized() {
            return;
        }
        let demob = resource.demob();
        let dated = |at: Option<Moment>| at.filter(|at| at.date.is_some());
        let logged = R(&resource.fields).last_logged();
        let logged = logged.filter(|entry| entry.status() == Some(Status::Released));
        let left =
            dated(R(&resource.fields).released_at()).or(dated(logged.and_then(|it| it.at())));
        let at = left.or(dated(demob.planned()));
        let last_day = dated(resource.last_work_day()).filter(|_| mention == Mention::Silent);
        let has_begun =
            |at: Moment| self.filter.start.is_some_and(|start| at != start && !at.is_before(start));
        let is_later = match at {
            Some(at) => self.filter.is_later(Some(at)),
            None if demob.0.has(DemobFields::RELEASED) && resource.checked_in().is_none() => false,
            None => {
                self.filter.is_past() && mention != Mention::Over && last_day.is_none_or(has_begun)
            }
        };
        if is_later {
            if at.is_none() && mention != Mention::Named {
                self.untimed.push(excerpt(&resource.title()));
            }
            self.take_release_back(resource);
        } else if left.is_some_and(has_begun) {
            resource.fields.set(presence::KEEPS_PLACE, Value::Flag(true));
        }
    }

    /// A status of released has replaced the one that it had, which is likely its assignment's.
    fn take_release_back(&self, resource: &mut Resource) {
        resource.fields.remove_at(RELEASED);
        let had_status = resource.fields.remove(R::STATUS).is_some();
        if had_status && self.has_statuses && resource.latest_status().is_none() {
            let is_work = |place: &str| !words(place).iter().any(|word| word == "staging");
            let is_assigned = resource.assignment().is_some_and(is_work);
            let status = if is_assigned { Status::Assigned } else { Status::Available };
            resource.fields.set(R::STATUS, status.name());
        }
        presence::follow_visits(&mut resource.fields);
    }

    /// One that was expected, and came later, is on its way again.
    fn arrival(&self, resource: &mut Resource) {
        if !self.filter.is_later(resource.checked_in()) {
            return;
        }
        CHECK_IN_KEYS.iter().for_each(|key| drop(resource.fields.remove(key)));
        if self.filter.is_later(resource.departed()) {
            resource.fields.remove(R::DEPARTED);
        }
        if resource.status().is_some() {
            resource.fields.set(R::STATUS, Status::Ordered.name());
        }
    }

    fn report(self) {
        let Some(period) = self.filter.timeline.chosen() else { return };
        let number = excerpt(period.number());
        let said = &mut *self.filter.diagnostics;
        if !self.of_other_periods.is_empty() {
            let names = some_of(self.of_other_periods);
            let note =
                note!("left out of period {number}, since their rows are for others: {names}");
            said.push(note.help("leave a row's period empty to keep it in all"));
        }
        if !self.yet_to_come.is_empty() {
            let names = some_of(self.yet_to_come);
            let note = note!("left out of period {number}, since they came after it: {names}");
            said.push(
                note.offer("for the roster as it is now, name the last period", Action::Period),
            );
        }
        if !self.untimed.is_empty() {
            let names = some_of(self.untimed);
            let note =
                note!("released with no date, so taken to be there in period {number}: {names}");
            said.push(note.help("give the date and time of each release, under demob.released"));
        }
    }
}
