//! Invented editions of real forms. Their fields' names say where each value belongs, in words that
//! the program makes nothing of.

mod captions;
mod doubts;
mod figures;
mod values;

use super::blank::{Area, Blank, MULTILINE, TEXT};
use super::filled::Filled;
use crate::support::TestDir;

const ROW: f32 = 20.0;

/// A page that is being drawn, from the top left corner.
struct Edition {
    blank: Blank,
    ink: String,
}

impl Edition {
    fn titled(title: &str) -> Self {
        let mut edition = Self { blank: Blank::empty(), ink: String::new() };
        edition.page(title);
        edition
    }

    fn page(&mut self, title: &str) -> &mut Self {
        self.dry();
        self.blank.page("", "");
        self.print(200.0, 30.0, title)
    }

    fn dry(&mut self) {
        if !self.ink.is_empty() {
            self.blank.draw(&std::mem::take(&mut self.ink));
        }
    }

    fn print(&mut self, x: f32, y: f32, text: &str) -> &mut Self {
        self.ink += &format!("BT /F 9 Tf {x} {} Td ({text}) Tj ET\n", 783.0 - y);
        self
    }

    fn frame(&mut self, [x, y, width, height]: Area) -> &mut Self {
        self.ink += &format!("{x} {} {width} {height} re S\n", 792.0 - y - height);
        self
    }

    /// A ruled cell with a caption in its top and a field beneath that.
    fn cell(&mut self, caption: &str, name: &str, area: Area) -> &mut Self {
        let [x, y, width, height] = area;
        self.blank.field(name, [x + 2.0, y + 14.0, width - 4.0, height - 16.0], MULTILINE);
        self.frame(area).print(x + 3.0, y + 2.0, caption)
    }

    /// A caption with a field after it, and no rules.
    fn line(&mut self, caption: &str, name: &str, [x, y]: [f32; 2]) -> &mut Self {
        self.blank.field(name, [x + 95.0, y - 2.0, 150.0, 14.0], TEXT);
        self.print(x, y, caption)
    }

    /// Lines 28 points apart, each with its caption beneath it and named `line0`, `line1` and so on.
    fn stack(&mut self, top: f32, captions: &[&str]) -> &mut Self {
        for (index, caption) in captions.iter().enumerate() {
            let y = top + 28.0 * index as f32;
            self.blank.field(&format!("line{index}"), [50.0, y, 220.0, 16.0], TEXT);
            self.print(50.0, y + 17.0, caption);
        }
        self
    }

    fn tick(&mut self, caption: &str, name: &str, [x, y]: [f32; 2]) -> &mut Self {
        self.blank.check_box(name, [x, y], "On");
        self.print(x + 16.0, y, caption)
    }

    /// Its fields are `a1`, `b1` and so on, after `prefix`.
    fn table(&mut self, prefix: &str, top: f32, headings: &[&str], rows: usize) -> &mut Self {
        let width = 540.0 / headings.len() as f32;
        for ((column, heading), letter) in headings.iter().enumerate().zip('a'..) {
            let x = 36.0 + width * column as f32;
            self.frame([x, top, width, ROW]).print(x + 3.0, top + 5.0, heading);
            for row in 1..=rows {
                let y = top + ROW * row as f32;
                let area = [x + 1.0, y + 1.0, width - 2.0, ROW - 2.0];
                self.blank.field(&format!("{prefix}{letter}{row}"), area, TEXT);
                self.frame([x, y, width, ROW]);
            }
        }
        self
    }

    fn heading(&mut self, prefix: &str) -> &mut Self {
        self.cell("1. INCIDENT NAME", &format!("{prefix}which"), [36.0, 50.0, 270.0, 34.0]).cell(
            "2. DATE PREPARED",
            &format!("{prefix}day"),
            [306.0, 50.0, 270.0, 34.0],
        )
    }

    /// As `form.pdf`, beside the flood's sample.
    fn dir(&mut self) -> TestDir {
        self.dry();
        let dir = TestDir::with_files_of("samples/willow-river");
        dir.write("form.pdf", self.blank.bytes());
        dir
    }
}

fn fill(dir: &TestDir) -> Filled {
    dir.run("fill form.pdf incident.yaml -o out.pdf").succeeds_cleanly();
    Filled::read(dir, "out.pdf")
}

fn values(filled: &Filled) -> Vec<&str> {
    filled.widgets.iter().map(|widget| widget.value.as_str()).collect()
}

