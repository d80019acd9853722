//! From the input files to one [`Incident`].

mod book;
mod by_period;
mod columns;
mod combine;
pub mod corrections;
mod document;
mod filler;
mod grid;
mod headers;
mod hollow;
mod labeled_row;
mod labels;
mod merge;
mod preferences;
mod residue;
mod row;
mod scalar;
mod shape_errors;
mod sign_in;
mod singles;
mod spreadsheet;
mod table;
mod tabs;
mod title;
mod tuning;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use self::document::Items;
use self::preferences::Preferences;
use self::scalar::ValueReader;
use super::roster::{self, Draft};
use super::schema::{Field, FileFields, RESOURCE, record};
use super::{DateOrder, Incident, Kinds, PeriodChoice, Record, dates, periods};
use crate::base::{
    Diagnostic, Diagnostics, Result, Severity, Span, World, folder_of, has_extension, limits,
    locate,
};
use crate::input::{
    DOCUMENT_EXTENSIONS, Node, NodeKind, Source, TableFile, TableOptions, names_data_file,
};

pub use book::TabReading;
pub use columns::ColumnChoice;
pub use headers::{Caption, Forms, resource_key, usual_headers, usual_word};
pub use labels::{capitalized, in_words};
pub use merge::{Override, describe, overlay};
pub use scalar::value_of;
pub use tabs::Router;

const ROSTER: &str = FileFields::RESOURCES;
/// The roster's key, with the shape of one of its items.
const RESOURCES: Field = record(ROSTER, RESOURCE, "");
const STATUS_LOG: &str = FileFields::STATUS_LOG;
/// Keys that steer the reading or are checked elsewhere, and are no part of the data.
const NOT_DATA: [&str; 4] = [FileFields::COLUMNS, FileFields::KINDS, FileFields::PACKET, "$schema"];

#[derive(Clone, Debug, Default)]
pub struct LoadOptions {
    pub overrides: Vec<Override>,
    pub columns: Vec<ColumnChoice>,
    pub dates: Option<DateOrder>,
    pub tables: TableOptions,
    pub period: PeriodChoice,
    /// Read in place of the inputs' own resources.
    pub other_roster: Option<PathBuf>,
}

/// Opens an incident's files, each only once. `document.rs` reads the keys of those that have keys.
struct Loader<'a> {
    forms: &'a dyn Forms,
    options: &'a LoadOptions,
    values: ValueReader<'a>,
    preferences: Preferences,
    incident: Incident,
    drafts: Vec<Draft>,
    status_log: Vec<(Record, Span)>,
    /// What rosters say of the incident, which counts only where nothing else does.
    facts: Record,
    /// Each file with the path of the list that it was read for.
    files_read: BTreeSet<(Reference, String)>,
    /// The files being read, outermost first.
    open_files: Vec<Reference>,
}

/// As much as can be understood. It is fit to print only if no error is added to `diagnostics`.
pub fn load(
    world: &dyn World,
    forms: &dyn Forms,
    paths: &[PathBuf],
    options: &LoadOptions,
    diagnostics: &mut Diagnostics,
) -> Incident {
    let mut loader = Loader {
        forms,
        options,
        values: ValueReader::new(world, options.dates, diagnostics),
        preferences: Preferences::default(),
        incident: Incident {
            inputs: paths.into(),
            options: options.clone(),
            ..Incident::default()
        },
        drafts: Vec::new(),
        status_log: Vec::new(),
        facts: Record::default(),
        files_read: BTreeSet::new(),
        open_files: Vec::new(),
    };
    loader.read_inputs(paths);
    if let Some(roster) = &options.other_roster {
        loader.drafts.clear();
        loader.files_read.clear();
        loader.read_inputs(std::slice::from_ref(roster));
    }
    for one in &options.overrides {
        let result = loader.apply(one);
        loader.values.diagnostics.keep(result);
    }
    loader.finish()
}

