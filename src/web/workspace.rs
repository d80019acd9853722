//! What is open and chosen, the last good pages of it, and the instructions that change it.

use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use chrono::{DateTime, Local};
use serde::Deserialize;
use serde_json::{Value, json};

use super::board::Board;
use super::choices::{self, Choices};
use super::columns::{self, Correction};
use super::inputs::{self, InputWorld, Inputs};
use super::proofs::Proofs;
use super::words::{self, Phrasebook};
use super::{PreviewOptions, controls, folders, problems, save};
use crate::base::{
    Diagnostic, Diagnostics, Memory, Result, Span, World, counted, discard, file_name, folder_of,
    is_pdf, limits,
};
use crate::documents::{self, PageOptions, Request, export};
use crate::host::{self, Disk, Watch};
use crate::incident::{
    Baseline, Incident, Ledger, LoadOptions, Selection, TableReading, corrections,
};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Instruction {
    /// Follow a file, alone or beside those that are open.
    Open {
        path: String,
        adds: bool,
    },
    #[serde(skip)]
    Drop(Memory),
    Sample,
    /// Write a workbook, the starter or the sample, and follow it.
    Create {
        folder: String,
        name: String,
        sample: bool,
    },
    Close,
    Choose {
        key: String,
        value: String,
    },
    Blanks(Vec<String>),
    Correct(Correction),
    KeepCorrections,
    UndoCorrections,
    /// Each holds the id of the proofs that the user was looking at.
    Save(String),
    MarkPrinted(String),
    SaveHours,
    /// Open the input with this index in its own program.
    Edit(usize),
    ShowFolder,
}

pub struct Workspace {
    options: PreviewOptions,
    board: Arc<Board>,
    inputs: Inputs,
    /// Where the first dropped file may have come from.
    originals: Vec<PathBuf>,
    choices: Choices,
    watch: Watch,
    /// The files that the proofs were made from, which no output may replace.
    read: BTreeSet<PathBuf>,
    tables: Vec<TableReading>,
    /// Those of the last run with no error.
    proofs: Proofs,
    /// The time of day of that run.
    made_at: Option<String>,
}

impl Workspace {
    pub fn new(paths: Vec<PathBuf>, options: PreviewOptions, board: Arc<Board>) -> Self {
        let (originals, choices, watch, read, tables, proofs, made_at) = Default::default();
        let inputs = Inputs::on_disk(paths);
        Self { options, board, inputs, originals, choices, watch, read, tables, proofs, made_at }
    }

    /// Returns what there is to tell the user, if anything.
    pub fn obey(&mut self, instruction: Instruction) -> Result<Value> {
        let mut answer = None;
        match instruction {
            Instruction::Open { path, adds } => self.open(folders::typed_path(&path), adds)?,
            Instruction::Drop(copies) => self.take_copies(copies),
            Instruction::Sample => self.start(Inputs::sample()),
            Instruction::Create { folder, name, sample } => {
                let bytes =
                    if sample { inputs::SAMPLE.into() } else { export::starter_workbook()?.bytes };
                let path = save::new_workbook(&folders::typed_path(&folder), &name, &bytes)?;
                answer = Some(format!(
                    "{} is ready. Type over its rows, and save it.",
                    file_name(&path)
                ));
                self.start(Inputs::on_disk(vec![path]));
            }
            Instruction::Close => self.start(Inputs::default()),
            Instruction::Choose { key, value } => self.choices.set(&key, &value)?,
            Instruction::Blanks(names) => self.choices.set_blanks(&names),
            Instruction::Correct(correction) => self.correct(correction)?,
            Instruction::KeepCorrections => answer = Some(self.keep_corrections()?),
            Instruction::UndoCorrections => self.inputs.trials.clear(),
            Instruction::Save(id) => return self.save(&id, false).map(Value::from),
            Instruction::MarkPrinted(id) => answer = Some(self.save(&id, true)?),
            Instruction::SaveHours => return self.save_hours().map(Value::from),
            Instruction::Edit(index) => {
                let path = self.inputs.paths.get(index).filter(|path| self.is_editable(path));
                return show(path.ok_or_else(not_followed)?);
            }
            Instruction::ShowFolder => return show(&self.folder().ok_or_else(not_followed)?),
        }
        self.refresh();
        Ok(answer.into())
    }