fn radio_plan() -> TestDir {
    let columns = ["Remarks", "Talk Group", "Receive Freq.", "Cache No.", "Use"];
    let dir = Edition::titled("County Radio Plan (ICS-205)")
        .heading("")
        .table("", 100.0, &columns, 2)
        .dir();
    let channels = "name,function,rx,remarks,tx_tone\nCMD 1,Command,155.1,Repeated,110.9\n\
                    TAC 2,Tactical,155.2,,\nTAC 3,Tactical,155.3,,\n";
    dir.write("channels.csv", channels);
    dir
}

#[test]
fn columns_are_found_by_their_headings_and_the_page_comes_again() {
    let filled = fill(&radio_plan());
    filled.holds(&[("which", "Willow River Flood"), ("a1", "Repeated"), ("b1", "CMD 1")]);
    filled.holds(&[
        ("e1", "Command"),
        ("d1", ""),
        ("b2", "TAC 2"),
        ("b1#2", "TAC 3"),
        ("b2#2", ""),
    ]);
    assert!(filled.get("c2").value.starts_with("155.2"));
}

#[test]
fn the_run_says_what_was_filled_what_was_left_and_what_had_no_place() {
    (radio_plan().run("fill form.pdf incident.yaml").succeeds_cleanly())
        .says("10 of the 12 fields of this ICS 205")
        .says("left empty: \"Cache No.\"")
        .says("\"TX Tone/NAC\" (110.9)");
}

#[test]
fn the_map_that_is_written_fills_the_same_and_can_be_corrected() {
    let dir = radio_plan();
    let matched = fill(&dir);
    dir.run("fields form.pdf -o map.yaml").succeeds_cleanly();
    assert!(dir.read("map.yaml").contains("field: \"b{n}\""), "{}", dir.read("map.yaml"));
    dir.run("fill form.pdf incident.yaml --field-map map.yaml -o out.pdf").succeeds_cleanly();
    assert_eq!(values(&Filled::read(&dir, "out.pdf")), values(&matched));
    dir.edit("map.yaml", "value: incident.name", "value: incident.number");
    dir.run("fill form.pdf incident.yaml --field-map map.yaml -o out.pdf").succeeds_cleanly();
    Filled::read(&dir, "out.pdf").holds(&[("which", "IA-TAM-027014")]);
}

#[test]
fn a_caption_overrules_a_fields_name_and_a_doubt_leaves_it_empty() {
    let mut edition = Edition::titled("INCIDENT OBJECTIVES (ICS 202)");
    edition.cell("1. Incident Number", "Incident Name", [36.0, 50.0, 270.0, 34.0]);
    edition.cell("2. Mission Sponsor", "Prepared by", [306.0, 50.0, 270.0, 34.0]);
    edition.cell("3. Objectives", "aims", [36.0, 84.0, 540.0, 200.0]);
    edition.print(40.0, 300.0, "4. Received by:").line("Date/Time:", "got", [120.0, 300.0]);
    edition.cell("5. Incident Location", "one", [36.0, 330.0, 270.0, 34.0]);
    edition.cell("6. Incident Location", "other", [306.0, 330.0, 270.0, 34.0]);
    let filled = fill(&edition.dir());
    filled.holds(&[("Incident Name", "IA-TAM-027014"), ("Prepared by", ""), ("got", "")]);
    filled.holds(&[("one", ""), ("other", "")]);
    assert!(filled.get("aims").value.starts_with("1. Keep responders"));
}

#[test]
fn a_check_box_goes_by_the_caption_that_can_be_seen() {
    let mut edition = Edition::titled("INCIDENT OBJECTIVES (ICS 202)");
    edition.heading("").tick("Weather Forecast", "Map/Chart", [40.0, 100.0]);
    edition.tick("Map/Chart", "Weather", [40.0, 120.0]).tick("ICS 203", "hidden", [40.0, 140.0]);
    edition.ink += "1 g 54 636 100 20 re f 0 g\n";
    let dir = edition.print(56.0, 140.0, "Blank ICS 214").dir();
    dir.write("plan.yaml", "incident: { name: Oak }\nplan: { includes: [Map, ICS 203] }\n");
    dir.run("fill form.pdf plan.yaml -o out.pdf").succeeds_cleanly().says("\"ICS 203\"");
    assert_eq!(Filled::read(&dir, "out.pdf").ticks(), ["Weather=On"]);
}

