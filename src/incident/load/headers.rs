//! What a column's header means, from the schema and `forms/tables/headers.yaml`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::ROSTER;
use super::columns::NAME_KEYS;
use crate::base::{Diagnostics, Result, Span, same_words, squeeze, words};
use crate::incident::schema::{
    ChannelFields, Field, PieceFields, RESOURCE, ROW_PERIOD, ResourceFields, Shape, TuningFields,
};
use crate::input::{Header, Table, built_in_table};

/// Words around a time's header that say which part of it a column holds.
const PART_WORDS: [(&str, TimePart); 7] = [
    ("datetime", TimePart::Whole),
    ("timedate", TimePart::Whole),
    ("timestamp", TimePart::Whole),
    ("date", TimePart::Date),
    ("time", TimePart::Time),
    ("at", TimePart::Whole),
    ("on", TimePart::Whole),
];

/// The list in `forms/tables/labels.yaml`.
pub const LABELS: &str = "labels";
/// Beneath every fallback.
const LAST_RANK: usize = 1_000;

static TABLE: LazyLock<HeadersFile> = LazyLock::new(|| {
    let mut table: HeadersFile = built_in_table("headers");
    let mut lists: BTreeMap<String, BTreeMap<String, Aliases>> = built_in_table("lists");
    for aliases in lists.values_mut().flat_map(BTreeMap::values_mut) {
        let Some(model) = aliases.like.as_ref().map(|key| &table.lists[ROSTER][key]) else {
            continue;
        };
        aliases.names.extend_from_slice(&model.names);
        aliases.fallbacks.extend_from_slice(&model.fallbacks);
        aliases.joins = model.joins;
    }
    table.lists.append(&mut lists);
    table.lists.insert(LABELS.into(), built_in_table(LABELS));
    table
});

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct HeadersFile {
    words: BTreeMap<String, String>,
    private: Vec<String>,
    period: Aliases,
    lists: BTreeMap<String, BTreeMap<String, Aliases>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Aliases {
    names: Vec<String>,
    fallbacks: Vec<String>,
    joins: bool,
    was_extra: bool,
    beside: BTreeMap<String, String>,
    /// A key of the roster whose headers it shares.
    like: Option<String>,
}

/// What loading needs to know of the forms, which are built on the incident and so come later.
pub trait Forms {
    /// In the order of the forms' numbers and of their pages.
    fn captions(&self) -> &[Caption];

    /// The rows of a filled-in check-in list.
    fn read_filled(&self, pdf: &[u8], span: &Span, diagnostics: &mut Diagnostics) -> Result<Table>;
}

/// What a form prints over a key.
#[derive(Clone, Debug, PartialEq)]
pub struct Caption {
    /// From the top of the incident file, with no indexes: `medical.hospitals.name`.
    pub path: String,
    /// On one line, without its block's number or its colon.
    pub text: String,
}

impl Caption {
    /// The rest of its path, if that leads through a list with this key.
    fn within(&self, list: &str) -> Option<&str> {
        let mut rests = self.path.match_indices('.').map(|(at, _)| self.path.split_at(at));
        let (_, rest) = rests.find(|(start, _)| start.rsplit('.').next() == Some(list))?;
        Some(&rest[1..])
    }
}

/// A key that a column can hold.
#[derive(Debug)]
pub struct Slot {
    /// From the record's top, such as `["demob", "planned"]`.
    pub keys: Vec<&'static str>,
    pub field: Field,
    pub joins: bool,
    /// Whether its column is kept under `extra` too.
    pub was_extra: bool,
    /// The first of its names in the table, if it has any.
    pub usual_name: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TimePart {
    Whole,
    Date,
    Time,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Claim {
    /// An index into [`Headers::slots`].
    pub slot: usize,
    pub part: TimePart,
    /// The lowest wins: 0 is the user's own choice, 1 a sure header, and the rest are fallbacks.
    pub rank: usize,
}

/// The headers that one list understands.
pub struct Headers {
    pub slots: Vec<Slot>,
    /// The slot and rank for each header, as it is compared.
    known: FxHashMap<String, (usize, usize)>,
    /// A header, another that the table must have too, and the slot that it then claims.
    pairs: Vec<(&'static str, &'static str, usize)>,
}

impl Claim {
    pub fn is_fallback(self) -> bool {
        self.rank > 1
    }
}

impl Slot {
    pub fn path(&self) -> String {
        self.keys.join(".")
    }

    /// Whether an emergency contact could have a column with the same header.
    pub fn is_personal(&self) -> bool {
        self.joins || self.field.key.ends_with("name")
    }

    pub fn is_name(&self) -> bool {
        NAME_KEYS.contains(&self.field.key)
    }

    pub fn is_time(&self) -> bool {
        matches!(self.field.shape, Shape::Time)
    }
}

impl Headers {
    /// `list` is the list's own key, such as `resources` or `channels`.
    pub fn new(list: &str, fields: &'static [Field]) -> Self {
        let aliases = TABLE.lists.get(list);
        let pieces = PieceFields::ALL
            .iter()
            .chain(TuningFields::ALL)
            .filter(|piece| aliases.is_some_and(|aliases| aliases.contains_key(piece.key)));
        let mut slots: Vec<Slot> = fields.iter().chain(pieces).flat_map(slots).collect();
        let (mut known, mut pairs) = (FxHashMap::default(), Vec::new());
        for (index, slot) in slots.iter_mut().enumerate() {
            let (path, none) = (slot.path(), Aliases::default());
            let own = aliases.and_then(|aliases| aliases.get(&path));
            let beside = own.into_iter().flat_map(|it| &it.beside);
            pairs.extend(beside.map(|(header, other)| (header.as_str(), other.as_str(), index)));
            let aliases = own.unwrap_or(if path == ROW_PERIOD { &TABLE.period } else { &none });
            (slot.joins, slot.was_extra) = (aliases.joins, aliases.was_extra);
            slot.usual_name = own.and_then(|own| own.names.first()).map(String::as_str);
            let sure = aliases.names.iter().chain([&path]).map(|name| (name, 1));
            for (name, rank) in sure.chain(aliases.fallbacks.iter().zip(2..)) {
                known.insert(comparable(name), (index, rank));
                for spelling in [squeeze(name), in_any_order(name)] {
                    known.entry(spelling).or_insert((index, rank));
                }
            }
        }
        Self { slots, known, pairs }
    }

    /// Those that a spreadsheet may have: the forms' captions too, where they mean nothing else.
    pub fn of_table(list: &str, fields: &'static [Field], forms: &dyn Forms) -> Self {
        let mut headers = Self::new(list, fields);
        let captions = forms.captions();
        for caption in captions {
            let Some(path) = caption.within(list) else { continue };
            let Some(slot) = headers.slots.iter().position(|it| it.path() == path) else {
                continue;
            };
            // The 221 has an `Incident Name` for a reassignment, but a roster's is not that one.
            let is_nested = headers.slots[slot].keys.len() > 1;
            let is_rival = |other: &Caption| other.text == caption.text && other != caption;
            // On a card, `Other` and `Number` lean on the captions around them.
            let is_vague = (is_nested && captions.iter().any(is_rival))
                || (list == ROSTER && words(&caption.text).len() == 1);
            if !is_vague && headers.claim(&caption.text).is_none() {
                // Many forms print the roster, so a table may have two captions of one key.
                let rank = if list == ROSTER { LAST_RANK } else { 1 };
                headers.known.insert(comparable(&caption.text), (slot, rank));
            }
        }
        headers
    }

    pub fn has_key(&self, key: &str) -> bool {
        self.slots.iter().any(|slot| slot.keys == [key])
    }

    pub fn is_roster(&self) -> bool {
        self.has_key(ResourceFields::PART_OF)
    }

    /// The slot that a header claims, unless only as a fallback.
    pub fn sure_slot(&self, header: &str) -> Option<&Slot> {
        self.claim(header).filter(|claim| !claim.is_fallback()).map(|claim| &self.slots[claim.slot])
    }

    /// What a header means by itself.
    pub fn claim(&self, header: &str) -> Option<Claim> {
        const MAX_HEADER_BYTES: usize = 160;
        let header =
            without_block_number(Some(header).filter(|header| header.len() <= MAX_HEADER_BYTES)?);
        let find = |text: &str| {
            let plain = comparable(text);
            let of_resource = || self.look_up(plain.strip_prefix("resource")?);
            self.look_up(&plain).or_else(|| self.look_up(&in_any_order(text))).or_else(of_resource)
        };
        let either = || {
            let (left, right) = header.split_once('/').or_else(|| header.split_once(" or "))?;
            let (left, right) = (find(left)?, find(right)?);
            (left.slot == right.slot).then_some(Claim { rank: left.rank.min(right.rank), ..left })
        };
        find(header)
            .or_else(|| find(&without_asides(header).filter(|_| !is_private(header))?))
            .or_else(either)
    }

    /// What a header means because of the others in its row.
    pub fn claim_in_row(&self, header: &Header, row: &[Header]) -> Option<Claim> {
        let has = |text: &str| row.iter().any(|other| same_words(&other.text, text));
        let pair =
            self.pairs.iter().find(|(own, other, _)| same_words(own, &header.text) && has(other));
        let paired = pair.map(|&(.., slot)| Claim { slot, part: TimePart::Whole, rank: LAST_RANK });
        paired.or_else(|| self.claim_by_side(header, row))
    }

    /// What a header means that stands twice in `row`, as `N/W` does after each frequency.
    fn claim_by_side(&self, header: &Header, row: &[Header]) -> Option<Claim> {
        const SIDES: [&str; 2] = [ChannelFields::RX, ChannelFields::TX];
        let is_twin = |other: &Header| other.column != header.column && other.text == header.text;
        let left = row.iter().rev().filter(|other| other.column < header.column);
        let mut keys = left.filter_map(|it| Some(self.slots[self.claim(&it.text)?.slot].field.key));
        let side = (self.has_key(SIDES[0]) && row.iter().any(is_twin))
            .then(|| keys.find(|key| SIDES.contains(key)))??;
        self.claim(&format!("{side} {}", header.text))
    }

    /// What a header means beneath its group's heading.
    pub fn claim_in_group(&self, header: &Header) -> Option<Claim> {
        let Some(group) = &header.group else { return self.claim(&header.text) };
        let together = self.claim(&format!("{} {}", without_block_number(group), header.text));
        let is_own = |claim: &Claim| !(is_private(group) && self.slots[claim.slot].is_personal());
        together.or_else(|| self.claim(&header.text).filter(is_own))
    }

    fn look_up(&self, header: &str) -> Option<Claim> {
        let without = |word: &str| header.strip_prefix(word).or_else(|| header.strip_suffix(word));
        let partial = PART_WORDS.iter().find_map(|(word, part)| Some((without(word)?, *part)));
        let is_time = |(slot, _): &&(usize, usize)| self.slots[*slot].is_time();
        let of_time = || self.known.get(partial?.0).filter(is_time);
        let found = self.known.get(header).or_else(of_time)?;
        let part = partial.filter(|_| is_time(&found)).map_or(TimePart::Whole, |(_, part)| part);
        Some(Claim { slot: found.0, part, rank: found.1 })
    }
}

/// Whether a header speaks of next of kin or of health.
pub fn is_private(header: &str) -> bool {
    words(header).iter().any(|word| TABLE.private.contains(word))
}

/// `Home Unit` for `Home (Base) Unit`, if there is anything in brackets or on a second line.
fn without_asides(header: &str) -> Option<String> {
    let mut pieces = header.lines().next()?.split(['(', '[']);
    let before = pieces.next().into_iter();
    let kept: String =
        before.chain(pieces.filter_map(|piece| Some(piece.split_once([')', ']'])?.1))).collect();
    (kept != header).then_some(kept)
}

/// Whether a header is only `Date` or `Time`, which its neighbor may explain.
pub fn bare_part(header: &str) -> Option<TimePart> {
    let header = squeeze(header);
    PART_WORDS.iter().find(|(word, _)| *word == header).map(|(_, part)| *part)
}

fn slots(field: &Field) -> Vec<Slot> {
    match field.shape {
        Shape::Record(inner) => {
            let nested =
                |slot: Slot| Slot { keys: [&[field.key], &slot.keys[..]].concat(), ..slot };
            inner.iter().flat_map(slots).map(nested).collect()
        }
        Shape::Free | Shape::Picture => Vec::new(),
        _ => vec![Slot {
            keys: vec![field.key],
            field: *field,
            joins: false,
            was_extra: false,
            usual_name: None,
        }],
    }
}

/// `Order Request #` for `6. Order Request #`.
pub fn without_block_number(header: &str) -> &str {
    let unlabeled =
        ["Block ", "block ", "BLOCK ", "("].iter().find_map(|label| header.strip_prefix(label));
    let numbered = unlabeled.unwrap_or(header);
    let rest = numbered.trim_start_matches(|c: char| c.is_ascii_digit());
    let after_letter = rest
        .strip_prefix(|c: char| c.is_ascii_lowercase())
        .filter(|rest| rest.starts_with(['.', ')']));
    if rest.len() == numbered.len() { header } else { after_letter.unwrap_or(rest) }
}

/// The header's words in their usual spellings, run together.
fn comparable(header: &str) -> String {
    usual_words(header).concat()
}

/// The same for `Name, Last` and `Last Name`.
fn in_any_order(header: &str) -> String {
    let mut words = usual_words(header);
    words.sort();
    words.concat()
}

fn usual_words(header: &str) -> Vec<String> {
    if ["+/-", "-/+", "+ / -", "+-", "+/−", "±", "+ or -"].contains(&header) {
        return vec!["plus".into(), "minus".into()];
    }
    let mut spaced = String::with_capacity(header.len());
    for character in header.chars() {
        let starts_word = character.is_uppercase() && spaced.ends_with(char::is_lowercase);
        spaced.extend(starts_word.then_some(' '));
        if character == '#' { spaced.push_str(" number ") } else { spaced.push(character) }
    }
    words(&spaced).into_iter().map(|word| TABLE.words.get(&word).cloned().unwrap_or(word)).collect()
}

/// What a word of a header is read as, if it is read as another.
pub fn usual_word(word: &str) -> Option<&'static str> {
    TABLE.words.get(word).map(String::as_str)
}

/// Each key of a list that has other headers, with the sure ones and the fallbacks.
pub fn usual_headers(
    list: &str,
) -> impl Iterator<Item = (&'static str, &'static [String], &'static [String])> + use<> {
    let keys = TABLE.lists.get(list).into_iter().flatten();
    keys.map(|(key, aliases)| (key.as_str(), &aliases.names[..], &aliases.fallbacks[..]))
}

/// The key of a resource that a header stands for.
pub fn resource_key(header: &str) -> Option<String> {
    static HEADERS: LazyLock<Headers> = LazyLock::new(|| Headers::new(ROSTER, RESOURCE));
    HEADERS.claim(header).map(|claim| HEADERS.slots[claim.slot].path())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::incident::schema::{FILE, label_keys};

    #[test]
    fn headers_match_by_meaning() {
        let headers = Headers::new("resources", RESOURCE);
        for (header, path, part) in [
            ("6. Order Request #", "order", TimePart::Whole),
            ("7. Date/Time Check-In", "checked_in", TimePart::Whole),
            ("Time In", "checked_in", TimePart::Time),
            ("CHECK-IN DATE", "checked_in", TimePart::Date),
            ("sign_in", "checked_in", TimePart::Whole),
            ("DATE/TIME ORDERED", "ordered", TimePart::Whole),
            ("8. Leader’s Name", "leader", TimePart::Whole),
            ("Leaders Name", "leader", TimePart::Whole),
            ("Contact Info (cell/email)", "contact", TimePart::Whole),
            ("# Pers", "personnel", TimePart::Whole),
            ("Home (Base) Unit or Agency", "home_unit", TimePart::Whole),
            ("What is your phone number?", "contact", TimePart::Whole),
            ("Name (Last)", "last_name", TimePart::Whole),
            ("signed_in_at", "checked_in", TimePart::Whole),
            ("Timestamp", "checked_in", TimePart::Whole),
            ("Resource Agency", "agency", TimePart::Whole),
            ("Position / Role", "position", TimePart::Whole),
            ("Demob Reassignment Order", "demob.reassignment.order", TimePart::Whole),
        ] {
            let claim = headers.claim(header).expect(header);
            assert_eq!((headers.slots[claim.slot].path().as_str(), claim.part), (path, part));
        }
        for header in ["Emergency Contact", "Phone (emergency)", "Date of Birth", "Medical Notes"] {
            assert_eq!(headers.claim(header), None, "{header}");
        }
    }

    /// Each list of records in a file, by its own key.
    fn lists(fields: &'static [Field]) -> Vec<(&'static str, &'static [Field])> {
        let within = |field: &Field| match field.shape {
            Shape::List(Shape::Record(item)) => vec![(field.key, *item)],
            Shape::Record(inner) => lists(inner),
            _ => Vec::new(),
        };
        fields.iter().flat_map(within).collect()
    }

    #[test]
    fn every_list_knows_the_headers_of_its_period() {
        let has_period = |fields: &[Field]| fields.iter().any(|field| field.key == ROW_PERIOD);
        for (list, fields) in lists(FILE).into_iter().filter(|(_, fields)| has_period(fields)) {
            let headers = Headers::new(list, fields);
            for header in
                ["Op. Period", "Operational Period", "OP", "Ops Period", "OP #", "Periods"]
            {
                let found = headers.claim(header).map(|claim| headers.slots[claim.slot].path());
                assert_eq!(found.as_deref(), Some(ROW_PERIOD), "{list}: {header}");
            }
        }
        assert_eq!(resource_key("Op Period").as_deref(), Some(ROW_PERIOD));
    }

    #[test]
    fn every_alias_is_for_a_key_and_for_only_one() {
        let mut lists = lists(FILE);
        lists.push((LABELS, label_keys()));
        for (list, keys) in &TABLE.lists {
            let (_, fields) = lists.iter().find(|(key, _)| key == list).expect(list);
            let headers = Headers::new(list, fields);
            for (path, aliases) in keys {
                for name in aliases.names.iter().chain(&aliases.fallbacks).chain([path]) {
                    let found = headers.claim(name).map(|claim| headers.slots[claim.slot].path());
                    assert_eq!(found.as_ref(), Some(path), "{list}: {name}");
                }
            }
        }
    }
}
