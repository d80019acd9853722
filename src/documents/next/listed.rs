//! The next row of `periods`, and a file's text with that row added.

use super::change::{self, Step};
use super::period::{Interval, next_number, other_shift, spelled_like};
use super::rewrite::{double_quoted, is_json, is_plain, line_start, newline_of};
use super::syntax::{SyntaxKind, SyntaxNode};
use crate::base::{Diagnostics, Result, Span, excerpt};
use crate::incident::Incident;
use crate::incident::schema::{FileFields, ListedPeriodFields as Listed};
use crate::input::{Node, NodeKind, parse_yaml};

/// Keys and values, in the order of the columns.
pub type PeriodRow = Vec<(&'static str, String)>;

/// The period after the incident's, and its row. `above` is the last row as it was typed, if known.
pub fn following(incident: &Incident, above: Option<&Node>) -> Result<(Interval, PeriodRow)> {
    let last = incident.fields().period();
    let span = incident.timeline.chosen().and_then(|period| period.span.as_ref());
    let before = incident.timeline.earlier().last().map(|period| period.fields());
    let before = before.and_then(|it| Some(Interval { from: it.from()?, to: it.to()? }));
    let after = |last: Interval| {
        before.and_then(|before| last.in_step_with(&before)).or_else(|| last.following())
    };
    let ends = last.from().zip(last.to());
    let period = ends.and_then(|(from, to)| after(Interval { from, to })).ok_or_else(|| {
        error!("the last period needs a start, and an end after it, to be advanced")
            .help("write, for example, from 2026-08-24 1800 and to 0600")
            .or_at(span)
    })?;
    let typed = |key| above.and_then(|row| row.get(key)?.as_text());
    let number = last.number().unwrap_or("1");
    let number = next_number(number).ok_or_else(|| {
        error!("the period's number \"{}\" cannot be counted up", excerpt(number))
            .help("add the next period to the list by hand")
            .or_at(span)
    })?;
    let end = typed(Listed::TO).map_or(period.to, |typed| period.end_like(typed));
    let mut row = vec![
        (Listed::NUMBER, number),
        (Listed::FROM, spelled_like(period.from, typed(Listed::FROM).unwrap_or_default())),
        (Listed::TO, spelled_like(end, typed(Listed::TO).unwrap_or_default())),
    ];
    let is_same_hour = last.from().is_some_and(|from| from.time == period.from.time);
    let other = |shift| other_shift(shift, &period).filter(|_| !is_same_hour);
    let shift = last.shift().map(|shift| other(shift).unwrap_or(shift));
    row.extend(shift.map(|shift| (Listed::SHIFT, shift.to_owned())));
    Ok((period, row))
}

/// The last row of `periods`, if the document holds it and not only a spreadsheet's path.
pub fn last_row(document: &Node) -> Option<&Node> {
    let list = document.get(FileFields::PERIODS)?;
    list.items().last().filter(|last| !last.entries().is_empty())
}

/// `text` with `row` at the end of its `periods`. The result is read back, and holds no other change.
pub fn append(text: &str, row: &PeriodRow, span: &Span) -> Result<String> {
    let read = |text: &str| parse_yaml(text, span, &mut Diagnostics::default()).ok();
    let attempt = || {
        let edited = with_row(text, row)?;
        let mut new = read(&edited)?;
        let NodeKind::Map(entries) = &mut new.kind else { return None };
        let list = entries.iter_mut().find(|entry| entry.key == FileFields::PERIODS)?;
        let NodeKind::List(rows) = &mut list.value.kind else { return None };
        let added = rows.pop()?;
        let holds =
            |(key, text): &(&str, String)| added.get(key).and_then(Node::as_text) == Some(text);
        let is_same = change::is_outcome(&new, &read(text)?, &[], &mut Vec::new());
        (is_same && row.iter().all(holds)).then_some(edited)
    };
    attempt().ok_or_else(|| {
        error!("a period cannot be added to this file without changing what it says")
            .at(span)
            .help(format!("add it to periods by hand, after a dash: {}", on_one_line(row, false)))
    })
}

/// The row is laid out like the one above it.
fn with_row(text: &str, row: &PeriodRow) -> Option<String> {
    let root = SyntaxNode::parse(text)?;
    let (_, list) = root.find(&[Step::Key(FileFields::PERIODS.to_owned())])?;
    let SyntaxKind::List { items, is_flow } = &list.kind else { return None };
    let last = items.last()?;
    let newline = newline_of(text);
    let end = text[..last.range.end].trim_end().len();
    let (at, added) = if *is_flow {
        let before = &text[line_start(text, last.range.start)..last.range.start];
        let gap = if before.trim().is_empty() { [newline, before].concat() } else { " ".into() };
        (end, format!(",{gap}{}", on_one_line(row, is_json(text))))
    } else {
        let mut lines = text[..last.range.start].rsplit('\n');
        let (indent, _) = lines.find(|line| line.trim_start().starts_with('-'))?.split_once('-')?;
        let entry = match last.kind {
            SyntaxKind::Map { is_flow: false, .. } => {
                entries(row, false).join(&format!("{newline}{indent}  "))
            }
            _ => on_one_line(row, false),
        };
        let line_end = text[end..].find(['\r', '\n']).map_or(text.len(), |length| end + length);
        (line_end, format!("{newline}{indent}- {entry}"))
    };
    Some([&text[..at], &added, &text[at..]].concat())
}

fn on_one_line(row: &PeriodRow, is_json: bool) -> String {
    format!("{{ {} }}", entries(row, is_json).join(", "))
}

fn entries(row: &PeriodRow, is_json: bool) -> Vec<String> {
    let spelled =
        |text: &str| if is_json || !is_plain(text) { double_quoted(text) } else { text.to_owned() };
    row.iter().map(|(key, text)| format!("{}: {}", spelled(key), spelled(text))).collect()
}
