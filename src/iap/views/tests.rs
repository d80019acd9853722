//! Whatever the organization, each view of it shows everyone exactly once.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::*;

const TITLES: [&str; 24] = [
    "IC",
    "Deputy IC",
    "Safety Officer",
    "Assistant Safety Officer",
    "AREP",
    "OSC",
    "Deputy OSC",
    "STAM",
    "Branch I Director",
    "Deputy Branch I Director",
    "OPBD",
    "DIVS A",
    "DIVS",
    "AOBD",
    "Deputy AOBD",
    "ATGS",
    "PSC",
    "RESL (T)",
    "THSP",
    "Support Branch Director",
    "Supply Unit Leader",
    "I/I Section Chief",
    "Finance Clerk",
    "Chaplain",
];

fn name(index: usize) -> String {
    format!("Person {index}.")
}

fn organizations() -> impl Strategy<Value = Vec<(&'static str, Option<String>)>> {
    let superior =
        prop_oneof![select(&TITLES[..]).prop_map(String::from), (0..24usize).prop_map(name)];
    prop::collection::vec((select(&TITLES[..]), prop::option::of(superior)), 0..60)
}

fn all_text(value: &Value) -> String {
    match value {
        Value::Record(record) => record.iter().map(|(_, value)| all_text(value)).collect(),
        Value::List(items) => items.iter().map(all_text).collect(),
        other => other.printed().into(),
    }
}

/// The 203 takes the standard positions' own names from `positions`, and the rest from `staffing`.
fn assignment_list(organization: &Organization) -> String {
    let positions = posts::chart(organization, posts::POSITIONS);
    let lined =
        positions.iter().filter(|(key, value)| *key == "commanders" || value.as_record().is_some());
    let names = lined
        .flat_map(|(_, posts)| posts.items())
        .filter_map(|post| post.as_record()?.text("name"));
    names.collect::<String>() + &all_text(&staffing::build(organization).into())
}

/// Without the copies of superiors that head the further columns.
fn wall_chart(organization: &Organization) -> String {
    let mut chart = wall_chart::build(organization);
    let moved: String =
        chart.records("further").flat_map(|column| column.list("reports")).map(all_text).collect();
    chart.remove("further");
    moved + &all_text(&chart.into())
}

proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(8),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn everyone_is_shown_once(posts in organizations()) {
        let entries = posts.iter().enumerate().map(|(index, (title, superior))| {
            let entry = Record::default().with("position", *title).with("name", name(index));
            entry.text_of("reports_to", superior.as_deref().unwrap_or_default())
        });
        let data = Record::default().list_of("organization", entries);
        let incident = Incident { data, ..Incident::default() };
        let organization = Organization::of(&incident);
        for text in [
            all_text(&posts::chart(&organization, posts::CHART).into()),
            all_text(&posts::chart(&organization, posts::POSITIONS).into()),
            all_text(&directory::build(&incident).into()),
            assignment_list(&organization),
            wall_chart(&organization),
        ] {
            for name in (0..posts.len()).map(name) {
                prop_assert_eq!(text.matches(&name).count(), 1, "{} in {}", name, text);
            }
        }
    }
}
