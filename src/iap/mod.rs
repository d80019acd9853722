//! What the Incident Action Plan's forms share: the organization, assignments and advice.

mod advice;
mod assignments;
mod availability;
mod organization;
mod positions;
mod post;
mod postings;
mod radio;
mod roster;
mod shift;
mod title;
mod unit;
mod views;
mod words;

pub use advice::advice;
pub use shift::Shift;
pub use views::VIEWS;

use std::hash::Hash;

use crate::diagnostic::{Diagnostics, Place};
use crate::incident::Incident;
use unit::{Kind, Unit};

/// Warns of entries in `organization` that cannot be shown as they were written.
pub fn check(incident: &Incident, diagnostics: &mut Diagnostics) {
    for (entry, warning) in organization::Organization::of(incident).warnings {
        diagnostics.push(warning.or_at(place_of(incident, "organization", entry)));
    }
}

/// Equal for every spelling of an assignment or location, such as `Div. A` and `Division Alpha`.
pub fn place_key(name: &str) -> impl Eq + Hash + use<> {
    (Unit::read_as(name, Kind::Division).key(), Shift::mentioned(name).map(Shift::name))
}

fn place_of<'a>(incident: &'a Incident, list: &str, index: Option<usize>) -> Option<&'a Place> {
    incident.place(&format!("{list}.{}", index?))
}
