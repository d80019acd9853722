//! Sign-in sheets of every shape, as one resource for each person with its visits.

use serde_json::Value;

use super::{Reading, desk_with, read_csv, read_yaml};

impl Reading {
    /// Each resource as its name and then `in>out` for each visit.
    #[track_caller]
    pub fn has_visits(self, expected: &[&str]) -> Self {
        let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
        let row = |resource: &Value| {
            let visits = resource["visits"].as_array().into_iter().flatten();
            let visits: Vec<_> =
                visits.map(|it| format!("{}>{}", text(&it["in"]), text(&it["out"]))).collect();
            format!("{}: {}", text(&resource["name"]), visits.join(" "))
        };
        assert_eq!(
            self.resources().iter().map(row).collect::<Vec<_>>(),
            expected,
            "{}",
            self.run.stderr
        );
        self
    }
}

const TWO_DAYS: [&str; 2] = [
    "Ida: 2026-04-14T07:00>2026-04-14T19:45 2026-04-15T08:00>",
    "Olu: 2026-04-14T19:00>2026-04-15T07:00",
];

#[test]
fn every_shape_of_sheet_gives_the_same_visits() {
    for sheet in [
        "Name,Date,Time In,Time Out\nIda,4/14/2026,0700,1945\nOlu,4/14/2026,1900,0700\nIda,4/15/2026,0800,\n",
        "Name,Date,In,Out\nIda,4/15/2026,8:00 AM,\nIda,4/14/2026,7:00 AM,7:45 PM\nOlu,4/14/2026,7 PM,7 AM\n",
        "Date,Name,Check In,Check Out\n4/14/2026,Ida,0700,1945\n,Olu,1900,0700\n4/15/2026,Ida,0800,\n",
        "Name,Sign In,Sign Out\n4/14/2026\nIda,0700,1945\nOlu,1900,0700\nWednesday 4/15/2026\nIda,0800,\n",
        "Name,Day,Arrived,Departed\nIda,4/14/2026,0700,1945\nOlu,4/14/2026,1900,0700\nIda,4/15/2026,0800,\n",
        "Name,Work Date,Start,End,Hours\nIda,4/14/2026,0700,1945,\nOlu,4/14/2026,1900,0700,\nIda,4/15/2026,0800,,\n",
        "Name,4/14/2026 In,4/14/2026 Out,4/15/2026 In,4/15/2026 Out\nIda,0700,1945,0800,\nOlu,1900,0700,,\n",
        ",4/14/2026,,4/15/2026,\nName,In,Out,In,Out\nIda,0700,1945,0800,\nOlu,1900,0700,,\n",
        "Name,Date,In,Out,Date,In,Out\nIda,4/14/2026,0700,1945,4/15/2026,0800,\nOlu,4/14/2026,1900,0700,,,\n",
        "Name,Date,Time In,Date,Time Out\nIda,4/14/2026,0700,4/14/2026,1945\nOlu,4/14/2026,1900,4/15/2026,0700\n\
         Ida,4/15/2026,0800,,\n",
        "Timestamp,Name,Action\n4/14/2026 7:00,Ida,Arrival\n4/14/2026 19:00,Olu,Arrival\n\
         4/14/2026 19:45,Ida,Departure\n4/15/2026 7:00,Olu,Departure\n4/15/2026 8:00,Ida,Arrival\n",
    ] {
        let reading = Reading::of(&desk_with("r.csv", sheet), "r.csv --sort name");
        assert!(!reading.run.stderr.contains("warning:"), "{sheet}\n{}", reading.run.stderr);
        assert_eq!(reading.rows("name"), ["Ida", "Olu"], "{sheet}\n{}", reading.run.stderr);
        reading.has_visits(&TWO_DAYS).has("demob.released", &["", ""]);
    }
}

#[test]
fn a_sheet_for_each_day_takes_its_date_from_its_name_or_its_title() {
    let dir = desk_with("desk-2026-04-15.csv", "Name,In,Out\nIda,0800,\n");
    dir.write(
        "first.csv",
        "Volunteers for April 14 2026\n\nName,In,Out\nIda,0700,1945\nOlu,1900,0700\n",
    );
    for inputs in ["first.csv desk-2026-04-15.csv", "desk-2026-04-15.csv first.csv"] {
        Reading::of(&dir, inputs)
            .without_warning()
            .says("taken to be on 04/14/2026")
            .has_visits(&TWO_DAYS);
    }
}

