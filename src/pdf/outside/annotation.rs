//! A page's notes, stamps and links.

use lopdf::{Document, Object};

use super::copy::Copier;
use super::dict::Dict;
use super::space::Bounds;
use crate::pdf::matrix::Matrix;

/// Scripts, and ties to parts of the document that are left behind.
const LEFT_BEHIND: [&str; 8] = ["P", "Parent", "Popup", "IRT", "Dest", "A", "AA", "StructParent"];

/// Copies all but the widgets, and returns references to the copies.
pub fn copy_all(
    page: Dict,
    shrink: Matrix,
    copier: &mut Copier,
    target: &mut Document,
) -> Vec<Object> {
    let annotations = page.array("Annots").iter().filter_map(|annotation| page.open(annotation));
    let copy = |annotation: Dict| {
        let bounds = Bounds::read(annotation, "Rect")?;
        let address = annotation.dict("A").filter(|action| action.is("S", "URI"));
        match annotation.name("Subtype")? {
            b"Widget" | b"Popup" => return None,
            b"Link" if address.is_none() => return None,
            _ => {}
        }
        let mut entries = annotation.entries.clone();
        for key in LEFT_BEHIND {
            entries.remove(key.as_bytes());
        }
        if let Some(address) = address {
            let keys = ["S", "URI"].into_iter();
            let action = keys.filter_map(|key| Some((key, address.raw(key)?.clone())));
            entries.set("A", action.collect::<lopdf::Dictionary>());
        }
        entries.set("Rect", bounds.mapped(shrink));
        let copy = copier.copy(&entries.into(), target);
        Some(target.add_object(copy).into())
    };
    annotations.filter_map(copy).collect()
}
