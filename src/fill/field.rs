//! A PDF's fields as users know them: by name, however many boxes each one has.

use rustc_hash::FxHashMap;

use crate::diagnostic::{Diagnostic, Outcome, suggest};
use crate::pdf::outside::{Choice, Kind, Source, Widget};

/// Where a widget is in its source. Both count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Spot {
    pub page: usize,
    pub widget: usize,
}

pub struct Field<'a> {
    /// Never empty.
    pub widgets: Vec<(Spot, &'a Widget)>,
}

/// A fillable PDF.
pub struct Form<'a> {
    pub source: &'a Source,
    /// In the order of their first widgets.
    pub fields: Vec<Field<'a>>,
    by_name: FxHashMap<&'a str, usize>,
}

impl<'a> Form<'a> {
    pub fn new(source: &'a Source) -> Outcome<Self> {
        let mut form = Self { source, fields: Vec::new(), by_name: FxHashMap::default() };
        for (page, content) in source.pages().iter().enumerate() {
            for (index, widget) in content.widgets.iter().enumerate() {
                let position = *form.by_name.entry(&widget.name).or_insert_with(|| {
                    form.fields.push(Field { widgets: Vec::new() });
                    form.fields.len() - 1
                });
                form.fields[position].widgets.push((Spot { page, widget: index }, widget));
            }
        }
        if form.fields.is_empty() {
            let help = "a scan or a flattened copy has none; get the form's fillable version";
            return Err(Diagnostic::error("this PDF has no form fields")
                .at(&source.place)
                .help(help));
        }
        Ok(form)
    }

    pub fn widget(&self, spot: Spot) -> &'a Widget {
        &self.source.pages()[spot.page].widgets[spot.widget]
    }

    pub fn named(&self, name: &str) -> Option<&Field<'a>> {
        self.by_name.get(name).map(|position| &self.fields[*position])
    }

    pub fn field_at(&self, spot: Spot) -> &Field<'a> {
        &self.fields[self.by_name[self.widget(spot).name.as_str()]]
    }

    /// The remedy for a name that no field has.
    pub fn suggest(&self, name: &str) -> String {
        const LONGEST_LIST: usize = 200;
        let remedy = suggest(name, self.fillable().map(Field::name));
        if remedy.len() > LONGEST_LIST {
            return "`icsforms fields FILE.pdf` lists the names".to_owned();
        }
        remedy
    }

    /// Those that are neither buttons nor signatures.
    pub fn fillable(&self) -> impl Iterator<Item = &Field<'a>> {
        self.fields.iter().filter(|field| field.kind().takes_a_value())
    }
}

impl<'a> Field<'a> {
    fn first(&self) -> &'a Widget {
        self.widgets[0].1
    }

    pub fn name(&self) -> &'a str {
        &self.first().name
    }

    pub fn label(&self) -> Option<&'a str> {
        self.first().label.as_deref()
    }

    pub fn kind(&self) -> Kind {
        self.first().kind
    }

    pub fn kind_name(&self) -> &'static str {
        match self.kind() {
            Kind::Text { comb: true, .. } => "comb",
            Kind::Text { multiline: true, .. } => "multiline",
            Kind::Text { .. } => "text",
            Kind::Check => "check box",
            Kind::Radio => "radio",
            Kind::Choice { multiple: true, .. } => "multiple choice",
            Kind::Choice { .. } => "choice",
            Kind::Button => "button",
            Kind::Signature { .. } => "signature",
        }
    }

    /// The middle of its first box, in whole points, as a field map's `at` has it.
    pub fn place(&self) -> [i32; 2] {
        let middle = self.first().rect.center();
        [middle.x, middle.y].map(|length| length.round() as i32)
    }

    /// What the page shows for each of [`Self::choices`].
    pub fn options(&self) -> Vec<&'a str> {
        self.choices().into_iter().map(|choice| choice.label.as_str()).collect()
    }

    pub fn value(&self) -> &'a str {
        let mut values = self.widgets.iter().map(|(_, widget)| widget.value.as_str());
        values.find(|value| !value.is_empty()).unwrap_or_default()
    }

    /// A list's options, or the different things that its boxes stand for.
    pub fn choices(&self) -> Vec<&'a Choice> {
        let mut choices: Vec<&Choice> = self.first().choices.iter().collect();
        for (_, widget) in self.widgets.iter().filter(|_| self.kind().is_ticked()) {
            choices.extend(widget.choices.first().filter(|choice| !choices.contains(choice)));
        }
        choices
    }

    /// Counted from 1.
    pub fn pages(&self) -> Vec<usize> {
        let mut pages: Vec<usize> = self.widgets.iter().map(|(spot, _)| spot.page + 1).collect();
        pages.dedup();
        pages
    }
}
