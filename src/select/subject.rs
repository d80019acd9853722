//! What resources are being chosen for.

use std::fmt::{self, Display, Formatter};

use super::released::is_released;
use crate::incident::Resource;
use crate::template::Template;

/// The cards, or one form. Each has its own part in the record of what has been printed.
#[derive(Clone, Debug)]
pub struct Subject {
    pub(super) name: String,
    keeps_released: bool,
    /// Keys that it does not print, so that a change to them is no reason to print again.
    ignored: Vec<&'static str>,
}

impl Subject {
    pub(super) const CARDS: &str = "cards";

    pub fn cards() -> Self {
        Self::form(Self::CARDS).without_released()
    }

    pub fn form(name: &str) -> Self {
        Self { name: name.into(), keeps_released: true, ignored: vec!["extra"] }
    }

    pub fn of(template: &Template) -> Self {
        let unbound = ["demob", "extra"].into_iter().filter(|key| !template.keys.contains(*key));
        let subject = Self::form(&template.name).ignoring(unbound);
        if template.leaves_out_released { subject.without_released() } else { subject }
    }

    pub fn without_released(self) -> Self {
        Self { keeps_released: false, ..self }
    }

    /// Names the keys that are not printed, which are otherwise taken to be `extra` alone.
    pub fn ignoring(self, keys: impl IntoIterator<Item = &'static str>) -> Self {
        Self { ignored: keys.into_iter().collect(), ..self }
    }

    pub fn is_cards(&self) -> bool {
        self.name == Self::CARDS
    }

    pub(super) fn with_released_if(self, asked: bool) -> Self {
        Self { keeps_released: self.keeps_released || asked, ..self }
    }

    pub(super) fn prints(&self, key: &str) -> bool {
        !self.ignored.contains(&key)
    }

    pub(super) fn leaves_out(&self, resource: &Resource) -> bool {
        !self.keeps_released && is_released(resource)
    }

    /// The resource without its released parts, or nothing where it is itself released. Those that
    /// are `named` stay whole, and the rest are added to `left_out`.
    pub(super) fn present<'a>(
        &self,
        resource: &'a Resource,
        named: &dyn Fn(&Resource) -> bool,
        left_out: &mut Vec<&'a Resource>,
    ) -> Option<Resource> {
        if self.leaves_out(resource) {
            let kept = named(resource).then(|| resource.clone());
            left_out.extend(kept.is_none().then_some(resource));
            return kept;
        }
        let parts = resource.parts.iter().filter_map(|part| self.present(part, named, left_out));
        let (fields, place) = (resource.fields.clone(), resource.place.clone());
        Some(Resource { fields, place, parts: parts.collect() })
    }
}

impl Display for Subject {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "the {}", self.name)
    }
}
