//! The user's own keys, which can only be checked once there is data.

use std::collections::BTreeSet;

use super::Template;
use crate::diagnostic::{Diagnostic, Diagnostics, excerpt, nearest};
use crate::incident::Incident;
use crate::view::same_words;

pub(super) const EXTRA: &str = "extra";

impl Template {
    /// Warns of each key of `extra` that the data lacks, though it has one much like it. Any
    /// other that it lacks may be optional, and gets a note.
    pub fn check_extra(&self, incident: &Incident, diagnostics: &mut Diagnostics) {
        if self.extra_keys.is_empty() || incident.sources.is_empty() {
            return;
        }
        let records = incident.all_resources().map(|each| &each.fields).chain([&incident.data]);
        let extras = records.filter_map(|record| record.get(EXTRA)?.as_record());
        let known: BTreeSet<&str> =
            extras.flat_map(|extra| extra.iter().map(|(key, _)| key.as_ref())).collect();
        let is_bound = |name: &&str| self.extra_keys.keys().any(|key| same_words(key, name));
        for (key, place) in &self.extra_keys {
            if known.iter().any(|name| same_words(name, key)) {
                continue;
            }
            let message =
                format!("the data has no \"extra.{}\", so it is left empty", excerpt(key));
            let diagnostic = match nearest(key, known.iter().copied().filter(|it| !is_bound(it))) {
                Some(name) => {
                    Diagnostic::warning(message).help(format!("did you mean \"{name}\"?"))
                }
                None => Diagnostic::note(message).help(
                    "give it under extra, or as a roster column that is no key of a resource",
                ),
            };
            diagnostics.push(diagnostic.at(place));
        }
    }
}
