//! Where templates come from: built in, or from the user's files.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::Template;
use super::keys::{self, Keys};
use super::read::Reader;
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place, excerpt, suggest};
use crate::embedded;
use crate::input::{self, Node, NodeKind};

/// The folders of `forms/` that hold templates.
const FOLDERS: [&str; 2] = ["", "cards"];
const MOST_INCLUDES: usize = 32;

#[derive(Clone, Debug)]
enum Origin {
    /// With its path below `forms/`.
    BuiltIn(String),
    File(PathBuf),
}

impl Origin {
    /// `ICS-205A` and `ics 205a` are both `205a`.
    fn built_in(name: &str) -> Option<(&'static str, Self)> {
        let name = name.trim().to_lowercase().replace([' ', '_'], "-");
        let name =
            name.strip_prefix("ics").map_or(name.as_str(), |rest| rest.trim_start_matches('-'));
        FOLDERS.into_iter().find_map(|folder| {
            let name = embedded::names(folder).into_iter().find(|known| *known == name)?;
            Some((
                name,
                Self::BuiltIn(format!("{folder}/{name}.yaml").trim_start_matches('/').to_owned()),
            ))
        })
    }

    /// A file that this one includes. Built-in templates name theirs from the top of `forms/`.
    fn included(&self, path: &str) -> Self {
        match self {
            Self::BuiltIn(_) => Self::BuiltIn(path.to_owned()),
            Self::File(file) => Self::File(file.parent().unwrap_or(Path::new("")).join(path)),
        }
    }

    fn read(&self) -> Outcome<(String, Place)> {
        match self {
            Self::File(path) => {
                input::refuse_stream(path)?;
                Ok((input::read_text(path)?, input::place_of(path)))
            }
            Self::BuiltIn(path) => match embedded::file(path) {
                Some(text) => Ok((text.to_owned(), Place::file(format!("forms/{path}")))),
                None => Err(Diagnostic::error(format!("forms/{path} is not built in"))),
            },
        }
    }
}

/// The state of loading one template and the files that it includes.
#[derive(Default)]
struct Loader {
    reader: Reader,
    characters: BTreeMap<char, Place>,
    files: Vec<PathBuf>,
    /// The text of the template, and then of each included file.
    texts: Vec<String>,
}

impl Loader {
    fn load(
        &mut self,
        name: &str,
        origin: &Origin,
        diagnostics: &mut Diagnostics,
    ) -> Option<Template> {
        let mut keys = self.parse(origin, None, diagnostics)?;
        self.add_parts(&mut keys, origin, diagnostics)?;
        if let Origin::File(folder) = origin.included("") {
            self.reader.folder = folder;
        }
        let mut template = self.reader.template(name, keys);
        let mut faults = std::mem::take(&mut self.reader.faults);
        let sound = faults.is_empty();
        faults.sort_by_key(|fault| {
            fault.place.as_ref().map(|place| (place.file.clone(), line_of(place)))
        });
        diagnostics.extend(faults);
        template.characters.append(&mut self.characters);
        template.files.append(&mut self.files);
        sound.then_some(template)
    }

    fn parse(
        &mut self,
        origin: &Origin,
        named_at: Option<&Place>,
        diagnostics: &mut Diagnostics,
    ) -> Option<Keys> {
        let placed = |fault: Diagnostic| fault.or_at(named_at);
        let (text, place) = diagnostics.keep(origin.read().map_err(placed))?;
        let node = input::parse_yaml(&text, &place, diagnostics)?;
        self.texts.push(text);
        if let Origin::File(path) = origin {
            self.files.push(path.clone());
            self.note_characters(&node);
        }
        diagnostics.keep(Keys::of(node))
    }

    /// Those of the files that it includes first, so that its own win.
    fn add_parts(
        &mut self,
        keys: &mut Keys,
        origin: &Origin,
        diagnostics: &mut Diagnostics,
    ) -> Option<()> {
        for path in keys.take("include").map(keys::items).unwrap_or_default() {
            if self.texts.len() > MOST_INCLUDES {
                let remedy = "look for files that include each other";
                return diagnostics.keep(Err(keys::fault(
                    &path,
                    "too many files are included",
                    remedy,
                )));
            }
            let origin = origin.included(diagnostics.keep(keys::text(&path))?);
            let mut included = self.parse(&origin, Some(&path.place), diagnostics)?;
            self.add_parts(&mut included, &origin, diagnostics)?;
            self.reader.note(included.finish());
        }
        let added = keys.take("parts").map(|parts| self.reader.parts.add(parts));
        self.reader.note(added.and_then(Result::err));
        Some(())
    }

