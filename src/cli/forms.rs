//! `icsforms forms`.

use super::Session;
use crate::diagnostic::{Diagnostic, Outcome};

/// List the built-in forms, or print one's template
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: &Args, _session: &mut Session) -> Outcome<()> {
    Err(Diagnostic::error("this command is not written yet"))
}