    /// Nothing of one incident may show in, or be saved among, another's.
    fn start(&mut self, inputs: Inputs) {
        (self.options.reading, self.options.output) = (LoadOptions::default(), None);
        self.inputs = inputs;
        (self.originals, self.choices, self.watch, self.read) = Default::default();
        (self.proofs, self.made_at) = Default::default();
    }

    /// Opening the original of a dropped file carries on from the copy.
    fn open(&mut self, path: PathBuf, adds: bool) -> Result<()> {
        if !folders::is_input(&path) || !path.is_file() {
            return Err(folders::not_an_input().at(&Span::of_path(&path)));
        }
        let is_copied = |name: &PathBuf| self.inputs.copies.is_some() && path.ends_with(name);
        if adds && self.inputs.followed().is_some() {
            if !self.inputs.paths.contains(&path) {
                self.inputs.paths.push(path);
            }
        } else if self.inputs.paths.first().is_some_and(is_copied) {
            let beside = |name: &PathBuf| folder_of(&path).join(name);
            let mut inputs = Inputs::on_disk(self.inputs.paths.iter().map(beside).collect());
            inputs.trials = std::mem::take(&mut self.inputs.trials);
            inputs.trials.iter_mut().for_each(|trial| trial.file = beside(&trial.file));
            (self.inputs, self.originals) = (inputs, Vec::new());
        } else {
            self.start(Inputs::on_disk(vec![path]));
        }
        Ok(())
    }

    /// A newer copy of the same files keeps the choices and corrections that were made for them.
    fn take_copies(&mut self, copies: Memory) {
        let mut inputs = Inputs::dropped(copies);
        let first = inputs.copies.as_ref().and_then(|it| it.0.get_key_value(inputs.paths.first()?));
        let originals = first.map(|(name, bytes)| folders::originals(name, bytes));
        if self.inputs.copies.is_some() && self.inputs.paths == inputs.paths {
            inputs.trials = std::mem::take(&mut self.inputs.trials);
            self.inputs = inputs;
        } else {
            self.start(inputs);
        }
        self.originals = originals.unwrap_or_default();
    }

    /// Only a table that was read can be corrected, so nothing is written beside another file.
    fn correct(&mut self, correction: Correction) -> Result<()> {
        if !self.tables.iter().any(|table| correction.is_for(table)) {
            return Err(error!("that table is no longer among those that are read"));
        }
        self.options.reading.columns.retain(|flag| !flag.is_for(&correction.header));
        self.inputs.trials.push(correction);
        Ok(())
    }

    fn keep_corrections(&mut self) -> Result<String> {
        self.inputs.followed().ok_or_else(not_followed)?;
        let files = self.inputs.corrected(&Disk::default())?;
        save::files(&files, &BTreeSet::new())?;
        self.inputs.trials.clear();
        let names: Vec<String> = files.0.keys().map(|path| file_name(path)).collect();
        Ok(format!(
            "Kept in {}. When you move the spreadsheet, take that along.",
            names.join(" and ")
        ))
    }

    fn save(&self, id: &str, are_printed: bool) -> Result<String> {
        let folder = self.folder().ok_or_else(not_followed)?;
        if id != self.proofs.id() {
            return Err(error!("the pages have just changed, so nothing is saved or marked")
                .help("look at them, and try again"));
        }
        let (documents, mut remarks) = (&self.proofs.documents, Diagnostics::default());
        let printed = are_printed.then_some(&*self.proofs.printed);
        save::into_folder(&folder, documents, printed, &self.read, &mut remarks)?;
        let done = if are_printed { "Marked as printed, and saved" } else { "Saved" };
        let saved = format!("{done} {} in {}.", counted(documents.len(), "PDF"), folder.display());
        Ok(with_remarks(saved, &remarks))
    }

