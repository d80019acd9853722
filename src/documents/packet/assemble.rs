//! The parts laid out one after another, with one run of page numbers.

use std::borrow::Cow;

use super::stamper::{PacketPage, Stamper, picture_page};
use super::{Cover, Packet, Part, PartContent, Printing, title};
use crate::base::{Action, Diagnostic, Diagnostics, Result, all_of};
use crate::documents::Request;
use crate::documents::form::{self, Job};
use crate::graphics::Fonts;
use crate::incident::{Record, Resource, Subject, Value};

/// In all copies together: some forty boxes of paper.
const MAX_PAGES: usize = 200_000;
const COVER_TITLE: &str = "Cover";

/// A part's pages, or the cover's.
pub(super) struct PacketSection<'a> {
    pub part: Option<&'a Part>,
    /// Its page in the packet, from 1.
    pub first_page: usize,
    pub pages: Vec<PacketPage>,
}

impl PacketSection<'_> {
    pub fn title(&self) -> String {
        self.part.map_or(COVER_TITLE.to_owned(), Part::full_title)
    }
}

/// A part that is to be printed, and the resources for it.
type Due<'p, 'r> = (&'p Part, Cow<'r, [Resource]>);

struct Assembler<'a> {
    packet: &'a Packet,
    request: Request<'a>,
    fonts: &'a Fonts,
    stamper: Stamper<'a>,
    /// What templates are told of the packet.
    given: Record,
    /// Whether the run's selection has left a part without resources.
    is_emptied: bool,
    diagnostics: &'a mut Diagnostics,
}

/// There are none where the selection leaves nobody, which is said.
pub(super) fn assemble<'p>(
    packet: &'p Packet,
    request: &Request,
    fonts: &Fonts,
    diagnostics: &mut Diagnostics,
) -> Result<Vec<PacketSection<'p>>> {
    let (stamper, given) = (Stamper::new(packet.printing, fonts), Record::default());
    let (request, is_emptied) = (*request, false);
    let mut assembler =
        Assembler { packet, request, fonts, stamper, given, is_emptied, diagnostics };
    let chosen = all_of(packet.parts.iter().map(|part| assembler.resources(part)))?;
    let due: Vec<Due> =
        packet.parts.iter().zip(chosen).filter_map(|(part, its)| Some((part, its?))).collect();
    if assembler.is_emptied && !due.iter().any(|(part, _)| subject(part).is_some()) {
        let note = note!("no part of the packet is left with a resource, so no packet is written");
        diagnostics.push(note.offer("for the whole packet", Action::SelectAll));
        return Ok(Vec::new());
    }
    let sections = assembler.sections(packet.cover.as_ref(), due)?;
    diagnostics
        .extend(sections.iter().flat_map(|it| reduced(it).into_iter().chain(unnumbered(it))));
    Ok(sections)
}

