//! `printed.json`: which version of each resource was last printed, on the cards and on each form.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Subject;
use super::digest::Digest;
use crate::diagnostic::{Diagnostic, Outcome, Place};
use crate::incident::{Resource, Value};

const DEMOB: &str = "demob";
const VERSION: u32 = 1;
/// The key that holds the version, and tells this file from an incident's JSON.
const MARK: &str = "icsforms_printed";

#[derive(Default, Deserialize)]
pub struct Ledger {
    /// By the subject's name.
    pub(super) printed: BTreeMap<String, Vec<Entry>>,
}

/// Enough to find a card in the rack, and to tell whether it is out of date.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Entry {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub order: Option<Arc<str>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<Arc<str>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub card: Option<Arc<str>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub location: Option<Arc<str>>,
    /// Where it differs from the location.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) assignment: Option<Arc<str>>,
    /// Of all that counts but `demob`.
    digest: Digest,
    /// Apart, because most cards do not print it and a form may be compared with their record.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    demob: Option<Digest>,
}

impl Ledger {
    pub const FILE_NAME: &str = "printed.json";

    /// Whether a file's text is meant as a ledger, be it sound or not.
    pub fn is_marked(text: &[u8]) -> bool {
        const OPENING_BYTES: usize = 200;
        String::from_utf8_lossy(&text[..text.len().min(OPENING_BYTES)]).contains(MARK)
    }

    pub fn parse(text: &str, place: &Place) -> Outcome<Self> {
        #[derive(Deserialize)]
        struct Heading {
            icsforms_printed: u32,
        }
        let damaged = |cause: serde_json::Error| {
            Diagnostic::error("this is not a sound record of what has been printed")
                .at(&place.line(cause.line() as u32))
                .help("delete it and print everything once, or give --since an earlier roster")
        };
        match serde_json::from_str::<Heading>(text).map_err(damaged)?.icsforms_printed {
            VERSION => serde_json::from_str(text).map_err(damaged),
            other => Err(Diagnostic::error(format!(
                "this record of what has been printed is of version {other}, not {VERSION}"
            ))
            .at(place)
            .help("use the icsforms that wrote it, or delete it and print everything once")),
        }
    }

    /// An entry to a line, so that two records can be compared with any tool.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{{\n  \"{MARK}\": {VERSION},\n  \"printed\": {{")?;
        let comma = |index| if index == 0 { "" } else { "," };
        for (index, (subject, entries)) in self.printed.iter().enumerate() {
            write!(out, "{}\n    {}: [", comma(index), serde_json::to_string(subject)?)?;
            for (index, entry) in entries.iter().enumerate() {
                write!(out, "{}\n      {}", comma(index), serde_json::to_string(entry)?)?;
            }
            write!(out, "\n    ]")?;
        }
        writeln!(out, "\n  }}\n}}")
    }
}

impl Entry {
    pub(super) fn new(resource: &Resource, subject: &Subject) -> Self {
        let text = |key| match resource.fields.get(key) {
            Some(Value::Text(text)) => Some(Arc::clone(text)),
            _ => None,
        };
        let has_demob = resource.family().any(|each| each.fields.get(DEMOB).is_some());
        let location = text("location").or_else(|| text("assignment"));
        Self {
            order: text("order"),
            name: text("name"),
            card: text("card"),
            assignment: text("assignment").filter(|own| Some(own) != location.as_ref()),
            location,
            digest: Digest::of_family(resource, subject, &|key| {
                key != DEMOB && subject.prints(key)
            }),
            demob: has_demob.then(|| Digest::of_family(resource, subject, &|key| key == DEMOB)),
        }
    }

    /// Equal for entries that `subject` would print alike.
    pub(super) fn version(&self, subject: &Subject) -> (Digest, Option<Digest>) {
        (self.digest, self.demob.filter(|_| subject.prints(DEMOB)))
    }
}
