//! From rows to resources: what each one is, and which belongs to which.

mod cards;
mod history;
mod index;
mod parents;

pub use index::order_key;

use index::Index;

use super::kinds::Kinds;
use super::{Record, Resource, natural_order, order_and_name};
use crate::diagnostic::{Diagnostic, Diagnostics, Place, excerpt};

/// A resource as it was read.
pub struct Draft {
    pub fields: Record,
    pub place: Place,
    /// Whether its roster had a place for a kind.
    pub among_kinds: bool,
}

impl Draft {
    /// How a message names it.
    pub fn title(&self) -> String {
        excerpt(&order_and_name(&self.fields))
    }
}

/// The resources that are not part of another, each with its parts and its card.
pub fn settle(
    mut drafts: Vec<Draft>,
    status_log: Vec<(Record, Place)>,
    kinds: &Kinds,
    diagnostics: &mut Diagnostics,
) -> Vec<Resource> {
    let own_cards = cards::interpret(&mut drafts, kinds, diagnostics);
    diagnostics
        .extend(drafts.iter().filter(|draft| draft.fields.get("name").is_none()).map(without_name));
    let index = Index::new(&drafts);
    let parents = parents::find(&drafts, &index, diagnostics);
    parents::write_back(&mut drafts, &parents, &index);
    history::add(&mut drafts, status_log, &index, diagnostics);

    let mut parts: Vec<Vec<usize>> = vec![Vec::new(); drafts.len()];
    for (part, parent) in
        parents.iter().enumerate().filter_map(|(part, parent)| Some((part, (*parent)?)))
    {
        parts[parent].push(part);
    }
    cards::decide(&mut drafts, &own_cards, &parents, &parts, diagnostics);
    let mut drafts: Vec<Option<Draft>> = drafts.into_iter().map(Some).collect();
    let tops = (0..parents.len()).filter(|index| parents[*index].is_none());
    tops.filter_map(|top| assemble(top, &mut drafts, &parts)).collect()
}

fn assemble(index: usize, drafts: &mut [Option<Draft>], parts: &[Vec<usize>]) -> Option<Resource> {
    let Draft { fields, place, .. } = drafts[index].take()?;
    let mut own: Vec<Resource> =
        parts[index].iter().filter_map(|part| assemble(*part, drafts, parts)).collect();
    own.sort_by(|a, b| match (a.fields.text("order"), b.fields.text("order")) {
        (Some(a), Some(b)) => natural_order(a, b),
        (a, b) => a.is_none().cmp(&b.is_none()),
    });
    Some(Resource { fields, place, parts: own })
}

fn without_name(draft: &Draft) -> Diagnostic {
    Diagnostic::warning("this resource has no name, and is printed without one")
        .at(&draft.place)
        .help("give it a name, or delete the row")
}
