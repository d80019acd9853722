//! The sheets of one stock, with cards laid on them.

use std::sync::{Arc, Mutex};

use rustc_hash::FxHashMap;

use super::legend::Legend;
use super::plan::{Load, Placement, Plan, Side, Sides};
use crate::base::{CardSize, INCH, MM, Point, Pt, Rect, Size, lock};
use crate::graphics::{
    Align, Artwork, CAPTION_FLOOR, Color, Fonts, Frame, Item, Outline, Paragraph, Shaped,
};

/// How far a tint reaches past the cut, so that a wavering cut shows no white.
const BLEED: Pt = 2.0 * MM;

pub struct PrintedCard {
    /// Its front and its back.
    pub faces: [Frame; 2],
    pub tint: Option<Color>,
}

/// A side of a sheet, its first slot in use, and the tint of each card from there on.
type Ground = (Side, usize, Vec<Option<Color>>);

pub struct Stationery<'a> {
    pub plan: &'a Plan,
    fonts: &'a Fonts,
    /// Such as "ROSE stock".
    stock: String,
    /// What lies beneath the cards, which most sheets share.
    grounds: Mutex<FxHashMap<Ground, Arc<Artwork>>>,
}

impl<'a> Stationery<'a> {
    pub fn new(plan: &'a Plan, fonts: &'a Fonts, stock: String) -> Self {
        Self { plan, fonts, stock, grounds: Mutex::default() }
    }

    /// A page for each printed side of one sheet.
    pub fn sheet(
        &self,
        number: usize,
        Load { first_slot, mut cards }: Load<PrintedCard>,
    ) -> Vec<Frame> {
        let page = |&side: &Side| {
            let ground =
                self.ground((side, first_slot, cards.iter().map(|card| card.tint).collect()));
            let mut page = Frame::new(self.plan.grid.page);
            page.push(Point::ZERO, Item::Artwork(ground));
            for (slot, card) in (first_slot..).zip(&mut cards) {
                for placement in self.plan.placements(slot, side) {
                    let face = std::mem::take(&mut card.faces[placement.face as usize]);
                    place(&mut page, placement, face);
                }
            }
            page.push_frame(Point::ZERO, Legend::new(self.plan, side, self.fonts).number(number));
            page
        };
        self.plan.setup.sides.of_sheet().iter().map(page).collect()
    }

    /// What to print over this side of every sheet, once they have been counted.
    pub fn count(&self, side: Side, sheets: usize) -> Frame {
        Legend::new(self.plan, side, self.fonts).count(sheets)
    }

    fn ground(&self, ground: Ground) -> Arc<Artwork> {
        let mut known = lock(&self.grounds);
        let draw = |it: &Ground| Artwork::new((self.plan, &self.stock, it), self.draw_ground(it));
        known.entry(ground).or_insert_with_key(draw).clone()
    }

    /// Tints, outlines and the legend. Unused slots stay clean, so that they can be used later.
    fn draw_ground(&self, &(side, first_slot, ref tints): &Ground) -> Frame {
        let size = self.plan.setup.size;
        let mut page = Frame::new(self.plan.grid.page);
        let mut layer = |draw: &dyn Fn(&mut Frame, Option<Color>)| {
            for (slot, &tint) in (first_slot..).zip(tints) {
                let mut shape = Frame::new(size.bounds());
                draw(&mut shape, tint);
                for placement in self.plan.placements(slot, side) {
                    place(&mut page, placement, shape.clone());
                }
            }
        };
        layer(&|shape, tint| {
            tint.inspect(|&color| shape.fill(Point::ZERO, t_shape(size, BLEED), color));
        });
        if tints.iter().any(|tint| *tint != tints[0]) {
            // Where cards lie close, one's bleed reaches onto the next.
            layer(&|shape, tint| {
                shape.fill(Point::ZERO, t_shape(size, 0.0), tint.unwrap_or(Color::WHITE))
            });
        }
        layer(&|shape, _| shape.stroke(Point::ZERO, t_shape(size, 0.0), CUT_LINE));
        page.push_frame(Point::ZERO, self.legend(side));
        page
    }

    fn legend(&self, side: Side) -> Frame {
        let name = match (self.plan.setup.sides, side) {
            (Sides::Fold, _) => "front and back",
            (_, Side::Front) => "front",
            (_, Side::Back) => "back",
        };
        let [first, second] = self.plan.margin_notes(side);
        let title = format!("{}, {name}", self.stock);
        Legend::new(self.plan, side, self.fonts).fixed(&title, [&first, &second])
    }
}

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
