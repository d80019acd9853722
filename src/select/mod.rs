//! Which resources to print, in what order, and in which files.
//!
//! Members and components are held by their parent, so they follow it through every step.

mod digest;
mod field;
mod filter;
mod ledger;
mod names;
mod order;
mod pairing;
mod released;
mod since;
mod split;
mod subject;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use unicode_normalization::UnicodeNormalization;

pub use ledger::Ledger;
pub use order::compare;
pub use released::is_released;
pub use since::{Baseline, Comparison, Pull};
pub use split::{Group, split};
pub use subject::Subject;

use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place};
use crate::incident::{Resource, order_and_name};
use field::Field;
use filter::Filters;
use names::Names;

/// Something that the user asked for, and where.
#[derive(Clone, Debug)]
struct Request {
    text: String,
    place: Place,
}

/// What was asked for, as typed. It is checked against the resources when it is applied.
#[derive(Clone, Default)]
pub struct Selection {
    names: Vec<Request>,
    conditions: Vec<Request>,
    sort_keys: Vec<Request>,
    baseline: Option<Arc<Baseline>>,
    includes_released: bool,
}

/// The resources to print.
pub struct Chosen {
    pub resources: Vec<Resource>,
    /// How the roster stands against what was printed before.
    pub comparison: Comparison,
    /// Why there are no resources, where the roster does have some.
    pub emptied: Option<Diagnostic>,
}

impl Selection {
    /// Order numbers or names, separated by commas.
    pub fn only(mut self, names: &str, place: &Place) -> Self {
        self.names.push(Request { text: names.into(), place: place.clone() });
        self
    }

    /// `field=value` or `field!=value`.
    pub fn matching(mut self, condition: &str, place: &Place) -> Self {
        self.conditions.push(Request { text: condition.into(), place: place.clone() });
        self
    }

    /// Fields separated by commas. Each breaks the ties of those before it.
    pub fn sorted_by(mut self, fields: &str, place: &Place) -> Self {
        let request = |field: &str| Request { text: field.into(), place: place.clone() };
        self.sort_keys.extend(fields.split(',').map(request));
        self
    }

    pub fn since(self, baseline: Baseline) -> Self {
        Self { baseline: Some(Arc::new(baseline)), ..self }
    }

    pub fn including_released(self, includes_released: bool) -> Self {
        Self { includes_released, ..self }
    }

    /// Those that the rack has header cards for already.
    pub fn earlier_places(&self) -> Vec<String> {
        self.baseline.as_deref().map(Baseline::places).unwrap_or_default()
    }

    /// Whether any resource could be left out because of what was asked.
    pub fn narrows(&self) -> bool {
        !self.names.is_empty() || !self.conditions.is_empty() || self.baseline.is_some()
    }

    /// `None` where a name or field is unknown, which is reported.
    pub fn apply(
        &self,
        roster: &[Resource],
        subject: &Subject,
        diagnostics: &mut Diagnostics,
    ) -> Option<Chosen> {
        let names = Names::resolve(&self.names, roster, diagnostics);
        let filters = Filters::resolve(&self.conditions, roster, diagnostics);
        let sort_keys =
            resolve_all(&self.sort_keys, diagnostics, |key| Field::resolve(key, roster));
        let (names, filters, sort_keys) = (names?, filters?, sort_keys?);

        let subject =
            subject.clone().with_released_if(self.includes_released || filters.ask_for_released());
        let mut comparison = Comparison::new(roster, &subject, self.baseline.as_deref());
        let mut resources = Vec::new();
        let mut released = Vec::new();
        let mut any_matched = false;
        for (index, family) in roster.iter().enumerate() {
            for resource in names.within(family).into_iter().filter(|r| filters.admit(r)) {
                any_matched = true;
                if comparison.is_unchanged(index) {
                    continue;
                }
                let kept = subject.present(resource, &|r| names.include(r), &mut released);
                if kept.is_some() && std::ptr::eq(resource, family) {
                    comparison.mark_printed(index);
                }
                resources.extend(kept);
            }
        }
        released::note_left_out(&released, &subject, diagnostics);
        order::sort(&mut resources, &sort_keys);

        if any_matched {
            filters.note_unmatched(roster, diagnostics);
        }
        let is_emptied = resources.is_empty() && (self.narrows() || !roster.is_empty());
        let emptied = is_emptied.then(|| match &self.baseline {
            _ if !any_matched => filters.explain_no_match(roster),
            Some(baseline) => baseline.explain_no_change(&subject),
            None => released::explain_all_released(&subject),
        });
        Some(Chosen { resources, comparison, emptied })
    }
}

/// Resolves every request, so that all mistakes are reported together.
fn resolve_all<T>(
    requests: &[Request],
    diagnostics: &mut Diagnostics,
    resolve: impl Fn(&Request) -> Outcome<T>,
) -> Option<Vec<T>> {
    let each: Vec<Option<T>> =
        requests.iter().map(|request| diagnostics.keep(resolve(request))).collect();
    each.into_iter().collect()
}

/// Every resource and part, each parent before its parts.
fn everyone(roster: &[Resource]) -> impl Iterator<Item = &Resource> {
    roster.iter().flat_map(Resource::family)
}

fn label(resource: &Resource) -> String {
    order_and_name(&resource.fields)
}

/// Text as it is compared: case, spacing and the way an accent was typed make no difference.
fn comparable(text: &str) -> String {
    text.split_whitespace().flat_map(|word| word.nfc()).flat_map(char::to_lowercase).collect()
}
