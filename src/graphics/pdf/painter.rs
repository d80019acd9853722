//! A frame's items as content operators, with no state set twice.

use std::mem;
use std::sync::Arc;

use super::encoder::{GlyphLog, GlyphUse, ResourceName, Usage};
use super::font::UNITS_PER_EM;
use super::matrix::Matrix;
use super::operators::{Operators, steps};
use super::resources;
use crate::base::{Point, Pt, Rect, Size};
use crate::graphics::{
    Artwork, Color, Drawing, EditableField, FontId, Fonts, Frame, Glyph, Group, Item, Outline,
    Picture, Run,
};

/// What a frame is painted as, which decides the state that it starts in.
#[derive(Clone, Copy, PartialEq)]
pub enum Surface {
    Page,
    /// A further stream of a page, which starts in whatever state the one before it left.
    Overlay,
    /// It inherits its colors and line width from whatever draws it.
    XObject,
    /// An XObject marked as the part of a text field that a viewer redraws.
    FieldText,
}

/// A field, with the map from its own box (origin at the bottom left) to the page.
pub type PlacedField<'f> = (&'f EditableField, Matrix);

/// The graphics state, where it is known.
#[derive(Clone, Copy, Default)]
struct GraphicsState {
    fill: Option<Color>,
    stroke: Option<Color>,
    line_width: Option<Pt>,
    font: Option<(FontId, Pt)>,
}

pub struct StreamPainter<'a> {
    fonts: &'a Fonts,
    operators: Operators,
    state: GraphicsState,
    /// From the space of the group being painted to that of the whole frame.
    transform: Matrix,
    /// Where the last run began, in steps of the text grid, while a text object is open.
    text_start: Option<[i32; 2]>,
    glyphs: GlyphLog,
    usage: Usage,
    /// Every picture seen so far, since a fingerprint takes a pass over all its pixels.
    fingerprints: Vec<(u64, Arc<Picture>)>,
}

impl<'a> StreamPainter<'a> {
    pub fn new(fonts: &'a Fonts) -> Self {
        Self {
            fonts,
            operators: Operators::default(),
            state: GraphicsState::default(),
            transform: Matrix::IDENTITY,
            text_start: None,
            glyphs: GlyphLog::new(),
            usage: Usage::default(),
            fingerprints: Vec::new(),
        }
    }

