//! Incident data through a field map to filings.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::dates;
use super::field::{Answer, FillablePdf, Spot, means_no};
use super::filler::{Filing, FilledPage, Given, Provenance, Remainder, Setting};
use super::locate::{LocatedField, LocatedRow};
use super::map::{Each, FieldMap, NestedItem, RowGroup, Target, TargetContent};
use super::recognize::Matched;
use crate::base::{Diagnostic, Diagnostics, Result, Span};
use crate::graphics::pdf::import::Widget;
use crate::incident::schema::ResourceFields;
use crate::incident::{Identity, Incident, Record, Resource, Value};
use crate::template::{PageNumbers, Scope};

/// For each level of a list that is written as lines.
const INDENT: &str = "    ";
/// Between items that share a row.
const PACKING: &str = "; ";

/// Is asked before each page of the source is filled, and fails where there are too many.
type Spend<'a> = &'a mut dyn FnMut(usize) -> Result<()>;

pub struct MapBinder<'a> {
    form: &'a FillablePdf<'a>,
    matched: &'a Matched<'a>,
    /// The pages of the PDF that each filing has.
    pages: &'a [usize],
    incident: &'a str,
    /// Where each resource was read.
    spans: FxHashMap<Identity, &'a Span>,
}

impl<'a> MapBinder<'a> {
    pub fn new(
        form: &'a FillablePdf<'a>,
        matched: &'a Matched<'a>,
        pages: &'a [usize],
        incident: &'a Incident,
        resources: &'a [Resource],
    ) -> Self {
        let family = resources.iter().flat_map(Resource::family);
        let spans = family
            .map(|resource| (Identity::of(&resource.fields).without_agency(), &resource.span))
            .collect();
        let incident = incident.fields().incident().name().unwrap_or_default();
        Self { form, matched, pages, incident, spans }
    }

