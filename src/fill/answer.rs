//! What a piece of text means to a field of each kind.

use std::sync::Arc;

use super::field::Field;
use crate::diagnostic::{Diagnostic, excerpt, suggest};
use crate::pdf::outside::{CHOICE_SEPARATOR, Choice, Kind, Widget};
use crate::picture::Picture;

const YES: [&str; 10] = ["yes", "y", "x", "true", "on", "1", "checked", "✓", "✔", "☑"];
const NO: [&str; 9] = ["", "no", "n", "false", "off", "0", "unchecked", "-", "☐"];

/// What one widget is given.
#[derive(Clone, Debug)]
pub enum Answer {
    Text(String),
    Tick(bool),
    Picture(Arc<Picture>),
}

/// Text that a field cannot take as it is, and what is made of it.
pub struct Misfit {
    pub answer: Answer,
    pub warning: Diagnostic,
}

impl Answer {
    /// What `text` puts into `widget`, which is one of `field`'s.
    pub fn new(field: &Field, widget: &Widget, text: &str) -> Result<Self, Misfit> {
        match widget.kind {
            Kind::Check | Kind::Radio => tick(field, widget, text),
            Kind::Choice { open, .. } => choose(widget, open, text),
            Kind::Text { limit: Some(limit), .. } if text.chars().count() > limit => {
                let (text_shown, name) = (excerpt(text), excerpt(&widget.name));
                let warning = Diagnostic::warning(format!(
                    "\"{text_shown}\" is longer than the {limit} characters that \"{name}\" is \
                     meant for, and is written in full"
                ));
                let help = "shorten it if whoever gets the form holds to that limit";
                Err(Misfit { answer: Self::Text(text.into()), warning: warning.help(help) })
            }
            _ => Ok(Self::Text(text.into())),
        }
    }
}

pub fn means_no(text: &str) -> bool {
    NO.contains(&text.trim().to_lowercase().as_str())
}

fn means_yes(text: &str) -> bool {
    YES.contains(&text.trim().to_lowercase().as_str())
}

/// A group's Yes for `true`, or its No for `n`. Nothing, or a dash, is no answer.
fn synonym<'a>(choices: &[&'a Choice], text: &str) -> Option<&'a Choice> {
    let spellings: &[&str] = match text {
        _ if means_yes(text) => &["yes", "y", "true"],
        _ if means_no(text) && text.contains(char::is_alphanumeric) => &["no", "n", "false"],
        _ => &[],
    };
    spellings.iter().find_map(|spelling| find(choices, spelling))
}

fn tick(field: &Field, widget: &Widget, text: &str) -> Result<Answer, Misfit> {
    let choices = field.choices();
    if let Some(choice) = find(&choices, text) {
        return Ok(Answer::Tick(widget.choices.contains(choice)));
    }
    let is_single = choices.len() == 1;
    if let Some(choice) = synonym(&choices, text).filter(|_| !is_single) {
        return Ok(Answer::Tick(widget.choices.contains(choice)));
    }
    if means_no(text) || is_single && means_yes(text) {
        return Ok(Answer::Tick(means_yes(text)));
    }
    let (shown, name) = (excerpt(text), excerpt(&widget.name));
    let message = format!("\"{shown}\" is not a choice of \"{name}\", so nothing is ticked");
    let help = if is_single { "write yes or no".into() } else { nearest(&choices, text) };
    Err(Misfit { answer: Answer::Tick(false), warning: Diagnostic::warning(message).help(help) })
}

fn choose(widget: &Widget, open: bool, text: &str) -> Result<Answer, Misfit> {
    let choices: Vec<&Choice> = widget.choices.iter().collect();
    let items = if find(&choices, text).is_some() { vec![text] } else { widget.items(text) };
    let value = |item| find(&choices, item).map_or(item, |choice| choice.value.as_str());
    let values: Vec<&str> = items.iter().copied().map(value).collect();
    let answer = Answer::Text(values.join(CHOICE_SEPARATOR));
    match items.iter().find(|item| !item.is_empty() && find(&choices, item).is_none()) {
        Some(item) if !open && !choices.is_empty() => {
            let (shown, name) = (excerpt(item), excerpt(&widget.name));
            let message =
                format!("\"{shown}\" is not a choice of \"{name}\", and is written as typed");
            Err(Misfit {
                answer,
                warning: Diagnostic::warning(message).help(nearest(&choices, item)),
            })
        }
        _ => Ok(answer),
    }
}

/// By what the page shows or else by what the field holds, and only then without regard to case.
fn find<'a>(choices: &[&'a Choice], text: &str) -> Option<&'a Choice> {
    let loose = |text: &str| text.trim().to_lowercase();
    let wanted = loose(text);
    let all = || choices.iter().copied();
    let by_label = all().filter(|choice| choice.label == text);
    let by_value = all().filter(|choice| choice.value == text);
    let alike =
        all().filter(|choice| loose(&choice.label) == wanted || loose(&choice.value) == wanted);
    by_label.chain(by_value).chain(alike).next()
}

fn nearest(choices: &[&Choice], text: &str) -> String {
    suggest(text, choices.iter().map(|choice| choice.label.as_str()))
}
