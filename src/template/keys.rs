//! Taking typed values out of a YAML map, so that whatever is left over is a mistake.

use crate::diagnostic::{Diagnostic, Outcome, Place, excerpt, nearest, suggest};
use crate::frame::Color;
use crate::geometry::{INCH, MM, Pt, Sides};
use crate::input::{Entry, Node, NodeKind};

/// Longer than any paper.
const LONGEST: Pt = 2000.0;

pub struct Keys {
    pub place: Place,
    entries: Vec<Entry>,
    /// Those asked for, to suggest in place of an unknown one.
    known: Vec<&'static str>,
    faults: Vec<Diagnostic>,
}

impl Keys {
    pub fn new(place: Place, entries: Vec<Entry>) -> Self {
        Self { place, entries, known: Vec::new(), faults: Vec::new() }
    }

    pub fn of(node: Node) -> Outcome<Self> {
        Ok(Self::new(node.place.clone(), entries(node)?))
    }

    pub fn has(&self, key: &str) -> bool {
        self.entries.iter().any(|entry| entry.key == key)
    }

    /// The length of its own values, those of the maps within it aside.
    pub fn text_bytes(&self) -> usize {
        let nodes = self.entries.iter().flat_map(|entry| match &entry.value.kind {
            NodeKind::List(nodes) => nodes.as_slice(),
            _ => std::slice::from_ref(&entry.value),
        });
        nodes.filter_map(Node::as_text).map(str::len).sum()
    }

    pub fn take(&mut self, key: &'static str) -> Option<Node> {
        self.known.push(key);
        let index = self.entries.iter().position(|entry| entry.key == key)?;
        Some(self.entries.remove(index).value)
    }

    /// A value that cannot be read is noted, and then counts as absent.
    pub fn read<T>(
        &mut self,
        key: &'static str,
        read: impl FnOnce(&Node) -> Outcome<T>,
    ) -> Option<T> {
        let node = self.take(key)?;
        let placed =
            |fault: Diagnostic| if fault.place.is_some() { fault } else { fault.at(&node.place) };
        read(&node).map_err(|fault| self.faults.push(placed(fault))).ok()
    }

    pub fn flag(&mut self, key: &'static str) -> bool {
        self.read(key, flag).unwrap_or(false)
    }

    pub fn text(&mut self, key: &'static str) -> Option<String> {
        self.read(key, |node| text(node).map(str::to_owned))
    }

    pub fn refuse(&mut self, message: impl Into<String>, remedy: impl Into<String>) {
        self.faults.push(Diagnostic::error(message).at(&self.place).help(remedy));
    }

    /// Passes over the remaining keys, where an earlier mistake makes them meaningless.
    pub fn skip_rest(&mut self) {
        self.entries.clear();
    }

    /// Every mistake met, and one for each key that nobody asked for.
    pub fn finish(self) -> Vec<Diagnostic> {
        let unknown = self.entries.iter().map(|entry| {
            let known = || self.known.iter().copied();
            // Within braces, what follows a comma is read as a key with no value.
            let is_stray = matches!(entry.value.kind, NodeKind::Empty);
            let remedy = if is_stray && nearest(&entry.key, known()).is_none() {
                "put quotes around a value that holds a comma".into()
            } else {
                suggest(&entry.key, known())
            };
            Diagnostic::error(format!("\"{}\" is not a key here", excerpt(&entry.key)))
                .at(&entry.place)
                .help(remedy)
        });
        self.faults.into_iter().chain(unknown).collect()
    }
}

pub fn fault(node: &Node, message: impl Into<String>, remedy: impl Into<String>) -> Diagnostic {
    Diagnostic::error(message).at(&node.place).help(remedy)
}

/// Nothing at all is empty text.
pub fn text(node: &Node) -> Outcome<&str> {
    match &node.kind {
        NodeKind::Text(text) => Ok(text),
        NodeKind::Empty => Ok(""),
        _ => Err(fault(node, "text belongs here", "put it in quotes if it starts with { or [")),
    }
}

