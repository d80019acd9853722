//! Headers are judged with their neighbors and their cells.

use serde_json::json;

use super::{Reading, desk_with, read_csv, refusal};
use crate::support::TestDir;

#[track_caller]
fn read_example(file: &str) -> Reading {
    Reading::of(&TestDir::with_files_of("tests/data/misread"), file).without_warning()
}

#[test]
fn microsoft_forms_own_name_and_email_are_whoever_was_logged_in() {
    for file in ["msforms-desk-login.xlsx", "msforms-full-name.xlsx"] {
        read_example(file)
            .says("\"Completion time\" is when the form was filled in")
            .has("name agency contact", &["Ida Marsh|CERT|", "Olu Grant|ARES|"]);
    }
    read_example("msforms-anonymous.xlsx").has("name contact", &["Ida Marsh|"]);
    read_csv(
        "Id,Start time,Completion time,Email,Name,First name,Last name,Email2\n\
         1,8/24/26 7:29,8/24/26 7:30,desk@example.org,Desk Clerk,Ida,Marsh,ida@example.org\n",
    )
    .says("Microsoft Forms records who was logged in")
    .has("name contact checked_in", &["Ida Marsh|ida@example.org|2026-08-24T07:30"]);
}

#[test]
fn a_login_is_the_name_only_where_no_question_asks_for_one() {
    let form = |second: &str| {
        read_csv(format!(
            "ID,Start time,Completion time,Email,Name,Agency,Who is signing in?\n\
             1,,,a@example.org,Ann Lee,CERT,Ida Marsh\n2,,,b@example.org,{second},CERT,Olu Grant\n"
        ))
    };
    form("Bo Lind")
        .without_warning()
        .has("name contact", &["Ann Lee|a@example.org", "Bo Lind|b@example.org"]);
    read_csv("Start time,Completion time,Email,Name,Volunteer\n,,d@example.org,Desk,Ida Marsh\n")
        .has("name contact", &["Ida Marsh|"]);
    form("Ann Lee")
        .says("warning: every row has the same \"Name\"")
        .says("--column \"Who is signing in?=name\"");
}

#[test]
fn google_forms_address_is_a_contact_unless_everybody_has_it() {
    let form = |second: &str| {
        read_csv(format!("Timestamp,Email Address,Name\n,a@example.org,Ann\n,{second},Bo\n"))
    };
    form("b@example.org").has("contact", &["a@example.org", "b@example.org"]);
    form("a@example.org").has("contact", &["", ""]);
}

#[test]
fn a_survey_s_further_header_rows_are_not_people() {
    read_example("survey-subheader.csv")
        .says("note: the first 2 rows")
        .has("name agency", &["Ida Marsh|CERT"]);
    read_csv(
        "Respondent ID,Collector ID,Start Date,End Date,IP Address,Email Address,First Name,\
         Last Name,Custom Data 1,About you,,,Roles,,Who do we call in an emergency?,\n\
         ,,,,,,,,,Name,Company,Phone Number,Driver,Radio,Name,Phone Number\n\
         1,2,,,,chief@example.org,Cy,Chief,,Ida Marsh,CERT,555-0101,Driver,Radio,Bob,555-0199\n",
    )
    .without_warning()
    .has("name agency contact leader", &["Ida Marsh|CERT|555-0101|"]);

    let top = "StartDate,Status,RecordedDate,ResponseId,RecipientLastName,Q1_1,Q1_2,Q2,phone\n\
               Start Date,Response Type,Recorded Date,Response ID,Recipient Last Name,\
               Your name - First,Your name - Last,Agency - Selected Choice,How do we reach you?\n";
    let ids = "\"{\"\"ImportId\"\":\"\"startDate\"\"}\",\"{\"\"ImportId\"\":\"\"status\"\"}\"\n";
    let row = ",IP Address,2026-08-24 07:30:00,R_1,,Ida,Marsh,CERT,555-0101\n";
    for qualtrics in [format!("{top}{ids}{row}"), format!("Sign-in\n\n{top}{row}")] {
        read_csv(qualtrics).without_warning().has(
            "name agency contact status checked_in",
            &["Ida Marsh|CERT|555-0101||2026-08-24T07:30"],
        );
    }
}

