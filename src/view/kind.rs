//! A kind and type of resource however it is spelled, and whether a resource is of it.

use super::organization::positions::{TABLE, Word, typed, words};
use super::organization::title::{Role, Title};
use crate::base::{is_number, joined_by, squeeze};
use crate::incident::vocabulary::usual_spelling;
use crate::incident::{CardKind, Resource};

/// The list of `forms/tables/words.yaml` that has the kinds' other spellings.
const SPELLINGS: &str = "kind";
const TEAMS: [&[&str]; 4] = [&["strike", "team"], &["task", "force"], &["st"], &["tf"]];

#[derive(Clone, Debug, Default)]
pub struct Kind {
    /// As typed, without its type or `Strike Team`, and with an item code spelled out.
    pub name: String,
    pub r#type: Option<String>,
    /// Whether it says that it is a strike team or a task force.
    pub is_team: bool,
    pub is_trainee: bool,
    /// The words of its usual spelling, in the singular, each after a space.
    words: String,
    /// The title that every spelling of it has, if it is a position of the organization.
    title: Option<String>,
}

impl Kind {
    /// `text` may hold the type too: `Type 3 Engines`, `Engine T3`, `ENG3`.
    pub fn read(text: &str, r#type: Option<&str>) -> Self {
        let mut words = words(text);
        let all = words.clone();
        let own_type = take_type(text, &mut words);
        let team = take_team(&mut words);
        let is_whole = words.len() == all.len() && own_type.is_none();
        let typed = match team {
            Some(mark) if words.is_empty() => mark.to_owned(),
            _ if is_whole || words.is_empty() => text.to_owned(),
            _ => remainder(text, &all, &words),
        };
        let usual = usual_name(&typed);
        let is_code = !typed.contains(char::is_lowercase);
        Self {
            words: comparable(usual.unwrap_or(&typed)),
            title: title(text).filter(|_| team.is_none()),
            name: usual.filter(|_| is_code).map_or(typed, String::from),
            r#type: r#type.map(|it| plain_type(it).to_owned()).or(own_type),
            is_team: team.is_some(),
            is_trainee: Title::read(text).trainee,
        }
    }

