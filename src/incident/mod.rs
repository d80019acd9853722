//! The incident as understood: checked, typed and with its resources linked.

mod card;
mod dates;
mod key;
mod kinds;
pub mod list_cell;
mod load;
pub mod lookup;
mod moment;
mod natural;
mod roster;
pub mod schema;
mod value;
pub mod vocabulary;

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

pub use card::CardKind;
pub use dates::DateOrder;
pub use key::Key;
pub use kinds::{Kinds, Meaning, team_in};
pub use load::{LoadOptions, load, load_earlier, resource_key, value_of};
pub use moment::{Date, Moment, Time};
pub use natural::natural_order;
pub use value::{Record, Value};

use crate::diagnostic::Place;
use crate::input::Node;

#[derive(Clone, Debug, Default)]
pub struct Incident {
    /// Everything but the resources, in the shape of [`schema::FILE`].
    pub data: Record,
    /// Those that are not part of another, in the input's order.
    pub resources: Vec<Resource>,
    /// Where each character beyond ASCII first occurs, to find it a font or warn of it.
    pub characters: BTreeMap<char, Place>,
    /// The same for `extra` and unused columns, which only the user's own templates print.
    pub extra_characters: BTreeMap<char, Place>,
    /// The keys of a resource's `extra` that are there only because their columns were not used.
    pub unused_columns: BTreeSet<String>,
    /// How each table was read.
    pub tables: Vec<TableReading>,
    /// What was written under `packet:`, unchecked.
    pub packet: Option<Node>,
    /// The folder that the packet's paths are relative to.
    pub packet_folder: PathBuf,
    /// The files that were given, and how they were to be read.
    pub inputs: Vec<PathBuf>,
    pub options: LoadOptions,
    /// Every file that was read.
    pub sources: Vec<PathBuf>,
    /// Where each value of `data` was written, by dotted path with list items counted from 0.
    pub places: BTreeMap<String, Place>,
    /// Of `resources`, which do not change once they are loaded.
    pub lookup: lookup::Lookup,
}

impl Incident {
    /// Where the value at a path such as `cards.size` or `organization.2.name` was written.
    pub fn place(&self, path: &str) -> Option<&Place> {
        self.places.get(path)
    }

    /// Every resource, each followed by its members and components.
    pub fn all_resources(&self) -> impl Iterator<Item = &Resource> {
        self.resources.iter().flat_map(Resource::family)
    }
}

#[derive(Clone, Debug)]
pub struct TableReading {
    pub place: Place,
    /// The key of the list that its rows are for, such as `resources`.
    pub list: String,
    pub rows: usize,
    pub columns: Vec<ColumnReading>,
}

#[derive(Clone, Debug)]
pub struct ColumnReading {
    pub header: String,
    /// `None` for a column that is not used.
    pub key: Option<String>,
    /// Which part of the key it holds, if not all.
    pub how: Option<&'static str>,
}

#[derive(Clone, Debug)]
pub struct Resource {
    /// In the shape of [`schema::RESOURCE`], with `card` and `part_of` resolved.
    pub fields: Record,
    pub place: Place,
    /// Members and components that have rows of their own, in natural order. They may have
    /// parts too, as an engine in a strike team has its crew.
    pub parts: Vec<Resource>,
}

/// `E-1 Engine 71`, as messages name the resource that has these fields.
pub fn order_and_name(fields: &Record) -> String {
    ["order", "name"].iter().filter_map(|key| fields.text(key)).collect::<Vec<_>>().join(" ")
}

impl Resource {
    pub fn card(&self) -> CardKind {
        let number = self.fields.text("card");
        CardKind::ALL
            .into_iter()
            .find(|card| Some(card.number()) == number)
            .unwrap_or(CardKind::Generic)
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
}
