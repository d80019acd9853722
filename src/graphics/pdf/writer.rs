//! Pages gathered into one file, with their tree and bookmarks.

use std::sync::{Arc, Weak};

use lopdf::{Dictionary, Document, Object, ObjectId, dictionary, text_string};
use rustc_hash::FxHashMap;
use siphasher::sip128::SipHasher13;

use super::encoder::{Layer, Page};
use super::form::AcroForm;
use super::matrix::numbers;
use super::painter::Surface;
use super::resources::Resources;
use super::spool::{OBJECTS_PER_STREAM, Spool};
use crate::base::{Action, Diagnostic, Result, Size};
use crate::graphics::{Fonts, Frame};

/// That of the built-in forms, for a viewer that reads aloud.
const LANGUAGE: &str = "en-US";
/// Stands for the file's identifier until the rest of the file is known.
const UNIDENTIFIED: &str = "identifier of 32 characters here";
const PRODUCER: &str = concat!(env!("CARGO_PKG_NAME"), " ", env!("CARGO_PKG_VERSION"));
/// Each takes several kilobytes of memory, and viewers crawl long before this.
const MAX_WIDGETS: usize = 100_000;

/// Fails where one PDF would have at least this many editable fields, and that is too many.
pub fn check_field_count(count: usize) -> Result<()> {
    if count <= MAX_WIDGETS {
        return Ok(());
    }
    Err(error!("the editable boxes pass the limit of {MAX_WIDGETS} in one PDF")
        .offer("print fewer at a time, or without fields", Action::NotFillable))
}

/// What a viewer's print dialog starts with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PrintPreferences {
    /// No shrinking to fit.
    pub actual_size: bool,
    /// `None` leaves the printer's own setting.
    pub duplex: Option<Duplex>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Duplex {
    Simplex,
    LongEdge,
    ShortEdge,
}

pub struct Writer<'a> {
    /// The objects that are not yet in the spool.
    pub(super) document: Document,
    spool: Spool,
    /// Entries for the document's catalog, beyond those that `finish` makes.
    pub(super) catalog: Dictionary,
    pub(super) form: AcroForm,
    pub(super) fonts: &'a Fonts,
    resources: Resources<'a>,
    tree: PageTree,
    /// The content streams of layers that may be added again, by the layer's address. The weak
    /// reference keeps that address from being reused.
    shared_contents: FxHashMap<usize, (Weak<Layer>, ObjectId)>,
    /// Past the limit they are only counted, and `finish` fails.
    widget_count: usize,
    title: String,
    bookmarks: Vec<Bookmark>,
    preferences: PrintPreferences,
}

impl<'a> Writer<'a> {
    /// `fonts` are those that the pages were encoded with.
    pub fn new(fonts: &'a Fonts, title: &str) -> Self {
        let mut document = Document::new();
        Self {
            resources: Resources::new(fonts, &mut document),
            document,
            spool: Spool::new(),
            catalog: dictionary! { "Type" => "Catalog", "Lang" => text_string(LANGUAGE) },
            form: AcroForm::new(),
            fonts,
            tree: PageTree::default(),
            shared_contents: FxHashMap::default(),
            widget_count: 0,
            title: title.to_owned(),
            bookmarks: Vec::new(),
            preferences: PrintPreferences::default(),
        }
    }

    pub fn add_page(&mut self, page: Page) {
        let id = self.document.new_object_id();
        let contents = match page.layers.as_slice() {
            [only] => self.add_content(only),
            layers => Object::Array(layers.iter().map(|layer| self.add_content(layer)).collect()),
        };
        // Inherited resources are lost by some programs that add to a page.
        let mut dictionary =
            dictionary! { "Contents" => contents, "Resources" => self.resources.id };
        if page.quarter_turns != 0 {
            dictionary.set("Rotate", i32::from(page.quarter_turns) * 90);
        }
        let widgets = page.layers.iter().flat_map(|layer| &layer.widgets);
        self.widget_count += widgets.clone().count();
        let widgets = widgets.take(if self.widget_count > MAX_WIDGETS { 0 } else { usize::MAX });
        let Self { form, resources, document, .. } = self;
        let annotations: Vec<Object> =
            widgets.map(|widget| form.add_widget(widget, id, resources, document).into()).collect();
        if !annotations.is_empty() {
            // With no `/Tabs`, the tab key follows this order. Only PDF 2.0 has a name for that.
            dictionary.set("Annots", annotations);
        }
        self.tree.add(id, dictionary, Some(page.size()), &mut self.document);
    }

