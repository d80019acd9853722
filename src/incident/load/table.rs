//! A spreadsheet's rows as records.

use rustc_hash::FxHashMap;

use super::columns::{self, Column, Use};
use super::combine::PIECES;
use super::headers::{Headers, Part, Slot};
use super::scalar::{is_blank, note_characters};
use super::{Batch, Loader, ROSTER};
use crate::diagnostic::{Diagnostic, Place, excerpt};
use crate::incident::dates::{Calendar, Survey, past_midnight};
use crate::incident::schema::Field;
use crate::incident::{Key, Moment, Record, TableReading, Value};
use crate::input::{Grid, Row, Section, Table};

/// A column with more different values than this gains nothing from remembering them.
const MOST_REMEMBERED: usize = 4_096;
const NAME_KEYS: [&str; 3] = ["name", "first_name", "last_name"];

struct Reader<'a> {
    list: &'a str,
    headers: &'a Headers,
    calendar: &'a Calendar,
    place: &'a Place,
    columns: &'a [Column],
    /// For each column, the values that raised no doubt, by their text. Rows share them.
    remembered: Vec<FxHashMap<&'a str, Value>>,
}

impl Loader<'_> {
    /// `list` is the key of the list that the rows are for, and `fields` are the keys of a row.
    pub(super) fn read_grid(
        &mut self,
        grid: Grid,
        sheets: &[String],
        list: &str,
        fields: &'static [Field],
    ) -> Vec<Batch> {
        let headers = Headers::new(list, fields);
        let choices = std::mem::take(&mut self.choices);
        let is_chosen = |text: &str| choices.iter().any(|choice| choice.is_for(text));
        let is_known = |text: &str| {
            headers.claim(text).is_some() || text.starts_with("extra.") || is_chosen(text)
        };
        let tables = grid.into_tables(sheets, &is_known, self.diagnostics);
        let mut batches = Vec::new();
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
            let calendar = self.survey_table(&table, &sections, &columns, &headers);
            for (section, columns) in sections.iter().zip(&columns) {
                let remembered = columns.iter().map(|_| FxHashMap::default()).collect();
                let reader = Reader {
                    list,
                    headers: &headers,
                    calendar: &calendar,
                    place: &table.place,
                    columns,
                    remembered,
                };
                batches.extend(self.read_section(section, reader));
            }
            self.keep_facts(&table, &calendar);
        }
        self.choices = choices;
        batches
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

    fn read_section<'a>(&mut self, section: &Section<'a>, mut reader: Reader<'a>) -> Option<Batch> {
        let Reader { list, headers, columns, place, .. } = reader;
        let has = |key: &str| {
            columns
                .iter()
                .filter_map(Column::claim)
                .any(|claim| headers.slots[claim.slot].keys == [key])
        };
        let readings = columns.iter().map(|column| column.reading(headers)).collect();
        self.incident.tables.push(TableReading {
            place: place.clone(),
            list: list.to_owned(),
            rows: section.rows.len(),
            columns: readings,
        });
        if list == ROSTER && !NAME_KEYS.into_iter().any(has) {
            self.diagnostics
                .push(without_name_column(columns).at(&place.row(section.header_row.number)));
            return None;
        }
        self.note_unused(section, &reader);
        let has_pieces = PIECES.iter().any(|piece| has(piece.key));
        let mut rows = Vec::with_capacity(section.rows.len());
        for row in &section.rows {
            let (mut record, place) = (self.read_row(*row, &mut reader), place.row(row.number));
            if has_pieces {
                self.combine(&mut record, reader.calendar, &place);
            }
            if record.iter().any(|(key, _)| key != "extra") {
                rows.push((record, place));
            } else if let Some(text) = row.texts().find(|text| text.contains(char::is_alphabetic)) {
                let message = format!(
                    "this row is left out, since \"{}\" is in no column that is used",
                    excerpt(text)
                );
                self.diagnostics.push(
                    Diagnostic::warning(message)
                        .at(&place)
                        .help("move it to its column, or delete the row"),
                );
            }
        }
        Some(Batch { rows, has_kinds: has("kind") || has("item_name") })
    }

    fn note_unused(&mut self, section: &Section, reader: &Reader) {
        let is_filled =
            |column: &Column| section.rows.iter().any(|row| row.get(column.index).is_some());
        let unused = reader.columns.iter().filter(|column| column.role == Use::Unused);
        self.incident.unused_columns.extend(unused.clone().map(|column| column.label.clone()));
        let unused: Vec<String> = unused
            .filter(|column| is_filled(column))
            .map(|column| format!("\"{}\"", excerpt(&column.label)))
            .collect();
        let message = match &unused[..] {
            [] => return,
            [one] => format!("the column {one} is not used"),
            several => format!("the columns {} are not used", several.join(", ")),
        };
        let help = "to print one, give it a key, such as --column \"Their Header=remarks\"";
        self.diagnostics.push(Diagnostic::note(message).at(reader.place).help(help));
    }

    fn read_row<'a>(&mut self, row: Row<'a>, reader: &mut Reader<'a>) -> Record {
        let (mut record, mut extra) =
            (Record::from(Vec::with_capacity(row.texts().len() + 1)), Vec::new());
        for (column, remembered) in reader.columns.iter().zip(&mut reader.remembered) {
            let Some(text) = row.get(column.index).filter(|text| !is_blank(text)) else { continue };
            let place = || reader.place.row(row.number).field(column.label.as_str());
            let Use::Key(claim) = column.role else {
                let key = if let Use::Extra(key) = &column.role { key } else { &column.label };
                note_characters(text, &mut self.incident.extra_characters, &place);
                extra.push((Key::from(key.clone()), Value::from(text)));
                continue;
            };
            let slot = &reader.headers.slots[claim.slot];
            let value = remembered.get(text).cloned().or_else(|| {
                let said_before = self.diagnostics.len();
                let value = self.scalar(text, &slot.field, reader.calendar, &place)?;
                if self.diagnostics.len() == said_before && remembered.len() < MOST_REMEMBERED {
                    remembered.insert(text, value.clone());
                }
                Some(value)
            });
            if let Some(value) = value {
                add(&mut record, &slot.keys, value, slot, claim.part);
            }
        }
        if !extra.is_empty() && reader.list == ROSTER {
            record.set("extra", Record::from(extra));
        }
        record
    }
}