#[test]
fn visits_read_back_from_every_export() {
    let dir = desk_with(
        "r.csv",
        "Name,Date,In,Out,Assignment\nIda,4/14/2026,0700,1945,Sandbags\n\
                                  Olu,4/14/2026,1900,0700,Kitchen\nIda,4/15/2026,0800,,Levee\n",
    );
    let first =
        Reading::of(&dir, "r.csv").has_visits(&TWO_DAYS).has("assignment", &["Levee", "Kitchen"]);
    assert_eq!(first.resources()[0]["visits"][0]["assignment"], "Sandbags");
    for output in ["e.csv", "e.xlsx", "e.json", "w.xlsx --workbook"] {
        dir.run(&format!("export r.csv -o {output}")).succeeds();
        let again = Reading::of(&dir, output.split(' ').next().unwrap()).without_warning();
        assert_eq!(again.resources(), first.resources(), "{output}");
    }
}

#[test]
fn an_overlap_or_a_missing_time_is_a_warning() {
    let sheet = |rows: &str| read_csv(format!("Name,Date,In,Out\n{rows}"));
    sheet("Ida,4/14/2026,0700,1500\nIda,4/14/2026,1200,1800\n")
        .says("warning: this visit of \"Ida\"")
        .says("overlaps");
    sheet("Ida,4/14/2026,0700,\nIda,4/15/2026,0700,1500\n")
        .says("warning: \"Ida\" was not signed out");
    sheet("Ida,4/14/2026,0700,\nIda,4/15/2026,,1500\n").says("signed out without signing in");
    sheet("Ida,4/14/2026,0700,1200\nIda,4/14/2026,1200,1800\n").without_warning();
    sheet("Ida,4/14/2026,9:00,1:00\n")
        .says("read as PM")
        .has_visits(&["Ida: 2026-04-14T09:00>2026-04-14T13:00"]);
}

#[test]
fn visits_keep_their_order_across_a_new_year() {
    read_csv("Name,Date,In,Out\nIda,1/1,0800,\nIda,12/31,1900,0100\n")
        .without_warning()
        .has_visits(&["Ida: 12/31 1900>01/01 0100 01/01 0800>"]);
}

#[test]
fn signing_out_is_not_a_release() {
    let dir =
        desk_with("roster.csv", "Name,Assignment,Status\nIda,Div A,assigned\nOlu,Div A,assigned\n");
    dir.write("desk.csv", "Name,In,Out\nIda,4/14/2026 0700,1900\nOlu,4/14/2026 0700,\n");
    for inputs in ["roster.csv desk.csv", "desk.csv roster.csv"] {
        Reading::of(&dir, inputs)
            .without_warning()
            .has("status demob.released", &["signed out|", "assigned|"]);
        dir.run(&format!("cards {inputs} -o c.pdf"))
            .succeeds()
            .says("signed out, and so left out of the cards: Ida");
        dir.pdf("c.pdf").shows(&["Olu"]).omits(&["Ida"]);
        dir.run(&format!("render 204 {inputs} -o a.pdf")).succeeds();
        dir.pdf("a.pdf").shows(&["Ida", "Olu"]).omits(&["Released"]);
    }
    dir.run("cards roster.csv desk.csv --include-released -o c.pdf").succeeds();
    dir.pdf("c.pdf").shows(&["Ida", "Olu"]);
}

#[test]
fn a_check_out_is_a_release_for_those_who_were_ordered_or_stayed_for_days() {
    read_csv("Order,Name,Check-In,Check-Out\nO-1,Ida,4/14/2026 0700,4/14/2026 1900\n")
        .has("demob.released", &["2026-04-14T19:00"]);
    read_csv("Name,Date In,Date Out\nIda,4/14/2026,4/20/2026\nOlu,4/14/2026,4/21/2026\n")
        .says("read as a release")
        .has("demob.released", &["2026-04-20", "2026-04-21"]);
}

