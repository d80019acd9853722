//! What an outside page prints, and where: its words and its ruled lines.

use std::sync::Arc;

use hayro::hayro_interpret::font::{Glyph, GlyphRun};
use hayro::hayro_interpret::hayro_cmap::BfString;
use hayro::hayro_interpret::{
    BlendMode, ClipPath, Context, Device, DrawMode, DrawProps, Image, ImageDrawProps,
    InterpreterCache, InterpreterSettings, Paint, RenderContent, SoftMask, interpret_page,
};
use hayro::hayro_syntax::Pdf;
use hayro::kurbo::{self, Affine, BezPath, PathEl, PathSeg, Shape};

use super::page::SourcePage;
use super::source::SourcePdf;
use super::space::Bounds;
use crate::base::{Insets, Pt, Rect, catch_panic};
use crate::graphics::bundled_font;

/// No form has more words, or more lines, on a page.
const MAX_MARKS: usize = 20_000;
const EVERYWHERE: kurbo::Rect = kurbo::Rect::new(-1e5, -1e5, 1e5, 1e5);
const UNITS_PER_EM: f64 = 1000.0;
/// In ems: a word's box, from its baseline.
const DESCENT: f64 = 0.2;
const ASCENT: f64 = 0.8;
/// In ems: letters further apart are in different words.
const LETTER_GAP: f64 = 0.17;
/// A filled shape that is thicker is a background.
const MAX_RULE_WIDTH: f64 = 3.5;
const MIN_RULE_LENGTH: Pt = 4.0;
/// Of 255: a paler line is not seen, and a paler background has no edge to speak of.
const PALEST_RULE: u8 = 245;
const PALEST_FRAME: u8 = 70;

/// In the same space as the page's widgets.
#[derive(Default)]
pub struct Print {
    pub words: Vec<PrintedWord>,
    /// Each has no width or no height.
    pub rules: Vec<Rect>,
}

pub struct PrintedWord {
    pub text: String,
    /// One em high, or wide if it is turned.
    pub rect: Rect,
    /// Whether it reads upward.
    pub is_turned: bool,
}

impl SourcePdf {
    /// For each of these pages. One that cannot be followed prints nothing.
    pub fn prints(&self, pages: &[usize]) -> Vec<Print> {
        let pdf = catch_panic(|| Pdf::new(self.bytes.clone()).ok()).flatten();
        let pdf = pdf.filter(|pdf| pdf.pages().len() == self.pages().len());
        let cache = InterpreterCache::new();
        let read = |index: usize| {
            let pdf = pdf.as_ref()?;
            let mut reader = PrintReader::new(&self.pages()[index]);
            // Some editions were touched up with annotations, which draw their captions and rules.
            for render_content in [RenderContent::PAGE, RenderContent::ANNOTATIONS] {
                let settings = InterpreterSettings {
                    // A font that is not embedded only has to be there: the PDF has its widths.
                    font_resolver: Arc::new(|_| Some((Arc::new(bundled_font(false)), 0))),
                    render_content,
                    ..InterpreterSettings::default()
                };
                let mut context =
                    Context::new(Affine::IDENTITY, EVERYWHERE, &cache, pdf.xref(), settings);
                reader.skips_fields = render_content == RenderContent::ANNOTATIONS;
                catch_panic(|| interpret_page(&pdf.pages()[index], &mut context, &mut reader))?;
                reader.end_word();
            }
            Some(reader.print)
        };
        pages.iter().map(|index| read(*index).unwrap_or_default()).collect()
    }
}

struct PrintReader<'a> {
    page: &'a SourcePage,
    print: Print,
    word: Option<OpenWord>,
    /// The box around each clipping path and those before it, in the PDF's own space.
    clips: Vec<kurbo::Rect>,
    /// For each open group, whether what lies under it shows through.
    groups: Vec<bool>,
    /// What is drawn in a field is its value or its border, and no part of the form.
    skips_fields: bool,
}

/// In the PDF's own space.
struct OpenWord {
    text: String,
    start: kurbo::Point,
    end: kurbo::Point,
    /// One em up from the baseline.
    up: kurbo::Vec2,
}

impl<'a> PrintReader<'a> {
    fn new(page: &'a SourcePage) -> Self {
        let (print, clips, groups) = Default::default();
        Self { page, print, word: None, clips, groups, skips_fields: false }
    }

    fn clip(&self) -> kurbo::Rect {
        self.clips.last().copied().unwrap_or(EVERYWHERE)
    }

    fn is_skipped(&self, area: kurbo::Rect) -> bool {
        let area = self.place(area.origin(), (area.x1, area.y1).into());
        self.skips_fields && self.page.widgets.iter().any(|widget| covers(widget.rect, area))
    }

    /// An edition is often made by painting over the captions of another.
    fn paint_over(&mut self, area: kurbo::Rect) {
        self.end_word();
        let area = self.place(area.origin(), (area.x1, area.y1).into());
        let middle = |word: &PrintedWord| {
            word.rect.inset(Insets::all(word.rect.height.min(word.rect.width) / 3.0))
        };
        self.print.words.retain(|word| !covers(area, middle(word)));
    }

    fn place(&self, a: kurbo::Point, b: kurbo::Point) -> Rect {
        self.page.as_read(Bounds::new([a.x, a.y, b.x, b.y].map(|length| length as f32)))
    }

