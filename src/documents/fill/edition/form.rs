//! All that an edition of one form may have a box for: what our template prints, under its own
//! captions, a spreadsheet's headers, the positions' titles and those of other editions.

use super::blanks::slots_of;
use super::slot::{Bound, Resolver, SlotKind, SlotList, ValueSlot};
use super::wording::SlotWording;
use super::words::{CaptionWords, DATE, KnownBox, KnownForm, NAME, VOCABULARY, is_part};
use crate::base::Memory;
use crate::incident::schema::Shape;
use crate::incident::usual_headers;
use crate::template::{self, Template};
use crate::view;

/// Where two wordings fit equally, the more particular source wins. Our template's have none.
const OWN_BOX_BONUS: i32 = 1;
const BORROWED_BONUS: i32 = -1;
const FALLBACK_BONUS: i32 = -6;
const MAX_BLOCK_WORDS: usize = 5;
/// What a position's title may leave out.
const RANKS: [&str; 8] =
    ["chief", "director", "supervisor", "leader", "officer", "manager", "section", "group"];
const PREPARER: &str = "$preparer";
const CROSS: &str = "|cross ";
const ALL_COLUMNS: usize = 1000;

pub struct Form {
    pub title: String,
    /// The list that it is filled once for each item of.
    pub each: Option<String>,
    pub leaves_out_released: bool,
    pub slots: Vec<ValueSlot>,
}

impl Form {
    pub fn new(name: &'static str) -> Self {
        let is_edition = |other: &&str| other.split('-').next() == Some(name);
        let mut names: Vec<&str> =
            template::built_in_names().into_iter().filter(is_edition).collect();
        names.sort_unstable();
        let templates = template::built_in(&Memory::default(), &names)
            .expect("the built-in templates are valid");
        let each_of = |template: &Template| {
            let of_page = template.pages.first().and_then(|page| page.each.as_ref());
            template.copies.each().or(of_page).map(|each| each.text().to_owned())
        };
        let (own, known) = (templates.first(), VOCABULARY.forms.get(name));
        let mut form = Self {
            title: format!("ICS {} {}", name.to_uppercase(), super::title::titles(name)[0]),
            each: own.and_then(each_of).or_else(|| known?.each.clone()),
            leaves_out_released: own.is_some_and(|template| template.leaves_out_released),
            slots: Vec::new(),
        };
        own.into_iter().flat_map(slots_of).for_each(|slot| form.add(slot, 0));
        for other in templates.iter().skip(1).filter(|it| own.and_then(each_of) == each_of(it)) {
            for slot in slots_of(other) {
                form.add(ValueSlot { is_printed: false, ..slot }, BORROWED_BONUS);
            }
        }
        let preparer = known.and_then(|it| it.preparer.as_deref()).unwrap_or("prepared_by");
        for known in known.iter().flat_map(|known| &known.boxes) {
            form.add(slot_of(known, preparer), OWN_BOX_BONUS);
        }
        for known in &VOCABULARY.common {
            form.add(slot_of(known, preparer), BORROWED_BONUS);
        }
        form.add_headers();
        form.add_positions();
        form.add_blocks(known);
        form
    }

    pub fn is_cross_table(&self) -> bool {
        self.each.as_ref().is_some_and(|each| each.contains(CROSS))
    }

    /// For a cross table, how many columns a sheet has. With none, one sheet has all the items.
    pub fn set_columns(&mut self, count: Option<usize>) {
        let resized = self.each.as_ref().and_then(|each| {
            let ((list, _), (_, keys)) = (each.split_once(CROSS)?, each.split_once(" by ")?);
            Some(format!("{list}{CROSS}{} by {keys}", count.unwrap_or(ALL_COLUMNS)))
        });
        self.each = resized.or(self.each.take());
    }

    pub fn resolver(&self, lists: &[SlotList]) -> Option<Resolver> {
        Resolver::new(self.each.as_deref(), lists)
    }

    /// Real editions print such words as `Transporation`.
    pub fn mend_spelling(&self, words: &mut CaptionWords) {
        const MIN_LETTERS: usize = 9;
        let known = || self.slots.iter().flat_map(|it| &it.wordings).flat_map(|it| &it.required);
        for word in words.core.iter_mut().filter(|word| word.len() >= MIN_LETTERS) {
            let is_near = |known: &&String| strsim::levenshtein(known, word) == 1;
            if !known().any(|known| known == word)
                && let Some(known) = known().find(is_near)
            {
                word.clone_from(known);
            }
        }
    }

