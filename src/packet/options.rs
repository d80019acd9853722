//! The options that the packet and its entries take.

use super::page_list;
use crate::cards;
use crate::diagnostic::{Outcome, Place};
use crate::geometry::Paper;
use crate::incident::CardKind;
use crate::input::{Node, NodeKind};
use crate::select::Selection;
use crate::template::keys::{self, Keys};

const MOST_COPIES: usize = 1000;

pub fn paper(keys: &mut Keys) -> Option<Paper> {
    keys.read("paper", |node| keys::choice(node, &Paper::ALL.map(|paper| (paper.name(), paper))))
}

pub fn copies(keys: &mut Keys) -> usize {
    keys.read("copies", |node| keys::count(node, 1, MOST_COPIES)).unwrap_or(1)
}

pub fn selection(keys: &mut Keys) -> Option<Selection> {
    type Narrowing = fn(Selection, &str, &Place) -> Selection;
    let steps: [(_, Narrowing); 3] =
        [("only", Selection::only), ("where", Selection::matching), ("sort", Selection::sorted_by)];
    let mut selection = None;
    for (key, narrow) in steps {
        for (text, place) in keys.read(key, requests).unwrap_or_default() {
            selection = Some(narrow(selection.unwrap_or_default(), &text, &place));
        }
    }
    if keys.flag("include_released") {
        selection = Some(selection.unwrap_or_default().including_released(true));
    }
    selection
}

/// One text or a list of them. `{ status: assigned }` stands for `status=assigned`.
fn requests(node: &Node) -> Outcome<Vec<(String, Place)>> {
    let texts = |prefix: &str, node: &Node| -> Vec<Outcome<_>> {
        let request =
            |item: &Node| Ok((format!("{prefix}{}", keys::text(item)?), item.place.clone()));
        node.items().iter().map(request).collect()
    };
    match &node.kind {
        NodeKind::Map(entries) => entries
            .iter()
            .flat_map(|entry| texts(&format!("{}=", entry.key), &entry.value))
            .collect(),
        _ => texts("", node).into_iter().collect(),
    }
}

pub fn card_kinds(keys: &mut Keys) -> Option<Vec<CardKind>> {
    let kind = |item: &Node| cards::parse_card(keys::text(item)?);
    keys.read("card", |node| node.items().iter().map(kind).collect())
}

pub fn pages(keys: &mut Keys, count: usize, owner: &str) -> Option<Vec<usize>> {
    keys.read("pages", |node| {
        let items: Vec<&str> = node.items().iter().map(keys::text).collect::<Outcome<_>>()?;
        page_list::parse(&items.join(","), count, owner)
    })
}
