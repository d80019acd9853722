//! The order of the pages, in branches that state their size once for all of them.

use lopdf::{Dictionary, Document, Object, ObjectId, dictionary};

use super::matrix::numbers;
use crate::geometry::Size;

/// Short branches let a viewer reach a late page without reading every earlier one.
const PAGES_PER_BRANCH: usize = 128;

#[derive(Default)]
pub struct PageTree {
    pages: Vec<ObjectId>,
    branches: Vec<Branch>,
}

struct Branch {
    id: ObjectId,
    /// `None` for pages that state their own.
    size: Option<Size>,
    length: usize,
}

impl PageTree {
    pub fn pages(&self) -> &[ObjectId] {
        &self.pages
    }

    pub fn add(
        &mut self,
        id: ObjectId,
        mut page: Dictionary,
        size: Option<Size>,
        document: &mut Document,
    ) {
        let has_room = |branch: &Branch| branch.size == size && branch.length < PAGES_PER_BRANCH;
        let open = self.branches.pop_if(|branch| has_room(branch));
        let mut branch =
            open.unwrap_or_else(|| Branch { id: document.new_object_id(), size, length: 0 });
        page.set("Type", "Page");
        page.set("Parent", branch.id);
        document.set_object(id, page);
        self.pages.push(id);
        branch.length += 1;
        self.branches.push(branch);
    }

    /// Gives the root.
    pub fn finish(self, document: &mut Document) -> ObjectId {
        let root = document.new_object_id();
        let mut pages = self.pages.iter().copied();
        for branch in &self.branches {
            let mut node = node(pages.by_ref().take(branch.length), branch.length);
            node.set("Parent", root);
            if let Some(size) = branch.size {
                node.set("MediaBox", numbers([0.0, 0.0, size.width, size.height]));
            }
            document.set_object(branch.id, node);
        }
        let branches = self.branches.iter().map(|branch| branch.id);
        document.set_object(root, node(branches, self.pages.len()));
        root
    }
}

fn node(kids: impl Iterator<Item = ObjectId>, page_count: usize) -> Dictionary {
    dictionary! {
        "Type" => "Pages",
        "Kids" => kids.map(Object::from).collect::<Vec<_>>(),
        "Count" => page_count as i64,
    }
}
