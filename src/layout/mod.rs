//! Templates and data to frames. Boxes are measured into blocks, blocks are split where a page
//! ends, and what stays on a page is painted.

mod block;
mod canvas;
mod links;
mod list;
mod measure;
mod naming;
mod paginate;
mod paint;
mod split;
#[cfg(test)]
mod tests;
mod text_box;
mod wording;

use self::block::{Block, BlockKind};
use self::canvas::ArtworkCache;
use self::measure::{Cut, Growth, Measurer};
use self::paginate::PageSetup;
use crate::base::{CardSize, EPSILON, Paper, Point, Pt, Rect, Result, Size, World};
use crate::graphics::{Fonts, Frame};
use crate::incident::{Record, Value};
use crate::template::{PageNumbers, PageTemplate, Scope, Template};

pub use wording::wording;

/// Keeps what many pages share, so use one for as long as possible on each thread. What it has
/// laid out before never changes what it lays out next.
pub struct Layouter<'t> {
    measurer: Measurer<'t>,
    artwork_cache: ArtworkCache,
    fillable: bool,
}

impl<'t> Layouter<'t> {
    pub fn new(world: &'t dyn World, fonts: &'t Fonts, fillable: bool) -> Self {
        Self {
            measurer: Measurer::new(world, fonts),
            artwork_cache: ArtworkCache::default(),
            fillable,
        }
    }

    /// Hands each page to `take` as soon as it is painted.
    pub fn form(
        &mut self,
        template: &'t Template,
        scope: &Scope,
        options: FormOptions,
        take: &mut dyn FnMut(Frame) -> Result<()>,
    ) -> Result<()> {
        let turned = |size: Size| if template.landscape { size.turned() } else { size };
        let (paper, letter) = (options.paper.size(), Paper::Letter.size());
        let room = (paper.width / letter.width).min(paper.height / letter.height);
        let scale = if template.enlarges { room.max(1.0) } else { 1.0 };
        let mut tray = Tray {
            size: turned(Size::new(paper.width / scale, paper.height / scale)),
            scale,
            letter_width: turned(letter).width,
            next_iap_page: options.first_iap_page,
            take,
        };
        let body_scope = if options.blank { Scope::blank() } else { scope.clone() };
        let is_chosen = |number: &usize| options.pages.is_none_or(|pages| pages.contains(number));
        let chosen = (1..).zip(&template.pages).filter(|(number, _)| is_chosen(number));
        let setups = chosen.flat_map(|(_, page)| tray.setups(page, scope, &body_scope));
        let mut printed = Vec::new();
        let plans = setups.map(|setup| self.plan(setup, &mut printed));
        let plans = plans.collect::<Result<Vec<_>>>()?;
        let count = plans.iter().map(|plan| plan.parts).sum();
        let mut numbers = PageNumbers { number: 0, count, part: 0, parts: 0, iap: None };
        for mut plan in plans {
            (numbers.part, numbers.parts) = (0, plan.parts);
            let prefixes = template.field_prefixes(plan.setup.page, &plan.setup.header_scope);
            while let Some(body) = self.next_part(&mut plan)? {
                numbers.number += 1;
                numbers.part += 1;
                numbers.iap = tray.next_iap_page;
                let mut frame = Frame::new(tray.size);
                self.paint_page(&mut frame, &plan, &body, numbers, &prefixes);
                tray.add(frame)?;
                if let Some(back) = plan.setup.page.back.as_deref().filter(|_| options.backs) {
                    let rows = first_list(&body).unwrap_or_default();
                    let PageSetup { header_scope, body_scope, .. } = &plan.setup;
                    let with_rows =
                        body_scope.on_page(Record::default().with("rows", Value::from_iter(rows)));
                    let setup = tray.setup(back, header_scope, &with_rows);
                    self.back(setup, numbers, &prefixes, &mut tray, &mut printed)?;
                }
            }
        }
        self.measurer.verdict()
    }

    /// However long a back is, the next front starts a sheet.
    fn back(
        &mut self,
        setup: PageSetup<'t>,
        front: PageNumbers,
        prefixes: &[String],
        tray: &mut Tray,
        printed: &mut Vec<Cut>,
    ) -> Result<()> {
        let mut plan = self.plan(setup, printed)?;
        let mut numbers = PageNumbers { part: 0, parts: plan.parts, ..front };
        while let Some(body) = self.next_part(&mut plan)? {
            numbers.part += 1;
            numbers.iap = tray.next_iap_page;
            let mut frame = Frame::new(tray.size);
            self.paint_page(&mut frame, &plan, &body, numbers, prefixes);
            tray.add(frame)?;
        }
        if plan.parts % 2 == 0 {
            tray.add(Frame::new(tray.size))?;
        }
        Ok(())
    }

