//! One typed value from its text, whether that was a cell or a YAML scalar.

use std::collections::BTreeSet;

use super::residue;
use crate::base::{
    Characters, Diagnostic, Diagnostics, Named, Span, World, excerpt, joined_by, limits,
    note_characters,
};
use crate::incident::dates::{Calendar, Survey};
use crate::incident::periods::PeriodSet;
use crate::incident::schema::{
    DemobFields, Field, PieceFields, ROW_PERIOD, ResourceFields, Shape, VisitFields,
};
use crate::incident::vocabulary::{flag, usual_spelling};
use crate::incident::{CardKind, DateOrder, Key, Moment, Record, Status, Value, list_cell};

/// Where a value was written. Most are never asked.
pub type Locate<'a> = &'a dyn Fn() -> Span;

/// Dashes are how people say that a box is empty.
pub fn is_blank(text: &str) -> bool {
    text.chars().all(|character| matches!(character, '-' | '–' | '—' | '_' | ':'))
}

/// A time alone has no slash, and at most four digits.
pub fn may_be_date(text: &str) -> bool {
    let digits = text.bytes().filter(u8::is_ascii_digit).count();
    digits > 4 || digits > 0 && text.contains('/')
}

/// Reads the values of all of an incident's files, and keeps what they add up to.
pub struct ValueReader<'a> {
    pub world: &'a dyn World,
    pub diagnostics: &'a mut Diagnostics,
    pub characters: Characters,
    pub extra_characters: Characters,
    date_order: Option<DateOrder>,
    /// The years that any date has shown beyond doubt.
    years: BTreeSet<u16>,
    /// How many items the cells that hold lists have had.
    list_items: usize,
}

impl<'a> ValueReader<'a> {
    pub fn new(
        world: &'a dyn World,
        date_order: Option<DateOrder>,
        diagnostics: &'a mut Diagnostics,
    ) -> Self {
        let (characters, extra_characters, years) = Default::default();
        Self { world, diagnostics, characters, extra_characters, date_order, years, list_items: 0 }
    }

    pub fn calendar(&mut self, survey: Survey) -> Calendar {
        survey.conclude(self.date_order, &mut self.years, self.diagnostics)
    }

    /// `None` where the text means that there is no value.
    pub fn scalar(
        &mut self,
        text: &str,
        field: &Field,
        calendar: &Calendar,
        span: Locate,
    ) -> Option<Value> {
        let text = &*residue::strip(text, field);
        if is_blank(text) {
            return None;
        }
        let (value, doubt) = match field.shape {
            Shape::Time => {
                return self.time_of(field, text, field.key.ends_with("_day"), calendar, span);
            }
            Shape::Flag => match flag(text) {
                Some(flag) => (Some(Value::Flag(flag)), None),
                None => (None, Some(as_typed(text, "yes or no", "write yes or no"))),
            },
            Shape::List(item) => {
                return self.items(text, &Field { shape: *item, ..*field }, calendar, span);
            }
            _ => match word(field.key, text) {
                Ok(Some("")) => return None,
                Ok(Some(word)) => (Some(word.into()), None),
                Ok(None) => (None, damage(text, field.key)),
                Err(doubt) => (None, Some(doubt)),
            },
        };
        Some(self.or_as_typed(value, doubt, text, span))
    }

    pub fn time(
        &mut self,
        text: &str,
        expects_date: bool,
        calendar: &Calendar,
        span: Locate,
    ) -> Value {
        if text.eq_ignore_ascii_case("now") {
            return Value::Time(Moment::from_naive(self.world.now(), None));
        }
        let (moment, doubt) = calendar.read(text, expects_date);
        self.or_as_typed(moment.map(Value::Time), doubt, text, span)
    }

    pub fn time_of(
        &mut self,
        field: &Field,
        text: &str,
        expects_date: bool,
        calendar: &Calendar,
        span: Locate,
    ) -> Option<Value> {
        let text = &*residue::strip(text, field);
        match field.key {
            DemobFields::RELEASED | PieceFields::SIGNED_OUT | VisitFields::OUT => {
                self.time_out(text, expects_date, calendar, span)
            }
            _ => Some(self.time(text, expects_date, calendar, span)),
        }
    }

    /// As [`Self::time`], but it may be yes or no instead, or words for not yet.
    pub fn time_out(
        &mut self,
        text: &str,
        expects_date: bool,
        calendar: &Calendar,
        span: Locate,
    ) -> Option<Value> {
        if !text.eq_ignore_ascii_case("now") && calendar.read(text, expects_date).0.is_none() {
            let is_zero = text.bytes().all(|byte| b"0:/-. ".contains(&byte));
            match usual_spelling("time_out", text).or_else(|| usual_spelling("flag", text)) {
                Some("") => return None,
                Some(answer) => return Some(Value::Flag(answer == "yes")),
                None if is_zero => return None,
                None if !expects_date && !may_be_date(text) => {
                    let doubt = as_typed(text, "a time", "write a time, such as 1700 or 5:00 PM");
                    return Some(self.or_as_typed(None, Some(doubt), text, span));
                }
                None => {}
            }
        }
        Some(self.time(text, expects_date, calendar, span))
    }

