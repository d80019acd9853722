//! Where field maps come from: built in, or from the user's file.

use std::path::Path;
use std::sync::LazyLock;

use super::FieldMap;
use super::read::Reader;
use crate::diagnostic::{Diagnostic, Diagnostics, Place, excerpt, suggest};
use crate::embedded;
use crate::input::{self, Node};
use crate::view::same_words;

const FOLDER: &str = "maps";
/// Its parts are there for every map to use.
const PARTS_FOLDER: &str = "maps/parts";

static SHARED_PARTS: LazyLock<Vec<Node>> = LazyLock::new(|| {
    let files =
        embedded::names(PARTS_FOLDER).into_iter().map(|name| embedded_node(PARTS_FOLDER, name));
    files.filter_map(|file| file.get("parts").cloned()).collect()
});

static BUILT_IN: LazyLock<Vec<FieldMap>> = LazyLock::new(|| {
    let read = |name| match Reader::read(name, embedded_node(FOLDER, name), &SHARED_PARTS) {
        Ok(map) => FieldMap { is_built_in: true, ..map },
        Err(faults) => unreachable!("the built-in maps are sound: {faults:?}"),
    };
    embedded::names(FOLDER).into_iter().map(read).collect()
});

fn embedded_node(folder: &str, name: &str) -> Node {
    let path = format!("{folder}/{name}.yaml");
    let place = Place::file(format!("forms/{path}"));
    let parse = |text| input::parse_yaml(text, &place, &mut Diagnostics::default());
    embedded::file(&path).and_then(parse).expect("the built-in maps are YAML")
}

impl FieldMap {
    pub fn built_in() -> &'static [Self] {
        &BUILT_IN
    }

    /// `ICS 219-3` and `219-3` are the same.
    pub fn built_in_named(name: &str) -> Option<&'static Self> {
        let is_named = |own: &str| same_words(own, name) || same_words(&format!("ics{own}"), name);
        BUILT_IN.iter().find(|map| is_named(&map.name))
    }

    pub fn load(path: &Path, diagnostics: &mut Diagnostics) -> Option<Self> {
        let name = path.display().to_string();
        if path.extension().is_none() && !path.exists() {
            let message = format!("there is no built-in field map or file \"{}\"", excerpt(&name));
            let known = BUILT_IN.iter().map(|map| map.name.as_str());
            diagnostics.push(Diagnostic::error(message).help(suggest(&name, known)));
            return None;
        }
        let text = diagnostics.keep(input::read_text(path))?;
        let node = input::parse_yaml(&text, &input::place_of(path), diagnostics)?;
        Reader::read(&name, node, &SHARED_PARTS).map_err(|faults| diagnostics.extend(faults)).ok()
    }
}
