//! Advice on the usual slips in typing a command line.

use std::ffi::OsString;
use std::path::Path;

use clap::ArgMatches;
use clap::error::{ContextKind, ContextValue};

use super::PROGRAM;
use super::report::words::quoted;
use crate::base::Diagnostic;
use crate::host::{expand_home, is_one_pdf};
use crate::incident::Ledger;
use crate::template;

/// What a word processor or a mail program makes of a typed hyphen.
const DASHES: [char; 3] = ['–', '—', '−'];
/// Those whose values may hold spaces.
const TEXT_FLAGS: [&str; 8] =
    ["-o", "--output", "--set", "--column", "--sheet", "--only", "--where", "--headers"];

/// Adds a tip where a file or a form stands in the command's place.
pub fn suggest_command(refusal: &mut clap::Error) {
    let Some(ContextValue::String(word)) = refusal.get(ContextKind::InvalidSubcommand) else {
        return;
    };
    let tip = if is_form(word) {
        format!("to print that form: {PROGRAM} render {word}")
    } else if Path::new(word).is_file() {
        format!("to print all that this file supports: {PROGRAM} build {}", quoted(word))
    } else if refusal.get(ContextKind::SuggestedSubcommand).is_some() {
        return;
    } else {
        format!("'{PROGRAM} build FILE' prints all that a roster or an incident file supports")
    };
    refusal.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
}

/// A note on the first INPUT that was likely meant as something else.
pub fn stray_word(arguments: &[OsString], matches: &ArgMatches) -> Option<Diagnostic> {
    let mut inputs = matches.subcommand()?.1.try_get_raw("paths").ok()??;
    let words: Vec<_> = arguments.iter().map(|word| word.to_string_lossy()).collect();
    let words: Vec<&str> = words.iter().map(AsRef::as_ref).collect();
    inputs.find_map(|input| {
        let at = arguments.iter().rposition(|word| word == input)?;
        let note = note!("\"{}\" is taken for an INPUT file", words[at]);
        Some(note.help(remedy(&words, at)?))
    })
}

fn remedy(words: &[&str], at: usize) -> Option<String> {
    let (word, path) = (words[at], &expand_home(words[at].into()));
    if path.ends_with(Ledger::FILE_NAME) {
        return Some(format!("to print what has changed, write: --since {}", quoted(word)));
    }
    if path.is_file() || word == "-" || word.contains(['*', '?', '#']) {
        return None;
    }
    let mut joined = (at + 1..words.len()).map(|last| words[at..=last].join(" "));
    if let Some(name) = joined.find(|name| Path::new(name).is_file()) {
        return Some(format!("a file name with a space in it needs quotes: {}", quoted(&name)));
    }
    let is_other_file = path.extension().is_some() && !is_one_pdf(path);
    let has_output =
        words.iter().any(|word| word.starts_with("-o") || word.starts_with("--output"));
    match words[..at] {
        _ if word.starts_with(DASHES) => {
            Some("a flag starts with plain hyphens; type it again, as pasting changed them".into())
        }
        _ if is_other_file => None,
        [.., flag, value] if TEXT_FLAGS.contains(&flag) => {
            Some(format!("a value with a space in it needs quotes: {flag} \"{value} {word}\""))
        }
        [_, "render", _, ..] if is_form(word) => {
            Some("render takes one form, such as 211; build and packet print several".into())
        }
        [_, command, .., input] if command != "check" && Path::new(input).is_file() => {
            (!has_output).then(|| format!("to write to it, put -o first: -o {}", quoted(word)))
        }
        _ => None,
    }
}

fn is_form(word: &str) -> bool {
    template::built_in_names().iter().any(|name| name.eq_ignore_ascii_case(word))
}