#[test]
fn a_schedule_signs_nobody_out() {
    read_csv("Name,Start Time,End Time\nIda,0700,1900\n")
        .says("may be a schedule's")
        .has("status", &[""]);
}

#[test]
fn a_period_s_cards_are_of_those_who_are_there_in_it() {
    let dir = desk_with(
        "i.yaml",
        "periods:
  - { number: 1, from: 2026-04-14 0600, to: 1800 }
  - { number: 2, from: 2026-04-15 0600, to: 1800 }
  - { number: 3, from: 2026-04-16 0600, to: 1800 }
resources:
  - name: Ida
    visits:
      - { in: 2026-04-14 0700, out: 1500, assignment: Sandbags }
      - { in: 2026-04-16 0700, assignment: Levee }
  - { name: Olu, visits: [{ in: 2026-04-14 2200, out: 0700 }] }
  - { name: Bea, visits: [{ in: 2026-04-16 0900, out: 1000 }] }
",
    );
    for (period, here, gone) in [
        (1, &["Ida", "Sandbags"][..], &["Olu", "Bea", "Levee"][..]),
        (2, &["Olu"], &["Ida", "Bea"]),
        (3, &["Ida", "Levee", "Bea"], &["Olu"]),
    ] {
        dir.run(&format!("cards i.yaml --period {period} -o c.pdf")).succeeds_cleanly();
        dir.pdf("c.pdf").shows(here).omits(gone);
    }
}

#[test]
fn a_status_log_that_signs_people_in_and_out_gives_visits() {
    read_yaml(
        "resources: [{ name: Ida }]
status_log:
  - { resource: Ida, at: 2026-04-14 0700, status: signed in }
  - { resource: Ida, at: 2026-04-14 1945, status: signed out }
  - { resource: Ida, at: 2026-04-15 0800, status: signed in }
",
    )
    .without_warning()
    .has_visits(&TWO_DAYS[..1]);
}

#[test]
fn a_row_s_own_way_of_writing_times_decides_between_afternoon_and_night() {
    read_csv("Name,In,Out\nIda,9:00 AM,5:00 PM\nOlu,10:00,2:00\nBea,1000,0200\nCy,10 AM,2 AM\n")
        .says("before the time in: Olu\n")
        .has_visits(&[
            "Ida: 09:00>17:00",
            "Olu: 10:00>14:00",
            "Bea: 10:00>02:00",
            "Cy: 10:00>02:00",
        ]);
}

#[test]
fn a_date_that_is_written_ahead_is_no_visit() {
    let rows = "Ida,4/14/2026,0700,1945\nOlu,4/14/2026,,\nIda,4/15/2026,,\nOlu,4/15/2026,,\n";
    read_csv(format!("Name,Date,In,Out\n{rows}"))
        .without_warning()
        .has_visits(&["Ida: 2026-04-14T07:00>2026-04-14T19:45", "Olu: "])
        .has("status", &["signed out", ""]);
}

#[test]
fn a_double_tap_is_one_entry_and_a_break_parts_two_visits() {
    read_csv("Timestamp,Name,In/Out\n4/14/2026 13:00,Ida,In\n4/14/2026 13:01,Ida,In\n4/14/2026 17:00,Ida,Out\n")
        .without_warning()
        .has_visits(&["Ida: 2026-04-14T13:00>2026-04-14T17:00"]);
    read_csv("Name,In,Lunch Out,Lunch In,Out\nIda,0800,1200,1300,1700\nOlu,0800,,,1700\n")
        .without_warning()
        .has_visits(&["Ida: 08:00>12:00 13:00>17:00", "Olu: 08:00>17:00"]);
}

#[test]
fn a_shift_that_starts_at_midnight_has_its_sheet_s_date() {
    Reading::of(&desk_with("2026-04-14.csv", "Name,In,Out\nIda,00:00,06:00\n"), "2026-04-14.csv")
        .has_visits(&["Ida: 2026-04-14T00:00>2026-04-14T06:00"]);
}

