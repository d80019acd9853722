//! Other people's PDFs: opening them safely, reading their fields and copying their pages.

mod appearance;
mod calculation;
mod canvas;
mod copy;
mod dict;
mod importer;
mod ink;
mod keep;
mod layers;
mod look;
mod page;
mod photos;
mod print;
mod script;
mod shrink;
mod source;
mod space;
mod typeset;
mod visibility;
mod widget;

pub use importer::{Changes, FieldMode, Importer, WidgetValue};
pub use page::SourcePage;
pub use print::{Print, PrintedWord};
pub use source::SourcePdf;
pub use widget::{CHOICE_SEPARATOR, Choice, Widget, WidgetKind};
