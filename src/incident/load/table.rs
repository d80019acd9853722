//! A spreadsheet's rows as records.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::columns::{self, Column, Use};
use super::combine::PIECES;
use super::headers::Headers;
use super::row::Reader;
use super::{Loader, ROSTER};
use crate::diagnostic::{Diagnostic, Place, excerpt};
use crate::incident::dates::{Calendar, Survey};
use crate::incident::roster::Draft;
use crate::incident::schema::Field;
use crate::incident::{Record, TableReading};
use crate::input::{Grid, Row, Section, Table};

const NAME_KEYS: [&str; 3] = ["name", "first_name", "last_name"];

impl Loader<'_> {
    /// `list` is the key of the list that the rows are for, and `fields` are the keys of a row.
    pub(super) fn read_grid(
        &mut self,
        grid: Grid,
        sheets: &[String],
        list: &str,
        fields: &'static [Field],
    ) -> Vec<Draft> {
        let headers = Headers::new(list, fields);
        let choices = std::mem::take(&mut self.choices);
        let is_chosen = |text: &str| choices.iter().any(|choice| choice.is_for(text));
        let is_known = remembering(|text| {
            headers.claim(text).is_some() || text.starts_with("extra.") || is_chosen(text)
        });
        let tables = grid.into_tables(sheets, &is_known, self.diagnostics);
        let mut rows = Vec::new();
        for table in self.diagnostics.keep(tables).unwrap_or_default() {
            let sections = table.sections(&is_known, self.diagnostics);
            if sections.is_empty() {
                self.diagnostics.push(without_headers(&table, list, fields));
            }
            let assign = |section: &Section| {
                let place = table.place.row(section.header_row.number);
                columns::assign(&section.headers, &headers, &choices, &place, self.diagnostics)
            };
            let columns: Vec<Vec<Column>> = sections.iter().map(assign).collect();
            rows.extend(self.read_sections(&table, &sections, &columns, &headers, list));
        }
        drop(is_known);
        self.choices = choices;
        rows
    }

    fn read_sections(
        &mut self,
        table: &Table,
        sections: &[Section],
        columns: &[Vec<Column>],
        headers: &Headers,
        list: &str,
    ) -> Vec<Draft> {
        let calendar = self.survey_table(table, sections, columns, headers);
        self.keep_facts(table, &calendar);
        let is_readable = |columns: &Vec<Column>| {
            list != ROSTER || NAME_KEYS.iter().any(|key| holds(columns, headers, key))
        };
        let is_any_readable = columns.iter().any(is_readable);
        let mut rows = Vec::new();
        for (section, columns) in sections.iter().zip(columns) {
            self.incident.tables.push(TableReading {
                place: table.place.clone(),
                list: list.to_owned(),
                rows: section.rows.len(),
                columns: columns.iter().map(|column| column.reading(headers)).collect(),
            });
            let place = table.place.row(section.header_row.number);
            if !is_readable(columns) {
                let fault = if is_any_readable {
                    passed_over(section)
                } else {
                    without_name_column(columns, headers)
                };
                self.diagnostics.push(fault.at(&place));
            } else if section.rows.is_empty() {
                self.diagnostics
                    .push(Diagnostic::note("there are no rows beneath these headers").at(&place));
            } else {
                let reader = Reader::new(list == ROSTER, headers, &calendar, &table.place, columns);
                rows.extend(self.read_section(section, reader));
            }
        }
        rows
    }

    fn survey_table(
        &mut self,
        table: &Table,
        sections: &[Section],
        columns: &[Vec<Column>],
        headers: &Headers,
    ) -> Calendar {
        let mut survey = Survey::default();
        for (section, columns) in sections.iter().zip(columns) {
            let holds_times = |column: &&Column| {
                column.claim().is_some_and(|claim| headers.slots[claim.slot].is_time())
            };
            for column in columns.iter().filter(holds_times) {
                for (row, text) in
                    section.rows.iter().filter_map(|row| Some((row, row.get(column.index)?)))
                {
                    survey.add(text, || table.place.row(row.number).field(column.label.as_str()));
                }
            }
        }
        survey.conclude(self.options.dates, &mut self.years, self.diagnostics)
    }

    fn read_section<'a>(&mut self, section: &Section<'a>, mut reader: Reader<'a>) -> Vec<Draft> {
        self.note_unused(section, reader.columns, reader.place);
        let has = |key: &str| holds(reader.columns, reader.headers, key);
        let has_pieces = PIECES.iter().any(|piece| has(piece.key));
        let among_kinds = has("kind") || has("item_name");
        let mut rows = Vec::with_capacity(section.rows.len());
        for row in &section.rows {
            let (mut record, place) =
                (self.read_row(*row, &mut reader), reader.place.row(row.number));
            if has_pieces {
                self.combine(&mut record, reader.calendar, &place);
            }
            let reason = if record.iter().all(|(key, _)| key == "extra") {
                "is in no column that is used"
            } else if reader.is_roster && is_heading(*row, section, &record) {
                "stands alone and is not under the names"
            } else {
                rows.push(Draft { fields: record, place, among_kinds });
                continue;
            };
            if let Some(text) = row.texts().find(|text| text.contains(char::is_alphabetic)) {
                let message = format!("this row is left out, since \"{}\" {reason}", excerpt(text));
                let help = "move it to its column, or start it with # if it is a heading";
                self.diagnostics.push(Diagnostic::warning(message).at(&place).help(help));
            }
        }
        rows
    }

    fn note_unused(&mut self, section: &Section, columns: &[Column], place: &Place) {
        const MOST_NAMED: usize = 80;
        let is_filled =
            |column: &&Column| section.rows.iter().any(|row| row.get(column.index).is_some());
        let unused = columns.iter().filter(|column| column.role == Use::Unused);
        self.incident.unused_columns.extend(unused.clone().map(|column| column.label.clone()));
        let names: Vec<String> =
            unused.filter(is_filled).map(|column| excerpt(&column.label)).collect();
        let listed = names[..names.len().min(MOST_NAMED)].join("\", \"");
        let message = match names.len() {
            0 => return,
            1 => format!("the column \"{listed}\" is not used"),
            2..=MOST_NAMED => format!("the columns \"{listed}\" are not used"),
            all => format!("the columns \"{listed}\" and {} more are not used", all - MOST_NAMED),
        };
        let help = "to print one, give it a key, such as --column \"Their Header=remarks\"";
        self.diagnostics.push(Diagnostic::note(message).at(place).help(help));
    }
}

