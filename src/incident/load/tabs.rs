//! Which list each part of a tab holds, judged by its headers and its title.

use std::cell::OnceCell;
use std::ops::RangeInclusive;

use rustc_hash::FxHashSet;

use super::columns::{CellKind, Samples, Use};
use super::headers::{Claim, Headers};
use super::labels::{Labels, capitalized, column_of_values, in_words};
use super::title::TabTitle;
use super::{ColumnChoice, Forms, ROSTER, grid};
use crate::incident::schema::{Field, FileFields, PACKET_PARTS, ResourceFields, workbook_keys};
use crate::input::{Row, Table, has_labels};

const APPROVALS: &str = "plan.approved_by";
/// Those whose names are not people's, so that a file's name is enough to tell them from a roster.
const LISTS_OF_THINGS: [&str; 2] = [FileFields::COMMUNICATIONS, FileFields::MEDICAL];
/// How many rows outside any list are searched for headers.
const MAX_LOOSE_ROWS: usize = 300;
const MAX_BLOCKS: usize = 50;
/// How far across a tab a column of phone numbers is looked for.
const PHONE_COLUMNS: usize = 12;
// What a header counts for, and what a title that names the list adds.
const SURE: usize = 5;
const VAGUE: usize = 3;
const NAMED: usize = 8;

/// The rows of a tab that hold one list, its headers included.
pub struct ListRows {
    pub list: &'static Field,
    pub header: u32,
    pub rows: RangeInclusive<u32>,
}

/// How well a row fits a list's headers.
#[derive(Clone, Copy, Default)]
struct Fit {
    claimed: usize,
    score: usize,
    /// Whether it surely has one that a roster would have no use for.
    is_telling: bool,
    has_name: bool,
    /// The cell that surely heads its names.
    name: Option<usize>,
    /// Whether a cell that it does not know is a date or a number, and so no header.
    has_values: bool,
}

/// Knows the headers of every list.
pub struct Router<'a> {
    forms: &'a dyn Forms,
    choices: &'a [ColumnChoice],
    /// The roster comes first. Most files need no other.
    lists: Vec<(&'static Field, OnceCell<Headers>)>,
    labels: OnceCell<Labels>,
}

impl<'a> Router<'a> {
    pub fn new(forms: &'a dyn Forms, choices: &'a [ColumnChoice]) -> Self {
        let mut lists: Vec<_> =
            workbook_keys().iter().filter(|field| field.row_fields().is_some()).collect();
        lists.sort_by_key(|field| field.key != ROSTER);
        Self {
            forms,
            choices,
            lists: lists.into_iter().map(|list| (list, OnceCell::new())).collect(),
            labels: OnceCell::new(),
        }
    }

    pub fn labels(&self) -> &Labels {
        self.labels.get_or_init(|| Labels::new(self.forms))
    }

