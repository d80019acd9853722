//! The documents, their pictures, the choices, and what is written when.

use std::io::Cursor;

use serde_json::{Value, json};

use super::{CHECK_IN, Server, document, documents, names, with_roster};
use crate::support::TestDir;

const ENGINE: &str = "219-3-engine-rose.pdf";

#[test]
fn it_shows_saves_and_zips_the_very_files_that_build_writes() {
    let dir = TestDir::with_files_of("samples/larch-hollow");
    let server = Server::start(&dir, "incident.xlsx");
    server.choose("period", "2");
    server.choose("paper", "a4");
    let state = server.choose("cards.size", "size3");
    dir.run("build incident.xlsx --period 2 --paper a4 --size size3 -o out").succeeds();
    server.tell(json!({ "save": state["proofs"]["id"] }));

    let built: Vec<String> =
        dir.files("out").into_iter().filter(|it| it.ends_with(".pdf")).collect();
    assert_eq!(dir.files("incident-pdfs"), built);
    let mut zip = zip::ZipArchive::new(Cursor::new(server.get("all.zip").ok())).unwrap();
    assert_eq!(zip.len(), built.len());
    for name in built {
        let bytes = dir.bytes(&format!("out/{name}"));
        assert!(bytes == dir.bytes(&format!("incident-pdfs/{name}")), "{name}");
        assert!(bytes == server.get(document(&state, &name)["address"].as_str().unwrap()).ok());
        assert_eq!(zip.by_name(&name).unwrap().size(), bytes.len() as u64);
    }
}

#[test]
fn cards_are_pictured_and_listed_on_their_stock() {
    let (_dir, server) = with_roster();
    let corner = |document: &Value| {
        let png = server.get(&format!("picture/{}/1/300", document["id"].as_str().unwrap())).ok();
        let picture = image::load_from_memory(&png).unwrap().into_rgb8();
        assert!(picture.width().abs_diff(300) <= 1 && picture.pixels().any(|it| it.0[0] < 128));
        picture[(0, 0)].0
    };
    let line = |document: &Value| {
        ["stock", "sheets", "sides", "isActualSize"].map(|key| document[key].clone())
    };
    let state = server.state();
    let [red, green, _] = corner(document(&state, ENGINE));
    assert!(red > green);
    assert_eq!(corner(document(&state, CHECK_IN)), [255; 3]);
    let on_rose = json!(["Rose card stock, letter", 1, "Two-sided, flip on long edge", true]);
    assert_eq!(json!(line(document(&state, ENGINE))), on_rose);
    assert_eq!(
        json!(line(document(&state, CHECK_IN))),
        json!(["Letter paper", 1, "One-sided", false])
    );

    let state = server.choose("cards.sides", "manual");
    let backs = document(&state, "219-3-engine-rose-backs.pdf");
    assert!(
        backs["stock"] == "Rose card stock, letter"
            && backs["sheets"] == 0
            && corner(backs)[1] == green
    );

    let state = server.choose("cards.tint", "yes");
    let cards = documents(&state).iter().find(|it| it["heading"] == "T-cards").unwrap();
    assert!(cards["stock"] == "White card stock, letter" && corner(cards) == [255; 3]);
}

#[test]
fn only_marking_counts_as_printing() {
    let (dir, server) = with_roster();
    let first = server.state();
    server.get(&format!("pdf/{ENGINE}")).ok();
    server.get("all.zip").ok();
    assert_eq!(dir.files("."), ["roster.csv"]);
    server.tell(json!({ "save": first["proofs"]["id"] }));
    assert!(!dir.path("roster-pdfs/printed.json").exists());

    server.tell(json!({ "markPrinted": first["proofs"]["id"] }));
    assert!(names(&server.choose("changes", "yes")).is_empty());
    dir.run("build roster.csv --since roster-pdfs").succeeds().says("nothing is new");

    dir.edit("roster.csv", "Engine 5", "Engine 66");
    let changed = server.wait_until(|state| names(state).contains(&&*format!("changed-{ENGINE}")));
    assert!(names(&changed).contains(&"rack-changes.pdf"));
    assert!(!names(&changed).iter().any(|name| name.contains("personnel")));
    server.try_to(json!({ "markPrinted": first["proofs"]["id"] })).complains("have just changed");
    assert!(names(&server.tell(json!({ "markPrinted": changed["proofs"]["id"] }))).is_empty());
    dir.pdf(&format!("roster-pdfs/changed-{CHECK_IN}")).shows(&["Engine 66"]);
    dir.pdf(&format!("roster-pdfs/{CHECK_IN}")).shows(&["Engine 5"]);
}

