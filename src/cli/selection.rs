//! The flags that choose, order and divide resources.

use std::path::{Path, PathBuf};

use super::output::record::{is_ledger, read_ledger};
use super::{Folder, Session, Table};
use crate::diagnostic::{Diagnostic, Diagnostics, Place};
use crate::incident::{self, Incident, Resource};
use crate::input;
use crate::select::{self, Baseline, Chosen, Group, Ledger, Pull, Selection, Subject};

const HEADING: &str = "Choosing resources";

#[derive(clap::Args, Clone, Default, PartialEq)]
pub struct SelectArgs {
    /// These resources, by order number or name, such as E-5,C-1; repeatable
    #[arg(long, value_name = "NAMES", help_heading = HEADING)]
    only: Vec<String>,
    /// Resources whose field has this value, or with != lacks it; repeatable
    #[arg(long = "where", value_name = "FIELD=VALUE", help_heading = HEADING)]
    #[arg(value_parser = condition)]
    conditions: Vec<String>,
    /// In natural order of this field, not the input's order; repeatable
    #[arg(long, value_name = "FIELD", help_heading = HEADING)]
    sort: Vec<String>,
    /// Only what is new or changed against an earlier roster or printed.json
    #[arg(long, value_name = "OLD", help_heading = HEADING)]
    since: Option<PathBuf>,
    /// Keep released resources on cards and assignment lists
    #[arg(long, help_heading = HEADING)]
    include_released: bool,
}

fn condition(text: &str) -> Result<String, &'static str> {
    if text.contains('=') {
        Ok(text.into())
    } else {
        Err("write a field, = and a value, such as status=assigned")
    }
}

impl SelectArgs {
    pub fn is_given(&self) -> bool {
        *self != Self::default()
    }

    /// `None` where the file that `--since` names cannot be read.
    pub fn selection(&self, incident: &Incident, session: &mut Session) -> Option<Selection> {
        let mut selection = Selection::default().including_released(self.include_released);
        for names in &self.only {
            selection = selection.only(names, &Place::file("--only"));
        }
        for condition in &self.conditions {
            selection = selection.matching(condition, &Place::file("--where"));
        }
        for fields in &self.sort {
            selection = selection.sorted_by(fields, &Place::file("--sort"));
        }
        match &self.since {
            Some(old) => Some(selection.since(read_baseline(old, incident, session)?)),
            None => Some(selection),
        }
    }

    /// `None` where there is nothing to print, for a reason that has been reported.
    pub fn choose(
        &self,
        incident: &Incident,
        subject: Subject,
        session: &mut Session,
    ) -> Option<Chosen> {
        self.choose_into(None, incident, subject, session)
    }

    /// For a run that may write into a folder, which is closed here if there is nothing to print.
    pub fn choose_into(
        &self,
        folder: Option<&Folder>,
        incident: &Incident,
        subject: Subject,
        session: &mut Session,
    ) -> Option<Chosen> {
        choose(&self.selection(incident, session)?, folder, incident, &subject, session)
    }
}

/// [`SelectArgs::choose_into`], for a command that needs the selection itself too.
pub fn choose(
    selection: &Selection,
    folder: Option<&Folder>,
    incident: &Incident,
    subject: &Subject,
    session: &mut Session,
) -> Option<Chosen> {
    let chosen = apply(selection, &incident.resources, subject, session)?;
    let Some(reason) = &chosen.emptied else { return Some(chosen) };
    session.diagnostics.push(reason.clone());
    if let Some(folder) = folder {
        session.close_folder(folder, [&chosen]);
    }
    None
}

/// Applies a selection, and for cards lists those to pull from the rack.
pub fn apply(
    selection: &Selection,
    roster: &[Resource],
    subject: &Subject,
    session: &mut Session,
) -> Option<Chosen> {
    let chosen = selection.apply(roster, subject, &mut session.diagnostics)?;
    if subject.is_cards() {
        list_pulls(&chosen.comparison.pulls(), session);
    }
    Some(chosen)
}

fn list_pulls(pulls: &[Pull], session: &mut Session) {
    if pulls.is_empty() {
        return;
    }
    let mut table = Table::new(["Order", "Name", "Card", "Last at", "Why"]);
    for Pull { entry, reason } in pulls {
        let cells = [&entry.order, &entry.name, &entry.card, &entry.location];
        table.row(
            cells.map(|cell| cell.as_deref().unwrap_or_default()).into_iter().chain([*reason]),
        );
    }
    session.advise("Pull these cards from the rack:");
    session.advise(table);
    session.report("pull", pulls);
}

fn read_baseline(old: &Path, present: &Incident, session: &mut Session) -> Option<Baseline> {
    let path = if old.is_dir() { old.join(Ledger::FILE_NAME) } else { old.to_owned() };
    let place = input::place_of(&path);
    if !is_ledger(&path) {
        return Some(Baseline::Roster(read_roster(&path, present, session)?, place));
    }
    let ledger = read_ledger(&path).map_err(|error| match path.exists() {
        true => error,
        false => error.help("the first run into a folder writes it, so run once without --since"),
    });
    Some(Baseline::Ledger(session.diagnostics.keep(ledger)?, place))
}

fn read_roster(path: &Path, present: &Incident, session: &mut Session) -> Option<Vec<Resource>> {
    let mut errors = Diagnostics::default();
    let earlier = incident::load_earlier(path, present, &mut errors);
    session.protect(&earlier.sources);
    session.diagnostics.extend(errors.iter().cloned());
    let status_log = |incident: &Incident| {
        let table = incident.tables.iter().find(|table| table.list == "status_log");
        table.map(|table| table.place.clone())
    };
    if let Some(log) = status_log(present).filter(|log| status_log(&earlier).as_ref() == Some(log))
    {
        let note =
            Diagnostic::note("this status log serves both rosters, so none of it counts as new");
        session.diagnostics.push(note.at(&log).help("--since printed.json sees new entries too"));
    }
    (!errors.has_errors()).then_some(earlier.resources)
}

#[derive(clap::Args, Clone, Default)]
pub struct SplitArgs {
    /// A PDF for each value of this field, in the folder OUT
    #[arg(long = "split-by", value_name = "FIELD", help_heading = HEADING)]
    pub field: Option<String>,
}

impl SplitArgs {
    /// `None` where no split was asked for, or its field is unknown, which is reported.
    pub fn groups(&self, resources: &[Resource], session: &mut Session) -> Option<Vec<Group>> {
        let groups = select::split(resources, self.field.as_ref()?, &Place::file("--split-by"));
        session.diagnostics.keep(groups)
    }
}
