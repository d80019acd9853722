//! Finds resources by name or order number, so that nothing in the roster is typed again.

use std::collections::HashMap;

use super::words::fold;
use crate::incident::{CardKind, Record, Resource};

pub fn is_person(resource: &Resource) -> bool {
    resource.card() == CardKind::Personnel
}

/// What messages and notes call a resource.
pub fn called(fields: &Record) -> &str {
    fields.text("name").or(fields.text("order")).unwrap_or_default()
}

/// The resources that answer to a few names.
pub struct Roster<'a>(HashMap<String, Vec<&'a Resource>>);

impl<'a> Roster<'a> {
    pub fn search<'n>(resources: &'a [Resource], names: impl Iterator<Item = &'n str>) -> Self {
        let mut found: HashMap<String, Vec<&Resource>> =
            names.map(|name| (fold(name), Vec::new())).collect();
        let resources = if found.is_empty() { &[] } else { resources };
        for key in ["order", "name"] {
            for resource in resources.iter().flat_map(Resource::family) {
                let matches = resource.fields.text(key).and_then(|text| found.get_mut(&fold(text)));
                if let Some(matches) = matches {
                    matches.push(resource);
                }
            }
        }
        Self(found)
    }

    /// Those with this order number, and then those with this name.
    pub fn all(&self, name: &str) -> &[&'a Resource] {
        self.0.get(&fold(name)).map_or(&[], Vec::as_slice)
    }

    /// None where several share the name: a wrong phone number is worse than none.
    pub fn only(&self, name: &str) -> Option<&'a Resource> {
        match self.all(name) {
            [only] => Some(only),
            _ => None,
        }
    }
}
