//! The sign-in list and the hours that follow from it.

use super::{numbered_words, printed_words, render};
use crate::support::TestDir;

const SHEET: &str = "Name,Agency,Date,Time In,Time Out,Assignment
Ida Marsh,Oak CERT,4/14/2026,0700,1945,Sandbags
Olu Grant,Pine ARES,4/14/2026,1900,0720,Net control
Bea Lund,Oak CERT,4/14/2026,0800,1200,Kitchen
Bea Lund,Oak CERT,4/14/2026,1300,1430,Shelter
Ida Marsh,Oak CERT,4/15/2026,0800,,Levee
";

fn desk(sheet: &str) -> TestDir {
    let dir = TestDir::new();
    dir.write("desk.csv", sheet);
    dir
}

/// Each row's name, day, hours and reason.
fn exported(dir: &TestDir) -> Vec<String> {
    let rows = dir.run("export desk.csv --hours --format json -o -").succeeds().json();
    let line = |row: &serde_json::Value| {
        ["name", "day", "hours", "reason"]
            .map(|key| row[key].as_str().unwrap_or_default())
            .join("|")
    };
    rows.as_array().unwrap().iter().map(line).collect()
}

#[test]
fn hours_are_by_person_and_day_and_an_open_visit_has_none() {
    let dir = desk(SHEET);
    assert_eq!(
        exported(&dir),
        [
            "Ida Marsh|2026-04-14|12.75|",
            "Bea Lund|2026-04-14|5.50|",
            "Olu Grant|2026-04-14|5.00|",
            "Olu Grant|2026-04-15|7.33|",
            "Ida Marsh|2026-04-15||Not signed out",
        ]
    );
    render(&dir, "hours desk.csv").shows(&[
        "12.75",
        "0800-1200, 1300-1430",
        "Kitchen; Shelter",
        "Subtotal, Oak CERT 18.25",
        "Subtotal, Pine ARES 12.33",
        "30.58",
        "Not signed out",
    ]);
}

#[test]
fn no_minute_is_counted_twice_or_guessed() {
    let dir = desk(
        "Name,Kind,In,Out
Ida,,4/14/2026 0700,1500
Ida,,4/14/2026 1200,1800
Olu,,4/14/2026 0700,yes
Bea,,4/14/2026 0700,4/20/2026 0700
Engine 1,Engine,4/14/2026 0700,1500
Cy,,2026-11-01T00:00-04:00,2026-11-01T06:00-05:00
"
        .replace(",,", ",Person,")
        .as_str(),
    );
    assert_eq!(
        exported(&dir),
        [
            "Ida|2026-04-14|11.00|",
            "Cy|2026-11-01|7.00|",
            "Olu|2026-04-14||No time out",
            "Bea|2026-04-14||Lasts for days: give each day's times",
            "Engine 1|2026-04-14||Not one person",
        ]
    );
}

#[test]
fn days_without_dates_keep_their_names() {
    let dir = desk("Name,Mon In,Mon Out,Tue In,Tue Out\nIda,0700,1500,0800,1330\n");
    assert_eq!(exported(&dir), ["Ida|Mon|8.00|", "Ida|Tue|5.50|"]);
}

#[test]
fn a_workbook_of_hours_holds_numbers() {
    use calamine::{Data, Reader, Xlsx};
    let dir = desk(SHEET);
    dir.run("export desk.csv --hours").succeeds_cleanly();
    let mut book: Xlsx<_> = calamine::open_workbook(dir.path("hours.xlsx")).unwrap();
    let mut numbers = |tab| {
        let cells = book.worksheet_range(tab).unwrap();
        let number =
            |(_, _, cell): (_, _, &Data)| if let Data::Float(it) = cell { Some(*it) } else { None };
        cells.cells().filter_map(number).collect::<Vec<_>>()
    };
    assert_eq!(numbers("Hours"), [12.75, 5.5, 5.0, 7.33]);
    assert_eq!(numbers("By agency"), [18.25, 12.33, 30.58]);
}

