//! `icsforms calibrate`.

use super::cards::{SheetArgs, writer};
use super::inputs::InputArgs;
use super::{Contents, OutputArgs, Session};
use crate::cards::Settings;
use crate::diagnostic::Outcome;
use crate::geometry::Paper;
use crate::pdf::Encoder;
use crate::sheet::{Plan, Setup, Sides, calibration_sheet};
use crate::text::Fonts;

const TITLE: &str = "T-card calibration sheet";

const EXAMPLES: &str = "\
Examples:
  icsforms calibrate -o calibration.pdf
  icsforms calibrate --size size4 --flip short --back-offset 1,-0.5
  icsforms calibrate incident.yaml    (with the settings under `cards:`)";

/// Print a sheet for checking a printer's scale and back offset, and a card's fit in the rack
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    inputs: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    sheet: SheetArgs,
    /// The paper in the printer [default: letter]
    #[arg(long, ignore_case = true, help_heading = "T-cards")]
    paper: Option<Paper>,
}

pub fn run(args: &Args, session: &mut Session) -> Outcome<()> {
    let Some(incident) = args.inputs.load(session) else { return Ok(()) };
    let setup = args.sheet.over(Settings::of(&incident, &mut session.diagnostics).setup);
    // The sheet has two sides however the cards are to be printed.
    let sides = if setup.sides == Sides::Manual { Sides::Manual } else { Sides::Duplex };
    let plan = Plan::new(Setup { paper: args.paper.unwrap_or(setup.paper), sides, ..setup })?;

    let fonts = Fonts::bundled();
    let (mut encoder, mut writer) = (Encoder::new(&fonts), writer(&fonts, TITLE, &plan.setup));
    for side in calibration_sheet(&plan, &fonts) {
        writer.add_page(encoder.encode(&side));
    }
    let contents = Contents::pdf(TITLE, writer.page_count()).sheets(1).print_on("plain paper");
    let path = args.output.file("calibration.pdf", session);
    session.write(&path, &writer.finish()?, contents)?;
    session.advise(plan.calibration_steps());
    Ok(())
}
