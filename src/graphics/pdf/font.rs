//! Embedded fonts: a subset of each one that was drawn with, and a whole one to type with.

use std::collections::BTreeMap;
use std::hash::{Hash, Hasher};

use lopdf::{Dictionary, Document, Object, ObjectId, dictionary};
use siphasher::sip::SipHasher13;
use skrifa::instance::{LocationRef, Size};
use skrifa::string::StringId;
use skrifa::{FontRef, MetadataProvider, Tag};
use subsetter::GlyphRemapper;

use super::encoder::Compressor;
use super::matrix::{number, numbers};
use crate::base::{Action, Result};
use crate::graphics::Font;

/// PDF measures every font's glyphs in thousandths of its size.
pub const UNITS_PER_EM: f32 = 1000.0;

const SYMBOLIC: i32 = 1 << 2;
const NONSYMBOLIC: i32 = 1 << 5;
/// Required, but read only by a viewer that has to imitate a font that is not embedded.
const STEM_WIDTH: i32 = 80;

/// The glyphs that were drawn, each with the text that it stands for, which may be empty.
pub type Glyphs = BTreeMap<u16, String>;

pub struct FontWriter<'a> {
    pub font: &'a Font,
    pub document: &'a mut Document,
    pub compressor: &'a mut Compressor,
}

impl FontWriter<'_> {
    /// A composite font whose character codes are the glyph ids of the whole font.
    pub fn embed_subset(&mut self, glyphs: &Glyphs) -> Result<Dictionary> {
        let codes: Vec<u16> = glyphs.keys().copied().collect();
        let remapper = GlyphRemapper::new_from_glyphs_sorted(&codes);
        let subset = subsetter::subset(self.font.data(), self.font.index(), &remapper);
        let subset = subset.map_err(|reason| {
            error!("the font {} cannot be embedded: {reason}", self.name()).offer(
                "give a TrueType or OpenType font that has the same characters",
                Action::Font,
            )
        })?;
        let name = format!("{}+{}", subset_tag(&codes), self.name());
        let new_ids: Vec<_> =
            codes.iter().filter_map(|code| Some((*code, remapper.get(*code)?))).collect();
        let cff = FontRef::new(&subset).ok().and_then(|face| face.table_data(Tag::new(b"CFF ")));
        let (mut descendant, encoding) = match cff {
            Some(table) => self.cff_descendant(&name, table.as_bytes(), &new_ids),
            None => self.truetype_descendant(&name, &subset, &new_ids),
        };
        descendant.extend(&dictionary! {
            "Type" => "Font",
            "BaseFont" => name.as_str(),
            "CIDSystemInfo" => identity_collection(),
        });
        let meanings = glyphs.iter().filter(|(_, text)| !text.is_empty());
        let to_unicode = to_unicode(meanings.map(|(code, text)| (*code, text.as_str())));
        Ok(dictionary! {
            "Type" => "Font",
            "Subtype" => "Type0",
            "BaseFont" => name,
            "Encoding" => encoding,
            "DescendantFonts" => vec![self.document.add_object(descendant).into()],
            "ToUnicode" => self.add_stream(Dictionary::new(), to_unicode.as_bytes()),
        })
    }

    /// A simple TrueType font with all its tables, which a viewer needs to turn keys into glyphs.
    pub fn embed_whole(&mut self) -> ObjectId {
        let codes: Vec<u8> = (b' '..=u8::MAX).collect();
        let (characters, _) = encoding_rs::WINDOWS_1252.decode_without_bom_handling(&codes);
        let advances = characters.chars().map(|c| self.font.glyph(c).map_or(0, |glyph| glyph.1));
        let widths = numbers(advances.map(|advance| self.scaled(advance.into())));
        let name = self.name();
        let file = self.add_truetype_file(self.font.data());
        let simple = dictionary! {
            "Type" => "Font",
            "Subtype" => "TrueType",
            "FontDescriptor" => self.add_descriptor(&name, NONSYMBOLIC, file),
            "BaseFont" => name,
            "Encoding" => "WinAnsiEncoding",
            "FirstChar" => b' ',
            "LastChar" => u8::MAX,
            "Widths" => widths,
        };
        self.document.add_object(simple)
    }

    /// Codes serve as CIDs, and a table leads from those to the subset's glyphs.
    fn truetype_descendant(
        &mut self,
        name: &str,
        program: &[u8],
        new_ids: &[(u16, u16)],
    ) -> (Dictionary, Object) {
        let mut table = Vec::new();
        for (code, new_id) in new_ids {
            table.resize(usize::from(*code) * size_of::<u16>(), 0);
            table.extend(new_id.to_be_bytes());
        }
        let file = self.add_truetype_file(program);
        let descendant = dictionary! {
            "Subtype" => "CIDFontType2",
            "FontDescriptor" => self.add_descriptor(name, SYMBOLIC, file),
            "CIDToGIDMap" => self.add_stream(Dictionary::new(), &table),
            "W" => self.widths(new_ids.iter().map(|(code, _)| (*code, *code))),
        };
        (descendant, "Identity-H".into())
    }

    /// A CFF font can have no such table, so its encoding leads from codes to the subset's glyphs.
    fn cff_descendant(
        &mut self,
        name: &str,
        program: &[u8],
        new_ids: &[(u16, u16)],
    ) -> (Dictionary, Object) {
        let file = self.add_stream(dictionary! { "Subtype" => "CIDFontType0C" }, program);
        let descendant = dictionary! {
            "Subtype" => "CIDFontType0",
            "FontDescriptor" => self.add_descriptor(name, SYMBOLIC, ("FontFile3", file)),
            "W" => self.widths(new_ids.iter().copied()),
        };
        let header = dictionary! {
            "Type" => "CMap",
            "CMapName" => GLYPH_MAP_NAME,
            "CIDSystemInfo" => identity_collection(),
        };
        let encoding = to_glyphs(new_ids.iter().copied());
        (descendant, self.add_stream(header, encoding.as_bytes()).into())
    }

    /// The advances of glyphs of the whole font, each given with the CID to list it under.
    fn widths(&self, glyphs: impl Iterator<Item = (u16, u16)>) -> Vec<Object> {
        let width = |glyph: u16| f32::from(self.font.advance(glyph));
        let glyphs: Vec<_> = glyphs.collect();
        let runs = glyphs.chunk_by(|(_, cid), (_, next)| cid + 1 == *next);
        runs.flat_map(|run| {
            [run[0].1.into(), numbers(run.iter().map(|(glyph, _)| self.scaled(width(*glyph))))]
        })
        .collect()
    }

    fn add_descriptor(&mut self, name: &str, flags: i32, file: (&str, ObjectId)) -> ObjectId {
        let metrics = self.font.face().metrics(Size::unscaled(), LocationRef::default());
        let bounds = metrics.bounds.unwrap_or_default();
        let bounds = [bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max];
        let descriptor = dictionary! {
            "Type" => "FontDescriptor",
            "FontName" => name,
            "Flags" => flags,
            "FontBBox" => numbers(bounds.map(|length| self.scaled(length))),
            "ItalicAngle" => number(metrics.italic_angle),
            "Ascent" => number(self.scaled(metrics.ascent)),
            "Descent" => number(self.scaled(metrics.descent)),
            "CapHeight" => number(self.scaled(metrics.cap_height.unwrap_or(metrics.ascent))),
            "StemV" => STEM_WIDTH,
            file.0 => file.1,
        };
        self.document.add_object(descriptor)
    }

    /// With its key in a font descriptor.
    fn add_truetype_file(&mut self, program: &[u8]) -> (&'static str, ObjectId) {
        ("FontFile2", self.add_stream(dictionary! { "Length1" => program.len() as i64 }, program))
    }

    fn add_stream(&mut self, dictionary: Dictionary, data: &[u8]) -> ObjectId {
        self.document.add_object(self.compressor.stream(dictionary, data))
    }

    fn scaled(&self, length: f32) -> f32 {
        length * UNITS_PER_EM / self.font.units_per_em()
    }

    fn name(&self) -> String {
        let name = self.font.face().localized_strings(StringId::POSTSCRIPT_NAME).english_or_first();
        name.map_or("Unnamed".into(), |name| name.chars().filter(char::is_ascii_graphic).collect())
    }
}

