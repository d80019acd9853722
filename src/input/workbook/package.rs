//! The ZIP archive that holds an XLSX, XLSB or ODS workbook.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use rustc_hash::FxHashMap;
use zip::ZipArchive;

use super::{damaged, locked};
use crate::base::{Result, Span, limits};
use crate::input::xml::{self, Piece, attribute};

pub const OPEN_DOCUMENT_CONTENT: &str = "content.xml";
const OPEN_DOCUMENT_MANIFEST: &str = "META-INF/manifest.xml";
const USUAL_WORKBOOKS: [&str; 2] = ["xl/workbook.xml", "xl/workbook.bin"];

pub struct Package<'a> {
    pub file: &'a Span,
    /// The name of Excel's main part.
    pub workbook: String,
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// Each part's index, by its [`part_key`].
    parts: FxHashMap<String, usize>,
    /// The parts that the main one refers to, by the id of each relationship.
    related: FxHashMap<String, String>,
}

impl<'a> Package<'a> {
    /// Refuses an archive that unpacks past the limits, whatever sizes it declares.
    pub fn open(bytes: &'a [u8], file: &'a Span) -> Result<Self> {
        let mut archive =
            ZipArchive::new(Cursor::new(bytes)).map_err(|cause| damaged(cause, file))?;
        let (mut room, mut parts) = (limits::MAX_UNPACKED_BYTES, FxHashMap::default());
        for index in 0..archive.len() {
            let part = archive.by_index(index).map_err(|cause| damaged(cause, file))?;
            let name = part_key(&String::from_utf8_lossy(part.name_raw()));
            let is_streamed = name.contains("worksheets/")
                || name == OPEN_DOCUMENT_CONTENT
                || !(name.ends_with(".xml") || name.ends_with("sharedstrings.bin"));
            let allowed =
                if is_streamed { room } else { room.min(limits::MAX_RESIDENT_PART_BYTES) };
            let size = match part.size() {
                declared if declared > allowed => declared,
                _ => io::copy(&mut part.take(allowed + 1), &mut io::sink())
                    .map_err(|cause| damaged(cause, file))?,
            };
            if size > room {
                let what = "this workbook, unpacked,";
                return Err(limits::too_large(limits::MAX_UNPACKED_BYTES, what).at(file));
            } else if size > allowed {
                return Err(limits::too_large(allowed, "this workbook's text, unpacked,").at(file));
            }
            room -= size;
            parts.insert(name, index);
        }
        let (workbook, related) = Default::default();
        let mut package = Self { file, workbook, archive, parts, related };
        let manifest = package.part(OPEN_DOCUMENT_MANIFEST).map(io::read_to_string);
        if manifest.is_some_and(|text| text.is_ok_and(|text| text.contains("encryption-data"))) {
            return Err(locked(file));
        }
        package.find_workbook()?;
        Ok(package)
    }

    fn find_workbook(&mut self) -> Result<()> {
        let mut names = Vec::from(USUAL_WORKBOOKS.map(String::from));
        self.walk("_rels/.rels", |piece| {
            if let Piece::Open("Relationship", element) = piece
                && attribute(element, "Type").is_some_and(|kind| kind.ends_with("/officeDocument"))
            {
                names.insert(0, part_key(&attribute(element, "Target").unwrap_or_default()));
            }
        })?;
        let workbook = names.into_iter().find(|name| self.has(name)).unwrap_or_default();
        let (folder, name) = workbook.rsplit_once('/').unwrap_or(("", &workbook));
        let mut targets = Vec::new();
        self.walk(&format!("{folder}/_rels/{name}.rels"), |piece| {
            if let Piece::Open("Relationship", element) = piece {
                let own = |name| attribute(element, name).map(String::from);
                targets.extend(own("Id").zip(own("Target")));
            }
        })?;
        for (id, target) in targets {
            // A target starts from the workbook's folder, or else from the top.
            let beside = format!("{folder}/{target}");
            self.related.insert(id, if self.has(&beside) { beside } else { target });
        }
        self.workbook = workbook;
        Ok(())
    }

    pub fn has(&self, name: &str) -> bool {
        self.parts.contains_key(&part_key(name))
    }

    pub fn is_binary(&self) -> bool {
        self.workbook.ends_with(".bin")
    }

    /// Such as `xl/styles.xml` for `styles`.
    pub fn part_beside_workbook(&self, stem: &str) -> String {
        let (folder, _) = self.workbook.rsplit_once('/').unwrap_or_default();
        format!("{folder}/{stem}.{}", if self.is_binary() { "bin" } else { "xml" })
    }

    pub fn sheet_part(&self, relationship: Option<&String>) -> Result<String> {
        let name = relationship.and_then(|id| self.related.get(id)).filter(|name| self.has(name));
        name.cloned().ok_or_else(|| damaged("one of its sheets is missing", self.file))
    }

    pub fn part(&mut self, name: &str) -> Option<impl BufRead + use<'_, 'a>> {
        self.archive.by_index(*self.parts.get(&part_key(name))?).ok().map(BufReader::new)
    }

    /// Visits a part's XML, if there is such a part.
    pub fn walk(&mut self, name: &str, mut visit: impl FnMut(Piece)) -> Result<()> {
        let file = self.file;
        let Some(part) = self.part(name) else { return Ok(()) };
        xml::walk(part, file, |piece| {
            visit(piece);
            Ok(())
        })
    }
}

/// A part's name without the ways in which programs spell it differently.
fn part_key(name: &str) -> String {
    let mut steps = Vec::new();
    for step in name.split(['/', '\\']) {
        match step {
            "" | "." => {}
            ".." => drop(steps.pop()),
            step => steps.push(step),
        }
    }
    steps.join("/").to_lowercase()
}
