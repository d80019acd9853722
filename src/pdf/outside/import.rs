//! Copying the pages of an outside PDF into one of ours.

use lopdf::{Dictionary, Object, ObjectId, dictionary};
use rustc_hash::FxHashMap;

use super::appearance::Appearances;
use super::copy::Copier;
use super::flatten::Canvas;
use super::keep::Keeper;
use super::page::{self, Page};
use super::source::Source;
use super::typeset::Typeset;
use super::widget::{Kind, Widget};
use super::{annotation, appearance, layers};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, excerpt};
use crate::frame::Frame;
use crate::pdf::Writer;

/// What becomes of a page's fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fields {
    /// They stay editable, under their own names where those are still free.
    Keep,
    /// What they show becomes part of the page.
    Flatten,
}

/// What one widget is to show.
pub enum Entry {
    Text(Typeset),
    Tick(bool),
    /// Takes the widget's place. It has the size of [`Widget::rect`].
    Drawing(Frame),
}

/// How a page is to differ from its original.
pub struct Changes<'a> {
    /// By position in [`Page::widgets`]. The other widgets keep their values.
    pub entries: FxHashMap<usize, Entry>,
    /// Drawn over the page. It has the page's size, and turns with it.
    pub stamp: Option<&'a Frame>,
    /// Below 1, shrinks the content toward the middle of the top edge, to make room for a stamp.
    pub scale: f32,
    /// Clockwise.
    pub quarter_turns: u8,
}

impl Default for Changes<'_> {
    fn default() -> Self {
        Self { entries: FxHashMap::default(), stamp: None, scale: 1.0, quarter_turns: 0 }
    }
}

/// Serves one source and one writer. A page that is added again shares its content with the
/// first, and has fields of its own.
pub struct Importer<'a> {
    source: &'a Source,
    fields: Fields,
    copier: Copier<'a>,
    appearances: Appearances<'a>,
    keeper: Keeper<'a>,
    /// Each page's content as a Form XObject.
    contents: FxHashMap<usize, ObjectId>,
}

impl<'a> Importer<'a> {
    pub fn new(source: &'a Source, fields: Fields) -> Self {
        Self {
            source,
            fields,
            copier: Copier::new(&source.document),
            appearances: Appearances::new(source),
            keeper: Keeper::new(source),
            contents: FxHashMap::default(),
        }
    }

    /// The pages that follow share no field with those before.
    pub fn start_copy(&mut self) {
        self.keeper.start_copy();
    }

    /// Adds the page at `index`, counted from 0.
    pub fn add_page(
        &mut self,
        writer: &mut Writer,
        index: usize,
        mut changes: Changes,
        diagnostics: &mut Diagnostics,
    ) -> Outcome<()> {
        let page = &self.source.pages()[index];
        let original = self.source.dict(&page.entries);
        let id = writer.document.new_object_id();
        let shrink = page.crop.shrinking(page.turn, changes.scale);
        let mut canvas = Canvas::new(page, shrink, self.content(writer, index)?);
        let mut annotations =
            annotation::copy_all(original, shrink, &mut self.copier, &mut writer.document);

        self.keeper.start_page(index, id, shrink);
        for (position, widget) in page.widgets.iter().enumerate() {
            let entry = changes.entries.remove(&position);
            let entry = entry.or_else(|| self.present_entry(writer, widget, diagnostics));
            let (appearances, copier) = (&mut self.appearances, &mut self.copier);
            if self.fields == Fields::Keep && can_stay(widget, entry.as_ref()) {
                let shown = appearances.for_field(widget, entry.as_ref(), copier, writer);
                annotations.push(self.keeper.add(widget, entry, shown, copier, writer).into());
            } else if widget.is_printed {
                canvas.add(widget, appearances.for_page(widget, entry, copier, writer));
            }
        }

        let mut entries = self.attributes(writer, page, changes.quarter_turns);
        canvas.finish(changes.stamp, &mut entries, writer);
        if !annotations.is_empty() {
            entries.set("Annots", annotations);
        }
        writer.add_page_dictionary(id, entries);
        Ok(())
    }

    /// The entry for the value that a widget has, unless it already shows that.
    fn present_entry(
        &self,
        writer: &Writer,
        widget: &Widget,
        diagnostics: &mut Diagnostics,
    ) -> Option<Entry> {
        if widget.kind.is_ticked() {
            return Some(Entry::Tick(!widget.value.is_empty()));
        }
        if !widget.kind.is_typed() || appearance::shows_text(self.source, widget) {
            return None;
        }
        let typeset = widget.typeset(writer.fonts, &widget.value, "");
        if typeset.rest.is_some() {
            let name = excerpt(&widget.name);
            let message = format!("the text in the field \"{name}\" is too long to show in full");
            let help = "shorten it in a PDF viewer";
            diagnostics.push(Diagnostic::warning(message).at(&self.source.place).help(help));
        }
        Some(Entry::Text(typeset))
    }

    /// As a Form XObject, so that whatever state the content leaves behind ends with it.
    fn content(&mut self, writer: &mut Writer, index: usize) -> Outcome<ObjectId> {
        if let Some(id) = self.contents.get(&index) {
            return Ok(*id);
        }
        if self.contents.is_empty() {
            layers::copy(self.source, &mut self.copier, writer);
        }
        let page = &self.source.pages()[index];
        let original = self.source.dict(&page.entries);
        let content = page::content(original).map_err(|flaw| flaw.at(&self.source.place))?;
        let mut entries = dictionary! {
            "Type" => "XObject", "Subtype" => "Form", "BBox" => page.crop,
            "Resources" => Dictionary::new(),
        };
        if let Some(resources) = original.raw("Resources") {
            entries.set("Resources", self.copier.copy(resources, &mut writer.document));
        }
        let id = writer.add_stream(entries, &content);
        self.contents.insert(index, id);
        Ok(id)
    }

    fn attributes(&mut self, writer: &mut Writer, page: &Page, quarter_turns: u8) -> Dictionary {
        let original = self.source.dict(&page.entries);
        let kept = ["Group", "UserUnit", "BleedBox", "TrimBox", "ArtBox", "VP"];
        let mut entries = self.copier.copy_entries(original, &kept, &mut writer.document);
        entries.set("MediaBox", page.media);
        entries.set("CropBox", page.crop);
        entries.set("Rotate", page.turn.plus(quarter_turns).degrees());
        // The third order follows the document's structure, which is left behind.
        if let Some(order @ (b"R" | b"C")) = original.name("Tabs") {
            entries.set("Tabs", Object::Name(order.to_vec()));
        }
        entries
    }
}

/// A signature does not hold for a copy, and a button's script is left behind.
fn can_stay(widget: &Widget, entry: Option<&Entry>) -> bool {
    let is_live = !matches!(widget.kind, Kind::Button | Kind::Signature { signed: true });
    is_live && !widget.name.is_empty() && !matches!(entry, Some(Entry::Drawing(_)))
}
