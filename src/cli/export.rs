//! `icsforms export`.

use std::path::Path;

use super::inputs::InputArgs;
use super::output::is_standard_output;
use super::report::counted;
use super::{Contents, OutputArgs, SelectArgs, Session};
use crate::diagnostic::{Diagnostic, Outcome, Place};
use crate::export::{self, Format, Grid};
use crate::select::Subject;

const EXAMPLES: &str = "\
Examples:
  icsforms export roster.xlsx -o clean.csv         a roster with the standard headers
  icsforms export incident.yaml -o incident.json   everything, for a script
  icsforms export a.csv b.xlsx -o merged.xlsx      several rosters as one";

/// Write the data as understood: JSON, CSV or XLSX
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("paths", |inputs| inputs.required(true)))]
pub struct Args {
    #[command(flatten)]
    output: OutputArgs,
    /// What to write [default: as OUT's name says, or else json]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    #[command(flatten)]
    inputs: InputArgs,
    #[command(flatten)]
    select: SelectArgs,
}

pub fn run(args: &Args, session: &mut Session) -> Outcome<()> {
    let default_name = format!("export.{}", args.format.unwrap_or(Format::Json).extension());
    let path = args.output.file(&default_name, session);
    let format = args.format.map_or_else(|| format_of(&path), Ok);
    let format = format.map_err(|error| session.misuse(error))?;
    let Some(incident) = args.inputs.load(session) else { return Ok(()) };
    let subject = Subject::form("export").ignoring([]);
    let Some(chosen) = args.select.choose(&incident, subject, session) else { return Ok(()) };
    let records = export::records(&incident, &chosen.resources);
    let bytes = match format {
        Format::Json => export::json(&incident, &records, path.parent().unwrap_or(&path)),
        Format::Csv => Grid::of(&records).to_csv(!is_standard_output(&path)),
        Format::Xlsx => Grid::of(&records).to_xlsx()?,
    };
    session.write(&path, &bytes, Contents::data(counted(records.len(), "resource")))
}

fn format_of(path: &Path) -> Outcome<Format> {
    let unnamed = path.extension().is_none().then_some(Format::Json);
    Format::of(path).or(unnamed).ok_or_else(|| {
        Diagnostic::error("this name does not say which format to write")
            .at(&Place::file(path.display().to_string()))
            .help("end it in .json, .csv or .xlsx, or give --format")
    })
}