    /// The map's values that have no field, each with its text in the first copy that has one.
    pub fn unplaced<'m>(map: &'m FieldMap, root: &Record) -> Vec<(&'m Target, String)> {
        let copies = copies(map.each.as_ref(), &Scope::new(root.clone()));
        let sample = |target: &'m Target| {
            let text = |copy: &Scope| match &target.content {
                TargetContent::Picture(binding) => binding.holds(copy).then(String::new),
                _ => Some(text_of(target, copy)).filter(|text| !text.lines().all(means_no)),
            };
            Some((target, copies.iter().find_map(text)?))
        };
        map.unplaced.iter().filter_map(sample).collect()
    }

    /// A map for each of a list gives one filing without an item where the list is empty.
    pub fn filings(
        &self,
        root: Record,
        spend: Spend,
        diagnostics: &mut Diagnostics,
    ) -> Result<Vec<Filing>> {
        let scope = Scope::new(root);
        let Some(each) = &self.matched.map.each else {
            return Ok(vec![self.filing(&scope, Arc::default(), spend, diagnostics)?]);
        };
        let items = each.items(&scope);
        if items.is_empty() {
            return Ok(vec![self.filing(
                &scope.enter(None, 1),
                Arc::default(),
                spend,
                diagnostics,
            )?]);
        }
        let filing = |(number, item): (usize, NestedItem)| {
            let origin = self.origin(&item.value).unwrap_or_default();
            self.filing(&scope.enter(Some(item.value), number), origin, spend, diagnostics)
        };
        (1..).zip(items).map(filing).collect()
    }

    fn filing(
        &self,
        scope: &Scope,
        origin: Arc<Provenance>,
        spend: Spend,
        diagnostics: &mut Diagnostics,
    ) -> Result<Filing> {
        let page_copies: Vec<PageCopy> =
            self.pages.iter().flat_map(|it| self.page_copies(*it, scope)).collect();
        let count = page_copies.iter().map(|copy| copy.parts).sum();
        let mut sheets = Vec::new();
        for PageCopy { page, scope, runs, parts } in page_copies {
            for part in 1..=parts {
                spend(page)?;
                let numbers =
                    PageNumbers { number: sheets.len() + 1, count, part, parts, iap: None };
                let mut sheet =
                    SheetWriter { binder: self, page, values: BTreeMap::new(), diagnostics };
                let scope = scope.on_page(numbers.record());
                for section in &self.matched.sections {
                    section.cells.iter().for_each(|it| sheet.write_single(it, &scope, &origin));
                    sheet.chain(&section.cells, &origin);
                }
                runs.iter().for_each(|run| sheet.write_rows(run, part, &scope, &origin));
                sheets.push(FilledPage { page, values: sheet.values });
            }
        }
        let remainder = |target: &Target| {
            let heading = target.label.as_deref().unwrap_or_default().to_owned();
            Some(Remainder { heading, text: text_of(target, scope) })
                .filter(|it| !it.text.is_empty())
        };
        let added = self.matched.map.added.iter().filter_map(remainder).collect();
        Ok(Filing {
            subject: origin.subject.clone(),
            incident: self.incident.to_owned(),
            sheets,
            added,
        })
    }

    fn page_copies(&self, page: usize, scope: &Scope) -> Vec<PageCopy<'a>> {
        let Matched { sections, pages, .. } = self.matched;
        let own = pages.iter().position(|it| *it == page).and_then(|at| sections[at].copies);
        let is_here = |cell: &LocatedField| cell.spots.iter().any(|spot| spot.page == page);
        let copy = |scope: Scope| {
            let tables = sections.iter().flat_map(|section| &section.tables);
            let here = tables.filter(|(_, rows)| rows.iter().flatten().any(is_here));
            let runs: Vec<RowLayout> =
                here.filter_map(|(table, rows)| RowLayout::new(table, rows, &scope)).collect();
            let parts = runs.iter().map(|run| run.parts(page)).max().unwrap_or(1);
            PageCopy { page, scope, runs, parts }
        };
        copies(own, scope).into_iter().map(copy).collect()
    }

    /// `None` for an item that is not a resource.
    fn origin(&self, item: &Value) -> Option<Arc<Provenance>> {
        let fields = item.as_record()?;
        let subject = ResourceFields(fields).title();
        let span = Some((*self.spans.get(&Identity::of(fields).without_agency())?).clone());
        Some(Arc::new(Provenance { subject, span }))
    }
}

/// A scope for each item. An empty list gives one without an item.
fn copies(each: Option<&Each>, scope: &Scope) -> Vec<Scope> {
    let Some(items) = each.map(|each| each.items(scope)) else { return vec![scope.clone()] };
    if items.is_empty() {
        return vec![scope.enter(None, 1)];
    }
    (1..).zip(items).map(|(number, item)| scope.enter(Some(item.value), number)).collect()
}

/// One copy of a page, and how many sheets its rows take.
struct PageCopy<'a> {
    page: usize,
    scope: Scope,
    runs: Vec<RowLayout<'a>>,
    parts: usize,
}

/// A sheet that is being written.
struct SheetWriter<'a, 'd> {
    binder: &'a MapBinder<'a>,
    page: usize,
    values: BTreeMap<usize, Given>,
    diagnostics: &'d mut Diagnostics,
}

impl SheetWriter<'_, '_> {
    fn write_single(&mut self, cell: &LocatedField, scope: &Scope, origin: &Arc<Provenance>) {
        if !self.has(cell) || matches!(cell.target.content, TargetContent::Rest) {
            return;
        }
        if let TargetContent::Picture(binding) = &cell.target.content {
            let value = binding.value(scope).filter(|_| cell.target.conditions.hold(scope));
            if let Some(Value::Picture(picture)) = value.as_deref() {
                self.write(cell, origin, |_, _| Answer::Picture(picture.clone()));
            }
            return;
        }
        // What was typed into a form's heading stays, but never what might be somebody else's.
        let text = self.text_for(cell, scope);
        if !text.is_empty() || self.binder.matched.map.each.is_some() || self.is_tick(cell) {
            self.write_text(cell, &text, origin);
        }
    }

