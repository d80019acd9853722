//! `--help`, `forms` and `completions`.

use crate::support::TestDir;

const COMMANDS: [&str; 14] = [
    "preview",
    "build",
    "render",
    "cards",
    "packet",
    "fill",
    "fields",
    "check",
    "export",
    "forms",
    "calibrate",
    "init",
    "next",
    "completions",
];

#[test]
fn every_command_has_examples_and_is_documented() {
    let dir = TestDir::new();
    let manual = include_str!("../../../docs/commands.md");
    for command in COMMANDS {
        let usage = format!("icsforms {command}");
        let help = dir.run(&format!("{command} --help")).succeeds().stdout;
        let examples = help.split_once("Example").map_or("", |(_, examples)| examples);
        assert!(examples.contains(&usage), "{command} has no example");
        assert!(manual.contains(&usage), "{command} is not in the manual");
    }
}

#[test]
fn the_help_says_where_output_goes_by_default() {
    let dir = TestDir::new();
    for command in ["build", "render", "cards", "packet", "fill", "export", "calibrate", "next"] {
        let help = dir.run(&format!("{command} --help")).succeeds().stdout;
        let line = help.lines().find(|line| line.contains("--output")).unwrap();
        assert!(line.contains("[default: "), "{command}: {line}");
    }
}

#[test]
fn every_listed_form_prints_blank_and_so_does_a_copy_of_its_template() {
    let dir = TestDir::new();
    let report = dir.run("forms --json").succeeds().json();
    let names: Vec<&str> = report["forms"]
        .as_array()
        .unwrap()
        .iter()
        .map(|form| form["name"].as_str().unwrap())
        .collect();
    assert!(
        ["201", "202", "211", "219-3", "221"].iter().all(|name| names.contains(name)),
        "{names:?}"
    );
    for name in names {
        // A blank card takes its stock from the number that its file's name starts with.
        let copy = format!("{name}-mine.yaml");
        dir.write(&copy, dir.run(&format!("forms {name}")).succeeds().stdout);
        dir.run(&format!("render {name} -o theirs.pdf")).succeeds_cleanly();
        dir.run(&format!("render {copy} -o mine.pdf")).succeeds_cleanly();
        assert_eq!(dir.pdf("mine.pdf").text(), dir.pdf("theirs.pdf").text(), "{name}");
    }
}

#[test]
fn forms_lists_titles_and_refuses_an_unknown_name() {
    TestDir::new().run("forms").succeeds().prints("Incident Briefing");
    TestDir::new().run("forms 2111").fails().says("211");
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "zsh", "fish", "PowerShell"] {
        TestDir::new().run(&format!("completions {shell}")).succeeds().prints("split-by");
    }
}

#[test]
fn help_comes_for_the_windows_switch_too() {
    TestDir::new().run("build /?").succeeds().prints("--watch");
}

#[test]
fn the_usual_slips_get_their_remedy() {
    let dir = super::dir();
    dir.write("day shift.csv", "name\nAda\n");
    for (arguments, remedy) in [
        ("roster.csv", "icsforms build roster.csv"),
        ("211", "icsforms render 211"),
        ("build roster.csv out", "-o out"),
        ("render 211 roster.csv list.pdf", "-o list.pdf"),
        ("build roster.csv --set incident.name=Cedar Ridge", "\"incident.name=Cedar Ridge\""),
        ("cards roster.csv --only E-2, C-1", "--only \"E-2, C-1\""),
        ("render 211 –o list.pdf", "plain hyphens"),
        ("build day shift.csv", "\"day shift.csv\""),
        ("render 211 -o my list.pdf", "-o \"my list.pdf\""),
        ("cards roster.csv out/printed.json", "--since out/printed.json"),
        ("forms 219", "such as 219-3"),
        ("render 211 202", "one form"),
    ] {
        assert_ne!(dir.run(arguments).says(remedy).status, Some(0), "{arguments}");
    }
    assert_eq!(dir.files("."), ["day shift.csv", "roster.csv"]);
}
