//! The packet's pages: numbered, marked and turned, with blank backs and pages for pictures.

use std::sync::Arc;

use super::label::{DRAFT, MarginLabel, mark_as_draft};
use super::{PacketSides, PdfPart, Printing};
use crate::base::{Diagnostics, INCH, Insets, Paper, Point, Pt, Rect, Result, Size, Span};
use crate::graphics::pdf::import::SourcePdf;
use crate::graphics::pdf::{Encoder, Page, Writer};
use crate::graphics::{Align, Color, Fonts, Frame, Item, Picture, Shaped, VALUE_FLOOR};
use crate::template::Template;

/// Clockwise. It brings a landscape page's top to the left, where the packet is stapled.
const TURNS_TO_PORTRAIT: u8 = 3;
/// A page that would have to shrink further to make room for its number goes without one.
const MIN_SCALE: f32 = 0.8;

pub(super) struct Stamper<'a> {
    printing: Printing,
    fonts: &'a Fonts,
    encoder: Encoder<'a>,
}

impl<'a> Stamper<'a> {
    pub fn new(printing: Printing, fonts: &'a Fonts) -> Self {
        Self { printing, fonts, encoder: Encoder::new(fonts) }
    }

    pub fn form_pages(
        &mut self,
        template: &Template,
        pages: Vec<Page>,
        first_page: usize,
    ) -> Result<Vec<PacketPage>> {
        let texts = |index| {
            if template.has_iap_box() { Vec::new() } else { vec![number_text(first_page + index)] }
        };
        let pages = if template.is_built_in {
            let stamp = |(index, page)| self.stamp(page, texts(index), usual_place);
            pages.into_iter().enumerate().map(stamp).collect()
        } else {
            self.stamp_where_blank(pages, texts)?
        };
        Ok(pages.into_iter().map(|page| self.upright(page)).collect())
    }

    /// They are never turned, which would move their backs.
    pub fn card_sheets(&mut self, pages: Vec<Page>, first_page: usize) -> Result<Vec<PacketPage>> {
        let texts = |index| vec![number_text(first_page + index)];
        Ok(self.stamp_where_blank(pages, texts)?.into_iter().map(PacketPage::Own).collect())
    }

    pub fn frame(&mut self, frame: &Frame, number: usize) -> PacketPage {
        self.new_page(frame, vec![number_text(number)])
    }

    /// Adds blank pages like the last until there are `length`.
    pub fn pad(&mut self, pages: &mut Vec<PacketPage>, first_page: usize, length: usize) {
        let Some(size) = pages.last().map(PacketPage::size) else { return };
        for number in first_page + pages.len()..first_page + length {
            let texts = vec!["Intentionally blank".to_owned(), number_text(number)];
            pages.push(self.new_page(&Frame::new(size), texts));
        }
    }

    /// In duplex, adds a blank back where the last sheet has only a front.
    pub fn finish_sheet(&mut self, pages: &mut Vec<PacketPage>, first_page: usize) {
        if self.printing.sides == PacketSides::Duplex {
            self.pad(pages, first_page, pages.len().next_multiple_of(2));
        }
    }

    pub fn attachment(&mut self, pdf: &PdfPart, first_page: usize) -> Vec<PacketPage> {
        let mut pages: Vec<PacketPage> = Vec::new();
        for index in pdf.pages.iter().map(|page| page - 1) {
            let size = pdf.source.pages()[index].size;
            if pages.last().is_some_and(|last| !is_same_paper(last.size(), size)) {
                self.finish_sheet(&mut pages, first_page);
            }
            pages.push(PacketPage::Outside(self.outside(pdf, index, first_page + pages.len())));
        }
        pages
    }

    fn outside(&self, pdf: &PdfPart, index: usize, number: usize) -> OutsidePage {
        let size = pdf.source.pages()[index].size;
        let mut page = OutsidePage {
            index,
            number: pdf.is_stamped.then_some(number),
            stamp: self.marked(size),
            scale: 1.0,
            quarter_turns: self.quarter_turns(size),
            lacks_room: false,
        };
        let label = page.number.and_then(|number| self.label(vec![number_text(number)], size));
        let Some(label) = label else { return page };
        let (place, scale) = match pdf.source.first_blank(index, &label.places()) {
            Some(blank) => (blank, 1.0),
            None => (label.usual_place(), scale_to_clear(label.usual_place(), size)),
        };
        if scale < MIN_SCALE {
            return OutsidePage { lacks_room: true, ..page };
        }
        label.paint(&mut page.stamp, place);
        OutsidePage { scale, ..page }
    }

    fn new_page(&mut self, frame: &Frame, texts: Vec<String>) -> PacketPage {
        let page = self.encoder.encode(frame);
        let page = self.stamp(page, texts, usual_place);
        self.upright(page)
    }

    /// Cards and a user's templates may leave no margin, so they are searched for room as an
    /// outside PDF is. A page that has none goes without its number.
    fn stamp_where_blank(
        &mut self,
        pages: Vec<Page>,
        texts: impl Fn(usize) -> Vec<String>,
    ) -> Result<Vec<OwnPage>> {
        if pages.is_empty() {
            return Ok(Vec::new());
        }
        let mut writer = Writer::new(self.fonts, "");
        pages.iter().for_each(|page| writer.add_page(page.clone()));
        let pdf = writer.finish()?;
        let proof = SourcePdf::from_bytes(&pdf, &Span::default(), &mut Diagnostics::default())?;
        let stamp = |(index, page)| {
            self.stamp(page, texts(index), |label| proof.first_blank(index, &label.places()))
        };
        Ok(pages.into_iter().enumerate().map(stamp).collect())
    }

