//! Filling other people's PDFs, and reading a filled-in check-in list back.
//!
//! Incident data goes through a field map, and a spreadsheet's rows go by their headers. Either
//! way the result is a list of [`Filing`]s, which a [`Filler`] writes.

mod answer;
mod bind;
mod check_in;
mod continuation;
mod field;
mod filler;
mod locate;
mod map;
mod names;
mod plan;
mod recognize;
mod rows;
mod run;
mod starter;

pub use bind::Binder;
pub use check_in::read_check_in_list;
pub use field::{Field, Form};
pub use filler::Filler;
pub use map::FieldMap;
pub use plan::{Batch, Filing, Instructions};
pub use recognize::{Matched, recognize};
pub use rows::Rows;
pub use starter::{starter_map, starter_table};
