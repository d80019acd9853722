//! One form, from its template and the data.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::{Contents, Output, Request, unprinted};
use crate::base::{
    Action, Diagnostics, Named, Paper, Result, Spanned, World, discard, joined_by, limits,
    natural_order,
};
use crate::graphics::Fonts;
use crate::graphics::pdf::{Duplex, Encoder, Page, PrintPreferences, Writer, check_field_count};
use crate::incident::{CardKind, Incident, Record, Resource, ResourceGroup, select};
use crate::layout::{FormOptions, Layouter};
use crate::template::{self, Copies, Scope, Template, Trace};
use crate::view::{self, Sources};

/// Five pages for each of the most resources that can be read. A template that prints a list
/// within every copy of another would otherwise run for days.
const MAX_PAGES: usize = 500_000;
/// Fewer copies than this are not worth another thread's setting up.
const COPIES_PER_TASK: usize = 64;

/// Copies beyond this are a slip of the keyboard, and would only exhaust memory.
const MAX_COPIED_PAGES: usize = 100_000;

#[derive(Default)]
pub struct RenderOptions {
    /// The template's pages to print, counted from 1, if not all.
    pub pages: Option<Vec<usize>>,
    pub backs: bool,
    /// The field that has a PDF for each of its values.
    pub split_by: Option<Spanned<String>>,
}

pub fn render(
    request: &Request,
    template: &Template,
    options: RenderOptions,
    diagnostics: &mut Diagnostics,
) -> Result<Output> {
    template.check_extra(request.incident, diagnostics);
    let chosen = request.choose(&template.subject(), diagnostics)?;
    if let Some(output) = Output::if_emptied(&chosen, diagnostics) {
        return Ok(output);
    }
    if !options.backs && !request.options.blank {
        diagnostics.extend(unprinted::on_backs(template, &chosen.resources));
    }
    if !request.options.blank {
        diagnostics.extend(view::orders_in_staging(request.incident, &template.keys));
    }
    let fonts = request.fonts(&super::characters(request.incident, [template]), diagnostics)?;
    let job = Job {
        backs: options.backs,
        pages: options.pages,
        ..request.job(&chosen.resources, &fonts)
    };
    let mut output = Output::default();
    let mut print = |job: Job, name: &str, label: Option<&str>, paper_color: Option<&str>| {
        let (bytes, contents) =
            document(request, template, job, label, paper_color)?.ok_or_else(|| {
                error!("the {} has no such page with this data", template.name).help(
                    "a page with `when` or `unless` is printed only where its condition holds",
                )
            })?;
        output.add_pdf(&format!("{} {name}", template.file), bytes, contents);
        Ok(())
    };
    match &options.split_by {
        None => print(job, "", None, None)?,
        Some(_) if chosen.resources.is_empty() => {
            return Err(
                error!("there are no resources to split").offer("give a roster", Action::Input)
            );
        }
        Some(field) => {
            for ResourceGroup { label, card, resources } in select::split(&chosen.resources, field)?
            {
                let name = card.map_or(label.clone(), |it| format!("{} {}", it.name(), it.color()));
                let label =
                    card.map_or(label, |it| format!("{} ({} paper)", it.title(), it.color()));
                let given = Record::default().with("selection", label.as_str());
                let job = Job { resources: &resources, given, ..job.clone() };
                print(job, &name, Some(&label), card.map(CardKind::color))?;
            }
        }
    }
    output.printed.extend((!request.options.blank).then_some(chosen.comparison));
    Ok(output)
}

/// A form as a PDF, unless the job leaves it with no page. `label` sets it apart from other
/// documents of the same form.
pub(super) fn document(
    request: &Request,
    template: &Template,
    job: Job,
    label: Option<&str>,
    paper_color: Option<&str>,
) -> Result<Option<(Vec<u8>, Contents)>> {
    let pages =
        pages(template, &Job { progress: &*(request.progress)("pages", None), ..job.clone() })?;
    if pages.is_empty() {
        return Ok(None);
    }
    let copies = request.options.copies.unwrap_or(1);
    let page_count = pages.len() * copies;
    if copies > 1 && page_count > MAX_COPIED_PAGES {
        return Err(limits::too_many_copies(copies, pages.len(), MAX_COPIED_PAGES, "page"));
    }
    check_field_count(copies * pages.iter().map(Page::field_count).sum::<usize>())?;
    let title = joined_by(" - ", [Some(&*template.title), label]);
    let incident_name = job.incident.fields().incident().name();
    let mut writer = Writer::new(job.fonts, &joined_by(" - ", [Some(&*title), incident_name]));
    writer.add_pages(pages.iter().cycle().take(page_count))?;
    let mut stock = joined_by(" ", [paper_color, Some(job.paper.name()), Some("paper")]);
    let mut contents = Contents::pdf(title, page_count);
    if job.backs {
        // The back reads upright when the sheet is turned like a book's page.
        let (duplex, edge) = if template.landscape {
            (Duplex::ShortEdge, "short")
        } else {
            (Duplex::LongEdge, "long")
        };
        writer.set_print_preferences(PrintPreferences { actual_size: false, duplex: Some(duplex) });
        stock = format!("{stock}, two-sided, flip on {edge} edge");
        contents = contents.sheets(page_count.div_ceil(2));
    }
    Ok(Some((writer.finish()?, contents.print_on(stock))))
}

