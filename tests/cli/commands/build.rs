//! `icsforms build`.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use super::desk;
use crate::support::{Desk, Run};

#[test]
fn the_sample_builds_with_no_warning_and_says_what_to_print_on() {
    let desk = Desk::with_sample();
    let run = desk.run("build incident.yaml --strict").succeeds_cleanly().prints("rose");
    let files = desk.files("out");
    for name in [
        "201-incident-briefing",
        "202-incident-objectives",
        "211-check-in-list",
        "221-demobilization-check-out",
        "219-1-header-gray",
        "219-3-engine-rose",
        "packet",
    ] {
        assert!(files.contains(&format!("{name}.pdf")), "no {name} in {files:?}");
    }
    assert!(files.iter().all(|name| name == "printed.json" || run.stdout.contains(name)));
    let check_outs = desk.pdf("out/221-demobilization-check-out.pdf");
    assert_eq!(check_outs.shows(&["Engine 71", "Water Tender 10", "June Kealoha"]).pages.len(), 3);
}

#[test]
fn a_roster_alone_gives_the_check_in_list_and_the_cards() {
    let desk = Desk::with_sample();
    desk.write("roster.csv", "name,kind,assignment,status\nEngine 1,Engine,Division A,assigned\n");
    desk.run("build roster.csv").succeeds_cleanly();
    assert_eq!(
        desk.files("out"),
        ["211-check-in-list.pdf", "219-1-header-gray.pdf", "219-3-engine-rose.pdf", "printed.json"]
    );
}

#[test]
fn objectives_alone_give_their_form_and_no_cards() {
    let desk = Desk::new();
    desk.write("incident.yaml", "objectives: [Find the hiker.]\n");
    desk.run("build incident.yaml").succeeds_cleanly();
    desk.pdf("out/202-incident-objectives.pdf").shows(&["Find the hiker."]);
    assert!(!desk.files("out").iter().any(|name| name.starts_with("21")));
}

#[test]
fn data_that_supports_no_form_is_told_so() {
    let desk = Desk::new();
    desk.write("incident.yaml", "incident: {name: Ridge}\n");
    desk.run("build incident.yaml").succeeds().says("nothing to print").says("render");
    assert_eq!(desk.files("."), ["incident.yaml"]);
}

#[test]
fn a_second_build_since_the_first_prints_what_changed() {
    let desk = desk();
    desk.run("build roster.csv").succeeds();
    let again = "build roster.csv --since out/printed.json";
    assert_eq!(desk.run(again).succeeds().says("nothing is new").stdout, "");
    desk.edit("roster.csv", "Division A", "Staging");
    desk.run(again).succeeds().prints("Pull these");
    desk.pdf("out/219-3-engine-rose.pdf").shows(&["Falcon"]).omits(&["Kestrel"]);
    desk.pdf("out/219-1-header-gray.pdf").shows(&["Staging"]);
    desk.edit("roster.csv", "Staging", "Base");
    assert!(!desk.run(again).succeeds().stdout.contains("219-1-header"));
}

#[test]
fn a_selection_holds_for_every_file_and_an_empty_one_writes_none() {
    let desk = Desk::with_sample();
    desk.run("build incident.yaml --where agency=none").succeeds().says("matches no resource");
    assert!(desk.files("out").is_empty());
    desk.run("build incident.yaml --only E-4").succeeds().prints("only the selected");
    for name in ["packet", "201-incident-briefing", "211-check-in-list", "219-7-equipment-yellow"] {
        desk.pdf(&format!("out/{name}.pdf")).shows(&["1641"]).omits(&["Water Tender 10"]);
    }
}

#[test]
fn the_bytes_depend_on_neither_the_run_nor_the_threads() {
    let desk = Desk::with_sample();
    for threads in ["1", "3"] {
        let mut command = desk.command(&format!("build incident.yaml -o {threads}"));
        Run::from(command.env("RAYON_NUM_THREADS", threads).output().unwrap()).succeeds();
    }
    assert_eq!(desk.files("1"), desk.files("3"));
    for name in desk.files("1") {
        assert!(desk.bytes(&format!("1/{name}")) == desk.bytes(&format!("3/{name}")), "{name}");
    }
}

/// Ends the process even if the test fails.
struct Watcher(Child);

impl Drop for Watcher {
    fn drop(&mut self) {
        self.0.kill().unwrap();
        self.0.wait().unwrap();
    }
}

#[test]
fn watching_prints_again_after_each_save_and_outlives_a_mistake() {
    const GIVE_UP: Duration = Duration::from_secs(120);
    let desk = desk();
    desk.write("incident.yaml", "resources: roster.csv\n");
    let mut command = desk.command("build incident.yaml --watch");
    let mut watcher =
        Watcher(command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap());
    let messages = BufReader::new(watcher.0.stderr.take().unwrap());
    let (sender, lines) = mpsc::channel();
    std::thread::spawn(move || {
        messages.lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
    });
    let wait_for = |text: &str| while !lines.recv_timeout(GIVE_UP).unwrap().contains(text) {};

    wait_for("Waiting");
    desk.edit("incident.yaml", "resources", "resorces");
    wait_for("resorces");
    wait_for("Waiting");
    desk.pdf("out/211-check-in-list.pdf").shows(&["Falcon"]);
    desk.edit("incident.yaml", "resorces", "resources");
    wait_for("released");
    wait_for("Waiting");
    desk.edit("roster.csv", "Falcon", "Gyrfalcon");
    while !desk.pdf("out/211-check-in-list.pdf").text().contains("Gyrfalcon") {
        wait_for("Waiting");
    }
}

#[test]
fn standard_input_cannot_be_watched() {
    Desk::new().run("build - --watch").exits_with(2).says("standard input");
}
