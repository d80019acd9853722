//! Headers that name an operational period, such as `OP2 Assignment`.

use super::VOCABULARY;
use crate::base::{is_number, squeeze};
use crate::incident::load::headers::{Claim, Headers};
use crate::incident::schema::{ByPeriodFields, PieceFields, ROW_PERIOD, TuningFields};
use crate::input::Header;

/// A period's heading runs on to the right for want of another, so it takes in only these keys and
/// those whose header is repeated.
const CHANGING: [&str; 4] = [
    ByPeriodFields::ASSIGNMENT,
    ByPeriodFields::SHIFT,
    ByPeriodFields::STATUS,
    ByPeriodFields::LOCATION,
];

/// What a header means by itself, if it names a period. In a roster, the period alone is its
/// assignment.
pub fn claim(header: &str, headers: &Headers) -> Option<(u32, Claim)> {
    let (period, rest) = split(header)?;
    let key =
        if rest.is_empty() && headers.is_roster() { ByPeriodFields::ASSIGNMENT } else { &rest };
    Some((period, claim_of_key(key, headers)?))
}

/// What a header means beneath a period's heading. `row` holds all of the table's headers.
pub fn claim_in_group(header: &Header, row: &[Header], headers: &Headers) -> Option<(u32, Claim)> {
    let (period, rest) = split(header.group.as_ref()?)?;
    let changing = |header: &Header| {
        let is_repeated = row.iter().filter(|other| other.text == header.text).count() > 1;
        let claim = claim_of_key(&header.text, headers)?;
        let key = headers.slots[claim.slot].field.key;
        (is_repeated || headers.is_roster() && CHANGING.contains(&key)).then_some(claim)
    };
    // Over `Agency`, it is part of the sheet's title.
    changing(row.iter().find(|first| first.group == header.group)?)?;
    changing(header).filter(|_| rest.is_empty()).map(|claim| (period, claim))
}

/// `OP2 Assignment` for `Day 2`, which it may or may not mean.
pub fn for_day(header: &str) -> Option<String> {
    let day: u32 = tokens(header).windows(2).find(|pair| pair[0] == "day")?[1].parse().ok()?;
    Some(format!("OP{day} Assignment"))
}

/// A roster has values by period for some keys. Another list that has `period` has them for all
/// but the pieces of a key.
fn claim_of_key(header: &str, headers: &Headers) -> Option<Claim> {
    let is_held = |key: &str| match headers.is_roster() {
        _ if key == ROW_PERIOD || !headers.has_key(ROW_PERIOD) => false,
        true => ByPeriodFields::ALL.iter().any(|it| it.key == key),
        false => PieceFields::ALL.iter().chain(TuningFields::ALL).all(|it| it.key != key),
    };
    headers
        .claim(header)
        .filter(|claim| matches!(headers.slots[claim.slot].keys[..], [key] if is_held(key)))
}

/// The period's number, and the header's other words.
fn split(header: &str) -> Option<(u32, String)> {
    const MAX_BYTES: usize = 80;
    if header.len() > MAX_BYTES || !header.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let tokens = tokens(header);
    let is_period = |token: &&String| VOCABULARY.periods.contains(token);
    let (period, taken) = (0..tokens.len()).find_map(|at| {
        let number = tokens[at].parse().ok()?;
        let is_ordinal =
            tokens.get(at + 1).is_some_and(|it| ["st", "nd", "rd", "th"].contains(&&**it));
        let taken = if is_ordinal {
            at..at + 2 + tokens[at + 2..].iter().take_while(is_period).count()
        } else {
            at - tokens[..at].iter().rev().take_while(is_period).count()..at + 1
        };
        tokens[taken.clone()].iter().any(|token| is_period(&token)).then_some((number, taken))
    })?;
    let before = &tokens[..taken.start];
    let before = match before {
        [kept @ .., last] if ["for", "in"].contains(&&**last) => kept,
        all => all,
    };
    // What is left of `OP 2 (8/24 0600)` is its date.
    let rest = before.iter().chain(&tokens[taken.end..]).filter(|token| !is_number(token));
    let is_range = tokens.get(taken.end).is_some_and(|next| is_number(next))
        && header.contains(&format!("{period}-"));
    (!is_range).then(|| (period, rest.cloned().collect::<Vec<_>>().join(" ")))
}

/// The runs of letters and the runs of digits, in lower case.
fn tokens(header: &str) -> Vec<String> {
    let characters: Vec<char> = header.chars().collect();
    let class = |c: &char| (c.is_alphabetic(), c.is_ascii_digit());
    let runs = characters.chunk_by(|a, b| class(a) == class(b));
    runs.map(|run| squeeze(&String::from_iter(run))).filter(|run| !run.is_empty()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_period_is_found_in_its_usual_spellings() {
        for header in [
            "OP2 Shift",
            "OP 2 Shift",
            "op-02 shift",
            "op2_shift",
            "Shift OP2",
            "Shift (OP 2)",
            "Shift for Period 2",
            "Op Period 2 Shift",
            "Operational Period #2: Shift",
            "2nd Op Period Shift",
            "OP 2 (8/24) Shift",
        ] {
            assert_eq!(split(header), Some((2, "shift".into())), "{header}");
        }
        for header in ["Day 2", "Phone 2", "Stop 2", "Op Period", "2nd Shift", "OP 2-4"] {
            assert_eq!(split(header), None, "{header}");
        }
    }
}