    fn list(&self, key: &str) -> Option<&'static Field> {
        self.lists.iter().map(|(list, _)| *list).find(|list| list.key == key)
    }

    pub fn headers(&self, list: &str) -> &Headers {
        let (field, headers) =
            self.lists.iter().find(|(field, _)| field.key == list).unwrap_or(&self.lists[0]);
        headers.get_or_init(|| {
            Headers::of_table(field.own_key(), field.row_fields().unwrap_or_default(), self.forms)
        })
    }

    /// The header that a new workbook has for a key of a list: a form's caption, if one is read as
    /// that key and no other.
    pub fn header_of(&self, list: &str, key: &str) -> String {
        let headers = self.headers(list);
        let is_sure = |text: &String| {
            let part = |text: &str| headers.claim(text).map(|claim| claim.part);
            headers.sure_slot(text).is_some_and(|slot| slot.path() == key)
                && part(text) == part(key)
        };
        let path = format!("{list}.{key}");
        let captions = self.forms.captions().iter().filter(|caption| caption.path == path);
        let mut candidates = captions
            .flat_map(|caption| {
                [caption.text.split(" (").next().unwrap_or_default(), &caption.text]
            })
            .map(capitalized)
            .chain([in_words(key)]);
        candidates.find(is_sure).unwrap_or_else(|| key.into())
    }

    /// The whole of a table as the roster.
    pub fn roster(&self, header: u32) -> ListRows {
        ListRows { list: self.lists[0].0, header, rows: 0..=u32::MAX }
    }

    /// Whether any of its top rows has a roster's headers, with or without the one for names, or
    /// it has a column of phone numbers.
    pub fn resembles_roster(&self, table: &Table) -> bool {
        let mut top = table.rows().take(MAX_LOOSE_ROWS.min(table.len().saturating_sub(1)));
        let samples =
            Samples::of(table.rows().take(MAX_LOOSE_ROWS).skip(usize::from(table.len() > 1)));
        top.any(|row| self.fit(table, row, ROSTER).score >= 2 * SURE)
            || (0..PHONE_COLUMNS).any(|column| samples.hold(column, CellKind::Phone))
    }

    /// The lists in a table, from the top. A table that starts with the roster is all roster. One
    /// that `is_alone` in its file is taken for another list only on the strength of its headers.
    pub fn lists_in(&self, table: &Table, title: &TabTitle, is_alone: bool) -> Vec<ListRows> {
        let (mut found, mut is_open, mut loose_rows) = (Vec::<ListRows>::new(), false, 0);
        let (mut above, mut has_hints) = (None::<Row>, false);
        let mut rows = table.rows().peekable();
        while let Some(row) = rows.next() {
            if loose_rows == MAX_LOOSE_ROWS && !has_hints {
                break;
            }
            let touching = above.filter(|above| above.number + 1 == row.number);
            let heading = above.filter(|above| above.texts().len() == 1);
            // Beside values, hints may look like headers, so there a list must have a heading.
            has_hints |= found.is_empty()
                && column_of_values(row).is_some()
                && self.fit(table, row, ROSTER).claimed < 3;
            let names_list =
                |text| TabTitle::new(text).paths.iter().any(|it| self.list(it).is_some());
            let may_start = if has_hints {
                heading.is_some_and(|above| above.texts().any(names_list))
            } else {
                !is_open || touching.is_none() || heading.is_some()
            };
            let list = (may_start && found.len() < MAX_BLOCKS).then(|| {
                let grid = self.grid_headed_by(table, row, rows.peek().copied(), title);
                grid.or_else(|| self.list_headed_by(table, row, title, heading, is_alone))
            });
            // A banner that was taken for a list's headers has the rest of them beneath it.
            let is_new = |list: &&Field| {
                let last = found.last().zip(heading);
                !last.is_some_and(|(last, above)| {
                    last.header == above.number && last.list.key == list.key
                })
            };
            if let Some(list) = list
                .flatten()
                .filter(is_new)
                .filter(|list| list.key == ROSTER || !title.is_assignment)
            {
                if list.key == ROSTER && found.is_empty() && !title.is_assignment {
                    return vec![self.roster(row.number)];
                }
                let is_group = |above: &Row| {
                    !is_open && above.texts().len() > 1 && !self.labels().starts(*above, title)
                };
                let start = touching.filter(is_group).unwrap_or(row).number;
                if let Some((last, heading)) = found.last_mut().zip(heading)
                    && last.header < heading.number
                {
                    last.rows = *last.rows.start()..=*last.rows.end().min(&(heading.number - 1));
                }
                found.push(ListRows { list, header: row.number, rows: start..=row.number });
                is_open = true;
            } else if let Some(last) = found
                .last_mut()
                .filter(|_| is_open && !self.labels().ends_list(row, touching.is_none(), title))
            {
                last.rows = *last.rows.start()..=row.number;
            } else {
                (is_open, loose_rows) = (false, loose_rows + 1);
            }
            above = Some(row);
        }
        found
    }

    fn grid_headed_by(
        &self,
        table: &Table,
        row: Row,
        next: Option<Row>,
        title: &TabTitle,
    ) -> Option<&'static Field> {
        let is_grid = self.fit(table, row, ROSTER).name.is_none()
            && grid::is_header(row, next, self.headers(grid::LIST), title.names(grid::LIST));
        self.list(grid::LIST).filter(|_| is_grid)
    }

    fn list_headed_by(
        &self,
        table: &Table,
        row: Row,
        title: &TabTitle,
        heading: Option<Row>,
        is_alone: bool,
    ) -> Option<&'static Field> {
        let cells = row.texts().len();
        let is_header =
            |fit: Fit| fit.claimed >= 4 || (fit.claimed >= 2 && fit.claimed * 2 >= cells);
        let roster = self.fit(table, row, ROSTER);
        let names_other = title.paths.iter().any(|path| *path != ROSTER);
        let is_roster = roster.has_name
            && !has_labels(row)
            && (is_header(roster)
                || roster.claimed >= 3
                || title.names(ROSTER)
                    && (cells == roster.claimed || roster.name.is_some() && !roster.has_values));
        if is_roster && roster.claimed == cells && !names_other && heading.is_none() {
            return Some(self.lists[0].0);
        }
        let heading =
            heading.and_then(|row| row.texts().next()).map(TabTitle::new).unwrap_or_default();
        let rate = |list: &'static Field| {
            let fit = self.fit(table, row, list.key);
            let titles = usize::from(title.names(list.key))
                + 2 * usize::from(heading.paths.contains(&list.key));
            let is_marked = || row.texts().any(|text| TabTitle::marks(text, list.key));

            let has_key = |key| list.shape.item().of_key(key).is_some();
            let has_names = fit.has_name || !has_key(ResourceFields::NAME);
            let takes_names = roster
                .name
                .and_then(|at| row.get(at))
                .is_none_or(|text| self.headers(list.key).claim(text).is_some());
            // People are safest on the roster, which gives the organization too.
            let beats_roster = match (titles, roster.name) {
                _ if !takes_names || fit.has_values => false,
                (0, _) if [PACKET_PARTS, APPROVALS].contains(&list.key) => false,
                (0, None) if !is_roster => {
                    is_marked() || fit.is_telling && fit.claimed >= cells.min(3) && has_names
                }
                (0, None) => {
                    fit.is_telling
                        && fit.score > roster.score
                        && has_names
                        && !has_key(ResourceFields::POSITION)
                }
                (0, Some(_)) => fit.score > roster.score && !title.names(ROSTER) && is_marked(),
                (_, None) => !is_roster || fit.score >= roster.score,
                (1, Some(_)) if title.names(ROSTER) => fit.score >= roster.score && is_marked(),
                (1, Some(_)) if is_alone => {
                    fit.score >= roster.score
                        && (is_marked()
                            || LISTS_OF_THINGS.iter().any(|start| list.key.starts_with(start)))
                }
                _ => {
                    (fit.is_telling || list.key != FileFields::ASSIGNMENTS)
                        && fit.score >= roster.score
                        || fit.is_telling && fit.score * 3 >= roster.score * 2
                }
            };
            let is_values = || {
                has_labels(row)
                    || self.labels().count_in(row) >= fit.claimed
                        && !(titles > 0 && fit.claimed == cells)
            };
            (is_header(fit) && beats_roster && !is_values())
                .then_some((fit.score + titles * NAMED, list))
        };
        let others = self.lists[1..].iter().rev().filter_map(|(list, _)| rate(list));
        let is_values = || {
            self.labels().count_in(row) * 2 > cells && self.labels().count_in(row) > roster.claimed
        };
        let best = others.max_by_key(|(score, _)| *score).map(|(_, list)| list);
        best.or_else(|| (is_roster && !is_values()).then_some(self.lists[0].0))
    }

    fn fit(&self, table: &Table, row: Row, list: &str) -> Fit {
        let (headers, roster) = (self.headers(list), self.headers(ROSTER));
        let claim = |headers: &Headers, text: &str| {
            let mut choices = self.choices.iter().rev();
            let chosen = choices.find(|it| it.applies_to(&table.span, list) && it.is_for(text));
            match chosen.and_then(|choice| choice.role(headers)) {
                Some(Use::Key(claim)) => Some(claim),
                _ => headers.claim(text),
            }
        };
        let (mut fit, mut taken) = (Fit::default(), FxHashSet::default());
        for (column, text) in row.cells() {
            let own = claim(headers, text);
            fit.has_values |= own.is_none()
                && text.contains(['/', ':', '-'])
                && !text.contains(char::is_alphabetic)
                && text.starts_with(|c: char| c.is_ascii_digit());
            let Some(own) = own.filter(|own| taken.insert((own.slot, own.part as u8))) else {
                continue;
            };
            fit.claimed += 1;
            fit.score += if own.is_fallback() { VAGUE } else { SURE };
            fit.is_telling |= !own.is_fallback()
                && claim(roster, text).is_none_or(Claim::is_fallback)
                && headers.slots[own.slot].field.key != ResourceFields::NAME;
            let is_name = headers.slots[own.slot].is_name();
            fit.has_name |= is_name;
            fit.name = fit.name.or((is_name && !own.is_fallback()).then_some(column));
        }
        fit
    }
}
