//! Editable fields: their widgets, and the tree that gives each a name of its own.
//!
//! A field's full name is its frame's, as in `resources.3.name`. Where that is taken, the part
//! that collides is numbered, as in `resources.3.name#2`.

use std::collections::BTreeMap;

use lopdf::{Dictionary, Document, Object, ObjectId, Stream, dictionary, text_string};
use rustc_hash::FxHashMap;

use super::buttons::{OptionButton, align_options};
use super::encoder::PageWidget;
use super::matrix::numbers;
use super::operators::Operators;
use super::resources::{Resources, xobject_dictionary};
use crate::base::Pt;
use crate::graphics::{Align, Color, Input};

const EDITING_FONT: &str = "LiberationSans";
/// The usual name of ZapfDingbats, which every viewer has.
const MARK_FONT: &str = "ZaDb";
/// As a font size, this lets the viewer choose.
const AUTOMATIC_SIZE: Pt = 0.0;
const PRINTED: i32 = 1 << 2;
const MULTILINE: i32 = 1 << 12;
/// ZapfDingbats' check mark, for a viewer that draws its own.
const CHECK_MARK: &str = "4";

pub struct AcroForm {
    /// The top level comes first. Its `id` is `None`.
    groups: Vec<FieldGroup>,
    /// How many times each full name has been asked for. Another's partial names may hold dots,
    /// so two fields can have one full name without being in one group.
    claims: FxHashMap<String, usize>,
    /// By their fields.
    option_buttons: BTreeMap<ObjectId, Vec<OptionButton>>,
    has_buttons: bool,
}

/// The fields whose names begin alike.
#[derive(Default)]
struct FieldGroup {
    id: Option<ObjectId>,
    /// All but its kids. It joins the document last, since any page may add to them.
    entries: Dictionary,
    kids: Vec<Object>,
    /// Its full name and a dot, but for the top level.
    prefix: String,
    /// Positions in `AcroForm::groups`, by the name that was asked for.
    subgroups: FxHashMap<String, usize>,
}

impl AcroForm {
    const TOP: usize = 0;

    pub fn new() -> Self {
        Self {
            groups: vec![FieldGroup::default()],
            claims: FxHashMap::default(),
            option_buttons: BTreeMap::new(),
            has_buttons: false,
        }
    }

    pub fn add_widget(
        &mut self,
        widget: &PageWidget,
        page: ObjectId,
        resources: &mut Resources,
        document: &mut Document,
    ) -> ObjectId {
        let appearance = resources.xobject(&widget.appearance, document);
        let mut field = annotation(widget, appearance, document);
        field.set("P", page);
        let levels: Vec<&str> = widget.name.split('.').filter(|part| !part.is_empty()).collect();
        self.add_field(&levels, field, document)
    }

    /// Adds `field` under these partial names, from the top down, or the nearest that are free.
    pub fn add_field(
        &mut self,
        levels: &[impl AsRef<str>],
        mut field: Dictionary,
        document: &mut Document,
    ) -> ObjectId {
        self.has_buttons |= field.get(b"FT").and_then(Object::as_name).is_ok_and(|it| it == b"Btn");
        let mut path = levels.iter().map(AsRef::as_ref);
        let name = path.next_back().unwrap_or("field");
        let group = path.fold(Self::TOP, |group, part| self.subgroup(group, part, document));
        let id = document.new_object_id();
        self.adopt(group, id, &mut field, name);
        document.set_object(id, field);
        id
    }

    /// Notes what one of a field's kids stands for.
    pub fn add_option(&mut self, field: ObjectId, button: OptionButton) {
        self.option_buttons.entry(field).or_default().push(button);
    }

    /// Completes the fields so far, which will get no more kids.
    pub fn settle(&mut self, document: &mut Document) {
        for (field, buttons) in std::mem::take(&mut self.option_buttons) {
            align_options(field, buttons, document);
        }
    }

    /// Gives the catalog's `AcroForm`, if there are any fields.
    pub fn finish(
        mut self,
        resources: &mut Resources,
        document: &mut Document,
    ) -> Option<ObjectId> {
        self.settle(document);
        let mut groups = self.groups.into_iter();
        let top = groups.next().filter(|top| !top.kids.is_empty())?;
        for FieldGroup { id, mut entries, kids, .. } in groups {
            entries.set("Kids", kids);
            document.set_object(id?, entries);
        }
        let mut fonts = dictionary! { EDITING_FONT => resources.embed_editing_font(document) };
        if self.has_buttons {
            let marks = dictionary! { "Type" => "Font", "Subtype" => "Type1", "BaseFont" => "ZapfDingbats" };
            fonts.set(MARK_FONT, document.add_object(marks));
        }
        Some(document.add_object(dictionary! {
            "Fields" => top.kids,
            "DA" => text_defaults(AUTOMATIC_SIZE, Color::BLACK),
            "DR" => dictionary! { "Font" => fonts },
        }))
    }

