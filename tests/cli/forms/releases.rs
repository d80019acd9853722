//! Demobilization: the glide path, the release sheets and the plan's rules.

use super::render;
use crate::support::TestDir;

const ROSTER: &str = "\
Order,Name,Kind,ST/TF,Leader,Personnel,LWD,Planned Release,Release Status,Destination,ETA Home,Off Duty
E-1,Team 2301C,Engine,ST,Ida Marsh,,,8/27/2026 0800,,Oakdale,8/27/2026 2330,8/26/2026 1900
E-1.1,Engine 11,Engine,,Olu Grant,3,,8/25/2026 0800,final,Pine Flat,8/25/2026 1500,8/25/2026 0200
E-1.2,Engine 12,Engine,,Bea Lund,4,,,,,,
C-1,Crew 7,Crew,,Cy Park,20,8/25/2026,,,,,
D-1,Dozer 3,Dozer,,,,,,,,,
";

fn desk(plan: &str) -> TestDir {
    let dir = TestDir::new();
    dir.write("r.csv", ROSTER);
    let period = "period: { from: 2026-08-24 0600, to: 1800 }";
    dir.write("i.yaml", format!("{period}\nresources: r.csv\ndemobilization: {{ {plan} }}\n"));
    dir
}

#[test]
fn destination_and_eta_home_reach_the_221_and_an_early_component_has_its_own() {
    let dir = desk("");
    dir.run("build i.yaml -o out").succeeds_cleanly().says("no unit is ticked to sign off");
    let pdf = dir.pdf("out/221-demobilization-check-out.pdf");
    assert_eq!(pdf.pages.len(), 2);
    pdf.shows(&["Team 2301C", "Oakdale", "08/27/2026 2330", "Engine 11", "Pine Flat"]);
    desk("sign_offs: [Supply]")
        .run("build i.yaml -o out")
        .succeeds()
        .never_says("no unit is ticked");
}

#[test]
fn a_plain_eta_after_the_release_is_the_one_home() {
    let dir = TestDir::new();
    dir.write(
        "r.csv",
        "Name,Demob Date,ETA\nIda,8/27/2026,8/27/2026 2130\nOlu,8/27/2026,8/20/2026 0915\n",
    );
    render(&dir, "221 r.csv").shows(&["2130"]).omits(&["0915"]);
}

#[test]
fn the_glide_path_counts_what_remains_on_each_day() {
    render(&desk(""), "glide-path i.yaml").shows(&[
        "Crew 1 1 0 0",
        "Engine 2 1 1 0",
        "Dozer 1 1 1 1",
        // How many remain in all, and how many leave.
        "4 3 2 1",
        "0 1 1 1",
        "D-1 Dozer 3",
    ]);
}

#[test]
fn a_mistyped_year_is_named_and_prints_few_pages() {
    let dir = desk("");
    dir.edit("r.csv", "20,8/25/2026", "20,8/25/2062");
    let pdf = render(&dir, "glide-path i.yaml");
    assert_eq!(pdf.pages.len(), 3);
    pdf.shows(&["Leaving after the last day shown (1): C-1 Crew 7"]);
}

#[test]
fn tentative_and_final_releases_are_posted_apart_with_a_manifest() {
    let pdf = render(&desk(""), "releases i.yaml");
    let [tentative, last, manifest] = [0, 1, 2].map(|page| pdf.pages[page].text());
    assert!(tentative.contains("Team 2301C") && !tentative.contains("Engine 11"), "{tentative}");
    assert!(last.contains("Final Releases") && last.contains("Engine 11"), "{last}");
    // The engine that leaves early takes its people with it.
    assert_eq!(manifest.matches("Olu Grant").count(), 1, "{manifest}");
    pdf.shows(&["Ida Marsh; Bea Lund"]).omits(&["Crew 7"]);
}

#[test]
fn check_names_who_breaks_the_plan_s_rules() {
    for plan in [
        "minimum_rest: 8, latest_arrival: 2200",
        "minimum_rest: 8 hours, latest_arrival: 10 PM",
        "general: ['Drivers rest for eight hours first, and must be able to reach home by 2200.']",
        "travel: ['Stop to rest every 2 hours.', 'A minimum of 8 hours of rest.', 'Arrive no later than 10:00 PM.']",
    ] {
        desk(plan)
            .run("check i.yaml --strict")
            .succeeds()
            .says("E-1.1 Engine 11 would leave at 08/25/2026 0800 with 6 hours of rest")
            .says("E-1 Team 2301C would reach home at 08/27/2026 2330")
            .never_says("Team 2301C would leave")
            .never_says("Engine 11 would reach");
    }
    desk("").run("check i.yaml").succeeds().never_says("would");
    desk("minimum_rest: plenty").run("check i.yaml").succeeds().says("nobody is checked");
}

#[test]
fn a_rest_keeps_its_fraction_and_its_minutes() {
    for plan in [
        "general: ['Drivers need 7.5 hours of rest.']",
        "general: ['Drivers rest for 7:30 hours.']",
        "minimum_rest: 7.5 hours minimum",
        "minimum_rest: 7 hours 30 minutes",
        "minimum_rest: 450 minutes",
    ] {
        desk(plan).run("check i.yaml").succeeds().says("where the plan asks for 7.5");
    }
}

#[test]
fn a_large_unit_travels_with_all_of_its_people() {
    let dir = desk("");
    dir.write(
        "r.csv",
        "Name,Kind,Leader,Personnel,Planned Release\nGuard,Crew,Ida,150,8/27/2026\n",
    );
    render(&dir, "releases i.yaml").shows(&["150"]).omits(&["101"]);
}

#[test]
fn a_late_comer_is_not_counted_early_and_its_undated_etd_is_the_one_home() {
    let dir = desk("");
    dir.write(
        "r.csv",
        "Name,Kind,Checked In,Planned Release,ETD\nC1,Crew,8/26/2026,8/28/2026 0800,0930\n",
    );
    render(&dir, "glide-path i.yaml").shows(&["Crew 0 0 1 1 0"]);
    render(&dir, "221 i.yaml").shows(&["0930"]);
}