    /// A side with nothing more to show stays on further cards, empty for handwriting. Only the
    /// first `sides` are laid out, so that a back that is not printed adds no card.
    pub fn card(
        &mut self,
        template: &'t Template,
        scope: &Scope,
        size: CardSize,
        sides: usize,
    ) -> Result<Vec<[Frame; 2]>> {
        let mut printed = Vec::new();
        let mut plan_sides = |is_alone| -> Result<Vec<_>> {
            printed.clear();
            let setups = template
                .pages
                .iter()
                .take(sides)
                .map(|side| PageSetup { is_alone, ..setup(side, scope, size) });
            setups.map(|setup| self.plan(setup, &mut printed)).collect()
        };
        let mut plans = plan_sides(true)?;
        if plans.iter().any(|plan| plan.parts > 1) {
            plans = plan_sides(false)?;
        }
        let count = plans.iter().map(|plan| plan.parts).max().unwrap_or(0);
        let prefixes = if self.fillable {
            template.field_prefixes(&template.pages[0], scope)
        } else {
            Vec::new()
        };
        let mut cards = Vec::with_capacity(count);
        for number in 1..=count {
            let page = PageNumbers { number, count, part: number, parts: count, iap: None };
            let mut faces = [Frame::new(size.bounds()), Frame::new(size.bounds())];
            for (face, plan) in faces.iter_mut().zip(&mut plans) {
                let body = match self.next_part(plan)? {
                    Some(body) => body,
                    None => {
                        let empty = PageSetup { body_scope: Scope::blank(), ..plan.setup.clone() };
                        let mut empty = self.plan(empty, &mut printed)?;
                        self.next_part(&mut empty)?.expect("a plan has at least one part")
                    }
                };
                self.paint_page(face, plan, &body, page, &prefixes);
            }
            cards.push(faces);
        }
        self.measurer.verdict()?;
        Ok(cards)
    }

    /// Whether every box of the empty card fits this size.
    pub fn check_card(&mut self, template: &'t Template, size: CardSize) -> Result<()> {
        self.measurer.strain = Size::default();
        // Rows that were measured before would hide their strain.
        self.measurer.blanks.clear();
        let mut height: Pt = 0.0;
        for side in &template.pages {
            let plan = self.reserve(setup(side, &Scope::blank(), size), Growth::Free);
            height = height.max(self.measure_body(&plan, &[]).extent.need - plan.body_height);
        }
        let Size { width, height: head } = self.measurer.strain;
        let lacking = [(width - 1.0) * size.body_width, (head - 1.0) * size.head_height, height];
        let verdict = self.measurer.verdict();
        if lacking.iter().all(|length| *length <= 10.0 * EPSILON) {
            return verdict;
        }
        Err(error!("{} does not fit the card", template.title)
            .at(&template.span)
            .help("give its boxes less room"))
    }
}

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
    /// That of the frames, which `scale` makes the paper's.
    size: Size,
    scale: f32,
    letter_width: f32,
    next_iap_page: Option<usize>,
    take: &'a mut dyn FnMut(Frame) -> Result<()>,
}

impl Tray<'_> {
    /// One for each time that a page of the template is printed.
    fn setups<'t>(
        &self,
        page: &'t PageTemplate,
        header_scope: &Scope,
        scope: &Scope,
    ) -> Vec<PageSetup<'t>> {
        let items = page.items(scope);
        let within = |scope: &Scope| match page.each {
            Some(_) => scope.enter_each(items.as_ref()),
            None => vec![scope.clone()],
        };
        let scopes = within(header_scope).into_iter().zip(within(scope));
        let present = scopes.filter(|(_, scope)| page.conditions.hold(scope));
        present.map(|(header_scope, scope)| self.setup(page, &header_scope, &scope)).collect()
    }

    fn setup<'t>(
        &self,
        page: &'t PageTemplate,
        header_scope: &Scope,
        scope: &Scope,
    ) -> PageSetup<'t> {
        let area = Rect::at(Point::ZERO, self.size).inset(page.margin);
        PageSetup {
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

    fn add(&mut self, frame: Frame) -> Result<()> {
        self.next_iap_page = self.next_iap_page.map(|number| number + 1);
        (self.take)(if self.scale > 1.0 { frame.enlarged(self.scale) } else { frame })
    }
}

/// The items on this page of the first list in a block.
fn first_list(block: &Block) -> Option<Vec<Value>> {
    match &block.kind {
        BlockKind::List(list) => Some(list.items().iter().map(|item| item.value.clone()).collect()),
        BlockKind::Row(blocks) | BlockKind::Stack { blocks, .. } => {
            blocks.iter().find_map(first_list)
        }
        _ => None,
    }
}

fn setup<'t>(page: &'t PageTemplate, scope: &Scope, size: CardSize) -> PageSetup<'t> {
    PageSetup {
        page,
        head_area: size.head(),
        area: size.body().inset(page.margin),
        stretch: 1.0,
        is_alone: false,
        header_scope: scope.clone(),
        body_scope: scope.clone(),
        footer_scope: scope.clone(),
    }
}
