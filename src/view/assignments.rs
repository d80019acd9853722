//! The period's assignments: each branch, division, group and staging area, and who leads it.

use std::collections::HashMap;

use super::organization::positions::OPERATIONS;
use super::organization::title::{Role, Title};
use super::organization::unit::{Unit, UnitKey, UnitKind};
use super::organization::{Organization, PostId};
use crate::base::{fold, joined_by, natural_order};
use crate::incident::schema::AssignmentFields;
use crate::incident::{Incident, Shift, on_duty};

#[derive(Debug)]
pub struct Assignment<'a> {
    pub unit: Unit,
    /// As printed: `Division A` for any spelling of it.
    pub name: String,
    /// Its entries of `assignments` for this shift, each with its index.
    pub entries: Vec<(usize, AssignmentFields<'a>)>,
}

/// An index into the assignments.
pub type AssignmentId = usize;

/// Every assignment named so far.
pub struct Assignments<'a> {
    all: Vec<Assignment<'a>>,
    by_key: HashMap<UnitKey, AssignmentId>,
    /// Rosters repeat a few spellings many times.
    by_text: HashMap<&'a str, Option<AssignmentId>>,
    /// The entries of `assignments` that are for everyone.
    common: Vec<AssignmentFields<'a>>,
    pub shift: Option<Shift>,
}

impl<'a> Assignments<'a> {
    /// Those that the organization, `assignments` and `requirements` name, before the roster adds its own.
    pub fn declared(incident: &'a Incident, organization: &Organization) -> Self {
        let shift = Shift::of_period(incident.fields().period());
        let (all, by_key, by_text, common) = Default::default();
        let mut assignments = Self { all, by_key, by_text, common, shift };
        for unit in organization.units().filter(|unit| is_tactical(unit)) {
            assignments.add(unit.to_string(), unit.clone());
        }
        for (index, entry) in incident.fields().assignments().enumerate() {
            let name = entry.name().filter(|name| !is_for_all(name));
            let id = name.map(|name| assignments.declare(name));
            match id {
                _ if !on_duty(shift_of(entry), shift) => {}
                Some(id) => assignments.all[id].entries.push((index, entry)),
                None => assignments.common.push(entry),
            }
        }
        let required = incident.fields().requirements().filter_map(|entry| entry.assignment());
        for name in required.filter(|name| !is_for_all(name)) {
            assignments.declare(name);
        }
        assignments
    }

    pub fn get(&self, id: AssignmentId) -> &Assignment<'a> {
        &self.all[id]
    }

    /// An assignment's own entries of `assignments`, and then those for everyone.
    pub fn entries(&self, id: AssignmentId) -> Vec<AssignmentFields<'a>> {
        let own = self.all[id].entries.iter().map(|&(_, entry)| entry);
        own.chain(self.common.iter().copied()).collect()
    }

    /// One key of every entry, a paragraph each.
    pub fn prose(&self, entries: &[AssignmentFields], key: &str) -> String {
        self.paragraphs(entries, |entry| {
            entry.0.get(key).map(|value| value.printed().trim_end().into()).unwrap_or_default()
        })
    }

    pub fn paragraphs(
        &self,
        entries: &[AssignmentFields],
        text_of: impl Fn(AssignmentFields) -> String,
    ) -> String {
        let paragraph = |entry: &AssignmentFields| {
            let text = Some(text_of(*entry)).filter(|text| !text.is_empty())?;
            Some(joined_by(": ", [self.own_shift(shift_of(*entry)), Some(text)]))
        };
        joined_by("\n", entries.iter().map(paragraph))
    }

    /// An entry's or a resource's shift, where the period covers both and so a list has to say.
    pub fn own_shift(&self, shift: Option<Shift>) -> Option<String> {
        let shift = shift.filter(|_| self.shift.is_none())?;
        Some(format!("{} shift", shift.name()))
    }

    /// Branches, divisions, groups and then staging areas, each in natural order.
    pub fn in_order(&self) -> Vec<AssignmentId> {
        let mut ids: Vec<AssignmentId> = (0..self.all.len()).collect();
        ids.sort_by(|&a, &b| {
            let (a, b) = (&self.all[a].unit, &self.all[b].unit);
            a.kind.cmp(&b.kind).then_with(|| natural_order(&a.id, &b.id))
        });
        ids
    }

    /// The assignment that a roster's cell names. None for a place such as Base, which has no list.
    pub fn named(&mut self, text: &'a str) -> Option<AssignmentId> {
        if let Some(&known) = self.by_text.get(text) {
            return known;
        }
        let id = self.find(text).or_else(|| {
            let unit = Unit::read_cell(text)?;
            is_tactical(&unit).then(|| self.add(unit.to_string(), unit))
        });
        self.by_text.insert(text, id);
        id
    }

    /// Whatever `assignments` names gets a list, as a group if it is nothing else.
    fn declare(&mut self, name: &str) -> AssignmentId {
        self.find(name).unwrap_or_else(|| match Unit::read_cell(name) {
            Some(unit) => self.add(unit.to_string(), unit),
            None => self.add(name.into(), Unit::read_as(name, UnitKind::Group)),
        })
    }

    pub fn find(&self, text: &str) -> Option<AssignmentId> {
        let known = |unit: Unit| self.by_key.get(&unit.key()).copied();
        let mut kinds = [UnitKind::Division, UnitKind::Group, UnitKind::Staging].into_iter();
        kinds.find_map(|kind| known(Unit::read_as(text, kind))).or_else(|| {
            // A letter or number alone is a division's.
            let branch = Unit::read_as(text, UnitKind::Branch);
            (!branch.is_lettered() || Unit::read(text).is_some()).then(|| known(branch))?
        })
    }

    fn add(&mut self, name: String, unit: Unit) -> AssignmentId {
        *self.by_key.entry(unit.key()).or_insert_with(|| {
            self.all.push(Assignment { unit, name, entries: Vec::new() });
            self.all.len() - 1
        })
    }
}