#[test]
fn other_programs_own_columns_are_not_the_responder_s() {
    for table in [
        "start,about_you/name,about_you/phone,kin/phone,_uuid,_notes,_status\n\
         2026-08-24,Ida Marsh,555-0101,555-0199,a1,checked,submitted_via_web\n",
        "ObjectID,GlobalID,Creator,Name,Phone,x,y\n1,a1,desk,Ida Marsh,555-0101,0,0\n",
        "Submission Date,Name - First Name,Name - Last Name,Phone Number\n,Ida,Marsh,555-0101\n",
        "Title,Phone,Item Type,Path\nIda Marsh,555-0101,Item,sites/x\n",
        "Title,First Name,Last Name,Assistant's Phone,Home Phone,Mobile Phone,E-mail Display Name\n\
         Capt.,Ida,Marsh,555-0199,555-0101,,Ida\n",
    ] {
        read_csv(table)
            .without_warning()
            .has("name contact position status remarks", &["Ida Marsh|555-0101|||"]);
    }
    read_csv("First Name,Phone 1 - Label,Phone 1 - Value\nIda,Mobile,555-0101 ::: 555-0102\n")
        .has("contact", &["555-0101; 555-0102"]);
    read_example("google-contacts.csv").has("name contact agency", &["Ida Marsh|555-0101|CERT"]);
}

#[test]
fn rivals_that_never_differ_are_one_column() {
    read_example("branching-form.csv")
        .says("are read as one")
        .has("name agency", &["Ida Marsh|CERT", "Olu Grant|ARES"]);
    read_csv("Name,Full Name,Phone,Email\nAnn,Ann,,a@example.org\n")
        .has("name contact", &["Ann|a@example.org"]);
    read_csv("Unit,First,Last,Kind\nE-12,,,Engine\n,Ann,Lee,\n").has("name", &["E-12", "Ann Lee"]);
    refusal("r.csv", "Name,Full Name\nAnn,\nBo,Cy\n").says("differ in row 3");
}

#[test]
fn a_vague_column_does_not_stand_in_for_a_heading_or_an_arrival() {
    read_csv("Team,Name\nTeam 1,\n,Ann\n").says("\"Team 1\"").has("name", &["Ann"]);
    read_csv("Timestamp,Name,Check-In\n8/24/2026 0730,Ann,\n").has("checked_in", &[""]);
}

#[test]
fn cells_can_belie_their_header() {
    read_csv("Title,Name,Driver,Radio,Cell\nMs.,Ann,Yes,x,555-0101\nDr,Bo,No,,\n")
        .has("position leader contact", &["||555-0101", "||"]);
}

#[test]
fn filler_examples_and_legends_are_not_people() {
    read_example("zero-rows.xlsx").says("2 rows like").has("name contact", &["Ida Marsh|"]);
    read_example("legend.csv").says("part of a legend").has("name", &["Voss, Ana", "Lind, Bo"]);
    for rest in [
        "2,0,FALSE\n3,,FALSE\n",
        ",N/A,0:00\n",
        ",(Last First),(in full)\n",
        ",e.g. Jane Doe,CERT\n",
        "Example,Jane Doe,CERT\n",
        ",(print clearly),\n",
        "\n,Legend\n,HT,Hasty Team\n,IC: Command\n",
        ",* = trainee\n,Yellow = resting\n",
        ",\"Key: T trainee, Q qualified\"\n",
    ] {
        read_csv(format!("No.,Name,Agency\n1,Ann,SAR\n{rest}"))
            .without_warning()
            .says("left out")
            .has("name", &["Ann"]);
    }
}

#[test]
fn only_a_name_or_a_bare_mark_makes_an_example() {
    read_csv("Remarks,Name\nExample: bring gloves,Ann\n,Sam Example\n,Example Engine 1\n")
        .has("name", &["Ann", "Sam Example", "Example Engine 1"]);
    read_csv("First Name,Last Name\nSam,Example\n").has("name", &["Sam Example"]);
}

