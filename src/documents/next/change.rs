//! One value to replace or clear, whatever way the file spells it.

use crate::documents::Move;
use crate::incident::schema::Shape;
use crate::input::{Entry, Node, NodeKind};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Key(String),
    Index(usize),
}

#[derive(Clone, Debug)]
pub struct Change {
    pub path: Vec<Step>,
    /// `None` clears the value and keeps its key.
    pub text: Option<String>,
}

/// A value that keys alone lead to. Lists are not entered: they record the past, as a message's
/// approval does.
pub struct KeyedValue<'a> {
    /// Dotted, whether the file nests its keys or dots them.
    pub key: String,
    pub value: &'a Node,
    keys: Vec<&'a str>,
}

impl<'a> KeyedValue<'a> {
    /// Each before those within it.
    pub fn all(document: &'a Node) -> Vec<Self> {
        Self::within(document, &[])
    }

    fn within(node: &'a Node, outer: &[&'a str]) -> Vec<Self> {
        let with_inner = |entry: &'a Entry| {
            let keys = [outer, &[&entry.key]].concat();
            let inner = Self::within(&entry.value, &keys);
            std::iter::once(Self { key: keys.join("."), value: &entry.value, keys }).chain(inner)
        };
        node.entries().iter().flat_map(with_inner).collect()
    }

    /// The key that stands before it, as written.
    pub fn own_key(&self) -> &str {
        self.keys.last().unwrap_or(&"")
    }

    /// Empty for a list or a map.
    pub fn text(&self) -> &str {
        self.value.as_text().unwrap_or_default().trim()
    }

    pub fn set(&self, text: String) -> Change {
        Change { text: Some(text), ..self.clear() }
    }

    pub fn clear(&self) -> Change {
        let path = self.keys.iter().map(|key| Step::Key((*key).to_owned())).collect();
        Change { path, text: None }
    }
}

/// Whether `new` is `old` with exactly these changes made. `path` leads to them both.
pub fn is_outcome(new: &Node, old: &Node, changes: &[Change], path: &mut Vec<Step>) -> bool {
    if let Some(change) = changes.iter().find(|change| change.path == *path) {
        return new.kind
            == change.text.as_ref().map_or(NodeKind::Empty, |it| NodeKind::Text(it.into()));
    }
    let mut agrees = |step, new, old| {
        path.push(step);
        let agrees = is_outcome(new, old, changes, path);
        path.pop();
        agrees
    };
    match (&new.kind, &old.kind) {
        (NodeKind::List(new), NodeKind::List(old)) if new.len() == old.len() => {
            (0..old.len()).all(|index| agrees(Step::Index(index), &new[index], &old[index]))
        }
        (NodeKind::Map(new), NodeKind::Map(old)) if new.len() == old.len() => {
            new.iter().zip(old).all(|(new, old)| {
                new.key == old.key && agrees(Step::Key(old.key.to_string()), &new.value, &old.value)
            })
        }
        (new, old) => new == old,
    }
}

/// The changes that keep the paths within `node` leading to the same files.
pub fn moved_paths(node: &Node, shape: Shape, path: &[Step], moved: &Move) -> Vec<Change> {
    let within = |step, node, shape| moved_paths(node, shape, &[path, &[step]].concat(), moved);
    match &node.kind {
        NodeKind::Empty => Vec::new(),
        NodeKind::Text(text) => {
            let keys = path
                .iter()
                .filter_map(|step| if let Step::Key(key) = step { Some(&**key) } else { None });
            let text = moved.path(text, &keys.collect::<Vec<_>>(), shape);
            Vec::from_iter(text.map(|text| Change { path: path.to_vec(), text: Some(text) }))
        }
        NodeKind::List(items) => (0..)
            .zip(items)
            .flat_map(|(index, item)| within(Step::Index(index), item, shape.item()))
            .collect(),
        NodeKind::Map(entries) => {
            let shape = |key: &str| shape.item().at(key).unwrap_or(Shape::Free);
            entries
                .iter()
                .flat_map(|it| within(Step::Key(it.key.to_string()), &it.value, shape(&it.key)))
                .collect()
        }
    }
}
