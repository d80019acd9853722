//! The columns of a sign-in sheet: times out, further pairs such as `Time In 2` and `Time Out 2`,
//! and the column of a log that says which way someone went.

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::{Assigner, Column, Use, VOCABULARY};
use crate::base::{Action, excerpt, is_number, squeeze, words};
use crate::incident::Status;
use crate::incident::load::headers::{Claim, Headers, TimePart, bare_part};
use crate::incident::load::scalar::is_blank;
use crate::incident::load::title::TabTitle;
use crate::incident::roster::releases::RELEASED;
use crate::incident::schema::{PieceFields, ResourceFields as R, VisitFields as V};
use crate::incident::vocabulary::usual_spelling;
use crate::input::Row;

/// Under `visits` in `forms/tables/columns.yaml`, which explains the keys.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct VisitWords {
    ordinals: Vec<String>,
    starts: Vec<String>,
    ends: Vec<String>,
    timesheets: Vec<String>,
    break_starts: Vec<String>,
    break_ends: Vec<String>,
}

/// The number of the pair of columns for a break, which has its time out before its time in.
pub const BREAK: usize = usize::MAX;

/// A column of a visit after the first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Revisit {
    /// How many visits come before it.
    pub number: usize,
    pub claim: Claim,
}

/// The key of a visit that a column holds. `Check-Out` may turn out to be a release.
pub fn visit_key(claim: Claim, headers: &Headers) -> Option<&'static str> {
    match &*headers.slots[claim.slot].path() {
        R::CHECKED_IN => Some(V::IN),
        PieceFields::SIGNED_OUT => Some(V::OUT),
        RELEASED if claim.is_fallback() => Some(V::OUT),
        _ => None,
    }
}

/// What a log's entry says: [`Status::CheckedIn`], [`Status::SignedOut`] or [`Status::Released`].
pub fn direction(text: &str) -> Option<Status> {
    let status = usual_spelling(R::STATUS, text).map(Status::of);
    match usual_spelling("direction", text).map(Status::of).or(status)? {
        status @ (Status::CheckedIn | Status::SignedOut | Status::Released) => Some(status),
        _ => None,
    }
}

/// The use of a column that is one of several for the time in or out.
pub fn role(header: &str, earlier: &[Column], headers: &Headers) -> Option<Use> {
    let all = words(header);
    let is_ordinal = |word: &str| {
        let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
        is_number(word)
            || TabTitle::is_day(stem)
            || VOCABULARY.visits.ordinals.iter().any(|it| it == word)
    };
    let kept = all.iter().filter(|word| !is_ordinal(word));
    let kept = kept.map(|word| word.trim_end_matches(|c: char| c.is_ascii_digit()));
    let plain = kept.collect::<Vec<_>>().join(" ");
    let is_numbered = plain != all.join(" ");
    let claim = headers.claim(&plain)?;
    let key = visit_key(claim, headers)?;

    let lanes = earlier.iter().filter(|column| bare_part(&column.label).is_none());
    let lanes = lanes.filter_map(|column| match column.role {
        Use::Revisit(revisit) => Some(revisit.claim),
        _ => column.claim(),
    });
    let lanes: Vec<_> = lanes.filter_map(|it| Some((visit_key(it, headers)?, it))).collect();
    if let Some(part) = bare_part(&plain) {
        // Each pair may start with its date.
        let has_date = earlier.iter().any(|it| it.claim() == Some(claim));
        let follows_pair = lanes.last().is_some_and(|(key, _)| *key == V::OUT);
        let number = lanes.iter().filter(|(key, _)| *key == V::IN).count();
        return match (part, has_date) {
            (TimePart::Date, true) => {
                follows_pair.then_some(Use::Revisit(Revisit { number, claim }))
            }
            (TimePart::Date, false) => is_numbered.then_some(Use::Key(claim)),
            _ => None,
        };
    }
    let is_alike = |(its_key, other): &&(&str, Claim)| {
        *its_key == key && (other.part == TimePart::Date) == (claim.part == TimePart::Date)
    };
    let mut since_last_alike = lanes.iter().rev().take_while(|lane| !is_alike(lane));
    let alternates = since_last_alike.any(|(other, _)| *other != key);
    match lanes.iter().filter(is_alike).count() {
        0 => is_numbered.then_some(Use::Key(claim)),
        number => {
            let is_repeated = alternates && lanes.contains(&(key, claim));
            (is_numbered || is_repeated).then_some(Use::Revisit(Revisit { number, claim }))
        }
    }
}

