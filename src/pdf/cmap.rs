//! The tables that say what two-byte character codes stand for.

/// The most entries that one section of a CMap may hold.
const SECTION_LENGTH: usize = 100;
pub const GLYPH_MAP_NAME: &str = "Subset-H";

/// From codes to text, for searching and copying.
pub fn to_unicode<'a>(meanings: impl Iterator<Item = (u16, &'a str)>) -> String {
    let entries = meanings.map(|(code, text)| {
        let units: String = text.encode_utf16().map(|unit| format!("{unit:04X}")).collect();
        format!("<{code:04X}> <{units}>\n")
    });
    program("Adobe-Identity-UCS", "UCS", 2, &sections("bfchar", entries))
}

/// From codes to the glyphs of a subset.
pub fn to_glyphs(glyphs: impl Iterator<Item = (u16, u16)>) -> String {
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
