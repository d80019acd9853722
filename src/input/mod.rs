//! Files to text with positions. Nothing here knows what the text means.

mod node;

pub use node::{Entry, Node, NodeKind};
