//! The units that a resource must clear before its release, sorted into their sections.

use std::collections::{BTreeMap, HashMap};
use std::sync::LazyLock;

use super::names::{Spellings, add_once, spellings};
use super::set_unless_empty;
use crate::embedded;
use crate::incident::schema::{Field, record, texts};
use crate::incident::{Incident, Record, Value};
use crate::input::words;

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

pub(super) const FIELD: Field = record("sign_offs", SECTIONS, "The units to clear before release");

/// Each unit's section and printed name, by the stem of any of its spellings.
static UNITS: LazyLock<HashMap<String, (String, String)>> = LazyLock::new(|| {
    let mut units = HashMap::new();
    for (section, names) in embedded::table::<BTreeMap<String, Spellings>>("units") {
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

/// From a resource's `own` list, or the incident's where that is empty.
pub(super) fn build(own: &[Value], incident: &Incident) -> Record {
    let typed = if own.is_empty() { incident.data.list("demobilization.sign_offs") } else { own };
    let placed = typed.iter().filter_map(Value::as_text).map(|name| match UNITS.get(&stem(name)) {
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
        set_unless_empty(&mut sections, field.key, names.into_iter().collect());
    }
    sections
}
