//! The slots of one of our own templates, each with the caption that it prints for it.

use super::page::MAX_CAPTION_WORDS;
use super::slot::{Bound, SlotKind, SlotList, ValueSlot};
use super::wording::SlotWording;
use super::words::{CaptionWords, VOCABULARY, after_number, block_number, without_number};
use crate::template::{
    Binding, Content, Element, PageTemplate, PictureSource, Repeat, Scope, Template, Width,
};

/// A caption, and those before it that it may lean on.
#[derive(Clone, Default)]
struct OwnCaption {
    text: String,
    own: CaptionWords,
    number: Option<u8>,
    /// The last one that means something by itself.
    subject: CaptionWords,
    /// The last one with a number.
    block: CaptionWords,
}

struct Blank {
    slot: ValueSlot,
    caption: Option<OwnCaption>,
    /// The headings over its column, outermost first.
    headings: Vec<CaptionWords>,
    /// Where it shares its caption: its position, and how many do.
    place: Option<(usize, usize)>,
    /// The keys of the values that it joins.
    joins: Vec<String>,
}

#[derive(Default)]
struct Walker {
    blanks: Vec<Blank>,
    lists: Vec<SlotList>,
    last: OwnCaption,
    block_text: String,
}

pub fn slots_of(template: &Template) -> Vec<ValueSlot> {
    let mut walker = Walker::default();
    // Pages that we add for more signatures, or leave empty to write on, are no edition's.
    let is_official = |page: &&PageTemplate| {
        let is_table = matches!(&page.body.content, Content::Repeat(it) if !it.columns.is_empty());
        page.conditions.unless.is_empty() && (page.conditions.when.is_empty() || is_table)
    };
    for page in template.pages.iter().filter(is_official) {
        let regions = [&page.header, &page.footer].map(|it| it.as_ref().map(|it| &it.element));
        for element in [regions[0], Some(&page.body), regions[1]].into_iter().flatten() {
            walker.visit(element);
        }
    }
    let blanks = &walker.blanks;
    let mut slots: Vec<ValueSlot> = Vec::new();
    for blank in blanks {
        let slot = ValueSlot { wordings: blank.wordings(blanks), ..blank.slot.clone() };
        let is_alternative = |other: &&mut ValueSlot| {
            (&other.lists, other.kind, &other.wordings) == (&slot.lists, slot.kind, &slot.wordings)
                && !slot.wordings.is_empty()
                && slot.values.iter().all(|it| !it.when.is_empty() || !it.unless.is_empty())
        };
        match slots.iter_mut().find(is_alternative) {
            Some(other) if other.pieces().eq(slot.pieces()) => {
                (other.values[0].when, other.values[0].unless) = Default::default();
            }
            Some(other) => other.values.extend(slot.values),
            None => slots.push(slot),
        }
    }
    slots
}

fn texts(bindings: &[Binding]) -> Vec<String> {
    bindings.iter().map(|binding| binding.text().to_owned()).collect()
}

fn is_only_a_label(element: &Element) -> bool {
    element.label.is_some() && element.check.is_none() && matches!(element.content, Content::None)
}

/// Its phrases: `7. Prepared by:` and `Name:`.
fn phrases_of(element: &Element) -> Vec<String> {
    let Some(label) = element.label.as_ref().filter(|label| label.is_fixed()) else {
        return Vec::new();
    };
    let text: String = label.stretches(&Scope::blank()).into_iter().map(|(text, _)| text).collect();
    let mut phrases: Vec<String> = Vec::new();
    for piece in text.split_inclusive(':') {
        let piece = piece.split_whitespace().collect::<Vec<_>>().join(" ");
        match phrases.last_mut() {
            Some(last) if !piece.starts_with(char::is_uppercase) => *last += &format!(" {piece}"),
            Some(_) if CaptionWords::of(&piece).length > MAX_CAPTION_WORDS => break,
            _ => phrases.push(piece),
        }
    }
    phrases
}

impl Walker {
    /// Takes note of a box's label, and gives its last phrase as a caption.
    fn read_label(&mut self, element: &Element) -> Option<OwnCaption> {
        let mut caption = None;
        for phrase in phrases_of(element) {
            let (own, is_numbered) = (CaptionWords::of(&phrase), after_number(&phrase).is_some());
            if own.core.is_empty() || (own.is_furniture() && element.check.is_none()) {
                continue;
            }
            let text = without_number(&phrase).trim_end_matches([':', ' ']).to_owned();
            if is_numbered {
                (self.last.block, self.block_text) = (own.clone(), text.clone());
            }
            let is_answer = element.check.is_some() || own.has("signature");
            if is_numbered || !(own.is_part() || is_answer) {
                (self.last.subject, self.last.text) = (own.clone(), text.clone());
            }
            let leans = own.is_part() && !is_numbered;
            let text = if leans { format!("{} {text}", self.last.text) } else { text };
            caption =
                Some(OwnCaption { text, own, number: block_number(&phrase), ..self.last.clone() });
        }
        caption
    }

