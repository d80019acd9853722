//! Fields that stay editable. Each is built afresh, so that copies of a page share none.

use lopdf::{Dictionary, Object, ObjectId, text_string};
use rustc_hash::{FxHashMap, FxHashSet};

use super::copy::Copier;
use super::importer::WidgetValue;
use super::script::DATE_FORMAT_KEY;
use super::source::SourcePdf;
use super::typeset::Typeset;
use super::visibility::{LOCKS, Visibility};
use super::widget::{FIELD_KEYS, OFF, Widget, WidgetKind, flag};
use crate::graphics::pdf::Writer;
use crate::graphics::pdf::buttons::OptionButton;
use crate::graphics::pdf::form::{mark_defaults, text_defaults};
use crate::graphics::pdf::matrix::Matrix;

const WIDGET_KEYS: [&str; 5] = ["MK", "BS", "Border", "H", "OC"];

/// Fields by name and text. Widgets that agree on both are one field, as they were before.
type Joined<'a> = FxHashMap<(&'a str, String), ObjectId>;

pub struct FieldKeeper<'a> {
    source: &'a SourcePdf,
    /// The names that more than one widget has.
    spread: FxHashSet<&'a str>,
    /// The pages that the present copy of the form has had so far.
    pages: FxHashSet<usize>,
    of_copy: Joined<'a>,
    /// Takes the place of `of_copy` on a page that the copy has had before.
    of_repeat: Option<Joined<'a>>,
    page: ObjectId,
    shrink: Matrix,
}

impl<'a> FieldKeeper<'a> {
    pub fn new(source: &'a SourcePdf) -> Self {
        let mut seen = FxHashSet::default();
        let names = source.widgets().map(|widget| widget.name.as_str());
        Self {
            source,
            spread: names.filter(|name| !seen.insert(*name)).collect(),
            pages: FxHashSet::default(),
            of_copy: Joined::default(),
            of_repeat: None,
            page: ObjectId::default(),
            shrink: Matrix::IDENTITY,
        }
    }

    pub fn start_copy(&mut self) {
        self.pages.clear();
        self.of_copy.clear();
    }

    pub fn start_page(&mut self, index: usize, page: ObjectId, shrink: Matrix) {
        self.of_repeat = (!self.pages.insert(index)).then(Joined::default);
        (self.page, self.shrink) = (page, shrink);
    }

    /// Adds a widget and its field, and returns the widget.
    pub fn add(
        &mut self,
        widget: &'a Widget,
        entry: Option<WidgetValue>,
        visibility: Visibility,
        appearance: Option<Dictionary>,
        copier: &mut Copier,
        writer: &mut Writer,
    ) -> ObjectId {
        let original = self.source.dict(&widget.entries);
        let mut field = copier.copy_entries(original, &FIELD_KEYS, &mut writer.document);
        let mut shown = copier.copy_entries(original, &WIDGET_KEYS, &mut writer.document);
        if !visibility.has_layer {
            shown.remove(b"OC");
        }
        shown.set("F", visibility.flags);
        shown.set("Type", "Annot");
        shown.set("Subtype", "Widget");
        shown.set("P", self.page);
        shown.set("Rect", widget.bounds.mapped(self.shrink));
        if let Some(appearance) = appearance {
            shown.set("AP", appearance);
        }
        let style = &widget.style;
        let mut size = style.size.unwrap_or(0.0);
        let mut text = if widget.kind.is_typed() { widget.value.clone() } else { String::new() };
        match entry {
            Some(WidgetValue::Text(typeset)) if !(typeset.value.is_empty() && text.is_empty()) => {
                set_text(widget, &typeset, &mut field);
                self.set_turn(widget, &typeset, &mut shown);
                (size, text) = (typeset.size, typeset.value);
            }
            Some(WidgetValue::Tick(ticked)) => {
                let state = if ticked { &widget.on_state[..] } else { OFF.as_bytes() };
                shown.set("AS", Object::Name(state.to_vec()));
                field.set("V", Object::Name(state.to_vec()));
            }
            _ => {}
        }
        if let Some(format) = &widget.date_format {
            field.set(DATE_FORMAT_KEY, text_string(format));
        }
        // Without its script, somebody has to be able to work it out and type it.
        if widget.calculation.is_some() {
            let flags = field.get(b"Ff").and_then(Object::as_i64).unwrap_or(widget.flags);
            field.set("Ff", flags & !flag::READ_ONLY);
            shown.set("F", visibility.flags & !LOCKS);
        }
        let defaults = if widget.kind.is_ticked() { mark_defaults } else { text_defaults };
        let defaults = defaults(size * self.shrink.0[0], style.color);
        field.set("DA", defaults.clone());
        shown.set("DA", defaults);
        if let Some(alignment) = field.as_hashmap().get(&b"Q"[..]) {
            shown.set("Q", alignment.clone());
        }
        if self.spread.contains(widget.name.as_str()) || widget.option.is_some() {
            return self.join(widget, text, field, shown, writer);
        }
        field.as_hashmap_mut().extend(shown);
        writer.form.add_field(&widget.levels, field, &mut writer.document)
    }

