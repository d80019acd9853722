//! Which resources to print, in what order, and in which files.
//!
//! Members and components are held by their parent, so they follow it through every step.

mod deck;
mod field;
mod filter;
mod ledger;
mod pairing;
mod since;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::fmt::{self, Display, Formatter};
use std::sync::Arc;

use unicode_normalization::UnicodeNormalization;

use self::field::Selector;
use self::filter::{Filters, Names};
use super::presence::{KEEPS_PLACE, STANDING_STATUS};
use super::{Resource, Status, Value};
use crate::base::{
    Action, Diagnostic, Diagnostics, Named, Result, Span, Spanned, all_of, both, excerpt, some_of,
};

pub use deck::{CardLook, Deck, Drawn, Face};
pub use field::{ResourceGroup, split};
pub use ledger::{Digest, Ledger, LedgerEntry};
pub use since::{Baseline, CardChange, Comparison, Pull};

/// What was asked for, as typed. It is checked against the resources when it is applied.
#[derive(Clone, Default)]
pub struct Selection {
    names: Vec<Spanned<String>>,
    conditions: Vec<Spanned<String>>,
    sort_keys: Vec<Spanned<String>>,
    baseline: Option<Arc<Baseline>>,
    includes_released: bool,
}

/// The resources to print.
pub struct Chosen {
    pub resources: Vec<Resource>,
    pub comparison: Comparison,
    /// Why there are no resources, where the roster does have some.
    pub emptied: Option<Diagnostic>,
}

impl Selection {
    /// Order numbers or names, separated by commas.
    pub fn only(mut self, names: &str, span: &Span) -> Self {
        self.names.push(Spanned { value: names.into(), span: span.clone() });
        self
    }

    /// `field=value` or `field!=value`.
    pub fn matching(mut self, condition: &str, span: &Span) -> Self {
        self.conditions.push(Spanned { value: condition.into(), span: span.clone() });
        self
    }

    /// Fields separated by commas. Each breaks the ties of those before it.
    pub fn sorted_by(mut self, fields: &str, span: &Span) -> Self {
        let request = |field: &str| Spanned { value: field.into(), span: span.clone() };
        self.sort_keys.extend(fields.split(',').map(request));
        self
    }

    pub fn since(self, baseline: Baseline) -> Self {
        Self { baseline: Some(Arc::new(baseline)), ..self }
    }

    pub fn including_released(self, includes_released: bool) -> Self {
        Self { includes_released, ..self }
    }

    /// Whether there is anything on paper to compare with.
    pub fn has_baseline(&self) -> bool {
        self.baseline.is_some()
    }

    /// The cards that the rack holds already, and the labels of the header cards on record.
    pub fn racked(&self) -> (Vec<LedgerEntry>, BTreeSet<String>) {
        let cards = Subject::new(Subject::CARDS, false, Vec::new());
        let racked = |baseline: &Baseline| (baseline.entries(&cards, None), baseline.headers());
        self.baseline.as_deref().map(racked).unwrap_or_default()
    }

    /// Whether any resource could be left out because of what was asked.
    pub fn narrows(&self) -> bool {
        !self.names.is_empty() || !self.conditions.is_empty() || self.baseline.is_some()
    }

    pub fn apply(
        &self,
        roster: &[Resource],
        subject: &Subject,
        diagnostics: &mut Diagnostics,
    ) -> Result<Chosen> {
        self.apply_to_deck(roster, subject, None, diagnostics)
    }

    /// With a `deck`, resources are compared by how their cards look, and not by their values.
    pub fn apply_to_deck(
        &self,
        roster: &[Resource],
        subject: &Subject,
        deck: Option<&dyn Deck>,
        diagnostics: &mut Diagnostics,
    ) -> Result<Chosen> {
        let names = Names::resolve(&self.names, roster);
        let filters = Filters::resolve(&self.conditions, roster);
        let sort_keys = all_of(self.sort_keys.iter().map(|key| Selector::resolve(key, roster)));
        let ((names, filters), sort_keys) = both(both(names, filters), sort_keys)?;

        let subject =
            subject.clone().with_released_if(self.includes_released || filters.ask_for_released());
        let named = |resource: &Resource| names.include(resource);
        let mut comparison =
            Comparison::new(roster, &subject, self.baseline.as_deref(), deck, &named);
        let mut resources = Vec::new();
        let mut released = Vec::new();
        let mut any_matched = false;
        for (index, family) in roster.iter().enumerate() {
            for resource in
                names.within(family).into_iter().flat_map(|r| subject.admitted(r, &filters))
            {
                any_matched = true;
                let is_whole = std::ptr::eq(resource, family);
                if is_whole {
                    comparison.select(index);
                }
                let needs_header = |deck: &dyn Deck| {
                    is_whole && comparison.has_moved(index) && deck.needs_header(family)
                };
                if comparison.serving(index).all(|it| it) && !deck.is_some_and(needs_header) {
                    continue;
                }
                let Some(mut kept) = subject.present(resource, &named, &mut released) else {
                    continue;
                };
                if is_whole && comparison.serving(index).any(|it| it) {
                    let flags = comparison.serving(index).map(Value::Flag);
                    kept.fields.set(Subject::IN_RACK, Value::from_iter(flags));
                }
                resources.push(kept);
            }
        }
        note_left_out(&released, &subject, diagnostics);
        sort(&mut resources, &sort_keys);

        if any_matched {
            filters.note_unmatched(roster, diagnostics);
        }
        let is_emptied = resources.is_empty() && (self.narrows() || !roster.is_empty());
        let emptied = is_emptied.then(|| match &self.baseline {
            _ if !any_matched => filters.explain_no_match(roster),
            Some(baseline) => baseline.explain_no_change(&subject),
            None => explain_all_released(&subject),
        });
        Ok(Chosen { resources, comparison, emptied })
    }
}

