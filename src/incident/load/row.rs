//! One row's cells as a record.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::columns::{Column, Use};
use super::headers::{Claim, Headers, TimePart};
use super::scalar::{ValueReader, is_blank};
use crate::base::{Span, limits, note_characters};
use crate::incident::dates::{Calendar, past_midnight};
use crate::incident::roster::Draft;
use crate::incident::schema::{PieceFields, ROW_PERIOD, ResourceFields};
use crate::incident::{Key, Moment, Record, Value};
use crate::input::{Row, Section};

/// A column with more different values than this gains nothing from remembering them.
const MAX_REMEMBERED: usize = 4_096;
/// What Google Contacts writes between a contact's numbers.
const GOOGLE_SEPARATOR: &str = " ::: ";
/// A formula that copies an empty cell gives 0, which none of these can be.
const NEVER_ZERO: [&str; 13] = [
    ResourceFields::STATE,
    ResourceFields::AGENCY,
    ResourceFields::KIND,
    ResourceFields::POSITION,
    ResourceFields::LEADER,
    ResourceFields::CONTACT,
    ResourceFields::HOME_UNIT,
    ResourceFields::QUALIFICATIONS,
    ResourceFields::REMARKS,
    ResourceFields::ASSIGNMENT,
    PieceFields::MIDDLE_NAME,
    PieceFields::SUFFIX,
    PieceFields::NICKNAME,
];

/// What holds for every row beneath one set of headers.
pub struct RowReader<'a> {
    pub is_roster: bool,
    pub headers: &'a Headers,
    pub calendar: &'a Calendar,
    pub span: &'a Span,
    pub columns: &'a [Column],
    /// The surest columns first, and a date before its time.
    lanes: Vec<Lane<'a>>,
}

struct Lane<'a> {
    column: &'a Column,
    /// The key in `extra`, for a column that has none of its own.
    extra_key: Key,
    /// Whether that key is a path to a place further within `extra`.
    is_nested: bool,
    /// The values that raised no doubt, by their text. Rows share them, except for lists, whose
    /// items count toward a limit.
    remembered: FxHashMap<&'a str, Value>,
}

impl<'a> RowReader<'a> {
    pub fn new(
        is_roster: bool,
        headers: &'a Headers,
        calendar: &'a Calendar,
        span: &'a Span,
        columns: &'a [Column],
    ) -> Self {
        let lane = |column: &'a Column| {
            let key = if let Use::Extra(key) = &column.role { key } else { &column.label };
            let is_nested = column.role != Use::Unused && is_path(key);
            Lane {
                column,
                extra_key: key.clone().into(),
                is_nested,
                remembered: FxHashMap::default(),
            }
        };
        let mut lanes: Vec<Lane> =
            columns.iter().filter(|it| !it.is_of_visits()).map(lane).collect();
        lanes.sort_by_key(|lane| lane.column.target().map(|(_, claim)| (claim.rank, claim.part)));
        Self { is_roster, headers, calendar, span, columns, lanes }
    }

    pub fn read(&mut self, row: Row<'a>, values: &mut ValueReader) -> Record {
        let room = row.texts().len().min(self.headers.slots.len()) + 1;
        let (mut record, mut extra) = (Record::from(Vec::with_capacity(room)), Vec::new());
        let (mut nested, mut by_period) = (Vec::new(), BTreeMap::new());
        for Lane { column, extra_key, is_nested, remembered } in &mut self.lanes {
            let Some(text) = row.get(column.index).filter(|text| !is_blank(text)) else { continue };
            let span = || self.span.row(row.number).field(column.label.as_str());
            let Some((period, claim)) = column.target() else {
                note_characters(&mut values.extra_characters, text, span);
                let own = if *is_nested { &mut nested } else { &mut extra };
                own.push((extra_key.clone(), Value::from(text)));
                continue;
            };
            if column.is_also_extra(self.headers) {
                extra.push((extra_key.clone(), Value::from(text)));
            }
            let slot = &self.headers.slots[claim.slot];
            if self.is_roster && text == "0" && NEVER_ZERO.contains(&slot.field.key) {
                continue;
            }
            let value = remembered.get(text).cloned().or_else(|| {
                let said_before = values.diagnostics.len();
                let value = match claim.part {
                    TimePart::Date => {
                        values.time_of(&slot.field, text, true, self.calendar, &span)?
                    }
                    _ if slot.joins && text.contains(GOOGLE_SEPARATOR) => {
                        let text = text.replace(GOOGLE_SEPARATOR, "; ");
                        values.scalar(&text, &slot.field, self.calendar, &span)?
                    }
                    _ => values.scalar(text, &slot.field, self.calendar, &span)?,
                };
                let is_list = matches!(value, Value::List(_));
                if values.diagnostics.len() == said_before
                    && !is_list
                    && remembered.len() < MAX_REMEMBERED
                {
                    remembered.insert(text, value.clone());
                }
                Some(value)
            });
            if let Some(value) = value {
                let own = period.map_or(&mut record, |period| by_period.entry(period).or_default());
                add(own, &slot.keys, value, slot.is_time().then_some(claim));
            }
        }
        if !by_period.is_empty() {
            add_periods(&mut record, by_period);
        }
        if self.is_roster && extra.len() + nested.len() > 0 {
            extra.shrink_to_fit();
            let mut extra = Record::from(extra);
            if !nested.is_empty() {
                add_nested(&mut extra, nested);
            }
            record.set(ResourceFields::EXTRA, extra);
        }
        record
    }
}