    /// As `export --hours` writes them.
    fn save_hours(&self) -> Result<String> {
        let path = self.folder().ok_or_else(not_followed)?.join("hours.xlsx");
        let (disk, mut remarks) = (Disk::default(), Diagnostics::default());
        let world = &self.inputs.world(&disk, &self.options.fonts);
        let reading = self.choices.reading(self.options.reading.clone());
        // What there is to say of the inputs is on the page already.
        let incident =
            &documents::load(world, &self.inputs.paths, &reading, &mut Diagnostics::default())?;
        let request = Request {
            world,
            incident,
            selection: &Selection::default(),
            options: &PageOptions::default(),
            progress: &|what, total| self.board.follow(what.into(), total),
            trace: None,
        };
        let output = export::export_hours(&request, export::Format::Xlsx, &path, &mut remarks)?;
        let files = output.files.into_iter().map(|file| (path.clone(), file.bytes));
        save::files(&Memory(files.collect()), &self.read)?;
        Ok(with_remarks(format!("Saved the hours as {}.", path.display()), &remarks))
    }

    /// Where PDFs are saved and the ledger is kept. Copies have no such place.
    fn folder(&self) -> Option<PathBuf> {
        let beside = || self.inputs.followed().map(save::folder_for);
        Some(Disk::default().resolve(&self.options.output.clone().or_else(beside)?))
    }

    fn ledger(&self) -> Option<PathBuf> {
        Some(self.folder()?.join(Ledger::FILE_NAME))
    }

    fn is_editable(&self, path: &Path) -> bool {
        self.inputs.followed().is_some() && folders::is_input(path) && path.is_file()
    }

    pub fn refresh_if_saved(&mut self) {
        if self.watch.poll() {
            self.refresh();
        }
    }

    /// Reads and prints everything again, and posts the result.
    pub fn refresh(&mut self) {
        let (disk, mut diagnostics) = (Disk::default(), Diagnostics::default());
        let run = catch_unwind(AssertUnwindSafe(|| self.run(&disk, &mut diagnostics)));
        let (incident, proofs) = run.unwrap_or_else(|_| {
            diagnostics.push(error!("icsforms failed on these files, by a fault of its own"));
            Default::default()
        });
        self.read.extend(disk.inputs());
        if self.inputs.followed().is_some() {
            // These matter even while they are not there.
            let tables = incident.tables.iter().map(|table| Path::new(&*table.span.file));
            tables
                .map(corrections::path_for)
                .chain(self.ledger())
                .for_each(|it| disk.depend_on(&it));
        }
        self.watch.add(&disk);
        let is_stale = proofs.is_none();
        if let Some(proofs) = proofs {
            self.made_at = Some(disk.now().format("%H:%M:%S").to_string());
            self.proofs = proofs;
        }
        self.tables.clone_from(&incident.tables);
        let state = self.describe(&incident, &diagnostics, is_stale);
        self.board.post(state, self.proofs.documents.clone());
        discard(incident);
    }

    /// As much of the incident as is understood, and its proofs unless there is an error.
    fn run(&self, disk: &Disk, diagnostics: &mut Diagnostics) -> (Incident, Option<Proofs>) {
        let world = self.inputs.world(disk, &self.options.fonts);
        let reading = self.choices.reading(self.options.reading.clone());
        drop(self.board.follow("Reading".into(), None));
        let incident = documents::understand(&world, &self.inputs.paths, &reading, diagnostics);
        if diagnostics.has_errors() {
            return (incident, None);
        }
        let proofs = self.print(&world, &incident, diagnostics);
        let proofs = diagnostics.keep(proofs);
        for path in world.unread().iter().filter(|_| proofs.is_some()) {
            let help = match is_pdf(path) {
                true => "if it is a filled-in list, open the files from their folder, and add it",
                false => "to print a picture, name it in the incident, as its map",
            };
            let warning = warning!("this file was dropped with the others, and is not used");
            diagnostics.push(warning.at(&Span::of_path(path)).help(help));
        }
        (incident, proofs.filter(|_| !diagnostics.has_errors()))
    }

