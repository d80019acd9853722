//! The template of each card.

use super::settings::{Settings, TemplateName};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::incident::CardKind;
use crate::incident::schema::RESOURCE;
use crate::template::Template;

/// What makes a card the card that it is, whether or not a template shows it.
const IDENTIFYING: [&str; 4] = ["order", "name", "card", "part_of"];

/// Keys that templates bind, with the resource's own keys that each is made from.
const DERIVED: [(&str, &[&str]); 3] = [
    ("log", &["history", "status", "location"]),
    ("listed", &["members"]),
    ("arrived", &["checked_in", "status"]),
];

pub struct Designs {
    /// Each is read once, however many cards share it.
    templates: Vec<Template>,
    /// An index into `templates` for each of [`CardKind::ALL`].
    by_card: [usize; CardKind::ALL.len()],
}

impl Designs {
    pub fn load(settings: &Settings, diagnostics: &mut Diagnostics) -> Option<Self> {
        let mut names: Vec<TemplateName> = Vec::new();
        let by_card = CardKind::ALL.map(|card| {
            let name = settings.template(settings.scheme.card(card));
            names.iter().position(|known| *known == name).unwrap_or_else(|| {
                names.push(name);
                names.len() - 1
            })
        });
        let templates = diagnostics.in_parallel(&names, load);
        Some(Self { templates: templates.into_iter().collect::<Option<_>>()?, by_card })
    }

    pub fn of(&self, card: CardKind) -> &Template {
        &self.templates[self.by_card[card as usize]]
    }

    pub fn all(&self) -> &[Template] {
        &self.templates
    }

    /// The keys of a resource that no card shows.
    pub fn unprinted_keys(&self) -> impl Iterator<Item = &'static str> {
        let binds = |key: &str| self.templates.iter().any(|template| template.keys.contains(key));
        let feeds = move |key| DERIVED.iter().any(|(view, own)| own.contains(&key) && binds(view));
        let keys = RESOURCE.iter().map(|field| field.key);
        keys.filter(move |&key| !IDENTIFYING.contains(&key) && !binds(key) && !feeds(key))
    }
}

fn load(name: &TemplateName, diagnostics: &mut Diagnostics) -> Option<Template> {
    let template = Template::find(&name.name, &name.folder, diagnostics)?;
    if template.is_card {
        return Some(template);
    }
    let error = Diagnostic::error("this template is a form, not a T-card").at(&template.place);
    diagnostics.push(error.help("start from a card's own: icsforms forms 219-3 > my-card.yaml"));
    None
}
