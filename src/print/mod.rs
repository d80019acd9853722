//! A form's pages, from its template and the data.

mod due;

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

pub use due::due_forms;

use crate::diagnostic::{Diagnostic, Outcome};
use crate::geometry::Paper;
use crate::incident::{Incident, Record, Resource};
use crate::layout::{FormOptions, Layouter};
use crate::pdf::{Encoder, Page};
use crate::template::{Scope, Template};
use crate::text::Fonts;
use crate::view::{self, Sources};

/// Five pages for each of the most resources that can be read. A template that prints a list
/// within every copy of another would otherwise run for days.
const MOST_PAGES: usize = 500_000;
/// Fewer copies than this are not worth another thread's setting up.
const COPIES_PER_TASK: usize = 64;

/// What to print a form from, and how.
#[derive(Clone)]
pub struct Job<'a> {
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
}

impl<'a> Job<'a> {
    pub fn new(incident: &'a Incident, resources: &'a [Resource], fonts: &'a Fonts) -> Self {
        Self {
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
        }
    }
}

/// Empty where only due copies are asked for and none is due.
pub fn form(template: &Template, job: &Job) -> Outcome<Vec<Page>> {
    let copies = copies(template, job);
    // A packet's numbers run on from copy to copy, so there the copies are made in turn.
    let per_task = if job.first_iap_page.is_some() { usize::MAX } else { COPIES_PER_TASK };
    let printed = AtomicUsize::new(0);
    let batches: Vec<Outcome<Vec<Page>>> = copies
        .par_chunks(per_task)
        .map(|copies| print_copies(template, job, copies, &printed))
        .collect();
    batches.into_iter().try_fold(Vec::new(), |mut pages, batch| {
        pages.append(&mut batch?);
        Ok(pages)
    })
}

/// Whether `build` would print any copy of it.
pub fn is_due(template: &Template, job: &Job) -> bool {
    !copies(template, &Job { only_due: true, ..job.clone() }).is_empty()
}

/// The data for each copy.
fn copies(template: &Template, job: &Job) -> Vec<Scope> {
    let Job { incident, resources, .. } = *job;
    let root = Scope::new(view::root(&Sources {
        incident,
        resources,
        keys: &template.keys,
        given: &job.given,
    }));
    let mut copies = match &template.each {
        None => vec![root.clone()],
        Some(each) => match each.value(&root).filter(|_| !job.blank) {
            Some(list) => (1..)
                .zip(list.items())
                .map(|(number, item)| root.enter(Some(item.clone()), number))
                .collect(),
            None => vec![root.enter(None, 1)],
        },
    };
    copies.retain(|copy| {
        !job.only_due || template.build_when.iter().any(|binding| binding.holds(copy))
    });
    let share = root.share(copies.len());
    copies.into_iter().map(|copy| copy.with_budget(share)).collect()
}

fn print_copies(
    template: &Template,
    job: &Job,
    copies: &[Scope],
    printed: &AtomicUsize,
) -> Outcome<Vec<Page>> {
    let (mut layouter, mut encoder) =
        (Layouter::new(job.fonts, job.fillable), Encoder::new(job.fonts));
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
            if printed.fetch_add(1, Ordering::Relaxed) >= MOST_PAGES {
                return Err(Diagnostic::error(format!(
                    "this would print more than {MOST_PAGES} pages"
                ))
                .at(&template.place)
                .help("select fewer resources, or look for a list that every copy repeats"));
            }
            pages.push(encoder.encode(&frame));
            (job.progress)(1);
            Ok(())
        })?;
        template.check_finished(copy)?;
    }
    Ok(pages)
}
