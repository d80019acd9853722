//! Values set in type. A roster says the same things over and over, so recent ones are kept.

use std::hash::BuildHasher;
use std::sync::Arc;

use rustc_hash::FxBuildHasher;

use crate::geometry::{Pt, Size};
use crate::text::{Fonts, Paragraph, Shaped};

const SLOTS: usize = 1024;
/// In bytes. Anything longer seldom comes again.
const LONGEST_KEPT: usize = 80;

/// All that a paragraph depends on, besides its text.
type Terms = (bool, [u32; 4]);

/// Each paragraph has one slot, and puts out whatever was there.
#[derive(Default)]
pub(super) struct Typesetter(Vec<Option<(Terms, Arc<Paragraph>)>>);

impl Typesetter {
    /// As [`Shaped::fit_words`].
    pub fn set(
        &mut self,
        fonts: &Fonts,
        text: &str,
        bold: bool,
        room: Size,
        size: Pt,
        floor: Pt,
    ) -> Arc<Paragraph> {
        let set = || Arc::new(Shaped::new(fonts, text, bold).fit_words(room, size, floor));
        if text.len() > LONGEST_KEPT {
            return set();
        }
        self.0.resize(SLOTS, None);
        let terms = (bold, [room.width, room.height, size, floor].map(Pt::to_bits));
        match &mut self.0[FxBuildHasher.hash_one((terms, text)) as usize % SLOTS] {
            Some((known, paragraph)) if *known == terms && paragraph.text() == text => {
                paragraph.clone()
            }
            slot => slot.insert((terms, set())).1.clone(),
        }
    }
}
