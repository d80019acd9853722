//! What each assignment requires against what it has: the arithmetic of the 215.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt::{self, Display, Formatter};

use super::assignments::{AssignmentId, Assignments, is_for_all};
use super::kind::{Kind, Offer};
use super::organization::Organization;
use super::organization::unit::{Unit, UnitKind};
use super::postings::{Destination, Posted, Postings, unavailability};
use super::radio::reaches;
use crate::base::{Diagnostic, excerpt, nearest, some_of};
use crate::incident::schema::{FileFields, RequirementFields, ResourceFields};
use crate::incident::{Incident, Moment, Resource, Shift, Status, on_duty, same_name};

/// Single resources and then strike teams or task forces, which the 215 parts with a slash.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Count(pub [usize; 2]);

impl Count {
    /// `3` or `3/1`. A number alone is of teams where its kind says that it is one.
    fn read(text: &str, is_team: bool) -> Option<Self> {
        let alone = if is_team { ("", text) } else { (text, "") };
        let (singles, teams) = text.split_once('/').unwrap_or(alone);
        let number = |text: &str| match text.trim() {
            "" | "-" => Some(0),
            digits => digits.trim_end_matches(".0").parse::<u16>().ok().map(usize::from),
        };
        Some(Self([number(singles)?, number(teams)?]))
    }

    fn combine(self, other: Self, join: fn(usize, usize) -> usize) -> Self {
        Self([0, 1].map(|side| join(self.0[side], other.0[side])))
    }
}

impl Display for Count {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            [singles, 0] => write!(f, "{singles}"),
            [singles, teams] => write!(f, "{singles}/{teams}"),
        }
    }
}

/// One kind at one assignment.
#[derive(Default)]
pub struct TallyCell<'a> {
    pub required: Count,
    pub have: Count,
    /// Its rows of `requirements`, by index.
    pub sources: Vec<usize>,
    /// What those give in place of a number.
    pub unread: Vec<&'a str>,
}

impl TallyCell<'_> {
    pub fn need(&self) -> Count {
        self.required.combine(self.have, usize::saturating_sub)
    }
}

pub struct TallyRow<'a> {
    /// `None` for the requirements that name no assignment.
    pub assignment: Option<AssignmentId>,
    /// By their kinds' indexes.
    pub cells: BTreeMap<usize, TallyCell<'a>>,
    /// The positions of the people who are in no cell.
    pub overhead: Vec<String>,
    /// What is there beyond its requirements.
    pub spare: Vec<OnHand<'a>>,
}

/// A single resource or a whole team.
#[derive(Clone)]
pub struct OnHand<'a> {
    pub resource: &'a Resource,
    pub offer: Offer,
    /// Its index in a [`Count`].
    pub side: usize,
}

pub struct ResourceTally<'a> {
    /// Those that are required, and then any others that are at work.
    pub kinds: Vec<Kind>,
    pub rows: Vec<TallyRow<'a>>,
    by_key: HashMap<(String, Option<String>, bool), usize>,
    start: Option<Moment>,
}

impl<'a> ResourceTally<'a> {
    pub fn of(
        incident: &'a Incident,
        organization: &Organization,
        postings: &Postings<'a>,
    ) -> Self {
        let (kinds, rows, by_key) = Default::default();
        let mut tally = Self { kinds, rows, by_key, start: incident.fields().period().from() };
        let mut required = tally.requirements(incident, postings);
        let required_kinds = tally.kinds.len();
        let mut active: HashMap<_, _> = postings.active().collect();
        for id in postings.assignments.in_order().into_iter().map(Some).chain([None]) {
            let (cells, posted) = (required.remove(&id), id.and_then(|id| active.remove(&id)));
            if cells.is_none() && posted.is_none() {
                continue;
            }
            let (cells, overhead, spare) = (cells.unwrap_or_default(), Vec::new(), Vec::new());
            let mut row = TallyRow { assignment: id, cells, overhead, spare };
            let counted = tally.count(posted.unwrap_or_default());
            // A supervisor may be in the organization alone.
            let posts =
                id.iter().flat_map(|&id| postings.assignments.get(id).supervisors(organization));
            for post in posts.map(|id| organization.post(id)) {
                let is_counted =
                    |name| counted.iter().any(|it| same_name(it.resource.called(), name));
                let holders = post.holders.iter().filter(|holder| {
                    on_duty(holder.shift, postings.assignments.shift) && !is_counted(&holder.name)
                });
                for holder in holders {
                    let mut offer = Offer::of_position(&post.position);
                    offer.kind.is_trainee = holder.trainee;
                    offer.kind.name =
                        post.unit().map_or(offer.kind.name, |it| it.kind.rank().into());
                    tally.place(&mut row, &offer, 0, true, required_kinds);
                }
            }
            for one in counted {
                let is_overhead = one.resource.is_person() && one.resource.position().is_some();
                if !tally.place(&mut row, &one.offer, one.side, is_overhead, required_kinds) {
                    row.spare.push(one);
                }
            }
            tally.rows.push(row);
        }
        tally
    }

