//! `icsforms export`.

use super::Session;
use crate::diagnostic::{Diagnostic, Outcome};

/// Write the data as understood: CSV, XLSX or JSON
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: &Args, _session: &mut Session) -> Outcome<()> {
    Err(Diagnostic::error("this command is not written yet"))
}
