//! What the plan holds, in the wording of the ICS 202's check boxes.

use std::sync::LazyLock;

use super::names::{add_once, spellings, table};
use super::{Sources, same_words};
use crate::incident::Value;
use crate::input::Node;

static ATTACHMENTS: LazyLock<Node> = LazyLock::new(|| table("attachments"));

pub(super) fn build(sources: &Sources) -> Value {
    let typed =
        sources.incident.data.list("plan.includes").iter().chain(sources.given.list("includes"));
    let mut names = Vec::new();
    for name in typed.filter_map(Value::as_text) {
        add_once(&mut names, attachment_box(name).unwrap_or(name));
    }
    names.into_iter().collect()
}

/// The caption of the ICS 202's box for this spelling, if it has one.
pub fn attachment_box(name: &str) -> Option<&'static str> {
    let mut known = ATTACHMENTS.entries().iter();
    let known = known.find(|entry| spellings(entry).any(|spelling| same_words(spelling, name)));
    known.map(|entry| entry.key.as_str())
}