    fn stamp(
        &mut self,
        mut page: Page,
        texts: Vec<String>,
        place: impl Fn(&MarginLabel) -> Option<Rect>,
    ) -> OwnPage {
        let mut stamp = self.marked(page.size());
        let mut lacks_room = !texts.is_empty();
        if let Some(label) = self.label(texts, page.size())
            && let Some(place) = place(&label)
        {
            label.paint(&mut stamp, place);
            lacks_room = false;
        }
        if !stamp.items.is_empty() {
            self.encoder.overlay([&mut page], &stamp);
        }
        OwnPage { page, lacks_room }
    }

    fn upright(&self, own: OwnPage) -> PacketPage {
        let quarter_turns = self.quarter_turns(own.page.size());
        PacketPage::Own(OwnPage { page: own.page.turned(quarter_turns), ..own })
    }

    fn label(&self, mut texts: Vec<String>, page: Size) -> Option<MarginLabel> {
        if self.printing.draft {
            texts.insert(0, DRAFT.to_owned());
        }
        (!texts.is_empty()).then(|| MarginLabel::new(&texts.join(" – "), page, self.fonts))
    }

    fn marked(&self, page: Size) -> Frame {
        let mut frame = Frame::new(page);
        if self.printing.draft {
            mark_as_draft(&mut frame, self.fonts);
        }
        frame
    }

    fn quarter_turns(&self, page: Size) -> u8 {
        if self.printing.portrait && page.width > page.height { TURNS_TO_PORTRAIT } else { 0 }
    }
}

/// For built-in forms, all of which leave a margin.
fn usual_place(label: &MarginLabel) -> Option<Rect> {
    Some(label.usual_place())
}

/// In the words of the forms' own box, so that it is not taken for a form's own page number.
fn number_text(number: usize) -> String {
    format!("IAP Page {number}")
}

/// In whole percent, for content that shrinks toward the top of the page.
fn scale_to_clear(place: Rect, page: Size) -> f32 {
    (100.0 * place.y / page.height).floor() / 100.0
}

/// Programs round a paper's size in their own ways, and a scanner trims each page a little.
const PAPER_TOLERANCE: Pt = INCH / 8.0;

pub enum PacketPage {
    Own(OwnPage),
    Outside(OutsidePage),
}

pub struct OwnPage {
    pub page: Page,
    /// Whether it goes without its number for want of a blank place.
    pub lacks_room: bool,
}

/// A page of the part's PDF, and what is done to it.
pub struct OutsidePage {
    /// The page's index in the PDF, from 0.
    pub index: usize,
    /// For its own "IAP Page" box. `None` where it is to go unnumbered.
    pub number: Option<usize>,
    /// What is added, in a frame of the page's size.
    pub stamp: Frame,
    pub scale: f32,
    pub quarter_turns: u8,
    pub lacks_room: bool,
}

impl PacketPage {
    /// As it comes out of the printer.
    pub fn size(&self) -> Size {
        let (size, quarter_turns) = match self {
            Self::Own(OwnPage { page, .. }) => (page.size(), page.quarter_turns()),
            Self::Outside(page) => (page.stamp.size, page.quarter_turns),
        };
        if quarter_turns % 2 == 1 { size.turned() } else { size }
    }

    pub fn lacks_room(&self) -> bool {
        match self {
            Self::Own(page) => page.lacks_room,
            Self::Outside(page) => page.lacks_room,
        }
    }
}

/// Whichever way up they are.
pub fn is_same_paper(a: Size, b: Size) -> bool {
    let is_near =
        |b: Size| (a.width - b.width).abs().max((a.height - b.height).abs()) < PAPER_TOLERANCE;
    is_near(b) || is_near(b.turned())
}

const MARGIN: Pt = 0.5 * INCH;
const TITLE_SIZE: Pt = 16.0;
const SUBTITLE_SIZE: Pt = 10.0;
/// A line of the heading shrinks rather than take more of the page than this.
const MAX_LINE_HEIGHT: Pt = 0.75 * INCH;
const GAP: Pt = 8.0;

/// The page is turned the way that shows the picture larger. A heading is a title and a subtitle.
pub fn picture_page(
    picture: &Arc<Picture>,
    heading: Option<[&str; 2]>,
    paper: Paper,
    fonts: &Fonts,
) -> Frame {
    let shape = picture.upright_size();
    let page = if shape.width > shape.height { paper.size().turned() } else { paper.size() };
    let mut frame = Frame::new(page);
    let mut room = Rect::at(Point::ZERO, page).inset(Insets::all(MARGIN));
    let below = |room: Rect, top| room.inset(Insets { top, ..Insets::default() });
    if let Some([title, subtitle]) = heading {
        for (text, size, bold) in [(title, TITLE_SIZE, true), (subtitle, SUBTITLE_SIZE, false)] {
            let most = Size::new(room.width, MAX_LINE_HEIGHT);
            let line = Shaped::new(fonts, text, bold).fit(most, size, VALUE_FLOOR);
            line.paint(&mut frame, room, Align::Center, Color::BLACK);
            room = below(room, line.height());
        }
        room = below(room, GAP);
    }
    let area = room.fit(shape);
    frame.push(area.origin(), Item::Picture(Arc::clone(picture), area.size()));
    frame
}
