//! Numbering, marking and turning the packet's pages, and adding blank backs.

use super::draft::{DRAFT, mark_as_draft};
use super::label::Label;
use super::leaf::{Leaf, OutsidePage, OwnPage, is_same_paper};
use super::{Pdf, Printing, Sides};
use crate::diagnostic::{Diagnostics, Outcome, Place};
use crate::frame::Frame;
use crate::geometry::{Rect, Size};
use crate::pdf::outside::Source;
use crate::pdf::{Encoder, Page, Writer};
use crate::template::Template;
use crate::text::Fonts;

/// Clockwise. It brings a landscape page's top to the left, where the packet is stapled.
const TURNS_TO_PORTRAIT: u8 = 3;
/// A page that would have to shrink further to make room for its number goes without one.
const SMALLEST_SCALE: f32 = 0.8;

pub struct Stamper<'a> {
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
    ) -> Outcome<Vec<Leaf>> {
        let texts = |index| {
            if template.has_iap_box() { Vec::new() } else { vec![number_text(first_page + index)] }
        };
        let pages = if template.files.is_empty() {
            let stamp = |(index, page)| self.stamp(page, texts(index), usual_place);
            pages.into_iter().enumerate().map(stamp).collect()
        } else {
            self.stamp_where_blank(pages, texts)?
        };
        Ok(pages.into_iter().map(|page| self.upright(page)).collect())
    }

    /// They are never turned, which would move their backs.
    pub fn card_sheets(&mut self, pages: Vec<Page>, first_page: usize) -> Outcome<Vec<Leaf>> {
        let texts = |index| vec![number_text(first_page + index)];
        Ok(self.stamp_where_blank(pages, texts)?.into_iter().map(Leaf::Own).collect())
    }

    pub fn frame(&mut self, frame: &Frame, number: usize) -> Leaf {
        self.new_page(frame, vec![number_text(number)])
    }

    /// Adds blank pages like the last until there are `length`.
    pub fn pad(&mut self, leaves: &mut Vec<Leaf>, first_page: usize, length: usize) {
        let Some(size) = leaves.last().map(Leaf::size) else { return };
        for number in first_page + leaves.len()..first_page + length {
            let texts = vec!["Intentionally blank".to_owned(), number_text(number)];
            leaves.push(self.new_page(&Frame::new(size), texts));
        }
    }

    /// In duplex, adds a blank back where the last sheet has only a front.
    pub fn finish_sheet(&mut self, leaves: &mut Vec<Leaf>, first_page: usize) {
        if self.printing.sides == Sides::Duplex {
            self.pad(leaves, first_page, leaves.len().next_multiple_of(2));
        }
    }

    pub fn attachment(&mut self, pdf: &Pdf, first_page: usize) -> Vec<Leaf> {
        let mut leaves: Vec<Leaf> = Vec::new();
        for index in pdf.pages.iter().map(|page| page - 1) {
            let size = pdf.source.pages()[index].size;
            if leaves.last().is_some_and(|last| !is_same_paper(last.size(), size)) {
                self.finish_sheet(&mut leaves, first_page);
            }
            leaves.push(Leaf::Outside(self.outside(pdf, index, first_page + leaves.len())));
        }
        leaves
    }

    fn outside(&self, pdf: &Pdf, index: usize, number: usize) -> OutsidePage {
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
        if scale < SMALLEST_SCALE {
            return OutsidePage { lacks_room: true, ..page };
        }
        label.paint(&mut page.stamp, place);
        OutsidePage { scale, ..page }
    }

    fn new_page(&mut self, frame: &Frame, texts: Vec<String>) -> Leaf {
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
    ) -> Outcome<Vec<OwnPage>> {
        if pages.is_empty() {
            return Ok(Vec::new());
        }
        let mut writer = Writer::new(self.fonts, "");
        pages.iter().for_each(|page| writer.add_page(page.clone()));
        let proof =
            Source::from_bytes(&writer.finish()?, &Place::default(), &mut Diagnostics::default())?;
        let stamp = |(index, page)| {
            self.stamp(page, texts(index), |label| proof.first_blank(index, &label.places()))
        };
        Ok(pages.into_iter().enumerate().map(stamp).collect())
    }

    fn stamp(
        &mut self,
        mut page: Page,
        texts: Vec<String>,
        place: impl Fn(&Label) -> Option<Rect>,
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

    fn upright(&self, own: OwnPage) -> Leaf {
        let quarter_turns = self.quarter_turns(own.page.size());
        Leaf::Own(OwnPage { page: own.page.turned(quarter_turns), ..own })
    }

    fn label(&self, mut texts: Vec<String>, page: Size) -> Option<Label> {
        if self.printing.draft {
            texts.insert(0, DRAFT.to_owned());
        }
        (!texts.is_empty()).then(|| Label::new(&texts.join(" – "), page, self.fonts))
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
fn usual_place(label: &Label) -> Option<Rect> {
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
