//! The printer's options, where they put each face of each card, and what to do at the printer.

use super::size::{DEFAULT_SIZE, Grid, MARGIN, MIN_SHOWN, mm};
use crate::base::{
    Action, CardSize, Diagnostic, EPSILON, Help, Named, Paper, Point, Rect, Result, Size,
};

/// How the two faces of a card get onto the paper.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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

impl Named for Sides {
    const NAMES: &[(&str, Self)] = &[
        ("duplex", Self::Duplex),
        ("manual", Self::Manual),
        ("fold", Self::Fold),
        ("front", Self::Front),
    ];
}

impl Sides {
    /// How many of a card's faces are printed, front first.
    pub fn faces(self) -> usize {
        if self == Self::Front { 1 } else { 2 }
    }

    /// The sides of a sheet that are printed on.
    pub fn of_sheet(self) -> &'static [Side] {
        match self {
            Self::Duplex | Self::Manual => &[Side::Front, Side::Back],
            Self::Fold | Self::Front => &[Side::Front],
        }
    }
}

/// The edge of the paper that a sheet turns over on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Flip {
    #[default]
    Long,
    Short,
}

impl Named for Flip {
    const NAMES: &[(&str, Self)] = &[("long", Self::Long), ("short", Self::Short)];
}

/// A side of a card or of a sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    pub fn new(setup: Setup) -> Result<Self> {
        let faces_across = if setup.sides == Sides::Fold { 2.0 } else { 1.0 };
        let slot = Size::new(faces_across * setup.size.head_width, setup.size.height);
        let grid = Grid::new(setup.paper, slot).map_err(|over| too_large(&setup, slot, over))?;
        let plan = Self { setup, grid };
        plan.check_used_slots()?;
        plan.check_back_offset()?;
        Ok(plan)
    }

    fn check_used_slots(&self) -> Result<()> {
        let (start, capacity) = (self.setup.used_slots + 1, self.capacity());
        if start <= capacity {
            return Ok(());
        }
        let message = format!("cannot start at place {start}: a sheet's last is place {capacity}");
        Err(Diagnostic::error(message).help("count from 1, left to right and then down"))
    }

    fn check_back_offset(&self) -> Result<()> {
        let (room, offset) = (self.grid.bounds(), self.setup.back_offset);
        let over = (offset.x.abs() - room.x).max(offset.y.abs() - room.y);
        if over <= EPSILON || !self.setup.sides.of_sheet().contains(&Side::Back) {
            return Ok(());
        }
        Err(error!("the back offset moves cards {} mm off the paper", mm(over))
            .help("use a smaller offset, a smaller card or larger paper"))
    }

    /// Cards to a sheet.
    pub fn capacity(&self) -> usize {
        self.grid.capacity()
    }

    /// The places that a stack of this many cards leaves empty on its last sheet.
    pub fn spare_after(&self, cards: usize) -> usize {
        let taken = self.setup.used_slots + cards;
        taken.next_multiple_of(self.capacity()) - taken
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

    /// How to set the printer, in a few words.
    fn printer_setting(&self) -> String {
        match self.setup.sides {
            Sides::Duplex => format!("two-sided, flip on {} edge", self.setup.flip.name()),
            Sides::Manual | Sides::Fold | Sides::Front => "one-sided".to_owned(),
        }
    }

    /// What to do at the printer.
    pub fn steps(&self) -> Vec<Help> {
        let mut action = None;
        let (flip, setting) = (self.setup.flip.name(), self.printer_setting());
        let mut steps = format!("Print cards at actual size (100%, not \"fit\"), {setting}.");
        match self.setup.sides {
            Sides::Duplex | Sides::Front => {}
            Sides::Fold => steps.push_str(
                "\nFold each card back along the line between its two heads, glue it, and cut it out.",
            ),
            Sides::Manual => {
                let first = if self.setup.reverse_backs { "last" } else { "first" };
                action = Some(Action::ReverseBacks(!self.setup.reverse_backs));
                steps.push_str(&format!(
                    " For each color:\n  \
                     1. Print the fronts.\n  \
                     2. Turn the stack over on its {flip} edge and load it so that the blank sides print.\n  \
                     3. Print the backs. They start with the {first} sheet's.\n  \
                     4. Check that both sides of a sheet bear the same number. If not, run again"
                ));
            }
        }
        let inverted = "The backs are upside down on screen, and upright on the cut cards.";
        let inverted = self.inverts_backs().then(|| inverted.to_owned().into());
        [Help { text: steps, action }].into_iter().chain(inverted).collect()
    }

    /// For the terminal, after a calibration sheet.
    pub fn calibration_steps(&self) -> String {
        let how = match self.setup.sides {
            Sides::Manual => format!(
                "page 1, then page 2 on its back, turning it over on its {} edge",
                self.setup.flip.name()
            ),
            _ => self.printer_setting(),
        };
        format!("Print it at actual size (100%, not \"fit\"): {how}. Then follow the steps on it.")
    }

    /// For the margin of a sheet.
    pub(super) fn margin_notes(&self, side: Side) -> [String; 2] {
        let flip = self.setup.flip.name();
        let next = match (self.setup.sides, side) {
            (Sides::Manual, Side::Front) => {
                format!("Then turn the stack over on its {flip} edge, and print the backs.")
            }
            (Sides::Fold, _) => "Fold back between the two heads, glue, and cut out.".to_owned(),
            (_, Side::Front) => "Cut along the outlines on this side.".to_owned(),
            (_, Side::Back) => "The sheet's number must be the same on its front.".to_owned(),
        };
        [format!("Print at actual size (100%), {}.", self.printer_setting()), next]
    }
}

fn too_large(setup: &Setup, slot: Size, over: Size) -> Diagnostic {
    let excess: Vec<String> = [(over.width, "wide"), (over.height, "tall")]
        .into_iter()
        .filter(|&(length, _)| length > EPSILON)
        .map(|(length, way)| format!("{} mm too {way}", mm(length.max(MIN_SHOWN))))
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
    let error = Diagnostic::error(message);
    match Paper::all().find(|&paper| Grid::new(paper, slot).is_ok()) {
        Some(paper) => {
            error.offer("use a smaller size, or larger paper", Action::Paper(paper.name()))
        }
        None => error.help("use a smaller size; lengths with no unit are in millimeters"),
    }
}

/// The cards of one sheet, in neighboring slots.
#[derive(Debug)]
pub struct Load<T> {
    pub first_slot: usize,
    pub cards: Vec<T>,
}

pub struct Feed<T> {
    capacity: usize,
    full: Vec<Load<T>>,
    filling: Load<T>,
}

impl<T> Feed<T> {
    /// The first sheet starts after its `used_slots`, which are fewer than `capacity`.
    pub(super) fn new(capacity: usize, used_slots: usize) -> Self {
        Self {
            capacity,
            full: Vec::new(),
            filling: Load { first_slot: used_slots, cards: Vec::new() },
        }
    }

    pub fn push(&mut self, card: T) {
        self.filling.cards.push(card);
        if self.filling.first_slot + self.filling.cards.len() == self.capacity {
            self.close_sheet();
        }
    }

    /// The sheets filled since the last call, and at the `end` a part-filled one too.
    pub fn take_sheets(&mut self, end: bool) -> Vec<Load<T>> {
        if end && !self.filling.cards.is_empty() {
            self.close_sheet();
        }
        std::mem::take(&mut self.full)
    }

    fn close_sheet(&mut self) {
        let next = Load { first_slot: 0, cards: Vec::new() };
        self.full.push(std::mem::replace(&mut self.filling, next));
    }
}
