//! A spreadsheet whose headers are field names, to a filing for each row.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::allowance::Allowance;
use super::field::{Answer, FillablePdf, FormField};
use super::filler::{Batch, Filing, FilledPage, Given, Provenance};
use crate::base::{
    Action, Diagnostic, Diagnostics, Result, Span, Spanned, excerpt, squeeze, suggest,
};
use crate::input::{Row, Table, column_letters};

/// How many filled rows may stand above the headers.
const MAX_TITLE_ROWS: usize = 20;
/// The label of the rows that have no value to split by.
const UNSORTED: &str = "none";

pub struct HeaderMatcher<'a> {
    form: &'a FillablePdf<'a>,
    /// Fields by their squeezed names and labels; `None` where several have the same.
    loosely: FxHashMap<String, Option<&'a FormField<'a>>>,
}

struct FieldColumn<'a> {
    index: usize,
    header: &'a str,
    field: &'a FormField<'a>,
}

impl<'a> HeaderMatcher<'a> {
    pub fn new(form: &'a FillablePdf<'a>) -> Self {
        let index = |text: fn(&FormField<'a>) -> Option<&'a str>| {
            let mut index = FxHashMap::default();
            for (text, field) in form.fillable().filter_map(|field| Some((text(field)?, field))) {
                index.entry(squeeze(text)).and_modify(|one| *one = None).or_insert(Some(field));
            }
            index
        };
        let mut loosely = index(FormField::label);
        loosely.extend(index(|field| Some(field.name())));
        loosely.remove("");
        Self { form, loosely }
    }

    /// By its very name, or else by its name or label whatever their case and punctuation.
    pub fn field(&self, header: &str) -> Option<&'a FormField<'a>> {
        let exact = self.form.named(header).filter(|field| field.kind().takes_a_value());
        exact.or_else(|| *self.loosely.get(&squeeze(header))?)
    }

    /// The first of the top rows that names the most fields.
    pub fn headers<'t>(&self, table: &'t Table) -> Option<Row<'t>> {
        let named = |row: &Row| {
            let fields = row.texts().filter_map(|text| self.field(text));
            fields.map(FormField::name).collect::<BTreeSet<_>>().len()
        };
        let top = table.rows().take(MAX_TITLE_ROWS);
        top.min_by_key(|row| Reverse(named(row))).filter(|row| named(row) > 0)
    }

    /// One batch, or one for each value in the column `split_by`.
    pub fn batches(
        &self,
        tables: &[Table],
        pages: &[usize],
        split_by: Option<&Spanned<String>>,
        mut allowance: Allowance,
        diagnostics: &mut Diagnostics,
    ) -> Result<Vec<Batch>> {
        let mut batches: Vec<Batch> = Vec::new();
        let mut positions = FxHashMap::default();
        for table in tables {
            let headers = self.headers(table).ok_or_else(|| self.no_headers(&table.span))?;
            let split = split_by.map(|name| split_column(headers, name)).transpose()?;
            let rows: Vec<Row> = table.rows().filter(|row| row.number > headers.number).collect();
            if rows.is_empty() {
                let error = error!("there are no rows beneath the headers");
                return Err(error.at(&table.span).help("add a row for each copy of the form"));
            }
            let columns = self.columns(headers, split, &table.span, diagnostics);
            for row in rows {
                warn_of_stray_cells(row, headers, &table.span, diagnostics);
                let label = split.map_or("", |column| row.get(column).unwrap_or(UNSORTED));
                let position = *positions.entry(label.to_lowercase()).or_insert_with(|| {
                    batches.push(Batch { label: label.to_owned(), filings: Vec::new() });
                    batches.len() - 1
                });
                pages.iter().try_for_each(|page| allowance.spend(position, *page))?;
                let span = table.span.row(row.number);
                batches[position].filings.push(filing(row, &columns, pages, &span, diagnostics));
            }
        }
        Ok(batches)
    }

    fn columns<'t>(
        &'t self,
        headers: Row<'t>,
        split: Option<usize>,
        span: &Span,
        diagnostics: &mut Diagnostics,
    ) -> Vec<FieldColumn<'t>> {
        let mut columns: Vec<FieldColumn> = Vec::new();
        for (index, header) in headers.cells() {
            let (shown, span) = (excerpt(header), span.row(headers.number));
            let is_taken = |field| columns.iter().any(|other| std::ptr::eq(other.field, field));
            let unused = |fault: &str| {
                warning!("the header \"{shown}\" {fault}, so its column is not used")
                    .at(&span.field(header))
            };
            diagnostics.push(match self.field(header) {
                Some(field) if is_taken(field) => {
                    unused("names the same field as an earlier one").help("remove one of the two")
                }
                Some(field) => {
                    columns.push(FieldColumn { index, header, field });
                    continue;
                }
                None if split == Some(index) => continue,
                None if self.form.named(header).is_some() => {
                    unused("names a button or signature").help("sign the form once it is filled")
                }
                None => self.form.suggest(unused("matches no field"), header),
            });
        }
        columns
    }

    fn no_headers(&self, span: &Span) -> Diagnostic {
        let pdf = &self.form.source.span;
        error!("no header names a field of {pdf}").at(span).offer(
            "start a spreadsheet with the right headers or, as map.yaml, a map for incident data",
            Action::Starter { pdf: pdf.to_string(), file: "rows.csv" },
        )
    }
}

fn split_column(headers: Row, Spanned { value: name, span }: &Spanned<String>) -> Result<usize> {
    let alike = || headers.cells().find(|(_, header)| squeeze(header) == squeeze(name));
    let found = headers.cells().find(|(_, header)| *header == name).or_else(alike);
    found.map(|(column, _)| column).ok_or_else(|| {
        error!("there is no column \"{}\"", excerpt(name))
            .at(span)
            .help(suggest(name, headers.texts()))
    })
}

fn warn_of_stray_cells(row: Row, headers: Row, span: &Span, diagnostics: &mut Diagnostics) {
    for (column, text) in row.cells().filter(|(column, _)| headers.get(*column).is_none()) {
        let message = format!("\"{}\" is under no header, so it is not used", excerpt(text));
        let span = span.row(row.number).field(column_letters(column));
        let help = "give its column a header, or put quotes around a value that holds a comma";
        diagnostics.push(Diagnostic::warning(message).at(&span).help(help));
    }
}

/// An empty cell leaves its field as the PDF has it.
fn filing(
    row: Row,
    columns: &[FieldColumn],
    pages: &[usize],
    span: &Span,
    diagnostics: &mut Diagnostics,
) -> Filing {
    let mut sheets: Vec<FilledPage> = pages.iter().copied().map(FilledPage::new).collect();
    for FieldColumn { index, header, field } in columns {
        let Some(text) = row.get(*index) else { continue };
        let span = span.field(*header);
        let origin = Arc::new(Provenance { subject: String::new(), span: Some(span.clone()) });
        let mut misfit = None;
        for (spot, widget) in &field.widgets {
            let answer = Answer::new(field, widget, text).unwrap_or_else(|found| {
                misfit = Some(found.warning.at(&span));
                found.answer
            });
            if let Some(sheet) = sheets.iter_mut().find(|sheet| sheet.page == spot.page) {
                let given = Given::new(answer, origin.clone());
                sheet.values.insert(spot.widget, given);
            }
        }
        diagnostics.extend(misfit);
    }
    Filing {
        subject: row.texts().next().map(excerpt).unwrap_or_default(),
        incident: String::new(),
        sheets,
        added: Vec::new(),
    }
}
