//! What stands around and between a table's rows.

use super::{desk_with, read_csv, refusal};

#[test]
fn titles_labels_and_empty_rows_and_columns_are_passed_over() {
    read_csv(
        ",Check-in list,,,,\n\
         ,Date:,8/23/2026,Time:,0600,Location:,ICP\n\
         ,,,,\n\
         ,Name,,Agency,Shoe,Hat\n\
         ,Ann,,SAR\n\
         \n\
         ,Bo\n",
    )
    .without_warning()
    .has("name agency", &["Ann|SAR", "Bo|"]);
}

#[test]
fn a_group_heading_explains_the_headers_beneath_it() {
    read_csv(
        "Resource,,Check-In,,Demobilization,,Emergency Contact,\n\
         Name,Kind,Date,Time,Date,Travel,Name,Phone\n\
         E1,Engine,8/23/26,630,9/5/26,pov,Kin,555-0100\n",
    )
    .without_warning()
    .has(
        "name checked_in demob.planned demob.travel contact",
        &["E1|2026-08-23T06:30|2026-09-05|POV|"],
    );
}

#[test]
fn a_paged_report_s_headers_totals_and_footers_are_not_people() {
    let page = |number, name| {
        format!(
            "Roster,,,Page {number} of 2\nName,Agency,Personnel,Kind\n{name},SAR,1,O\nPrinted: 8/23/26\n"
        )
    };
    read_csv(page(1, "Ann") + &page(2, "Bo") + "Total personnel,,2,\n2 records\nPrepared by: Jo\n")
        .without_warning()
        .says("\"Total personnel, 2\" is a total, and is left out")
        .has("name", &["Ann", "Bo"]);
}

#[test]
fn names_that_look_like_furniture_are_kept() {
    let names =
        ["Total Fire Protection", "Page, Jim", "Page", "Sum", "Row", "#12", "#Engine", "Note"];
    let rows: String = names.iter().map(|name| format!("\"{name}\",\n")).collect();
    read_csv(format!("Name,Agency\n{rows}")).has("name", &names);
}

#[test]
fn sections_may_have_titles_and_headers_of_their_own() {
    read_csv(
        "PEOPLE\nName,Position\nAnn,DIVS\n\nEQUIPMENT\nKind,Resource Name,Operator\nDozer,D6,Bo\n",
    )
    .without_warning()
    .says("\"EQUIPMENT\" is a heading")
    .has("name card leader", &["Ann|219-5|", "D6|219-7|Bo"]);
}

#[test]
fn a_row_of_data_that_reads_like_headers_is_data() {
    read_csv("Name,Role\nAnn,Leader\nTeam,Member\nNAME,ROLE\nBo,Driver\n")
        .has("name position", &["Ann|Leader", "Team|Member", "Bo|Driver"]);
}

#[test]
fn the_211_typed_into_a_spreadsheet_is_read_without_its_top_and_foot() {
    read_csv(
        "1. Incident Name:,,,2. Incident Number:,,,Date:,Time:\n\
         Ridge,,,CA-1,,,8/23/26,0600\n\
         5. List resources by the following format:,,,,6. Order Request #,7. Date/Time Check-In,\
         \"12. Departure Point, Date and Time\",13. Method of Travel\n\
         State,Agency,Kind,Resource Name or Identifier,,,,\n\
         CA,ORC,E,E-21,E-1,8/23 1300,Orange 8/23 0900,AOV\n\
         ICS 211,17. Prepared by: Jo,,,Signature:,,Date/Time:,\n",
    )
    .without_warning()
    .has(
        "name order checked_in departure_point departed",
        &["E-21|E-1|08/23 1300|Orange|08/23 0900"],
    );
}

#[test]
fn a_heading_outside_the_name_column_gets_no_card() {
    read_csv("Order,Name\nDivision A,\nE-1,Engine 1\nE-2,\n")
        .says("left out, since \"Division A\" stands alone")
        .says("has no name")
        .has("order", &["E-1", "E-2"]);
}

#[test]
fn a_block_of_facts_above_the_roster_does_not_stop_it() {
    read_csv("Date,Location,Agency\n8/23/26,ICP,SAR\n\nName,Agency,Phone,Kind\nAnn,SAR,1,O\n")
        .says("has no name column, and is left out with its 1 row")
        .has("name", &["Ann"]);
}

#[test]
fn rows_that_were_sorted_above_the_headers_are_named() {
    read_csv("Ann,SAR,555-0100\nName,Agency,Phone\nZoe,SAR,555-0101\n")
        .says("warning: \"Ann, SAR, 555-0100\" stands above the headers");
}

#[test]
fn a_stray_separator_is_noticed() {
    read_csv("name,agency\nNg, Lee,SAR\n").says("more cells than the header").says("row 2");
}

#[test]
fn an_open_quote_is_an_error_and_a_nickname_is_not() {
    refusal("r.csv", "name,agency\n\"Ann,SAR\nBo,SAR\n").says("never closed").says("row 2");
    refusal("r.csv", "name,agency\n\"Ann,SAR\n\"Ng, Lee\",SAR\n").says("never closed");
    read_csv("name,agency\n\"Bud\" Lee,SAR\n6\" pump,SAR\n")
        .has("name", &["\"Bud\" Lee", "6\" pump"]);
}

#[test]
fn a_table_without_rows_or_without_anything_says_so() {
    read_csv("name,agency\n").says("no rows beneath").has("name", &[]);
    refusal("r.csv", "").says("there is nothing in this table");
    refusal("r.csv", "Ann\nBo\n").says("no row here has a header for a name column");
}

#[test]
fn a_line_that_is_taken_for_headers_is_not_lost_silently() {
    let dir = desk_with("i.yaml", "objectives: o.csv");
    dir.write("o.csv", "Objective,Keep the fire east of the road\n");
    dir.run("check i.yaml").succeeds().says("is read as headers");
    dir.write("o.csv", "No.,Objective\n1,Keep the fire east of the road\n");
    dir.run("check i.yaml").succeeds().never_says("is read as headers");
}
