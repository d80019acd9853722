//! What was matched, as the text of a field map. Filling reads it like any other.

use std::collections::BTreeSet;

use super::assign::{Match, in_rows};
use super::form::Form;
use super::slot::{Bound, SlotKind, SlotList, ValueSlot};
use super::survey::SurveyedField;
use super::words::{DATE, TIME};
use crate::base::{Pt, excerpt, joined_by};
use crate::documents::fill::dates::format_in;
use crate::documents::fill::locate::ROW_NUMBER;

const HEADING: &str = "\
# A field map, made from the captions that this PDF prints. Correct it and keep it.
# A field whose value is empty is left as it is. A place is [X, Y], in points from the top left.
format: 1
";

/// The fields of one page of the PDF, and those of them that were matched.
pub struct MatchedPage<'a> {
    pub page: usize,
    pub fields: &'a [SurveyedField<'a>],
    pub matches: Vec<Match<'a>>,
}

/// Fields that come again in rows.
struct Rows<'a> {
    list: SlotList,
    columns: Vec<Vec<Option<Match<'a>>>>,
}

#[derive(Default)]
struct PagePlacement<'a> {
    /// Each with the list that it takes a line for each item of.
    singles: Vec<(Match<'a>, Option<SlotList>)>,
    tables: Vec<Rows<'a>>,
}

#[derive(Default)]
struct Arranger {
    /// Lists whose items are blocks with lists of their own, and how many have had a place.
    blocks: Vec<(SlotList, usize)>,
}

pub fn map_text(form: &Form, pages: &[MatchedPage]) -> String {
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
        for (one, list) in &section.singles {
            let at = one.field.at.rect.center();
            let lines =
                entries(one, &one.field.at.widget.name, [at.x, at.y], list.as_ref(), one.part);
            text.extend(lines.iter().map(|entry| format!("      - {entry}\n")));
        }
        text.extend(section.tables.iter().map(Rows::text));
        text.extend(left_over(page, section));
    }
    let unplaced = unplaced(form, &sections, &arranger.blocks);
    if !unplaced.is_empty() {
        text +=
            "# No field was found for these. A run says so where the data has them.\nunplaced:\n";
        text.extend(unplaced.iter().map(|entry| format!("  - {entry}\n")));
    }
    text
}

impl Arranger {
    fn section<'a>(&mut self, form: &Form, page: &MatchedPage<'a>) -> PagePlacement<'a> {
        let mut section = PagePlacement::default();
        let mut seen: Vec<&SlotList> = Vec::new();
        for one in &page.matches {
            let Some(list) = one.slot.lists.first() else {
                section.singles.push((*one, None));
                continue;
            };
            if seen.contains(&list) {
                continue;
            }
            seen.push(list);
            let within = page.matches.iter().filter(|it| it.slot.lists.first() == Some(list));
            let within: Vec<Match> = within.copied().collect();
            let has_lists = form.slots.iter().any(|it| it.lists.len() > 1 && it.lists[0] == *list);
            if has_lists && !one.slot.is_column {
                self.add_blocks(&mut section, list, within);
            } else {
                section.add_list(list.clone(), &within);
            }
        }
        let place = |it: &Match| (it.field.at.rect.y as i32 / 6, it.field.at.rect.x as i32);
        section.singles.sort_by_key(|(one, _)| place(one));
        section
    }

    /// A block, such as a branch on the 203, starts where its own lines come again.
    fn add_blocks<'a>(
        &mut self,
        section: &mut PagePlacement<'a>,
        list: &SlotList,
        mut all: Vec<Match<'a>>,
    ) {
        all.sort_by(|a, b| a.field.at.rect.center().y.total_cmp(&b.field.at.rect.center().y));
        let is_beside = |one: &Match, other: &Match| {
            let (own, theirs) = (one.field.at.rect, other.field.at.rect);
            one.is_rival(other) && own.right() <= theirs.x
        };
        if all.iter().any(|one| all.iter().any(|other| is_beside(one, other))) {
            return;
        }
        let mut blocks: Vec<Vec<Match>> = Vec::new();
        for one in all {
            let ends = |block: &Vec<Match>| {
                one.slot.lists.len() == 1
                    && block.iter().any(|it| it.is_rival(&one) || it.slot.lists.len() > 1)
            };
            match blocks.last_mut().filter(|block| !ends(block)) {
                Some(block) => block.push(one),
                None => blocks.push(vec![one]),
            }
        }
        let earlier = self.blocks.iter().rfind(|(own, _)| own == list).map_or(0, |it| it.1);
        self.blocks.retain(|(own, _)| own != list);
        self.blocks.push((list.clone(), earlier + blocks.len()));
        for (index, block) in (earlier..).zip(blocks) {
            let item = format!("{}|skip {index}|take 1", list.each[0]);
            for lines in block.chunk_by(|a, b| a.slot.lists == b.slot.lists) {
                match &lines[0].slot.lists[..] {
                    [_] => section
                        .singles
                        .extend(lines.iter().map(|it| (*it, Some(SlotList::of(&item))))),
                    [_, inner] => {
                        section.add_list(
                            SlotList::of(&format!("{item}|pick {}", inner.each[0])),
                            lines,
                        );
                    }
                    _ => {}
                }
            }
        }
    }
}

impl<'a> PagePlacement<'a> {
    fn add_list(&mut self, list: SlotList, matches: &[Match<'a>]) {
        if let [only] = matches {
            return self.singles.push((*only, Some(list)));
        }
        self.tables.extend(in_rows(matches).map(|columns| Rows { list, columns }));
    }

    fn matches(&self) -> impl Iterator<Item = &Match<'a>> {
        let cells = self.tables.iter().flat_map(|table| table.columns.iter().flatten().flatten());
        self.singles.iter().map(|(one, _)| one).chain(cells)
    }
}

