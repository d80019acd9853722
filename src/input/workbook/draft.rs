//! A sheet as it is being read, in any format, and what is said about the parts of it that a
//! person looking at it would not take for data.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::format::{DayZero, MomentParts, NumberFormat, ShortDates, days_of};
use super::sheets::Sheet;
use crate::base::{Diagnostic, Result, Span, excerpt, limits, some_of};
use crate::input::table::{CellPlace, Merge};
use crate::input::{Table, column_letters};

/// Of each kind, in one sheet.
const MAX_REMARKS: usize = 1_000;

#[derive(Clone, Copy)]
pub enum CellValue<'a> {
    Number(f64),
    Text(&'a str),
    Flag(bool),
    /// A date or time in ISO 8601.
    Stamp(&'a str),
    /// Text that no format changes, such as `#N/A`.
    Shown(&'a str),
}

#[derive(Clone, Default)]
pub struct CellStyle {
    pub format: Rc<NumberFormat>,
    pub is_struck: bool,
}

#[derive(Default)]
pub struct SheetDraft {
    pub table: Table,
    pub is_hidden: bool,
    pub day_zero: DayZero,
    /// Present where dates and times are read as they are shown, and not by their values.
    pub shown: Option<ShortDates>,
    pub hides_zeros: bool,
    pub merges: Vec<Merge>,
    /// By hand, by a filter or in a closed group.
    pub hidden_rows: Vec<RangeInclusive<u32>>,
    pub hidden_columns: Vec<RangeInclusive<usize>>,
    /// The cells with a line through any of their text.
    pub struck: Vec<CellPlace>,
    /// The formulas that have no result, each with its text where the file gives that.
    pub uncalculated: BTreeMap<CellPlace, String>,
    /// Anything else that is to be said.
    pub remarks: Vec<Diagnostic>,
}

impl SheetDraft {
    pub fn new(table: Table) -> Self {
        Self { table, ..Self::default() }
    }

    /// Adds a cell as it is shown. Cells come row by row and left to right.
    pub fn put(&mut self, place: CellPlace, value: CellValue, style: &CellStyle) -> Result<()> {
        if self.uncalculated.contains_key(&place) {
            return Ok(());
        }
        let format = &style.format;
        let formatted = match value {
            CellValue::Number(0.0) if self.hides_zeros && !format.has_zero_section() => None,
            CellValue::Number(number) => Some(self.show_number(number, format, self.day_zero)),
            CellValue::Text(text) if !text.is_empty() => format.show_text(text),
            CellValue::Stamp(text) => self.show_stamp(text, format),
            _ => None,
        };
        let text = match (&formatted, value) {
            (Some(text), _) => text,
            (_, CellValue::Text(text) | CellValue::Stamp(text) | CellValue::Shown(text)) => text,
            (_, CellValue::Flag(true)) => "TRUE",
            (_, CellValue::Flag(false)) => "FALSE",
            (_, CellValue::Number(_)) => "",
        };
        match value {
            _ if !text.is_empty() => self.struck.extend(style.is_struck.then_some(place)),
            CellValue::Text(own) => self.note_blanked(place, own),
            CellValue::Number(number) => self.note_blanked(place, &number.to_string()),
            _ => {}
        }
        self.table.push(place.0, place.1, text)
    }

    fn show_number(&self, number: f64, format: &NumberFormat, day_zero: DayZero) -> String {
        let shown = self.shown.and_then(|order| format.show_moment(number, day_zero, order));
        shown.unwrap_or_else(|| format.show_number(number, day_zero))
    }

    fn show_stamp(&self, text: &str, format: &NumberFormat) -> Option<String> {
        let mut days = days_of(text, DayZero::default())?;
        // Excel writes a time alone on the last day of 1899, and counts on from there.
        if days >= 1.0 && ["1899-12", "1900-01"].iter().any(|month| text.starts_with(month)) {
            days -= 1.0;
        }
        if format.is_moment() {
            return Some(self.show_number(days, format, DayZero::default()));
        }
        let parts = MomentParts { has_date: days >= 1.0, has_time: false, is_span: false };
        parts.show(days, DayZero::default())
    }

    /// For a value that its format shows as nothing. With zero, that is the usual purpose.
    pub fn note_blanked(&mut self, place: CellPlace, value: &str) {
        if !matches!(value.trim(), "" | "0" | "-0") && self.remarks.len() < MAX_REMARKS {
            self.remarks.push(
                note!("\"{}\" is blanked by its cell's format, so it is not read", excerpt(value))
                    .at(&cell_span(&self.table.span, place))
                    .help("if it is data, give the cell the General format"),
            );
        }
    }

    pub fn finish(mut self) -> Result<Sheet> {
        let mut warnings = std::mem::take(&mut self.remarks);
        let span = self.table.span.clone();
        self.table = self.table.with_merges(&mut self.merges, |place, text| {
            if warnings.len() < MAX_REMARKS {
                warnings.push(
                    note!("\"{}\" lies under a merged cell, so it is not read", excerpt(text))
                        .at(&cell_span(&span, place))
                        .help("if it is data, unmerge the cells"),
                );
            }
        })?;
        self.hidden_rows.sort_by_key(|rows| *rows.start());
        self.struck.sort_unstable();
        self.struck.dedup();
        warnings.extend(self.warn_of_formulas().take(MAX_REMARKS));
        warnings.extend(self.warn_of_hidden_rows().take(MAX_REMARKS));
        warnings.extend(self.warn_of_struck_cells().take(MAX_REMARKS));
        warnings.extend(self.note_hidden_columns());
        Ok(Sheet { table: self.table, is_hidden: self.is_hidden, warnings })
    }

    /// A formula that a script wrote has no value until a spreadsheet program saves the file.
    fn warn_of_formulas(&self) -> impl Iterator<Item = Diagnostic> {
        let copies_nothing = |formula: &str| {
            place_of(formula).is_some_and(|place| {
                self.table.get(place).is_none() && !self.uncalculated.contains_key(&place)
            })
        };
        let telling = self.uncalculated.iter().filter(move |(_, text)| !copies_nothing(text));
        telling.map(|(place, text)| {
            let formula = match text.as_str() {
                "" => "a formula".to_owned(),
                text => format!("the formula \"={}\"", excerpt(text)),
            };
            warning!("{formula} has no saved result, so its cell is empty")
                .at(&cell_span(&self.table.span, *place))
                .help(RECALCULATE)
        })
    }

    fn warn_of_hidden_rows(&self) -> impl Iterator<Item = Diagnostic> {
        let mut ranges = self.hidden_rows.iter().peekable();
        let hidden = self.table.rows().filter(move |row| {
            while ranges.next_if(|rows| *rows.end() < row.number).is_some() {}
            ranges.peek().is_some_and(|rows| rows.contains(&row.number))
        });
        hidden.map(|row| {
            warning!("\"{}\" is hidden or filtered out, but is read all the same", row.excerpt())
                .at(&self.table.span.row(row.number))
                .help("show the row if it belongs, and delete it if it does not")
        })
    }

    fn warn_of_struck_cells(&self) -> impl Iterator<Item = Diagnostic> {
        self.struck.chunk_by(|a, b| a.0 == b.0).filter_map(|places| {
            let texts: Vec<_> = places.iter().filter_map(|place| self.table.get(*place)).collect();
            let struck = excerpt(&texts.join(", "));
            (!texts.is_empty()).then(|| {
                warning!("\"{struck}\" has struck-out text, which is read all the same")
                    .at(&self.table.span.row(places[0].0))
                    .help("delete what no longer holds, or take the line off it")
            })
        })
    }

    /// Only a note, because a column is mostly hidden to make room and its values still hold.
    fn note_hidden_columns(&self) -> Option<Diagnostic> {
        self.hidden_columns.first()?;
        let mut is_unnamed = [false; limits::MAX_COLUMNS];
        for columns in &self.hidden_columns {
            let wanted = is_unnamed.iter_mut().take(columns.end().saturating_add(1));
            wanted.skip(*columns.start()).for_each(|flag| *flag = true);
        }
        let cells = self.table.rows().flat_map(|row| row.cells());
        let tops = cells.filter(|(column, _)| std::mem::take(&mut is_unnamed[*column]));
        let names: Vec<String> = tops
            .map(|(column, text)| format!("{} (\"{}\")", column_letters(column), excerpt(text)))
            .collect();
        (!names.is_empty()).then(|| {
            note!("hidden columns are read like the rest: {}", some_of(&names))
                .at(&self.table.span)
                .help("delete any that must not be printed")
        })
    }
}

const RECALCULATE: &str = "open the workbook in a spreadsheet program, recalculate it and save it";

/// The formulas of a sheet whose file says that it has yet to be calculated. Scripts write such
/// files, with a zero in the place of each result.
#[derive(Default)]
pub struct StaleFormulas {
    pub zeros: BTreeMap<CellPlace, String>,
    /// Whether any formula has another result, in which case the zeros may be true ones.
    pub has_results: bool,
}

impl StaleFormulas {
    pub fn settle(mut self, draft: &mut SheetDraft) {
        if !self.has_results {
            draft.uncalculated.append(&mut self.zeros);
        } else if let Some(place) = self.zeros.keys().next() {
            draft.remarks.push(
                note!("this formula's 0, and any other's, may never have been calculated")
                    .at(&cell_span(&draft.table.span, *place))
                    .help(RECALCULATE),
            );
        }
    }
}

fn cell_span(sheet: &Span, (row, column): CellPlace) -> Span {
    sheet.row(row).field(column_letters(column))
}

/// The cell that `B7` or `$B$7` names.
pub fn place_of(address: &str) -> Option<CellPlace> {
    let (letters, row) = address.split_at(address.find(|c: char| c.is_ascii_digit())?);
    let column = letters.trim_matches('$').bytes().try_fold(0_usize, |column, letter| {
        let letter = letter.is_ascii_alphabetic().then(|| letter.to_ascii_uppercase() - b'A')?;
        column.checked_mul(26)?.checked_add(usize::from(letter) + 1)
    })?;
    Some((row.parse().ok()?, column.checked_sub(1)?))
}
