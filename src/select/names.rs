//! `--only`: resources by order number or name.

use std::collections::HashSet;

use super::{Request, comparable, everyone};
use crate::diagnostic::{Diagnostic, Diagnostics, excerpt};
use crate::incident::Resource;

/// The comparable names that were asked for. With none, everyone is wanted.
pub struct Names(HashSet<String>);

impl Names {
    pub fn resolve(
        requests: &[Request],
        roster: &[Resource],
        diagnostics: &mut Diagnostics,
    ) -> Option<Self> {
        let mut wanted = HashSet::new();
        if requests.is_empty() {
            return Some(Self(wanted));
        }
        let known: HashSet<String> = everyone(roster).flat_map(names_of).map(comparable).collect();
        let most_pieces = known.iter().map(|name| name.split(',').count()).max().unwrap_or(1);
        let mut all_known = true;
        for request in requests {
            for name in divide(&request.text, most_pieces, &known) {
                if !known.contains(&comparable(&name)) {
                    diagnostics.push(unknown(name.trim(), roster).at(&request.place));
                    all_known = false;
                }
                wanted.insert(comparable(&name));
            }
        }
        all_known.then_some(Self(wanted))
    }

    pub fn include(&self, resource: &Resource) -> bool {
        !self.0.is_empty() && names_of(resource).any(|name| self.0.contains(&comparable(name)))
    }

    /// The resource itself, or else those of its parts that were named without it.
    pub fn within<'a>(&self, resource: &'a Resource) -> Vec<&'a Resource> {
        if self.0.is_empty() || self.include(resource) {
            return vec![resource];
        }
        resource.parts.iter().flat_map(|part| self.within(part)).collect()
    }
}

fn names_of(resource: &Resource) -> impl Iterator<Item = &str> {
    ["order", "name"].into_iter().filter_map(|key| resource.fields.text(key))
}

/// Splits at commas, except those inside a known name such as `Peña, Marisol`.
fn divide(list: &str, most_pieces: usize, known: &HashSet<String>) -> Vec<String> {
    let pieces: Vec<&str> = list.trim_matches([',', ' ']).split(',').collect();
    let mut rest = pieces.as_slice();
    let mut names = Vec::new();
    while !rest.is_empty() {
        let is_known = |length: &usize| known.contains(&comparable(&rest[..*length].join(",")));
        let length = (2..=most_pieces.min(rest.len())).rev().find(is_known).unwrap_or(1);
        names.push(rest[..length].join(","));
        rest = &rest[length..];
    }
    names
}

fn unknown(name: &str, roster: &[Resource]) -> Diagnostic {
    const MOST_SLIPS: usize = 2;
    let wanted = comparable(&excerpt(name));
    let slips = |other: &str| match comparable(&excerpt(other)) {
        other if other.contains(&wanted) => 1,
        other => strsim::osa_distance(&wanted, &other),
    };
    let candidates = everyone(roster).flat_map(names_of).map(|other| (slips(other), other));
    let remedy = match candidates.min_by_key(|(slips, _)| *slips) {
        Some((slips, nearest)) if slips <= MOST_SLIPS && !wanted.is_empty() => {
            format!("did you mean \"{}\"?", excerpt(nearest))
        }
        _ => "give an order number or a whole name, as the roster has it".into(),
    };
    Diagnostic::error(format!("no resource matches \"{}\"", excerpt(name))).help(remedy)
}
