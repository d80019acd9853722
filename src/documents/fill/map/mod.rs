//! Field maps, which say what goes into which field. `docs/filling.md` is their reference.

mod read;

use std::path::Path;
use std::sync::{Arc, LazyLock};

use self::read::MapReader;
use crate::base::{
    Diagnostic, Diagnostics, Point, Pt, Result, Span, World, embedded, excerpt, form_name,
    same_words, suggest,
};
use crate::incident::{CardKind, Value};
use crate::input::{self, Node};
use crate::template::{Binding, Conditions, Pattern, Scope};
use crate::view::BoundKeys;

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
    /// Whether released resources are left out unless they are asked for.
    pub leaves_out_released: bool,
    pub layout: Layout,
    /// Values that the form has no field for, which are reported where the data has them.
    pub unplaced: Vec<Target>,
    /// The same, for those that go on an added page.
    pub added: Vec<Target>,
    /// Every key that it binds.
    pub keys: BoundKeys,
}

pub enum Layout {
    /// Its fields may be on any page.
    Anywhere(MapSection),
    /// Each is matched with the page of the PDF that is most like it.
    Pages(Vec<MapSection>),
}

#[derive(Default)]
pub struct MapSection {
    /// The page of the PDF that it is for, from 0, if it says.
    pub page: Option<usize>,
    /// The page comes once for each item.
    pub copies: Option<Each>,
    pub targets: Vec<Target>,
    pub tables: Vec<RowGroup>,
}

/// Fields that come again in each of several rows.
pub struct RowGroup {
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
    pub content: TargetContent,
    pub conditions: Conditions,
    /// For a value that is one date or time, in place of the field's own.
    pub date_format: Option<String>,
    /// How far across the page a slash is printed within the field.
    pub slash: Option<Pt>,
    pub span: Span,
}

pub enum TargetContent {
    Text(Pattern),
    /// A line for each item.
    Lines(Each, Pattern),
    /// The item at one position of a list that runs across the page.
    Across {
        each: Arc<Each>,
        position: usize,
        is_last: bool,
        pattern: Pattern,
    },
    /// What does not fit on the line of the field before it.
    Rest,
    Picture(Binding),
}

impl Target {
    /// Those of its value, where that is one text.
    pub fn bindings(&self) -> impl Iterator<Item = &Binding> {
        let pattern = if let TargetContent::Text(text) = &self.content { Some(text) } else { None };
        pattern.into_iter().flat_map(Pattern::bindings)
    }
}

impl FieldMap {
    /// One that we wrote for the form `name`, in the PDF at `span`.
    pub fn matched(name: &str, text: &str, span: &Span) -> Result<Self> {
        let node = input::parse_yaml(text, span, &mut Diagnostics::default())?;
        Ok(Self { is_built_in: true, ..MapReader::read(name, node, &SHARED_PARTS)? })
    }

    pub fn sections(&self) -> &[MapSection] {
        match &self.layout {
            Layout::Anywhere(section) => std::slice::from_ref(section),
            Layout::Pages(pages) => pages,
        }
    }

    pub fn built_in() -> &'static [Self] {
        &BUILT_IN
    }

    /// `ICS 219-3` and `219-3` are the same.
    pub fn built_in_named(name: &str) -> Option<&'static Self> {
        BUILT_IN.iter().find(|map| same_words(&map.name, &form_name(name)))
    }

    pub fn load(world: &dyn World, path: &Path, diagnostics: &mut Diagnostics) -> Result<Self> {
        let name = path.display().to_string();
        if path.extension().is_none() && !world.exists(path) {
            let message = format!("there is no built-in field map or file \"{}\"", excerpt(&name));
            return Err(Diagnostic::error(message)
                .help(suggest(&name, BUILT_IN.iter().map(|map| &*map.name))));
        }
        let node =
            input::parse_yaml(&input::read_text(world, path)?, &Span::of_path(path), diagnostics)?;
        MapReader::read(&name, node, &SHARED_PARTS)
    }
}

const FOLDER: &str = "maps";
/// Its parts are there for every map to use.
const PARTS_FOLDER: &str = "maps/parts";

static SHARED_PARTS: LazyLock<Vec<Node>> = LazyLock::new(|| {
    let files = embedded::names(PARTS_FOLDER)
        .into_iter()
        .map(|name| input::parse_built_in(&format!("{PARTS_FOLDER}/{name}.yaml")));
    files.filter_map(|file| file.get("parts").cloned()).collect()
});

static BUILT_IN: LazyLock<Vec<FieldMap>> = LazyLock::new(|| {
    let read = |name| {
        let map = MapReader::read(
            name,
            input::parse_built_in(&format!("{FOLDER}/{name}.yaml")),
            &SHARED_PARTS,
        );
        FieldMap { is_built_in: true, ..map.expect("the built-in maps are sound") }
    };
    embedded::names(FOLDER).into_iter().map(read).collect()
});

/// One item of a list.
pub struct NestedItem {
    pub value: Value,
    /// How many levels it lies beneath others.
    pub depth: usize,
}

impl Each {
    pub fn items(&self, scope: &Scope) -> Vec<NestedItem> {
        let mut items = Vec::new();
        for list in self.lists.iter().filter_map(|list| list.value(scope)) {
            self.gather(list.items(), 0, &mut items);
        }
        items
    }

    fn gather(&self, values: &[Value], depth: usize, items: &mut Vec<NestedItem>) {
        for value in values {
            items.push(NestedItem { value: value.clone(), depth });
            if let Some((record, key)) = value.as_record().zip(self.beneath.as_ref()) {
                self.gather(record.list(key), depth + 1, items);
            }
        }
    }
}