#[test]
fn a_built_in_map_gives_way_to_other_captions_over_its_fields() {
    let copy = super::CheckInList::default();
    let mut edition = Edition { blank: copy.blank(), ink: String::new() };
    for (x, y, text) in [
        (300.0, 215.0, "INCIDENT CHECK-IN LIST (ICS 211)"),
        (40.0, 238.0, "1. Incident Number:"),
        (160.0, 238.0, "2. Incident Name:"),
    ] {
        // The page is 180 points less high.
        edition.print(x, y, text);
    }
    fill(&edition.dir()).holds(&[
        ("1 Incident Name_18", "IA-TAM-027014"),
        ("2 Incident Number_9", "Willow River Flood"),
    ]);
}

#[test]
fn a_chief_or_deputy_is_that_of_the_section_above() {
    let mut edition = Edition::titled("Organization Assignment List");
    edition.heading("");
    for (y, section) in [(100.0, "LOGISTICS"), (200.0, "PLANNING"), (300.0, "RECOVERY")] {
        edition.print(40.0, y, &format!("{section} SECTION"));
        edition.line("Chief", &format!("{y} first"), [40.0, y + 20.0]);
        edition.line("Deputy", &format!("{y} second"), [40.0, y + 40.0]);
    }
    let dir = edition.line("Public Affairs Officer", "press", [40.0, 400.0]).dir();
    let posts = "position,name\nLSC,Lee\nPSC,Pat\nDeputy PSC,Dee\nPIO,Pia\nSafety Officer,Sam\n";
    dir.write("organization.csv", posts);
    dir.run("fill form.pdf organization.csv -o out.pdf")
        .succeeds()
        .says("\"Safety Officer\" (Sam)");
    Filled::read(&dir, "out.pdf")
        .holds(&[
            ("100 first", "Lee"),
            ("100 second", ""),
            ("200 first", "Pat"),
            ("200 second", "Dee"),
        ])
        .holds(&[("300 first", ""), ("300 second", ""), ("press", "Pia")]);
}

#[test]
fn each_log_has_a_copy_and_runs_through_its_pages() {
    let mut edition = Edition::titled("UNIT LOG (ICS 214-CG)");
    edition.cell("1. Unit Name/Designators", "who", [36.0, 50.0, 540.0, 34.0]);
    edition.table("", 100.0, &["TIME", "MAJOR EVENTS"], 2);
    let dir = edition.page("Continued").table("z", 100.0, &["TIME", "MAJOR EVENTS"], 2).dir();
    let entry =
        |who, what| format!("  - {{ resource: {who}, at: 2027-04-14 0700, activity: {what} }}\n");
    let entries: String = ["A", "B", "C", "D", "E"].map(|what| entry("Boat 1", what)).concat();
    dir.write("logs.yaml", format!("activity_log:\n{entries}{}", entry("Boat 2", "F")));
    dir.run("fill form.pdf logs.yaml -o out.pdf").succeeds();
    Filled::read(&dir, "out.pdf")
        .holds(&[
            ("who", "Boat 1"),
            ("a1", "04/14 0700"),
            ("b2", "B"),
            ("zb1", "C"),
            ("zb1#2", "E"),
        ])
        .holds(&[("who#2", "Boat 2"), ("b1#2", "F")]);
}

#[test]
fn tables_with_the_same_columns_are_told_apart_by_their_blocks() {
    let mut edition = Edition::titled("MEDICAL PLAN (ICS 206)");
    edition.heading("");
    for (y, block) in
        [(100.0, "3. Hospitals"), (220.0, "4. Veterinary Clinics"), (340.0, "5. Aid Stations")]
    {
        edition.print(40.0, y, block).table(&block[..1], y + 14.0, &["Name", "Phone"], 3);
    }
    let dir = edition.dir();
    dir.write(
        "plan.yaml",
        "medical: { hospitals: [{ name: Mercy }], aid_stations: [{ name: Tent }] }",
    );
    dir.run("fill form.pdf plan.yaml -o out.pdf").succeeds();
    Filled::read(&dir, "out.pdf").holds(&[("3a1", "Mercy"), ("4a1", ""), ("5a1", "Tent")]);
}

