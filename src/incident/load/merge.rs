//! How several inputs add up.

use rustc_hash::FxHashMap;

use super::Loader;
use crate::diagnostic::{Diagnostic, Place, excerpt};
use crate::incident::roster::{Draft, order_key};
use crate::incident::{Record, Value};

/// A dotted key, with the value that it had and the one that replaced it.
pub type Change = (String, Value, Value);

/// Puts `later`'s values over those of `record`, at every depth.
pub fn overlay(record: &mut Record, later: Record) -> Vec<Change> {
    let mut changes = Vec::new();
    for (key, value) in later.iter() {
        let merged = match (record.get(key), value) {
            (Some(Value::Record(inner)), Value::Record(later)) => {
                let mut inner = inner.clone();
                let within = |(path, old, new): Change| (format!("{key}.{path}"), old, new);
                changes.extend(overlay(&mut inner, later.clone()).into_iter().map(within));
                inner.into()
            }
            (old, _) => {
                changes.extend(
                    old.filter(|old| *old != value)
                        .map(|old| (key.to_string(), old.clone(), value.clone())),
                );
                value.clone()
            }
        };
        record.set(key.clone(), merged);
    }
    changes
}

/// The note for a value that a later file replaces. An unused column's values are not quoted.
pub fn describe((path, old, new): &Change, whose: &str, place: &Place) -> Diagnostic {
    let (old, new) = (excerpt(&old.printed()), excerpt(&new.printed()));
    let message = match old.is_empty() || path.starts_with("extra.") {
        true => format!("{path}{whose} replaces that of an earlier file"),
        false => format!("{path}{whose} is \"{new}\" here, which replaces the earlier \"{old}\""),
    };
    Diagnostic::note(message).at(place)
}

/// Its order number and name, whatever their case and spacing.
fn identity(fields: &Record) -> (Option<String>, Option<String>) {
    let plain = |name: &str| name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
    (fields.text("order").map(order_key), fields.text("name").map(plain))
}

impl Loader<'_> {
    /// A row that an earlier file had too is merged into that one, but never two rows into one.
    pub(super) fn add_resources(&mut self, rows: Vec<Draft>) {
        let Some(first) = rows.first().map(|row| &row.place) else { return };
        let mut earlier: FxHashMap<_, Vec<usize>> = FxHashMap::default();
        let from_elsewhere = self
            .drafts
            .iter()
            .enumerate()
            .rev()
            .filter(|(_, draft)| draft.place.file != first.file);
        for (index, draft) in
            from_elsewhere.filter(|(_, draft)| identity(&draft.fields) != (None, None))
        {
            earlier.entry(identity(&draft.fields)).or_default().push(index);
        }
        self.drafts.reserve(rows.len());
        for Draft { fields, place, among_kinds } in rows {
            let same = if earlier.is_empty() {
                None
            } else {
                earlier.get_mut(&identity(&fields)).and_then(Vec::pop)
            };
            let Some(draft) = same.map(|index| &mut self.drafts[index]) else {
                self.drafts.push(Draft { fields, place, among_kinds });
                continue;
            };
            let whose = format!(" of \"{}\"", draft.title());
            let changes = overlay(&mut draft.fields, fields);
            self.diagnostics.extend(changes.iter().map(|change| describe(change, &whose, &place)));
            draft.place = place;
        }
    }
}
