//! What was matched, as the text of a field map. Filling reads it like any other.

use std::collections::BTreeSet;

use super::arrange::{Arranger, MatchedPage, PagePlacement, Rows, run_on};
use super::assign::Match;
use super::form::Form;
use super::slot::{Bound, SlotList, ValueSlot};
use super::survey::SurveyedField;
use super::words::{DATE, TIME};
use super::yaml::{place, rows, scalar};
use crate::base::{Point, Pt, excerpt, joined_by};
use crate::documents::fill::dates::format_in;
use crate::documents::fill::locate::ROW_NUMBER;

const HEADING: &str = "\
# A field map, made from the captions that this PDF prints. Correct it and keep it.
# A field whose value is empty is left as it is. A place is [X, Y], in points from the top left.
format: 1
";

/// `added` are the entries for an added page.
pub fn map_text(form: &Form, pages: &[MatchedPage], added: &[String]) -> String {
    let mut arranger = Arranger::default();
    let mut sections: Vec<PagePlacement> =
        pages.iter().map(|page| arranger.section(form, page)).collect();
    run_on(&mut sections);
    let mut text = format!("{HEADING}title: {}\n", scalar(&form.title));
    text.extend(form.each.iter().map(|each| format!("each: {}\n", scalar(each))));
    if form.leaves_out_released {
        text += "leave_out_released: true\n";
    }
    text += "pages:\n";
    for (page, section) in pages.iter().zip(&sections) {
        text += &format!("  - page: {}\n    fields:\n", page.page + 1);
        let mut used: BTreeSet<usize> = section.matches().map(|it| it.field.at.index).collect();
        let mut all = Vec::new();
        for (one, list) in &section.singles {
            let at = one.field.at;
            all.extend(entries(one, &at.widget.name, at.rect.center(), list.as_ref(), one.part));
            for line in page.lines_after(one) {
                used.insert(line.at.index);
                all.push(format!("{{ {}, continues: true }}", sought(line)));
            }
        }
        all.extend(section.tables.iter().map(Rows::text));
        if let Some(figure) = &page.figure {
            used.extend(&figure.fields);
            all.extend_from_slice(&figure.entries);
        }
        all.extend(left_over(page, &used));
        text.extend(all.iter().map(|entry| format!("      - {entry}\n")));
    }
    if !added.is_empty() {
        text += "added:\n";
        text.extend(added.iter().map(|entry| format!("  - {entry}\n")));
    }
    // What is beneath a post is on the added page, and what is under columns is in the grid.
    let has_figure = pages.iter().any(|page| page.figure.is_some());
    let is_elsewhere = |slot: &ValueSlot| {
        slot.lists.iter().any(|list| {
            (!added.is_empty() && list.beneath.is_some())
                || (has_figure && list.each[0].ends_with("columns"))
        })
    };
    let mut unplaced = unplaced(form, &sections, &arranger.blocks, is_elsewhere);
    unplaced.extend(pages.iter().flat_map(|it| &it.figure).flat_map(|it| it.unplaced.clone()));
    if !unplaced.is_empty() {
        text +=
            "# No field was found for these. A run says so where the data has them.\nunplaced:\n";
        text.extend(unplaced.iter().map(|entry| format!("  - {entry}\n")));
    }
    text
}

impl Rows<'_> {
    fn text(&self) -> String {
        let middle = |one: &Match| one.field.at.rect.center();
        let is_whole = |column: &&Vec<Option<Match>>| column.iter().all(Option::is_some);
        let whole: Vec<_> = self.columns.iter().filter(is_whole).collect();
        let offset = |row: usize| {
            median(whole.iter().filter_map(|it| Some(middle(&it[row]?).y - middle(&it[0]?).y)))
        };
        let offsets: Vec<Pt> = (0..self.columns[0].len()).map(offset).collect();
        let mut fields = Vec::new();
        for column in &self.columns {
            let cells =
                || column.iter().zip(&offsets).filter_map(|(it, down)| Some(((*it)?, down)));
            let Some((first, _)) = cells().next() else { continue };
            let x = median(cells().map(|(it, _)| middle(&it).x));
            let y = median(cells().map(|(it, down)| middle(&it).y - down));
            // A time with no date beside it would not say which day's it is.
            let is_date = |it: &Match| std::ptr::eq(it.slot, first.slot) && it.part == Some(DATE);
            let is_dated = self.columns.iter().flatten().flatten().any(is_date);
            let part =
                if first.part == Some(TIME) && !is_dated { Some("short") } else { first.part };
            fields.extend(entries(&first, &numbered_name(column), Point::new(x, y), None, part));
        }
        rows(&self.list, &offsets, &fields)
    }
}

fn median(lengths: impl Iterator<Item = Pt>) -> Pt {
    let mut lengths: Vec<Pt> = lengths.collect();
    lengths.sort_by(Pt::total_cmp);
    lengths.get(lengths.len() / 2).copied().unwrap_or_default()
}

/// `Name {n}`, if a column's fields are named so. Otherwise their places alone tell them.
fn numbered_name(column: &[Option<Match>]) -> String {
    let names: Vec<&str> = column.iter().flatten().map(|it| &*it.field.at.widget.name).collect();
    let mut patterns = (names[0].match_indices('1'))
        .map(|(at, _)| format!("{}{ROW_NUMBER}{}", &names[0][..at], &names[0][at + 1..]));
    let fits = |pattern: &String| {
        (1..).zip(&names).all(|(row, name)| pattern.replace(ROW_NUMBER, &row.to_string()) == *name)
    };
    patterns.find(fits).filter(|_| names.len() == column.len()).unwrap_or_default()
}

