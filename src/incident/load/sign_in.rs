//! A sign-in sheet's rows as visits, each on the day that its row, its column or its sheet gives.

use std::collections::BTreeMap;
use std::path::Path;

use super::columns::visits::{BREAK, Revisit, direction, visit_key};
use super::columns::{Column, Use};
use super::headers::{Claim, Headers, TimePart};
use super::row::join_times;
use super::scalar::{ValueReader, is_blank, may_be_date};
use super::title::TabTitle;
use crate::base::{Diagnostic, Named, excerpt, joined_by, words};
use crate::incident::dates::{Calendar, past_midnight};
use crate::incident::roster::Clock;
use crate::incident::roster::releases::RELEASED;
use crate::incident::schema::{PieceFields, ResourceFields as R, VisitFields as V};
use crate::incident::visit::DUTY_KEYS;
use crate::incident::{Date, Moment, Record, Status, Value};
use crate::input::{Row, Section, Table};

/// The day of a visit whose own cells give none.
#[derive(Clone, Default, PartialEq)]
enum VisitDay {
    #[default]
    Unknown,
    Dated(Date),
    /// `Day 2` or `Monday`.
    Named(String),
}

pub struct SignInSheet<'a> {
    table: &'a Table,
    columns: &'a [Column],
    headers: &'a Headers,
    calendar: &'a Calendar,
    /// What the headers say, by the number of the pair of columns.
    days_of_pairs: BTreeMap<usize, VisitDay>,
    /// That of the last row to have one, or else the sheet's.
    day: VisitDay,
    /// Says where `day` is from, when a row first takes it.
    day_note: Option<Diagnostic>,
    has_carried_day: bool,
    /// Whether its times out are days after the times in, and so are releases.
    has_releases: bool,
}

impl<'a> SignInSheet<'a> {
    /// `None` for a roster that has no place for leaving.
    pub fn new(
        table: &'a Table,
        section: &Section,
        columns: &'a [Column],
        headers: &'a Headers,
        calendar: &'a Calendar,
    ) -> Option<Self> {
        let is_telling = |column: &Column| {
            matches!(column.role, Use::Revisit(_) | Use::Direction)
                || column.holds(PieceFields::SIGNED_OUT, headers)
        };
        if !columns.iter().any(is_telling) {
            return None;
        }
        let mut days_of_pairs = BTreeMap::new();
        for (header, column) in section.headers.iter().zip(columns) {
            let number = match column.role {
                Use::Revisit(revisit) => revisit.number,
                _ if column.holds(R::CHECKED_IN, headers) => 0,
                _ => continue,
            };
            let day = VisitDay::in_text(
                &joined_by(" ", [header.group.as_deref(), Some(&header.text)]),
                calendar,
            );
            if day != VisitDay::Unknown {
                days_of_pairs.entry(number).or_insert(day);
            }
        }
        let (day, day_note) = day_of_sheet(table, section, calendar).unzip();
        let mut sheet = Self {
            table,
            columns,
            headers,
            calendar,
            days_of_pairs,
            day: day.unwrap_or_default(),
            day_note: day_note.flatten(),
            has_carried_day: false,
            has_releases: false,
        };
        sheet.has_releases = sheet.are_stays_long(section);
        Some(sheet)
    }

    fn are_stays_long(&self, section: &Section) -> bool {
        let date = |row: &Row, key: &str| {
            let own = self.columns.iter().filter(|column| column.holds(key, self.headers));
            let mut cells = own.filter_map(|column| row.get(column.index));
            cells.find_map(|text| self.calendar.read(text, true).0?.date)
        };
        let days = |row: &Row| {
            date(row, PieceFields::SIGNED_OUT)
                .and_then(|out| out.days_since(date(row, R::CHECKED_IN)?))
        };
        let is_closed = |row: &&Row| {
            let mut outs =
                self.columns.iter().filter(|it| it.holds(PieceFields::SIGNED_OUT, self.headers));
            outs.any(|column| row.get(column.index).is_some())
        };
        let closed = section.rows.iter().filter(is_closed);
        let long = closed.clone().filter_map(days).filter(|days| *days > 1).count();
        long > 1 && long * 2 > closed.count()
    }

    pub fn note(&self) -> Option<Diagnostic> {
        let note = note!("most stays here last for days, so each time out is read as a release");
        self.has_releases.then(|| note.help("for hours, give each day's times a row"))
    }

    /// Takes note of a row that only gives the day of those beneath it.
    pub fn take_heading(&mut self, row: Row) -> bool {
        let Some(text) = row.texts().next().filter(|_| row.texts().len() == 1) else {
            return false;
        };
        let is_plain = |word: &String| {
            word.starts_with(|c: char| c.is_ascii_digit())
                || TabTitle::is_day(word)
                || word == "date"
        };
        // `April` and `June May` are names.
        let is_telling = |word: &String| word.ends_with("day") || !TabTitle::is_day(word);
        let words = words(text);
        let is_heading = words.iter().all(is_plain) && words.iter().any(is_telling);
        match VisitDay::in_text(text, self.calendar) {
            day if is_heading && day != VisitDay::Unknown => {
                (self.day, self.day_note, self.has_carried_day) = (day, None, true);
                true
            }
            _ => false,
        }
    }

