//! A frame's items as content operators, with no state set twice.

mod text;

use std::mem;
use std::sync::Arc;

use super::image;
use super::matrix::Matrix;
use super::operators::Operators;
use super::usage::{GlyphLog, ResourceName, Usage};
use crate::frame::{Artwork, Color, Field, Frame, Group, Item, Outline, Shape};
use crate::geometry::{Point, Pt, Rect, Size};
use crate::picture::Picture;
use crate::text::{FontId, Fonts};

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
pub type PlacedField<'f> = (&'f Field, Matrix);

/// The graphics state, where it is known.
#[derive(Clone, Copy, Default)]
struct State {
    fill: Option<Color>,
    stroke: Option<Color>,
    line_width: Option<Pt>,
    font: Option<(FontId, Pt)>,
}

pub struct Painter<'a> {
    fonts: &'a Fonts,
    operators: Operators,
    state: State,
    /// From the space of the group being painted to that of the whole frame.
    transform: Matrix,
    /// Where the last run began, in steps of the text grid, while a text object is open.
    text_start: Option<[i32; 2]>,
    glyphs: GlyphLog,
    usage: Usage,
    /// Every picture seen so far, since a fingerprint takes a pass over all its pixels.
    fingerprints: Vec<(u64, Arc<Picture>)>,
}

impl<'a> Painter<'a> {
    pub fn new(fonts: &'a Fonts) -> Self {
        Self {
            fonts,
            operators: Operators::default(),
            state: State::default(),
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
        self.state = State::default();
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
                Item::Group(group) if group.angle == 0.0 => {
                    self.paint_items(&group.frame, at, fields)
                }
                Item::Group(group) => self.paint_turned(group, at, fields),
                Item::Artwork(artwork) => self.paint_artwork(artwork, at),
                Item::Text(run, color) => self.paint_run(run, *color, at),
                Item::Shape(shape) => self.paint_shape(shape, at),
                Item::Picture(picture, size) => self.paint_picture(picture, *size, at),
                Item::Field(field) => {
                    fields.push((
                        field,
                        hanging_from(at, field.appearance.size).then(self.transform),
                    ));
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
        let turn = Matrix::clockwise(group.angle).then(Matrix::translation(corner.x, corner.y));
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
        let placement = image::upright(picture)
            .then(Matrix::scale(size.width, size.height))
            .then(hanging_from(corner, size));
        self.invoke(&ResourceName::picture(fingerprint), placement);
    }

    fn fingerprint(&mut self, picture: &Arc<Picture>) -> u64 {
        let known = self.fingerprints.iter().find(|(_, known)| Arc::ptr_eq(known, picture));
        known.map(|(fingerprint, _)| *fingerprint).unwrap_or_else(|| {
            let fingerprint = image::fingerprint(picture);
            self.fingerprints.push((fingerprint, Arc::clone(picture)));
            fingerprint
        })
    }

    fn invoke(&mut self, xobject: &ResourceName, placement: Matrix) {
        self.end_text();
        self.operators.operator("q").transform(placement).name(xobject.bytes()).operator("Do Q");
    }

    fn paint_shape(&mut self, shape: &Shape, at: Point) {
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
}

/// A point in PDF space, moved by an offset in a frame's space, where y runs down.
fn moved(point: Point, offset: Point) -> Point {
    Point::new(point.x + offset.x, point.y - offset.y)
}

/// Moves a box from the origin so that its top left corner is at `corner`.
fn hanging_from(corner: Point, size: Size) -> Matrix {
    Matrix::translation(corner.x, corner.y - size.height)
}