    /// Paints `frame` with its bottom left corner at the origin. Fields are handed back unpainted.
    pub fn paint<'f>(
        &mut self,
        frame: &'f Frame,
        surface: Surface,
    ) -> (&[u8], Usage, Vec<PlacedField<'f>>) {
        self.operators.clear();
        self.state = GraphicsState::default();
        match surface {
            Surface::Page => {
                (self.state.fill, self.state.stroke) = (Some(Color::BLACK), Some(Color::BLACK))
            }
            // Some viewers join a page's streams with nothing between them.
            Surface::Overlay => _ = self.operators.delimiter("\n"),
            Surface::XObject => {}
            Surface::FieldText => _ = self.operators.operator("/Tx BMC q"),
        }
        let mut fields = Vec::new();
        self.paint_items(frame, Point::new(0.0, frame.size.height), &mut fields);
        self.end_text();
        if surface == Surface::FieldText {
            self.operators.operator("Q EMC");
        }
        let usage = Usage { glyphs: self.glyphs.take(), ..mem::take(&mut self.usage) };
        (self.operators.bytes(), usage, fields)
    }

    /// Here and below, `corner` is a top left corner in PDF space.
    fn paint_items<'f>(
        &mut self,
        frame: &'f Frame,
        corner: Point,
        fields: &mut Vec<PlacedField<'f>>,
    ) {
        for (offset, item) in &frame.items {
            let at = moved(corner, *offset);
            match item {
                Item::Group(group) if group.angle == 0.0 && group.scale == 1.0 => {
                    self.paint_items(&group.frame, at, fields)
                }
                Item::Group(group) => self.paint_turned(group, at, fields),
                Item::Artwork(artwork) => self.paint_artwork(artwork, at),
                Item::Text(run, color) => self.paint_run(run, *color, at),
                Item::Shape(shape) => self.paint_shape(shape, at),
                Item::Picture(picture, size) => self.paint_picture(picture, *size, at),
                Item::Field(field) => {
                    let placement = hanging_from(at, field.appearance.size).then(self.transform);
                    fields.push((field, placement));
                }
            }
        }
    }

    fn paint_turned<'f>(
        &mut self,
        group: &'f Group,
        corner: Point,
        fields: &mut Vec<PlacedField<'f>>,
    ) {
        self.end_text();
        let turn = Matrix::scale(group.scale, group.scale)
            .then(Matrix::clockwise(group.angle))
            .then(Matrix::translation(corner.x, corner.y));
        let outer = (self.state, self.transform);
        self.transform = turn.then(self.transform);
        self.operators.operator("q").transform(turn);
        self.paint_items(&group.frame, Point::ZERO, fields);
        self.end_text();
        self.operators.operator("Q");
        (self.state, self.transform) = outer;
    }

    fn paint_artwork(&mut self, artwork: &Arc<Artwork>, corner: Point) {
        if !self.usage.artworks.iter().any(|used| used.fingerprint == artwork.fingerprint) {
            self.usage.artworks.push(Arc::clone(artwork));
        }
        self.invoke(&ResourceName::artwork(artwork), hanging_from(corner, artwork.frame.size));
    }

    fn paint_picture(&mut self, picture: &Arc<Picture>, size: Size, corner: Point) {
        let fingerprint = self.fingerprint(picture);
        self.usage.pictures.push((fingerprint, Arc::clone(picture)));
        let placement = resources::upright(picture)
            .then(Matrix::scale(size.width, size.height))
            .then(hanging_from(corner, size));
        self.invoke(&ResourceName::picture(fingerprint), placement);
    }

    fn fingerprint(&mut self, picture: &Arc<Picture>) -> u64 {
        let known = self.fingerprints.iter().find(|(_, known)| Arc::ptr_eq(known, picture));
        known.map(|(fingerprint, _)| *fingerprint).unwrap_or_else(|| {
            let fingerprint = resources::fingerprint(picture);
            self.fingerprints.push((fingerprint, Arc::clone(picture)));
            fingerprint
        })
    }

    fn invoke(&mut self, xobject: &ResourceName, placement: Matrix) {
        self.end_text();
        self.operators.operator("q").transform(placement).name(xobject.bytes()).operator("Do Q");
    }

    fn paint_shape(&mut self, shape: &Drawing, at: Point) {
        let paint = match (shape.fill, shape.stroke) {
            (Some(_), Some(_)) => "B",
            (Some(_), None) => "f",
            (None, Some(_)) => "S",
            (None, None) => return,
        };
        self.end_text();
        if let Some(color) = shape.fill {
            self.set_fill(color);
        }
        if let Some(stroke) = shape.stroke {
            if self.state.stroke.replace(stroke.color) != Some(stroke.color) {
                self.operators.stroke_color(stroke.color);
            }
            if self.state.line_width.replace(stroke.width) != Some(stroke.width) {
                self.operators.length(stroke.width).operator("w");
            }
        }
        self.trace(&shape.outline, at);
        self.operators.operator(paint);
    }

    fn trace(&mut self, outline: &Outline, at: Point) {
        match outline {
            Outline::Line(end) => self.trace_points(&[Point::ZERO, *end], at),
            Outline::Polyline(points) => self.trace_points(points, at),
            Outline::Polygon(points) => {
                self.trace_points(points, at);
                self.operators.operator("h");
            }
            Outline::Rect(size) => self.trace_rect(Rect::at(Point::ZERO, *size), at),
            Outline::Rects(rects) => rects.iter().for_each(|rect| self.trace_rect(*rect, at)),
        }
    }

    fn trace_points(&mut self, points: &[Point], at: Point) {
        for (index, point) in points.iter().enumerate() {
            self.operators.point(moved(at, *point)).operator(if index == 0 { "m" } else { "l" });
        }
    }

    fn trace_rect(&mut self, rect: Rect, at: Point) {
        let bottom_left = moved(at, Point::new(rect.x, rect.bottom()));
        self.operators.point(bottom_left).length(rect.width).length(rect.height).operator("re");
    }

    fn set_fill(&mut self, color: Color) {
        if self.state.fill.replace(color) != Some(color) {
            self.operators.fill_color(color);
        }
    }

    fn paint_run(&mut self, run: &Run, color: Color, baseline: Point) {
        if run.glyphs.is_empty() {
            return;
        }
        self.begin_run(run, color, baseline);
        let mut pen = TextCursor::default();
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

    fn end_text(&mut self) {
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
    fn show_cluster(&mut self, run: &Run, cluster: &[Glyph], text: &str, pen: &mut TextCursor) {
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

    fn show(&mut self, run: &Run, glyph: &Glyph, pen: &mut TextCursor) {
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

    fn set_rise(&mut self, run: &Run, rise: i16, pen: &mut TextCursor) {
        if pen.rise != rise {
            self.end_showing(pen);
            let scale = run.size / self.fonts.get(run.font).units_per_em();
            self.operators.length(f32::from(rise) * scale).operator("Ts");
            pen.rise = rise;
        }
    }

    fn end_showing(&mut self, pen: &mut TextCursor) {
        if mem::take(&mut pen.showing) {
            self.operators.delimiter(")]").operator("TJ");
        }
    }
}

/// A point in PDF space, moved by an offset in a frame's space, where y runs down.
fn moved(point: Point, offset: Point) -> Point {
    Point::new(point.x + offset.x, point.y - offset.y)
}

/// Moves a box from the origin so that its top left corner is at `corner`.
fn hanging_from(corner: Point, size: Size) -> Matrix {
    Matrix::translation(corner.x, corner.y - size.height)
}

/// Text starts on a grid of tenths of a point: positions are much of a filled page's bytes.
const GRID_DECIMALS: u32 = 1;
const BYTE_ORDER_MARK: u16 = 0xFEFF;
const MISSING_GLYPH: u16 = 0;

/// How far the showing of one run has come. Lengths are in the font's units.
#[derive(Default)]
struct TextCursor {
    /// Whether a `TJ` array and a string within it are open.
    showing: bool,
    /// How far to the right of the viewer's own position the next glyph belongs.
    lag: i32,
    rise: i16,
}
