//! Files to text with positions. Nothing here knows what the text means.

mod clean;
mod decode;
mod delimited;
mod file;
mod header;
mod iroc;
pub mod limits;
mod margins;
mod node;
mod picture;
mod source;
mod table;
mod workbook;
mod xml;
mod yaml;

pub use clean::{clean, note_characters, squeeze, words};
pub use delimited::looks_like_formula;
pub use file::{STANDARD_INPUT, place_of, read_bytes, read_text, refuse_stream, unreadable};
pub use header::{Header, Section};
pub use node::{Entry, Node, NodeKind};
pub use picture::read_picture;
pub use source::{
    DOCUMENT_EXTENSIONS, Grid, Source, TableOptions, has_extension, names_data_file, read_table,
};
pub use table::{Row, Table, column_letters};
pub use yaml::parse_yaml;
