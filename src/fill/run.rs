//! A list's items, and which row of which copy of a page each one goes into.

use std::ops::Range;

use super::locate::Row;
use super::map::{Each, Table};
use crate::incident::Value;
use crate::template::Scope;

/// One item of a list.
pub struct Item {
    pub value: Value,
    /// How many levels it lies beneath others.
    pub depth: usize,
}

impl Each {
    pub fn items(&self, scope: &Scope) -> Vec<Item> {
        let mut items = Vec::new();
        for list in self.lists.iter().filter_map(|list| list.value(scope)) {
            self.gather(list.items(), 0, &mut items);
        }
        items
    }

    fn gather(&self, values: &[Value], depth: usize, items: &mut Vec<Item>) {
        for value in values {
            items.push(Item { value: value.clone(), depth });
            if let Some((record, key)) = value.as_record().zip(self.beneath.as_ref()) {
                self.gather(record.list(key), depth + 1, items);
            }
        }
    }
}

/// A table's rows in the PDF, and the items for them.
pub struct Run<'a> {
    pub rows: Vec<&'a Row<'a>>,
    /// The page that comes again, and how many of the last rows are on it.
    last_page: usize,
    tail: usize,
    pub items: Vec<Item>,
    /// More than 1 where items share rows.
    pub per_row: usize,
}

impl<'a> Run<'a> {
    /// A row that the PDF lacks altogether is passed over, so that its item goes into the next.
    pub fn new(table: &Table, rows: &'a [Row<'a>], scope: &Scope) -> Option<Self> {
        let page_of =
            |row: &Row| row.iter().flat_map(|cell| &cell.spots).map(|spot| spot.page).max();
        let rows: Vec<&Row> = rows.iter().filter(|row| page_of(row).is_some()).collect();
        let last_page = page_of(rows.last()?)?;
        let tail = rows.iter().rev().take_while(|row| page_of(row) == Some(last_page)).count();
        let items = table.each.items(scope);
        let per_row = if table.packs { items.len().div_ceil(rows.len()).max(1) } else { 1 };
        Some(Self { rows, last_page, tail, items, per_row })
    }

    /// How many times it needs `page`.
    pub fn parts(&self, page: usize) -> usize {
        let left_over = self.items.len().div_ceil(self.per_row).saturating_sub(self.rows.len());
        1 + if page == self.last_page { left_over.div_ceil(self.tail) } else { 0 }
    }

    /// The positions of a row's items on the copy of `page` numbered `part`, from 1.
    pub fn positions(&self, row: usize, page: usize, part: usize) -> Range<usize> {
        let runs_on = page == self.last_page && row + self.tail >= self.rows.len();
        if part > 1 && !runs_on {
            return 0..0;
        }
        let start = (row + (part - 1) * self.tail) * self.per_row;
        start..(start + self.per_row).min(self.items.len())
    }
}
