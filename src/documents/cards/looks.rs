//! How each card would look, so that one that looks like the card in the rack is not printed again.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::deck;
use super::impose::Design;
use super::printer::CardPrinter;
use super::sheet::lengths_in_mm;
use crate::incident::select::{CardLook, Deck, Digest, Drawn, Face};
use crate::incident::{CardKind, Incident, Record, Resource};
use crate::layout::wording;
use crate::view::{self, Sources, WHEREABOUTS};

pub struct Looks<'a> {
    printer: &'a CardPrinter,
    incident: &'a Incident,
    /// Each with what sets its cards apart besides their words: their size and color.
    designs: BTreeMap<CardKind, (Design<'a>, String)>,
}

impl<'a> Looks<'a> {
    pub fn new(printer: &'a CardPrinter, incident: &'a Incident) -> Self {
        let size = lengths_in_mm(printer.plan.setup.size);
        let design = |kind| {
            let (template, stock) = (printer.designs.of(kind), printer.settings.stock(kind));
            let given = Design::given(Record::empty(), kind, &stock);
            let resources = &incident.resources;
            let sources = Sources { incident, resources, keys: &template.keys, given: &given };
            (kind, (Design::unsigned(template, &sources), format!("{size} {}", stock.name)))
        };
        Self { printer, incident, designs: CardKind::ALL.map(design).into() }
    }

    fn look(&self, holder: &Resource, kind: CardKind) -> CardLook {
        let ((design, stock), incident) = (&self.designs[&kind], self.incident);
        let (keys, given) = (&design.template.keys, Record::empty());
        let whole = view::resource(holder, &Sources { incident, resources: &[], keys, given });
        let mut placeless = whole.clone();
        WHEREABOUTS.iter().for_each(|key| drop(placeless.remove(key)));
        let scopes = [whole, placeless].map(|item| design.scope(item, 1));
        let face = |side: usize| {
            let [whole, placeless] = scopes.each_ref().map(|scope| {
                Digest::of_texts(|take| {
                    take(stock);
                    wording(&design.template.pages[side], scope, take);
                })
            });
            Face(whole, placeless)
        };
        CardLook {
            front: face(0),
            back: (self.printer.plan.setup.sides.faces() > 1).then(|| face(1)),
        }
    }
}

impl Deck for Looks<'_> {
    fn draw<'r>(&self, resource: &'r Resource) -> Vec<Drawn<'r>> {
        let settings = &self.printer.settings;
        let draw = |holder: Cow<'r, Resource>| {
            let kind = settings.scheme.card(holder.card_kind());
            Drawn { look: self.look(&holder, kind), is_wanted: settings.wants(kind), holder }
        };
        deck::holders(resource, settings.member_cards).into_iter().map(draw).collect()
    }

    fn has_member_cards(&self) -> bool {
        self.printer.settings.member_cards
    }

    fn keeps_moved(&self) -> bool {
        self.printer.settings.keep_moved
    }

    fn needs_header(&self, resource: &Resource) -> bool {
        !self.printer.new_headers(std::slice::from_ref(resource)).is_empty()
    }
}
