use std::io::{Cursor, read_to_string};

use super::{Reading, desk_with};
use crate::support::Desk;

#[test]
fn the_starter_builds_as_it_is() {
    let desk = Desk::new();
    desk.run("init fire").succeeds_cleanly().prints("icsforms build fire");
    desk.run("check fire/incident.yaml").succeeds_cleanly();
    desk.run("build fire/incident.yaml -o out").succeeds_cleanly();
    let files = desk.files("out").join(" ");
    for form in ["201", "202", "211", "219-3", "221"] {
        assert!(files.contains(form), "no {form} in {files}");
    }
}

#[test]
fn the_workbook_holds_the_same_roster_and_offers_only_what_is_understood() {
    let desk = Desk::new();
    desk.run("init a").succeeds();
    desk.run("init b --xlsx").succeeds();
    let from_workbook = Reading::of(&desk, "b/incident.yaml").without_warning();
    assert_eq!(from_workbook.data, Reading::of(&desk, "a/incident.yaml").data);

    let mut archive = zip::ZipArchive::new(Cursor::new(desk.bytes("b/resources.xlsx"))).unwrap();
    let sheet = read_to_string(archive.by_name("xl/worksheets/sheet1.xml").unwrap()).unwrap();
    let lists = sheet.split("<formula1>\"").skip(1).map(|rest| rest.split('"').next().unwrap());
    let [kinds, statuses] = lists.collect::<Vec<_>>()[..] else { panic!("{sheet}") };
    let choices = kinds.split(',').zip(statuses.split(',').cycle()).enumerate();
    let rows: String =
        choices.map(|(n, (kind, status))| format!("R{n},{kind},{status}\n")).collect();
    super::read_csv(format!("name,kind,status\n{rows}")).without_warning();
}

#[test]
fn the_schema_names_the_keys_and_refuses_others() {
    let desk = Desk::new();
    desk.run("init").succeeds();
    assert!(desk.read("incident.yaml").contains("$schema=incident.schema.json"));
    let schema = desk.json("incident.schema.json");
    assert_eq!(schema["additionalProperties"], false);
    let resource = &schema["properties"]["resources"]["anyOf"][0]["items"]["properties"];
    assert_eq!(resource["demob"]["properties"]["planned"]["description"], "Planned release");
}

#[test]
fn nothing_is_overwritten() {
    let desk = desk_with("incident.yaml", "mine");
    desk.run("init").fails().says("already exists");
    assert_eq!(
        (desk.files("."), desk.read("incident.yaml")),
        (vec!["incident.yaml".into()], "mine".into())
    );

    let desk = desk_with("resources.csv", "name\nAda\n");
    desk.run("init").succeeds().says("left as it is");
    Reading::of(&desk, "incident.yaml").has("name", &["Ada"]);
}
