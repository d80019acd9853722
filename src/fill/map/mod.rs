//! Field maps, which say what goes into which field. `docs/filling.md` is their reference.

mod load;
mod read;

use std::sync::Arc;

use crate::diagnostic::Place;
use crate::geometry::{Point, Pt};
use crate::incident::CardKind;
use crate::template::{Binding, Conditions, Pattern};
use crate::view::Keys;

pub struct FieldMap {
    /// What it is asked for by: `211`, or a file's path.
    pub name: String,
    /// Empty where the map gives none.
    pub title: String,
    pub is_built_in: bool,
    /// Text that the form prints, which tells it from others with the same fields.
    pub prints: Option<String>,
    /// The T-card that the form is. It takes only the resources that belong on that card.
    pub card: Option<CardKind>,
    /// The form is filled once for each item.
    pub each: Option<Each>,
    pub layout: Layout,
    /// Every key that it binds.
    pub keys: Keys,
}

pub enum Layout {
    /// Its fields may be on any page.
    Anywhere(Section),
    /// Each is matched with the page of the PDF that is most like it.
    Pages(Vec<Section>),
}

#[derive(Default)]
pub struct Section {
    pub targets: Vec<Target>,
    pub tables: Vec<Table>,
}

/// Fields that come again in each of several rows.
pub struct Table {
    pub each: Each,
    /// How far each row lies below the first. Empty where the fields' names tell the rows.
    pub offsets: Vec<Pt>,
    /// Whether items share rows when there are too many, so that the page does not come again.
    pub packs: bool,
    pub targets: Vec<Target>,
}

/// The items of one or more lists.
pub struct Each {
    pub lists: Vec<Binding>,
    /// The key of a list within each item, whose items follow it.
    pub beneath: Option<String>,
}

/// A field to look for, and what goes into it.
pub struct Target {
    pub name: Option<String>,
    /// The middle of its box. In a table, of the first row's.
    pub at: Option<Point>,
    pub label: Option<Arc<str>>,
    pub content: Content,
    pub conditions: Conditions,
    pub place: Place,
}

pub enum Content {
    Text(Pattern),
    /// A line for each item.
    Lines(Each, Pattern),
    Picture(Binding),
}

impl FieldMap {
    pub fn sections(&self) -> &[Section] {
        match &self.layout {
            Layout::Anywhere(section) => std::slice::from_ref(section),
            Layout::Pages(pages) => pages,
        }
    }
}
