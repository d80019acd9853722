//! The line in a page's margin that gives its number.

use std::ops::RangeInclusive;

use crate::frame::{Align, Color, Frame, Outline};
use crate::geometry::{INCH, Point, Pt, Rect, Sides, Size};
use crate::text::{Fonts, Paragraph, Shaped};

const TEXT_SIZE: Pt = 9.0;
/// Office printers reach this close to the paper's edge.
const EDGE: Pt = 0.25 * INCH;
const SIDE_MARGIN: Pt = 0.5 * INCH;
/// The least space between the text and the page's own content.
const CLEARANCE: Pt = 1.5;
/// Where a page's shorter side is outside this range, what is added grows or shrinks with it.
const OFFICE_PAGE: RangeInclusive<Pt> = 3.0 * INCH..=11.0 * INCH;
const WHITE: Color = Color([0xFF; 3]);

/// A line of text for the margin of one page.
pub struct Label {
    text: Paragraph,
    page: Size,
}

impl Label {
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
        frame.fill(place.origin(), Outline::Rect(place.size()), WHITE);
        self.text.paint(frame, place.inset(Sides::all(CLEARANCE)), Align::Center, Color::BLACK);
    }
}

/// The scale of what is added to a page of this size.
pub fn zoom(page: Size) -> f32 {
    let side = page.width.min(page.height);
    side / side.clamp(*OFFICE_PAGE.start(), *OFFICE_PAGE.end())
}