    fn requirements(
        &mut self,
        incident: &'a Incident,
        postings: &Postings,
    ) -> HashMap<Option<AssignmentId>, BTreeMap<usize, TallyCell<'a>>> {
        let assignments = &postings.assignments;
        let is_tactical = |id: &AssignmentId| assignments.get(*id).unit.kind != UnitKind::Staging;
        let all: Vec<_> =
            postings.active().map(|(id, _)| id).filter(is_tactical).map(Some).collect();
        let mut rows: HashMap<_, BTreeMap<usize, TallyCell>> = HashMap::new();
        for (index, entry) in incident.fields().requirements().enumerate() {
            if !on_duty(Shift::of(entry.shift(), entry.assignment()), assignments.shift) {
                continue;
            }
            let kind = kind_of(entry);
            let column = self.column(&kind);
            let ids = match entry.assignment() {
                Some(name) if is_for_all(name) && !all.is_empty() => all.clone(),
                name => vec![name.and_then(|name| assignments.find(name))],
            };
            for id in ids {
                let cell = rows.entry(id).or_default().entry(column).or_default();
                cell.sources.push(index);
                match entry.required().map(|text| (text, Count::read(text, kind.is_team))) {
                    Some((_, Some(count))) => {
                        cell.required = cell.required.combine(count, usize::saturating_add)
                    }
                    unread => cell.unread.extend(unread.map(|(text, _)| text)),
                }
            }
        }
        rows
    }

    fn column(&mut self, kind: &Kind) -> usize {
        let key = (kind.key().to_owned(), kind.type_key(), kind.is_trainee);
        *self.by_key.entry(key).or_insert_with(|| {
            self.kinds.push(kind.clone());
            self.kinds.len() - 1
        })
    }

    /// Counts a resource once: where it is still needed, and else under the narrowest kind that it
    /// is of. Says whether it was needed.
    fn place(
        &mut self,
        row: &mut TallyRow,
        offer: &Offer,
        side: usize,
        is_overhead: bool,
        required_kinds: usize,
    ) -> bool {
        let is_needed = |at: usize| row.cells.get(&at).is_some_and(|cell| cell.need().0[side] > 0);
        let is_asked = |at: usize| row.cells.get(&at).is_some_and(|cell| !cell.sources.is_empty());
        let met = (0..required_kinds).rev().filter(|&at| offer.meets(&self.kinds[at]));
        let best = met.max_by_key(|&at| (is_needed(at), is_asked(at), self.kinds[at].narrowness()));
        let was_needed = best.is_some_and(is_needed);
        if is_overhead && !best.is_some_and(is_asked) {
            row.overhead.push(offer.kind.name.clone());
        } else {
            let column = best.unwrap_or_else(|| self.column(&offer.kind));
            row.cells.entry(column).or_default().have.0[side] += 1;
        }
        was_needed
    }

    /// Those that can work when the period starts. A team counts once, with all that is in it.
    fn count(&self, posted: &[Posted<'a>]) -> Vec<OnHand<'a>> {
        let mut counted = Vec::new();
        for Posted { resource, parts, .. } in posted.iter().filter(|it| self.can_work(it.resource))
        {
            let is_team = resource.st_tf().is_some() && !resource.is_person();
            let mut components = self.count(parts);
            components.retain(|part| !part.resource.is_person());
            if !is_team || !components.is_empty() || resource.components().next().is_none() {
                counted.push(OnHand { resource, offer: Offer::of(resource), side: is_team.into() });
            }
            counted.extend(components.into_iter().filter(|_| !is_team));
        }
        counted
    }

    fn can_work(&self, resource: &Resource) -> bool {
        // One that is released and still in the plan was at work when the period began.
        !resource.has_left_plan()
            && (resource.is_demobilized()
                || unavailability(resource, self.start, self.start).is_empty())
    }

    /// What could be sent at once: whatever a staging area can spare, and what waits unassigned.
    pub fn staged(&self, postings: &Postings<'a>) -> Vec<OnHand<'a>> {
        let is_staging = |unit: &Unit| unit.kind == UnitKind::Staging;
        let is_area = |id| is_staging(&postings.assignments.get(id).unit);
        let areas = self.rows.iter().filter(|row| row.assignment.is_some_and(is_area));
        let waits = |OnHand { resource, .. }: &OnHand| {
            let place = resource.latest(ResourceFields::LOCATION).and_then(Unit::read);
            resource.latest_status() == Some(Status::Available) || place.iter().any(is_staging)
        };
        let unassigned =
            self.count(postings.at(&Destination::Unassigned)).into_iter().filter(waits);
        let all = areas.flat_map(|row| row.spare.iter().cloned()).chain(unassigned);
        all.filter(|it| !it.resource.is_on_the_way()).collect()
    }
}

fn kind_of(entry: RequirementFields) -> Kind {
    Kind::read(entry.kind().unwrap_or_default(), entry.r#type())
}

/// Warns of each requirement that is not a number.
pub fn unread_requirements(incident: &Incident) -> impl Iterator<Item = Diagnostic> {
    incident.fields().requirements().enumerate().filter_map(|(index, entry)| {
        let text = entry.required().filter(|text| Count::read(text, false).is_none())?;
        let warning = warning!("\"{}\" is not a number, so no need is worked out", excerpt(text))
            .help("write a whole number, or 3/1 for three single resources and one team");
        Some(warning.or_at(incident.span_of_item(FileFields::REQUIREMENTS, Some(index))))
    })
}

/// Warns of each assignment that only `requirements` names, where it looks like a slip for others.
pub fn stray_requirements(incident: &Incident) -> Vec<Diagnostic> {
    if incident.fields().requirements().next().is_none() {
        return Vec::new();
    }
    let organization = Organization::of(incident);
    let mut assignments = Assignments::declared(incident, &organization);
    let listed = incident.fields().assignments().flat_map(|it| [it.name(), it.branch()]).flatten();
    let names = listed.chain(incident.all_resources().filter_map(|it| it.assignment()));
    let mut known: BTreeSet<_> = names.filter_map(|name| assignments.named(name)).collect();
    known.extend(organization.units().filter_map(|unit| assignments.find(&unit.to_string())));
    let mut seen = known.clone();
    let warn = |(index, entry): (usize, RequirementFields)| {
        let text = entry.assignment().filter(|text| !is_for_all(text))?;
        let own = &assignments.get(assignments.find(text).filter(|id| seen.insert(*id))?).unit;
        let resembles = |other: &Unit| {
            let is_slip = !own.is_lettered() && nearest(&own.id, [&*other.id]).is_some();
            // `Branch I, Division Q` is a division, and no slip for its branch.
            (other.kind == UnitKind::Branch) == (own.kind == UnitKind::Branch)
                && (is_slip || own.id == other.id || reaches(text, &[other]))
        };
        let alike = known.iter().map(|&id| assignments.get(id)).filter(|it| resembles(&it.unit));
        let alike = Some(some_of(alike.map(|it| excerpt(&it.name)))).filter(|it| !it.is_empty())?;
        let text = excerpt(text);
        let warning = warning!(
            "\"{text}\" is read as an assignment of its own that has nothing, apart from {alike}"
        );
        let help = "give each assignment its own row, or add this one to the list of assignments";
        Some(warning.help(help).or_at(incident.span_of_item(FileFields::REQUIREMENTS, Some(index))))
    };
    incident.fields().requirements().enumerate().filter_map(warn).collect()
}
