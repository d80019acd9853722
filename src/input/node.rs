//! A YAML or JSON document as it was typed: every scalar is text, and everything has a place.

use ecow::EcoString;

use crate::base::{Span, clean};

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub span: Span,
    pub kind: NodeKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum NodeKind {
    /// Nothing was written, or an unquoted `null` or `~`.
    Empty,
    Text(EcoString),
    List(Vec<Node>),
    /// In the order written. No key comes twice.
    Map(Vec<Entry>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub key: EcoString,
    /// The span of the key, which may be lines above its value.
    pub span: Span,
    pub value: Node,
}

impl Node {
    /// A map of texts, all written at one place.
    pub fn of_texts<'a>(span: &Span, pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let text = |text: &str| Self { span: span.clone(), kind: NodeKind::Text(text.into()) };
        let entry = |(key, value): (&str, &str)| Entry {
            key: key.into(),
            span: span.clone(),
            value: text(value),
        };
        Self { span: span.clone(), kind: NodeKind::Map(pairs.into_iter().map(entry).collect()) }
    }

    /// Makes a list of each map within it whose keys count up from 1.
    pub fn make_lists(&mut self) {
        let NodeKind::Map(entries) = &mut self.kind else { return };
        entries.iter_mut().for_each(|entry| entry.value.make_lists());
        if !entries.is_empty()
            && entries.iter().zip(1..).all(|(entry, number)| entry.key.parse() == Ok(number))
        {
            self.kind = NodeKind::List(entries.drain(..).map(|entry| entry.value).collect());
        }
    }

    pub fn as_text(&self) -> Option<&str> {
        match &self.kind {
            NodeKind::Text(text) => Some(text),
            _ => None,
        }
    }

    /// A map's entries, and none for anything else.
    pub fn entries(&self) -> &[Entry] {
        match &self.kind {
            NodeKind::Map(entries) => entries,
            _ => &[],
        }
    }

    /// A list's items. Any other value counts as a list of one, and nothing as a list of none.
    pub fn items(&self) -> &[Node] {
        match &self.kind {
            NodeKind::Empty => &[],
            NodeKind::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    /// Trims and normalizes every text within it, as a table's cells are.
    pub(super) fn clean(&mut self) {
        match &mut self.kind {
            NodeKind::Empty => {}
            NodeKind::Text(text) => {
                let cleaned = clean(text);
                if *cleaned != **text {
                    *text = cleaned.into();
                }
            }
            NodeKind::List(items) => items.iter_mut().for_each(Self::clean),
            NodeKind::Map(entries) => entries.iter_mut().for_each(|entry| entry.value.clean()),
        }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.entries().iter().find(|entry| entry.key == key).map(|entry| &entry.value)
    }
}