    /// Gives the box's caption, for one that is only a label.
    fn visit(&mut self, element: &Element) -> Option<OwnCaption> {
        let (start, caption) = (self.blanks.len(), self.read_label(element));
        if let Some(binding) = element.check.as_ref().and_then(|check| check.ticked_by.as_ref()) {
            self.add(SlotKind::Tick, Bound::of(binding.text()));
        }
        match &element.content {
            Content::Value(pattern, _) => {
                let (pieces, join) = pattern.written();
                let join = (join != " " && pieces.len() > 1).then(|| join.to_owned());
                let is_echo = |it: &Binding| pieces.iter().any(|own| own.starts_with(it.text()));
                // The box that stands in for an empty list never has a value.
                if !element.conditions.unless.iter().any(|it| pieces.is_empty() || is_echo(it)) {
                    self.add(SlotKind::Text, Bound { pieces, join, ..Bound::default() });
                }
            }
            Content::Picture(PictureSource::Bound(binding)) => {
                self.add(SlotKind::Picture, Bound::of(binding.text()));
            }
            Content::Row(boxes) => self.visit_all(boxes, true),
            Content::Stack { boxes, .. } => self.visit_all(boxes, boxes.len() == 2),
            Content::Repeat(repeat) => self.visit_list(repeat),
            Content::Picture(_) | Content::Qr(_) | Content::Bar(_) | Content::None => {}
        }
        let depth = self.lists.len();
        for blank in self.blanks[start..].iter_mut().filter(|it| it.slot.lists.len() == depth) {
            blank.slot.values[0].when.extend(texts(&element.conditions.when));
            blank.slot.values[0].unless.extend(texts(&element.conditions.unless));
        }
        self.name(start, caption.clone());
        caption.filter(|_| is_only_a_label(element))
    }

    fn add(&mut self, kind: SlotKind, value: Bound) {
        let (label, lists) = (self.block_text.clone(), self.lists.clone());
        let slot = ValueSlot {
            label,
            block: self.last.block.core.clone(),
            lists,
            kind,
            values: vec![value],
            is_printed: true,
            ..ValueSlot::default()
        };
        let (headings, joins) = Default::default();
        self.blanks.push(Blank { slot, caption: None, headings, place: None, joins });
    }

    /// `is_line` where a first box that is only a label is the caption of the rest.
    fn visit_all(&mut self, boxes: &[Element], is_line: bool) {
        let start = self.blanks.len();
        let captions: Vec<_> = boxes.iter().map(|inner| self.visit(inner)).collect();
        self.name(start, captions.into_iter().next().flatten().filter(|_| is_line));
    }

    /// Gives a caption to the blanks from `start` on, if none of them has one.
    fn name(&mut self, start: usize, caption: Option<OwnCaption>) {
        let is_free = |it: &Blank| it.caption.is_none() && it.headings.is_empty();
        let Some(caption) = caption.filter(|_| self.blanks[start..].iter().all(is_free)) else {
            return;
        };
        self.share(start, &caption.text);
        self.blanks[start..].iter_mut().for_each(|blank| blank.caption = Some(caption.clone()));
    }

    /// Values under one caption may each have a field, or all have one.
    fn share(&mut self, start: usize, label: &str) {
        let mut shared = self.blanks.split_off(start);
        let count = shared.len();
        shared.retain(|it| !it.slot.pieces().any(|piece| piece.contains("row.number")));
        let is_numbered = shared.len() < count;
        for blank in &mut shared {
            (blank.slot.label, blank.slot.is_numbered) = (label.to_owned(), is_numbered);
        }
        let is_plain = |it: &Blank| {
            let Bound { when, unless, .. } = &it.slot.values[0];
            it.slot.kind == SlotKind::Text
                && when.is_empty()
                && unless.is_empty()
                && it.place.is_none()
        };
        let is_run = shared.iter().all(|it| is_plain(it) && it.slot.lists == shared[0].slot.lists);
        if let count @ 2.. = shared.len()
            && is_run
        {
            (0..).zip(&mut shared).for_each(|(at, blank)| blank.place = Some((at, count)));
            let pieces = shared.iter().flat_map(|it| it.slot.pieces().cloned()).collect();
            let values = vec![Bound { pieces, join: Some(", ".into()), ..Bound::default() }];
            shared.push(Blank {
                slot: ValueSlot { values, is_printed: false, ..shared[0].slot.clone() },
                caption: None,
                headings: Vec::new(),
                place: Some((0, 1)),
                joins: shared.iter().flat_map(Blank::key_words).collect(),
            });
        }
        self.blanks.extend(shared);
    }

