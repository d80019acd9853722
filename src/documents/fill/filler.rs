//! Filled copies of a form, and their PDF. What does not fit its box continues on added pages.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::field::Answer;
use super::totals;
use crate::base::{
    Characters, Diagnostic, Diagnostics, INCH, Insets, Paper, Point, Pt, Rect, Result, Size, Span,
    excerpt, joined_by, note_characters,
};
use crate::graphics::pdf::import::{Changes, FieldMode, Importer, SourcePdf, Widget, WidgetValue};
use crate::graphics::pdf::{Encoder, Writer};
use crate::graphics::{Align, Color, Fonts, Frame, Item, Paragraph, Picture, Shaped};

const PICTURE_MARGIN: Pt = 4.0;

/// Writes one PDF.
pub struct Filler<'a> {
    source: &'a SourcePdf,
    fonts: &'a Fonts,
    title: &'a str,
    writer: Writer<'a>,
    importer: Importer<'a>,
    /// What has not fitted in the filing that is being written.
    remainders: Vec<Remainder>,
}

impl<'a> Filler<'a> {
    pub fn new(source: &'a SourcePdf, fonts: &'a Fonts, title: &'a str, fields: FieldMode) -> Self {
        let (writer, importer) = (source.writer(fonts, title), Importer::new(source, fields));
        Self { source, fonts, title, writer, importer, remainders: Vec::new() }
    }

    pub fn add(&mut self, filing: &Filing, diagnostics: &mut Diagnostics) -> Result<()> {
        if !filing.subject.is_empty() {
            self.writer.bookmark(&filing.subject, self.writer.page_count());
        }
        self.importer.start_copy();
        let sheets = totals::without_outdated(&filing.sheets, self.source, diagnostics);
        for (number, sheet) in (1..).zip(sheets.iter()) {
            let number = (filing.sheets.len() > 1).then_some(number);
            self.add_sheet(sheet, number, &filing.subject, diagnostics)?;
        }
        self.add_continuation(filing);
        self.writer.settle()
    }

    fn add_continuation(&mut self, filing: &Filing) {
        let mut remainders = std::mem::take(&mut self.remainders);
        remainders.extend_from_slice(&filing.added);
        let Some(first) = filing.sheets.first().filter(|_| !remainders.is_empty()) else { return };
        let form = format!("{TITLE_START} of {}", self.title);
        let title = joined_by(
            ": ",
            [form, joined_by(", ", [&filing.incident, &filing.subject].map(Some))].map(Some),
        );
        let size = self.source.pages()[first.page].size;
        let mut encoder = Encoder::new(self.fonts);
        for page in continuation_pages(self.fonts, &title, &remainders, size) {
            self.writer.add_page(encoder.encode(&page));
        }
    }

    pub fn page_count(&self) -> usize {
        self.writer.page_count()
    }

    pub fn finish(self) -> Result<Vec<u8>> {
        self.writer.finish()
    }

    /// `number` is the sheet's within its filing, where that has several. `subject` is the filing's.
    fn add_sheet(
        &mut self,
        sheet: &FilledPage,
        number: Option<usize>,
        subject: &str,
        diagnostics: &mut Diagnostics,
    ) -> Result<()> {
        let widgets = &self.source.pages()[sheet.page].widgets;
        let mut changes = Changes::default();
        // The share of each field that a text runs on through.
        let mut shares = BTreeMap::new();
        for (first, given) in &sheet.values {
            if let (Answer::Text(text), Setting::RunsOn(rest)) = (&given.answer, &given.setting) {
                let positions = || std::iter::once(first).chain(rest);
                let lines: Vec<&Widget> = positions().map(|at| &widgets[*at]).collect();
                shares.extend(positions().zip(Widget::divide(self.fonts, text, &lines)));
            }
        }
        for (position, given) in &sheet.values {
            let widget = &widgets[*position];
            let entry = match &given.answer {
                Answer::Tick(ticked) => WidgetValue::Tick(*ticked),
                Answer::Picture(picture) => WidgetValue::Drawing(framed(picture, widget)),
                Answer::Text(text) => {
                    let marker = format!("[{}]", self.remainders.len() + 1);
                    let text = shares.get(position).unwrap_or(text);
                    let parted = match given.setting {
                        Setting::AroundSlash(x) => widget.typeset_around_slash(self.fonts, text, x),
                        _ => None,
                    };
                    let mut typeset =
                        parted.unwrap_or_else(|| widget.typeset(self.fonts, text, &marker));
                    if let Some(rest) = typeset.rest.take() {
                        diagnostics.push(too_long(text, widget, given, &self.source.span));
                        let heading =
                            format!("{marker} {}", describe(widget, given, number, subject));
                        self.remainders.push(Remainder { heading, text: rest });
                    }
                    WidgetValue::Text(typeset)
                }
            };
            changes.entries.insert(*position, entry);
        }
        self.importer.add_page(&mut self.writer, sheet.page, changes, diagnostics)
    }
}

