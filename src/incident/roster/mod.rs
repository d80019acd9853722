//! From rows to resources: what each one is, and which belongs to which.

mod cards;
mod parents;
pub mod releases;
mod repeats;
mod spellings;
mod teams;
mod visits;

use std::cell::OnceCell;
use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::identity::name_keys;
use super::kinds::Kinds;
use super::schema::{FileFields, LoggedStatusFields, ResourceFields, StatusEntryFields};
use super::{Incident, NameKey, Record, Resource, Value};
use crate::base::{Diagnostic, Diagnostics, Span, excerpt, natural_order, some_of};

pub use repeats::add as add_resources;
pub use visits::Clock;

const HOW_TO_MENTION: &str =
    "write the resource's order number or, if it has none, its agency and name";

/// A resource as it was read.
pub struct Draft {
    pub fields: Record,
    pub span: Span,
    /// Whether its roster had a place for a kind.
    pub among_kinds: bool,
    /// Those of all its rows so far, oldest first.
    pub visits: Vec<visits::Visit>,
    /// For a row of a sign-in sheet, which may be one of several for its name.
    pub clock: Option<Clock>,
}

impl Draft {
    pub fn new(fields: Record, span: Span, among_kinds: bool) -> Self {
        Self { fields, span, among_kinds, visits: Vec::new(), clock: None }
    }

    /// Whether both were read from one table.
    fn is_beside(&self, other: &Self) -> bool {
        self.span.file == other.span.file && self.span.sheet == other.span.sheet
    }

    /// How a message names it.
    pub fn title(&self) -> String {
        excerpt(&ResourceFields(&self.fields).title())
    }
}

/// The resources that are not part of another, each with its parts and its card.
pub fn settle(
    drafts: Vec<Draft>,
    status_log: Vec<(Record, Span)>,
    kinds: &Kinds,
    diagnostics: &mut Diagnostics,
) -> Vec<Resource> {
    let mut drafts = teams::gather(drafts, diagnostics);
    let own_cards = cards::interpret(&mut drafts, kinds, diagnostics);
    diagnostics.extend(drafts.iter().filter(|draft| draft.name().is_none()).map(without_name));
    let index = Index::new(&drafts);
    let parents = parents::find(&drafts, &index, diagnostics);
    parents::write_back(&mut drafts, &parents, &index);
    add_history(&mut drafts, status_log, &index, diagnostics);
    visits::settle(&mut drafts, diagnostics);
    releases::settle(&mut drafts, diagnostics);
    repeats::warn_of_namesakes(&drafts, diagnostics);

    let mut parts: Vec<Vec<usize>> = vec![Vec::new(); drafts.len()];
    for (part, parent) in
        parents.iter().enumerate().filter_map(|(part, parent)| Some((part, (*parent)?)))
    {
        parts[parent].push(part);
    }
    cards::decide(&mut drafts, &own_cards, &parents, &parts, diagnostics);
    drafts.iter_mut().for_each(releases::add_journey_home);
    diagnostics.extend(drafts.iter().filter_map(repeats::may_be_two));
    diagnostics.extend(spellings::near_misses(&drafts));
    let mut drafts: Vec<Option<Draft>> = drafts.into_iter().map(Some).collect();
    let tops = (0..parents.len()).filter(|index| parents[*index].is_none());
    tops.filter_map(|top| assemble(top, &mut drafts, &parts)).collect()
}

fn assemble(index: usize, drafts: &mut [Option<Draft>], parts: &[Vec<usize>]) -> Option<Resource> {
    let Draft { fields, span, .. } = drafts[index].take()?;
    let mut own: Vec<Resource> =
        parts[index].iter().filter_map(|part| assemble(*part, drafts, parts)).collect();
    own.sort_by(|a, b| match (a.order(), b.order()) {
        (Some(a), Some(b)) => natural_order(a, b),
        (a, b) => a.is_none().cmp(&b.is_none()),
    });
    Some(Resource { fields, span, parts: own })
}

fn without_name(draft: &Draft) -> Diagnostic {
    warning!("this resource has no name, and is printed without one")
        .at(&draft.span)
        .help("give it a name, or delete the row")
}

/// One note for all of `drafts`, at the first of them.
fn note_of<'a>(fact: &str, drafts: impl IntoIterator<Item = &'a Draft>) -> Option<Diagnostic> {
    let mut drafts = drafts.into_iter().peekable();
    let span = &drafts.peek().copied()?.span;
    Some(note!("{fact}: {}", some_of(drafts.map(Draft::title))).at(span))
}

