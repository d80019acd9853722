//! Text to glyphs: fonts, shaping, line breaking and fitting.

mod fallback;
mod font;
mod paragraph;
mod runs;
mod shape;
#[cfg(test)]
mod tests;

pub use font::{Font, FontId, Fonts};
pub use paragraph::{LEADING, Paragraph};
pub use shape::{Shaped, Span};

use crate::geometry::Pt;

/// Values never shrink below this size.
pub const VALUE_FLOOR: Pt = 6.0;
/// Captions never shrink below this size.
pub const CAPTION_FLOOR: Pt = 5.0;
