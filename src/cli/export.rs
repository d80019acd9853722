//! `icsforms export`.

use std::path::Path;

use super::Session;
use super::flags::{OutputArgs, one_of, output_default};
use super::inputs::InputArgs;
use super::selection::SelectArgs;
use super::session::OutputTarget;
use crate::base::{Named, Result, Span};
use crate::documents::PageOptions;
use crate::documents::export::{self, Format};

const EXAMPLES: &str = "\
Examples:
  icsforms export roster.xlsx -o clean.csv         a roster with the standard headers
  icsforms export incident.yaml -o incident.json   everything, for a script
  icsforms export a.csv b.xlsx -o merged.xlsx      several rosters as one
  icsforms export incident.yaml --workbook         the whole incident as incident.xlsx
  icsforms export sign-in.csv --hours              hours by person and day as hours.xlsx";

/// Write the data as understood: JSON, CSV or XLSX
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("paths", |inputs| inputs.required(true)))]
#[command(mut_arg("output", output_default("export.json")))]
pub struct ExportCommand {
    #[command(flatten)]
    output: OutputArgs,
    /// What to write [default: as OUT's name says, or else json]
    #[arg(long, ignore_case = true, value_parser = one_of::<Format>())]
    format: Option<Format>,
    /// Write the whole incident, with all of its periods, as a workbook to keep it in
    #[arg(long, conflicts_with = "format")]
    workbook: bool,
    /// Write the hours of each person on each day [default format: xlsx]
    #[arg(long, conflicts_with = "workbook")]
    hours: bool,
    #[command(flatten)]
    inputs: InputArgs,
    #[command(flatten)]
    select: SelectArgs,
}

pub fn run(args: &ExportCommand, session: &mut Session) -> Result<()> {
    let default_name = match args.workbook {
        true => "incident.xlsx".into(),
        false if args.hours => format!("hours.{}", args.format.unwrap_or(Format::Xlsx).name()),
        false => format!("export.{}", args.format.unwrap_or(Format::Json).name()),
    };
    let path = args.output.file(&default_name, session);
    let format = match (args.workbook, args.format) {
        (true, _) if path.extension().is_none() || Format::of(&path) == Some(Format::Xlsx) => {
            Ok(Format::Workbook)
        }
        (true, _) => Err(error!("a workbook is written as XLSX")
            .at(&Span::of_path(&path))
            .help("end its name in .xlsx")),
        (false, format) => format.map_or_else(|| format_of(&path), Ok),
    };
    let format = format.map_err(|error| session.misuse(error))?;
    // The default name is also that of the workbook that the user keeps the incident in.
    if args.workbook && args.output.output.as_ref() != Some(&path) && path.exists() {
        return Err(error!("this file already exists, and may hold someone's work")
            .at(&Span::of_path(&path))
            .help("give -o another name, or this one to replace it"));
    }
    let target = OutputTarget::File(path.clone());
    let write = if args.hours { export::export_hours } else { export::export };
    session.print(
        &if args.hours { args.inputs.clone() } else { args.inputs.with_all_periods() },
        &args.select,
        &PageOptions::default(),
        &target,
        |request, diagnostics| write(request, format, &path, diagnostics),
    )
}

fn format_of(path: &Path) -> Result<Format> {
    let unnamed = path.extension().is_none().then_some(Format::Json);
    Format::of(path).or(unnamed).ok_or_else(|| {
        error!("this name does not say which format to write")
            .at(&Span::of_path(path))
            .help("end it in .json, .csv or .xlsx, or give --format")
    })
}
