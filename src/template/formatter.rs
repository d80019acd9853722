//! The closed list of things that a binding can do to its value.

use std::borrow::Cow;

use super::binding::{follow, is_ticked, is_yes, split_path};
use super::group::{self, KeyPath};
use super::number::Number;
use super::{Binding, Context, Scope};
use crate::base::{Diagnostic, Result, excerpt, same_words, suggest};
use crate::incident::schema::Shape;
use crate::incident::{Moment, Value};

/// Each as it is written, for messages.
const USAGE: [&str; 28] = [
    "date",
    "time",
    "day",
    "short",
    "upper",
    "money",
    "or PATH",
    "and PATH",
    "unlike PATH",
    "is A, B",
    "except A, B",
    "not",
    "first",
    "skip 1",
    "take 1",
    "count",
    "where KEY=A, B",
    "without KEY=A, B",
    "pick KEY",
    "sort KEY",
    "unfold KEY",
    "distinct",
    "group KEY, KEY",
    "cross 12 by KEY, KEY",
    "under columns",
    "sum KEY",
    "lines",
    "commas",
];

/// One cell may hold several answers, as in `Air; Bus`.
const SEPARATORS: [char; 2] = [';', ','];

#[derive(Clone, Debug)]
pub(super) enum Formatter {
    Date,
    Time,
    Day,
    Short,
    Upper,
    Money,
    Or(Binding),
    And(Binding),
    Unlike(Binding),
    Is(Vec<String>),
    Except(Vec<String>),
    Not,
    First,
    Skip(usize),
    Take(usize),
    Count,
    /// With no words, any value will do.
    Where(KeyPath, Vec<String>),
    /// The items that `Where` leaves out.
    Without(KeyPath, Vec<String>),
    Pick(KeyPath),
    Sort(KeyPath),
    Unfold(String),
    Distinct,
    Group(Vec<KeyPath>),
    /// With how many columns a sheet has.
    Cross(Vec<KeyPath>, usize),
    Under(Binding),
    /// The sum of one key, less another.
    Sum(KeyPath, Option<KeyPath>),
    Join(&'static str),
}

impl Formatter {
    /// Also gives the shape of its result, for a value of shape `input`.
    pub fn parse(text: &str, input: Shape, context: &mut Context) -> Result<(Self, Shape)> {
        let (name, argument) = text.trim().split_once(' ').unwrap_or((text.trim(), ""));
        let misused = || misuse(name, text);
        let count = || argument.trim().parse().map_err(|_| misused());
        let mut item_key = |key: &str| -> Result<(KeyPath, Shape)> {
            let path = split_path(key)?;
            context.descend(input.item(), &path).map(|shape| (path, shape))
        };
        let mut group_keys = |keys: &str| -> Result<Vec<KeyPath>> {
            let key = |key| match item_key(key)? {
                (path, shape) if is_printable(shape) => Ok(path),
                _ => Err(misused().help("name keys that hold text, such as agency")),
            };
            keys.split(',').map(key).collect()
        };
        Ok(match (name, argument.is_empty()) {
            ("date", true) => (Self::Date, Shape::Text),
            ("time", true) => (Self::Time, Shape::Text),
            ("day", true) => (Self::Day, Shape::Text),
            ("short", true) => (Self::Short, Shape::Text),
            ("upper", true) => (Self::Upper, Shape::Text),
            ("money", true) => (Self::Money, Shape::Text),
            ("not", true) => (Self::Not, Shape::Flag),
            ("first", true) => (Self::First, input.item()),
            ("count", true) => (Self::Count, Shape::Text),
            ("lines", true) => (Self::Join("\n"), Shape::Text),
            ("commas", true) => (Self::Join(", "), Shape::Text),
            ("or", false) => (Self::Or(Binding::parse(argument, context)?), input),
            ("and", false) => (Self::And(Binding::parse(argument, context)?), input),
            ("unlike", false) => (Self::Unlike(Binding::parse(argument, context)?), input),
            ("is", false) => (Self::Is(words(argument)), Shape::Flag),
            ("except", false) => (Self::Except(words(argument)), input),
            ("skip", false) => (Self::Skip(count()?), input),
            ("take", false) => (Self::Take(count()?), input),
            ("where" | "without", false) => {
                let filter = if name == "where" { Self::Where } else { Self::Without };
                let (key, values) = argument.split_once('=').unwrap_or((argument, ""));
                (filter(item_key(key)?.0, words(values)), input)
            }
            ("pick", false) => item_key(argument).map(|(path, shape)| (Self::Pick(path), shape))?,
            ("sort", false) => (Self::Sort(item_key(argument)?.0), input),
            ("unfold", false) => match item_key(argument)? {
                (path, Shape::List(_) | Shape::Free) if path.len() == 1 => {
                    (Self::Unfold(path.concat()), input)
                }
                _ => return Err(misused().help("name a list within each item, such as parts")),
            },
            ("distinct", true) => (Self::Distinct, input),
            ("group", false) => {
                let shape = Shape::Group(grouped(input)?);
                (Self::Group(group_keys(argument)?), shape)
            }
            ("cross", false) => {
                let (width, keys) = argument.split_once(" by ").ok_or_else(misused)?;
                let width = width.trim().parse().ok().filter(|it| *it > 0).ok_or_else(misused)?;
                let shape = Shape::CrossTable(grouped(input)?);
                (Self::Cross(group_keys(keys)?, width), shape)
            }
            ("under", false) => match Binding::parse(argument, context)? {
                columns if matches!(columns.shape, Shape::Group(_)) => {
                    (Self::Under(columns), Shape::Group(grouped(input)?))
                }
                _ => return Err(misused().help("name the columns that the formatter cross gave")),
            },
            ("sum", false) => {
                let (key, less) = argument.split_once(" minus ").unzip();
                let less = less.map(&mut item_key).transpose()?.map(|(path, _)| path);
                (Self::Sum(item_key(key.unwrap_or(argument))?.0, less), Shape::Text)
            }
            _ => return Err(misused()),
        })
    }

