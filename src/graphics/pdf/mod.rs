//! Frames to PDF bytes, and other people's PDFs. Nothing here knows about ICS.
//!
//! An [`Encoder`] on each thread turns frames into compressed pages, and one [`Writer`] gathers
//! them. A page's bytes depend on no other page: its character codes are the font's own glyph
//! ids, and it calls artwork and pictures by their fingerprints.

mod buttons;
mod encoder;
mod font;
mod form;
pub mod import;
mod matrix;
mod operators;
mod painter;
mod resources;
mod spool;
#[cfg(test)]
mod tests;
mod writer;

pub use encoder::{Encoder, Page};
pub use writer::{Duplex, PrintPreferences, Writer, check_field_count};
