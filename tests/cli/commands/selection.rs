//! `--only`, `--where`, `--sort` and `--split-by`.

use super::desk;
use crate::support::{Desk, Pdf};

fn list(flags: &str) -> Pdf {
    Pdf::read(&desk().run(&format!("render 211 roster.csv -o - {flags}")).succeeds_cleanly().bytes)
}

#[test]
fn only_takes_order_numbers_and_names_with_commas() {
    list(r#"--only "c-1,Peña, Ana" --only Kestrel"#)
        .shows(&["Kestrel", "Merlin", "Osprey", "Juniper", "Peña"])
        .omits(&["Falcon", "Harrier"]);
}

#[test]
fn an_unknown_name_is_an_error_with_the_nearest_one() {
    let desk = desk();
    desk.run("render 211 roster.csv --only E-2,Falcn")
        .fails()
        .says("\"Falcn\"")
        .says("\"Falcon\"?");
    assert_eq!(desk.files("."), ["roster.csv"]);
}

#[test]
fn where_reads_values_as_the_roster_is_read() {
    list("--where card=rose --where status=Assigned")
        .shows(&["Kestrel", "Merlin", "Falcon"])
        .omits(&["Juniper", "Peña", "Harrier"]);
    list(r#"--where "Check-In Date=8/24""#).shows(&["Kestrel"]).omits(&["Juniper"]);
    list("--where checked_in=2026-08-23").shows(&["Juniper", "Falcon"]).omits(&["Kestrel", "Peña"]);
}

#[test]
fn an_unused_column_can_select_without_being_printed() {
    let desk = Desk::new();
    desk.write("people.csv", "name,Tent No.\nAda,Zulu\nBo,Yankee\n");
    desk.run(r#"render 211 people.csv --where "Tent No.=Zulu" -o list.pdf"#).succeeds();
    desk.pdf("list.pdf").shows(&["Ada"]).omits(&["Bo ", "Zulu"]);
}

#[test]
fn sorting_goes_by_number_and_by_time() {
    list("--sort order")
        .shows(&["Juniper", "Falcon", "Harrier", "Kestrel", "Merlin", "Osprey", "Peña"]);
    list("--sort checked_in").shows(&["Harrier", "Falcon", "Juniper", "Kestrel", "Osprey", "Peña"]);
}

#[test]
fn a_selection_that_matches_nothing_says_so_and_writes_nothing() {
    let desk = desk();
    for command in ["render 211", "render 221", "cards", "build"] {
        desk.run(&format!("{command} roster.csv --where agency=BLM -o out"))
            .succeeds()
            .says("matches no resource")
            .says("CNT, USFS, XSC");
        assert_eq!(desk.files("."), ["roster.csv"], "{command}");
    }
}

#[test]
fn an_unknown_field_is_an_error_and_a_malformed_condition_is_wrong_usage() {
    for flag in ["--where agncy=CNT", "--sort agncy", "--split-by agncy"] {
        desk()
            .run(&format!("render 211 roster.csv {flag}"))
            .fails()
            .says("did you mean \"agency\"?");
    }
    desk().run("render 211 roster.csv --where assigned").exits_with(2).says("status=assigned");
}

#[test]
fn released_resources_stay_on_the_list_and_get_no_card_unless_asked() {
    list("").shows(&["Harrier"]);
    let desk = desk();
    desk.run("cards roster.csv -o c.pdf").succeeds_cleanly().says("released").says("E-3 Harrier");
    desk.pdf("c.pdf").omits(&["Harrier"]);
    for flag in ["--only E-3", "--where status=released", "--include-released"] {
        desk.run(&format!("cards roster.csv -o c.pdf {flag}")).succeeds().never_says("released");
        desk.pdf("c.pdf").shows(&["Harrier"]);
    }
}

#[test]
fn a_split_keeps_components_with_their_parent() {
    let desk = desk();
    desk.run("render 211 roster.csv --split-by agency -o out").succeeds_cleanly();
    assert_eq!(
        desk.files("out"),
        [
            "211-check-in-list-CNT.pdf",
            "211-check-in-list-USFS.pdf",
            "211-check-in-list-XSC.pdf",
            "printed.json"
        ]
    );
    desk.pdf("out/211-check-in-list-XSC.pdf")
        .shows(&["Kestrel", "Merlin", "Osprey"])
        .omits(&["Falcon"]);
}

#[test]
fn resources_without_the_value_get_a_file_too() {
    let desk = desk();
    desk.run("render 211 roster.csv --split-by location -o out").succeeds();
    desk.pdf("out/211-check-in-list-no-location.pdf").shows(&["Harrier"]);
}

#[test]
fn a_split_by_card_names_the_paper_color() {
    let desk = desk();
    desk.run("render 211 roster.csv --split-by card -o out").succeeds().prints("rose letter paper");
    desk.pdf("out/211-check-in-list-engine-rose.pdf").shows(&["Falcon"]).omits(&["Juniper"]);
    desk.pdf("out/211-check-in-list-crew-green.pdf").shows(&["Juniper"]);
}

#[test]
fn a_split_needs_a_folder() {
    for out in ["out.pdf", "-", "roster.csv"] {
        desk()
            .run(&format!("render 211 roster.csv --split-by card -o {out}"))
            .fails()
            .says("folder");
    }
}
