//! The editions, color schemes and other facts of `forms/tables/cards.yaml`.

use std::sync::LazyLock;

use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place, excerpt, suggest};
use crate::embedded;
use crate::frame::Color;
use crate::incident::CardKind;
use crate::input::{Entry, Node, parse_yaml, squeeze};

const FILE: &str = "tables/cards.yaml";

static TABLE: LazyLock<Node> = LazyLock::new(|| {
    let parse = |text| parse_yaml(text, &Place::file(FILE), &mut Diagnostics::default());
    embedded::file(FILE).and_then(parse).expect("the built-in table of cards is valid YAML")
});

fn section(name: &str) -> &'static [Entry] {
    TABLE.get(name).map_or(&[], Node::entries)
}

fn find(entries: &'static [Entry], name: &str) -> Option<&'static Node> {
    let name = squeeze(name);
    entries.iter().find(|entry| squeeze(&entry.key) == name).map(|entry| &entry.value)
}

fn choose(entries: &'static [Entry], name: &str, what: &str) -> Outcome<&'static Node> {
    find(entries, name).ok_or_else(|| {
        Diagnostic::error(format!("there is no {what} \"{}\"", excerpt(name)))
            .help(suggest(name, entries.iter().map(|entry| entry.key.as_str())))
    })
}

/// A design for each of the nine cards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edition(&'static Node);

impl Edition {
    pub fn parse(name: &str) -> Outcome<Self> {
        choose(section("editions"), name, "card edition").map(Self)
    }

    /// The name of a built-in template. A card that the edition leaves out keeps FEMA's.
    pub fn template(self, card: CardKind) -> &'static str {
        self.0.get(card.name()).and_then(Node::as_text).unwrap_or(card.number())
    }
}

impl Default for Edition {
    fn default() -> Self {
        Self(&section("editions")[0].value)
    }
}

/// Which of the nine cards a team uses.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scheme(&'static Node);

impl Scheme {
    pub fn parse(name: &str) -> Outcome<Self> {
        choose(section("schemes"), name, "color scheme").map(Self)
    }

    /// The card that is printed where FEMA would use `card`.
    pub fn card(self, card: CardKind) -> CardKind {
        self.0.get(card.name()).and_then(Node::as_text).and_then(CardKind::parse).unwrap_or(card)
    }
}

impl Default for Scheme {
    fn default() -> Self {
        Self(&section("schemes")[0].value)
    }
}

/// The keys that a card must have at the start of a shift.
pub fn daily_keys(card: CardKind) -> impl Iterator<Item = &'static str> {
    let daily = section("daily");
    let keys = find(daily, card.name()).or_else(|| find(daily, "others"));
    keys.into_iter().flat_map(Node::items).filter_map(Node::as_text)
}

/// How a color of card stock looks, by its name.
pub fn tint(color: &str) -> Option<Color> {
    match CardKind::ALL.into_iter().find(|card| card.color() == color) {
        Some(card) => Some(Color(card.tint())),
        None => Color::parse(find(section("tints"), color)?.as_text()?),
    }
}

pub fn parse_card(name: &str) -> Outcome<CardKind> {
    CardKind::parse(name).ok_or_else(|| {
        Diagnostic::error(format!("there is no card \"{}\"", excerpt(name)))
            .help(suggest(name, CardKind::ALL.map(CardKind::name)))
    })
}

/// The card whose number is in a title such as `ICS 219-3 Engine Card`.
pub fn card_in(title: &str) -> Option<CardKind> {
    CardKind::ALL.into_iter().find(|card| title.split(' ').any(|word| word == card.number()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::incident::schema::RESOURCE;

    #[test]
    fn the_table_names_only_cards_templates_keys_and_colors_that_exist() {
        let entries = |name| section(name).iter().flat_map(|entry| entry.value.entries());
        let is_card = |name: &str| CardKind::ALL.iter().any(|card| card.name() == name);
        for Entry { key, value, .. } in entries("editions") {
            assert!(is_card(key) && embedded::names("cards").contains(&value.as_text().unwrap()));
        }
        for Entry { key, value, .. } in entries("schemes") {
            assert!(is_card(key) && is_card(value.as_text().unwrap()), "{key}");
        }
        for key in
            CardKind::ALL.into_iter().flat_map(daily_keys).flat_map(|keys| keys.split(" or "))
        {
            assert!(RESOURCE.iter().any(|field| field.key == key), "{key}");
        }
        assert!(section("tints").iter().all(|entry| tint(&entry.key).is_some()));
    }
}
