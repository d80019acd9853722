//! A YAML or JSON document as it was typed: every scalar is text, and everything has a place.

use crate::diagnostic::Place;

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub place: Place,
    pub kind: NodeKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum NodeKind {
    /// Nothing was written, or an unquoted `null` or `~`.
    Empty,
    Text(String),
    List(Vec<Node>),
    /// In the order written. No key comes twice.
    Map(Vec<Entry>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub key: String,
    /// Of the key, which may be lines above its value.
    pub place: Place,
    pub value: Node,
}
