//! Where templates come from: built in, or from the user's files.

use std::collections::BTreeSet;
use std::ops::Range;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::keys::{self, Keys};
use super::read::TemplateReader;
use super::{Copies, Template};
use crate::base::{
    Characters, Diagnostic, Diagnostics, Result, Span, World, embedded, excerpt, folder_of,
    form_name, joined_by, locate, note_characters, suggest,
};
use crate::input::{self, Entry, Node, NodeKind};
use crate::view::BoundKeys;

/// The folders of `forms/` that hold templates: the forms', and then the cards'.
const FOLDERS: [&str; 2] = ["", "cards"];
const MAX_INCLUDES: usize = 32;

/// The built-in template of this name, or else the file at this path from `folder`.
pub fn find(
    world: &dyn World,
    name: &str,
    folder: &Path,
    diagnostics: &mut Diagnostics,
) -> Result<Template> {
    let path = locate(world, folder, name);
    let (name, origin) = match Origin::built_in(name) {
        Some(found) => found,
        None if world.is_file(&path) || path.extension().is_some() => {
            (path.file_stem().unwrap_or_default().to_string_lossy().into(), Origin::File(path))
        }
        None => return Err(unknown_form(name)),
    };
    TemplateLoader::new(world).load(&name, &origin, diagnostics)
}

/// The built-in templates of these names, read on every core.
pub fn built_in(world: &dyn World, names: &[&str]) -> Result<Vec<Template>> {
    let read = |name: &&str, remarks: &mut Diagnostics| find(world, name, Path::new(""), remarks);
    Diagnostics::default().in_parallel(names, read)
}

pub fn built_in_names() -> Vec<&'static str> {
    FOLDERS.into_iter().flat_map(embedded::names).collect()
}

/// Each built-in form's name and copies, with the keys that those bind. Building its pages too
/// would take several times as long.
pub fn built_in_copies(world: &dyn World) -> Vec<(&'static str, Copies, BoundKeys)> {
    let read = |name| {
        let top = input::parse_built_in(&format!("{name}.yaml"));
        let mut reader = TemplateReader::new(world);
        let copies = reader.copies(&mut Keys::of(top).expect("a template is a map"), false);
        (name, copies, reader.context.keys)
    };
    embedded::names(FOLDERS[0]).into_par_iter().map(read).collect()
}

/// A built-in template's text with the parts that it includes, so that it stands alone.
pub fn built_in_text(world: &dyn World, name: &str) -> Result<String> {
    let (name, origin) = Origin::built_in(name).ok_or_else(|| unknown_form(name))?;
    let mut loader = TemplateLoader::new(world);
    loader.load(&name, &origin, &mut Diagnostics::default())?;
    Ok(in_ascii(&with_parts(&loader.built_in_files, loader.reader.parts.used)))
}

#[derive(Clone, Debug)]
enum Origin {
    /// With its path below `forms/`.
    BuiltIn(String),
    File(PathBuf),
}

impl Origin {
    fn built_in(typed: &str) -> Option<(String, Self)> {
        let name = form_name(typed);
        let folder =
            FOLDERS.into_iter().find(|folder| embedded::names(folder).contains(&&*name))?;
        let path = joined_by("/", [Some(folder), Some(&format!("{name}.yaml"))]);
        Some((name, Self::BuiltIn(path)))
    }
}

/// The state of loading one template and the files that it includes.
struct TemplateLoader<'a> {
    reader: TemplateReader<'a>,
    characters: Characters,
    included: usize,
    /// The paths below `forms/` of the template, and then of each included file.
    built_in_files: Vec<String>,
}

impl<'a> TemplateLoader<'a> {
    fn new(world: &'a dyn World) -> Self {
        let (characters, included, built_in_files) = Default::default();
        Self { reader: TemplateReader::new(world), characters, included, built_in_files }
    }

    fn load(
        &mut self,
        name: &str,
        origin: &Origin,
        diagnostics: &mut Diagnostics,
    ) -> Result<Template> {
        let keys = self.parse(origin, diagnostics)?;
        if let Origin::File(path) = origin {
            self.reader.folder = folder_of(path).into();
        }
        let template = self.reader.template(name, keys);
        let mut faults = std::mem::take(&mut self.reader.faults);
        faults.sort_by_key(|fault| {
            fault.span.as_ref().map(|span| (span.file.clone(), span.line_number()))
        });
        Diagnostic::all(faults)?;
        let (characters, is_built_in) =
            (std::mem::take(&mut self.characters), matches!(origin, Origin::BuiltIn(_)));
        Ok(Template { characters, is_built_in, ..template })
    }

