//! What a run tells its user: on the terminal, or as JSON.

mod terminal;
pub mod words;

use std::collections::HashSet;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use serde::Serialize;
use serde_json::{Map, Value, json};

use crate::base::fold::{self, Folded, Summary};
use crate::base::{Coordinate, Diagnostic, Diagnostics, Severity};
use crate::documents::cards::{ColorRange, KeptCard};
use crate::documents::{Contents, Output};
use crate::host::cannot_write;
use crate::incident::Pull;

pub use terminal::{TextTable, announce, progress};

#[derive(clap::Args, Clone, Copy, Default)]
#[command(next_help_heading = "Reporting", next_display_order = 900)]
pub struct ReportArgs {
    /// Let a warning fail the run
    #[arg(long, global = true)]
    pub strict: bool,
    /// Put the run's report on standard output as JSON
    #[arg(long, global = true)]
    pub json: bool,
    /// List every diagnostic and file, however many there are
    #[arg(short, long, global = true)]
    pub verbose: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExitStatus {
    Done = 0,
    Failed = 1,
    Misused = 2,
}

#[derive(Default)]
pub struct Report {
    pub answer: Vec<String>,
    pub files: Vec<(PathBuf, Contents)>,
    pub advice: Vec<String>,
    /// The command's own keys in the JSON report.
    pub details: Map<String, Value>,
    /// An output file goes to standard output, so words must stay off it.
    pub shares_standard_output: bool,
}

impl Report {
    /// Tells what a document has to say beside its files.
    pub fn describe(&mut self, output: &Output, json: bool) {
        if !output.pulls.is_empty() {
            let mut table = TextTable::new(["Order", "Name", "Card", "Last at", "Why"]);
            for Pull { entry, reason } in &output.pulls {
                let cells = [&entry.order, &entry.name, &entry.card, &entry.location];
                let cells = cells.map(|cell| cell.as_deref().unwrap_or_default());
                table.row(cells.into_iter().chain([*reason]));
            }
            self.advice.extend(["Pull these cards from the rack:".into(), table.to_string()]);
        }
        if !output.moves.is_empty() {
            let mut table = TextTable::new(["Order", "Name", "From", "To", "Write on it"]);
            for KeptCard { order, name, from, to, write } in &output.moves {
                let [order, name] = [order, name].map(|cell| cell.as_deref().unwrap_or_default());
                table.row([order, name, from, to, write]);
            }
            self.advice
                .extend(["Keep these cards, and move or write on them:".into(), table.to_string()]);
        }
        if output.colors.len() > 1 {
            self.advice.push(color_table(&output.colors).to_string());
        }
        self.advice.extend(output.steps.iter().map(words::help));
        if json {
            let lists = [
                ("pull", json!(output.pulls)),
                ("move", json!(output.moves)),
                ("colors", json!(output.colors)),
                ("contents", json!(output.parts)),
            ];
            let filled = lists.into_iter().filter(|(_, list)| list.get(0).is_some());
            self.details.extend(filled.map(|(key, list)| (key.to_owned(), list)));
        }
    }

    pub fn keep_files(&mut self, written: &[PathBuf]) {
        let written: HashSet<&PathBuf> = written.iter().collect();
        self.files.retain(|(path, _)| written.contains(path));
    }

    /// Returns `status`, unless the report itself could not be delivered.
    pub fn show(
        &self,
        status: ExitStatus,
        diagnostics: &Diagnostics,
        options: ReportArgs,
    ) -> ExitStatus {
        let digest = fold::digest(diagnostics, options.verbose);
        let (opening, closing) = if options.json {
            (String::new(), json_report(self, status, diagnostics, &digest))
        } else {
            (paragraphs(&self.answer), self.closing(status, options.verbose))
        };
        let opened = self.print(&opening);
        terminal::show(&digest, !opening.is_empty());
        // A diagnostic ends with an empty line, and an answer does not.
        let needs_gap = !opening.is_empty() && digest.shown.is_empty() && !closing.is_empty();
        let closing = if needs_gap { format!("\n{closing}") } else { closing };
        match opened.and_then(|()| self.print(&closing)) {
            Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
                terminal::show_one(&cannot_write(Path::new("-"), &cause));
                ExitStatus::Failed
            }
            _ => status,
        }
    }

