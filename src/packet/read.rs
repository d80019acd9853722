//! `packet:` in the incident file, checked, with every file that it names opened.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use super::entry::with_forward_slashes;
use super::options::{copies, paper};
use super::{Cover, Packet, Printing, Sides};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place, Severity};
use crate::incident::{Incident, Record, Value};
use crate::input::{self, Node, NodeKind};
use crate::picture::Picture;
use crate::template::Template;
use crate::template::keys::{self, Keys};

const DEFAULT_TITLE: &str = "Incident Action Plan";
const DEFAULT_COVER: &str = "cover";

pub struct Reader<'a> {
    pub incident: &'a Incident,
    pub printing: Printing,
    pub diagnostics: &'a mut Diagnostics,
    pub files: Vec<PathBuf>,
    pub characters: BTreeMap<char, Place>,
}

impl Packet {
    /// Without `packet:`, it is a cover and every form that the data supports. `None` where
    /// there are mistakes, all of which are reported.
    pub fn read(
        incident: &Incident,
        overrides: impl FnOnce(&mut Printing),
        diagnostics: &mut Diagnostics,
    ) -> Option<Self> {
        let errors_before = diagnostics.count(Severity::Error);
        let reader = Reader {
            incident,
            printing: Printing::default(),
            diagnostics,
            files: Vec::new(),
            characters: incident.characters.clone(),
        };
        let nothing = Node { place: Place::default(), kind: NodeKind::Empty };
        let packet = reader.packet(incident.packet.as_ref().unwrap_or(&nothing), overrides);
        packet.filter(|_| diagnostics.count(Severity::Error) == errors_before)
    }

    /// Reports the mistakes under `packet:` and in the files that it names, and prints nothing.
    pub fn check(incident: &Incident, diagnostics: &mut Diagnostics) {
        if incident.packet.is_some() {
            Self::read(incident, |_| {}, diagnostics);
        }
    }
}

impl Reader<'_> {
    fn packet(mut self, node: &Node, overrides: impl FnOnce(&mut Printing)) -> Option<Packet> {
        let (mut keys, contents) = match &node.kind {
            NodeKind::List(_) => (Keys::new(node.place.clone(), Vec::new()), Some(node.clone())),
            NodeKind::Text(_) => {
                let help = "write, for example, packet: { contents: [202, 201, 211] }";
                self.diagnostics.push(keys::fault(node, "the packet's keys belong here", help));
                return None;
            }
            _ => (self.diagnostics.keep(Keys::of(node.clone()))?, None),
        };
        let mut title = self.text(&mut keys, "title");
        let cover = self.cover(keys.take("cover"), &mut title);
        self.printing = Printing {
            has_cover: cover.is_some(),
            paper: paper(&mut keys).unwrap_or_default(),
            sides: keys.read("sides", |node| keys::choice(node, &Sides::NAMES)).unwrap_or_default(),
            copies: copies(&mut keys),
            portrait: keys.flag("portrait"),
            draft: keys.flag("draft"),
            blank: false,
            fillable: keys.flag("fillable"),
        };
        overrides(&mut self.printing);
        let cover = cover.filter(|_| self.printing.has_cover);
        let contents = contents.or(keys.take("contents"));
        self.diagnostics.extend(keys.finish());
        let parts = match contents.filter(|contents| contents.kind != NodeKind::Empty) {
            Some(contents) => contents.items().iter().filter_map(|item| self.part(item)).collect(),
            None => self.supported_forms(),
        };
        let title = title.unwrap_or_else(|| DEFAULT_TITLE.to_owned());
        let Self { printing, files, characters, .. } = self;
        Some(Packet { title, cover, printing, parts, files, characters })
    }

    fn cover(&mut self, node: Option<Node>, title: &mut Option<String>) -> Option<Cover> {
        let mut keys = match node {
            Some(node) if node.as_text().is_none() => self.diagnostics.keep(Keys::of(node))?,
            Some(node) if !self.diagnostics.keep(wants_cover(&node))? => return None,
            _ => Keys::new(Place::default(), Vec::new()),
        };
        *title = self.text(&mut keys, "title").or(title.take());
        let mut values = Record::default();
        for key in ["link", "note"] {
            if let Some(text) = self.text(&mut keys, key) {
                values.set(key, text);
            }
        }
        for key in ["logo", "picture"] {
            let path = self.text_with_place(&mut keys, key);
            if let Some(picture) = path.and_then(|(path, place)| self.picture(&path, &place)) {
                values.set(key, Value::Picture(picture));
            }
        }
        let template = self.text_with_place(&mut keys, "template");
        self.diagnostics.extend(keys.finish());
        let (name, place) = template.unwrap_or((DEFAULT_COVER.to_owned(), Place::default()));
        let template = self.template(&name, &place)?;
        if template.is_card {
            let card = Diagnostic::error("a T-card cannot be the cover").at(&place);
            return self.diagnostics.keep(Err(card.help("start from: icsforms forms cover")));
        }
        Some(Cover { template, values })
    }

    pub fn text(&mut self, keys: &mut Keys, key: &'static str) -> Option<String> {
        let (text, place) = self.text_with_place(keys, key)?;
        Some(self.printable(&text, &place))
    }

    /// As typed. Empty text counts as absent.
    pub fn text_with_place(&self, keys: &mut Keys, key: &'static str) -> Option<(String, Place)> {
        let read = |node: &Node| Ok((keys::text(node)?.trim().to_owned(), node.place.clone()));
        keys.read(key, read).filter(|(text, _)| !text.is_empty())
    }

    /// Cleans text that is to be printed, and notes what fonts it needs.
    pub fn printable(&mut self, text: &str, place: &Place) -> String {
        let text = input::clean(text).into_owned();
        input::note_characters(&mut self.characters, &text, || place.clone());
        text
    }

    pub fn picture(&mut self, typed: &str, place: &Place) -> Option<Arc<Picture>> {
        let path = self.file(typed);
        self.diagnostics.keep(input::read_picture(&path, place)).map(Arc::new)
    }

    pub fn template(&mut self, name: &str, place: &Place) -> Option<Template> {
        let mut problems = Diagnostics::default();
        let template = Template::find(
            &with_forward_slashes(name),
            &self.incident.packet_folder,
            &mut problems,
        );
        self.diagnostics.extend(problems.iter().cloned().map(|problem| problem.or_at(Some(place))));
        let template = template?;
        template.check_extra(self.incident, self.diagnostics);
        self.files.extend(template.files.iter().cloned());
        self.characters.extend(template.characters.clone());
        self.note_extra(&template);
        Some(template)
    }

    /// The user's own data needs fonts only where a template prints it.
    pub fn note_extra(&mut self, template: &Template) {
        if template.keys.contains("extra") {
            self.characters.extend(self.incident.extra_characters.clone());
        }
    }

    /// The path of a file that is about to be read.
    pub fn file(&mut self, typed: &str) -> PathBuf {
        let path = self.incident.packet_folder.join(with_forward_slashes(typed));
        self.files.push(path.clone());
        path
    }
}

fn wants_cover(node: &Node) -> Outcome<bool> {
    let help = "write cover: no, or its keys, as in cover: { picture: map.png }";
    keys::flag(node).map_err(|fault| fault.help(help))
}
