//! The boxes of an outside PDF's fields, each with all that it inherits.

use lopdf::{Dictionary, Object};

use super::calculation::Calculation;
use super::dict::{Dict, decode_name};
use super::layers::Layers;
use super::look::WidgetStyle;
use super::page::inherit;
use super::script;
use super::space::{Bounds, Turn};
use super::visibility::Visibility;
use crate::base::Rect;

/// The entries that belong to a field and not to its widgets.
pub const FIELD_KEYS: [&str; 9] = ["FT", "Ff", "V", "DV", "DA", "Q", "MaxLen", "Opt", "TU"];

/// The bits of `/Ff`.
pub mod flag {
    pub const READ_ONLY: i64 = 1;
    pub const MULTILINE: i64 = 1 << 12;
    pub const PASSWORD: i64 = 1 << 13;
    pub const RADIO: i64 = 1 << 15;
    pub const PUSH_BUTTON: i64 = 1 << 16;
    pub const EDITABLE: i64 = 1 << 18;
    pub const MULTIPLE: i64 = 1 << 21;
    pub const COMB: i64 = 1 << 24;
    pub const RICH_TEXT: i64 = 1 << 25;
}

/// The state of a box that is not ticked.
pub const OFF: &str = "Off";
/// Between the choices of a list that takes several.
pub const CHOICE_SEPARATOR: &str = "; ";

/// One box on a page. A field that shows in several places, such as a radio group, has several.
#[derive(Clone, Debug)]
pub struct Widget {
    /// The field's full name, with dots between its levels.
    pub name: String,
    /// What a viewer shows as its tip.
    pub label: Option<String>,
    pub kind: WidgetKind,
    /// Empty for none. A ticked box has the label of its one choice.
    pub value: String,
    /// A list's options, or the one thing that ticking this box means.
    pub choices: Vec<Choice>,
    /// On the page, the way up that the form reads.
    pub rect: Rect,
    /// How it asks for a date or a time to be written, in Acrobat's notation.
    pub date_format: Option<String>,
    /// Its partial names from the top down, which may hold dots themselves.
    pub(super) levels: Vec<String>,
    /// How far the page is turned to be that way up.
    pub(super) reading: Turn,
    pub(super) bounds: Bounds,
    pub(super) style: WidgetStyle,
    pub(super) visibility: Visibility,
    pub(super) calculation: Option<Calculation>,
    pub(super) flags: i64,
    /// The name of a box's appearance when ticked.
    pub(super) on_state: Vec<u8>,
    /// Which of its field's `/Opt` a box stands for.
    pub(super) option: Option<usize>,
    pub(super) entries: Dictionary,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WidgetKind {
    /// `limit` is the most characters that may be typed.
    Text {
        multiline: bool,
        comb: bool,
        limit: Option<usize>,
    },
    Check,
    Radio,
    /// `open` where other text than an option may be typed.
    Choice {
        open: bool,
        multiple: bool,
    },
    Button,
    Signature {
        signed: bool,
    },
}

impl WidgetKind {
    pub fn is_ticked(self) -> bool {
        matches!(self, Self::Check | Self::Radio)
    }

    pub fn is_typed(self) -> bool {
        matches!(self, Self::Text { .. } | Self::Choice { .. })
    }

    pub fn takes_a_value(self) -> bool {
        self.is_ticked() || self.is_typed()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    /// What the field holds.
    pub value: String,
    /// What the page shows.
    pub label: String,
}

impl Widget {
    /// From the widget's dictionary, which comes last in `lineage`, and the AcroForm's defaults.
    pub(super) fn read(form: Dict, lineage: &[Dict], layers: Option<Layers>) -> Self {
        let entries = inherit(form, lineage, &FIELD_KEYS);
        let widget = Dict::new(form.document, &entries);
        let levels: Vec<String> = lineage.iter().filter_map(|level| level.text("T")).collect();
        let flags = widget.integer("Ff").unwrap_or(0);
        let kind = read_kind(widget, flags);
        let on_state = if kind.is_ticked() { read_on_state(widget) } else { Vec::new() };
        let option = read_option(widget, lineage, &on_state).filter(|_| kind.is_ticked());
        let (value, choices) = match kind {
            WidgetKind::Check | WidgetKind::Radio => read_tick(widget, &on_state, option),
            WidgetKind::Text { .. } | WidgetKind::Choice { .. } => {
                (read_value(widget), read_choices(widget))
            }
            WidgetKind::Button | WidgetKind::Signature { .. } => Default::default(),
        };
        let bounds = Bounds::read(widget, "Rect").unwrap_or_default();
        Self {
            name: levels.join("."),
            label: widget.text("TU").filter(|label| !label.trim().is_empty()),
            kind,
            value,
            choices,
            rect: Rect::default(),
            date_format: script::date_format(lineage),
            levels,
            reading: Turn::NONE,
            bounds,
            visibility: Visibility::read(widget, layers),
            calculation: Calculation::read(lineage),
            style: WidgetStyle::read(widget),
            flags,
            on_state,
            option,
            entries,
        }
    }

