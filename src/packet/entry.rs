//! One entry of the packet's contents.

use std::ops::RangeInclusive;
use std::path::Path;

use super::options::{card_kinds, copies, pages, paper, selection};
use super::read::Reader;
use super::{Cards, Content, Form, Part, Pdf, Sides, title};
use crate::cards::{self, TemplateName};
use crate::diagnostic::{Diagnostic, Place, excerpt};
use crate::input::{self, Node};
use crate::pdf::outside::Source;
use crate::print;
use crate::sheet::{self, Flip};
use crate::template::Template;
use crate::template::keys::{self, Keys};

const CARDS: [&str; 2] = ["cards", "219"];
const PICTURE_EXTENSIONS: [&str; 3] = ["png", "jpg", "jpeg"];
const TEMPLATE_EXTENSIONS: [&str; 3] = ["yaml", "yml", "json"];
/// The forms of the action plan proper, which come before the others.
const PLAN_FORMS: RangeInclusive<&str> = "202"..="208";

/// Whether `text`, found under `key` within `packet:`, is the path of a file.
pub fn is_path(key: &str, text: &str) -> bool {
    match key {
        "file" | "logo" | "picture" => true,
        "contents" | "form" | "template" => extension(text).is_some(),
        _ => false,
    }
}

/// So that a path that was typed on Windows works everywhere.
pub fn with_forward_slashes(path: &str) -> String {
    path.replace('\\', "/")
}

fn extension(name: &str) -> Option<String> {
    Some(Path::new(name).extension()?.to_string_lossy().to_lowercase())
}

