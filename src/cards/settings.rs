//! How cards are to be printed, and the `cards:` keys that say so.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use clap::ValueEnum;

use super::headers::Headers;
use super::stock::Stock;
use super::table::{Edition, Scheme, parse_card};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place, excerpt, suggest};
use crate::incident::{CardKind, Incident, Record, Value};
use crate::sheet::{Setup, parse_offset, parse_size};

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub setup: Setup,
    /// Whether colors are printed on white stock.
    pub tint: bool,
    pub edition: Edition,
    pub scheme: Scheme,
    /// Those that stand in for the edition's.
    pub templates: BTreeMap<CardKind, TemplateName>,
    /// Where the team's stock differs from FEMA's.
    pub colors: BTreeMap<CardKind, Stock>,
    /// `None` leaves it to the command.
    pub headers: Option<Headers>,
    /// The places of an earlier run, whose header cards are in the rack already.
    pub racked: Vec<String>,
    pub member_cards: bool,
    pub daily: bool,
    /// The cards to print. Empty stands for all.
    pub only: Vec<CardKind>,
    /// `None` is one of each, or a sheet of each blank card.
    pub copies: Option<usize>,
}

/// A built-in template's name, or a path from `folder`.
#[derive(Clone, Debug, PartialEq)]
pub struct TemplateName {
    pub name: String,
    pub folder: PathBuf,
}

impl TemplateName {
    pub fn new(name: &str) -> Self {
        Self { name: name.to_owned(), folder: PathBuf::new() }
    }

    /// A path in an incident file is relative to that file.
    fn under(key: &str, name: &str, incident: &Incident) -> Self {
        let file = place(key, incident).map(|place| Path::new(&*place.file));
        Self {
            folder: file.and_then(Path::parent).unwrap_or(Path::new("")).into(),
            ..Self::new(name)
        }
    }
}

impl Settings {
    /// A value that cannot be read is reported, and keeps its default.
    pub fn of(incident: &Incident, diagnostics: &mut Diagnostics) -> Self {
        let mut keys = Keys { incident, diagnostics };
        let default = Setup::default();
        let setup = Setup {
            size: keys.parse("size", parse_size).unwrap_or(default.size),
            paper: keys.choice("paper"),
            sides: keys.choice("sides"),
            flip: keys.choice("flip"),
            reverse_backs: keys.flag("reverse_backs"),
            back_offset: keys.parse("back_offset", parse_offset).unwrap_or(default.back_offset),
            ..default
        };
        let mut settings = Self {
            setup,
            tint: keys.flag("tint"),
            edition: keys.parse("edition", Edition::parse).unwrap_or_default(),
            scheme: keys.parse("scheme", Scheme::parse).unwrap_or_default(),
            colors: keys.by_card("colors", |_, text| Stock::parse(text)),
            headers: keys.headers(),
            member_cards: keys.flag("member_cards"),
            daily: keys.flag("daily"),
            ..Self::default()
        };
        let locate = |path: &str, name: &str| Ok(TemplateName::under(path, name, incident));
        match keys.get("template").and_then(Value::as_text) {
            Some(name) => settings.use_template(&TemplateName::under("template", name, incident)),
            None => settings.templates = keys.by_card("template", locate),
        }
        settings
    }

    /// For every card but the header card, which shows no resource.
    pub fn use_template(&mut self, template: &TemplateName) {
        let cards = CardKind::ALL.into_iter().filter(|&card| card != CardKind::Header);
        self.templates.extend(cards.map(|card| (card, template.clone())));
    }

    pub fn template(&self, card: CardKind) -> TemplateName {
        let built_in = || TemplateName::new(self.edition.template(card));
        self.templates.get(&card).cloned().unwrap_or_else(built_in)
    }

    /// Whether cards printed as `card` were asked for.
    pub fn wants(&self, card: CardKind) -> bool {
        self.only.is_empty() || self.only.iter().any(|&named| self.scheme.card(named) == card)
    }

    pub fn stock(&self, card: CardKind) -> Stock {
        self.colors.get(&card).cloned().unwrap_or_else(|| Stock::fema(card))
    }
}

/// Of a key under `cards:`, or else of the key that holds it.
fn place<'a>(key: &str, incident: &'a Incident) -> Option<&'a Place> {
    let outer = key.split_once('.').map_or(key, |(outer, _)| outer);
    [key, outer].into_iter().find_map(|key| incident.place(&format!("cards.{key}")))
}

/// Reads the values under `cards:`, and reports each mistake at its place.
struct Keys<'a, 'b> {
    incident: &'a Incident,
    diagnostics: &'b mut Diagnostics,
}

impl<'a> Keys<'a, '_> {
    fn get(&self, key: &str) -> Option<&'a Value> {
        self.incident.data.get("cards")?.as_record()?.get(key)
    }

    fn keep<T>(&mut self, key: &str, outcome: Outcome<T>) -> Option<T> {
        let place = place(key, self.incident);
        self.diagnostics.keep(outcome.map_err(|error| match place {
            Some(place) => error.at(place),
            None => error,
        }))
    }

    /// A list is read as its items with commas between them.
    fn parse<T>(&mut self, key: &str, parse: impl Fn(&str) -> Outcome<T>) -> Option<T> {
        let items: Vec<_> = self.get(key)?.items().iter().map(Value::printed).collect();
        self.keep(key, parse(&items.join(",")))
    }

    fn choice<T: ValueEnum + Default>(&mut self, key: &str) -> T {
        let choose = |text: &str| {
            T::from_str(text, true).map_err(|_| {
                let choices: Vec<_> =
                    T::value_variants().iter().filter_map(T::to_possible_value).collect();
                Diagnostic::error(format!("cards cannot have \"{}\" as their {key}", excerpt(text)))
                    .help(suggest(text, choices.iter().map(|choice| choice.get_name())))
            })
        };
        self.parse(key, choose).unwrap_or_default()
    }

    fn flag(&self, key: &str) -> bool {
        self.get(key) == Some(&Value::Flag(true))
    }

    fn headers(&mut self) -> Option<Headers> {
        let value = self.get("headers")?;
        if let Some(text) = value.as_text() {
            return Some(Headers::parse(text));
        }
        let labels = value.items().iter().map(|label| label.as_text().map(Into::into));
        let labels = labels.collect::<Option<_>>().ok_or_else(|| {
            Diagnostic::error("header cards need plain labels")
                .help("write a list, such as [Division A, Staging], or yes or no")
        });
        self.keep("headers", labels).map(Headers::Given)
    }

    /// A map from cards to text, which `parse` gets after its key.
    fn by_card<T>(
        &mut self,
        key: &str,
        parse: impl Fn(&str, &str) -> Outcome<T>,
    ) -> BTreeMap<CardKind, T> {
        let misshapen = || {
            Diagnostic::error(format!("\"{key}\" needs one value for each card that it names"))
                .help("put each card on a line of its own beneath it, as `engine: VALUE`")
        };
        let Some(value) = self.get(key) else { return BTreeMap::new() };
        let record = self.keep(key, value.as_record().ok_or_else(misshapen));
        let mut values = BTreeMap::new();
        for (card, value) in record.into_iter().flat_map(Record::iter) {
            let path = format!("{key}.{card}");
            let value = value.as_text().ok_or_else(misshapen).and_then(|text| parse(&path, text));
            values.extend(self.keep(&path, parse_card(card)).zip(self.keep(&path, value)));
        }
        values
    }
}
