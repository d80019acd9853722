//! Changes made in a file's own text and encoding, leaving every other byte as it was.

use std::ops::Range;

use encoding_rs::Encoding;
use granit_parser::ScalarStyle;

use super::change::{Change, is_outcome};
use super::syntax::{SyntaxKind, SyntaxNode};
use crate::base::{Diagnostic, Diagnostics, Result};
use crate::input::{Node, parse_yaml, spells_null};

type Edit = (Range<usize>, String);

/// `document` is what `text` reads as. The result is read back, and holds no change but these.
pub fn rewrite(
    text: &str,
    document: &Node,
    changes: &[Change],
    diagnostics: &mut Diagnostics,
) -> Result<String> {
    let attempt = |text: &str| {
        let edited = edit(text, changes)?;
        let read_back = parse_yaml(&edited, &document.span, &mut Diagnostics::default()).ok()?;
        is_outcome(&read_back, document, changes, &mut Vec::new()).then_some(edited)
    };
    if let Some(edited) = attempt(text) {
        return Ok(edited);
    }
    let edited = without_aliases(text).and_then(|text| attempt(&text)).ok_or_else(|| {
        error!("this file cannot be carried forward without changing what it says")
            .at(&document.span)
            .help("copy it, and change the period and the approvals by hand")
    })?;
    let message = "a value that changes was shared by an alias, so aliases are written out in full";
    diagnostics.push(Diagnostic::note(message).at(&document.span));
    Ok(edited)
}

pub fn is_json(text: &str) -> bool {
    serde_json::from_str::<serde::de::IgnoredAny>(text).is_ok()
}

fn edit(text: &str, changes: &[Change]) -> Option<String> {
    let root = SyntaxNode::parse(text)?;
    // A value that lies behind an alias may change with the alias's anchor.
    let edits = changes.iter().filter_map(|change| {
        let (key, value) = root.find(&change.path)?;
        match &change.text {
            Some(new) => Some(replace(text, value, new)),
            None => clear(text, key?, value),
        }
    });
    Some(apply(text, edits.collect()))
}

fn apply(text: &str, mut edits: Vec<Edit>) -> String {
    edits.sort_by_key(|(range, _)| range.start);
    let (mut edited, mut done) = (String::new(), 0);
    for (range, replacement) in edits {
        edited.extend([&text[done..range.start], &replacement]);
        done = range.end;
    }
    edited + &text[done..]
}

/// Keeps the old value's quotes, and adds some where the new one needs them.
fn replace(text: &str, old: &SyntaxNode, new: &str) -> Edit {
    let spelled = match &old.kind {
        SyntaxKind::Scalar { style: ScalarStyle::DoubleQuoted { .. }, .. } => double_quoted(new),
        SyntaxKind::Scalar { style: ScalarStyle::SingleQuoted { .. }, .. } => {
            format!("'{}'", new.replace('\'', "''"))
        }
        SyntaxKind::Scalar {
            style: ScalarStyle::Literal { .. } | ScalarStyle::Folded { .. },
            ..
        } => new.to_owned(),
        _ if is_json(text) && !is_json(new) => double_quoted(new),
        _ if is_plain(new) => new.to_owned(),
        _ => double_quoted(new),
    };
    (trimmed(text, old.range.clone()), spelled)
}

/// Whether YAML reads it as it is, without quotes.
pub fn is_plain(text: &str) -> bool {
    let is_word = |word: &str| word.chars().all(|c| c.is_alphanumeric() || "./-_+:".contains(c));
    text.split(' ').all(|word| is_word(word) && !word.ends_with(':'))
}