#[test]
fn the_spellings_of_one_agency_stay_together() {
    let rows = [("Ida", "A.R.C."), ("Olu", "ACS"), ("Bea", "ARC")];
    let rows = rows.map(|(name, agency)| format!("{name},{agency},2027-04-14,0800,0900\n"));
    let dir = desk(&format!("Name,Agency,Date,Time In,Time Out\n{}", rows.concat()));
    dir.run("export desk.csv --hours -o hours.csv").succeeds();
    let text = dir.read("hours.csv");
    let line_of = |name| text.lines().position(|line| line.contains(name)).unwrap();
    assert_eq!(line_of("Bea"), line_of("Ida") + 1, "{text}");
}

#[test]
fn the_sign_in_list_has_every_visit_and_ends_with_who_is_still_in() {
    let text = render(&desk(SHEET), "211p desk.csv").text();
    let (visits, still_in) = text.split_once("Still Signed In:").unwrap();
    assert_eq!(["Ida", "Olu", "Bea"].map(|name| visits.matches(name).count()), [2, 1, 2]);
    assert_eq!(["Ida", "Olu", "Bea"].map(|name| still_in.matches(name).count()), [1, 0, 0]);
    assert!(visits.contains("04/15 0720"), "{visits}");
}

#[test]
fn a_crew_s_people_are_on_the_sign_in_list_once_each() {
    let dir = desk(
        "Order,Name,Kind,Leader,Members,Check-In\nE-1,Engine 1,Engine,Ida,Ida; Olu; Bea,0700\nE-1.1,Bea,Person,,,\n",
    );
    let text = render(&dir, "211p desk.csv").text();
    assert_eq!(["Ida", "Olu", "Bea"].map(|name| text.matches(name).count()), [2, 2, 2], "{text}");
}

#[test]
fn long_lists_lose_nobody() {
    let names = numbered_words("Name", 150);
    let rows = names.iter().map(|name| format!("{name},Oak,4/14/2026,0700,1500\n"));
    let dir = desk(&format!("Name,Agency,Date,In,Out\n{}", rows.collect::<String>()));
    for form in ["211p", "hours"] {
        assert_eq!(
            printed_words(&render(&dir, &format!("{form} desk.csv")), "Name"),
            names,
            "{form}"
        );
    }
    dir.pdf("form.pdf").shows(&["Subtotal, Oak 1200.00"]);
}

#[test]
fn build_prints_both_only_for_a_sign_in_sheet() {
    let built = |sheet: &str| {
        let dir = desk(sheet);
        dir.run("build desk.csv -o out").succeeds_cleanly();
        ["211p-personnel-sign-in.pdf", "hours.pdf"]
            .map(|name| dir.files("out").contains(&name.into()))
    };
    assert_eq!(built(SHEET), [true, true]);
    assert_eq!(built("Name,Time In,Time Out\nIda,0700,\n"), [true, false]);
    assert_eq!(built("Name,Time In\nIda,0700\n"), [false, false]);
}

#[test]
fn a_mistyped_time_is_not_called_a_missing_one() {
    let dir = desk("Name,Date,In,Out\nIda,4/41/2026,0700,1500\nOlu,4/14/2026,0700,15x0\n");
    let expected =
        ["Ida|||Unreadable date or time in", "Olu|2026-04-14||Unreadable date or time out"];
    assert_eq!(exported(&dir), expected);
}

#[test]
fn a_member_s_hours_are_under_the_nearest_agency_above_it() {
    let dir = desk(
        "Order,Name,Kind,Agency,In,Out\nE-1,Team 1,Engine,Oak,,\nE-1.1,Engine 1,Engine,,,\n\
         E-1.1.1,Ida,Person,,0700,0800\nE-1.1.2,Olu,Person,Pine,0700,0800\n",
    );
    let rows = dir.run("export desk.csv --hours --format json -o -").succeeds().json();
    assert_eq!([&rows[0]["agency"], &rows[1]["agency"]], ["Oak", "Pine"]);
}