/// Every built-in form and then every card, in their numbers' order.
pub fn catalog(world: &dyn World) -> Result<Vec<Template>> {
    let mut templates = template::built_in(world, &template::built_in_names())?;
    templates.sort_by(|a, b| a.is_card.cmp(&b.is_card).then(natural_order(&a.name, &b.name)));
    Ok(templates)
}

/// The built-in forms that the whole of the data supports, in their numbers' order.
pub(super) fn due_forms(world: &dyn World, incident: &Incident) -> Result<Vec<Template>> {
    let forms = template::built_in_copies(world);
    let root = Scope::new(view::root(&Sources {
        incident,
        resources: &incident.resources,
        keys: &forms.iter().flat_map(|(_, _, keys)| keys.clone()).collect(),
        given: Record::empty(),
    }));
    let is_due = |copies: &Copies| {
        copies.can_be_due() && copies.scopes(&root, false).iter().any(|copy| copies.is_due(copy))
    };
    let mut names: Vec<&str> =
        forms.iter().filter(|form| is_due(&form.1)).map(|form| form.0).collect();
    names.sort_by(|a, b| natural_order(a, b));
    discard(root);
    template::built_in(world, &names)
}

/// What to print a form or cards from, and how.
#[derive(Clone)]
pub(super) struct Job<'a> {
    pub world: &'a dyn World,
    pub incident: &'a Incident,
    /// Those selected, in the order that they are to be printed.
    pub resources: &'a [Resource],
    pub fonts: &'a Fonts,
    pub paper: Paper,
    pub fillable: bool,
    /// One copy, with only its header filled.
    pub blank: bool,
    pub backs: bool,
    /// Only the copies for which the template's `build_when` holds.
    pub only_due: bool,
    /// The template's pages to print, counted from 1, if not all.
    pub pages: Option<Vec<usize>>,
    pub first_iap_page: Option<usize>,
    /// `selection`, `cover` and any further `includes`.
    pub given: Record,
    /// Told of pages as they are finished.
    pub progress: &'a (dyn Fn(usize) + Sync),
    pub trace: Option<&'a Arc<Trace>>,
}

impl<'a> Job<'a> {
    pub fn new(
        world: &'a dyn World,
        incident: &'a Incident,
        resources: &'a [Resource],
        fonts: &'a Fonts,
    ) -> Self {
        Self {
            world,
            incident,
            resources,
            fonts,
            paper: Paper::default(),
            fillable: false,
            blank: false,
            backs: false,
            only_due: false,
            pages: None,
            first_iap_page: None,
            given: Record::default(),
            progress: &|_| {},
            trace: None,
        }
    }
}

/// Empty where only due copies are asked for and none is due.
pub(super) fn pages(template: &Template, job: &Job) -> Result<Vec<Page>> {
    let copies = copies(template, job);
    // A packet's numbers run on from copy to copy, so there the copies are made in turn.
    let per_task = if job.first_iap_page.is_some() { usize::MAX } else { COPIES_PER_TASK };
    let printed = Tally::default();
    let batches: Vec<Result<Vec<Page>>> = copies
        .par_chunks(per_task)
        .map(|copies| print_copies(template, job, copies, &printed))
        .collect();
    batches.into_iter().try_fold(Vec::new(), |mut pages, batch| {
        pages.append(&mut batch?);
        Ok(pages)
    })
}

/// Whether `build` would print any copy of it.
pub(super) fn is_due(template: &Template, job: &Job) -> bool {
    !copies(template, &Job { only_due: true, ..job.clone() }).is_empty()
}

/// The data for each copy.
fn copies(template: &Template, job: &Job) -> Vec<Scope> {
    let Job { incident, resources, .. } = *job;
    let sources = Sources { incident, resources, keys: &template.keys, given: &job.given };
    let root = Scope::traced(view::root(&sources), job.trace);
    let mut copies = template.copies.scopes(&root, job.blank);
    copies.retain(|copy| !job.only_due || template.copies.is_due(copy));
    let share = root.share(copies.len());
    copies.into_iter().map(|copy| copy.with_budget(share)).collect()
}

/// What all threads have made of one form so far.
#[derive(Default)]
struct Tally {
    pages: AtomicUsize,
    fields: AtomicUsize,
}

fn print_copies(
    template: &Template,
    job: &Job,
    copies: &[Scope],
    printed: &Tally,
) -> Result<Vec<Page>> {
    let (mut layouter, mut encoder) =
        (Layouter::new(job.world, job.fonts, job.fillable), Encoder::new(job.fonts));
    let mut pages = Vec::new();
    for copy in copies {
        let options = FormOptions {
            paper: job.paper,
            blank: job.blank,
            backs: job.backs,
            pages: job.pages.as_deref(),
            first_iap_page: job.first_iap_page.map(|first| first + pages.len()),
        };
        layouter.form(template, copy, options, &mut |frame| {
            if printed.pages.fetch_add(1, Ordering::Relaxed) >= MAX_PAGES {
                return Err(error!("this would print more than {MAX_PAGES} pages")
                    .at(&template.span)
                    .help("select fewer resources, or look for a list that every copy repeats"));
            }
            let page = encoder.encode(&frame);
            let fields = page.field_count();
            check_field_count(printed.fields.fetch_add(fields, Ordering::Relaxed) + fields)?;
            pages.push(page);
            (job.progress)(1);
            Ok(())
        })?;
        template.check_finished(copy)?;
    }
    Ok(pages)
}
