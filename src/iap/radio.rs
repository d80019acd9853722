//! Which channels of the radio plan an assignment uses.

use super::positions::OPERATIONS;
use super::title::Title;
use super::unit::{Kind, Unit};
use super::words::{fold, words};
use crate::incident::{Record, Value};

/// What may follow "All" without narrowing it, as "aircraft" would.
const EVERYONE: [&str; 9] = [
    "all",
    "everyone",
    "incident",
    "wide",
    "resources",
    "units",
    "personnel",
    "field",
    "operations",
];

/// The radio plan's channels for an assignment, in the plan's order. A further contact of its own
/// that is not in the plan follows as a channel with only a name.
pub fn channels(
    data: &Record,
    entries: &[&Record],
    unit: &Unit,
    branch: Option<&Unit>,
) -> Vec<Record> {
    let plan = || data.records("communications.channels");
    let listed = entries.iter().flat_map(|entry| entry.list("channels"));
    let listed: Vec<&str> = listed.filter_map(Value::as_text).collect();
    let units: Vec<&Unit> = [unit].into_iter().chain(branch).collect();
    let used = plan().filter(|channel| {
        listed.iter().any(|name| is_called(channel, name)) || serves(channel, &units)
    });
    let others = listed.iter().filter(|name| !plan().any(|channel| is_called(channel, name)));
    used.cloned().chain(others.map(|name| Record::default().with("name", *name))).collect()
}

fn is_called(channel: &Record, name: &str) -> bool {
    ["name", "channel"]
        .iter()
        .any(|key| channel.text(key).is_some_and(|own| fold(own) == fold(name)))
}

fn serves(channel: &Record, units: &[&Unit]) -> bool {
    let users = channel.text("assignment").unwrap_or_default();
    let is_command = channel.text("function").is_some_and(|text| fold(text).contains("command"));
    // Everyone needs the command net, unless it is one branch's or division's own.
    if is_command && Unit::read(users).is_none() {
        return true;
    }
    let parted = users.replace(" and ", ",");
    let pieces = users.split([';', ',', '\n']).chain(parted.split([';', ',', '\n', '/', '&']));
    // In "Divisions A, B" the kind carries on to the next piece.
    let mut kind = None;
    pieces.into_iter().any(|piece| {
        kind = Unit::read(piece).map(|unit| unit.kind).or(kind);
        units.iter().any(|unit| names(piece, kind, unit))
    })
}

fn names(piece: &str, kind: Option<Kind>, unit: &Unit) -> bool {
    let words = words(piece);
    let everyone = !words.is_empty() && words.iter().all(|word| EVERYONE.contains(&&*word.text));
    let is_numbered_branch = unit.kind == Kind::Branch && unit.is_lettered();
    let assumed = if is_numbered_branch { Kind::Division } else { unit.kind };
    let named = Unit::read_as(piece, kind.filter(|_| unit.is_lettered()).unwrap_or(assumed));
    let whole_kind = named.kind == unit.kind && matches!(named.id.as_str(), "all" | "");
    everyone
        || Title::read(piece).role.is(OPERATIONS)
        || (!words.is_empty() && (whole_kind || named.overlaps(unit)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn used_by(users: &str, function: &str, units: &[&str]) -> bool {
        let channel = Record::default().with("assignment", users).with("function", function);
        let units: Vec<Unit> = units.iter().filter_map(|text| Unit::read(text)).collect();
        serves(&channel, &units.iter().collect::<Vec<_>>())
    }

    #[test]
    fn a_channel_serves_the_units_that_it_names() {
        let division = ["Division B", "Branch II"];
        for users in [
            "Div B",
            "Divisions A, B",
            "Div A/B",
            "Divs A and B",
            "Div A-C",
            "B",
            "Rescue Group; Division Bravo",
            "Branches I & II",
            "All",
            "All divisions",
            "Operations Section",
        ] {
            assert!(used_by(users, "Tactical", &division), "{users}");
        }
        for users in
            ["Div A", "Group B", "Groups A, B", "Branch I", "All aircraft", "Air Ops", "2", ""]
        {
            assert!(!used_by(users, "Tactical", &division), "{users}");
        }
        assert!(used_by("Search and Rescue Group", "Tactical", &["Search & Rescue Group"]));
        assert!(used_by("Staging", "Support", &["Mill Road Staging"]));
    }

    #[test]
    fn the_command_net_serves_everyone_unless_it_is_another_branch_s() {
        assert!(used_by("Command Staff", "Command", &["Division B"]));
        assert!(!used_by("Branch I", "Command", &["Division B", "Branch II"]));
    }
}