#[test]
fn a_rating_is_filled_for_each_person() {
    let mut edition = Edition::titled("PERFORMANCE RATING (ICS 225)");
    edition.cell("1. Name:", "who", [36.0, 50.0, 270.0, 34.0]);
    let dir =
        edition.cell("2. Position Held on Incident:", "job", [306.0, 50.0, 270.0, 34.0]).dir();
    dir.write(
        "roster.csv",
        "name,kind,position,leader\nAda Lee,Overhead,DIVS,\nEngine 9,Engine,,Bo Ray\n",
    );
    dir.run("fill form.pdf roster.csv -o out.pdf").succeeds_cleanly();
    Filled::read(&dir, "out.pdf").holds(&[
        ("who", "Ada Lee"),
        ("job", "DIVS"),
        ("who#2", "Bo Ray"),
    ]);
}

#[test]
fn those_who_get_no_rating_are_named() {
    let dir = Edition::titled("PERFORMANCE RATING (ICS 225)")
        .cell("1. Name:", "who", [36.0, 50.0, 270.0, 34.0])
        .cell("2. Position Held on Incident:", "job", [306.0, 50.0, 270.0, 34.0])
        .dir();
    dir.write(
        "plan.yaml",
        "incident: { name: Oak }\nresources: [{ name: Ada Lee, kind: Overhead }]\n\
         organization: [{ position: IC, name: Ada Lee }, { position: SOFR, name: Kim Roe }]\n",
    );
    dir.run("fill form.pdf plan.yaml -o out.pdf").succeeds().says("get no copy: Kim Roe");
}

fn fill_log(edition: &mut Edition) -> Filled {
    let dir = edition.dir();
    dir.write(
        "log.yaml",
        "incident: { name: Oak }\nresources: [{ name: Ada Lee, position: DIVS, kind: Overhead, agency: BLM }]\n\
         periods: [{ from: 2027-04-14 0600, to: 2027-04-14 1800 }]\n",
    );
    dir.run("fill form.pdf log.yaml -o out.pdf").succeeds();
    Filled::read(&dir, "out.pdf")
}

#[test]
fn a_caption_beneath_a_line_is_that_lines() {
    for heading in ["", "Identification"] {
        let mut edition = Edition::titled("Activity Log (ICS 214)");
        edition
            .print(50.0, 70.0, heading)
            .stack(100.0, &["Home Agency", "Shoe Size", "Incident Name"]);
        fill_log(&mut edition).holds(&[("line0", "BLM"), ("line1", ""), ("line2", "Oak")]);
    }
}

#[test]
fn captions_that_may_be_over_or_beneath_their_lines_fill_neither() {
    let mut edition = Edition::titled("Activity Log (ICS 214)");
    edition.heading("").cell("3. Name:", "who", [306.0, 400.0, 270.0, 34.0]);
    edition.print(50.0, 189.0, "Hat Size").stack(200.0, &["Home Agency", "Shoe Size"]);
    fill_log(&mut edition).holds(&[("which", "Oak"), ("line0", ""), ("line1", "")]);
}

#[test]
fn a_name_under_the_incidents_name_is_not_the_incidents() {
    let mut edition = Edition::titled("Activity Log (ICS 214)");
    edition.print(36.0, 180.0, "Supervisor");
    for (caption, name, x, y) in [
        ("Incident Name:", "which", 105.0, 60.0),
        ("Name:", "who", 70.0, 85.0),
        ("ICS Position:", "other", 100.0, 200.0),
    ] {
        edition.print(36.0, y, caption).blank.field(name, [x, y - 2.0, 150.0, 14.0], TEXT);
    }
    fill_log(&mut edition).holds(&[("which", "Oak"), ("who", "Ada Lee"), ("other", "")]);
}

#[test]
fn a_range_with_a_blank_for_its_end_has_its_start_in_the_first() {
    let mut edition = Edition::titled("Activity Log (ICS 214)");
    edition.line("Operational Period:", "first", [36.0, 60.0]).print(290.0, 60.0, "to");
    edition.blank.field("second", [305.0, 58.0, 150.0, 14.0], TEXT);
    fill_log(&mut edition).holds(&[("first", "04/14/2027 0600"), ("second", "04/14/2027 1800")]);
}