pub fn entries(node: Node) -> Outcome<Vec<Entry>> {
    match node.kind {
        NodeKind::Map(entries) => Ok(entries),
        NodeKind::Empty => Ok(Vec::new()),
        _ => Err(fault(&node, "keys and values belong here", "write them as { label: Name }")),
    }
}

/// A single node counts as a list of one.
pub fn items(node: Node) -> Vec<Node> {
    match node.kind {
        NodeKind::List(items) => items,
        NodeKind::Empty => Vec::new(),
        _ => vec![node],
    }
}

pub fn choice<T: Copy>(node: &Node, choices: &[(&str, T)]) -> Outcome<T> {
    let given = text(node)?;
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(given));
    found.map(|(_, value)| *value).ok_or_else(|| {
        let message = format!("\"{}\" is not a choice here", excerpt(given));
        fault(node, message, suggest(given, choices.iter().map(|(name, _)| *name)))
    })
}

pub fn flag(node: &Node) -> Outcome<bool> {
    choice(node, &[("true", true), ("false", false), ("yes", true), ("no", false)])
}

pub fn count(node: &Node, least: usize, most: usize) -> Outcome<usize> {
    let given = text(node)?;
    given.parse().ok().filter(|count| (least..=most).contains(count)).ok_or_else(|| {
        let message = format!("\"{}\" is not a count that can be used here", excerpt(given));
        fault(node, message, format!("write a whole number from {least} to {most}"))
    })
}

pub fn length(node: &Node) -> Outcome<Pt> {
    length_within(node, 0.0, LONGEST)
}

pub fn length_within(node: &Node, least: Pt, most: Pt) -> Outcome<Pt> {
    let given = text(node)?;
    let mut units = [("mm", MM), ("in", INCH), ("pt", 1.0), ("", 1.0)].into_iter();
    let points = units
        .find_map(|(unit, size)| Some(given.strip_suffix(unit)?.trim().parse::<Pt>().ok()? * size));
    points.filter(|points| (least..=most).contains(points)).ok_or_else(|| {
        let message = format!("\"{}\" is not a length that can be used here", excerpt(given));
        fault(
            node,
            message,
            format!("write points from {least} to {most}, or a length such as 12mm"),
        )
    })
}

pub fn color(node: &Node) -> Outcome<Color> {
    Color::parse(text(node)?).ok_or_else(|| {
        fault(node, "this is not a color", "write it in quotes, such as \"#C0C0C0\"")
    })
}

/// Sides that a map does not name keep their length in `base`.
pub fn sides(node: &Node, base: Sides) -> Outcome<Sides> {
    match &node.kind {
        NodeKind::List(nodes) => match nodes.iter().map(length).collect::<Outcome<Vec<_>>>()?[..] {
            [top, left] => Ok(Sides { top, right: left, bottom: top, left }),
            [top, right, bottom, left] => Ok(Sides { top, right, bottom, left }),
            _ => Err(fault(
                node,
                "two lengths or four belong here",
                "write [vertical, horizontal] or [top, right, bottom, left]",
            )),
        },
        NodeKind::Map(_) => read_map(node, |keys| Sides {
            top: keys.read("top", length).unwrap_or(base.top),
            right: keys.read("right", length).unwrap_or(base.right),
            bottom: keys.read("bottom", length).unwrap_or(base.bottom),
            left: keys.read("left", length).unwrap_or(base.left),
        }),
        _ => length(node).map(Sides::all),
    }
}

/// Reads a small map that is one value, stopping at its first mistake.
pub fn read_map<T>(node: &Node, read: impl FnOnce(&mut Keys) -> T) -> Outcome<T> {
    let mut keys = Keys::of(node.clone())?;
    let value = read(&mut keys);
    keys.finish().into_iter().next().map_or(Ok(value), Err)
}