#[test]
fn the_first_of_two_like_headers_is_named_by_its_letter() {
    let dir =
        desk_with("r.csv", "Name,Next of Kin,Phone,Agency,Phone\nIda,Bob,555-0199,CERT,555-0101\n");
    Reading::of(&dir, "r.csv").says("\"Phone (C)\" are not used").has("contact", &["555-0101"]);
    Reading::of(&dir, "r.csv --column Phone(C)=contact").has("contact", &["555-0199"]);
}

#[test]
fn an_unreadable_time_out_asks_for_a_time() {
    read_csv("Name,Signed Out\nAnn,left early\nBo,8/32/2026\n")
        .says("\"left early\" is not a time")
        .says("\"8/32/2026\" is not a date");
}

#[test]
fn a_row_of_failed_lookups_is_left_out_with_a_warning() {
    read_csv("Name,Agency\nAnn,SAR\n#N/A,#N/A\n").says("warning: 1 row like").has("name", &["Ann"]);
}

#[test]
fn whoever_might_be_a_person_stays() {
    read_csv("Name,Agency\nAnn,SAR\n\nARES - Bo Lind,\nCERT - Cy Dunn,\n")
        .says("may be part of a legend, but is read as data")
        .has("name", &["Ann", "ARES - Bo Lind", "CERT - Cy Dunn"]);
    let names = ["Ann", "630", "Null", "Na", "Blank", "Key", "E-Engine 5", "T-Tender 2"];
    read_csv(format!("Name\n{}\n", names.join("\n\n"))).has("name", &names);
}

#[test]
fn a_next_of_kin_s_details_are_never_the_responder_s() {
    read_example("next-of-kin-phone.csv").says("--column \"Phone=contact\"").has("contact", &[""]);
    for (table, contact) in [
        ("Name,Next of Kin,Address,City,State,Home Phone,Email\nAnn,Bob,a,b,OR,9,b@x", ""),
        ("ICE Contact,Phone,Name,Phone\nBob,9,Ann,1", "1"),
        ("Name,Cell,Contact Name,Contact Phone,Relationship\nAnn,1,Bob,9,Son", "1"),
        ("Name,Name,Phone,Relationship\nAnn,Bob,9,Son", ""),
        ("Name,Emergency Contact,First Name,Last Name,Phone\nAnn,,Bob,Lee,9", ""),
        ("Name,Emergency Contact,Relationship to you,Phone (with area code)\nAnn,Bob,Son,9", ""),
        ("Name,Person to notify,Phone\nAnn,Bob,9", ""),
        ("Name,Emergency Contact,Volunteer Phone\nAnn,Bob,1", "1"),
        ("Name,Phone (spouse),Your Phone\nAnn,9,1", "1"),
        ("Name,Emergency Contact,Emergency Phone,Phone\nAnn,Bob,9,1", "1"),
        ("Name,Emergency Contact,Phone\nAnn,Bob 555-0199,1", "1"),
        ("Name,Emergency Contact,Agency,Phone\nAnn,Bob,SAR,1", "1"),
        ("Name,Ice Rescue,Medical Training,Phone\nAnn,Tech,EMT,1", "1"),
    ] {
        read_csv(table).without_warning().has("name state contact", &[&format!("Ann||{contact}")]);
    }
}

#[test]
fn everyday_headers_are_printed() {
    let dir = TestDir::with_files_of("tests/data/misread");
    dir.write("job.csv", "Name,Job\nBo Lind,Registration\n");
    dir.run("cards callsign.csv suffix.csv job.csv -o cards.pdf").succeeds_cleanly();
    dir.pdf("cards.pdf").shows(&[
        "Voss, Ana",
        "555-0101; KX0AAA",
        "Ray Stone Jr.",
        "Ray Stone Sr.",
        "Goes by Buck",
        "Registration",
    ]);
    read_csv("Call Sign,Team\nKX0AAA,Red\n").has("name contact", &["KX0AAA|"]);
    read_csv("First,Last,Ham Callsign\nAnn,Lee,KX0AAA\n").has("name contact", &["Ann Lee|KX0AAA"]);
    read_csv("Preferred Name,Last Name\nBuck,Stone\n").has("name remarks", &["Buck Stone|"]);
}