    fn subgroup(&mut self, parent: usize, name: &str, document: &mut Document) -> usize {
        if let Some(known) = self.groups[parent].subgroups.get(name) {
            return *known;
        }
        let index = self.groups.len();
        let (id, mut entries) = (document.new_object_id(), Dictionary::new());
        let given = self.adopt(parent, id, &mut entries, name);
        let prefix = format!("{}{given}.", self.groups[parent].prefix);
        self.groups[parent].subgroups.insert(name.to_owned(), index);
        self.groups.push(FieldGroup { id: Some(id), entries, prefix, ..FieldGroup::default() });
        index
    }

    /// Gives the partial name that the field got.
    fn adopt(&mut self, group: usize, id: ObjectId, field: &mut Dictionary, name: &str) -> String {
        let name = self.claim(group, name);
        field.set("T", text_string(&name));
        let group = &mut self.groups[group];
        if let Some(parent) = group.id {
            field.set("Parent", parent);
        }
        group.kids.push(id.into());
        name
    }

    fn claim(&mut self, group: usize, name: &str) -> String {
        let count = self.claims.entry(format!("{}{name}", self.groups[group].prefix)).or_default();
        *count += 1;
        if *count == 1 {
            return name.to_owned();
        }
        // PDFium reads no further than an empty part, and would never come to the number.
        let numbered = format!("{name}#{count}");
        let parts: Vec<&str> = numbered.split('.').filter(|part| !part.is_empty()).collect();
        self.claim(group, &parts.join("."))
    }
}

/// The `/DA` by which a viewer draws what is typed.
pub fn text_defaults(size: Pt, color: Color) -> Object {
    default_appearance(EDITING_FONT, size, color)
}

/// The `/DA` by which a viewer draws a box's mark, which is named as a character.
pub fn mark_defaults(size: Pt, color: Color) -> Object {
    default_appearance(MARK_FONT, size, color)
}

fn default_appearance(font: &str, size: Pt, color: Color) -> Object {
    let mut operators = Operators::default();
    operators.name(font.as_bytes()).length(size).operator("Tf").fill_color(color);
    Object::string_literal(operators.bytes())
}

fn annotation(widget: &PageWidget, mut appearance: Stream, document: &mut Document) -> Dictionary {
    let size = widget.appearance.size;
    let mut characteristics = Dictionary::new();
    let angle = widget.placement.nearest_right_angle();
    if angle != 0 {
        characteristics.set("R", angle);
    }
    appearance.dict.set("Matrix", numbers(widget.placement.without_translation().0));
    let appearance = document.add_object(appearance);
    let mut field = match &widget.input {
        Input::Text { value, size, align, multiline } => dictionary! {
            "FT" => "Tx",
            "Ff" => if *multiline { MULTILINE } else { 0 },
            "Q" => match align { Align::Start => 0, Align::Center => 1, Align::End => 2 },
            "DA" => text_defaults(*size, Color::BLACK),
            "V" => text_string(value),
            "AP" => dictionary! { "N" => appearance },
        },
        Input::Check { ticked } => {
            characteristics.set("CA", Object::string_literal(CHECK_MARK));
            let nothing = Stream::new(xobject_dictionary(size, Dictionary::new()), Vec::new());
            let states = dictionary! { "Yes" => appearance, "Off" => document.add_object(nothing) };
            let state = if *ticked { "Yes" } else { "Off" };
            dictionary! {
                "FT" => "Btn",
                "DA" => mark_defaults(AUTOMATIC_SIZE, Color::BLACK),
                "V" => state,
                "AS" => state,
                "AP" => dictionary! { "N" => states },
            }
        }
    };
    field.set("Type", "Annot");
    field.set("Subtype", "Widget");
    field.set("Rect", numbers(widget.placement.bounds(size)));
    field.set("F", PRINTED);
    field.set("MK", characteristics);
    if !widget.label.is_empty() {
        field.set("TU", text_string(&widget.label));
    }
    field
}
