//! From the INPUT files to one [`Incident`].

mod columns;
mod combine;
mod damage;
mod document;
mod earlier;
mod files;
mod headers;
mod key_path;
mod list;
mod merge;
mod nesting;
mod preferences;
mod row;
mod scalar;
mod settings;
mod table;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use columns::Choice;
pub(super) use combine::KIND_HINTS;
pub use earlier::load_earlier;
use files::{Identity, Reference, folder_of};
use headers::Headers;
pub use scalar::value_of;

use super::dates::{self, Calendar, DateOrder};
use super::kinds::{Kinds, Meaning};
use super::roster::{self, Draft};
use super::schema::{FILE, Field, RESOURCE, Shape, field, record};
use super::{Incident, Record, Value};
use crate::diagnostic::{Diagnostic, Diagnostics, Place};
use crate::input::{Node, NodeKind, Source, Table, TableOptions};

const ROSTER: &str = "resources";
/// The roster's key, with the shape of one of its items.
const RESOURCES: Field = record(ROSTER, RESOURCE, "");
const STATUS_LOG: &str = "status_log";
/// Keys that steer the reading or are checked elsewhere, and are no part of the data.
const NOT_DATA: [&str; 4] = ["columns", "kinds", "packet", "$schema"];

#[derive(Clone, Debug, Default)]
pub struct LoadOptions {
    /// Dotted keys with their values.
    pub settings: Vec<(String, String)>,
    /// Headers with the keys that they hold.
    pub columns: Vec<(String, String)>,
    pub dates: Option<DateOrder>,
    pub tables: TableOptions,
    /// Read in place of the inputs' own resources.
    pub other_roster: Option<PathBuf>,
}

struct Loader<'a> {
    options: &'a LoadOptions,
    diagnostics: &'a mut Diagnostics,
    incident: Incident,
    drafts: Vec<Draft>,
    status_log: Vec<(Record, Place)>,
    /// What rosters say of the incident, which counts only where nothing else does.
    facts: Record,
    choices: Vec<Choice>,
    kinds: FxHashMap<String, Meaning>,
    /// The years that any date has shown beyond doubt.
    years: BTreeSet<u16>,
    /// Each file with the path of the list that it was read for.
    files_read: BTreeSet<(Identity, String)>,
    /// How many items the cells that hold lists have had.
    list_items: usize,
    /// The files being read, outermost first.
    open_files: Vec<Identity>,
}

/// As much as can be understood. It is fit to print only if no error is added to `diagnostics`.
pub fn load(paths: &[PathBuf], options: &LoadOptions, diagnostics: &mut Diagnostics) -> Incident {
    let mut loader = Loader {
        options,
        diagnostics,
        incident: Incident {
            inputs: paths.into(),
            options: options.clone(),
            ..Incident::default()
        },
        drafts: Vec::new(),
        status_log: Vec::new(),
        facts: Record::default(),
        choices: Vec::new(),
        kinds: FxHashMap::default(),
        years: BTreeSet::new(),
        files_read: BTreeSet::new(),
        list_items: 0,
        open_files: Vec::new(),
    };
    loader.read_inputs(paths);
    if let Some(roster) = &options.other_roster {
        loader.drafts.clear();
        loader.files_read.clear();
        loader.read_inputs(std::slice::from_ref(roster));
    }
    for (path, text) in &options.settings {
        loader.set(path, text);
    }
    loader.finish()
}

/// The key of a resource that a header stands for.
pub fn resource_key(header: &str) -> Option<String> {
    static HEADERS: LazyLock<Headers> = LazyLock::new(|| Headers::new(ROSTER, RESOURCE));
    HEADERS.claim(header).map(|claim| HEADERS.slots[claim.slot].path())
}

