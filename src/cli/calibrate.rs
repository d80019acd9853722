//! `icsforms calibrate`.

use super::Session;
use super::cards::SheetArgs;
use super::flags::{OutputArgs, one_of, output_default};
use super::inputs::InputArgs;
use super::report::words;
use super::session::OutputTarget;
use crate::base::{Paper, Result};
use crate::documents::cards::sheet::Setup;
use crate::documents::cards::{self, CardSettings};

const EXAMPLES: &str = "\
Examples:
  icsforms calibrate -o calibration.pdf
  icsforms calibrate --size size4 --flip short --back-offset 1,-0.5
  icsforms calibrate incident.yaml    (with the settings under `cards:`)";

/// Print a sheet for checking a printer's scale and back offset, and a card's fit in the rack
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("output", output_default("calibration.pdf")))]
pub struct CalibrateCommand {
    #[command(flatten)]
    inputs: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    sheet: SheetArgs,
    /// The paper in the printer [default: letter]
    #[arg(long, ignore_case = true, value_parser = one_of::<Paper>(), help_heading = "T-cards")]
    paper: Option<Paper>,
}

pub fn run(args: &CalibrateCommand, session: &mut Session) -> Result<()> {
    let setup = args.sheet.over(CardSettings::of(&args.inputs.load(session)?)?.setup);
    let setup = Setup { paper: args.paper.unwrap_or(setup.paper), ..setup };
    let target = OutputTarget::File(args.output.file("calibration.pdf", session));
    session.deliver(cards::calibration(setup, &words::action)?, &target)
}
