//! One line of glyphs as runs, in the order that they are seen.

use std::ops::Range;
use std::sync::Arc;

use unicode_bidi::{BidiInfo, Level};

use super::shape::{Break, Shaped};
use crate::frame::{Glyph, Run};
use crate::geometry::Pt;

/// Each with its distance from the start of its line.
pub(super) type Runs = Vec<(Pt, Arc<Run>)>;

impl Shaped {
    /// Where in the text a glyph's cluster starts. Past the last glyph, the text's end.
    pub(super) fn start_of(&self, glyph: usize) -> usize {
        self.glyphs.get(glyph).map_or(self.text.len(), |glyph| glyph.start as usize)
    }

    pub(super) fn runs(&self, line: Range<usize>, size: Pt) -> Runs {
        let starts = line.clone().filter(|index| self.glyphs[*index].before != Break::Never);
        if self.glyphs[line.clone()].iter().all(|glyph| glyph.level == 0) {
            return self.gather(starts, line.len(), size);
        }
        let starts: Vec<usize> = starts.collect();
        let levels: Vec<Level> = starts.iter().map(|at| self.glyphs[*at].level.into()).collect();
        let seen = BidiInfo::reorder_visual(&levels).into_iter().map(|index| starts[index]);
        self.gather(seen, line.len(), size)
    }

    /// `starts` gives each cluster's first glyph, from left to right, for `count` glyphs in all.
    fn gather(&self, starts: impl Iterator<Item = usize>, count: usize, size: Pt) -> Runs {
        let (mut starts, mut runs, mut x) = (starts.peekable(), Runs::with_capacity(1), 0.0);
        while let Some(font) = starts.peek().map(|start| self.glyphs[*start].font) {
            let (text, glyphs) = (String::with_capacity(count), Vec::with_capacity(count));
            let mut run = Run { font, size, text, glyphs };
            let mut width = 0.0;
            while let Some(start) = starts.next_if(|start| self.glyphs[*start].font == font) {
                width += self.append_cluster(start, &mut run);
            }
            runs.push((x, Arc::new(run)));
            x += width * size;
        }
        runs
    }

    /// Returns the cluster's width in ems.
    fn append_cluster(&self, start: usize, run: &mut Run) -> f32 {
        let rest = self.glyphs[start + 1..].iter().take_while(|glyph| glyph.before == Break::Never);
        let end = start + 1 + rest.count();
        let mut from = run.text.len() as u32;
        run.text.push_str(&self.text[self.start_of(start)..self.start_of(end)]);
        let to = run.text.len() as u32;
        let mut width = 0.0;
        for glyph in &self.glyphs[start..end] {
            let (x_offset, y_offset) = glyph.offset;
            let (id, advance) = (glyph.id, glyph.advance);
            run.glyphs.push(Glyph { id, advance, x_offset, y_offset, text: from..to });
            from = to;
            width += glyph.width;
        }
        width
    }
}
