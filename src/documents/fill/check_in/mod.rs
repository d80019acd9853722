//! A filled-in ICS 211 as a roster: any agency's edition, or our own fillable one.

mod editions;
mod line;

use std::cell::OnceCell;
use std::collections::BTreeSet;

use self::line::{CheckInLine, on_one_line};
use super::dates::with_named_month;
use super::edition::Recognition;
use super::filler::TITLE_START;
use super::locate::Located;
use super::mapping::not_understood;
use crate::base::{Action, Diagnostic, Diagnostics, Result, Span, excerpt};
use crate::graphics::pdf::import::{SourcePdf, Widget};
use crate::incident::same_name;
use crate::incident::schema::ResourceFields as R;
use crate::input::Table;

const FORM: &str = "211";
const BY_HAND: &str = "add it to a roster by hand";

/// The front of one sheet.
#[derive(Default)]
struct Front<'a> {
    heading: Heading<'a>,
    lines: Vec<CheckInLine>,
}

/// The table's rows are the form's lines, counted on from page to page.
pub fn read_check_in_list(
    bytes: &[u8],
    span: &Span,
    diagnostics: &mut Diagnostics,
) -> Result<Table> {
    let source = SourcePdf::from_bytes(bytes, span, diagnostics)?;
    let (mut fronts, mut warnings) = (Vec::<Front>::new(), Vec::new());
    let read = |pages| Recognition::of_pages(&source, Some(FORM), pages).ok();
    let (whole, first) = (OnceCell::new(), OnceCell::new());
    let reading = || whole.get_or_init(|| read(usize::MAX));
    // One page tells whether FEMA's fields have FEMA's captions, however long the list is.
    let sample = || first.get_or_init(|| read(1)).as_ref()?.understood();
    let edition = || reading().as_ref()?.understood();
    let mut is_official = true;
    for (index, page) in source.pages().iter().enumerate() {
        let last = fronts.iter_mut().rev().find_map(|front| front.lines.last_mut());
        let front = editions::own_front(page, last);
        let remarks = editions::own_back(page).filter(|_| !fronts.is_empty());
        let front = front.or_else(|| {
            if remarks.is_some() {
                return None;
            }
            let official = editions::as_official(&source, index);
            let agrees = |it: &Located| sample().is_none_or(|own| own.agrees_with(it, &source));
            is_official &= official.as_ref().is_none_or(agrees);
            let matched = || editions::as_matched(edition()?, &source, index);
            let located = official.filter(|_| is_official).or_else(matched)?;
            Some(editions::located_front(&located, &source, index, &mut warnings))
        });
        warnings.extend(unread(&source, index, front.is_some() || remarks.is_some()));
        fronts.extend(front);
        if let Some((front, remarks)) = fronts.last_mut().zip(remarks) {
            warnings.extend(remarks.iter().filter_map(|remark| front.add_remark(remark, index)));
        }
    }
    if fronts.is_empty() {
        let is_titled = !matches!(reading(), None | Some(Recognition::Unknown));
        return Err(not_a_list(&source, is_titled));
    }
    diagnostics.extend(warnings.into_iter().map(|warning| warning.at(span)));
    tabulate(fronts, span, diagnostics)
}

impl Front<'_> {
    /// Gives a warning where no line is the one that the remark is about.
    fn add_remark(&mut self, remark: &CheckInLine, page: usize) -> Option<Diagnostic> {
        let text = Some(remark.get(R::REMARKS)).filter(|text| !text.is_empty())?;
        let given = || [R::ORDER, R::NAME].into_iter().filter(|key| !remark.get(key).is_empty());
        let is_meant = |line: &&mut CheckInLine| {
            given().count() > 0 && given().all(|key| same_name(line.get(key), remark.get(key)))
        };
        let Some(line) = self.lines.iter_mut().find(is_meant) else {
            let (text, page) = (excerpt(text), page + 1);
            let help = "give it the order number or name of a line on the front";
            return Some(warning!("the remark \"{text}\" on page {page} is not read").help(help));
        };
        line.append(R::REMARKS, text);
        None
    }
}

/// A warning for a page that may have names on it which cannot be read.
fn unread(source: &SourcePdf, index: usize, is_list: bool) -> Option<Diagnostic> {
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
    Some(warning!("page {} {reason}", index + 1).help(help))
}

