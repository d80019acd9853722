//! Recognizes a position from its title or mnemonic.

use std::sync::LazyLock;

use super::positions::{COMMANDER, OPERATIONS, Position, TABLE, Word, typed, words};
use super::unit::{Unit, UnitKey};
use crate::base::is_number;
use crate::incident::Shift;

#[derive(Clone, Debug)]
pub enum Role {
    Standard(&'static Position),
    /// The head of a branch, division, group or staging area.
    Leads(Unit),
    /// With the section that the title's words point to.
    Other(Option<&'static Position>),
}

/// Equal for every spelling of one position.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum RoleKey {
    Standard(&'static str),
    Leads(UnitKey),
}

impl Role {
    pub fn key(&self) -> Option<RoleKey> {
        match self {
            Self::Standard(position) => Some(RoleKey::Standard(&position.key)),
            Self::Leads(unit) => Some(RoleKey::Leads(unit.key())),
            Self::Other(_) => None,
        }
    }

    pub fn is(&self, key: &str) -> bool {
        matches!(self, Self::Standard(position) if position.key == key)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rank {
    Principal,
    Deputy,
    Assistant,
}

#[derive(Clone, Debug)]
pub struct Title {
    pub role: Role,
    pub rank: Rank,
    pub trainee: bool,
    pub shift: Option<Shift>,
    /// What a standard title was typed with: a specialty, an agency or a note.
    pub detail: Option<String>,
}

impl Title {
    pub fn of(role: Role) -> Self {
        Self { role, rank: Rank::Principal, trainee: false, shift: None, detail: None }
    }

    pub fn read(text: &str) -> Self {
        let mut title = Self::of(Role::Other(None));
        let mut words = words(text);
        // The 203 numbers its blocks: `5. Planning Section`.
        words.retain(|word| {
            !(word.typed == (0..1) && is_number(&word.text) && text[1..].starts_with(". "))
        });
        words.retain(|word| !title.take_modifier(text, word));
        if let Some(at) = words.windows(2).position(|pair| is_level(&pair[0], &pair[1])) {
            words.drain(at..at + 2);
        }
        title.role = if let Some(position) = standard(&words) {
            Role::Standard(position)
        } else if let Some(unit) = unit_led(text, &words) {
            Role::Leads(unit)
        } else if let Some((position, detail)) = standard_with_detail(text, &words) {
            title.detail = (!is_name_of(position, detail)).then(|| detail.into());
            Role::Standard(position)
        } else {
            Role::Other(section_named(text, &words))
        };
        title
    }

    /// The title in full, where it is a known one.
    pub fn spelled_out(&self) -> Option<String> {
        let title = match &self.role {
            Role::Standard(position) => position.title.clone(),
            Role::Leads(unit) => unit.leader_title(),
            Role::Other(_) => return None,
        };
        Some(match self.rank {
            Rank::Principal => title,
            Rank::Deputy => format!("Deputy {title}"),
            Rank::Assistant => format!("Assistant {title}"),
        })
    }

    pub fn is_principal(&self, key: &str) -> bool {
        self.rank == Rank::Principal && self.role.is(key)
    }

    fn take_modifier(&mut self, text: &str, word: &Word) -> bool {
        match word.text.as_str() {
            "deputy" => self.rank = Rank::Deputy,
            "assistant" => self.rank = Rank::Assistant,
            "trainee" => self.trainee = true,
            // A T alone may be a division's letter.
            "t" if text[..word.typed.start].ends_with('(') => self.trainee = true,
            "day" | "night" => self.shift = Shift::read(&word.text),
            "shift" => {}
            _ => return false,
        }
        true
    }
}

fn is_level(first: &Word, second: &Word) -> bool {
    first.is("type") && second.text.len() == 1
}

/// Every title and other title of the table, as words.
static TITLES: LazyLock<Vec<(Vec<Word>, &Position)>> = LazyLock::new(|| {
    let titles = |it: &'static Position| it.titles().map(move |title| (words(title), it));
    TABLE.positions.iter().flat_map(titles).collect()
});

fn standard(words: &[Word]) -> Option<&'static Position> {
    let titled = TITLES.iter().find(|(title, _)| is_title(words, title));
    titled.map(|(_, position)| *position).or_else(|| match words {
        [code] => coded(&code.text),
        _ => None,
    })
}

/// Ranks may be left out but not changed: a Medical Director does not lead the Medical Unit.
fn is_title(typed: &[Word], title: &[Word]) -> bool {
    fn core(words: &[Word]) -> impl Iterator<Item = &String> {
        words.iter().filter(|word| !word.is_rank()).map(|word| &word.text)
    }
    core(typed).eq(core(title)) && typed.iter().all(|word| title.iter().any(|w| w.is(&word.text)))
}

fn coded(code: &str) -> Option<&'static Position> {
    let all = || TABLE.positions.iter();
    // ICC is a mnemonic of its own, before it is IC with a level.
    let is_exact = |it: &&Position| it.codes.iter().any(|known| known.eq_ignore_ascii_case(code));
    all().find(is_exact).or_else(|| all().find(|position| position.has_code(code)))
}

/// Someone else who works in a unit, such as `Division A Safety Officer`, does not lead it.
fn unit_led(text: &str, words: &[Word]) -> Option<Unit> {
    const OTHER_JOBS: [&str; 8] =
        ["officer", "specialist", "team", "force", "unit", "medic", "coordinator", "observer"];
    let unit = Unit::from_words(text, words)?;
    let after_kind = words.iter().rev().take_while(|word| !word.is("group") && !word.is("branch"));
    let mut others = after_kind.filter(|word| OTHER_JOBS.contains(&word.text.as_str()));
    // The fire service calls the manager of a staging area its officer.
    others.all(|word| word.is("officer") && unit.label.is_empty()).then_some(unit)
}

/// `Safety Officer (Line)`, and for a position that several hold, `Red Cross Representative`.
fn standard_with_detail<'a>(text: &'a str, words: &[Word]) -> Option<(&'static Position, &'a str)> {
    /// No title of the table has more words than this.
    const MAX_TITLE_WORDS: usize = 6;
    (1..words.len().min(MAX_TITLE_WORDS)).rev().find_map(|length| {
        let (head, rest) = words.split_at(length);
        let gap = text.get(head.last()?.typed.end..rest.first()?.typed.start)?;
        let set_apart = gap.contains(['(', ',', ':', '–', '—']) || gap.contains(" -");
        let leading = standard(head).filter(|position| set_apart || takes_detail(position));
        let (before, tail) = words.split_at(words.len() - length);
        let trailing = || standard(tail).filter(|position| takes_detail(position));
        let found = leading.map(|position| (position, rest));
        let (position, detail) = found.or_else(|| Some((trailing()?, before)))?;
        Some((position, typed(text, detail)))
    })
}

/// A title is often typed with its own mnemonic, which adds nothing to it.
fn is_name_of(position: &Position, text: &str) -> bool {
    standard(&words(text)).is_some_and(|named| named.key == position.key)
}

/// A Boat Commander is not an Incident Commander.
fn takes_detail(position: &Position) -> bool {
    position.several && position.key != COMMANDER
}

fn section_named(text: &str, words: &[Word]) -> Option<&'static Position> {
    let named =
        |position: &&Position| words.iter().any(|word| position.section.contains(&word.text));
    let in_unit = || Unit::from_words(text, words).and(Position::find(OPERATIONS));
    TABLE.positions.iter().find(named).or_else(in_unit)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spelled(text: &str) -> Option<String> {
        Title::read(text).spelled_out()
    }

