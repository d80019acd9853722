//! Notes on columns that may mean something other than they are taken to.

use super::{Assigner, CellKind, Column, Use, VOCABULARY, is_known, period};
use crate::base::{Action, excerpt, squeeze};
use crate::incident::schema::ResourceFields as R;

/// The only keys of a roster that a list of radio channels has too.
const CHANNEL_KEYS: [&str; 4] = [R::NAME, R::CONTACT, R::ASSIGNMENT, R::REMARKS];

impl Assigner<'_> {
    /// The filled columns that have no key, unless the user said so.
    fn unread(&self) -> impl Iterator<Item = &Column> {
        self.columns.iter().filter(|it| it.is_unknown() && self.samples.is_filled(it.index))
    }

    pub(super) fn note_days(&mut self) {
        let found =
            self.unread().find_map(|column| Some((column, period::for_day(&column.label)?)));
        if let Some((column, key)) = found.filter(|(_, key)| is_known(key, self.headers)) {
            let (label, action) = (excerpt(&column.label), Action::column(&column.label, &key));
            let note =
                note!("\"{label}\" is not read, since a day may not be an operational period");
            self.say(note.offer("if it holds one period's assignments, say which", action));
        }
    }

    /// A searcher's team is today's assignment, a volunteer's is their agency, and a firefighter's
    /// is a resource. Each prints in another place, so none is guessed.
    pub(super) fn note_team(&mut self) {
        let is_team = |column: &&Column| VOCABULARY.teams.contains(&squeeze(&column.label));
        let Some(column) = self.unread().find(is_team).filter(|_| self.headers.is_roster()) else {
            return;
        };
        let note = note!(
            "\"{}\" is not read, since it may be an assignment, an agency or a resource with a row of its own",
            excerpt(&column.label)
        );
        let key = if self.has(R::ASSIGNMENT) { R::AGENCY } else { R::ASSIGNMENT };
        let action = Action::column(&column.label, key);
        self.say(note.offer("give it the key assignment, agency or part_of", action));
    }

    /// `Name, Frequency` heads a roster as well as a radio plan, and people are safest on the roster.
    pub(super) fn note_channels(&mut self) {
        let fits = |it: &Column| {
            it.role == Use::Unused || CHANNEL_KEYS.iter().any(|key| it.holds(key, self.headers))
        };
        let is_frequency = |it: &Column| {
            it.holds(R::CONTACT, self.headers)
                && !it.is_chosen
                && (squeeze(&it.label).contains("freq")
                    || self.samples.hold(it.index, CellKind::Frequency))
        };
        if self.headers.is_roster()
            && self.columns.iter().all(fits)
            && self.columns.iter().any(is_frequency)
        {
            let note =
                note!("these rows are read as resources and their contacts, not as radio channels");
            self.say(note.help("if they are channels, head their names Channel Name"));
        }
    }
}