/// Leaves the key, to be filled in again, and the comments that stood among its values.
fn clear(text: &str, key: &SyntaxNode, value: &SyntaxNode) -> Option<Edit> {
    let mut start = key.range.end + text[key.range.end..].find(':')? + 1;
    let beside_key = text[start..].split(['\r', '\n']).next()?;
    let key_has_comment = !value.in_flow && beside_key.trim_start().starts_with('#');
    if key_has_comment {
        start += beside_key.len();
    }
    let range = trimmed(text, start..value.range.end);
    let (newline, line) = (newline_of(text), &text[line_start(text, key.range.start)..]);
    let indent = " ".repeat(line.len() - line.trim_start_matches(' ').len() + 2);
    let mut left = String::from(if value.in_flow { " null" } else { "" });
    let comments = comments(text, range.clone(), value);
    for comment in &comments {
        left.extend([newline, &indent, comment]);
    }
    let rest_of_line = text[range.end..].lines().next().unwrap_or_default();
    if (key_has_comment || !comments.is_empty()) && !rest_of_line.trim().is_empty() {
        left.extend([newline, &indent[1..]]);
    }
    Some((range, left))
}

pub fn newline_of(text: &str) -> &'static str {
    if text.contains("\r\n") { "\r\n" } else { "\n" }
}

pub fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind('\n').map_or(0, |end| end + 1)
}

/// The comments in `range`, which holds `value`.
fn comments<'t>(text: &'t str, range: Range<usize>, value: &SyntaxNode) -> Vec<&'t str> {
    let scalars = value.descendants().into_iter().filter(|part| part.children().is_empty());
    let (mut gaps, mut done) = (Vec::new(), range.start);
    for scalar in scalars.map(|scalar| &scalar.range).chain([&(range.end..range.end)]) {
        gaps.extend(text.get(done..scalar.start));
        done = scalar.end;
    }
    let lines = gaps.into_iter().flat_map(str::lines);
    lines.filter_map(|line| Some(&line[line.find('#')?..])).collect()
}

fn trimmed(text: &str, range: Range<usize>) -> Range<usize> {
    range.start..range.start + text[range].trim_end().len()
}

fn without_aliases(text: &str) -> Option<String> {
    let root = SyntaxNode::parse(text)?;
    let all = root.descendants();
    let anchored: Vec<&SyntaxNode> =
        all.iter().copied().filter(|value| value.anchor != 0).collect();
    let aliases = all.iter().filter(|value| matches!(value.kind, SyntaxKind::Alias(_)));
    let edits = aliases.map(|alias| (alias.range.clone(), on_one_line(alias, &anchored)));
    Some(apply(text, edits.collect()))
}

fn on_one_line(value: &SyntaxNode, anchored: &[&SyntaxNode]) -> String {
    let parts: Vec<_> = value.children().iter().map(|part| on_one_line(part, anchored)).collect();
    match &value.kind {
        SyntaxKind::Scalar { text, style: ScalarStyle::Plain { .. } } if spells_null(text) => {
            "null".to_owned()
        }
        SyntaxKind::Scalar { text, .. } => double_quoted(text),
        SyntaxKind::Alias(anchor) => {
            let original = anchored.iter().find(|original| original.anchor == *anchor);
            original.map(|original| on_one_line(original, anchored)).unwrap_or_default()
        }
        SyntaxKind::List { .. } => format!("[{}]", parts.join(", ")),
        SyntaxKind::Map { .. } => {
            let entries: Vec<_> = parts.chunks(2).map(|entry| entry.join(": ")).collect();
            format!("{{ {} }}", entries.join(", "))
        }
    }
}

/// JSON's strings are YAML's too.
pub fn double_quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

const BYTE_ORDER_MARK: &str = "\u{feff}";
/// What editors on Windows and old Macs save with.
const CODE_PAGES: &str = "windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 \
    windows-1255 windows-1256 windows-1257 windows-1258 windows-874 macintosh koi8-u ibm866 \
    shift_jis euc-jp euc-kr gbk big5";

