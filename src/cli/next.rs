//! `icsforms next`.

use super::Session;
use crate::diagnostic::{Diagnostic, Outcome};

/// Carry the incident file to the next operational period
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: &Args, _session: &mut Session) -> Outcome<()> {
    Err(Diagnostic::error("this command is not written yet"))
}
