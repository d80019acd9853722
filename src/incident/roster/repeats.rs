//! Rows that come again: those of one resource become one, and those that only may be get a warning.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::releases::{RELEASED, note_zero_times, tidy_time_out};
use super::{Draft, note_of, visits};
use crate::base::{Diagnostic, Diagnostics, excerpt, same_words};
use crate::incident::identity::{Likeness, Traits, given_name_first, is_placeholder};
use crate::incident::schema::ResourceFields as R;
use crate::incident::{CardKind, Identity, NameKey, Status};

/// How many rows of its name a row is compared with. The rest stay apart from it.
const MAX_NAMESAKES: usize = 200;
/// Within one table, rows that differ in any of these are meant to be two.
const TELLING_KEYS: [&str; 4] = [R::KIND, R::TYPE, R::LEADER, R::PART_OF];

/// Adds one table's rows. A row that another file or sheet had too is merged into that one, but
/// never two rows into one.
pub fn add(drafts: &mut Vec<Draft>, mut rows: Vec<Draft>, diagnostics: &mut Diagnostics) {
    let zeros =
        rows.iter_mut().filter_map(|row| tidy_time_out(&mut row.fields, RELEASED).then_some(&*row));
    diagnostics.extend(note_zero_times(zeros));
    visits::take(&mut rows, diagnostics);
    let rows = join_comings_and_goings(rows, diagnostics);
    let Some(first) = rows.first() else { return };

    let mut earlier: FxHashMap<Identity, VecDeque<(usize, Traits)>> = FxHashMap::default();
    for (index, draft) in drafts.iter().enumerate() {
        if let Some(label) = label(draft).filter(|_| !draft.is_beside(first)) {
            earlier.entry(label).or_default().push_back((index, Traits::of(&draft.fields)));
        }
    }
    if earlier.is_empty() {
        return drafts.extend(rows);
    }
    let namesakes = by_label(&rows);
    for row in rows {
        let same = label(&row).and_then(|label| {
            let (candidates, traits) = (earlier.get_mut(&label)?, Traits::of(&row.fields));
            let is_alone = namesakes[&label].len() == 1;
            let same = take_same(candidates, &traits, is_alone);
            let doubt = |(index, known): &(usize, Traits)| {
                doubt(&drafts[*index], &row, traits.compare(known))
            };
            if same.is_none() && is_alone {
                diagnostics.extend(candidates.iter().take(MAX_NAMESAKES).find_map(doubt));
            }
            same
        });
        let Some(draft) = same.map(|index| &mut drafts[index]) else {
            drafts.push(row);
            continue;
        };
        let span = row.span.clone();
        diagnostics.extend(visits::merge(draft, row));
        draft.span = span;
    }
}

/// Its order number and name, if it has either.
fn label(draft: &Draft) -> Option<Identity> {
    Some(Identity::new(draft.order(), draft.name(), None)).filter(|it| *it != Identity::default())
}

fn by_label(rows: &[Draft]) -> FxHashMap<Identity, Vec<usize>> {
    let mut groups: FxHashMap<Identity, Vec<usize>> = FxHashMap::default();
    for (index, label) in rows.iter().enumerate().filter_map(|(at, row)| Some((at, label(row)?))) {
        groups.entry(label).or_default().push(index);
    }
    groups
}

/// Takes out the candidate that is the same resource, unless it could as well be another.
fn take_same(
    candidates: &mut VecDeque<(usize, Traits)>,
    row: &Traits,
    is_alone: bool,
) -> Option<usize> {
    let at = row.find_among(candidates.iter().map(|(_, traits)| traits).take(MAX_NAMESAKES))?;
    let could_be_a_namesake_s = !is_alone && row.adds_agency_to(&candidates[at].1);
    Some(candidates.remove(Some(at).filter(|_| !could_be_a_namesake_s)?)?.0)
}

/// Makes one row of those that tell one resource's comings and goings, in the place of the earliest.
fn join_comings_and_goings(rows: Vec<Draft>, diagnostics: &mut Diagnostics) -> Vec<Draft> {
    let may_continue = |row: &Draft| {
        row.signs_in()
            || matches!(row.status(), Some(Status::CheckedIn | Status::Released))
            || R(&row.fields).has_release_time()
            || row.order().is_none() && row.checked_in().is_some_and(|at| at.date.is_some())
    };
    if !rows.iter().any(may_continue) {
        return rows;
    }
    let mut groups: Vec<Vec<usize>> =
        by_label(&rows).into_values().filter(|group| group.len() > 1).collect();
    groups.sort();
    let mut rows: Vec<Option<Draft>> = rows.into_iter().map(Some).collect();
    let mut joined = Vec::new();
    for group in groups {
        let group = group.into_iter().filter_map(|index| Some((index, rows[index].take()?)));
        for Namesake { index, row, is_joined, .. } in join(group.collect(), diagnostics) {
            joined.extend(is_joined.then_some(index));
            rows[index] = Some(row);
        }
    }
    let joined = joined.iter().filter_map(|index| rows[*index].as_ref());
    let note = note_of("rows of one name are read as the comings and goings of one", joined);
    let help = "if they are two, give each an agency, a phone or an order number";
    diagnostics.extend(note.map(|note| note.help(help)));
    rows.into_iter().flatten().collect()
}

