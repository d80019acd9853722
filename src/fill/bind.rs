//! Incident data through a field map to filings.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::answer::{Answer, means_no};
use super::field::{Form, Spot};
use super::locate::Cell;
use super::map::{Content, Target};
use super::plan::{Filing, Given, Origin, Sheet};
use super::recognize::Matched;
use super::run::{Item, Run};
use crate::diagnostic::{Diagnostics, Place};
use crate::incident::{Incident, Record, Resource, Value, order_and_name};
use crate::template::{PageNumbers, Scope};

/// For each level of a list that is written as lines.
const INDENT: &str = "    ";
/// Between items that share a row.
const PACKING: &str = "; ";

pub struct Binder<'a> {
    form: &'a Form<'a>,
    matched: &'a Matched<'a>,
    /// The pages of the PDF that each filing has.
    pages: &'a [usize],
    incident: &'a str,
    /// Where each resource was read, by its order number and name.
    places: FxHashMap<String, &'a Place>,
}

impl<'a> Binder<'a> {
    pub fn new(
        form: &'a Form<'a>,
        matched: &'a Matched<'a>,
        pages: &'a [usize],
        incident: &'a Incident,
        resources: &'a [Resource],
    ) -> Self {
        let family = resources.iter().flat_map(Resource::family);
        let places =
            family.map(|resource| (order_and_name(&resource.fields), &resource.place)).collect();
        let incident = incident.data.text("incident.name").unwrap_or_default();
        Self { form, matched, pages, incident, places }
    }

    /// A map for each of a list gives one filing without an item where the list is empty.
    pub fn filings(&self, root: Record, diagnostics: &mut Diagnostics) -> Vec<Filing> {
        let scope = Scope::new(root);
        let Some(each) = &self.matched.map.each else {
            return vec![self.filing(&scope, Arc::default(), diagnostics)];
        };
        let items = each.items(&scope);
        if items.is_empty() {
            return vec![self.filing(&scope.enter(None, 1), Arc::default(), diagnostics)];
        }
        let filing = |(number, item): (usize, Item)| {
            let origin = self.origin(&item.value).unwrap_or_default();
            self.filing(&scope.enter(Some(item.value), number), origin, diagnostics)
        };
        (1..).zip(items).map(filing).collect()
    }

    fn filing(&self, scope: &Scope, origin: Arc<Origin>, diagnostics: &mut Diagnostics) -> Filing {
        let tables = self.matched.sections.iter().flat_map(|section| &section.tables);
        let runs: Vec<Run> =
            tables.filter_map(|(table, rows)| Run::new(table, rows, scope)).collect();
        let parts = |page| runs.iter().map(|run| run.parts(page)).max().unwrap_or(1);
        let count = self.pages.iter().map(|page| parts(*page)).sum();
        let mut sheets = Vec::new();
        for page in self.pages.iter().copied() {
            let parts = parts(page);
            for part in 1..=parts {
                let numbers =
                    PageNumbers { number: sheets.len() + 1, count, part, parts, iap: None };
                let mut sheet = Draft { binder: self, page, values: BTreeMap::new(), diagnostics };
                let scope = scope.on_page(numbers.record());
                for cell in self.matched.sections.iter().flat_map(|section| &section.cells) {
                    sheet.write_single(cell, &scope, &origin);
                }
                runs.iter().for_each(|run| sheet.write_rows(run, part, &scope, &origin));
                sheets.push(Sheet { page, values: sheet.values });
            }
        }
        Filing { subject: origin.subject.clone(), incident: self.incident.to_owned(), sheets }
    }

    /// `None` for an item that is not a resource.
    fn origin(&self, item: &Value) -> Option<Arc<Origin>> {
        let subject = order_and_name(item.as_record()?);
        let place = Some((*self.places.get(&subject)?).clone());
        Some(Arc::new(Origin { subject, place }))
    }
}

