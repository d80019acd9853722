//! What a kind, an item code or a name says about a resource, from `forms/tables/kinds.yaml`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::CardKind;
use crate::base::{squeeze, words};
use crate::input::built_in_table;

const ANY_DIGIT: &str = "#";
const TRAINEE_MARKS: [&str; 4] = ["(t)", "-t", " t", "(trainee)"];
const TEAMS: [(&str, &str); 2] = [("striketeam", "ST"), ("taskforce", "TF")];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Card(CardKind),
    /// A person's position rather than a kind.
    Position,
    Service,
}

impl Meaning {
    pub fn card(self) -> Option<CardKind> {
        match self {
            Self::Card(card) => Some(card),
            Self::Position => Some(CardKind::Personnel),
            Self::Service => None,
        }
    }
}

pub struct Kinds {
    /// The user's own, squeezed.
    own: FxHashMap<String, Meaning>,
    codes: FxHashMap<String, Meaning>,
    /// Single words, and pairs written as one.
    words: FxHashMap<String, Meaning>,
    surnames: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct KindsFile {
    cards: BTreeMap<String, KindSpellings>,
    people: KindSpellings,
    positions: KindSpellings,
    services: KindSpellings,
    surnames: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct KindSpellings {
    codes: Vec<String>,
    words: Vec<String>,
}

impl Kinds {
    /// Without any of the user's own.
    pub fn built_in() -> &'static Self {
        static KINDS: LazyLock<Kinds> = LazyLock::new(|| Kinds::new(FxHashMap::default()));
        &KINDS
    }

    pub fn new(own: FxHashMap<String, Meaning>) -> Self {
        let KindsFile { cards, people, positions, services, surnames } = built_in_table("kinds");
        let cards = cards
            .into_iter()
            .filter_map(|(card, list)| Some((Meaning::Card(CardKind::parse(&card)?), list)));
        let others = [
            (Meaning::Card(CardKind::Personnel), people),
            (Meaning::Position, positions),
            (Meaning::Service, services),
        ];
        let mut kinds =
            Self { own, codes: FxHashMap::default(), words: FxHashMap::default(), surnames };
        for (meaning, list) in cards.chain(others) {
            kinds.codes.extend(list.codes.iter().map(|code| (code.to_lowercase(), meaning)));
            kinds.words.extend(list.words.iter().map(|word| (squeeze(word), meaning)));
        }
        kinds
    }

    /// The meaning of a kind, an item code or a catalog's name for an item.
    pub fn of_kind(&self, text: &str) -> Option<Meaning> {
        let lower = text.to_lowercase();
        let without_trainee = || TRAINEE_MARKS.iter().find_map(|mark| lower.strip_suffix(mark));
        let trainee =
            || self.of_code(without_trainee()?).filter(|meaning| *meaning == Meaning::Position);
        // A catalog puts the general word first: `Crew Boss, Single Resource`.
        let phrases = lower.split([',', '(']).flat_map(|part| part.split(" - "));
        let by_words = || {
            phrases
                .enumerate()
                .find_map(|(index, phrase)| self.of_phrase(&words(phrase), index == 0))
        };
        self.own
            .get(&squeeze(text))
            .copied()
            .or_else(|| self.of_code(text))
            .or_else(trainee)
            .or_else(by_words)
    }

    /// The type within an item code: 6 for `ENG6`. A position's digit is no type.
    pub fn type_in(&self, code: &str) -> Option<char> {
        matches!(self.of_code(code)?, Meaning::Card(_))
            .then(|| code.chars().find(char::is_ascii_digit))?
    }

    /// The card that a telling name gives, such as `Engine 12` or `ENG4 - E1421`.
    pub fn of_name(&self, name: &str) -> Option<CardKind> {
        let mut words = words(name);
        let has_number = name.contains(|c: char| c.is_ascii_digit());
        let code = words
            .first()
            .filter(|word| word.len() > 3 && word.contains(|c: char| c.is_ascii_digit()));
        let by_code = code.and_then(|code| self.of_code(code));
        let is_surname = |word: &str| {
            self.surnames.iter().any(|name| word == name || word.strip_suffix('s') == Some(name))
        };
        words.retain(|word| has_number || !is_surname(word));
        match by_code.or_else(|| self.of_phrase(&words, false))? {
            Meaning::Card(card) => Some(card),
            Meaning::Position | Meaning::Service => None,
        }
    }

    fn of_code(&self, text: &str) -> Option<Meaning> {
        self.codes.get(&squeeze(text).replace(|c: char| c.is_ascii_digit(), ANY_DIGIT)).copied()
    }

    /// `Service` counts only as the whole of a leading phrase: a service truck is a truck.
    fn of_phrase(&self, words: &[String], leads: bool) -> Option<Meaning> {
        let look_up = |word: &str| {
            let known = |word: &str| self.own.get(word).or_else(|| self.words.get(word)).copied();
            known(word)
                .or_else(|| known(word.strip_suffix('s')?))
                .or_else(|| known(word.trim_end_matches(|c: char| c.is_ascii_digit())))
        };
        let mut meanings = (0..words.len()).rev().filter_map(|index| {
            let pair = index
                .checked_sub(1)
                .map(|before| words[before..=index].concat())
                .unwrap_or_default();
            let is_team = TEAMS.iter().any(|(team, _)| *team == pair);
            look_up(&pair).or_else(|| look_up(&words[index])).filter(|_| !is_team)
        });
        meanings.find(|meaning| *meaning != Meaning::Service || (leads && words.len() == 1))
    }
}

/// `ST` or `TF`, where a kind or name spells out that it is a team.
pub fn team_in(text: &str) -> Option<&'static str> {
    let letters = squeeze(text);
    let is_team =
        |name: &str| letters.split_once(name).is_some_and(|(_, rest)| !rest.starts_with("lead"));
    TEAMS.iter().find(|(name, _)| is_team(name)).map(|(_, mark)| *mark)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_letters_and_words_give_their_cards() {
        use CardKind::*;
        let kinds = Kinds::built_in();
        let cards = |card| Some(Meaning::Card(card));
        for (meaning, texts) in [
            (cards(Crew), "CRW1|CR2I|HC1|C|hand crew|Crew, Type 1|Helicopter Crew"),
            (cards(Engine), "ENG7|E|Type 3 Engine|Engine Strike Team|Brush truck|engines"),
            (cards(Helicopter), "HE1S|HEL2|H|Helicopter, Type 2 Standard"),
            (cards(FixedWing), "A|Airtanker|Air Tanker|Fixed-Wing"),
            (cards(Equipment), "DZR1|DOZ2|EXC2|SKID|EQ|Dozer"),
            (cards(Miscellaneous), "WTS2|FUT2|VATV|OHV2|TRLR|WT|VL|Crew boat|Service truck"),
            (cards(Equipment), "Pump|Trash pumps|Generator, 60 kW|Containment Boom"),
            (cards(FixedWing), "Drone|UAS|sUAS|Large Air Tanker|Unmanned Aircraft System"),
            (
                cards(Miscellaneous),
                "Ambulance|HazMat Unit|Haz-Mat|Tanker|Heavy Rescue|Tower Ladder",
            ),
            (cards(Crew), "Hazmat Team|Drone Team|Search and Rescue|Swiftwater Rescue|Search Dog"),
            (Some(Meaning::Position), "Pump Operator|Drone Pilot|Hazmat Tech|Rescue Swimmer"),
            (cards(Generic), "Light Tower|Portable light towers|Sandbags"),
            (cards(Personnel), "O|Overhead"),
            (
                Some(Meaning::Position),
                "ENGB|HECM|DZIA|FFT1|ICT3|MEDL(T)|Crew Boss, Single Resource",
            ),
            (Some(Meaning::Service), "SPPT|Service - Porta Potties"),
            (None, "Gizmo|Forest Service"),
        ] {
            texts.split('|').for_each(|text| assert_eq!(kinds.of_kind(text), meaning, "{text}"));
        }
    }

    #[test]
    fn a_surname_is_not_a_telling_name() {
        let kinds = Kinds::built_in();
        assert_eq!(kinds.of_name("Crew 5"), Some(CardKind::Crew));
        assert_eq!(kinds.of_name("Black Oak Hotshots"), Some(CardKind::Crew));
        for name in
            ["Ann Van Crane", "Terry Crews", "Quint Buss", "Al Tower", "Joy Boom", "Ed Pump"]
        {
            assert_eq!(kinds.of_name(name), None, "{name}");
        }
    }
}
