//! `icsforms init`.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use super::{Contents, Session};
use crate::diagnostic::{Diagnostic, Outcome};
use crate::export::{Grid, json_schema};
use crate::input::place_of;

const INCIDENT: &str = include_str!("../../samples/starter/incident.yaml");
/// No cell holds a comma or a quotation mark.
const ROSTER: &str = include_str!("../../samples/starter/resources.csv");
const CSV_NAME: &str = "resources.csv";

const EXAMPLES: &str = "\
Examples:
  icsforms init fire           an incident file and a roster in the folder fire
  icsforms init fire --xlsx    the same, with the roster as an Excel workbook";

/// Write a starter incident file and roster
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The folder to write into [default: this one]
    #[arg(value_name = "DIR")]
    folder: Option<PathBuf>,
    /// Write the roster as a workbook, with drop-downs for kind and status
    #[arg(long)]
    xlsx: bool,
}

pub fn run(args: &Args, session: &mut Session) -> Outcome<()> {
    let folder = args.folder.clone().unwrap_or_default();
    let incident = folder.join("incident.yaml");
    if is_taken(&incident) {
        return Err(Diagnostic::error("this file already exists, and init overwrites nothing")
            .at(&place_of(&incident))
            .help("name a new folder, as in: icsforms init new-incident"));
    }
    let (roster_name, roster) = match args.xlsx {
        true => ("resources.xlsx", starter_grid().to_xlsx()?),
        false => (CSV_NAME, ROSTER.into()),
    };
    let files = [
        (incident.clone(), INCIDENT.replace(CSV_NAME, roster_name).into(), "The incident"),
        (folder.join(roster_name), roster, "The roster"),
        (folder.join("incident.schema.json"), json_schema().into(), "Its keys, for editors"),
    ];
    for (path, bytes, title) in files {
        if is_taken(&path) {
            let kept = Diagnostic::note("this file already exists, and is left as it is");
            session.diagnostics.push(kept.at(&place_of(&path)));
        } else {
            session.write(&path, &bytes, Contents::data(title))?;
        }
    }
    let name = incident.display().to_string();
    let name = if name.contains(' ') { format!("\"{name}\"") } else { name };
    session.advise(format!(
        "Put your own data in place of the examples, and then run:\n  icsforms build {name} -o out"
    ));
    Ok(())
}

/// Also by a link that leads nowhere.
fn is_taken(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

fn starter_grid() -> Grid<'static> {
    let mut lines = ROSTER.lines().map(|line| line.split(','));
    Grid {
        headers: lines.next().into_iter().flatten().map(String::from).collect(),
        rows: lines.map(|cells| cells.map(Cow::from).collect()).collect(),
    }
}