/// A sheet that is being written.
struct Draft<'a, 'd> {
    binder: &'a Binder<'a>,
    page: usize,
    values: BTreeMap<usize, Given>,
    diagnostics: &'d mut Diagnostics,
}

impl Draft<'_, '_> {
    fn write_single(&mut self, cell: &Cell, scope: &Scope, origin: &Arc<Origin>) {
        if !self.has(cell) {
            return;
        }
        if let Content::Picture(binding) = &cell.target.content {
            let value = binding.value(scope).filter(|_| cell.target.conditions.hold(scope));
            if let Some(Value::Picture(picture)) = value.as_deref() {
                self.write(cell, origin, |_, _| Answer::Picture(picture.clone()));
            }
            return;
        }
        // What was typed into a form's heading stays, but never what might be somebody else's.
        let text = text_of(cell.target, scope);
        if !text.is_empty() || self.binder.matched.map.each.is_some() || self.is_tick(cell) {
            self.write_text(cell, &text, origin);
        }
    }

    fn write_rows(&mut self, run: &Run, part: usize, scope: &Scope, outer: &Arc<Origin>) {
        for (index, row) in run.rows.iter().enumerate() {
            let positions = run.positions(index, self.page, part);
            let first = run.items.get(positions.start).filter(|_| !positions.is_empty());
            let own =
                first.filter(|_| run.per_row == 1).and_then(|item| self.binder.origin(&item.value));
            let enter = |at: usize| scope.enter(Some(run.items[at].value.clone()), at + 1);
            let scopes: Vec<Scope> = positions.map(enter).collect();
            for cell in row.iter() {
                let texts = scopes.iter().map(|scope| text_of(cell.target, scope));
                let texts: Vec<String> = texts.filter(|text| !text.is_empty()).collect();
                self.write_text(cell, &texts.join(PACKING), own.as_ref().unwrap_or(outer));
            }
        }
    }

    fn has(&self, cell: &Cell) -> bool {
        cell.spots.iter().any(|spot| spot.page == self.page)
    }

    fn is_tick(&self, cell: &Cell) -> bool {
        cell.spots.iter().all(|spot| self.binder.form.widget(*spot).kind.is_ticked())
    }

    fn write_text(&mut self, cell: &Cell, text: &str, origin: &Arc<Origin>) {
        let (form, is_whole_field) = (self.binder.form, cell.spots.len() > 1);
        self.write(cell, origin, |spot, diagnostics| {
            let (field, widget) = (form.field_at(spot), form.widget(spot));
            // A box that is bound by itself is ticked by any value at all.
            if widget.kind.is_ticked() && !(is_whole_field && field.choices().len() > 1) {
                return Answer::Tick(!means_no(text));
            }
            Answer::new(field, widget, text).unwrap_or_else(|misfit| {
                diagnostics
                    .push(misfit.warning.at(origin.place.as_ref().unwrap_or(&cell.target.place)));
                misfit.answer
            })
        });
    }

    fn write(
        &mut self,
        cell: &Cell,
        origin: &Arc<Origin>,
        answer: impl Fn(Spot, &mut Diagnostics) -> Answer,
    ) {
        for spot in cell.spots.iter().filter(|spot| spot.page == self.page) {
            let answer = answer(*spot, self.diagnostics);
            let given =
                Given { answer, origin: origin.clone(), caption: cell.target.label.clone() };
            self.values.insert(spot.widget, given);
        }
    }
}

fn text_of(target: &Target, scope: &Scope) -> String {
    match &target.content {
        _ if !target.conditions.hold(scope) => String::new(),
        Content::Text(pattern) => pattern.text(scope).into_owned(),
        Content::Lines(each, pattern) => {
            let line = |(number, item): (usize, Item)| {
                let text = pattern.text(&scope.enter(Some(item.value), number)).into_owned();
                (!text.is_empty()).then(|| INDENT.repeat(item.depth) + &text)
            };
            (1..).zip(each.items(scope)).filter_map(line).collect::<Vec<_>>().join("\n")
        }
        Content::Picture(_) => String::new(),
    }
}
