//! Where editions put their captions, and how they word them.

use super::{Edition, Filled, TEXT, fill};

const INCIDENT: &str = "incident: { name: Oak, number: X-1 }\n\
    prepared_by: { name: Pat Lee, position: PSC, at: 2027-04-13 2130 }\n\
    period: { from: 2027-04-14 0700, to: 2027-04-15 0600 }\n";

pub fn fill_with(edition: &mut Edition, data: &str) -> Filled {
    let dir = edition.dir();
    dir.write("data.yaml", format!("{INCIDENT}{data}"));
    dir.run("fill form.pdf data.yaml -o out.pdf").succeeds();
    Filled::read(&dir, "out.pdf")
}

#[test]
fn a_cell_beside_the_title_keeps_its_caption() {
    let mut edition = Edition::titled("");
    edition.frame([36.0, 40.0, 180.0, 50.0]).print(50.0, 54.0, "INCIDENT OBJECTIVES");
    edition.cell("1. Incident/Project Name", "which", [216.0, 40.0, 180.0, 50.0]);
    edition.cell("2. Date Prepared", "day", [396.0, 40.0, 180.0, 50.0]);
    fill_with(&mut edition, "").holds(&[("which", "Oak"), ("day", "04/13/2027")]);
}

#[test]
fn a_field_goes_by_its_rows_caption_and_its_columns_heading() {
    let mut edition = Edition::titled("Assignment List (ICS 204)");
    edition.heading("");
    for (x, heading) in [(200.0, "Name"), (326.0, "Affiliation"), (452.0, "Contact")] {
        edition.print(x + 30.0, 100.0, heading);
        for (y, row) in [(114.0, "a"), (132.0, "b")] {
            edition.blank.field(&format!("{row} {heading}"), [x, y, 120.0, 13.0], TEXT);
        }
    }
    edition.print(40.0, 116.0, "Operations Chief:").print(40.0, 134.0, "Branch Director:");
    let data = "organization: [{ position: OSC, name: Sam Roe, contact: 555-0101 }]\n\
                assignments: [{ name: Division A }]\n";
    fill_with(&mut edition, data).holds(&[
        ("a Name", "Sam Roe"),
        ("a Affiliation", ""),
        ("a Contact", "555-0101"),
        ("b Name", ""),
    ]);
}

#[test]
fn a_name_or_a_date_is_that_of_the_block_at_its_left() {
    let mut edition = Edition::titled("Incident Objectives (HICS 202)");
    for (y, block) in [(100.0, "6. Prepared by"), (160.0, "7. Received by")] {
        edition.frame([36.0, y, 100.0, 60.0]).frame([136.0, y, 440.0, 60.0]);
        edition.print(40.0, y + 25.0, block);
        edition.line("PRINT NAME:", &format!("who {y}"), [140.0, y + 6.0]);
        edition.line("DATE/TIME:", &format!("when {y}"), [140.0, y + 42.0]);
    }
    edition.cell("8. Checked by", "checker", [36.0, 300.0, 270.0, 34.0]);
    edition.cell("9. Date/Time", "checked", [306.0, 300.0, 270.0, 34.0]);
    fill_with(&mut edition, "")
        .holds(&[("who 100", "Pat Lee"), ("when 100", "04/13/2027 2130")])
        .holds(&[("who 160", ""), ("when 160", ""), ("checked", "")]);
}

#[test]
fn a_period_may_be_one_field_or_two_with_a_dash_or_a_word_between() {
    for link in ["-", "through"] {
        let mut edition = Edition::titled("ICS 208");
        edition.line("Operational Period:", "first", [36.0, 100.0]).print(286.0, 100.0, link);
        edition.blank.field("second", [292.0 + 4.5 * link.len() as f32, 98.0, 150.0, 14.0], TEXT);
        fill_with(&mut edition, "")
            .holds(&[("first", "04/14/2027 0700"), ("second", "04/15/2027 0600")]);
    }
    let mut edition = Edition::titled("ICS 208");
    edition.print(36.0, 100.0, "4. Operational Period");
    edition.line("Date:", "days", [36.0, 116.0]).line("Time:", "hours", [36.0, 134.0]);
    fill_with(&mut edition, "")
        .holds(&[("days", "04/14/2027 to 04/15/2027"), ("hours", "0700 to 0600")]);
}

