//! Which form a page is, from the title and the number that it prints.

use std::sync::LazyLock;

use super::page::{Phrase, PrintedPage};
use super::words::{CaptionWords, VOCABULARY};
use crate::base::{Pt, Rect, embedded, fold};
use crate::input;

/// The shares of a page's height in which its title, and the number at its foot, are looked for.
const HEAD: f32 = 0.22;
const FOOT: f32 = 0.8;
/// An agency's name and the like may stand with a title.
const MAX_OTHER_WORDS: usize = 3;
/// What stands before a form's number.
const SERIES: [&str; 4] = ["ics", "hics", "form", "nims"];
/// What editions add to the number without being another form.
const EDITION_MARKS: [&str; 6] = ["uscg", "cg", "wf", "os", "can", "ah"];

/// Each form that has a number, with its titles.
static FORMS: LazyLock<Vec<(&'static str, Vec<String>)>> = LazyLock::new(|| {
    let is_numbered = |name: &&str| name.starts_with(char::is_numeric) && !name.contains('-');
    let own = |name: &'static str| {
        let template = input::parse_built_in(&format!("{name}.yaml"));
        let title = template.get("title").and_then(|it| it.as_text()?.split(" (").next());
        (name, title.map(str::to_owned).into_iter().collect())
    };
    let mut forms: Vec<(_, Vec<_>)> =
        embedded::names("").into_iter().filter(is_numbered).map(own).collect();
    for (name, known) in &VOCABULARY.forms {
        match forms.iter_mut().find(|(own, _)| own == name) {
            Some((_, titles)) => titles.extend_from_slice(&known.titles),
            None => forms.push((name, known.titles.clone())),
        }
    }
    forms
});

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PageTitle {
    Of(&'static str),
    /// A form that we do not know.
    Other,
    /// A later page of the form before it.
    None,
}

/// Ours comes first.
pub fn titles(name: &str) -> &'static [String] {
    FORMS.iter().find(|(own, _)| *own == name).map_or(&[], |(_, titles)| titles)
}

pub fn form_named(name: &str) -> Option<&'static str> {
    FORMS.iter().map(|(own, _)| *own).find(|own| *own == name)
}

/// Whether a number is that of a variant of `form`, as 211e is of the 211.
pub fn is_variant(number: &str, form: &str) -> bool {
    VOCABULARY.forms.get(form).is_some_and(|known| known.variants.iter().any(|it| it == number))
}

fn title_numbered(number: &str) -> PageTitle {
    let varied = || FORMS.iter().map(|(own, _)| *own).find(|own| is_variant(number, own));
    form_named(number).or_else(varied).map_or(PageTitle::Other, PageTitle::Of)
}

/// Also gives the lowest line of the title, if no field is above that.
pub fn title_of(page: &PrintedPage) -> (PageTitle, Option<Rect>) {
    let is_tick = |it: &Phrase| {
        let mut ticks = page.boxes.iter().filter(|it| it.is_tick()).map(|tick| tick.rect);
        ticks.any(|tick| {
            super::page::is_level(tick, it.rect) && (it.rect.x - tick.right()).abs() < 20.0
        })
    };
    let free = || page.phrases.iter().filter(|it| !it.is_numbered() && !is_tick(it));
    let head = || free().filter(|it| it.rect.y < page.height * HEAD);
    let foot = free().rev().filter(|it| it.rect.y > page.height * FOOT);
    let numbered = head().chain(foot).find_map(|it| Some((number_in(&it.text)?, it)));
    let worded = head().find_map(|it| Some((form_titled(&it.words)?, it)));
    let title = match (&numbered, worded) {
        // A 213RR may go by the number of the 213.
        (Some((number, _)), Some((name, _))) if name.starts_with(number) => PageTitle::Of(name),
        (Some((number, _)), _) => title_numbered(number),
        (None, Some((name, _))) => PageTitle::Of(name),
        (None, None) => PageTitle::None,
    };
    let first_box = page.boxes.iter().map(|it| it.rect.center().y).fold(Pt::MAX, Pt::min);
    let phrases = numbered.map(|it| it.1).into_iter().chain(worded.map(|it| it.1));
    let lines = phrases.map(|it| it.rect).filter(|it| it.bottom() < first_box);
    (title, lines.max_by(|a, b| a.bottom().total_cmp(&b.bottom())))
}

/// For pages that print nothing which can be read.
pub fn title_in(file_name: &str) -> PageTitle {
    number_in(file_name)
        .and_then(|number| form_named(&number))
        .map_or(PageTitle::None, PageTitle::Of)
}

/// `205a` for `(ICS 205-A CG)`.
fn number_in(text: &str) -> Option<String> {
    let text = fold(text);
    let words: Vec<&str> = text.split(' ').collect();
    (0..words.len()).find_map(|at| {
        let rest = SERIES.iter().find_map(|series| words[at].strip_prefix(series))?;
        let mut rest =
            [rest].into_iter().chain(words[at + 1..].iter().copied()).filter(|it| !it.is_empty());
        let (digits, attached) = rest.next()?.split_at_checked(3)?;
        let is_letters =
            |it: &&str| (it.len() == 1 || *it == "rr") && !it.contains(char::is_numeric);
        let letters =
            if attached.is_empty() { rest.next().filter(is_letters) } else { Some(attached) };
        let letters = letters.unwrap_or_default();
        let bare = EDITION_MARKS.iter().find_map(|mark| letters.strip_suffix(mark));
        digits.parse::<u16>().is_ok().then(|| format!("{digits}{}", bare.unwrap_or(letters)))
    })
}

fn form_titled(words: &CaptionWords) -> Option<&'static str> {
    static TITLES: LazyLock<Vec<(&str, CaptionWords)>> = LazyLock::new(|| {
        let titles =
            FORMS.iter().flat_map(|(name, all)| all.iter().map(|it| (*name, CaptionWords::of(it))));
        titles.collect()
    });
    let fits = TITLES.iter().filter(|(_, title)| {
        title.core.iter().all(|word| words.has(word))
            && words.core.len() <= title.core.len() + MAX_OTHER_WORDS
    });
    fits.rev().max_by_key(|(_, title)| title.core.len()).map(|(name, _)| *name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_keeps_its_letter_and_loses_its_editions_mark() {
        for (text, number) in [
            ("ASSIGNMENT LIST (ICS 204-AH)", Some("204")),
            ("ICS205A-CG (Rev 07/04)", Some("205a")),
            ("ICS Form 213 RR, Page 1", Some("213rr")),
            ("HICS 214 | Page 1 of 2", Some("214")),
            ("ics_206wf", Some("206")),
            ("ICS 204a-CG", Some("204a")),
            ("Room 205", None),
            ("ICS Position", None),
        ] {
            assert_eq!(number_in(text).as_deref(), number, "{text}");
        }
    }
}
