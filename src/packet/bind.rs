//! The parts laid out one after another, with one run of page numbers.

use std::borrow::Cow;

use super::leaf::Leaf;
use super::picture::picture_page;
use super::stamper::Stamper;
use super::{Content, Cover, Packet, Part, Printing, Sources, includes, notes};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Severity};
use crate::incident::{Record, Resource, Value};
use crate::print::{self, Job};
use crate::select::{Chosen, Subject};

/// In all copies together: some forty boxes of paper.
const MOST_PAGES: usize = 200_000;
const COVER_TITLE: &str = "Cover";

/// A part's pages, or the cover's.
pub struct Section<'a> {
    pub part: Option<&'a Part>,
    /// From 1.
    pub first_page: usize,
    pub leaves: Vec<Leaf>,
}

impl Section<'_> {
    pub fn title(&self) -> String {
        self.part.map_or(COVER_TITLE.to_owned(), Part::full_title)
    }
}

/// A part that is to be printed, and the resources for it.
type Due<'p, 'r> = (&'p Part, Cow<'r, [Resource]>);

struct Binder<'a> {
    packet: &'a Packet,
    sources: Sources<'a>,
    stamper: Stamper<'a>,
    /// What templates are told of the packet.
    given: Record,
    /// Whether the run's selection has left a part without resources.
    is_emptied: bool,
    diagnostics: &'a mut Diagnostics,
}

/// `None` where a part cannot be printed or the selection leaves nobody, which is reported.
pub fn bind<'p>(
    packet: &'p Packet,
    sources: Sources,
    diagnostics: &mut Diagnostics,
) -> Option<Vec<Section<'p>>> {
    let errors_before = diagnostics.count(Severity::Error);
    let stamper = Stamper::new(packet.printing, sources.fonts);
    let mut binder = Binder {
        packet,
        sources,
        stamper,
        given: Record::default(),
        is_emptied: false,
        diagnostics,
    };
    let due: Vec<Due> =
        packet.parts.iter().filter_map(|part| Some((part, binder.resources(part)?))).collect();
    let selects_nobody = binder.is_emptied && !due.iter().any(|(part, _)| subject(part).is_some());
    if binder.diagnostics.count(Severity::Error) > errors_before {
        return None;
    }
    if selects_nobody {
        diagnostics.push(notes::nobody_selected());
        return None;
    }
    let sections = binder.sections(packet.cover.as_ref(), due);
    let sections = diagnostics.keep(sections)?;
    diagnostics.extend(sections.iter().flat_map(notes::on_numbering));
    (diagnostics.count(Severity::Error) == errors_before).then_some(sections)
}

