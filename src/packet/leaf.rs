//! The packet's pages, each numbered, marked and turned.

use super::stamp::{DRAFT, Label, mark_as_draft};
use super::{Pdf, Printing};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place};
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

pub enum Leaf {
    Own(Page),
    Outside(OutsidePage),
}

/// A page of the part's PDF, and what is done to it.
pub struct OutsidePage {
    /// From 0.
    pub index: usize,
    /// For its own "IAP Page" box. `None` where it is to go unnumbered.
    pub number: Option<usize>,
    /// Of the page's size.
    pub stamp: Frame,
    pub scale: f32,
    pub quarter_turns: u8,
}

impl Leaf {
    /// As it comes out of the printer.
    pub fn size(&self) -> Size {
        let (size, quarter_turns) = match self {
            Self::Own(page) => (page.size(), page.quarter_turns()),
            Self::Outside(page) => (page.stamp.size, page.quarter_turns),
        };
        if quarter_turns % 2 == 1 { size.turned() } else { size }
    }
}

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
        let texts = |index| match template.has_iap_box() {
            true => Vec::new(),
            false => vec![number_text(first_page + index)],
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

    pub fn attachment(
        &self,
        pdf: &Pdf,
        first_page: usize,
        diagnostics: &mut Diagnostics,
    ) -> Vec<Leaf> {
        let pages = pdf.pages.iter().zip(first_page..);
        let pages: Vec<_> =
            pages.map(|(page, number)| self.outside(pdf, page - 1, number)).collect();
        let shrunk: Vec<_> = pages.iter().filter(|page| page.scale < 1.0).collect();
        if let Some(first) = shrunk.first() {
            let (page, percent) = (first.index + 1, (first.scale * 100.0).round());
            let others = match shrunk.len() - 1 {
                0 => String::new(),
                count => format!(", and {count} more likewise"),
            };
            let message = format!(
                "page {page} has no blank margin, so it is printed at {percent}% to make room \
                 for its number{others}"
            );
            let help = "to keep a map to scale, add stamp: no to its entry in the packet";
            diagnostics.push(Diagnostic::note(message).at(&pdf.source.place).help(help));
        }
        pages.into_iter().map(Leaf::Outside).collect()
    }

    fn outside(&self, pdf: &Pdf, index: usize, number: usize) -> OutsidePage {
        let size = pdf.source.pages()[index].size;
        let (mut stamp, mut scale) = (self.marked(size), 1.0);
        if let Some(label) = self.label(vec![number_text(number)], size).filter(|_| pdf.is_stamped)
        {
            let blank = pdf.source.first_blank(index, &label.places());
            let place = blank.unwrap_or(label.usual_place());
            let needed = if blank.is_some() { 1.0 } else { scale_to_clear(place, size) };
            if needed >= SMALLEST_SCALE {
                label.paint(&mut stamp, place);
                scale = needed;
            }
        }
        let number = pdf.is_stamped.then_some(number);
        OutsidePage { index, number, stamp, scale, quarter_turns: self.quarter_turns(size) }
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
    ) -> Outcome<Vec<Page>> {
        if pages.is_empty() {
            return Ok(pages);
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
    ) -> Page {
        let mut stamp = self.marked(page.size());
        if let Some(label) = self.label(texts, page.size())
            && let Some(place) = place(&label)
        {
            label.paint(&mut stamp, place);
        }
        if !stamp.items.is_empty() {
            self.encoder.overlay([&mut page], &stamp);
        }
        page
    }

    fn upright(&self, page: Page) -> Leaf {
        let quarter_turns = self.quarter_turns(page.size());
        Leaf::Own(page.turned(quarter_turns))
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