#[test]
fn any_editions_check_in_list_is_read_back() {
    let columns = ["Request No.", "Resource Name", "Kind", "Check-In Date", "Check-In Time", "LWD"];
    let dir = Edition::titled("Check In (ICS 211)").heading("").table("", 100.0, &columns, 2).dir();
    let roster = "order,name,kind,checked_in\nE-1,Engine 9,Engine,2027-04-14 0700\n\
                  E-2,Dozer 4,Dozer,\nE-3,Engine 2,Engine,\n";
    dir.write("roster.csv", roster);
    dir.run("fill form.pdf roster.csv --set incident.name=Oak -o out.pdf").succeeds_cleanly();
    dir.run("export roster.csv --set incident.name=Oak -o typed.json").succeeds();
    dir.run("export out.pdf -o read.json").succeeds_cleanly();
    assert_eq!(dir.json("read.json"), dir.json("typed.json"));
}

#[test]
fn an_edition_that_is_not_understood_is_not_called_another_form() {
    let dir = Edition::titled("ICS 211").table("", 100.0, &["Quoi", "Qui", "Quand"], 2).dir();
    dir.run("check form.pdf").fails().says("is an ICS 211, but its edition is not understood");
    dir.run("fill form.pdf incident.yaml").fails().says("its edition is not understood");
    let dir = Edition::titled("Assignment List Attachment (ICS 204A)").heading("").dir();
    dir.run("fill form.pdf incident.yaml").fails().says("needs a field map");
}

#[test]
fn one_form_of_a_booklet_is_chosen_by_its_number() {
    let mut edition = Edition::titled("ICS 205");
    let dir = edition.heading("").page("ICS 208").heading("z").dir();
    dir.run("fill form.pdf incident.yaml").fails().says("several forms: 205, 208");
    dir.run("fill form.pdf incident.yaml --field-map 208 -o out.pdf").succeeds();
    assert_eq!(
        Filled::read(&dir, "out.pdf").holds(&[("zwhich", "Willow River Flood")]).widgets.len(),
        2
    );
}

#[test]
fn a_page_that_prints_nothing_goes_by_its_files_name_and_its_tips() {
    let mut scan = Blank::empty();
    scan.page("", "").field("x", [50.0, 50.0, 200.0, 16.0], "/FT/Tx/TU(1. Incident Name)");
    scan.field("SafetyMessage_2", [50.0, 80.0, 500.0, 300.0], MULTILINE);
    let dir = TestDir::new();
    dir.write("ics208.pdf", scan.bytes());
    dir.run("fill ics208.pdf --set incident.name=Oak --set safety.message=Drink -o out.pdf")
        .succeeds();
    Filled::read(&dir, "out.pdf").holds(&[("x", "Oak"), ("SafetyMessage_2", "Drink")]);
}

#[test]
fn an_edition_still_takes_a_spreadsheet_of_its_field_names() {
    let dir = radio_plan();
    dir.write("rows.csv", "Which,d1\nOak,7\n");
    dir.run("fill form.pdf rows.csv -o out.pdf").succeeds_cleanly();
    Filled::read(&dir, "out.pdf").holds(&[("which", "Oak"), ("d1", "7")]);
}

#[test]
fn a_map_counts_across_and_adds_what_has_no_box() {
    let dir = Edition::titled("Tally").table("", 100.0, &["", "", ""], 3).dir();
    let roster = "name,agency,kind,type,personnel,status\nE 1,Oak,Engine,3,4,\nE 2,Oak,Engine,3,3,\n\
                  D 1,Elm,Dozer,,1,\nD 2,Elm,Dozer,,1,ordered\nAda Lee,Elm,Overhead,,,\n";
    let map = "each: committed|where kind|cross 2 by kind\nfields:\n\
        - { each: columns, across: 2, pitch: 180, fields: [{ at: [306, 130], value: kind }] }\n\
        - each: committed|group agency\n  rows: 2\n  pitch: 20\n  fields:\n\
        \x20 - { at: [126, 150], value: [agency, items|sum personnel] }\n\
        \x20 - { each: items|under columns, across: 2, pitch: 180, fields: [{ at: [306, 150], value: items|count }] }\n\
        added: [{ label: Overhead, each: committed|where overhead, value: [overhead, agency] }]\n";
    dir.write("roster.csv", roster).write("map.yaml", map);
    dir.run("fill form.pdf roster.csv --field-map map.yaml -o out.pdf").succeeds();
    let filled = Filled::read(&dir, "out.pdf");
    filled.holds(&[
        ("b1", "Type 3 Engine"),
        ("c1", "Dozer"),
        ("a2", "Oak 7"),
        ("b2", "2"),
        ("c2", ""),
    ]);
    filled.holds(&[("a3", "Elm 2"), ("b3", ""), ("c3", "1")]).pdf.shows(&["Overhead", "1 Elm"]);
}
