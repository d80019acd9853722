//! Single values, from the cells beside or beneath their labels.

use super::Forms;
use super::headers::{Headers, LABELS, TimePart, without_block_number};
use super::labeled_row::{LabeledRow, OpenLabel};
use super::title::TabTitle;
use crate::base::{Span, is_number, limits, squeeze, words};
use crate::incident::schema::{AssignmentFields, FILE, FileFields, Shape, label_keys};
use crate::incident::{Kinds, Meaning};
use crate::input::{Row, Table, column_letters};

/// The headers of a tab whose values all stand in one column, beside hints that are no values.
const VALUE_HEADERS: [&str; 3] = ["value", "answer", "yourentry"];
/// How far down a tab its work assignment is looked for.
const MAX_FORM_ROWS: usize = 80;

/// One text that a tab gives for a key. A list or prose may have many.
#[derive(Clone)]
pub struct Labeled {
    pub label: String,
    pub meaning: LabelUse,
    pub text: String,
    /// For an item of a list.
    pub period: Option<String>,
    pub span: Span,
}

#[derive(Clone, PartialEq)]
pub enum LabelUse {
    Key {
        path: String,
        shape: ValueShape,
    },
    /// The label is a position, and the value its holder.
    Post,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ValueShape {
    Single,
    /// A time, of which a label may name only the date or the clock's reading.
    Time(TimePart),
    Prose,
    List,
}

/// What a tab has beside its lists.
#[derive(Default)]
pub struct TabValues {
    pub labeled: Vec<Labeled>,
    /// Rows that hold something and are neither a title nor labeled.
    pub unused: Vec<(String, Span)>,
    /// How many labels it has, filled in or not.
    pub labels: usize,
    /// The period of the last heading that named one.
    pub period: Option<String>,
}

pub struct Labels {
    headers: Headers,
    /// The labels of a tab that is laid out as one ICS 204.
    assignment: Headers,
}

impl TabValues {
    /// A bare `Start Date` is the incident's, unless an `End Date` makes it the period's.
    fn pair_start_with_end(&mut self) {
        if self.text("period.to").is_none() || self.text("period.from").is_some() {
            return;
        }
        for value in
            self.labeled.iter_mut().filter(|value| squeeze(&value.label).starts_with("start"))
        {
            if let LabelUse::Key { path, .. } = &mut value.meaning
                && path == "incident.started"
            {
                *path = "period.from".into();
            }
        }
    }

    pub fn text(&self, path: &str) -> Option<&str> {
        self.labeled
            .iter()
            .find(|value| value.meaning.path() == Some(path))
            .map(|value| &*value.text)
    }
}

impl Labels {
    pub fn new(forms: &dyn Forms) -> Self {
        Self {
            headers: Headers::of_table(LABELS, label_keys(), forms),
            assignment: Headers::of_table(FileFields::ASSIGNMENTS, AssignmentFields::ALL, forms),
        }
    }

    /// The label that a new workbook has for a key.
    pub fn label_of(&self, path: &str) -> String {
        let slot = self.headers.slots.iter().find(|slot| slot.field.key == path);
        slot.and_then(|slot| slot.usual_name).map_or_else(|| in_words(path), String::from)
    }

    /// How many of a row's cells are beyond doubt the labels of single values.
    pub fn count_in(&self, row: Row) -> usize {
        row.texts().filter(|text| self.headers.sure_slot(text).is_some()).count()
    }

    /// Whether a table is laid out as one ICS 204, where the work has a label and not a column.
    pub fn is_assignment(&self, table: &Table) -> bool {
        table.rows().take(MAX_FORM_ROWS).any(|row| {
            let mut keys = row.texts().map(|text| self.assignment_key(text.split(':').next()?));
            keys.next() == Some(Some(AssignmentFields::WORK)) && keys.all(|key| key.is_none())
        })
    }

    fn assignment_key(&self, label: &str) -> Option<&'static str> {
        Some(self.assignment.sure_slot(label)?.field.key)
    }

    /// Whether a row starts with a label.
    pub fn starts(&self, row: Row, title: &TabTitle) -> bool {
        row.texts().next().is_some_and(|text| {
            matches!(self.label(text, None, title), Some((LabelUse::Key { .. }, _)))
        })
    }

    /// Whether a row among a list's is rather a label, as at the foot of a form.
    pub fn ends_list(&self, row: Row, is_set_apart: bool, title: &TabTitle) -> bool {
        let has_colon = row.texts().next().is_some_and(|text| {
            text.ends_with(':') || row.texts().len() == 1 && text.contains(": ")
        });
        (has_colon || title.is_assignment || is_set_apart && row.texts().len() <= 2)
            && self.starts(row, title)
    }

