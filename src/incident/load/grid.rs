//! Requirements as people draw them, with kinds across and assignments down, read as the list.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use super::columns::{Column, Use};
use super::headers::Headers;
use super::row::row_of;
use super::scalar::{ValueReader, is_blank};
use crate::base::{Span, excerpt, note_characters, squeeze, words};
use crate::incident::roster::Draft;
use crate::incident::schema::{AssignmentFields, FileFields, RequirementFields as R};
use crate::incident::vocabulary::flag;
use crate::incident::{Kinds, Meaning};
use crate::input::{Header, Row, Section, Table, has_labels};

pub const LIST: &str = FileFields::REQUIREMENTS;
/// What the 215 calls an assignment's lines, and its last ones. All but the first are worked out.
const REQUIRED_LINES: [&str; 3] = ["req", "reqd", "required"];
const DERIVED_LINES: [&str; 5] = ["have", "need", "needed", "total", "totals"];
/// The words of a header that counts the people in the other columns.
const HEAD_COUNTS: [&str; 11] = [
    "persons",
    "people",
    "personnel",
    "pax",
    "headcount",
    "head",
    "count",
    "number",
    "no",
    "of",
    "total",
];

static ASSIGNMENTS: LazyLock<Headers> =
    LazyLock::new(|| Headers::new(FileFields::ASSIGNMENTS, AssignmentFields::ALL));

/// Whether a header is a kind of resource, or a type beneath one.
pub fn names_kind(header: &str) -> bool {
    is_type(header) || is_known_kind(header)
}

pub fn is_known_kind(text: &str) -> bool {
    Kinds::built_in().of_kind(text).is_some()
}

/// What follows the `Type` or `T` that a header starts with.
fn after_type(header: &str) -> Option<String> {
    let header = squeeze(header);
    header.strip_prefix("type").or(header.strip_prefix('t')).map(String::from)
}

fn is_type(header: &str) -> bool {
    after_type(header).is_some_and(|rest| {
        rest.starts_with(char::is_numeric) || rest.starts_with('i') && rest.len() < 4
    })
}

/// `3`, `III` or `2 IA`.
fn is_grade(text: &str) -> bool {
    let text = squeeze(text);
    matches!(text.trim_end_matches("ia").as_bytes(), [] | [b'1'..=b'7'])
        || ["i", "ii", "iii", "iv", "v", "vi", "vii"].contains(&&*text)
}

/// Whether the heading above a header is its kind, and not a banner over kinds: it is above
/// `Type 3`, and `Engines` is above `Type 6 4x4`, but nothing is above `Type 3 Engine`.
fn is_kind_of(heading: &str, header: &str) -> bool {
    is_type(header)
        && (after_type(header).is_some_and(|rest| is_grade(&rest))
            || is_known_kind(heading) && !is_known_kind(header))
}

/// Whether a row heads a grid. Unless its title `is_named` for one, most of it must be plain kinds.
pub fn is_header(row: Row, next: Option<Row>, headers: &Headers, is_named: bool) -> bool {
    let key = |text| headers.claim(text).map(|claim| headers.slots[claim.slot].field.key);
    let has = |wanted| row.texts().any(|text| key(text) == Some(wanted));
    let is_plain = |text: &&str| matches!(Kinds::built_in().of_kind(text), Some(Meaning::Card(_)));
    let is_count =
        |(column, _): (usize, &str)| next.and_then(|it| it.get(column)).is_none_or(is_count);
    let has_corner = || row.get(0).is_none() && next.is_some_and(|next| next.get(0).is_some());
    let kinds = || row.cells().filter(|(_, text)| is_plain(text));
    (has(R::ASSIGNMENT) || is_named && has_corner())
        && !has(R::REQUIRED)
        && match is_named {
            true => row.texts().any(|text| key(text).is_none()) && !has_labels(row),
            false => kinds().count() * 2 >= row.texts().len().max(3) && kinds().all(is_count),
        }
}

/// Whether a table is the plain list, whose kinds are beneath a header and not among them.
pub fn is_list(table: &Table, headers: &Headers) -> bool {
    let heads_kinds =
        |text| headers.claim(text).is_some_and(|it| headers.slots[it.slot].keys == [R::KIND]);
    let is_kind = |text| headers.claim(text).is_none() && names_kind(text);
    table.rows().any(|row| row.texts().any(heads_kinds) && !row.texts().any(is_kind))
}

fn is_count(text: &str) -> bool {
    is_blank(text) || text.chars().all(|c| c.is_ascii_digit() || "/ .".contains(c))
}

/// Whether a cell is meant as a count, though it may not be one: `x`, `2 ST`.
fn is_amount(text: &str) -> bool {
    text.starts_with(char::is_numeric) || flag(text) == Some(true)
}

fn is_sum(header: &str) -> bool {
    let words = words(header);
    words.iter().all(|word| HEAD_COUNTS.contains(&&**word))
        || words.last().is_some_and(|last| last == "total")
}

