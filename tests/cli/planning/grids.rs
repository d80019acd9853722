//! Requirements drawn with kinds across and assignments down.

use super::worksheet::cells;
use crate::iap::desk_with;
use crate::support::TestDir;

const EXPECTED: [&str; 3] = [
    "Division A, Type 1 Engine: 2 0 2",
    "Division A, Type 3 Engine: 1/1 0 1/1",
    "Division B, Dozer: 4 0 4",
];

#[test]
fn each_way_of_drawing_a_grid_gives_the_same_list() {
    for grid in [
        "Division,Type 1 Engine,ENG3,Dozer\nA,2,1/1,\nB,0,-,4\n",
        ",Engine T1,Engine T3,Dozer,Total\nDiv A,2,1/1,,4\nDiv B,,,4,4\nTotal,2,2,4,8\n",
        "Assignment,Engine,,Dozer\n,Type 1,Type 3,\nA,2,1/1,\nB,,,4\n",
        ",Day shift,,\nDivision,Type 1 Engine,Type 3 Engine,Dozer\nA,2,1/1,\nB,,,4\n",
        "Division,Resources needed,,\n,Type 1 Engine,Type 3 Engine,Dozer\nA,2,1/1,\nB,,,4\n",
        ",Engine,,\nDivision,Type 1,Type 3,Dozer\nA,2,1/1,\nB,,,4\n",
        "Assignment,Engine,Engine,Dozer\nType,1,3,\nA,2,1/1,\nB,,,4\n",
        "Assignment,Engine,Engine,Dozer\n,1,3,\nA,2,1/1,\nB,,,4\n",
        "Assignment,Engine,,Dozer\n,1,3,\nA,2,1/1,\nB,,,4\n",
        "Division,ENG1,ENG3,Dozer,Persons,Total Personnel,Head count\nA,2,1/1,,9,9,9\nB,,,4,8,8,8\n",
        "Branch,\"4. Division, Group, or Other\",6. Resources,Type 1 Engine,Type 3 Engine,Dozer,Report Time\n\
         1,A,Req.,2,1/1,,0700\n,,Have,1,1,,\n,,Need,1,,,\n1,B,Req.,,,4,0700\n",
    ] {
        let dir = desk_with("requirements: grid.csv");
        dir.write("grid.csv", grid).write("215.csv", grid);
        for input in ["incident.yaml", "215.csv"] {
            assert_eq!(cells(&dir, input), EXPECTED, "{input}: {grid}");
        }
    }
}

#[test]
fn a_grid_is_known_by_its_kinds_whatever_its_name_and_a_roster_is_not_one() {
    let dir = TestDir::new();
    dir.write("sheet.csv", "Division,Engines,Crews,Gizmo\nA,2,,1\n");
    assert_eq!(
        cells(&dir, "sheet.csv"),
        ["Division A, Engines: 2 0 2", "Division A, Gizmo: 1 0 1"]
    );
    dir.write("needs.csv", "Name,Division,Team,Vehicle\nAnn Ito,A,1,2\n");
    dir.run("render 211 needs.csv -o r.pdf").succeeds();
    dir.pdf("r.pdf").shows(&["Ann Ito"]);
}

#[test]
fn a_column_that_is_no_kind_is_named_and_a_bad_cell_is_placed() {
    let dir = desk_with("requirements: grid.csv");
    dir.write("grid.csv", "Division,Engine,Notes\nA,2,by noon\nB,lots,\n")
        .run("check incident.yaml")
        .succeeds()
        .says("the column \"Notes\" is not used")
        .says("\"lots\" is not a number")
        .says("row 3");
}

#[test]
fn a_list_may_have_a_column_for_each_period() {
    let dir = desk_with("periods: [{ number: 1 }, { number: 2 }]\nrequirements: q.csv");
    dir.write("q.csv", "Division,Kind,OP1 Required,OP2 Required\nA,Engine,2,5\n");
    assert_eq!(cells(&dir, "incident.yaml"), ["Division A, Engine: 5 0 5"]);
}

#[test]
fn a_kind_whose_cells_are_marks_has_a_warning() {
    let dir = desk_with("requirements: grid.csv");
    dir.write("grid.csv", "Division,Engine,Dozer,Confirmed\nA,2,x,x\n")
        .run("check incident.yaml")
        .succeeds()
        .says("warning: \"x\" is not a number")
        .says("the column \"Confirmed\" is not used");
}

#[test]
fn a_numbered_division_is_no_row_of_types() {
    let dir = desk_with("requirements: grid.csv");
    dir.write("grid.csv", "Branch,Division,Engine\n,1,3\n2,2,4\n");
    assert_eq!(cells(&dir, "incident.yaml").len(), 2);
}

#[test]
fn a_count_may_have_a_decimal_point() {
    let dir = desk_with("requirements: grid.csv");
    dir.write("grid.csv", "Division,Engines\nA,2.0\n");
    assert_eq!(cells(&dir, "incident.yaml"), ["Division A, Engines: 2 0 2"]);
}

#[test]
fn an_unknown_heading_over_bare_types_is_their_kind_and_says_so() {
    let dir = desk_with("requirements: grid.csv");
    dir.write("grid.csv", ",Day shift,\nDivision,Type 3,Type 6\nA,2,1\n")
        .run("check incident.yaml")
        .succeeds()
        .says("\"Day shift\" is read as the kind of the types beneath it");
}

#[test]
fn a_grid_written_as_keys_is_told_how_to_list_its_kinds() {
    const HELP: &str = "each requirement is its own item, with kind and required";
    let check = |key: &str| {
        let incident = format!("requirements: [{{ assignment: Division A, {key}: 2 }}]");
        TestDir::new().write("i.yaml", incident).run("check i.yaml").fails()
    };
    check("Engine").says(HELP);
    check("Type 3 Engine").says(HELP).never_says("did you mean");
    check("tipe").says("did you mean \"type\"?").never_says(HELP);
}
