//! The content of an imported page: the original, what its widgets showed, and a stamp.

use lopdf::{Dictionary, ObjectId, Stream, dictionary};

use super::appearance::Look;
use super::page::Page;
use super::space::Turn;
use super::widget::Widget;
use crate::frame::Frame;
use crate::pdf::Writer;
use crate::pdf::matrix::Matrix;

pub struct Canvas<'a> {
    page: &'a Page,
    shrink: Matrix,
    /// Form XObjects with their places, from the bottom up.
    forms: Vec<(ObjectId, Matrix)>,
    /// All that we draw ourselves, on the unturned page.
    ours: Frame,
}

impl<'a> Canvas<'a> {
    pub fn new(page: &'a Page, shrink: Matrix, original: ObjectId) -> Self {
        let forms = vec![(original, Matrix::IDENTITY)];
        Self { page, shrink, forms, ours: Frame::new(page.crop.size()) }
    }

    pub fn add(&mut self, widget: &Widget, look: Look) {
        match look {
            Look::Ours(frame) if frame.items.is_empty() => {}
            Look::Ours(frame) => {
                self.ours.push_frame(widget.bounds.on(self.page.crop, Turn::NONE).origin(), frame);
            }
            Look::Theirs(form, extent) => {
                self.forms.extend(extent.stretching_over(widget.bounds).map(|at| (form, at)));
            }
        }
    }

    /// Sets the page's `/Contents` and `/Resources`.
    pub fn finish(mut self, stamp: Option<&Frame>, entries: &mut Dictionary, writer: &mut Writer) {
        if !self.ours.items.is_empty() {
            let at = self.page.crop.upright(Turn::NONE);
            self.forms.push((add_form(writer, &self.ours), at));
        }
        let mut names = Dictionary::new();
        let mut draw = |(form, at): (ObjectId, Matrix)| {
            let name = format!("X{}", names.len());
            names.set(name.as_str(), form);
            format!("q {} /{name} Do Q\n", operation(at))
        };
        let drawn: String = self.forms.into_iter().map(&mut draw).collect();
        let upright = self.page.crop.upright(self.page.turn);
        let stamped = stamp.map(|stamp| draw((add_form(writer, stamp), upright)));
        let content =
            format!("q {}\n{drawn}Q\n{}", operation(self.shrink), stamped.unwrap_or_default());
        let content = Stream::new(Dictionary::new(), content.into_bytes());
        entries.set("Contents", writer.document.add_object(content));
        entries.set("Resources", dictionary! { "XObject" => names });
    }
}

fn operation(Matrix([a, b, c, d, e, f]): Matrix) -> String {
    format!("{a} {b} {c} {d} {e} {f} cm")
}

pub fn add_form(writer: &mut Writer, frame: &Frame) -> ObjectId {
    let form = writer.xobject(frame);
    writer.document.add_object(form)
}
