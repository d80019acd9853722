//! Copying the pages of an outside PDF into one of ours.

use lopdf::{Dictionary, Document, Object, ObjectId, dictionary};
use rustc_hash::FxHashMap;

use super::appearance::{self, Appearances};
use super::canvas::PageContent;
use super::copy::Copier;
use super::dict::Dict;
use super::keep::FieldKeeper;
use super::layers::Layers;
use super::page::{self, SourcePage};
use super::photos::strip_inline;
use super::shrink::Shrink;
use super::source::SourcePdf;
use super::space::Bounds;
use super::typeset::Typeset;
use super::visibility::Visibility;
use super::widget::{Widget, WidgetKind};
use crate::base::{Diagnostic, Diagnostics, Result, excerpt};
use crate::graphics::Frame;
use crate::graphics::pdf::Writer;
use crate::graphics::pdf::matrix::Matrix;

/// What becomes of a page's fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldMode {
    /// They stay editable, under their own names where those are still free.
    Keep,
    /// What they show becomes part of the page.
    Flatten,
}

/// What one widget is to show.
pub enum WidgetValue {
    Text(Typeset),
    Tick(bool),
    /// Takes the widget's place. It has the size of [`Widget::rect`].
    Drawing(Frame),
}

impl WidgetValue {
    fn is_blank(&self) -> bool {
        match self {
            Self::Text(typeset) => typeset.value.is_empty(),
            Self::Tick(ticked) => !ticked,
            Self::Drawing(_) => false,
        }
    }
}

/// How a page is to differ from its original.
pub struct Changes<'a> {
    /// By position in [`SourcePage::widgets`]. One that is given a value shows and prints, even
    /// if it was hidden. The other widgets keep their values.
    pub entries: FxHashMap<usize, WidgetValue>,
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
    source: &'a SourcePdf,
    fields: FieldMode,
    copier: Copier<'a>,
    appearances: Appearances<'a>,
    keeper: FieldKeeper<'a>,
    /// Each page's content as a Form XObject.
    contents: FxHashMap<usize, ObjectId>,
}

