//! The cells of one row, as the values of the labels beside or above them.

use super::headers::TimePart;
use super::labels::{LabelUse, Labeled, TabValues, ValueShape};
use super::resource_key;
use super::title::TabTitle;
use crate::base::{Span, is_number, joined_by, words};
use crate::incident::schema::{FileFields, ROW_PERIOD};
use crate::input::{Row, column_letters};

const RANGE_MARKS: [&str; 5] = [" to ", " - ", " – ", " through ", "–"];

/// A label whose values are in the rows beneath it.
pub struct OpenLabel {
    pub label: String,
    pub meaning: LabelUse,
    pub column: usize,
    /// Where its row heads a table: the column for periods, if it has one.
    pub header: Option<Option<usize>>,
}

/// One row of a tab, as its values are taken.
pub struct LabeledRow<'a> {
    pub row: Row<'a>,
    pub span: &'a Span,
    pub cells: &'a [(usize, &'a str)],
    pub values: &'a mut TabValues,
}

impl LabeledRow<'_> {
    /// Returns the labels that the next rows may add to.
    pub fn take_labels(
        &mut self,
        labels: Vec<(usize, LabelUse, Option<&str>)>,
        value_column: Option<usize>,
    ) -> Vec<OpenLabel> {
        self.values.labels += labels.len();
        let ends: Vec<usize> =
            labels.iter().skip(1).map(|label| label.0).chain([self.cells.len()]).collect();
        let mut open = Vec::new();
        for ((index, meaning, inline), end) in labels.into_iter().zip(ends) {
            let (column, cell) = self.cells[index];
            let label = cell.split(':').next().unwrap_or(cell).trim().to_owned();
            let mut own =
                OpenLabel { label, meaning, column: value_column.unwrap_or(column), header: None };
            let mut beside: Vec<_> = inline
                .map(|text| (column, text))
                .into_iter()
                .chain(self.cells[index + 1..end].iter().copied())
                .collect();
            if matches!(beside[..], [(_, "Name:"), _, ..]) {
                beside.remove(0);
            }
            let period = self
                .cells
                .iter()
                .find(|(_, text)| resource_key(text).as_deref() == Some(ROW_PERIOD));
            let heads_table = period.is_some()
                || index > 0 && inline.is_none()
                || !cell.contains(':')
                    && beside.iter().any(|(_, text)| {
                        resource_key(text).is_some()
                            || own.meaning.path() == Some(FileFields::OBJECTIVES)
                                && words(text).len() == 1
                    });
            if heads_table && value_column.is_none() && own.meaning.is_list() {
                own.header = Some(period.map(|(column, _)| *column));
                self.leave(
                    &beside.drain(..).filter(|cell| Some(cell) != period).collect::<Vec<_>>(),
                );
                return vec![own];
            }
            if let [(column, first), rest @ ..] = &beside[..] {
                // A date and its time often have a cell each.
                let is_time =
                    matches!(own.meaning, LabelUse::Key { shape: ValueShape::Time(_), .. });
                let clock = rest
                    .first()
                    .filter(|(_, text)| is_time && text.starts_with(|c: char| c.is_ascii_digit()));
                self.add(&own, *column, &joined_by(" ", [Some(*first), clock.map(|cell| cell.1)]));
                self.leave(&rest[usize::from(clock.is_some())..]);
                own.column = *column;
            }
            if own.meaning.runs_on() || beside.is_empty() && value_column.is_none() {
                open.push(own);
            }
        }
        open
    }

    /// Gives a row without labels to those above it.
    pub fn continue_labels(&mut self, open: &mut Vec<OpenLabel>, is_set_apart: bool) {
        if self.values.labels > 0 && open.iter().any(|label| self.is_unknown_label(label)) {
            open.clear();
            return self.leave(self.cells);
        }
        open.retain(|label| {
            !is_set_apart || label.column == 0 && label.meaning.runs_on() || label.meaning.is_list()
        });
        let is_mark = |text: &str| !text.contains(char::is_alphabetic) && text.len() <= 3;
        let mut left = self.cells.to_vec();
        let is_alone = open.len() == 1;
        for label in open.iter() {
            let takes_row = is_alone && label.meaning.runs_on() && label.header.is_none();
            // A bare number counts a list's items, but in prose it is a figure.
            let is_figure = |text: &str| is_number(text) && !label.meaning.is_list();
            if takes_row || label.header.is_some() {
                left.retain(|(column, text)| {
                    !(is_mark(text)
                        && !is_figure(text)
                        && *column <= label.column
                        && self.cells.len() > 1)
                });
            }
            let starts_within = left.first().is_some_and(|(column, _)| *column >= label.column);
            let own: Vec<_> =
                left.extract_if(.., |(column, _)| {
                    if takes_row { starts_within } else { *column == label.column }
                })
                .collect();
            let text = joined_by(", ", own.iter().map(|(_, text)| Some(text)));
            // The headers of a table of prose, such as a forecast, are needed to read it.
            let is_title = (own.len() == 1 || label.meaning.is_list())
                && self.values.labeled.is_empty()
                && self.values.labels == 0
                && is_title_of(&text, label);
            if let Some((column, _)) = own.first().filter(|_| !is_title) {
                self.add(label, *column, &text);
            }
            if label.header.is_some() {
                left.clear();
            }
        }
        if !left.is_empty() {
            open.clear();
        }
        open.retain(|label| label.meaning.runs_on());
        // A cell alone is a title or a heading, unless it has a value of its own.
        if left.len() > 1
            || left.first().is_some_and(|(_, text)| text.contains(": ") || text.ends_with('.'))
        {
            self.leave(&left);
        }
    }

    /// Whether the row is no value of the label above it, but the form's next block or another label.
    fn is_unknown_label(&self, above: &OpenLabel) -> bool {
        let Some((_, first)) = self.cells.first() else { return false };
        let number = |text: &str| text.split_once(". ")?.0.parse::<u8>().ok().map(usize::from);
        let is_next_block = number(&above.label).is_some_and(|own| number(first) == Some(own + 1))
            && words(first).len() <= 4
            && !first.ends_with('.')
            && !above.meaning.is_list();
        let is_empty = self.values.labeled.last().is_none_or(|last| last.label != above.label);
        is_next_block
            || is_empty
                && first.ends_with(':')
                && (self.cells.len() > 1 || !above.meaning.runs_on())
                && self.cells[0].0 == above.column
    }

    fn add(&mut self, label: &OpenLabel, column: usize, text: &str) {
        let span = self.span.row(self.row.number).field(column_letters(column));
        let period = label
            .header
            .flatten()
            .and_then(|column| self.row.get(column))
            .map(Into::into)
            .or(self.values.period.clone());
        // The form numbers the objectives itself.
        let is_numbered = |(number, _): &(&str, &str)| {
            is_number(number)
                && label.header.is_none()
                && label.meaning.path() == Some(FileFields::OBJECTIVES)
        };
        let text = text.split_once(". ").filter(is_numbered).map_or(text, |(_, rest)| rest);
        let one = |meaning, text: &str| Labeled {
            label: label.label.clone(),
            meaning,
            text: text.trim().into(),
            period: period.clone(),
            span: span.clone(),
        };
        let shape = ValueShape::Time(TimePart::Whole);
        let time = |path: &str, text| one(LabelUse::Key { path: path.into(), shape }, text);
        let range = RANGE_MARKS
            .iter()
            .find_map(|mark| text.split_once(mark))
            .or(text.split_once('-').filter(|(from, to)| from.len() == 4 && to.len() == 4));
        match (label.meaning.path(), range) {
            (Some("period.number"), Some((from, to))) if from.len() >= 4 => {
                self.values.labeled.extend([time("period.from", from), time("period.to", to)]);
            }
            (Some("briefing.map"), _) if !text.contains('.') => self.leave(&[(column, text)]),
            _ => self.values.labeled.push(one(label.meaning.clone(), text)),
        }
    }

    fn leave(&mut self, cells: &[(usize, &str)]) {
        let text = joined_by(", ", cells.iter().map(|(_, text)| Some(text)));
        self.values
            .unused
            .extend((!text.is_empty()).then(|| (text, self.span.row(self.row.number))));
    }
}

/// `INCIDENT OBJECTIVES (ICS 202)` at the top of the tab for them is not the first.
fn is_title_of(text: &str, label: &OpenLabel) -> bool {
    label.meaning.path().is_some_and(|path| TabTitle::new(text).names(path))
        && words(text).len() <= 8
        && !text.ends_with('.')
        && (text.contains("ICS")
            || !text.split(' ').any(|word| word.len() > 3 && word.starts_with(char::is_lowercase)))
}