impl Assignment<'_> {
    pub fn supervisors(&self, organization: &Organization) -> Vec<PostId> {
        let own = organization.leaders_of(&self.unit);
        if !own.is_empty() {
            return own;
        }
        // Plain "Staging" on either side stands for whichever staging area there is.
        let plain_staging = |unit: &Unit| {
            [unit, &self.unit].iter().all(|unit| unit.kind == UnitKind::Staging)
                && (unit.id.is_empty() || self.unit.id.is_empty())
        };
        let namesake = |unit: &Unit| {
            unit.kind == UnitKind::Branch && unit.id == self.unit.id && !unit.is_lettered()
        };
        let overlapping = |unit: &Unit| unit.overlaps(&self.unit);
        let choices: [&dyn Fn(&Unit) -> bool; 3] = [&overlapping, &plain_staging, &namesake];
        let mut found = choices.into_iter().map(|leads| organization.leading(leads));
        found.find(|posts| !posts.is_empty()).unwrap_or_default()
    }

    /// Itself, the branch above its supervisor, or else the one that `assignments` gives it.
    pub fn branch(&self, organization: &Organization) -> Option<Unit> {
        if self.unit.kind == UnitKind::Branch {
            return Some(self.unit.clone());
        }
        let supervisors = self.supervisors(organization);
        let chains =
            supervisors.iter().flat_map(|&id| [id].into_iter().chain(organization.above(id)));
        let mut units = chains.filter_map(|id| organization.post(id).unit());
        units.find(|unit| unit.kind == UnitKind::Branch).or_else(|| {
            let named = self.entries.iter().find_map(|(_, entry)| entry.branch())?;
            Some(Unit::read_as(named, UnitKind::Branch))
        })
    }
}

pub fn is_for_all(name: &str) -> bool {
    fold(name) == "all"
}

pub fn shift_of(entry: AssignmentFields) -> Option<Shift> {
    Shift::of(entry.shift(), entry.name())
}

/// Logistics has branches too, but they get no assignment lists.
fn is_tactical(unit: &Unit) -> bool {
    match Title::read(&unit.to_string()).role {
        Role::Standard(position) if unit.kind == UnitKind::Branch => {
            position.chain().any(|above| above.key == OPERATIONS)
        }
        _ => true,
    }
}

/// Equal for every spelling of an assignment or location, such as `Div. A` and `Division Alpha`.
pub type PlaceKey = (UnitKey, Option<Shift>);

pub fn place_key(name: &str) -> PlaceKey {
    (Unit::read_as(name, UnitKind::Division).key(), Shift::mentioned(name))
}
