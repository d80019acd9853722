//! The data as templates see it: the incident, and what follows from it.

mod advice;
mod air;
mod assignment_lists;
mod assignments;
mod chart;
mod check_in;
mod commitments;
mod directory;
mod glide_path;
pub mod hours;
mod kind;
mod logs;
mod messages;
mod names;
mod organization;
mod origins;
mod parts;
mod people;
mod postings;
mod radio;
mod releases;
mod requests;
mod resource;
mod shortfalls;
mod sign_in;
mod signers;
mod staffing;
mod status_changes;
mod tally;
#[cfg(test)]
mod tests;
mod vehicles;
mod wall_chart;
mod worksheet;

use std::collections::BTreeSet;
use std::sync::LazyLock;

use self::organization::Organization;
use self::organization::post::SLASH;
use crate::base::{Span, joined_by};
use crate::incident::schema::{
    FILE, Field, FileFields, RESOURCE, ResourceFields as R, Shape, field, flag, record, text, texts,
};
use crate::incident::{Incident, Record, Resource, Subject, Value};

pub use advice::{advice, short_advice};
pub use assignments::{PlaceKey, place_key};
pub use directory::has_phone_number;
pub use names::{attachment_box, sign_off_unit};
pub use organization::check;
pub use organization::positions::{position_word, single_positions};
pub use origins::origin;
pub use people::only_in_organization;
pub use postings::latecomers;
pub use releases::release_advice;
pub use requests::{mixed_priorities, orders_in_staging};
pub use resource::{EN_ROUTE, RESOURCE_SHAPE, WHEREABOUTS, resource};
pub use tally::{stray_requirements, unread_requirements};

/// The keys that a template binds, at any depth. Nothing else is derived for it.
pub type BoundKeys = BTreeSet<String>;

/// A key at the root that is worked out from the data. An empty list or record is no value.
struct View {
    field: Field,
    /// The keys of the selected resources that it reads.
    reads: &'static [&'static str],
    build: fn(&Incident, &[Resource]) -> Value,
}

/// What [`root`] is made from.
#[derive(Clone, Copy)]
pub struct Sources<'a> {
    pub incident: &'a Incident,
    /// Those selected, in the order that they are to be printed.
    pub resources: &'a [Resource],
    pub keys: &'a BoundKeys,
    /// `selection`, `stock`, `cover` and any further `includes`.
    pub given: &'a Record,
}

