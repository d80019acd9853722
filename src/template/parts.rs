//! Filling in `use` and `with`: a part's keys go beneath those of the box that uses it.

use std::collections::{BTreeMap, BTreeSet};

use super::keys::{self, Keys, entries, fault, remove};
use crate::base::{Result, Span, excerpt, suggest};
use crate::input::{Entry, Node, NodeKind};

/// Parts that use each other can double a template at every step, so what they add is counted.
/// The largest built-in template adds a small fraction of this.
const MAX_BYTES_ADDED: usize = 20_000_000;
const BYTES_PER_NODE: usize = 100;
const MAX_USE_DEPTH: usize = 24;
/// Parameters can nest a part within itself more deeply than any file could be written.
const MAX_COPY_DEPTH: usize = 200;

#[derive(Default)]
pub struct Parts {
    by_name: BTreeMap<String, Node>,
    bytes_added: usize,
    /// The names of those that have been used.
    pub used: BTreeSet<String>,
}

impl Parts {
    /// Those added later replace earlier ones of the same name.
    pub fn add(&mut self, parts: Node) -> Result<()> {
        let named = entries(parts)?.into_iter().map(|entry| (entry.key.into(), entry.value));
        self.by_name.extend(named);
        Ok(())
    }

    /// The keys of a box or page, with those of the parts that it uses. A list is a stack.
    pub fn expand(&mut self, node: Node) -> Result<Keys> {
        Ok(Keys::new(node.span.clone(), self.expand_entries(node, 0)?))
    }

    fn expand_entries(&mut self, node: Node, depth: usize) -> Result<Vec<Entry>> {
        if matches!(node.kind, NodeKind::List(_)) {
            return Ok(vec![Entry { key: "stack".into(), span: node.span.clone(), value: node }]);
        }
        let mut own = entries(node)?;
        let Some(names) = remove(&mut own, "use") else { return Ok(own) };
        let arguments = remove(&mut own, "with").map(entries).transpose()?.unwrap_or_default();
        let mut parameters = BTreeSet::new();
        for name in keys::items(names).iter().rev() {
            if depth >= MAX_USE_DEPTH {
                return Err(fault(name, "parts use each other without end", "break the circle"));
            }
            let part = self.fill_in(name, &arguments, &mut parameters)?;
            for entry in self.expand_entries(part, depth + 1)? {
                if !own.iter().any(|other| other.key == entry.key) {
                    own.push(entry);
                }
            }
        }
        match arguments.iter().find(|argument| !parameters.contains(argument.key.as_str())) {
            Some(stray) => Err(error!("the part has no \"${}\"", excerpt(&stray.key))
                .at(&stray.span)
                .help(suggest(&stray.key, parameters.iter().map(String::as_str)))),
            None => Ok(own),
        }
    }

    /// A copy of the named part with its parameters replaced, whose names go into `parameters`.
    fn fill_in(
        &mut self,
        name: &Node,
        arguments: &[Entry],
        parameters: &mut BTreeSet<String>,
    ) -> Result<Node> {
        let key = keys::text(name)?;
        let Some(part) = self.by_name.get(key) else {
            let message = format!("there is no part \"{}\"", excerpt(key));
            let remedy = suggest(key, self.by_name.keys().map(String::as_str));
            return Err(fault(name, message, remedy));
        };
        self.used.insert(key.to_owned());
        let defaults = part.get("defaults").cloned().map(entries).transpose()?.unwrap_or_default();
        let arguments = arguments.iter().chain(&defaults).collect();
        let mut copier =
            Substitution { arguments, parameters, user: name, bytes_added: &mut self.bytes_added };
        let mut copy = copier.copy(part, true, 0)?;
        if let NodeKind::Map(entries) = &mut copy.kind {
            remove(entries, "defaults");
        }
        Ok(copy)
    }
}

struct Substitution<'a> {
    /// The first of a name counts.
    arguments: Vec<&'a Entry>,
    parameters: &'a mut BTreeSet<String>,
    /// The `use` that is being filled in.
    user: &'a Node,
    bytes_added: &'a mut usize,
}

impl<'a> Substitution<'a> {
    /// An argument is copied without `replacing`: its dollar signs are not this part's.
    fn copy(&mut self, node: &Node, replacing: bool, depth: usize) -> Result<Node> {
        self.charge(BYTES_PER_NODE, depth)?;
        let kind = match &node.kind {
            NodeKind::Empty => NodeKind::Empty,
            NodeKind::Text(text) => match whole_parameter(node).filter(|_| replacing) {
                Some(name) => {
                    return self.argument(name).and_then(|given| self.copy(given, false, depth));
                }
                None if replacing => NodeKind::Text(self.replace_within(text)?.into()),
                None => self.charge(text.len(), depth).map(|()| NodeKind::Text(text.clone()))?,
            },
            NodeKind::List(nodes) => {
                let mut copies = Vec::new();
                for node in nodes {
                    let copy = self.copy(node, replacing, depth + 1)?;
                    let spliced = replacing && whole_parameter(node).is_some();
                    copies.extend(if spliced { keys::items(copy) } else { vec![copy] });
                }
                NodeKind::List(copies)
            }
            NodeKind::Map(entries) => {
                let copies = entries.iter().map(|Entry { key, span, value }| {
                    let value = self.copy(value, replacing, depth + 1)?;
                    Ok(Entry { key: key.clone(), span: span.clone(), value })
                });
                NodeKind::Map(copies.collect::<Result<_>>()?)
            }
        };
        Ok(Node { span: node.span.clone(), kind })
    }

    fn replace_within(&mut self, text: &str) -> Result<String> {
        let (mut replaced, mut rest) = (String::new(), text);
        self.charge(text.len(), 0)?;
        while let Some((before, after)) = rest.split_once('$') {
            let name = leading_name(after);
            let (addition, after) = match name {
                "" => ("$", after.strip_prefix('$').unwrap_or(after)),
                _ => (keys::text(self.argument(name)?)?, &after[name.len()..]),
            };
            self.charge(addition.len(), 0)?;
            replaced.extend([before, addition]);
            rest = after;
        }
        Ok(replaced + rest)
    }

    fn argument(&mut self, name: &str) -> Result<&'a Node> {
        self.parameters.insert(name.to_owned());
        let found = self.arguments.iter().find(|argument| argument.key == name);
        found.map(|argument| &argument.value).ok_or_else(|| {
            let name = excerpt(name);
            let remedy = format!("add with: {{ {name}: ... }}");
            fault(self.user, format!("this part needs \"${name}\""), remedy)
        })
    }

    fn charge(&mut self, bytes: usize, depth: usize) -> Result<()> {
        *self.bytes_added += bytes;
        if *self.bytes_added > MAX_BYTES_ADDED || depth > MAX_COPY_DEPTH {
            let remedy = "look for parts that use each other over and over";
            return Err(error!("the template's parts make it too large")
                .at(&Span::file(self.user.span.file.clone()))
                .help(remedy));
        }
        Ok(())
    }
}

/// `name`, where the node is `$name` and nothing else.
fn whole_parameter(node: &Node) -> Option<&str> {
    node.as_text()?.strip_prefix('$').filter(|name| !name.is_empty() && leading_name(name) == *name)
}

fn leading_name(text: &str) -> &str {
    if !text.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return "";
    }
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').next().unwrap_or_default()
}
