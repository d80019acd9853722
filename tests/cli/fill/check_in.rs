//! A filled-in 211 as an input.

use serde_json::{Value, json};

use super::blank::{Blank, TEXT};
use super::official::{CheckInList, desk_with};
use crate::support::Desk;

/// What a 211 has a column for, under the same key when it is read back.
const CARRIED: [&str; 13] = [
    "order",
    "name",
    "state",
    "agency",
    "category",
    "kind",
    "leader",
    "personnel",
    "contact",
    "home_unit",
    "departure_point",
    "departed",
    "checked_in",
];

fn export(desk: &Desk, inputs: &str) -> Value {
    desk.run(&format!("export {inputs} -o data.json")).succeeds();
    desk.json("data.json")
}

fn carried(data: &Value) -> Vec<Vec<&Value>> {
    let resources = data["resources"].as_array().unwrap();
    resources.iter().map(|resource| CARRIED.map(|key| &resource[key]).into()).collect()
}

#[track_caller]
fn comes_back(desk: &Desk, command: &str) {
    desk.run(&format!("{command} -o list.pdf")).succeeds();
    let (before, after) = (export(desk, "incident.yaml"), export(desk, "list.pdf"));
    assert_eq!(carried(&after), carried(&before));
    assert_eq!(after["incident"], json!({ "name": "Cedar Ridge", "number": "CA-XSC-004955" }));
}

#[test]
fn what_we_fill_into_the_official_form_comes_back() {
    comes_back(&desk_with(&CheckInList::default()), "fill 211.pdf incident.yaml");
}

#[test]
fn our_own_fillable_form_comes_back_and_once_however_many_copies_it_has() {
    comes_back(&Desk::with_sample(), "render 211 incident.yaml --fillable");
    comes_back(
        &Desk::with_sample(),
        "render 211 incident.yaml --fillable --copies 2 --paper tabloid",
    );
}

#[test]
fn lists_typed_at_two_desks_add_up() {
    let first = [
        ("Resource Name or ID 1", "Engine\\r12"),
        ("Kind 1", "Engine"),
        ("Date/Time Check In 1", "8/23/2026 0700"),
        ("Resource Name or ID 7", "Jos\\351 Ruiz"),
        ("Kind 7", "Overhead"),
        ("Check-In Location - ICP", "Yes"),
    ];
    let second = [("Resource Name or ID 3", "Dozer 4"), ("Order Request 3", "004955")];
    let desk = Desk::new();
    for (name, typed) in [("desk-1.pdf", &first[..]), ("desk-2.pdf", &second)] {
        let list = CheckInList { typed, numbers_for_names: true, ..CheckInList::default() };
        desk.write(name, list.blank().bytes());
    }
    let data = export(&desk, "desk-1.pdf desk-2.pdf");
    let column = |key: &str| {
        data["resources"].as_array().unwrap().iter().map(|row| row[key].clone()).collect::<Value>()
    };
    assert_eq!(column("name"), json!(["Engine 12", "José Ruiz", "Dozer 4"]));
    assert_eq!(column("card"), json!(["219-3", "219-5", "219-7"]));
    assert_eq!(column("order"), json!([null, null, "004955"]));
    assert_eq!(column("checked_in"), json!(["2026-08-23T07:00", null, null]));
    assert_eq!(column("check_in_location"), json!(["ICP", "ICP", null]));
}

#[test]
fn whatever_might_be_a_name_and_is_not_read_gets_a_warning() {
    let typed = [("Resource Name or ID 1", "Engine 12")];
    let mut list = CheckInList { typed: &typed, ..CheckInList::default() }.blank();
    list.field("Ninth row", [126.0, 560.0, 60.0, 20.0], "/FT/Tx/V(Engine 13)");
    list.widget([126.0, 290.0, 60.0, 20.0], "/Subtype/FreeText/Contents(Engine 14)");
    list.sized_page("A scan", 792.0, 612.0);
    list.page("Another form", "").field("Who", [50.0, 50.0, 200.0, 16.0], "/FT/Tx/V(Engine 15)");
    let desk = Desk::new();
    desk.write("desk.pdf", list.bytes());
    (desk.run("check desk.pdf").succeeds())
        .says("\"Engine 13\" on page 1")
        .says("page 1 has text typed outside its fields")
        .says("page 2 has no fields")
        .says("page 3 is not the front of an ICS 211");
}

#[test]
fn any_other_pdf_is_refused() {
    let desk = desk_with(&CheckInList::default());
    desk.write("other.pdf", Blank::new().field("Name", [50.0, 50.0, 200.0, 16.0], TEXT).bytes());
    desk.run("check other.pdf").fails().says("not an ICS 211");
    desk.run("fill 211.pdf incident.yaml --flatten -o flat.pdf").succeeds();
    desk.run("check flat.pdf").fails().says("no form fields");
}