    /// Frees their memory on the way, unless they have fields that a later page may share.
    pub fn add_pages<'p>(&mut self, pages: impl IntoIterator<Item = &'p Page>) -> Result<()> {
        pages.into_iter().try_for_each(|page| {
            self.add_page(page.clone());
            if self.widget_count == 0 { self.settle() } else { Ok(()) }
        })
    }

    pub fn page_count(&self) -> usize {
        self.tree.pages.len()
    }

    /// `page` is counted from 0, and may be one that is still to be added.
    pub fn bookmark(&mut self, title: &str, page: usize) {
        self.bookmarks.push(Bookmark { title: title.to_owned(), page });
    }

    pub fn set_print_preferences(&mut self, preferences: PrintPreferences) {
        self.preferences = preferences;
    }

    /// Frees the memory of the pages so far. No later page may share a field with them.
    pub fn settle(&mut self) -> Result<()> {
        if self.document.objects.len() < OBJECTS_PER_STREAM {
            return Ok(());
        }
        self.form.settle(&mut self.document);
        self.spool.drain(&mut self.document).map_err(cannot_assemble)
    }

    pub fn finish(self) -> Result<Vec<u8>> {
        if self.page_count() == 0 {
            return Err(error!("\"{}\" would have no pages", self.title));
        }
        check_field_count(self.widget_count)?;
        let mut bytes = self.into_bytes()?;
        identify(&mut bytes);
        Ok(bytes)
    }

    /// Adds a page that has its own `MediaBox` and `Resources`, under an id reserved for it.
    pub(super) fn add_page_dictionary(&mut self, id: ObjectId, page: Dictionary) {
        self.tree.add(id, page, None, &mut self.document);
    }

    /// Compresses `data`.
    pub(super) fn add_stream(&mut self, dictionary: Dictionary, data: &[u8]) -> ObjectId {
        self.document.add_object(self.resources.encoder.compressor.stream(dictionary, data))
    }

    /// A Form XObject with the frame's bottom left corner at its origin.
    pub(super) fn add_xobject(&mut self, frame: &Frame) -> ObjectId {
        let form = self.resources.frame_xobject(frame, Surface::XObject, &mut self.document);
        self.document.add_object(form)
    }

    /// The same, marked as a text field's value, which a viewer replaces when it is edited.
    pub(super) fn add_text_appearance(&mut self, frame: &Frame) -> ObjectId {
        let form = self.resources.frame_xobject(frame, Surface::FieldText, &mut self.document);
        self.document.add_object(form)
    }

    fn add_content(&mut self, layer: &Arc<Layer>) -> Object {
        let address = Arc::as_ptr(layer).addr();
        if let Some((_, id)) = self.shared_contents.get(&address) {
            return (*id).into();
        }
        self.resources.provide(&layer.content.usage, &mut self.document);
        let stream = layer.content.packed.stream(Dictionary::new());
        let id = self.document.add_object(stream);
        if Arc::strong_count(layer) > 1 {
            self.shared_contents.insert(address, (Arc::downgrade(layer), id));
        }
        id.into()
    }

    fn into_bytes(self) -> Result<Vec<u8>> {
        let Self { mut document, mut resources, mut catalog, .. } = self;
        catalog.set("ViewerPreferences", self.preferences.to_dictionary());
        if let Some(outline) = write_bookmarks(&self.bookmarks, &self.tree.pages, &mut document) {
            catalog.set("Outlines", outline);
            catalog.set("PageMode", "UseOutlines");
        }
        if let Some(form) = self.form.finish(&mut resources, &mut document) {
            catalog.set("AcroForm", form);
        }
        resources.finish(&mut document)?;
        catalog.set("Pages", self.tree.finish(&mut document));
        let information = dictionary! {
            "Title" => text_string(&self.title),
            "Producer" => text_string(PRODUCER),
        };
        for (key, dictionary) in [("Root", catalog), ("Info", information)] {
            let id = document.add_object(dictionary);
            document.trailer.set(key, id);
        }
        document.trailer.set("ID", vec![text_string(UNIDENTIFIED); 2]);
        self.spool.finish(document).map_err(cannot_assemble)
    }
}

