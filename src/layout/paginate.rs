//! The one paginator: reserve the header and footer, measure the body, break it, and paint each
//! part once the pages can be numbered.

use std::sync::LazyLock;

use super::Layouter;
use super::block::{Block, BlockKind};
use super::measure::{Constraints, Cut, Growth};
use super::naming::Namer;
use super::paint::Painter;
use crate::base::{Diagnostic, EPSILON, MM, Pt, Rect, Result};
use crate::graphics::Frame;
use crate::incident::Record;
use crate::template::{PageNumbers, PageTemplate, Region, Scope};

/// The share of a page that its header and footer may take before their values are cut short.
const MAX_FOR_EDGES: f32 = 0.4;
/// A body taller than this many pages is not worth trying in smaller type.
const WORTH_SQUEEZING: f32 = 1.8;
const SQUEEZE_STEP: Pt = 1.0;
/// Parts beyond this many are counted, and then broken again as they are painted.
const MAX_PARTS_KEPT: usize = 16;

/// A page alone, the first of many and a later one: the header and footer must hold each.
static NUMBERINGS: LazyLock<[Record; 3]> = LazyLock::new(|| {
    const MANY: usize = 8888;
    let alone = PageNumbers { number: 1, count: 1, part: 1, parts: 1, iap: None };
    let first = PageNumbers { number: MANY, count: MANY, parts: MANY, iap: Some(MANY), ..alone };
    [alone, first, PageNumbers { part: MANY, ..first }].map(PageNumbers::record)
});

/// Where a page of a template goes, and the data for each of its regions.
#[derive(Clone)]
pub(super) struct PageSetup<'t> {
    pub page: &'t PageTemplate,
    /// The area of a card's head.
    pub head_area: Rect,
    /// For the header, body and footer, within the margins.
    pub area: Rect,
    pub stretch: f32,
    /// Whether it is planned as the only page, which is quicker and holds only if it proves so.
    pub is_alone: bool,
    pub header_scope: Scope,
    pub body_scope: Scope,
    pub footer_scope: Scope,
}

/// A template page whose body has been broken into parts.
pub(super) struct PagePlan<'t> {
    pub setup: PageSetup<'t>,
    pub parts: usize,
    /// The head, header and footer, where they are the same on every part.
    edges: [Option<Block<'t>>; 3],
    growth: Growth,
    pub body_height: Pt,
    /// The first parts, last first, and then all that follows them.
    kept: Vec<Block<'t>>,
    rest: Option<Block<'t>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Edge {
    Head,
    Header,
    Footer,
}

const EDGES: [Edge; 3] = [Edge::Head, Edge::Header, Edge::Footer];

impl<'t> PageSetup<'t> {
    fn region(&self, edge: Edge) -> Option<(&'t Region, &Scope)> {
        match edge {
            Edge::Head => self.page.head.as_ref().zip(Some(&self.header_scope)),
            Edge::Header => self.page.header.as_ref().zip(Some(&self.header_scope)),
            Edge::Footer => self.page.footer.as_ref().zip(Some(&self.footer_scope)),
        }
    }
}