#[derive(Clone, Copy)]
enum TextEncoding {
    Utf8,
    Utf16(fn(u16) -> [u8; 2]),
    Utf32(fn(u32) -> [u8; 4]),
    CodePage(&'static Encoding),
}

/// `new` saved the way that gives `old_bytes` for `old`, if there is one that can hold it.
pub fn encode_like(new: &str, old: &str, old_bytes: &[u8]) -> Option<Vec<u8>> {
    let unicode = [
        TextEncoding::Utf8,
        TextEncoding::Utf16(u16::to_le_bytes),
        TextEncoding::Utf16(u16::to_be_bytes),
        TextEncoding::Utf32(u32::to_le_bytes),
        TextEncoding::Utf32(u32::to_be_bytes),
    ];
    // Several code pages may agree on the old text and differ on a character that it lacks.
    let adds_nothing = new.chars().all(|c| c.is_ascii() || old.contains(c));
    let labels = CODE_PAGES.split_whitespace().filter(|_| adds_nothing);
    let code_pages = labels.filter_map(|label| Encoding::for_label(label.as_bytes()));
    let schemes = unicode.into_iter().chain(code_pages.map(TextEncoding::CodePage));
    let mut ways = schemes.flat_map(|scheme| [(scheme, ""), (scheme, BYTE_ORDER_MARK)]);
    let encode = |(scheme, mark): (TextEncoding, &str), text| scheme.encode(&[mark, text].concat());
    let way = ways.find(|way| encode(*way, old).is_some_and(|bytes| old_bytes.starts_with(&bytes)));
    encode(way?, new)
}

impl TextEncoding {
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::Span;
    use crate::documents::next::change::Step;

    /// Sets `a.b`.
    fn rewritten(text: &str, new: Option<&str>) -> String {
        let mut diagnostics = Diagnostics::default();
        let document = parse_yaml(text, &Span::file("test.yaml"), &mut diagnostics).unwrap();
        let path = ["a", "b"].map(|key| Step::Key(key.to_owned())).to_vec();
        let change = Change { path, text: new.map(str::to_owned) };
        rewrite(text, &document, &[change], &mut diagnostics).unwrap()
    }

    #[test]
    fn a_new_value_keeps_the_old_one_s_quotes_and_comment() {
        for (before, new, after) in [
            ("é: é\na:\n  b: 1 # one\n", "2", "é: é\na:\n  b: 2 # one\n"),
            ("a: { b: 'x' }", "it's", "a: { b: 'it''s' }"),
            ("a: { b: \"x\" } # why", "y", "a: { b: \"y\" } # why"),
            ("{\"a\": {\"b\": 1800}}", "0600", "{\"a\": {\"b\": \"0600\"}}"),
            ("a: { b: x }", "maps, #2/x", "a: { b: \"maps, #2/x\" }"),
            ("a:\n  b: >-\n    x\nc: d\n", "y", "a:\n  b: >-\n    y\nc: d\n"),
        ] {
            assert_eq!(rewritten(before, Some(new)), after);
        }
    }

    #[test]
    fn a_cleared_value_leaves_its_key_and_comments() {
        for (before, after) in [
            ("a:\n  b: 1530 # when\n  c: d\n", "a:\n  b: # when\n  c: d\n"),
            ("{\"a\": {\"b\": [{\"c\": 1}], \"d\": 2}}", "{\"a\": {\"b\": null, \"d\": 2}}"),
            ("a:\n  b: # who\n  - x # first\nc: d", "a:\n  b: # who\n    # first\nc: d"),
            ("a:\n  b:\n  - x\n  - y\n\n# next\nc: d", "a:\n  b:\n\n# next\nc: d"),
            ("a:\n  b:\n    - x: y\n      z:\n\n# next\nc: d", "a:\n  b:\n\n# next\nc: d"),
            (
                "a:\r\n  b:\r\n    - { c: 'x #1' } # fire\r\n    - y # law\r\n",
                "a:\r\n  b:\r\n    # fire\r\n    # law\r\n",
            ),
        ] {
            assert_eq!(rewritten(before, None), after);
        }
    }

    #[test]
    fn a_change_does_not_spread_through_an_alias() {
        assert_eq!(rewritten("a: { b: &t 1 }\nc: *t", Some("2")), "a: { b: &t 2 }\nc: \"1\"");
        assert_eq!(rewritten("c: &t 1\na: { b: *t }", Some("2")), "c: &t 1\na: { b: 2 }");
        let merged = rewritten("c: &t { b: 1 }\na:\n  <<: *t", None);
        assert_eq!(merged, "c: &t { b: 1 }\na:\n  <<: { \"b\": null }");
    }
}