#[test]
fn hours_are_saved_as_export_writes_them() {
    let dir = TestDir::new();
    dir.write("desk.csv", "Name,Date,Time In,Time Out\nAda Park,2026-08-03,08:00,16:30\n");
    let server = Server::start(&dir, "desk.csv");
    assert_eq!(server.state()["canSaveHours"], true);
    server.tell(json!("saveHours"));
    dir.run("export desk.csv --hours").succeeds();
    assert!(dir.bytes("desk-pdfs/hours.xlsx") == dir.bytes("hours.xlsx"));
}

#[test]
fn a_damaged_record_is_not_replaced_and_nothing_is_claimed() {
    let (dir, server) = with_roster();
    dir.write("roster-pdfs/printed.json", "{");
    server
        .try_to(json!({ "markPrinted": server.state()["proofs"]["id"] }))
        .complains("not a sound record");
    assert_eq!(dir.files("roster-pdfs"), ["printed.json"]);
}

#[test]
fn saving_never_replaces_an_input() {
    let dir = TestDir::new();
    dir.write("roster.csv", super::ROSTER).run("render 213 -o 211-check-in-list.pdf").succeeds();
    dir.write(
        "incident.yaml",
        "resources: roster.csv\npacket: { contents: [211-check-in-list.pdf] }",
    );
    let (attached, server) = (dir.bytes(CHECK_IN), Server::start(&dir, "incident.yaml -o ."));
    server.try_to(json!({ "save": server.state()["proofs"]["id"] })).complains("replace an input");
    assert!(dir.bytes(CHECK_IN) == attached && !dir.path("packet.pdf").exists());
}

#[test]
fn every_form_prints_blank_with_no_input() {
    let dir = TestDir::new();
    let server = Server::start(&dir, "");
    let each_name = |forms: &Value| -> Value {
        forms.as_array().unwrap().iter().map(|it| it["name"].clone()).collect()
    };
    let forms = each_name(&server.get("forms").json());
    assert_eq!(forms, each_name(&dir.run("forms --json").json()["forms"]));
    let state = server.tell(json!({ "blanks": forms }));
    let distinct: std::collections::BTreeSet<&str> = names(&state).into_iter().collect();
    assert_eq!(distinct.len(), forms.as_array().unwrap().len(), "{}", state["problems"]);
}

#[test]
fn every_choice_that_is_offered_works() {
    let dir = TestDir::new();
    let server = Server::start(&dir, "");
    let sample = server.tell(json!("sample"));
    assert!(sample["choices"]["period"]["value"] == "3" && sample["canMark"] == false);
    server.choose("packet", "iap");
    let state = server.choose("calibration", "yes");
    assert!(names(&state).ends_with(&["iap-packet.pdf", "calibration.pdf"]), "{:?}", names(&state));
    assert!(!server.text_of("calibration.pdf").contains("--"));

    server.drop_files(&[("roster.csv", super::ROSTER.as_bytes())]).ok();
    let choices = server.state()["choices"].take();
    for control in ["main", "more"].iter().flat_map(|part| choices[part].as_array().unwrap()) {
        let key = control["key"].as_str().unwrap();
        let values = match control["kind"].as_str().unwrap() {
            _ if control["isDisabled"] == true || key == "packet" => continue,
            "list" => {
                control["options"].as_array().unwrap().iter().map(|it| it[0].clone()).collect()
            }
            "text" => vec![control["usual"].clone()],
            _ => vec![json!("yes")],
        };
        for value in values {
            let state = server.choose(key, value.as_str().unwrap());
            assert_eq!(state["isStale"], false, "{key}={value}: {}", state["problems"]);
        }
        server.choose(key, "");
    }
}
