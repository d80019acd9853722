//! Diagnostics as the page lists them: the worst first, each with its tab and cell.

use std::cmp::Reverse;
use std::path::Path;

use serde_json::{Value, json};

use super::choices::{self, YES};
use super::columns::{self, Correction};
use super::words::{Phrasebook, sentence};
use crate::base::fold::{self, Folded};
use crate::base::{
    Action, Coordinate, Diagnostic, Diagnostics, Severity, Span, file_name, has_extension,
    joined_by,
};
use crate::incident::{ColumnReading, Incident, TableReading};
use crate::input::column_letters;

/// Of one problem. The rest are counted.
const MAX_PLACES: usize = 200;

pub fn describe(diagnostics: &Diagnostics, incident: &Incident, phrasebook: Phrasebook) -> Value {
    let mut digest = fold::digest(diagnostics, false);
    digest.shown.retain(|folded| !is_shown_elsewhere(folded.first, incident));
    digest.shown.sort_by_key(|folded| Reverse(folded.first.severity));
    let problem = |folded: &Folded| {
        let Diagnostic { severity, help, span, .. } = folded.first;
        let action = help.as_ref().and_then(|help| help.action.as_ref());
        let button = action.and_then(|action| button(action, span.as_deref(), &incident.tables));
        let remedy = help.as_ref().map(|help| match button {
            Some(_) => sentence(&help.text),
            None => phrasebook.help(help),
        });
        let all = [folded.first].into_iter().chain(folded.others.iter().copied());
        let places = all.take(MAX_PLACES).map(|it| occurrence(it, &incident.tables));
        json!({
            "severity": severity.name(),
            "count": folded.count(),
            "occurrences": places.collect::<Value>(),
            "remedy": remedy,
            "button": button,
        })
    };
    json!({
        "list": digest.shown.iter().map(problem).collect::<Value>(),
        "unlisted": digest.withheld.iter().map(|(_, count)| count).sum::<usize>(),
    })
}

/// That a correction is in use, and which period this is.
fn is_shown_elsewhere(diagnostic: &Diagnostic, incident: &Incident) -> bool {
    let is_of_correction = |span: &Span| incident.corrections.iter().any(|it| it.span == *span);
    diagnostic.severity == Severity::Note
        && (diagnostic.help.is_none() && diagnostic.span.as_deref().is_some_and(is_of_correction)
            || incident.timeline.announcement().as_ref() == Some(diagnostic))
}

fn occurrence(diagnostic: &Diagnostic, tables: &[TableReading]) -> Value {
    let place = diagnostic.span.as_ref().map(|span| place(span, tables));
    json!({ "message": sentence(&diagnostic.message), "place": place })
}

/// `incident.xlsx, tab Roster, cell D12 (ETA)`.
fn place(span: &Span, tables: &[TableReading]) -> String {
    let (file, field) = (Path::new(&*span.file), span.field.as_deref());
    let spot = match span.position {
        Some(Coordinate::Row(row)) if !has_extension(file, &["pdf", "xml"]) => {
            let column = field.and_then(|header| find_column(span, header, tables)?.1.index);
            let is_letters = |it: &str| it.len() <= 2 && it.chars().all(|c| c.is_ascii_uppercase());
            Some(match (column, field) {
                (Some(index), Some(header)) => {
                    format!("cell {}{row} ({header})", column_letters(index))
                }
                (None, Some(letters)) if is_letters(letters) => format!("cell {letters}{row}"),
                _ => with_field(format!("row {row}"), field),
            })
        }
        Some(Coordinate::Row(row)) => Some(with_field(format!("row {row}"), field)),
        Some(Coordinate::Line(line)) => Some(with_field(format!("line {line}"), field)),
        None => field.map(String::from),
    };
    let tab = span.sheet.as_ref().map(|tab| format!("tab {tab}"));
    joined_by(", ", [Some(file_name(file)), tab, spot])
}

fn with_field(position: String, field: Option<&str>) -> String {
    joined_by(" ", [Some(position), field.map(|field| format!("({field})"))])
}

/// The column with this header, in the nearest table at or above a place.
fn find_column<'a>(
    span: &Span,
    header: &str,
    tables: &'a [TableReading],
) -> Option<(&'a TableReading, &'a ColumnReading)> {
    let above = tables.iter().filter(|table| {
        (&table.span.file, &table.span.sheet) == (&span.file, &span.sheet)
            && span.line_number().is_none_or(|row| table.header_row <= row)
    });
    let with_column = |table: &'a TableReading| {
        Some((table, table.columns.iter().find(|it| it.index.is_some() && it.header == header)?))
    };
    above.filter_map(with_column).max_by_key(|(table, _)| table.header_row)
}

/// A remedy that one press carries out.
fn button(action: &Action, span: Option<&Span>, tables: &[TableReading]) -> Option<Value> {
    let choose = |label: &str, key, value| {
        let choice = json!({ "key": key, "value": value });
        json!({ "label": label, "instruction": { "choose": choice } })
    };
    Some(match action {
        Action::Column { header, key } => {
            let (table, column) = find_column(span?, header, tables)?;
            let label = match key.as_str() {
                columns::UNUSED => format!("Leave “{header}” out"),
                key => format!("Read “{header}” as {}", columns::label(key)),
            };
            let correction = Correction { key: key.clone(), ..Correction::of(table, column) };
            json!({ "label": label, "instruction": { "correct": correction } })
        }
        Action::DayFirst => choose("Read the day first", choices::DAY_FIRST.key, YES),
        Action::SelectAll => choose("Show everything", choices::CHANGES.key, ""),
        Action::MemberCards => choose("Give members cards", choices::MEMBER_CARDS.key, YES),
        Action::Paper(paper) => choose(&format!("Use {paper} paper"), choices::PAPER.key, paper),
        Action::Contents(set) => choose("Add that packet", choices::PACKET.key, set),
        _ => return None,
    })
}