    /// Lets each text run on through the fields that continue its own.
    fn chain(&mut self, cells: &[LocatedField], origin: &Arc<Provenance>) {
        let page = self.page;
        let here = |cell: &LocatedField| Some(cell.spots.iter().find(|it| it.page == page)?.widget);
        for lines in cells.chunk_by(|_, next| matches!(next.target.content, TargetContent::Rest)) {
            let first = here(&lines[0]).and_then(|widget| self.values.get_mut(&widget));
            if let Some(first) = first.filter(|_| lines.len() > 1) {
                first.setting = Setting::RunsOn(lines[1..].iter().filter_map(here).collect());
                lines[1..].iter().for_each(|line| self.write_text(line, "", origin));
            }
        }
    }

    /// A date or a time is written as the map or the field asks.
    fn text_for(&mut self, cell: &LocatedField, scope: &Scope) -> String {
        let (target, text) = (cell.target, text_of(cell.target, scope));
        self.diagnostics.extend(left_out(target, scope));
        let widget = cell.spots.first().map(|spot| self.binder.form.widget(*spot));
        let formatted = date_format(target, widget).and_then(|format| {
            target.bindings().find_map(|binding| match *binding.shown(scope)? {
                Value::Time(it) if it.to_string() == text => Some(dates::written(it, format)),
                _ => None,
            })
        });
        formatted.unwrap_or(text)
    }

    fn write_rows(&mut self, run: &RowLayout, part: usize, scope: &Scope, outer: &Arc<Provenance>) {
        for (index, row) in run.rows.iter().enumerate() {
            let positions = run.positions(index, self.page, part);
            let first = run.items.get(positions.start).filter(|_| !positions.is_empty());
            let own =
                first.filter(|_| run.per_row == 1).and_then(|item| self.binder.origin(&item.value));
            let enter = |at: usize| scope.enter(Some(run.items[at].value.clone()), at + 1);
            let scopes: Vec<Scope> = positions.map(enter).collect();
            for cell in row.iter() {
                let texts = scopes.iter().map(|scope| self.text_for(cell, scope));
                let texts: Vec<String> = texts.filter(|text| !text.is_empty()).collect();
                self.write_text(cell, &texts.join(PACKING), own.as_ref().unwrap_or(outer));
            }
        }
    }

    fn has(&self, cell: &LocatedField) -> bool {
        cell.spots.iter().any(|spot| spot.page == self.page)
    }

    fn is_tick(&self, cell: &LocatedField) -> bool {
        cell.spots.iter().all(|spot| self.binder.form.widget(*spot).kind.is_ticked())
    }

    fn write_text(&mut self, cell: &LocatedField, text: &str, origin: &Arc<Provenance>) {
        let (form, is_whole_field) = (self.binder.form, cell.spots.len() > 1);
        // Of several values for one field, those whose conditions fail do not wipe out the other.
        if text.is_empty() && cell.spots.iter().all(|it| self.values.contains_key(&it.widget)) {
            return;
        }
        let is_ours = self.binder.matched.map.is_built_in;
        let span = if is_ours { &form.source.span } else { &cell.target.span };
        self.write(cell, origin, |spot, diagnostics| {
            let (field, widget) = (form.field_at(spot), form.widget(spot));
            // A box that is bound by itself is ticked by any value at all.
            if widget.kind.is_ticked() && !(is_whole_field && field.choices().len() > 1) {
                return Answer::Tick(!means_no(text));
            }
            Answer::new(field, widget, text).unwrap_or_else(|misfit| {
                diagnostics.push(misfit.warning.at(origin.span.as_ref().unwrap_or(span)));
                misfit.answer
            })
        });
    }

    fn write(
        &mut self,
        cell: &LocatedField,
        origin: &Arc<Provenance>,
        answer: impl Fn(Spot, &mut Diagnostics) -> Answer,
    ) {
        for spot in cell.spots.iter().filter(|spot| spot.page == self.page) {
            let answer = answer(*spot, self.diagnostics);
            let (origin, caption) = (origin.clone(), cell.target.label.clone());
            let setting = cell.target.slash.map_or(Setting::Alone, Setting::AroundSlash);
            self.values.insert(spot.widget, Given { answer, origin, caption, setting });
        }
    }
}

