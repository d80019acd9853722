//! Files to text with positions. Nothing here knows what the text means.

mod clean;
mod decode;
mod file;
pub mod limits;
mod node;
mod picture;
mod table;
mod yaml;

pub use clean::{clean, squeeze, words};
pub use file::{STANDARD_INPUT, place_of, read_bytes, read_text};
pub use node::{Entry, Node, NodeKind};
pub use picture::read_picture;
pub use table::{Row, Table, column_letters};
pub use yaml::parse_yaml;
