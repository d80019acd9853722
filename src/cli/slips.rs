//! Advice on the usual slips in typing a command line.

use std::ffi::OsString;
use std::path::Path;

use clap::ArgMatches;
use clap::error::{ContextKind, ContextValue};

use super::PROGRAM;
use crate::diagnostic::Diagnostic;
use crate::template::Template;

/// What a word processor or a mail program makes of a typed hyphen.
const DASHES: [char; 3] = ['–', '—', '−'];

/// Adds a tip where a file or a form stands in the command's place.
pub fn suggest_command(refusal: &mut clap::Error) {
    let Some(ContextValue::String(word)) = refusal.get(ContextKind::InvalidSubcommand) else {
        return;
    };
    let tip = if is_form(word) {
        format!("to print that form: {PROGRAM} render {word}")
    } else if Path::new(word).is_file() {
        format!("to print all that this file supports: {PROGRAM} build {}", quoted(word))
    } else {
        format!("'{PROGRAM} build FILE' prints all that a roster or an incident file supports")
    };
    refusal.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
}

/// A note for each INPUT that is no file and was likely meant as something else.
pub fn stray_words(arguments: &[OsString], matches: &ArgMatches) -> Vec<Diagnostic> {
    let inputs = matches.subcommand().and_then(|(_, own)| own.try_get_raw("paths").ok()?);
    let words: Vec<_> = arguments.iter().map(|word| word.to_string_lossy()).collect();
    let words: Vec<&str> = words.iter().map(AsRef::as_ref).collect();
    let explain = |input: &std::ffi::OsStr| {
        let at = arguments.iter().rposition(|word| word == input)?;
        let note = Diagnostic::note(format!("\"{}\" is taken for an INPUT file", words[at]));
        Some(note.help(remedy(&words, at)?))
    };
    let strays = inputs.into_iter().flatten().filter(|input| !Path::new(input).is_file());
    strays.filter_map(explain).take(1).collect()
}

/// For the word at `at`, which names no file.
fn remedy(words: &[&str], at: usize) -> Option<String> {
    let (word, path) = (words[at], Path::new(words[at]));
    let is_plain = path.extension().is_none() && word != "-" && !word.contains(['*', '?']);
    let has_output =
        words.iter().any(|word| word.starts_with("-o") || word.starts_with("--output"));
    match words[..at] {
        _ if word.starts_with(DASHES) => {
            Some("a flag starts with plain hyphens; type it again, as pasting changed them".into())
        }
        [.., flag, value] if is_plain && flag.starts_with('-') && !flag.contains('=') => {
            let whole = quoted(&format!("{value} {word}"));
            Some(format!("a value with a space in it needs quotes: {flag} {whole}"))
        }
        [_, "render", _, ..] if is_form(word) => {
            Some("render takes one form, such as 211; build and packet print several".into())
        }
        [_, _, .., input] if Path::new(input).is_file() && !has_output => {
            let is_pdf = path.extension().is_some_and(|found| found.eq_ignore_ascii_case("pdf"));
            (is_plain || is_pdf)
                .then(|| format!("to write to it, put -o first: -o {}", quoted(word)))
        }
        _ => None,
    }
}

fn is_form(word: &str) -> bool {
    Template::built_in_names().iter().any(|name| name.eq_ignore_ascii_case(word))
}

fn quoted(text: &str) -> String {
    if text.contains(' ') { format!("\"{text}\"") } else { text.to_owned() }
}
