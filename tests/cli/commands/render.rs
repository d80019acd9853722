//! `icsforms render`.

use lopdf::Object;

use super::desk;
use crate::support::Desk;

#[test]
fn a_form_is_found_however_it_is_spelled() {
    let desk = Desk::new();
    desk.run("render ICS-201").succeeds_cleanly();
    assert_eq!(desk.pdf("201-incident-briefing.pdf").pages.len(), 4);
    desk.run("render 2011").fails().says("did you mean \"201\"");
}

#[test]
fn a_forgotten_form_name_is_explained() {
    let desk = Desk::with_sample();
    for input in ["resources.csv", "incident.yaml"] {
        desk.run(&format!("render {input}")).fails().says(&format!("icsforms render 211 {input}"));
    }
}

#[test]
fn pages_are_the_forms_own_and_bring_their_continuations() {
    let desk = Desk::with_sample();
    let rows: String = (0..40).map(|row| format!("Person {row}\n")).collect();
    desk.write("more.csv", format!("name\n{rows}"));
    let pages = |flags: &str| {
        desk.run(&format!("render 201 incident.yaml more.csv {flags}")).succeeds();
        desk.pdf("201-incident-briefing.pdf").pages.len()
    };
    let (all, first_half, second_half) = (pages(""), pages("--pages 1-2"), pages("--pages 3-"));
    desk.pdf("201-incident-briefing.pdf")
        .shows(&["Dana Whitlock", "Person 39"])
        .omits(&["Grass and oak"]);
    assert!(second_half > 2 && first_half + second_half == all);
    assert_eq!(pages("--pages 4,1-3,2"), all);
}

#[test]
fn pages_that_the_form_lacks_are_refused() {
    let desk = Desk::new();
    desk.run("render 201 --pages 3-5").exits_with(2).says("4 pages");
    for range in ["0", "2-1", "a", "1,,2", "-"] {
        desk.run(&format!("render 201 --pages={range}")).exits_with(2).says("1-2");
    }
}

#[test]
fn remarks_on_the_back_ask_for_two_sided_printing() {
    let desk = Desk::with_sample();
    let report = desk.run("render 211 incident.yaml --remarks-on-back --json").succeeds().json();
    let list = desk.pdf("211-check-in-list.pdf");
    assert_eq!(report["sheets"], list.pages.len() / 2);
    assert!(list.pages[1].text().contains("500 gal tank"));
    let catalog = list.document.catalog().unwrap();
    let preferences = list.document.get_dict_in_dict(catalog, b"ViewerPreferences").unwrap();
    assert_eq!(preferences.get(b"Duplex").unwrap(), &Object::from("DuplexFlipShortEdge"));
    desk.run("render 202 --remarks-on-back").exits_with(2).says("--remarks-on-back");
}

#[test]
fn a_blank_keeps_the_header() {
    let desk = Desk::with_sample();
    desk.run("render 211 incident.yaml --blank").succeeds_cleanly();
    desk.pdf("211-check-in-list.pdf").shows(&["Cedar Ridge"]).omits(&["Engine 71"]);
}

#[test]
fn copies_are_collated_on_the_chosen_paper() {
    let desk = desk();
    desk.run("render 221 roster.csv --only E-2,C-1 --copies 2 --paper LEGAL")
        .succeeds()
        .prints("legal");
    let forms = desk.pdf("221-demobilization-check-out.pdf");
    forms.shows(&["Juniper", "Falcon", "Juniper", "Falcon"]);
    assert!(forms.pages.iter().all(|page| (page.width, page.height) == (612.0, 1008.0)));
}

#[test]
fn a_card_is_laid_out_on_sheets() {
    let desk = desk();
    desk.run("render 219-3 roster.csv -o engines.pdf").succeeds();
    desk.pdf("engines.pdf").shows(&["Kestrel", "Falcon"]).omits(&["Juniper"]);
    desk.run("render 219 roster.csv -o all.pdf").succeeds();
    desk.pdf("all.pdf").shows(&["Juniper", "Falcon"]);
    desk.run("render 211 --tint").exits_with(2).says("T-cards");
    desk.run("render 219-3 --pages 1").exits_with(2).says("icsforms cards");
}
