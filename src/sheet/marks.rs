//! The outlines, rulers and labels that sheets are drawn with.

use super::plan::Placement;
use crate::frame::{Align, Color, Frame, Outline};
use crate::geometry::{CardSize, INCH, MM, Point, Pt, Rect, Size};
use crate::text::{CAPTION_FLOOR, Fonts, Paragraph, Shaped};

pub const CUT_LINE: Pt = 0.9;
pub const FINE_LINE: Pt = 0.35;

/// A card's T, grown by `bleed` all round.
pub fn t_shape(size: CardSize, bleed: Pt) -> Outline {
    let (head, body) = (size.head(), size.body());
    let (top, shoulder, foot) = (-bleed, head.bottom() + bleed, body.bottom() + bleed);
    let right = [(head.right(), top), (head.right(), shoulder)]
        .into_iter()
        .chain([(body.right(), shoulder), (body.right(), foot)])
        .map(|(x, y)| Point::new(x + bleed, y));
    let left = right.clone().rev().map(|point| Point::new(head.width - point.x, point.y));
    Outline::Polygon(right.chain(left).collect())
}

/// Puts something that was drawn upright, at the card's size, where a face belongs.
pub fn place(page: &mut Frame, placement: Placement, face: Frame) {
    let bounds = placement.bounds;
    if placement.upside_down {
        page.push_turned(Point::new(bounds.right(), bounds.bottom()), face, 180.0);
    } else {
        page.push_frame(bounds.origin(), face);
    }
}

/// Black type of one size and weight.
#[derive(Clone, Copy)]
pub struct Pen<'a> {
    pub fonts: &'a Fonts,
    pub size: Pt,
    pub bold: bool,
}

impl<'a> Pen<'a> {
    pub fn new(fonts: &'a Fonts, size: Pt) -> Self {
        Self { fonts, size, bold: false }
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    /// Wrapped, and shrunk where `room` needs it.
    pub fn set(self, text: &str, room: Size) -> Paragraph {
        Shaped::new(self.fonts, text, self.bold).fit(room, self.size, CAPTION_FLOOR)
    }

    /// Writes one line that starts, is centered or ends at `at`, on its baseline. Returns its width.
    pub fn write(self, frame: &mut Frame, text: &str, at: Point, align: Align) -> Pt {
        let line = self.set(text, Size::new(Pt::INFINITY, Pt::INFINITY));
        let width = line.width();
        let area = Rect::new(at.x - align.offset(width), at.y - line.baseline(), width, 0.0);
        line.paint(frame, area, Align::Start, Color::BLACK);
        width
    }
}

/// A scale to hold a real ruler against.
pub struct Ruler {
    unit: &'static str,
    /// Between neighboring ticks.
    step: Pt,
    steps_per_label: u16,
    units_per_label: u16,
    labels: u16,
}

impl Ruler {
    pub const METRIC: Self =
        Self { unit: "mm", step: 5.0 * MM, steps_per_label: 2, units_per_label: 10, labels: 10 };
    pub const INCHES: Self =
        Self { unit: "in", step: INCH / 4.0, steps_per_label: 4, units_per_label: 1, labels: 4 };

    /// Draws it upward and to the right from `zero`, with each number before its tick.
    pub fn draw(&self, frame: &mut Frame, zero: Point, height: Pt, pen: Pen) {
        const NUMBER_INSET: Point = Point::new(-1.0, -1.0);
        let steps = self.labels * self.steps_per_label;
        let foot = |step: u16| Point::new(zero.x + f32::from(step) * self.step, zero.y);
        frame.line(zero, foot(steps), FINE_LINE);
        for step in 0..=steps {
            let labeled = step % self.steps_per_label == 0;
            let rise = if labeled { height } else { height / 3.0 };
            frame.line(foot(step), foot(step) + Point::new(0.0, -rise), FINE_LINE);
            if labeled && step > 0 {
                let number = (step / self.steps_per_label * self.units_per_label).to_string();
                pen.write(frame, &number, foot(step) + NUMBER_INSET, Align::End);
            }
        }
        let after = Point::new(-2.0 * NUMBER_INSET.x, NUMBER_INSET.y);
        pen.write(frame, self.unit, foot(steps) + after, Align::Start);
    }
}
