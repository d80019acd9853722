//! Resources that have left the incident.

use super::{Subject, label};
use crate::diagnostic::{Diagnostic, Diagnostics, excerpt};
use crate::incident::Resource;

pub const RELEASED: &str = "released";
const REMEDY: &str = "add --include-released, or name them with --only";
const MOST_NAMED: usize = 10;

/// The status decides, since a release time is often written down ahead.
pub fn is_released(resource: &Resource) -> bool {
    match resource.fields.text("status") {
        Some(status) => status == RELEASED,
        None => resource.fields.find("demob.released").is_some(),
    }
}

pub fn note_left_out(released: &[&Resource], subject: &Subject, diagnostics: &mut Diagnostics) {
    let names = released.iter().take(MOST_NAMED).map(|resource| excerpt(&label(resource)));
    let mut names = names.collect::<Vec<_>>().join(", ");
    if released.len() > MOST_NAMED {
        names += &format!(" and {} more", released.len() - MOST_NAMED);
    }
    if !released.is_empty() {
        let message = format!("released, and so left out of {subject}: {names}");
        diagnostics.push(Diagnostic::note(message).help(REMEDY));
    }
}

pub fn explain_all_released(subject: &Subject) -> Diagnostic {
    let message =
        format!("every selected resource is released, so nothing is printed for {subject}");
    Diagnostic::note(message)
}