fn framed(picture: &Arc<Picture>, widget: &Widget) -> Frame {
    let mut frame = Frame::new(widget.rect.size());
    let room = Rect::at(Point::ZERO, frame.size).inset(Insets::all(PICTURE_MARGIN));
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
    joined_by(": ", [whose, &caption(widget, given)].map(Some)) + &sheet
}

fn too_long(text: &str, widget: &Widget, given: &Given, pdf: &Span) -> Diagnostic {
    let (text, caption) = (excerpt(text), caption(widget, given));
    let message = format!("\"{text}\" does not fit \"{caption}\", and continues on an added page");
    let warning = Diagnostic::warning(message).help("shorten it, or keep that page with the form");
    warning.at(given.origin.span.as_ref().unwrap_or(pdf))
}

pub const TITLE_START: &str = "Continuation";
const MARGIN: Pt = INCH / 2.0;
const TITLE_SIZE: Pt = 12.0;
const TEXT_SIZE: Pt = 10.0;
const GAP: Pt = 8.0;
const RULE_WIDTH: Pt = 1.0;
/// However long the title is, it leaves the page to the text.
const TITLE_LINES: usize = 2;

#[derive(Clone)]
pub struct Remainder {
    /// Starts with the marker that ends the text in its box, if it has one.
    pub heading: String,
    pub text: String,
}

/// As many pages as it takes, of the form's `size` unless that is too small to be worth it.
fn continuation_pages(
    fonts: &Fonts,
    title: &str,
    remainders: &[Remainder],
    size: Size,
) -> Vec<Frame> {
    let is_usable = size.width.min(size.height) >= Paper::Letter.size().width / 2.0;
    let size = if is_usable { size } else { Paper::Letter.size() };
    let area = Rect::at(Point::ZERO, size).inset(Insets::all(MARGIN));
    let wrap = |text: &str, bold, size| Shaped::new(fonts, text, bold).wrap(area.width, size);
    let title = wrap(title, true, TITLE_SIZE);
    let mut flow = Flow { title, size, area, pages: Vec::new(), top: area.bottom() };
    for Remainder { heading, text } in remainders {
        let (heading, text) = (wrap(heading, true, TEXT_SIZE), wrap(text, false, TEXT_SIZE));
        flow.make_room(heading.height() + text.line_height());
        flow.add(&heading);
        flow.add(&text);
        flow.top += GAP;
    }
    flow.pages
}

struct Flow {
    title: Paragraph,
    size: Size,
    area: Rect,
    pages: Vec<Frame>,
    /// The top of the room left on the last page.
    top: Pt,
}

impl Flow {
    fn make_room(&mut self, height: Pt) {
        if self.top + height <= self.area.bottom() {
            return;
        }
        let mut page = Frame::new(self.size);
        let lines = self.title.line_count().min(TITLE_LINES);
        self.title.paint_lines(0..lines, &mut page, self.area, Align::Center, Color::BLACK);
        let rule = self.area.y + lines as f32 * self.title.line_height() + GAP / 2.0;
        page.line(Point::new(self.area.x, rule), Point::new(self.area.right(), rule), RULE_WIDTH);
        self.top = rule + GAP;
        self.pages.push(page);
    }