    fn note_characters(&mut self, node: &Node) {
        match &node.kind {
            NodeKind::Empty => {}
            NodeKind::Text(text) => {
                input::note_characters(&mut self.characters, text, || node.place.clone())
            }
            NodeKind::List(nodes) => nodes.iter().for_each(|node| self.note_characters(node)),
            NodeKind::Map(entries) => {
                entries.iter().for_each(|entry| self.note_characters(&entry.value))
            }
        }
    }
}

fn line_of(place: &Place) -> Option<u32> {
    use crate::diagnostic::Position::{Line, Row};
    place.position.map(|(Line(line) | Row(line))| line)
}

impl Template {
    /// The forms, and then the cards.
    pub fn built_in_names() -> Vec<&'static str> {
        FOLDERS.into_iter().flat_map(embedded::names).collect()
    }

    /// The built-in template of this name, or else the file at this path from `folder`.
    pub fn find(name: &str, folder: &Path, diagnostics: &mut Diagnostics) -> Option<Self> {
        let path = folder.join(name);
        let (name, origin) = match Origin::built_in(name) {
            Some((name, origin)) => (name.to_owned(), origin),
            None if path.is_file() || path.extension().is_some() => (
                path.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
                Origin::File(path),
            ),
            None => return diagnostics.keep(Err(unknown_form(name))),
        };
        Loader::default().load(&name, &origin, diagnostics)
    }

    /// A built-in template's text with the parts that it includes, so that it stands alone.
    pub fn built_in_text(name: &str, diagnostics: &mut Diagnostics) -> Option<String> {
        let (name, origin) =
            diagnostics.keep(Origin::built_in(name).ok_or_else(|| unknown_form(name)))?;
        let mut loader = Loader::default();
        loader.load(name, &origin, diagnostics)?;
        let (own, included) = loader.texts.split_first()?;
        Some(in_ascii(&with_parts(own, included, loader.reader.parts.used)))
    }
}

fn unknown_form(name: &str) -> Diagnostic {
    Diagnostic::error(format!("there is no form or template file \"{}\"", excerpt(name)))
        .help(suggest(name, Template::built_in_names()))
}

/// Windows PowerShell garbles any other character that it redirects to a file. Built-in templates
/// have them only between double quotes, where YAML reads these escapes.
fn in_ascii(text: &str) -> String {
    let escaped = |character: char| match u32::from(character) {
        ..0x80 => character.to_string(),
        code @ ..0x10000 => format!("\\u{code:04X}"),
        code => format!("\\U{code:08X}"),
    };
    text.chars().map(escaped).collect()
}

/// Works on the text, to keep its comments. Built-in files put `include` on one line and
/// `parts` last, with a blank line between one part and the next.
fn with_parts(own: &str, included: &[String], mut wanted: BTreeSet<String>) -> String {
    const HEADING: &str = "\nparts:\n";
    let lines = own.split_inclusive('\n').filter(|line| !line.starts_with("include:"));
    let own: String = lines.collect();
    let (top, own_parts) = own.split_once(HEADING).unwrap_or((&own, ""));
    let included_parts = included.iter().filter_map(|text| Some(text.split_once(HEADING)?.1));
    let mut blocks = Vec::new();
    for parts in std::iter::once(own_parts).chain(included_parts) {
        let mut keeping = false;
        for block in parts.split("\n\n") {
            let names: Vec<&str> = block.lines().filter_map(part_name).collect();
            if !names.is_empty() {
                keeping = names.iter().filter(|name| wanted.remove(**name)).count() > 0;
            }
            blocks.extend(keeping.then_some(block.trim_end()));
        }
    }
    if blocks.is_empty() {
        return top.to_owned();
    }
    format!("{}\n{HEADING}{}\n", top.trim_end(), blocks.join("\n\n"))
}

/// The name of the part that a line of `parts` starts.
fn part_name(line: &str) -> Option<&str> {
    let (name, _) = line.strip_prefix("  ")?.split_once(':')?;
    Some(name).filter(|name| !name.starts_with([' ', '#']))
}
