//! CSV and its relatives.
//!
//! The `csv` crate accepts any input, so a quotation mark left open would quietly swallow the
//! people on later rows. This reader exists to notice that.

use std::borrow::Cow;

use super::Table;
use super::header::{self, Known};
use crate::base::{Diagnostic, Diagnostics, Result, Span, limits, strip_prefix_ignore_case};

const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// Stands in for the separator of a single column. Text never holds it.
const NO_SEPARATOR: u8 = 0;
/// A spreadsheet takes a cell that starts with one of these for a formula.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

/// Whether text needs a leading apostrophe in a CSV file. Reading takes one off again.
pub fn looks_like_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(FORMULA_STARTS)
}

pub fn read(text: &str, span: &Span, known: Known, diagnostics: &mut Diagnostics) -> Result<Table> {
    let (text, separator) = match declared_separator(text) {
        Some(declared) => declared,
        None => (text, likeliest_separator(text, known)),
    };
    let mut table = Table::new(span.clone());
    Scanner::new(text, separator).fill(&mut table, usize::MAX, diagnostics)?;
    Ok(table)
}

/// Excel's `sep=;` line, which it does not count as a row.
fn declared_separator(text: &str) -> Option<(&str, u8)> {
    let (line, rest) = text.split_once(['\r', '\n'])?;
    let separator = strip_prefix_ignore_case(line.trim_start_matches('"'), "sep=")?;
    let separator = separator.bytes().next().filter(u8::is_ascii)?;
    Some((rest.strip_prefix('\n').unwrap_or(rest), separator))
}

/// The one that reveals the most known headers, and then the one that gives the most even rows.
fn likeliest_separator(text: &str, known: Known) -> u8 {
    let trials = SEPARATORS.map(|separator| {
        let mut sample = Table::default();
        // A wrong separator makes quotes look faulty; the rows before the fault still count.
        let mut scanner = Scanner::new(text, separator);
        scanner.fill(&mut sample, header::SEARCHED_ROWS, &mut Diagnostics::default()).ok();
        let (score, width) = match header::best_row(&sample, known) {
            Some((row, score)) => (score, row.width),
            None => (0, sample.rows().next().and_then(|row| row.width)),
        };
        let is_divided = width > Some(1);
        let even_rows = sample.rows().filter(|row| is_divided && row.width == width).count();
        ((score, even_rows, width), if is_divided { separator } else { NO_SEPARATOR })
    });
    trials.into_iter().rev().max_by_key(|(rank, _)| *rank).map_or(NO_SEPARATOR, |(_, best)| best)
}

struct Scanner<'a> {
    rest: &'a str,
    separator: u8,
}

struct OpenQuote;

impl<'a> Scanner<'a> {
    fn new(text: &'a str, separator: u8) -> Self {
        Self { rest: text, separator }
    }

    /// Reads until the text ends or the table has `max_rows`.
    fn fill(
        &mut self,
        table: &mut Table,
        max_rows: usize,
        diagnostics: &mut Diagnostics,
    ) -> Result<()> {
        let (mut number, mut usual_width) = (0, 0);
        let mut cells = Vec::new();
        while !self.rest.is_empty() && table.len() < max_rows {
            number += 1;
            let before = self.rest;
            self.row(&mut cells).map_err(|OpenQuote| open_quote(&table.span.row(number)))?;
            if self.is_several_rows(&before[..before.len() - self.rest.len()], usual_width) {
                if cells.len() != usual_width {
                    return Err(open_quote(&table.span.row(number)));
                }
                let doubt = warning!("a quoted cell holds lines that look like further rows");
                let help = "if they are rows, remove the quotation marks before and after them";
                diagnostics.push(doubt.at(&table.span.row(number)).help(help));
            }
            if cells.len() > 1 {
                usual_width = cells.len();
            }
            table.push_row(number, cells.iter().map(|cell| unguarded(cell)))?;
        }
        Ok(())
    }

    /// Whether each line of one record is by itself as wide as a row, as when two stray quotes pair up.
    fn is_several_rows(&self, record: &str, usual_width: usize) -> bool {
        let lines = record.split(['\r', '\n']).filter(|line| !line.is_empty());
        let width = |line: &str| line.bytes().filter(|byte| *byte == self.separator).count() + 1;
        usual_width > 1
            && record.contains('"')
            && lines.clone().nth(1).is_some()
            && lines.clone().all(|line| width(line) == usual_width)
    }

    fn row(&mut self, cells: &mut Vec<Cow<'a, str>>) -> Result<(), OpenQuote> {
        cells.clear();
        loop {
            let cell = self.cell()?;
            // Excel may write thousands of empty cells. Keeping one filled cell too many lets the table refuse it.
            if cells.len() < limits::MAX_COLUMNS
                || (cells.len() == limits::MAX_COLUMNS && !cell.is_empty())
            {
                cells.push(cell);
            }
            let (end, length) = match self.rest.as_bytes() {
                [b'\r', b'\r', b'\n', ..] => (true, 3),
                [b'\r', b'\n', ..] => (true, 2),
                [byte, ..] => (*byte != self.separator, 1),
                [] => (true, 0),
            };
            self.rest = &self.rest[length..];
            if end {
                return Ok(());
            }
        }
    }

    fn cell(&mut self) -> Result<Cow<'a, str>, OpenQuote> {
        let start = self.skip_padding(self.rest);
        let quoted = start.strip_prefix('"').or_else(|| start.strip_prefix("=\""));
        if let Some(inside) = quoted {
            let length = closing_quote(inside).ok_or(OpenQuote)?;
            let (content, after) = (&inside[..length], self.skip_padding(&inside[length + 1..]));
            if after.bytes().next().is_none_or(|byte| self.ends_cell(byte)) {
                self.rest = after;
                return Ok(if content.contains('"') {
                    content.replace("\"\"", "\"").into()
                } else {
                    content.into()
                });
            }
            // `"Bud" Smith` was never a quoted cell, but one that runs past its end was.
            if content.bytes().any(|byte| self.ends_cell(byte)) {
                return Err(OpenQuote);
            }
        }
        let length = self.rest.bytes().position(|byte| self.ends_cell(byte));
        let cell;
        (cell, self.rest) = self.rest.split_at(length.unwrap_or(self.rest.len()));
        Ok(cell.into())
    }

    fn skip_padding(&self, text: &'a str) -> &'a str {
        text.trim_start_matches(|c| {
            matches!(c, ' ' | '\t' | '\u{a0}' | '\u{feff}') && c != char::from(self.separator)
        })
    }

    fn ends_cell(&self, byte: u8) -> bool {
        byte == self.separator || byte == b'\n' || byte == b'\r'
    }
}

/// The position of the first quotation mark that is not doubled.
fn closing_quote(text: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let position = from + text[from..].find('"')?;
        if !text[position + 1..].starts_with('"') {
            return Some(position);
        }
        from = position + 2;
    }
}

/// Takes off what keeps a spreadsheet from changing a cell: `="0123"` and `'=text`.
fn unguarded(cell: &str) -> &str {
    let constant = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    let escaped = || cell.strip_prefix('\'').filter(|rest| looks_like_formula(rest));
    constant.filter(|text| !text.contains('"')).or_else(escaped).unwrap_or(cell)
}

fn open_quote(span: &Span) -> Diagnostic {
    error!("a quotation mark here is never closed, so it would swallow what follows")
        .at(span)
        .help("close or remove it; inside a quoted cell, write a quotation mark twice")
}
