//! How far an XLS workbook's cells reach.
//!
//! calamine makes room for the whole rectangle around each sheet's cells as it opens the file, so
//! one stray cell in a small file can cost gigabytes.

use super::biff::{END, FORMULA, NUMBER, SHORT_NUMBER, SHORT_NUMBERS, records, word};
use crate::diagnostic::{Outcome, Place};
use crate::input::limits;

/// The records that start with a cell's row and column: numbers, three kinds of text, and flags.
const CELLS: [u16; 8] =
    [FORMULA, NUMBER, SHORT_NUMBER, SHORT_NUMBERS, 0x00D6, 0x00FD, 0x0204, 0x0205];

pub fn check(stream: &[u8], file: &Place) -> Outcome<()> {
    if area(stream) > limits::XLS_AREA {
        let excess = limits::exceeded(limits::XLS_AREA, "cells in this workbook's used ranges");
        return Err(excess
            .at(file)
            .help("delete stray cells far from the rest, or save it as XLSX"));
    }
    Ok(())
}

/// The cells from each sheet's top left to its last row and column, added up.
fn area(stream: &[u8]) -> usize {
    let count = |index: Option<u16>| index.map_or(0, |index| usize::from(index) + 1);
    let (mut finished, mut rows, mut columns) = (0, 0, 0);
    for (kind, body) in records(stream) {
        if kind == END {
            (finished, rows, columns) = (finished + rows * columns, 0, 0);
        } else if CELLS.contains(&kind) {
            let column_at = if kind == SHORT_NUMBERS { body.len().saturating_sub(2) } else { 2 };
            rows = count(word(body, 0)).max(rows);
            columns = count(word(body, column_at)).max(columns);
        }
    }
    finished + rows * columns
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_sheet_counts_to_its_farthest_cell() {
        let number = |row, column| [NUMBER, 4, row, column];
        let words = [&number(9, 0)[..], &number(0, 9), &[END, 0], &number(1, 60_000)].concat();
        let records: Vec<u8> = words.into_iter().flat_map(u16::to_le_bytes).collect();
        assert_eq!(area(&records), 10 * 10 + 2 * 60_001);
    }
}
