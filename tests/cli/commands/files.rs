//! Where output goes, and that nothing is lost on the way.

use std::fs;
use std::time::SystemTime;

use super::{ROSTER, dir};
use crate::support::{Pdf, TestDir};

#[test]
fn output_has_a_default_and_missing_folders_are_made() {
    let dir = dir();
    dir.run("render 211 roster.csv").succeeds().prints("211-check-in-list.pdf");
    dir.run("render 211 roster.csv -o a/b/list.pdf").succeeds();
    dir.run("render 211 roster.csv -o a").succeeds();
    dir.run("render 211 roster.csv -o c/").succeeds();
    for copy in ["a/b/list.pdf", "a/211-check-in-list.pdf", "c/211-check-in-list.pdf"] {
        assert_eq!(dir.bytes(copy), dir.bytes("211-check-in-list.pdf"));
    }
    assert_eq!(dir.files("."), ["211-check-in-list.pdf", "a", "c", "roster.csv"]);
}

#[test]
fn standard_output_carries_the_pdf_alone() {
    let dir = TestDir::new();
    let run = dir.pipe("render 211 - -o -", ROSTER).succeeds();
    Pdf::read(&run.bytes).shows(&["Kestrel"]);
    assert!(run.bytes.starts_with(b"%PDF-") && run.bytes.trim_ascii_end().ends_with(b"%%EOF"));
    assert!(dir.files(".").is_empty());
    dir.run("render 211 -o - --json").exits_with(2).says("standard output");
}

#[test]
fn a_failed_run_leaves_earlier_files_whole_and_no_new_ones() {
    let dir = dir();
    dir.write("out/211-check-in-list.pdf", "earlier").edit(
        "roster.csv",
        "8/23/2026 0900",
        "8/32/2026",
    );
    dir.run("build roster.csv -o out --strict").fails().says("8/32/2026").says("--strict");
    dir.run("build roster.csv -o new/folder --strict").fails();
    assert_eq!(dir.read("out/211-check-in-list.pdf"), "earlier");
    assert_eq!(dir.files("out"), ["211-check-in-list.pdf"]);
    assert_eq!(dir.files("."), ["out", "roster.csv"]);
}

#[test]
fn only_what_an_interrupted_run_left_long_ago_is_cleared() {
    let dir = dir();
    for name in ["out/.icsforms-Stale1.tmp", "out/.icsforms-my-notes.tmp"] {
        let file = fs::File::options().write(true).open(dir.write(name, "").path(name));
        file.unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
    }
    dir.write("out/.icsforms-InUse1.tmp", "").run("render 211 -o out/list.pdf").succeeds();
    assert_eq!(dir.files("out"), [".icsforms-InUse1.tmp", ".icsforms-my-notes.tmp", "list.pdf"]);
}

#[test]
fn an_input_is_never_written_over() {
    let dir = TestDir::with_sample();
    for input in ["incident.yaml", "./resources.csv", "map.png", "missing/../status-log.csv"] {
        let files = || dir.files(".").iter().map(|name| dir.bytes(name)).collect::<Vec<_>>();
        let before = files();
        dir.run(&format!("render 201 incident.yaml -o {input}")).fails().says("an input");
        assert!(files() == before, "{input}");
    }
}

#[test]
fn a_pdf_never_replaces_a_file_of_another_kind() {
    let dir = dir();
    dir.run("render 211 -o roster.csv").fails().says("would replace");
    assert_eq!(dir.read("roster.csv"), ROSTER);
    dir.run("render 211 -o list").succeeds().says("end the name in .pdf");
    dir.run("render 211 roster.csv -o list").succeeds();
    dir.pdf("list").shows(&["Kestrel"]);
}

#[test]
fn a_template_and_an_earlier_roster_are_inputs_too() {
    let dir = dir();
    dir.write("mine.yaml", dir.run("forms 211").succeeds().stdout).write("old.csv", "name\nAda\n");
    dir.run("render mine.yaml -o mine.yaml").fails().says("an input");
    dir.run("render 211 roster.csv --since old.csv -o old.csv").fails().says("an input");
}

#[test]
fn one_file_that_cannot_be_replaced_stops_them_all() {
    let dir = dir();
    dir.write("out/211-check-in-list.pdf", "earlier").write("out/219-3-engine-rose.pdf", "locked");
    let locked = dir.path("out/219-3-engine-rose.pdf");
    let mut permissions = fs::metadata(&locked).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&locked, permissions).unwrap();
    dir.run("build roster.csv -o out").fails().says("219-3-engine-rose.pdf").says("close it");
    assert_eq!(dir.files("out"), ["211-check-in-list.pdf", "219-3-engine-rose.pdf"]);
    assert_eq!(dir.read("out/211-check-in-list.pdf"), "earlier");
}

#[test]
fn a_file_in_a_folders_place_is_a_clear_error() {
    dir().run("render 211 -o roster.csv/list.pdf").fails().says("cannot write");
}

#[test]
fn values_stay_inside_the_folder_and_apart() {
    let dir = TestDir::new();
    let long = "x".repeat(300);
    let agencies = [
        "../../up",
        "a/b",
        "A B",
        r"a\b",
        "CON",
        "???",
        "!!!",
        &format!("{long}1"),
        &format!("{long}2"),
    ];
    let rows =
        agencies.iter().enumerate().map(|(index, agency)| format!("Person{index},{agency}\n"));
    dir.write("odd.csv", format!("name,agency\n{}", rows.collect::<String>()));
    let report = dir.run("render 211 odd.csv --split-by agency -o out --json").succeeds().json();
    for (index, file) in report["files"].as_array().unwrap().iter().enumerate() {
        dir.pdf(file["path"].as_str().unwrap()).shows(&[&format!("Person{index}")]);
    }
    let mut names: Vec<String> = dir.files("out").iter().map(|name| name.to_lowercase()).collect();
    names.sort();
    names.dedup();
    assert_eq!(names.len(), agencies.len() + 1);
    assert_eq!(dir.files("."), ["odd.csv", "out"]);
}

#[cfg(unix)]
#[test]
fn files_get_ordinary_permissions_and_links_are_written_through() {
    let dir = dir();
    dir.run("render 211 -o list.pdf").succeeds();
    let permissions = |name| fs::metadata(dir.path(name)).unwrap().permissions();
    assert_eq!(permissions("list.pdf"), permissions("roster.csv"));

    std::os::unix::fs::symlink("list.pdf", dir.path("link.pdf")).unwrap();
    dir.run("render 211 roster.csv -o link.pdf").succeeds();
    assert!(dir.path("link.pdf").is_symlink());
    dir.pdf("list.pdf").shows(&["Kestrel"]);
}

#[test]
fn a_tilde_that_the_shell_left_is_the_home_folder() {
    let dir = TestDir::new();
    dir.write("home/roster.csv", "Name\nAda Park\n");
    dir.write("home/mine.yaml", dir.run("forms 211").succeeds().stdout);
    let mut command = dir.command("render ~/mine.yaml ~/roster.csv --output=~/lists/");
    let home = dir.path("home");
    assert!(
        command.env("HOME", &home).env("USERPROFILE", &home).output().unwrap().status.success()
    );
    dir.pdf("home/lists/211-check-in-list.pdf").shows(&["Ada Park"]);
    assert!(!dir.path("~").exists());
}
