//! A spreadsheet's rows as records.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::columns::{self, Column, Samples, Use};
use super::combine::combine;
use super::filler;
use super::headers::Headers;
use super::hollow::{self, ReadSection};
use super::row::RowReader;
use super::scalar::ValueReader;
use super::sign_in::SignInSheet;
use super::tuning::{self, Tuner};
use super::{ColumnChoice, ROSTER, by_period, grid, merge};
use crate::base::{Action, Diagnostic, Span, excerpt};
use crate::incident::dates::{Calendar, Survey};
use crate::incident::roster::Draft;
use crate::incident::schema::{FILE, PieceFields, ResourceFields, Shape, field};
use crate::incident::{Incident, Record, TableReading};
use crate::input::{Row, Section, Table};

/// How far down a column an example of its values is looked for.
const EXAMPLE_ROWS: usize = 500;

pub struct TableReader<'a, 'v> {
    pub values: &'a mut ValueReader<'v>,
    pub choices: &'a [ColumnChoice],
    /// Is told how each table was read.
    pub incident: &'a mut Incident,
    /// What tables say of the incident beside their rows.
    pub facts: &'a mut Record,
}

impl TableReader<'_, '_> {
    /// One table's rows, for the list whose `headers` these are.
    pub fn read(&mut self, table: &Table, list: &str, headers: &Headers) -> Vec<Draft> {
        let choices = self.choices.iter().filter(|choice| choice.applies_to(&table.span, list));
        let choices: &Vec<ColumnChoice> = &choices.cloned().collect();
        let (is_known, may_be_grid) = (known(headers, choices), list == grid::LIST);
        let is_grid = may_be_grid && !grid::is_list(table, headers);
        let is_header = |text: &str| is_known(text) || is_grid && grid::names_kind(text);
        let mut sections = table.sections(&is_header, self.values.diagnostics);
        if sections.is_empty() {
            self.values.diagnostics.push(without_headers(table, list, headers));
        }
        let assign = |section: &mut Section| {
            let (span, diagnostics) =
                (table.span.row(section.header_row.number), &mut *self.values.diagnostics);
            diagnostics.extend(filler::remove(section, &table.span));
            if list == ROSTER {
                diagnostics.extend(filler::remove_examples(section, headers, choices, &table.span));
            }
            let mut columns = columns::assign(section, headers, choices, &span, diagnostics);
            if may_be_grid {
                grid::claim_columns(section, &mut columns, headers);
            }
            columns
        };
        let columns: Vec<Vec<Column>> = sections.iter_mut().map(assign).collect();
        self.read_sections(table, &sections, &columns, headers, list)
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
            list != ROSTER || columns.iter().any(|column| column.holds_name(headers))
        };
        let is_any_readable = columns.iter().any(is_readable);
        let mut rows = Vec::new();
        for (section, columns) in sections.iter().zip(columns) {
            let samples = Samples::of(section.rows.iter().take(EXAMPLE_ROWS).copied());
            self.incident.tables.push(TableReading {
                span: table.span.clone(),
                list: list.to_owned(),
                rows: section.rows.len(),
                header_row: section.header_row.number,
                columns: columns.iter().map(|column| column.reading(headers, &samples)).collect(),
                keys: headers.slots.iter().map(|slot| slot.path()).collect(),
            });
            let span = table.span.row(section.header_row.number);
            if !is_readable(columns) {
                let fault = if is_any_readable {
                    passed_over(section)
                } else {
                    without_name_column(section, columns, headers)
                };
                self.values.diagnostics.push(fault.at(&span));
            } else if section.rows.is_empty() {
                self.values
                    .diagnostics
                    .push(note!("there are no rows beneath these headers").at(&span));
            } else {
                let reader =
                    RowReader::new(list == ROSTER, headers, &calendar, &table.span, columns);
                let mut drafts = self.read_section(table, section, reader);
                if list == grid::LIST {
                    drafts =
                        grid::unfold(drafts, section, columns, headers, &table.span, self.values);
                }
                if list != ROSTER {
                    drafts = by_period::spread(drafts, &span, self.values.diagnostics);
                }
                let read =
                    ReadSection { section, columns, headers, drafts: &drafts, span: &table.span };
                self.values.diagnostics.extend(read.check(list));
                for Draft { fields, span, .. } in &drafts {
                    self.values.diagnostics.extend(tuning::check_channel(list, fields, span));
                }
                rows.extend(drafts);
            }
        }
        rows
    }

    fn keep_facts(&mut self, table: &Table, calendar: &Calendar) {
        let mut facts = Record::default();
        for (path, text) in &table.facts {
            let shape = Shape::Record(FILE).at(path).unwrap_or(Shape::Text);
            if let Some(value) =
                self.values.scalar(text, &field(path, shape, ""), calendar, &|| table.span.clone())
            {
                facts.set_at(path, value);
            }
        }
        let changes = merge::overlay(self.facts, facts);
        self.values
            .diagnostics
            .extend(changes.iter().map(|change| merge::describe(change, "", &table.span)));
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
                    || column.is_of_visits()
            };
            for column in columns.iter().filter(holds_times) {
                for (row, text) in
                    section.rows.iter().filter_map(|row| Some((row, row.get(column.index)?)))
                {
                    survey.add(text, || table.span.row(row.number).field(column.label.as_str()));
                }
            }
        }
        self.values.calendar(survey)
    }

    fn read_section<'a>(
        &mut self,
        table: &Table,
        section: &Section<'a>,
        mut reader: RowReader<'a>,
    ) -> Vec<Draft> {
        self.note_unused(section, reader.columns, reader.span);
        let doubled = reader.columns.iter().filter(|column| column.is_also_extra(reader.headers));
        self.incident.unused_columns.extend(doubled.map(|column| column.label.clone()));
        let has = |key: &str| reader.columns.iter().any(|it| it.holds(key, reader.headers));
        let has_pieces = PieceFields::ALL.iter().any(|piece| has(piece.key));
        let among_kinds = has(ResourceFields::KIND) || has(PieceFields::ITEM_NAME);
        let tuner = Tuner::new(reader.columns, reader.headers, &section.rows);
        let mut sign_in =
            SignInSheet::new(table, section, reader.columns, reader.headers, reader.calendar);
        let note = sign_in.as_ref().and_then(SignInSheet::note);
        self.values.diagnostics.extend(note.map(|note| note.at(reader.span)));
        let mut rows = Vec::with_capacity(section.rows.len());
        for row in &section.rows {
            if sign_in.as_mut().is_some_and(|sheet| sheet.take_heading(*row)) {
                continue;
            }
            let (mut record, span) = (reader.read(*row, self.values), reader.span.row(row.number));
            if tuner
                .as_ref()
                .is_some_and(|it| !it.tune(*row, &mut record, &span, self.values.diagnostics))
            {
                continue;
            }
            let clock = sign_in.as_mut().and_then(|it| it.read(*row, &mut record, self.values));
            if has_pieces {
                self.values
                    .diagnostics
                    .extend(combine(&mut record, reader.calendar).map(|it| it.at(&span)));
            }
            let reason = if record.iter().all(|(key, _)| key == ResourceFields::EXTRA) {
                "is in no column that is used"
            } else if reader.is_roster && is_heading(*row, section, &record) {
                "stands alone and is not under the names"
            } else {
                rows.push(Draft { clock, ..Draft::new(record, span, among_kinds) });
                continue;
            };
            if let Some(text) = row.texts().find(|text| text.contains(char::is_alphabetic)) {
                let message = format!("this row is left out, since \"{}\" {reason}", excerpt(text));
                let help = "move it to its column, or start it with # if it is a heading";
                self.values.diagnostics.push(Diagnostic::warning(message).at(&span).help(help));
            }
        }
        rows
    }

    fn note_unused(&mut self, section: &Section, columns: &[Column], span: &Span) {
        const MAX_NAMED: usize = 80;
        let is_filled =
            |column: &&Column| section.rows.iter().any(|row| row.get(column.index).is_some());
        let unused = columns.iter().filter(|column| column.role == Use::Unused);
        self.incident.unused_columns.extend(unused.clone().map(|column| column.label.clone()));
        let names: Vec<String> =
            unused.filter(is_filled).map(|column| excerpt(&column.title)).collect();
        let listed = names[..names.len().min(MAX_NAMED)].join("\", \"");
        let message = match names.len() {
            0 => return,
            1 => format!("the column \"{listed}\" is not used"),
            2..=MAX_NAMED => format!("the columns \"{listed}\" are not used"),
            all => format!("the columns \"{listed}\" and {} more are not used", all - MAX_NAMED),
        };
        let action = Action::column(Action::ANY_HEADER, ResourceFields::REMARKS);
        self.values
            .diagnostics
            .push(Diagnostic::note(message).at(span).offer("to print one, give it a key", action));
    }
}

