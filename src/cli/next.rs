//! `icsforms next`.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use super::Session;
use super::flags::{OutputArgs, one_of, output_default};
use super::report::TextTable;
use crate::base::{Result, Span, has_extension, is_standard_stream};
use crate::documents::Contents;
use crate::documents::next::{Next, Successor};
use crate::incident::DateOrder;

const EXAMPLES: &str = "\
The period advances by its own length, and approvals and preparation times are cleared. Comments and
everything else are kept. A file that lists its periods gains one more. A workbook is never
rewritten: the row to add to it is shown.

Examples:
  icsforms next incident.yaml
  icsforms next incident.xlsx
  icsforms next incident.yaml -o night/period-4.yaml";

/// Carry the incident file to the next operational period
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("output", output_default("period-N.yaml beside INCIDENT")))]
pub struct NextCommand {
    /// The incident file (YAML, JSON or workbook) of the present period
    incident: PathBuf,
    #[command(flatten)]
    output: OutputArgs,
    /// Replace OUT even if it holds something else
    #[arg(long)]
    force: bool,
    /// How to read 3/8/2026 [default: as the file's dates show, or else mdy]
    #[arg(long, value_name = "ORDER", ignore_case = true, value_parser = one_of::<DateOrder>())]
    dates: Option<DateOrder>,
}

pub fn run(args: &NextCommand, session: &mut Session) -> Result<()> {
    if is_standard_stream(&args.incident) {
        let error = error!("next needs a file, since paths lead from where it lies");
        return Err(session.misuse(error.help("name the incident file in place of -")));
    }
    let current = match Successor::open(session.disk, &args.incident, args.dates)? {
        Successor::Text(current) => current,
        Successor::Row(next, last) => {
            show_row(args, &next, last.as_ref(), session);
            return Ok(());
        }
    };
    let next = current.next(&mut session.diagnostics)?;
    let path = args.destination(&next, session);
    if has_extension(&path, &["json"]) && !current.is_json() {
        let error = error!("the new file keeps the old one's text, which is not JSON");
        return Err(session.misuse(error.help("give -o a name that ends in .yaml")));
    }
    let name = next.number.as_ref().map_or("The next period".into(), |it| format!("Period {it}"));
    let title = format!("{name}, {} to {}", next.from, next.to);
    report(&next, session);

    let file = Some(path.as_path()).filter(|path| !is_standard_stream(path));
    let bytes = current.rewrite(next, file, &mut session.diagnostics)?;
    if !args.force && file.is_some_and(|file| would_lose_work(file, &bytes, &args.incident)) {
        return Err(error!("this file already exists, and may hold someone's work")
            .at(&Span::of_path(&path))
            .help("give -o another name, or add --force to replace it"));
    }
    session.write(&path, &bytes, Contents::data(title))
}

fn report(next: &Next, session: &mut Session) {
    let (from, to) = (next.from.exported(), next.to.exported());
    session.report("period", serde_json::json!({ "number": next.number, "from": from, "to": to }));
}

/// `last` is the row of the last period, if there is a list of them yet.
fn show_row(args: &NextCommand, next: &Next, last: Option<&Span>, session: &mut Session) {
    let lead = match last {
        Some(last) => format!("Add this row beneath {last}:"),
        None => format!(
            "Add a tab named Periods to {}, with these headers and this row:",
            args.incident.display()
        ),
    };
    let mut table = TextTable::new(next.row.iter().map(|(key, _)| *key));
    table.row(next.row.iter().map(|(_, text)| text));
    session.say(format!("{lead}\n\n{table}"));
    session.say("Then fill in what changes: its weather, emphasis, assignments and approval.");
    report(next, session);
    session.report("row", next.row.iter().cloned().collect::<BTreeMap<_, _>>());
    if args.output.output.is_some() {
        let note = note!("no file is written, since a spreadsheet is never rewritten");
        session.diagnostics.push(note.help("add the row yourself, and save it"));
    }
}

impl NextCommand {
    /// Unless OUT says otherwise, such as `period-4.yaml` beside the old file.
    fn destination(&self, next: &Next, session: &mut Session) -> PathBuf {
        let number = next.number.as_deref().unwrap_or("next");
        let number: String = number.chars().filter(|c| c.is_alphanumeric() || *c == '-').collect();
        let extension = self.incident.extension().map_or("yaml".into(), |it| it.to_string_lossy());
        let name = format!("period-{number}.{extension}");
        match self.output.output {
            Some(_) => self.output.file(&name, session),
            None => self.output.path(self.incident.with_file_name(name), session),
        }
    }
}

/// The old file itself is refused later, as every input is, and `--force` would not help.
fn would_lose_work(file: &Path, new: &[u8], old_file: &Path) -> bool {
    file.is_file()
        && !same_file::is_same_file(file, old_file).unwrap_or(false)
        && fs::read(file).is_ok_and(|held| !held.is_empty() && held != new)
}
