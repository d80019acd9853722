//! `icsforms render`.

use super::Session;
use crate::diagnostic::{Diagnostic, Outcome};

/// Print one form
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: &Args, _session: &mut Session) -> Outcome<()> {
    Err(Diagnostic::error("this command is not written yet"))
}
