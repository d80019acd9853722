//! Whether a resource is here, has signed out or has been released.
//!
//! Its status decides, since a release time is often written down ahead. With no status, a release
//! time or the last entry of its history does, whichever is later. Loading has already cancelled
//! any release that a check-in follows, and has signed out whoever's last visit is closed: see
//! `roster/visits`.

use super::moment::{comes_after, is_overnight};
use super::schema::{DemobFields, ResourceFields, StatusEntryFields, VisitFields};
use super::{Date, Moment, Record, Resource, Status, Value};
use crate::base::Named;

/// What a time out holds for a resource that left at an unknown time.
pub const LEFT: &str = "Yes";

/// The status that a resource has when it is not signed out. It is in no schema, so no template can
/// bind it and no export has it.
pub const STANDING_STATUS: &str = "standing_status";

/// Marks one that is gone but keeps its place in the period's plan: it was released only after the
/// period began, or has only signed out for the night. It is in no schema either.
pub const KEEPS_PLACE: &str = "keeps_place";

impl<'a> ResourceFields<'a> {
    pub fn latest_status(self) -> Option<Status> {
        self.status().or_else(|| {
            let logged = self.last_logged();
            let times = logged.and_then(StatusEntryFields::at).zip(self.demob().released());
            let is_back = times.is_some_and(|(at, out)| comes_after(at, out));
            if self.has_release_time() && !is_back {
                Some(Status::Released)
            } else {
                logged?.status()
            }
        })
    }

    /// Whether it has signed out or been released.
    pub fn is_gone(self) -> bool {
        matches!(self.latest_status(), Some(Status::SignedOut | Status::Released))
    }

    pub fn is_demobilized(self) -> bool {
        self.latest_status() == Some(Status::Released)
    }

    pub fn is_signed_out(self) -> bool {
        self.latest_status() == Some(Status::SignedOut)
    }

    /// Only a real time or a yes is one.
    pub fn has_release_time(self) -> bool {
        self.demob().released().is_some()
            || self.demob().0.text(DemobFields::RELEASED) == Some(LEFT)
    }

    /// The release time, on the day that the check-in implies where it has none of its own.
    pub fn released_at(self) -> Option<Moment> {
        let (out, arrival) = (self.demob().released()?, self.checked_in().unwrap_or_default());
        let implied = if is_overnight(arrival, out) {
            arrival.date.and_then(Date::next)
        } else {
            arrival.date
        };
        Some(Moment { date: out.date.or(implied), ..out })
    }

    /// The last entry of its history that gives a status.
    pub fn last_logged(self) -> Option<StatusEntryFields<'a>> {
        self.history().rfind(|entry| entry.status().is_some())
    }
}

impl Resource {
    pub fn latest_status(&self) -> Option<Status> {
        ResourceFields(&self.fields).latest_status()
    }

    pub fn is_gone(&self) -> bool {
        ResourceFields(&self.fields).is_gone()
    }

    pub fn is_demobilized(&self) -> bool {
        ResourceFields(&self.fields).is_demobilized()
    }

    /// Whether it is gone, and has no place in the period's plan.
    pub fn has_left_plan(&self) -> bool {
        self.is_gone() && !self.fields.has(KEEPS_PLACE)
    }

    pub fn is_on_the_way(&self) -> bool {
        let is_awaited = self.status().map_or(self.eta().is_some(), |it| it == Status::Ordered);
        is_awaited && !self.fields.has(ResourceFields::CHECKED_IN)
    }

    pub fn has_arrived(&self) -> bool {
        let is_there = |status| !matches!(status, Status::Ordered | Status::Other);
        self.checked_in().is_some() || self.status().is_some_and(is_there)
    }
}

/// Signs a resource out if its last visit is closed, and otherwise in.
pub fn follow_visits(fields: &mut Record) {
    sign_in(fields);
    let row = ResourceFields(fields);
    if row.visits().next_back().is_some_and(VisitFields::is_closed) && !row.is_demobilized() {
        if let Some(status) = fields.get(ResourceFields::STATUS).cloned() {
            fields.set(STANDING_STATUS, status);
        }
        fields.set(ResourceFields::STATUS, Status::SignedOut.name());
    }
}

/// Gives one that is signed out its standing status back.
pub fn sign_in(fields: &mut Record) {
    if !ResourceFields(fields).is_signed_out() {
        return;
    }
    fields.remove(ResourceFields::STATUS);
    let is_logged = ResourceFields(fields).is_signed_out();
    let checked_in = is_logged.then(|| Value::from(Status::CheckedIn.name()));
    if let Some(status) = fields.remove(STANDING_STATUS).or(checked_in) {
        fields.set(ResourceFields::STATUS, status);
    }
}
