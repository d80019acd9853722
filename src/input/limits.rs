//! How much input is accepted. Each limit is far above real use, and `docs/data.md` lists them.

use crate::diagnostic::Diagnostic;

const MIB: u64 = 1 << 20;

pub const FILE_BYTES: u64 = 256 * MIB;
/// All the parts of a zipped workbook together.
pub const UNPACKED_BYTES: u64 = 512 * MIB;
/// A workbook's shared strings or styles, which are held in memory whole.
pub const RESIDENT_PART_BYTES: u64 = 128 * MIB;
pub const ROWS: usize = 250_000;
pub const COLUMNS: usize = 1_000;
/// Cells that hold something, in one table.
pub const CELLS: usize = 10_000_000;
/// Cells, filled or not, that the sheets of an XLS workbook span. One whole sheet fits.
pub const XLS_AREA: usize = 20_000_000;
/// In one cell or value. It is Excel's own limit, so whatever is read can be exported.
pub const CHARACTERS: usize = 32_767;
/// Levels of lists and keys in YAML or JSON, and of members within members.
pub const NESTING: usize = 32;
/// Values in one YAML or JSON file, counting every copy that an alias makes.
pub const VALUES: usize = 5_000_000;
pub const PIXELS: u64 = 100_000_000;

/// The error for going past a limit, where `what` is its unit in the plural.
pub fn exceeded(limit: usize, what: &str) -> Diagnostic {
    Diagnostic::error(format!("there are more than {} {what}", with_commas(limit)))
        .help("check that this is the right file, and divide it if it is")
}

pub fn too_large(limit: u64, what: &str) -> Diagnostic {
    Diagnostic::error(format!("{what} is larger than {} MiB", limit / MIB))
        .help("check that this is the right file, and divide it if it is")
}

pub fn is_too_long(text: &str) -> bool {
    text.len() > CHARACTERS && text.chars().nth(CHARACTERS).is_some()
}

pub fn too_long() -> Diagnostic {
    exceeded(CHARACTERS, "characters in one value")
        .help("shorten it, or look for a quotation mark that was left open")
}

fn with_commas(number: usize) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", with_commas(number / 1000), number % 1000),
    }
}
