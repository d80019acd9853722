//! Opening an outside PDF. Whatever could go wrong later is refused here.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use lopdf::xref::XrefRecovery;
use lopdf::{DecompressError, Dictionary, Document, Error, LoadOptions, Object, text_string};

use super::dict::{Dict, MAX_STREAM_BYTES};
use super::page::{self, SourcePage, Tree};
use super::widget::{Widget, WidgetKind};
use crate::base::{
    Characters, Diagnostic, Diagnostics, Result, Span, World, excerpt, note_characters, some_of,
};
use crate::graphics::Fonts;
use crate::graphics::pdf::{PrintPreferences, Writer};

const MAX_FILE_BYTES: u64 = 512 << 20;
/// For all of a file's streams together, pictures aside.
const MAX_EXPANDED_BYTES: usize = 4 * MAX_STREAM_BYTES;
/// Parsed objects take many times the room of their text.
const MAX_OBJECT_STREAM_BYTES: usize = 16 << 20;
/// How far from either end of the file its first and last marker may lie.
const MARKER_REACH: usize = 1024;

/// Somebody else's PDF, checked and held in memory. The file itself is only ever read.
pub struct SourcePdf {
    pub span: Span,
    pub(super) bytes: Arc<Vec<u8>>,
    pub(super) document: Document,
    pages: Vec<SourcePage>,
}

impl SourcePdf {
    pub fn open(world: &dyn World, path: &Path, diagnostics: &mut Diagnostics) -> Result<Self> {
        let bytes = world.read_up_to(path, MAX_FILE_BYTES)?;
        Self::from_bytes(&bytes, &Span::of_path(path), diagnostics)
    }

    pub fn from_bytes(bytes: &[u8], span: &Span, diagnostics: &mut Diagnostics) -> Result<Self> {
        let document = load(bytes).map_err(|flaw| flaw.at(span))?;
        let pages = read_pages(&document).map_err(|flaw| flaw.at(span))?;
        if was_rebuilt(&document) {
            let warning = warning!("this PDF's index is damaged and had to be rebuilt");
            diagnostics.push(warning.at(span).help("check that its pages and values are complete"));
        }
        Ok(Self { span: span.clone(), bytes: Arc::new(bytes.to_vec()), document, pages })
    }

    pub fn pages(&self) -> &[SourcePage] {
        &self.pages
    }

    /// Page by page, in each page's own order.
    pub fn widgets(&self) -> impl Iterator<Item = &Widget> {
        self.pages.iter().flat_map(|page| &page.widgets)
    }

    /// The characters beyond ASCII that drawing its values and options may need a font for.
    pub fn characters(&self) -> Characters {
        let texts = self.widgets().flat_map(|widget| {
            widget.choices.iter().map(|choice| &choice.label).chain([&widget.value])
        });
        let mut characters = BTreeMap::new();
        texts.for_each(|text| note_characters(&mut characters, text, || self.span.clone()));
        characters
    }

    /// What a page prints, without any white space, so far as that can be told.
    pub fn squeezed_text(&self, page: usize) -> String {
        let chunks = self.document.extract_text_chunks_with_limit(&[page as u32 + 1], 1 << 20);
        chunks.iter().flatten().flat_map(|chunk| chunk.split_whitespace()).collect()
    }

    /// A warning if it is digitally signed, since no copy of its pages can be.
    pub fn signature_warning(&self) -> Option<Diagnostic> {
        let certified = self.catalog().dict("Perms").is_some_and(|to| to.get("DocMDP").is_some());
        let signed =
            self.widgets().any(|widget| widget.kind == WidgetKind::Signature { signed: true });
        (certified || signed).then(|| {
            warning!("this PDF is digitally signed, and a copy of its pages is not")
                .at(&self.span)
                .help("keep the original as the signed record, or have the new PDF signed")
        })
    }

    /// Whether it asks not to be shrunk to fit the paper.
    pub fn wants_actual_size(&self) -> bool {
        self.catalog().dict("ViewerPreferences").is_some_and(|it| it.is("PrintScaling", "None"))
    }

    /// A writer for copies of it, which are in its language and print as it asks.
    pub fn writer<'a>(&self, fonts: &'a Fonts, title: &str) -> Writer<'a> {
        let mut writer = Writer::new(fonts, title);
        let actual_size = self.wants_actual_size();
        writer.set_print_preferences(PrintPreferences { actual_size, duplex: None });
        if let Some(language) = self.catalog().text("Lang").filter(|tag| !tag.is_empty()) {
            writer.catalog.set("Lang", text_string(&language));
        }
        writer
    }

    /// A note if it carries other files, since they are on none of its pages.
    pub(super) fn enclosure_note(&self) -> Option<Diagnostic> {
        let names = enclosures(self.catalog())?;
        let note = note!("the files inside this PDF are left out: {names}");
        Some(note.at(&self.span).help("save any that is wanted from a PDF viewer"))
    }

    pub(super) fn dict<'a>(&'a self, entries: &'a Dictionary) -> Dict<'a> {
        Dict::new(&self.document, entries)
    }

    pub(super) fn catalog(&self) -> Dict<'_> {
        catalog(&self.document).expect("the catalog was found when the file was opened")
    }
}

