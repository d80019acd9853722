//! The records of an XLS workbook, for what calamine does not tell.

use std::io::{Cursor, Read};

use super::damaged;
use crate::diagnostic::{Outcome, Place};

const STREAMS: [&str; 2] = ["Workbook", "Book"];

/// Of the workbook's own records, and then of each sheet's.
pub const END: u16 = 0x000A;
pub const FORMULA: u16 = 0x0006;
pub const NUMBER: u16 = 0x0203;
pub const SHORT_NUMBER: u16 = 0x027E;
/// A run of short numbers, which ends with its last column.
pub const SHORT_NUMBERS: u16 = 0x00BD;

/// Empty where the file cannot be opened, which is left for calamine to explain.
pub fn stream(bytes: &[u8], file: &Place) -> Outcome<Vec<u8>> {
    let mut content = Vec::new();
    if let Ok(mut compound) = cfb::CompoundFile::open(Cursor::new(bytes))
        && let Some(stream) = STREAMS.iter().find_map(|name| compound.open_stream(name).ok())
    {
        let mut bounded = stream.take(bytes.len() as u64);
        bounded.read_to_end(&mut content).map_err(|cause| damaged(cause, file))?;
    }
    Ok(content)
}

/// Each record's kind and body, up to the first that is cut short.
pub fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (word(stream, 0)?, word(stream, 2)?);
        let (body, rest) = stream[4..].split_at_checked(length.into())?;
        stream = rest;
        Some((kind, body))
    })
}

/// The 16-bit number that starts at a byte.
pub fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}
