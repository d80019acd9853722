//! `icsforms packet`.

use super::Session;
use crate::diagnostic::{Diagnostic, Outcome};

/// Print the cover, forms and attachments as one numbered document
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: &Args, _session: &mut Session) -> Outcome<()> {
    Err(Diagnostic::error("this command is not written yet"))
}
