//! One resource as the fronts and backs of as many cards as it needs.

use super::Layouter;
use super::measure::Growth;
use super::paginate::Setup;
use crate::diagnostic::{Diagnostic, Outcome};
use crate::frame::Frame;
use crate::geometry::{CardSize, HAIR, MM, Pt, Size};
use crate::template::{Page, PageNumbers, Scope, Template};

impl<'t> Layouter<'t> {
    /// A side with nothing more to show stays on further cards, empty for handwriting.
    pub fn card(
        &mut self,
        template: &'t Template,
        scope: &Scope,
        size: CardSize,
    ) -> Outcome<Vec<[Frame; 2]>> {
        let mut printed = Vec::new();
        let mut plan_sides = |is_alone| -> Outcome<Vec<_>> {
            printed.clear();
            let setups =
                template.pages.iter().map(|side| Setup { is_alone, ..setup(side, scope, size) });
            setups.map(|setup| self.plan(setup, &mut printed)).collect()
        };
        let mut plans = plan_sides(true)?;
        if plans.iter().any(|plan| plan.parts > 1) {
            plans = plan_sides(false)?;
        }
        let count = plans.iter().map(|plan| plan.parts).max().unwrap_or(0);
        let prefixes = if self.fillable { template.field_prefixes(scope) } else { Vec::new() };
        let mut cards = Vec::with_capacity(count);
        for number in 1..=count {
            let page = PageNumbers { number, count, part: number, parts: count, iap: None };
            let mut faces = [Frame::new(size.bounds()), Frame::new(size.bounds())];
            for (face, plan) in faces.iter_mut().zip(&mut plans) {
                let body = match self.next_part(plan)? {
                    Some(body) => body,
                    None => {
                        let empty = Setup { body_scope: Scope::blank(), ..plan.setup.clone() };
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
    pub fn check_card(&mut self, template: &'t Template, size: CardSize) -> Outcome<()> {
        self.measurer.strain = Size::default();
        // Rows that were measured before would hide their strain.
        self.measurer.blanks.clear();
        let mut height: Pt = 0.0;
        for side in &template.pages {
            let plan = self.reserve(setup(side, &Scope::blank(), size), Growth::Free);
            height = height.max(self.measure_body(&plan, &[]).extent.need - plan.body_height());
        }
        let Size { width, height: head } = self.measurer.strain;
        let lacking = [
            ((width - 1.0) * size.body_width, "narrow"),
            ((head - 1.0) * size.head_height, "short in the head"),
            (height, "short"),
        ];
        let faults = lacking.iter().filter(|(length, _)| *length > 10.0 * HAIR);
        let faults: Vec<String> =
            faults.map(|(length, how)| format!("{} mm too {how}", (length / MM).ceil())).collect();
        let verdict = self.measurer.verdict();
        if faults.is_empty() {
            return verdict;
        }
        Err(Diagnostic::error(format!(
            "the card size is {} for {}",
            faults.join(" and "),
            template.title
        ))
        .help("choose a larger --size"))
    }
}

fn setup<'t>(page: &'t Page, scope: &Scope, size: CardSize) -> Setup<'t> {
    Setup {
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
