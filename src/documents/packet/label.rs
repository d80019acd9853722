//! What is stamped on a page: its number in the margin, and the mark of a draft.

use std::ops::RangeInclusive;

use skrifa::instance::{LocationRef, Size as FontSize};
use skrifa::outline::OutlinePen;
use skrifa::{GlyphId, MetadataProvider};

use crate::base::{INCH, Insets, Point, Pt, Rect, Size};
use crate::graphics::{
    Align, Color, Drawing, FontId, Fonts, Frame, Item, Outline, Paragraph, Shaped, Stroke,
};

const TEXT_SIZE: Pt = 9.0;
/// Office printers reach this close to the paper's edge.
const EDGE: Pt = 0.25 * INCH;
const SIDE_MARGIN: Pt = 0.5 * INCH;
/// The least space between the text and the page's own content.
const CLEARANCE: Pt = 1.5;
/// Where a page's shorter side is outside this range, what is added grows or shrinks with it.
const OFFICE_PAGE: RangeInclusive<Pt> = 3.0 * INCH..=11.0 * INCH;

/// A line of text for the margin of one page.
pub struct MarginLabel {
    text: Paragraph,
    page: Size,
}

impl MarginLabel {
    pub fn new(text: &str, page: Size, fonts: &Fonts) -> Self {
        let text = Shaped::new(fonts, text, true).wrap(Pt::INFINITY, TEXT_SIZE * zoom(page));
        Self { text, page }
    }

    /// Where it may go, with the space that it needs around it. The first is its usual place.
    pub fn places(&self) -> Vec<Rect> {
        let size =
            Size::new(self.text.width() + 2.0 * CLEARANCE, self.text.height() + 2.0 * CLEARANCE);
        let [edge, margin] = [EDGE, SIDE_MARGIN].map(|length| length * zoom(self.page));
        let spare_width = self.page.width - 2.0 * margin - size.width;
        let in_row = |y| {
            [Align::Center, Align::End, Align::Start]
                .map(|align| Rect::at(Point::new(margin + align.offset(spare_width), y), size))
        };
        let inset = edge - CLEARANCE;
        [self.page.height - inset - size.height, inset].into_iter().flat_map(in_row).collect()
    }

    pub fn usual_place(&self) -> Rect {
        self.places()[0]
    }

    /// On white, since the page may be tinted.
    pub fn paint(&self, frame: &mut Frame, place: Rect) {
        frame.fill(place.origin(), Outline::Rect(place.size()), Color::WHITE);
        self.text.paint(frame, place.inset(Insets::all(CLEARANCE)), Align::Center, Color::BLACK);
    }
}

/// The scale of what is added to a page of this size.
pub fn zoom(page: Size) -> f32 {
    let side = page.width.min(page.height);
    side / side.clamp(*OFFICE_PAGE.start(), *OFFICE_PAGE.end())
}

pub const DRAFT: &str = "DRAFT";
const MARK_LINE: Stroke = Stroke { width: 1.2, color: Color([0x90; 3]) };
/// The mark's share of the page's diagonal.
const MARK_LENGTH: f32 = 0.62;
const SEGMENTS_PER_CURVE: u8 = 8;

/// Hollow letters from corner to corner, which hide nothing and need no transparency.
pub fn mark_as_draft(frame: &mut Frame, fonts: &Fonts) {
    let font = fonts.get(FontId::BOLD);
    let (face, mut pen) = (font.face(), Tracer::default());
    for (id, advance) in DRAFT.chars().filter_map(|letter| font.glyph(letter)) {
        let glyph = face.outline_glyphs().get(GlyphId::from(id));
        let drawn = glyph.map(|glyph| glyph.draw(FontSize::unscaled(), &mut pen));
        drawn.and_then(Result::ok).expect("the bundled font has capitals");
        pen.origin += f32::from(advance);
    }
    let height = face.metrics(FontSize::unscaled(), LocationRef::default()).cap_height;
    let middle = Point::new(pen.origin / 2.0, height.unwrap_or_default() / 2.0);
    let page = frame.size;
    let scale = MARK_LENGTH * page.width.hypot(page.height) / pen.origin;
    let placed =
        |point: &Point| Point::new((point.x - middle.x) * scale, (middle.y - point.y) * scale);
    let stroke = Some(Stroke { width: MARK_LINE.width * zoom(page), ..MARK_LINE });
    let mut word = Frame::default();
    for contour in &pen.contours {
        let outline = Outline::Polygon(contour.iter().map(placed).collect());
        word.push(Point::ZERO, Item::Shape(Drawing { outline, stroke, fill: None }));
    }
    let angle = -page.height.atan2(page.width).to_degrees();
    frame.push_turned(Rect::at(Point::ZERO, page).center(), word, angle);
}

/// Collects letters' contours as polygons, in the font's units.
#[derive(Default)]
struct Tracer {
    contours: Vec<Vec<Point>>,
    /// Where the present letter starts.
    origin: f32,
}

impl Tracer {
    /// Continues the contour along the Bézier curve with these further control points.
    fn follow(&mut self, controls: &[(f32, f32)]) {
        let Some(contour) = self.contours.last_mut() else { return };
        let further = controls.iter().map(|(x, y)| Point::new(self.origin + x, *y));
        let controls: Vec<Point> = contour.last().copied().into_iter().chain(further).collect();
        let segments = if controls.len() > 2 { SEGMENTS_PER_CURVE } else { 1 };
        contour.extend(
            (1..=segments).map(|step| along(&controls, f32::from(step) / f32::from(segments))),
        );
    }
}

/// De Casteljau's construction.
fn along(controls: &[Point], share: f32) -> Point {
    if let [point] = controls {
        return *point;
    }
    let (from, to) = (along(&controls[..controls.len() - 1], share), along(&controls[1..], share));
    Point::new(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share)
}

impl OutlinePen for Tracer {
    fn move_to(&mut self, x: f32, y: f32) {
        self.contours.push(vec![Point::new(self.origin + x, y)]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.follow(&[(x, y)]);
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        self.follow(&[(cx, cy), (x, y)]);
    }

    fn curve_to(&mut self, cx0: f32, cy0: f32, cx1: f32, cy1: f32, x: f32, y: f32) {
        self.follow(&[(cx0, cy0), (cx1, cy1), (x, y)]);
    }

    fn close(&mut self) {}
}
