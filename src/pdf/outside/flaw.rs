//! Why an outside PDF is refused.

use crate::diagnostic::{Diagnostic, Place};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    NotPdf,
    Password,
    XfaOnly,
    /// With what is wrong, as a clause.
    Damaged(String),
    /// With the name of the tree.
    Cyclic(&'static str),
    TooDeep(&'static str),
    HugeFile,
    HugeStream,
}

impl Flaw {
    pub fn damaged(clause: impl Into<String>) -> Self {
        Self::Damaged(clause.into())
    }

    pub fn at(self, place: &Place) -> Diagnostic {
        const FRESH_COPY: &str =
            "get a fresh copy, or open this one in a PDF viewer and save it under a new name";
        let (message, help) = match self {
            Self::NotPdf => (
                "this file is not a PDF".to_owned(),
                "check the file's name; a failed download often leaves a web page or an empty file",
            ),
            Self::Password => (
                "this PDF is encrypted and needs a password".to_owned(),
                "open it with its password in a PDF viewer and save a copy without one",
            ),
            Self::XfaOnly => (
                "this PDF is an XFA form, whose pages and fields only Adobe's viewers show"
                    .to_owned(),
                "ask for an ordinary fillable PDF, or print it to a PDF from Adobe Reader",
            ),
            Self::Damaged(clause) => (format!("this PDF is damaged: {clause}"), FRESH_COPY),
            Self::Cyclic(tree) => {
                (format!("this PDF is damaged: its {tree} tree runs in a cycle"), FRESH_COPY)
            }
            Self::TooDeep(tree) => {
                (format!("this PDF is damaged: its {tree} tree is nested too deeply"), FRESH_COPY)
            }
            Self::HugeFile => (
                "this PDF is too large to read".to_owned(),
                "save only the pages that you need, or a copy with smaller pictures",
            ),
            Self::HugeStream => {
                ("this PDF holds a stream that is too large once expanded".to_owned(), FRESH_COPY)
            }
        };
        Diagnostic::error(message).at(place).help(help)
    }
}
