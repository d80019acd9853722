//! Which cards there are to print, sorted into a pile for each stock.

use std::borrow::Cow;

use super::settings::Settings;
use super::stock::Stock;
use crate::diagnostic::Place;
use crate::incident::{CardKind, Record, Resource, Value};

/// What a name under `members` shares with the resource that lists it.
const SHARED_WITH_MEMBERS: [&str; 6] =
    ["state", "agency", "home_unit", "checked_in", "status", "location"];

/// What goes on one card, and on the further cards that it may run onto.
#[derive(Clone)]
pub struct Card<'a> {
    /// As printed, which a scheme may make other than the resource's own.
    pub kind: CardKind,
    pub resource: Cow<'a, Resource>,
}

impl Card<'_> {
    pub fn blank(kind: CardKind) -> Self {
        Self { kind, resource: Cow::Owned(invented(Record::default(), Place::default())) }
    }

    pub fn header(label: &str) -> Self {
        let resource = invented(Record::default().with("name", label), Place::default());
        Self { kind: CardKind::Header, resource: Cow::Owned(resource) }
    }
}

fn invented(fields: Record, place: Place) -> Resource {
    Resource { fields, place, parts: Vec::new() }
}

/// The resources that get cards, each followed by its members and components if they get their own.
pub fn holders(resources: &[Resource], member_cards: bool) -> Vec<Cow<'_, Resource>> {
    if !member_cards {
        return resources.iter().map(Cow::Borrowed).collect();
    }
    let everyone = resources.iter().flat_map(Resource::family);
    let with_members = |resource| [Cow::Borrowed(resource)].into_iter().chain(members(resource));
    everyone.flat_map(with_members).collect()
}

/// Those of a resource's `members` that have no row of their own.
fn members(parent: &Resource) -> impl Iterator<Item = Cow<'_, Resource>> {
    let has_row = |name: &&Value| parent.family().any(|part| part.fields.get("name") == Some(name));
    // A strike team or task force is made of resources, and anything else of people.
    let card =
        if parent.fields.get("st_tf").is_some() { parent.card() } else { CardKind::Personnel };
    let mut shared = Record::default().with("card", card.number());
    for key in SHARED_WITH_MEMBERS {
        if let Some(value) = parent.fields.get(key) {
            shared.set(key, value.clone());
        }
    }
    if let Some(name) = parent.fields.get("name").or(parent.fields.get("order")) {
        shared.set("part_of", name.clone());
    }
    let names = parent.fields.list("members").iter().filter(move |name| !has_row(name));
    names.map(move |name| {
        Cow::Owned(invented(shared.clone().with("name", name.clone()), parent.place.clone()))
    })
}

/// The cards that go on one color of stock.
pub struct Pile<'a> {
    pub stock: Stock,
    /// More than one where a team has several cards in one color.
    pub kinds: Vec<CardKind>,
    pub cards: Vec<Card<'a>>,
}

/// Piles come in the order of the cards' numbers, and keep the order of `cards`.
pub fn sort<'a>(cards: Vec<Card<'a>>, settings: &Settings) -> Vec<Pile<'a>> {
    let mut piles: Vec<Pile> = Vec::new();
    for kind in CardKind::ALL.into_iter().filter(|&kind| cards.iter().any(|c| c.kind == kind)) {
        let stock = settings.stock(kind);
        match piles.iter_mut().find(|pile| pile.stock.name == stock.name) {
            Some(pile) => pile.kinds.push(kind),
            None => piles.push(Pile { stock, kinds: vec![kind], cards: Vec::new() }),
        }
    }
    for card in cards {
        if let Some(pile) = piles.iter_mut().find(|pile| pile.kinds.contains(&card.kind)) {
            pile.cards.push(card);
        }
    }
    piles
}