/// If a section is a grid, gives `required` to each of its kinds' columns.
pub fn claim_columns(section: &Section, columns: &mut [Column], headers: &Headers) {
    let types = types(section, columns, headers);
    let cells = |column: &Column| {
        let index = column.index;
        let rows = section.rows.iter().filter(|row| !is_types(**row, types));
        rows.filter_map(move |row| row.get(index))
    };
    let is_line = |text| is_line(text, &REQUIRED_LINES) || is_line(text, &DERIVED_LINES);
    let is_of_list = |column: &Column| {
        column.holds(R::REQUIRED, headers)
            || column.holds(R::KIND, headers) && !cells(column).all(is_line)
    };
    if columns.iter().any(is_of_list) {
        return;
    }
    let mut has_assignments = columns.iter().any(|column| column.holds(R::ASSIGNMENT, headers));
    let mut last_kind = None;
    for (column, header) in columns.iter_mut().zip(&section.headers) {
        // A kind's header may span the columns of its types.
        let is_spanned = last_kind.is_some_and(|last| last + 1 == column.index)
            && types.is_some_and(|types| types.get(column.index).is_some());
        let is_kind = || match Kinds::built_in().of_kind(&header.text) {
            _ if is_sum(&header.text) => false,
            Some(_)
                if ASSIGNMENTS.claim(&header.text).is_none() && cells(column).any(is_amount) =>
            {
                true
            }
            Some(Meaning::Card(_)) => cells(column).next().is_none() || cells(column).any(is_count),
            _ => ASSIGNMENTS.claim(&header.text).is_none() && cells(column).all(is_count),
        };
        let key = match () {
            _ if !column.is_unknown() => continue,
            _ if cells(column).next().is_some() && cells(column).all(is_line) => R::KIND,
            _ if header.text.is_empty() && !has_assignments => R::ASSIGNMENT,
            _ if header.text.is_empty() && is_spanned => R::REQUIRED,
            _ if header.text.is_empty() || is_line(&header.text) || !is_kind() => continue,
            _ => R::REQUIRED,
        };
        last_kind = (key == R::REQUIRED).then_some(column.index);
        has_assignments |= key == R::ASSIGNMENT;
        column.role = headers.claim(key).map_or(Use::Unused, Use::Key);
    }
}

fn is_line(text: &str, names: &[&str]) -> bool {
    let words = words(text);
    words
        .iter()
        .find(|word| word.contains(char::is_alphabetic))
        .is_some_and(|it| names.contains(&&**it))
}

/// The row that gives each kind's type: one that says so, or else a first row of bare types that
/// names no assignment.
fn types<'a>(section: &Section<'a>, columns: &[Column], headers: &Headers) -> Option<Row<'a>> {
    let is_bare = |text: &str| is_type(text) || is_grade(text);
    let assignments = columns.iter().filter(|column| column.holds(R::ASSIGNMENT, headers));
    let labels: Vec<_> = columns.iter().take(1).chain(assignments).collect();
    let names_one = |row: &Row| labels.iter().any(|column| row.get(column.index).is_some());
    let bare = section.rows.first().filter(|row| {
        !names_one(row) && row.texts().all(is_bare) && section.rows.iter().any(names_one)
    });
    section.rows.iter().find(|row| is_types(**row, None)).or(bare).copied()
}

fn is_types(row: Row, types: Option<Row>) -> bool {
    types.is_some_and(|types| types.number == row.number)
        || row.texts().next().is_some_and(|first| squeeze(first) == R::TYPE)
}

/// A requirement for each filled cell, if `drafts` are the rows of a grid. `span` is the table's.
pub fn unfold(
    drafts: Vec<Draft>,
    section: &Section,
    columns: &[Column],
    headers: &Headers,
    span: &Span,
    values: &mut ValueReader,
) -> Vec<Draft> {
    let is_kind = |(column, header): &(&Column, &Header)| {
        column.holds(R::REQUIRED, headers)
            && !column.is_chosen
            && headers.claim(&header.text).is_none()
    };
    let kinds: Vec<_> = columns.iter().zip(&section.headers).filter(is_kind).collect();
    if kinds.is_empty() {
        return drafts;
    }
    let headings = kinds
        .iter()
        .filter_map(|(_, it)| it.group.as_deref().filter(|group| is_kind_of(group, &it.text)));
    for heading in headings.filter(|it| !is_known_kind(it)).collect::<BTreeSet<_>>() {
        let note = note!("\"{}\" is read as the kind of the types beneath it", excerpt(heading));
        let help = "if it is a title, put the kinds in the headers, as in Type 3 Engine";
        values.diagnostics.push(note.at(&span.row(section.header_row.number)).help(help));
    }
    let types = types(section, columns, headers);
    let mut unfolded = Vec::new();
    for draft in drafts {
        let Some(row) = row_of(&draft, section) else { continue };
        if is_types(row, types) {
            let note = note!("\"{}\" is read as the types of the kinds above it", row.excerpt())
                .help("if these are requirements, give the row an assignment");
            values.diagnostics.extend((!is_types(row, None)).then(|| note.at(&draft.span)));
            continue;
        }
        let mut labels =
            [R::ASSIGNMENT, R::KIND].into_iter().filter_map(|key| draft.fields.text(key));
        if labels.any(|label| is_line(label, &DERIVED_LINES)) {
            continue;
        }
        let mut text = &String::new();
        for (column, Header { text: own, group, .. }) in &kinds {
            text = if own.is_empty() { text } else { own };
            let Some(count) = row.get(column.index).filter(|it| !is_blank(it) && *it != "0") else {
                continue;
            };
            let (kind, own_type) = match group {
                Some(kind) if is_kind_of(kind, text) => (kind, Some(&**text)),
                _ => (text, types.and_then(|types| types.get(column.index))),
            };
            let span: Span = draft.span.field(column.label.as_str());
            note_characters(&mut values.characters, kind, || span.clone());
            let fields = (draft.fields.clone().with(R::KIND, kind.replace('\n', " ")))
                .text_of(R::TYPE, own_type.unwrap_or_default())
                .with(R::REQUIRED, count);
            unfolded.push(Draft { fields, span, visits: Default::default(), ..draft });
        }
    }
    unfolded
}
