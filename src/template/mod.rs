//! Templates: read from YAML and checked against the data's shape. `docs/templates.md` is the
//! reference for their language.

mod binding;
mod budget;
mod element;
mod extra;
mod formatter;
pub mod keys;
mod number;
mod parts;
mod pattern;
mod read;
mod read_box;
mod read_list;
mod scope;
mod source;

use std::collections::BTreeMap;
use std::path::PathBuf;

pub use binding::{Binding, Context};
pub use budget::Share;
pub use element::{
    Check, Content, Element, Link, PictureSource, Repeat, Side, Style, ValuePlace, Width,
};
pub use parts::Parts;
pub use pattern::{Label, Pattern};
pub use scope::{PageNumbers, Scope};

use crate::diagnostic::{Diagnostic, Outcome, Place};
use crate::geometry::{Pt, Sides};
use crate::view::Keys;

#[derive(Debug)]
pub struct Template {
    /// What it is asked for by: `211`, or a file's name without its extension.
    pub name: String,
    pub title: String,
    /// The name for its PDF, without an extension.
    pub file: String,
    pub place: Place,
    /// The user's files that it was read from.
    pub files: Vec<PathBuf>,
    pub landscape: bool,
    /// The list that it is printed once for each item of. A card is printed for a resource.
    pub each: Option<Binding>,
    /// `build` prints a copy when any of these holds for it.
    pub build_when: Vec<Binding>,
    /// Whether a selection of resources changes what it prints.
    pub lists_resources: bool,
    pub leaves_out_released: bool,
    pub is_card: bool,
    /// A card's are its front and its back.
    pub pages: Vec<Page>,
    /// Every key that it binds, so that nothing else need be derived.
    pub keys: Keys,
    /// The keys of `extra` that it binds, each where it first does.
    extra_keys: BTreeMap<String, Place>,
    /// The characters beyond ASCII in its own text, to find fonts for.
    pub characters: BTreeMap<char, Place>,
}

#[derive(Debug)]
pub struct Page {
    pub place: Place,
    pub conditions: Conditions,
    pub margin: Sides,
    /// How many points values may lose so that the body fits one page.
    pub squeeze: Pt,
    pub head: Option<Region>,
    pub header: Option<Region>,
    pub body: Element,
    pub footer: Option<Region>,
    /// The look of a value that was cut short in the head, header or footer, printed whole.
    pub whole_value: Element,
    pub back: Option<Box<Page>>,
}

/// A page's head, header or footer.
#[derive(Debug)]
pub struct Region {
    pub element: Element,
    /// Whether it binds `page`, and so can differ from one page to the next.
    pub numbered: bool,
}

/// What must hold for a box or page to be there.
#[derive(Debug, Default)]
pub struct Conditions {
    pub when: Vec<Binding>,
    pub unless: Vec<Binding>,
}

impl Conditions {
    pub fn hold(&self, scope: &Scope) -> bool {
        self.when.iter().all(|binding| binding.holds(scope))
            && !self.unless.iter().any(|binding| binding.holds(scope))
    }
}

impl Template {
    /// What the names of a copy's fillable fields start with, as in `resources.3`.
    pub fn field_prefixes(&self, copy: &Scope) -> Vec<String> {
        self.each.iter().map(|each| format!("{}.{}", each.name(), copy.number())).collect()
    }

    /// Fails for a copy that ran out of steps as it was laid out, and so is not whole.
    pub fn check_finished(&self, copy: &Scope) -> Outcome<()> {
        if !copy.is_spent() {
            return Ok(());
        }
        Err(Diagnostic::error("this template would take too long to print with this much data")
            .at(&self.place)
            .help("select fewer resources, or look for a long list that every row or copy repeats"))
    }

    /// Whether its pages show their own numbers in a packet.
    pub fn has_iap_box(&self) -> bool {
        self.keys.contains("iap")
    }

    /// Whether `--remarks-on-back` has anything to print.
    pub fn has_backs(&self) -> bool {
        self.pages.iter().any(|page| page.back.is_some())
    }
}
