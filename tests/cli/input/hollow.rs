//! Rows that lack the thing that they are for.

use super::desk_with;
use crate::support::Run;

/// `check` on `table` as the list at the dotted `path`.
#[track_caller]
fn check_table(path: &str, table: &str) -> Run {
    let dir = desk_with("list.csv", table);
    dir.write("incident.yaml", format!("{path}: list.csv"));
    dir.run("check incident.yaml").succeeds()
}

#[track_caller]
fn check_yaml(text: &str) -> Run {
    desk_with("incident.yaml", text).run("check incident.yaml").succeeds()
}

#[test]
fn a_row_that_lacks_its_purpose_is_a_warning_in_yaml_and_in_a_table() {
    for (path, key, value, lack) in [
        ("communications.channels", "name", "TAC 2", "channel (\"TAC 2\") has no frequency"),
        ("communications.channels", "tx", "155.100", "has no receive frequency"),
        ("medical.hospitals", "address", "1 Elm St", "hospital (\"1 Elm St\") has no name"),
        ("medical.ambulances", "level", "ALS", "has no name"),
        ("medical.aid_stations", "location", "Gate", "has no name"),
        ("organization", "position", "Safety Officer", "has no name"),
        ("assignments", "work", "Hold the line", "has no name"),
        ("activity_log", "at", "0700", "has no activity"),
        ("briefing.actions", "time", "0700", "has no action"),
        ("messages", "to", "Ann", "has no text"),
        ("demobilization.directory", "name", "Ann", "has no phone"),
        ("deployment.expenses", "vendor", "Elm Fuel", "has no amount"),
    ] {
        check_yaml(&format!("{path}:\n  - {key}: {value}\n"))
            .says("warning: this")
            .says(lack)
            .says("line 2");
        check_table(path, &format!("{key}\n{value}\n"))
            .says("warning: this")
            .says(lack)
            .says("row 2");
    }
}

#[test]
fn the_column_that_might_hold_it_is_named() {
    for (path, table, choice) in [
        ("communications.channels", "Name,Owner,Dial\nTAC 2,County,154.280\n", "Dial=rx"),
        ("communications.channels", "Name,Mode,Dial\nTAC 2,D,154.280\n", "Dial=rx"),
        ("medical.hospitals", "Beds,Take To,Address\n40,Elm General,1 Elm St\n", "Take To=name"),
        ("medical.hospitals", "Name,Beds,Desk\nElm General,40,555-0140\n", "Desk=contact"),
        ("activity_log", "Time,By,Story\n0700,Jo,Crews left for the line\n", "Story=activity"),
        ("assignments", "Division,To do\nDiv A,Hold\n", ""),
        ("assignments", "Division,Tasks for today\nDiv A,Hold\n", "Tasks for today=work"),
    ] {
        let run = check_table(path, table);
        let warnings = run.stderr.matches("warning:").count();
        assert_eq!(warnings, usize::from(!choice.is_empty()), "{table}{}", run.stderr);
        run.says(choice);
    }
}

#[test]
fn what_is_left_out_on_purpose_is_no_warning() {
    check_yaml(
        "organization: [{position: IC, name: Ann}, {position: Safety Officer, name: '-'}]\n\
         assignments: [Division A]\n\
         communications.channels:\n\
         - { name: County TG5 }\n\
         - { name: Fire 1, mode: D }\n\
         - { name: Fire 2, remarks: On the trunked system }\n",
    )
    .never_says("warning:");
    for (path, table) in [
        ("communications.channels", "Talkgroup,Function\nFire 1,Command\n"),
        ("communications.channels", "Name,RX\nFire 1,--\n"),
        ("communications.channels", "Ch,Name,RX\n1,TAC 2,154.280\n2\n3\n4\n"),
        ("medical.hospitals", "Name,Beds,County\nElm General,40,Linn\n"),
    ] {
        check_table(path, table).never_says("warning:");
    }
    check_table("organization", "Position,Name\nIC,Ann\nPIO,\nSOFR,\nLOFR,\n")
        .never_says("warning:")
        .says("note: this post");
}
