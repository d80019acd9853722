//! Files to text with positions. Nothing here knows what the text means.

mod decode;
mod delimited;
mod deserialize;
mod header;
mod iroc;
mod legend;
mod margins;
mod node;
mod picture;
mod source;
mod survey;
mod table;
mod workbook;
mod xml;
mod yaml;

pub use decode::read_text;
pub use delimited::looks_like_formula;
pub use deserialize::built_in_table;
pub use header::{Header, Section, has_labels};
pub use node::{Entry, Node, NodeKind};
pub use picture::read_picture;
pub use source::{
    DOCUMENT_EXTENSIONS, Source, TABLE_EXTENSIONS, TableFile, TableOptions, names_data_file,
};
pub use table::{Row, Table, column_letters};
#[cfg(fuzzing)]
pub use workbook::{DayZero, NumberFormat};
pub use workbook::{Sheet, Sheets, ShortDates};
pub use yaml::{MERGE_KEY, parse_built_in, parse_yaml, spells_null};
