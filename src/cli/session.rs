//! One run of a command: what it has to say, and the files that it means to write.

use std::path::{Path, PathBuf};

use serde::Serialize;

use super::inputs::InputArgs;
use super::report::{ExitStatus, Report, ReportArgs, progress};
use super::selection::SelectArgs;
use crate::base::{Diagnostic, Diagnostics, Result, Severity, discard, is_standard_stream};
use crate::documents::cards::RACK_FILE;
use crate::documents::{Contents, File, Output, PageOptions, Request};
use crate::host::{self, Disk, FolderLock, PDF_MARK, Staging, is_one_pdf};
use crate::incident::Comparison;

/// Where a document's files go.
pub enum OutputTarget {
    File(PathBuf),
    Folder(PathBuf),
}

impl OutputTarget {
    pub fn folder(path: PathBuf) -> Result<Self> {
        if is_one_pdf(&path) && !path.is_dir() || path.is_file() {
            let error =
                error!("this run writes several files, so OUT cannot be {}", path.display());
            return Err(error.help("give -o a folder, such as -o out"));
        }
        Ok(Self::Folder(path))
    }
}

/// Nothing reaches its place or the terminal before [`Session::finish`], so a run that fails
/// leaves every earlier file as it was.
pub struct Session<'a> {
    pub disk: &'a Disk,
    pub diagnostics: Diagnostics,
    options: ReportArgs,
    report: Report,
    staging: Staging,
    /// The folder that is written to, if any.
    folder: Option<PathBuf>,
    /// For that folder's ledger.
    printed: Vec<Comparison>,
    /// The list of rack changes that goes into that folder.
    rack_sheet: Option<Vec<u8>>,
    /// To tell once the files are in their places.
    afterword: Option<Diagnostic>,
    misused: bool,
    /// To show in the user's viewer once it is written.
    to_open: Option<PathBuf>,
}

impl<'a> Session<'a> {
    pub fn new(disk: &'a Disk, options: ReportArgs) -> Self {
        Self {
            disk,
            options,
            diagnostics: Diagnostics::default(),
            report: Report::default(),
            staging: Staging::default(),
            folder: None,
            printed: Vec::new(),
            rack_sheet: None,
            afterword: None,
            misused: false,
            to_open: None,
        }
    }

    fn fails_strictly(&self) -> bool {
        self.options.strict && self.diagnostics.count(Severity::Warning) > 0
    }

    /// Marks an error as wrong usage, which has an exit status of its own.
    pub fn misuse(&mut self, error: Diagnostic) -> Diagnostic {
        self.misused = true;
        error
    }

    /// Writes a file, or standard output for `-`, if the whole run succeeds.
    pub fn write(&mut self, path: &Path, bytes: &[u8], contents: Contents) -> Result<()> {
        if is_standard_stream(path) && self.options.json {
            let error = error!("--json and -o - both need standard output");
            return Err(self.misuse(error.help("give -o the name of a file")));
        }
        let is_pdf = bytes.starts_with(PDF_MARK);
        if is_pdf && !is_one_pdf(path) && !path.exists() {
            let note = note!("{} is a PDF, despite its name", path.display());
            self.diagnostics
                .push(note.help("end the name in .pdf, so that a double click opens it"));
        }
        self.staging.add(path, is_pdf, |file| file.write_all(bytes))?;
        self.report.files.push((path.to_owned(), contents));
        Ok(())
    }

    /// Loads the inputs, makes a document of them, and stages it.
    pub fn print(
        &mut self,
        inputs: &InputArgs,
        select: &SelectArgs,
        options: &PageOptions,
        target: &OutputTarget,
        make: impl FnOnce(&Request, &mut Diagnostics) -> Result<Output>,
    ) -> Result<()> {
        let incident = inputs.load(self)?;
        let selection = select.selection(&incident, self)?;
        let request = Request {
            world: self.disk,
            incident: &incident,
            selection: &selection,
            options,
            progress: &progress,
            trace: None,
        };
        let output = make(&request, &mut self.diagnostics)?;
        discard(incident);
        self.deliver(output, target)
    }

