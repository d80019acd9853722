//! Records as rows and columns. In a workbook every cell is a string, never a formula or a number.

use std::borrow::Cow;
use std::fmt::Display;
use std::ops::RangeInclusive;

use rust_xlsxwriter::{
    DataValidation, DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError,
};
use rustc_hash::FxHashMap;

use super::spelled;
use crate::base::{Result, joined_by};
use crate::incident::schema::{Field, RESOURCE, ResourceFields, Shape};
use crate::incident::{Moment, Record, Value, list_cell};
use crate::input::looks_like_formula;

const EXTRA: &str = ResourceFields::EXTRA;
/// In characters. The least leaves room for a date and time.
const COLUMN_WIDTHS: (usize, usize) = (16, 40);
/// All of a sheet's rows beneath its headers.
pub const BODY_ROWS: RangeInclusive<u32> = 1..=1_048_575;

pub struct Spreadsheet<'a> {
    pub headers: Vec<String>,
    pub rows: Vec<Vec<Cow<'a, str>>>,
}

/// The keys that lead from a record to one of its values.
type ColumnPath = Vec<&'static str>;
type Spell = fn(&Value) -> Cow<str>;

impl<'a> Spreadsheet<'a> {
    /// An empty one still has the columns that make it a roster.
    pub fn of_roster(resources: &'a [Record]) -> Self {
        let always = |key: &str| [ResourceFields::ORDER, ResourceFields::NAME].contains(&key);
        Self::of(RESOURCE, resources, always, spelled)
    }

    /// With a column for each key that any record has, and for those that are `always` wanted.
    pub fn of(
        fields: &'static [Field],
        records: &'a [Record],
        always: impl Fn(&str) -> bool,
        spell: Spell,
    ) -> Self {
        let mut columns = schema_columns(fields);
        columns.retain(|(path, _)| {
            always(path[0]) || records.iter().any(|it| value_at(it, path).is_some())
        });
        let mut headers: Vec<String> = columns.iter().map(|(path, _)| path.join(".")).collect();
        let mut extra_columns = FxHashMap::default();
        let mut rows = Vec::with_capacity(records.len());
        for record in records {
            let cells = columns
                .iter()
                .map(|(path, shape)| Some(cell(value_at(record, path)?, *shape, spell)));
            let mut row: Vec<_> = cells.map(Option::unwrap_or_default).collect();
            let extra = record.get(EXTRA).map(|extra| single_values(EXTRA.into(), extra));
            for (path, value) in extra.unwrap_or_default() {
                let column = *extra_columns.entry(path).or_insert_with_key(|path| {
                    headers.push(path.clone());
                    headers.len() - 1
                });
                row.resize(headers.len(), Cow::default());
                row[column] = spell(value);
            }
            rows.push(row);
        }
        rows.iter_mut().for_each(|row| row.resize(headers.len(), Cow::default()));
        Self { headers, rows }
    }

    /// UTF-8, which Excel takes for a Windows code page unless it is `marked`.
    pub fn to_csv(&self, marked: bool) -> Vec<u8> {
        const IN_MEMORY: &str = "rows of one width can be written to memory";
        let mut builder = csv::WriterBuilder::new();
        let mut writer = builder.terminator(csv::Terminator::CRLF).from_writer(Vec::new());
        writer.write_record(&self.headers).expect(IN_MEMORY);
        for row in &self.rows {
            writer.write_record(row.iter().map(|cell| guarded(cell))).expect(IN_MEMORY);
        }
        let bytes = writer.into_inner().expect(IN_MEMORY);
        if marked && !bytes.is_ascii() { ["\u{feff}".as_bytes(), &bytes].concat() } else { bytes }
    }

    pub fn to_xlsx(&self) -> Result<Vec<u8>> {
        save(|book| self.write(book.add_worksheet().set_name("Resources")?))
    }

    pub fn write(&self, sheet: &mut Worksheet) -> Result<(), XlsxError> {
        let text = text_format();
        for (index, header) in self.headers.iter().enumerate() {
            let column = index.try_into().map_err(|_| XlsxError::RowColumnLimitError)?;
            let cells = self.rows.iter().map(|row| &*row[index]);
            let widest = cells.clone().map(str::len).fold(header.len(), usize::max);
            let width = widest.clamp(COLUMN_WIDTHS.0, COLUMN_WIDTHS.1) as f64 + 1.0;
            sheet.set_column_width(column, width)?.set_column_format(column, &text)?;
            sheet.write_string_with_format(0, column, header, &text.clone().set_bold())?;
            if [ResourceFields::KIND, ResourceFields::STATUS].contains(&&**header) {
                let choices = super::workbook::choices(header, Shape::Text);
                add_choices(sheet, BODY_ROWS, column, &choices)?;
            }
            for (cell, row) in cells.zip(1..).filter(|(cell, _)| !cell.is_empty()) {
                sheet.write_string_with_format(row, column, cell, &text)?;
            }
        }
        sheet.set_freeze_panes(1, 0).map(drop)
    }
}

