//! Fields that have no caption each: the 215's grid and the 207's chart of branches.

use super::captions::fill_with;
use super::{Edition, Filled, TEXT};

const REQUIREMENTS: &str = "requirements:\n\
    \x20 - { assignment: Division A, kind: Engine, required: 4 }\n\
    \x20 - { assignment: Division A, kind: Crew, required: 3 }\n\
    \x20 - { assignment: Division B, kind: Engine, required: 2 }\n\
    \x20 - { assignment: Division B, kind: Boat, required: 1 }\n";

/// Two assignments and their totals. An empty kind is a field to type one in.
fn worksheet(kinds: [&str; 2]) -> Edition {
    let mut edition = Edition::titled("Operational Planning Worksheet (ICS 215)");
    edition.heading("").print(40.0, 245.0, "Total Resources");
    for (x, heading) in [(36.0, "Division/Group"), (146.0, "Work Assignments")] {
        edition.frame([x, 100.0, 110.0, 40.0]).print(x + 4.0, 120.0, heading);
        for (row, y) in [(1, 140.0), (2, 185.0)] {
            edition.blank.field(&format!("{x} {row}"), [x + 1.0, y + 1.0, 108.0, 43.0], TEXT);
            edition.frame([x, y, 110.0, 45.0]);
        }
    }
    for line in 0..9 {
        let y = 140.0 + 15.0 * line as f32;
        edition.frame([256.0, y, 44.0, 15.0]).print(
            260.0,
            y + 2.0,
            ["Req.", "Have", "Need"][line % 3],
        );
    }
    for ((kind, x), letter) in kinds.into_iter().zip([300.0, 360.0]).zip('a'..) {
        edition.frame([x, 100.0, 60.0, 40.0]).print(x + 3.0, 120.0, kind);
        if kind.is_empty() {
            edition.blank.field(&letter.to_string(), [x + 1.0, 101.0, 58.0, 38.0], TEXT);
        }
        for line in 0..9 {
            let y = 140.0 + 15.0 * line as f32;
            edition.blank.field(&format!("{letter}{line}"), [x + 1.0, y + 1.0, 58.0, 13.0], TEXT);
            edition.frame([x, y, 60.0, 15.0]);
        }
    }
    edition
}

#[test]
fn kinds_are_typed_over_a_grids_columns_and_run_on_to_another_sheet() {
    fill_with(&mut worksheet(["", ""]), REQUIREMENTS)
        .holds(&[("36 1", "Division A"), ("36 2", "Division B"), ("a", "Engine"), ("b", "Crew")])
        .holds(&[("a0", "4"), ("a1", "0"), ("a2", "4"), ("b0", "3"), ("a3", "2"), ("a6", "6")])
        .holds(&[("a#2", "Boat"), ("a0#2", ""), ("a3#2", "1")]);
}

#[test]
fn kinds_that_are_printed_keep_their_columns_and_the_rest_are_named() {
    let dir = worksheet(["Hand Crews", "Engines"]).dir();
    dir.write("data.yaml", format!("incident: {{ name: Oak }}\n{REQUIREMENTS}"));
    dir.run("fill form.pdf data.yaml -o out.pdf").succeeds().says("(Division B 1 Boat)");
    Filled::read(&dir, "out.pdf").holds(&[
        ("a0", "3"),
        ("b0", "4"),
        ("a3", ""),
        ("b3", "2"),
        ("b6", "6"),
    ]);
}

#[test]
fn branches_go_into_an_empty_chart_and_other_posts_on_an_added_page() {
    let mut edition = Edition::titled("Organization Chart (ICS 207)");
    edition.heading("").print(
        40.0,
        100.0,
        "Show each branch in the chart below, with all the divisions that report to it.",
    );
    for (x, letter) in [(40.0, 'a'), (240.0, 'b')] {
        for (row, indent) in [0.0, 20.0, 20.0].into_iter().enumerate() {
            let y = 300.0 + 40.0 * row as f32;
            edition.blank.field(&format!("{letter}{row}"), [x + indent, y, 140.0, 30.0], TEXT);
            edition.frame([x + indent, y, 140.0, 30.0]);
        }
    }
    let data = "organization:\n\
        \x20 - { position: Levee Branch Director, name: Lev }\n\
        \x20 - { position: Division A Supervisor, name: Ann, reports_to: Levee Branch }\n\
        \x20 - { position: Field Observer, name: Obi }\n";
    fill_with(&mut edition, data)
        .holds(&[("a0", "Levee Branch Director: Lev"), ("a1", "Division A Supervisor: Ann")])
        .holds(&[("a2", ""), ("b0", "")])
        .pdf
        .shows(&["Field Observer: Obi"]);
}
