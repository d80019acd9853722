//! The number formats of an XLS workbook's cells.

use rustc_hash::FxHashMap;

use super::biff::{END, FORMULA, NUMBER, SHORT_NUMBER, SHORT_NUMBERS, records, word};
use super::number::GENERAL;

const START: u16 = 0x0809;
const SHEET: u16 = 0x0085;
const STYLE: u16 = 0x00E0;
const FORMAT: u16 = 0x041E;
/// The version of Excel 97 and later, whose text may be UTF-16.
const UNICODE_VERSION: u16 = 0x0600;

/// The formats that a file uses without spelling them out, where they bear on a cell's text.
const BUILT_IN: [(u16, &str); 11] = [
    (1, "0"),
    (2, "0.00"),
    (3, "#,##0"),
    (4, "#,##0.00"),
    (9, "0%"),
    (10, "0.00%"),
    (22, "m/d/yy h:mm"),
    (37, "#,##0;(#,##0)"),
    (38, "#,##0;(#,##0)"),
    (39, "#,##0.00;(#,##0.00)"),
    (40, "#,##0.00;(#,##0.00)"),
];

pub struct Formats<'a> {
    /// Each format's text, by its number.
    codes: FxHashMap<u16, String>,
    /// Each style's format number.
    styles: Vec<u16>,
    /// The stream from where each sheet starts.
    sheets: Vec<&'a [u8]>,
}

/// The formats of one sheet's numbers, by row and column from 0.
pub struct SheetFormats<'a>(FxHashMap<(usize, usize), &'a str>);

impl<'a> Formats<'a> {
    pub fn read(stream: &'a [u8]) -> Self {
        let codes = BUILT_IN.iter().map(|&(number, code)| (number, code.to_owned())).collect();
        let mut formats = Self { codes, styles: Vec::new(), sheets: Vec::new() };
        let mut is_unicode = true;
        for (kind, body) in records(stream).take_while(|(kind, _)| *kind != END) {
            match kind {
                START => is_unicode = word(body, 0) == Some(UNICODE_VERSION),
                FORMAT => formats.codes.extend(word(body, 0).zip(code(body, is_unicode))),
                STYLE => formats.styles.push(word(body, 2).unwrap_or_default()),
                SHEET => {
                    let start = body.first_chunk().map(|start| u32::from_le_bytes(*start));
                    let sheet = start.and_then(|start| stream.get(start as usize..));
                    formats.sheets.push(sheet.unwrap_or_default());
                }
                _ => {}
            }
        }
        formats
    }

    pub fn of_sheet(&self, index: usize) -> SheetFormats<'_> {
        const SHORT_NUMBER_BYTES: usize = 6;
        let sheet = self.sheets.get(index).copied().unwrap_or_default();
        let mut cells = FxHashMap::default();
        for (kind, body) in records(sheet).take_while(|(kind, _)| *kind != END) {
            let (Some(row), Some(first_column)) = (word(body, 0), word(body, 2)) else { continue };
            let count = match kind {
                FORMULA | NUMBER | SHORT_NUMBER => 1,
                SHORT_NUMBERS => (body.len() - 4) / SHORT_NUMBER_BYTES,
                _ => 0,
            };
            // Each number starts with its style.
            for (offset, number) in body[4..].chunks(SHORT_NUMBER_BYTES).take(count).enumerate() {
                if let Some(code) = word(number, 0).and_then(|style| self.code_of(style)) {
                    cells.insert((row.into(), usize::from(first_column) + offset), code);
                }
            }
        }
        SheetFormats(cells)
    }

    fn code_of(&self, style: u16) -> Option<&str> {
        let code = self.codes.get(self.styles.get(usize::from(style))?)?;
        (code != GENERAL).then_some(code)
    }
}

impl SheetFormats<'_> {
    pub fn at(&self, row: usize, column: usize) -> &str {
        self.0.get(&(row, column)).copied().unwrap_or(GENERAL)
    }
}

/// The text of a format's record, which follows its number, its length and any mark of UTF-16.
fn code(body: &[u8], is_unicode: bool) -> Option<String> {
    let text = body.get(if is_unicode { 5 } else { 3 }..)?;
    let is_wide = is_unicode && body[4] & 1 == 1;
    let encoding = if is_wide { encoding_rs::UTF_16LE } else { encoding_rs::WINDOWS_1252 };
    Some(encoding.decode_without_bom_handling(text).0.into_owned())
}
