//! Frames to compressed pages, on any thread.

use std::sync::Arc;

use super::compress::{Compressor, Packed};
use super::matrix::Matrix;
use super::painter::{Painter, PlacedField, Surface};
use super::usage::Usage;
use crate::frame::{Frame, Input};
use crate::geometry::Size;
use crate::text::Fonts;

/// A finished page. Its clones share their content streams in the file, and never a field.
#[derive(Clone, Debug)]
pub struct Page {
    /// The page as first encoded, then each overlay.
    pub(super) layers: Vec<Arc<Layer>>,
    /// Clockwise.
    pub(super) quarter_turns: u8,
}

#[derive(Debug)]
pub(super) struct Layer {
    pub content: Content,
    /// In reading order.
    pub widgets: Vec<Widget>,
}

#[derive(Debug)]
pub(super) struct Content {
    pub size: Size,
    pub packed: Packed,
    pub usage: Usage,
}

#[derive(Debug)]
pub(super) struct Widget {
    pub name: String,
    pub label: String,
    pub input: Input,
    pub appearance: Content,
    /// From the appearance's space to the page's.
    pub placement: Matrix,
}

impl Page {
    /// Before any turn.
    pub fn size(&self) -> Size {
        self.layers[0].content.size
    }

    pub fn quarter_turns(&self) -> u8 {
        self.quarter_turns
    }

    /// Has the page shown and printed turned clockwise, overlays and all.
    pub fn turned(self, quarter_turns: u8) -> Self {
        Self { quarter_turns, ..self }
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
        Page { layers: vec![self.encode_layer(frame, Surface::Page)], quarter_turns: 0 }
    }

    /// Draws `frame` over pages of its size that are already encoded.
    pub fn overlay<'p>(&mut self, pages: impl IntoIterator<Item = &'p mut Page>, frame: &Frame) {
        let layer = self.encode_layer(frame, Surface::Overlay);
        pages.into_iter().for_each(|page| page.layers.push(layer.clone()));
    }

    pub(super) fn encode_on<'f>(
        &mut self,
        frame: &'f Frame,
        surface: Surface,
    ) -> (Content, Vec<PlacedField<'f>>) {
        let (operators, usage, fields) = self.painter.paint(frame, surface);
        let packed = self.compressor.pack(operators);
        (Content { size: frame.size, packed, usage }, fields)
    }

    fn encode_layer(&mut self, frame: &Frame, surface: Surface) -> Arc<Layer> {
        let (content, fields) = self.encode_on(frame, surface);
        let widgets = fields.into_iter().map(|field| self.encode_field(field)).collect();
        Arc::new(Layer { content, widgets })
    }

    fn encode_field(&mut self, (field, placement): PlacedField) -> Widget {
        let surface = match field.input {
            Input::Text { .. } => Surface::FieldText,
            Input::Check { .. } => Surface::XObject,
        };
        let (appearance, _) = self.encode_on(&field.appearance, surface);
        let (name, label, input) = (field.name.clone(), field.label.clone(), field.input.clone());
        Widget { name, label, input, appearance, placement }
    }
}