fn cannot_assemble(reason: lopdf::Error) -> Diagnostic {
    error!("cannot assemble the PDF: {reason}")
}

/// Makes the trailer's `/ID` a hash of the file, so that the same input still gives the same bytes.
fn identify(file: &mut [u8]) {
    let hash = format!("{:032x}", SipHasher13::new().hash(file).as_u128());
    // A new file has the same identifier as its original and as its present version.
    for _ in 0..2 {
        let at = file.windows(hash.len()).rposition(|found| found == UNIDENTIFIED.as_bytes());
        let at = at.expect("the trailer is not compressed");
        file[at..at + hash.len()].copy_from_slice(hash.as_bytes());
    }
}

impl PrintPreferences {
    fn to_dictionary(self) -> Dictionary {
        let mut preferences = dictionary! { "DisplayDocTitle" => true };
        if self.actual_size {
            preferences.set("PrintScaling", "None");
        }
        if let Some(duplex) = self.duplex {
            let handling = match duplex {
                Duplex::Simplex => "Simplex",
                Duplex::LongEdge => "DuplexFlipLongEdge",
                Duplex::ShortEdge => "DuplexFlipShortEdge",
            };
            preferences.set("Duplex", handling);
        }
        preferences
    }
}

/// Short branches let a viewer reach a late page without reading every earlier one.
const PAGES_PER_BRANCH: usize = 128;

#[derive(Default)]
struct PageTree {
    pages: Vec<ObjectId>,
    branches: Vec<Branch>,
}

struct Branch {
    id: ObjectId,
    /// `None` for pages that state their own.
    size: Option<Size>,
    length: usize,
}

impl PageTree {
    fn add(
        &mut self,
        id: ObjectId,
        mut page: Dictionary,
        size: Option<Size>,
        document: &mut Document,
    ) {
        let has_room = |branch: &Branch| branch.size == size && branch.length < PAGES_PER_BRANCH;
        let open = self.branches.pop_if(|branch| has_room(branch));
        let mut branch =
            open.unwrap_or_else(|| Branch { id: document.new_object_id(), size, length: 0 });
        page.set("Type", "Page");
        page.set("Parent", branch.id);
        document.set_object(id, page);
        self.pages.push(id);
        branch.length += 1;
        self.branches.push(branch);
    }

    /// Gives the root.
    fn finish(self, document: &mut Document) -> ObjectId {
        let root = document.new_object_id();
        let mut pages = self.pages.iter().copied();
        for branch in &self.branches {
            let mut node = node(pages.by_ref().take(branch.length), branch.length);
            node.set("Parent", root);
            if let Some(size) = branch.size {
                node.set("MediaBox", numbers([0.0, 0.0, size.width, size.height]));
            }
            document.set_object(branch.id, node);
        }
        let branches = self.branches.iter().map(|branch| branch.id);
        document.set_object(root, node(branches, self.pages.len()));
        root
    }
}

fn node(kids: impl Iterator<Item = ObjectId>, page_count: usize) -> Dictionary {
    dictionary! {
        "Type" => "Pages",
        "Kids" => kids.map(Object::from).collect::<Vec<_>>(),
        "Count" => page_count as i64,
    }
}

struct Bookmark {
    title: String,
    /// Counted from 0.
    page: usize,
}

/// Gives the outline's root, unless no bookmark leads to any of `pages`.
fn write_bookmarks(
    bookmarks: &[Bookmark],
    pages: &[ObjectId],
    document: &mut Document,
) -> Option<ObjectId> {
    let targets: Vec<_> =
        bookmarks.iter().filter_map(|mark| Some((&mark.title, *pages.get(mark.page)?))).collect();
    let ids: Vec<ObjectId> = targets.iter().map(|_| document.new_object_id()).collect();
    let root = document.add_object(dictionary! {
        "Type" => "Outlines",
        "First" => *ids.first()?,
        "Last" => *ids.last()?,
        "Count" => ids.len() as i64,
    });
    for (index, (title, page)) in targets.into_iter().enumerate() {
        let mut item = dictionary! {
            "Title" => text_string(title),
            "Parent" => root,
            "Dest" => vec![page.into(), "Fit".into()],
        };
        if let Some(previous) = ids[..index].last() {
            item.set("Prev", *previous);
        }
        if let Some(next) = ids.get(index + 1) {
            item.set("Next", *next);
        }
        document.set_object(ids[index], item);
    }
    Some(root)
}
