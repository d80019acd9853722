//! Frames to compressed pages, on any thread.

use std::sync::Arc;

use super::compress::Compressor;
use super::matrix::Matrix;
use super::painter::{Painter, PlacedField, Surface};
use super::usage::Usage;
use crate::frame::{Frame, Input};
use crate::geometry::Size;
use crate::text::Fonts;

/// A finished page. Its clones share one content stream in the file, and never a field.
#[derive(Clone, Debug)]
pub struct Page(pub(super) Arc<PageParts>);

#[derive(Debug)]
pub(super) struct PageParts {
    pub content: Content,
    /// In reading order.
    pub widgets: Vec<Widget>,
}

#[derive(Debug)]
pub(super) struct Content {
    pub size: Size,
    pub compressed: Vec<u8>,
    pub usage: Usage,
}

#[derive(Debug)]
pub(super) struct Widget {
    pub name: String,
    pub input: Input,
    pub appearance: Content,
    /// From the appearance's space to the page's.
    pub placement: Matrix,
}

impl Page {
    pub fn size(&self) -> Size {
        self.0.content.size
    }
}

/// Keep one for each thread: its buffers are reused from page to page.
pub struct Encoder<'a> {
    painter: Painter<'a>,
    pub(super) compressor: Compressor,
}

impl<'a> Encoder<'a> {
    pub fn new(fonts: &'a Fonts) -> Self {
        Self { painter: Painter::new(fonts), compressor: Compressor::new() }
    }

    pub fn encode(&mut self, frame: &Frame) -> Page {
        let (content, fields) = self.encode_on(frame, Surface::Page);
        let widgets = fields.into_iter().map(|field| self.encode_field(field)).collect();
        Page(Arc::new(PageParts { content, widgets }))
    }

    pub(super) fn encode_on<'f>(
        &mut self,
        frame: &'f Frame,
        surface: Surface,
    ) -> (Content, Vec<PlacedField<'f>>) {
        let (operators, usage, fields) = self.painter.paint(frame, surface);
        let compressed = self.compressor.compress(operators);
        (Content { size: frame.size, compressed, usage }, fields)
    }

    fn encode_field(&mut self, (field, placement): PlacedField) -> Widget {
        let surface = match field.input {
            Input::Text { .. } => Surface::FieldText,
            Input::Check { .. } => Surface::XObject,
        };
        let (appearance, _) = self.encode_on(&field.appearance, surface);
        Widget { name: field.name.clone(), input: field.input.clone(), appearance, placement }
    }
}
