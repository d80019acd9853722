//! The incident file carried to the next operational period, by edits to its own text.

mod change;
mod encoding;
mod paths;
mod period;
mod rewrite;
mod source;

use std::path::Path;

use change::{Change, Setting};
use paths::Move;
use period::{Period, next_number, spelled_like};

use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, excerpt};
use crate::iap::Shift;
use crate::incident::{self, DateOrder, LoadOptions, Moment, Record};
use crate::input::{self, Node, NodeKind, Source};

/// An incident file as it was saved, as it parses and as it is understood.
pub struct Current<'a> {
    path: &'a Path,
    bytes: Vec<u8>,
    text: String,
    document: Node,
    data: Record,
}

pub struct Next {
    pub number: Option<String>,
    pub from: Moment,
    pub to: Moment,
    changes: Vec<Change>,
}

impl<'a> Current<'a> {
    /// `None` where it has errors, which are reported. Its warnings are left to other commands.
    pub fn open(
        path: &'a Path,
        dates: Option<DateOrder>,
        diagnostics: &mut Diagnostics,
    ) -> Option<Self> {
        let bytes = diagnostics.keep(input::read_bytes(path))?;
        let source = Source::new(path, bytes.clone(), None, &mut Diagnostics::default());
        if let Some(Source::Grid(_)) = source {
            return diagnostics.keep(Err(not_an_incident_file(path)));
        }
        let options = LoadOptions { dates, ..LoadOptions::default() };
        let mut remarks = Diagnostics::default();
        let data = incident::load(&[path.to_owned()], &options, &mut remarks).data;
        if remarks.has_errors() {
            diagnostics.extend(remarks.iter().cloned());
            return None;
        }
        let text = diagnostics.keep(input::read_text(path))?;
        let document = input::parse_yaml(&text, &input::place_of(path), &mut remarks)?;
        Some(Self { path, bytes, text, document, data })
    }

    pub fn is_json(&self) -> bool {
        rewrite::is_json(&self.text)
    }

    pub fn next(&self, diagnostics: &mut Diagnostics) -> Outcome<Next> {
        let settings = Setting::all(&self.document);
        let setting = |key: &str| settings.iter().find(|setting| setting.key == key);
        let end = |key| {
            let missing = || {
                let written = setting(key).or(setting("period"));
                let place = written.map_or(&self.document.place, |setting| &setting.value.place);
                Diagnostic::error("the period needs a date or time here to be advanced")
                    .at(&place.field(key))
                    .help("write, for example, period: { from: 2026-08-24 1800, to: 0600 }")
            };
            setting(key).zip(self.data.time(key)).ok_or_else(missing)
        };
        let ((typed_from, from), (typed_to, to)) = (end("period.from")?, end("period.to")?);
        let period = Period { from, to }.following().ok_or_else(|| {
            Diagnostic::error(format!("the period from {from} to {to} has no length to advance by"))
                .at(&typed_to.value.place.field("period.to"))
                .help("give both ends a time, and make the end later than the start")
        })?;
        let mut changes = vec![
            typed_from.set(spelled_like(period.from, typed_from.text())),
            typed_to.set(spelled_like(period.end_like(typed_to.text()), typed_to.text())),
        ];
        let number = setting("period.number").and_then(|old| counted_up(old, diagnostics));
        let shift = setting("period.shift").and_then(|old| other_shift(old, &period));
        changes.extend(number.iter().cloned().chain(shift));
        changes.extend(settings.iter().filter(|old| is_signing(old)).map(Setting::clear));
        diagnostics.extend(date_order_note(typed_from, from));
        diagnostics.extend(setting("packet.cover.link").map(link_note));
        let number = number.and_then(|change| change.text);
        Ok(Next { number, from: period.from, to: period.to, changes })
    }

    /// The next period's file. Its paths lead from `destination`, if it has one.
    pub fn rewrite(
        &self,
        next: Next,
        destination: Option<&Path>,
        diagnostics: &mut Diagnostics,
    ) -> Outcome<Vec<u8>> {
        let mut changes = next.changes;
        if let Some(moved) = destination.and_then(|file| Move::between(self.path, file)) {
            let mut paths = moved.changes(&self.document);
            paths.retain(|path| !changes.iter().any(|other| path.path.starts_with(&other.path)));
            changes.extend(paths);
        }
        let text = rewrite::rewrite(&self.text, &self.document, &changes, diagnostics)?;
        Ok(encoding::encode_like(&text, &self.text, &self.bytes).unwrap_or_else(|| {
            let message = "this file's encoding cannot be kept, so the new one is saved as UTF-8";
            diagnostics.push(Diagnostic::note(message).at(&input::place_of(self.path)));
            text.into()
        }))
    }
}

fn not_an_incident_file(path: &Path) -> Diagnostic {
    Diagnostic::error("this is a roster, not an incident file")
        .at(&input::place_of(path))
        .help("name the YAML or JSON file that holds the period; `icsforms init` writes one")
}

fn counted_up(number: &Setting, diagnostics: &mut Diagnostics) -> Option<Change> {
    let typed = number.text();
    let next = next_number(typed);
    if next.is_none() && !typed.is_empty() {
        let message = format!("the period's number \"{}\" is left as it is", excerpt(typed));
        let help = "change it in the new file; only a whole number can be counted up";
        diagnostics.push(Diagnostic::warning(message).at(&number.value.place).help(help));
    }
    Some(number.set(next?))
}

/// Day and night take turns, unless both work each period.
fn other_shift(shift: &Setting, period: &Period) -> Option<Change> {
    let other = match Shift::read(shift.text()).filter(|_| period.is_one_shift())? {
        Shift::Day => "night",
        Shift::Night => "day",
    };
    Some(shift.set(other.to_owned()))
}

/// An approval or a time of preparation. `now` is never out of date.
fn is_signing(setting: &Setting) -> bool {
    let keys: Vec<&str> = setting.key.split('.').collect();
    match keys.as_slice() {
        _ if setting.value.kind == NodeKind::Empty => false,
        ["extra", ..] => false,
        [.., "prepared_by", "at"] => !setting.text().eq_ignore_ascii_case("now"),
        _ => setting.own_key().split('.').any(|key| key == "approved_by"),
    }
}

/// A date such as 24/08/2026 may be all that tells how to read 05/08/2026.
fn date_order_note(typed: &Setting, moment: Moment) -> Option<Diagnostic> {
    let date = moment.date.filter(|date| date.day != date.month)?;
    let (first, _) = typed.text().split_once(['/', '.'])?;
    (first.parse() == Ok(date.day)).then(|| {
        Diagnostic::note("the new period is written year first, and so shows no order of its own")
            .at(&typed.value.place)
            .help("if other dates put the day first, write them year first too or use --dates dmy")
    })
}

fn link_note(link: &Setting) -> Diagnostic {
    Diagnostic::note("the cover's link is carried over as it is")
        .at(&link.value.place)
        .help("change it if each period has a link of its own")
}
