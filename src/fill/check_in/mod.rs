//! A filled-in ICS 211 as a roster: FEMA's in either size, or our own fillable one.

mod heading;
mod line;
mod official;
mod own;

use std::collections::BTreeSet;

use self::heading::Heading;
use self::line::Line;
use super::continuation::TITLE_START;
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place, excerpt};
use crate::input::Table;
use crate::pdf::outside::{Source, Widget};

const BY_HAND: &str = "add it to a roster by hand";

/// The front of one sheet.
#[derive(Default)]
struct Front<'a> {
    heading: Heading<'a>,
    lines: Vec<Line>,
}

/// The table's rows are the form's lines, counted on from page to page.
pub fn read_check_in_list(
    bytes: &[u8],
    place: &Place,
    diagnostics: &mut Diagnostics,
) -> Outcome<Table> {
    let source = Source::from_bytes(bytes, place, diagnostics)?;
    let (mut fronts, mut warnings) = (Vec::<Front>::new(), Vec::new());
    for (index, page) in source.pages().iter().enumerate() {
        let last = fronts.iter_mut().rev().find_map(|front| front.lines.last_mut());
        let front = own::front(page, last);
        let front = front.or_else(|| official::front(&source, index, &mut warnings));
        let remarks = own::back(page).filter(|_| !fronts.is_empty());
        warnings.extend(unread(&source, index, front.is_some() || remarks.is_some()));
        fronts.extend(front);
        if let Some((front, remarks)) = fronts.last_mut().zip(remarks) {
            warnings.extend(remarks.iter().filter_map(|remark| front.add_remark(remark, index)));
        }
    }
    if fronts.is_empty() {
        return Err(not_a_list(&source));
    }
    diagnostics.extend(warnings.into_iter().map(|warning| warning.at(place)));
    tabulate(fronts, place, diagnostics)
}

impl Front<'_> {
    /// Gives a warning where no line is the one that the remark is about.
    fn add_remark(&mut self, remark: &Line, page: usize) -> Option<Diagnostic> {
        let text = Some(remark.get("remarks")).filter(|text| !text.is_empty())?;
        let given = || ["order", "name"].into_iter().filter(|key| !remark.get(key).is_empty());
        let is_meant = |line: &&mut Line| {
            given().count() > 0
                && given().all(|key| line.get(key).eq_ignore_ascii_case(remark.get(key)))
        };
        let Some(line) = self.lines.iter_mut().find(is_meant) else {
            let (text, page) = (excerpt(text), page + 1);
            let message = format!("the remark \"{text}\" on page {page} is not read");
            let help = "give it the order number or name of a line on the front";
            return Some(Diagnostic::warning(message).help(help));
        };
        line.append("remarks", text);
        None
    }
}

/// A warning for a page that may have names on it which cannot be read.
fn unread(source: &Source, index: usize, is_list: bool) -> Option<Diagnostic> {
    let page = &source.pages()[index];
    // The official instructions are in portrait, and the list itself never is.
    let may_be_flattened = || {
        !page.has_fields()
            && page.size.width > page.size.height
            && !source.squeezed_text(index).starts_with(TITLE_START)
    };
    let reason = if page.has_typed_notes {
        "has text typed outside its fields, which is not read"
    } else if !is_list && page.widgets.iter().any(Widget::holds_text) {
        "is not part of an ICS 211, and is not read"
    } else if may_be_flattened() {
        "has no fields, and is not read"
    } else {
        return None;
    };
    let help = "add anybody whom it lists to a roster by hand";
    Some(Diagnostic::warning(format!("page {} {reason}", index + 1)).help(help))
}

fn not_a_list(source: &Source) -> Diagnostic {
    let (message, help) = match source.widgets().next() {
        None => (
            "this PDF has no form fields to read a roster from",
            "only an ICS 211 that was typed into and saved can be read, not a scan, a printout \
             or a flattened copy",
        ),
        Some(_) => (
            "this PDF is not an ICS 211, the only form that can be read as a roster",
            "`icsforms fields FILE.pdf -o values.csv` gives the values of any other",
        ),
    };
    Diagnostic::error(message).at(&source.place).help(help)
}

fn tabulate(fronts: Vec<Front>, place: &Place, diagnostics: &mut Diagnostics) -> Outcome<Table> {
    let mut table = Table::new(place.clone());
    table.is_plain = true;
    table.facts = heading::facts(fronts.iter().map(|front| &front.heading));

    let (numbers, mut lines) = filled_lines(fronts, place, diagnostics);
    line::interpret(&mut lines);

    let mut columns = official::columns();
    for key in lines.iter().flat_map(Line::keys) {
        if !columns.iter().any(|(known, _)| known == key) {
            columns.push((key.to_owned(), key));
        }
    }
    table.push_row(0, columns.iter().map(|(_, header)| header))?;
    for (number, line) in numbers.into_iter().zip(&lines) {
        table.push_row(number, columns.iter().map(|(key, _)| line.get(key)))?;
    }
    Ok(table)
}

/// With their numbers, and without those that a second copy of a page repeats.
fn filled_lines(
    fronts: Vec<Front>,
    place: &Place,
    diagnostics: &mut Diagnostics,
) -> (Vec<u32>, Vec<Line>) {
    let located = fronts.into_iter().flat_map(|Front { heading, lines }| {
        let location = heading.location();
        lines.into_iter().map(move |line| (line, location.clone()))
    });
    let (mut numbers, mut lines, mut seen) = (Vec::new(), Vec::new(), BTreeSet::new());
    for (number, (mut line, location)) in (1..).zip(located) {
        if line.keys().next().is_none() {
            continue;
        }
        line.set("check_in_location", &location);
        if seen.insert(line.clone()) {
            numbers.push(number);
            lines.push(line);
        } else {
            let name = excerpt(line.get("name"));
            let message = format!("\"{name}\" repeats a line of an earlier page, and is read once");
            let help = "if they are two, give each its order number or check-in time";
            diagnostics.push(Diagnostic::note(message).at(&place.row(number)).help(help));
        }
    }
    (numbers, lines)
}
