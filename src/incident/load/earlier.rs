//! An earlier roster or incident file, to compare the present one with.

use std::path::{Path, PathBuf};

use super::{LoadOptions, load};
use crate::diagnostic::{Diagnostics, Severity};
use crate::incident::Incident;
use crate::input::{DOCUMENT_EXTENSIONS, has_extension};

/// A roster takes the place of the present one, so that the incident file's columns, kinds, year
/// and status log apply to both. An incident file stands alone. Only errors are reported.
pub fn load_earlier(old: &Path, present: &Incident, diagnostics: &mut Diagnostics) -> Incident {
    let mut problems = Diagnostics::default();
    let earlier = if is_incident_file(old) {
        load(&[old.to_owned()], &present.options, &mut problems)
    } else {
        let files = present.inputs.iter().filter(|path| is_incident_file(path));
        let options = LoadOptions { other_roster: Some(old.to_owned()), ..present.options.clone() };
        load(&files.cloned().collect::<Vec<PathBuf>>(), &options, &mut problems)
    };
    // A flag may well name a column that only the present roster has.
    let errors = problems.iter().filter(|problem| {
        let is_flag = problem.place.as_ref().is_some_and(|place| place.file.starts_with("--"));
        problem.severity == Severity::Error && !is_flag
    });
    diagnostics.extend(errors.cloned());
    earlier
}

fn is_incident_file(path: &Path) -> bool {
    has_extension(path, &DOCUMENT_EXTENSIONS)
}
