//! The 215's arithmetic, its pages, and what `check` says of a shortfall.

use crate::iap::{assert_each_once, desk_with, numbered, render};
use crate::support::TestDir;

const PERIOD: &str = "period: { from: 2026-08-24 0600, to: 1800 }\n";

/// Each cell that has a number, as `assignment, kind: required have need`.
pub fn cells(dir: &TestDir, input: &str) -> Vec<String> {
    let line = "{assignment}, {resource}: {required} {have} {need};";
    let template = format!(
        "pages: [{{ body: {{ each: worksheet|where have, item: {{ value: \"{line}\" }} }} }}]"
    );
    dir.write("cells.yaml", template)
        .run(&format!("render cells.yaml {input} -o c.pdf"))
        .succeeds_cleanly();
    dir.pdf("c.pdf").text().split_terminator(';').map(|cell| cell.trim().to_owned()).collect()
}

fn desk(roster: &str, requirements: &str) -> TestDir {
    let dir = desk_with(&format!("{PERIOD}resources: r.csv\nrequirements: q.csv"));
    dir.write("r.csv", roster)
        .write("q.csv", format!("assignment,kind,type,required\n{requirements}"));
    dir
}

#[test]
fn have_leaves_out_whatever_cannot_work_this_period() {
    let dir = desk(
        "name,kind,assignment,shift,status,eta,last_work_day
Here,Engine,Div A,,assigned,,
Day,ENG3,Division Alpha,day,,,2026-08-24
Coming,Engine,A,,ordered,2026-08-24 0500,
Night,Engine,A,night,,,
Broken,Engine,A,,o/s mech,,
Gone,Engine,A,,released,,
Done,Engine,A,,,,2026-08-23
Tomorrow,Engine,A,,ordered,2026-08-25 0500,
Other,Engine,B,,,,
",
        "Division A,Engines,,5\n",
    );
    let expected = ["Division A, Engines: 5 3 2", "Division B, Engines: 1"];
    assert_eq!(cells(&dir, "incident.yaml"), expected);
    assert_eq!(cells(&dir, "incident.yaml --only Other"), expected);
}

#[test]
fn one_that_has_signed_out_counts_only_if_it_is_expected_back() {
    let dir = desk(
        "Name,Kind,Assignment,In,Out,Last Work Day
Resting,Engine,Div A,2026-08-23 0700,1900,
Done,Engine,Div A,2026-08-23 0700,1900,2026-08-23
Long gone,Engine,Div A,2026-08-20 0700,1900,
",
        "Division A,Engines,,5\n",
    );
    assert_eq!(cells(&dir, "incident.yaml"), ["Division A, Engines: 5 1 4"]);
}

#[test]
fn a_team_counts_once_after_the_slash() {
    let dir = desk(
        "order,name,kind,type,st_tf,assignment
E-1,2301C,,,ST,A
E-1.1,E11,Engine,3,,
E-1.2,E12,Engine,3,,
E-1.3,E13,Engine,3,,B
E-2,E2,Engine,3,,A
E-3,Hauling,,,TF,A
E-3.1,D1,Dozer,,,
",
        "A,Engine,3,2\nA,Engine Strike Team,3,2\nB,Engine,3,1/1\n",
    );
    assert_eq!(
        cells(&dir, "incident.yaml"),
        [
            "Division A, Type 3 Engine: 2/2 1/1 1/1",
            "Division A, Task Force: 0/1",
            "Division B, Type 3 Engine: 1/1 1 0/1"
        ]
    );
    render(&dir, "215").shows(&["3 3 2 1 1 2"]);
}

#[test]
fn a_resource_is_counted_once_and_where_it_is_needed() {
    let dir = desk(
        "name,kind,type,assignment\nE1,Engine,3,A\nE2,Engine,3,A\nE3,Engine,1,A\nE4,Engine,3,A\n",
        "A,Engine,,2\nA,Engine,III,1\n",
    );
    assert_eq!(
        cells(&dir, "incident.yaml"),
        ["Division A, Engine: 2 2 0", "Division A, Type III Engine: 1 2 0"]
    );
}

#[test]
fn a_supervisor_counts_once_from_the_roster_or_the_organization() {
    let dir = desk_with(
        "
organization: [{ position: DIVS A, name: Ann Ito }, { position: DIVS B, name: Bo Ng }]
resources:
  - { name: Bo Ng, position: DIVS, assignment: B }
  - { name: Cy Orr, position: SOF2, assignment: B }
  - { name: E1, kind: Engine, assignment: A }
requirements: [{ assignment: All, kind: Division Supervisor, required: 1 }]
",
    );
    let cells = cells(&dir, "incident.yaml");
    assert_eq!(
        [&cells[0], &cells[2]],
        ["A", "B"].map(|it| format!("Division {it}, Division Supervisor: 1 1 0")).each_ref()
    );
    render(&dir, "215").shows(&["SOF2"]);
}

