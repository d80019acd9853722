//! Recognizes a resource from one run to the next, though its name or number may have changed.

use std::collections::HashMap;
use std::hash::Hash;

use super::Subject;
use super::ledger::Entry;

/// For each present entry, the index of the earlier one that stands for the same resource. No
/// earlier entry is used twice, so namesakes are counted correctly.
pub fn pair(earlier: &[Entry], present: &[Entry], subject: &Subject) -> Vec<Option<usize>> {
    let mut pairing = Pairing {
        earlier,
        present,
        partners: vec![None; present.len()],
        taken: vec![false; earlier.len()],
    };
    pairing.join(|entry| Some(entry.version(subject)), |_| true);
    pairing.join(|entry| Some((&entry.order, &entry.name)), |_| true);
    pairing.join(|entry| entry.order.as_ref(), |_| true);
    pairing.join(|entry| entry.name.as_ref(), |earlier| earlier.order.is_none());
    pairing.partners
}

struct Pairing<'a> {
    earlier: &'a [Entry],
    present: &'a [Entry],
    partners: Vec<Option<usize>>,
    taken: Vec<bool>,
}

impl<'a> Pairing<'a> {
    /// Pairs the entries that are still single and have equal keys.
    fn join<K: Hash + Eq>(
        &mut self,
        key: impl Fn(&'a Entry) -> Option<K>,
        eligible: fn(&Entry) -> bool,
    ) {
        let mut waiting: HashMap<K, Vec<usize>> = HashMap::new();
        for (index, entry) in self.earlier.iter().enumerate().rev() {
            if let Some(key) = key(entry).filter(|_| !self.taken[index] && eligible(entry)) {
                waiting.entry(key).or_default().push(index);
            }
        }
        for (entry, partner) in self.present.iter().zip(&mut self.partners) {
            if partner.is_none() {
                *partner = key(entry).and_then(|key| waiting.get_mut(&key)?.pop());
                partner.inspect(|index| self.taken[*index] = true);
            }
        }
    }
}