fn load(bytes: &[u8]) -> Result<Document, Flaw> {
    let has = |part: &[u8], marker: &[u8]| part.windows(marker.len()).any(|found| found == marker);
    if !has(&bytes[..bytes.len().min(MARKER_REACH)], b"%PDF-") {
        return Err(Flaw::NotPdf);
    }

    let ends = has(&bytes[bytes.len().saturating_sub(MARKER_REACH)..], b"%%EOF");
    let cut_short = || Flaw::damaged("it is cut short");
    let options = LoadOptions::with_max_decompressed_size(MAX_OBJECT_STREAM_BYTES);
    match Document::load_mem_with_options(bytes, options) {
        // lopdf takes the trailer's entry away once the empty password has opened the file.
        Ok(document) if document.trailer.has(b"Encrypt") => Err(Flaw::Password),
        Ok(document) if was_rebuilt(&document) && !ends => Err(cut_short()),
        Ok(document) => Ok(document),
        Err(error) if is_too_large(&error) => Err(Flaw::HugeStream),
        Err(Error::InvalidPassword | Error::Decryption(_)) => Err(Flaw::Password),
        Err(Error::UnsupportedSecurityHandler(_)) => Err(Flaw::Password),
        Err(_) if !ends => Err(cut_short()),
        Err(_) => Err(Flaw::damaged("its structure cannot be read")),
    }
}

fn was_rebuilt(document: &Document) -> bool {
    document.xref_recovery == Some(XrefRecovery::Reconstructed)
}

fn is_too_large(error: &Error) -> bool {
    matches!(error, Error::Decompress(DecompressError::MemoryLimitExceeded { .. }))
}

fn catalog(document: &Document) -> Option<Dict<'_>> {
    Dict::new(document, &document.trailer).dict("Root")
}

fn read_pages(document: &Document) -> Result<Vec<SourcePage>, Flaw> {
    let catalog = catalog(document).ok_or_else(|| Flaw::damaged("its catalog is missing"))?;
    if catalog.dict("Collection").is_some() {
        return Err(Flaw::Portfolio(enclosures(catalog).unwrap_or_else(|| "none".into())));
    }
    check_expansion(catalog)?;
    let pages = page::read_all(catalog)?;
    let has_xfa = catalog.dict("AcroForm").is_some_and(|form| form.get("XFA").is_some());
    if has_xfa && !pages.iter().flat_map(|page| &page.widgets).any(|one| one.kind.takes_a_value()) {
        return Err(Flaw::XfaOnly);
    }
    Ok(pages)
}

/// The names of the files that are embedded in the document, if any are.
fn enclosures(catalog: Dict) -> Option<String> {
    let root = catalog.dict("Names")?.dict("EmbeddedFiles")?;
    let leaves = Tree::read("name", root, "Kids").ok()?.leaves;
    let nodes = leaves.into_iter().filter_map(|leaf| root.open(leaf)).chain([root]);
    let files = nodes.flat_map(|node| node.array("Names").as_chunks().0);
    let names = files.filter_map(|[key, file]| {
        let own = root.open(file).and_then(|file| file.text("UF").or_else(|| file.text("F")));
        Some(format!("\"{}\"", excerpt(&own.or_else(|| root.decode(key))?)))
    });
    Some(some_of(names)).filter(|names| !names.is_empty())
}

/// Pictures are passed on as they are, and are rightly far larger than anything else.
fn check_expansion(catalog: Dict) -> Result<(), Flaw> {
    let mut room = MAX_EXPANDED_BYTES;
    for object in catalog.document.objects.values() {
        let Object::Stream(stream) = object else { continue };
        if Dict::new(catalog.document, &stream.dict).is("Subtype", "Image") {
            continue;
        }
        match stream.get_plain_content_with_limit(room.min(MAX_STREAM_BYTES)) {
            Ok(content) => room = room.saturating_sub(content.len()),
            Err(error) if is_too_large(&error) => return Err(Flaw::HugeStream),
            // It matters only if a page needs it, which is checked with the page.
            Err(_) => {}
        }
    }
    Ok(())
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    NotPdf,
    Password,
    XfaOnly,
    /// With the names of its files.
    Portfolio(String),
    /// With what is wrong, as a clause.
    Damaged(String),
    /// With the name of the tree.
    Cyclic(&'static str),
    TooDeep(&'static str),
    HugeStream,
}

impl Flaw {
    pub fn damaged(clause: impl Into<String>) -> Self {
        Self::Damaged(clause.into())
    }

    pub fn at(self, span: &Span) -> Diagnostic {
        const FRESH_COPY: &str =
            "get a fresh copy, or open this one in a PDF viewer and save it under a new name";
        let (message, help) = match self {
            Self::NotPdf => (
                "this file is not a PDF".to_owned(),
                "check the file's name; a failed download often leaves a web page or an empty file",
            ),
            Self::Password => (
                "this PDF is encrypted and needs a password".to_owned(),
                "open it with its password in a PDF viewer and save a copy without one",
            ),
            Self::XfaOnly => (
                "this PDF is an XFA form, whose pages and fields only Adobe's viewers show"
                    .to_owned(),
                "ask for an ordinary fillable PDF, or print it to a PDF from Adobe Reader",
            ),
            Self::Portfolio(files) => (
                format!(
                    "this PDF is a portfolio, whose page is only a cover for its files: {files}"
                ),
                "open it in Adobe Reader or Firefox, save the files that it holds, and use those",
            ),
            Self::Damaged(clause) => (format!("this PDF is damaged: {clause}"), FRESH_COPY),
            Self::Cyclic(tree) => {
                (format!("this PDF is damaged: its {tree} tree runs in a cycle"), FRESH_COPY)
            }
            Self::TooDeep(tree) => {
                (format!("this PDF is damaged: its {tree} tree is nested too deeply"), FRESH_COPY)
            }
            Self::HugeStream => {
                ("this PDF holds a stream that is too large once expanded".to_owned(), FRESH_COPY)
            }
        };
        Diagnostic::error(message).at(span).help(help)
    }
}