impl<'a> Importer<'a> {
    pub fn new(source: &'a SourcePdf, fields: FieldMode) -> Self {
        Self {
            source,
            fields,
            copier: Copier::new(&source.document),
            appearances: Appearances::new(source),
            keeper: FieldKeeper::new(source),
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
    ) -> Result<()> {
        let page = &self.source.pages()[index];
        let original = self.source.dict(&page.entries);
        if self.contents.is_empty() {
            diagnostics.extend(self.source.enclosure_note());
            if let Some(layers) = Layers::of(self.source.catalog()) {
                layers.copy(&mut self.copier, writer);
            }
        }
        let id = writer.document.new_object_id();
        let shrink = page.crop.shrinking(page.turn, changes.scale);
        let mut canvas = PageContent::new(page, shrink, self.content(writer, index)?);
        let mut annotations =
            copy_annotations(original, shrink, &mut self.copier, &mut writer.document);

        self.keeper.start_page(index, id, shrink);
        for (position, widget) in page.widgets.iter().enumerate() {
            let entry = changes.entries.remove(&position);
            let visibility = self.visibility(widget, entry.as_ref(), diagnostics);
            let entry = entry.or_else(|| self.present_entry(writer, widget, diagnostics));
            let (appearances, copier) = (&mut self.appearances, &mut self.copier);
            if self.fields == FieldMode::Keep && can_stay(widget, entry.as_ref()) {
                let shown = appearances.for_field(widget, entry.as_ref(), copier, writer);
                let kept = self.keeper.add(widget, entry, visibility, shown, copier, writer);
                annotations.push(kept.into());
            } else if visibility.is_drawn(widget.kind) {
                let layer = widget.entries.get(b"OC").ok().filter(|_| visibility.has_layer);
                let layer = layer.map(|layer| copier.copy(layer, &mut writer.document));
                let look = appearances.for_page(widget, entry, copier, writer);
                canvas.add(widget, look, layer, writer);
            }
        }

        let mut entries = self.attributes(writer, page, shrink, changes.quarter_turns);
        canvas.finish(changes.stamp, &mut entries, writer);
        if !annotations.is_empty() {
            entries.set("Annots", annotations);
        }
        writer.add_page_dictionary(id, entries);
        Ok(())
    }

    fn visibility(
        &self,
        widget: &Widget,
        entry: Option<&WidgetValue>,
        diagnostics: &mut Diagnostics,
    ) -> Visibility {
        let Some(entry) = entry.filter(|entry| !entry.is_blank()) else { return widget.visibility };
        // Text that has no place is handed back when it is typeset, to be printed elsewhere.
        if widget.visibility.is_astray() && !matches!(entry, WidgetValue::Text(_)) {
            let name = excerpt(&widget.name);
            let warning = warning!("the field \"{name}\" is off the page, so it does not print");
            diagnostics.push(warning.at(&self.source.span).help("mark the printed form by hand"));
        }
        widget.visibility.answered()
    }

    /// The entry for the value that a widget has, unless it already shows that.
    fn present_entry(
        &self,
        writer: &Writer,
        widget: &Widget,
        diagnostics: &mut Diagnostics,
    ) -> Option<WidgetValue> {
        if widget.kind.is_ticked() {
            return Some(WidgetValue::Tick(!widget.value.is_empty()));
        }
        if !widget.kind.is_typed() || appearance::shows_text(self.source, widget) {
            return None;
        }
        let typeset = widget.typeset(writer.fonts, &widget.value, "");
        if typeset.rest.is_some() && widget.visibility.is_drawn(widget.kind) {
            let name = excerpt(&widget.name);
            let message = format!("the text in the field \"{name}\" is too long to show in full");
            let help = "shorten it in a PDF viewer";
            diagnostics.push(Diagnostic::warning(message).at(&self.source.span).help(help));
        }
        Some(WidgetValue::Text(typeset))
    }

    /// As a Form XObject, so that whatever state the content leaves behind ends with it.
    fn content(&mut self, writer: &mut Writer, index: usize) -> Result<ObjectId> {
        if let Some(id) = self.contents.get(&index) {
            return Ok(*id);
        }
        let page = &self.source.pages()[index];
        let original = self.source.dict(&page.entries);
        let content = page::content(original).map_err(|flaw| flaw.at(&self.source.span))?;
        let mut entries = dictionary! {
            "Type" => "XObject", "Subtype" => "Form", "BBox" => page.crop,
            "Resources" => Dictionary::new(),
        };
        if let Some(resources) = original.raw("Resources") {
            entries.set("Resources", self.copier.copy(resources, &mut writer.document));
        }
        let id = writer.add_stream(entries, &strip_inline(&self.source.document, &content));
        self.contents.insert(index, id);
        Ok(id)
    }

    fn attributes(
        &mut self,
        writer: &mut Writer,
        page: &SourcePage,
        shrink: Matrix,
        quarter_turns: u8,
    ) -> Dictionary {
        let original = self.source.dict(&page.entries);
        let moved = Shrink::new(shrink).map(|shrink| shrink.page(original));
        let moved = moved.as_ref().map_or(original, |entries| self.source.dict(entries));
        let kept = ["Group", "BleedBox", "TrimBox", "ArtBox", "VP", "LGIDict"];
        let mut entries = self.copier.copy_entries(moved, &kept, &mut writer.document);
        if page.unit != 1.0 {
            entries.set("UserUnit", page.unit);
        }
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
fn can_stay(widget: &Widget, entry: Option<&WidgetValue>) -> bool {
    let is_live =
        !matches!(widget.kind, WidgetKind::Button | WidgetKind::Signature { signed: true });
    is_live && !widget.name.is_empty() && !matches!(entry, Some(WidgetValue::Drawing(_)))
}

/// Scripts, and ties to parts of the document that are left behind.
const LEFT_BEHIND: [&str; 8] = ["P", "Parent", "Popup", "IRT", "Dest", "A", "AA", "StructParent"];

/// Copies all but the widgets, and returns references to the copies.
fn copy_annotations(
    page: Dict,
    shrink: Matrix,
    copier: &mut Copier,
    target: &mut Document,
) -> Vec<Object> {
    let annotations = page.array("Annots").iter().filter_map(|annotation| page.open(annotation));
    let copy = |annotation: Dict| {
        let bounds = Bounds::read(annotation, "Rect")?;
        let address = annotation.dict("A").filter(|action| action.is("S", "URI"));
        match annotation.name("Subtype")? {
            b"Widget" | b"Popup" => return None,
            b"Link" if address.is_none() => return None,
            _ => {}
        }
        let moved = Shrink::new(shrink).map(|shrink| shrink.annotation(annotation));
        let mut entries = moved.unwrap_or_else(|| annotation.entries.clone());
        for key in LEFT_BEHIND {
            entries.remove(key.as_bytes());
        }
        if let Some(address) = address {
            let keys = ["S", "URI"].into_iter();
            let action = keys.filter_map(|key| Some((key, address.raw(key)?.clone())));
            entries.set("A", action.collect::<Dictionary>());
        }
        entries.set("Rect", bounds.mapped(shrink));
        let copy = copier.copy(&entries.into(), target);
        Some(target.add_object(copy).into())
    };
    annotations.filter_map(copy).collect()
}
