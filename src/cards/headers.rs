//! The labels of header cards, which head a rack's columns.

use rustc_hash::FxHashSet;

use crate::iap::place_key;
use crate::incident::{Resource, natural_order};

const PLACES: [&str; 2] = ["assignment", "location"];

#[derive(Clone, Debug, PartialEq)]
pub enum Headers {
    /// One for each value that the resources have for these keys.
    Found(&'static [&'static str]),
    Given(Vec<String>),
}

impl Headers {
    pub const NONE: Self = Self::Found(&[]);
    pub const ALL: Self = Self::Found(&PLACES);

    /// One of the words `yes`, `no`, `assignment` and `location`, or labels. Those are parted by
    /// semicolons, or by commas in a text that has no semicolon.
    pub fn parse(text: &str) -> Self {
        match text.trim().to_lowercase().as_str() {
            "yes" | "true" => Self::ALL,
            "no" | "false" => Self::NONE,
            "assignment" | "assignments" => Self::Found(&PLACES[..1]),
            "location" | "locations" => Self::Found(&PLACES[1..]),
            _ => {
                let labels = text.split(if text.contains(';') { ';' } else { ',' }).map(str::trim);
                Self::Given(labels.filter(|label| !label.is_empty()).map(Into::into).collect())
            }
        }
    }

    /// Labels add up, as do keys. Otherwise the later wins.
    pub fn and(self, later: Self) -> Self {
        match (self, later) {
            (Self::Given(first), Self::Given(second)) => Self::Given([first, second].concat()),
            (Self::Found([first]), Self::Found([second])) if first != second => Self::ALL,
            (_, later) => later,
        }
    }

    /// Given labels keep their order. Those that are found come once each, in natural order.
    pub fn labels<'a>(&'a self, resources: &'a [Resource]) -> Vec<&'a str> {
        let keys = match self {
            Self::Given(labels) => return labels.iter().map(String::as_str).collect(),
            Self::Found(keys) => keys,
        };
        let everyone = resources.iter().flat_map(Resource::family);
        let mut labels: Vec<&str> = everyone
            .flat_map(|resource| keys.iter().filter_map(|key| present(resource, key)))
            .collect();
        // Most labels repeat exactly, and so need not be read.
        let (mut texts, mut places) = (FxHashSet::default(), FxHashSet::default());
        labels.retain(|&label| texts.insert(label) && places.insert(place_key(label)));
        labels.sort_by(|a, b| natural_order(a, b));
        labels
    }
}

/// The resource's own value, or else that of its latest status entry.
fn present<'a>(resource: &'a Resource, key: &str) -> Option<&'a str> {
    let fields = &resource.fields;
    fields.text(key).or_else(|| fields.records("history").last()?.text(key))
}