/// Tells a header of this list from any other text.
pub fn known<'a>(headers: &'a Headers, choices: &'a [ColumnChoice]) -> impl Fn(&str) -> bool + 'a {
    remembering(|text| {
        columns::is_known(text, headers) || choices.iter().any(|choice| choice.is_for(text))
    })
}

/// `ENGINES` alone in the first column, where `E-5` would be a resource that lacks its name.
fn is_heading(row: Row, section: &Section, record: &Record) -> bool {
    let first = || row.get(section.headers.first()?.column);
    let is_words = |text: &str| text.contains(' ') || !text.contains(|c: char| c.is_ascii_digit());
    row.texts().len() == 1
        && !record.has(ResourceFields::NAME)
        && first().is_some_and(is_words)
        && !record.has(ResourceFields::POSITION)
}

/// Rows that have no names beside a table that has, such as a block of facts above the roster.
fn passed_over(section: &Section) -> Diagnostic {
    let rows = if section.rows.len() == 1 { "row" } else { "rows" };
    let message = format!(
        "\"{}\" has no name column, and is left out with its {} {rows}",
        section.header_row.excerpt(),
        section.rows.len()
    );
    let action = Action::column(Action::ANY_HEADER, ResourceFields::NAME);
    Diagnostic::warning(message).offer("if they are resources, name the column", action)
}

