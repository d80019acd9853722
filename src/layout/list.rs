//! Lists and tables. Rows are measured only a little ahead of the page, so length costs no memory.

use std::sync::Arc;

use super::block::{Block, Extent, Kind};
use super::measure::{Growth, Measurer, Setting};
use crate::geometry::{HAIR, Pt};
use crate::incident::Value;
use crate::template::{Element, Repeat, Scope};

/// How many pages' worth of rows stand measured, which is enough to see a whole group.
const PAGES_AHEAD: f32 = 2.0;
/// An empty row may be this much shorter than its pitch, rather than be left out.
const ROW_ROUNDING: f32 = 0.3;
const LOWEST_PITCH: Pt = 4.0;

#[derive(Clone)]
pub(super) struct List<'t> {
    pub repeat: &'t Repeat,
    pub head: Option<Arc<Block<'t>>>,
    pub rows: Vec<Block<'t>>,
    /// A row for handwriting, where the list has such.
    pub blank: Option<Arc<Block<'t>>>,
    /// The index of the first item in `rows`.
    pub first: usize,
    /// How many items stand side by side.
    pub across: usize,
    /// Whether more items follow those in `rows`.
    open: bool,
    feed: Arc<Feed>,
}

/// What it takes to measure further rows.
struct Feed {
    items: Vec<Item>,
    scope: Scope,
    width: Pt,
    rules: Pt,
    columns: Vec<Pt>,
    squeeze: Pt,
    growth: Growth,
}

pub(super) struct Item {
    pub value: Value,
    /// How many items it lies beneath.
    pub level: usize,
}

impl<'t> List<'t> {
    pub fn head_height(&self) -> Pt {
        self.head.as_ref().map_or(0.0, |head| head.extent.want)
    }

    /// The items in `rows`.
    pub fn items(&self) -> &[Item] {
        let end = self.first + self.rows.len() * self.across;
        &self.feed.items[self.first..end.min(self.feed.items.len())]
    }

    /// An empty row's.
    pub fn blank_extent(&self) -> Option<Extent> {
        let extent = self.blank.as_ref()?.extent;
        let need = extent.need.max(LOWEST_PITCH);
        Some(Extent { need, want: self.repeat.pitch.unwrap_or(extent.want).max(need), ..extent })
    }

    fn wanted_blanks(&self) -> usize {
        self.repeat.rows.unwrap_or(0).saturating_sub(self.rows.len())
    }

    pub fn extent(&self) -> Extent {
        let blank = self.blank_extent().unwrap_or_default();
        let rows = match self.rows.first() {
            Some(first) => Extent { least: first.extent.least, ..Extent::stacked(&self.rows) },
            None => Extent {
                want: 0.0,
                ..Extent::fixed(blank.need * self.wanted_blanks().min(1) as f32)
            },
        };
        let want = (rows.want + blank.want * self.wanted_blanks() as f32).max(rows.need);
        Extent { want, ..rows }.plus(self.head_height())
    }

    /// How many empty rows follow its own when they have `height` between them.
    pub fn blank_count(&self, height: Pt) -> usize {
        let Some(blank) = self.blank_extent() else { return 0 };
        let rows = Extent::stacked(&self.rows);
        let at_most = ((height + HAIR - rows.need) / blank.need) as usize;
        let at_pitch = ((height - rows.want) / blank.want + ROW_ROUNDING) as usize;
        let at_least = if self.repeat.pitch.is_some() && !self.rows.is_empty() {
            0
        } else {
            self.wanted_blanks()
        };
        let count = at_pitch.max(at_least).min(at_most);
        if self.feed.scope.spend(count * self.across * self.repeat.item_steps) { count } else { 0 }
    }

    /// How many rows stay on a page with `height` for them. A group that would fit a page of
    /// `fresh_height` goes there whole.
    fn rows_that_stay(&self, height: Pt, fresh_height: Pt) -> usize {
        let mut used = 0.0;
        let fitting = self.rows.iter().take_while(|row| {
            used += row.extent.need;
            used <= height + HAIR
        });
        let count = fitting.count();
        let Some(start) = self.rows.iter().take(count + 1).rposition(|row| row.level == 0) else {
            return count;
        };
        let group = 1 + self.rows[start + 1..].iter().take_while(|row| row.level > 0).count();
        let fits_a_page = Extent::stacked(&self.rows[start..start + group]).need <= fresh_height;
        if count < self.rows.len() && start > 0 && fits_a_page { start } else { count }
    }
}

