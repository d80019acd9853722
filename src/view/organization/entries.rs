//! Who holds a post: those in `organization`, then the supervisors that `assignments` names, and
//! then the people on the roster whose positions are posts.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Organization;
use super::positions::{REPRESENTATIVE, SPECIALIST, words};
use super::post::Post;
use super::title::{Rank, Role, RoleKey, Title};
use super::unit::{Unit, UnitKind};
use crate::base::{excerpt, fold, some_of};
use crate::incident::schema::{AssignmentFields, FileFields, PostFields, ResourceFields};
use crate::incident::{Incident, NameKey, Record, Resource, Shift, on_duty, same_name};
use crate::view::assignments::{is_for_all, shift_of};
use crate::view::postings::is_absent;

/// Where more people than this have one position, the roster tells what they are qualified for.
const MAX_HOLDERS: usize = 12;

impl Organization {
    pub(super) fn add_listed(&mut self, incident: &Incident) {
        let entries = || incident.fields().organization();
        let positions: HashMap<NameKey, &str> =
            entries().filter_map(|it| Some((NameKey::new(it.name()?), it.position()?))).collect();
        let mut previous = None;
        for (index, entry) in entries().enumerate() {
            let superior = entry.reports_to();
            let superior = superior.map(|it| positions.get(&NameKey::new(it)).map_or(it, |it| it));
            let whole = whole_title(entry, superior, previous.map(|id| self.post(id)));
            let completed = whole.map(|title| entry.0.clone().with(PostFields::POSITION, title));
            let entry = completed.as_ref().map_or(entry, PostFields);
            let listed = entry.name().and_then(|name| incident.only_one_named(name));
            let post = Post { entry: Some(index), ..Post::read(entry, listed) };
            previous = Some(self.enter(entry, post));
        }
    }

    pub(super) fn add_supervisors(&mut self, incident: &Incident) {
        for row in incident.fields().assignments() {
            let (Some(name), Some(unit)) = (row.supervisor(), self.unit_of(row)) else { continue };
            let shift = shift_of(row);
            let entry = Record::default()
                .with(PostFields::POSITION, unit.leader_title())
                .with(PostFields::NAME, name)
                .text_of(PostFields::CONTACT, row.contact().unwrap_or_default())
                .text_of(PostFields::SHIFT, shift.map_or("", Shift::name));
            let post = Post::read(PostFields(&entry), incident.only_one_named(name));
            let held = post.key().and_then(|key| self.by_role.get(&key).copied());
            let mut holders = held.map_or(&mut [][..], |id| &mut self.posts[id].holders).iter_mut();
            match holders.find(|holder| same_name(&holder.name, name)) {
                Some(known) => {
                    known.contact = row.contact().map(Into::into).or(known.contact.take());
                    // Someone named for both shifts works both.
                    known.shift = known.shift.filter(|own| shift.is_none_or(|it| it == *own));
                }
                None => drop(self.enter(PostFields(&entry), post)),
            }
        }
    }

    /// A row of `assignments` may give a contact for a supervisor who is named elsewhere.
    pub(super) fn add_contacts(&mut self, incident: &Incident) {
        for (index, row) in incident.fields().assignments().enumerate() {
            let unit = self.unit_of(row);
            let Some(text) = row.contact().or(row.supervisor()) else { continue };
            if unit.is_some() && row.supervisor().is_some() {
                continue;
            }
            let post = unit.and_then(|unit| self.with_role(&Role::Leads(unit)));
            let mut holders = post.map_or(&mut [][..], |id| &mut self.posts[id].holders).iter_mut();
            if let Some(holder) = holders.find(|holder| on_duty(holder.shift, shift_of(row))) {
                holder.contact = Some(text.into());
                continue;
            }
            let text = excerpt(row.supervisor().unwrap_or(text));
            let warning = warning!("\"{text}\" is printed nowhere")
                .help("give this row both a division or group, and its supervisor")
                .or_at(incident.span_of_item(FileFields::ASSIGNMENTS, Some(index)));
            self.warnings.push((None, warning));
        }
    }

    /// The branch, division, group or staging area that a row of `assignments` is for.
    fn unit_of(&self, row: AssignmentFields) -> Option<Unit> {
        let name = row.name().filter(|name| !is_for_all(name))?;
        let is_led = |unit: &Unit| self.with_role(&Role::Leads(unit.clone())).is_some();
        let led = [UnitKind::Staging, UnitKind::Branch].map(|kind| Unit::read_as(name, kind));
        let unit = Unit::read_cell(name).or_else(|| led.into_iter().find(is_led));
        Some(unit.unwrap_or_else(|| Unit::read_as(name, UnitKind::Group)))
    }

