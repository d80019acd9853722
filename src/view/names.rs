//! Names that have a printed spelling: the plan's attachments, and the units that sign a release.

use std::collections::{BTreeMap, HashMap};
use std::sync::LazyLock;

use super::Sources;
use crate::base::{fold, joined_by, same_words, words};
use crate::incident::schema::{Field, record, texts};
use crate::incident::{Incident, Record, Resource, Value};
use crate::input::built_in_table;

/// Names as they are printed, each with its other spellings.
pub(super) type Spellings = BTreeMap<String, Vec<String>>;

/// Every spelling, the printed ones included, with the name that it stands for.
pub(super) fn spellings(names: &Spellings) -> impl Iterator<Item = (&str, &str)> {
    names.iter().flat_map(|(name, others)| {
        others.iter().chain([name]).map(move |other| (&**other, &**name))
    })
}

/// Adds a name unless it is there already.
pub(super) fn add_once<'a>(names: &mut Vec<&'a str>, name: &'a str) {
    if !names.iter().any(|other| same_words(other, name)) {
        names.push(name);
    }
}

/// Whether these texts hold any of the phrases, which stand between bars.
pub(super) fn says<const N: usize>(texts: [Option<&str>; N], phrases: &str) -> bool {
    let words = format!(" {} ", fold(&joined_by(" ", texts)));
    phrases.split('|').any(|phrase| words.contains(&format!(" {phrase} ")))
}

static ATTACHMENTS: LazyLock<Spellings> = LazyLock::new(|| built_in_table("attachments"));

/// What the plan holds, in the wording of the ICS 202's check boxes.
pub(super) fn includes(sources: &Sources) -> Value {
    let given = sources.given.list("includes").iter().filter_map(Value::as_text);
    let mut names = Vec::new();
    for name in sources.incident.fields().plan().includes().chain(given) {
        add_once(&mut names, attachment_box(name).unwrap_or(name));
    }
    names.into_iter().collect()
}

/// The caption of the ICS 202's box for this spelling, if it has one.
pub fn attachment_box(name: &str) -> Option<&'static str> {
    spellings(&ATTACHMENTS)
        .find(|(spelling, _)| same_words(spelling, name))
        .map(|(_, caption)| caption)
}

const OPERATIONS: &str = "operations";
const OTHER: &str = "other";
const SECTIONS: &[Field] = &[
    texts("all", "Every unit"),
    texts(OPERATIONS, "Those of the Operations Section"),
    texts("logistics", "Those of the Logistics Section"),
    texts("finance", "Those of the Finance/Administration Section"),
    texts("planning", "Those of the Planning Section"),
    texts(OTHER, "Any others"),
];

pub(super) const SIGN_OFFS: Field =
    record("sign_offs", SECTIONS, "The units to clear before release");

/// Each unit's section and printed name, by the stem of any of its spellings.
static UNITS: LazyLock<HashMap<String, (String, String)>> = LazyLock::new(|| {
    let mut units = HashMap::new();
    for (section, names) in built_in_table::<BTreeMap<String, Spellings>>("units") {
        for (spelling, name) in spellings(&names) {
            units.insert(stem(spelling), (section.clone(), name.to_owned()));
        }
    }
    units
});

fn stem(unit: &str) -> String {
    let mut words = words(unit);
    while words.last().is_some_and(|word| ["unit", "leader", "manager"].contains(&word.as_str())) {
        words.pop();
    }
    words.concat()
}

/// As a 221 prints it.
pub fn sign_off_unit(name: &str) -> &str {
    UNITS.get(&stem(name)).map_or(name, |(_, printed)| printed)
}

/// From a resource's own list, or the incident's where it has none.
pub(super) fn sign_offs(resource: Option<&Resource>, incident: &Incident) -> Record {
    let mut typed: Vec<&str> = resource.iter().flat_map(|it| it.demob().sign_offs()).collect();
    if typed.is_empty() {
        typed.extend(incident.fields().demobilization().sign_offs());
    }
    let placed = typed.into_iter().map(|name| match UNITS.get(&stem(name)) {
        Some((section, printed)) => (section.as_str(), printed.as_str()),
        None if stem(name).ends_with("supervisor") => (OPERATIONS, name),
        None => (OTHER, name),
    });
    let placed: Vec<(&str, &str)> = placed.collect();
    let mut sections = Record::default();
    for field in SECTIONS {
        let mut names = Vec::new();
        for (_, name) in placed.iter().filter(|(section, _)| [section, "all"].contains(&field.key))
        {
            add_once(&mut names, name);
        }
        sections.set_unless_empty(field.key, names.into_iter().collect::<Value>());
    }
    sections
}