/// An earlier roster or incident file, to compare the present one with. A roster takes the place
/// of the present one, so that its corrections and the incident file's columns, kinds, year and
/// status log apply to both. An incident file stands alone. Its warnings no longer matter.
pub fn load_earlier(
    world: &dyn World,
    forms: &dyn Forms,
    old: &Path,
    present: &Incident,
) -> Result<Incident> {
    let is_incident_file = |path: &Path| has_extension(path, &DOCUMENT_EXTENSIONS);
    let (mut options, mut paths) = (present.options.clone(), vec![old.to_owned()]);
    if !is_incident_file(old) {
        options.other_roster = paths.pop();
        options.columns.extend(present.corrections.iter().cloned().map(|mut correction| {
            correction.table.iter_mut().for_each(|table| table.file = Span::of_path(old).file);
            correction
        }));
        paths.extend(present.inputs.iter().filter(|path| is_incident_file(path)).cloned());
    }
    let mut problems = Diagnostics::default();
    let earlier = load(world, forms, &paths, &options, &mut problems);
    // An option may well name a column that only the present roster has.
    let given = options
        .columns
        .iter()
        .map(|it| &it.span)
        .chain(options.overrides.iter().map(|it| &it.span))
        .chain(if let PeriodChoice::Number(it) = &options.period { Some(&it.span) } else { None });
    let is_of_option = |span: &Span| given.clone().any(|given| given.file == span.file);
    let errors = problems.iter().filter(|problem| {
        problem.severity == Severity::Error && !problem.span.as_deref().is_some_and(is_of_option)
    });
    Diagnostic::all(errors.cloned()).map(|()| earlier)
}

/// A file, and perhaps one of its sheets, as `book.xlsx#Sheet` names them.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Reference {
    path: PathBuf,
    sheet: Option<String>,
}

impl Reference {
    fn new(world: &dyn World, text: &str, folder: &Path) -> Self {
        let whole = locate(world, folder, text);
        match text
            .rsplit_once('#')
            .filter(|(file, _)| names_data_file(file) && !world.exists(&whole))
        {
            Some((file, sheet)) => {
                Self { path: locate(world, folder, file), sheet: Some(sheet.to_owned()) }
            }
            None => Self { path: whole, sheet: None },
        }
    }

    /// The same for every spelling of one file and sheet.
    fn resolved(&self, world: &dyn World) -> Self {
        Self { path: world.resolve(&self.path), sheet: self.sheet.clone() }
    }
}

/// What an input or an included file turns out to hold.
enum Opened {
    Document(Node),
    Tables(TableFile),
}