    fn print(
        &self,
        world: &InputWorld,
        incident: &Incident,
        diagnostics: &mut Diagnostics,
    ) -> Result<Proofs> {
        let mut selection = Selection::default();
        if let Some(path) = self.ledger().filter(|_| self.choices.is_on(&choices::CHANGES)) {
            let ledger = host::read_ledger(&path)?;
            selection = selection.since(Baseline::Ledger(ledger, Span::file("the last printing")));
        }
        let (paper, fonts) = (self.choices.paper(), self.options.fonts.clone());
        let board = &self.board;
        let request = Request {
            world,
            incident,
            selection: &selection,
            options: &PageOptions { paper, fonts, ..PageOptions::default() },
            progress: &|what, total| board.follow(format!("Laying out {what}"), total),
            trace: None,
        };
        Proofs::print(&request, &self.choices, self.phrasebook(), diagnostics)
    }

    fn phrasebook(&self) -> Phrasebook {
        Phrasebook(self.options.command_for)
    }

    /// All that the page shows. `page/state.js` gives its shape.
    fn describe(&self, incident: &Incident, diagnostics: &Diagnostics, is_stale: bool) -> Value {
        let file = |path: &PathBuf| {
            let whole = self.inputs.followed().map(|_| Disk::default().resolve(path));
            let folder = whole.as_deref().map(|whole| folder_of(whole).to_string_lossy());
            let is_editable = self.is_editable(path);
            json!({ "name": file_name(path), "folder": folder, "isEditable": is_editable })
        };
        let source = match &self.inputs {
            Inputs { is_sample: true, .. } => "sample",
            Inputs { copies: Some(_), .. } => "copy",
            Inputs { paths, .. } if paths.is_empty() => "none",
            Inputs { .. } => "followed",
        };
        let marked = self.ledger().map(|path| path.metadata().and_then(|found| found.modified()));
        let since = match marked {
            Some(Ok(time)) => Ok(DateTime::<Local>::from(time)
                .format("Since the last printing, %b %-d at %H:%M.")
                .to_string()),
            Some(Err(_)) => Err("Once you have marked cards as printed."),
            None => Err("For a file that is opened from its folder."),
        };
        json!({
            "source": source,
            "files": self.inputs.paths.iter().map(file).collect::<Value>(),
            "originals": self.originals.iter().map(|it| it.to_string_lossy()).collect::<Value>(),
            "maxDropBytes": limits::MAX_FILE_BYTES,
            "name": incident.fields().incident().name(),
            "madeAt": self.made_at,
            "isStale": is_stale,
            "proofs": self.proofs.describe(self.phrasebook()),
            "problems": problems::describe(diagnostics, incident, self.phrasebook()),
            "columns": columns::describe(incident),
            "hasTrials": !self.inputs.trials.is_empty(),
            "choices": controls::describe(&self.choices, incident, since),
            "folder": self.folder().as_deref().map(Path::to_string_lossy),
            "canSaveHours": self.folder().is_some() && self.proofs.has_hours(),
            "canMark": self.folder().is_some() && !self.proofs.printed.is_empty(),
        })
    }
}

fn with_remarks(text: String, remarks: &Diagnostics) -> String {
    remarks.iter().fold(text, |text, remark| format!("{text} {}", words::in_full(remark)))
}

fn not_followed() -> Diagnostic {
    error!("this needs a file that is opened from its folder").help("use Open to find it")
}

fn show(path: &Path) -> Result<Value> {
    open::that_detached(path).map(|()| Value::Null).map_err(|_| {
        error!("no program could be started to open {}", path.display()).help("open it by hand")
    })
}