pub fn save(fill: impl FnOnce(&mut Workbook) -> Result<(), XlsxError>) -> Result<Vec<u8>> {
    let write = || {
        let mut book = Workbook::new();
        // The default is the clock, which would give other bytes on every run.
        let created = ExcelDateTime::from_ymd(2000, 1, 1)?;
        book.set_properties(&DocProperties::new().set_creation_datetime(&created));
        fill(&mut book)?;
        book.save_to_buffer()
    };
    write().map_err(|cause| {
        error!("a workbook cannot hold this data: {cause}").help("export it as JSON")
    })
}

/// Excel leaves what is typed into such a cell alone: 007, 0630, 168.050.
pub fn text_format() -> Format {
    Format::new().set_num_format("@")
}

/// Other words are read too, so the drop-down offers and does not insist.
pub fn add_choices(
    sheet: &mut Worksheet,
    rows: RangeInclusive<u32>,
    column: u16,
    choices: &[&str],
) -> Result<(), XlsxError> {
    if !choices.is_empty() {
        let list = DataValidation::new().allow_list_strings(choices)?.show_error_message(false);
        sheet.add_data_validation(*rows.start(), column, *rows.end(), column, &list)?;
    }
    Ok(())
}

/// With a time as planners write it, where that says all of it: `2026-08-23 0700`.
pub fn readable(value: &Value) -> Cow<'_, str> {
    match value {
        Value::Time(Moment { date, time: Some(time) }) if time.offset.is_none() => {
            let day = Moment { date: *date, time: None }.exported();
            joined_by(" ", [Some(day), Some(time.to_string())]).into()
        }
        other => spelled(other),
    }
}

fn guarded(cell: &str) -> Cow<'_, [u8]> {
    if looks_like_formula(cell) {
        format!("'{cell}").into_bytes().into()
    } else {
        cell.as_bytes().into()
    }
}

fn schema_columns(fields: &'static [Field]) -> Vec<(ColumnPath, Shape)> {
    let columns = |field: &Field| match field.shape {
        Shape::Free => Vec::new(),
        Shape::Record(inner) => {
            let within =
                |(rest, shape): (ColumnPath, Shape)| ([&[field.key], &rest[..]].concat(), shape);
            schema_columns(inner).into_iter().map(within).collect()
        }
        shape => vec![(vec![field.key], shape)],
    };
    fields.iter().flat_map(columns).collect()
}

/// Each single value within another, by its dotted path. A list's items count from 1.
pub fn single_values(path: String, value: &Value) -> Vec<(String, &Value)> {
    let within = |step: &dyn Display, inner| single_values(format!("{path}.{step}"), inner);
    match value {
        Value::Record(record) => {
            record.iter().flat_map(|(key, inner)| within(&&**key, inner)).collect()
        }
        Value::List(items) => {
            items.iter().zip(1..).flat_map(|(item, number)| within(&number, item)).collect()
        }
        single => vec![(path, single)],
    }
}

fn value_at<'a>(resource: &'a Record, column: &[&str]) -> Option<&'a Value> {
    let (first, rest) = column.split_first()?;
    let value =
        rest.iter().try_fold(resource.get(first)?, |value, key| value.as_record()?.get(key));
    value.filter(|value| value.as_record().is_none())
}

/// The parts of a list's items are known by their order.
fn cell(value: &Value, shape: Shape, spell: Spell) -> Cow<'_, str> {
    let parts = |item: &Value| {
        let (Value::Record(entry), Shape::Record(fields)) = (item, shape.item()) else {
            return vec![spell(item).into()];
        };
        let mut parts: Vec<_> = fields.iter().map(|field| entry.get(field.key)).collect();
        while parts.pop_if(|part| part.is_none()).is_some() {}
        parts.into_iter().map(|part| part.map(spell).unwrap_or_default().into()).collect()
    };
    match value {
        Value::List(items) => list_cell::join(items.iter().map(parts)).into(),
        single => spell(single),
    }
}