/// One of the resources that a table's rows of one name turn out to be.
struct Namesake {
    /// That of its earliest row.
    index: usize,
    row: Draft,
    traits: Traits,
    is_joined: bool,
}

fn join(mut group: Vec<(usize, Draft)>, diagnostics: &mut Diagnostics) -> Vec<Namesake> {
    // A log may have its newest entry first.
    let dated = |row: &Draft| row.arrival().filter(|at| at.date.is_some());
    if let Some(origin) = dated(&group[0].1)
        && group.iter().all(|(_, row)| dated(row).is_some())
    {
        group.sort_by_cached_key(|(_, row)| dated(row).and_then(|at| at.minutes_since(origin)));
    }
    let mut kept: Vec<Namesake> = Vec::new();
    for (index, row) in group {
        let traits = Traits::of(&row.fields);
        let recent = || kept.iter().rev().take(MAX_NAMESAKES);
        let same = traits.find_among(recent().map(|it| &it.traits)).map(|at| kept.len() - 1 - at);
        if same.is_none() && !row.visits.is_empty() {
            diagnostics
                .extend(recent().find_map(|it| doubt(&it.row, &row, traits.compare(&it.traits))));
        }
        let is_continued = |first: &&mut Namesake| {
            let is_known = traits.proves_same(&first.traits);
            let is_other = differs_in(&first.row, &row, R::PART_OF)
                || !is_known && are_meant_as_two(&first.row, &row);
            !is_other && visits::continues(&first.row, &row, is_known)
        };
        match same.map(|at| &mut kept[at]).filter(is_continued) {
            Some(first) => {
                diagnostics.extend(visits::merge(&mut first.row, row));
                (first.traits, first.is_joined) = (Traits::of(&first.row.fields), true);
            }
            None => kept.push(Namesake { index, row, traits, is_joined: false }),
        }
    }
    kept
}

fn are_meant_as_two(a: &Draft, b: &Draft) -> bool {
    TELLING_KEYS.iter().any(|key| differs_in(a, b, key))
}

fn differs_in(a: &Draft, b: &Draft, key: &str) -> bool {
    a.fields.text(key).zip(b.fields.text(key)).is_some_and(|(a, b)| !same_words(a, b))
}

/// Warns of each row that may be an earlier one again. Repeated order numbers are `parents`' job.
pub fn warn_of_namesakes(drafts: &[Draft], diagnostics: &mut Diagnostics) {
    if drafts.iter().all(|draft| draft.order().is_some()) {
        return;
    }
    let mut groups: FxHashMap<NameKey, Vec<&Draft>> = FxHashMap::default();
    let mut repeated = Vec::new();
    for draft in drafts {
        let Some(key) = draft.name().map(|name| NameKey::new(&given_name_first(name))) else {
            continue;
        };
        let group = groups.entry(key.clone()).or_default();
        group.push(draft);
        repeated.extend((group.len() == 2).then_some(key));
    }
    for key in repeated.iter().filter(|key| !is_placeholder(key.as_str())) {
        let group: Vec<_> = groups[key].iter().map(|row| (*row, Traits::of(&row.fields))).collect();
        for (index, later) in group.iter().enumerate() {
            let mut earlier = group[..index].iter().rev().take(MAX_NAMESAKES);
            let alike = earlier.find(|earlier| cannot_be_told_apart(earlier, later));
            diagnostics.extend(alike.map(|earlier| may_be_one(earlier.0, later.0, None)));
        }
    }
}

fn cannot_be_told_apart((a, of_a): &(&Draft, Traits), (b, of_b): &(&Draft, Traits)) -> bool {
    let is_meant = || a.is_beside(b) && are_meant_as_two(a, b);
    of_a.compare(of_b) == Likeness::Same && a.order().and(b.order()).is_none() && !is_meant()
}

fn doubt(earlier: &Draft, later: &Draft, likeness: Likeness) -> Option<Diagnostic> {
    let Likeness::Doubtful(what) = likeness else { return None };
    Some(may_be_one(earlier, later, Some(what)))
}

fn may_be_one(earlier: &Draft, later: &Draft, difference: Option<&str>) -> Diagnostic {
    let despite =
        difference.map(|what| format!(", though with another {what}")).unwrap_or_default();
    let warning = warning!(
        "\"{}\" may be the same as \"{}\" ({}){despite}, and both are listed",
        later.title(),
        earlier.title(),
        earlier.span
    );
    let help =
        "if they are one, delete a row or make the two agree; if two, give each an order number";
    warning.at(&later.span).help(help)
}

/// For a person's row with a name such as `Ida and Olu Marsh`.
pub fn may_be_two(draft: &Draft) -> Option<Diagnostic> {
    const JOINERS: [&str; 5] = [" & ", " and ", " + ", " / ", "; "];
    let name = draft.name().filter(|_| draft.card() == Some(CardKind::Personnel))?;
    let (_, second) = JOINERS.iter().find_map(|joiner| name.split_once(joiner))?;
    let is_name = second.contains(' ')
        && second.split(' ').all(|word| word.starts_with(char::is_uppercase))
        && !name.contains(|c: char| c.is_ascii_digit());
    let warning = warning!("\"{}\" may be two people, and is counted as one", excerpt(name));
    is_name.then(|| warning.at(&draft.span).help("give each person a row, or give this one a kind"))
}