#[test]
fn check_names_a_shortfall_and_offers_what_is_in_staging_once() {
    let dir = desk(
        "name,kind,assignment,status
E1,Engine,A,
Spare,Engine,Staging,available
Broken,Engine,Staging,o/s mech
Tank,Water Tender,Staging,available
",
        "A,Engine,,3\nB,Engine,,1\nStaging,Tender,,1\nB,WT,,1\n",
    );
    dir.run("check incident.yaml --strict")
        .succeeds()
        .says("Division A needs 2 more Engine (has 1 of 3 required); available in staging: Spare\n")
        .says("order the other 1")
        .says("Division B needs 1 more Engine (has 0 of 1 required); staging has none")
        .says("Division B needs 1 more Tender (has 0 of 1 required); staging has none");
}

#[test]
fn a_requirement_that_is_no_number_is_printed_with_a_warning_and_never_ordered() {
    let dir = desk("name,kind\nE1,Engine\n", "A,Engine,,two\n");
    dir.run("build incident.yaml -o out").succeeds().says("\"two\" is not a number").says("q.csv");
    dir.pdf("out/215-planning-worksheet.pdf").shows(&["two"]);
    assert!(!dir.files("out").iter().any(|file| file.starts_with("213rr")));
}

#[test]
fn kinds_continue_across_and_assignments_down_on_either_paper() {
    let rows =
        numbered(20, |n| format!("  - {{ assignment: G{n} Group, kind: Rig{n}, required: 7{n} }}"));
    let dir = desk_with(&format!("requirements:\n{rows}"));
    for paper in ["letter", "tabloid"] {
        let pdf = render(&dir, &format!("215 --paper {paper}"));
        let (text, down) = (pdf.text(), pdf.pages.len() / 2);
        assert!(down > 1, "{paper}");
        for n in 100..120 {
            // Both sheets have every assignment, and a kind heads every page of one sheet.
            let counts = ["G", "Rig"].map(|start| text.matches(&format!("{start}{n}")).count());
            assert_eq!(counts, [2, down], "{paper}: {n}");
        }
    }
    assert_each_once(&render(&dir, "213rr"), "Rig", 20);
}

#[test]
fn on_tabloid_everything_is_larger() {
    let dir = desk("name,kind\nE1,Engine\n", "A,Engine,,47\n");
    let size = |paper: &str| {
        let pdf = render(&dir, &format!("215 --paper {paper}"));
        pdf.pages[0].runs.iter().find(|run| run.text == "47").unwrap().size
    };
    assert!((size("tabloid") / size("letter") - 11.0 / 8.5).abs() < 0.01);
}

#[test]
fn a_requirement_for_what_only_resembles_an_assignment_has_a_warning() {
    let roster = "name,kind,assignment\nE1,Engine,A\nE2,Engine,B\nE3,Engine,Rescue Group\n";
    desk(roster, "Div A/B,Engine,,1\nRescu Group,Engine,,1\n")
        .run("check incident.yaml")
        .says("warning: \"Div A/B\" is read as an assignment of its own")
        .says("apart from Division A, Division B")
        .says("apart from Rescue Group");
    desk(roster, "Div A,Engine,,1\nDiv C,Engine,,1\nLevee Group,Engine,,1\nAll,Bus,,1\n")
        .run("check incident.yaml --strict")
        .succeeds();
}

#[test]
fn only_the_same_kind_is_said_to_be_there_already() {
    let roster = "name,kind,type,st_tf,assignment
Six,Engine,6,,A
Copter,Helicopter,,,A
Cats,Dozer,,ST,B
";
    desk(roster, "A,Engine,3,1\nA,Paramedic,,1\nB,Dozer,,1\n")
        .run("check incident.yaml")
        .says("as another type, or as a team: Six\n")
        .says("as a team: Cats\n")
        .never_says("team: Copter")
        .never_says(", Copter");
}

#[test]
fn neither_an_air_ambulance_nor_a_trainee_stands_in() {
    let dir = desk(
        "name,kind,position,assignment
Air 1,Air Ambulance,,A
Cy Do,,DIVS (T),A
Blower,Air Compressor,,A
Air 2,Air Ambulance,,B
Di Fox,,DIVS (T),B
",
        "A,Ambulance,,1\nA,DIVS,,1\nA,Compressor,,1\nB,Air Ambulance,,1\nB,DIVS (T),,1\n",
    );
    assert_eq!(
        cells(&dir, "incident.yaml"),
        [
            "Division A, Ambulance: 1 0 1",
            "Division A, DIVS: 1 0 1",
            "Division A, Compressor: 1 1 0",
            "Division A, Air Ambulance: 1",
            "Division B, Air Ambulance: 1 1 0",
            "Division B, DIVS (T): 1 1 0",
        ]
    );
}
