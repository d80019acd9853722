//! `icsforms build`.

use super::Session;
use crate::diagnostic::{Diagnostic, Outcome};

/// Print everything that the data supports, and say what to print on what
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: &Args, _session: &mut Session) -> Outcome<()> {
    Err(Diagnostic::error("this command is not written yet"))
}
