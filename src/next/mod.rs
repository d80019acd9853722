//! The incident file carried to the next operational period, by edits to its own text.

mod change;
mod paths;
mod period;
mod rewrite;
mod source;

use std::path::Path;

use change::Change;
use paths::Move;
use period::{Period, next_number, spelled};

use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, excerpt};
use crate::incident::{Incident, Moment, Value};
use crate::input::{Node, NodeKind};

/// An incident file as it was typed, as it parses and as it is understood.
pub struct Current<'a> {
    pub path: &'a Path,
    pub text: &'a str,
    pub document: &'a Node,
    pub incident: &'a Incident,
}

pub struct Next {
    pub number: Option<String>,
    pub from: Moment,
    pub to: Moment,
    changes: Vec<Change>,
}

impl Current<'_> {
    pub fn next(&self, diagnostics: &mut Diagnostics) -> Outcome<Next> {
        let period = self.following_period()?;
        let number = self.following_number(diagnostics);
        let end_was_time_alone =
            self.typed(&["period", "to"]).and_then(Node::as_text).is_some_and(is_time_alone);
        let end_date = period.to.date.filter(|_| !(end_was_time_alone && period.is_within_a_day()));
        let mut changes = vec![
            Change::at(&["period", "from"], Some(spelled(period.from))),
            Change::at(&["period", "to"], Some(spelled(Moment { date: end_date, ..period.to }))),
        ];
        changes
            .extend(number.clone().map(|number| Change::at(&["period", "number"], Some(number))));
        clear_approvals(self.document, &mut Vec::new(), &mut changes);
        if let Some(link) = self.typed(&["packet", "cover", "link"]) {
            let note =
                Diagnostic::note("the cover's link is carried over as it is").at(&link.place);
            diagnostics.push(note.help("change it if each period has a link of its own"));
        }
        Ok(Next { number, from: period.from, to: period.to, changes })
    }

    /// The text of the next period's file. Its paths lead from `destination`, if it has one.
    pub fn rewrite(
        &self,
        next: Next,
        destination: Option<&Path>,
        diagnostics: &mut Diagnostics,
    ) -> Outcome<String> {
        let mut changes = next.changes;
        if let Some(moved) = destination.and_then(|file| Move::between(self.path, file)) {
            changes.extend(moved.changes(self.document));
        }
        rewrite::rewrite(self.text, self.document, &changes, diagnostics)
    }

    fn following_period(&self) -> Outcome<Period> {
        let place = &self.typed(&["period"]).unwrap_or(self.document).place;
        let moment = |key| match self.incident.data.find(key) {
            Some(Value::Time(moment)) => Ok(*moment),
            _ => Err(Diagnostic::error("the period needs a date or time here to be advanced")
                .at(&place.field(key))
                .help("write, for example, period: { from: 2026-08-24 1800, to: 0600 }")),
        };
        let period = Period { from: moment("period.from")?, to: moment("period.to")? };
        period.following().ok_or_else(|| {
            let Period { from, to } = period;
            Diagnostic::error(format!("the period from {from} to {to} has no length to advance by"))
                .at(&place.field("period"))
                .help("give both ends a time, and make the end later than the start")
        })
    }

    fn following_number(&self, diagnostics: &mut Diagnostics) -> Option<String> {
        let node = self.typed(&["period", "number"])?;
        let number = node.as_text()?;
        next_number(number).or_else(|| {
            let message = format!("the period's number \"{}\" is left as it is", excerpt(number));
            let help = "change it in the new file; only a whole number can be counted up";
            diagnostics.push(Diagnostic::warning(message).at(&node.place).help(help));
            None
        })
    }

    fn typed(&self, keys: &[&str]) -> Option<&Node> {
        keys.iter().try_fold(self.document, |node, key| node.get(key))
    }
}

fn is_time_alone(typed: &str) -> bool {
    typed.len() <= "00:00".len() && typed.chars().all(|c| c.is_ascii_digit() || c == ':')
}

/// Lists are left alone, since they record the past, as a message's approval does.
fn clear_approvals<'a>(node: &'a Node, keys: &mut Vec<&'a str>, changes: &mut Vec<Change>) {
    for entry in node.entries().iter().filter(|entry| entry.value.kind != NodeKind::Empty) {
        keys.push(&entry.key);
        match keys.as_slice() {
            ["extra"] => {}
            [.., "approved_by"] | [.., "prepared_by", "at"] => changes.push(Change::at(keys, None)),
            _ => clear_approvals(&entry.value, keys, changes),
        }
        keys.pop();
    }
}