/// Six capitals that tell this subset from others of its font when PDFs are merged.
fn subset_tag(glyphs: &[u16]) -> String {
    let mut hasher = SipHasher13::new();
    glyphs.hash(&mut hasher);
    hasher.finish().to_le_bytes()[..6].iter().map(|byte| char::from(b'A' + byte % 26)).collect()
}

fn identity_collection() -> Dictionary {
    dictionary! {
        "Registry" => Object::string_literal("Adobe"),
        "Ordering" => Object::string_literal("Identity"),
        "Supplement" => 0,
    }
}

/// The most entries that one section of a CMap may hold.
const SECTION_LENGTH: usize = 100;
const GLYPH_MAP_NAME: &str = "Subset-H";

/// From codes to text, for searching and copying.
fn to_unicode<'a>(meanings: impl Iterator<Item = (u16, &'a str)>) -> String {
    let entries = meanings.map(|(code, text)| {
        let units: String = text.encode_utf16().map(|unit| format!("{unit:04X}")).collect();
        format!("<{code:04X}> <{units}>\n")
    });
    program("Adobe-Identity-UCS", "UCS", 2, &sections("bfchar", entries))
}

/// From codes to the glyphs of a subset.
fn to_glyphs(glyphs: impl Iterator<Item = (u16, u16)>) -> String {
    let entries = glyphs.map(|(code, glyph)| format!("<{code:04X}> {glyph}\n"));
    program(GLYPH_MAP_NAME, "Identity", 1, &sections("cidchar", entries))
}

fn sections(kind: &str, entries: impl Iterator<Item = String>) -> String {
    let entries: Vec<String> = entries.collect();
    let section =
        |part: &[String]| format!("{} begin{kind}\n{}end{kind}\n", part.len(), part.concat());
    entries.chunks(SECTION_LENGTH).map(section).collect()
}

fn program(name: &str, ordering: &str, kind: u8, sections: &str) -> String {
    format!(
        "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n\
         /CIDSystemInfo << /Registry (Adobe) /Ordering ({ordering}) /Supplement 0 >> def\n\
         /CMapName /{name} def\n/CMapType {kind} def\n\
         1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n{sections}\
         endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n"
    )
}
