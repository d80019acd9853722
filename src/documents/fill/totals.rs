//! A form's calculated fields, which would otherwise keep the totals of its earlier values.

use std::borrow::Cow;

use super::field::Answer;
use super::filler::{FilledPage, Given};
use crate::base::{Diagnostics, excerpt};
use crate::graphics::pdf::import::{SourcePdf, Widget};

/// One filing's sheets, in which each total that their values put out of date is emptied.
pub fn without_outdated<'s>(
    sheets: &'s [FilledPage],
    source: &SourcePdf,
    diagnostics: &mut Diagnostics,
) -> Cow<'s, [FilledPage]> {
    let widgets = |sheet: &FilledPage| &source.pages()[sheet.page].widgets;
    let answers = sheets.iter().flat_map(|sheet| {
        sheet.values.iter().map(|(position, given)| (&widgets(sheet)[*position], &given.answer))
    });
    let changed = answers.filter(|(widget, answer)| changes(widget, answer));
    let outdated = source.outdated_by(changed.map(|(widget, _)| &*widget.name));
    if outdated.is_empty() {
        return Cow::Borrowed(sheets);
    }
    let mut sheets = sheets.to_vec();
    for sheet in &mut sheets {
        for (position, widget) in widgets(sheet).iter().enumerate() {
            let is_given = sheet.values.get(&position).is_some_and(|it| !is_empty(&it.answer));
            if is_given || !outdated.contains(&*widget.name) || !widget.kind.takes_a_value() {
                continue;
            }
            let answer =
                if widget.kind.is_ticked() { Answer::Tick(false) } else { Answer::Text("".into()) };
            sheet.values.insert(position, Given::new(answer, <_>::default()));
            // A hidden one only helps the script along.
            if widget.is_seen() {
                let name = excerpt(&widget.name);
                let warning = warning!(
                    "\"{name}\" is calculated by a script, which is not run, so it is left empty"
                );
                let help = "give it a value like any other field, or fill it in afterward";
                diagnostics.push(warning.at(&source.span).help(help));
            }
        }
    }
    Cow::Owned(sheets)
}

fn changes(widget: &Widget, answer: &Answer) -> bool {
    match answer {
        Answer::Text(text) => *text != widget.value,
        Answer::Tick(ticked) => *ticked == widget.value.is_empty(),
        Answer::Picture(_) => false,
    }
}

fn is_empty(answer: &Answer) -> bool {
    matches!(answer, Answer::Text(text) if text.is_empty())
}