    /// That of a resource. A strike team's is its components', where it has none of its own.
    pub fn of(resource: &Resource) -> Self {
        let shared = |key: fn(&'_ Resource) -> Option<&str>| {
            let mut all = resource.components().map(key);
            let first = all.next().flatten().filter(|_| resource.st_tf() == Some("ST"));
            key(resource).or(first.filter(|_| all.all(|other| other == first)))
        };
        let position = resource.position().filter(|_| resource.is_person());
        let by_card = match resource.card_kind() {
            _ if resource.st_tf() == Some("TF") => "Task Force",
            CardKind::Equipment | CardKind::Miscellaneous | CardKind::Generic => "",
            card => card.name(),
        };
        let name = without_numbers(resource.called());
        let fallback = usual_name(by_card).unwrap_or(&name);
        // Many sheets have only a type, and write the kind there.
        let worded = resource.r#type().filter(|it| usual_name(it).is_some() && it.len() > 2);
        match position.or(shared(|it| it.kind())) {
            Some(kind) => Self::read(kind, shared(|it| it.r#type())),
            None if worded.is_some() => Self::read(worded.unwrap_or_default(), None),
            None => Self::read(fallback, shared(|it| it.r#type())),
        }
    }

    /// Equal for every spelling of one kind.
    pub fn key(&self) -> &str {
        self.title.as_ref().unwrap_or(&self.words)
    }

    /// Equal for every spelling of one type.
    pub fn type_key(&self) -> Option<String> {
        let text = squeeze(self.r#type.as_ref()?);
        let numeral = TABLE.numerals.iter().position(|numeral| *numeral == text);
        Some(numeral.map_or(text, |index| (index + 1).to_string()))
    }

    /// Greater for a kind that fewer resources are of.
    pub fn narrowness(&self) -> (usize, bool) {
        (self.words.matches(' ').count(), self.r#type.is_some())
    }

    /// `Type 3 Engine`, `ALS Ambulance`.
    pub fn heading(&self) -> String {
        let is_numbered = self.type_key().is_some_and(|it| it.starts_with(char::is_numeric));
        joined_by(" ", [is_numbered.then_some("Type"), self.r#type.as_deref(), Some(&self.name)])
    }
}

/// Everything that a resource may be asked for as.
#[derive(Clone, Debug)]
pub struct Offer {
    pub kind: Kind,
    /// Its other descriptions, which count only whole.
    others: Vec<String>,
    /// What its card calls it, if it is an aircraft.
    aircraft: Option<String>,
}

impl Offer {
    pub fn of(resource: &Resource) -> Self {
        let kind = Kind::of(resource);
        let name = (!resource.is_person()).then(|| without_numbers(resource.called()));
        let others = [
            name.as_deref(),
            resource.kind(),
            resource.st_tf(),
            Some(resource.card_kind().name()).filter(|_| resource.st_tf() != Some("TF")),
            (kind.key() == " crew").then_some("hand crew"),
        ];
        let usual = |text: &str| comparable(usual_name(text).unwrap_or(text));
        let card = resource.card_kind();
        let others = others.into_iter().flatten().map(usual).collect();
        Self { others, aircraft: card.is_aircraft().then(|| usual(card.name())), kind }
    }

    pub fn of_position(position: &str) -> Self {
        Self { kind: Kind::read(position, None), others: Vec::new(), aircraft: None }
    }

    pub fn meets(&self, wanted: &Kind) -> bool {
        let is_of_type = || wanted.r#type.is_none() || wanted.type_key() == self.kind.type_key();
        // `ALS Ambulance` is also an ambulance whose type is ALS.
        let is_both =
            || wanted.r#type.is_none() && comparable(&self.kind.heading()) == wanted.words;
        !wanted.words.is_empty() && (self.is_of_kind(wanted) && is_of_type() || is_both())
    }

    /// Whatever the types. The last word says what a thing is: a dump truck is a truck, and a boat
    /// team is no boat.
    pub fn is_of_kind(&self, wanted: &Kind) -> bool {
        let is_qualified = self.kind.is_trainee == wanted.is_trainee || wanted.words == " person";
        let is_named = self.kind.key() == wanted.key()
            || self.kind.words.ends_with(&wanted.words)
            || self.others.contains(&wanted.words);
        !wanted.words.is_empty() && is_named && is_qualified && !self.is_airborne(wanted)
    }

    /// An air ambulance cannot stand in for an ambulance, but an air compressor is a compressor.
    fn is_airborne(&self, wanted: &Kind) -> bool {
        let before = self.kind.words.strip_suffix(&wanted.words).unwrap_or_default();
        self.aircraft.as_ref().is_some_and(|card| *card != wanted.words)
            && before.split(' ').any(|word| ["air", "helicopter"].contains(&word))
    }
}

/// The words that are `kept` of `all`, with whatever was typed between neighbors.
fn remainder(text: &str, all: &[Word], kept: &[Word]) -> String {
    let place = |word: &Word| all.iter().rposition(|it| it.typed.start == word.typed.start);
    let runs = kept.chunk_by(|a, b| place(a).map(|at| at + 1) >= place(b));
    joined_by(" ", runs.map(|run| Some(typed(text, run))))
}

fn usual_name(text: &str) -> Option<&'static str> {
    usual_spelling(SPELLINGS, text).or_else(|| usual_spelling(SPELLINGS, &comparable(text)))
}

fn comparable(text: &str) -> String {
    words(text).iter().flat_map(|word| [" ", singular(&word.text)]).collect()
}

/// Only good for comparing: it makes `bus` of `buses`, and `compressor` of `compressors`.
fn singular(word: &str) -> &str {
    let is_hissed = ["buses", "sses", "xes", "ches", "shes"].iter().any(|it| word.ends_with(it));
    match word {
        _ if is_hissed => &word[..word.len() - 2],
        _ if word.len() <= 3 || word.ends_with("ss") => word,
        _ => word.strip_suffix('s').unwrap_or(word),
    }
}

fn without_numbers(name: &str) -> String {
    let words = name.split_whitespace().filter(|word| !word.contains(char::is_numeric));
    Some(joined_by(" ", words.map(Some))).filter(|it| !it.is_empty()).unwrap_or(name.to_owned())
}

/// Which unit a supervisor leads is no part of what they are.
fn title(text: &str) -> Option<String> {
    let title = Title::read(text);
    match &title.role {
        Role::Leads(unit) => Some(format!("{:?} {}", title.rank, unit.kind.rank())),
        _ => title.spelled_out().filter(|_| title.detail.is_none()),
    }
}

/// `3` for `Type 3` and `T3`.
fn plain_type(text: &str) -> &str {
    let after = |start: &str| {
        let (own, rest) = text.split_at_checked(start.len())?;
        own.eq_ignore_ascii_case(start).then(|| rest.trim_start_matches([' ', '-']))
    };
    let short = || after("t").filter(|rest| rest.starts_with(char::is_numeric));
    after("type").filter(|rest| !rest.is_empty()).or_else(short).unwrap_or(text)
}

/// Takes `Type 3`, `T3`, a last `3` or the digit of an item code out of a kind's words.
fn take_type(text: &str, words: &mut Vec<Word>) -> Option<String> {
    let typed = |word: &Word| text[word.typed.clone()].to_owned();
    let is_marked =
        |pair: &[Word]| pair[0].is("type") || pair[0].is("t") && is_number(&pair[1].text);
    if let Some(at) = words.windows(2).position(is_marked) {
        let end = at + 2 + usize::from(words.get(at + 2).is_some_and(|next| next.is("ia")));
        return Some(joined_by(" ", words.drain(at..end).skip(1).map(|word| Some(typed(&word)))));
    }
    if let Some(at) = words.iter().position(|word| plain_type(&word.text) != word.text) {
        let is_digit = plain_type(&words[at].text).starts_with(char::is_numeric);
        return is_digit.then(|| plain_type(&typed(&words.remove(at))).to_owned());
    }
    match &mut words[..] {
        [first, .., last]
            if is_number(&last.text) && last.text.len() == 1 && first.text.len() > 1 =>
        {
            words.pop().map(|word| word.text)
        }
        [code, ..] => {
            let at = code.text.find(char::is_numeric).filter(|_| typed(code).is_ascii())?;
            usual_spelling(SPELLINGS, &code.text[..at])?;
            let digit = code.text.split_off(at).chars().take(1).collect();
            code.typed.end = code.typed.start + at;
            Some(digit)
        }
        [] => None,
    }
}

/// Takes `Strike Team` or the like out of a kind's words, and gives its full name.
fn take_team(words: &mut Vec<Word>) -> Option<&'static str> {
    let is_at = |at: usize, team: &[&str]| {
        let run = words.get(at..at + team.len());
        run.is_some_and(|run| run.iter().map(|word| singular(&word.text)).eq(team.iter().copied()))
    };
    let mut places = (0..words.len()).flat_map(|at| TEAMS.map(|team| (at, team)));
    let (at, team) = places.find(|(at, team)| is_at(*at, team))?;
    if words.last().is_some_and(|last| last.is("leader")) {
        return None;
    }
    words.drain(at..at + team.len());
    usual_name(&team.concat())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::incident::Record;

    #[test]
    fn spellings_of_one_kind_and_type_agree() {
        let identity = |text| {
            let kind = Kind::read(text, None);
            (kind.key().to_owned(), kind.type_key())
        };
        let kinds = [
            "Type 3 Engine|engines, type III|Engine T3|ENG3|Engine (Type 3)|Engine 3|T-3 Engine ST",
            "Engine|Pumpers|Engine Strike Teams|ST Engine",
            "Type 2 Dozer|DZR2|Bulldozer Type 2",
            "Water Tender|tenders|WT",
            "Bus|Buses",
            "K9 Team|k9 teams",
            "Task Force|TF",
            "Task Force Leader|TFLD",
            "Safety Officer|SOF2|SOFR",
            "DIVS|Division A Supervisor|Rescue Group Supervisor",
        ];
        let firsts = kinds.map(|all| identity(all.split('|').next().unwrap()));
        for (all, first) in kinds.iter().zip(&firsts) {
            all.split('|').for_each(|text| assert_eq!(identity(text), *first, "{text}"));
            assert_eq!(firsts.iter().filter(|other| *other == first).count(), 1, "{all}");
        }
    }

    #[test]
    fn a_resource_meets_its_own_kind_and_any_wider_one() {
        for (name, kind, r#type, card, met, unmet) in [
            ("21", "Dump Truck", "", "219-8", "Trucks|Dump Truck", "Dump|Fuel Truck|Type 1 Truck"),
            ("Boat Team 1", "Crew", "2", "219-2", "Boat Team|Type 2 Crew|HC2", "Boat|Type 1 Crew"),
            ("Camp 4", "Camp Crew", "", "219-2", "Crew", "Hand Crew"),
            ("B-6", "Brush Truck", "6", "219-3", "Engine|Type 6 Engine", "Type 3 Engine"),
            ("Medic 2", "Ambulance", "ALS", "219-8", "ALS Ambulance", "BLS Ambulance"),
            ("Haul for Dozer 3", "Lowboy", "", "219-8", "Lowboy", "Dozer"),
            ("Al Crane", "Engine Boss", "", "219-5", "Engine Boss|People", "Engine|Crane"),
        ] {
            let fields = [("name", name), ("kind", kind), ("type", r#type), ("card", card)];
            let fields = fields.iter().fold(Record::default(), |all, it| all.text_of(it.0, it.1));
            let offer = Offer::of(&Resource::new(fields, Default::default()));
            for (texts, is_met) in [(met, true), (unmet, false)] {
                for text in texts.split('|') {
                    assert_eq!(offer.meets(&Kind::read(text, None)), is_met, "{name} as {text}");
                }
            }
        }
    }
}
