//! `icsforms init`.

use super::Session;
use crate::diagnostic::{Diagnostic, Outcome};

/// Write a starter incident file and roster
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: &Args, _session: &mut Session) -> Outcome<()> {
    Err(Diagnostic::error("this command is not written yet"))
}