impl Assigner<'_> {
    pub(super) fn read_as_sign_in(&mut self) {
        let Some(out) = self.headers.claim(PieceFields::SIGNED_OUT) else { return };
        self.read_starts_and_ends(out);
        self.read_check_outs(out);
        if self.has(PieceFields::SIGNED_OUT) {
            self.read_date_out(out);
            self.read_break(out);
        } else if !self.read_log() {
            return;
        }
        if let Some(day) = self.find_unused(|header| header == V::DAY) {
            self.columns[day].role = Use::Day;
        }
    }

    pub(super) fn has(&self, key: &str) -> bool {
        self.columns.iter().any(|column| column.holds(key, self.headers))
    }

    /// `test` is given a header's letters and digits.
    fn find_unused(&self, test: impl Fn(&str) -> bool) -> Option<usize> {
        let is_free = |column: &Column| column.is_unknown() && !column.is_withheld;
        self.columns.iter().position(|column| is_free(column) && test(&squeeze(&column.label)))
    }

    /// `Departed` is a time out beside `Arrived`. `Start` and `End` may be a schedule's, which
    /// signs nobody out, so they count only on a timesheet.
    fn read_starts_and_ends(&mut self, out: Claim) {
        let VisitWords { starts, ends, timesheets, .. } = &VOCABULARY.visits;
        let is_any = |column: &Column, names: &[String]| names.contains(&squeeze(&column.label));
        let is_end =
            |pair: &[Column]| is_any(&pair[1], ends) && !pair[1].is_chosen && !pair[1].is_withheld;
        let Some(at) = self.columns.windows(2).position(is_end) else { return };
        if [PieceFields::SIGNED_OUT, R::DEPARTURE_POINT, R::ETA, R::ORDER]
            .iter()
            .any(|key| self.has(key))
        {
            return;
        }
        let (start, end) = (&self.columns[at], &self.columns[at + 1]);
        let is_arrival =
            start.holds(R::CHECKED_IN, self.headers) && bare_part(&start.label).is_none();
        let is_start = self.find_unused(|header| starts.iter().any(|it| it == header)) == Some(at);
        let is_open = |row: &Row| row.get(start.index).is_some() && row.get(end.index).is_none();
        let is_timesheet = self.columns.iter().any(|column| is_any(column, timesheets))
            || self.section.rows.iter().any(is_open);
        let both = format!("\"{}\" and \"{}\"", excerpt(&start.label), excerpt(&end.label));
        if is_arrival || is_start && is_timesheet {
            let note = note!("{both} are read as the times in and out");
            let action = Action::column(&end.label, "unused");
            self.columns[at + 1].role = Use::Key(out);
            if let Some(arrival) = self.headers.claim(R::CHECKED_IN).filter(|_| is_start) {
                self.columns[at].role = Use::Key(arrival);
            }
            self.say(note.offer("if they are not, leave one out", action));
        } else if is_start {
            let note = note!("{both} may be a schedule's, so they sign nobody in or out");
            self.say(note.help("for times that were worked, head them Time In and Time Out"));
        }
    }

    /// Those who have order numbers check out once, when they are released. Others do so nightly.
    fn read_check_outs(&mut self, out: Claim) {
        let has_pairs = self.columns.iter().any(|it| matches!(it.role, Use::Revisit(_)));
        let is_nightly = self.has(R::CHECKED_IN) && !self.has(R::ORDER);
        if !(has_pairs || is_nightly || self.has(PieceFields::SIGNED_OUT)) {
            return;
        }
        for column in &mut self.columns {
            if let Some(claim) = column.claim()
                && visit_key(claim, self.headers) == Some(V::OUT)
            {
                column.role = Use::Key(Claim { slot: out.slot, ..claim });
            }
        }
    }

    /// `Lunch Out` and `Lunch In`, beside a row's only pair.
    fn read_break(&mut self, out: Claim) {
        let VisitWords { break_starts, break_ends, .. } = &VOCABULARY.visits;
        let find =
            |names: &[String]| self.find_unused(|header| names.iter().any(|it| it == header));
        if let (Some(start), Some(end)) = (find(break_starts), find(break_ends))
            && let Some(back) = self.headers.claim(R::CHECKED_IN)
            && !self.columns.iter().any(|it| matches!(it.role, Use::Revisit(_)))
        {
            for (at, claim) in [(start, out), (end, back)] {
                self.columns[at].role = Use::Revisit(Revisit { number: BREAK, claim });
            }
        }
    }

    /// In `Date, Time In, Date, Time Out`, the second date is the time out's.
    fn read_date_out(&mut self, out: Claim) {
        let is_date = |column: &Column| {
            column.holds(R::CHECKED_IN, self.headers)
                && column.claim().is_some_and(|it| it.part == TimePart::Date)
        };
        let first = self.columns.iter().position(is_date);
        let is_pair = |pair: &[Column]| {
            is_date(&pair[0]) && pair[1].holds(PieceFields::SIGNED_OUT, self.headers)
        };
        if let Some(at) = self.columns.windows(2).position(is_pair).filter(|at| Some(*at) != first)
        {
            self.columns[at].role = Use::Key(Claim { part: TimePart::Date, ..out });
        }
    }

    /// Finds the column that makes the table a log, whose rows each have one time, in or out.
    fn read_log(&mut self) -> bool {
        let times = self.columns.iter().filter(|it| it.holds(R::CHECKED_IN, self.headers));
        let Some(is_timestamp) = times.filter_map(Column::claim).map(Claim::is_fallback).min()
        else {
            return false;
        };
        let found = self.columns.iter().position(|column| self.is_direction(column, is_timestamp));
        found.inspect(|at| self.columns[*at].role = Use::Direction).is_some()
    }

    /// A roster has statuses too, and a time that is the check-in's whatever they say.
    fn is_direction(&self, column: &Column, is_timestamp: bool) -> bool {
        let is_status = column.holds(R::STATUS, self.headers);
        let is_free = (column.role == Use::Unused || column.holds(R::TYPE, self.headers))
            && !column.is_chosen;
        let all = |text: &str| text.len() > 1 && direction(text).is_some();
        if !(is_status || is_free) || !self.samples.all(column.index, all) {
            return false;
        }
        let names = self.columns.iter().filter(|it| it.holds_name(self.headers));
        let names: Vec<usize> = names.map(|name| name.index).collect();
        let (mut seen, mut has_turned, mut has_sign_out) = (FxHashMap::default(), false, false);
        for row in &self.section.rows {
            let Some(text) = row.get(column.index).filter(|text| !is_blank(text)) else { continue };
            let Some(way) = direction(text) else { return false };
            let name: String = names.iter().filter_map(|at| row.get(*at)).map(squeeze).collect();
            has_turned |= seen.insert(name, way).is_some_and(|earlier| earlier != way);
            has_sign_out |= way == Status::SignedOut;
        }
        let is_in_or_out = is_status && column.claim().is_some_and(Claim::is_fallback);
        has_turned || is_timestamp && (is_in_or_out || has_sign_out)
    }
}
