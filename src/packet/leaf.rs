//! A page of the packet, ready to be written.

use crate::frame::Frame;
use crate::geometry::{INCH, Pt, Size};
use crate::pdf::Page;

/// Programs round a paper's size in their own ways, and a scanner trims each page a little.
const PAPER_TOLERANCE: Pt = INCH / 8.0;

pub enum Leaf {
    Own(OwnPage),
    Outside(OutsidePage),
}

pub struct OwnPage {
    pub page: Page,
    /// Whether it goes without its number for want of a blank place.
    pub lacks_room: bool,
}

/// A page of the part's PDF, and what is done to it.
pub struct OutsidePage {
    /// From 0.
    pub index: usize,
    /// For its own "IAP Page" box. `None` where it is to go unnumbered.
    pub number: Option<usize>,
    /// Of the page's size.
    pub stamp: Frame,
    pub scale: f32,
    pub quarter_turns: u8,
    pub lacks_room: bool,
}

impl Leaf {
    /// As it comes out of the printer.
    pub fn size(&self) -> Size {
        let (size, quarter_turns) = match self {
            Self::Own(OwnPage { page, .. }) => (page.size(), page.quarter_turns()),
            Self::Outside(page) => (page.stamp.size, page.quarter_turns),
        };
        if quarter_turns % 2 == 1 { size.turned() } else { size }
    }

    pub fn lacks_room(&self) -> bool {
        match self {
            Self::Own(page) => page.lacks_room,
            Self::Outside(page) => page.lacks_room,
        }
    }
}

/// Whichever way up they are.
pub fn is_same_paper(a: Size, b: Size) -> bool {
    let is_near =
        |b: Size| (a.width - b.width).abs().max((a.height - b.height).abs()) < PAPER_TOLERANCE;
    is_near(b) || is_near(b.turned())
}
