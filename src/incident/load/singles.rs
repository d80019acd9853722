//! A workbook's labeled values, put together as an incident file would have them.

use super::book::Tab;
use super::headers::TimePart;
use super::labels::{LabelUse, Labeled, ValueShape};
use super::merge::set_node;
use crate::base::{Diagnostic, Diagnostics, Severity, Span, excerpt, joined_by, same_words};
use crate::incident::periods::listed_key;
use crate::incident::schema::{
    AssignmentFields, FileFields, ListedPeriodFields, PeriodTextFields, ROW_PERIOD,
};
use crate::incident::vocabulary::flag;
use crate::input::{Node, NodeKind};

/// The values of all tabs. A tab that is one assignment, or one period's, is a row of that list.
pub fn labeled(tabs: &[Tab]) -> Vec<Labeled> {
    let (mut all, mut periods, mut assignments) = (Vec::new(), Vec::new(), 0);
    for tab in tabs {
        let implied = |path: String, text: &str| Labeled {
            label: tab.sheet.name().into(),
            meaning: LabelUse::Key { path, shape: ValueShape::Single },
            text: text.into(),
            period: None,
            span: tab.sheet.table.span.clone(),
        };
        assignments += usize::from(tab.title.is_assignment);
        let in_assignment = |key: &str| format!("{}.{assignments}.{key}", FileFields::ASSIGNMENTS);
        if let Some(name) = tab.assignment() {
            all.push(implied(in_assignment(AssignmentFields::NAME), name));
            all.extend(tab.title.period.iter().map(|it| implied(in_assignment(ROW_PERIOD), it)));
        }
        for mut value in tab.values.labeled.iter().cloned() {
            if let LabelUse::Key { path, .. } = &mut value.meaning {
                if let Some(key) =
                    path.strip_prefix("assignments.").filter(|_| tab.title.is_assignment)
                {
                    *path = in_assignment(key);
                } else if let Some((period, key)) = tab.title.period.as_ref().zip(listed_key(path))
                {
                    let index =
                        periods.iter().position(|own| *own == period).unwrap_or(periods.len());
                    let in_period = |key| format!("{}.{}.{key}", FileFields::PERIODS, index + 1);
                    if index == periods.len() {
                        periods.push(period);
                        all.push(implied(in_period(ListedPeriodFields::NUMBER), period));
                    }
                    *path = in_period(key);
                    all.push(value);
                    continue;
                }
            }
            value.period = value.period.or(tab.title.period.clone());
            all.push(value);
        }
    }
    all
}

/// The first value for a key counts.
pub fn document(labeled: &[Labeled], file: &Span, diagnostics: &mut Diagnostics) -> Node {
    let mut keys: Vec<(&str, ValueShape, Vec<&Labeled>)> = Vec::new();
    for value in labeled {
        let LabelUse::Key { path, shape } = &value.meaning else { continue };
        match keys.iter_mut().find(|(own, ..)| own == path) {
            Some((.., values)) => values.push(value),
            None => keys.push((path, *shape, vec![value])),
        }
    }
    // `packet.cover` says yes before its own keys are set, and no after.
    keys.sort_by_key(|(path, _, values)| match *path {
        "packet.cover" if flag(&values[0].text) == Some(false) => 2,
        "packet.cover" => 0,
        _ => 1,
    });
    let mut top = Node { span: file.clone(), kind: NodeKind::Map(Vec::new()) };
    for (path, shape, values) in keys {
        let text = |value: &Labeled, text: String| Node {
            span: value.span.clone(),
            kind: NodeKind::Text(text.into()),
        };
        let item = |value: &&Labeled| match &value.period {
            None => text(value, value.text.clone()),
            Some(period) => Node::of_texts(
                &value.span,
                [(PeriodTextFields::TEXT, &*value.text), (ROW_PERIOD, period)],
            ),
        };
        let node = match (shape, &values[..]) {
            (ValueShape::List, [only]) if only.period.is_none() => item(only),
            (ValueShape::List, _) => Node {
                span: values[0].span.clone(),
                kind: NodeKind::List(values.iter().map(item).collect()),
            },
            _ => text(values[0], single(path, &values, diagnostics)),
        };
        set_node(&mut top, &path.split('.').collect::<Vec<_>>(), node);
    }
    top.make_lists();
    top
}

/// Joins prose, or a date and its time, within each tab, and says where another tab differs.
fn single(path: &str, values: &[&Labeled], diagnostics: &mut Diagnostics) -> String {
    let shape = |value: &Labeled| {
        if let LabelUse::Key { shape, .. } = value.meaning { shape } else { ValueShape::Single }
    };
    let belong_together = |a: &&Labeled, b: &&Labeled| {
        let is_pair =
            matches!([shape(a), shape(b)], [ValueShape::Time(a), ValueShape::Time(b)] if a != b);
        a.span.sheet == b.span.sheet && (is_pair || shape(a) == ValueShape::Prose)
    };
    let mut values = values.to_vec();
    let mut versions = values.chunk_by_mut(belong_together).map(|parts| {
        parts.sort_by_key(|part| shape(part) == ValueShape::Time(TimePart::Time));
        let between = if shape(parts[0]) == ValueShape::Prose { "\n" } else { " " };
        (joined_by(between, parts.iter().map(|part| Some(&part.text))), &parts[0].span)
    });
    let Some((first, place)) = versions.next() else { return String::new() };
    for (other, span) in versions.filter(|(other, _)| !same_words(other, &first)) {
        let message = format!(
            "{path} is \"{}\" here, but \"{}\" is used ({place})",
            excerpt(&other),
            excerpt(&first)
        );
        let severity =
            if path.starts_with(FileFields::PERIOD) { Severity::Warning } else { Severity::Note };
        diagnostics
            .push(Diagnostic::new(severity, message).at(span).help("keep the one that is right"));
    }
    first
}
