//! What is to be written, whether it came through a field map or from a spreadsheet's columns.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::answer::Answer;
use crate::diagnostic::Place;
use crate::input;
use crate::pdf::outside::Source;

/// One filled copy of the form.
pub struct Filing {
    /// Whom or what it is about, for its bookmark. Empty where it is about the whole incident.
    pub subject: String,
    /// The incident's name if there is one, for a continuation page that may come loose.
    pub incident: String,
    pub sheets: Vec<Sheet>,
}

/// One page of a filing. A page of the form comes again when its rows run out.
#[derive(Clone)]
pub struct Sheet {
    /// In the source, from 0.
    pub page: usize,
    /// By the widget's position on that page.
    pub values: BTreeMap<usize, Given>,
}

#[derive(Clone)]
pub struct Given {
    pub answer: Answer,
    pub origin: Arc<Origin>,
    /// The box's caption, where the PDF's own name for it will not do.
    pub caption: Option<Arc<str>>,
}

/// Where some values came from, to say whose value did not fit.
#[derive(Default)]
pub struct Origin {
    /// Such as a resource's order number and name.
    pub subject: String,
    pub place: Option<Place>,
}

impl Sheet {
    pub fn new(page: usize) -> Self {
        Self { page, values: BTreeMap::new() }
    }
}

/// The filings for one PDF.
pub struct Batch {
    /// What `--split-by` put in it.
    pub label: String,
    pub filings: Vec<Filing>,
}

impl Batch {
    /// Adds the characters beyond ASCII, each with where it first occurs.
    pub fn note_characters(&self, characters: &mut BTreeMap<char, Place>, otherwise: &Place) {
        let mut note =
            |text: &str, place: &Place| input::note_characters(characters, text, || place.clone());
        let sheets = self.filings.iter().flat_map(|filing| &filing.sheets);
        for Given { answer, origin, .. } in sheets.flat_map(|sheet| sheet.values.values()) {
            let Answer::Text(text) = answer else { continue };
            let place = origin.place.as_ref().unwrap_or(otherwise);
            note(text, place);
            note(&origin.subject, place);
        }
        self.filings.iter().for_each(|filing| note(&filing.incident, otherwise));
    }
}

impl Filing {
    /// These pages of the source, as they are.
    pub fn of_pages(pages: &[usize]) -> Self {
        let sheets = pages.iter().copied().map(Sheet::new).collect();
        Self { subject: String::new(), incident: String::new(), sheets }
    }

    /// The names of the fields whose text in the source it does away with.
    pub fn replaced<'a>(&self, source: &'a Source) -> Vec<&'a str> {
        let mut names = Vec::new();
        for sheet in &self.sheets {
            for (position, given) in &sheet.values {
                let old = &source.pages()[sheet.page].widgets[*position];
                if old.holds_text()
                    && matches!(&given.answer, Answer::Text(new) if *new != old.value)
                {
                    names.push(old.name.as_str());
                }
            }
        }
        names
    }
}

/// What becomes of the pages that have no fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instructions {
    LeftOut,
    AtTheEnd,
    /// In an unknown form they may be part of what is signed.
    InEachCopy,
}

impl Instructions {
    /// The pages of each filing.
    pub fn pages(self, source: &Source) -> Vec<usize> {
        let is_kept = |page: &usize| self == Self::InEachCopy || source.pages()[*page].has_fields();
        (0..source.pages().len()).filter(is_kept).collect()
    }
}
