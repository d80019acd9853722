//! One copy of a form, as numbered pages.

use super::Layouter;
use super::block::{Block, Kind};
use super::measure::Cut;
use super::paginate::Setup;
use crate::diagnostic::Outcome;
use crate::frame::Frame;
use crate::geometry::{Paper, Point, Rect, Size};
use crate::incident::{Record, Value};
use crate::template::{Page, PageNumbers, Scope, Template};

#[derive(Clone, Copy, Debug, Default)]
pub struct FormOptions<'a> {
    pub paper: Paper,
    /// Only the header is filled.
    pub blank: bool,
    /// Each sheet is followed by its back, where its page has one.
    pub backs: bool,
    /// The template's pages to print, counted from 1, if not all.
    pub pages: Option<&'a [usize]>,
    pub first_iap_page: Option<usize>,
}

/// Where the frames of one copy go.
struct Tray<'a> {
    size: Size,
    letter_width: f32,
    prefixes: Vec<String>,
    next_iap_page: Option<usize>,
    take: &'a mut dyn FnMut(Frame) -> Outcome<()>,
}

impl Tray<'_> {
    fn setup<'t>(&self, page: &'t Page, header_scope: &Scope, scope: &Scope) -> Setup<'t> {
        let area = Rect::at(Point::ZERO, self.size).inset(page.margin);
        Setup {
            page,
            head_area: Rect::default(),
            area,
            stretch: area.width / (self.letter_width - page.margin.horizontal()).max(1.0),
            is_alone: false,
            header_scope: header_scope.clone(),
            body_scope: scope.clone(),
            footer_scope: scope.clone(),
        }
    }

    fn add(&mut self, frame: Frame) -> Outcome<()> {
        self.next_iap_page = self.next_iap_page.map(|number| number + 1);
        (self.take)(frame)
    }
}

impl<'t> Layouter<'t> {
    /// Hands each page to `take` as soon as it is painted.
    pub fn form(
        &mut self,
        template: &'t Template,
        scope: &Scope,
        options: FormOptions,
        take: &mut dyn FnMut(Frame) -> Outcome<()>,
    ) -> Outcome<()> {
        let turned = |size: Size| if template.landscape { size.turned() } else { size };
        let mut tray = Tray {
            size: turned(options.paper.size()),
            letter_width: turned(Paper::Letter.size()).width,
            prefixes: template.field_prefixes(scope),
            next_iap_page: options.first_iap_page,
            take,
        };
        let body_scope = if options.blank { Scope::blank() } else { scope.clone() };
        let chosen = (1..).zip(&template.pages).filter(|(number, page)| {
            options.pages.is_none_or(|pages| pages.contains(number))
                && page.conditions.hold(&body_scope)
        });
        let mut printed = Vec::new();
        let plans =
            chosen.map(|(_, page)| self.plan(tray.setup(page, scope, &body_scope), &mut printed));
        let plans = plans.collect::<Outcome<Vec<_>>>()?;
        let count = plans.iter().map(|plan| plan.parts).sum();
        let mut numbers = PageNumbers { number: 0, count, part: 0, parts: 0, iap: None };
        for mut plan in plans {
            (numbers.part, numbers.parts) = (0, plan.parts);
            while let Some(body) = self.next_part(&mut plan)? {
                numbers.number += 1;
                numbers.part += 1;
                numbers.iap = tray.next_iap_page;
                let mut frame = Frame::new(tray.size);
                self.paint_page(&mut frame, &plan, &body, numbers, &tray.prefixes);
                tray.add(frame)?;
                if let Some(back) = plan.setup.page.back.as_deref().filter(|_| options.backs) {
                    let rows = first_list(&body).unwrap_or_default();
                    let with_rows =
                        body_scope.on_page(Record::default().with("rows", Value::from_iter(rows)));
                    self.back(
                        tray.setup(back, scope, &with_rows),
                        numbers,
                        &mut tray,
                        &mut printed,
                    )?;
                }
            }
        }
        self.measurer.verdict()
    }

    /// However long a back is, the next front starts a sheet.
    fn back(
        &mut self,
        setup: Setup<'t>,
        front: PageNumbers,
        tray: &mut Tray,
        printed: &mut Vec<Cut>,
    ) -> Outcome<()> {
        let mut plan = self.plan(setup, printed)?;
        let mut numbers = PageNumbers { part: 0, parts: plan.parts, ..front };
        while let Some(body) = self.next_part(&mut plan)? {
            numbers.part += 1;
            numbers.iap = tray.next_iap_page;
            let mut frame = Frame::new(tray.size);
            self.paint_page(&mut frame, &plan, &body, numbers, &tray.prefixes);
            tray.add(frame)?;
        }
        if plan.parts % 2 == 0 {
            tray.add(Frame::new(tray.size))?;
        }
        Ok(())
    }
}

/// The items on this page of the first list in a block.
fn first_list(block: &Block) -> Option<Vec<Value>> {
    match &block.kind {
        Kind::List(list) => Some(list.items().iter().map(|item| item.value.clone()).collect()),
        Kind::Row(blocks) | Kind::Stack { blocks, .. } => blocks.iter().find_map(first_list),
        _ => None,
    }
}
