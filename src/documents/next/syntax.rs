//! Where each value of a YAML or JSON text is written, so that it can be replaced in place.

use std::ops::Range;

use granit_parser::{Event, Parser, ScalarStyle, StructureStyle};

use super::change::Step;
use crate::input::MERGE_KEY;

pub struct SyntaxNode {
    /// In bytes, quotes and brackets included.
    pub range: Range<usize>,
    /// 0 where it has none.
    pub anchor: usize,
    /// Whether it stands between brackets or braces.
    pub in_flow: bool,
    pub kind: SyntaxKind,
}

pub enum SyntaxKind {
    Scalar {
        text: String,
        style: ScalarStyle,
    },
    Alias(usize),
    List {
        items: Vec<SyntaxNode>,
        is_flow: bool,
    },
    /// Keys and values in turn.
    Map {
        items: Vec<SyntaxNode>,
        is_flow: bool,
    },
}

impl SyntaxNode {
    /// `None` for a text that is empty or not valid.
    pub fn parse(text: &str) -> Option<Self> {
        let mut open: Vec<Self> = Vec::new();
        for event in Parser::new_from_str(text) {
            let (event, span) = event.ok()?;
            let mut range = span.byte_range()?;
            // The parser places a missing value before its key's colon.
            if range.is_empty() && text[range.end..].starts_with(':') {
                range = range.end + 1..range.end + 1;
            }
            let in_flow = open.last().is_some_and(|parent| parent.in_flow || parent.is_flow());
            let new = |anchor, kind| Self { range: range.clone(), anchor, in_flow, kind };
            let complete = match event {
                Event::Scalar { value, style, anchor_id, .. } => {
                    new(anchor_id, SyntaxKind::Scalar { text: value.into_owned(), style })
                }
                Event::Alias { anchor_id, .. } => new(0, SyntaxKind::Alias(anchor_id)),
                Event::SequenceStart { anchor_id, style, .. } => {
                    let is_flow = style == StructureStyle::Flow;
                    open.push(new(anchor_id, SyntaxKind::List { items: Vec::new(), is_flow }));
                    continue;
                }
                Event::MappingStart { anchor_id, style, .. } => {
                    let is_flow = style == StructureStyle::Flow;
                    open.push(new(anchor_id, SyntaxKind::Map { items: Vec::new(), is_flow }));
                    continue;
                }
                Event::SequenceEnd { .. } | Event::MappingEnd { .. } => {
                    open.pop()?.ended(range.end)
                }
                _ => continue,
            };
            match open.last_mut().map(|parent| &mut parent.kind) {
                Some(SyntaxKind::List { items, .. } | SyntaxKind::Map { items, .. }) => {
                    items.push(complete)
                }
                _ => return Some(complete),
            }
        }
        None
    }

    pub fn children(&self) -> &[Self] {
        match &self.kind {
            SyntaxKind::List { items, .. } | SyntaxKind::Map { items, .. } => items,
            SyntaxKind::Scalar { .. } | SyntaxKind::Alias(_) => &[],
        }
    }

    /// This value and all within it, in the order written.
    pub fn descendants(&self) -> Vec<&Self> {
        std::iter::once(self).chain(self.children().iter().flat_map(Self::descendants)).collect()
    }

    /// The value at `path` with the key that it has, if any. Aliases are not followed.
    pub fn find(&self, path: &[Step]) -> Option<(Option<&Self>, &Self)> {
        path.iter().try_fold((None, self), |(_, parent), step| match (step, &parent.kind) {
            (Step::Index(index), SyntaxKind::List { items, .. }) => {
                Some((None, items.get(*index)?))
            }
            (Step::Key(key), _) => parent.entry(key).map(|[key, value]| (Some(key), value)),
            (Step::Index(_), _) => None,
        })
    }

    fn entry(&self, key: &str) -> Option<&[Self; 2]> {
        let SyntaxKind::Map { items, .. } = &self.kind else { return None };
        let own = |key: &str| {
            let is_key =
                |name: &Self| matches!(&name.kind, SyntaxKind::Scalar { text, .. } if text == key);
            items.as_chunks().0.iter().find(|[name, _]| is_key(name))
        };
        own(key).or_else(|| {
            let [_, merged] = own(MERGE_KEY)?;
            merged.entry(key).or_else(|| merged.children().iter().find_map(|map| map.entry(key)))
        })
    }

    fn is_flow(&self) -> bool {
        matches!(
            self.kind,
            SyntaxKind::List { is_flow: true, .. } | SyntaxKind::Map { is_flow: true, .. }
        )
    }

    /// The parser ends an indented block only at the next key, beyond any comments on that key.
    fn ended(mut self, end: usize) -> Self {
        let last = self.children().last().filter(|_| !self.is_flow());
        self.range.end = last.map_or(end, |last| last.range.end);
        self
    }
}
