//! One row's cells as a record.

use rustc_hash::FxHashMap;

use super::columns::{Column, Use};
use super::headers::{Claim, Headers, Part};
use super::scalar::is_blank;
use super::{Loader, nesting};
use crate::diagnostic::Place;
use crate::incident::dates::{Calendar, past_midnight};
use crate::incident::{Key, Moment, Record, Value};
use crate::input::{Row, note_characters};

/// A column with more different values than this gains nothing from remembering them.
const MOST_REMEMBERED: usize = 4_096;

/// What holds for every row beneath one set of headers.
pub struct Reader<'a> {
    pub is_roster: bool,
    pub headers: &'a Headers,
    pub calendar: &'a Calendar,
    pub place: &'a Place,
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

impl<'a> Reader<'a> {
    pub fn new(
        is_roster: bool,
        headers: &'a Headers,
        calendar: &'a Calendar,
        place: &'a Place,
        columns: &'a [Column],
    ) -> Self {
        let lane = |column: &'a Column| {
            let key = if let Use::Extra(key) = &column.role { key } else { &column.label };
            let is_nested = column.role != Use::Unused && nesting::is_path(key);
            Lane {
                column,
                extra_key: key.clone().into(),
                is_nested,
                remembered: FxHashMap::default(),
            }
        };
        let mut lanes: Vec<Lane> = columns.iter().map(lane).collect();
        lanes.sort_by_key(|lane| lane.column.claim().map(|claim| (claim.rank, claim.part)));
        Self { is_roster, headers, calendar, place, columns, lanes }
    }
}

impl Loader<'_> {
    pub(super) fn read_row<'a>(&mut self, row: Row<'a>, reader: &mut Reader<'a>) -> Record {
        let room = row.texts().len().min(reader.headers.slots.len()) + 1;
        let (mut record, mut extra) = (Record::from(Vec::with_capacity(room)), Vec::new());
        let mut nested = Vec::new();
        for Lane { column, extra_key, is_nested, remembered } in &mut reader.lanes {
            let Some(text) = row.get(column.index).filter(|text| !is_blank(text)) else { continue };
            let place = || reader.place.row(row.number).field(column.label.as_str());
            let Use::Key(claim) = column.role else {
                note_characters(&mut self.incident.extra_characters, text, place);
                let values = if *is_nested { &mut nested } else { &mut extra };
                values.push((extra_key.clone(), Value::from(text)));
                continue;
            };
            let slot = &reader.headers.slots[claim.slot];
            let value = remembered.get(text).cloned().or_else(|| {
                let said_before = self.diagnostics.len();
                let value = match claim.part {
                    Part::Date => self.time(text, true, reader.calendar, &place),
                    _ => self.scalar(text, &slot.field, reader.calendar, &place)?,
                };
                let is_list = matches!(value, Value::List(_));
                if self.diagnostics.len() == said_before
                    && !is_list
                    && remembered.len() < MOST_REMEMBERED
                {
                    remembered.insert(text, value.clone());
                }
                Some(value)
            });
            if let Some(value) = value {
                add(&mut record, &slot.keys, value, slot.is_time().then_some(claim));
            }
        }
        if reader.is_roster && extra.len() + nested.len() > 0 {
            extra.shrink_to_fit();
            let mut extra = Record::from(extra);
            if !nested.is_empty() {
                nesting::add(&mut extra, nested);
            }
            record.set("extra", extra);
        }
        record
    }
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
fn join_times(earlier: &Value, later: &Value, claim: Claim) -> Value {
    let (Value::Time(own), Value::Time(added)) = (earlier, later) else {
        let is_whole =
            earlier.as_time().is_some_and(|own| own.date.is_some() && own.time.is_some());
        if is_whole && claim.is_fallback() {
            return earlier.clone();
        }
        return format!("{} {}", earlier.printed(), later.printed()).into();
    };
    let is_midnight = own.time.is_some_and(|time| time.minutes_since_midnight() == 0);
    let time = match claim.part {
        Part::Time if is_midnight || !claim.is_fallback() => added.time.or(own.time),
        _ => own.time.or(added.time),
    };
    Value::Time(past_midnight(Moment { date: own.date.or(added.date), time }))
}
