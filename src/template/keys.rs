//! Taking typed values out of a YAML map, so that whatever is left over is a mistake.

use crate::base::{
    Diagnostic, INCH, Insets, MM, Named, Pt, Result, Span, excerpt, nearest, suggest,
};
use crate::graphics::Color;
use crate::input::{Entry, Node, NodeKind};

/// Longer than any paper.
const MAX_LENGTH: Pt = 2000.0;

pub struct Keys {
    pub span: Span,
    entries: Vec<Entry>,
    /// Those asked for, to suggest in place of an unknown one.
    known: Vec<&'static str>,
    faults: Vec<Diagnostic>,
}

impl Keys {
    pub fn new(span: Span, entries: Vec<Entry>) -> Self {
        Self { span, entries, known: Vec::new(), faults: Vec::new() }
    }

    pub fn of(node: Node) -> Result<Self> {
        Ok(Self::new(node.span.clone(), entries(node)?))
    }

    pub fn has(&self, key: &str) -> bool {
        self.entries.iter().any(|entry| entry.key == key)
    }

    /// The length of its own values, those of the maps within it aside.
    pub fn text_bytes(&self) -> usize {
        let nodes = self.entries.iter().flat_map(|entry| entry.value.items());
        nodes.filter_map(Node::as_text).map(str::len).sum()
    }

    pub fn take(&mut self, key: &'static str) -> Option<Node> {
        self.known.push(key);
        remove(&mut self.entries, key)
    }

    /// A value that cannot be read is noted, and then counts as absent.
    pub fn read<T>(
        &mut self,
        key: &'static str,
        read: impl FnOnce(&Node) -> Result<T>,
    ) -> Option<T> {
        let node = self.take(key)?;
        let placed =
            |fault: Diagnostic| if fault.span.is_some() { fault } else { fault.at(&node.span) };
        read(&node).map_err(|fault| self.faults.push(placed(fault))).ok()
    }

    pub fn flag(&mut self, key: &'static str) -> bool {
        self.read(key, flag).unwrap_or(false)
    }

    pub fn text(&mut self, key: &'static str) -> Option<String> {
        self.read(key, |node| text(node).map(str::to_owned))
    }

    pub fn refuse(&mut self, message: impl Into<String>, remedy: impl Into<String>) {
        self.faults.push(Diagnostic::error(message).at(&self.span).help(remedy));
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
            error!("\"{}\" is not a key here", excerpt(&entry.key)).at(&entry.span).help(remedy)
        });
        self.faults.into_iter().chain(unknown).collect()
    }
}

pub(super) fn remove(entries: &mut Vec<Entry>, key: &str) -> Option<Node> {
    let index = entries.iter().position(|entry| entry.key == key)?;
    Some(entries.remove(index).value)
}

pub fn fault(node: &Node, message: impl Into<String>, remedy: impl Into<String>) -> Diagnostic {
    Diagnostic::error(message).at(&node.span).help(remedy)
}

/// Nothing at all is empty text.
pub fn text(node: &Node) -> Result<&str> {
    match &node.kind {
        NodeKind::Text(text) => Ok(text),
        NodeKind::Empty => Ok(""),
        _ => Err(fault(node, "text belongs here", "put it in quotes if it starts with { or [")),
    }
}

pub fn entries(node: Node) -> Result<Vec<Entry>> {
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

pub fn choice<T: Copy>(node: &Node, choices: &[(&str, T)]) -> Result<T> {
    let given = text(node)?;
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(given));
    found.map(|(_, value)| *value).ok_or_else(|| {
        let message = format!("\"{}\" is not a choice here", excerpt(given));
        fault(node, message, suggest(given, choices.iter().map(|(name, _)| *name)))
    })
}

pub fn named<T: Named>(node: &Node) -> Result<T> {
    choice(node, T::NAMES)
}

pub fn flag(node: &Node) -> Result<bool> {
    choice(node, &[("true", true), ("false", false), ("yes", true), ("no", false)])
}

pub fn count(node: &Node, least: usize, most: usize) -> Result<usize> {
    let given = text(node)?;
    given.parse().ok().filter(|count| (least..=most).contains(count)).ok_or_else(|| {
        let message = format!("\"{}\" is not a count that can be used here", excerpt(given));
        fault(node, message, format!("write a whole number from {least} to {most}"))
    })
}

pub fn length(node: &Node) -> Result<Pt> {
    length_within(node, 0.0, MAX_LENGTH)
}

pub fn length_within(node: &Node, least: Pt, most: Pt) -> Result<Pt> {
    let given = text(node)?;
    let mut units = [("mm", MM), ("in", INCH), ("pt", 1.0), ("", 1.0)].into_iter();
    let points = units
        .find_map(|(unit, size)| Some(given.strip_suffix(unit)?.trim().parse::<Pt>().ok()? * size));
    points.filter(|points| (least..=most).contains(points)).ok_or_else(|| {
        let message = format!("\"{}\" is not a length that can be used here", excerpt(given));
        let remedy = format!("write points from {least} to {most}, or a length such as 12mm");
        fault(node, message, remedy)
    })
}

pub fn color(node: &Node) -> Result<Color> {
    Color::parse(text(node)?).ok_or_else(|| {
        fault(node, "this is not a color", "write it in quotes, such as \"#C0C0C0\"")
    })
}

/// Sides that a map does not name keep their length in `base`.
pub fn sides(node: &Node, base: Insets) -> Result<Insets> {
    match &node.kind {
        NodeKind::List(nodes) => match nodes.iter().map(length).collect::<Result<Vec<_>>>()?[..] {
            [top, left] => Ok(Insets { top, right: left, bottom: top, left }),
            [top, right, bottom, left] => Ok(Insets { top, right, bottom, left }),
            _ => Err(fault(
                node,
                "two lengths or four belong here",
                "write [vertical, horizontal] or [top, right, bottom, left]",
            )),
        },
        NodeKind::Map(_) => read_map(node, |keys| Insets {
            top: keys.read("top", length).unwrap_or(base.top),
            right: keys.read("right", length).unwrap_or(base.right),
            bottom: keys.read("bottom", length).unwrap_or(base.bottom),
            left: keys.read("left", length).unwrap_or(base.left),
        }),
        _ => length(node).map(Insets::all),
    }
}

/// Reads a small map that is one value, stopping at its first mistake.
pub fn read_map<T>(node: &Node, read: impl FnOnce(&mut Keys) -> T) -> Result<T> {
    let mut keys = Keys::of(node.clone())?;
    let value = read(&mut keys);
    keys.finish().into_iter().next().map_or(Ok(value), Err)
}
