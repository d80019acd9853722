//! The 211s that can be read back: any agency's, through the map that fills it, and our own fillable
//! one, whose fields have names such as `resources.3.name`.

use std::collections::BTreeSet;

use super::line::CheckInLine;
use super::{BY_HAND, Front, Heading};
use crate::base::{Diagnostic, excerpt};
use crate::documents::fill::bind::date_format;
use crate::documents::fill::dates::with_named_month;
use crate::documents::fill::edition::MatchedEdition;
use crate::documents::fill::locate::{Located, LocatedField, LocatedRow, without_suffix};
use crate::documents::fill::map::{FieldMap, Target};
use crate::documents::fill::recognize::{as_page, likeness};
use crate::graphics::pdf::import::{SourcePage, SourcePdf};
use crate::incident::schema::PieceFields;

/// What a column for signing out is bound to.
const TIME_OUT: &str = "visits.out";

fn maps() -> impl Iterator<Item = &'static FieldMap> {
    ["211", "211-17x11"].into_iter().filter_map(FieldMap::built_in_named)
}

/// What a field is bound to, as the names of our own fields spell it.
fn key(target: &Target) -> String {
    target.bindings().map(|binding| binding.name()).collect::<Vec<_>>().join("+")
}

/// The key and the printed caption of each column.
pub fn official_columns<'a>() -> Vec<(String, &'a str)> {
    let tables = maps().take(1).flat_map(FieldMap::sections).flat_map(|section| &section.tables);
    let targets = tables.flat_map(|table| &table.targets);
    targets.map(|target| (key(target), target.label.as_deref().unwrap_or_default())).collect()
}

/// The fields of a page that has FEMA's.
pub fn as_official(source: &SourcePdf, page: usize) -> Option<Located<'static>> {
    let sections = maps().flat_map(|map| map.sections().iter().map(move |one| (map, one)));
    let found = sections.filter_map(|(map, section)| as_page(map, section, source, page));
    found.max_by_key(likeness)
}

/// The fields of a page of another edition, if it has the list's lines.
pub fn as_matched<'m>(
    edition: &'m MatchedEdition,
    source: &SourcePdf,
    page: usize,
) -> Option<Located<'m>> {
    let section = edition.map.sections().iter().find(|section| section.page == Some(page))?;
    (!section.tables.is_empty()).then(|| Located::new(section, source, page..page + 1))
}

pub fn located_front<'a>(
    located: &Located,
    source: &'a SourcePdf,
    page: usize,
    warnings: &mut Vec<Diagnostic>,
) -> Front<'a> {
    let widgets = &source.pages()[page].widgets;
    let firsts = located.all_cells().filter_map(|cell| cell.spots.first());
    let read: BTreeSet<&str> = firsts.map(|spot| widgets[spot.widget].name.as_str()).collect();
    for stray in widgets.iter().filter(|one| one.holds_text() && !read.contains(one.name.as_str()))
    {
        let (text, page) = (excerpt(&stray.value), page + 1);
        let message = format!(
            "\"{text}\" on page {page} is in a field that is not understood, and is not read"
        );
        warnings.push(Diagnostic::warning(message).help(BY_HAND));
    }

    let keyed =
        |cell: &LocatedField| Some((key(cell.target), &widgets[cell.spots.first()?.widget]));
    let line = |(position, row): (usize, &LocatedRow)| {
        let mut line = CheckInLine::at(&position.to_string());
        for (cell, (key, widget)) in row.iter().filter_map(|cell| Some((cell, keyed(cell)?))) {
            let format = date_format(cell.target, Some(widget));
            let dated = format.and_then(|format| with_named_month(&widget.value, format));
            let text = dated.as_ref().unwrap_or(&widget.value);
            // An edition may have a column for each part of a moment.
            let key = key.trim_end_matches(".date").trim_end_matches(".time");
            line.append(if key == TIME_OUT { PieceFields::SIGNED_OUT } else { key }, text);
        }
        line
    };
    Front {
        heading: Heading(located.cells.iter().filter_map(keyed).collect()),
        lines: located.tables.iter().flat_map(|(_, rows)| rows).enumerate().map(line).collect(),
    }
}

/// The column that no other form has.
const TELLING_KEY: &str = "sent_to_resources";

/// The boxes that one line has on one page.
struct Boxes<'a> {
    position: &'a str,
    /// Keys with their values.
    cells: Vec<(String, &'a str)>,
}

/// A line that is too tall for its page goes on at the top of the next, with only the boxes that
/// it needs. What those hold is added to `last`.
pub fn own_front<'a>(page: &'a SourcePage, last: Option<&mut CheckInLine>) -> Option<Front<'a>> {
    let (heading, mut lines) = read(page, "resources");
    let goes_on = |last: &&mut CheckInLine| {
        let first = lines.first().filter(|first| !first.has(TELLING_KEY));
        first.is_some_and(|first| last.position == first.position)
    };
    match last.filter(goes_on) {
        Some(last) => lines.remove(0).add_to(last),
        None if lines.iter().any(|line| line.has(TELLING_KEY)) => {}
        None => return None,
    }
    Some(Front { heading, lines: lines.iter().map(Boxes::line).collect() })
}

/// The remarks, each with an order number and a name.
pub fn own_back(page: &SourcePage) -> Option<Vec<CheckInLine>> {
    let (_, lines) = read(page, "rows");
    lines.iter().any(|line| line.has("remarks")).then(|| lines.iter().map(Boxes::line).collect())
}

fn read<'a>(page: &'a SourcePage, list: &str) -> (Heading<'a>, Vec<Boxes<'a>>) {
    let (mut heading, mut lines) = (Heading::default(), Vec::<Boxes>::new());
    for widget in &page.widgets {
        let levels: Vec<&str> = widget.name.split('.').map(stem).collect();
        match levels[..] {
            [first, position, ref key @ ..] if first == list && !key.is_empty() => {
                let cell = (key.join("."), widget.value.as_str());
                match lines.iter_mut().find(|line| line.position == position) {
                    Some(line) => line.cells.push(cell),
                    None => lines.push(Boxes { position, cells: vec![cell] }),
                }
            }
            _ => heading.0.push((levels.join("."), widget)),
        }
    }
    (heading, lines)
}

/// Without whatever has been added to keep a name unique.
fn stem(level: &str) -> &str {
    without_suffix(level).map_or(level, stem)
}

impl Boxes<'_> {
    fn has(&self, key: &str) -> bool {
        self.cells.iter().any(|(own, _)| own == key)
    }

    fn add_to(&self, line: &mut CheckInLine) {
        self.cells.iter().for_each(|(key, text)| line.append(key, text));
    }

    fn line(&self) -> CheckInLine {
        let mut line = CheckInLine::at(self.position);
        self.add_to(&mut line);
        line
    }
}
