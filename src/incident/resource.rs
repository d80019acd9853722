//! A resource, and the rules about it that every form shares.

use std::borrow::Cow;

use super::schema::{ResourceFields, StatusEntryFields};
use super::{CardKind, Moment, Record, Shift};
use crate::base::{Named, Span, joined_by};

#[derive(Clone, Debug)]
pub struct Resource {
    /// In the shape of [`ResourceFields`], with `card` and `part_of` resolved.
    pub fields: Record,
    pub span: Span,
    /// Members and components that have rows of their own, in natural order. They may have
    /// parts too, as an engine in a strike team has its crew.
    pub parts: Vec<Resource>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Assigned,
    Available,
    Resting,
    Mechanical,
    ShortOfPersonnel,
    Ordered,
    CheckedIn,
    /// Gone for now, as for the night.
    SignedOut,
    PendingRelease,
    Released,
    /// For no reason that the cards have a box for.
    OutOfService,
    /// A word of the user's own, which prints as typed.
    Other,
}

/// The five that a card has boxes for, and then those that print in words.
impl Named for Status {
    const NAMES: &[(&str, Self)] = &[
        ("assigned", Self::Assigned),
        ("available", Self::Available),
        ("o/s rest", Self::Resting),
        ("o/s mech", Self::Mechanical),
        ("o/s pers", Self::ShortOfPersonnel),
        ("out of service", Self::OutOfService),
        ("ordered", Self::Ordered),
        ("checked in", Self::CheckedIn),
        ("signed out", Self::SignedOut),
        ("pending release", Self::PendingRelease),
        ("released", Self::Released),
    ];
}

impl Status {
    /// From the text that a record holds.
    pub fn of(text: &str) -> Self {
        Self::named(text).unwrap_or(if text.starts_with("o/s") {
            Self::OutOfService
        } else {
            Self::Other
        })
    }

    /// Whether it could not be that of one who has gone home.
    pub fn denies_leaving(self) -> bool {
        matches!(self, Self::Assigned | Self::Available | Self::Ordered) || self.is_out_of_service()
    }

    pub fn is_out_of_service(self) -> bool {
        matches!(
            self,
            Self::Resting | Self::Mechanical | Self::ShortOfPersonnel | Self::OutOfService
        )
    }
}

impl Resource {
    /// One that has no row of its own, such as a header card's label.
    pub fn new(fields: Record, span: Span) -> Self {
        Self { fields, span, parts: Vec::new() }
    }

    pub fn card_kind(&self) -> CardKind {
        self.card().unwrap_or(CardKind::Generic)
    }

    pub fn is_person(&self) -> bool {
        self.card_kind() == CardKind::Personnel
    }

    pub fn title(&self) -> String {
        ResourceFields(&self.fields).title()
    }

    /// Its name, or else its order number.
    pub fn called(&self) -> &str {
        self.name().or(self.order()).unwrap_or_default()
    }

    /// A person is their own leader.
    pub fn person_in_charge(&self) -> &str {
        self.leader().or(self.name().filter(|_| self.is_person())).unwrap_or_default()
    }

    /// This resource and then its parts at every depth, each before its own parts.
    pub fn family(&self) -> impl Iterator<Item = &Self> {
        let (mut first, mut waiting) = (Some(self), Vec::new());
        std::iter::from_fn(move || {
            let next = first.take().or_else(|| waiting.pop())?;
            waiting.extend(next.parts.iter().rev());
            Some(next)
        })
    }

    /// The same, with each part that names no agency in its team's, at every depth.
    pub fn with_agencies(&self) -> Cow<'_, Self> {
        fn hand_down(team: &mut Resource) {
            for part in &mut team.parts {
                if let (None, Some(agency)) =
                    (part.agency(), team.fields.get(ResourceFields::AGENCY))
                {
                    part.fields.set(ResourceFields::AGENCY, agency.clone());
                }
                hand_down(part);
            }
        }
        let mut team = Cow::Borrowed(self);
        if !self.parts.is_empty() {
            hand_down(team.to_mut());
        }
        team
    }

    /// The parts that are not people.
    pub fn components(&self) -> impl Iterator<Item = &Self> {
        self.parts.iter().filter(|part| !part.is_person())
    }

    /// The roster's text for a key, or else the latest in its history.
    pub fn latest(&self, key: &str) -> Option<&str> {
        self.fields.text(key).or_else(|| self.history().rev().find_map(|entry| entry.0.text(key)))
    }

    /// The last entry of its history, unless the roster's status has since overtaken it.
    pub fn current_change(&self) -> Option<StatusEntryFields<'_>> {
        let last = self.history().next_back()?;
        last.status().is_none_or(|it| Some(it) == self.latest_status()).then_some(last)
    }

    /// When a resource that is out of service is expected back.
    pub fn return_to_service(&self) -> Option<Moment> {
        self.history().next_back()?.etr()
    }

    pub fn working_shift(&self) -> Option<Shift> {
        Shift::of(self.shift(), self.assignment())
    }
}

impl ResourceFields<'_> {
    /// `E-1 Engine 71`, as messages and bookmarks name it.
    pub fn title(self) -> String {
        joined_by(" ", [self.order(), self.name()])
    }
}
