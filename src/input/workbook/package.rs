//! The zip archive around an XLSX or ODS workbook.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use zip::ZipArchive;

use super::{damaged, locked};
use crate::diagnostic::{Outcome, Place};
use crate::input::limits;

const OPEN_DOCUMENT_CONTENT: &str = "content.xml";
const OPEN_DOCUMENT_MANIFEST: &str = "META-INF/manifest.xml";

pub struct Package<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Package<'a> {
    /// Refuses an archive that unpacks past the limits, whatever sizes it declares.
    pub fn open(bytes: &'a [u8], file: &Place) -> Outcome<Self> {
        let mut archive =
            ZipArchive::new(Cursor::new(bytes)).map_err(|cause| damaged(cause, file))?;
        let mut room = limits::UNPACKED_BYTES;
        for index in 0..archive.len() {
            let part = archive.by_index(index).map_err(|cause| damaged(cause, file))?;
            let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
            let is_streamed = name.contains("worksheets/")
                || name == OPEN_DOCUMENT_CONTENT
                || !name.ends_with(".xml");
            let allowed = if is_streamed { room } else { room.min(limits::RESIDENT_PART_BYTES) };
            let size = match part.size() {
                declared if declared > allowed => declared,
                _ => io::copy(&mut part.take(allowed + 1), &mut io::sink())
                    .map_err(|cause| damaged(cause, file))?,
            };
            if size > room {
                return Err(
                    limits::too_large(limits::UNPACKED_BYTES, "this workbook, unpacked,").at(file)
                );
            } else if size > allowed {
                return Err(limits::too_large(allowed, "this workbook's text, unpacked,").at(file));
            }
            room -= size;
        }
        Ok(Self(archive))
    }

    /// The sheets' XML, if this is an OpenDocument file.
    pub fn open_document_content(&mut self, file: &Place) -> Outcome<Option<impl BufRead>> {
        let manifest = self
            .0
            .by_name(OPEN_DOCUMENT_MANIFEST)
            .ok()
            .and_then(|part| io::read_to_string(part).ok());
        if manifest.is_some_and(|manifest| manifest.contains("encryption-data")) {
            return Err(locked(file));
        }
        Ok(self.0.by_name(OPEN_DOCUMENT_CONTENT).ok().map(BufReader::new))
    }
}