    /// The files that were written, and what to do with them.
    fn closing(&self, status: ExitStatus, verbose: bool) -> String {
        let mut parts = Vec::new();
        if !self.shares_standard_output {
            parts.extend(terminal::describe_files(&self.files, verbose));
        }
        if status == ExitStatus::Done {
            parts.extend_from_slice(&self.advice);
        }
        paragraphs(&parts)
    }

    fn print(&self, text: &str) -> io::Result<()> {
        if self.shares_standard_output {
            return io::stderr().write_all(text.as_bytes());
        }
        io::stdout().write_all(text.as_bytes())?;
        io::stdout().flush()
    }
}

fn paragraphs(texts: &[String]) -> String {
    let ended = texts.iter().map(|text| format!("{}\n", text.strip_suffix('\n').unwrap_or(text)));
    ended.collect::<Vec<_>>().join("\n")
}

#[derive(Serialize)]
struct JsonReport<'a> {
    ok: bool,
    files: Vec<JsonFile<'a>>,
    pages: usize,
    sheets: usize,
    errors: usize,
    warnings: usize,
    diagnostics: Vec<JsonDiagnostic<'a>>,
    #[serde(flatten)]
    details: &'a Map<String, Value>,
}

#[derive(Serialize)]
struct JsonFile<'a> {
    path: String,
    #[serde(flatten)]
    contents: &'a Contents,
}

#[derive(Serialize)]
struct JsonDiagnostic<'a> {
    severity: &'static str,
    message: &'a str,
    #[serde(flatten)]
    span: Map<String, Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    help: Option<String>,
    count: usize,
}

/// Scripts depend on its keys, which `docs/commands.md` lists.
fn json_report(report: &Report, status: ExitStatus, all: &Diagnostics, digest: &Summary) -> String {
    let contents = || report.files.iter().map(|(_, contents)| contents);
    let files = report.files.iter();
    let files =
        files.map(|(path, contents)| JsonFile { path: path.display().to_string(), contents });
    let run = JsonReport {
        ok: status == ExitStatus::Done,
        files: files.collect(),
        pages: contents().filter_map(|contents| contents.pages).sum(),
        sheets: contents().filter_map(|contents| contents.sheets).sum(),
        errors: fold::distinct(all, Severity::Error).len(),
        warnings: fold::distinct(all, Severity::Warning).len(),
        diagnostics: digest.shown.iter().map(JsonDiagnostic::new).collect(),
        details: &report.details,
    };
    format!("{:#}\n", json!(run))
}

impl<'a> JsonDiagnostic<'a> {
    fn new(folded: &Folded<'a>) -> Self {
        Self {
            severity: folded.first.severity.name(),
            message: &folded.first.message,
            span: span_keys(folded.first),
            help: folded.first.help.as_deref().map(words::help),
            count: folded.count(),
        }
    }
}

fn span_keys(diagnostic: &Diagnostic) -> Map<String, Value> {
    let Some(span) = &diagnostic.span else { return Map::new() };
    let (line, row) = match span.position {
        Some(Coordinate::Line(line)) => (Some(line), None),
        Some(Coordinate::Row(row)) => (None, Some(row)),
        None => (None, None),
    };
    let keys = [
        ("file", Value::from(&*span.file)),
        ("sheet", span.sheet.as_deref().into()),
        ("line", line.into()),
        ("row", row.into()),
        (if row.is_some() { "column" } else { "key" }, span.field.as_deref().into()),
    ];
    let known = keys.into_iter().filter(|(_, value)| !value.is_null());
    known.map(|(key, value)| (key.to_owned(), value)).collect()
}

fn color_table(sections: &[ColorRange]) -> TextTable {
    let mut table = TextTable::new(["Color", "Contents", "Cards", "Sheets", "Pages"]);
    for ColorRange { color, contents, cards, sheets, first_page, last_page } in sections {
        let pages = if first_page == last_page {
            first_page.to_string()
        } else {
            format!("{first_page}-{last_page}")
        };
        table.row([color, contents, &cards.to_string(), &sheets.to_string(), &pages]);
    }
    table
}
