//! The outline that a viewer shows beside the pages.

use lopdf::{Document, ObjectId, dictionary, text_string};

pub struct Bookmark {
    pub title: String,
    /// Counted from 0.
    pub page: usize,
}

/// Gives the outline's root, unless no bookmark leads to any of `pages`.
pub fn write(
    bookmarks: &[Bookmark],
    pages: &[ObjectId],
    document: &mut Document,
) -> Option<ObjectId> {
    let targets: Vec<_> =
        bookmarks.iter().filter_map(|mark| Some((&mark.title, *pages.get(mark.page)?))).collect();
    let ids: Vec<ObjectId> = targets.iter().map(|_| document.new_object_id()).collect();
    let root = document.add_object(dictionary! {
        "Type" => "Outlines",
        "First" => *ids.first()?,
        "Last" => *ids.last()?,
        "Count" => ids.len() as i64,
    });
    for (index, (title, page)) in targets.into_iter().enumerate() {
        let mut item = dictionary! {
            "Title" => text_string(title),
            "Parent" => root,
            "Dest" => vec![page.into(), "Fit".into()],
        };
        if let Some(previous) = ids[..index].last() {
            item.set("Prev", *previous);
        }
        if let Some(next) = ids.get(index + 1) {
            item.set("Next", *next);
        }
        document.set_object(ids[index], item);
    }
    Some(root)
}