/// A list that has rows on several pages runs through them, and the last page comes again.
fn run_on(sections: &mut [PagePlacement]) {
    let mut tables: Vec<&mut Rows> = sections.iter_mut().flat_map(|it| &mut it.tables).collect();
    let sizes: Vec<(SlotList, usize)> =
        tables.iter().map(|table| (table.list.clone(), table.columns[0].len())).collect();
    for (index, table) in tables.iter_mut().enumerate() {
        let (list, count) = &sizes[index];
        let rows_in = |tables: &[(SlotList, usize)]| -> usize {
            tables.iter().filter(|(own, _)| own == list).map(|(_, count)| count).sum()
        };
        let (before, after) = (rows_in(&sizes[..index]), rows_in(&sizes[index + 1..]));
        if before + after > 0 {
            let steps = [
                Some(list.each[0].clone()),
                list.beneath.as_ref().map(|key| format!("unfold {key}")),
                (before > 0).then(|| format!("skip {before}")),
                (after > 0).then(|| format!("take {count}")),
            ];
            table.list = SlotList::of(&joined_by("|", steps));
        }
    }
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
        let pitch = offsets[offsets.len() - 1] / (offsets.len() - 1).max(1) as f32;
        let is_even = (0..).zip(&offsets).all(|(row, it)| (row as f32 * pitch - it).abs() < 1.5);
        let rows = match is_even {
            true => format!("{}\n        pitch: {pitch:.2}", offsets.len()),
            false => list(offsets.iter().map(|offset| format!("{offset:.0}"))),
        };
        let each = self.list.keys().join("\n        ");
        let mut text = format!("      - {each}\n        rows: {rows}\n        fields:\n");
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
            let lines = entries(&first, &numbered_name(column), [x, y], None, part);
            text.extend(lines.iter().map(|entry| format!("          - {entry}\n")));
        }
        text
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
    [x, y]: [Pt; 2],
    lines: Option<&SlotList>,
    part: Option<&str>,
) -> Vec<String> {
    let mut start = Vec::new();
    start.extend((!name.is_empty()).then(|| format!("field: {}", scalar(&excerpt_of(name)))));
    start.push(format!("at: [{x:.0}, {y:.0}]"));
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
        format!("{{ {} }}", [start.clone(), value.keys(one.slot.kind)].concat().join(", "))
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

/// The fields that nothing was matched with, for the user to complete. A column has one line.
fn left_over(page: &MatchedPage, section: &PagePlacement) -> Vec<String> {
    let used: BTreeSet<usize> = section.matches().map(|it| it.field.at.index).collect();
    let mut columns = BTreeSet::new();
    let is_left = |it: &&SurveyedField| {
        it.at.widget.kind.takes_a_value()
            && !used.contains(&it.at.index)
            && it.column.is_none_or(|column| columns.insert(column))
    };
    let line = |field: &SurveyedField| {
        let (name, at) = (scalar(&excerpt_of(&field.at.widget.name)), field.at.rect.center());
        let rows = field.column.map(|_| "the top of a column");
        let about = joined_by(", ", [Some(&*excerpt(&field.text)), rows]);
        let line =
            format!("{{ field: {name}, at: [{:.0}, {:.0}], value: \"\" }} # {about}", at.x, at.y);
        format!("      - {}\n", line.trim_end_matches([' ', '#']))
    };
    page.fields.iter().filter(is_left).map(line).collect()
}

/// What our own form prints and no field shows.
fn unplaced(form: &Form, sections: &[PagePlacement], blocks: &[(SlotList, usize)]) -> Vec<String> {
    let paths = |slot: &ValueSlot, piece: &str| form.resolver(&slot.lists)?.paths(piece);
    let mut placed: Vec<&ValueSlot> =
        sections.iter().flat_map(PagePlacement::matches).map(|it| it.slot).collect();
    placed.dedup_by_key(|slot| std::ptr::from_ref(*slot));
    let shown = placed.iter().flat_map(|slot| slot.pieces().filter_map(|piece| paths(slot, piece)));
    let mut shown: BTreeSet<String> = shown.flatten().collect();
    let mut entries = Vec::new();
    for slot in form.slots.iter().filter(|slot| slot.is_printed) {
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

impl SlotList {
    fn of(each: &str) -> Self {
        Self { each: vec![each.to_owned()], beneath: None }
    }

    fn keys(&self) -> Vec<String> {
        let beneath = self.beneath.iter().map(|key| format!("beneath: {key}"));
        [format!("each: {}", one_or_more(&self.each))].into_iter().chain(beneath).collect()
    }
}

impl Bound {
    fn keys(&self, kind: SlotKind) -> Vec<String> {
        let value = if kind == SlotKind::Picture { "picture" } else { "value" };
        let join = self.join.as_slice();
        let all = [
            (value, &self.pieces[..]),
            ("join", join),
            ("when", &self.when),
            ("unless", &self.unless),
        ];
        let given = all.into_iter().filter(|(_, texts)| !texts.is_empty());
        given.map(|(key, texts)| format!("{key}: {}", one_or_more(texts))).collect()
    }
}

fn one_or_more(texts: &[String]) -> String {
    match texts {
        [only] => scalar(only),
        _ => list(texts.iter().map(|text| scalar(text))),
    }
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}

/// In quotes where YAML might need them. A JSON string is also a YAML one.
fn scalar(text: &str) -> String {
    let is_plain = text.starts_with(char::is_alphabetic)
        && !text.ends_with(' ')
        && !text.eq_ignore_ascii_case("null")
        && text.chars().all(|c| c.is_alphanumeric() || " ._|/()-".contains(c));
    if is_plain { text.to_owned() } else { serde_json::Value::from(text).to_string() }
}
