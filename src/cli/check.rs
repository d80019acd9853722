//! `icsforms check`.

use super::Session;
use crate::diagnostic::{Diagnostic, Outcome};

/// Report problems and how each column was read
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: &Args, _session: &mut Session) -> Outcome<()> {
    Err(Diagnostic::error("this command is not written yet"))
}
