//! Filled pages, compared with their layout in `snapshots/` and their look in `images/`.
//!
//! After a change that is meant, `INSTA_UPDATE=always cargo test --test cli appearance` rewrites
//! both. The input is the invented incidents of `tests/data/format-1`, which never change,
//! and for the forms that came later, that of `tests/data/later-forms`.

mod layout;
mod raster;

use crate::released;
use crate::support::{Pdf, TestDir};

const LATER_FORMS: &str = "later-forms";

/// Snapshots every page. Each of `images` names a reference image and its page, from 1.
fn pin(name: &str, incident: &str, arguments: &str, images: &[(&str, usize)]) {
    let dir = match incident {
        LATER_FORMS => TestDir::with_files_of(&format!("tests/data/{LATER_FORMS}")),
        _ => released::dir(incident, &[]),
    };
    let bytes = dir.run(&format!("{arguments} -o -")).succeeds_cleanly().bytes;
    // Every new image is written before anything fails, to be looked at beside the snapshot's diff.
    let mismatches: Vec<String> = images
        .iter()
        .filter_map(|(name, page)| raster::compare(name, &bytes, *page).err())
        .collect();
    mismatches.iter().for_each(|mismatch| eprintln!("{mismatch}"));
    let layout = layout::describe(&Pdf::read(&bytes));
    insta::with_settings!({
        description => format!("{incident}: icsforms {arguments}"),
        omit_expression => true,
        prepend_module_to_snapshot => false,
    }, { insta::assert_snapshot!(name, layout) });
    assert!(mismatches.is_empty(), "the layout is as it was, but the look is not");
}

#[test]
fn incident_briefing() {
    pin(
        "201",
        "cedar-ridge",
        "render 201 incident.yaml --only E-1,E-6,O-2",
        &[("201-map", 1), ("201-chart", 3)],
    );
}

#[test]
fn incident_objectives() {
    pin("202", "cedar-ridge", "render 202 incident.yaml", &[("202", 1)]);
}

#[test]
fn organization_assignment_list() {
    pin("203", "willow-river", "render 203 incident.yaml", &[]);
}

#[test]
fn assignment_list() {
    pin(
        "204",
        "willow-river",
        "render 204 incident.yaml --where \"assignment=Division A\"",
        &[("204", 1)],
    );
}

#[test]
fn radio_communications_plan() {
    pin("205", "willow-river", "render 205 incident.yaml", &[]);
}

#[test]
fn check_in_list() {
    pin("211", "cedar-ridge", "render 211 incident.yaml --only E-1,E-6,C-1,O-2", &[("211", 1)]);
}

#[test]
fn demobilization_check_out() {
    pin("221", "cedar-ridge", "render 221 incident.yaml --only E-1", &[]);
}

#[test]
fn engine_cards_front_and_back() {
    pin(
        "219-3",
        "cedar-ridge",
        "cards incident.yaml --only E-1,E-2",
        &[("219-3-front", 1), ("219-3-back", 2)],
    );
}

#[test]
fn personnel_card_front_and_back() {
    pin("219-5", "cedar-ridge", "cards incident.yaml --only O-2", &[]);
}

#[test]
fn planning_forms() {
    for form in ["213rr", "215", "215a", "218", "220", "230"] {
        pin(form, LATER_FORMS, &format!("render {form} incident.yaml"), &[]);
    }
}

#[test]
fn lists_of_comings_and_goings() {
    for form in ["210", "211p", "hours", "glide-path", "releases"] {
        pin(form, LATER_FORMS, &format!("render {form} incident.yaml"), &[]);
    }
}
