//! The paths in an incident file, rewritten to lead to the same files from another folder.

use std::path::{Component, Path, PathBuf};

use super::change::{Change, Step};
use crate::incident::schema::{FILE, Shape};
use crate::input::{Node, NodeKind};
use crate::packet::{self, with_forward_slashes};

/// The folders of the old file and the new, both absolute and free of links.
pub struct Move {
    from: PathBuf,
    to: PathBuf,
}

impl Move {
    /// `None` where the two files are in one folder, so that no path changes.
    pub fn between(old_file: &Path, new_file: &Path) -> Option<Self> {
        let folder = |file: &Path| Some(resolved(std::path::absolute(file).ok()?.parent()?));
        let (from, to) = (folder(old_file)?, folder(new_file)?);
        (from != to).then_some(Self { from, to })
    }

    pub fn changes(&self, document: &Node) -> Vec<Change> {
        let mut changes = Vec::new();
        self.visit(document, Shape::Record(FILE), &mut Vec::new(), &mut changes);
        changes
    }

    fn visit(&self, node: &Node, shape: Shape, path: &mut Vec<Step>, changes: &mut Vec<Change>) {
        let children: Vec<(Step, &Node, Shape)> = match &node.kind {
            NodeKind::Text(text) if self.is_relative_path(text, shape, path) => {
                changes.push(Change { path: path.clone(), text: Some(self.rebased(text)) });
                return;
            }
            NodeKind::Empty | NodeKind::Text(_) => return,
            NodeKind::List(items) => {
                let items = items.iter().enumerate();
                items
                    .map(|(index, item)| (Step::Index(index), item, shape_of_item(shape)))
                    .collect()
            }
            NodeKind::Map(entries) => (entries.iter())
                .map(|entry| {
                    (Step::Key(entry.key.clone()), &entry.value, shape_of(&entry.key, shape))
                })
                .collect(),
        };
        for (step, child, shape) in children {
            path.push(step);
            self.visit(child, shape, path, changes);
            path.pop();
        }
    }

    /// An attachment need not be there yet. Elsewhere, text that names no file is just text.
    fn is_relative_path(&self, text: &str, shape: Shape, path: &[Step]) -> bool {
        let mut keys = path.iter().filter_map(|step| match step {
            Step::Key(key) => Some(key.as_str()),
            Step::Index(_) => None,
        });
        let is_path = match (keys.next(), shape) {
            (Some("packet"), _) => packet::is_path(keys.next_back().unwrap_or("contents"), text),
            (_, Shape::Text | Shape::Time | Shape::Flag) => false,
            _ => {
                let without_sheet = text.rsplit_once('#').map_or(text, |(file, _)| file);
                let is_file = |name: &str| self.from.join(with_forward_slashes(name)).is_file();
                is_file(text) || is_file(without_sheet)
            }
        };
        is_path && Path::new(text).is_relative()
    }

    /// With forward slashes, which every system reads.
    fn rebased(&self, typed: &str) -> String {
        let typed = with_forward_slashes(typed);
        let mut target = self.from.clone();
        let mut rest = Path::new(&typed).components().peekable();
        while let Some(part) = rest.next_if(|part| !matches!(part, Component::Normal(_))) {
            if part == Component::ParentDir {
                target.pop();
            }
        }
        target.extend(rest);
        let shared =
            target.iter().zip(&self.to).take_while(|(ours, theirs)| ours == theirs).count();
        if shared == 0 {
            // No relative path leads to another drive.
            return target.display().to_string();
        }
        let up = self.to.iter().skip(shared).map(|_| "..".into());
        let down = target.iter().skip(shared).map(|part| part.to_string_lossy());
        up.chain(down).collect::<Vec<_>>().join("/")
    }
}

/// The real path of a folder that may not have been made yet.
fn resolved(folder: &Path) -> PathBuf {
    folder.canonicalize().unwrap_or_else(|_| match (folder.parent(), folder.file_name()) {
        (Some(parent), Some(name)) => resolved(parent).join(name),
        _ => folder.to_owned(),
    })
}

fn shape_of(dotted_key: &str, parent: Shape) -> Shape {
    dotted_key.split('.').try_fold(shape_of_item(parent), Shape::of_key).unwrap_or(Shape::Free)
}

fn shape_of_item(list: Shape) -> Shape {
    if let Shape::List(item) = list { *item } else { list }
}