/// The row that a draft was read from.
pub fn row_of<'a>(draft: &Draft, section: &Section<'a>) -> Option<Row<'a>> {
    let (rows, number) = (&section.rows, draft.span.line_number()?);
    Some(rows[rows.binary_search_by_key(&number, |row| row.number).ok()?])
}

fn add_periods(record: &mut Record, by_period: BTreeMap<u32, Record>) {
    let entry =
        |(period, values): (u32, Record)| values.with(ROW_PERIOD, period.to_string()).into();
    record.push(ResourceFields::BY_PERIOD, by_period.into_iter().map(entry));
}

/// Sets a value, joining it to what another column has put there.
fn add(record: &mut Record, keys: &[&'static str], value: Value, time: Option<Claim>) {
    let [key, inner_keys @ ..] = keys else { return };
    let value = match (record.get(key), inner_keys, time) {
        (None, [], _) => value,
        (Some(earlier), [], Some(claim)) => join_times(earlier, &value, claim),
        (Some(earlier), [], None) if *earlier == value => return,
        (Some(earlier), [], None) => format!("{}; {}", earlier.printed(), value.printed()).into(),
        (inner, ..) => {
            let mut inner = inner.and_then(Value::as_record).cloned().unwrap_or_default();
            add(&mut inner, inner_keys, value, time);
            inner.into()
        }
    };
    record.set(*key, value);
}

/// A vague column such as `Date` supplies only what a surer one lacks. A date's cell often carries
/// a midnight that nobody typed.
pub fn join_times(earlier: &Value, later: &Value, claim: Claim) -> Value {
    let (Value::Time(own), Value::Time(added)) = (earlier, later) else {
        // `Checked Out: Yes` adds nothing to a time out, and a time of zero nothing to an answer.
        match (earlier, later) {
            (answer @ Value::Flag(_), Value::Time(at))
            | (Value::Time(at), answer @ Value::Flag(_))
                if at.is_zero() =>
            {
                return answer.clone();
            }
            (Value::Flag(true), other) | (other, Value::Flag(true))
                if *other != Value::Flag(false) =>
            {
                return other.clone();
            }
            (Value::Flag(false), Value::Flag(false)) => return earlier.clone(),
            _ => {}
        }
        let is_whole =
            earlier.as_time().is_some_and(|own| own.date.is_some() && own.time.is_some());
        if is_whole && claim.is_fallback() {
            return earlier.clone();
        }
        return format!("{} {}", earlier.printed(), later.printed()).into();
    };
    let is_midnight = own.time.is_some_and(|time| time.minutes_since_midnight() == 0);
    let time = match claim.part {
        TimePart::Time if is_midnight || !claim.is_fallback() => added.time.or(own.time),
        _ => own.time.or(added.time),
    };
    Value::Time(past_midnight(Moment { date: own.date.or(added.date), time }))
}

/// Whether a key is a path. The dot of `Lic. No.` is only punctuation.
fn is_path(key: &str) -> bool {
    let is_step = |step: &str| !step.is_empty() && step == step.trim();
    key.contains('.')
        && key.split('.').all(is_step)
        && key.split('.').count() <= limits::MAX_NESTING
}

/// Adds values to `extra` by their paths.
fn add_nested(extra: &mut Record, mut values: Vec<(Key, Value)>) {
    // `a.b` must come before `a.b.c`, or it would replace it.
    values.sort_by_key(|(path, _)| path.matches('.').count());
    for (path, value) in values {
        set(extra, &path, value);
    }
    make_lists(extra);
}

/// Where a single value is in the way, the rest of the path is one key.
fn set(record: &mut Record, path: &str, value: Value) {
    let step = path.split_once('.').and_then(|(key, rest)| match record.get(key) {
        None => Some((key, rest, Record::default())),
        Some(taken) => Some((key, rest, taken.as_record()?.clone())),
    });
    let Some((key, rest, mut inner)) = step else {
        return record.set(Key::from(path.to_owned()), value);
    };
    set(&mut inner, rest, value);
    record.set(Key::from(key.to_owned()), inner);
}

/// Makes a list of each record within `record` whose keys count up from 1.
fn make_lists(record: &mut Record) {
    for value in record.values_mut() {
        let Value::Record(inner) = value else { continue };
        make_lists(inner);
        let numbers = 1..=inner.iter().count();
        let items = numbers.map(|number| inner.get(&number.to_string()).cloned());
        if let Some(list) = items.collect::<Option<Value>>() {
            *value = list;
        }
    }
}
