use std::io::{Cursor, Write};

use super::{desk_with, refusal};

#[test]
fn a_table_past_a_limit_is_refused_briefly() {
    for (contents, limit) in [
        (format!("name\n{}", "x".repeat(40_000)), "32,767 characters"),
        (format!("name\n{}", "x,".repeat(1_001)).replace("name", "name,a"), "1,000 columns"),
        (format!("name\n{}", "x\n".repeat(250_001)), "250,000 rows"),
    ] {
        assert!(refusal("r.csv", contents).says(limit).stderr.len() < 400);
    }
}

#[test]
fn titles_and_headers_do_not_count_toward_the_limit_on_rows() {
    let rows: String = (0..250_000).map(|number| format!("P{number},SAR\n")).collect();
    let dir = desk_with("r.csv", format!("Cedar Ridge\nDay shift\n\nName,Agency\n{rows}"));
    dir.run("check r.csv").succeeds().prints("250000 resources");
}

#[test]
fn a_file_past_the_limit_is_not_read() {
    let dir = desk_with("r.csv", "");
    std::fs::File::create(dir.path("r.csv")).unwrap().set_len(257 << 20).unwrap();
    dir.run("check r.csv").fails().says("larger than 256 MiB");
}

#[test]
fn a_small_workbook_cannot_repeat_itself_past_the_limits() {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file("content.xml", zip::write::SimpleFileOptions::default()).unwrap();
    let cell = "<table-cell><p>x</p></table-cell>";
    write!(
        archive,
        "<table><table-row number-rows-repeated='4000000000'>{cell}</table-row></table>"
    )
    .unwrap();
    refusal("r.ods", archive.finish().unwrap().into_inner()).says("250,000 rows");
}

#[test]
fn a_list_in_an_incident_file_is_no_longer_than_a_table() {
    refusal("i.yaml", format!("resources: [{}]", "a,".repeat(250_001))).says("250,000 items");
}

#[test]
fn parts_within_parts_have_a_limit() {
    let rows: String = (0..100).map(|level| format!("R{level},R{}\n", level + 1)).collect();
    refusal("r.csv", format!("name,part_of\n{rows}R100,\n")).says("levels of parts");
}

#[test]
fn a_file_that_includes_itself_is_an_error() {
    refusal("i.yaml", "resources: ./i.yaml").says("includes itself");
    let dir = desk_with("a.yaml", "resources: b.yaml");
    dir.write("b.yaml", "resources: a.yaml").run("check a.yaml").fails().says("includes itself");
}

#[test]
fn a_dotted_key_has_a_limit_on_its_levels() {
    let key = format!("extra{}", ".a".repeat(40));
    let dir = desk_with("i.csv", format!("Incident name,Oak\nIncident number,12\n{key},x\n"));
    dir.run("check i.csv").succeeds().says("has no known label");
    dir.run(&format!("check i.csv --set {key}=x")).fails().says("32 levels in this key");
}