type RowIndexes = FxHashMap<NameKey, Vec<usize>>;

/// Rows are in the input's order.
pub struct Index {
    orders: RowIndexes,
    /// Most rosters never mention a resource by name.
    names: OnceCell<RowIndexes>,
}

fn rows_by<K: IntoIterator<Item = NameKey>>(
    drafts: &[Draft],
    keys: impl Fn(&Draft) -> K,
) -> RowIndexes {
    let mut rows = RowIndexes::default();
    for (index, draft) in drafts.iter().enumerate() {
        for key in keys(draft) {
            rows.entry(key).or_default().push(index);
        }
    }
    rows
}

impl Index {
    pub fn new(drafts: &[Draft]) -> Self {
        Self {
            orders: rows_by(drafts, |draft| draft.order().map(NameKey::new)),
            names: OnceCell::new(),
        }
    }

    pub fn with_order(&self, order: &str) -> &[usize] {
        self.orders.get(&NameKey::new(order)).map_or(&[], Vec::as_slice)
    }

    /// The first row with this order number, which is a team's own, or else all with this name.
    pub fn mentioned(&self, text: &str, drafts: &[Draft]) -> &[usize] {
        self.with_order(text).get(..1).unwrap_or_else(|| self.with_name(text, drafts))
    }

    pub fn with_name(&self, name: &str, drafts: &[Draft]) -> &[usize] {
        let names = self.names.get_or_init(|| rows_by(drafts, |draft| name_keys(&draft.fields)));
        names.get(&NameKey::new(name)).map_or(&[], Vec::as_slice)
    }
}

/// Puts the status log's entries into their resources' histories.
fn add_history(
    drafts: &mut [Draft],
    status_log: Vec<(Record, Span)>,
    index: &Index,
    diagnostics: &mut Diagnostics,
) {
    let mut added: BTreeMap<usize, Vec<Value>> = BTreeMap::new();
    for (mut entry, span) in status_log {
        let resource = entry.remove(LoggedStatusFields::RESOURCE);
        let resource = resource.as_ref().and_then(Value::as_text).unwrap_or_default();
        let fault = match index.mentioned(resource, drafts) {
            [row] => {
                added.entry(*row).or_default().extend((!entry.is_empty()).then(|| entry.into()));
                continue;
            }
            [] if resource.is_empty() => "it names no resource".to_owned(),
            [] => format!("\"{}\" is not in the roster", excerpt(resource)),
            _ => format!("several resources are named \"{}\"", excerpt(resource)),
        };
        let warning = warning!("this status change is on no card, since {fault}");
        diagnostics.push(warning.at(&span).help(HOW_TO_MENTION));
    }
    for (row, entries) in added.into_iter().filter(|(_, entries)| !entries.is_empty()) {
        let own = drafts[row].fields.list(ResourceFields::HISTORY);
        let mut history: Vec<Value> = own
            .iter()
            .chain(entries.iter().filter(|entry| !own.contains(entry)))
            .cloned()
            .collect();
        // Times without dates may run past midnight, so they keep the order they were written in.
        let dated = |entry: &Value| {
            StatusEntryFields(entry.as_record()?).at().filter(|at| at.time.is_some())?.to_naive()
        };
        if history.iter().all(|entry| dated(entry).is_some()) {
            history.sort_by_key(dated);
        }
        drafts[row].fields.set(ResourceFields::HISTORY, history.into_iter().collect::<Value>());
    }
}

/// Warns of entries of the activity log that could be any of several resources'.
pub fn check_activity_log(incident: &Incident, diagnostics: &mut Diagnostics) {
    let mut seen = FxHashSet::default();
    for (index, entry) in incident.fields().activity_log().enumerate() {
        let Some(name) = entry.resource().filter(|name| seen.insert(*name)) else { continue };
        if incident.mentioned(name).is_none() && incident.find_by_name(name).next().is_some() {
            let warning = warning!(
                "several resources are named \"{}\", so these entries get a log of their own",
                excerpt(name)
            );
            let span = incident.span_of_item(FileFields::ACTIVITY_LOG, Some(index));
            diagnostics.push(warning.or_at(span).help(HOW_TO_MENTION));
        }
    }
}
