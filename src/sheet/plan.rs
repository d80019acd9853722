//! The printer's options, and where they put each face of each card.

use clap::ValueEnum;

use super::feed::Feed;
use super::grid::{Grid, MARGIN};
use super::size::{DEFAULT_SIZE, LEAST_SHOWN, mm};
use crate::diagnostic::{Diagnostic, Outcome};
use crate::geometry::{CardSize, HAIR, Paper, Point, Rect, Size};

/// How the two faces of a card get onto the paper.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Sides {
    /// The printer prints both sides
    #[default]
    Duplex,
    /// Print the fronts, turn the stack over by hand, and print the backs
    Manual,
    /// Front and back side by side, to fold and glue
    Fold,
    /// No backs
    Front,
}

impl Sides {
    /// The sides of a sheet that are printed on.
    pub fn of_sheet(self) -> &'static [Side] {
        match self {
            Self::Duplex | Self::Manual => &[Side::Front, Side::Back],
            Self::Fold | Self::Front => &[Side::Front],
        }
    }
}

/// The edge of the paper that a sheet turns over on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Flip {
    #[default]
    Long,
    Short,
}

impl Flip {
    pub fn name(self) -> &'static str {
        match self {
            Self::Long => "long",
            Self::Short => "short",
        }
    }
}

/// Of a card or of a sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Front,
    Back,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Setup {
    pub size: CardSize,
    pub paper: Paper,
    pub sides: Sides,
    pub flip: Flip,
    /// Whether a manual run of backs starts with the last sheet.
    pub reverse_backs: bool,
    /// Right and down on the back page, which is held so that its margin reads as on the front.
    pub back_offset: Point,
    /// The slots of each stack's first sheet that were used before.
    pub used_slots: usize,
}

impl Default for Setup {
    fn default() -> Self {
        Self {
            size: DEFAULT_SIZE,
            paper: Paper::default(),
            sides: Sides::default(),
            flip: Flip::default(),
            reverse_backs: false,
            back_offset: Point::ZERO,
            used_slots: 0,
        }
    }
}

/// One face of a card on a page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    pub face: Side,
    pub bounds: Rect,
    pub upside_down: bool,
}

/// A setup that is known to fit its paper.
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    pub setup: Setup,
    pub(super) grid: Grid,
}

impl Plan {
    pub fn new(setup: Setup) -> Outcome<Self> {
        let faces_across = if setup.sides == Sides::Fold { 2.0 } else { 1.0 };
        let slot = Size::new(faces_across * setup.size.head_width, setup.size.height);
        let grid = Grid::new(setup.paper, slot).map_err(|over| too_large(&setup, slot, over))?;
        let plan = Self { setup, grid };
        plan.check_used_slots()?;
        plan.check_back_offset()?;
        Ok(plan)
    }

    fn check_used_slots(&self) -> Outcome<()> {
        let (start, capacity) = (self.setup.used_slots + 1, self.capacity());
        if start <= capacity {
            return Ok(());
        }
        let message = format!("cannot start at place {start}: a sheet's last is place {capacity}");
        Err(Diagnostic::error(message).help("count from 1, left to right and then down"))
    }

    fn check_back_offset(&self) -> Outcome<()> {
        let (room, offset) = (self.grid.bounds(), self.setup.back_offset);
        let over = (offset.x.abs() - room.x).max(offset.y.abs() - room.y);
        if over <= HAIR || !self.setup.sides.of_sheet().contains(&Side::Back) {
            return Ok(());
        }
        Err(Diagnostic::error(format!("the back offset moves cards {} mm off the paper", mm(over)))
            .help("use a smaller offset, a smaller card or larger paper"))
    }

    /// Cards to a sheet.
    pub fn capacity(&self) -> usize {
        self.grid.capacity()
    }

    pub fn feed<T>(&self) -> Feed<T> {
        Feed::new(self.capacity(), self.setup.used_slots)
    }

    /// Where the faces of the card in `slot` go on one side of its sheet.
    pub fn placements(&self, slot: usize, side: Side) -> Vec<Placement> {
        let upright = |face, bounds| Placement { face, bounds, upside_down: false };
        let front = Rect::at(self.grid.slot(slot).origin(), self.setup.size.bounds());
        match (side, self.setup.sides) {
            (Side::Front, Sides::Fold) => {
                let back = Rect { x: front.right(), ..front };
                vec![upright(Side::Front, front), upright(Side::Back, back)]
            }
            (Side::Front, _) => vec![upright(Side::Front, front)],
            (Side::Back, _) => {
                let (bounds, upside_down) = (self.on(side, front), self.inverts_backs());
                vec![Placement { face: Side::Back, bounds, upside_down }]
            }
        }
    }

    /// Whether the backs stand on their heads on the page, to come out upright on the card.
    pub fn inverts_backs(&self) -> bool {
        self.setup.sides.of_sheet().contains(&Side::Back) && self.grid.tumbles(self.setup.flip)
    }

    /// Where to print on `side` so as to reach the paper at `front`.
    pub(super) fn on(&self, side: Side, front: Rect) -> Rect {
        match side {
            Side::Front => front,
            Side::Back => {
                let behind = self.grid.behind(front, self.setup.flip);
                Rect::at(behind.origin() + self.setup.back_offset, behind.size())
            }
        }
    }
}

fn too_large(setup: &Setup, slot: Size, over: Size) -> Diagnostic {
    let excess: Vec<String> = [(over.width, "wide"), (over.height, "tall")]
        .into_iter()
        .filter(|&(length, _)| length > HAIR)
        .map(|(length, way)| format!("{} mm too {way}", mm(length.max(LEAST_SHOWN))))
        .collect();
    let what = if setup.sides == Sides::Fold { "a card laid open" } else { "a card" };
    let message = format!(
        "{what} of {} × {} mm is {} for {} paper with {} mm margins",
        mm(slot.width),
        mm(slot.height),
        excess.join(" and "),
        setup.paper.name(),
        mm(MARGIN),
    );
    let help = match Paper::ALL.into_iter().find(|&paper| Grid::new(paper, slot).is_ok()) {
        Some(paper) => format!("use a smaller size, or --paper {}", paper.name()),
        None => "use a smaller size; lengths with no unit are in millimeters".to_owned(),
    };
    Diagnostic::error(message).help(help)
}
