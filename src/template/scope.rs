//! The data that bindings see at some point of a template, and the budget for its work.
//!
//! Lists and bindings can go over the same data again and again, so the work is counted, and must
//! stay in proportion to the data. A step is about the work of laying out one box. Counts depend
//! on no clock and no thread.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::{Binding, Content, Element, Label, Owner, Trace};
use crate::base::{World, locate};
use crate::incident::schema::{Field, flag, text};
use crate::incident::{Record, Value};
use crate::view::FOLDERS;

/// The root record, and the item of each list that has been entered. Cheap to clone.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    innermost: Option<Arc<Level>>,
    pub(super) page: Option<Record>,
    /// The budget of the copy that it is in, if any.
    budget: Option<Arc<Budget>>,
}

#[derive(Debug)]
pub(super) struct Level {
    /// 0 for the root.
    depth: usize,
    item: Option<Value>,
    /// The item's position in its list, from 1.
    pub number: usize,
    outer: Option<Arc<Level>>,
    /// Only the root may have one.
    trace: Option<Arc<Trace>>,
}

impl Scope {
    pub fn new(root: Record) -> Self {
        Self::traced(root, None)
    }

    /// One that tells `trace` of every value that is shown from it.
    pub fn traced(root: Record, trace: Option<&Arc<Trace>>) -> Self {
        let trace = trace.cloned();
        let level = Level { depth: 0, item: Some(root.into()), number: 1, outer: None, trace };
        Self { innermost: Some(Arc::new(level)), ..Self::default() }
    }

    /// One in which every binding is empty.
    pub fn blank() -> Self {
        Self::default()
    }

    /// Within the item at position `number`, from 1, of a list.
    pub fn enter(&self, item: Option<Value>, number: usize) -> Self {
        let outer = self.innermost.clone();
        let depth = outer.as_ref().map_or(1, |level| level.depth + 1);
        let innermost = Some(Arc::new(Level { depth, item, number, outer, trace: None }));
        Self { innermost, page: self.page.clone(), budget: self.budget.clone() }
    }

    /// Within each item of a list, or once within no item where there is no list.
    pub fn enter_each(&self, list: Option<&Value>) -> Vec<Self> {
        let Some(list) = list else { return vec![self.enter(None, 1)] };
        let items = (1..).zip(list.items());
        items.map(|(number, item)| self.enter(Some(item.clone()), number)).collect()
    }

    pub fn on_page(&self, page: Record) -> Self {
        Self { page: Some(page), ..self.clone() }
    }

    /// For each of this many copies that are printed from it.
    pub fn share(&self, copies: usize) -> Share {
        let copies = copies.max(1);
        Share {
            steps: (STEPS_FOR_RUN + self.item(0).map_or(0, earned_by)) / copies,
            rows: (SHARED_ROWS_FOR_RUN / copies).max(SHARED_ROWS_PER_COPY),
        }
    }

    /// As one copy sees it, which may do only so much work.
    pub fn with_budget(self, share: Share) -> Self {
        let budget = Budget::for_copy(share, self.item(1));
        Self { budget: Some(Arc::new(budget)), ..self }
    }

    /// Whether the copy can afford these steps. Once it cannot, it affords none.
    pub fn spend(&self, steps: usize) -> bool {
        self.budget.as_ref().is_none_or(|budget| budget.spend(steps))
    }

    /// Whether the copy can afford a list's rows, at `steps` each. One that is not the copy's own
    /// is printed by every other copy too.
    pub fn spend_on_list(&self, list: &Binding, rows: usize, steps: usize) -> bool {
        let is_too_long = list.depth() == Some(0)
            && self.budget.as_ref().is_some_and(|budget| rows > budget.shared_rows);
        self.spend(if is_too_long { usize::MAX } else { rows * steps })
    }

    pub(super) fn is_spent(&self) -> bool {
        !self.spend(0)
    }

    /// The file that a path in `extra` means, for a binding that reads the item at `depth`.
    pub fn locate(&self, world: &dyn World, path: &str, depth: usize) -> PathBuf {
        let levels = self.levels().filter(|level| level.depth <= depth);
        let records = levels.filter_map(|level| level.item.as_ref()?.as_record());
        let folders = records.flat_map(|record| record.list(FOLDERS)).filter_map(Value::as_text);
        let files: Vec<PathBuf> =
            folders.map(|folder| locate(world, Path::new(folder), path)).collect();
        let file = files.iter().find(|file| world.is_file(file)).or(files.first());
        file.cloned().unwrap_or(path.into())
    }

