//! What the plan holds, in the wording of the ICS 202's check boxes.

use std::sync::LazyLock;

use super::names::{Spellings, add_once, spellings};
use super::{Sources, same_words};
use crate::embedded;
use crate::incident::Value;

static ATTACHMENTS: LazyLock<Spellings> = LazyLock::new(|| embedded::table("attachments"));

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
    spellings(&ATTACHMENTS)
        .find(|(spelling, _)| same_words(spelling, name))
        .map(|(_, caption)| caption)
}
