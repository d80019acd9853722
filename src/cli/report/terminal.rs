//! Diagnostics and the table of files, worded for a person.

use std::io::Write;
use std::path::{Path, PathBuf};

use anstyle::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use super::fold::{Digest, Folded};
use super::{Table, counted};
use crate::cli::output::Contents;
use crate::diagnostic::{Diagnostic, Position, Severity};

const MOST_PLACES_LISTED: usize = 8;
const MOST_FILES_LISTED: usize = 60;
/// In columns. A wider table drops its PDFs' titles, which their names repeat.
const WIDEST_TABLE: usize = 100;
const MARGIN: Style = AnsiColor::Cyan.on_default();

pub fn show(digest: &Digest, follows_answer: bool) {
    let mut text: String = digest.shown.iter().map(describe).collect();
    for (severity, count) in &digest.withheld {
        let more = counted(*count, &format!("more {}", severity.name()));
        text += &format!("{more} not shown; --verbose lists them all\n\n");
    }
    if follows_answer && !text.is_empty() {
        text.insert(0, '\n');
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
        (None, None) => {
            let words = other.message.split(' ').zip(first.message.split(' '));
            let own = words.filter(|(own, first)| own != first).map(|(own, _)| own).next();
            own.unwrap_or(&other.message).to_owned()
        }
    }
}

/// What was written and what to print it on, as paragraphs.
pub fn describe_files(files: &[(PathBuf, Contents)], verbose: bool) -> Vec<String> {
    if files.is_empty() {
        return Vec::new();
    }
    let listed = if verbose { files.len() } else { files.len().min(MOST_FILES_LISTED) };
    let folder = shared_folder(files);
    let table = |with_titles| tabulate(&files[..listed], folder, with_titles);
    let fits = |table: &String| table.lines().all(|line| line.width() <= WIDEST_TABLE);
    let mut table = Some(table(true)).filter(fits).unwrap_or_else(|| table(false));
    if listed < files.len() {
        table += &format!("and {} more; --verbose lists them all", files.len() - listed);
    }
    let within = folder.map(|folder| format!(" in {}", folder.display())).unwrap_or_default();
    vec![format!("Wrote {}{within}:", counted(files.len(), "file")), table]
}

/// The folder that holds them all, if there are several.
fn shared_folder(files: &[(PathBuf, Contents)]) -> Option<&Path> {
    let folder = files.get(1)?.0.parent().filter(|folder| folder.file_name().is_some())?;
    files.iter().all(|(path, _)| path.parent() == Some(folder)).then_some(folder)
}

fn tabulate(files: &[(PathBuf, Contents)], folder: Option<&Path>, with_titles: bool) -> String {
    let mut table = Table::new(["File", "Contents", "Cards", "Pages", "Sheets", "Print on"]);
    for (path, contents) in files {
        let name = folder.and_then(|folder| path.strip_prefix(folder).ok()).unwrap_or(path);
        let number = |count: Option<usize>| count.map(|n| n.to_string()).unwrap_or_default();
        let is_titled = with_titles || contents.pages.is_none();
        table.row([
            name.display().to_string(),
            if is_titled { contents.title.clone() } else { String::new() },
            number(contents.cards),
            number(contents.pages),
            number(contents.sheets),
            contents.print_on.clone().unwrap_or_default(),
        ]);
    }
    table.to_string()
}