pub fn date_format<'a>(target: &'a Target, widget: Option<&'a Widget>) -> Option<&'a str> {
    target.date_format.as_deref().or_else(|| widget?.date_format.as_deref())
}

/// A warning from the last field of a list that runs across, if the list goes on.
fn left_out(target: &Target, scope: &Scope) -> Option<Diagnostic> {
    let TargetContent::Across { each, position, is_last: true, .. } = &target.content else {
        return None;
    };
    let (room, count) = (position + 1, each.items(scope).len());
    let help = "to continue on another sheet, use the formatter cross; to stop here, use take";
    let warning = || warning!("only {room} of {count} items fit across, and the rest are left out");
    (count > room).then(|| warning().at(&target.span).help(help))
}

fn text_of(target: &Target, scope: &Scope) -> String {
    match &target.content {
        _ if !target.conditions.hold(scope) => String::new(),
        TargetContent::Text(pattern) => pattern.text(scope).into_owned(),
        TargetContent::Lines(each, pattern) => {
            let line = |(number, item): (usize, NestedItem)| {
                let text = pattern.text(&scope.enter(Some(item.value), number)).into_owned();
                (!text.is_empty()).then(|| INDENT.repeat(item.depth) + &text)
            };
            (1..).zip(each.items(scope)).filter_map(line).collect::<Vec<_>>().join("\n")
        }
        TargetContent::Across { each, position, pattern, .. } => {
            let item = each.items(scope).into_iter().nth(*position);
            let text = |item: NestedItem| {
                pattern.text(&scope.enter(Some(item.value), position + 1)).into_owned()
            };
            item.map(text).unwrap_or_default()
        }
        TargetContent::Picture(_) | TargetContent::Rest => String::new(),
    }
}

/// A table's rows in the PDF, and the items for them.
pub struct RowLayout<'a> {
    pub rows: Vec<&'a LocatedRow<'a>>,
    /// The page that comes again, and how many of the last rows are on it.
    last_page: usize,
    tail: usize,
    pub items: Vec<NestedItem>,
    /// More than 1 where items share rows.
    pub per_row: usize,
}

impl<'a> RowLayout<'a> {
    /// A row that the PDF lacks altogether is passed over, so that its item goes into the next.
    pub fn new(table: &RowGroup, rows: &'a [LocatedRow<'a>], scope: &Scope) -> Option<Self> {
        let page_of =
            |row: &LocatedRow| row.iter().flat_map(|cell| &cell.spots).map(|spot| spot.page).max();
        let rows: Vec<&LocatedRow> = rows.iter().filter(|row| page_of(row).is_some()).collect();
        let last_page = page_of(rows.last()?)?;
        let tail = rows.iter().rev().take_while(|row| page_of(row) == Some(last_page)).count();
        let items = table.each.items(scope);
        let per_row = if table.packs { items.len().div_ceil(rows.len()).max(1) } else { 1 };
        Some(Self { rows, last_page, tail, items, per_row })
    }

    /// How many times it needs `page`.
    pub fn parts(&self, page: usize) -> usize {
        let left_over = self.items.len().div_ceil(self.per_row).saturating_sub(self.rows.len());
        1 + if page == self.last_page { left_over.div_ceil(self.tail) } else { 0 }
    }

    /// The positions of a row's items on the copy of `page` numbered `part`, from 1.
    pub fn positions(&self, row: usize, page: usize, part: usize) -> Range<usize> {
        let runs_on = page == self.last_page && row + self.tail >= self.rows.len();
        if part > 1 && !runs_on {
            return 0..0;
        }
        let start = (row + (part - 1) * self.tail) * self.per_row;
        start..(start + self.per_row).min(self.items.len())
    }
}
