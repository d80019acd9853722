//! `icsforms build`.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use super::dir;
use crate::support::{Run, TestDir};

#[test]
fn the_sample_builds_with_no_warning_and_says_what_to_print_on() {
    let dir = TestDir::with_sample();
    let run = dir.run("build incident.yaml --strict").succeeds_cleanly().prints("rose");
    let files = dir.files("out");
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
    let check_outs = dir.pdf("out/221-demobilization-check-out.pdf");
    assert_eq!(check_outs.shows(&["Engine 71", "Water Tender 10", "June Kealoha"]).pages.len(), 3);
}

#[test]
fn a_roster_alone_gives_the_check_in_list_and_the_cards() {
    let dir = TestDir::with_sample();
    dir.write("roster.csv", "name,kind,assignment,status\nEngine 1,Engine,Division A,assigned\n");
    dir.run("build roster.csv").succeeds_cleanly();
    assert_eq!(
        dir.files("out"),
        ["211-check-in-list.pdf", "219-1-header-gray.pdf", "219-3-engine-rose.pdf", "printed.json"]
    );
}

#[test]
fn objectives_alone_give_their_form_and_no_cards() {
    let dir = TestDir::new();
    dir.write("incident.yaml", "objectives: [Find the hiker.]\n");
    dir.run("build incident.yaml").succeeds_cleanly();
    dir.pdf("out/202-incident-objectives.pdf").shows(&["Find the hiker."]);
    assert!(!dir.files("out").iter().any(|name| name.starts_with("21")));
}

#[test]
fn data_that_supports_no_form_is_told_so() {
    let dir = TestDir::new();
    dir.write("incident.yaml", "incident: {name: Ridge}\n");
    dir.run("build incident.yaml").succeeds().says("nothing to print").says("render");
    assert_eq!(dir.files("."), ["incident.yaml"]);
}

#[test]
fn a_second_build_since_the_first_prints_what_changed() {
    let dir = dir();
    dir.run("build roster.csv").succeeds();
    let again = "build roster.csv --since out/printed.json";
    assert_eq!(dir.run(again).succeeds().says("nothing is new").stdout, "");
    dir.edit("roster.csv", "Division A", "Staging");
    dir.run(again).succeeds().prints("Pull these");
    dir.pdf("out/219-3-engine-rose.pdf").shows(&["Falcon"]).omits(&["Kestrel"]);
    dir.pdf("out/219-1-header-gray.pdf").shows(&["Staging"]);
    dir.edit("roster.csv", "Staging", "Base");
    assert!(!dir.run(again).succeeds().stdout.contains("219-1-header"));
}

#[test]
fn a_selection_holds_for_every_file_and_an_empty_one_writes_none() {
    let dir = TestDir::with_sample();
    dir.run("build incident.yaml --where agency=none").succeeds().says("matches no resource");
    assert!(dir.files("out").is_empty());
    dir.run("build incident.yaml --only E-4").succeeds().prints("only the selected");
    for name in ["packet", "201-incident-briefing", "211-check-in-list", "219-7-equipment-yellow"] {
        dir.pdf(&format!("out/{name}.pdf")).shows(&["1641"]).omits(&["Water Tender 10"]);
    }
}

#[test]
fn the_bytes_depend_on_neither_the_run_nor_the_threads() {
    let dir = TestDir::with_sample();
    for threads in ["1", "3"] {
        let mut command = dir.command(&format!("build incident.yaml -o {threads}"));
        Run::from(command.env("RAYON_NUM_THREADS", threads).output().unwrap()).succeeds();
    }
    assert_eq!(dir.files("1"), dir.files("3"));
    for name in dir.files("1") {
        assert!(dir.bytes(&format!("1/{name}")) == dir.bytes(&format!("3/{name}")), "{name}");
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
fn watching_prints_again_after_each_save_and_outlives_a_mistake_and_a_locked_output() {
    const GIVE_UP: Duration = Duration::from_secs(120);
    let dir = dir();
    dir.write("incident.yaml", "resources: roster.csv\n");
    let mut command = dir.command("build incident.yaml --watch");
    let mut watcher =
        Watcher(command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap());
    let messages = BufReader::new(watcher.0.stderr.take().unwrap());
    let (sender, lines) = mpsc::channel();
    std::thread::spawn(move || {
        messages.lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
    });
    let wait_for = |text: &str| while !lines.recv_timeout(GIVE_UP).unwrap().contains(text) {};

    wait_for("Waiting");
    dir.edit("incident.yaml", "resources", "resorces");
    wait_for("resorces");
    wait_for("Waiting");
    dir.pdf("out/211-check-in-list.pdf").shows(&["Falcon"]);
    dir.edit("incident.yaml", "resorces", "resources");
    wait_for("released");
    wait_for("Waiting");

    let list = dir.path("out/211-check-in-list.pdf");
    let unlocked = list.metadata().unwrap().permissions();
    let mut locked = unlocked.clone();
    locked.set_readonly(true);
    std::fs::set_permissions(&list, locked).unwrap();
    dir.edit("roster.csv", "Falcon", "Gyrfalcon");
    wait_for("closed or unlocked");
    std::fs::set_permissions(&list, unlocked).unwrap();
    while !dir.pdf("out/211-check-in-list.pdf").text().contains("Gyrfalcon") {
        wait_for("Waiting");
    }
}

#[test]
fn standard_input_cannot_be_watched() {
    TestDir::new().run("build - --watch").exits_with(2).says("standard input");
}
