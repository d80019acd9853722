//! The page and field trees, walked so that no shape of tree can hang or overflow the stack.

use lopdf::{Dictionary, Object, ObjectId};
use rustc_hash::FxHashMap;

use super::dict::Dict;
use super::flaw::Flaw;

/// Real trees have a handful of levels.
const MOST_LEVELS: usize = 64;

/// Who is whose parent, going by `/Kids`.
pub struct Tree<'a> {
    /// `page` or `field`, for messages.
    name: &'static str,
    root: Dict<'a>,
    parents: FxHashMap<ObjectId, Option<&'a Object>>,
    /// The nodes without kids, in order.
    pub leaves: Vec<&'a Object>,
}

impl<'a> Tree<'a> {
    /// Reads the tree whose top nodes are the array at `key`.
    pub fn read(name: &'static str, root: Dict<'a>, key: &str) -> Result<Self, Flaw> {
        let mut tree = Self { name, root, parents: FxHashMap::default(), leaves: Vec::new() };
        tree.descend(root.array(key), &mut Vec::new())?;
        Ok(tree)
    }

    fn descend(&mut self, nodes: &'a [Object], path: &mut Vec<&'a Object>) -> Result<(), Flaw> {
        for node in nodes {
            self.check_step(path, node)?;
            let seen = node.as_reference().is_ok_and(|id| {
                let parent = path.last().copied();
                self.parents.insert(id, parent).is_some()
            });
            match self.root.open(node).filter(|node| node.raw("Kids").is_some()) {
                None => self.leaves.push(node),
                // Branches that are shared at every level would multiply without end.
                Some(_) if seen => {}
                Some(branch) => {
                    path.push(node);
                    self.descend(branch.array("Kids"), path)?;
                    path.pop();
                }
            }
        }
        Ok(())
    }

    fn check_step(&self, path: &[&Object], next: &Object) -> Result<(), Flaw> {
        if path.iter().any(|earlier| std::ptr::eq(*earlier, next) || same_target(earlier, next)) {
            Err(Flaw::Cyclic(self.name))
        } else if path.len() >= MOST_LEVELS {
            Err(Flaw::TooDeep(self.name))
        } else {
            Ok(())
        }
    }

    /// A node and its ancestors, from the top down. Forms cut out of a larger document often
    /// have widgets that only `/Parent` ties to their field, and others have only `/Kids`.
    pub fn lineage(&self, node: &'a Object) -> Result<Vec<Dict<'a>>, Flaw> {
        let (mut path, mut lineage) = (Vec::new(), Vec::new());
        let mut next = Some(node);
        while let Some((node, dict)) = next.and_then(|node| Some((node, self.root.open(node)?))) {
            self.check_step(&path, node)?;
            path.push(node);
            lineage.push(dict);
            let listed = || *self.parents.get(&node.as_reference().ok()?)?;
            next = dict.raw("Parent").or_else(listed);
        }
        lineage.reverse();
        Ok(lineage)
    }
}

fn same_target(a: &Object, b: &Object) -> bool {
    matches!((a, b), (Object::Reference(a), Object::Reference(b)) if a == b)
}

/// The last of a lineage, with the `keys` that it inherits from those before it or from `top`.
pub fn inherit(top: Dict, lineage: &[Dict], keys: &[&str]) -> Dictionary {
    let defaults = keys.iter().filter_map(|key| Some((*key, top.raw(key)?.clone())));
    lineage.iter().fold(defaults.collect(), |parent, node| node.inheriting(&parent, keys))
}
