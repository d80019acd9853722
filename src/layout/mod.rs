//! Templates and data to frames. Boxes are measured into blocks, blocks are split where a page
//! ends, and what stays on a page is painted.

mod block;
mod canvas;
mod caption;
mod card;
mod columns;
mod entry;
mod form;
mod links;
mod list;
mod measure;
mod naming;
mod paginate;
mod paint;
mod paint_entry;
mod shares;
mod split;
#[cfg(test)]
mod tests;
mod typesetter;

pub use form::FormOptions;

use crate::text::Fonts;
use canvas::Gallery;
use measure::Measurer;

/// Keeps what many pages share, so use one for as long as possible on each thread. What it has
/// laid out before never changes what it lays out next.
pub struct Layouter<'t> {
    measurer: Measurer<'t>,
    gallery: Gallery,
    fillable: bool,
}

impl<'t> Layouter<'t> {
    pub fn new(fonts: &'t Fonts, fillable: bool) -> Self {
        Self { measurer: Measurer::new(fonts), gallery: Gallery::default(), fillable }
    }
}