    /// Whether it shows, on the screen or on paper, before it is given a value.
    pub fn is_seen(&self) -> bool {
        self.visibility.is_shown() || self.visibility.is_drawn(self.kind)
    }

    pub fn holds_text(&self) -> bool {
        self.kind.is_typed() && !self.value.trim().is_empty()
    }

    /// The items of a value: several where the field is a list that takes several.
    pub fn items<'v>(&self, value: &'v str) -> Vec<&'v str> {
        let is_one_option = self.choices.iter().any(|choice| choice.value == value);
        match self.kind {
            WidgetKind::Choice { multiple: true, .. } if !is_one_option => {
                let items = value.split(CHOICE_SEPARATOR.trim()).map(str::trim);
                items.filter(|item| !item.is_empty()).collect()
            }
            _ => vec![value],
        }
    }

    /// What the page shows for a value.
    pub fn shown(&self, value: &str) -> String {
        if self.flags & flag::PASSWORD != 0 && matches!(self.kind, WidgetKind::Text { .. }) {
            return "*".repeat(value.chars().count());
        }
        let label = |item| {
            let choice = self.choices.iter().find(|choice| choice.value == item);
            choice.map_or(item, |choice| choice.label.as_str())
        };
        self.items(value).into_iter().map(label).collect::<Vec<_>>().join(CHOICE_SEPARATOR)
    }
}

fn read_kind(widget: Dict, flags: i64) -> WidgetKind {
    let has = |flag| flags & flag != 0;
    match widget.name("FT") {
        Some(b"Tx") => {
            let limit = widget.integer("MaxLen").and_then(|limit| usize::try_from(limit).ok());
            let limit = limit.filter(|limit| *limit > 0);
            let comb = has(flag::COMB) && limit.is_some();
            WidgetKind::Text { multiline: has(flag::MULTILINE), comb, limit }
        }
        Some(b"Ch") => {
            WidgetKind::Choice { open: has(flag::EDITABLE), multiple: has(flag::MULTIPLE) }
        }
        Some(b"Sig") => WidgetKind::Signature { signed: widget.dict("V").is_some() },
        Some(b"Btn") if has(flag::PUSH_BUTTON) => WidgetKind::Button,
        Some(b"Btn") if has(flag::RADIO) => WidgetKind::Radio,
        Some(b"Btn") => WidgetKind::Check,
        _ => WidgetKind::Button,
    }
}

fn read_on_state(widget: Dict) -> Vec<u8> {
    let states = |key| widget.dict("AP")?.get(key)?.as_dict().ok();
    let drawn = ["N", "D"].into_iter().filter_map(states).flatten().map(|(name, _)| &name[..]);
    let mut names = drawn.chain(widget.name("AS")).chain(widget.name("V"));
    names.find(|name| !name.is_empty() && *name != OFF.as_bytes()).unwrap_or(b"Yes").to_vec()
}

/// Options go by the order of the field's kids (ISO 32000-1, 12.7.4.2.3). Where some of those have
/// been cut away, a state that is a number still tells the position that its box had.
fn read_option(widget: Dict, lineage: &[Dict], on_state: &[u8]) -> Option<usize> {
    let count = Some(widget.array("Opt").len()).filter(|count| *count > 0)?;
    let position = match *lineage {
        [.., field, own] if field.array("Kids").len() == count && own.raw("T").is_none() => field
            .array("Kids")
            .iter()
            .position(|kid| field.open(kid).is_some_and(|it| it.is_same(own))),
        _ => (count == 1).then_some(0),
    };
    position.or_else(|| decode_name(on_state).parse().ok()).filter(|position| *position < count)
}

fn read_tick(widget: Dict, on_state: &[u8], option: Option<usize>) -> (String, Vec<Choice>) {
    let value = decode_name(on_state);
    let label = option.and_then(|position| widget.decode(&widget.array("Opt")[position]));
    let label = label.filter(|label| !label.is_empty()).unwrap_or_else(|| value.clone());
    // Careless programs set only one of the two.
    let ticked = ["AS", "V"].into_iter().any(|key| widget.text(key).as_ref() == Some(&value));
    (if ticked { label.clone() } else { String::new() }, vec![Choice { value, label }])
}

fn read_value(widget: Dict) -> String {
    match widget.get("V") {
        Some(Object::Array(items)) => {
            let items: Vec<String> = items.iter().filter_map(|item| widget.decode(item)).collect();
            items.join(CHOICE_SEPARATOR)
        }
        _ => widget.text("V").unwrap_or_default(),
    }
}

fn read_choices(widget: Dict) -> Vec<Choice> {
    let read = |option| {
        let pair = widget.resolve(option)?.as_array().map_or(std::slice::from_ref(option), |p| p);
        Some(Choice { value: widget.decode(pair.first()?)?, label: widget.decode(pair.last()?)? })
    };
    widget.array("Opt").iter().filter_map(read).collect()
}
