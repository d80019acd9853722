//! A filled-in ICS 211 as a roster: FEMA's in either size, or our own fillable one.

use std::collections::{BTreeMap, BTreeSet};

use super::filler::CONTINUATION;
use super::locate::{Cell, Located};
use super::map::{Content, FieldMap, Target};
use super::names::without_suffix;
use super::recognize::{as_page, likeness};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place, excerpt};
use crate::input::Table;
use crate::pdf::outside::{Page, Source, Widget};

/// The first one's labels are the table's headers.
const MAPS: [&str; 2] = ["211", "211-17x11"];
/// A list in our own form is a 211's if its rows have this key.
const TELLING_KEY: &str = "checked_in";
const LOCATION_KEY: &str = "check_in_at";
const LOCATION_HEADER: &str = "check_in_location";
/// The incident's keys, each with the fields that make it up.
const FACTS: [(&str, &[&str]); 3] = [
    ("incident.name", &["incident.name"]),
    ("incident.number", &["incident.number"]),
    ("check_in.started", &["check_in.started.date", "check_in.started.time"]),
];

/// Widgets by what they are bound to, as `frame::Field::name` spells it.
type Keyed<'a> = BTreeMap<String, &'a Widget>;

#[derive(Default)]
struct ListPage<'a> {
    heading: Keyed<'a>,
    /// Each with its path in our own form, where that tells a second copy of it.
    rows: Vec<(Option<String>, Keyed<'a>)>,
}

/// The table's rows are the form's lines, counted on from page to page.
pub fn read_check_in_list(
    bytes: &[u8],
    place: &Place,
    diagnostics: &mut Diagnostics,
) -> Outcome<Table> {
    let source = Source::from_bytes(bytes, place, diagnostics)?;
    let (mut pages, mut warnings) = (Vec::new(), Vec::new());
    for (index, page) in source.pages().iter().enumerate() {
        let list = read_own(page).or_else(|| read_official(&source, index, &mut warnings));
        warnings.extend(unread(&source, index, list.is_some()));
        pages.extend(list);
    }
    if pages.is_empty() {
        return Err(not_a_list(&source));
    }
    diagnostics.extend(warnings.into_iter().map(|warning| warning.at(place)));
    tabulate(&pages, place)
}

fn maps() -> impl Iterator<Item = &'static FieldMap> {
    MAPS.into_iter().filter_map(FieldMap::built_in_named)
}

fn key(target: &Target) -> String {
    let Content::Text(pattern) = &target.content else { return String::new() };
    pattern.bindings().map(|binding| binding.name()).collect::<Vec<_>>().join("+")
}

fn read_official<'a>(
    source: &'a Source,
    index: usize,
    warnings: &mut Vec<Diagnostic>,
) -> Option<ListPage<'a>> {
    let sections = maps().flat_map(FieldMap::sections);
    let located: Located =
        sections.filter_map(|one| as_page(one, source, index)).max_by_key(likeness)?;
    let widgets = &source.pages()[index].widgets;
    let read: BTreeSet<usize> =
        located.all_cells().flat_map(|cell| &cell.spots).map(|spot| spot.widget).collect();
    let strays = (0..widgets.len()).filter(|position| !read.contains(position));
    for stray in strays.map(|position| &widgets[position]).filter(|widget| holds_text(widget)) {
        let (text, page) = (excerpt(&stray.value), index + 1);
        let message = format!(
            "\"{text}\" on page {page} is in a field that FEMA's 211 lacks, and is not read"
        );
        warnings.push(Diagnostic::warning(message).help("add it to a roster by hand"));
    }
    let keyed = |cells: &[Cell]| {
        let entry = |cell: &Cell| Some((key(cell.target), &widgets[cell.spots.first()?.widget]));
        cells.iter().filter_map(entry).collect()
    };
    let rows = located.tables.iter().flat_map(|(_, rows)| rows).map(|row| (None, keyed(row)));
    Some(ListPage { heading: keyed(&located.cells), rows: rows.collect() })
}

