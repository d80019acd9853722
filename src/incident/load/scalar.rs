//! One typed value from its text, whether that was a cell or a YAML scalar.

use std::collections::BTreeSet;

use super::Loader;
use super::damage::damage;
use crate::diagnostic::{Diagnostic, Diagnostics, Place, excerpt};
use crate::incident::dates::{Calendar, Survey};
use crate::incident::schema::{Field, STATUSES, Shape};
use crate::incident::vocabulary::{flag, usual_spelling};
use crate::incident::{CardKind, Key, Record, Value, list_cell};
use crate::input::{limits, note_characters};

/// Where a value was written. Most are never asked.
pub type Locate<'a> = &'a dyn Fn() -> Place;

/// Dashes are how people say that a box is empty.
pub fn is_blank(text: &str) -> bool {
    text.chars().all(|character| matches!(character, '-' | '–' | '—' | '_' | ':'))
}

impl Loader<'_> {
    /// `None` where the text means that there is no value.
    pub(super) fn scalar(
        &mut self,
        text: &str,
        field: &Field,
        calendar: &Calendar,
        place: Locate,
    ) -> Option<Value> {
        if is_blank(text) {
            return None;
        }
        let (value, doubt) = match field.shape {
            Shape::Time => {
                return Some(self.time(text, field.key.ends_with("_day"), calendar, place));
            }
            Shape::Flag => match flag(text) {
                Some(flag) => (Some(Value::Flag(flag)), None),
                None => (None, Some(as_typed(text, "yes or no", "write yes or no"))),
            },
            Shape::List(item) => {
                return self.items(text, &Field { shape: *item, ..*field }, calendar, place);
            }
            _ => match word(field.key, text) {
                Ok(Some("")) => return None,
                Ok(Some(word)) => (Some(word.into()), None),
                Ok(None) => (None, damage(text, field.key)),
                Err(doubt) => (None, Some(doubt)),
            },
        };
        Some(self.or_as_typed(value, doubt, text, place))
    }

    pub(super) fn time(
        &mut self,
        text: &str,
        expects_date: bool,
        calendar: &Calendar,
        place: Locate,
    ) -> Value {
        let (moment, doubt) = calendar.read(text, expects_date);
        self.or_as_typed(moment.map(Value::Time), doubt, text, place)
    }

    fn or_as_typed(
        &mut self,
        value: Option<Value>,
        doubt: Option<Diagnostic>,
        text: &str,
        place: Locate,
    ) -> Value {
        self.diagnostics.extend(doubt.map(|doubt| doubt.at(&place())));
        value.unwrap_or_else(|| {
            note_characters(&mut self.incident.characters, text, place);
            text.into()
        })
    }

    /// A list that is written in one cell.
    fn items(
        &mut self,
        text: &str,
        item: &Field,
        calendar: &Calendar,
        place: Locate,
    ) -> Option<Value> {
        if self.list_items > limits::VALUES {
            return None;
        }
        let written = list_cell::split(text, matches!(item.shape, Shape::Record(_)));
        self.list_items += written.iter().map(Vec::len).sum::<usize>();
        if self.list_items > limits::VALUES {
            self.diagnostics.push(limits::exceeded(limits::VALUES, "items in lists").at(&place()));
        }
        let mut items = Vec::new();
        for parts in written {
            let Shape::Record(fields) = item.shape else {
                items.extend(self.scalar(&parts[0], item, calendar, place));
                continue;
            };
            let (own, last) = parts.split_at(parts.len().min(fields.len() - 1));
            let last = last.join(&list_cell::PART_SEPARATOR.to_string());
            let value = |(field, text): (&Field, &String)| {
                Some((Key::from(field.key), self.scalar(text, field, calendar, place)?))
            };
            let entry: Vec<(Key, Value)> =
                fields.iter().zip(own.iter().chain([&last])).filter_map(value).collect();
            items.extend((!entry.is_empty()).then(|| Record::from(entry).into()));
        }
        (!items.is_empty()).then(|| items.into_iter().collect())
    }
}

/// A value from the command line as a cell under `key` would be read, to compare with such cells.
pub fn value_of(key: &str, shape: Shape, text: &str) -> Value {
    let read = match shape {
        Shape::Time => {
            let mut survey = Survey::default();
            survey.add(text, || Place::file(key));
            let calendar = survey.conclude(None, &mut BTreeSet::new(), &mut Diagnostics::default());
            calendar.read(text, true).0.map(Value::Time)
        }
        Shape::Flag => flag(text).map(Value::Flag),
        _ => word(key, text).ok().flatten().map(Value::from),
    };
    read.unwrap_or_else(|| text.into())
}

/// The usual spelling of a value, for the keys that have one.
fn word(key: &str, text: &str) -> Result<Option<&'static str>, Diagnostic> {
    let usual = || usual_spelling(key, text);
    match key {
        "travel" | "transport_needs" => Ok(usual()),
        // A manifest may be numbered 1.
        "manifest" => Ok(usual_spelling("flag", text).filter(|_| text.parse::<u8>().is_err())),
        "status" => usual().map(Some).ok_or_else(|| {
            as_typed(text, "a status", &format!("use one of: {}", STATUSES.join(", ")))
        }),
        "st_tf" => usual().map(Some).ok_or_else(|| {
            as_typed(text, "ST or TF", "write ST or TF, and name a resource's team under part_of")
        }),
        "card" => {
            CardKind::parse(text).map(|card| Some(card.number())).ok_or_else(|| unknown_card(text))
        }
        _ => Ok(None),
    }
}

fn as_typed(text: &str, expected: &str, help: &str) -> Diagnostic {
    Diagnostic::warning(format!(
        "\"{}\" is not {expected}, so it is printed as typed",
        excerpt(text)
    ))
    .help(help)
}

pub fn unknown_card(text: &str) -> Diagnostic {
    let cards = CardKind::ALL.map(|card| format!("{} ({})", card.name(), card.number()));
    Diagnostic::error(format!("\"{}\" is not a T-card", excerpt(text)))
        .help(format!("use one of: {}", cards.join(", ")))
}
