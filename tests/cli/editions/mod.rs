//! Agency editions, deployment paperwork and templates of the user's own.

mod agencies;
mod deployment;
mod every_form;
mod formatters;
mod manual;
mod mistakes;
mod own;
mod plan;
mod runaway;

use crate::support::{Desk, Pdf};

fn mutual_aid() -> Desk {
    Desk::with_files_of("samples/mutual-aid")
}

/// `arguments` start with the form.
#[track_caller]
fn render(desk: &Desk, arguments: &str) -> Pdf {
    desk.run(&format!("render {arguments} -o out.pdf")).succeeds();
    desk.pdf("out.pdf")
}

/// A template of one page, whose body starts on line 3.
fn with_body(body: &str) -> String {
    format!("format: 1\npages:\n  - body: {body}\n")
}
