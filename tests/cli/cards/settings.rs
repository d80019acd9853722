//! The keys under `cards:`, and the user's own designs.

use super::{cards, desk_with_engines};
use crate::support::TestDir;

fn with_own_design(dir: &TestDir, file: &str) {
    let text = dir.run("forms 219-3").succeeds().stdout;
    dir.write(file, text.replace("Leader Name:", "Captain:"));
}

#[test]
fn the_manuals_settings_apply_and_flags_win_over_them() {
    let manual = include_str!("../../../docs/cards.md");
    let (_, example) = manual.split_once("```yaml").unwrap();
    let dir = desk_with_engines(1);
    dir.write("team/cards.yaml", example.split_once("```").unwrap().0);
    with_own_design(&dir, "team/my-card.yaml");
    let kept = cards(&dir, "engines.csv team/cards.yaml");
    kept.shows(&["Division B", "Captain:", "WHITE stock, back"]);
    assert!((kept.pages[0].width - 595.28).abs() < 0.1);

    let flags = "--tint=no --headers no --paper letter --sides front --edition fema";
    let flagged = cards(&dir, &format!("engines.csv team/cards.yaml {flags}"));
    flagged.shows(&["RED stock", "Leader Name:"]);
    assert_eq!((flagged.pages.len(), flagged.pages[0].width), (1, 612.0));
}

#[test]
fn every_mistaken_setting_is_reported_with_its_line() {
    let dir = desk_with_engines(1);
    let text = "cards:\n  size: size5\n  sides: dupleks\n  back_offset: [1]\n  edition: clasic\n  \
                colors:\n    enjine: red\n";
    dir.write("bad.yaml", text);
    let run = dir.run("cards engines.csv bad.yaml").fails();
    let run = run.says("\"duplex\"?").says("\"classic\"?").says("\"engine\"?");
    [2, 3, 4, 5, 7].into_iter().fold(run, |run, line| run.says(&format!("bad.yaml, line {line}")));
}

#[test]
fn a_template_of_the_users_own_serves_every_card_under_its_own_title() {
    let dir = TestDir::with_sample();
    with_own_design(&dir, "mine.yaml");
    cards(&dir, "incident.yaml --template mine.yaml")
        .shows(&["Captain:", "I. Thorsen", "CREW/TEAM (GREEN)", "Captain:", "A. Moreau"])
        .omits(&["Leader Name:"]);
    dir.run("cards incident.yaml --template 211").fails().says("not a T-card");
}

#[test]
fn render_prints_a_card_template_as_sheets() {
    let dir = TestDir::with_sample();
    with_own_design(&dir, "mine.yaml");
    dir.run("render mine.yaml incident.yaml --size size3").succeeds_cleanly();
    dir.pdf("mine.pdf").shows(&["GREEN stock", "Captain:", "Engine 71", "Carla Brandt"]);
    dir.run("render mine.yaml -o blank.pdf").succeeds_cleanly();
    assert_eq!(dir.pdf("blank.pdf").shows(&["Captain:", "ENGINE (ROSE)"]).pages.len(), 2);

    dir.run("render 219-3 incident.yaml").succeeds_cleanly();
    dir.pdf("219-3.pdf").shows(&["Engine 71"]).omits(&["Carla Brandt"]);
    dir.run("render 219-1 incident.yaml").succeeds_cleanly();
    dir.pdf("219-1.pdf").shows(&["Helibase"]).omits(&["Engine 71"]);
}

#[test]
fn a_template_can_print_an_unused_column() {
    let dir = TestDir::new();
    dir.write("people.csv", "name,Cot\nAda,Ñ-7\n");
    dir.write("tag.yaml", "format: 1\ntitle: Tag\nfront:\n  head: { value: name }\n  body: { value: extra.Cot }\nback:\n  body: { label: Notes }\n");
    cards(&dir, "people.csv --template tag.yaml").shows(&["Ada", "Ñ-7", "Notes"]);
}

#[test]
fn check_finds_the_settings_that_would_fail() {
    let dir = desk_with_engines(1);
    dir.write("small.yaml", "cards:\n  size: 92,80,15,40\n");
    dir.run("check engines.csv small.yaml").fails().says("mm too short");
}