    fn add_letter(&mut self, letter: OpenWord) {
        let goes_on = |word: &OpenWord| {
            let (step, size) = (letter.start - word.end, word.up.hypot());
            let along = step.cross(word.up) / size;
            !word.text.ends_with(':')
                && (step.dot(word.up) / size).abs() < size * LETTER_GAP
                && (-size / 2.0..size * LETTER_GAP).contains(&along)
        };
        match self.word.as_mut().filter(|word| goes_on(word)) {
            Some(word) => {
                word.text += &letter.text;
                word.end = letter.end;
            }
            None => {
                self.end_word();
                self.word = Some(letter);
            }
        }
    }

    /// A word that is upside down or aslant, like a watermark, is no caption.
    fn end_word(&mut self) {
        let Some(OpenWord { text, start, end, up }) = self.word.take() else { return };
        let (from, to) = (self.place(start, start), self.place(start + up, start + up));
        let (across, down) = (to.x - from.x, to.y - from.y);
        let is_level = -down > 3.0 * across.abs();
        let is_turned = -across > 3.0 * down.abs();
        if (is_level || is_turned) && self.print.words.len() < MAX_MARKS {
            let rect = self.place(start - up * DESCENT, end + up * ASCENT);
            self.print.words.push(PrintedWord { text, rect, is_turned });
        }
    }

    fn add_rule(&mut self, from: kurbo::Point, to: kurbo::Point) {
        let rect = self.place(from, to);
        let (short, long) = (rect.width.min(rect.height), rect.width.max(rect.height));
        let middle = rect.center();
        if f64::from(short) > MAX_RULE_WIDTH
            || long < MIN_RULE_LENGTH
            || self.print.rules.len() >= MAX_MARKS
        {
            return;
        }
        self.print.rules.push(if rect.width > rect.height {
            Rect::new(rect.x, middle.y, long, 0.0)
        } else {
            Rect::new(middle.x, rect.y, 0.0, long)
        });
    }
}

impl Device<'_> for PrintReader<'_> {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, '_>, props: DrawProps<'_>, _: &DrawMode) {
        for glyph in run.glyphs() {
            let text = match glyph.as_unicode() {
                Some(BfString::Char(letter)) => letter.to_string(),
                Some(BfString::String(letters)) => letters,
                None => String::new(),
            };
            // Lines of underscores and the boxes of symbol fonts are there to be written on.
            let is_letter =
                |c: char| c.is_alphanumeric() || c.is_ascii_graphic() || "’–—".contains(c);
            if text.contains('_') || !text.contains(is_letter) {
                self.end_word();
                continue;
            }
            let width = match &**glyph {
                Glyph::Outline(outline) => outline.advance_width(),
                Glyph::Type3(drawn) => drawn.advance_width(),
            };
            let width = width.map_or(UNITS_PER_EM / 2.0, f64::from);
            let to_page = props.transform * glyph.transform();
            let at = |x, y| to_page * kurbo::Point::new(x, y);
            let (start, end) = (at(0.0, 0.0), at(width, 0.0));
            let middle = at(width / 2.0, UNITS_PER_EM / 3.0);
            if self.clip().contains(middle)
                && !self.is_skipped(kurbo::Rect::from_points(middle, middle))
            {
                self.add_letter(OpenWord { text, start, end, up: at(0.0, UNITS_PER_EM) - start });
            }
        }
    }

    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'_>, mode: &DrawMode) {
        let Paint::Color(color) = &props.paint else { return };
        let [red, green, blue, alpha] = color.to_rgba().to_rgba8();
        let is_stroked = matches!(mode, DrawMode::Stroke(_) | DrawMode::FillAndStroke(..));
        let path = props.transform * path;
        let whole = path.bounding_box();
        if self.is_skipped(whole) || !self.clip().overlaps(whole) {
            return;
        }
        let is_opaque = alpha == u8::MAX
            && props.blend_mode == BlendMode::Normal
            && !self.groups.contains(&true);
        let is_patch = matches!(mode, DrawMode::Fill(_) | DrawMode::FillAndStroke(..))
            && path.area().abs() > 0.95 * whole.area();
        if red.min(green).min(blue) > PALEST_RULE {
            if is_opaque && is_patch {
                self.paint_over(whole.intersect(self.clip()));
            }
            return;
        }
        for shape in path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_))) {
            let bounds = shape.bounding_box();
            if bounds.width().min(bounds.height()) <= MAX_RULE_WIDTH {
                self.add_rule(bounds.origin(), (bounds.x1, bounds.y1).into());
            } else if is_stroked || red.max(green).max(blue) <= PALEST_FRAME {
                for segment in shape.path_segments(0.0) {
                    if let PathSeg::Line(line) = segment {
                        self.add_rule(line.p0, line.p1);
                    }
                }
            }
        }
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        self.clips.push(self.clip().intersect(clip.path.bounding_box()));
    }

    fn pop_clip(&mut self) {
        self.clips.pop();
    }

    fn push_transparency_group(
        &mut self,
        opacity: f32,
        mask: Option<SoftMask<'_>>,
        blend: BlendMode,
    ) {
        self.groups.push(opacity < 1.0 || mask.is_some() || blend != BlendMode::Normal);
    }

    fn pop_transparency_group(&mut self) {
        self.groups.pop();
    }

    fn draw_image(&mut self, _: Image<'_, '_>, _: ImageDrawProps<'_>) {}
}

/// To within a point.
fn covers(outer: Rect, inner: Rect) -> bool {
    let margins = [
        inner.x - outer.x,
        inner.y - outer.y,
        outer.right() - inner.right(),
        outer.bottom() - inner.bottom(),
    ];
    margins.iter().all(|margin| *margin > -1.0)
}
