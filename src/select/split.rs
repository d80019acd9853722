//! `--split-by`: resources in groups that share a field's value.

use std::collections::HashMap;

use super::{Field, Request};
use crate::diagnostic::{Outcome, Place};
use crate::incident::{CardKind, Resource};

pub struct Group {
    /// The value as it prints, or words such as `no agency`.
    pub label: String,
    /// The card that they all have, where the split is by card.
    pub card: Option<CardKind>,
    pub resources: Vec<Resource>,
}

/// Groups come in the order of their first resources, and every resource is in exactly one.
pub fn split(resources: &[Resource], field: &str, place: &Place) -> Outcome<Vec<Group>> {
    let field = Field::resolve(&Request { text: field.into(), place: place.clone() }, resources)?;
    let mut indexes = HashMap::new();
    let mut groups = Vec::new();
    for resource in resources {
        let value = field.of(resource).map(|value| value.printed());
        let index = *indexes.entry(value).or_insert_with_key(|value| {
            let label =
                value.as_deref().map_or_else(|| format!("no {}", field.name()), String::from);
            let card = field.is("card").then(|| resource.card());
            groups.push(Group { label, card, resources: Vec::new() });
            groups.len() - 1
        });
        groups[index].resources.push(resource.clone());
    }
    Ok(groups)
}
