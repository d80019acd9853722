//! An operational period's packet: a cover, forms and attachments as one numbered document.
//!
//! [`Packet::read`] checks `packet:` and opens all that it names. [`Packet::print`] lays the parts
//! out one after another, and then writes as many copies as are wanted.

mod bind;
mod draft;
mod entry;
mod includes;
mod label;
mod leaf;
mod notes;
mod options;
mod page_list;
mod picture;
mod read;
mod stamper;
mod title;
mod write;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

pub use entry::{is_path, with_forward_slashes};
pub use write::Printed;

use crate::cards;
use crate::diagnostic::{Diagnostics, Place};
use crate::geometry::Paper;
use crate::incident::{Incident, Record};
use crate::pdf::outside::Source;
use crate::picture::Picture;
use crate::select::Selection;
use crate::template::Template;
use crate::text::Fonts;

pub struct Packet {
    pub title: String,
    cover: Option<Cover>,
    pub printing: Printing,
    parts: Vec<Part>,
    /// Every file that was read for it.
    pub files: Vec<PathBuf>,
    /// The characters beyond ASCII that it prints, to find fonts for.
    pub characters: BTreeMap<char, Place>,
}

struct Cover {
    template: Template,
    /// What the template binds under `cover`, but for the title and contents.
    values: Record,
}

/// What holds for the whole packet. The command line can override each.
#[derive(Clone, Copy, Default)]
pub struct Printing {
    pub has_cover: bool,
    pub paper: Paper,
    pub sides: Sides,
    pub copies: usize,
    /// Landscape pages are turned, so that one staple serves all.
    pub portrait: bool,
    pub draft: bool,
    pub blank: bool,
    pub fillable: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sides {
    #[default]
    Single,
    Duplex,
}

impl Sides {
    pub const NAMES: [(&str, Self); 2] = [("single", Self::Single), ("duplex", Self::Duplex)];
}

/// One entry of the contents.
struct Part {
    title: String,
    /// Of a built-in form, such as `ICS 202`.
    form: Option<String>,
    place: Place,
    /// Where it differs from the packet's.
    paper: Option<Paper>,
    /// Where it has one of its own.
    selection: Option<Selection>,
    copies: usize,
    content: Content,
}

enum Content {
    Form(Box<Form>),
    Cards(Box<Cards>),
    Picture { picture: Arc<Picture>, has_heading: bool },
    Pdf(Box<Pdf>),
}

struct Form {
    template: Template,
    /// The template's pages, from 1.
    pages: Option<Vec<usize>>,
    blank: bool,
    remarks_on_back: bool,
    /// Whether it is left out unless the data supports it.
    only_if_due: bool,
}

struct Cards {
    press: cards::Press,
    blank: bool,
}

struct Pdf {
    source: Source,
    /// From 1.
    pages: Vec<usize>,
    is_stamped: bool,
}

/// What a packet is printed from.
#[derive(Clone, Copy)]
pub struct Sources<'a> {
    pub incident: &'a Incident,
    /// For the parts that have none of their own.
    pub selection: &'a Selection,
    pub fonts: &'a Fonts,
}

impl Packet {
    /// `None` where it cannot be printed, for reasons that are reported.
    pub fn print(&self, sources: Sources, diagnostics: &mut Diagnostics) -> Option<Printed> {
        let sections = bind::bind(self, sources, diagnostics)?;
        let printed = write::write(self, &sections, sources, diagnostics);
        diagnostics.keep(printed)
    }
}

impl Part {
    /// As bookmarks and reports name it.
    fn full_title(&self) -> String {
        self.form.as_ref().map_or(self.title.clone(), |form| format!("{form} {}", self.title))
    }
}

/// "Cedar Ridge, operational period 3, 08/24/2026 1800 to 08/25/2026 0600", so far as it is known.
fn incident_and_period(incident: &Incident) -> String {
    let printed = |path| Some(incident.data.find(path)?.printed().into_owned());
    let number = printed("period.number").map(|number| format!("operational period {number}"));
    let times = printed("period.from").zip(printed("period.to"));
    let pieces =
        [printed("incident.name"), number, times.map(|(from, to)| format!("{from} to {to}"))];
    pieces.into_iter().flatten().collect::<Vec<_>>().join(", ")
}
