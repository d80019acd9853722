//! Checked settings, ready to print any resources.

use std::collections::BTreeMap;
use std::path::PathBuf;

use rustc_hash::FxHashSet;

use super::daily;
use super::deck::{self, Card, Pile};
use super::designs::Designs;
use super::fit;
use super::impose::{Design, Workers};
use super::settings::Settings;
use super::stack::Stack;
use crate::diagnostic::{Diagnostics, Outcome, Place};
use crate::iap::place_key;
use crate::incident::{CardKind, Incident, Record};
use crate::input::note_characters;
use crate::print::Job;
use crate::select::Subject;
use crate::sheet::{Plan, Stationery};
use crate::template::Template;
use crate::text::Fonts;

/// Reports all that would stop the incident's cards from printing with its `cards:` settings.
pub fn check(incident: &Incident, diagnostics: &mut Diagnostics) {
    if let Some(press) = Press::new(Settings::of(incident, diagnostics), diagnostics) {
        press.piles(&Job::new(incident, &incident.resources, &Fonts::bundled()), diagnostics);
    }
}

pub struct Press {
    pub plan: Plan,
    settings: Settings,
    designs: Designs,
}

impl Press {
    pub fn new(settings: Settings, diagnostics: &mut Diagnostics) -> Option<Self> {
        let plan = diagnostics.keep(Plan::new(settings.setup));
        let designs = Designs::load(&settings, diagnostics);
        Some(Self { plan: plan?, designs: designs?, settings })
    }

    /// For choosing resources. A change that no card shows is no reason to print again.
    pub fn subject(&self) -> Subject {
        Subject::cards().ignoring(self.designs.unprinted_keys())
    }

    pub fn templates(&self) -> &[Template] {
        self.designs.all()
    }

    /// The user's files that it has read.
    pub fn files(&self) -> impl Iterator<Item = &PathBuf> {
        self.templates().iter().flat_map(|template| &template.files)
    }

    /// Adds what it prints beyond the incident's own text, to find fonts for.
    pub fn add_characters(&self, characters: &mut BTreeMap<char, Place>) {
        let labels = self.settings.headers.iter().flat_map(|headers| headers.labels(&[]));
        labels.for_each(|label| note_characters(characters, label, || Place::file("--headers")));
        for (&character, place) in self.templates().iter().flat_map(|each| &each.characters) {
            characters.entry(character).or_insert_with(|| place.clone());
        }
    }

    /// What to load into the printer for cards of this color.
    pub fn stock_for(&self, color: &str) -> String {
        format!("{} card stock", if self.settings.tint { "white" } else { color })
    }

    /// A stack for each color that has any cards. Progress is counted in resources.
    pub fn print(&self, job: &Job, diagnostics: &mut Diagnostics) -> Option<Vec<Stack>> {
        self.templates().iter().for_each(|each| each.check_extra(job.incident, diagnostics));
        let piles = self.piles(job, diagnostics)?;
        let mut workers = Workers::new(job);
        // Within the pool, no thread goes to sleep between one batch and the next.
        let stacks = rayon::scope(|_| {
            piles.iter().map(|pile| self.stack(pile, job, &mut workers)).collect()
        });
        diagnostics.keep(stacks)
    }

    /// The cards to print, if they all can be.
    fn piles<'a>(&self, job: &Job<'a>, diagnostics: &mut Diagnostics) -> Option<Vec<Pile<'a>>> {
        let mut cards = if job.blank { self.blank_cards() } else { self.cards(job, diagnostics) };
        cards.extend(self.header_cards(job));
        let piles = deck::sort(cards, &self.settings);
        self.check(&piles, job, diagnostics)?;
        Some(piles)
    }

    fn cards<'a>(&self, job: &Job<'a>, diagnostics: &mut Diagnostics) -> Vec<Card<'a>> {
        let holders = deck::holders(job.resources, self.settings.member_cards).into_iter();
        let cards: Vec<Card> = holders
            .map(|resource| Card { kind: self.settings.scheme.card(resource.card()), resource })
            .filter(|card| self.settings.wants(card.kind))
            .collect();
        if self.settings.daily {
            diagnostics.extend(cards.iter().filter_map(|card| daily::check(&card.resource)));
        }
        cards
    }

    fn header_cards(&self, job: &Job) -> Vec<Card<'static>> {
        let Settings { headers, racked, .. } = &self.settings;
        let Some(headers) = headers.as_ref().filter(|_| self.settings.wants(CardKind::Header))
        else {
            return Vec::new();
        };
        let racked: FxHashSet<_> = racked.iter().map(|label| place_key(label)).collect();
        let labels = headers.labels(job.resources).into_iter();
        labels.filter(|label| !racked.contains(&place_key(label))).map(Card::header).collect()
    }

    fn blank_cards(&self) -> Vec<Card<'static>> {
        let in_use = |&card: &CardKind| self.settings.scheme.card(card) == card;
        let kinds =
            CardKind::ALL.into_iter().filter(in_use).filter(|&card| self.settings.wants(card));
        let rest_of_sheet = self.plan.capacity() - self.plan.setup.used_slots;
        let each = if self.settings.copies.is_some() { 1 } else { rest_of_sheet };
        kinds.flat_map(|kind| std::iter::repeat_n(Card::blank(kind), each)).collect()
    }

    /// Reports a size that is too small for the designs, and every color that has no tint.
    fn check(&self, piles: &[Pile], job: &Job, diagnostics: &mut Diagnostics) -> Option<()> {
        let kinds = piles.iter().flat_map(|pile| &pile.kinds);
        let designs: Vec<_> = kinds.map(|&kind| self.designs.of(kind)).collect();
        let tinted = piles.iter().filter(|_| self.settings.tint);
        let mut faults: Vec<_> = tinted.filter_map(|pile| pile.stock.tint().err()).collect();
        faults.extend(fit::check(&designs, self.plan.setup.size, job.fonts).err());
        let sound = faults.is_empty();
        diagnostics.extend(faults);
        sound.then_some(())
    }

    fn stack<'a>(
        &'a self,
        pile: &Pile,
        job: &Job<'a>,
        workers: &mut Workers<'a>,
    ) -> Outcome<Stack> {
        let color = &pile.stock.name;
        let tint = if self.settings.tint { pile.stock.tint()? } else { None };
        let stock = match tint {
            Some(_) => format!("{} on white", color.to_uppercase()),
            None => format!("{} stock", color.to_uppercase()),
        };
        let stationery = Stationery::new(&self.plan, job.fonts, stock, tint);
        let design = |&kind: &CardKind| {
            let stock = Record::default()
                .with("number", kind.number())
                .with("title", kind.title())
                .with("color", color.as_str());
            (kind, Design::new(self.designs.of(kind), stock, job))
        };
        let designs = pile.kinds.iter().map(design).collect();
        let copies = self.settings.copies.unwrap_or(1);
        let cards = pile.cards.iter().cycle().take(copies * pile.cards.len());
        let (cards, sheets) = workers.impose(cards, &designs, &stationery)?;
        Ok(Stack { kinds: pile.kinds.clone(), color: color.clone(), cards, sheets })
    }
}
