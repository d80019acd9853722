//! The new file's text in the bytes that the old one was saved with.

use encoding_rs::Encoding;

const BYTE_ORDER_MARK: &str = "\u{feff}";
/// What editors on Windows and old Macs save with.
const CODE_PAGES: &str = "windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 \
    windows-1255 windows-1256 windows-1257 windows-1258 windows-874 macintosh koi8-u ibm866 \
    shift_jis euc-jp euc-kr gbk big5";

#[derive(Clone, Copy)]
enum Scheme {
    Utf8,
    Utf16(fn(u16) -> [u8; 2]),
    Utf32(fn(u32) -> [u8; 4]),
    CodePage(&'static Encoding),
}

/// `new` saved the way that gives `old_bytes` for `old`, if there is one that can hold it.
pub fn encode_like(new: &str, old: &str, old_bytes: &[u8]) -> Option<Vec<u8>> {
    let unicode = [
        Scheme::Utf8,
        Scheme::Utf16(u16::to_le_bytes),
        Scheme::Utf16(u16::to_be_bytes),
        Scheme::Utf32(u32::to_le_bytes),
        Scheme::Utf32(u32::to_be_bytes),
    ];
    // Several code pages may agree on the old text and differ on a character that it lacks.
    let adds_nothing = new.chars().all(|c| c.is_ascii() || old.contains(c));
    let labels = CODE_PAGES.split_whitespace().filter(|_| adds_nothing);
    let code_pages = labels.filter_map(|label| Encoding::for_label(label.as_bytes()));
    let schemes = unicode.into_iter().chain(code_pages.map(Scheme::CodePage));
    let mut ways = schemes.flat_map(|scheme| [(scheme, ""), (scheme, BYTE_ORDER_MARK)]);
    let encode = |(scheme, mark): (Scheme, &str), text| scheme.encode(&[mark, text].concat());
    let way = ways.find(|way| encode(*way, old).is_some_and(|bytes| old_bytes.starts_with(&bytes)));
    encode(way?, new)
}

impl Scheme {
    fn encode(self, text: &str) -> Option<Vec<u8>> {
        match self {
            Self::Utf8 => Some(text.into()),
            Self::Utf16(bytes) => Some(text.encode_utf16().flat_map(bytes).collect()),
            Self::Utf32(bytes) => Some(text.chars().map(u32::from).flat_map(bytes).collect()),
            Self::CodePage(encoding) => {
                let (bytes, _, is_lossy) = encoding.encode(text);
                (!is_lossy).then(|| bytes.into_owned())
            }
        }
    }
}