    /// A file's keys, once its parts are added. Those that it includes come first, so that its own win.
    fn parse(&mut self, origin: &Origin, diagnostics: &mut Diagnostics) -> Result<Keys> {
        let world = self.reader.world;
        let mut keys = Keys::of(match origin {
            Origin::BuiltIn(path) => {
                self.built_in_files.push(path.clone());
                input::parse_built_in(path)
            }
            Origin::File(path) => {
                world.refuse_stream(path)?;
                let text = input::read_text(world, path)?;
                let node = input::parse_yaml(&text, &Span::of_path(path), diagnostics)?;
                self.note_characters(&node);
                node
            }
        })?;
        for node in keys.take("include").map(keys::items).unwrap_or_default() {
            self.included += 1;
            if self.included > MAX_INCLUDES {
                let remedy = "look for files that include each other";
                return Err(keys::fault(&node, "too many files are included", remedy));
            }
            let included = match (origin, keys::text(&node)?) {
                (Origin::BuiltIn(_), path) => Origin::BuiltIn(path.to_owned()),
                (Origin::File(file), path) => Origin::File(locate(world, folder_of(file), path)),
            };
            let rest =
                self.parse(&included, diagnostics).map_err(|it| it.or_at(Some(&node.span)))?;
            self.reader.note(rest.finish());
        }
        let added = keys.take("parts").map(|parts| self.reader.parts.add(parts));
        self.reader.note(added.and_then(Result::err));
        Ok(keys)
    }

    fn note_characters(&mut self, node: &Node) {
        match &node.kind {
            NodeKind::Empty => {}
            NodeKind::Text(text) => {
                note_characters(&mut self.characters, text, || node.span.clone())
            }
            NodeKind::List(nodes) => nodes.iter().for_each(|node| self.note_characters(node)),
            NodeKind::Map(entries) => {
                entries.iter().for_each(|entry| self.note_characters(&entry.value))
            }
        }
    }
}

fn unknown_form(name: &str) -> Diagnostic {
    error!("there is no form or template file \"{}\"", excerpt(name))
        .help(suggest(name, built_in_names()))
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

/// The first file without its `include`, and with the `wanted` parts of all. It copies whole lines,
/// to keep their comments.
fn with_parts(files: &[String], mut wanted: BTreeSet<String>) -> String {
    let (mut own, mut parts) = (String::new(), Vec::new());
    for (index, path) in files.iter().enumerate() {
        let lines: Vec<&str> =
            embedded::file(path).unwrap_or_default().split_inclusive('\n').collect();
        for (entry, range) in extents(&input::parse_built_in(path), &lines, lines.len()) {
            if entry.key == "parts" {
                let used = extents(&entry.value, &lines, range.end)
                    .filter(|(part, _)| wanted.remove(part.key.as_str()));
                parts.extend(used.map(|(_, range)| lines[range].concat().trim_end().to_owned()));
            } else if index == 0 {
                let kept = |line: &&str| entry.key != "include" || line.starts_with(['#', '\n']);
                let start = if own.is_empty() { 0 } else { range.start };
                own.extend(lines[start..range.end].iter().copied().filter(kept));
            }
        }
    }
    if parts.is_empty() {
        own
    } else {
        format!("{}\n\nparts:\n{}\n", own.trim_end(), parts.join("\n\n"))
    }
}

/// The indexes of each entry's lines, from the comments just above it. The last one's run to `end`.
fn extents<'a>(
    map: &'a Node,
    lines: &[&str],
    end: usize,
) -> impl Iterator<Item = (&'a Entry, Range<usize>)> {
    let start = |entry: &Entry| {
        let above = &lines[..entry.span.line_number().map_or(0, |line| line as usize - 1)];
        above.len()
            - above.iter().rev().take_while(|line| line.trim_start().starts_with('#')).count()
    };
    let starts: Vec<usize> = map.entries().iter().map(start).chain([end]).collect();
    map.entries()
        .iter()
        .enumerate()
        .map(move |(index, entry)| (entry, starts[index]..starts[index + 1]))
}