impl<'t> Measurer<'t> {
    pub fn measure_list(
        &mut self,
        element: &Element,
        repeat: &'t Repeat,
        setting: Setting,
    ) -> List<'t> {
        let items = items(repeat, setting.scope);
        let (columns, squeeze) = self.column_widths(repeat, &items, setting);
        let growth = if setting.growth == Growth::Free { Growth::Free } else { Growth::Slight };
        let across = items.len().div_ceil(repeat.rows.unwrap_or(0).max(1)).clamp(1, repeat.across);
        let (scope, width) = (setting.scope.clone(), setting.width);
        let feed = Feed { items, scope, width, rules: element.rules, columns, squeeze, growth };
        let head_setting = Setting { room: None, columns: &feed.columns, growth, ..setting };
        let mut list = List {
            repeat,
            head: repeat.head.as_ref().map(|head| Arc::new(self.measure(head, head_setting))),
            rows: Vec::new(),
            blank: repeat.rows.map(|_| self.blank_row(repeat, &feed, across)),
            first: 0,
            across,
            open: true,
            feed: Arc::new(feed),
        };
        self.measure_ahead(&mut list);
        list
    }

    fn measure_ahead(&mut self, list: &mut List<'t>) {
        let mut height = Extent::stacked(&list.rows).need;
        let feed = list.feed.clone();
        let mut next = list.first + list.rows.len() * list.across;
        while next < feed.items.len() && height <= self.page_height * PAGES_AHEAD {
            let row = self.measure_items(list.repeat, &feed, next, list.across);
            height += row.extent.need;
            next += list.across;
            list.rows.push(row);
        }
        list.open = next < feed.items.len();
    }

    /// The row that starts with the item at `first`. Past the last item, its cells are empty.
    fn measure_items(
        &mut self,
        repeat: &'t Repeat,
        feed: &Feed,
        first: usize,
        across: usize,
    ) -> Block<'t> {
        let mut cell = |index: usize| {
            let item = feed.items.get(index);
            let scope = item.map_or(Scope::blank(), |item| {
                feed.scope.enter(Some(item.value.clone()), index + 1)
            });
            let setting = Setting {
                columns: &feed.columns,
                level: item.map_or(0, |item| item.level),
                squeeze: feed.squeeze,
                growth: feed.growth,
                ..Setting::new(&scope, feed.width / across as f32)
            };
            self.measure(&repeat.item, setting)
        };
        if across == 1 {
            return cell(first);
        }
        let cells = (first..first + across).map(cell).collect();
        Block::plain(feed.width, Kind::Across { cells, rules: feed.rules })
    }

    fn blank_row(&mut self, repeat: &'t Repeat, feed: &Feed, across: usize) -> Arc<Block<'t>> {
        let lengths = [feed.width, feed.squeeze, self.stretch, across as f32].into_iter();
        let lengths = lengths.chain(feed.columns.iter().copied()).map(Pt::to_bits).collect();
        let key = (std::ptr::from_ref(repeat).addr(), lengths);
        if let Some(known) = self.blanks.get(&key) {
            return known.clone();
        }
        let row = Arc::new(self.measure_items(repeat, feed, feed.items.len(), across));
        self.blanks.insert(key, row.clone());
        row
    }

    /// Keeps the rows that fit `height`, and returns the list of the others. A row is itself
    /// split only when it is the first, or too tall for any page.
    pub fn split_list(
        &mut self,
        list: &mut List<'t>,
        height: Pt,
        fresh_height: Pt,
    ) -> Option<List<'t>> {
        let (height, fresh_height) =
            (height - list.head_height(), fresh_height - list.head_height());
        let staying = list.rows_that_stay(height, fresh_height);
        let mut moving = list.rows.split_off(staying);
        let mut first = list.first + staying * list.across;
        let room = height - Extent::stacked(&list.rows).need;
        let must_split = |row: &Block| {
            staying == 0 || row.extent.need > fresh_height && row.extent.start <= room
        };
        if moving.first().is_some_and(must_split) {
            let mut row = moving.remove(0);
            match self.split(&mut row, room) {
                Some(rest) => moving.insert(0, rest),
                None => first += list.across,
            }
            list.rows.push(row);
        }
        if moving.is_empty() && !list.open {
            return None;
        }
        list.open = false;
        let (head, blank, feed) = (list.head.clone(), list.blank.clone(), list.feed.clone());
        let mut rest = List { head, blank, feed, rows: moving, first, ..*list };
        self.measure_ahead(&mut rest);
        Some(rest)
    }
}

/// Each item is followed by those beneath it.
fn items(repeat: &Repeat, scope: &Scope) -> Vec<Item> {
    let Some(list) = repeat.list.as_ref().and_then(|list| list.value(scope)) else {
        return Vec::new();
    };
    let mut waiting: Vec<(&Value, usize)> =
        list.items().iter().rev().map(|value| (value, 0)).collect();
    let mut items = Vec::with_capacity(waiting.len());
    while let Some((value, level)) = waiting.pop() {
        let beneath = repeat.beneath.as_ref().and_then(|key| value.as_record()?.get(key));
        waiting.extend(
            beneath.map_or(&[][..], Value::items).iter().rev().map(|value| (value, level + 1)),
        );
        items.push(Item { value: value.clone(), level });
    }
    if scope.spend(items.len() * repeat.item_steps) { items } else { Vec::new() }
}
