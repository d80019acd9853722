//! The page's words for the engine's messages and remedies.

use std::path::Path;

use super::choices::{self, Control};
use crate::base::{Action, Diagnostic, Help, file_name, joined_by};
use crate::incident::capitalized;

/// Holds the command line's words, for what the page cannot do itself.
#[derive(Clone, Copy)]
pub struct Phrasebook(pub fn(&Action) -> String);

impl Phrasebook {
    pub fn help(self, help: &Help) -> String {
        sentence(&joined_by(
            ": ",
            [Some(help.text.clone()), help.action.as_ref().map(|it| self.action(it))],
        ))
    }

    pub fn action(self, action: &Action) -> String {
        let set = |control: &Control| format!("set “{}”", control.label);
        let tick = |control: &Control| format!("tick “{}”", control.label);
        let clear = |control: &Control| format!("clear “{}”", control.label);
        let more = |words: String| format!("{words} under More choices");
        match action {
            Action::Column { .. } => "correct it under Columns".into(),
            Action::Sheet => more(set(&choices::TAB)),
            Action::Period => format!("{} at the top", set(&choices::PERIOD)),
            Action::Contents(_) => more(set(&choices::PACKET)),
            Action::DayFirst => more(tick(&choices::DAY_FIRST)),
            Action::Input => "add its file with Open".into(),
            Action::SelectAll => clear(&choices::CHANGES),
            Action::Paper(paper) => format!("{} to {paper}", set(&choices::PAPER)),
            Action::Blank | Action::Render(_) => "see Blank forms".into(),
            Action::MemberCards => more(tick(&choices::MEMBER_CARDS)),
            Action::FillSheets => more(tick(&choices::FILL_SHEETS)),
            Action::CardSize(size) => format!("{size} in “{}”", choices::OWN_SIZE.label),
            Action::Flip(edge) => format!("“{}” the {edge} edge", choices::FLIP.label),
            Action::ReverseBacks(true) => more(tick(&choices::REVERSE_BACKS)),
            Action::ReverseBacks(false) => more(clear(&choices::REVERSE_BACKS)),
            Action::BackOffset => format!("X,Y in “{}”", choices::BACK_OFFSET.label),
            Action::Calibrate => tick(&choices::CALIBRATION),
            Action::Init | Action::NewWorkbook => "close this one, and start a new workbook".into(),
            other => format!("on the command line, {}", self.0(other)),
        }
    }
}

/// The engine's statements have no capital and no full stop. A file's name keeps its case.
pub fn sentence(text: &str) -> String {
    let starts_with_file = text.split(' ').next().is_some_and(|word| word.contains('.'));
    let text = if starts_with_file { text.to_owned() } else { capitalized(text) };
    if text.ends_with(['.', '?']) { text } else { text + "." }
}

/// For the answer to a request, which has no room for places or buttons.
pub fn in_full(diagnostic: &Diagnostic) -> String {
    let file = diagnostic.span.as_ref().map(|span| file_name(Path::new(&*span.file)));
    let statement = joined_by(": ", [file, Some(diagnostic.message.clone())]);
    let help = diagnostic.help.as_ref().map(|help| sentence(&help.text));
    joined_by(" ", [Some(sentence(&statement)), help])
}