impl<'t> Layouter<'t> {
    /// `printed` holds the values that earlier pages of this copy have already printed whole.
    pub(super) fn plan(
        &mut self,
        setup: PageSetup<'t>,
        printed: &mut Vec<Cut>,
    ) -> Result<PagePlan<'t>> {
        let mut plan = self.reserve(setup, Growth::Free);
        if plan.body_height < plan.setup.area.height * (1.0 - MAX_FOR_EDGES) {
            plan = self.reserve(plan.setup, Growth::Slight);
        }
        let known = printed.len();
        for cut in self.measurer.cuts.drain(..) {
            if !printed.iter().any(|other| other.text == cut.text) {
                printed.push(cut);
            }
        }
        plan.rest = Some(self.measure_body(&plan, &printed[known..]));
        while plan.kept.len() < MAX_PARTS_KEPT && plan.rest.is_some() {
            let part = self.break_off(&plan.setup, plan.body_height, &mut plan.rest)?;
            plan.kept.extend(part);
        }
        plan.kept.reverse();
        plan.parts = plan.kept.len();
        let mut uncounted = plan.rest.clone();
        while self.break_off(&plan.setup, plan.body_height, &mut uncounted)?.is_some() {
            plan.parts += 1;
        }
        self.measurer.verdict()?;
        Ok(plan)
    }

    /// Measures the head, header and footer, and leaves the body what they never need.
    pub(super) fn reserve(&mut self, setup: PageSetup<'t>, growth: Growth) -> PagePlan<'t> {
        self.measurer.cuts.clear();
        self.measurer.page_height = setup.area.height;
        self.measurer.stretch = setup.stretch;
        let mut body_height = setup.area.height;
        let edges = EDGES.map(|edge| {
            let (region, _) = setup.region(edge)?;
            let varies = region.numbered && !setup.is_alone;
            let numberings = &NUMBERINGS[..if varies { NUMBERINGS.len() } else { 1 }];
            let page = |numbers: &Record| region.numbered.then(|| numbers.clone());
            let blocks = numberings
                .iter()
                .filter_map(|it| self.measure_edge(&setup, edge, growth, page(it)));
            let tallest = blocks.max_by(|a, b| a.extent.want.total_cmp(&b.extent.want))?;
            if edge != Edge::Head {
                body_height -= tallest.extent.want;
            }
            (!varies).then_some(tallest)
        });
        PagePlan { setup, parts: 0, edges, growth, body_height, kept: Vec::new(), rest: None }
    }

    fn measure_edge(
        &mut self,
        setup: &PageSetup<'t>,
        edge: Edge,
        growth: Growth,
        page: Option<Record>,
    ) -> Option<Block<'t>> {
        let (region, scope) = setup.region(edge)?;
        let numbered = page.map(|page| scope.on_page(page));
        let scope = numbered.as_ref().unwrap_or(scope);
        let Rect { width, height, .. } = setup.head_area;
        let setting = match edge {
            Edge::Head => Constraints {
                room: Some(height),
                growth: Growth::Firm,
                ..Constraints::new(scope, width)
            },
            _ => Constraints { growth, ..Constraints::new(scope, setup.area.width) },
        };
        Some(self.measurer.measure(&region.element, setting))
    }

    /// In smaller type, if that alone keeps it to one page.
    pub(super) fn measure_body(&mut self, plan: &PagePlan<'t>, cuts: &[Cut]) -> Block<'t> {
        let (PageSetup { page, area, body_scope, .. }, height) = (&plan.setup, plan.body_height);
        self.measurer.page_height = height;
        let mut measure = |squeeze| {
            let body = self.measurer.measure(
                &page.body,
                Constraints { squeeze, ..Constraints::new(body_scope, area.width) },
            );
            if cuts.is_empty() {
                return body;
            }
            let whole = cuts
                .iter()
                .map(|cut| self.measurer.measure_cut(&page.whole_value, cut, area.width));
            let blocks = whole.chain([Block { grow: 1.0, ..body }]).collect();
            Block::plain(area.width, BlockKind::Stack { blocks, flow: false })
        };
        let fits = |body: &Block| body.extent.need <= height + EPSILON;
        let body = measure(0.0);
        if fits(&body) || body.extent.need > height * WORTH_SQUEEZING {
            return body;
        }
        let squeezes = (1..=(page.squeeze / SQUEEZE_STEP).ceil() as usize)
            .map(|step| step as f32 * SQUEEZE_STEP);
        squeezes.map(|squeeze| measure(squeeze.min(page.squeeze))).find(fits).unwrap_or(body)
    }

    /// Takes the next page's part from what is left of a body.
    fn break_off(
        &mut self,
        setup: &PageSetup,
        height: Pt,
        rest: &mut Option<Block<'t>>,
    ) -> Result<Option<Block<'t>>> {
        let Some(mut part) = rest.take() else { return Ok(None) };
        self.measurer.page_height = height;
        self.measurer.stretch = setup.stretch;
        *rest = self.measurer.split(&mut part, height);
        let lacking = part.extent.need - height;
        if lacking > 2.0 * EPSILON {
            let message =
                format!("the page is {:.1} mm too short for what cannot be divided", lacking / MM);
            let remedy = "use larger paper, or smaller heights, pictures or labels in the template";
            return Err(Diagnostic::error(message).at(&setup.page.span).help(remedy));
        }
        Ok(Some(part))
    }

    /// The body of the plan's next page.
    pub(super) fn next_part(&mut self, plan: &mut PagePlan<'t>) -> Result<Option<Block<'t>>> {
        match plan.kept.pop() {
            Some(part) => Ok(Some(part)),
            None => self.break_off(&plan.setup, plan.body_height, &mut plan.rest),
        }
    }

    /// `prefixes` start the names of fillable fields.
    pub(super) fn paint_page(
        &mut self,
        frame: &mut Frame,
        plan: &PagePlan<'t>,
        body: &Block<'t>,
        numbers: PageNumbers,
        prefixes: &[String],
    ) {
        let PageSetup { head_area, area, .. } = plan.setup;
        let numbered = EDGES.map(|edge| match plan.edges[edge as usize] {
            Some(_) => None,
            None => self.measure_edge(&plan.setup, edge, plan.growth, Some(numbers.record())),
        });
        let [head, header, footer] = EDGES
            .map(|edge| plan.edges[edge as usize].as_ref().or(numbered[edge as usize].as_ref()));
        let [top, bottom] =
            [header, footer].map(|block| block.map_or(0.0, |block| block.extent.want));
        let regions = [
            (head, head_area),
            (header, Rect { height: top, ..area }),
            (Some(body), Rect { y: area.y + top, height: area.height - top - bottom, ..area }),
            (footer, Rect { y: area.bottom() - bottom, height: bottom, ..area }),
        ];
        let namer = || self.fillable.then(|| Namer::new(prefixes));
        for (block, area) in regions.into_iter().filter_map(|(block, area)| Some((block?, area))) {
            self.artwork_cache.paint(frame, area, |canvas| {
                Painter::paint_all(canvas, block, area.size(), namer())
            });
        }
    }
}
