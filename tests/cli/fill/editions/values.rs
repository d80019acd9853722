//! How a value is written: over several lines, around a slash, in a field's format, or across.

use super::captions::fill_with;
use super::{Edition, Filled, MULTILINE, TEXT};

#[test]
fn prose_runs_on_through_ruled_lines() {
    let mut edition = Edition::titled("Safety Message (ICS 208)");
    edition.heading("").print(36.0, 102.0, "3. Safety Message:");
    for (line, x) in [126.0, 36.0, 36.0, 36.0].into_iter().enumerate() {
        let area = [x, 100.0 + 16.0 * line as f32, 300.0 - x, 14.0];
        edition.blank.field(&format!("line{line}"), area, TEXT);
    }
    let data = "safety: { message: \"Drink a quart of water each hour and rest in the shade.\\nGo slow.\" }";
    fill_with(&mut edition, data).holds(&[
        ("line0", "Drink a quart of water each hour and"),
        ("line1", "rest in the shade."),
        ("line2", "Go slow."),
        ("line3", ""),
    ]);
}

#[test]
fn prose_goes_beneath_a_stub_that_follows_its_caption() {
    let mut edition = Edition::titled("Safety Message (ICS 208)");
    edition.heading("").frame([36.0, 98.0, 540.0, 200.0]).print(38.0, 102.0, "3. Safety Message:");
    edition.blank.field("stub", [126.0, 100.0, 448.0, 13.0], TEXT);
    edition.blank.field("room", [38.0, 115.0, 536.0, 180.0], MULTILINE);
    fill_with(&mut edition, "safety: { message: Drink }").holds(&[("stub", ""), ("room", "Drink")]);
}

#[test]
fn two_values_stand_on_both_sides_of_a_printed_slash() {
    let mut edition = Edition::titled("Assignment List (ICS 204)");
    edition.heading("").table("", 100.0, &["Name/Function", "Frequency"], 2);
    let dir = edition.print(170.0, 125.0, "/").print(170.0, 145.0, "/").dir();
    dir.run("fields form.pdf -o map.yaml").succeeds_cleanly();
    assert!(dir.read("map.yaml").contains("slash: 171"), "{}", dir.read("map.yaml"));
    assert_eq!(super::fill(&dir).get("a1").value, "TAM CMD / Command");
}

#[test]
fn a_date_is_written_as_its_caption_asks() {
    let mut edition = Edition::titled("ICS 208");
    edition.cell("1. Incident Name", "which", [36.0, 50.0, 270.0, 34.0]);
    edition.cell("2. Date Prepared (YYYY-MM-DD)", "day", [306.0, 50.0, 270.0, 34.0]);
    fill_with(&mut edition, "").holds(&[("day", "2027-04-13")]);
}

#[test]
fn a_date_is_written_and_read_back_in_its_fields_own_format() {
    let mut edition = Edition::titled("Sign-In Sheet (ICS 211)");
    edition.heading("");
    let day_first = r#"/FT/Tx/AA<</F<</S/JavaScript/JS(AFDate_FormatEx\("dd/mm/yy"\);)>>>>"#;
    for (x, heading, entries) in [
        (36.0, "Name", TEXT),
        (171.0, "Check-In Date", day_first),
        (306.0, "Time In", TEXT),
        (441.0, "Time Out", TEXT),
    ] {
        edition.frame([x, 100.0, 135.0, 20.0]).print(x + 3.0, 105.0, heading);
        for (row, y) in [(1, 120.0), (2, 140.0)] {
            let area = [x + 1.0, y + 1.0, 133.0, 18.0];
            edition.frame([x, y, 135.0, 20.0]).blank.field(
                &format!("{heading} {row}"),
                area,
                entries,
            );
        }
    }
    let dir = edition.dir();
    dir.write("desk.csv", "Name,Date,Time In,Time Out\nAda Lee,2027-04-05,0700,1500\n");
    dir.run("fill form.pdf desk.csv --set incident.name=Oak -o out.pdf").succeeds();
    Filled::read(&dir, "out.pdf").holds(&[("Check-In Date 1", "05/04/27"), ("Time In 1", "0700")]);
    dir.run("export out.pdf --set incident.started=2027-04-01 -o read.json").succeeds();
    let visit = &dir.json("read.json")["resources"][0]["visits"][0];
    assert_eq!([&visit["in"], &visit["out"]], ["2027-04-05T07:00", "2027-04-05T15:00"]);
}

const ROSTER: &str = "name,kind\nE 1,Engine\nD 1,Dozer\nB 1,Boat\n";

#[test]
fn items_that_do_not_fit_across_get_a_warning() {
    let dir = Edition::titled("Tally").table("", 100.0, &["", "", ""], 1).dir();
    let map = "fields: [{ each: resources, across: 2, pitch: 180, fields: [{ at: [126, 130], value: name }] }]";
    dir.write("roster.csv", ROSTER).write("map.yaml", map);
    dir.run("fill form.pdf roster.csv --field-map map.yaml")
        .succeeds()
        .says("only 2 of 3 items fit");
    dir.edit("map.yaml", "resources", "resources|take 2");
    dir.run("fill form.pdf roster.csv --field-map map.yaml").succeeds_cleanly();
}

#[test]
fn one_page_of_a_map_may_come_again_by_itself() {
    let mut edition = Edition::titled("Report");
    let dir = edition.heading("").page("Tally").table("", 100.0, &["", ""], 1).dir();
    let map = "pages:\n  - fields: [{ field: which, value: page.count }]\n\
        \x20 - copies: resources|without kind=Dozer\n    fields: [{ field: a1, value: name }]\n";
    dir.write("roster.csv", ROSTER).write("map.yaml", map);
    dir.run("fill form.pdf roster.csv --field-map map.yaml -o out.pdf").succeeds_cleanly();
    Filled::read(&dir, "out.pdf").holds(&[("which", "3"), ("a1", "E 1"), ("a1#2", "B 1")]);
}

#[test]
fn a_built_in_map_says_how_many_fields_it_fills() {
    let dir =
        Edition { blank: super::super::CheckInList::default().blank(), ink: String::new() }.dir();
    dir.run("fill form.pdf incident.yaml").succeeds().says("are in its built-in map, and ");
}

#[test]
fn a_check_in_list_for_people_or_equipment_is_read_back() {
    for (number, heading) in [("211p", "Name"), ("211e", "Equipment Identifier")] {
        let mut edition = Edition::titled(&format!("CHECK-IN LIST (ICS {number}-CG)"));
        let dir = edition.heading("").table("", 100.0, &[heading, "Agency", "Phone"], 2).dir();
        dir.write("typed.csv", "a1,b1\nAda Lee,USCG\n");
        dir.run("fill form.pdf typed.csv --by-name -o out.pdf").succeeds();
        dir.run("export out.pdf -o read.json").succeeds();
        let read = &dir.json("read.json")["resources"][0];
        assert_eq!([&read["name"], &read["agency"]], ["Ada Lee", "USCG"]);
    }
}
