//! How much input is accepted. Each limit is far above real use, and `docs/data.md` has the main ones.

use super::diagnostic::Diagnostic;
use super::{counted, with_commas};

const MIB: u64 = 1 << 20;

pub const MAX_FILE_BYTES: u64 = 256 * MIB;
/// All the parts of a zipped workbook together.
pub const MAX_UNPACKED_BYTES: u64 = 512 * MIB;
/// A workbook's shared strings or styles, which are held in memory whole.
pub const MAX_RESIDENT_PART_BYTES: u64 = 128 * MIB;
pub const MAX_ROWS: usize = 250_000;
pub const MAX_COLUMNS: usize = 1_000;
/// Cells that hold something, in one table.
pub const MAX_CELLS: usize = 10_000_000;
/// Cells, filled or not, that the sheets of an XLS workbook span. One whole sheet fits.
pub const MAX_XLS_AREA: usize = 20_000_000;
/// In one cell or value. It is Excel's own limit, so whatever is read can be exported.
pub const MAX_CHARACTERS: usize = 32_767;
/// Levels of lists and keys in YAML or JSON, and of members within members.
pub const MAX_NESTING: usize = 32;
/// Values in one YAML or JSON file, counting every copy that an alias makes.
pub const MAX_VALUES: usize = 5_000_000;
pub const MAX_PIXELS: u64 = 100_000_000;

/// Copies of a form or a packet, where the user asks for several.
pub const MAX_COPIES: usize = 1_000;

const DIVIDE: &str = "check that this is the right file, and divide it if it is";

/// The error for going past a limit, where `what` is its unit in the plural.
pub fn exceeded(limit: usize, what: &str) -> Diagnostic {
    error!("there are more than {} {what}", with_commas(&limit.to_string())).help(DIVIDE)
}

pub fn too_large(limit: u64, what: &str) -> Diagnostic {
    error!("{what} is larger than {} MiB", limit / MIB).help(DIVIDE)
}

pub fn is_too_long(text: &str) -> bool {
    text.len() > MAX_CHARACTERS && text.chars().nth(MAX_CHARACTERS).is_some()
}

pub fn too_long() -> Diagnostic {
    exceeded(MAX_CHARACTERS, "characters in one value")
        .help("shorten it, or look for a quotation mark that was left open")
}

pub const FEWER_COPIES: &str = "ask for fewer copies, or let the printer make the copies";

/// `each` copy has so many of a `unit`, such as a page.
pub fn too_many_copies(copies: usize, each: usize, limit: usize, unit: &str) -> Diagnostic {
    let (each, limit) = (counted(each, unit), counted(limit, unit));
    error!("{copies} copies of {each} pass the limit of {limit}").help(FEWER_COPIES)
}