    /// Those who have a post already keep to that one, and a post that was given stays as given.
    pub(super) fn add_roster(&mut self, incident: &Incident) {
        let given = self.shifts_covered();
        let is_late = |person| is_absent(person, incident.fields().period());
        let (late, candidates): (Vec<_>, Vec<_>) =
            self.candidates(incident).into_iter().partition(|(person, _)| is_late(person));
        if let Some((first, ..)) = late.first() {
            let names = some_of(late.iter().map(|(person, ..)| excerpt(person.called())));
            let note = note!("not there before the period ends, and so in no post: {names}")
                .help("if they work in this period, correct the check-in or ETA");
            self.warnings.push((None, note.at(&first.span)));
        }
        let mut counts: HashMap<_, usize> = HashMap::new();
        for (_, vacancy) in &candidates {
            *counts.entry(&vacancy.key).or_default() += 1;
        }
        let mut crowded = HashSet::new();
        for (person, vacancy) in &candidates {
            let (key, position) = (&vacancy.key, &vacancy.position);
            if counts[key] > MAX_HOLDERS && key.0 != Some(RoleKey::Standard(REPRESENTATIVE)) {
                if crowded.insert(key) {
                    let count = counts[key];
                    let note =
                        note!("{count} people are each {position}, so none is in the organization")
                            .help("name those who hold the post in the organization list");
                    self.warnings.push((None, note.at(&person.span)));
                }
                continue;
            }
            let entry = (vacancy.entry.clone().with(PostFields::NAME, person.called()))
                .text_of(PostFields::SHIFT, person.working_shift().map_or("", Shift::name));
            let post = Post::read(PostFields(&entry), Some(person));
            let shift = post.holders.first().and_then(|holder| holder.shift);
            let is_covered = |shifts: &Vec<_>| shifts.iter().any(|&own| on_duty(own, shift));
            let is_one_more = post.title.trainee
                || post.title.rank == Rank::Assistant
                || [REPRESENTATIVE, SPECIALIST].iter().any(|key| post.title.role.is(key));
            if !is_one_more && given.get(key).is_some_and(is_covered) {
                let name = excerpt(person.called());
                let note = note!("{name} is {position} on the roster, but another has that post")
                    .help("if they share it, name both in the organization list");
                self.warnings.push((None, note.at(&person.span)));
            } else {
                self.enter(PostFields(&entry), post);
            }
        }
    }

    /// The people on the roster who have no post yet, each with the one that their position is.
    fn candidates<'a>(&self, incident: &'a Incident) -> Vec<(&'a Resource, Rc<Vacancy>)> {
        let planned: HashMap<NameKey, Unit> = (incident.fields().assignments())
            .filter_map(|row| Some((NameKey::new(row.name()?), self.unit_of(row)?)))
            .collect();
        // Rosters repeat a few positions many times.
        let (mut known, mut names) = (FxHashMap::default(), HashSet::new());
        let candidate = |person: &'a Resource| {
            let is_member = person.fields.has(ResourceFields::PART_OF);
            let vacancy = known.entry((person.position()?, person.assignment(), is_member));
            let vacancy = vacancy.or_insert_with(|| Vacancy::of(person, &planned).map(Rc::new));
            let (vacancy, name) = (vacancy.clone()?, NameKey::new(person.name()?));
            let is_free =
                person.is_person() && !person.is_gone() && !self.by_text.contains_key(&name);
            (is_free && names.insert(name)).then_some((person, vacancy))
        };
        incident.all_resources().filter_map(candidate).collect()
    }

    /// The shift of each holder of each title.
    fn shifts_covered(&self) -> HashMap<TitleKey, Vec<Option<Shift>>> {
        let mut shifts: HashMap<_, Vec<_>> = HashMap::new();
        for post in &self.posts {
            let own = post.holders.iter().map(|it| it.shift);
            shifts.entry(title_key(post)).or_default().extend(own);
        }
        shifts
    }
}

type TitleKey = (Option<RoleKey>, Rank);

/// The post that a position on the roster is, whoever holds it.
struct Vacancy {
    /// As a row of `organization`, without a name or shift.
    entry: Record,
    key: TitleKey,
    /// For messages.
    position: String,
}

