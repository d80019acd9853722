//! Tells what kind of file an input is, by its content where its name may mislead.

use std::path::Path;

use encoding_rs::Encoding;

use super::clean::remove_fence;
use super::decode::decode;
use super::header::Known;
use super::{Node, Table, delimited, iroc, parse_yaml, place_of, read_bytes, workbook};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place};
use crate::fill;

pub const DOCUMENT_EXTENSIONS: [&str; 3] = ["yaml", "yml", "json"];
const TABLE_EXTENSIONS: [&str; 9] =
    ["csv", "tsv", "tab", "xlsx", "xlsm", "xls", "ods", "xml", "pdf"];
/// How far into a file its kind may be declared.
const PREAMBLE_BYTES: usize = 1024;

#[derive(Clone, Debug, Default)]
pub struct TableOptions {
    /// The sheets to read, by name or number, in place of the likeliest one.
    pub sheets: Vec<String>,
    /// The code page of text that is not Unicode.
    pub encoding: Option<&'static Encoding>,
}

pub enum Source {
    Document(Node),
    Grid(Grid),
}

/// A file of rows and columns, which cannot be divided up until its headers are known.
pub struct Grid {
    place: Place,
    content: Content,
}

enum Content {
    Delimited(String),
    Xml(String),
    Workbook(Vec<u8>),
    Pdf(Vec<u8>),
}

/// Whether text is surely the name of a data file, and not a sentence or a person's name.
pub fn names_data_file(text: &str) -> bool {
    let path = Path::new(text.rsplit_once('#').map_or(text, |(file, _sheet)| file));
    let extensions = DOCUMENT_EXTENSIONS.iter().chain(&TABLE_EXTENSIONS).chain(&["txt"]);
    let is_listed =
        |path: &Path| extensions.clone().any(|extension| has_extension(path, &[extension]));
    !has_extension(path, &["pdf"]) && (is_listed(path) || is_listed(Path::new(text)))
}

pub fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension()
        .is_some_and(|own| extensions.iter().any(|other| own.eq_ignore_ascii_case(other)))
}

/// Any spreadsheet as plain tables, one for each sheet that is read.
pub fn read_table(
    path: &Path,
    options: &TableOptions,
    known: Known,
    diagnostics: &mut Diagnostics,
) -> Option<Vec<Table>> {
    let bytes = diagnostics.keep(read_bytes(path))?;
    let grid = Grid::new(bytes, place_of(path), options.encoding, diagnostics);
    let tables = grid.and_then(|grid| grid.into_tables(&options.sheets, known, diagnostics));
    diagnostics.keep(tables)
}

impl Source {
    /// Makes sense of the `bytes` of the file at `path`.
    pub fn new(
        path: &Path,
        bytes: Vec<u8>,
        encoding: Option<&'static Encoding>,
        diagnostics: &mut Diagnostics,
    ) -> Option<Self> {
        let grid = Grid::new(bytes, place_of(path), encoding, diagnostics);
        let grid = diagnostics.keep(grid)?;
        match &grid.content {
            Content::Delimited(text) if is_document(path, text) => {
                // Mail and web pages indent with no-break spaces, which YAML takes for letters.
                let mut top = parse_yaml(&text.replace('\u{a0}', " "), &grid.place, diagnostics)?;
                top.clean();
                Some(Self::Document(top))
            }
            _ => Some(Self::Grid(grid)),
        }
    }
}

fn is_document(path: &Path, text: &str) -> bool {
    if has_extension(path, &DOCUMENT_EXTENSIONS) || has_extension(path, &TABLE_EXTENSIONS) {
        return has_extension(path, &DOCUMENT_EXTENSIONS);
    }
    let mut lines =
        text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let first = lines.next().unwrap_or_default();
    let is_key = |key: &str| key.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'_' | b'.'));
    ["{", "[", "---", "- ", "%YAML"].iter().any(|start| first.starts_with(start))
        || first.split_once(':').is_some_and(|(key, _)| is_key(key.trim_matches('"')))
}

impl Grid {
    fn new(
        bytes: Vec<u8>,
        place: Place,
        encoding: Option<&'static Encoding>,
        diagnostics: &mut Diagnostics,
    ) -> Outcome<Self> {
        let preamble = String::from_utf8_lossy(&bytes[..bytes.len().min(PREAMBLE_BYTES)]);
        let content = if workbook::is_workbook(&bytes) {
            Content::Workbook(bytes)
        } else if preamble
            .lines()
            .any(|line| line.trim_start_matches('\u{feff}').starts_with("%PDF-"))
        {
            Content::Pdf(bytes)
        } else {
            let encoding = encoding.or_else(|| declared_encoding(&preamble));
            let mut decoded = decode(bytes, encoding, &place)?;
            remove_fence(&mut decoded.text);
            diagnostics.extend(decoded.remark);
            let is_xml = decoded.text.trim_start().starts_with('<');
            if is_xml { Content::Xml(decoded.text) } else { Content::Delimited(decoded.text) }
        };
        Ok(Self { place, content })
    }

    pub fn into_tables(
        self,
        sheets: &[String],
        known: Known,
        diagnostics: &mut Diagnostics,
    ) -> Outcome<Vec<Table>> {
        let table = match self.content {
            Content::Workbook(bytes) => {
                return workbook::read(&bytes, &self.place, sheets, known, diagnostics);
            }
            Content::Delimited(text) => delimited::read(&text, &self.place, known, diagnostics)?,
            Content::Xml(text) if is_web_page(&text) => return Err(web_page().at(&self.place)),
            Content::Xml(text) => iroc::read(&text, &self.place)?,
            Content::Pdf(bytes) => fill::read_check_in_list(&bytes, &self.place, diagnostics)?,
        };
        Ok(vec![table])
    }
}

/// The code page in an XML declaration.
fn declared_encoding(preamble: &str) -> Option<&'static Encoding> {
    let (declaration, _) = preamble.strip_prefix("<?xml")?.split_once("?>")?;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label(label.as_bytes())
        .filter(|encoding| encoding.output_encoding() != encoding_rs::UTF_8)
}

/// Many sites export one under the name `.xls`, and it is seldom well-formed XML.
fn is_web_page(text: &str) -> bool {
    let preamble = text[..text.floor_char_boundary(PREAMBLE_BYTES)].trim_start().to_lowercase();
    preamble.contains("<html")
        || ["<!doctype html", "<table", "<meta", "<style", "<div"]
            .iter()
            .any(|tag| preamble.starts_with(tag))
}

fn web_page() -> Diagnostic {
    Diagnostic::error("this is a web page, whatever its name says")
        .help("open it in a spreadsheet program and save it as XLSX or CSV")
}