/// Our own fields have names such as `resources.3.name` and `resources.3.parts.1.name`.
fn read_own(page: &Page) -> Option<ListPage<'_>> {
    let mut list = ListPage::default();
    for widget in &page.widgets {
        let is_numbered_copy = |level: &&str| level.contains('#');
        let plain =
            |level| Some(level).filter(is_numbered_copy).and_then(without_suffix).unwrap_or(level);
        let levels: Vec<&str> = widget.name.split('.').map(plain).collect();
        let is_position = |level: &&str| level.parse::<usize>().is_ok();
        let Some(last) = levels.iter().rposition(is_position).filter(|_| levels[0] == "resources")
        else {
            list.heading.entry(levels.join(".")).or_insert(widget);
            continue;
        };
        let (path, key) = (Some(levels[..=last].join(".")), levels[last + 1..].join("."));
        match list.rows.iter_mut().find(|(known, _)| *known == path) {
            Some((_, row)) => drop(row.insert(key, widget)),
            None => list.rows.push((path, Keyed::from([(key, widget)]))),
        }
    }
    list.rows.iter().any(|(_, row)| row.contains_key(TELLING_KEY)).then_some(list)
}

fn holds_text(widget: &Widget) -> bool {
    widget.kind.is_typed() && !widget.value.trim().is_empty()
}

/// A warning for a page that may have names on it which cannot be read.
fn unread(source: &Source, index: usize, is_list: bool) -> Option<Diagnostic> {
    let page = &source.pages()[index];
    // The official instructions are in portrait, and the list itself never is.
    let may_be_flattened = || {
        page.widgets.is_empty()
            && page.size.width > page.size.height
            && !source.squeezed_text(index).starts_with(CONTINUATION)
    };
    let reason = if page.has_typed_notes {
        "has text typed outside its fields, which is not read"
    } else if !is_list && page.widgets.iter().any(holds_text) {
        "is not the front of an ICS 211, and is not read"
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

fn tabulate(pages: &[ListPage], place: &Place) -> Outcome<Table> {
    let sections = maps().take(1).flat_map(FieldMap::sections);
    let targets = sections.flat_map(|section| &section.tables).flat_map(|table| &table.targets);
    let (keys, mut headers): (Vec<String>, Vec<&str>) =
        targets.map(|target| (key(target), target.label.as_deref().unwrap_or_default())).unzip();
    headers.push(LOCATION_HEADER);
    let mut table = Table::new(place.clone());
    table.push_row(0, headers)?;

    let mut seen = BTreeSet::new();
    let rows = pages.iter().flat_map(|page| page.rows.iter().map(move |row| (page, row)));
    for (number, (page, (path, row))) in (1..).zip(rows) {
        let cells: Vec<String> = keys.iter().map(|key| text(row, key)).collect();
        let is_copy = path.as_ref().is_some_and(|path| !seen.insert((path, cells.clone())));
        if !is_copy && cells.iter().any(|cell| !cell.is_empty()) {
            table.push_row(number, cells.into_iter().chain([location(page)]))?;
        }
    }
    for (fact, parts) in FACTS {
        let joined = |page: &ListPage| {
            parts.iter().map(|part| text(&page.heading, part)).collect::<Vec<_>>().join(" ")
        };
        let found = pages.iter().map(joined).find(|text| !text.trim().is_empty());
        table.facts.extend(found.map(|text| (fact, text.trim().to_owned())));
    }
    Ok(table)
}

/// On one line: a break in a narrow box is only there to make the text fit.
fn text(widgets: &Keyed, key: &str) -> String {
    let value = widgets.get(key).map_or("", |widget| widget.value.as_str());
    value.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Where everyone on a page checked in, if just one of its named places is ticked.
fn location(page: &ListPage) -> String {
    let sections = maps().take(1).flat_map(FieldMap::sections);
    let is_ticked = |target: &&Target| {
        let key = key(target);
        key.starts_with(LOCATION_KEY) && !text(&page.heading, &key).is_empty()
    };
    match sections.flat_map(|section| &section.targets).filter(is_ticked).collect::<Vec<_>>()[..] {
        [only] => only.label.as_deref().unwrap_or_default().to_owned(),
        _ => String::new(),
    }
}