    /// The values in these rows of a tab, which are those outside its lists.
    pub fn read<'t>(
        &self,
        rows: impl Iterator<Item = Row<'t>>,
        span: &Span,
        title: &TabTitle,
    ) -> TabValues {
        let mut values = TabValues::default();
        // A tab that is named for one list or text needs no label.
        let own = title.paths.iter().filter_map(|path| self.key(path)).find(LabelUse::runs_on);
        let mut open = Vec::from_iter(own.map(|meaning| OpenLabel {
            label: span.sheet.as_deref().unwrap_or_default().into(),
            meaning,
            column: 0,
            header: None,
        }));
        let (mut value_column, mut record, mut last_row) = (None, None::<String>, 0);
        let (is_chart, mut posts) = (title.paths == [FileFields::ORGANIZATION], Vec::new());
        for row in rows {
            let is_set_apart = std::mem::replace(&mut last_row, row.number) + 1 < row.number;
            if let Some(column) = column_of_values(row).filter(|_| values.labels == 0) {
                (value_column, open) = (Some(column), Vec::new());
                continue;
            }
            let cells: Vec<_> = row
                .cells()
                .take_while(|(own, _)| value_column.is_none_or(|last| *own <= last))
                .collect();
            if open.iter().any(|label| label.meaning.is_list())
                && let Some(period) = TabTitle::period_headed_by(row)
            {
                values.period = Some(period);
                continue;
            }
            if is_chart && self.count_in(row) == 0 {
                posts.extend(Self::posts_in(row, span));
                continue;
            }
            let mut reader = LabeledRow { row, span, cells: &cells, values: &mut values };
            let is_running = !is_set_apart && open.iter().any(|label| label.meaning.runs_on());
            let mut labels = self.labels_in(&cells, &mut record, title, is_running);
            // What stands in a column of values is a value, whatever it looks like.
            let is_in_table = is_running && open.iter().any(|label| label.header.is_some());
            labels.retain(|(index, ..)| {
                !is_in_table && value_column.is_none_or(|last| cells[*index].0 < last)
            });
            if labels.is_empty() {
                reader.continue_labels(&mut open, is_set_apart);
            } else {
                open = reader.take_labels(labels, value_column);
            }
        }
        values.pair_start_with_end();
        posts.sort_by_key(|(column, _)| *column);
        values.labeled.extend(posts.into_iter().map(|(_, post)| post));
        values
    }

    /// The positions in a row of a 203 that is drawn as on paper, each with its column. The heading of
    /// a section or a branch has no name, and says whose the `Chief` beneath it is.
    fn posts_in(row: Row, span: &Span) -> Vec<(usize, Labeled)> {
        let (mut cells, mut posts) = (row.cells().peekable(), Vec::new());
        while let Some((column, cell)) = cells.next() {
            let (label, inline) = cell.split_once(':').unwrap_or((cell, ""));
            let label = unnumbered(label);
            let is_holder = |(own, text): &(usize, &str)| {
                *own <= column + 2 && !text.ends_with(':') && !is_position(text)
            };
            let inline = Some(inline.trim()).filter(|name| !name.is_empty());
            let name = inline.or_else(|| cells.next_if(is_holder).map(|(_, name)| name));
            if name.is_some() || label.ends_with("Section") || label.ends_with("Branch") {
                let span = span.row(row.number).field(column_letters(column));
                let (label, text) = (label.into(), name.unwrap_or_default().into());
                let post = Labeled { label, meaning: LabelUse::Post, text, period: None, span };
                posts.push((column, post));
            }
        }
        posts
    }

    /// Each label with its index among the cells, and any value that shares its cell.
    fn labels_in<'t>(
        &self,
        cells: &[(usize, &'t str)],
        record: &mut Option<String>,
        title: &TabTitle,
        is_running: bool,
    ) -> Vec<(usize, LabelUse, Option<&'t str>)> {
        let known = cells.iter().filter(|(_, text)| self.headers.claim(text).is_some()).count();
        let is_header = cells.len() > 1
            && (cells.iter().all(|(_, text)| self.headers.sure_slot(text).is_some())
                || known > 2 && known * 3 > cells.len() * 2);
        let (mut labels, mut wants_value) = (Vec::new(), false);
        for (index, (_, text)) in cells.iter().enumerate() {
            // `Safety Officer` is the value of `Position`, and `Weather: clear` may be an objective.
            let is_value = wants_value && !is_header && !text.ends_with(':');
            let is_label = |(meaning, inline): &(LabelUse, Option<&str>)| match meaning {
                _ if is_value => false,
                // A label starts its row or has a colon, unless it heads the tab's own list.
                _ if index > 0 && labels.is_empty() && !text.contains(':') => {
                    inline.is_none()
                        && meaning.is_list()
                        && meaning.path().is_some_and(|path| title.names(path))
                }
                LabelUse::Post => {
                    !is_running
                        && inline.or(cells.get(index + 1).map(|next| next.1)).is_some_and(is_name)
                }
                LabelUse::Key { .. } => {
                    let is_phrase = |label| unnumbered(label).contains(' ');
                    inline.is_none() || !is_running || text.split(':').next().is_some_and(is_phrase)
                }
            };
            let found = self.label(text, record.as_deref(), title).filter(is_label);
            wants_value = found.as_ref().is_some_and(|(_, inline)| inline.is_none());
            if let Some((meaning, inline)) = found {
                if let LabelUse::Key { path, .. } = &meaning {
                    *record = path.rsplit_once('.').map(|(record, _)| record.to_owned());
                }
                labels.push((index, meaning, inline));
            }
        }
        labels
    }

    /// What a cell means as a label, and the value after its colon. `Position` is the preparer's
    /// after another key of that `record`, and `Special instructions` the radio plan's on its tab.
    fn label<'t>(
        &self,
        cell: &'t str,
        record: Option<&str>,
        title: &TabTitle,
    ) -> Option<(LabelUse, Option<&'t str>)> {
        let (label, inline) = cell.split_once(':').unwrap_or((cell, ""));
        label.find(char::is_alphabetic)?;
        let stem = label.trim_end_matches(|c: char| c.is_ascii_digit() || c == ' ' || c == '#');
        let sections = title.paths.iter().map(|path| path.split('.').next().unwrap_or(path));
        let within = |start: &str| self.key(&format!("{start} {}", without_block_number(label)));
        let of_assignment = || {
            let key = self.assignment_key(label).filter(|_| title.is_assignment)?;
            let is_prose = [AssignmentFields::WORK, AssignmentFields::INSTRUCTIONS].contains(&key);
            let shape = if is_prose { ValueShape::Prose } else { ValueShape::Single };
            Some(LabelUse::Key { path: format!("{}.{key}", FileFields::ASSIGNMENTS), shape })
        };
        let meaning = dotted(label)
            .or_else(of_assignment)
            .or_else(|| record.into_iter().chain(sections).find_map(within))
            .or_else(|| self.key(label));
        let meaning = meaning.or_else(|| self.key(stem).filter(LabelUse::runs_on));
        let post = || (is_position(label) && words(label).len() <= 6).then_some(LabelUse::Post);
        Some((meaning.or_else(post)?, Some(inline.trim()).filter(|text| !text.is_empty())))
    }

    fn key(&self, label: &str) -> Option<LabelUse> {
        let claim = self.headers.claim(label)?;
        let slot = &self.headers.slots[claim.slot];
        let shape = match slot.field.shape {
            Shape::Time => ValueShape::Time(claim.part),
            Shape::List(_) => ValueShape::List,
            _ if slot.joins => ValueShape::Prose,
            _ => ValueShape::Single,
        };
        Some(LabelUse::Key { path: slot.path(), shape })
    }
}