fn holds(columns: &[Column], headers: &Headers, key: &str) -> bool {
    columns.iter().filter_map(Column::claim).any(|claim| headers.slots[claim.slot].keys == [key])
}

/// `ENGINES` alone in the first column, where `E-5` would be a resource that lacks its name.
fn is_heading(row: Row, section: &Section, record: &Record) -> bool {
    let first = || row.get(section.headers.first()?.column);
    let is_words = |text: &str| text.contains(' ') || !text.contains(|c: char| c.is_ascii_digit());
    row.texts().len() == 1
        && record.get("name").is_none()
        && first().is_some_and(is_words)
        && record.get("position").is_none()
}

/// Rows that have no names beside a table that has, such as a block of facts above the roster.
fn passed_over(section: &Section) -> Diagnostic {
    let rows = if section.rows.len() == 1 { "row" } else { "rows" };
    let message = format!(
        "\"{}\" has no name column, and is left out with its {} {rows}",
        section.header_row.excerpt(),
        section.rows.len()
    );
    Diagnostic::warning(message)
        .help("if they are resources, name the column with --column \"Their Header=name\"")
}

/// The search for headers asks about the same cells many times.
fn remembering(test: impl Fn(&str) -> bool) -> impl Fn(&str) -> bool {
    const MOST_ANSWERS: usize = 10_000;
    let answers = RefCell::new(FxHashMap::<String, bool>::default());
    move |text| {
        let mut answers = answers.borrow_mut();
        answers.get(text).copied().unwrap_or_else(|| {
            let answer = test(text);
            if answers.len() < MOST_ANSWERS {
                answers.insert(text.to_owned(), answer);
            }
            answer
        })
    }
}

fn without_headers(table: &Table, list: &str, fields: &[Field]) -> Diagnostic {
    let keys: Vec<&str> = fields.iter().take(3).map(|field| field.key).collect();
    let message = match table.rows().next() {
        None => "there is nothing in this table".to_owned(),
        Some(row) => {
            let wanted = if list == ROSTER { "a name column" } else { "any column" };
            format!("no row here has a header for {wanted}; the first is \"{}\"", row.excerpt())
        }
    };
    let help = format!(
        "start with a row of headers such as {}, or name yours with --column \"Their Header={}\"",
        keys.join(", "),
        if list == ROSTER { "name" } else { keys[0] }
    );
    Diagnostic::error(message).at(&table.place).help(help)
}

fn without_name_column(columns: &[Column], headers: &Headers) -> Diagnostic {
    const MOST_NAMED: usize = 12;
    let mut labels: Vec<String> =
        columns.iter().take(MOST_NAMED).map(|column| excerpt(&column.label)).collect();
    labels.extend((columns.len() > MOST_NAMED).then(|| "…".to_owned()));
    // Names stand far left, under a header that is unknown or vague.
    let is_unsure = |column: &&Column| {
        column
            .claim()
            .is_none_or(|claim| claim.is_fallback() && !headers.slots[claim.slot].is_time())
    };
    let likeliest = columns.iter().find(is_unsure).map_or("Their Header", |column| &column.label);
    let help =
        format!("say which one holds the names, such as --column \"{}=name\"", excerpt(likeliest));
    Diagnostic::error(format!("there is no name column among \"{}\"", labels.join(", "))).help(help)
}
