//! `icsforms fields`.

use super::Session;
use crate::diagnostic::{Diagnostic, Outcome};

/// List a fillable PDF's fields and values
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: &Args, _session: &mut Session) -> Outcome<()> {
    Err(Diagnostic::error("this command is not written yet"))
}