impl LabelUse {
    pub fn path(&self) -> Option<&str> {
        match self {
            Self::Key { path, .. } => Some(path),
            Self::Post => None,
        }
    }

    pub fn is_list(&self) -> bool {
        matches!(self, Self::Key { shape: ValueShape::List, .. })
    }

    pub fn runs_on(&self) -> bool {
        matches!(self, Self::Key { shape: ValueShape::Prose | ValueShape::List, .. })
    }
}

/// A key as an incident file has it, which is how the user's own keys and unusual ones are given.
fn dotted(label: &str) -> Option<LabelUse> {
    let is_shallow = label.split('.').count() <= limits::MAX_NESTING;
    let (first, _) = label.split_once('.').filter(|_| is_shallow)?;
    let is_free = |shape| matches!(shape, Shape::Free);
    let mut starts = label.match_indices('.').map(|(at, _)| &label[..at]);
    let has_index = Shape::Record(FILE).of_key(first).is_some() && label.split('.').any(is_number);
    (has_index || starts.any(|start| Shape::Record(FILE).at(start).is_some_and(is_free)))
        .then(|| LabelUse::Key { path: label.into(), shape: ValueShape::Single })
}

/// Where the values stand, if the row is the headers of a tab of them.
pub fn column_of_values(row: Row) -> Option<usize> {
    row.cells()
        .skip(1)
        .find(|(_, text)| VALUE_HEADERS.contains(&&*squeeze(text)))
        .map(|(column, _)| column)
}

/// `Demob planned` for `demob.planned`.
pub fn in_words(path: &str) -> String {
    let spelled = |word: &str| {
        if ["eta", "etd", "etr"].contains(&word) { word.to_uppercase() } else { word.into() }
    };
    capitalized(&path.split(['.', '_']).map(spelled).collect::<Vec<_>>().join(" "))
}

/// `Chief` for `4. Chief`.
fn unnumbered(label: &str) -> &str {
    without_block_number(label).trim_start_matches(['.', ' '])
}

fn is_position(text: &str) -> bool {
    Kinds::built_in().of_kind(text) == Some(Meaning::Position)
}

fn is_name(text: &str) -> bool {
    text.contains(char::is_alphabetic) && !text.contains(|c: char| c.is_ascii_digit() || c == '@')
}

pub fn capitalized(text: &str) -> String {
    let mut characters = text.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}