impl Vacancy {
    /// Goes only by the person's position and assignment, and by whether they are a member.
    fn of(person: &Resource, planned: &HashMap<NameKey, Unit>) -> Option<Self> {
        let position = person.position().filter(|it| is_post(it) || is_bare_supervisor(it))?;
        let unit = person.assignment().and_then(|text| {
            Unit::read_cell(text).or_else(|| planned.get(&NameKey::new(text)).cloned())
        });
        let position = match &unit {
            _ if !is_bare_supervisor(position) => position.to_owned(),
            // Within a crew, it is the crew that they supervise.
            Some(unit) if !person.fields.has(ResourceFields::PART_OF) => unit.leader_title(),
            _ => return None,
        };
        let entry = Record::default()
            .with(PostFields::POSITION, position)
            .text_of(PostFields::ASSIGNMENT, unit.map(|it| it.to_string()).unwrap_or_default());
        let post = Post::read(PostFields(&entry), Some(person));
        Some(Self { key: title_key(&post), position: excerpt(&post.position), entry })
    }
}

fn title_key(post: &Post) -> TitleKey {
    (post.title.role.key(), post.title.rank)
}

/// The 203's captions are `Chief`, `Director` and `Deputy` alone. Whose they are follows from the
/// entry's superior or assignment, or else from the line above.
fn whole_title(entry: PostFields, superior: Option<&str>, above: Option<&Post>) -> Option<String> {
    let typed = words(entry.position()?);
    let [word] = &typed[..] else { return None };
    let is_chief = |title: &Title| match &title.role {
        Role::Standard(position) => position.title.rsplit(' ').next().is_some_and(|rank| {
            let heads = ["Commander", "Chief", "Director"].contains(&rank);
            heads && (word.is("deputy") || fold(rank) == word.text)
        }),
        Role::Leads(unit) => unit.kind == UnitKind::Branch && !word.is("chief"),
        Role::Other(_) => false,
    };
    let above = above.filter(|post| post.title.rank == Rank::Principal);
    let (named, above, rank) = match word.text.as_str() {
        "deputy" => (superior.or(entry.assignment()), above, Rank::Deputy),
        // A line with no name is the heading of a section or branch.
        "chief" | "director" => {
            (entry.assignment(), above.filter(|it| it.holders.is_empty()), Rank::Principal)
        }
        _ => return None,
    };
    let title = named.map(Title::read).or_else(|| Some(above?.title.clone()));
    Title { rank, ..title.filter(is_chief)? }.spelled_out()
}

fn is_bare_supervisor(position: &str) -> bool {
    matches!(&words(position)[..], [word] if word.is("supervisor"))
}

/// Whether a roster's position is a command, staff or supervisory one. It must say so: `Medical`
/// or `Planning Section` is only where someone works, and `Division Chief` is a rank at home.
fn is_post(position: &str) -> bool {
    let (title, words) = (Title::read(position), words(position));
    let has = |ranks: &[&str]| words.iter().any(|word| ranks.contains(&word.text.as_str()));
    match title.role {
        Role::Standard(standard) if standard.several && !standard.staff => false,
        Role::Standard(standard) if words.iter().any(|word| standard.has_code(&word.text)) => true,
        Role::Standard(standard) if standard.key == SPECIALIST => has(&["technical"]),
        Role::Standard(_) => {
            has(&["chief", "leader", "officer", "director", "supervisor", "manager"])
                || (words.len() > 1 && has(&["commander", "coordinator", "representative"]))
        }
        Role::Leads(unit) => {
            has(&["supervisor", "director", "manager"])
                || (has(&["leader", "officer"])
                    && (unit.kind == UnitKind::Staging || !unit.id.is_empty()))
        }
        Role::Other(_) => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_command_staff_and_supervisory_positions_are_posts() {
        let posts = "IC; ICT3; Incident Commander; Deputy IC; SOFR; Safety Officer; Ops Chief; \
            RESL (T); TIME; DIVS; Division A Supervisor; Rescue Group Leader; STAM; OPBD; \
            Staging Officer; Red Cross Representative; THSP Hydrology; Medical Unit Leader";
        for position in posts.split("; ") {
            assert!(is_post(position), "{position}");
        }
        let others = "Firefighter; Driver; Crew Member; Medical; Logistics; Food; Safety; \
            Planning Section; Ground Support; Division A; Division Chief; Group Leader; Commander; \
            Deputy; Radio Operator; RADO; Hazmat Specialist; STEN; Task Force Leader; Crew Boss";
        for position in others.split("; ") {
            assert!(!is_post(position), "{position}");
        }
    }
}
