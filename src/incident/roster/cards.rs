//! Which T-card each row gets.

use rustc_hash::FxHashMap;

use super::Draft;
use super::parents::team_mark;
use crate::base::{Diagnostic, Diagnostics, excerpt};
use crate::incident::kinds::{Kinds, Meaning, team_in};
use crate::incident::schema::{PieceFields, ResourceFields};
use crate::incident::{CardKind, Record, Value};

const MAX_CODE_LETTERS: usize = 8;

/// What a kind's text says, worked out once for all the rows that have it.
#[derive(Clone, Copy, Default)]
struct Reading {
    meaning: Option<Meaning>,
    type_digit: Option<char>,
    team: Option<&'static str>,
}

/// Sets services aside and spells out what item codes imply. Returns the card that each remaining
/// row's own values give it.
pub fn interpret(
    drafts: &mut Vec<Draft>,
    kinds: &Kinds,
    diagnostics: &mut Diagnostics,
) -> Vec<Option<CardKind>> {
    let mut readings: FxHashMap<String, Reading> = FxHashMap::default();
    let mut read = |text: &str| {
        readings.get(text).copied().unwrap_or_else(|| {
            let reading = Reading {
                meaning: kinds.of_kind(text),
                type_digit: kinds.type_in(text),
                team: team_in(text),
            };
            readings.insert(text.to_owned(), reading);
            reading
        })
    };
    let mut cards = Vec::with_capacity(drafts.len());
    drafts.retain_mut(|draft| {
        let meaning = interpret_row(&mut draft.fields, &mut read);
        if meaning == Some(Meaning::Service) && !draft.fields.has(ResourceFields::CARD) {
            let note =
                note!("\"{}\" is a service, so it has no card or check-in row", draft.title());
            diagnostics.push(note.at(&draft.span).help("to print it all the same, give it a card"));
            return false;
        }
        let fields = &draft.fields;
        let card = match meaning {
            Some(meaning) => meaning.card().or(Some(CardKind::Personnel)),
            None if fields.has(ResourceFields::KIND) => None,
            None if fields.has(ResourceFields::POSITION) => Some(CardKind::Personnel),
            None => fields.text(ResourceFields::NAME).and_then(|name| kinds.of_name(name)),
        };
        if card == Some(CardKind::Miscellaneous) && draft.card().is_none() && is_bare_tanker(draft)
        {
            let note = note!("\"{}\" is read as a water tender", draft.title());
            diagnostics.push(note.at(&draft.span).help("for an aircraft, give the kind airtanker"));
        }
        cards.push(card);
        true
    });
    cards
}

/// A tanker is a truck to most fire departments, and an airplane on a wildfire.
fn is_bare_tanker(draft: &Draft) -> bool {
    let is_tanker = |word: &str| word.eq_ignore_ascii_case("tanker");
    match draft.kind() {
        Some(kind) => is_tanker(kind),
        None => draft.name().is_some_and(|name| name.split([' ', '-']).any(is_tanker)),
    }
}

fn interpret_row(fields: &mut Record, read: &mut impl FnMut(&str) -> Reading) -> Option<Meaning> {
    let [item_name, catalog] =
        [PieceFields::ITEM_NAME, PieceFields::CATALOG].map(|key| fields.remove(key));
    if let (None, Some(item_name)) = (fields.get(ResourceFields::KIND), &item_name) {
        fields.set(ResourceFields::KIND, item_name.clone());
    }
    let mut read_value =
        |value: Option<&Value>| value.and_then(Value::as_text).map(&mut *read).unwrap_or_default();
    let (kind, item) =
        (read_value(fields.get(ResourceFields::KIND)), read_value(item_name.as_ref()));
    let catalog = read_value(catalog.as_ref()).meaning.map(|meaning| match meaning {
        Meaning::Card(CardKind::Personnel) => Meaning::Position,
        other => other,
    });
    // Many sheets have only a type, and write the kind there.
    let is_worded = |value: &&Value| !fields.has(ResourceFields::KIND) && value.printed().len() > 2;
    let by_type = read_value(fields.get(ResourceFields::TYPE).filter(is_worded)).meaning;
    let meaning = kind.meaning.or(item.meaning).or(catalog).or(by_type);

    if let (None, Some(digit)) = (fields.get(ResourceFields::TYPE), kind.type_digit) {
        fields.set(ResourceFields::TYPE, digit.to_string());
    }
    let named_team = || {
        team_in(fields.text(ResourceFields::NAME).filter(|_| !fields.has(ResourceFields::KIND))?)
    };
    if let (None, Some(team)) =
        (fields.get(ResourceFields::ST_TF), kind.team.or(item.team).or_else(named_team))
    {
        fields.set(ResourceFields::ST_TF, team);
    }
    let is_code = |kind: &str| kind.len() <= MAX_CODE_LETTERS && !kind.contains(char::is_lowercase);
    let holds_position =
        meaning == Some(Meaning::Position) && !fields.has(ResourceFields::POSITION);
    if holds_position
        && fields.text(ResourceFields::KIND).is_some_and(is_code)
        && let Some(code) = fields.remove(ResourceFields::KIND)
    {
        fields.set(ResourceFields::POSITION, code);
    }
    meaning
}

/// Sets `card` wherever the user has not.
pub fn decide(
    drafts: &mut [Draft],
    own: &[Option<CardKind>],
    parents: &[Option<usize>],
    parts: &[Vec<usize>],
    diagnostics: &mut Diagnostics,
) {
    let numbers = CardKind::ALL.map(|card| Value::from(card.number()));

    for row in 0..drafts.len() {
        let draft = &drafts[row];
        if draft.fields.has(ResourceFields::CARD) {
            continue;
        }
        let parent = parents[row].map(|parent| (parent, team_mark(&drafts[parent])));
        let is_person = own[row] == Some(CardKind::Personnel);
        let team =
            team_mark(draft).filter(|_| !parts[row].is_empty() || (parent.is_none() && !is_person));
        let components = parts[row].iter().filter_map(|part| drafts[*part].card().or(own[*part]));
        let by_team = match team {
            Some("TF") => Some(CardKind::Miscellaneous),
            Some(_) => components
                .clone()
                .find(|card| *card != CardKind::Personnel)
                .or(own[row])
                .or(components.min()),
            None => own[row],
        };
        let by_company = || match parent {
            _ if draft.kind().is_some() => None,
            Some((team, Some("ST"))) if own[team].is_some() => own[team],
            Some((_, None)) => Some(CardKind::Personnel),
            _ => (!draft.among_kinds).then_some(CardKind::Personnel),
        };
        let card = by_team.or_else(by_company).unwrap_or_else(|| {
            diagnostics.push(undecided(draft));
            CardKind::Generic
        });
        drafts[row].fields.set(ResourceFields::CARD, numbers[card as usize].clone());
    }
}

fn undecided(draft: &Draft) -> Diagnostic {
    let (cause, help) = match draft.kind().map(excerpt) {
        Some(kind) => (
            format!("the kind \"{kind}\" is not known"),
            format!(
                "give it a card, or add this to the incident file: kinds: {{ {kind}: generic }}"
            ),
        ),
        None => (
            "it has no kind".to_owned(),
            "give it a kind, such as engine, crew or overhead".to_owned(),
        ),
    };
    warning!("\"{}\" gets a generic card (219-10), since {cause}", draft.title())
        .at(&draft.span)
        .help(help)
}