impl Loader<'_> {
    /// Every input is opened first, since an incident file's `columns` apply to any roster.
    fn read_inputs(&mut self, paths: &[PathBuf]) {
        let world = self.values.world;
        let (mut inputs, mut given) = (Vec::new(), BTreeSet::new());
        for path in paths {
            let whole = || Reference { path: path.clone(), sheet: None };
            let reference =
                path.to_str().map_or_else(whole, |text| Reference::new(world, text, Path::new("")));
            if given.insert(reference.resolved(world)) {
                let opened = self.open_input(&reference.path);
                inputs.extend(self.values.diagnostics.keep(opened).map(|it| (reference, it)));
            }
        }
        self.preferences.choose(&self.options.columns);
        for (reference, opened) in inputs {
            let resolved = reference.resolved(world);
            if self.files_read.iter().any(|(read, _)| *read == resolved) {
                continue;
            }
            self.files_read.insert((resolved.clone(), ROSTER.to_owned()));
            self.open_files.push(resolved);
            match opened {
                Opened::Document(top) => self.read_document(top, folder_of(&reference.path).into()),
                Opened::Tables(file) => {
                    let result = self.read_book(file, &reference);
                    self.values.diagnostics.keep(result);
                }
            }
            self.open_files.pop();
        }
    }

    fn open_input(&mut self, path: &Path) -> Result<Opened> {
        let opened = self.open(path)?;
        if let Opened::Document(top) = &opened {
            self.preferences.read(top, self.values.diagnostics)?;
        }
        Ok(opened)
    }

    /// Takes in those that are kept beside a file, but for any that an option overrules.
    fn read_corrections(&mut self, path: &Path) -> Result<()> {
        let mut kept = corrections::read(self.values.world, path)?;
        let is_known = |it: &ColumnChoice| {
            self.incident.corrections.iter().any(|own| own.span.file == it.span.file)
        };
        let is_overruled = |it: &ColumnChoice| {
            self.options.columns.iter().any(|own| own.table.is_none() && own.is_for(&it.header))
        };
        kept.retain(|it| !is_known(it) && !is_overruled(it));
        self.preferences.choose(&kept);
        self.incident.corrections.extend(kept);
        Ok(())
    }

    fn open(&mut self, path: &Path) -> Result<Opened> {
        self.read_corrections(path)?;
        let ValueReader { world, diagnostics, .. } = &mut self.values;
        Ok(match Source::read(*world, path, self.options.tables.encoding, diagnostics)? {
            Source::Document(top) => Opened::Document(top),
            Source::Tables(file) => Opened::Tables(file),
            Source::Pdf(pdf) => Opened::Tables(
                self.forms.read_filled(&pdf, &Span::of_path(path), diagnostics)?.into(),
            ),
        })
    }

    /// The items of a file that is named for the list at `path`, unless they have been read already.
    fn include(&mut self, reference: Reference, item: &Field, path: &str) -> Result<Items> {
        let resolved = reference.resolved(self.values.world);
        if self.open_files.contains(&resolved) {
            return Err(error!("\"{}\" includes itself", reference.path.display())
                .help("name the file that holds the list"));
        }
        if self.open_files.len() > limits::MAX_NESTING {
            return Err(limits::exceeded(limits::MAX_NESTING, "files that include one another"));
        }
        let is_shared = path == ROSTER || path == STATUS_LOG;
        if !self.files_read.insert((resolved.clone(), path.to_owned())) && is_shared {
            return Ok(Items::new());
        }
        let opened = self.open(&reference.path)?;
        self.open_files.push(resolved);
        let items = match opened {
            Opened::Tables(file) => self.read_list(file, &reference, item, path),
            Opened::Document(top) => {
                let node = top.get(item.key).unwrap_or(&top);
                let holder =
                    Node { span: node.span.clone(), kind: NodeKind::List(node.items().to_vec()) };
                let document =
                    self.survey_document(&holder, item.shape, folder_of(&reference.path).into());
                Ok(self.gather(&holder, item, path, &document))
            }
        };
        self.open_files.pop();
        items
    }

    fn finish(self) -> Incident {
        let Self { mut incident, mut drafts, mut status_log, mut facts, preferences, .. } = self;
        let ValueReader { diagnostics, characters, extra_characters, .. } = self.values;
        (incident.characters, incident.extra_characters) = (characters, extra_characters);
        book::report_unused(&incident.tabs, diagnostics);
        preferences.check_columns(&incident.tables, diagnostics);
        preferences::check_sheets(&self.options.tables, &incident.tables, diagnostics);
        if !facts.is_empty() {
            merge::overlay(&mut facts, incident.data);
            incident.data = facts;
        }
        if let Some(reference) = dates::reference_date(incident.fields()) {
            let rows = drafts
                .iter_mut()
                .flat_map(|Draft { fields, visits, .. }| {
                    visits.iter_mut().map(|visit| &mut visit.fields).chain([fields])
                })
                .chain(status_log.iter_mut().map(|(entry, _)| entry));
            rows.chain([&mut incident.data])
                .for_each(|record| dates::fill_years(record, reference));
        }
        let kinds = Kinds::new(preferences.kinds);
        let settle = |drafts: Vec<Draft>, status_log, diagnostics: &mut Diagnostics| {
            // A missing row would make every mention of it a second problem.
            let mut unheard = Diagnostics::default();
            let is_whole = !diagnostics.has_errors() || !drafts.is_empty();
            let heard = if is_whole { diagnostics } else { &mut unheard };
            roster::settle(drafts, status_log, &kinds, heard)
        };
        periods::apply(&mut incident, drafts, status_log, diagnostics, settle);
        roster::check_activity_log(&incident, diagnostics);
        incident
    }
}
