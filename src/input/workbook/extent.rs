//! How far an XLS workbook's cells reach.
//!
//! calamine makes room for the whole rectangle around each sheet's cells as it opens the file, so
//! one stray cell in a small file can cost gigabytes.

use std::io::{Cursor, Read};

use super::damaged;
use crate::diagnostic::{Outcome, Place};
use crate::input::limits;

const STREAMS: [&str; 2] = ["Workbook", "Book"];
const SHEET_END: u16 = 0x000A;
/// A run of numbers, which ends with its last column.
const NUMBERS: u16 = 0x00BD;
/// The records that start with a cell's row and column.
const CELLS: [u16; 8] = [0x0006, 0x00D6, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E, NUMBERS];

pub fn check(bytes: &[u8], file: &Place) -> Outcome<()> {
    // Whatever cannot be opened here is left for calamine to explain.
    let Ok(mut compound) = cfb::CompoundFile::open(Cursor::new(bytes)) else { return Ok(()) };
    let Some(stream) = STREAMS.iter().find_map(|name| compound.open_stream(name).ok()) else {
        return Ok(());
    };
    let mut records = Vec::new();
    stream
        .take(bytes.len() as u64)
        .read_to_end(&mut records)
        .map_err(|cause| damaged(cause, file))?;
    if area(&records) > limits::XLS_AREA {
        let excess = limits::exceeded(limits::XLS_AREA, "cells in this workbook's used ranges");
        return Err(excess
            .at(file)
            .help("delete stray cells far from the rest, or save it as XLSX"));
    }
    Ok(())
}

/// The cells from each sheet's top left to its last row and column, added up.
fn area(mut records: &[u8]) -> usize {
    let word = |bytes: &[u8], at: usize| Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?));
    let count = |index: Option<u16>| index.map_or(0, |index| usize::from(index) + 1);
    let (mut finished, mut rows, mut columns) = (0, 0, 0);
    while let (Some(kind), Some(length)) = (word(records, 0), word(records, 2)) {
        let Some((body, rest)) = records[4..].split_at_checked(length.into()) else { break };
        if kind == SHEET_END {
            (finished, rows, columns) = (finished + rows * columns, 0, 0);
        } else if CELLS.contains(&kind) {
            let column_at = if kind == NUMBERS { body.len().saturating_sub(2) } else { 2 };
            rows = count(word(body, 0)).max(rows);
            columns = count(word(body, column_at)).max(columns);
        }
        records = rest;
    }
    finished + rows * columns
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_sheet_counts_to_its_farthest_cell() {
        let number = |row, column| [0x0203, 4, row, column];
        let words =
            [&number(9, 0)[..], &number(0, 9), &[SHEET_END, 0], &number(1, 60_000)].concat();
        let records: Vec<u8> = words.into_iter().flat_map(u16::to_le_bytes).collect();
        assert_eq!(area(&records), 10 * 10 + 2 * 60_001);
    }
}
