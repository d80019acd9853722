//! Rows that are filled before anybody has: by formulas, by check boxes, or as an example.

use super::columns::{ColumnChoice, Use, VOCABULARY};
use super::headers::Headers;
use super::scalar::{FORMULA_ERRORS, is_blank};
use crate::base::{Diagnostic, Span, counted, is_number, squeeze};
use crate::input::{Header, Row, Section};

/// Takes them out of `section`, and says so. `span` is the table's.
pub fn remove(section: &mut Section, span: &Span) -> Option<Diagnostic> {
    let first = section.headers.first();
    let numbering = first.filter(|header| VOCABULARY.numberings.contains(&squeeze(&header.text)));
    let numbering = numbering.map(|header| header.column);
    let is_error = |text: &str| FORMULA_ERRORS.contains(&text);
    let is_filler = |row: &mut Row| {
        let is_count =
            |(column, text): &(usize, &str)| Some(*column) == numbering && is_number(text);
        let mut texts = row.cells().filter(|cell| !is_count(cell)).map(|(_, text)| text).peekable();
        let is_void = |text| is_unfilled(text) || (is_error(text) && row.texts().len() > 1);
        texts.peek().is_some() && texts.all(is_void)
    };
    let filler: Vec<Row> = section.rows.extract_if(.., is_filler).collect();
    // A lookup that fails may be past the end of its list, or may have lost somebody.
    let broken = filler.iter().find(|row| row.texts().any(is_error));
    let example = broken.or(filler.first())?;
    let (rows, verb) = (counted(filler.len(), "row"), if filler.len() == 1 { "is" } else { "are" });
    let message = format!("{rows} like \"{}\" {verb} left out as filler", example.excerpt());
    let diagnostic = match broken {
        Some(_) => {
            Diagnostic::warning(message).help("if somebody belongs there, correct the formula")
        }
        None => Diagnostic::note(message),
    };
    Some(diagnostic.at(&span.row(example.number)))
}

/// Takes out a roster's rows that show how to fill it in, and says so. `span` is the table's.
pub fn remove_examples(
    section: &mut Section,
    headers: &Headers,
    choices: &[ColumnChoice],
    span: &Span,
) -> Vec<Diagnostic> {
    let holds_names = |header: &&Header| {
        let chosen = choices.iter().rev().find(|choice| choice.is_for(&header.text));
        let role = chosen.and_then(|choice| choice.role(headers));
        matches!(role.or_else(|| headers.claim_in_group(header).map(Use::Key)),
            Some(Use::Key(claim)) if headers.slots[claim.slot].is_name())
    };
    let names: Vec<usize> =
        section.headers.iter().filter(holds_names).map(|it| it.column).collect();
    let is_example = |row: &mut Row| {
        let has_names = || names.iter().filter_map(|column| row.get(*column)).count() > 1;
        let is_marked = |(column, text): (usize, &str)| match names.contains(&column) {
            // Beside a given name, `Example` is a family name.
            true => starts_as_example(text) || (is_example_mark(text) && !has_names()),
            false => is_example_mark(text),
        };
        row.cells().any(is_marked) || (row.texts().len() > 1 && row.texts().all(is_bracketed))
    };
    let note = |row: Row| {
        note!("\"{}\" is an example, and is left out", row.excerpt()).at(&span.row(row.number))
    };
    section.rows.extract_if(.., is_example).map(note).collect()
}

fn is_example_mark(text: &str) -> bool {
    let word = text.trim_matches(['(', ')', '[', ']', ':', '*', ' ']);
    VOCABULARY.example_marks.iter().any(|mark| mark.eq_ignore_ascii_case(word))
}

fn starts_as_example(text: &str) -> bool {
    let has =
        |start: &String| text.get(..start.len()).is_some_and(|it| it.eq_ignore_ascii_case(start));
    VOCABULARY.example_starts.iter().any(has)
}

/// `(Last, First)` beneath `Name` says how to write one.
fn is_bracketed(text: &str) -> bool {
    text.starts_with(['(', '[', '<']) && text.ends_with([')', ']', '>'])
}

/// What a formula, a check box or a list of choices shows in a row that nobody has filled in.
pub fn is_unfilled(text: &str) -> bool {
    const MAX_BYTES: usize = 24;
    (text.contains('0') && text.chars().all(|c| "0.,:/-$% ".contains(c)))
        || is_blank(text)
        || text.eq_ignore_ascii_case("n/a")
        || (text.len() <= MAX_BYTES
            && !text.starts_with('#')
            && VOCABULARY.placeholders.contains(&squeeze(text)))
}
