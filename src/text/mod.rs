//! Text to glyphs: fonts, shaping, line breaking and fitting.

mod font;

pub use font::{Font, FontId, Fonts};