static VIEWS: &[View] = &[
    View {
        field: record("check_in_at", check_in::LOCATIONS, "Where this list's resources check in"),
        reads: check_in::READS,
        build: |incident, resources| check_in::build(incident, resources).into(),
    },
    View {
        field: people::FIELD,
        reads: people::READS,
        build: |_, resources| people::build(resources),
    },
    View { field: sign_in::FIELD, reads: sign_in::READS, build: |_, all| sign_in::build(all) },
    View { field: hours::FIELD, reads: hours::READS, build: |_, all| hours::build(all) },
    View {
        field: flag("has_hours", "Whether anyone has hours to count"),
        reads: hours::READS,
        build: |_, all| Value::Flag(hours::are_any(all)),
    },
    View { field: glide_path::FIELD, reads: glide_path::READS, build: glide_path::build },
    View { field: releases::FIELD, reads: releases::READS, build: releases::build },
    View {
        field: flag("has_releases", "Whether anyone is on the release list"),
        reads: releases::READS,
        build: |incident, all| Value::Flag(!releases::listed(incident, all).is_empty()),
    },
    View {
        field: commitments::FIELD,
        reads: commitments::READS,
        build: |_, resources| commitments::build(resources),
    },
    View {
        field: names::SIGN_OFFS,
        reads: &[],
        build: |incident, _| names::sign_offs(None, incident).into(),
    },
    View {
        field: flag("organized", "Whether enough posts are held for a 203, 205A and 207"),
        reads: &[],
        build: |incident, _| Value::Flag(Organization::of(incident).is_established()),
    },
    View {
        field: record("chart", chart::CHART, "The organization beneath the 201's boxes"),
        reads: &[],
        build: |incident, _| chart::chart(&Organization::of(incident), chart::CHART).into(),
    },
    View {
        field: record("positions", chart::POSITIONS, "The organization by standard position"),
        reads: &[],
        build: |incident, _| chart::chart(&Organization::of(incident), chart::POSITIONS).into(),
    },
    View {
        field: record("wall_chart", chart::WALL_CHART, "The same, cut to fit the 207's first page"),
        reads: &[],
        build: |incident, _| wall_chart::build(&Organization::of(incident)).into(),
    },
    View {
        field: record("staffing", staffing::FIELDS, "The rest of the organization, by section"),
        reads: &[],
        build: |incident, _| staffing::build(&Organization::of(incident)).into(),
    },
    View {
        field: record("directory", directory::FIELDS, "The organization in alphabetical order"),
        reads: &[],
        build: |incident, _| directory::build(incident).into(),
    },
    View {
        field: record("signers", signers::FIELDS, "Who prepares and approves the units' own forms"),
        reads: &[],
        build: |incident, _| signers::build(incident).into(),
    },
    View {
        field: field(
            "assignment_lists",
            Shape::List(&Shape::Record(assignment_lists::FIELDS)),
            "Each assignment, with its people, work and channels",
        ),
        reads: assignment_lists::READS,
        build: assignment_lists::build,
    },
    View {
        field: field(
            "general_messages",
            Shape::List(&Shape::Record(messages::FIELDS)),
            "The messages, with names and positions completed from the organization",
        ),
        reads: &[],
        build: |incident, _| messages::build(incident),
    },
    View {
        field: field(
            "activity_logs",
            Shape::List(&Shape::Record(logs::FIELDS)),
            "A log for each resource, and for anyone else in `activity_log`",
        ),
        reads: logs::READS,
        build: logs::build,
    },
    View {
        field: status_changes::FIELD,
        reads: status_changes::READS,
        build: status_changes::build,
    },
    View {
        field: field(
            "worksheet",
            Shape::List(&Shape::Record(worksheet::FIELDS)),
            "What each assignment requires, has and needs of each kind",
        ),
        // A resource that is not selected must not be ordered again.
        reads: &[],
        build: |incident, _| worksheet::build(incident),
    },
    View {
        field: field(
            requests::KEY,
            Shape::List(&Shape::Record(&requests::FIELDS)),
            "The requests, or else one for what the worksheet needs",
        ),
        reads: &[],
        build: |incident, _| requests::build(incident),
    },
    View { field: vehicles::FIELD, reads: vehicles::READS, build: vehicles::build },
    View {
        field: flag("inventoried", "Whether the incident keeps an inventory of its vehicles"),
        reads: &[],
        build: |incident, _| Value::Flag(vehicles::are_inventoried(incident)),
    },
    View {
        field: record("air", air::FIELDS, "The aircraft, with their people and frequencies"),
        reads: vehicles::READS,
        build: |incident, resources| air::build(incident, resources).into(),
    },
];

/// Keys that depend on the command at hand.
const GIVEN: &[Field] = &[
    field("resources", Shape::List(&RESOURCE_SHAPE), "The selected resources"),
    texts("includes", "What the plan holds"),
    text("selection", "What the resources in this file share, where they are split"),
    record("stock", STOCK, "The card being printed"),
    record("cover", COVER, "The packet being printed"),
    field(
        "rack_changes",
        Shape::List(&Shape::Record(RACK_COLUMN)),
        "What a reprint means for the rack",
    ),
];

const STOCK: &[Field] = &[
    text("number", "Such as 219-3"),
    text("title", "Such as Engine"),
    text("color", "Such as rose"),
];

const RACK_COLUMN: &[Field] = &[
    text("place", "The label of one column of the rack"),
    field("steps", Shape::List(&Shape::Record(RACK_STEP)), "What to do there"),
];

const RACK_STEP: &[Field] = &[
    text("action", "Such as Pull, Move or Add"),
    text("order", "Order request number"),
    text("name", "Name or identifier"),
    text("color", "The card's color"),
    text("from", "Where the card is"),
    text("to", "Where it goes"),
    text("note", "Why, or what to write on it"),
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

/// The shape of [`root`]. A view hides a key of the incident file that has the same name.
pub fn root_fields() -> &'static [Field] {
    static FIELDS: LazyLock<Vec<Field>> = LazyLock::new(|| {
        VIEWS.iter().map(|view| &view.field).chain(GIVEN).chain(FILE).copied().collect()
    });
    &FIELDS
}

