//! A spreadsheet whose headers are field names, to a filing for each row.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::answer::Answer;
use super::field::{Field, Form};
use super::plan::{Batch, Filing, Given, Origin, Sheet};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place, excerpt, suggest};
use crate::input::{Row, Table, column_letters, squeeze};

/// How many filled rows may stand above the headers.
const MOST_TITLE_ROWS: usize = 20;
/// The label of the rows that have no value to split by.
const UNSORTED: &str = "none";

pub struct Rows<'a> {
    form: &'a Form<'a>,
    /// Fields by their squeezed names and labels; `None` where several have the same.
    loosely: FxHashMap<String, Option<&'a Field<'a>>>,
}

struct Column<'a> {
    index: usize,
    header: &'a str,
    field: &'a Field<'a>,
}

impl<'a> Rows<'a> {
    pub fn new(form: &'a Form<'a>) -> Self {
        let index = |text: fn(&Field<'a>) -> Option<&'a str>| {
            let mut index = FxHashMap::default();
            for (text, field) in form.fillable().filter_map(|field| Some((text(field)?, field))) {
                index.entry(squeeze(text)).and_modify(|one| *one = None).or_insert(Some(field));
            }
            index
        };
        let mut loosely = index(Field::label);
        loosely.extend(index(|field| Some(field.name())));
        loosely.remove("");
        Self { form, loosely }
    }

    /// By its very name, or else by its name or label whatever their case and punctuation.
    pub fn field(&self, header: &str) -> Option<&'a Field<'a>> {
        let exact = self.form.named(header).filter(|field| field.kind().takes_a_value());
        exact.or_else(|| *self.loosely.get(&squeeze(header))?)
    }

    /// The first of the top rows that names the most fields.
    pub fn headers<'t>(&self, table: &'t Table) -> Option<Row<'t>> {
        let named = |row: &Row| {
            let fields = row.texts().filter_map(|text| self.field(text));
            fields.map(Field::name).collect::<BTreeSet<_>>().len()
        };
        let top = table.rows().take(MOST_TITLE_ROWS);
        top.min_by_key(|row| Reverse(named(row))).filter(|row| named(row) > 0)
    }

    /// One batch, or one for each value in the column `split_by`.
    pub fn batches(
        &self,
        tables: &[Table],
        pages: &[usize],
        split_by: Option<&str>,
        diagnostics: &mut Diagnostics,
    ) -> Outcome<Vec<Batch>> {
        let mut batches: Vec<Batch> = Vec::new();
        let mut positions = FxHashMap::default();
        for table in tables {
            let headers = self.headers(table).ok_or_else(|| self.no_headers(&table.place))?;
            let split = split_by.map(|name| split_column(headers, name)).transpose()?;
            let rows: Vec<Row> = table.rows().filter(|row| row.number > headers.number).collect();
            if rows.is_empty() {
                let error = Diagnostic::error("there are no rows beneath the headers");
                return Err(error.at(&table.place).help("add a row for each copy of the form"));
            }
            let columns = self.columns(headers, split, &table.place, diagnostics);
            for row in rows {
                warn_of_stray_cells(row, headers, &table.place, diagnostics);
                let label = split.map_or("", |column| row.get(column).unwrap_or(UNSORTED));
                let position = *positions.entry(label.to_lowercase()).or_insert_with(|| {
                    batches.push(Batch { label: label.to_owned(), filings: Vec::new() });
                    batches.len() - 1
                });
                let place = table.place.row(row.number);
                batches[position].filings.push(filing(row, &columns, pages, &place, diagnostics));
            }
        }
        Ok(batches)
    }

    fn columns<'t>(
        &'t self,
        headers: Row<'t>,
        split: Option<usize>,
        place: &Place,
        diagnostics: &mut Diagnostics,
    ) -> Vec<Column<'t>> {
        let mut columns: Vec<Column> = Vec::new();
        for (index, header) in headers.cells() {
            let (shown, place) = (excerpt(header), place.row(headers.number));
            let is_taken = |field| columns.iter().any(|other| std::ptr::eq(other.field, field));
            let (fault, help) = match self.field(header) {
                Some(field) if is_taken(field) => {
                    ("names the same field as an earlier one", "remove one of the two".to_owned())
                }
                Some(field) => {
                    columns.push(Column { index, header, field });
                    continue;
                }
                None if split == Some(index) => continue,
                None if self.form.named(header).is_some() => {
                    ("names a button or signature", "sign the form once it is filled".to_owned())
                }
                None => ("matches no field", self.form.suggest(header)),
            };
            let message = format!("the header \"{shown}\" {fault}, so its column is not used");
            diagnostics.push(Diagnostic::warning(message).at(&place.field(header)).help(help));
        }
        columns
    }

    fn no_headers(&self, place: &Place) -> Diagnostic {
        let pdf = &self.form.source.place;
        Diagnostic::error(format!("no header names a field of {pdf}")).at(place).help(format!(
            "`icsforms fields \"{pdf}\" -o rows.csv` writes a spreadsheet with the right headers, \
             and `-o map.yaml` a --field-map for incident data"
        ))
    }
}

fn split_column(headers: Row, name: &str) -> Outcome<usize> {
    let alike = || headers.cells().find(|(_, header)| squeeze(header) == squeeze(name));
    let found = headers.cells().find(|(_, header)| *header == name).or_else(alike);
    found.map(|(column, _)| column).ok_or_else(|| {
        Diagnostic::error(format!("there is no column \"{}\"", excerpt(name)))
            .at(&Place::file("--split-by"))
            .help(suggest(name, headers.texts()))
    })
}

fn warn_of_stray_cells(row: Row, headers: Row, place: &Place, diagnostics: &mut Diagnostics) {
    for (column, text) in row.cells().filter(|(column, _)| headers.get(*column).is_none()) {
        let message = format!("\"{}\" is under no header, so it is not used", excerpt(text));
        let place = place.row(row.number).field(column_letters(column));
        let help = "give its column a header, or put quotes around a value that holds a comma";
        diagnostics.push(Diagnostic::warning(message).at(&place).help(help));
    }
}

/// An empty cell leaves its field as the PDF has it.
fn filing(
    row: Row,
    columns: &[Column],
    pages: &[usize],
    place: &Place,
    diagnostics: &mut Diagnostics,
) -> Filing {
    let mut sheets: Vec<Sheet> = pages.iter().copied().map(Sheet::new).collect();
    for Column { index, header, field } in columns {
        let Some(text) = row.get(*index) else { continue };
        let place = place.field(*header);
        let origin = Arc::new(Origin { subject: String::new(), place: Some(place.clone()) });
        let mut misfit = None;
        for (spot, widget) in &field.widgets {
            let answer = Answer::new(field, widget, text).unwrap_or_else(|found| {
                misfit = Some(found.warning.at(&place));
                found.answer
            });
            if let Some(sheet) = sheets.iter_mut().find(|sheet| sheet.page == spot.page) {
                let given = Given { answer, origin: origin.clone(), caption: None };
                sheet.values.insert(spot.widget, given);
            }
        }
        diagnostics.extend(misfit);
    }
    Filing {
        subject: row.texts().next().map(excerpt).unwrap_or_default(),
        incident: String::new(),
        sheets,
    }
}
