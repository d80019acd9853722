//! YAML and JSON to [`Node`]s. Working from the parser's events keeps `0700` and `168.050` as typed.

use ecow::EcoString;
use granit_parser::{ErrorKind, Event, Parser, ScalarStyle, ScanError, Span as Marks, Tag};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Entry, Node, NodeKind};
use crate::base::{Diagnostic, Diagnostics, Result, Span, embedded, excerpt, limits};

pub const MERGE_KEY: &str = "<<";
/// Text that aliases may copy, in bytes.
const MAX_COPIED_BYTES: usize = limits::MAX_FILE_BYTES as usize;

/// One document, with aliases and merge keys resolved. An empty file gives an empty node.
pub fn parse_yaml(text: &str, file: &Span, diagnostics: &mut Diagnostics) -> Result<Node> {
    diagnostics.gather(|diagnostics| {
        let (open, anchors, spent) = Default::default();
        let mut builder = Builder { text, file, diagnostics, open, anchors, spent, root: None };
        Parser::new_from_str(text).try_for_each(|event| {
            let (event, marks) = event.map_err(|error| syntax_error(&error, file))?;
            builder.accept(event, &marks)
        })?;
        Ok(builder.root.unwrap_or_else(|| Node { span: file.clone(), kind: NodeKind::Empty }))
    })
}

/// Whether text that has no quotes around it stands for no value, as in YAML's core schema.
pub fn spells_null(text: &str) -> bool {
    matches!(text, "" | "~" | "null" | "Null" | "NULL")
}

/// A file of `forms/`, by its path there.
pub fn parse_built_in(path: &str) -> Node {
    let (text, span) = (embedded::file(path).unwrap_or_default(), format!("forms/{path}"));
    parse_yaml(text, &Span::file(span), &mut Diagnostics::default())
        .expect("built-in files are YAML")
}

/// What a node takes from the budget each time it is copied.
#[derive(Clone, Copy, Default)]
struct Cost {
    values: usize,
    bytes: usize,
    depth: usize,
}

impl Cost {
    fn of(node: &Node) -> Self {
        let mut cost = Self { values: 1, ..Self::default() };
        let mut add = |key: &str, child: &Node| {
            let child = Self::of(child);
            cost.values += child.values;
            cost.bytes += key.len() + child.bytes;
            cost.depth = cost.depth.max(child.depth + 1);
        };
        match &node.kind {
            NodeKind::Empty => {}
            NodeKind::Text(text) => cost.bytes = text.len(),
            NodeKind::List(items) => items.iter().for_each(|item| add("", item)),
            NodeKind::Map(entries) => {
                entries.iter().for_each(|entry| add(&entry.key, &entry.value))
            }
        }
        cost
    }
}

/// A list or map whose end has not been reached.
struct Open {
    node: Node,
    anchor: usize,
    /// The key whose value comes next.
    key: Option<(EcoString, Span)>,
}

struct Builder<'a> {
    text: &'a str,
    file: &'a Span,
    diagnostics: &'a mut Diagnostics,
    open: Vec<Open>,
    anchors: FxHashMap<usize, Node>,
    spent: Cost,
    root: Option<Node>,
}

