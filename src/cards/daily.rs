//! The check that a company officer's card is complete at the start of a shift.

use super::table::daily_keys;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::incident::Resource;

/// A warning that names all that the resource's card lacks.
pub fn check(resource: &Resource) -> Option<Diagnostic> {
    let has = |key: &str| {
        resource.fields.get(key).is_some() || key == "members" && !resource.parts.is_empty()
    };
    let missing: Vec<&str> = daily_keys(resource.card()).filter(|key| !has(key)).collect();
    if missing.is_empty() {
        return None;
    }
    let name = ["name", "order"].into_iter().find_map(|key| resource.fields.text(key));
    let (name, missing) = (excerpt(name.unwrap_or("unnamed")), missing.join(", "));
    let warning = Diagnostic::warning(format!("the daily card of \"{name}\" lacks {missing}"));
    Some(warning.at(&resource.place).help("add that to the roster, or write it on the card"))
}