impl<'a> Assembler<'a> {
    /// `None` for a part that is left out.
    fn resources(&mut self, part: &Part) -> Result<Option<Cow<'a, [Resource]>>> {
        let Request { incident, selection, .. } = self.request;
        let Some(subject) = subject(part) else {
            return Ok(Some(Cow::Borrowed(&incident.resources)));
        };
        let own = part.selection.as_ref();
        let selection = own.unwrap_or(selection);
        let mut remarks = Diagnostics::default();
        let chosen = match &part.content {
            PartContent::Cards(cards) => {
                cards.printer.choose(incident, selection, false, &mut remarks)
            }
            _ => selection.apply(&incident.resources, &subject, &mut remarks),
        }?;
        // A form that the selection empties is reported as such, whether or not it was due.
        let emptied = chosen.emptied.filter(|_| selection.narrows());
        if emptied.is_none() && !self.is_due(part, &chosen.resources) {
            return Ok(None);
        }
        self.diagnostics.extend(remarks.iter().cloned());
        let Some(reason) = emptied else { return Ok(Some(chosen.resources.into())) };
        self.is_emptied |= own.is_none();
        self.diagnostics.push(if own.is_some() { reason.at(&part.span) } else { reason });
        Ok(None)
    }

    /// Whatever the contents ask for by name is due.
    fn is_due(&self, part: &Part, resources: &[Resource]) -> bool {
        match &part.content {
            PartContent::Form(form) if form.only_if_due => {
                form::is_due(&form.template, &Job { blank: false, ..self.job(part, resources) })
            }
            _ => true,
        }
    }

    fn sections<'p>(
        &mut self,
        cover: Option<&Cover>,
        due: Vec<Due<'p, '_>>,
    ) -> Result<Vec<PacketSection<'p>>> {
        if due.is_empty() {
            return Err(error!("there is nothing to put in the packet")
                .help("list its forms and files under packet: contents: in the incident file"));
        }
        let parts: Vec<&Part> = due.iter().map(|(part, _)| *part).collect();
        self.given.set("includes", title::includes(&parts));
        // The contents decide the cover's length, and so the numbers that they list.
        let cover_length = self.cover(cover, parts.iter().map(|part| (*part, MAX_PAGES)))?.len();
        let mut sections: Vec<PacketSection> = Vec::new();
        let mut next_page = cover_length + 1;
        for (part, resources) in &due {
            let pages = self.copies(part, resources, next_page)?;
            let section = PacketSection { part: Some(part), first_page: next_page, pages };
            next_page += section.pages.len();
            sections.push(section);
        }
        // The 202 has listed a part that turns out to have no page, so all is laid out again.
        if sections.iter().any(|section| section.pages.is_empty()) {
            let (empty, printed): (Vec<_>, Vec<_>) =
                due.into_iter().zip(&sections).partition(|(_, section)| section.pages.is_empty());
            self.diagnostics.extend(empty.iter().map(|((part, _), _)| left_out(part)));
            return self.sections(cover, printed.into_iter().map(|(due, _)| due).collect());
        }
        let listed =
            sections.iter().filter_map(|section| Some((section.part?, section.first_page)));
        let mut front = self.cover(cover, listed)?;
        self.stamper.pad(&mut front, 1, cover_length);
        if !front.is_empty() {
            sections.insert(0, PacketSection { part: None, first_page: 1, pages: front });
        }
        Ok(sections)
    }

    fn cover<'p>(
        &mut self,
        cover: Option<&Cover>,
        contents: impl Iterator<Item = (&'p Part, usize)>,
    ) -> Result<Vec<PacketPage>> {
        let Some(cover) = cover else { return Ok(Vec::new()) };
        let listing = |(part, page): (&Part, usize)| {
            let entry =
                Record::default().with("title", part.title.as_str()).with("page", page.to_string());
            part.form.iter().fold(entry, |entry, form| entry.with("form", form.as_str()))
        };
        let values = (cover.values.clone())
            .with("title", self.packet.title.as_str())
            .with("contents", contents.map(listing).collect::<Value>());
        let Request { world, incident, .. } = self.request;
        let job = Job {
            paper: self.packet.printing.paper,
            first_iap_page: Some(1),
            given: self.given.clone().with("cover", values),
            trace: self.request.trace,
            ..Job::new(world, incident, &incident.resources, self.fonts)
        };
        let mut pages =
            self.stamper.form_pages(&cover.template, form::pages(&cover.template, &job)?, 1)?;
        self.stamper.finish_sheet(&mut pages, 1);
        Ok(pages)
    }

    /// Each copy has page numbers of its own.
    fn copies(
        &mut self,
        part: &Part,
        resources: &[Resource],
        first_page: usize,
    ) -> Result<Vec<PacketPage>> {
        let mut pages = Vec::new();
        for _ in 0..part.copies {
            pages.extend(self.part(part, resources, first_page + pages.len())?);
            self.stamper.finish_sheet(&mut pages, first_page);
            if (first_page - 1 + pages.len()) * self.packet.printing.copies > MAX_PAGES {
                return Err(error!("the packet would have more than {MAX_PAGES} pages in all")
                    .help("ask for fewer copies, and set the rest at the printer"));
            }
        }
        Ok(pages)
    }

    fn part(
        &mut self,
        part: &Part,
        resources: &[Resource],
        first_page: usize,
    ) -> Result<Vec<PacketPage>> {
        match &part.content {
            PartContent::Form(form) => {
                let job = Job { first_iap_page: Some(first_page), ..self.job(part, resources) };
                let pages = form::pages(&form.template, &job)?;
                self.stamper.form_pages(&form.template, pages, first_page)
            }
            PartContent::Cards(cards) => {
                let job = self.job(part, resources);
                let stacks = cards.printer.print(&job, self.diagnostics)?;
                let pages = stacks.into_iter().flat_map(|stack| stack.sheets).flatten();
                self.stamper.card_sheets(pages.collect(), first_page)
            }
            PartContent::Picture { picture, has_heading } => {
                let subtitle = super::incident_and_period(self.request.incident);
                let heading = has_heading.then_some([part.title.as_str(), &subtitle]);
                let paper = part.paper.unwrap_or(self.packet.printing.paper);
                let frame = picture_page(picture, heading, paper, self.fonts);
                Ok(vec![self.stamper.frame(&frame, first_page)])
            }
            PartContent::Pdf(pdf) => Ok(self.stamper.attachment(pdf, first_page)),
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
            trace: self.request.trace,
            ..Job::new(self.request.world, self.request.incident, resources, self.fonts)
        };
        match &part.content {
            PartContent::Form(form) => Job {
                blank: blank || form.blank,
                backs: form.remarks_on_back,
                only_due: form.only_if_due && !blank,
                pages: form.pages.clone(),
                ..job
            },
            PartContent::Cards(cards) => Job { blank: blank || cards.blank, ..job },
            PartContent::Picture { .. } | PartContent::Pdf(_) => job,
        }
    }
}