    fn or_as_typed(
        &mut self,
        value: Option<Value>,
        doubt: Option<Diagnostic>,
        text: &str,
        span: Locate,
    ) -> Value {
        self.diagnostics.extend(doubt.map(|doubt| doubt.at(&span())));
        value.unwrap_or_else(|| {
            note_characters(&mut self.characters, text, span);
            text.into()
        })
    }

    /// A list that is written in one cell.
    fn items(
        &mut self,
        text: &str,
        item: &Field,
        calendar: &Calendar,
        span: Locate,
    ) -> Option<Value> {
        if self.list_items > limits::MAX_VALUES {
            return None;
        }
        let written = list_cell::split(text, matches!(item.shape, Shape::Record(_)));
        self.list_items += written.iter().map(Vec::len).sum::<usize>();
        if self.list_items > limits::MAX_VALUES {
            self.diagnostics
                .push(limits::exceeded(limits::MAX_VALUES, "items in lists").at(&span()));
        }
        let mut items = Vec::new();
        for parts in written {
            let Shape::Record(fields) = item.shape else {
                items.extend(self.scalar(&parts[0], item, calendar, span));
                continue;
            };
            // A note may hold separators of its own, so what follows one must look like periods.
            let has_period = parts.len() == fields.len()
                && parts.last().is_some_and(|last| PeriodSet::read(last).is_numeric());
            let fields = match fields {
                [own @ .., last] if last.key == ROW_PERIOD && !has_period => own,
                all => all,
            };
            let (own, last) = parts.split_at(parts.len().min(fields.len() - 1));
            let last = last.join(&list_cell::PART_SEPARATOR.to_string());
            let value = |(field, text): (&Field, &String)| {
                Some((Key::from(field.key), self.scalar(text, field, calendar, span)?))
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
            survey.add(text, || Span::file(key));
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
        ResourceFields::TRAVEL | ResourceFields::TRANSPORT_NEEDS => Ok(usual()),
        // A manifest may be numbered 1.
        ResourceFields::MANIFEST => {
            Ok(usual_spelling("flag", text).filter(|_| text.parse::<u8>().is_err()))
        }
        ResourceFields::STATUS => usual().map(Some).ok_or_else(|| {
            let statuses = joined_by(", ", Status::all().map(|it| Some(it.name())));
            as_typed(text, "a status", &format!("use one of: {statuses}"))
        }),
        // Anything else may be a team's name.
        ResourceFields::ST_TF => Ok(usual()),
        ResourceFields::CARD => CardKind::read(text).map(|card| Some(card.number())),
        _ => Ok(None),
    }
}

fn as_typed(text: &str, expected: &str, help: &str) -> Diagnostic {
    warning!("\"{}\" is not {expected}, so it is printed as typed", excerpt(text)).help(help)
}

pub const FORMULA_ERRORS: [&str; 8] =
    ["#N/A", "#REF!", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!", "#ERROR!"];
const PERSON_KEYS: [&str; 5] = ["name", "first_name", "last_name", "leader", "members"];
/// How UTF-8's `ñ`, `é` and `’` start when they are read as a Windows code page.
const MISREAD_STARTS: [char; 3] = ['Ã', 'Â', 'Å'];
const MISREAD_PUNCTUATION: &str = "â€";

/// A warning without its place, if the value of `key` is not what anybody typed.
fn damage(text: &str, key: &str) -> Option<Diagnostic> {
    let (what, help) = if FORMULA_ERRORS.contains(&text)
        || (text.len() > 3 && text.bytes().all(|byte| byte == b'#'))
    {
        ("a spreadsheet's error", "correct the cell in the spreadsheet, and save it again")
    } else if is_rounded_number(text) {
        (
            "a long number that a spreadsheet shortened",
            "format its column as text, and type it again",
        )
    } else if ["name", "order"].contains(&key) && is_date_cell(text) {
        (
            "a date that a spreadsheet made of a number",
            "format its column as text, and type it again",
        )
    } else if is_garbled(text) || (PERSON_KEYS.contains(&key) && has_lost_letter(text)) {
        ("text that lost a letter in saving", "type it again, and save as XLSX or \"CSV UTF-8\"")
    } else {
        return None;
    };
    let message = format!("\"{}\" looks like {what}, and is printed as it is", excerpt(text));
    Some(Diagnostic::warning(message).help(help))
}

/// `4.08556E+09`.
fn is_rounded_number(text: &str) -> bool {
    text.contains("E+") && text.parse::<f64>().is_ok()
}

/// Excel turns `3-4` into March 4, which is read as `2026-03-04`.
fn is_date_cell(text: &str) -> bool {
    text.len() == "2026-03-04".len() && text.parse::<chrono::NaiveDate>().is_ok()
}

fn is_garbled(text: &str) -> bool {
    let mut pairs = text.chars().zip(text.chars().skip(1));
    let is_misread =
        |(first, next)| MISREAD_STARTS.contains(&first) && ('\u{a1}'..='\u{bf}').contains(&next);
    !text.is_ascii()
        && (text.contains(char::REPLACEMENT_CHARACTER)
            || text.contains(MISREAD_PUNCTUATION)
            || pairs.any(is_misread))
}

/// Excel writes `Nguy?n` where a code page lacks the letter.
fn has_lost_letter(text: &str) -> bool {
    text.split('?').skip(1).any(|after| after.starts_with(char::is_lowercase))
}
