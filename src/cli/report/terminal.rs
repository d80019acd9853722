//! Diagnostics and the table of files, worded for a person.

use std::io::Write;
use std::path::PathBuf;

use anstyle::{AnsiColor, Style};

use super::fold::{Digest, Folded};
use super::{Table, counted};
use crate::cli::output::Contents;
use crate::diagnostic::{Diagnostic, Position, Severity};

const MOST_PLACES_LISTED: usize = 8;
const MOST_FILES_LISTED: usize = 60;
const MARGIN: Style = AnsiColor::Cyan.on_default();

pub fn show(digest: &Digest) {
    let mut text: String = digest.shown.iter().map(describe).collect();
    for (severity, count) in &digest.withheld {
        let more = counted(*count, &format!("more {}", severity.name()));
        text += &format!("{more} not shown; --verbose lists them all\n\n");
    }
    print(&text);
}

pub fn show_one(diagnostic: &Diagnostic) {
    print(&describe(&Folded { first: diagnostic, others: Vec::new() }));
}

/// A line about the program itself, such as what it is waiting for.
pub fn announce(text: &str) {
    print(&format!("\n{MARGIN}{text}{MARGIN:#}\n\n"));
}

/// The stream drops color unless it is a terminal and `NO_COLOR` is unset.
fn print(text: &str) {
    // Nobody is left to tell when standard error itself is gone.
    anstream::stderr().write_all(text.as_bytes()).ok();
}

fn describe(folded: &Folded) -> String {
    let Diagnostic { severity, message, place, help } = folded.first;
    let style = match severity {
        Severity::Note => AnsiColor::Green,
        Severity::Warning => AnsiColor::Yellow,
        Severity::Error => AnsiColor::Red,
    };
    let style = style.on_default().bold();
    let mut text = format!("{style}{}{style:#}: {}\n", severity.name(), harmless(message));
    let place = place.as_ref().map(ToString::to_string);
    for (label, line) in [("-->", &place), ("also:", &list_others(folded)), ("help:", help)] {
        if let Some(line) = line {
            text += &format!("  {MARGIN}{label}{MARGIN:#} {}\n", harmless(line));
        }
    }
    text + "\n"
}

/// Quoted data must not be able to move the cursor or recolor the screen.
fn harmless(text: &str) -> String {
    text.replace(|character: char| character.is_control() && character != '\n', " ")
}

fn list_others(folded: &Folded) -> Option<String> {
    let listed = folded.others.iter().take(MOST_PLACES_LISTED);
    let listed: Vec<String> = listed.map(|other| tell_apart(other, folded.first)).collect();
    let list = listed.join(", ");
    match folded.others.len() - listed.len() {
        0 => (!list.is_empty()).then_some(list),
        more => Some(format!(
            "{list} and {more} more ({} in all; --verbose lists them)",
            folded.count()
        )),
    }
}

/// A folded diagnostic's row, and the first value that it quotes where that differs.
fn tell_apart(other: &Diagnostic, first: &Diagnostic) -> String {
    let quotes = other.message.split('"').zip(first.message.split('"')).skip(1).step_by(2);
    let value =
        quotes.filter(|(own, first)| own != first).map(|(own, _)| format!("\"{own}\"")).next();
    let position =
        other.place.as_ref().and_then(|place| place.position).map(|position| match position {
            Position::Line(line) => format!("line {line}"),
            Position::Row(row) => format!("row {row}"),
        });
    match (position, value) {
        (Some(position), Some(value)) => format!("{position} ({value})"),
        (Some(only), None) | (None, Some(only)) => only,
        (None, None) => other.message.clone(),
    }
}

/// What was written and what to print it on, as paragraphs.
pub fn describe_files(files: &[(PathBuf, Contents)], verbose: bool) -> Vec<String> {
    if files.is_empty() {
        return Vec::new();
    }
    let listed = if verbose { files.len() } else { files.len().min(MOST_FILES_LISTED) };
    let mut table = Table::new(["File", "Contents", "Cards", "Pages", "Sheets", "Print on"]);
    for (path, contents) in &files[..listed] {
        let number = |count: Option<usize>| count.map(|n| n.to_string()).unwrap_or_default();
        table.row([
            path.display().to_string(),
            contents.title.clone(),
            number(contents.cards),
            number(contents.pages),
            number(contents.sheets),
            contents.print_on.clone().unwrap_or_default(),
        ]);
    }
    let mut table = table.to_string();
    if listed < files.len() {
        table += &format!("and {} more; --verbose lists them all", files.len() - listed);
    }
    vec![format!("Wrote {}:", counted(files.len(), "file")), table]
}
