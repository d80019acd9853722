//! The workbook that `init` and `export` write.

use calamine::{Data, Reader, Xlsx};

use super::Reading;
use crate::support::TestDir;

#[track_caller]
fn assert_same_pages(dir: &TestDir, inputs: [&str; 2], flags: &str) {
    for (input, folder) in inputs.into_iter().zip(["a", "b"]) {
        dir.run(&format!("build {input} {flags} --strict -o {folder}")).succeeds();
    }
    assert_eq!(dir.files("a"), dir.files("b"));
    for name in dir.files("a").iter().filter(|name| name.ends_with(".pdf")) {
        assert!(dir.bytes(&format!("a/{name}")) == dir.bytes(&format!("b/{name}")), "{name}");
    }
}

#[test]
fn the_starter_builds_as_it_is_with_every_tab_and_column_understood() {
    let dir = TestDir::new();
    dir.run("init --workbook").succeeds_cleanly();
    dir.run("build incident.xlsx --strict").succeeds().never_says("not used");
    dir.pdf("out/packet.pdf").shows(&["Example Incident", "Example Engine 1", "168.050 N"]);
    dir.run("init --workbook").fails().says("overwrites nothing");

    let mut book = Xlsx::new(std::io::Cursor::new(dir.bytes("incident.xlsx"))).unwrap();
    assert_eq!(book.sheet_names()[..3], ["Start here", "Incident", "Periods"]);
    let header = Data::String("Channel Name/Trunked Radio System Talkgroup".into());
    assert!(book.worksheet_range("205 Radio").unwrap().rows().next().unwrap().contains(&header));
}

#[test]
fn the_starter_s_sign_in_tab_has_headers_that_give_visits() {
    let dir = TestDir::new();
    dir.run("init --workbook").succeeds();
    let mut book = Xlsx::new(std::io::Cursor::new(dir.bytes("incident.xlsx"))).unwrap();
    let headers = book.worksheet_range("Sign-in").unwrap().headers().unwrap().join(",");
    dir.write(
        "s.csv",
        format!("{headers}\n8/23/2026,Ann Ito,Oak,555-0101,Kitchen,0700,1500,Cook,O-4\n"),
    );
    Reading::of(&dir, "s.csv")
        .has("agency contact assignment remarks order", &["Oak|555-0101|Kitchen|Cook|O-4"])
        .has_visits(&["Ann Ito: 2026-08-23T07:00>2026-08-23T15:00"]);
}

#[test]
fn examples_left_beside_real_rows_are_a_warning() {
    let dir = TestDir::new();
    dir.run("init --workbook").succeeds();
    dir.write("real.csv", "name\nAnn Ito\n")
        .run("check incident.xlsx real.csv --strict")
        .fails()
        .says("\"Sam Example\" is one of the workbook's examples")
        .says("sheet \"205 Radio\"");
}

#[test]
fn each_sample_prints_the_same_from_its_workbook_in_another_folder() {
    for sample in ["cedar-ridge", "willow-river", "mutual-aid", "starter"] {
        let dir = TestDir::with_files_of(&format!("samples/{sample}"));
        dir.run("export incident.yaml --workbook -o books/x.xlsx").succeeds();
        assert_same_pages(&dir, ["incident.yaml", "books/x.xlsx"], "");
    }
}

#[test]
fn an_export_keeps_every_period() {
    let dir = TestDir::with_files_of("samples/larch-hollow");
    dir.run("export incident.xlsx --workbook -o x.xlsx").succeeds();
    assert_same_pages(&dir, ["incident.xlsx", "x.xlsx"], "--period 1");
    assert_eq!(Reading::of(&dir, "x.xlsx").data["periods"].as_array().unwrap().len(), 3);
}

#[test]
fn a_workbook_replaces_only_a_file_that_is_named() {
    let dir = TestDir::with_files_of("samples/starter");
    dir.write("incident.xlsx", "a day's work");
    for output in ["", "-o ."] {
        dir.run(&format!("export incident.yaml --workbook {output}"))
            .fails()
            .says("already exists");
    }
    assert_eq!(dir.read("incident.xlsx"), "a day's work");
    dir.run("export incident.yaml --workbook -o incident.xlsx").succeeds();
    assert!(dir.bytes("incident.xlsx").starts_with(b"PK"));
}

#[test]
fn a_workbook_is_not_written_over_its_input_or_under_another_kind_of_name() {
    let dir = TestDir::with_files_of("samples/larch-hollow");
    let before = dir.bytes("incident.xlsx");
    dir.run("export incident.xlsx --workbook").fails();
    assert!(dir.bytes("incident.xlsx") == before);
    dir.run("export incident.xlsx --workbook -o x.csv").exits_with(2).says("end its name in .xlsx");
}
