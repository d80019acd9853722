//! Where cards go on a sheet, and what lies behind them. Nothing here draws.

use super::Flip;
use crate::geometry::{HAIR, MM, Paper, Pt, Rect, Size};

/// The least room between a card and the paper's edge.
pub const MARGIN: Pt = 6.0 * MM;

/// Room for scissors between cards. It is given up sooner than a card is.
const GAP: Pt = 6.0 * MM;

/// Equal upright slots, centered on a page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    pub page: Size,
    across: Axis,
    down: Axis,
}

/// The slots along one edge of the page.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Axis {
    count: usize,
    start: Pt,
    length: Pt,
    pitch: Pt,
}

impl Axis {
    fn new(page: Pt, length: Pt) -> Self {
        let room = page - 2.0 * MARGIN;
        let count = ((room + HAIR) / length).floor();
        let gap = ((room - count * length) / (count + 1.0)).clamp(0.0, GAP);
        let extent = count * (length + gap) - gap;
        Self { count: count as usize, start: (page - extent) / 2.0, length, pitch: length + gap }
    }

    fn position(self, index: usize) -> Pt {
        self.start + index as f32 * self.pitch
    }
}

impl Grid {
    /// As many slots as fit, in portrait unless landscape holds more.
    ///
    /// Where none fits, the error is how much too wide and too tall the slot is, on the sheet
    /// turned whichever way comes closer.
    pub fn new(paper: Paper, slot: Size) -> Result<Self, Size> {
        let pages = [paper.size(), paper.size().turned()];
        let [portrait, landscape] = pages.map(|page| Self {
            page,
            across: Axis::new(page.width, slot.width),
            down: Axis::new(page.height, slot.height),
        });
        let best = if landscape.capacity() > portrait.capacity() { landscape } else { portrait };
        if best.capacity() > 0 {
            return Ok(best);
        }
        let over = |length: Pt, page: Pt| (length + 2.0 * MARGIN - page).max(0.0);
        let [a, b] = pages
            .map(|page| Size::new(over(slot.width, page.width), over(slot.height, page.height)));
        Err(if a.width + a.height <= b.width + b.height { a } else { b })
    }

    pub fn capacity(&self) -> usize {
        self.across.count * self.down.count
    }

    /// Slots are counted from 0 in reading order, as seen on the front.
    pub fn slot(&self, index: usize) -> Rect {
        let (row, column) = (index / self.across.count, index % self.across.count);
        let (x, y) = (self.across.position(column), self.down.position(row));
        Rect::new(x, y, self.across.length, self.down.length)
    }

    /// Around all the slots. Being centered, it is the same on both sides of the sheet.
    pub fn bounds(&self) -> Rect {
        let (x, y) = (self.across.start, self.down.start);
        Rect::new(x, y, self.page.width - 2.0 * x, self.page.height - 2.0 * y)
    }

    /// Whether the sheet turns head over heels, so that backs must be drawn upside down.
    pub fn tumbles(&self, flip: Flip) -> bool {
        let portrait = self.page.height > self.page.width;
        portrait == (flip == Flip::Short)
    }

    /// The part of the back page that lies behind `front` once the sheet is printed.
    pub fn behind(&self, front: Rect, flip: Flip) -> Rect {
        if self.tumbles(flip) {
            Rect { y: self.page.height - front.bottom(), ..front }
        } else {
            Rect { x: self.page.width - front.right(), ..front }
        }
    }
}