/// `None` for a part that no selection applies to.
fn subject(part: &Part) -> Option<Subject> {
    match &part.content {
        PartContent::Form(form) => {
            let is_selected = form.template.lists_resources || part.selection.is_some();
            is_selected.then(|| form.template.subject())
        }
        PartContent::Cards(cards) => Some(cards.printer.subject()),
        PartContent::Picture { .. } | PartContent::Pdf(_) => None,
    }
}

fn left_out(part: &Part) -> Diagnostic {
    let title = part.full_title();
    warning!("\"{title}\" has no page with this data, and is left out")
        .at(&part.span)
        .help("add blank: yes for one to fill in by hand, or take it out of the contents")
}

fn reduced(section: &PacketSection) -> Option<Diagnostic> {
    let PartContent::Pdf(pdf) = &section.part?.content else { return None };
    let mut pages = section.pages.iter().filter_map(|page| match page {
        PacketPage::Outside(page) if page.scale < 1.0 => Some(page),
        _ => None,
    });
    let first = pages.next()?;
    let (page, percent) = (first.index + 1, (first.scale * 100.0).round());
    let message = format!(
        "page {page} has no blank margin, so it is printed at {percent}% to make room for its \
         number{}",
        likewise(pages.count())
    );
    let help = "to keep a map to scale, add stamp: no to its entry in the packet";
    Some(Diagnostic::note(message).at(&pdf.source.span).help(help))
}

fn unnumbered(section: &PacketSection) -> Option<Diagnostic> {
    let numbered = (section.first_page..).zip(&section.pages);
    let mut pages = numbered.filter(|(_, page)| page.lacks_room());
    let (page, _) = pages.next()?;
    let note = note!(
        "page {page} of the packet (\"{}\") has no blank margin, so it shows no number{}",
        section.title(),
        likewise(pages.count())
    );
    let note = note.help(match section.part.map(|part| &part.content) {
        Some(PartContent::Cards(_)) => "larger paper or a smaller card leaves room for one",
        Some(PartContent::Pdf(_)) => "attach a larger copy of the page",
        _ => "give the template half an inch of margin at the bottom, or a box for page.iap",
    });
    Some(note.or_at(section.part.map(|part| &part.span)))
}

fn likewise(others: usize) -> String {
    if others == 0 { String::new() } else { format!(", and {others} more likewise") }
}