impl Builder<'_> {
    fn accept(&mut self, event: Event<'_>, marks: &Marks) -> Result<()> {
        let span = self.file.line(marks.start.line() as u32);
        if let Some(tag) = event.tag() {
            refuse_custom_tag(tag, &span)?;
        }
        match event {
            Event::Scalar { value, style, anchor_id, .. } => {
                let is_plain = matches!(style, ScalarStyle::Plain { .. });
                if is_plain {
                    self.warn_of_cut_value(marks, &span);
                }
                if limits::is_too_long(&value) {
                    return Err(limits::too_long().at(&span));
                }
                let is_null = is_plain && spells_null(&value) && !self.wants_key();
                let kind = if is_null { NodeKind::Empty } else { NodeKind::Text(value.into()) };
                self.finish(Node { span, kind }, anchor_id)
            }
            Event::SequenceStart { anchor_id, .. } => {
                self.start(Node { span, kind: NodeKind::List(Vec::new()) }, anchor_id)
            }
            Event::MappingStart { anchor_id, .. } => {
                self.start(Node { span, kind: NodeKind::Map(Vec::new()) }, anchor_id)
            }
            Event::SequenceEnd { .. } | Event::MappingEnd { .. } => self.end(),
            Event::Alias { anchor_id, .. } => self.copy(anchor_id, &span),
            _ => Ok(()),
        }
    }

    fn wants_key(&self) -> bool {
        self.open
            .last()
            .is_some_and(|open| matches!(open.node.kind, NodeKind::Map(_)) && open.key.is_none())
    }

    fn start(&mut self, node: Node, anchor: usize) -> Result<()> {
        self.spend(Cost { depth: 1, ..Cost::default() }, &node.span)?;
        self.open.push(Open { node, anchor, key: None });
        Ok(())
    }

    fn end(&mut self) -> Result<()> {
        let Some(Open { mut node, anchor, .. }) = self.open.pop() else { return Ok(()) };
        if let NodeKind::Map(entries) = &mut node.kind {
            merge(entries)?;
            entries.shrink_to_fit();
            self.refuse_duplicates(entries);
        }
        self.finish(node, anchor)
    }

    fn copy(&mut self, anchor: usize, span: &Span) -> Result<()> {
        let Some(original) = self.anchors.get(&anchor) else {
            let cycle = error!("this alias is inside the value that it stands for");
            return Err(cycle.at(span).help("remove the alias"));
        };
        self.spend(Cost::of(original), span)?;
        self.finish(self.anchors[&anchor].clone(), 0)
    }

    fn spend(&mut self, cost: Cost, span: &Span) -> Result<()> {
        self.spent.values += cost.values;
        self.spent.bytes += cost.bytes;
        let excess = if self.open.len() + cost.depth > limits::MAX_NESTING {
            limits::exceeded(limits::MAX_NESTING, "levels of nesting")
        } else if self.spent.values > limits::MAX_VALUES {
            limits::exceeded(limits::MAX_VALUES, "values, counting those that aliases repeat")
        } else if self.spent.bytes > MAX_COPIED_BYTES {
            limits::too_large(limits::MAX_FILE_BYTES, "the text that aliases repeat")
        } else {
            return Ok(());
        };
        Err(excess.at(span))
    }

    /// Hands a complete node to whatever holds it. An `anchor` of 0 is none.
    fn finish(&mut self, node: Node, anchor: usize) -> Result<()> {
        if anchor != 0 {
            self.spend(Cost::of(&node), &node.span)?;
            self.anchors.insert(anchor, node.clone());
        }
        if !self.wants_key() {
            self.spend(Cost { values: 1, ..Cost::default() }, &node.span)?;
        }
        let Some(parent) = self.open.last_mut() else { return self.set_root(node) };
        match (&mut parent.node.kind, parent.key.take(), node) {
            (NodeKind::List(items), _, node) => items.push(node),
            (NodeKind::Map(entries), Some((key, span)), value) => {
                entries.push(Entry { key, span, value })
            }
            (_, _, Node { kind: NodeKind::Text(key), span }) => parent.key = Some((key, span)),
            (_, _, Node { span, .. }) => {
                return Err(error!("a key must be plain text")
                    .at(&span)
                    .help("put quotes around text that starts with { or ["));
            }
        }
        Ok(())
    }

    fn set_root(&mut self, node: Node) -> Result<()> {
        match (&self.root, &node.kind) {
            (_, NodeKind::Empty) => {}
            (None, _) => self.root = Some(node),
            (Some(_), _) => {
                return Err(error!("a second document starts here")
                    .at(&node.span)
                    .help("remove the --- line above it, or give each document its own file"));
            }
        }
        Ok(())
    }

    fn refuse_duplicates(&mut self, entries: &[Entry]) {
        let mut keys = FxHashSet::with_capacity_and_hasher(entries.len(), Default::default());
        for entry in entries.iter().filter(|entry| !keys.insert(&entry.key)) {
            let twice = error!("the key \"{}\" comes twice", excerpt(&entry.key));
            let help = "keep one of them; in a list, start each item with a dash";
            self.diagnostics.push(twice.at(&entry.span).help(help));
        }
    }

    /// `Engine #12` is `Engine` and a comment. A comment that is meant has a space after its `#`.
    fn warn_of_cut_value(&mut self, marks: &Marks, span: &Span) {
        let Some(range) = marks.byte_range() else { return };
        let (Some(value), Some(after)) = (self.text.get(range.clone()), self.text.get(range.end..))
        else {
            return;
        };
        let after = if value.is_empty() { after.strip_prefix(':').unwrap_or(after) } else { after };
        let Some(comment) = after.trim_start_matches([' ', '\t']).strip_prefix('#') else { return };
        let comment = comment.lines().next().unwrap_or_default().trim_end();
        let first_word = comment.split(' ').next().unwrap_or_default();
        let is_number =
            |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let is_identifier = first_word.contains(|c: char| c.is_ascii_digit())
            || (first_word.len() == 1 && first_word != "#");
        if is_identifier || (is_number(comment.trim_start()) && after.starts_with(" #")) {
            let whole = excerpt(format!("{value} #{comment}").trim_start());
            let message = format!("\"#{}\" is read as a comment and left out", excerpt(comment));
            let help = format!("to keep it, put the value in quotes: \"{whole}\"");
            self.diagnostics.push(Diagnostic::warning(message).at(span).help(help));
        }
    }
}

