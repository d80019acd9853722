//! The keys under `cards:`.

use super::{Field, Shape, field, flag, text};

pub const CARDS: &[Field] = &[
    field("size", Shape::Free, "size3-long, size3, size4, fema, or four lengths: 92,80,15,120mm"),
    text("paper", "The card stock's size: letter, legal, tabloid or a4"),
    text("sides", "duplex, manual, fold or front"),
    text("flip", "The edge that a sheet turns over on: long or short"),
    flag("reverse_backs", "Whether a manual run prints the last back first"),
    field("back_offset", Shape::Free, "How far to move the backs, in mm right and down: 1,-0.5"),
    flag("tint", "Whether to print each card's color on white stock"),
    text("edition", "The cards' design: fema or classic"),
    text("scheme", "Which cards are in use: fema or three-color"),
    field("template", Shape::Free, "Your own card template, or one for each card that you name"),
    field("colors", Shape::Free, "The stock for each card that differs from FEMA's: engine: red"),
    field("headers", Shape::Free, "Header cards: yes, no, assignment, location or your own labels"),
    flag("member_cards", "Whether members and components get cards of their own too"),
    flag("daily", "Whether to warn of cards that lack what a shift's start requires"),
];
