use std::collections::BTreeSet;

use super::Survey;
use crate::base::{Diagnostic, Diagnostics, Span};
use crate::incident::{Date, Moment};

/// Each of one file's values as exported, with `?` for a warning.
fn read(texts: &[&str]) -> Vec<String> {
    let mut survey = Survey::default();
    texts.iter().for_each(|text| survey.add(text, Span::default));
    let mut diagnostics = Diagnostics::default();
    let calendar = survey.conclude(None, &mut BTreeSet::new(), &mut diagnostics);
    let show = |(moment, doubt): (Option<Moment>, Option<Diagnostic>)| {
        moment.map(Moment::exported).unwrap_or_default() + doubt.map_or("", |_| "?")
    };
    let values = texts.iter().map(|text| show(calendar.read(text, false)));
    values.filter(|_| !diagnostics.has_errors()).collect()
}

#[test]
fn usual_spellings_are_read() {
    for (text, expected) in [
        ("8/23/2026", "2026-08-23"),
        ("08/23/26 04:30 PM", "2026-08-23T16:30"),
        ("8/23 1300", "08/23 1300"),
        ("8-23/1300", "08/23 1300"),
        ("8/23/1630", "08/23 1630"),
        ("Aug-23-2026 2400", "2026-08-24T00:00"),
        ("23 Aug 2026", "2026-08-23"),
        ("Sunday, August 23rd, 2026 at 4 p.m.", "2026-08-23T16:00"),
        ("Aug 23 10 PM", "08/23 2200"),
        ("Aug 23 16:30", "08/23 1630"),
        ("23.08.2026", "2026-08-23"),
        ("2026/08/23 16:30", "2026-08-23T16:30"),
        ("2026-08-23T19:30:00.00000000", "2026-08-23T19:30"),
        ("2026-08-23T16:30-07:00", "2026-08-23T16:30-07:00"),
        ("2026/08/23 4:30:12 PM PDT", "2026-08-23T16:30-07:00"),
        ("08/23 1630 UTC-07:00", "08/23 1630 UTC-07:00"),
        ("231630Z AUG 26", "2026-08-23T16:30Z"),
        ("231630ZAUG26", "2026-08-23T16:30Z"),
        ("1630 8/23/2026", "2026-08-23T16:30"),
        ("12:05 AM", "00:05"),
        ("630", "06:30"),
        ("2999-12-31 2400", "2999-12-31T24:00"),
    ] {
        assert_eq!(read(&[text]), [expected], "{text}");
    }
}

#[test]
fn anything_else_is_not_guessed_at() {
    for text in [
        "TBD",
        "8/32/2026",
        "2/29/2026 1200",
        "168.050",
        "25:00",
        "0600-0800",
        "2026-08-23 0600-0800",
        "13:00 AM",
        "8/23?",
        "7",
    ] {
        assert_eq!(read(&[text]), ["?"], "{text}");
    }
}

#[test]
fn a_file_decides_its_own_order() {
    assert_eq!(read(&["3/8/26", "23/8/26"]), ["2026-08-03", "2026-08-23"]);
    assert_eq!(read(&["3/8/26"]), ["2026-03-08"]);
    assert!(read(&["8/23/26", "23/8/26"]).is_empty());
}

#[test]
fn a_file_decides_between_a_year_and_a_time() {
    assert_eq!(read(&["8/23/2030", "8/23/1630"])[0], "08/23 2030");
    assert_eq!(read(&["8/23/2030", "8/24/2030"])[0], "2030-08-23");
    assert_eq!(read(&["8/23/2030", "8/22/2030 0900"])[0], "2030-08-23");
    assert_eq!(read(&["8/23/2030"]), ["2030-08-23?"]);
    assert_eq!(read(&["8/23/2030", "8/22/2026 0900"])[0], "08/23 2030?");
    assert_eq!(read(&["8/23/2026", "8/23/1630", "8/22/26 0900"])[0], "2026-08-23");
}

#[test]
fn a_date_with_no_year_has_a_day_before_it() {
    let before = |month, day| Date { year: None, month, day }.previous().to_string();
    assert_eq!([before(2, 29), before(3, 1), before(1, 1)], ["02/28", "02/28", "12/31"]);
}
