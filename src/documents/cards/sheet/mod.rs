//! Cards on sheets of paper: their sizes, their places and what is printed around them.
//!
//! Nothing here knows what a card says.

mod calibration;
mod legend;
mod plan;
mod size;
mod stationery;
#[cfg(test)]
mod tests;

pub use calibration::calibration_sheet;
pub use plan::{Flip, Plan, Setup, Side, Sides};
pub use size::{NAMED_SIZES, lengths_in_mm, mm, parse_offset, parse_size};
pub use stationery::{PrintedCard, Stationery};