    /// Moves a row's times in and out to its `visits`, and says how it writes them.
    pub fn read(
        &mut self,
        row: Row,
        record: &mut Record,
        values: &mut ValueReader,
    ) -> Option<Clock> {
        let out = record.remove(PieceFields::SIGNED_OUT);
        let mut visits = self.later_visits(row, values);
        let is_return = |(number, visit): (&usize, &Record)| {
            *number != BREAK && V(visit).timed_in().is_some_and(|at| !at.is_zero())
        };
        // The time out of one who came back was no release.
        if self.has_releases && !visits.iter().any(is_return) {
            record.set_at(RELEASED, out?);
            return None;
        }
        let first = [(V::IN, record.remove(R::CHECKED_IN)), (V::OUT, out)];
        let first = first.into_iter().filter_map(|(key, value)| Some((key.into(), value?)));
        let mut first = Record::from(first.collect::<Vec<_>>());
        // A break ends the first visit, and the time out ends the one after it.
        if let Some(lunch) = visits.get_mut(&BREAK) {
            let outs = [first.remove(V::OUT), lunch.remove(V::OUT)];
            for (visit, out) in [lunch, &mut first].into_iter().zip(outs) {
                out.into_iter().for_each(|out| visit.set(V::OUT, out));
            }
        }
        visits.insert(0, first);
        if let Some(text) = self.cell(row, &Use::Day) {
            self.day = match VisitDay::in_text(text, self.calendar) {
                VisitDay::Unknown if text.parse::<u8>().is_ok() => {
                    VisitDay::Named(format!("Day {text}"))
                }
                VisitDay::Unknown => {
                    let doubt = self.calendar.read(text, true).1.filter(|_| may_be_date(text));
                    let span = self.table.span.row(row.number);
                    values.diagnostics.extend(doubt.map(|doubt| doubt.at(&span)));
                    VisitDay::Named(text.to_owned())
                }
                day => day,
            };
            self.day_note = None;
        }
        let mut is_first = true;
        for (number, visit) in visits.iter_mut().filter(|(_, visit)| !visit.is_empty()) {
            let day = match self.days_of_pairs.get(number) {
                Some(day) => day.clone(),
                None if is_first => self.day_of_row(row, V(visit), values),
                None => VisitDay::Unknown,
            };
            // A date that is written ahead, beside an empty time, is no visit.
            let is_bare = V(visit).r#in().is_some_and(|at| at.time.is_none()) && !visit.has(V::OUT);
            if is_bare && self.has_time_column() {
                *visit = Record::default();
                continue;
            }
            day.apply(visit);
            is_first = false;
        }
        if let Some((way, entry)) =
            self.cell(row, &Use::Direction).and_then(direction).zip(visits.get_mut(&0))
        {
            turn(entry, way, record);
        }
        let filled = visits.into_values().filter(|visit| !visit.is_empty());
        let filled: Vec<Value> = filled.map(|it| it.copy_of(record, &DUTY_KEYS).into()).collect();
        record.push(R::VISITS, filled);
        let times = self.claims().filter(|(_, claim)| claim.part != TimePart::Date);
        Some(Clock::of(times.filter_map(|(column, _)| row.get(column.index)), self.calendar))
    }

    /// Those of the columns of times in and out.
    fn claims(&self) -> impl Iterator<Item = (&Column, Claim)> + Clone {
        let claims = self.columns.iter().filter_map(|column| match column.role {
            Use::Revisit(Revisit { claim, .. }) | Use::Key(claim) => Some((column, claim)),
            _ => None,
        });
        claims.filter(|(_, claim)| visit_key(*claim, self.headers).is_some())
    }

    /// Whether the time in has a column apart from its date's.
    fn has_time_column(&self) -> bool {
        self.columns.iter().filter(|column| column.holds(R::CHECKED_IN, self.headers)).count() > 1
    }

