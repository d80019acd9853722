//! OpenDocument sheets as text: dates by their value, and all else as it is displayed.
//!
//! calamine gives neither the displayed text nor a bound on repeated rows, so the XML is read here.

use std::io::BufRead;

use quick_xml::events::BytesStart;

use super::{Chooser, Sheet};
use crate::diagnostic::Outcome;
use crate::input::table::Merge;
use crate::input::xml::{self, Piece};
use crate::input::{Table, limits};

pub fn read(content: impl BufRead, chooser: &mut Chooser) -> Outcome<()> {
    let mut sheet: Option<SheetReader> = None;
    xml::walk(content, chooser.file, |piece| {
        match (piece, &mut sheet) {
            (Piece::Open("table", element), _) => {
                let name = xml::attributes(element).find(|(name, _)| *name == "name");
                let table = chooser.start(&name.unwrap_or_default().1);
                sheet = table.map(|table| SheetReader { table, ..SheetReader::default() });
            }
            (Piece::Close("table"), _) => {
                if let Some(SheetReader { table, merges, .. }) = sheet.take() {
                    chooser.offer(Sheet {
                        table: table.with_merges(&merges)?,
                        is_hidden: false,
                        warnings: Vec::new(),
                    })?;
                }
            }
            (piece, Some(sheet)) => sheet.accept(piece)?,
            (_, None) => {}
        }
        Ok(())
    })
}

#[derive(Default)]
struct SheetReader {
    table: Table,
    merges: Vec<Merge>,
    rows_done: u32,
    row_repeats: u32,
    /// The filled cells of the present row.
    cells: Vec<(usize, String)>,
    column: usize,
    cell: Cell,
    in_paragraph: bool,
    in_comment: bool,
}

#[derive(Default)]
struct Cell {
    repeats: u32,
    /// A date or time, which outranks the text.
    moment: Option<String>,
    /// For a file that gives a number and no text.
    value: String,
    text: String,
}

impl SheetReader {
    fn accept(&mut self, piece: Piece) -> Outcome<()> {
        match piece {
            Piece::Open("annotation", _) => self.in_comment = true,
            Piece::Close("annotation") => self.in_comment = false,
            _ if self.in_comment => {}
            Piece::Open("table-row", element) => {
                self.row_repeats = count(element, "number-rows-repeated")
            }
            Piece::Close("table-row") => self.finish_row()?,
            Piece::Open("table-cell" | "covered-table-cell", element) => self.start_cell(element),
            Piece::Close("table-cell" | "covered-table-cell") => self.finish_cell()?,
            Piece::Open("p", _) => self.in_paragraph = true,
            Piece::Close("p") => {
                self.in_paragraph = false;
                self.cell.text.push('\n');
            }
            Piece::Open("line-break", _) => self.cell.text.push('\n'),
            Piece::Open("s" | "tab", element) => {
                self.cell.text +=
                    &" ".repeat((count(element, "c") as usize).min(limits::CHARACTERS));
            }
            Piece::Text(text) if self.in_paragraph => self.cell.text.push_str(text),
            _ => {}
        }
        if limits::is_too_long(self.cell.text.strip_suffix('\n').unwrap_or(&self.cell.text)) {
            return Err(
                limits::too_long().at(&self.table.place.row(self.rows_done.saturating_add(1)))
            );
        }
        Ok(())
    }

    fn start_cell(&mut self, element: &BytesStart) {
        self.cell = Cell { repeats: 1, ..Cell::default() };
        let (mut width, mut height) = (1, 1);
        for (name, value) in xml::attributes(element) {
            match name {
                "number-columns-repeated" => self.cell.repeats = value.parse().unwrap_or(1),
                "number-rows-spanned" => height = value.parse().unwrap_or(1),
                "number-columns-spanned" => width = value.parse().unwrap_or(1),
                "date-value" => self.cell.moment = Some(date_text(&value)),
                "time-value" => self.cell.moment = time_text(&value),
                "value" | "string-value" | "boolean-value" => self.cell.value = value,
                _ => {}
            }
        }
        if width > 1 || height > 1 {
            self.merges.push(Merge {
                columns: self.column..=self.column.saturating_add(width).saturating_sub(1),
                rows: self.rows_done.saturating_add(1)..=self.rows_done.saturating_add(height),
            });
        }
    }

    fn finish_cell(&mut self) -> Outcome<()> {
        let Cell { repeats, moment, value, text } = std::mem::take(&mut self.cell);
        let text = match moment {
            // Midnight is stored for a plain date too; the display tells them apart.
            Some(moment) if !text.contains(':') && moment.len() > "00:00".len() => {
                moment.trim_end_matches(" 00:00").to_owned()
            }
            Some(moment) => moment,
            None if text.is_empty() || text.starts_with("###") => value,
            None => text,
        };
        let columns = self.column..self.column.saturating_add(repeats as usize);
        self.column = columns.end;
        if !text.trim().is_empty() {
            if columns.end > limits::COLUMNS {
                return Err(limits::exceeded(limits::COLUMNS, "columns").at(&self.table.place));
            }
            self.cells.extend(columns.map(|column| (column, text.clone())));
        }
        Ok(())
    }

    fn finish_row(&mut self) -> Outcome<()> {
        let rows = self.rows_done..self.rows_done.saturating_add(self.row_repeats);
        (self.rows_done, self.column) = (rows.end, 0);
        let filled_rows = if self.cells.is_empty() { 0 } else { 2 * limits::ROWS };
        for row in rows.take(filled_rows) {
            self.cells
                .iter()
                .try_for_each(|(column, text)| self.table.push(row + 1, *column, text))?;
        }
        self.cells.clear();
        Ok(())
    }
}

/// An attribute that counts something, and is 1 when absent.
fn count(element: &BytesStart, attribute: &str) -> u32 {
    let value = xml::attributes(element).find(|(name, _)| *name == attribute);
    value.and_then(|(_, value)| value.parse().ok()).unwrap_or(1)
}

/// `2026-08-23T16:30:00` as `2026-08-23 16:30`. One with an offset stays whole.
fn date_text(value: &str) -> String {
    match value.split_once('T') {
        Some((date, time)) if !time.contains(['Z', '+', '-']) => {
            format!("{date} {}", time.get(.."16:30".len()).unwrap_or(time))
        }
        _ => value.to_owned(),
    }
}

/// `PT16H30M00S` as `16:30`.
fn time_text(value: &str) -> Option<String> {
    let (hours, rest) = value.strip_prefix("PT")?.split_once('H')?;
    let (hours, minutes): (u8, u8) = (hours.parse().ok()?, rest.split_once('M')?.0.parse().ok()?);
    Some(format!("{hours:02}:{minutes:02}"))
}
