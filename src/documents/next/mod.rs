//! The incident file carried to the next operational period, by edits to its own text.

mod change;
mod listed;
mod period;
mod rewrite;
mod syntax;

use std::path::Path;

use self::change::{Change, KeyedValue};
use self::listed::PeriodRow;
use self::period::{Interval, next_number, other_shift, spelled_like};
use super::Move;
use crate::base::{Action, Diagnostic, Diagnostics, Result, Span, World, excerpt, folder_of};
use crate::incident::schema::{FILE, Shape};
use crate::incident::{DateOrder, Incident, LoadOptions, Moment};
use crate::input::{self, Node, NodeKind, Source};

/// An incident file as it was saved, as it parses and as it is understood.
pub struct Current<'a> {
    world: &'a dyn World,
    path: &'a Path,
    bytes: Vec<u8>,
    text: String,
    document: Node,
    incident: Incident,
}

pub struct Next {
    pub number: Option<String>,
    pub from: Moment,
    pub to: Moment,
    /// What is added to `periods`. Empty where a single `period` is changed instead.
    pub row: PeriodRow,
    changes: Vec<Change>,
}

/// How an incident gets its next period.
pub enum Successor<'a> {
    /// In a new file, made from the text of this one.
    Text(Box<Current<'a>>),
    /// By a row that the user adds to a spreadsheet, whose last period is at the span.
    Row(Next, Option<Span>),
}

impl Next {
    fn listed(incident: &Incident, above: Option<&Node>) -> Result<Self> {
        let (Interval { from, to }, row) = listed::following(incident, above)?;
        let number = row.first().map(|(_, number)| number.clone());
        Ok(Self { number, from, to, row, changes: Vec::new() })
    }
}

impl<'a> Successor<'a> {
    /// The incident's warnings are left to other commands.
    pub fn open(world: &'a dyn World, path: &'a Path, dates: Option<DateOrder>) -> Result<Self> {
        let (bytes, remarks) = (world.read(path)?, &mut Diagnostics::default());
        let source = Source::read(world, path, None, remarks);
        let is_table = matches!(source, Ok(Source::Tables(_) | Source::Pdf(_)));
        let options = LoadOptions { dates, ..LoadOptions::default() };
        let incident = super::load(world, &[path.to_owned()], &options, remarks)?;
        let by_row = |incident: &Incident| {
            let last = incident.timeline.chosen().filter(|_| incident.timeline.is_listed);
            Ok(Self::Row(Next::listed(incident, None)?, last.and_then(|last| last.span.clone())))
        };
        if is_table {
            let has_period =
                incident.timeline.is_listed || incident.fields().period().from().is_some();
            return if has_period { by_row(&incident) } else { Err(without_period(path)) };
        }
        let text = input::read_text(world, path)?;
        let document = input::parse_yaml(&text, &Span::of_path(path), remarks)?;
        if incident.timeline.is_listed && listed::last_row(&document).is_none() {
            return by_row(&incident);
        }
        Ok(Self::Text(Box::new(Current { world, path, bytes, text, document, incident })))
    }
}