/// `is_titled` where it says that it is a 211.
fn not_a_list(source: &SourcePdf, is_titled: bool) -> Diagnostic {
    if source.widgets().next().is_none() {
        let help = "only an ICS 211 that was typed into and saved can be read, not a scan, a printout \
                    or a flattened copy";
        return error!("this PDF has no form fields to read a roster from")
            .at(&source.span)
            .help(help);
    }
    let message = match is_titled {
        true => not_understood(FORM),
        false => "this PDF is not an ICS 211, the only form that can be read as a roster".into(),
    };
    Diagnostic::error(message).at(&source.span).offer(
        "copy its values to a spreadsheet",
        Action::Starter { pdf: source.span.to_string(), file: "values.csv" },
    )
}

fn tabulate(fronts: Vec<Front>, span: &Span, diagnostics: &mut Diagnostics) -> Result<Table> {
    let mut table = Table::new(span.clone());
    table.is_plain = true;
    table.facts = facts(fronts.iter().map(|front| &front.heading));

    let (numbers, mut lines) = filled_lines(fronts, span, diagnostics);
    line::interpret(&mut lines);

    let mut columns = editions::official_columns();
    for key in lines.iter().flat_map(CheckInLine::keys) {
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
    span: &Span,
    diagnostics: &mut Diagnostics,
) -> (Vec<u32>, Vec<CheckInLine>) {
    let located = fronts.into_iter().flat_map(|Front { heading, lines }| {
        let location = heading.location();
        lines.into_iter().map(move |line| (line, location.clone()))
    });
    let (mut numbers, mut lines, mut seen) = (Vec::new(), Vec::new(), BTreeSet::new());
    for (number, (mut line, location)) in (1..).zip(located) {
        if line.keys().next().is_none() {
            continue;
        }
        line.set(R::CHECK_IN_LOCATION, &location);
        if seen.insert(line.clone()) {
            numbers.push(number);
            lines.push(line);
        } else {
            let name = excerpt(line.get(R::NAME));
            let message = format!("\"{name}\" repeats a line of an earlier page, and is read once");
            let help = "if they are two, give each its order number or check-in time";
            diagnostics.push(Diagnostic::note(message).at(&span.row(number)).help(help));
        }
    }
    (numbers, lines)
}

/// The incident's keys, each with the fields that make it up.
const FACTS: [(&str, &[&str]); 3] = [
    ("incident.name", &["incident.name"]),
    ("incident.number", &["incident.number"]),
    ("check_in.started", &["check_in.started.date", "check_in.started.time"]),
];

/// How a location's fields start, the incident's key for its name, and its caption.
const LOCATIONS: [(&str, &str, &str); 5] = [
    ("check_in_at.base", "check_in.base", "Base"),
    ("check_in_at.staging_area", "check_in.staging_area", "Staging Area"),
    ("check_in_at.icp", "check_in.icp", "ICP"),
    ("check_in_at.helibase", "check_in.helibase", "Helibase"),
    ("check_in_at.other", "check_in.other", "Other"),
];

/// Widgets with what they are bound to.
#[derive(Default)]
pub struct Heading<'a>(pub Vec<(String, &'a Widget)>);

impl Heading<'_> {
    /// Where everyone on the page checked in. Empty unless it gives just one place.
    pub fn location(&self) -> String {
        let mut given = LOCATIONS.iter().filter(|(start, ..)| self.filled(start).next().is_some());
        match (given.next(), given.next()) {
            (Some((start, _, caption)), None) => self.text(start).unwrap_or((*caption).to_owned()),
            _ => String::new(),
        }
    }

    fn filled(&self, start: &str) -> impl Iterator<Item = &Widget> {
        let bound = self.0.iter().filter(move |(key, _)| key.starts_with(start));
        bound.map(|(_, widget)| *widget).filter(|widget| !widget.value.trim().is_empty())
    }

    fn text(&self, start: &str) -> Option<String> {
        let typed = self.filled(start).find(|widget| widget.kind.is_typed());
        let dated = |it: &Widget| with_named_month(&it.value, it.date_format.as_ref()?);
        typed.map(|widget| on_one_line(dated(widget).as_ref().unwrap_or(&widget.value)))
    }
}

/// Each value of the incident from the first page that has it.
pub fn facts<'a>(
    headings: impl Iterator<Item = &'a Heading<'a>> + Clone,
) -> Vec<(&'static str, String)> {
    let names = LOCATIONS.iter().map(|(start, fact, _)| (*fact, std::slice::from_ref(start)));
    let first = |(fact, parts): (&'static str, &[&str])| {
        let joined = |heading: &Heading| {
            parts.iter().filter_map(|part| heading.text(part)).collect::<Vec<_>>().join(" ")
        };
        Some((fact, headings.clone().map(joined).find(|text| !text.is_empty())?))
    };
    FACTS.into_iter().chain(names).filter_map(first).collect()
}