    #[test]
    fn every_title_and_mnemonic_of_the_table_finds_its_own_position() {
        for position in &TABLE.positions {
            for text in [&position.title].into_iter().chain(&position.also).chain(&position.codes) {
                assert!(Title::read(text).is_principal(&position.key), "{text}");
            }
        }
    }

    #[test]
    fn usual_spellings_are_recognized() {
        for (text, title) in [
            ("ops chief", "Operations Section Chief"),
            ("OSC2", "Operations Section Chief"),
            ("PSCC", "Planning Section Chief"),
            ("Chief of Logistics", "Logistics Section Chief"),
            ("Incident Commander Type 3", "Incident Commander"),
            ("Deputy IC", "Deputy Incident Commander"),
            ("Finance and Administration Section Chief", "Finance/Admin Section Chief"),
            ("Asst. Safety Officer", "Assistant Safety Officer"),
            ("Public Info. Officer", "Public Information Officer"),
            ("Comp./Claims Unit Ldr.", "Compensation/Claims Unit Leader"),
            ("COMP", "Compensation/Claims Unit Leader"),
            ("TIME", "Time Unit Leader"),
            ("Air Ops Branch Dir.", "Air Operations Branch Director"),
            ("DIVS T", "Division T Supervisor"),
            ("Supervisor, Division B", "Division B Supervisor"),
            ("Medical Group Supervisor", "Medical Group Supervisor"),
            ("Dive Team Group Supervisor", "Dive Team Group Supervisor"),
            ("Deputy Branch II Director", "Deputy Branch II Director"),
            ("FOSC", "Incident Commander"),
            ("State On-Scene Coordinator", "Incident Commander"),
            ("Public Affairs Officer", "Public Information Officer"),
            ("Staging Officer", "Staging Area Manager"),
        ] {
            assert_eq!(spelled(text).as_deref(), Some(title), "{text}");
        }
    }

    #[test]
    fn titles_that_only_resemble_a_standard_one_are_left_alone() {
        for text in
            ["Medical Director", "Boat Commander", "Time Keeper", "Deputy", "Chief", "", "?"]
        {
            assert_eq!(spelled(text), None, "{text}");
        }
        assert_eq!(spelled("Division A Safety Officer"), None);
    }

    #[test]
    fn details_trainees_and_shifts_are_set_apart() {
        for (text, detail) in [
            ("THSP Hydrology", "Hydrology"),
            ("Red Cross Agency Representative", "Red Cross"),
            ("Operations Section Chief (Field)", "Field"),
        ] {
            assert_eq!(Title::read(text).detail.as_deref(), Some(detail));
        }
        assert_eq!(Title::read("Operations Section Chief (OSC)").detail, None);
        let title = Title::read("Night RESL (T)");
        assert!(title.is_principal("resources") && title.trainee);
        assert_eq!(title.shift, Some(Shift::Night));
    }
}