impl<'a> Binder<'a> {
    /// `None` for a part that is left out.
    fn resources(&mut self, part: &Part) -> Option<Cow<'a, [Resource]>> {
        let Sources { incident, selection, .. } = self.sources;
        let Some(subject) = subject(part) else { return Some(Cow::Borrowed(&incident.resources)) };
        let own = part.selection.as_ref();
        let selection = own.unwrap_or(selection);
        let mut remarks = Diagnostics::default();
        let chosen = selection.apply(&incident.resources, &subject, &mut remarks);
        // A form that the selection empties is reported as such, whether or not it was due.
        let is_emptied = |chosen: &Chosen| chosen.emptied.is_some() && selection.narrows();
        if chosen.as_ref().is_some_and(|it| !is_emptied(it) && !self.is_due(part, &it.resources)) {
            return None;
        }
        self.diagnostics.extend(remarks.iter().cloned());
        let chosen = chosen?;
        let Some(reason) = chosen.emptied.filter(|_| selection.narrows()) else {
            return Some(chosen.resources.into());
        };
        self.is_emptied |= own.is_none();
        self.diagnostics.push(if own.is_some() { reason.at(&part.place) } else { reason });
        None
    }

    /// Whatever the contents ask for by name is due.
    fn is_due(&self, part: &Part, resources: &[Resource]) -> bool {
        match &part.content {
            Content::Form(form) if form.only_if_due => {
                print::is_due(&form.template, &Job { blank: false, ..self.job(part, resources) })
            }
            _ => true,
        }
    }

    fn sections<'p>(
        &mut self,
        cover: Option<&Cover>,
        due: Vec<Due<'p, '_>>,
    ) -> Outcome<Vec<Section<'p>>> {
        if due.is_empty() {
            return Err(Diagnostic::error("there is nothing to put in the packet")
                .help("list its forms and files under packet: contents: in the incident file"));
        }
        let parts: Vec<&Part> = due.iter().map(|(part, _)| *part).collect();
        self.given.set("includes", includes::of(&parts));
        // The contents decide the cover's length, and so the numbers that they list.
        let cover_length = self.cover(cover, parts.iter().map(|part| (*part, MOST_PAGES)))?.len();
        let mut sections: Vec<Section> = Vec::new();
        let mut next_page = cover_length + 1;
        for (part, resources) in &due {
            let leaves = self.copies(part, resources, next_page)?;
            let section = Section { part: Some(part), first_page: next_page, leaves };
            next_page += section.leaves.len();
            sections.push(section);
        }
        // The 202 has listed a part that turns out to have no page, so all is laid out again.
        if sections.iter().any(|section| section.leaves.is_empty()) {
            let (empty, printed): (Vec<_>, Vec<_>) =
                due.into_iter().zip(&sections).partition(|(_, section)| section.leaves.is_empty());
            self.diagnostics.extend(empty.iter().map(|((part, _), _)| notes::left_out(part)));
            return self.sections(cover, printed.into_iter().map(|(due, _)| due).collect());
        }
        let listed =
            sections.iter().filter_map(|section| Some((section.part?, section.first_page)));
        let mut front = self.cover(cover, listed)?;
        self.stamper.pad(&mut front, 1, cover_length);
        if !front.is_empty() {
            sections.insert(0, Section { part: None, first_page: 1, leaves: front });
        }
        Ok(sections)
    }

    fn cover<'p>(
        &mut self,
        cover: Option<&Cover>,
        contents: impl Iterator<Item = (&'p Part, usize)>,
    ) -> Outcome<Vec<Leaf>> {
        let Some(cover) = cover else { return Ok(Vec::new()) };
        let listing = |(part, page): (&Part, usize)| {
            let entry =
                Record::default().with("title", part.title.as_str()).with("page", page.to_string());
            part.form.iter().fold(entry, |entry, form| entry.with("form", form.as_str()))
        };
        let values = (cover.values.clone())
            .with("title", self.packet.title.as_str())
            .with("contents", contents.map(listing).collect::<Value>());
        let Sources { incident, fonts, .. } = self.sources;
        let job = Job {
            paper: self.packet.printing.paper,
            first_iap_page: Some(1),
            given: self.given.clone().with("cover", values),
            ..Job::new(incident, &incident.resources, fonts)
        };
        let mut leaves =
            self.stamper.form_pages(&cover.template, print::form(&cover.template, &job)?, 1)?;
        self.stamper.finish_sheet(&mut leaves, 1);
        Ok(leaves)
    }

    /// Each copy has page numbers of its own.
    fn copies(
        &mut self,
        part: &Part,
        resources: &[Resource],
        first_page: usize,
    ) -> Outcome<Vec<Leaf>> {
        let mut leaves = Vec::new();
        for _ in 0..part.copies {
            leaves.extend(self.part(part, resources, first_page + leaves.len())?);
            self.stamper.finish_sheet(&mut leaves, first_page);
            if (first_page - 1 + leaves.len()) * self.packet.printing.copies > MOST_PAGES {
                let message = format!("the packet would have more than {MOST_PAGES} pages in all");
                return Err(Diagnostic::error(message)
                    .help("ask for fewer copies, and set the rest at the printer"));
            }
        }
        Ok(leaves)
    }

    fn part(
        &mut self,
        part: &Part,
        resources: &[Resource],
        first_page: usize,
    ) -> Outcome<Vec<Leaf>> {
        match &part.content {
            Content::Form(form) => {
                let job = Job { first_iap_page: Some(first_page), ..self.job(part, resources) };
                let pages = print::form(&form.template, &job)?;
                self.stamper.form_pages(&form.template, pages, first_page)
            }
            Content::Cards(cards) => {
                let job = self.job(part, resources);
                let stacks = cards.press.print(&job, self.diagnostics).unwrap_or_default();
                let pages = stacks.into_iter().flat_map(|stack| stack.sheets).flatten();
                self.stamper.card_sheets(pages.collect(), first_page)
            }
            Content::Picture { picture, has_heading } => {
                let subtitle = super::incident_and_period(self.sources.incident);
                let heading = has_heading.then_some([part.title.as_str(), &subtitle]);
                let paper = part.paper.unwrap_or(self.packet.printing.paper);
                let frame = picture_page(picture, heading, paper, self.sources.fonts);
                Ok(vec![self.stamper.frame(&frame, first_page)])
            }
            Content::Pdf(pdf) => Ok(self.stamper.attachment(pdf, first_page)),
        }
    }

    fn job<'j>(&self, part: &Part, resources: &'j [Resource]) -> Job<'j>
    where
        'a: 'j,
    {
        let Printing { paper, fillable, blank, .. } = self.packet.printing;
        let job = Job {
            paper: part.paper.unwrap_or(paper),
            fillable,
            given: self.given.clone(),
            ..Job::new(self.sources.incident, resources, self.sources.fonts)
        };
        match &part.content {
            Content::Form(form) => Job {
                blank: blank || form.blank,
                backs: form.remarks_on_back,
                only_due: form.only_if_due && !blank,
                pages: form.pages.clone(),
                ..job
            },
            Content::Cards(cards) => Job { blank: blank || cards.blank, ..job },
            Content::Picture { .. } | Content::Pdf(_) => job,
        }
    }
}

/// `None` for a part that no selection applies to.
fn subject(part: &Part) -> Option<Subject> {
    match &part.content {
        Content::Form(form) => {
            let is_selected = form.template.lists_resources || part.selection.is_some();
            is_selected.then(|| Subject::of(&form.template))
        }
        Content::Cards(cards) => Some(cards.press.subject()),
        Content::Picture { .. } | Content::Pdf(_) => None,
    }
}
