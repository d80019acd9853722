//! Text that another program spoiled before it arrived.

use crate::diagnostic::{Diagnostic, excerpt};

const FORMULA_ERRORS: [&str; 8] =
    ["#N/A", "#REF!", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!", "#ERROR!"];
const NAME_KEYS: [&str; 5] = ["name", "first_name", "last_name", "leader", "members"];
/// How UTF-8's `ñ`, `é` and `’` start when they are read as a Windows code page.
const MISREAD_STARTS: [char; 3] = ['Ã', 'Â', 'Å'];
const MISREAD_PUNCTUATION: &str = "â€";

/// A warning without its place, if the value of `key` is not what anybody typed.
pub fn damage(text: &str, key: &str) -> Option<Diagnostic> {
    let (what, help) = if FORMULA_ERRORS.contains(&text)
        || (text.len() > 3 && text.bytes().all(|byte| byte == b'#'))
    {
        ("a spreadsheet's error", "correct the cell in the spreadsheet, and save it again")
    } else if is_rounded_number(text) {
        (
            "a long number that a spreadsheet shortened",
            "format its column as text, and type it again",
        )
    } else if ["name", "order"].contains(&key) && is_date_cell(text) {
        (
            "a date that a spreadsheet made of a number",
            "format its column as text, and type it again",
        )
    } else if is_garbled(text) || (NAME_KEYS.contains(&key) && has_lost_letter(text)) {
        ("text that lost a letter in saving", "type it again, and save as XLSX or \"CSV UTF-8\"")
    } else {
        return None;
    };
    let message = format!("\"{}\" looks like {what}, and is printed as it is", excerpt(text));
    Some(Diagnostic::warning(message).help(help))
}

/// `4.08556E+09`.
fn is_rounded_number(text: &str) -> bool {
    text.contains("E+") && text.parse::<f64>().is_ok()
}

/// Excel turns `3-4` into March 4, which is read as `2026-03-04`.
fn is_date_cell(text: &str) -> bool {
    text.len() == "2026-03-04".len() && text.parse::<chrono::NaiveDate>().is_ok()
}

fn is_garbled(text: &str) -> bool {
    let mut pairs = text.chars().zip(text.chars().skip(1));
    let is_misread =
        |(first, next)| MISREAD_STARTS.contains(&first) && ('\u{a1}'..='\u{bf}').contains(&next);
    !text.is_ascii()
        && (text.contains(char::REPLACEMENT_CHARACTER)
            || text.contains(MISREAD_PUNCTUATION)
            || pairs.any(is_misread))
}

/// Excel writes `Nguy?n` where a code page lacks the letter.
fn has_lost_letter(text: &str) -> bool {
    text.split('?').skip(1).any(|after| after.starts_with(char::is_lowercase))
}