    pub fn apply<'a>(
        &self,
        value: Option<Cow<'a, Value>>,
        scope: &'a Scope,
    ) -> Option<Cow<'a, Value>> {
        let length = |value: &Option<Cow<Value>>| value.as_ref().map_or(0, |it| it.items().len());
        let reads_all = !matches!(self, Self::First | Self::Take(_) | Self::Count | Self::Not);
        let read = if reads_all { length(&value) } else { 0 };
        let result = self.result(value, scope);
        scope.spend(read.max(length(&result))).then_some(result?)
    }

    fn result<'a>(
        &self,
        value: Option<Cow<'a, Value>>,
        scope: &'a Scope,
    ) -> Option<Cow<'a, Value>> {
        match self {
            Self::Or(_) if is_yes(value.as_deref()) => value,
            Self::Or(other) => other.value(scope).or(value),
            Self::And(other) => {
                let lists = [value, other.value(scope)];
                list(lists.iter().flatten().flat_map(|it| it.items()).cloned()).map(Cow::Owned)
            }
            Self::Unlike(other) => value.filter(|value| {
                other
                    .value(scope)
                    .is_none_or(|other| !same_words(&value.printed(), &other.printed()))
            }),
            Self::Under(columns) => {
                let (items, columns) = (Value::items_of(value.as_deref()), columns.value(scope)?);
                list(group::cells(items, columns.items()).into_iter()).map(Cow::Owned)
            }
            Self::Not => Some(Cow::Owned(Value::Flag(!is_ticked(value.as_deref())))),
            _ => self.format(value?.as_ref()).map(Cow::Owned),
        }
    }

    fn format(&self, value: &Value) -> Option<Value> {
        let items = value.items().iter().cloned();
        match self {
            Self::Date => part_of(value, |moment| Moment { time: None, ..moment }),
            Self::Time => part_of(value, |moment| Moment { date: None, ..moment }),
            Self::Day => part_of(value, |moment| Moment { time: None, ..without_year(moment) }),
            Self::Short => part_of(value, without_year),
            Self::Upper => Some(value.printed().to_uppercase().into()),
            Self::Money => {
                let amount = Number::parse(&value.printed()).map(Number::with_cents);
                Some(amount.map_or_else(|| value.clone(), |amount| amount.to_string().into()))
            }
            Self::Is(words) => Some(Value::Flag(is_among(value, words))),
            Self::Except(words) => list(items.filter_map(|item| without(item, words))),
            Self::First => value.items().first().cloned(),
            Self::Skip(count) => list(items.skip(*count)),
            Self::Take(count) => list(items.take(*count)),
            Self::Count => Some(items.len().to_string().into()),
            Self::Where(path, words) => list(items.filter(|item| has(item, path, words))),
            Self::Without(path, words) => list(items.filter(|item| !has(item, path, words))),
            Self::Pick(path) => {
                let picked = value.items().iter().filter_map(|item| follow(item, path.iter()));
                list(picked.flat_map(Value::items).cloned())
            }
            Self::Sort(path) => {
                let mut sorted: Vec<Value> = items.collect();
                sorted
                    .sort_by(|a, b| Value::compare(follow(a, path.iter()), follow(b, path.iter())));
                list(sorted.into_iter())
            }
            Self::Unfold(key) => list(unfolded(value, key)),
            Self::Distinct => list(group::distinct(value.items())),
            Self::Group(by) => list(group::groups(value.items(), by).into_iter()),
            Self::Cross(by, width) => list(group::sheets(value, by, *width).into_iter()),
            Self::Sum(path, less) => Some(sum(value, path, less.as_deref())?.to_string().into()),
            Self::Join(between) => {
                let texts: Vec<_> = value.items().iter().map(Value::printed).collect();
                Some(texts.join(between).into())
            }
            Self::Or(_) | Self::And(_) | Self::Unlike(_) | Self::Under(_) | Self::Not => {
                Some(value.clone())
            }
        }
    }

    /// Whether it gives the same data in other words, where the rest choose among data.
    pub fn rewords(&self) -> bool {
        use Formatter::*;
        matches!(
            self,
            Date | Time | Day | Short | Upper | Money | Is(_) | Except(_) | Not | Join(_)
        )
    }

    pub fn alternative(&self) -> Option<&Binding> {
        match self {
            Self::Or(other) | Self::And(other) => Some(other),
            _ => None,
        }
    }

    /// What it adds to the name of a fillable field.
    pub fn qualifier(&self) -> Option<&str> {
        match self {
            Self::Date => Some("date"),
            Self::Time => Some("time"),
            Self::Not => Some("no"),
            Self::Except(_) => Some("other"),
            Self::Is(words) => words.first().map(String::as_str),
            Self::Pick(path) => path.last().map(String::as_str),
            Self::Sum(..) => Some("sum"),
            _ => None,
        }
    }
}