    fn cell<'r>(&self, row: Row<'r>, role: &Use) -> Option<&'r str> {
        let column = self.columns.iter().find(|column| column.role == *role)?;
        row.get(column.index).filter(|text| !is_blank(text))
    }

    fn later_visits(&self, row: Row, values: &mut ValueReader) -> BTreeMap<usize, Record> {
        let mut visits: BTreeMap<usize, Record> = BTreeMap::new();
        for column in self.columns {
            let Use::Revisit(Revisit { number, claim }) = column.role else { continue };
            let Some(key) = visit_key(claim, self.headers) else { continue };
            let Some(text) = row.get(column.index).filter(|text| !is_blank(text)) else { continue };
            let span = || self.table.span.row(row.number).field(column.label.as_str());
            let is_date = claim.part == TimePart::Date;
            // What is no time, such as `N/A`, is no return.
            let value = values.time_out(text, is_date, self.calendar, &span);
            if let Some(value) = value.filter(|it| key == V::OUT || it.as_flag().is_none()) {
                let visit = visits.entry(number).or_default();
                let joined = visit.get(key).map(|earlier| join_times(earlier, &value, claim));
                visit.set(key, joined.unwrap_or(value));
            }
        }
        visits
    }

    /// A date that is written once holds for the rows beneath it.
    fn day_of_row(&mut self, row: Row, visit: V, values: &mut ValueReader) -> VisitDay {
        let span = self.table.span.row(row.number);
        let mistyped = visit.0.text(V::IN).filter(|text| may_be_date(text));
        let date = visit.r#in().and_then(|at| at.date);
        if let Some(date) = date.or_else(|| date_in(mistyped?, self.calendar)) {
            self.day = VisitDay::Dated(date);
            let note = note!("this row has no date, so it and any like it get the date above");
            self.day_note = (!self.has_carried_day)
                .then(|| note.help("if that is wrong, write each row's date"));
        } else if mistyped.is_some() {
            // The rows beneath are of the day that was meant, and not of the one before it.
            (self.day, self.day_note) = (VisitDay::Unknown, None);
        } else if visit.out().is_some_and(|at| at.date.is_some()) {
            return VisitDay::Unknown;
        } else if let Some(note) = self.day_note.take() {
            self.has_carried_day |= note.span.is_none();
            let place = note.span.as_deref().cloned().unwrap_or(span);
            values.diagnostics.push(note.at(&place));
        }
        self.day.clone()
    }
}

/// A log's entry has one time, which was read as a time in.
fn turn(entry: &mut Record, way: Status, record: &mut Record) {
    record.set(R::STATUS, way.name());
    if way != Status::CheckedIn
        && let Some(at) = entry.remove(V::IN)
    {
        entry.set(V::OUT, at);
    }
}

/// From its tab's name, the rows above its headers or its file's name, with the note for a date.
fn day_of_sheet(
    table: &Table,
    section: &Section,
    calendar: &Calendar,
) -> Option<(VisitDay, Option<Diagnostic>)> {
    let file = Path::new(&*table.span.file).file_stem().unwrap_or_default().to_string_lossy();
    let above = table.rows().filter(|row| row.number < section.header_row.number);
    let above = above.flat_map(|row| row.texts()).filter(|text| date_in(text, calendar).is_some());
    let above: Vec<&str> = above.take(2).collect();
    // Of several dates, one may be the incident's first day.
    let title = Some(&above).filter(|all| all.len() == 1).map(|all| all[0]);
    let sources = [table.span.sheet.as_deref(), title, Some(&*file)];
    let days: Vec<_> = sources
        .into_iter()
        .flatten()
        .map(|text| (VisitDay::in_text(text, calendar), text))
        .collect();
    let dated = days.iter().find_map(|(day, text)| {
        let VisitDay::Dated(date) = day else { return None };
        let note =
            note!("times with no date are taken to be on {date}, from \"{}\"", excerpt(text));
        Some((day.clone(), Some(note.at(&table.span).help("if that is wrong, add a Date column"))))
    });
    dated.or_else(|| {
        days.into_iter().find(|(day, _)| *day != VisitDay::Unknown).map(|(day, _)| (day, None))
    })
}

impl VisitDay {
    fn in_text(text: &str, calendar: &Calendar) -> Self {
        let named = || TabTitle::new(text).day().map(Self::Named);
        date_in(text, calendar).map(Self::Dated).or_else(named).unwrap_or_default()
    }

    /// Its first time gets the date, and the rest follow from that.
    fn apply(self, visit: &mut Record) {
        let key = if visit.has(V::IN) { V::IN } else { V::OUT };
        // A zero is midnight, and no formula's, where a real time out follows it.
        let has_out = V(visit).out().is_some_and(|at| !at.is_zero());
        match (self, visit.time(key)) {
            (_, Some(at)) if at.date.is_some() || at.is_zero() && !has_out => {}
            (Self::Dated(date), Some(at)) => {
                visit.set(key, Value::Time(past_midnight(Moment { date: Some(date), ..at })));
            }
            (Self::Named(name), _) => visit.set(V::DAY, name),
            _ => {}
        }
    }
}

/// The first date within a heading or a name, such as `Sign-in April 14` or `desk_2026-04-14`.
fn date_in(text: &str, calendar: &Calendar) -> Option<Date> {
    const MAX_WORDS: usize = 16;
    const MAX_WORDS_OF_DATE: usize = 3;
    let parts: Vec<&str> = text
        .split([' ', '_', ',', '(', ')', '\n'])
        .filter(|it| !it.is_empty())
        .take(MAX_WORDS)
        .collect();
    let read = |text: &str| match calendar.read(text, true) {
        (Some(moment), None) => moment.date,
        _ => None,
    };
    (0..parts.len()).find_map(|start| {
        let mut ends = (start + 1..=parts.len().min(start + MAX_WORDS_OF_DATE)).rev();
        // `Day 1-2` and `ICS 211-3` are no dates, but `signin-2026-04-14` has one.
        let has_day_before = start > 0 && parts[start - 1].eq_ignore_ascii_case("day");
        let bare = || read(parts[start].trim_matches(|c: char| !c.is_ascii_digit()));
        ends.find_map(|end| read(&parts[start..end].join(" ")))
            .or_else(bare)
            .filter(|_| !has_day_before)
    })
}
