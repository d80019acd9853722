//! Arguments and the terminal.

mod build;
mod calibrate;
mod cards;
mod check;
mod completions;
mod export;
mod fields;
mod fill;
mod flags;
mod forms;
mod init;
mod inputs;
mod next;
mod packet;
mod preview;
mod render;
mod report;
mod selection;
mod session;
mod slips;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{ArgAction, CommandFactory, FromArgMatches, Parser, Subcommand};

use self::report::{ExitStatus, ReportArgs};
use self::session::Session;
use crate::base::Diagnostic;
use crate::host::{self, Disk};

const PROGRAM: &str = "icsforms";

const EXAMPLES: &str = "\
Examples:
  icsforms preview                            open a workbook and print it, in your browser
  icsforms init fire                          start an incident in the folder fire
  icsforms build fire/incident.yaml -o out    every form and card that its data supports
  icsforms cards roster.xlsx -o cards         T-cards from a spreadsheet
  icsforms render 211 --copies 10             blank check-in lists

Commands print to PDF files, for you to send to a printer.
Each command has its own help, such as: icsforms cards --help";

#[derive(Parser)]
#[command(name = PROGRAM, bin_name = PROGRAM, version, about, after_help = EXAMPLES)]
#[command(max_term_width = 100, disable_help_flag = true)]
struct CommandLine {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    report: ReportArgs,
    /// Show this help
    // clap's long layout would take three screens for `build`.
    #[arg(short, long, global = true, action = ArgAction::HelpShort)]
    help: Option<bool>,
}

#[derive(Subcommand)]
enum Command {
    Preview(preview::PreviewCommand),
    Build(build::BuildCommand),
    Render(render::RenderCommand),
    Cards(cards::CardsCommand),
    Packet(packet::PacketCommand),
    Fill(fill::FillCommand),
    Fields(fields::FieldsCommand),
    Check(check::CheckCommand),
    Export(export::ExportCommand),
    Forms(forms::FormsCommand),
    Calibrate(calibrate::CalibrateCommand),
    Init(init::InitCommand),
    Next(next::NextCommand),
    Completions(completions::CompletionsCommand),
}

/// Runs one command line, whose first item is the program's name.
///
/// The exit status is 0 when the work is done, 1 for a problem with data, a template or files, and
/// 2 for wrong usage.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    host::hide_caught_panics();
    // Windows' own programs give their help for `/?`.
    let usual = |word: OsString| if word == "/?" { "--help".into() } else { word };
    let arguments: Vec<OsString> = arguments.into_iter().map(usual).collect();
    if let Some(files) = preview::dropped_files(&arguments) {
        return ExitCode::from(preview::open_in_own_window(files) as u8);
    }
    let parsed = CommandLine::command()
        .mut_subcommands(|command| command.mut_args(flags::with_home))
        .try_get_matches_from(&arguments)
        .and_then(|matches| Ok((CommandLine::from_arg_matches(&matches)?, matches)));
    let status = match parsed {
        Ok((command_line, matches)) => {
            execute(&command_line, slips::stray_word(&arguments, &matches))
        }
        Err(refusal) => refuse(refusal, arguments.iter().any(|argument| argument == "--json")),
    };
    ExitCode::from(status as u8)
}

fn execute(command_line: &CommandLine, note: Option<Diagnostic>) -> ExitStatus {
    let disk = Disk::default();
    let mut session = Session::new(&disk, command_line.report);
    session.diagnostics.extend(note);
    let result = match &command_line.command {
        Command::Preview(args) => return preview::run(args, command_line.report),
        Command::Build(args) if args.watch => {
            return build::watch(args, command_line.report);
        }
        Command::Build(args) => build::run(args, &mut session),
        Command::Render(args) => render::run(args, &mut session),
        Command::Cards(args) => cards::run(args, &mut session),
        Command::Packet(args) => packet::run(args, &mut session),
        Command::Fill(args) => fill::run(args, &mut session),
        Command::Fields(args) => fields::run(args, &mut session),
        Command::Check(args) => check::run(args, &mut session),
        Command::Export(args) => export::run(args, &mut session),
        Command::Forms(args) => forms::run(args, &mut session),
        Command::Calibrate(args) => calibrate::run(args, &mut session),
        Command::Init(args) => init::run(args, &mut session),
        Command::Next(args) => next::run(args, &mut session),
        Command::Completions(args) => completions::run(args, &mut session),
    };
    session.finish(result)
}

/// Shows why the arguments were not run, which may only be that they asked for help.
fn refuse(mut refusal: clap::Error, json: bool) -> ExitStatus {
    slips::suggest_command(&mut refusal);
    if refusal.use_stderr() && json {
        let disk = Disk::default();
        let mut session = Session::new(&disk, ReportArgs { json, ..ReportArgs::default() });
        let text = refusal.to_string();
        let statement = text.split("\n\n").next().unwrap_or_default().trim_start_matches("error: ");
        let statement = statement.split_whitespace().collect::<Vec<_>>().join(" ");
        let error = session.misuse(Diagnostic::error(statement).help("see icsforms --help"));
        return session.finish(Err(error));
    }
    // Nobody is left to tell when the terminal itself is gone.
    refusal.print().ok();
    if refusal.use_stderr() { ExitStatus::Misused } else { ExitStatus::Done }
}
