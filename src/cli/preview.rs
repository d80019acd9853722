//! `icsforms preview`, which is also what a double click starts.

use std::ffi::OsString;
use std::io;
use std::path::PathBuf;

use super::Session;
use super::inputs::InputArgs;
use super::report::{ExitStatus, ReportArgs, announce, words};
use crate::base::{Result, is_standard_stream};
use crate::host::{self, Disk};
use crate::web::{Preview, PreviewOptions};

const EXAMPLES: &str = "\
Examples:
  icsforms preview                         open or start a workbook on the page
  icsforms preview incident.xlsx           the pages follow each time it is saved
  icsforms preview roster.csv -o out       share a folder, and its printed.json, with build";

/// Show every page in your browser, and follow the inputs as they are saved
#[derive(clap::Args, Default)]
#[command(after_help = EXAMPLES)]
pub struct PreviewCommand {
    #[command(flatten)]
    inputs: InputArgs,
    /// Where the page saves PDFs [default: NAME-pdfs, beside the first INPUT]
    #[arg(short, long, value_name = "DIR", requires = "paths")]
    output: Option<PathBuf>,
    /// The port to listen on, for this computer alone [default: any that is free]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// Only print the page's address
    #[arg(long)]
    no_browser: bool,
    /// A font for characters that the built-in one lacks; repeatable
    #[arg(long = "font", value_name = "FILE")]
    fonts: Vec<PathBuf>,
}

pub fn run(args: &PreviewCommand, report: ReportArgs) -> ExitStatus {
    open(args.inputs.paths(), args, report)
}

/// The files that were dropped on the program, or none after a double click. `None` if the
/// arguments are a command, as a shortcut's may be. Windows gives a dropped file's whole path.
pub fn dropped_files(arguments: &[OsString]) -> Option<Vec<PathBuf>> {
    let paths: Vec<PathBuf> = arguments.iter().skip(1).map(PathBuf::from).collect();
    (paths.iter().all(|path| path.is_absolute()) && host::has_own_window()).then_some(paths)
}

/// The window closes with the program, so an error is kept up until it has been read.
pub fn open_in_own_window(paths: Vec<PathBuf>) -> ExitStatus {
    let status = open(paths, &PreviewCommand::default(), ReportArgs::default());
    if status != ExitStatus::Done {
        announce("Press Enter to close this window.");
        io::stdin().read_line(&mut String::new()).ok();
    }
    status
}

/// Shows these files, or the start page for none, and returns when the user quits.
fn open(paths: Vec<PathBuf>, args: &PreviewCommand, report: ReportArgs) -> ExitStatus {
    let disk = Disk::default();
    let mut session = Session::new(&disk, report);
    let (preview, status) = match start(paths, args, &mut session) {
        Ok(preview) => (preview, session.finish(Ok(()))),
        Err(error) => return session.finish(Err(error)),
    };
    let is_shown = !args.no_browser && open::that_detached(preview.address()).is_ok();
    let lead = if is_shown { "If no page has opened, open" } else { "Open" };
    announce(&format!(
        "{lead} that address in a browser on this computer.\n\
         Leave this window open while you work. Ctrl+C, or Quit on the page, stops it."
    ));
    preview.run();
    status
}

fn start(paths: Vec<PathBuf>, args: &PreviewCommand, session: &mut Session) -> Result<Preview> {
    if paths.iter().any(|path| is_standard_stream(path)) {
        let error = error!("the preview cannot read standard input again");
        return Err(session.misuse(error.help("give the name of a file as INPUT")));
    }
    let options = PreviewOptions {
        port: args.port.unwrap_or_default(),
        reading: args.inputs.options(),
        fonts: args.fonts.clone(),
        output: args.output.clone(),
        command_for: words::action,
    };
    let preview = Preview::start(paths, options)?;
    session.say(preview.address());
    session.report("address", preview.address());
    Ok(preview)
}
