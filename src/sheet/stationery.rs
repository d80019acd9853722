//! The sheets of one stock, with cards laid on them.

use std::ops::Range;
use std::sync::Arc;

use super::feed::Load;
use super::legend::Legend;
use super::marks::{CUT_LINE, place, t_shape};
use super::plan::{Plan, Side, Sides};
use crate::frame::{Artwork, Color, Frame, Item};
use crate::geometry::{MM, Point, Pt};
use crate::text::Fonts;

/// How far a tint reaches past the cut, so that a wavering cut shows no white.
const BLEED: Pt = 2.0 * MM;

pub struct Stationery<'a> {
    pub plan: &'a Plan,
    fonts: &'a Fonts,
    /// Such as "ROSE stock".
    stock: String,
    tint: Option<Color>,
    /// What each side of a full sheet has beneath its cards.
    full: Vec<Arc<Artwork>>,
}

impl<'a> Stationery<'a> {
    pub fn new(plan: &'a Plan, fonts: &'a Fonts, stock: String, tint: Option<Color>) -> Self {
        let mut stationery = Self { plan, fonts, stock, tint, full: Vec::new() };
        let sides = plan.setup.sides.of_sheet().iter();
        stationery.full = sides.map(|&side| stationery.ground(side, 0..plan.capacity())).collect();
        stationery
    }

    /// A page for each printed side of one sheet. Each card is its front and its back.
    pub fn sheet(
        &self,
        number: usize,
        Load { first_slot, mut cards }: Load<[Frame; 2]>,
    ) -> Vec<Frame> {
        let slots = first_slot..first_slot + cards.len();
        let page = |&side: &Side| {
            let ground = if slots.len() == self.plan.capacity() {
                self.full[side as usize].clone()
            } else {
                self.ground(side, slots.clone())
            };
            let mut page = Frame::new(self.plan.grid.page);
            page.push(Point::ZERO, Item::Artwork(ground));
            for (slot, faces) in slots.clone().zip(&mut cards) {
                for placement in self.plan.placements(slot, side) {
                    place(
                        &mut page,
                        placement,
                        std::mem::take(&mut faces[placement.face as usize]),
                    );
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

    /// Tints, outlines and the legend. Unused slots stay clean, so that they can be used later.
    fn ground(&self, side: Side, slots: Range<usize>) -> Arc<Artwork> {
        let size = self.plan.setup.size;
        let mut layers = Vec::new();
        if let Some(color) = self.tint {
            let mut tint = Frame::new(size.bounds());
            tint.fill(Point::ZERO, t_shape(size, BLEED), color);
            layers.push(tint);
        }
        let mut outline = Frame::new(size.bounds());
        outline.stroke(Point::ZERO, t_shape(size, 0.0), CUT_LINE);
        layers.push(outline);

        let mut page = Frame::new(self.plan.grid.page);
        for layer in layers {
            for placement in slots.clone().flat_map(|slot| self.plan.placements(slot, side)) {
                place(&mut page, placement, layer.clone());
            }
        }
        page.push_frame(Point::ZERO, self.legend(side));
        Artwork::new((self.plan, &self.stock, self.tint, side, slots), page)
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
