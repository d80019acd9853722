//! `--since`: what is new, changed or gone, and the record that a run leaves for the next one.

use std::collections::{BTreeSet, HashSet};

use rayon::prelude::*;
use serde::Serialize;

use super::Subject;
use super::ledger::{Entry, Ledger};
use super::pairing::pair;
use crate::diagnostic::{Diagnostic, Place};
use crate::incident::Resource;

/// What is taken to be on paper already.
pub enum Baseline {
    Roster(Vec<Resource>, Place),
    Ledger(Ledger, Place),
}

impl Baseline {
    fn entries(&self, subject: &Subject) -> Vec<Entry> {
        match self {
            Self::Roster(roster, _) => {
                let printed = roster.iter().filter(|resource| !subject.leaves_out(resource));
                printed.map(|resource| Entry::new(resource, subject)).collect()
            }
            // The cards' record stands in for a form's, but no form shows that a card exists.
            Self::Ledger(Ledger { printed }, _) => {
                let record = printed.get(&subject.name).or_else(|| printed.get(Subject::CARDS));
                record.cloned().unwrap_or_default()
            }
        }
    }

    /// The assignments and locations of its cards.
    pub(super) fn places(&self) -> Vec<String> {
        let entries = self.entries(&Subject::cards()).into_iter();
        let places = entries.flat_map(|entry| [entry.assignment, entry.location]).flatten();
        places.collect::<BTreeSet<_>>().iter().map(ToString::to_string).collect()
    }

    pub(super) fn explain_no_change(&self, subject: &Subject) -> Diagnostic {
        let (Self::Roster(_, place) | Self::Ledger(_, place)) = self;
        Diagnostic::note(format!(
            "nothing is new or changed since {place}, so nothing is printed for {subject}"
        ))
    }
}

/// A card in the rack that is out of date.
#[derive(Serialize)]
pub struct Pull<'a> {
    #[serde(flatten)]
    pub entry: &'a Entry,
    pub reason: &'static str,
}

/// Holds one item for each resource of the roster, in `present` and in `standings`.
pub struct Comparison {
    subject: Subject,
    /// The baseline's entries.
    earlier: Vec<Entry>,
    present: Vec<Entry>,
    standings: Vec<Standing>,
}

struct Standing {
    /// An index into the earlier entries.
    earlier: Option<usize>,
    left_out: bool,
    printed: bool,
}

impl Comparison {
    pub(super) fn new(roster: &[Resource], subject: &Subject, baseline: Option<&Baseline>) -> Self {
        let earlier = baseline.map(|baseline| baseline.entries(subject)).unwrap_or_default();
        let present: Vec<Entry> =
            roster.par_iter().map(|resource| Entry::new(resource, subject)).collect();
        let standings =
            pair(&earlier, &present, subject).into_iter().zip(roster).map(|(earlier, resource)| {
                Standing { earlier, left_out: subject.leaves_out(resource), printed: false }
            });
        Self { subject: subject.clone(), standings: standings.collect(), earlier, present }
    }

    pub(super) fn is_unchanged(&self, index: usize) -> bool {
        let earlier =
            self.standings[index].earlier.map(|at| self.earlier[at].version(&self.subject));
        earlier == Some(self.present[index].version(&self.subject))
    }

    pub(super) fn mark_printed(&mut self, index: usize) {
        self.standings[index].printed = true;
    }

    /// Those that this run replaces, and those whose resources have left, in their earlier order.
    /// A changed card that is not printed again stays, since an old card is better than none.
    pub fn pulls(&self) -> Vec<Pull<'_>> {
        let mut reasons = vec![Some("no longer listed"); self.earlier.len()];
        for (index, standing) in self.standings.iter().enumerate() {
            let Some(earlier) = standing.earlier else { continue };
            reasons[earlier] = match standing {
                Standing { printed: true, .. } => Some("changed"),
                Standing { left_out: true, .. } if !self.is_unchanged(index) => Some("released"),
                _ => None,
            };
        }
        let pulls = self.earlier.iter().zip(reasons);
        pulls.filter_map(|(entry, reason)| Some(Pull { entry, reason: reason? })).collect()
    }

    /// Brings a folder's ledger up to date. It forgets a resource only when a run has reported it
    /// as gone, so that no series of partial runs can lose track of a card.
    pub fn record_in(&self, ledger: &mut Ledger) {
        let recorded = ledger.printed.remove(&self.subject.name).unwrap_or_default();
        let partners = pair(&recorded, &self.present, &self.subject);
        let paired: HashSet<usize> = partners.iter().flatten().copied().collect();
        let pulls = self.pulls();
        let pulled: HashSet<_> =
            pulls.iter().map(|pull| (&pull.entry.order, &pull.entry.name)).collect();
        let stays = |entry: &&Entry| !pulled.contains(&(&entry.order, &entry.name));

        let listed = self.standings.iter().enumerate().filter_map(|(index, standing)| {
            if standing.printed || self.is_unchanged(index) {
                return Some(&self.present[index]);
            }
            let known = partners[index].map(|partner| &recorded[partner]);
            known.or(standing.earlier.map(|earlier| &self.earlier[earlier])).filter(stays)
        });
        let unlisted = recorded.iter().enumerate().filter(|(index, _)| !paired.contains(index));
        let entries = listed.chain(unlisted.map(|(_, entry)| entry).filter(stays));
        ledger.printed.insert(self.subject.name.clone(), entries.cloned().collect());
    }
}