    fn visit_list(&mut self, repeat: &Repeat) {
        let Some(list) = &repeat.list else { return };
        let cells = match &repeat.item.content {
            Content::Row(cells) => &cells[..],
            _ => &[],
        };
        let heads = match repeat.head.as_ref().map(|head| &head.content) {
            Some(Content::Row(heads)) => &heads[..],
            _ => &[],
        };
        let is_table = !repeat.columns.is_empty()
            || (!heads.is_empty()
                && heads.len() == cells.len()
                && heads.iter().all(is_only_a_label));
        let title = repeat.head.as_ref().filter(|_| !is_table).and_then(|head| self.visit(head));
        let before = self.last.clone();
        self.lists
            .push(SlotList { each: vec![list.text().to_owned()], beneath: repeat.beneath.clone() });
        let start = self.blanks.len();
        if is_table {
            self.visit_columns(heads, &[], cells);
        } else {
            self.visit(&repeat.item);
            self.name(start, title);
        }
        self.lists.pop();
        if is_table {
            self.last = before;
        }
    }

    /// `groups` are the headings that span this row of headings.
    fn visit_columns(&mut self, heads: &[Element], groups: &[CaptionWords], cells: &[Element]) {
        for (position, head) in heads.iter().enumerate() {
            if let Content::Stack { boxes, .. } = &head.content
                && let [upper, lower] = &boxes[..]
                && let Content::Row(heads) = &lower.content
            {
                // A block's title is no part of its columns' captions.
                let group =
                    self.read_label(upper).filter(|it| it.number.is_none()).map(|it| it.own);
                self.visit_columns(heads, &[groups, group.as_slice()].concat(), cells);
                continue;
            }
            let column =
                if let Width::Columns(columns) = &head.width { columns.start } else { position };
            let (Some(cell), text) = (cells.get(column), phrases_of(head).join(" ")) else {
                continue;
            };
            let text = if text.is_empty() { self.block_text.clone() } else { text };
            let (start, label) = (self.blanks.len(), without_number(&text).trim_end_matches(':'));
            self.visit(cell);
            if self.blanks[start..].iter().all(|blank| blank.caption.is_none()) {
                self.share(start, label);
            }
            for blank in &mut self.blanks[start..] {
                blank.headings = [groups, &[CaptionWords::of(&text)]].concat();
                (blank.slot.label, blank.slot.is_column) = (label.to_owned(), true);
                let own = blank.caption.take().map(|it| it.own).unwrap_or_default();
                // What our boxes leave to be typed is the whole answer where an edition has none.
                if let [value] = &mut blank.slot.values[..]
                    && let [piece] = &mut value.pieces[..]
                    && let Some((whole, _)) = piece.split_once("|except")
                {
                    *value = Bound::of(whole);
                }
                blank.caption = Some(OwnCaption { own, ..self.last.clone() });
            }
        }
    }
}

impl Blank {
    /// The last key of its first binding, which a column over it is likely to be headed with.
    fn key_words(&self) -> Vec<String> {
        let path = self.slot.pieces().next().and_then(|piece| piece.split('|').next());
        CaptionWords::of(path.and_then(|path| path.rsplit('.').next()).unwrap_or_default()).core
    }

    fn wordings(&self, all: &[Blank]) -> Vec<SlotWording> {
        let Some(OwnCaption { own, number, subject, block, .. }) = &self.caption else {
            return Vec::new();
        };
        let is_twin = |other: &Blank| {
            let is_alike = |it: &OwnCaption| it.own.core == own.core && it.block != *block;
            other.caption.as_ref().is_some_and(is_alike) && !other.slot.is_column
        };
        let is_vague = own.core.iter().all(|word| VOCABULARY.vague.contains(word));
        let wording = match () {
            () if self.slot.is_column => SlotWording::new(self.headings.iter().chain([own])),
            () if number.is_some() => SlotWording { number: *number, ..SlotWording::new([own]) },
            () if own.is_part() => SlotWording::new([subject, own]),
            () if is_vague || all.iter().any(is_twin) => SlotWording::new([block, own]),
            () => SlotWording::new([own]),
        };
        let wording =
            wording.allowing(block.core.iter().filter(|_| number.is_none())).relaxing("yes");
        let Some(place) = self.place else { return vec![wording] };
        let keys = if self.joins.is_empty() { self.key_words() } else { self.joins.clone() };
        let mut headed = wording.clone().requiring(keys).allowing(["number"]);
        // One field under the one caption takes them all.
        headed.bonus = if headed.required == wording.required { -20 } else { 0 };
        headed.is_literal = true;
        vec![SlotWording { place: Some(place), ..wording }, headed]
    }
}