    fn add(&mut self, paragraph: &Paragraph) {
        for line in 0..paragraph.line_count() {
            self.make_room(paragraph.line_height());
            let page = self.pages.last_mut().expect("making room starts the first page");
            let area = Rect { y: self.top, ..self.area };
            paragraph.paint_lines(line..line + 1, page, area, Align::Start, Color::BLACK);
            self.top += paragraph.line_height();
        }
    }
}

/// One filled copy of the form.
pub struct Filing {
    /// Whom or what it is about, for its bookmark. Empty where it is about the whole incident.
    pub subject: String,
    /// The incident's name if there is one, for a continuation page that may come loose.
    pub incident: String,
    pub sheets: Vec<FilledPage>,
    /// What the form has no box for.
    pub added: Vec<Remainder>,
}

/// One page of a filing. A page of the form comes again when its rows run out.
#[derive(Clone)]
pub struct FilledPage {
    /// In the source, from 0.
    pub page: usize,
    /// By the widget's position on that page.
    pub values: BTreeMap<usize, Given>,
}

#[derive(Clone)]
pub struct Given {
    pub answer: Answer,
    pub origin: Arc<Provenance>,
    /// The box's caption, where the PDF's own name for it will not do.
    pub caption: Option<Arc<str>>,
    pub setting: Setting,
}

/// How a text is laid out.
#[derive(Clone)]
pub enum Setting {
    Alone,
    /// On both sides of a slash that is printed this far across the page.
    AroundSlash(Pt),
    /// Through the widgets at these positions too, a line to each.
    RunsOn(Vec<usize>),
}

impl Given {
    pub fn new(answer: Answer, origin: Arc<Provenance>) -> Self {
        Self { answer, origin, caption: None, setting: Setting::Alone }
    }
}

/// Where some values came from, to say whose value did not fit.
#[derive(Default)]
pub struct Provenance {
    /// Such as a resource's order number and name.
    pub subject: String,
    pub span: Option<Span>,
}

impl FilledPage {
    pub fn new(page: usize) -> Self {
        Self { page, values: BTreeMap::new() }
    }
}

/// The filings for one PDF.
pub struct Batch {
    /// What its resources or rows share, where they are split.
    pub label: String,
    pub filings: Vec<Filing>,
}

impl Batch {
    /// Adds the characters beyond ASCII, each with where it first occurs.
    pub fn note_characters(&self, characters: &mut Characters, otherwise: &Span) {
        let mut note = |text: &str, span: &Span| note_characters(characters, text, || span.clone());
        let sheets = self.filings.iter().flat_map(|filing| &filing.sheets);
        for Given { answer, origin, .. } in sheets.flat_map(|sheet| sheet.values.values()) {
            let Answer::Text(text) = answer else { continue };
            let span = origin.span.as_ref().unwrap_or(otherwise);
            note(text, span);
            note(&origin.subject, span);
        }
        for filing in &self.filings {
            note(&filing.incident, otherwise);
            filing.added.iter().for_each(|added| note(&added.text, otherwise));
        }
    }
}

impl Filing {
    /// These pages of the source, as they are.
    pub fn of_pages(pages: &[usize]) -> Self {
        let sheets = pages.iter().copied().map(FilledPage::new).collect();
        Self { subject: String::new(), incident: String::new(), sheets, added: Vec::new() }
    }

    /// The names of the fields whose text in the source it does away with.
    pub fn replaced<'a>(&self, source: &'a SourcePdf) -> Vec<&'a str> {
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
    pub fn pages(self, source: &SourcePdf) -> Vec<usize> {
        let is_kept = |page: &usize| self == Self::InEachCopy || source.pages()[*page].has_fields();
        (0..source.pages().len()).filter(is_kept).collect()
    }
}
