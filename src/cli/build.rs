//! `icsforms build`.

use super::cards::CardArgs;
use super::flags::{OutputArgs, PageArgs};
use super::inputs::InputArgs;
use super::report::{ExitStatus, ReportArgs, announce};
use super::selection::SelectArgs;
use super::session::{OutputTarget, Session};
use crate::base::{Result, is_standard_stream};
use crate::documents::build;
use crate::host::{Disk, Watch};

const EXAMPLES: &str = "\
Examples:
  icsforms build incident.yaml -o out
  icsforms build roster.xlsx --set incident.name=Ridge
  icsforms build incident.yaml --since out/printed.json
  icsforms build incident.yaml --watch --open";

/// Print everything that the data supports, and say what to print on what
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("paths", |inputs| inputs.required_unless_present("headers")))]
#[command(mut_arg("output", |output| output.value_name("DIR").help("The folder [default: out]")))]
pub struct BuildCommand {
    #[command(flatten)]
    inputs: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
    /// Print again whenever an input is saved, until Ctrl+C
    #[arg(long)]
    pub watch: bool,
    #[command(flatten)]
    select: SelectArgs,
    #[command(flatten)]
    page: PageArgs,
    #[command(flatten)]
    cards: CardArgs,
}

pub fn run(args: &BuildCommand, session: &mut Session) -> Result<()> {
    let inputs = args.cards.with_swallowed(&args.inputs);
    if args.watch && inputs.paths.iter().any(|path| is_standard_stream(path)) {
        let error = error!("--watch cannot read standard input again");
        return Err(session.misuse(error.help("give the name of a file as INPUT")));
    }
    let target = OutputTarget::folder(args.output.path("out", session))?;
    session.print(&inputs, &args.select, &args.page.options(), &target, |request, diagnostics| {
        build::build(request, args.cards.settings(request)?, diagnostics)
    })
}

/// Ends only if there is nothing to watch. A run that fails waits for the correction.
pub fn watch(args: &BuildCommand, options: ReportArgs) -> ExitStatus {
    let (mut watch, mut opened) = (Watch::default(), false);
    loop {
        let disk = Disk::default();
        let mut session = Session::new(&disk, options);
        let result = run(args, &mut session);
        if opened {
            session.open_when_done(None);
        }
        let status = session.finish(result);
        let has_inputs = watch.add(&disk);
        if status == ExitStatus::Misused || !has_inputs {
            return status;
        }
        opened |= status == ExitStatus::Done;
        let event = match watch.is_blocked() {
            true => "the output to be closed or unlocked",
            false => "an input to be saved",
        };
        announce(&format!("Waiting for {event}. Press Ctrl+C to stop."));
        watch.wait();
    }
}
