//! Runs of glyphs as text operators.

use super::Painter;
use crate::frame::{Color, Glyph, Run};
use crate::geometry::Point;
use crate::pdf::font::UNITS_PER_EM;
use crate::pdf::operators::steps;
use crate::pdf::usage::{GlyphUse, ResourceName};
use crate::text::FontId;

/// Text starts on a grid of tenths of a point: positions are much of a filled page's bytes.
const GRID_DECIMALS: u32 = 1;
const BYTE_ORDER_MARK: u16 = 0xFEFF;
const MISSING_GLYPH: u16 = 0;

/// How far the showing of one run has come. Lengths are in the font's units.
#[derive(Default)]
struct Pen {
    /// Whether a `TJ` array and a string within it are open.
    showing: bool,
    /// How far to the right of the viewer's own position the next glyph belongs.
    lag: i32,
    rise: i16,
}

impl Painter<'_> {
    pub(super) fn paint_run(&mut self, run: &Run, color: Color, baseline: Point) {
        if run.glyphs.is_empty() {
            return;
        }
        self.begin_run(run, color, baseline);
        let mut pen = Pen::default();
        for cluster in run.glyphs.chunk_by(|_, next| next.text.is_empty()) {
            let range = cluster[0].text.start as usize..cluster[0].text.end as usize;
            let text = run.text.get(range).unwrap_or_default();
            match cluster {
                [glyph] if glyph.id != MISSING_GLYPH => {
                    self.note_glyph(run.font, glyph.id, text);
                    self.show(run, glyph, &mut pen);
                }
                _ => self.show_cluster(run, cluster, text, &mut pen),
            }
        }
        self.end_showing(&mut pen);
        self.set_rise(run, 0, &mut pen);
    }

    pub(super) fn end_text(&mut self) {
        if self.text_start.take().is_some() {
            self.operators.operator("ET");
        }
    }

    fn begin_run(&mut self, run: &Run, color: Color, baseline: Point) {
        let start = [baseline.x, baseline.y].map(|length| steps(length, GRID_DECIMALS));
        let last = self.text_start.replace(start).unwrap_or_else(|| {
            self.operators.operator("BT");
            [0, 0]
        });
        self.set_fill(color);
        if self.state.font.replace((run.font, run.size)) != Some((run.font, run.size)) {
            let name = ResourceName::font(run.font);
            self.operators.name(name.bytes()).length(run.size).operator("Tf");
        }
        for (now, last) in start.into_iter().zip(last) {
            self.operators.fixed(now.saturating_sub(last), GRID_DECIMALS);
        }
        self.operators.operator("Td");
    }

    /// Shows glyphs whose text no table from glyph to character could give, and spells it out.
    fn show_cluster(&mut self, run: &Run, cluster: &[Glyph], text: &str, pen: &mut Pen) {
        self.end_showing(pen);
        self.operators.delimiter("/Span<</ActualText(");
        for unit in std::iter::once(BYTE_ORDER_MARK).chain(text.encode_utf16()) {
            self.operators.code(unit);
        }
        self.operators.delimiter(")>>").operator("BDC");
        let font = self.fonts.get(run.font);
        for glyph in cluster {
            let is_drawn = |c: &char| font.glyph(*c).is_some_and(|(id, _)| id == glyph.id);
            let character = text.chars().find(is_drawn);
            self.glyphs.insert(GlyphUse { font: run.font, id: glyph.id, character });
            self.show(run, glyph, pen);
        }
        self.end_showing(pen);
        self.operators.operator("EMC");
    }

    fn note_glyph(&mut self, font: FontId, id: u16, text: &str) {
        let mut characters = text.chars();
        let (first, is_ligature) = (characters.next(), characters.next().is_some());
        let character = first.filter(|_| !is_ligature);
        self.glyphs.insert(GlyphUse { font, id, character });
        if is_ligature {
            self.usage.ligatures.push((font, id, text.to_owned()));
        }
    }

    fn show(&mut self, run: &Run, glyph: &Glyph, pen: &mut Pen) {
        self.set_rise(run, glyph.y_offset, pen);
        let shift = pen.lag + i32::from(glyph.x_offset);
        if shift != 0 {
            let scale = UNITS_PER_EM / self.fonts.get(run.font).units_per_em();
            self.operators.delimiter(if pen.showing { ")" } else { "[" });
            self.operators.number(-shift as f32 * scale, 0).delimiter("(");
        } else if !pen.showing {
            self.operators.delimiter("[(");
        }
        pen.showing = true;
        self.operators.code(glyph.id);
        let assumed = i32::from(self.fonts.get(run.font).advance(glyph.id));
        pen.lag = i32::from(glyph.advance) - i32::from(glyph.x_offset) - assumed;
    }

    fn set_rise(&mut self, run: &Run, rise: i16, pen: &mut Pen) {
        if pen.rise != rise {
            self.end_showing(pen);
            let scale = run.size / self.fonts.get(run.font).units_per_em();
            self.operators.length(f32::from(rise) * scale).operator("Ts");
            pen.rise = rise;
        }
    }

    fn end_showing(&mut self, pen: &mut Pen) {
        if std::mem::take(&mut pen.showing) {
            self.operators.delimiter(")]").operator("TJ");
        }
    }
}