fn misuse(name: &str, text: &str) -> Diagnostic {
    let name_of = |usage: &'static str| usage.split(' ').next().unwrap_or(usage);
    match USAGE.into_iter().find(|usage| name_of(usage) == name) {
        Some(usage) => error!("\"{}\" is not written right", excerpt(text.trim()))
            .help(format!("write it as: {usage}")),
        None => error!("there is no formatter \"{}\"", excerpt(name))
            .help(suggest(name, USAGE.map(name_of))),
    }
}

/// The shape of the items that a list's groups hold.
fn grouped(list: Shape) -> Result<&'static Shape> {
    match list {
        Shape::List(item) => Ok(item),
        Shape::Free => Ok(&Shape::Free),
        _ => Err(error!("only a list of the data can be divided into groups")
            .help("for groups within a group, go through it with each and divide its items")),
    }
}

fn is_printable(shape: Shape) -> bool {
    matches!(shape.item(), Shape::Text | Shape::Time | Shape::Flag | Shape::Free)
}

fn words(text: &str) -> Vec<String> {
    text.split(',').map(str::trim).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

fn has(item: &Value, path: &[String], words: &[String]) -> bool {
    let found = follow(item, path.iter());
    if words.is_empty() { is_yes(found) } else { found.is_some_and(|it| is_among(it, words)) }
}

fn is_among(value: &Value, words: &[String]) -> bool {
    let mut texts = value.items().iter().map(Value::printed);
    texts.any(|text| {
        is_word(&text, words)
            || text.contains(SEPARATORS) && text.split(SEPARATORS).any(|part| is_word(part, words))
    })
}

fn is_word(text: &str, words: &[String]) -> bool {
    words.iter().any(|word| same_words(text, word))
}

/// What is left of one item when these words are taken out of it.
fn without(item: Value, words: &[String]) -> Option<Value> {
    if !is_among(&item, words) {
        return Some(item);
    }
    let text = Some(item.printed()).filter(|text| !is_word(text, words))?;
    let parts = text.split_inclusive(SEPARATORS).filter(|part| !is_word(part, words));
    let rest: String = parts.collect();
    Some(rest.trim().trim_end_matches(SEPARATORS)).filter(|rest| !rest.is_empty()).map(Value::from)
}

/// Each item and then those under its `key`. It gives them up, so unfolding twice adds nothing.
fn unfolded<'a>(list: &Value, key: &'a str) -> impl Iterator<Item = Value> + use<'a> {
    let mut waiting: Vec<Value> = list.items().iter().rev().cloned().collect();
    std::iter::from_fn(move || {
        let mut item = waiting.pop()?;
        if let Value::Record(record) = &mut item
            && let Some(inner) = record.remove(key)
        {
            waiting.extend(inner.items().iter().rev().cloned());
        }
        Some(item)
    })
}

/// Nothing unless every item has its numbers: a total that leaves one out would be believed.
fn sum(list: &Value, path: &[String], less: Option<&[String]>) -> Option<Number> {
    list.items().iter().try_fold(Number::default(), |total, item| {
        let number = |path: &[String]| Number::parse(&follow(item, path.iter())?.printed());
        total.plus(number(path)?)?.minus(less.map_or(Some(Number::default()), number)?)
    })
}

/// An empty list is no value at all.
fn list(items: impl Iterator<Item = Value>) -> Option<Value> {
    Some(items.collect::<Value>()).filter(|list| !list.items().is_empty())
}

/// What is not a date or time stays whole, so that it is never lost.
fn part_of(value: &Value, keep: impl Fn(Moment) -> Moment) -> Option<Value> {
    match value {
        Value::Time(moment) => {
            Some(keep(*moment)).filter(|kept| *kept != Moment::default()).map(Value::Time)
        }
        other => Some(other.clone()),
    }
}

fn without_year(mut moment: Moment) -> Moment {
    if let Some(date) = &mut moment.date {
        date.year = None;
    }
    moment
}
