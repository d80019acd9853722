//! A path into the data with its formatters, checked against the data's shape.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::formatter::Formatter;
use super::group::{COLUMNS, ITEMS};
use super::number::Number;
use super::scope::PAGE;
use super::{EXTRA, Scope};
use crate::base::{Diagnostic, Result, Span, excerpt, same_words, suggest};
use crate::incident::schema::{Field, ROW_PERIOD, Shape, text};
use crate::incident::{Key, Value, vocabulary};
use crate::view::{self, BoundKeys};

const ROW: &[Field] = &[text("number", "The item's position in its list")];
/// Each `and` makes a list longer, and each formatter goes through it again.
const MAX_FORMATTERS: usize = 8;

#[derive(Clone, Debug)]
pub struct Binding {
    /// As it was written.
    text: Box<str>,
    source: PathStart,
    path: Vec<String>,
    formatters: Vec<Formatter>,
    /// The shape of what it gives, once formatted.
    pub shape: Shape,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum PathStart {
    /// The root at depth 0, and otherwise the item of the list entered at that depth.
    Item(usize),
    RowNumber(usize),
    Page,
}

/// What can be bound at some point of a template or field map.
#[derive(Debug, Default)]
pub struct Context {
    /// The shape of each entered list's items, outermost first.
    items: Vec<Shape>,
    /// The shape of `page.rows`, on a sheet's back.
    pub(super) page_rows: Option<Shape>,
    /// How many bindings of `page` there have been.
    pub(super) page_bindings: usize,
    /// Whether any binding so far depends on which resources are selected.
    pub(super) lists_resources: bool,
    /// Every key bound so far.
    pub keys: BoundKeys,
    /// Those of `extra`, each where it was first bound.
    pub(super) extra_keys: BTreeMap<String, Span>,
    /// The span of the text being read.
    pub(super) span: Span,
}

impl Context {
    /// Makes the keys of a list's items visible, until [`Self::leave`].
    pub fn enter(&mut self, list: Shape) {
        self.items.push(list.item());
    }

    pub fn leave(&mut self) {
        self.items.pop();
    }

    /// How many lists have been entered.
    pub fn depth(&self) -> usize {
        self.items.len()
    }

    /// The shape at a dotted `path` below `shape`.
    pub(super) fn descend(&mut self, shape: Shape, path: &[String]) -> Result<Shape> {
        self.keys.extend(path.iter().cloned());
        path.iter().try_fold(shape, |shape, key| match shape {
            _ if is_free(shape) => Ok(field(shape, key).unwrap_or(Shape::Free)),
            Shape::Record(_) | Shape::Group(_) | Shape::CrossTable(_) => {
                field(shape, key).ok_or_else(|| unknown_key(key, keys_of(shape)))
            }
            Shape::List(_) => Err(error!("a list has no \"{}\"", excerpt(key))
                .help("go through its items with each, or use the formatter pick")),
            _ => Err(error!("\"{}\" follows a single value", excerpt(key))
                .help("end the path before it; a formatter follows a bar, as in period.from|date")),
        })
    }

    /// Where a path starts: in the innermost item that has its first key, or else at the root.
    fn start(&self, path: &mut Vec<String>) -> Result<(PathStart, Shape)> {
        let innermost = self.items.last().map(|shape| (PathStart::Item(self.depth()), *shape));
        let named = match path[0].as_str() {
            "page" => Some((PathStart::Page, Shape::Record(PAGE))),
            "row" if self.depth() > 0 => {
                Some((PathStart::RowNumber(self.depth()), Shape::Record(ROW)))
            }
            "item" => innermost,
            _ => None,
        };
        let root = Shape::Record(view::root_fields());
        let levels = || std::iter::once(&root).chain(&self.items).copied().enumerate();
        // A row's `period` is gone once a period is chosen, and must not hide the incident's.
        let declares = |shape| match field(shape, &path[0]) {
            Some(Shape::Text) => path[0] != ROW_PERIOD,
            found => found.is_some(),
        };
        let declared = levels().filter(|(_, shape)| declares(*shape));
        let free = levels().filter(|(_, shape)| is_free(*shape));
        let found = declared.last().or(free.last()).map(|(at, shape)| (PathStart::Item(at), shape));
        // A list's own `page` column is not the page's number.
        let is_item_key = path.len() == 1 && matches!(found, Some((PathStart::Item(1..), _)));
        match named.filter(|_| path[0] == "item" || !is_item_key) {
            Some(start) => {
                path.remove(0);
                Ok(start)
            }
            None => found.ok_or_else(|| {
                let known = levels().flat_map(|(_, shape)| keys_of(shape));
                unknown_key(&path[0], known.chain(["page"]))
            }),
        }
    }
}

impl Binding {
    /// The error has no place, which the caller knows.
    pub fn parse(text: &str, context: &mut Context) -> Result<Self> {
        if text.matches('|').count() > MAX_FORMATTERS {
            return Err(error!("\"{}\" has too many formatters", excerpt(text))
                .help(format!("use at most {MAX_FORMATTERS}")));
        }
        let mut steps = text.split('|');
        let mut path = split_path(steps.next().unwrap_or_default())?;
        let (source, shape) = context.start(&mut path)?;
        let mut shape = match context.page_rows {
            Some(rows) if source == PathStart::Page && path == ["rows"] => rows,
            _ => context.descend(shape, &path)?,
        };
        if let [first, key, ..] = &path[..]
            && first == EXTRA
        {
            context.extra_keys.entry(key.clone()).or_insert_with(|| context.span.clone());
        }
        let at_root = path.first().filter(|_| source == PathStart::Item(0));
        context.lists_resources |= at_root.is_some_and(|key| view::lists_resources(key));
        context.page_bindings += usize::from(source == PathStart::Page);
        let mut formatters = Vec::new();
        for step in steps {
            let (formatter, result) = Formatter::parse(step, shape, context)?;
            formatters.push(formatter);
            shape = result;
        }
        Ok(Self { text: text.trim().into(), source, path, formatters, shape })
    }