#[test]
fn the_end_of_some_other_range_is_not_the_periods() {
    let mut edition = Edition::titled("ICS 208");
    edition.heading("").line("Road closed:", "first", [36.0, 400.0]).print(286.0, 400.0, "-");
    edition.blank.field("second", [295.0, 398.0, 150.0, 14.0], TEXT);
    fill_with(&mut edition, "").holds(&[("first", ""), ("second", "")]);
}

#[test]
fn a_caption_may_go_on_to_explain_itself() {
    let mut edition = Edition::titled("ICS 202");
    edition.heading("");
    edition.cell("3. Weather Outlook including wind and tide", "sky", [36.0, 100.0, 540.0, 60.0]);
    edition.cell("4. Notes - say nothing of the safety message", "no", [36.0, 160.0, 540.0, 60.0]);
    fill_with(&mut edition, "plan: { weather: Fair }\nsafety: { message: Drink }\n")
        .holds(&[("sky", "Fair"), ("no", "")]);
}

#[test]
fn air_ambulances_may_have_a_table_of_their_own() {
    let mut edition = Edition::titled("MEDICAL PLAN (ICS 206)");
    for (y, block) in [(100.0, "3. Air Ambulance Services"), (220.0, "4. Ambulance Services")] {
        edition.print(40.0, y, block).table(&block[..1], y + 14.0, &["Name", "Phone"], 3);
    }
    let data = "medical: { ambulances: [{ name: Wing, mode: air }, { name: Wheel }] }";
    fill_with(&mut edition, data).holds(&[
        ("3a1", "Wing"),
        ("3a2", ""),
        ("4a1", "Wheel"),
        ("4a2", ""),
    ]);
}

#[test]
fn a_table_is_left_if_no_column_says_whose_a_row_is() {
    let mut edition = Edition::titled("MEDICAL PLAN (ICS 206)");
    edition.heading("").print(40.0, 100.0, "5. Hospitals");
    edition.table("", 114.0, &["Whither", "Phone", "Address"], 2);
    let data = "medical: { hospitals: [{ name: Mercy, contact: 555-0101 }] }";
    fill_with(&mut edition, data).holds(&[("b1", "")]);
}

#[test]
fn a_position_under_another_persons_name_is_theirs() {
    let mut edition = Edition::titled("Activity Log (ICS 214)");
    edition.heading("").print(36.0, 300.0, "8. Prepared by:");
    edition.line("Name:", "who", [36.0, 316.0]).line("Position/Title:", "job", [300.0, 316.0]);
    let data = "resources: [{ name: Crew 7, kind: Crew, leader: Bo Ray }]\n";
    fill_with(&mut edition, data).holds(&[("who", "Bo Ray"), ("job", "")]);

    let mut edition = Edition::titled("PERFORMANCE RATING (ICS 225)");
    edition.cell("1. Name:", "who", [36.0, 50.0, 270.0, 34.0]);
    edition.cell("2. Incident Name:", "which", [306.0, 50.0, 270.0, 34.0]);
    edition.print(36.0, 300.0, "27. Rated by:").line("Position Held:", "job", [36.0, 316.0]);
    let data = "resources: [{ name: Ada Lee, kind: Overhead, position: DIVS }]\n";
    fill_with(&mut edition, data).holds(&[("who", "Ada Lee"), ("job", "")]);
}

#[test]
fn a_units_name_alone_is_its_leaders_box() {
    let mut edition = Edition::titled("Organization Assignment List");
    edition.heading("").line("Communications", "radio", [40.0, 200.0]);
    edition.line("Medical Director", "doctor", [40.0, 220.0]);
    let data = "organization: [{ position: COML, name: Lea }, { position: COMT, name: Ted },\n  \
                { position: MEDL, name: Mel }]\n";
    fill_with(&mut edition, data).holds(&[("radio", "Lea"), ("doctor", "")]);
}

#[test]
fn a_page_is_numbered_in_two_cells() {
    let mut edition = Edition::titled("ICS 208");
    edition.heading("").frame([36.0, 700.0, 30.0, 20.0]).print(39.0, 705.0, "Page");
    edition.print(96.0, 705.0, "of").blank.field("this", [67.0, 701.0, 24.0, 18.0], TEXT);
    edition.blank.field("all", [115.0, 701.0, 24.0, 18.0], TEXT);
    fill(&edition.dir()).holds(&[("this", "1"), ("all", "1")]);
}
