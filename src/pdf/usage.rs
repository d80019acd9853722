//! What a content stream calls on, and the names that it calls them by.

use std::sync::Arc;

use crate::frame::Artwork;
use crate::picture::Picture;
use crate::text::FontId;

#[derive(Clone, Debug, Default)]
pub struct Usage {
    /// In no particular order, and perhaps with repeats.
    pub glyphs: Vec<GlyphUse>,
    /// Glyphs that stand for several characters. They are in `glyphs` too.
    pub ligatures: Vec<(FontId, u16, String)>,
    pub artworks: Vec<Arc<Artwork>>,
    /// With their fingerprints.
    pub pictures: Vec<(u64, Arc<Picture>)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GlyphUse {
    pub font: FontId,
    pub id: u16,
    /// What it stood for, where that was one character.
    pub character: Option<char>,
}

/// Collects glyphs, with few repeats. Every glyph shown passes through, so it does no hashing.
pub struct GlyphLog {
    used: Vec<GlyphUse>,
    /// The last one logged among those that share a slot.
    recent: [Option<GlyphUse>; Self::SLOTS],
}

impl GlyphLog {
    const SLOTS: usize = 256;

    pub fn new() -> Self {
        Self { used: Vec::new(), recent: [None; Self::SLOTS] }
    }

    pub fn insert(&mut self, glyph: GlyphUse) {
        let slot = (usize::from(glyph.id) * 2 + usize::from(glyph.font.0)) % Self::SLOTS;
        if self.recent[slot].replace(glyph) != Some(glyph) {
            self.used.push(glyph);
        }
    }

    pub fn take(&mut self) -> Vec<GlyphUse> {
        self.recent.fill(None);
        self.used.drain(..).collect()
    }
}

/// A key in a resource dictionary, made without allocating.
pub struct ResourceName {
    bytes: [u8; Self::LONGEST],
    length: usize,
}

impl ResourceName {
    const DIGITS: &[u8] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_";
    /// A prefix, and 64 bits at six to the digit.
    const LONGEST: usize = 12;

    pub fn font(font: FontId) -> Self {
        Self::new(b'F', font.0.into())
    }

    pub fn artwork(artwork: &Artwork) -> Self {
        Self::new(b'A', artwork.fingerprint)
    }

    pub fn picture(fingerprint: u64) -> Self {
        Self::new(b'P', fingerprint)
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes[..self.length]
    }

    fn new(prefix: u8, mut number: u64) -> Self {
        let base = Self::DIGITS.len() as u64;
        let mut name = Self { bytes: [prefix; Self::LONGEST], length: 1 };
        loop {
            name.bytes[name.length] = Self::DIGITS[(number % base) as usize];
            name.length += 1;
            number /= base;
            if number == 0 {
                return name;
            }
        }
    }
}
