//! Other people's PDFs: opening them safely, reading their fields and copying their pages.

mod annotation;
mod appearance;
mod copy;
mod dict;
mod flatten;
mod flaw;
mod import;
mod ink;
mod keep;
mod layers;
mod look;
mod page;
mod source;
mod space;
mod style;
mod tree;
mod typeset;
mod widget;

pub use import::{Changes, Entry, Fields, Importer};
pub use page::Page;
pub use source::Source;
pub use widget::{CHOICE_SEPARATOR, Choice, Kind, Widget};
