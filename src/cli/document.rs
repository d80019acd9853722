//! One form as a PDF, for `render` and `build`.

use std::collections::BTreeMap;
use std::path::Path;

use super::report::counted;
use super::{Contents, PageArgs, Session};
use crate::diagnostic::{Diagnostic, Outcome, Place};
use crate::incident::Incident;
use crate::pdf::{Duplex, PrintPreferences, Writer};
use crate::print::{self, Job};
use crate::template::Template;
use crate::text::Fonts;

/// Copies beyond this are a slip of the keyboard, and would only exhaust memory.
const MOST_COPIED_PAGES: usize = 100_000;

pub struct Document {
    bytes: Vec<u8>,
    contents: Contents,
}

/// What a document is printed on, and how often.
#[derive(Clone, Copy)]
pub struct Order<'a> {
    pub copies: usize,
    pub paper_color: Option<&'a str>,
    /// What sets it apart from other documents of the same form.
    pub label: Option<&'a str>,
}

impl Order<'_> {
    pub fn new(page: &PageArgs) -> Self {
        Self { copies: page.copies(), paper_color: None, label: None }
    }
}

impl Document {
    /// `None` where the job leaves the form with no page.
    pub fn print(template: &Template, job: &Job, order: Order) -> Outcome<Option<Self>> {
        let pages = print::form(template, job)?;
        if pages.is_empty() {
            return Ok(None);
        }
        let page_count = pages.len() * order.copies;
        if order.copies > 1 && page_count > MOST_COPIED_PAGES {
            return Err(too_many_copies(order.copies, pages.len()));
        }
        let title = join([Some(template.title.as_str()), order.label]);
        let incident_name = job.incident.data.text("incident.name");
        let mut writer = Writer::new(job.fonts, &join([Some(title.as_str()), incident_name]));
        pages.iter().cycle().take(page_count).for_each(|page| writer.add_page(page.clone()));

        let mut stock = format!("{} paper", job.paper.name());
        if let Some(color) = order.paper_color {
            stock = format!("{color} {stock}");
        }
        let mut contents = Contents::pdf(title, page_count);
        if job.backs {
            // The back reads upright when the sheet is turned like a book's page.
            let (duplex, edge) = if template.landscape {
                (Duplex::ShortEdge, "short")
            } else {
                (Duplex::LongEdge, "long")
            };
            writer.set_print_preferences(PrintPreferences {
                actual_size: false,
                duplex: Some(duplex),
            });
            stock = format!("{stock}, two-sided, flip on {edge} edge");
            contents = contents.sheets(page_count.div_ceil(2));
        }
        Ok(Some(Self { bytes: writer.finish()?, contents: contents.print_on(stock) }))
    }

    pub fn write(self, path: &Path, session: &mut Session) -> Outcome<()> {
        session.write(path, &self.bytes, self.contents)
    }
}

fn join(parts: [Option<&str>; 2]) -> String {
    parts.into_iter().flatten().collect::<Vec<_>>().join(" - ")
}

fn too_many_copies(copies: usize, pages: usize) -> Diagnostic {
    let each = counted(pages, "page");
    Diagnostic::error(format!(
        "{copies} copies of {each} pass the limit of {MOST_COPIED_PAGES} pages"
    ))
    .at(&Place::file("--copies"))
    .help("ask for fewer, or let the printer make the copies")
}

/// A job with the options that every form takes.
pub fn job<'a>(incident: &'a Incident, fonts: &'a Fonts, page: &PageArgs) -> Job<'a> {
    Job {
        paper: page.paper.unwrap_or_default(),
        blank: page.blank,
        fillable: page.fillable,
        ..Job::new(incident, &[], fonts)
    }
}

/// The characters beyond ASCII that the data and the templates need fonts for.
pub fn characters<'a>(
    incident: &'a Incident,
    templates: impl IntoIterator<Item = &'a Template, IntoIter: Clone>,
) -> BTreeMap<char, Place> {
    let templates = templates.into_iter();
    let binds_extra = templates.clone().any(|template| template.keys.contains("extra"));
    let data =
        [&incident.characters].into_iter().chain(binds_extra.then_some(&incident.extra_characters));
    let sources = templates.map(|template| &template.characters).chain(data);
    sources.flatten().map(|(character, place)| (*character, place.clone())).collect()
}