/// Whether a key at the root depends on which resources are selected.
pub fn lists_resources(key: &str) -> bool {
    key == FileFields::RESOURCES
        || VIEWS.iter().any(|view| view.field.key == key && !view.reads.is_empty())
}

/// Whether a view reads this key of a resource, and so may print it in words of its own.
pub fn is_read_by_view(key: &str) -> bool {
    VIEWS.iter().any(|view| view.reads.contains(&key))
}

/// Chooses resources for the form `name`, whose template binds these keys.
pub fn subject(name: &str, keeps_released: bool, bound: &BoundKeys) -> Subject {
    let views = VIEWS.iter().map(|view| (view.field.key, view.reads));
    let derived: Vec<_> = views.chain(resource::dependencies()).collect();
    // A form's digests in `printed.json` have always covered every other key.
    let ignored = [R::DEMOB, R::EXTRA].into_iter().filter(|key| !is_read(key, bound, &derived));
    Subject::new(name, keeps_released, ignored.collect())
        .with_check_outs(bound.contains(resource::LEAVING) || bound.contains(releases::FIELD.key))
}

/// Chooses resources for cards whose templates bind these keys. Cards are compared by their looks,
/// but the first release recorded only digests of values, so what those cover must never change.
pub fn card_subject(bound: &BoundKeys) -> Subject {
    const ALWAYS: [&str; 4] = [R::ORDER, R::NAME, R::CARD, R::PART_OF];
    const DERIVED: [(&str, &[&str]); 3] = [
        ("log", &[R::HISTORY, R::STATUS, R::LOCATION]),
        ("listed", &[R::MEMBERS]),
        ("arrived", &[R::CHECKED_IN, R::STATUS]),
    ];
    let keys = RESOURCE.iter().map(|field| field.key);
    let ignored = keys.filter(|key| !ALWAYS.contains(key) && !is_read(key, bound, &DERIVED));
    Subject::new(Subject::CARDS, false, ignored.collect())
}

/// Whether a resource's key is bound, or one of the `derived` keys that is made from it.
fn is_read(key: &str, bound: &BoundKeys, derived: &[(&str, &[&str])]) -> bool {
    bound.contains(key)
        || derived.iter().any(|(own, reads)| bound.contains(*own) && reads.contains(&key))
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
            root.set_unless_empty(key, build());
        }
    };
    derive("resources", &|| sources.resources.iter().map(|each| resource(each, sources)).collect());
    derive("includes", &|| names::includes(sources));
    for view in VIEWS {
        derive(view.field.key, &|| (view.build)(sources.incident, sources.resources));
    }
    if sources.keys.contains(FileFields::EXTRA) {
        root.set(FOLDERS, folders_of_extra(sources.incident));
    }
    root
}

/// For several people on one line.
fn joined<T: AsRef<str>>(texts: impl IntoIterator<Item = Option<T>>) -> String {
    joined_by(SLASH, texts)
}

/// Whether no resource at work was left out, so that what belongs to no resource is wanted too.
fn is_whole_roster(incident: &Incident, selected: &[Resource]) -> bool {
    let is_at_work = |resource: &&Resource| !resource.is_gone();
    let chosen = selected.iter().filter(is_at_work).count();
    incident.resources.iter().filter(is_at_work).nth(chosen).is_none()
}

/// Where the paths in `extra` start from, as a key of the root and of a resource. It is in no
/// schema, so no template can bind it.
pub const FOLDERS: &str = "folders";

/// The folders of the files that hold the incident's own `extra`.
fn folders_of_extra(incident: &Incident) -> Value {
    let spans = incident.spans.iter().filter(|(path, _)| path.starts_with(FileFields::EXTRA));
    folders_of(spans.map(|(_, span)| span))
}

fn folders_of<'a>(spans: impl IntoIterator<Item = &'a Span>) -> Value {
    let folders = spans.into_iter().filter_map(|span| span.folder().to_str());
    folders.collect::<BTreeSet<_>>().into_iter().collect()
}
