//! The data as templates see it: the incident, and what follows from it.

mod check_in;
mod folders;
mod includes;
mod names;
mod people;
mod resource;
mod sign_offs;

use std::collections::BTreeSet;
use std::sync::LazyLock;

pub use folders::FOLDERS;
pub use includes::attachment_box;
pub use names::same_words;
pub use resource::{RESOURCE_SHAPE, resource};

use crate::incident::schema::{FILE, Field, Shape, field, record, text, texts};
use crate::incident::{Incident, Record, Resource, Value};

/// The keys that a template binds, at any depth. Nothing else is derived for it.
pub type Keys = BTreeSet<String>;

/// A key at the root that is worked out from the data.
pub struct View {
    pub field: Field,
    /// From the incident and the selected resources. An empty list or record is no value.
    pub build: fn(&Incident, &[Resource]) -> Value,
}

/// What [`root`] is made from.
#[derive(Clone, Copy)]
pub struct Sources<'a> {
    pub incident: &'a Incident,
    /// Those selected, in the order that they are to be printed.
    pub resources: &'a [Resource],
    pub keys: &'a Keys,
    /// `selection`, `stock`, `cover` and any further `includes`.
    pub given: &'a Record,
}

const VIEWS: &[View] = &[
    View {
        field: record("check_in_at", check_in::LOCATIONS, "Where this list's resources check in"),
        build: |incident, resources| check_in::build(incident, resources).into(),
    },
    View { field: people::FIELD, build: |_, resources| people::build(resources) },
    View { field: sign_offs::FIELD, build: |incident, _| sign_offs::build(&[], incident).into() },
];

/// Keys that depend on the command at hand.
const GIVEN: &[Field] = &[
    field("resources", Shape::List(&RESOURCE_SHAPE), "The selected resources"),
    texts("includes", "What the plan holds"),
    text("selection", "What --split-by put in this file"),
    record("stock", STOCK, "The card being printed"),
    record("cover", COVER, "The packet being printed"),
];

const STOCK: &[Field] = &[
    text("number", "Such as 219-3"),
    text("title", "Such as Engine"),
    text("color", "Such as rose"),
];

const COVER: &[Field] = &[
    text("title", "The packet's title"),
    field("picture", Shape::Picture, "A picture"),
    field("logo", Shape::Picture, "An agency's logo"),
    text("note", "A line for every reader"),
    text("link", "An address for the QR code"),
    field("contents", Shape::List(&Shape::Record(CONTENTS_ENTRY)), "The packet's parts"),
];

const CONTENTS_ENTRY: &[Field] = &[
    text("form", "The form's number, such as ICS 202"),
    text("title", "The part's title"),
    text("page", "Its first page"),
];

fn views() -> impl Iterator<Item = &'static View> {
    VIEWS.iter().chain(crate::iap::VIEWS)
}

/// The shape of [`root`]. A view hides a key of the incident file that has the same name.
pub fn root_fields() -> &'static [Field] {
    static FIELDS: LazyLock<Vec<Field>> = LazyLock::new(|| {
        views().map(|view| &view.field).chain(GIVEN).chain(FILE).copied().collect()
    });
    &FIELDS
}

/// Whether a key at the root lists the selected resources.
pub fn lists_resources(key: &str) -> bool {
    ["resources", "people", "assignment_lists", "activity_logs"].contains(&key)
}

/// Where a template's paths start.
pub fn root(sources: &Sources) -> Record {
    let mut root = sources.incident.data.clone();
    for (key, value) in sources.given.iter() {
        root.set(key.clone(), value.clone());
    }
    let mut derive = |key: &'static str, build: &dyn Fn() -> Value| {
        if sources.keys.contains(key) {
            root.remove(key);
            set_unless_empty(&mut root, key, build());
        }
    };
    derive("resources", &|| sources.resources.iter().map(|each| resource(each, sources)).collect());
    derive("includes", &|| includes::build(sources));
    for view in views() {
        derive(view.field.key, &|| (view.build)(sources.incident, sources.resources));
    }
    if sources.keys.contains("extra") {
        root.set(FOLDERS, folders::of_extra(sources.incident));
    }
    root
}

/// As everywhere in the data, what is empty is absent.
fn set_unless_empty(record: &mut Record, key: &'static str, value: Value) {
    if !value.items().is_empty() && !value.as_record().is_some_and(Record::is_empty) {
        record.set(key, value);
    }
}