/// The search for headers asks about the same cells many times.
fn remembering(test: impl Fn(&str) -> bool) -> impl Fn(&str) -> bool {
    const MAX_ANSWERS: usize = 10_000;
    let answers = RefCell::new(FxHashMap::<String, bool>::default());
    move |text| {
        let mut answers = answers.borrow_mut();
        answers.get(text).copied().unwrap_or_else(|| {
            let answer = test(text);
            if answers.len() < MAX_ANSWERS {
                answers.insert(text.to_owned(), answer);
            }
            answer
        })
    }
}

fn without_headers(table: &Table, list: &str, headers: &Headers) -> Diagnostic {
    let keys: Vec<&str> = headers.slots.iter().take(3).map(|slot| slot.field.key).collect();
    let message = match table.rows().next() {
        None => "there is nothing in this table".to_owned(),
        Some(row) => {
            let wanted = if list == ROSTER { "a name column" } else { "any column" };
            format!("no row here has a header for {wanted}; the first is \"{}\"", row.excerpt())
        }
    };
    let help = format!("start with a row of headers such as {}, or name yours", keys.join(", "));
    let action = Action::column(
        Action::ANY_HEADER,
        if list == ROSTER { ResourceFields::NAME } else { keys[0] },
    );
    Diagnostic::error(message).at(&table.span).offer(help, action)
}

fn without_name_column(section: &Section, columns: &[Column], headers: &Headers) -> Diagnostic {
    const MAX_NAMED: usize = 12;
    let mut labels: Vec<String> =
        columns.iter().take(MAX_NAMED).map(|column| excerpt(&column.label)).collect();
    labels.extend((columns.len() > MAX_NAMED).then(|| "…".to_owned()));
    // Names stand far left, under a header that is unknown or vague.
    let is_unsure = |column: &&Column| {
        column
            .claim()
            .is_none_or(|claim| claim.is_fallback() && !headers.slots[claim.slot].is_time())
    };
    let by_cells = || hollow::likeliest_name(columns, &Samples::of(section.rows.iter().copied()));
    let vague = columns.iter().filter(|column| !column.is_withheld).find(is_unsure);
    let likeliest = match vague {
        Some(column) if column.claim().is_some() => &column.label,
        _ => by_cells().or(vague.map(|column| &*column.label)).unwrap_or(Action::ANY_HEADER),
    };

    error!("there is no name column among \"{}\"", labels.join(", "))
        .offer("say which one holds the names", Action::column(likeliest, ResourceFields::NAME))
}
