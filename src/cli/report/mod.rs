//! What a run tells its user: on the terminal, or as JSON.

mod fold;
mod json;
mod progress;
mod table;
mod terminal;

use std::collections::HashSet;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

pub use progress::Progress;
pub use table::Table;
pub use terminal::announce;

use super::output::{Contents, cannot_write};
use crate::diagnostic::Diagnostics;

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

/// The exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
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
    pub details: serde_json::Map<String, serde_json::Value>,
    /// An output file goes to standard output, so words must stay off it.
    pub shares_standard_output: bool,
}

impl Report {
    pub fn append(&mut self, later: Self) {
        self.answer.extend(later.answer);
        self.files.extend(later.files);
        self.advice.extend(later.advice);
        self.details.extend(later.details);
    }

    pub fn keep_files(&mut self, written: &[PathBuf]) {
        let written: HashSet<&PathBuf> = written.iter().collect();
        self.files.retain(|(path, _)| written.contains(path));
    }

    /// Returns `status`, unless the report itself could not be delivered.
    pub fn show(&self, status: Status, diagnostics: &Diagnostics, options: ReportArgs) -> Status {
        let digest = fold::digest(diagnostics, options.verbose);
        let (opening, closing) = if options.json {
            (String::new(), json::report(self, status, diagnostics, &digest))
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
                Status::Failed
            }
            _ => status,
        }
    }

    /// The files that were written, and what to do with them.
    fn closing(&self, status: Status, verbose: bool) -> String {
        let mut parts = Vec::new();
        if !self.shares_standard_output {
            parts.extend(terminal::describe_files(&self.files, verbose));
        }
        if status == Status::Done {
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

/// `1 sheet`, `2 sheets`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
