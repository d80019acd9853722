//! Reading FEMA's 211, through the maps that fill it.

use std::collections::BTreeSet;

use super::heading::Heading;
use super::line::Line;
use super::{BY_HAND, Front};
use crate::diagnostic::{Diagnostic, excerpt};
use crate::fill::locate::{Cell, Row};
use crate::fill::map::{Content, FieldMap, Target};
use crate::fill::recognize::{as_page, likeness};
use crate::pdf::outside::Source;

fn maps() -> impl Iterator<Item = &'static FieldMap> {
    ["211", "211-17x11"].into_iter().filter_map(FieldMap::built_in_named)
}

/// What a field is bound to, as the names of our own fields spell it.
fn key(target: &Target) -> String {
    let Content::Text(pattern) = &target.content else { return String::new() };
    pattern.bindings().map(|binding| binding.name()).collect::<Vec<_>>().join("+")
}

/// The key and the printed caption of each column.
pub fn columns<'a>() -> Vec<(String, &'a str)> {
    let tables = maps().take(1).flat_map(FieldMap::sections).flat_map(|section| &section.tables);
    let targets = tables.flat_map(|table| &table.targets);
    targets.map(|target| (key(target), target.label.as_deref().unwrap_or_default())).collect()
}

pub fn front<'a>(
    source: &'a Source,
    page: usize,
    warnings: &mut Vec<Diagnostic>,
) -> Option<Front<'a>> {
    let sections = maps().flat_map(|map| map.sections().iter().map(move |one| (map, one)));
    let found = sections.filter_map(|(map, section)| as_page(map, section, source, page));
    let located = found.max_by_key(likeness)?;

    let widgets = &source.pages()[page].widgets;
    let firsts = located.all_cells().filter_map(|cell| cell.spots.first());
    let read: BTreeSet<&str> = firsts.map(|spot| widgets[spot.widget].name.as_str()).collect();
    for stray in widgets.iter().filter(|one| one.holds_text() && !read.contains(one.name.as_str()))
    {
        let (text, page) = (excerpt(&stray.value), page + 1);
        let message = format!(
            "\"{text}\" on page {page} is in a field that FEMA's 211 lacks, and is not read"
        );
        warnings.push(Diagnostic::warning(message).help(BY_HAND));
    }

    let keyed = |cell: &Cell| Some((key(cell.target), &widgets[cell.spots.first()?.widget]));
    let line = |(position, row): (usize, &Row)| {
        let mut line = Line::at(&position.to_string());
        row.iter().filter_map(keyed).for_each(|(key, widget)| line.set(&key, &widget.value));
        line
    };
    Some(Front {
        heading: Heading(located.cells.iter().filter_map(keyed).collect()),
        lines: located.tables.iter().flat_map(|(_, rows)| rows).enumerate().map(line).collect(),
    })
}
