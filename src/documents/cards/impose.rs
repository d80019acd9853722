//! Lays cards out and encodes their sheets on every core, a batch at a time.
//!
//! Only one batch's frames are alive at once. Batches and their order are fixed by the cards
//! alone, so the bytes do not depend on the number of threads.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard};

use rayon::prelude::*;

use super::deck::Card;
use super::sheet::{PrintedCard, Setup, Sides, Stationery};
use super::table::Stock;
use crate::base::{Result, lock};
use crate::documents::form::Job;
use crate::graphics::pdf::{Encoder, Page, check_field_count};
use crate::graphics::{Color, Frame};
use crate::incident::schema::FileFields;
use crate::incident::{CardKind, Record};
use crate::layout::Layouter;
use crate::template::{Scope, Share, Template};
use crate::view;

/// Enough to keep the cores busy, and few enough that their frames stay in the cache.
const BATCH: usize = 48;

/// A template, and all that it sees besides the resource.
pub struct Design<'a> {
    pub template: &'a Template,
    scope: Scope,
    share: Share,
    tint: Option<Color>,
}

impl<'a> Design<'a> {
    pub fn new(template: &'a Template, given: &Record, tint: Option<Color>, job: &Job) -> Self {
        let sources = sources(template, given, job);
        if job.blank {
            // Whoever fills the card in is the one who prepares it.
            return Self { tint, ..Self::unsigned(template, &sources) };
        }
        let scope = Scope::traced(view::root(&sources), job.trace);
        Self { template, share: scope.share(job.resources.len()), scope, tint }
    }

    /// With its prepared-by boxes empty.
    pub fn unsigned(template: &'a Template, sources: &view::Sources) -> Self {
        let mut root = view::root(sources);
        root.remove(FileFields::PREPARED_BY);
        let scope = Scope::new(root);
        Self { template, share: scope.share(sources.resources.len()), scope, tint: None }
    }

    /// `others`, and what a template is told of the card that it draws.
    pub fn given(others: &Record, kind: CardKind, stock: &Stock) -> Record {
        let stock = Record::default()
            .with("number", kind.number())
            .with("title", kind.title())
            .with("color", stock.name.as_str());
        others.clone().with("stock", stock)
    }

    /// For the card of `item`, which is the `number`th of its run.
    pub fn scope(&self, item: Record, number: usize) -> Scope {
        self.scope.enter(Some(item.into()), number).with_budget(self.share)
    }
}

fn sources<'a>(template: &'a Template, given: &'a Record, job: &'a Job) -> view::Sources<'a> {
    view::Sources { incident: job.incident, resources: job.resources, keys: &template.keys, given }
}

/// The caches and buffers of each thread, which last from batch to batch.
pub struct Workers<'a> {
    job: &'a Job<'a>,
    each: Vec<Mutex<Worker<'a>>>,
    /// Cards are numbered on from stack to stack, so that their fillable fields differ by name.
    numbered: usize,
    /// The editable fields so far on the fronts and on the backs of the PDF that is being made.
    pub fields: [usize; 2],
}

struct Worker<'a> {
    layouter: Layouter<'a>,
    encoder: Encoder<'a>,
}

impl<'a> Workers<'a> {
    pub fn new(job: &'a Job<'a>) -> Self {
        let worker = |_| {
            let layouter = Layouter::new(job.world, job.fonts, job.fillable);
            Mutex::new(Worker { layouter, encoder: Encoder::new(job.fonts) })
        };
        let each = (0..rayon::current_num_threads()).map(worker).collect();
        Self { job, each, numbered: 0, fields: [0; 2] }
    }

    fn mine(&self) -> MutexGuard<'_, Worker<'a>> {
        let index = rayon::current_thread_index().unwrap_or(0);
        lock(&self.each[index])
    }

    /// How many cards there came to be, and the pages of each of their sheets. A `filler` takes the
    /// places that are left on the last.
    pub fn impose<'c>(
        &mut self,
        cards: impl Iterator<Item = &'c Card<'c>>,
        designs: &BTreeMap<CardKind, Design<'a>>,
        filler: Option<&(Card, Design<'a>)>,
        stationery: &Stationery,
    ) -> Result<(usize, Vec<Vec<Page>>)> {
        let plan = stationery.plan;
        let mut cards = (self.numbered + 1..).zip(cards).peekable();
        let mut feed = plan.feed();
        let (mut count, mut sheets) = (0, Vec::new());
        while cards.peek().is_some() {
            let batch: Vec<_> = cards.by_ref().take(BATCH).collect();
            let lay_out = |&(number, card): &(usize, &Card)| {
                self.lay_out(card, number, &designs[&card.kind], &plan.setup)
            };
            for printed in batch.par_iter().map(lay_out).collect::<Vec<_>>() {
                let printed = printed?;
                count += printed.len();
                printed.into_iter().for_each(|card| feed.push(card));
            }
            self.numbered += batch.len();
            if let Some((blank, design)) = filler.filter(|_| cards.peek().is_none()) {
                for _ in 0..plan.spare_after(count) {
                    (self.numbered, count) = (self.numbered + 1, count + 1);
                    let printed = self.lay_out(blank, self.numbered, design, &plan.setup)?;
                    printed.into_iter().take(1).for_each(|card| feed.push(card));
                }
            }
            let ready = feed.take_sheets(cards.peek().is_none());
            let first = sheets.len() + 1;
            let encode = |(index, load)| self.encode(&stationery.sheet(first + index, load));
            sheets.par_extend(ready.into_par_iter().enumerate().map(encode));
            self.count_fields(&sheets[first - 1..], plan.setup.sides)?;
            (self.job.progress)(batch.len());
        }
        self.add_count(&mut sheets, stationery);
        Ok((count, sheets))
    }

    fn count_fields(&mut self, sheets: &[Vec<Page>], sides: Sides) -> Result<()> {
        for (side, page) in sheets.iter().flat_map(|pages| pages.iter().enumerate()) {
            self.fields[side] += page.field_count();
        }
        let [fronts, backs] = self.fields;
        check_field_count(if sides == Sides::Manual { fronts.max(backs) } else { fronts + backs })
    }

    fn lay_out(
        &self,
        card: &Card,
        number: usize,
        design: &Design<'a>,
        setup: &Setup,
    ) -> Result<Vec<PrintedCard>> {
        let sources = sources(design.template, &self.job.given, self.job);
        let scope = design.scope(view::resource(&card.resource, &sources), number);
        let sides = setup.sides.faces();
        let cards = self.mine().layouter.card(design.template, &scope, setup.size, sides)?;
        design.template.check_finished(&scope)?;
        Ok(cards.into_iter().map(|faces| PrintedCard { faces, tint: design.tint }).collect())
    }

    fn encode(&self, pages: &[Frame]) -> Vec<Page> {
        let encoder = &mut self.mine().encoder;
        pages.iter().map(|page| encoder.encode(page)).collect()
    }

    fn add_count(&self, sheets: &mut [Vec<Page>], stationery: &Stationery) {
        for (index, &side) in stationery.plan.setup.sides.of_sheet().iter().enumerate() {
            let count = stationery.count(side, sheets.len());
            self.mine().encoder.overlay(sheets.iter_mut().map(|pages| &mut pages[index]), &count);
        }
    }
}