    pub(super) fn trace(&self) -> Option<&Trace> {
        self.levels().last()?.trace.as_deref()
    }

    /// Whose values those of the item at `depth` are.
    pub(super) fn owner(&self, depth: usize) -> Owner {
        let mut levels = self.levels().filter(|level| (1..=depth).contains(&level.depth));
        let owner = levels.find_map(|level| Owner::of(level.item.as_ref()?.as_record()?));
        owner.unwrap_or(Owner::INCIDENT)
    }

    pub(super) fn item(&self, depth: usize) -> Option<&Value> {
        self.level(depth)?.item.as_ref()
    }

    pub(super) fn level(&self, depth: usize) -> Option<&Level> {
        self.levels().find(|level| level.depth == depth)
    }

    /// From the innermost outward.
    fn levels(&self) -> impl Iterator<Item = &Level> {
        std::iter::successors(self.innermost.as_deref(), |at| at.outer.as_deref())
    }
}

pub(super) const PAGE: &[Field] = &[
    text("number", "Among this copy's pages, or this resource's cards"),
    text("count", "How many of those there are"),
    flag("several", "Whether there is more than one"),
    text("part", "Among the copies of one template page"),
    text("parts", "How many of those there are"),
    flag("split", "Whether there is more than one"),
    flag("continued", "Whether this is a later one"),
    text("iap", "Its number in a packet"),
];

/// Where a page stands among others. Everything counts from 1.
#[derive(Clone, Copy, Debug)]
pub struct PageNumbers {
    pub number: usize,
    pub count: usize,
    pub part: usize,
    pub parts: usize,
    pub iap: Option<usize>,
}

impl PageNumbers {
    /// As bindings see them under `page`.
    pub fn record(self) -> Record {
        let mut record = Record::default()
            .with("number", self.number.to_string())
            .with("count", self.count.to_string())
            .with("several", Value::Flag(self.count > 1))
            .with("part", self.part.to_string())
            .with("parts", self.parts.to_string())
            .with("split", Value::Flag(self.parts > 1))
            .with("continued", Value::Flag(self.part > 1));
        if let Some(number) = self.iap {
            record.set("iap", number.to_string());
        }
        record
    }
}

/// For a whole run, however little data there is.
const STEPS_FOR_RUN: usize = 2_000_000;
/// For each copy and each item of a list: the largest template, laid out twice.
const STEPS_PER_ITEM: usize = 10_000;
/// Enough to print all of the data's text a hundred times.
const STEPS_PER_BYTE: usize = 25;
const BYTES_PER_STEP: usize = 4;

/// The rows of one list, in all the copies that repeat it.
const SHARED_ROWS_FOR_RUN: usize = 2_000_000;
/// However many copies there are, each may repeat a page's worth.
const SHARED_ROWS_PER_COPY: usize = 100;

#[derive(Debug)]
pub(super) struct Budget {
    /// Those that are left. None are once too many have been asked for.
    steps: AtomicUsize,
    shared_rows: usize,
}

impl Budget {
    /// A copy has its `share` of the run's steps, and those that its own item earns.
    pub fn for_copy(share: Share, item: Option<&Value>) -> Self {
        let steps = share.steps + STEPS_PER_ITEM + item.map_or(0, earned_by);
        Self { steps: steps.into(), shared_rows: share.rows }
    }

    /// Whether there were that many.
    pub fn spend(&self, steps: usize) -> bool {
        // Only one thread lays out a copy.
        let left = self.steps.load(Ordering::Relaxed).saturating_sub(steps);
        self.steps.store(left, Ordering::Relaxed);
        left > 0
    }
}

/// Each copy's part of the work that the run and the data common to all copies earn.
#[derive(Clone, Copy, Debug)]
pub struct Share {
    steps: usize,
    /// The length of a list that is not the copy's own.
    rows: usize,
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
        Content::Repeat(repeat) => {
            let cells = if repeat.is_cells { repeat.across } else { 0 };
            repeat.head.as_ref().map_or(0, steps_for_box) + cells * repeat.item_steps
        }
        Content::Value(pattern, _) | Content::Qr(pattern) => pattern.steps(),
        Content::Picture(_) | Content::Bar(_) | Content::None => 0,
    };
    let conditions = element.conditions.when.len() + element.conditions.unless.len();
    1 + conditions + element.label.as_ref().map_or(0, Label::steps) + within
}
