//! T-cards: what is on them, which are printed, and how they lie on their sheets.

mod classic;
mod content;
mod reading;
mod settings;
mod sheets;
mod stock;

use crate::support::{Desk, Pdf};

const SIZES: [&str; 4] = ["size3-long", "size3", "size4", "fema"];

/// With `engines.csv`, whose resources are named from `Engine 1` up.
fn desk_with_engines(count: usize) -> Desk {
    let rows: String = (1..=count).map(|n| format!("E-{n},Engine {n},Engine,Post {n}\n")).collect();
    let desk = Desk::new();
    desk.write("engines.csv", format!("order,name,kind,location\n{rows}"));
    desk
}

/// The one PDF that `icsforms cards` writes for these arguments.
#[track_caller]
fn cards(desk: &Desk, arguments: &str) -> Pdf {
    desk.run(&format!("cards {arguments} -o cards.pdf")).succeeds();
    desk.pdf("cards.pdf")
}