/// One for each of the slot's alternatives.
fn entries(
    one: &Match,
    name: &str,
    at: Point,
    lines: Option<&SlotList>,
    part: Option<&str>,
) -> Vec<String> {
    let mut start = Vec::new();
    start.extend((!name.is_empty()).then(|| format!("field: {}", scalar(&excerpt_of(name)))));
    start.push(place(at));
    start.push(format!("label: {}", scalar(&excerpt(&one.field.text))));
    start.extend(lines.into_iter().flat_map(SlotList::keys));
    let date_format = format_in(&one.field.text).filter(|_| one.slot.is_moment);
    start.extend(date_format.map(|it| format!("date_format: {}", scalar(&it))));
    let entry = |value: &Bound| {
        let mut value = value.clone();
        if let Some(part) = part {
            let first = if value.pieces[0].contains("|pick") { "|first" } else { "" };
            value.pieces[0] += &format!("{first}|{part}");
        }
        // A line's conditions would be asked of the whole list.
        if lines.is_some() {
            (value.when, value.unless) = Default::default();
        }
        if one.slot.is_numbered && lines.is_some() {
            value.pieces.insert(0, "{row.number}.".into());
        }
        let slash = one.field.at.slash.filter(|_| value.pieces.len() == 2);
        value.join = slash.map(|_| " / ".into()).or(value.join);
        let slash = slash.map(|x| format!("slash: {x:.0}")).into_iter().collect();
        format!("{{ {} }}", [start.clone(), value.keys(one.slot.kind), slash].concat().join(", "))
    };
    one.slot.values.iter().map(entry).collect()
}

/// Some names are a whole paragraph, whose start will do.
fn excerpt_of(name: &str) -> String {
    const MAX_CHARACTERS: usize = 48;
    name.char_indices()
        .nth(MAX_CHARACTERS)
        .map_or(name.into(), |(at, _)| format!("{}*", &name[..at]))
}

/// The keys that find a field.
fn sought(field: &SurveyedField) -> String {
    let name = scalar(&excerpt_of(&field.at.widget.name));
    format!("field: {name}, {}", place(field.at.rect.center()))
}

/// The fields that nothing was matched with, for the user to complete. A column has one line.
fn left_over(page: &MatchedPage, used: &BTreeSet<usize>) -> Vec<String> {
    let mut columns = BTreeSet::new();
    let is_left = |it: &&SurveyedField| {
        it.at.widget.kind.takes_a_value()
            && !used.contains(&it.at.index)
            && it.column.is_none_or(|column| columns.insert(column))
    };
    let line = |field: &SurveyedField| {
        let rows = field.column.map(|_| "the top of a column");
        let about = joined_by(", ", [Some(&*excerpt(&field.text)), rows]);
        let line = format!("{{ {}, value: \"\" }} # {about}", sought(field));
        line.trim_end_matches([' ', '#']).to_owned()
    };
    page.fields.iter().filter(is_left).map(line).collect()
}

/// What our own form prints and no field shows.
fn unplaced(
    form: &Form,
    sections: &[PagePlacement],
    blocks: &[(SlotList, usize)],
    is_elsewhere: impl Fn(&ValueSlot) -> bool,
) -> Vec<String> {
    let paths = |slot: &ValueSlot, piece: &str| form.resolver(&slot.lists)?.paths(piece);
    let mut placed: Vec<&ValueSlot> =
        sections.iter().flat_map(PagePlacement::matches).map(|it| it.slot).collect();
    placed.dedup_by_key(|slot| std::ptr::from_ref(*slot));
    let shown = placed.iter().flat_map(|slot| slot.pieces().filter_map(|piece| paths(slot, piece)));
    let mut shown: BTreeSet<String> = shown.flatten().collect();
    let mut entries = Vec::new();
    for slot in form.slots.iter().filter(|slot| slot.is_printed && !is_elsewhere(slot)) {
        let rest = blocks.iter().find(|(list, _)| slot.lists.first() == Some(list));
        let is_missed = |piece: &&String| {
            paths(slot, piece)
                .into_iter()
                .flatten()
                .filter(|path| shown.insert(path.clone()))
                .count()
                > 0
        };
        let missed: Vec<String> = slot.pieces().filter(is_missed).cloned().collect();
        let (pieces, skipped) = match rest {
            Some((_, count)) if missed.is_empty() => (slot.values[0].pieces.clone(), *count),
            _ => (missed, 0),
        };
        let mut lists = slot.lists.iter().map(|list| list.each[0].as_str());
        let outer = lists
            .next()
            .map(|it| if skipped > 0 { format!("{it}|skip {skipped}") } else { it.into() });
        let list = outer.map(|outer| SlotList {
            each: vec![lists.fold(outer, |outer, inner| format!("{outer}|pick {inner}"))],
            beneath: slot.lists.last().and_then(|list| list.beneath.clone()),
        });
        let is_sound = |piece: &String| {
            form.resolver(list.as_slice()).and_then(|mut it| it.paths(piece)).is_some()
        };
        if !pieces.is_empty() && pieces.iter().all(is_sound) {
            let label = format!("label: {}", scalar(&excerpt(&slot.label)));
            let value = Bound { pieces, ..Bound::default() }.keys(slot.kind);
            let keys = [vec![label], list.iter().flat_map(SlotList::keys).collect(), value];
            entries.push(format!("{{ {} }}", keys.concat().join(", ")));
        }
    }
    entries
}
