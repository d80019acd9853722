//! Print-ready Incident Command System forms and T-cards from YAML or a spreadsheet.
//!
//! The command line is the supported interface, and [`run`] is its one entry point.
//! `docs/architecture.md` is the map of what lies behind it.

mod cards;
mod cli;
mod diagnostic;
mod discard;
mod embedded;
mod export;
mod fill;
mod frame;
mod geometry;
mod iap;
mod incident;
mod input;
mod layout;
mod next;
mod packet;
mod pdf;
mod picture;
mod print;
mod select;
mod sheet;
mod template;
mod text;
mod view;

pub use cli::run;
