//! T-cards: which to print, on which stock and by which design.
//!
//! [`Settings`] are checked into a [`Press`], which turns resources into a [`Stack`] of sheets for
//! each color. `sheet/` places the cards, and templates in `forms/cards/` say what is on them.

mod daily;
mod deck;
mod designs;
mod fit;
mod headers;
mod impose;
mod press;
mod settings;
mod stack;
mod stock;
mod table;

pub use headers::Headers;
pub use press::{Press, check};
pub use settings::{Settings, TemplateName};
pub use stack::{Run, Stack};
pub use table::{Edition, Scheme, card_in, parse_card};