    /// Adds its wordings to the slot with the same value, if there is one.
    fn add(&mut self, mut slot: ValueSlot, bonus: i32) {
        let Some(mut resolver) = self.resolver(&slot.lists) else { return };
        let paths: Option<Vec<_>> = slot.pieces().map(|piece| resolver.paths(piece)).collect();
        let Some(paths) = paths.map(|paths| paths.concat()) else { return };
        if let Some(binding) = slot.binding().filter(|_| slot.kind == SlotKind::Text) {
            let whole = binding.trim_end_matches("|date").trim_end_matches("|time").to_owned();
            slot.is_moment = matches!(resolver.shape(&whole), Some(Shape::Time));
            if slot.is_moment {
                slot.values[0].pieces = vec![whole];
            }
        }
        // A date that our form leaves to be written in must stay empty, and no other with it.
        let asks_when = |it: &SlotWording| it.required.iter().any(|word| word == DATE);
        slot.is_moment |= slot.pieces().next().is_none() && slot.wordings.iter().any(asks_when);
        // A record ticks a template's box, but a field map needs text.
        if let Some(Shape::Record(_) | Shape::List(Shape::Record(_))) =
            slot.binding().and_then(|it| resolver.shape(it))
        {
            slot.values[0].pieces[0] += "|count";
        }
        let key = paths.first().and_then(|path| path.rsplit('.').next());
        let is_joined = slot.binding().is_none();
        for mut wording in std::mem::take(&mut slot.wordings) {
            wording.bonus += bonus;
            if wording.required.iter().any(|word| word == "position") {
                wording = wording.relaxing("ics");
            }
            slot.wordings.push(match key {
                _ if slot.is_moment => wording.of_moment(),
                // `Name/Function` is not `Function`.
                Some(NAME)
                    if is_joined && wording.alternatives.concat().iter().any(|it| it == NAME) =>
                {
                    wording
                }
                Some(NAME | "leader") if wording.is_literal => wording.allowing([NAME]),
                Some(NAME | "deputy" | "director" | "leader") => {
                    wording.relaxing(NAME).allowing([NAME])
                }
                Some("contact") => wording.allowing(["number", "information"]),
                _ => wording,
            });
        }
        match self.slots.iter_mut().find(|other| other.is_same(&slot)) {
            Some(other) => other.wordings.extend(slot.wordings),
            None => self.slots.push(slot),
        }
    }

    /// A table's columns go by the headers of the list that it prints, and may be for any key.
    fn add_headers(&mut self) {
        let columns: Vec<ValueSlot> =
            self.slots.iter().filter(|it| it.is_column).cloned().collect();
        let mut tables: Vec<&[SlotList]> = Vec::new();
        for lists in columns.iter().map(|column| &column.lists[..]) {
            if tables.contains(&lists) {
                continue;
            }
            tables.push(lists);
            let Some(mut resolver) = self.resolver(lists) else { continue };
            let Some(list) = resolver.list_path().and_then(view::origin) else { continue };
            for (key, names, fallbacks) in usual_headers(list.rsplit('.').next().unwrap_or(&list)) {
                let origin = Some(format!("{list}.{key}"));
                let shows_it = |it: &&ValueSlot| {
                    let paths = it.binding().and_then(|binding| resolver.paths(binding));
                    it.lists == lists
                        && it.kind == SlotKind::Text
                        && paths.is_some_and(|it| it.len() == 1 && view::origin(&it[0]) == origin)
                };
                let slot = match columns.iter().find(shows_it) {
                    Some(column) => column.clone(),
                    None if resolver.is_own_key(key) => ValueSlot {
                        lists: lists.to_vec(),
                        values: vec![Bound::of(key)],
                        is_column: true,
                        ..ValueSlot::default()
                    },
                    None => continue,
                };
                let sure = names.iter().map(String::as_str).chain([key]);
                let wordings = sure.map(wording_of).collect();
                self.add(ValueSlot { wordings, ..slot.clone() }, BORROWED_BONUS);
                // A roster's address may stand in for a phone, but a phone is not an address.
                let fallbacks = fallbacks.iter().filter(|_| key != "contact");
                let wordings = fallbacks.map(|name| wording_of(name)).collect();
                self.add(ValueSlot { wordings, ..slot }, FALLBACK_BONUS);
            }
        }
    }

