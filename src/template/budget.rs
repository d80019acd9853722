//! How much work one copy of a template may do. Lists and bindings can go over the same data again
//! and again, so the work is counted, and must stay in proportion to the data.
//!
//! A step is about the work of laying out one box. Counts depend on no clock and no thread.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::{Content, Element, Label};
use crate::incident::Value;

/// For a whole run, however little data there is.
const STEPS_FOR_RUN: usize = 2_000_000;
/// For each copy and each item of a list: the largest template, laid out twice.
const STEPS_PER_ITEM: usize = 10_000;
/// Enough to print all of the data's text a hundred times.
const STEPS_PER_BYTE: usize = 25;
const BYTES_PER_STEP: usize = 4;

/// The steps that are left. None are once too many have been asked for.
#[derive(Debug)]
pub(super) struct Budget(AtomicUsize);

impl Budget {
    /// A copy has its `share` of the run's steps, and those that its own item earns.
    pub fn for_copy(share: Share, item: Option<&Value>) -> Self {
        Self((share.0 + STEPS_PER_ITEM + item.map_or(0, earned_by)).into())
    }

    /// Whether there were that many.
    pub fn spend(&self, steps: usize) -> bool {
        // Only one thread lays out a copy.
        let left = self.0.load(Ordering::Relaxed).saturating_sub(steps);
        self.0.store(left, Ordering::Relaxed);
        left > 0
    }
}

/// Each copy's part of the steps that the run and the data common to all copies earn.
#[derive(Clone, Copy, Debug)]
pub struct Share(usize);

impl Share {
    pub(super) fn of(root: Option<&Value>, copies: usize) -> Self {
        Self((STEPS_FOR_RUN + root.map_or(0, earned_by)) / copies.max(1))
    }
}

fn earned_by(value: &Value) -> usize {
    match value {
        Value::Text(text) => text.len() * STEPS_PER_BYTE,
        Value::List(items) => items.iter().map(|item| STEPS_PER_ITEM + earned_by(item)).sum(),
        Value::Record(record) => record.iter().map(|(_, value)| earned_by(value)).sum(),
        Value::Time(_) | Value::Flag(_) | Value::Picture(_) => 0,
    }
}

pub(super) fn steps_for_text(text: &str) -> usize {
    1 + text.len() / BYTES_PER_STEP
}

/// The steps to lay a box out once. Its values and the items of its lists are counted as they come.
pub(super) fn steps_for_box(element: &Element) -> usize {
    let within = match &element.content {
        Content::Row(boxes) | Content::Stack { boxes, .. } => boxes.iter().map(steps_for_box).sum(),
        Content::Repeat(repeat) => repeat.head.as_ref().map_or(0, steps_for_box),
        Content::Value(pattern, _) | Content::Qr(pattern) => pattern.steps(),
        Content::Picture(_) | Content::None => 0,
    };
    let conditions = element.conditions.when.len() + element.conditions.unless.len();
    1 + conditions + element.label.as_ref().map_or(0, Label::steps) + within
}