/// Every resource and part, each parent before its parts.
fn everyone(roster: &[Resource]) -> impl Iterator<Item = &Resource> {
    roster.iter().flat_map(Resource::family)
}

/// A value as a condition compares it: case, spacing and the way an accent was typed make no difference.
fn comparable(text: &str) -> String {
    text.split_whitespace().flat_map(|word| word.nfc()).flat_map(char::to_lowercase).collect()
}

/// Ties keep the input's order.
fn sort(resources: &mut [Resource], fields: &[Selector]) {
    resources.sort_by(|a, b| {
        let mut by_field = fields.iter().map(|field| Value::compare(field.of(a), field.of(b)));
        by_field.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    });
}

/// The cards, or one form. Each has its own part in the record of what has been printed.
#[derive(Clone, Debug)]
pub struct Subject {
    pub(super) name: String,
    keeps_released: bool,
    /// Keys that it does not print, so that a change to them is no reason to print again.
    ignored: Vec<&'static str>,
    /// Whether a part that checks out by itself is printed by itself.
    has_check_outs: bool,
}

impl Subject {
    pub const CARDS: &str = "cards";
    /// Holds the fields of the components that a chosen resource has lost to release. It is in no
    /// schema, so only a view can read it.
    pub const RELEASED_PARTS: &str = "released_parts";
    /// Holds a flag for each card that a [`Deck`] draws for a chosen resource, if any of them is in
    /// the rack and will do. It is in no schema either.
    pub const IN_RACK: &str = "in_rack";

    pub fn new(name: &str, keeps_released: bool, ignored: Vec<&'static str>) -> Self {
        Self { name: name.into(), keeps_released, ignored, has_check_outs: false }
    }

    pub fn with_check_outs(self, has_check_outs: bool) -> Self {
        Self { has_check_outs, ..self }
    }

    /// The resource if it meets the conditions, or else those of its parts that can stand alone.
    fn admitted<'a>(&self, resource: &'a Resource, filters: &Filters) -> Vec<&'a Resource> {
        if filters.admit(resource) {
            return vec![resource];
        }
        let parts = if self.has_check_outs { resource.leaving_apart() } else { Vec::new() };
        parts.into_iter().flat_map(|part| self.admitted(part, filters)).collect()
    }

    pub fn is_cards(&self) -> bool {
        self.name == Self::CARDS
    }

    pub(super) fn with_released_if(self, asked: bool) -> Self {
        Self { keeps_released: self.keeps_released || asked, ..self }
    }

    pub(super) fn prints(&self, key: &str) -> bool {
        ![KEEPS_PLACE, STANDING_STATUS].contains(&key) && !self.ignored.contains(&key)
    }

    pub(super) fn leaves_out(&self, resource: &Resource) -> bool {
        // The rack shows who is here now, and a period's forms who was there for it.
        !self.keeps_released
            && if self.is_cards() { resource.is_gone() } else { resource.has_left_plan() }
    }

    /// The resource without its released parts, or nothing where it is itself released. Those that
    /// are `named` stay whole, and the rest are added to `left_out`.
    pub(super) fn present<'a>(
        &self,
        resource: &'a Resource,
        named: &dyn Fn(&Resource) -> bool,
        left_out: &mut Vec<&'a Resource>,
    ) -> Option<Resource> {
        if self.leaves_out(resource) {
            let kept = named(resource).then(|| resource.clone());
            left_out.extend(kept.is_none().then_some(resource));
            return kept;
        }
        let parts = resource.parts.iter().filter_map(|part| self.present(part, named, left_out));
        let gone = resource.components().filter(|part| self.leaves_out(part) && !named(part));
        let fields =
            resource.fields.clone().list_of(Self::RELEASED_PARTS, gone.map(|it| it.fields.clone()));
        let span = resource.span.clone();
        Some(Resource { fields, span, parts: parts.collect() })
    }
}

impl Display for Subject {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "the {}", self.name)
    }
}

/// Documents that leave out the same resources share one note.
pub fn note_left_out(released: &[&Resource], subject: &Subject, diagnostics: &mut Diagnostics) {
    for status in [Status::Released, Status::SignedOut] {
        let those = released.iter().filter(|resource| resource.latest_status() == Some(status));
        let names = some_of(those.map(|resource| excerpt(&resource.title())));
        if names.is_empty() {
            continue;
        }
        let (start, end) = (format!("{}, and so left out of", status.name()), format!(": {names}"));
        let is_alike = |said: &&mut String| said.starts_with(&start) && said.ends_with(&end);
        if let Some(said) = diagnostics.messages_mut().find(is_alike) {
            said.insert_str(said.len() - end.len(), &format!(", {subject}"));
            continue;
        }
        let note = note!("{start} {subject}{end}");
        diagnostics.push(note.offer("name them, or keep them all", Action::IncludeReleased));
    }
}

pub fn explain_all_released(subject: &Subject) -> Diagnostic {
    let message = format!(
        "every selected resource is released or signed out, so nothing is printed for {subject}"
    );
    Diagnostic::note(message)
}