    /// So that a viewer sets the text the same way when it is edited.
    fn set_turn(&self, widget: &Widget, typeset: &Typeset, shown: &mut Dictionary) {
        if typeset.turn != widget.style.turn {
            let original = self.source.dict(&widget.entries).dict("MK");
            let colors = ["BC", "BG"].into_iter().filter_map(|key| {
                let levels = original?.numbers(key).into_iter().map(Object::from).collect();
                Some((key, Object::Array(levels)))
            });
            let turn = ("R", typeset.turn.degrees().into());
            shown.set("MK", colors.chain([turn]).collect::<Dictionary>());
        }
    }

    /// Makes the widget a kid of the field that has its name and `text`, or else of `field`.
    fn join(
        &mut self,
        widget: &'a Widget,
        text: String,
        mut field: Dictionary,
        mut shown: Dictionary,
        writer: &mut Writer,
    ) -> ObjectId {
        let ticked = shown.get(b"AS").ok().filter(|state| **state != OFF.into()).cloned();
        let joined = self.of_repeat.as_mut().unwrap_or(&mut self.of_copy);
        let parent = *joined.entry((&widget.name, text)).or_insert_with(|| {
            field.set("Kids", Vec::new());
            writer.form.add_field(&widget.levels, field, &mut writer.document)
        });
        shown.set("Parent", parent);
        let kid = writer.document.add_object(shown);
        let field = writer.document.get_dictionary_mut(parent).expect("it was just added");
        if let Ok(Object::Array(kids)) = field.get_mut(b"Kids") {
            kids.push(kid.into());
        }
        if let Some(state) = ticked {
            field.set("V", state);
        }
        if let Some((rank, choice)) = widget.option.zip(widget.choices.first()) {
            let (option, state) = (choice.label.clone(), widget.on_state.clone());
            writer.form.add_option(parent, OptionButton { widget: kid, rank, option, state });
        }
        kid
    }
}

/// Sets the value, and lifts whatever limit would keep a viewer from holding all of it.
fn set_text(widget: &Widget, typeset: &Typeset, field: &mut Dictionary) {
    let mut flags = widget.flags;
    if let WidgetKind::Text { limit, .. } = widget.kind {
        flags &= !flag::RICH_TEXT;
        if typeset.wrapped || typeset.value.contains('\n') {
            flags |= flag::MULTILINE;
        }
        if limit.is_some_and(|limit| typeset.value.chars().count() > limit) {
            flags &= !flag::COMB;
            field.remove(b"MaxLen");
        }
    }
    field.set("Ff", flags);
    match widget.items(&typeset.value)[..] {
        [single] => field.set("V", text_string(single)),
        ref several => field.set("V", several.iter().copied().map(text_string).collect::<Vec<_>>()),
    }
}
