//! Where output goes, and that nothing is lost on the way.

use std::fs;
use std::time::SystemTime;

use super::{ROSTER, desk};
use crate::support::{Desk, Pdf};

#[test]
fn output_has_a_default_and_missing_folders_are_made() {
    let desk = desk();
    desk.run("render 211 roster.csv").succeeds().prints("211-check-in-list.pdf");
    desk.run("render 211 roster.csv -o a/b/list.pdf").succeeds();
    desk.run("render 211 roster.csv -o a").succeeds();
    desk.run("render 211 roster.csv -o c/").succeeds();
    for copy in ["a/b/list.pdf", "a/211-check-in-list.pdf", "c/211-check-in-list.pdf"] {
        assert_eq!(desk.bytes(copy), desk.bytes("211-check-in-list.pdf"));
    }
    assert_eq!(desk.files("."), ["211-check-in-list.pdf", "a", "c", "roster.csv"]);
}

#[test]
fn standard_output_carries_the_pdf_alone() {
    let desk = Desk::new();
    let run = desk.pipe("render 211 - -o -", ROSTER).succeeds();
    Pdf::read(&run.bytes).shows(&["Kestrel"]);
    assert!(run.bytes.starts_with(b"%PDF-") && run.bytes.trim_ascii_end().ends_with(b"%%EOF"));
    assert!(desk.files(".").is_empty());
    desk.run("render 211 -o - --json").exits_with(2).says("standard output");
}

#[test]
fn a_failed_run_leaves_earlier_files_whole_and_no_new_ones() {
    let desk = desk();
    desk.write("out/211-check-in-list.pdf", "earlier").edit(
        "roster.csv",
        "8/23/2026 0900",
        "8/32/2026",
    );
    desk.run("build roster.csv -o out --strict").fails().says("8/32/2026").says("--strict");
    desk.run("build roster.csv -o new/folder --strict").fails();
    assert_eq!(desk.read("out/211-check-in-list.pdf"), "earlier");
    assert_eq!(desk.files("out"), ["211-check-in-list.pdf"]);
    assert_eq!(desk.files("."), ["out", "roster.csv"]);
}

#[test]
fn only_what_an_interrupted_run_left_long_ago_is_cleared() {
    let desk = desk();
    for name in ["out/.icsforms-Stale1.tmp", "out/.icsforms-my-notes.tmp"] {
        let file = fs::File::options().write(true).open(desk.write(name, "").path(name));
        file.unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
    }
    desk.write("out/.icsforms-InUse1.tmp", "").run("render 211 -o out/list.pdf").succeeds();
    assert_eq!(desk.files("out"), [".icsforms-InUse1.tmp", ".icsforms-my-notes.tmp", "list.pdf"]);
}

#[test]
fn an_input_is_never_written_over() {
    let desk = Desk::with_sample();
    for input in ["incident.yaml", "./resources.csv", "map.png", "missing/../status-log.csv"] {
        let files = || desk.files(".").iter().map(|name| desk.bytes(name)).collect::<Vec<_>>();
        let before = files();
        desk.run(&format!("render 201 incident.yaml -o {input}")).fails().says("an input");
        assert!(files() == before, "{input}");
    }
}

#[test]
fn a_pdf_never_replaces_a_file_of_another_kind() {
    let desk = desk();
    desk.run("render 211 -o roster.csv").fails().says("would replace");
    assert_eq!(desk.read("roster.csv"), ROSTER);
    desk.run("render 211 -o list").succeeds().says("end the name in .pdf");
    desk.run("render 211 roster.csv -o list").succeeds();
    desk.pdf("list").shows(&["Kestrel"]);
}

#[test]
fn a_template_and_an_earlier_roster_are_inputs_too() {
    let desk = desk();
    desk.write("mine.yaml", desk.run("forms 211").succeeds().stdout)
        .write("old.csv", "name\nAda\n");
    desk.run("render mine.yaml -o mine.yaml").fails().says("an input");
    desk.run("render 211 roster.csv --since old.csv -o old.csv").fails().says("an input");
}

#[test]
fn one_file_that_cannot_be_replaced_stops_them_all() {
    let desk = desk();
    desk.write("out/211-check-in-list.pdf", "earlier").write("out/219-3-engine-rose.pdf", "locked");
    let locked = desk.path("out/219-3-engine-rose.pdf");
    let mut permissions = fs::metadata(&locked).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&locked, permissions).unwrap();
    desk.run("build roster.csv -o out").fails().says("219-3-engine-rose.pdf").says("close it");
    assert_eq!(desk.files("out"), ["211-check-in-list.pdf", "219-3-engine-rose.pdf"]);
    assert_eq!(desk.read("out/211-check-in-list.pdf"), "earlier");
}

#[test]
fn a_file_in_a_folders_place_is_a_clear_error() {
    desk().run("render 211 -o roster.csv/list.pdf").fails().says("cannot write");
}

#[test]
fn values_stay_inside_the_folder_and_apart() {
    let desk = Desk::new();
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
    desk.write("odd.csv", format!("name,agency\n{}", rows.collect::<String>()));
    let report = desk.run("render 211 odd.csv --split-by agency -o out --json").succeeds().json();
    for (index, file) in report["files"].as_array().unwrap().iter().enumerate() {
        desk.pdf(file["path"].as_str().unwrap()).shows(&[&format!("Person{index}")]);
    }
    let mut names: Vec<String> = desk.files("out").iter().map(|name| name.to_lowercase()).collect();
    names.sort();
    names.dedup();
    assert_eq!(names.len(), agencies.len() + 1);
    assert_eq!(desk.files("."), ["odd.csv", "out"]);
}

#[cfg(unix)]
#[test]
fn files_get_ordinary_permissions_and_links_are_written_through() {
    let desk = desk();
    desk.run("render 211 -o list.pdf").succeeds();
    let permissions = |name| fs::metadata(desk.path(name)).unwrap().permissions();
    assert_eq!(permissions("list.pdf"), permissions("roster.csv"));

    std::os::unix::fs::symlink("list.pdf", desk.path("link.pdf")).unwrap();
    desk.run("render 211 roster.csv -o link.pdf").succeeds();
    assert!(desk.path("link.pdf").is_symlink());
    desk.pdf("list.pdf").shows(&["Kestrel"]);
}