impl Loader<'_> {
    /// Every input is opened first, since an incident file's `columns` apply to any roster.
    fn read_inputs(&mut self, paths: &[PathBuf]) {
        let (mut inputs, mut given) = (Vec::new(), BTreeSet::new());
        for path in paths {
            let whole = || Reference { path: path.clone(), sheet: None };
            let reference =
                path.to_str().map_or_else(whole, |text| Reference::new(text, Path::new("")));
            if !given.insert(reference.identity()) {
                continue;
            }
            let Some(source) = self.read_source(&reference, |error| error) else { continue };
            let is_usable = match &source {
                Source::Document(top) => self.read_preferences(top),
                Source::Grid(_) => true,
            };
            if is_usable {
                inputs.push((reference, source));
            }
        }
        let choice = |(header, key): &(String, String)| Choice {
            header: header.clone(),
            key: key.clone(),
            place: Place::file("--column"),
        };
        self.choices.extend(self.options.columns.iter().map(choice));
        for (reference, source) in inputs {
            let identity = reference.identity();
            if self.files_read.iter().any(|(read, _)| *read == identity) {
                continue;
            }
            self.files_read.insert((identity.clone(), ROSTER.to_owned()));
            self.open_files.push(identity);
            match source {
                Source::Document(top) => self.read_document(top, folder_of(&reference.path)),
                Source::Grid(grid) => {
                    self.rows(grid, &reference, &RESOURCES, ROSTER);
                }
            }
            self.close();
        }
    }

    fn read_document(&mut self, mut top: Node, folder: PathBuf) {
        if let Some(packet) = top.get("packet") {
            (self.incident.packet, self.incident.packet_folder) =
                (Some(packet.clone()), folder.clone());
        }
        let is_roster = matches!(top.kind, NodeKind::List(_));
        let document = self.survey_document(
            &top,
            Shape::Record(if is_roster { RESOURCE } else { FILE }),
            folder,
        );
        let fault = match &mut top.kind {
            NodeKind::List(_) => {
                self.list(&top, &RESOURCES, ROSTER, &document);
                return;
            }
            NodeKind::Map(entries) => {
                entries.retain(|entry| !NOT_DATA.contains(&entry.key.as_str()));
                let data = self.record(entries, FILE, "", &document);
                return self.add_data(data, &top.place);
            }
            NodeKind::Empty => Diagnostic::warning("there is nothing in this file"),
            NodeKind::Text(_) => Diagnostic::error("this file has no keys"),
        };
        self.diagnostics.push(
            fault.at(&top.place).help("`icsforms init` writes an incident file to start from"),
        );
    }

    fn add_data(&mut self, data: Record, file: &Place) {
        // A list already holds the earlier file's items.
        let changes = merge::overlay(&mut self.incident.data, data);
        for change in changes.iter().filter(|(_, old, _)| !matches!(old, Value::List(_))) {
            self.diagnostics.push(merge::describe(
                change,
                "",
                self.incident.place(&change.0).unwrap_or(file),
            ));
        }
    }

    fn keep_facts(&mut self, table: &Table, calendar: &Calendar) {
        let mut facts = Record::default();
        for (path, text) in &table.facts {
            let shape =
                path.split('.').try_fold(Shape::Record(FILE), Shape::of_key).unwrap_or(Shape::Text);
            if let Some(value) =
                self.scalar(text, &field(path, shape, ""), calendar, &|| table.place.clone())
            {
                facts.set_at(path, value);
            }
        }
        let changes = merge::overlay(&mut self.facts, facts);
        self.diagnostics
            .extend(changes.iter().map(|change| merge::describe(change, "", &table.place)));
    }

    fn finish(mut self) -> Incident {
        self.check_choices();
        self.check_sheets();
        let Self { mut incident, mut drafts, mut status_log, mut facts, diagnostics, .. } = self;
        if !facts.is_empty() {
            merge::overlay(&mut facts, incident.data);
            incident.data = facts;
        }
        if let Some(reference) = dates::reference_date(&incident.data) {
            let rows = drafts
                .iter_mut()
                .map(|draft| &mut draft.fields)
                .chain(status_log.iter_mut().map(|(entry, _)| entry));
            rows.chain([&mut incident.data])
                .for_each(|record| dates::fill_years(record, reference));
        }
        dates::complete_period(&mut incident, diagnostics);
        // A missing row would make every mention of it a second problem.
        let mut unheard = Diagnostics::default();
        let is_whole = !diagnostics.has_errors() || !drafts.is_empty();
        let heard = if is_whole { diagnostics } else { &mut unheard };
        incident.resources = roster::settle(drafts, status_log, &Kinds::new(self.kinds), heard);
        incident
    }
}
