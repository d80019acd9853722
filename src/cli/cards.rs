//! `icsforms cards`.

use super::Session;
use crate::diagnostic::{Diagnostic, Outcome};

/// Print sheets of T-cards
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: &Args, _session: &mut Session) -> Outcome<()> {
    Err(Diagnostic::error("this command is not written yet"))
}
