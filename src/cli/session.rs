//! One run of a command: what it has to say, and the files that it means to write.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::Serialize;

use super::output::{Contents, Folder, PDF_MARK, Staging, is_one_pdf, is_standard_output, record};
use super::report::{Progress, Report, ReportArgs, Status};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Severity};
use crate::select::Chosen;

/// A piece of a run that depends on no other.
pub type Task<'a> = Box<dyn FnOnce(&mut Session) -> Outcome<()> + Send + 'a>;

/// Nothing reaches its place or the terminal before [`Session::finish`], so a run that fails
/// leaves every earlier file as it was.
pub struct Session {
    pub diagnostics: Diagnostics,
    options: ReportArgs,
    report: Report,
    staging: Staging,
    /// To search for leftovers once the files are written.
    folders: Vec<PathBuf>,
    misused: bool,
    /// To show in the user's viewer once it is written.
    to_open: Option<PathBuf>,
}

impl Session {
    pub fn new(options: ReportArgs) -> Self {
        Self {
            diagnostics: Diagnostics::default(),
            options,
            report: Report::default(),
            staging: Staging::default(),
            folders: Vec::new(),
            misused: false,
            to_open: None,
        }
    }

    /// Whether the run can no longer succeed, so that further work would be wasted.
    pub fn has_failed(&self) -> bool {
        self.diagnostics.has_errors() || self.fails_strictly()
    }

    fn fails_strictly(&self) -> bool {
        self.options.strict && self.diagnostics.count(Severity::Warning) > 0
    }

    /// Marks an error as wrong usage, which has an exit status of its own.
    pub fn misuse(&mut self, error: Diagnostic) -> Diagnostic {
        self.misused = true;
        error
    }

    /// Names files that the run reads, which it must never write over.
    pub fn protect(&mut self, inputs: impl IntoIterator<Item = impl AsRef<Path>>) {
        for input in inputs {
            self.staging.protect(input.as_ref());
        }
    }

    pub fn inputs(&self) -> &[PathBuf] {
        self.staging.inputs()
    }

    /// Writes a file, or standard output for `-`, if the whole run succeeds.
    pub fn write(&mut self, path: &Path, bytes: &[u8], contents: Contents) -> Outcome<()> {
        if is_standard_output(path) && self.options.json {
            let error = Diagnostic::error("--json and -o - both need standard output");
            return Err(self.misuse(error.help("give -o the name of a file")));
        }
        let is_pdf = bytes.starts_with(PDF_MARK);
        if is_pdf && !is_one_pdf(path) && !path.exists() {
            let note = Diagnostic::note(format!("{} is a PDF, despite its name", path.display()));
            self.diagnostics
                .push(note.help("end the name in .pdf, so that a double click opens it"));
        }
        self.staging.add(path, is_pdf, |file| file.write_all(bytes))?;
        self.report.files.push((path.to_owned(), contents));
        Ok(())
    }

    /// Whether the tasks run `at_once` or in turn, their files and messages keep the tasks' order.
    pub fn run_all(&mut self, tasks: Vec<Task>, at_once: bool) {
        let options = self.options;
        let run = |task: Task| {
            let mut branch = Self::new(options);
            let outcome = task(&mut branch);
            branch.diagnostics.keep(outcome);
            branch
        };
        let branches: Vec<Self> = if at_once {
            tasks.into_par_iter().with_max_len(1).map(run).collect()
        } else {
            // The allocator keeps freed memory by thread, and the pool's threads will want it again.
            rayon::scope(|_| tasks.into_iter().map(run).collect())
        };
        for branch in branches {
            self.diagnostics.extend(branch.diagnostics.iter().cloned());
            self.report.append(branch.report);
            self.staging.append(branch.staging);
        }
    }

    /// Ends a run into a folder: records what was printed there, and names the PDFs left over.
    /// Where nothing is printed no folder is made, but one that is there learns of cards to pull.
    pub fn close_folder<'a>(
        &mut self,
        folder: &Folder,
        printed: impl IntoIterator<Item = &'a Chosen>,
    ) {
        if self.report.files.is_empty() && !folder.path().exists() {
            return;
        }
        let recorded = record::update(folder, printed, &mut self.staging, &mut self.diagnostics);
        if let Some(path) = self.diagnostics.keep(recorded).flatten() {
            self.report("printed", path.to_string_lossy());
        }
        self.folders.push(folder.path().to_owned());
    }

    /// The command's answer, such as a listing. It is shown even if the run fails.
    pub fn say(&mut self, text: impl ToString) {
        self.report.answer.push(text.to_string());
    }

    /// What to do with the files, shown beneath their table once they are written.
    pub fn advise(&mut self, text: impl ToString) {
        self.report.advice.push(text.to_string());
    }

    /// Adds a key to the `--json` report, which takes the place of all that is said or advised.
    pub fn report(&mut self, key: &'static str, value: impl Serialize) {
        if self.options.json {
            self.report.details.insert(key.into(), serde_json::json!(value));
        }
    }

    /// A bar for `total` steps. It appears only on a terminal, and only once the work proves slow.
    pub fn progress(&self, label: &str, total: usize) -> Progress {
        Progress::bar(label, total)
    }

    /// The same for forms, whose pages cannot be counted before they are laid out.
    pub fn count_pages(&self) -> Progress {
        Progress::page_counter()
    }

    pub fn open_when_done(&mut self, path: Option<&Path>) {
        self.to_open = path.map(Path::to_owned);
    }

    /// Puts the files in their places if all went well, and then reports.
    pub fn finish(mut self, outcome: Outcome<()>) -> Status {
        self.diagnostics.keep(outcome);
        if self.fails_strictly() && !self.diagnostics.has_errors() {
            let error = Diagnostic::error("there are warnings, and --strict lets none pass");
            self.diagnostics.push(error.help("correct them, or leave out --strict"));
        }
        self.report.shares_standard_output = self.staging.takes_standard_output();
        let written =
            if self.has_failed() { Vec::new() } else { self.staging.commit(&mut self.diagnostics) };
        self.report.keep_files(&written);
        let status = match (self.misused, self.diagnostics.has_errors()) {
            (true, _) => Status::Misused,
            (false, true) => Status::Failed,
            (false, false) => Status::Done,
        };
        if status == Status::Done {
            self.note_leftovers(&written);
            self.open();
        }
        self.report.show(status, &self.diagnostics, self.options)
    }

    fn note_leftovers(&mut self, written: &[PathBuf]) {
        let in_use = || written.iter().chain(self.staging.inputs());
        let leftovers: Vec<PathBuf> =
            self.folders.iter().flat_map(|folder| record::leftovers(folder, in_use())).collect();
        if !leftovers.is_empty() {
            self.diagnostics.push(record::describe_leftovers(&leftovers));
            self.report(
                "leftovers",
                leftovers.iter().map(|path| path.to_string_lossy()).collect::<Vec<_>>(),
            );
        }
    }

    fn open(&mut self) {
        let is_there = |path: &&Path| path.exists() && !self.report.files.is_empty();
        let Some(path) = self.to_open.as_deref().filter(is_there) else { return };
        if open::that_detached(path).is_err() {
            let message = format!("no program could be started to show {}", path.display());
            self.diagnostics.push(Diagnostic::note(message).help("it is written; open it by hand"));
        }
    }
}