/// Sets a value, joining it to what another column has put there.
fn add(record: &mut Record, keys: &[&'static str], value: Value, slot: &Slot, part: Part) {
    let [key, inner_keys @ ..] = keys else { return };
    let value = match (record.get(key), inner_keys) {
        (None, []) => value,
        (Some(earlier), []) if slot.is_time() => join_times(earlier, &value, part),
        (Some(earlier), []) if *earlier == value => return,
        (Some(earlier), []) => format!("{}; {}", earlier.printed(), value.printed()).into(),
        (inner, _) => {
            let mut inner = inner.and_then(Value::as_record).cloned().unwrap_or_default();
            add(&mut inner, inner_keys, value, slot, part);
            inner.into()
        }
    };
    record.set(*key, value);
}

/// `part` is what the later column is meant to hold. A date's cell often carries a midnight that
/// nobody typed, and a time's cell the day on which it was typed.
fn join_times(earlier: &Value, later: &Value, part: Part) -> Value {
    let (Value::Time(earlier), Value::Time(later)) = (earlier, later) else {
        return format!("{} {}", earlier.printed(), later.printed()).into();
    };
    let (dated, timed) = if part == Part::Time || (part == Part::Whole && later.date.is_none()) {
        (earlier, later)
    } else {
        (later, earlier)
    };
    Value::Time(past_midnight(Moment {
        date: dated.date.or(timed.date),
        time: timed.time.or(dated.time),
    }))
}

fn without_headers(table: &Table, list: &str, fields: &[Field]) -> Diagnostic {
    let keys: Vec<&str> = fields.iter().take(3).map(|field| field.key).collect();
    let message = match table.rows().next() {
        None => "there is nothing in this table".to_owned(),
        Some(row) => {
            let wanted = if list == ROSTER { "a name column" } else { "any column" };
            format!(
                "no row here has a header for {wanted}; the first is \"{}\"",
                excerpt(&row.texts().collect::<Vec<_>>().join(", "))
            )
        }
    };
    let help = format!(
        "start with a row of headers such as {}, or name yours with --column \"Their Header={}\"",
        keys.join(", "),
        if list == ROSTER { "name" } else { keys[0] }
    );
    Diagnostic::error(message).at(&table.place).help(help)
}

fn without_name_column(columns: &[Column]) -> Diagnostic {
    let labels: Vec<&str> = columns.iter().map(|column| column.label.as_str()).collect();
    let likeliest = columns
        .iter()
        .find(|column| column.role == Use::Unused)
        .map_or("Their Header", |column| &column.label);
    Diagnostic::error(format!("there is no name column among \"{}\"", excerpt(&labels.join(", "))))
        .help(format!(
            "say which one holds the names, such as --column \"{}=name\"",
            excerpt(likeliest)
        ))
}
