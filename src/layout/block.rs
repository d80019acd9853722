//! A box with its data bound and its text set, but not yet given a place.

use std::sync::{Arc, LazyLock};

use super::caption::Caption;
use super::entry::Entry;
use super::list::List;
use crate::geometry::{Pt, Sides};
use crate::picture::Picture;
use crate::template::Element;

/// A block no taller than this is never split.
const KEPT_WHOLE: Pt = 48.0;

/// Stands behind blocks that layout makes itself.
static PLAIN: LazyLock<Element> = LazyLock::new(Element::default);

#[derive(Clone)]
pub(super) struct Block<'t> {
    pub element: &'t Element,
    /// Margins included, as in every height.
    pub width: Pt,
    /// How many items its own lies beneath.
    pub level: usize,
    pub caption: Option<Arc<Caption>>,
    pub kind: Kind<'t>,
    /// The height that it would like, and the one that it keeps even when empty.
    pub height: Pt,
    pub keeps: Pt,
    pub grow: f32,
    /// Follows from all of the above. [`Block::settle`] brings it up to date.
    pub extent: Extent,
}

#[derive(Clone)]
pub(super) enum Kind<'t> {
    Entry(Entry),
    Row(Vec<Block<'t>>),
    /// A row whose cells are successive items of a list.
    Across {
        cells: Vec<Block<'t>>,
        rules: Pt,
    },
    Stack {
        blocks: Vec<Block<'t>>,
        flow: bool,
    },
    List(Box<List<'t>>),
    /// With the height that it cannot do without.
    Figure(Figure, Pt),
    Empty,
}

#[derive(Clone)]
pub(super) enum Figure {
    Picture(Arc<Picture>),
    Qr(Arc<qrcode::QrCode>),
}

/// The heights that matter to a block, from the smallest to the largest.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Extent {
    /// Shows its first line, row or box.
    pub start: Pt,
    /// Shows the start of every box in it.
    pub least: Pt,
    /// Shows all of its content.
    pub content: Pt,
    /// The same, and whatever height it keeps.
    pub need: Pt,
    /// Also has the room for handwriting that the template gives it.
    pub want: Pt,
}

impl Extent {
    pub fn fixed(height: Pt) -> Self {
        Self { start: height, least: height, content: height, need: height, want: height }
    }

    pub fn plus(self, height: Pt) -> Self {
        self.combine(Self::fixed(height), |a, b| a + b)
    }

    fn combine(self, other: Self, join: impl Fn(Pt, Pt) -> Pt) -> Self {
        Self {
            start: join(self.start, other.start),
            least: join(self.least, other.least),
            content: join(self.content, other.content),
            need: join(self.need, other.need),
            want: join(self.want, other.want),
        }
    }

    fn beside(blocks: &[Block]) -> Self {
        blocks.iter().fold(Self::default(), |all, block| all.combine(block.extent, Pt::max))
    }

    /// `least` is the sum of the blocks' own.
    pub fn stacked(blocks: &[Block]) -> Self {
        let sum = blocks
            .iter()
            .fold(Self::default(), |all, block| all.combine(block.extent, |a, b| a + b));
        Self { start: blocks.first().map_or(0.0, |first| first.extent.start), ..sum }
    }
}

impl<'t> Block<'t> {
    /// One with no margins, rules or label.
    pub fn plain(width: Pt, kind: Kind<'t>) -> Self {
        Self::bare(&PLAIN, width).holding(kind)
    }

    /// The element's outline, with nothing in it.
    pub fn bare(element: &'t Element, width: Pt) -> Self {
        Self {
            element,
            width,
            level: 0,
            caption: None,
            kind: Kind::Empty,
            height: 0.0,
            keeps: 0.0,
            grow: element.grow,
            extent: Extent::default(),
        }
    }

    pub fn holding(mut self, kind: Kind<'t>) -> Self {
        self.kind = kind;
        self.settle();
        self
    }

    pub fn margin(&self) -> Sides {
        /// However deep an item lies, most of its box stays.
        const MOST_INDENT: f32 = 0.4;
        let margin = self.element.margin;
        let indent = (self.element.indent * self.level as f32).min(self.width * MOST_INDENT);
        Sides { left: margin.left + indent, ..margin }
    }

    /// Within its margins.
    pub fn inner_width(&self) -> Pt {
        (self.width - self.margin().horizontal()).max(0.0)
    }

    /// The height that a label takes above boxes, a list or a picture.
    pub fn heading_height(&self) -> Pt {
        match (&self.caption, &self.kind) {
            (None, _) | (_, Kind::Entry(_)) => 0.0,
            (Some(caption), _) => caption.paragraph.height() + self.element.style.pad.vertical(),
        }
    }

    /// The part of its height that its content cannot use.
    pub fn overhead(&self) -> Pt {
        self.element.margin.vertical() + self.heading_height()
    }

    pub fn settle(&mut self) {
        let inner = match &self.kind {
            Kind::Entry(entry) => entry.extent(self.element, self.caption.as_deref()),
            Kind::Row(cells) | Kind::Across { cells, .. } => Extent::beside(cells),
            Kind::Stack { blocks, flow } => {
                let stacked = Extent::stacked(blocks);
                Extent { least: if *flow { stacked.start } else { stacked.least }, ..stacked }
            }
            Kind::List(list) => list.extent(),
            Kind::Figure(_, height) => Extent::fixed(*height),
            Kind::Empty => Extent::default(),
        };
        let mut extent = inner.plus(self.overhead());
        if extent.content <= KEPT_WHOLE {
            (extent.start, extent.least) = (extent.content, extent.least.max(extent.content));
        }
        extent.least = extent.least.max(self.keeps);
        extent.need = extent.need.max(self.keeps);
        extent.want = if self.height > 0.0 { self.height } else { extent.want }.max(extent.need);
        self.extent = extent;
    }
}