    /// A column's heading may repeat its block's, as in `Hospital Name`, or leave that unsaid.
    fn add_blocks(&mut self, known: Option<&'static KnownForm>) {
        let blocks: Vec<_> =
            self.slots.iter().map(|it| (it.lists.clone(), it.block.clone())).collect();
        for slot in self.slots.iter_mut().filter(|slot| slot.is_column) {
            let list = slot.lists.last().map(|list| &list.each[0]);
            let said = known.zip(list).and_then(|(known, list)| known.headings.get(list));
            let own = blocks.iter().find(|(lists, _)| *lists == slot.lists);
            slot.block = own.map(|(_, block)| block.clone()).unwrap_or_default();
            slot.block.extend(said.into_iter().flat_map(|it| CaptionWords::of(it).core));
            slot.apart = known.and_then(|it| it.apart.as_ref()).filter(|it| Some(&it.list) == list);
            let nouns: Vec<&String> = slot.block.iter().filter(|word| !is_part(word)).collect();
            // A long one is an instruction, which names the columns themselves.
            if nouns.len() > MAX_BLOCK_WORDS {
                continue;
            }
            for wording in std::mem::take(&mut slot.wordings) {
                let whole = wording.allowing(&nouns);
                let short = nouns.iter().fold(whole.clone(), |it, word| it.relaxing(word));
                let is_telling = short.required.iter().any(|word| !nouns.contains(&word));
                if short.required != whole.required && is_telling && whole.is_sure() {
                    slot.wordings.push(SlotWording { bonus: FALLBACK_BONUS, ..short });
                }
                slot.wordings.push(whole);
            }
        }
    }

    /// A form of the organization may have a line for any position, under any of its titles.
    fn add_positions(&mut self) {
        let Some(mut resolver) = self.resolver(&[]) else { return };
        let singles = self.slots.iter().filter(|it| it.lists.is_empty());
        let paths = singles.flat_map(ValueSlot::pieces).filter_map(|it| resolver.paths(it));
        let shown: Vec<String> = paths.flatten().collect();
        let shows = |key: &str| shown.contains(&format!("positions.{key}.name"));
        if !shows("safety") {
            return;
        }
        // On a form that lists no units, `Resources` is some other block.
        let unsaid = RANKS.into_iter().chain(shows("cost").then_some("unit"));
        for (key, titles) in view::single_positions() {
            let is_keyed = resolver.paths(&format!("positions.{key}.name")).is_some();
            let holder = if is_keyed {
                format!("positions.{key}.")
            } else {
                format!("directory.people|where position={}|pick ", titles[0])
            };
            let wording = |title: &&str| {
                let relax = |wording: SlotWording, word| {
                    let short = wording.clone().relaxing(word);
                    if short.required.iter().all(|it| is_part(it)) { wording } else { short }
                };
                unsaid.clone().fold(wording_of(title), relax)
            };
            let names: Vec<SlotWording> = titles.iter().map(wording).collect();
            let contact = |it: &SlotWording| {
                it.clone().requiring(["contact".into()]).allowing(["cell", "number", "information"])
            };
            let contacts = names.iter().map(contact).collect();
            for (part, wordings) in [(NAME, names), ("contact", contacts)] {
                let values = vec![Bound::of(format!("{holder}{part}"))];
                self.add(
                    ValueSlot { values, wordings, ..ValueSlot::default() },
                    4 * BORROWED_BONUS,
                );
            }
        }
    }
}

fn wording_of(caption: &str) -> SlotWording {
    SlotWording::new(&caption.split('>').map(CaptionWords::of).collect::<Vec<_>>())
}

fn slot_of(known: &KnownBox, preparer: &str) -> ValueSlot {
    let pieces = known.value.iter().chain(&known.check).map(|it| it.replace(PREPARER, preparer));
    let each: Vec<String> = known.each.iter().chain(&known.column).cloned().collect();
    let list = (!each.is_empty()).then(|| SlotList { each, beneath: known.beneath.clone() });
    ValueSlot {
        lists: list.into_iter().collect(),
        kind: if known.check.is_some() { SlotKind::Tick } else { SlotKind::Text },
        values: vec![Bound {
            pieces: pieces.collect(),
            join: known.join.clone(),
            unless: known.unless.clone(),
            ..Bound::default()
        }],
        wordings: known
            .says
            .iter()
            .map(|it| SlotWording { is_literal: true, place: known.place, ..wording_of(it) })
            .collect(),
        is_column: known.column.is_some(),
        ..ValueSlot::default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_box_of_the_vocabulary_binds_what_the_data_has() {
        for (name, known) in &VOCABULARY.forms {
            let form = Form::new(name);
            let preparer = known.preparer.as_deref().unwrap_or("prepared_by");
            let common = VOCABULARY.common.iter().filter(|_| !preparer.is_empty());
            for slot in known.boxes.iter().chain(common).map(|known| slot_of(known, preparer)) {
                assert!(form.slots.iter().any(|it| it.is_same(&slot)), "{name}: {:?}", slot.values);
            }
        }
    }
}
