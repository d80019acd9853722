//! Captions that could be taken for another box's, or that are understood only in part.

use super::captions::fill_with;
use super::{Edition, TEXT};

const LOG: &str = "activity_log: [{ resource: Boat 1, at: 2027-04-14 0800, activity: Rowed }]";

#[test]
fn a_list_is_not_dealt_out_between_two_blocks() {
    let mut edition = Edition::titled("ICS 202");
    edition.heading("").cell("3. Incident Objectives", "first", [36.0, 90.0, 540.0, 100.0]);
    edition.cell("4. Operational Period Objectives", "second", [36.0, 190.0, 540.0, 100.0]);
    let filled = fill_with(&mut edition, "objectives: [Hold, Mop up]");
    assert!(filled.holds(&[("second", "")]).get("first").value.contains("Mop up"));
}

#[test]
fn the_blocks_after_a_signers_are_about_the_signer() {
    let mut edition = Edition::titled("PERFORMANCE RATING (ICS 225)");
    edition.heading("").cell("3. Name", "who", [36.0, 90.0, 270.0, 34.0]);
    edition.cell("4. Fire Position", "job", [306.0, 90.0, 270.0, 34.0]);
    edition.cell("13. Rated by", "rater", [36.0, 300.0, 270.0, 34.0]);
    edition.cell("14. Home Unit", "home", [306.0, 300.0, 270.0, 34.0]);
    edition.cell("15. Position on Fire", "rank", [36.0, 334.0, 270.0, 34.0]);
    let data = "resources: [{ name: Ada Lee, kind: Overhead, position: DIVS, agency: BLM }]";
    fill_with(&mut edition, data).holds(&[("job", "DIVS"), ("home", ""), ("rank", "")]);
}

#[test]
fn phones_run_on_past_a_sections_band_and_a_facility_is_no_post() {
    let mut edition = Edition::titled("ICS 203");
    edition.heading("").table("", 100.0, &["Position", "Name", "Phone"], 0);
    edition.frame([36.0, 120.0, 540.0, 20.0]).print(39.0, 125.0, "3. Logistics Section");
    edition.frame([36.0, 140.0, 180.0, 20.0]).print(39.0, 145.0, "Facilities Unit Leader");
    for (name, x) in [("who", 216.0), ("call", 396.0)] {
        edition.frame([x, 140.0, 180.0, 20.0]);
        edition.blank.field(name, [x + 1.0, 141.0, 178.0, 18.0], TEXT);
    }
    edition.line("Facility:", "place", [36.0, 400.0]);
    let data = "organization: [{ position: FACL, name: Lea, contact: 555-0101 }]";
    fill_with(&mut edition, data).holds(&[("who", "Lea"), ("call", "555-0101"), ("place", "")]);
}

#[test]
fn a_heading_may_list_more_than_is_known() {
    let mut edition = Edition::titled("ICS 211");
    let columns = ["Tag Code / Resource Name", "Kind", "Next of Kin / Phone", "Agency, Post"];
    edition.heading("").table("", 100.0, &columns, 2);
    let data = "resources: [{ name: E 9, kind: Engine, agency: BLM, contact: 555-0101 }]";
    fill_with(&mut edition, data).holds(&[("a1", "E 9"), ("c1", ""), ("d1", "BLM")]);
}

#[test]
fn a_column_of_prose_goes_by_one_word_and_times_alone_are_no_log() {
    for (heading, time, text) in
        [("Running Activity Diary", "04/14 0800", "Rowed"), ("Quoi", "", "")]
    {
        let mut edition = Edition::titled("ICS 214");
        edition.heading("").cell("3. Name", "who", [36.0, 400.0, 270.0, 34.0]);
        edition.table("", 100.0, &["Time", heading], 2);
        fill_with(&mut edition, LOG).holds(&[("a1", time), ("b1", text)]);
    }
}

#[test]
fn a_label_in_its_own_cell_heads_its_line_and_not_the_table_beneath() {
    let mut edition = Edition::titled("ICS 214");
    edition.frame([36.0, 76.0, 130.0, 20.0]).print(39.0, 81.0, "Operational Period");
    edition.frame([166.0, 76.0, 410.0, 20.0]).line("Begins:", "start", [170.0, 81.0]);
    edition.table("", 100.0, &["Date", "Time", "Activity", "Seen"], 2);
    fill_with(&mut edition, LOG).holds(&[("start", "04/14/2027 0700"), ("a1", "04/14/2027")]);
}

#[test]
fn a_caption_in_each_cell_of_a_column_says_nothing_of_the_next() {
    let mut edition = Edition::titled("ICS 205");
    edition.heading("").table("", 100.0, &["Channel Name", "Frequency", "Remarks"], 0);
    for (row, y) in (1..).zip([120.0, 140.0, 160.0, 180.0]) {
        for (name, x, indent) in [("a", 36.0, 1.0), ("b", 216.0, 24.0), ("c", 396.0, 1.0)] {
            edition.frame([x, y, 180.0, 20.0]);
            let area = [x + indent, y + 1.0, 179.0 - indent, 18.0];
            edition.blank.field(&format!("{name}{row}"), area, TEXT);
        }
        edition.print(219.0, y + 5.0, "RX:");
    }
    let data = "communications: { channels: [{ name: TAC 2, rx: 155.2, remarks: Weak }] }";
    fill_with(&mut edition, data).holds(&[("b1", "155.2"), ("c1", "Weak")]);
}

#[test]
fn a_check_boxs_caption_in_each_row_says_nothing_of_the_next_column() {
    let mut edition = Edition::titled("ICS 215A");
    edition.heading("").table("", 100.0, &["Area", "Grave?", "Mitigations"], 0);
    for (row, y) in (1..).zip([120.0, 140.0]) {
        for (name, x) in [("a", 36.0), ("c", 396.0)] {
            edition.frame([x, y, 180.0, 20.0]);
            edition.blank.field(&format!("{name}{row}"), [x + 1.0, y + 1.0, 178.0, 18.0], TEXT);
        }
        edition.tick("High", &format!("b{row}"), [340.0, y + 5.0]);
    }
    let data = "hazards: [{ area: Dock, hazard: Ice, mitigation: Salt }]";
    fill_with(&mut edition, data).holds(&[("a1", "Dock"), ("c1", "Salt")]);
}

#[test]
fn a_radios_type_is_not_its_mode() {
    for heading in ["Radio Type", "Radio Type/Owner"] {
        let mut edition = Edition::titled("ICS 205");
        edition.heading("").table("", 100.0, &[heading, "Channel Name", "Function"], 2);
        let data = "communications: { channels: [{ name: TAC 2, mode: A }] }";
        fill_with(&mut edition, data).holds(&[("a1", ""), ("b1", "TAC 2")]);
    }
}
