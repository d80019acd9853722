//! XLSX, XLS and ODS workbooks: which sheet to read.

mod biff;
mod excel;
mod extent;
mod moment;
mod number;
mod ods;
mod package;
mod xls_formats;

use std::fmt::Display;

use super::header::{self, Known};
use super::{Table, limits};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place, excerpt};
use package::Package;

const ONE_SHEET: &str = "name the roster's sheet with --sheet";
const ZIP_MARK: &[u8] = b"PK\x03\x04";
/// Of XLS, and of any Office file with a password.
const COMPOUND_FILE_MARK: &[u8] = b"\xD0\xCF\x11\xE0";

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_MARK) || bytes.starts_with(COMPOUND_FILE_MARK)
}

struct Sheet {
    table: Table,
    is_hidden: bool,
    /// Said only if this sheet is the one that is used.
    warnings: Vec<Diagnostic>,
}

/// Looks at a workbook's sheets in turn and keeps those that are wanted.
struct Chooser<'a> {
    file: &'a Place,
    /// Names or numbers. With none, the sheet whose headers are best known is kept.
    wanted: &'a [String],
    known: Known<'a>,
    names: Vec<String>,
    kept: Vec<Sheet>,
    ranks: Vec<(Rank, String)>,
    /// In all the sheets that were read, so that many of them cannot outlast the limits.
    cells: usize,
    text_bytes: u64,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    has_rows: bool,
    is_visible: bool,
    known_headers: usize,
}

pub fn read(
    bytes: &[u8],
    file: &Place,
    wanted: &[String],
    known: Known,
    diagnostics: &mut Diagnostics,
) -> Outcome<Vec<Table>> {
    let mut chooser = Chooser {
        file,
        wanted,
        known,
        names: Vec::new(),
        kept: Vec::new(),
        ranks: Vec::new(),
        cells: 0,
        text_bytes: 0,
    };
    if bytes.starts_with(COMPOUND_FILE_MARK) {
        excel::read_xls(bytes, &mut chooser)?;
    } else {
        let mut package = Package::open(bytes, file)?;
        match package.open_document_content(file)? {
            Some(content) => ods::read(content, &mut chooser)?,
            None => excel::read_xlsx(bytes, &mut chooser)?,
        }
    }
    chooser.finish(diagnostics)
}

impl Chooser<'_> {
    /// Meets the next sheet, and gives an empty table for it if it should be read.
    fn start(&mut self, name: &str) -> Option<Table> {
        self.names.push(name.to_owned());
        let is_wanted = self.wanted.iter().any(|wanted| is_named(wanted, name, self.names.len()));
        let place = Place { sheet: Some(name.into()), ..self.file.clone() };
        (is_wanted || self.wanted.is_empty()).then(|| Table::new(place))
    }

    fn offer(&mut self, sheet: Sheet) -> Outcome<()> {
        self.cells += sheet.table.cell_count();
        self.text_bytes += sheet.table.text_bytes();
        if self.cells > limits::CELLS {
            return Err(limits::exceeded(limits::CELLS, "filled cells in this workbook")
                .at(self.file)
                .help(ONE_SHEET));
        } else if self.text_bytes > limits::FILE_BYTES {
            return Err(limits::too_large(limits::FILE_BYTES, "this workbook's text")
                .at(self.file)
                .help(ONE_SHEET));
        }
        if self.wanted.is_empty() {
            self.rank(sheet)
        } else {
            self.kept.push(sheet)
        }
        Ok(())
    }

    fn rank(&mut self, sheet: Sheet) {
        let header = header::best_row(&sheet.table, self.known);
        let last_row = sheet.table.rows().last().map(|row| row.number);
        let rank = Rank {
            has_rows: header.is_some_and(|(row, score)| score > 1 && Some(row.number) < last_row),
            is_visible: !sheet.is_hidden && last_row.is_some(),
            known_headers: header.map_or(0, |(_, score)| score),
        };
        if self.ranks.iter().all(|(other, _)| rank > *other) {
            self.kept = vec![sheet];
        }
        self.ranks.push((rank, self.names.last().cloned().unwrap_or_default()));
    }

    fn finish(mut self, diagnostics: &mut Diagnostics) -> Outcome<Vec<Table>> {
        let exists = |wanted: &&String| {
            self.names.iter().zip(1..).any(|(name, number)| is_named(wanted, name, number))
        };
        if let Some(missing) = self.wanted.iter().find(|wanted| !exists(wanted)) {
            return Err(Diagnostic::error(format!("there is no sheet \"{}\"", excerpt(missing)))
                .at(self.file)
                .help(format!("the sheets are {}", quoted(self.names.iter()))));
        }
        // A sheet that is called "2" is meant rather than the second sheet.
        let is_asked_by_name =
            |name: &str| self.wanted.iter().any(|wanted| is_named(wanted, name, 0));
        if !self.wanted.is_empty()
            && self.names.iter().filter(|name| is_asked_by_name(name)).count() == self.wanted.len()
        {
            self.kept
                .retain(|sheet| sheet.table.place.sheet.as_deref().is_some_and(is_asked_by_name));
        }
        diagnostics.extend(self.warn_of_rivals());
        diagnostics.extend(self.kept.iter_mut().flat_map(|sheet| sheet.warnings.drain(..)));
        Ok(self.kept.into_iter().map(|sheet| sheet.table).collect())
    }

    /// Names the sheets that were passed over although they have much the same headers.
    fn warn_of_rivals(&self) -> Option<Diagnostic> {
        let (best, chosen) = self.ranks.iter().rev().max_by_key(|(rank, _)| rank)?;
        let is_rival = |rank: &Rank| {
            (rank.has_rows || !best.has_rows)
                && rank.is_visible
                && rank.known_headers * 2 >= best.known_headers.max(1)
        };
        let rivals = self.ranks.iter().filter(|(rank, name)| name != chosen && is_rival(rank));
        let rivals = quoted(rivals.map(|(_, name)| name));
        let message = format!(
            "only the sheet \"{chosen}\" is read, though rows like its own are also in {rivals}"
        );
        let help =
            "name each sheet to read with --sheet, or in an incident file as \"book.xlsx#Sheet\"";
        (!rivals.is_empty()).then(|| Diagnostic::warning(message).at(self.file).help(help))
    }
}

fn is_named(wanted: &str, name: &str, number: usize) -> bool {
    wanted.trim().to_lowercase() == name.trim().to_lowercase()
        || (number > 0 && wanted.parse() == Ok(number))
}

fn quoted<'a>(names: impl Iterator<Item = &'a String>) -> String {
    names.map(|name| format!("\"{}\"", excerpt(name))).collect::<Vec<_>>().join(", ")
}

fn damaged(cause: impl Display, file: &Place) -> Diagnostic {
    Diagnostic::error(format!(
        "this workbook is damaged, or is not a spreadsheet: {}",
        excerpt(&cause.to_string())
    ))
    .at(file)
    .help("open it in a spreadsheet program and save it as XLSX or CSV")
}

fn locked(file: &Place) -> Diagnostic {
    Diagnostic::error("this workbook has a password")
        .at(file)
        .help("open it and save a copy without one")
}
