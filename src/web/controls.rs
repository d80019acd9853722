//! The choices as lists, switches and boxes, each showing what is in force.

use serde_json::{Value, json};

use super::choices::{self, Choices, Control, YES, control};
use crate::base::{CardSize, MM, Named, Paper, Point, joined_by};
use crate::documents::cards::CardSettings;
use crate::documents::cards::sheet::{Flip, NAMED_SIZES, Sides, lengths_in_mm, mm};
use crate::documents::packet::StandardContents;
use crate::incident::{self, DateOrder, Incident, capitalized, in_words};

/// Each value of a list with its label.
type ListItems = Vec<(String, String)>;

/// `since` is when cards were last marked as printed, or else why changes cannot be told.
pub fn describe(choices: &Choices, incident: &Incident, since: Result<String, &str>) -> Value {
    let settings = CardSettings::of(incident).unwrap_or_default();
    let panel = ControlPanel { choices, incident, settings };
    let mut more = panel.for_the_printer();
    let mut main = panel.main();
    if !incident.inputs.is_empty() {
        let hint = since.as_deref().unwrap_or_else(|why| why);
        let mut changes = panel.switch(&Control { hint, ..choices::CHANGES }, false);
        changes["isDisabled"] = (since.is_err() && !choices.is_on(&choices::CHANGES)).into();
        main.push(changes);
        if choices.is_on(&choices::CHANGES) {
            main.push(panel.switch(&choices::KEEP_MOVED, panel.settings.keep_moved));
        }
        more.splice(..0, panel.for_the_data());
    }
    main.push(panel.switch(&choices::CALIBRATION, false));
    json!({
        "period": panel.period(),
        "main": main,
        "more": more,
        "blanks": choices.blanks,
        "isChangesOnly": choices.is_on(&choices::CHANGES),
    })
}

struct ControlPanel<'a> {
    choices: &'a Choices,
    incident: &'a Incident,
    settings: CardSettings,
}

impl ControlPanel<'_> {
    /// A period that is chosen may since have been deleted, and must then be open to change.
    fn period(&self) -> Option<Value> {
        let timeline = &self.incident.timeline;
        let items = timeline.periods.iter().map(|period| {
            let start = period.fields().from().map(|from| format!("from {from}"));
            (period.number().into(), joined_by(", ", [Some(period.number().into()), start]))
        });
        let chosen = timeline.chosen().map(|it| it.number()).or(self.choices.get(&choices::PERIOD));
        Some(self.list(&choices::PERIOD, chosen?, or_else("The last", items.collect())))
    }

    fn main(&self) -> Vec<Value> {
        let setup = self.settings.setup;
        let papers = named_by(|paper: Paper| capitalized(paper.name()));
        let sizes = NAMED_SIZES.iter().map(|(name, size)| ((*name).into(), size_label(name, size)));
        let named = NAMED_SIZES.iter().find(|(_, size)| *size == setup.size);
        let size = named.map_or_else(|| lengths(&setup.size), |(name, _)| (*name).into());
        vec![
            self.list(&choices::PAPER, setup.paper.name(), papers),
            self.list(&choices::SIZE, &size, sizes.collect()),
            self.list(&choices::SIDES, setup.sides.name(), named_by(sides_label)),
            self.switch(&choices::TINT, self.settings.tint),
        ]
    }

    fn for_the_data(&self) -> Vec<Value> {
        let packets = named_by(|set: StandardContents| set.title().into());
        let mut controls = vec![
            self.list(&choices::PACKET, "", or_else("None", packets)),
            self.switch(&choices::MEMBER_CARDS, self.settings.member_cards),
            self.switch(&choices::FILL_SHEETS, self.settings.fill_sheets),
        ];
        controls.extend(choices::card_flags().map(|(key, field)| {
            let is_on = self.incident.data.find(&key) == Some(&incident::Value::Flag(true));
            self.switch(&control(&key, &in_words(field.key), &format!("{}.", field.about)), is_on)
        }));
        let is_day_first = self.incident.options.dates == DateOrder::named("dmy");
        controls.push(self.switch(&choices::DAY_FIRST, is_day_first));
        let tabs = self.incident.tabs.iter().filter_map(|tab| tab.span.sheet.as_deref());
        let tabs: ListItems = tabs.map(|tab| (tab.into(), tab.into())).collect();
        if tabs.len() > 1 || self.choices.get(&choices::TAB).is_some() {
            controls.push(self.list(&choices::TAB, "", or_else("Automatic", tabs)));
        }
        controls
    }

    /// What the calibration sheet may ask for.
    fn for_the_printer(&self) -> Vec<Value> {
        let setup = self.settings.setup;
        let Point { x, y } = setup.back_offset;
        let edges = named_by(|flip: Flip| format!("The {} edge", flip.name()));
        let mut size = self.text(&choices::OWN_SIZE, &lengths(&setup.size));
        if NAMED_SIZES.iter().any(|(name, _)| size["value"] == *name) {
            size["value"] = "".into();
        }
        let mut controls = vec![
            self.list(&choices::FLIP, setup.flip.name(), edges),
            self.text(&choices::BACK_OFFSET, &format!("{},{}", mm(x), mm(y))),
            size,
        ];
        if setup.sides == Sides::Manual {
            controls.push(self.switch(&choices::REVERSE_BACKS, setup.reverse_backs));
        }
        controls
    }

    fn list(&self, control: &Control, usual: &str, mut items: ListItems) -> Value {
        let (Control { key, label, .. }, value) =
            (control, self.choices.get(control).unwrap_or(usual));
        if items.iter().all(|(own, _)| own != value) {
            items.push((value.into(), value.into()));
        }
        json!({ "kind": "list", "key": key, "label": label, "value": value, "options": items })
    }

    fn switch(&self, control: &Control, usual: bool) -> Value {
        let Control { key, label, hint } = control;
        let is_on = self.choices.get(control).map_or(usual, |value| value == YES);
        json!({ "kind": "switch", "key": key, "label": label, "hint": hint, "isOn": is_on })
    }

    fn text(&self, control: &Control, usual: &str) -> Value {
        json!({
            "kind": "text",
            "key": control.key,
            "label": control.label,
            "hint": control.hint,
            "value": self.choices.get(control).unwrap_or_default(),
            "usual": usual,
        })
    }
}

fn named_by<T: Named>(label: impl Fn(T) -> String) -> ListItems {
    T::all().map(|choice| (choice.name().into(), label(choice))).collect()
}

fn or_else(label: &str, mut options: ListItems) -> ListItems {
    options.insert(0, (String::new(), label.into()));
    options
}

fn sides_label(sides: Sides) -> String {
    match sides {
        Sides::Duplex => "Both, by the printer",
        Sides::Manual => "Both, turned by hand",
        Sides::Fold => "Side by side, to fold",
        Sides::Front => "Fronts only",
    }
    .into()
}

/// `Size 3 long, 92 × 210 mm`.
fn size_label(name: &str, size: &CardSize) -> String {
    let name = name.strip_prefix("size").map_or(name.to_uppercase(), |rest| format!("Size {rest}"));
    format!("{}, {:.0} × {:.0} mm", name.replace('-', " "), size.head_width / MM, size.height / MM)
}

fn lengths(size: &CardSize) -> String {
    lengths_in_mm(*size) + "mm"
}
