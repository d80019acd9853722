//! A workbook's sheets, whatever its format, and the choice among them of one table.

use super::draft::SheetDraft;
use super::format::ShortDates;
use crate::base::{Action, Diagnostic, Diagnostics, Result, Span, excerpt, joined_by, limits};
use crate::input::Table;
use crate::input::header::{self, Known};

#[derive(Default)]
pub struct Sheet {
    pub table: Table,
    pub is_hidden: bool,
    /// Said only if this sheet is used.
    pub warnings: Vec<Diagnostic>,
}

/// A file's tables. One that is no workbook has a single sheet, with no name.
#[derive(Default)]
pub struct Sheets {
    pub read: Vec<Sheet>,
    /// Those that were passed over because others were asked for.
    pub others: Vec<Span>,
}

impl From<Table> for Sheets {
    fn from(table: Table) -> Self {
        Self { read: vec![Sheet { table, ..Sheet::default() }], others: Vec::new() }
    }
}

impl Sheet {
    pub fn name(&self) -> &str {
        self.table.span.sheet.as_deref().unwrap_or_default()
    }

    pub fn into_table(self, diagnostics: &mut Diagnostics) -> Table {
        diagnostics.extend(self.warnings);
        self.table
    }
}

impl Sheets {
    /// Keeps only the sheet whose headers are best known, and warns of any much like it.
    pub fn keep_likeliest(&mut self, known: Known, diagnostics: &mut Diagnostics) {
        if self.read.len() < 2 {
            return;
        }
        let rank = |sheet: &Sheet| {
            let header = header::best_row(&sheet.table, known);
            let last_row = sheet.table.rows().last().map(|row| row.number);
            let has_rows =
                header.is_some_and(|(row, score)| score > 1 && Some(row.number) < last_row);
            (has_rows, !sheet.is_hidden && last_row.is_some(), header.map_or(0, |(_, score)| score))
        };
        let mut ranked: Vec<_> = self.read.drain(..).map(|sheet| (rank(&sheet), sheet)).collect();
        ranked.sort_by_key(|(rank, _)| std::cmp::Reverse(*rank));
        let ((best_has_rows, _, best_score), best) = ranked.remove(0);
        let rivals = ranked.iter().filter(|((has_rows, is_visible, score), _)| {
            (*has_rows || !best_has_rows) && *is_visible && score * 2 >= best_score.max(1)
        });
        let rivals = quoted(rivals.map(|(_, sheet)| sheet.name()));
        if !rivals.is_empty() {
            let warning =
                warning!("only this sheet is read, though rows like its own are also in {rivals}");
            let help = "name each sheet to read, in an incident file as \"book.xlsx#Sheet\" or else directly";
            diagnostics.push(warning.at(&best.table.span).offer(help, Action::Sheet));
        }
        self.others.extend(ranked.into_iter().map(|(_, sheet)| sheet.table.span));
        self.read.push(best);
    }
}

/// Meets a workbook's sheets in turn and keeps those that are wanted.
pub struct Chooser<'a> {
    pub file: &'a Span,
    /// Names or numbers. With none, every sheet is wanted.
    wanted: &'a [String],
    shown: Option<ShortDates>,
    names: Vec<String>,
    kept: Vec<Sheet>,
    /// In all the sheets that were read, so that many of them cannot outlast the limits.
    cells: usize,
    text_bytes: u64,
}

impl<'a> Chooser<'a> {
    pub fn new(file: &'a Span, wanted: &'a [String], shown: Option<ShortDates>) -> Self {
        Self { file, wanted, shown, names: Vec::new(), kept: Vec::new(), cells: 0, text_bytes: 0 }
    }

    /// Meets the next sheet, and gives an empty table for it if it should be read.
    pub fn start(&mut self, name: &str) -> Option<Table> {
        self.names.push(name.to_owned());
        let is_wanted = self.wanted.iter().any(|wanted| is_named(wanted, name, self.names.len()));
        (is_wanted || self.wanted.is_empty()).then(|| Table::new(self.span_of(name)))
    }

    /// The same, for a format whose cells hold dates as such.
    pub fn start_draft(&mut self, name: &str) -> Option<SheetDraft> {
        Some(SheetDraft { shown: self.shown, ..SheetDraft::new(self.start(name)?) })
    }

    pub fn offer(&mut self, sheet: Sheet) -> Result<()> {
        self.cells += sheet.table.cell_count();
        self.text_bytes += sheet.table.text_bytes();
        self.kept.push(sheet);
        let excess = if self.cells > limits::MAX_CELLS {
            limits::exceeded(limits::MAX_CELLS, "filled cells in this workbook")
        } else if self.text_bytes > limits::MAX_FILE_BYTES {
            limits::too_large(limits::MAX_FILE_BYTES, "this workbook's text")
        } else {
            return Ok(());
        };
        Err(excess.at(self.file).offer("name the roster's sheet", Action::Sheet))
    }

    pub fn finish(mut self) -> Result<Sheets> {
        let exists = |wanted: &&String| {
            self.names.iter().zip(1..).any(|(name, number)| is_named(wanted, name, number))
        };
        if let Some(missing) = self.wanted.iter().find(|wanted| !exists(wanted)) {
            let help = format!("the sheets are {}", quoted(self.names.iter().map(String::as_str)));
            return Err(error!("there is no sheet \"{}\"", excerpt(missing))
                .at(self.file)
                .help(help));
        }
        // A sheet that is called "2" is meant rather than the second sheet.
        let is_asked_by_name =
            |name: &str| self.wanted.iter().any(|wanted| is_named(wanted, name, 0));
        let by_name = self.names.iter().filter(|name| is_asked_by_name(name)).count();
        if by_name > 0 && by_name == self.wanted.len() {
            self.kept.retain(|sheet| is_asked_by_name(sheet.name()));
        }
        let others =
            self.names.iter().filter(|name| self.kept.iter().all(|sheet| sheet.name() != *name));
        let others =
            others.filter(|_| !self.wanted.is_empty()).map(|name| self.span_of(name)).collect();
        Ok(Sheets { read: self.kept, others })
    }

    fn span_of(&self, name: &str) -> Span {
        Span { sheet: Some(name.into()), ..self.file.clone() }
    }
}

fn is_named(wanted: &str, name: &str, number: usize) -> bool {
    wanted.trim().to_lowercase() == name.trim().to_lowercase()
        || (number > 0 && wanted.parse() == Ok(number))
}

fn quoted<'a>(names: impl Iterator<Item = &'a str>) -> String {
    joined_by(", ", names.map(|name| Some(format!("\"{}\"", excerpt(name)))))
}