#[test]
fn a_time_with_no_am_or_pm_beside_one_that_has_it_is_a_guess_said_aloud() {
    let rows = "Ida,1:00,3:00 PM\nOlu,11:00,2:00 AM\nBea,7:00 AM,3:00\nCy,1:00 PM,3:00\n\
                Di,7:00,5:00 PM\nEd,7:00 AM,7:45 PM\nFay,7:00,19:45\nGus,7:00 PM,7:00\n";
    read_csv(format!("Name,In,Out\n{rows}"))
        .says("warning: a time in with no AM or PM is read as AM, which gives more than 12 hours: Ida, Olu\n")
        .says("read as PM, since it would be before the time in: Bea, Cy\n")
        .has_visits(&[
            "Ida: 01:00>15:00",
            "Olu: 11:00>02:00",
            "Bea: 07:00>15:00",
            "Cy: 13:00>15:00",
            "Di: 07:00>17:00",
            "Ed: 07:00>19:45",
            "Fay: 07:00>19:45",
            "Gus: 19:00>07:00",
        ]);
}

#[test]
fn a_mistyped_date_is_no_missing_one() {
    let rows = "Ida,4/14/2026,0700,1500\nOlu,4/41/2026,0700,1500\nBea,,0800,1500\n";
    for header in ["Date", "Day"] {
        let reading = read_csv(format!("Name,{header},In,Out\n{rows}"))
            .says("warning: \"4/41/2026\" is not a date")
            .never_says("the date above");
        assert_eq!(reading.rows("checked_in")[2], "08:00");
    }
    read_csv("Name,Date,In,Out\nIda,4/14/2026,0700,\nIda,4/41/2026,0800,1500\n")
        .never_says("without signing in")
        .has_visits(&["Ida: 2026-04-14T07:00> 0800 4/41/2026>15:00"]);
    let reading = read_csv("Name,Date,In,Out\nIda,4/14/2026,07x0,1500\nBea,,0800,1500\n");
    assert_eq!(reading.rows("checked_in")[1], "2026-04-14T08:00");
}

#[test]
fn a_name_that_is_one_slip_from_another_has_a_note_and_stays_apart() {
    let sheet = |rows: &str| read_csv(format!("Name,Agency,Phone,In,Out\n{rows}"));
    for slip in ["Jon Smith", "Jhon Smith", "John Smyth", "John Smithe", "\"Smith, Jon\""] {
        let reading = sheet(&format!("John Smith,Oak,,0700,1200\n{slip},Oak,,1300,\n"))
            .without_warning()
            .says("is spelled almost like \"John Smith\" (roster.csv, row 2)");
        assert_eq!(reading.resources().len(), 2);
    }
    for rows in [
        "John Smith,Oak,,0700,\nJon Smith,Pine,,0700,\n",
        "John Smith,Oak,555-0101,0700,\nJoan Smith,Oak,555-0102,0700,\n",
        "J. Smith,,,0700,\nK. Smith,,,0700,\nIda,,,0700,\nAda,,,0700,\n",
    ] {
        sheet(rows).never_says("spelled");
    }
    let dir =
        desk_with("roster.csv", "Order,Name\nO-1,John Smith\nO-2,Joan Smith\nO-3,Ida Marsh\n");
    dir.write("desk.csv", "Name,Time In\nIda March,0700\n");
    Reading::of(&dir, "roster.csv desk.csv")
        .says("\"Ida March\" is spelled almost like \"O-3 Ida Marsh\"")
        .never_says("Smith");
}

#[test]
fn a_return_counts_where_times_out_are_releases() {
    let sheet = "Name,Time In,Time Out,Time In 2,Time Out 2\n\
        Ann Lee,8/1/2026 0800,8/5/2026 1700,8/7/2026 0800,\n\
        Bo Ray,8/1/2026 0800,8/5/2026 1700,,\n";
    let data = desk_with("r.csv", sheet).run("export r.csv -o -").succeeds().json();
    let [ann, bo] = [0, 1].map(|index| &data["resources"][index]);
    assert_eq!(ann["checked_in"], "2026-08-07T08:00");
    assert!(ann["demob"].is_null());
    assert_eq!(bo["demob"]["released"], "2026-08-05T17:00");
}