impl Reader<'_> {
    /// A name or path alone, or one under `form` or `file` with its options.
    pub fn part(&mut self, node: &Node) -> Option<Part> {
        let mut keys = Keys::new(node.place.clone(), node.entries().to_vec());
        let named = ["form", "file", "template"].map(|key| self.text_with_place(&mut keys, key));
        let is_file = node.get("file").is_some();
        let alone = node.as_text().map(|name| (name.trim().to_owned(), node.place.clone()));
        let names: Vec<_> = named.into_iter().chain([alone]).flatten().collect();
        let Ok([(name, place)]) = <[_; 1]>::try_from(names) else {
            let help = "write 202, map.png, { form: 211, paper: legal } or { file: weather.pdf }";
            self.diagnostics.push(keys::fault(node, "an entry names one form or one file", help));
            return None;
        };
        let title = self.text(&mut keys, "title");
        let copies = copies(&mut keys);
        let part = match extension(&name).as_deref() {
            None if is_file => self.diagnostics.keep(Err(lacks_extension(&name, &place))),
            None if CARDS.contains(&name.as_str()) => self.cards(None, &place, &mut keys),
            None => self.form(&name, &place, &mut keys),
            Some(kind) if TEMPLATE_EXTENSIONS.contains(&kind) => {
                self.form(&name, &place, &mut keys)
            }
            Some(kind) if PICTURE_EXTENSIONS.contains(&kind) => {
                self.picture_part(&name, &place, title.is_some(), &mut keys)
            }
            Some("pdf") => self.pdf(&name, &place, &mut keys),
            Some(_) => self.diagnostics.keep(Err(unusable(&name, &place))),
        };
        if part.is_none() {
            keys.skip_rest();
        }
        self.diagnostics.extend(keys.finish());
        part.map(|part| Part { title: title.unwrap_or(part.title), copies, ..part })
    }

    /// The built-in forms that the data supports, the action plan's first.
    pub fn supported_forms(&mut self) -> Vec<Part> {
        let mut names = print::due_forms(self.incident);
        names.sort_by_key(|name| !PLAN_FORMS.contains(name));
        let place = Place::default();
        let templates = names.into_iter().filter_map(|name| self.template(name, &place));
        let forms = templates.map(|template| Form { only_if_due: true, ..Form::of(template) });
        forms.map(|form| form.into_part(&place)).collect()
    }

    fn form(&mut self, name: &str, place: &Place, keys: &mut Keys) -> Option<Part> {
        let template = self.template(name, place)?;
        if template.is_card {
            return self.cards(Some((name, &template)), place, keys);
        }
        let form = Form {
            pages: pages(keys, template.pages.len(), &format!("the form \"{name}\"")),
            blank: keys.flag("blank"),
            remarks_on_back: template.has_backs() && keys.flag("remarks_on_back"),
            ..Form::of(template)
        };
        Some(Part { paper: paper(keys), selection: selection(keys), ..form.into_part(place) })
    }

    /// By the file's `cards:` settings, but for their sides, which must go with the packet's.
    /// `design` is a card template that the entry names.
    fn cards(
        &mut self,
        design: Option<(&str, &Template)>,
        place: &Place,
        keys: &mut Keys,
    ) -> Option<Part> {
        let mut settings = cards::Settings::of(self.incident, self.diagnostics);
        let setup = &mut settings.setup;
        setup.paper = paper(keys).unwrap_or(self.printing.paper);
        setup.flip = Flip::Long;
        setup.sides = match (setup.sides, self.printing.sides) {
            (sheet::Sides::Front | sheet::Sides::Fold, Sides::Single) => setup.sides,
            (_, Sides::Single) => sheet::Sides::Fold,
            (_, Sides::Duplex) => sheet::Sides::Duplex,
        };
        let (mut form, mut title) =
            (Some("ICS 219".to_owned()), "Resource Status Cards".to_owned());
        if let Some((name, template)) = design {
            let (name, folder) = (with_forward_slashes(name), self.incident.packet_folder.clone());
            settings.use_template(&TemplateName { name, folder });
            if template.files.is_empty() {
                settings.only.extend(cards::card_in(&template.title));
            }
            (form, title) = title::of_form(&template.title);
        }
        settings.only = card_kinds(keys).unwrap_or(settings.only);
        let press = cards::Press::new(settings, self.diagnostics)?;
        self.files.extend(press.files().cloned());
        press.add_characters(&mut self.characters);
        press.templates().iter().for_each(|template| self.note_extra(template));
        let content = Content::Cards(Box::new(Cards { press, blank: keys.flag("blank") }));
        Some(Part { form, selection: selection(keys), ..Part::new(title, place, content) })
    }

    fn picture_part(
        &mut self,
        name: &str,
        place: &Place,
        has_heading: bool,
        keys: &mut Keys,
    ) -> Option<Part> {
        let content = Content::Picture { picture: self.picture(name, place)?, has_heading };
        let title = self.printable(&title::of_file(name), place);
        Some(Part { paper: paper(keys), ..Part::new(title, place, content) })
    }

    fn pdf(&mut self, name: &str, place: &Place, keys: &mut Keys) -> Option<Part> {
        let path = self.file(name);
        let opened =
            input::refuse_stream(&path).and_then(|()| Source::open(&path, self.diagnostics));
        // The error moves to the entry's line, so its words must name the file.
        let opened = opened.map_err(|flaw| match &flaw.place {
            Some(file) => {
                let message = format!("cannot attach \"{file}\": {}", flaw.message);
                Diagnostic { message, ..flaw }.at(place)
            }
            None => flaw.at(place),
        });
        let source = self.diagnostics.keep(opened)?;
        self.diagnostics.extend(source.signature_warning());
        self.characters.extend(source.characters());
        let count = source.pages().len();
        let pages =
            pages(keys, count, &format!("\"{name}\"")).unwrap_or_else(|| (1..=count).collect());
        let is_stamped = keys.read("stamp", keys::flag).unwrap_or(true);
        let content = Content::Pdf(Box::new(Pdf { source, pages, is_stamped }));
        Some(Part::new(self.printable(&title::of_file(name), place), place, content))
    }
}

impl Part {
    fn new(title: String, place: &Place, content: Content) -> Self {
        Self {
            title,
            form: None,
            place: place.clone(),
            paper: None,
            selection: None,
            copies: 1,
            content,
        }
    }
}

impl Form {
    fn of(template: Template) -> Self {
        Self { template, pages: None, blank: false, remarks_on_back: false, only_if_due: false }
    }

    fn into_part(self, place: &Place) -> Part {
        let (form, title) = title::of_form(&self.template.title);
        Part { form, ..Part::new(title, place, Content::Form(Box::new(self))) }
    }
}

fn lacks_extension(name: &str, place: &Place) -> Diagnostic {
    Diagnostic::error(format!("\"{}\" does not say what kind of file it is", excerpt(name)))
        .at(place)
        .help("write its whole name, with the .pdf, .png or .jpg that Windows may hide")
}

fn unusable(name: &str, place: &Place) -> Diagnostic {
    Diagnostic::error(format!("\"{}\" is not a kind of file that a packet can hold", excerpt(name)))
        .at(place)
        .help("save or print it as a PDF, PNG or JPEG first")
}