/// Replaces each `<<` entry by those of its keys that the map does not set itself.
fn merge(entries: &mut Vec<Entry>) -> Result<()> {
    let merged: Vec<Entry> = entries.extract_if(.., |entry| entry.key == MERGE_KEY).collect();
    if merged.is_empty() {
        return Ok(());
    }
    let mut keys: FxHashSet<EcoString> = entries.iter().map(|entry| entry.key.clone()).collect();
    for Entry { value, span, .. } in merged {
        let sources = match value.kind {
            NodeKind::List(sources) => sources,
            _ => vec![value],
        };
        for source in sources {
            let NodeKind::Map(inherited) = source.kind else {
                let misused = error!("<< can only merge in keys and their values");
                return Err(misused
                    .at(&span)
                    .help("write <<: *name, where &name marks a set of keys"));
            };
            entries.extend(inherited.into_iter().filter(|entry| keys.insert(entry.key.clone())));
        }
    }
    Ok(())
}

/// The parser takes `!urgent` for a tag and would drop it from the text.
fn refuse_custom_tag(tag: &Tag, span: &Span) -> Result<()> {
    if tag.is_yaml_core_schema() || tag.original().starts_with("!!") {
        return Ok(());
    }
    Err(error!("\"{}\" is a YAML tag, which has no meaning here", excerpt(&tag.original()))
        .at(span)
        .help("put quotes around text that starts with !, and name another file by its path alone"))
}

fn syntax_error(error: &ScanError, file: &Span) -> Diagnostic {
    use ErrorKind as Kind;
    let span = file.line(error.marker().line() as u32);
    let help = match error.kind() {
        Kind::RecursionLimitExceeded => {
            return limits::exceeded(limits::MAX_NESTING, "levels of nesting").at(&span);
        }
        Kind::TabNotAllowed
        | Kind::TabInBlockIndentation
        | Kind::TabInIndentation
        | Kind::TabInPlainScalar => "indent with spaces, not tabs",
        Kind::MappingValueNotAllowed => {
            "put quotes around text that holds a colon, and line this key up with its neighbors"
        }
        Kind::UnknownQuotedScalarEscape | Kind::InvalidQuotedScalarHexEscape => {
            "put text that holds a backslash, such as a Windows path, in 'single quotes'"
        }
        Kind::UnclosedQuotedScalar | Kind::InvalidQuotedScalarIndent => "close the quotation mark",
        Kind::UnknownAnchor => "put quotes around text that starts with *",
        _ => {
            "check the indentation here and just above, and put quotes around text with : [ ] { } or #"
        }
    };
    error!("this is not valid YAML or JSON: {}", error.info()).at(&span).help(help)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> (Option<Node>, String) {
        let mut diagnostics = Diagnostics::default();
        let node = parse_yaml(text, &Span::file("test.yaml"), &mut diagnostics);
        (
            diagnostics.keep(node),
            diagnostics.iter().map(|diagnostic| format!("{diagnostic}\n")).collect(),
        )
    }

    #[test]
    fn scalars_stay_as_typed() {
        let node = parse("a: 0700\nb: 168.050\nc: NO\nd: 'null'\ne:\n").0.unwrap();
        let values: Vec<_> = node.entries().iter().map(|entry| entry.value.as_text()).collect();
        assert_eq!(values, [Some("0700"), Some("168.050"), Some("NO"), Some("null"), None]);
        assert_eq!(node.entries()[2].span.to_string(), "test.yaml, line 3");
    }

    #[test]
    fn a_map_s_own_keys_win_over_merged_ones() {
        let node = parse("a: &base {x: 1, y: 2}\nb: {<<: *base, y: 3}").0.unwrap();
        let value = |key| node.get("b").unwrap().get(key).unwrap().as_text();
        assert_eq!((value("x"), value("y")), (Some("1"), Some("3")));
    }

    #[test]
    fn a_number_taken_for_a_comment_is_reported() {
        assert!(parse("é: é\nname: Engine #12\n").1.contains("\"Engine #12\""));
        assert!(parse("order: #12\n").1.contains("\"#12\""));
        assert_eq!(parse("to: 0600 # 12 hours later\nname: 'Engine #12'\n#1 comment\n").1, "");
    }

    #[test]
    fn faults_are_refused_with_their_cause() {
        let laughs: String = (1..12)
            .map(|n| format!("k{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9)))
            .collect();
        for (text, cause) in [
            ("a: 1\na: 2", "comes twice"),
            ("a: 1\n---\nb: 2", "second document"),
            ("a: !urgent call", "YAML tag"),
            ("a: &a [*a]", "inside the value"),
            ("a: b: c", "holds a colon"),
            (&"[".repeat(1000), "levels of nesting"),
            (&format!("k0: &a0 {}\n{laughs}", "x".repeat(30_000)), "aliases repeat"),
        ] {
            let (node, messages) = parse(text);
            assert!(node.is_none() && messages.contains(cause), "{cause}: {messages}");
        }
    }
}
