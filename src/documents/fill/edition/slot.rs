//! A value that an edition may have a box for, and the captions that it goes by.

use super::wording::SlotWording;
use super::words::{Apart, DATE, TIME, VOCABULARY};
use crate::incident::schema::Shape;
use crate::template::{Binding, Context};

#[derive(Clone, Debug, Default)]
pub struct ValueSlot {
    /// For messages.
    pub label: String,
    /// The words of its block's caption.
    pub block: Vec<String>,
    /// Those that it is within, outermost first, and not counting the one that makes the copies.
    pub lists: Vec<SlotList>,
    pub kind: SlotKind,
    /// Where there are several, their conditions tell which one holds.
    pub values: Vec<Bound>,
    pub wordings: Vec<SlotWording>,
    /// Whether it is a table's column, and so takes no single field.
    pub is_column: bool,
    /// Whether its items are numbered when they share a field.
    pub is_numbered: bool,
    /// Whether our own form prints it, so that it is missed where an edition has no box for it.
    pub is_printed: bool,
    /// Whether it is one date and time, of which a field may take either part.
    pub is_moment: bool,
    /// The items of its list that may have a table of their own.
    pub apart: Option<&'static Apart>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SlotKind {
    #[default]
    Text,
    Tick,
    Picture,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SlotList {
    pub each: Vec<String>,
    pub beneath: Option<String>,
}

/// A value as a field map writes it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bound {
    pub pieces: Vec<String>,
    pub join: Option<String>,
    pub when: Vec<String>,
    pub unless: Vec<String>,
}

impl Bound {
    pub fn of(piece: impl Into<String>) -> Self {
        Self { pieces: vec![piece.into()], ..Self::default() }
    }
}

impl ValueSlot {
    pub fn pieces(&self) -> impl Iterator<Item = &String> {
        self.values.iter().flat_map(|value| &value.pieces)
    }

    /// Its binding, if that is all there is to it.
    pub fn binding(&self) -> Option<&str> {
        let mut pieces = self.pieces();
        let first = pieces.next().filter(|piece| !piece.contains('{'))?;
        pieces.next().is_none().then_some(first)
    }

    /// For `A to B`, both ends, and the part of each that it shows.
    pub fn range(&self) -> Option<(&str, &str, Option<&'static str>)> {
        let [start, rest] = &self.values.first()?.pieces[..] else { return None };
        let end = rest.strip_prefix("to {")?.strip_suffix('}')?;
        let part = [DATE, TIME].into_iter().find(|part| start.split('|').nth(1) == Some(part));
        Some((start.split('|').next()?, end.split('|').next()?, part))
    }

    /// Whether it says what its row is about.
    pub fn identifies(&self) -> bool {
        self.pieces().any(|piece| VOCABULARY.identifiers.contains(piece))
    }

    pub fn is_same(&self, other: &Self) -> bool {
        (&self.lists, self.kind, self.is_column) == (&other.lists, other.kind, other.is_column)
            && self.pieces().eq(other.pieces())
    }
}

/// Follows bindings into the data's shape, from within some lists.
pub struct Resolver {
    context: Context,
    /// For each list, the paths of what it goes through.
    paths: Vec<Vec<String>>,
}

impl Resolver {
    /// `each` makes the copies. `None` where the data has no such lists.
    pub fn new(each: Option<&str>, lists: &[SlotList]) -> Option<Self> {
        let mut resolver = Self { context: Context::default(), paths: Vec::new() };
        let copies = each.map(|each| vec![each.to_owned()]);
        for each in copies.iter().chain(lists.iter().map(|list| &list.each)) {
            let shape = resolver.parse(each.first()?)?.shape;
            let paths = each.iter().map(|list| resolver.paths(list)).collect::<Option<Vec<_>>>()?;
            resolver.context.enter(shape);
            resolver.paths.push(paths.concat());
        }
        Some(resolver)
    }

    fn parse(&mut self, binding: &str) -> Option<Binding> {
        Binding::parse(binding, &mut self.context).ok()
    }

    pub fn shape(&mut self, binding: &str) -> Option<Shape> {
        Some(self.parse(binding)?.shape)
    }

    /// Whether it is a key of the innermost list's items, and can be printed.
    pub fn is_own_key(&mut self, key: &str) -> bool {
        let depth = Some(self.context.depth());
        self.parse(key).is_some_and(|binding| {
            binding.depth() == depth && !matches!(binding.shape, Shape::Record(_) | Shape::List(_))
        })
    }

    /// The path of the innermost list.
    pub fn list_path(&self) -> Option<&str> {
        Some(self.paths.last()?.first()?)
    }

    /// What a piece of a value shows, as dotted paths from the root, if the data has it all.
    pub fn paths(&mut self, piece: &str) -> Option<Vec<String>> {
        let braced = piece.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0));
        let texts: Vec<&str> = if piece.contains('{') { braced.collect() } else { vec![piece] };
        let mut paths = Vec::new();
        for text in texts {
            let binding = self.parse(text)?;
            let key = binding.subject();
            match binding.depth().filter(|_| !binding.is_numbering()) {
                None => {}
                Some(0) => paths.push(in_one_chart(&key)),
                Some(depth) => paths.extend(
                    (self.paths[depth - 1].iter())
                        .map(|list| format!("{list}.{key}").trim_end_matches('.').to_owned()),
                ),
            }
        }
        Some(paths)
    }
}

/// Three views hold the same posts.
pub fn in_one_chart(path: &str) -> String {
    let post = path.strip_prefix("wall_chart.").or(path.strip_prefix("chart."));
    post.map_or(path.to_owned(), |post| format!("positions.{post}"))
}
