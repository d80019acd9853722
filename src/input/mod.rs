//! Files to text with positions. Nothing here knows what the text means.

mod decode;
mod file;
pub mod limits;
mod node;
mod yaml;

pub use file::{STANDARD_INPUT, place_of, read_bytes, read_text};
pub use node::{Entry, Node, NodeKind};
pub use yaml::parse_yaml;
