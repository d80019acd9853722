//! One line of glyphs as runs in a frame, in the order that they are seen.

use std::ops::Range;

use unicode_bidi::{BidiInfo, Level};

use super::shape::{Break, Shaped};
use crate::frame::{Color, Frame, Glyph, Item, Run};
use crate::geometry::{Point, Pt};

impl Shaped {
    /// Where in the text a glyph's cluster starts. Past the last glyph, the text's end.
    pub(super) fn start_of(&self, glyph: usize) -> usize {
        self.glyphs.get(glyph).map_or(self.text.len(), |glyph| glyph.start as usize)
    }

    pub(super) fn paint_line(
        &self,
        line: Range<usize>,
        frame: &mut Frame,
        at: Point,
        size: Pt,
        color: Color,
    ) {
        let starts = line.clone().filter(|index| self.glyphs[*index].before != Break::Never);
        if self.glyphs[line.clone()].iter().all(|glyph| glyph.level == 0) {
            return self.paint_clusters(starts, line.len(), frame, at, size, color);
        }
        let starts: Vec<usize> = starts.collect();
        let levels: Vec<Level> = starts.iter().map(|at| self.glyphs[*at].level.into()).collect();
        let seen = BidiInfo::reorder_visual(&levels).into_iter().map(|index| starts[index]);
        self.paint_clusters(seen, line.len(), frame, at, size, color);
    }

    /// `starts` gives each cluster's first glyph, from left to right, for `count` glyphs in all.
    fn paint_clusters(
        &self,
        starts: impl Iterator<Item = usize>,
        count: usize,
        frame: &mut Frame,
        mut at: Point,
        size: Pt,
        color: Color,
    ) {
        let mut starts = starts.peekable();
        while let Some(font) = starts.peek().map(|start| self.glyphs[*start].font) {
            let (text, glyphs) = (String::with_capacity(count), Vec::with_capacity(count));
            let mut run = Run { font, size, color, text, glyphs };
            let mut width = 0.0;
            while let Some(start) = starts.next_if(|start| self.glyphs[*start].font == font) {
                width += self.append_cluster(start, &mut run);
            }
            frame.push(at, Item::Text(run));
            at.x += width * size;
        }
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
