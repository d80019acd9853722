//! The `--json` report. Scripts depend on its keys, which `docs/commands.md` lists.

use std::path::Path;

use serde::Serialize;
use serde_json::{Map, Value};

use super::fold::{self, Digest, Folded};
use super::{Report, Status};
use crate::cli::output::Contents;
use crate::diagnostic::{Diagnostic, Diagnostics, Position, Severity};

#[derive(Serialize)]
struct Run<'a> {
    ok: bool,
    files: Vec<File<'a>>,
    pages: usize,
    sheets: usize,
    errors: usize,
    warnings: usize,
    diagnostics: Vec<Entry<'a>>,
    #[serde(flatten)]
    details: &'a Map<String, Value>,
}

#[derive(Serialize)]
struct File<'a> {
    path: String,
    #[serde(flatten)]
    contents: &'a Contents,
}

#[derive(Serialize)]
struct Entry<'a> {
    severity: &'static str,
    message: &'a str,
    #[serde(flatten)]
    place: Map<String, Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    help: Option<&'a str>,
    count: usize,
}

pub fn report(report: &Report, status: Status, all: &Diagnostics, digest: &Digest) -> String {
    let contents = || report.files.iter().map(|(_, contents)| contents);
    let run = Run {
        ok: status == Status::Done,
        files: report.files.iter().map(|(path, contents)| File::new(path, contents)).collect(),
        pages: contents().filter_map(|contents| contents.pages).sum(),
        sheets: contents().filter_map(|contents| contents.sheets).sum(),
        errors: fold::distinct(all, Severity::Error).len(),
        warnings: fold::distinct(all, Severity::Warning).len(),
        diagnostics: digest.shown.iter().map(Entry::new).collect(),
        details: &report.details,
    };
    format!("{:#}\n", serde_json::json!(run))
}

impl<'a> File<'a> {
    fn new(path: &Path, contents: &'a Contents) -> Self {
        Self { path: path.display().to_string(), contents }
    }
}

impl<'a> Entry<'a> {
    fn new(folded: &Folded<'a>) -> Self {
        Self {
            severity: folded.first.severity.name(),
            message: &folded.first.message,
            place: place_keys(folded.first),
            help: folded.first.help.as_deref(),
            count: folded.count(),
        }
    }
}

fn place_keys(diagnostic: &Diagnostic) -> Map<String, Value> {
    let Some(place) = &diagnostic.place else { return Map::new() };
    let (line, row) = match place.position {
        Some(Position::Line(line)) => (Some(line), None),
        Some(Position::Row(row)) => (None, Some(row)),
        None => (None, None),
    };
    let keys = [
        ("file", Value::from(&*place.file)),
        ("sheet", place.sheet.as_deref().into()),
        ("line", line.into()),
        ("row", row.into()),
        (if row.is_some() { "column" } else { "key" }, place.field.as_deref().into()),
    ];
    let known = keys.into_iter().filter(|(_, value)| !value.is_null());
    known.map(|(key, value)| (key.to_owned(), value)).collect()
}