#[test]
fn a_header_may_name_a_period() {
    let expected = json!([
        { "period": "1", "assignment": "Div A", "shift": "day" },
        { "period": "2", "assignment": "Div B", "shift": "night" },
    ]);
    for headers in [
        "Name,OP1 Assignment,Op Period 1 Shift,Assignment (OP 2),Shift OP2,Notes",
        "Name,OP1,Period 1 Shift,OP 2,OP 2 Day/Night,Notes",
        ",OP 1,,OP 2,,\nName,Assignment,Shift,Assignment,Shift,Notes",
        "Name,OP 1,,OP 2,,Notes\n,Assignment,Shift,Assignment,Shift,",
    ] {
        let dir = desk_with("r.csv", format!("{headers}\nAnn,Div A,day,Div B,night,EMT\n"));
        dir.run("check r.csv").succeeds_cleanly().prints("assignment (period 2)");
        let reading = Reading::of(&dir, "r.csv").has("remarks", &["EMT"]);
        assert_eq!(reading.resources()[0]["by_period"], expected, "{headers}");
    }
}

#[test]
fn a_day_is_a_period_only_on_the_user_s_word() {
    let dir = desk_with("r.csv", "Name,Day 1\nAnn,Div A\n");
    let choice = "--column \"Day 1=OP1 Assignment\"";
    dir.run("check r.csv").succeeds_cleanly().prints("(unused)").says(choice);
    dir.run(&format!("check r.csv {choice}")).succeeds_cleanly().prints("assignment (period 1)");
}

#[test]
fn a_missing_name_column_is_guessed_from_the_cells() {
    refusal("r.csv", "Badge,Helper,Agency\n17,Ann Lee,SAR\n").says("--column \"Helper=name\"");
    read_csv("Name,Who came,Agency\n,Ann Lee,SAR\n").says("--column \"Who came=name\"");
}

#[test]
fn a_correction_beside_a_file_holds_for_it_alone_and_yields_to_the_flag() {
    let dir = TestDir::new();
    dir.write("a.csv", "Name,Rig\nAda,Engine 5\n").write("b.csv", "Name,Rig\nBo,Engine 6\n");
    dir.write("a.csv.columns", "- { list: resources, column: Rig, key: remarks }\n");
    let rigs = |flags: &str| {
        let report = dir.run(&format!("check a.csv b.csv --json {flags}")).succeeds().json();
        [0, 1].map(|table| report["tables"][table]["columns"][1]["key"].clone())
    };
    let [own, other] = rigs("");
    assert!(own == "remarks" && other != "remarks");
    assert_eq!(rigs("--column Rig=leader"), ["leader", "leader"]);
    dir.run("check a.csv")
        .succeeds_cleanly()
        .says("\"Rig\" is read as remarks, by this correction");

    dir.write("a.csv.columns", "- { column: Rig, key: nonsense }\n- { column: Gone, key: name }");
    dir.run("check a.csv").says("cannot hold \"nonsense\"").says("no column \"Gone\"");
    dir.write("a.csv.columns", "Rig: name\n");
    dir.run("check a.csv").fails().says("a.csv.columns, line 1");
}

#[test]
fn names_with_frequencies_alone_may_be_channels_and_a_note_says_so() {
    const NOTE: &str = "not as radio channels";
    read_csv("Name,Frequency\nTac 1,154.280\n").says(NOTE).has("contact", &["154.280"]);
    read_csv("Name,Kind,Frequency\nEngine 1,Engine,154.280\n").never_says(NOTE);
    read_csv("Name,Phone\nAnn,555-0101\n").never_says(NOTE);
}

#[test]
fn a_team_beside_the_names_is_asked_about() {
    let dir = super::desk_with("r.csv", "Name,Team\nAnn,Alpha\n");
    super::Reading::of(&dir, "r.csv").says("\"Team\" is not read").says("Team=assignment");
    super::Reading::of(&dir, "r.csv --column Team=assignment")
        .never_says("Team")
        .has("assignment", &["Alpha"]);
}