    pub fn deliver(&mut self, output: Output, target: &OutputTarget) -> Result<()> {
        self.report.describe(&output, self.options.json);
        for File { name, bytes, contents } in output.files {
            if name == RACK_FILE {
                self.rack_sheet = Some(bytes.clone());
            }
            match target {
                OutputTarget::File(path) => self.write(path, &bytes, contents)?,
                OutputTarget::Folder(folder) => self.write(&folder.join(name), &bytes, contents)?,
            }
        }
        // No folder is made for nothing, but one that is there learns of cards to pull.
        let OutputTarget::Folder(folder) = target else { return Ok(()) };
        if !self.report.files.is_empty() || folder.exists() {
            self.folder = Some(folder.clone());
            self.printed = output.printed;
        }
        Ok(())
    }

    /// Stages the folder's ledger. No other run may read it until the lock is dropped.
    fn update_ledger(&mut self) -> Option<FolderLock> {
        let will_write = !self.diagnostics.has_errors() && !self.fails_strictly();
        let folder = self.folder.as_ref().filter(|_| will_write)?;
        let lock = FolderLock::acquire(folder);
        let (staging, diagnostics) = (&mut self.staging, &mut self.diagnostics);
        if self.printed.iter().any(Comparison::is_of_cards) {
            self.afterword = host::retire_rack_sheet(folder, self.rack_sheet.as_deref(), staging);
        }
        let staged = host::update_ledger(folder, &self.printed, staging, diagnostics);
        if let Some(path) = diagnostics.keep(staged).flatten() {
            self.report("printed", path.to_string_lossy());
        }
        lock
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

    pub fn open_when_done(&mut self, path: Option<&Path>) {
        self.to_open = path.map(Path::to_owned);
    }

    /// Puts the files in their places if all went well, and then reports.
    pub fn finish(mut self, result: Result<()>) -> ExitStatus {
        self.diagnostics.keep(result);
        let lock = self.update_ledger();
        if self.fails_strictly() && !self.diagnostics.has_errors() {
            let error = error!("there are warnings, and --strict lets none pass");
            self.diagnostics.push(error.help("correct them, or leave out --strict"));
        }
        self.report.shares_standard_output = self.staging.takes_standard_output();
        let written = if self.diagnostics.has_errors() {
            Vec::new()
        } else {
            self.staging.commit(&self.disk.inputs(), &mut self.diagnostics)
        };
        drop(lock);
        self.disk.blocked_by.get_or_init(|| self.staging.blocked_by.clone());
        self.report.keep_files(&written);
        let status = match (self.misused, self.diagnostics.has_errors()) {
            (true, _) => ExitStatus::Misused,
            (false, true) => ExitStatus::Failed,
            (false, false) => ExitStatus::Done,
        };
        if status == ExitStatus::Done {
            self.diagnostics.extend(self.afterword.take());
            self.note_leftovers(&written);
            self.open();
        }
        self.report.show(status, &self.diagnostics, self.options)
    }

    fn note_leftovers(&mut self, written: &[PathBuf]) {
        let Some(folder) = &self.folder else { return };
        let leftovers = host::leftovers(folder, written.iter().chain(&self.disk.inputs()));
        if !leftovers.is_empty() {
            self.diagnostics.push(host::describe_leftovers(&leftovers));
            let paths: Vec<_> = leftovers.iter().map(|path| path.to_string_lossy()).collect();
            self.report("leftovers", paths);
        }
    }

    fn open(&mut self) {
        let is_there = |path: &&Path| path.exists() && !self.report.files.is_empty();
        let Some(path) = self.to_open.as_deref().filter(is_there) else { return };
        if open::that_detached(path).is_err() {
            self.diagnostics.push(
                note!("no program could be started to show {}", path.display())
                    .help("it is written; open it by hand"),
            );
        }
    }
}
