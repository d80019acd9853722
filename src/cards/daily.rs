//! The check that a company officer's card is complete at the start of a shift.

use super::table::daily_keys;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::incident::Resource;

/// A warning that names all that the resource's card lacks.
pub fn check(resource: &Resource) -> Option<Diagnostic> {
    let has =
        |key: &str| resource.fields.get(key).is_some() || key == "members" && lists_all(resource);
    let lacks = |keys: &&str| !keys.split(" or ").any(has);
    let missing: Vec<&str> = daily_keys(resource.card()).filter(lacks).collect();
    if missing.is_empty() {
        return None;
    }
    let name = ["name", "order"].into_iter().find_map(|key| resource.fields.text(key));
    let (name, missing) = (excerpt(name.unwrap_or("unnamed")), missing.join(", "));
    let warning = Diagnostic::warning(format!("the daily card of \"{name}\" lacks {missing}"));
    Some(warning.at(&resource.place).help("add that to the roster, or write it on the card"))
}

/// Whether the card names its people without `members`: they have rows, or there are none to name.
fn lists_all(resource: &Resource) -> bool {
    let has_leader = resource.fields.get("leader").is_some();
    match resource.fields.text("personnel") {
        Some("0") => true,
        Some("1") if has_leader => true,
        _ => !resource.parts.is_empty(),
    }
}
