//! Names that are one slip of the pen apart. They stay two people, since they may well be.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Draft;
use crate::base::{Diagnostic, fold};
use crate::incident::CardKind;
use crate::incident::identity::{Likeness, Traits, given_name_first};

/// A shorter word may be an initial, or the letter in `Volunteer B`.
const MIN_LETTERS: usize = 3;
/// Anything longer is no name.
const MAX_NAME_BYTES: usize = 80;
/// How many similar spellings each is compared with, and how many rows of each.
const MAX_COMPARED: usize = 8;

/// A folded name, with the rows that have it.
type Namesakes<'a> = (String, Vec<&'a Draft>);

/// A note for each spelling that may be an earlier one's, where either was written on arrival.
pub fn near_misses(drafts: &[Draft]) -> Vec<Diagnostic> {
    if !drafts.iter().any(is_walk_in) {
        return Vec::new();
    }
    let spellings = spellings(drafts);
    let mut pairs = neighbors(&spellings);
    pairs.retain(|(a, b)| strsim::osa_distance(&spellings[*a].0, &spellings[*b].0) == 1);
    let note = |pairs: &[(usize, usize)]| {
        let mut pairs = pairs.iter().take(MAX_COMPARED);
        pairs.find_map(|(later, earlier)| doubt(&spellings[*later].1, &spellings[*earlier].1))
    };
    pairs.chunk_by(|a, b| a.0 == b.0).filter_map(note).collect()
}

fn is_walk_in(draft: &Draft) -> bool {
    draft.order().is_none() && (draft.signs_in() || draft.checked_in().is_some())
}

/// People's full names, in the order that they first appear.
fn spellings(drafts: &[Draft]) -> Vec<Namesakes<'_>> {
    let is_full = |name: &String| {
        name.len() <= MAX_NAME_BYTES && name.contains(' ') && !name.contains(char::is_numeric)
    };
    let (mut all, mut places) = (Vec::<Namesakes>::new(), FxHashMap::default());
    for draft in drafts.iter().filter(|draft| draft.card() == Some(CardKind::Personnel)) {
        let name = draft.name().map(|name| fold(&given_name_first(name)));
        let Some(name) = name.filter(is_full) else { continue };
        let place = *places.entry(name).or_insert_with_key(|name| {
            all.push((name.clone(), Vec::new()));
            all.len() - 1
        });
        all[place].1.push(draft);
    }
    all
}

/// The sorted pairs of a later and an earlier spelling that are the same once either or both have
/// lost a letter. Those that are one slip apart are among them, so not every pair need be compared.
fn neighbors(spellings: &[Namesakes]) -> Vec<(usize, usize)> {
    let mut variants = Vec::new();
    for (index, (name, _)) in spellings.iter().enumerate() {
        variants.push((FxBuildHasher.hash_one(name), index));
        let mut start = 0;
        for word in name.split(' ') {
            for (at, letter) in word.char_indices().filter(|_| word.len() >= MIN_LETTERS) {
                let rest = [&name[..start + at], &name[start + at + letter.len_utf8()..]].concat();
                variants.push((FxBuildHasher.hash_one(rest), index));
            }
            start += word.len() + 1;
        }
    }
    variants.sort_unstable();
    variants.dedup();
    let mut pairs = Vec::new();
    for alike in variants.chunk_by(|a, b| a.0 == b.0) {
        for (at, (_, later)) in alike.iter().enumerate() {
            let earlier = alike[..at].iter().rev().take(MAX_COMPARED);
            pairs.extend(earlier.map(|(_, earlier)| (*later, *earlier)));
        }
    }
    pairs.sort_unstable();
    pairs.dedup();
    pairs
}

/// For the first two rows that nothing but their spelling tells apart.
fn doubt(later: &[&Draft], earlier: &[&Draft]) -> Option<Diagnostic> {
    let (row, other) = later.iter().take(MAX_COMPARED).find_map(|row| {
        let traits = Traits::of(&row.fields);
        let may_be_same = |other: &&&Draft| {
            (is_walk_in(row) || is_walk_in(other))
                && traits.compare(&Traits::of(&other.fields)) == Likeness::Same
        };
        Some((row, earlier.iter().take(MAX_COMPARED).find(may_be_same)?))
    })?;
    let note = note!(
        "\"{}\" is spelled almost like \"{}\" ({}), and both are listed",
        row.title(),
        other.title(),
        other.span
    );
    Some(
        note.at(&row.span).help("if they are one, correct the spelling; if two, give each a phone"),
    )
}
