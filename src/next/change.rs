//! One value to replace or clear, whatever way the file spells it.

use crate::input::{Node, NodeKind};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Key(String),
    Index(usize),
}

#[derive(Debug)]
pub struct Change {
    pub path: Vec<Step>,
    /// `None` clears the value and keeps its key.
    pub text: Option<String>,
}

impl Change {
    pub fn at(keys: &[&str], text: Option<String>) -> Self {
        Self { path: keys.iter().map(|key| Step::Key((*key).to_owned())).collect(), text }
    }
}

/// Whether `new` is `old` with exactly these changes made. `path` leads to them both.
pub fn is_outcome(new: &Node, old: &Node, changes: &[Change], path: &mut Vec<Step>) -> bool {
    if let Some(change) = changes.iter().find(|change| change.path == *path) {
        return new.kind == change.text.clone().map_or(NodeKind::Empty, NodeKind::Text);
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
                new.key == old.key && agrees(Step::Key(old.key.clone()), &new.value, &old.value)
            })
        }
        (new, old) => new == old,
    }
}