impl Current<'_> {
    pub fn is_json(&self) -> bool {
        rewrite::is_json(&self.text)
    }

    pub fn next(&self, diagnostics: &mut Diagnostics) -> Result<Next> {
        if self.incident.timeline.is_listed {
            return Next::listed(&self.incident, listed::last_row(&self.document));
        }
        let settings = KeyedValue::all(&self.document);
        let setting = |key: &str| settings.iter().find(|setting| setting.key == key);
        let end = |key| {
            let missing = || {
                let written = setting(key).or(setting("period"));
                let span = written.map_or(&self.document.span, |setting| &setting.value.span);
                error!("the period needs a date or time here to be advanced")
                    .at(&span.field(key))
                    .help("write, for example, period: { from: 2026-08-24 1800, to: 0600 }")
            };
            setting(key).zip(self.incident.data.time(key)).ok_or_else(missing)
        };
        let ((typed_from, from), (typed_to, to)) = (end("period.from")?, end("period.to")?);
        let period = Interval { from, to }.following().ok_or_else(|| {
            error!("the period from {from} to {to} has no length to advance by")
                .at(&typed_to.value.span.field("period.to"))
                .help("give both ends a time, and make the end later than the start")
        })?;
        let mut changes = vec![
            typed_from.set(spelled_like(period.from, typed_from.text())),
            typed_to.set(spelled_like(period.end_like(typed_to.text()), typed_to.text())),
        ];
        let number = setting("period.number").and_then(|old| counted_up(old, diagnostics));
        let shift = setting("period.shift")
            .and_then(|old| Some(old.set(other_shift(old.text(), &period)?.to_owned())));
        changes.extend(number.iter().cloned().chain(shift));
        changes.extend(settings.iter().filter(|old| is_signing(old)).map(KeyedValue::clear));
        diagnostics.extend(date_order_note(typed_from, from));
        diagnostics.extend(setting("packet.cover.link").map(link_note));
        let number = number.and_then(|change| change.text);
        Ok(Next { number, from: period.from, to: period.to, row: Vec::new(), changes })
    }

    /// The next period's file. Its paths lead from `destination`, if it has one.
    pub fn rewrite(
        &self,
        next: Next,
        destination: Option<&Path>,
        diagnostics: &mut Diagnostics,
    ) -> Result<Vec<u8>> {
        let mut changes = next.changes;
        let (world, from) = (self.world, folder_of(self.path));
        if let Some(to) =
            destination.map(folder_of).filter(|to| world.resolve(to) != world.resolve(from))
        {
            let moved = Move { world, from, to };
            let mut paths = change::moved_paths(&self.document, Shape::Record(FILE), &[], &moved);
            paths.retain(|path| !changes.iter().any(|other| path.path.starts_with(&other.path)));
            changes.extend(paths);
        }
        let mut text = rewrite::rewrite(&self.text, &self.document, &changes, diagnostics)?;
        if !next.row.is_empty() {
            text = listed::append(&text, &next.row, &self.document.span)?;
        }
        Ok(rewrite::encode_like(&text, &self.text, &self.bytes).unwrap_or_else(|| {
            let message = "this file's encoding cannot be kept, so the new one is saved as UTF-8";
            diagnostics.push(Diagnostic::note(message).at(&Span::of_path(self.path)));
            text.into()
        }))
    }
}

fn without_period(path: &Path) -> Diagnostic {
    error!("this file gives no operational period to follow on from").at(&Span::of_path(path)).offer(
        "give a workbook a tab named Periods, with Number, From and To; or name the file that has the period, or start one",
        Action::Init,
    )
}

fn counted_up(number: &KeyedValue, diagnostics: &mut Diagnostics) -> Option<Change> {
    let typed = number.text();
    let next = next_number(typed);
    if next.is_none() && !typed.is_empty() {
        let message = format!("the period's number \"{}\" is left as it is", excerpt(typed));
        let help = "change it in the new file; only a whole number can be counted up";
        diagnostics.push(Diagnostic::warning(message).at(&number.value.span).help(help));
    }
    Some(number.set(next?))
}

/// An approval or a time of preparation. `now` is never out of date.
fn is_signing(setting: &KeyedValue) -> bool {
    let keys: Vec<&str> = setting.key.split('.').collect();
    match keys.as_slice() {
        _ if setting.value.kind == NodeKind::Empty => false,
        ["extra", ..] => false,
        [.., "prepared_by", "at"] => !setting.text().eq_ignore_ascii_case("now"),
        _ => setting.own_key().split('.').any(|key| key == "approved_by"),
    }
}

/// A date such as 24/08/2026 may be all that tells how to read 05/08/2026.
fn date_order_note(typed: &KeyedValue, moment: Moment) -> Option<Diagnostic> {
    let date = moment.date.filter(|date| date.day != date.month)?;
    let (first, _) = typed.text().split_once(['/', '.'])?;
    (first.parse() == Ok(date.day)).then(|| {
        note!("the new period is written year first, and so shows no order of its own")
            .at(&typed.value.span)
            .offer(
                "if other dates put the day first, write them year first too, or say so",
                Action::DayFirst,
            )
    })
}

fn link_note(link: &KeyedValue) -> Diagnostic {
    note!("the cover's link is carried over as it is")
        .at(&link.value.span)
        .help("change it if each period has a link of its own")
}
