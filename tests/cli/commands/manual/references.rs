//! What the manual refers to exists, and every key can be found in it.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use serde_json::Value;

use super::{FENCE, ROOT, pages, read};
use crate::support::TestDir;

#[test]
fn every_link_leads_to_a_file_and_its_heading() {
    let mut broken = Vec::new();
    for page in pages() {
        for link in links(&page).iter().filter(|link| !link.starts_with("https://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            if !target.exists() || !anchor.is_empty() && !anchors(&target).contains(anchor) {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_readme_lists_every_page_and_every_picture_is_shown() {
    let listed = links(&Path::new(ROOT).join("README.md"));
    for page in pages().iter().filter(|page| !page.ends_with("README.md")) {
        assert!(listed.iter().any(|link| page.ends_with(link)), "{}", page.display());
    }
    let shown: Vec<String> = pages().iter().flat_map(|page| links(page)).collect();
    for picture in fs::read_dir(Path::new(ROOT).join("docs/images")).unwrap() {
        let picture = picture.unwrap().path();
        assert!(shown.iter().any(|link| picture.ends_with(link)), "{}", picture.display());
    }
}

#[test]
fn every_key_of_the_incident_file_is_named() {
    let dir = TestDir::new();
    dir.run("init").succeeds();
    let mut keys = BTreeSet::new();
    add_keys(&dir.json("incident.schema.json"), &mut keys);
    assert!(keys.contains("odometer_end"));
    for page in pages() {
        // Fences and spans of code alike lie after an odd number of backticks.
        for code in read(&page).split('`').skip(1).step_by(2) {
            for word in code.split(|it: char| !it.is_alphanumeric() && it != '_') {
                keys.remove(word);
            }
        }
    }
    assert!(keys.is_empty(), "the manual lacks {keys:?}");
}

fn add_keys(schema: &Value, keys: &mut BTreeSet<String>) {
    if let Some(properties) = schema["properties"].as_object() {
        keys.extend(properties.keys().cloned());
    }
    match schema {
        Value::Object(parts) => parts.values().for_each(|part| add_keys(part, keys)),
        Value::Array(parts) => parts.iter().for_each(|part| add_keys(part, keys)),
        _ => {}
    }
}

/// The page without its fenced blocks.
fn prose(page: &Path) -> String {
    read(page).split(FENCE).step_by(2).collect()
}

fn links(page: &Path) -> Vec<String> {
    let target = |rest: &str| rest.split_once(')').unwrap().0.to_owned();
    prose(page).split("](").skip(1).map(target).collect()
}

/// As GitHub makes them from headings.
fn anchors(page: &Path) -> BTreeSet<String> {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.chars().filter(|it| it.is_alphanumeric() || "-_".contains(*it)).collect()
    };
    prose(page).lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}
