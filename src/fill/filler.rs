//! Filings to a PDF.

use std::sync::Arc;

use super::answer::Answer;
use super::continuation::{self, Remainder, TITLE_START};
use super::plan::{Filing, Given, Sheet};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place, excerpt};
use crate::frame::{Frame, Item};
use crate::geometry::{Point, Pt, Rect, Sides};
use crate::pdf::outside::{Changes, Entry, Fields, Importer, Source, Widget};
use crate::pdf::{Encoder, Writer};
use crate::picture::Picture;
use crate::text::Fonts;

const PICTURE_MARGIN: Pt = 4.0;

/// Writes one PDF.
pub struct Filler<'a> {
    source: &'a Source,
    fonts: &'a Fonts,
    title: &'a str,
    writer: Writer<'a>,
    importer: Importer<'a>,
    /// Of the filing that is being written.
    remainders: Vec<Remainder>,
}

impl<'a> Filler<'a> {
    pub fn new(source: &'a Source, fonts: &'a Fonts, title: &'a str, fields: Fields) -> Self {
        let (writer, importer) = (Writer::new(fonts, title), Importer::new(source, fields));
        Self { source, fonts, title, writer, importer, remainders: Vec::new() }
    }

    pub fn add(&mut self, filing: &Filing, diagnostics: &mut Diagnostics) -> Outcome<()> {
        if !filing.subject.is_empty() {
            self.writer.bookmark(&filing.subject, self.writer.page_count());
        }
        self.importer.start_copy();
        for (number, sheet) in (1..).zip(&filing.sheets) {
            let number = (filing.sheets.len() > 1).then_some(number);
            self.add_sheet(sheet, number, &filing.subject, diagnostics)?;
        }
        self.add_continuation(filing);
        Ok(())
    }

    fn add_continuation(&mut self, filing: &Filing) {
        let remainders = std::mem::take(&mut self.remainders);
        let Some(first) = filing.sheets.first().filter(|_| !remainders.is_empty()) else { return };
        let form = format!("{TITLE_START} of {}", self.title);
        let title = joined([&form, &joined([&filing.incident, &filing.subject], ", ")], ": ");
        let size = self.source.pages()[first.page].size;
        let mut encoder = Encoder::new(self.fonts);
        for page in continuation::pages(self.fonts, &title, &remainders, size) {
            self.writer.add_page(encoder.encode(&page));
        }
    }

    pub fn page_count(&self) -> usize {
        self.writer.page_count()
    }

    pub fn finish(self) -> Outcome<Vec<u8>> {
        self.writer.finish()
    }

    /// `number` is the sheet's within its filing, where that has several. `subject` is the filing's.
    fn add_sheet(
        &mut self,
        sheet: &Sheet,
        number: Option<usize>,
        subject: &str,
        diagnostics: &mut Diagnostics,
    ) -> Outcome<()> {
        let widgets = &self.source.pages()[sheet.page].widgets;
        let mut changes = Changes::default();
        for (position, given) in &sheet.values {
            let widget = &widgets[*position];
            let entry = match &given.answer {
                Answer::Tick(ticked) => Entry::Tick(*ticked),
                Answer::Picture(picture) => Entry::Drawing(framed(picture, widget)),
                Answer::Text(text) => {
                    let marker = format!("[{}]", self.remainders.len() + 1);
                    let mut typeset = widget.typeset(self.fonts, text, &marker);
                    if let Some(rest) = typeset.rest.take() {
                        diagnostics.push(too_long(text, widget, given, &self.source.place));
                        let heading =
                            format!("{marker} {}", describe(widget, given, number, subject));
                        self.remainders.push(Remainder { heading, text: rest });
                    }
                    Entry::Text(typeset)
                }
            };
            changes.entries.insert(*position, entry);
        }
        self.importer.add_page(&mut self.writer, sheet.page, changes, diagnostics)
    }
}

fn framed(picture: &Arc<Picture>, widget: &Widget) -> Frame {
    let mut frame = Frame::new(widget.rect.size());
    let room = Rect::at(Point::ZERO, frame.size).inset(Sides::all(PICTURE_MARGIN));
    let area = room.fit(picture.upright_size());
    frame.push(area.origin(), Item::Picture(picture.clone(), area.size()));
    frame
}

fn caption(widget: &Widget, given: &Given) -> String {
    let caption = given.caption.as_deref().or(widget.label.as_deref()).unwrap_or(&widget.name);
    excerpt(caption.trim().trim_end_matches(':'))
}

fn describe(widget: &Widget, given: &Given, number: Option<usize>, known: &str) -> String {
    let whose = Some(given.origin.subject.as_str()).filter(|own| *own != known).unwrap_or_default();
    let sheet = number.map(|number| format!(" (sheet {number})")).unwrap_or_default();
    joined([whose, &caption(widget, given)], ": ") + &sheet
}

fn joined<const N: usize>(parts: [&str; N], separator: &str) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(separator)
}

fn too_long(text: &str, widget: &Widget, given: &Given, pdf: &Place) -> Diagnostic {
    let (text, caption) = (excerpt(text), caption(widget, given));
    let message = format!("\"{text}\" does not fit \"{caption}\", and continues on an added page");
    let warning = Diagnostic::warning(message).help("shorten it, or keep that page with the form");
    warning.at(given.origin.place.as_ref().unwrap_or(pdf))
}