    pub fn value<'a>(&self, scope: &'a Scope) -> Option<Cow<'a, Value>> {
        formatted(self.found(scope), &self.formatters, scope)
    }

    /// The value, for a box that shows it.
    pub fn shown<'a>(&self, scope: &'a Scope) -> Option<Cow<'a, Value>> {
        self.traced(scope, |_, result| result.is_some())
    }

    /// The value. The scope's trace, if it has one, learns of the data as it was before any
    /// formatter reworded it, provided that this data and the result amount to showing it.
    fn traced<'a>(
        &self,
        scope: &'a Scope,
        shows: impl Fn(&Value, Option<&Value>) -> bool,
    ) -> Option<Cow<'a, Value>> {
        let Some((trace, depth)) = scope.trace().zip(self.depth()) else {
            return self.value(scope);
        };
        let choosing = self.formatters.iter().take_while(|it| !it.rewords()).count();
        let (choosing, rewording) = self.formatters.split_at(choosing);
        let data = formatted(self.found(scope), choosing, scope);
        let result = formatted(data.clone(), rewording, scope);
        if let Some(data) = data.filter(|data| shows(data, result.as_deref())) {
            trace.add(scope.owner(depth), self.path.last().map_or("", String::as_str), &data);
        }
        result
    }

    /// Before any formatter.
    fn found<'a>(&self, scope: &'a Scope) -> Option<Cow<'a, Value>> {
        if scope.is_spent() {
            return None;
        }
        let mut keys = self.path.iter();
        let start = match self.source {
            PathStart::Item(_) => scope.item(self.depth_in(scope))?,
            PathStart::Page => scope.page.as_ref()?.get(keys.next()?)?,
            PathStart::RowNumber(depth) => {
                return Some(Cow::Owned(scope.level(depth)?.number.to_string().into()));
            }
        };
        follow(start, keys).map(Cow::Borrowed)
    }

    /// Its value as a number, read as `sum` reads one.
    pub fn number(&self, scope: &Scope) -> Option<f64> {
        Number::parse(&self.value(scope)?.printed()).map(Number::value)
    }

    /// Whether it has a value, other than a yes-or-no key's no.
    pub fn holds(&self, scope: &Scope) -> bool {
        is_yes(self.value(scope).as_deref())
    }

    pub fn ticks(&self, scope: &Scope) -> bool {
        // An empty box shows a no.
        let shows =
            |data: &Value, result: Option<&Value>| is_ticked(result) || !is_ticked(Some(data));
        is_ticked(self.traced(scope, shows).as_deref())
    }

    /// The depth of the list whose item it reads: 0 for the root, and none for the page.
    pub fn depth(&self) -> Option<usize> {
        match self.source {
            PathStart::Item(depth) | PathStart::RowNumber(depth) => Some(depth),
            PathStart::Page => None,
        }
    }

    /// The depth that its value comes from. What a resource's `extra` lacks is the incident's.
    pub fn depth_in(&self, scope: &Scope) -> usize {
        let depth = self.depth().unwrap_or(0);
        let is_lacking = || scope.item(depth).and_then(|it| follow(it, self.path.iter())).is_none();
        if self.path.first().is_some_and(|key| key == EXTRA) && is_lacking() { 0 } else { depth }
    }

    /// Whether it and its alternatives all read the item at `depth`.
    pub(super) fn stays_within(&self, depth: usize) -> bool {
        let mut alternatives = self.formatters.iter().filter_map(Formatter::alternative);
        self.depth() == Some(depth) && alternatives.all(|other| other.stays_within(depth))
    }

    /// Whether it can hold more items than the data does.
    pub(super) fn joins_lists(&self) -> bool {
        self.formatters.iter().any(|formatter| matches!(formatter, Formatter::And(_)))
    }

    /// Its path and whatever tells it from other uses of that path, as in `period.from.date`.
    pub fn name(&self) -> String {
        let qualifiers = self.formatters.iter().filter_map(Formatter::qualifier);
        self.path.iter().map(String::as_str).chain(qualifiers).collect::<Vec<_>>().join(".")
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// What it is about, whichever part or answer it shows. In a list of words, that is one word.
    pub fn subject(&self) -> String {
        let is_answer = |word: &&String| vocabulary::flag(word).is_some();
        let word = self.answers().next().filter(|word| !is_answer(word));
        self.keys().chain(word.map(String::as_str)).collect::<Vec<_>>().join(".")
    }

    /// The words that it asks for, as in `travel|is Bus`.
    pub fn answers(&self) -> impl Iterator<Item = &String> {
        self.formatters.iter().flat_map(|formatter| match formatter {
            Formatter::Is(words) => &words[..],
            _ => &[],
        })
    }

    /// The data's keys that lead from its start to its value. Grouping adds none.
    pub(super) fn keys(&self) -> impl Iterator<Item = &str> {
        let picked = self.formatters.iter().flat_map(|formatter| match formatter {
            Formatter::Pick(path) => &path[..],
            _ => &[],
        });
        let keys = self.path.iter().chain(picked).map(String::as_str);
        keys.filter(|key| ![ITEMS, COLUMNS].contains(key))
    }

    #[cfg(test)]
    pub(super) fn is_total(&self) -> bool {
        self.formatters.iter().any(|it| matches!(it, Formatter::Sum(..) | Formatter::Count))
    }

    /// Whether it asks for one answer, as in `travel|is Bus`.
    #[cfg(test)]
    pub(super) fn is_test(&self) -> bool {
        let is_test = |it: &Formatter| matches!(it, Formatter::Is(_) | Formatter::Except(_));
        self.formatters.iter().any(is_test)
    }

    /// Whether it only counts pages or rows, and so is nothing for a person to edit.
    pub fn is_numbering(&self) -> bool {
        !matches!(self.source, PathStart::Item(_))
    }
}

