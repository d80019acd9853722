//! `printed.json`: which version of each resource was last printed, on the cards and on each form.

use std::collections::{BTreeMap, HashMap};
use std::hash::{Hash, Hasher};
use std::io::{self, Write};
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use siphasher::sip::SipHasher13;

use super::Subject;
use crate::diagnostic::{Diagnostic, Outcome, Place};
use crate::incident::{Record, Resource, Value};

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
    #[serde(with = "hexadecimal")]
    pub(super) digest: u64,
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
        Self {
            order: text("order"),
            name: text("name"),
            card: text("card"),
            location: text("location").or_else(|| text("assignment")),
            digest: digest_resource(resource, subject),
        }
    }
}

/// Digests are kept in files, so they take no input that depends on the machine.
fn digest_resource(resource: &Resource, subject: &Subject) -> u64 {
    let own = digest_record(&resource.fields, |key| subject.prints(key));
    let parts = resource.parts.iter().filter(|part| !subject.leaves_out(part));
    digest_all(std::iter::once(own).chain(parts.map(|part| digest_resource(part, subject))))
}

/// A sum, so that the order of a roster's columns makes no difference.
fn digest_record(record: &Record, counts: impl Fn(&str) -> bool) -> u64 {
    let fields = record.iter().filter(|(key, _)| counts(key));
    let digests = fields.map(|(key, value)| digest_all([digest_text(key), digest_value(value)]));
    digests.fold(0, u64::wrapping_add)
}

fn digest_value(value: &Value) -> u64 {
    match value {
        Value::Record(record) => digest_record(record, |_| true),
        Value::List(items) => digest_all(items.iter().map(digest_value)),
        single => digest_text(&single.printed()),
    }
}

fn digest_text(text: &str) -> u64 {
    SipHasher13::new().hash(text.as_bytes())
}

fn digest_all(digests: impl IntoIterator<Item = u64>) -> u64 {
    let mut hasher = SipHasher13::new();
    digests.into_iter().for_each(|digest| hasher.write(&digest.to_le_bytes()));
    hasher.finish()
}

/// For each present entry, the index of the earlier one that stands for the same resource. No
/// earlier entry is used twice, so namesakes are counted correctly.
pub fn pair(earlier: &[Entry], present: &[Entry]) -> Vec<Option<usize>> {
    let mut pairing = Pairing {
        earlier,
        present,
        partners: vec![None; present.len()],
        taken: vec![false; earlier.len()],
    };
    pairing.join(|entry| Some(entry.digest), |_| true);
    pairing.join(|entry| Some((&entry.order, &entry.name)), |_| true);
    pairing.join(|entry| entry.order.as_ref(), |_| true);
    pairing.join(|entry| entry.name.as_ref(), |earlier| earlier.order.is_none());
    pairing.partners
}

struct Pairing<'a> {
    earlier: &'a [Entry],
    present: &'a [Entry],
    partners: Vec<Option<usize>>,
    taken: Vec<bool>,
}

impl<'a> Pairing<'a> {
    /// Pairs the entries that are still single and have equal keys.
    fn join<K: Hash + Eq>(
        &mut self,
        key: impl Fn(&'a Entry) -> Option<K>,
        eligible: fn(&Entry) -> bool,
    ) {
        let mut waiting: HashMap<K, Vec<usize>> = HashMap::new();
        for (index, entry) in self.earlier.iter().enumerate().rev() {
            if let Some(key) = key(entry).filter(|_| !self.taken[index] && eligible(entry)) {
                waiting.entry(key).or_default().push(index);
            }
        }
        for (entry, partner) in self.present.iter().zip(&mut self.partners) {
            if partner.is_none() {
                *partner = key(entry).and_then(|key| waiting.get_mut(&key)?.pop());
                partner.inspect(|index| self.taken[*index] = true);
            }
        }
    }
}

/// JSON's numbers lose the low bits of a digest in most readers.
mod hexadecimal {
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    pub fn serialize<S: Serializer>(digest: &u64, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&format_args!("{digest:016x}"))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u64, D::Error> {
        u64::from_str_radix(&String::deserialize(deserializer)?, 16).map_err(D::Error::custom)
    }
}
