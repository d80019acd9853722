//! Tells what kind of file an input is, by its content where its name may mislead.

use std::path::Path;

use encoding_rs::Encoding;

use super::decode::{Decoded, decode};
use super::header::Known;
use super::{Node, Sheets, ShortDates, Table, delimited, iroc, parse_yaml, workbook};
use crate::base::{Diagnostics, Result, Span, World, has_extension, is_pdf, limits};

pub const DOCUMENT_EXTENSIONS: [&str; 3] = ["yaml", "yml", "json"];
pub const TABLE_EXTENSIONS: [&str; 12] =
    ["csv", "tsv", "tab", "xlsx", "xlsm", "xlsb", "xls", "ods", "xml", "html", "htm", "pdf"];
/// How far into a file its kind may be declared.
const PREAMBLE_BYTES: usize = 1024;

#[derive(Clone, Debug, Default)]
pub struct TableOptions {
    /// The sheets to read, by name or number, in place of the likeliest one.
    pub sheets: Vec<String>,
    /// The code page of text that is not Unicode.
    pub encoding: Option<&'static Encoding>,
    /// For a workbook whose dates are taken as they are shown.
    pub short_dates: ShortDates,
}

pub enum Source {
    Document(Node),
    Tables(TableFile),
    Pdf(Vec<u8>),
}

/// A file of rows and columns, which cannot be divided up until its headers are known.
pub struct TableFile {
    span: Span,
    content: Encoded,
    /// Present where dates and times are wanted as they are shown, and not by their values.
    shown: Option<ShortDates>,
}

enum Encoded {
    Delimited(String),
    Xml(String),
    Workbook(Vec<u8>),
    /// Read already, as from a filled-in form.
    Table(Table),
}

impl From<Table> for TableFile {
    fn from(table: Table) -> Self {
        Self::new(table.span.clone(), Encoded::Table(table))
    }
}

/// Whether text is surely the name of a data file, and not a sentence or a person's name.
pub fn names_data_file(text: &str) -> bool {
    let path = Path::new(text.rsplit_once('#').map_or(text, |(file, _sheet)| file));
    let extensions = DOCUMENT_EXTENSIONS.iter().chain(&TABLE_EXTENSIONS).chain(&["txt"]);
    let is_listed =
        |path: &Path| extensions.clone().any(|extension| has_extension(path, &[extension]));
    !is_pdf(path) && (is_listed(path) || is_listed(Path::new(text)))
}

impl Source {
    /// `encoding` is the user's word on the code page of text that is not Unicode.
    pub fn read(
        world: &dyn World,
        path: &Path,
        encoding: Option<&'static Encoding>,
        diagnostics: &mut Diagnostics,
    ) -> Result<Self> {
        let (bytes, span) = (world.read(path)?, Span::of_path(path));
        let preamble = String::from_utf8_lossy(&bytes[..bytes.len().min(PREAMBLE_BYTES)]);
        if workbook::is_workbook(&bytes) {
            return Ok(Self::Tables(TableFile::new(span, Encoded::Workbook(bytes))));
        }
        if preamble.lines().any(|line| line.trim_start_matches('\u{feff}').starts_with("%PDF-")) {
            return Ok(Self::Pdf(bytes));
        }
        let encoding = encoding.or_else(|| declared_encoding(&preamble));
        let Decoded { mut text, remark } = decode(bytes, encoding, &span)?;
        remove_fence(&mut text);
        diagnostics.extend(remark);
        let is_marked_up = text.trim_start().starts_with('<');
        let content = if is_marked_up && workbook::is_marked_up_workbook(&text) {
            Encoded::Workbook(text.into_bytes())
        } else if is_marked_up {
            Encoded::Xml(text)
        } else if is_document(path, &text) {
            // Mail and web pages indent with no-break spaces, which YAML takes for letters.
            text = text.replace('\u{a0}', " ");
            let mut top = parse_yaml(&text, &span, diagnostics)?;
            top.clean();
            return Ok(Self::Document(top));
        } else {
            Encoded::Delimited(text)
        };
        Ok(Self::Tables(TableFile::new(span, content)))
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

impl TableFile {
    fn new(span: Span, content: Encoded) -> Self {
        Self { span, content, shown: None }
    }

    /// Has a workbook's dates and times read as their cells show them, to be passed on as text.
    pub fn shown_with(self, short_dates: ShortDates) -> Self {
        Self { shown: Some(short_dates), ..self }
    }

    /// The sheets that are named, or else the one whose headers are best known.
    pub fn into_tables(
        self,
        wanted: &[String],
        known: Known,
        diagnostics: &mut Diagnostics,
    ) -> Result<Vec<Table>> {
        let mut sheets = self.into_sheets(wanted, known, diagnostics)?;
        if wanted.is_empty() {
            sheets.keep_likeliest(known, diagnostics);
        }
        Ok(sheets.read.into_iter().map(|sheet| sheet.into_table(diagnostics)).collect())
    }

    /// The sheets that are named, or else all.
    pub fn into_sheets(
        self,
        wanted: &[String],
        known: Known,
        diagnostics: &mut Diagnostics,
    ) -> Result<Sheets> {
        let sheets = match self.content {
            Encoded::Workbook(bytes) => workbook::read(&bytes, &self.span, wanted, self.shown)?,
            Encoded::Delimited(text) => {
                delimited::read(&text, &self.span, known, diagnostics)?.into()
            }
            Encoded::Xml(text) => iroc::read(&text, &self.span)?.into(),
            Encoded::Table(table) => table.into(),
        };
        sheets.read.iter().try_for_each(|sheet| check_length(&sheet.table, known))?;
        Ok(sheets)
    }
}

/// The limit is on rows of data, so titles, headers and totals do not count toward it.
fn check_length(table: &Table, known: Known) -> Result<()> {
    if table.len() <= limits::MAX_ROWS {
        return Ok(());
    }
    let sections = table.sections(known, &mut Diagnostics::default());
    if sections.iter().map(|section| section.rows.len()).sum::<usize>() > limits::MAX_ROWS {
        return Err(limits::exceeded(limits::MAX_ROWS, "rows").at(&table.span));
    }
    Ok(())
}

/// The code page in an XML declaration or a web page's `meta` tag.
fn declared_encoding(preamble: &str) -> Option<&'static Encoding> {
    let preamble = preamble.trim_start().strip_prefix('<')?.to_lowercase();
    let label = preamble.split('<').find_map(|tag| {
        let key = match tag.split_whitespace().next()? {
            "?xml" => "encoding",
            "meta" => "charset",
            _ => return None,
        };
        let (_, rest) = tag.split_once(key)?;
        rest.split(|c| " =\"';/>".contains(c)).find(|word| !word.is_empty())
    })?;
    Encoding::for_label(label.as_bytes())
        .filter(|encoding| encoding.output_encoding() != encoding_rs::UTF_8)
}

/// Blanks the Markdown fence around text that was pasted from a message. Lines keep their numbers.
fn remove_fence(text: &mut String) {
    const FENCE: &str = "```";
    let Some(inside) = text.trim().strip_prefix(FENCE).and_then(|rest| rest.strip_suffix(FENCE))
    else {
        return;
    };
    if let Some(body) = inside.find(['\r', '\n']) {
        *text = [&text[..text.len() - text.trim_start().len()], &inside[body..]].concat();
    }
}