fn formatted<'a>(
    value: Option<Cow<'a, Value>>,
    formatters: &[Formatter],
    scope: &'a Scope,
) -> Option<Cow<'a, Value>> {
    formatters.iter().fold(value, |value, formatter| formatter.apply(value, scope))
}

pub(super) fn is_yes(value: Option<&Value>) -> bool {
    !matches!(value, None | Some(Value::Flag(false)))
}

/// Text is read as no only where yes or no is wanted: elsewhere NO may be an agency.
pub(super) fn is_ticked(value: Option<&Value>) -> bool {
    is_yes(value) && value.and_then(Value::as_text).and_then(vocabulary::flag) != Some(false)
}

/// The value at a path below `start`. The user's own keys match whatever their case and spacing.
pub(super) fn follow<'a, 'k>(
    start: &'a Value,
    mut path: impl Iterator<Item = &'k String>,
) -> Option<&'a Value> {
    path.try_fold(start, |value, key| {
        let record = value.as_record()?;
        record.get(key).or_else(|| {
            let mut own = record.iter().filter(|(name, _)| matches!(name, Key::Own(_)));
            own.find(|(name, _)| same_words(name, key)).map(|(_, value)| value)
        })
    })
}

pub(super) fn split_path(text: &str) -> Result<Vec<String>> {
    let path: Vec<String> = text.split('.').map(|key| key.trim().to_owned()).collect();
    if path.iter().any(String::is_empty) {
        return Err(error!("\"{}\" is not a path", excerpt(text))
            .help("write keys with dots between them, such as incident.name"));
    }
    Ok(path)
}

/// Whether any key may be bound in it.
fn is_free(shape: Shape) -> bool {
    matches!(shape, Shape::Free | Shape::Group(Shape::Free))
}

fn keys_of(shape: Shape) -> Vec<&'static str> {
    match shape {
        Shape::Record(fields) => fields.iter().map(|field| field.key).collect(),
        Shape::Group(item) => [vec![ITEMS], keys_of(*item)].concat(),
        Shape::CrossTable(_) => vec![ITEMS, COLUMNS],
        _ => Vec::new(),
    }
}

fn field(shape: Shape, key: &str) -> Option<Shape> {
    match (shape, key) {
        (Shape::Group(item) | Shape::CrossTable(item), ITEMS) => Some(Shape::List(item)),
        (Shape::CrossTable(item), COLUMNS) => Some(Shape::Group(item)),
        (Shape::Group(item), _) => item.of_key(key),
        _ => shape.of_key(key),
    }
}

fn unknown_key<'a>(key: &str, known: impl IntoIterator<Item = &'a str>) -> Diagnostic {
    error!("the data has no \"{}\" here", excerpt(key)).help(suggest(key, known))
}
