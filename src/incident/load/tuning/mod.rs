//! A radio's memories as channels of the 205. A wrong frequency or tone is worse than none, so
//! whatever is in doubt is left out with a warning.

mod frequency;
mod slips;
mod tones;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::columns::Column;
use super::headers::Headers;
use super::scalar::is_blank;
use crate::base::{Diagnostic, Diagnostics, Span, excerpt, is_number, joined_by};
use crate::incident::Record;
use crate::incident::schema::{ChannelFields as C, TuningFields as T};
use crate::incident::vocabulary::flag;
use crate::input::{Row, built_in_table};

pub use slips::check_channel;

static TABLE: LazyLock<RadioFile> = LazyLock::new(|| built_in_table("radio"));

/// The table's own comments describe its fields.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct RadioFile {
    duplex: BTreeMap<frequency::ShiftDirection, Vec<String>>,
    shift_words: Vec<String>,
    tone_modes: Vec<tones::ToneMode>,
    polarity: BTreeMap<String, Vec<String>>,
    bandwidth: BTreeMap<String, Vec<String>>,
    modes: Vec<Modulation>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Modulation {
    letter: String,
    bandwidth: Option<String>,
    #[serde(default)]
    named: bool,
    names: Vec<String>,
}

/// Punctuation counts here, where `+`, `-` and `->` are words.
fn is_among(text: &str, names: &[String]) -> bool {
    fn marks(text: &str) -> impl Iterator<Item = char> {
        text.chars().filter(|it| !it.is_whitespace()).map(|it| it.to_ascii_lowercase())
    }
    names.iter().any(|name| marks(name).eq(marks(text)))
}

fn meaning<'a, K>(text: &str, table: &'a BTreeMap<K, Vec<String>>) -> Option<&'a K> {
    table.iter().find(|(_, names)| is_among(text, names)).map(|(key, _)| key)
}

/// The columns of a table of channels, by their keys.
pub struct Tuner<'a> {
    columns: Vec<(&'static str, &'a Column)>,
    /// Those that have no key, unless the user said so, and whether each holds only directions.
    unknown: Vec<(&'a Column, bool)>,
}

/// One row. Its cells are read as typed, since a dash is a direction here and not an empty box.
#[derive(Clone, Copy)]
struct MemoryRow<'a> {
    tuner: &'a Tuner<'a>,
    row: Row<'a>,
}

impl<'a> Tuner<'a> {
    /// `None` where the columns are the 205's own, or are not of channels at all.
    pub fn new(columns: &'a [Column], headers: &Headers, rows: &[Row]) -> Option<Self> {
        let keyed =
            |column: &'a Column| Some((headers.slots[column.claim()?.slot].field.key, column));
        let with_kind = |column: &'a Column| {
            let mut cells = rows.iter().filter_map(|row| row.get(column.index));
            (column, cells.all(|text| meaning(text, &TABLE.duplex).is_some()))
        };
        let unknown = columns.iter().filter(|it| it.is_unknown());
        let mut tuner =
            Self { columns: columns.iter().filter_map(keyed).collect(), unknown: Vec::new() };
        T::ALL.iter().find(|piece| tuner.has(piece.key))?;
        tuner.unknown.extend(unknown.map(with_kind));
        Some(tuner)
    }

    fn header(&self, key: &str) -> Option<&'a str> {
        self.columns.iter().find(|(own, _)| *own == key).map(|(_, column)| column.label.as_str())
    }

    fn has(&self, key: &str) -> bool {
        self.header(key).is_some()
    }

    /// Replaces the pieces in a row's record with what they make up. False for a row that is no
    /// channel: an empty memory, or a heading.
    pub fn tune(
        &self,
        row: Row<'a>,
        record: &mut Record,
        span: &Span,
        diagnostics: &mut Diagnostics,
    ) -> bool {
        let memory = MemoryRow { tuner: self, row };
        if [C::NAME, C::RX, C::TX, T::FREQUENCY].iter().all(|key| memory.text(key).is_none()) {
            let mut texts = row.texts().filter(|text| !is_number(text));
            match (texts.next(), texts.next()) {
                (Some(heading), None) if row.texts().len() == 1 => {
                    let note = note!("\"{}\" is a heading, and is left out", excerpt(heading));
                    diagnostics.push(note.at(span));
                    return false;
                }
                (None, _) => return false,
                _ if self.has(T::DUPLEX) && !record.has(C::REMARKS) => return false,
                _ => {}
            }
        }
        let mut doubts = Vec::new();
        let (rx, tx) = memory.frequencies(&mut doubts);
        let (rx_tone, tx_tone) = memory.tones(&mut doubts);
        let with_bandwidth = |frequency: Option<String>, side| {
            let is_bare = |text: &&str| text.ends_with(|it: char| it.is_ascii_digit());
            let bandwidth = frequency.as_deref().filter(is_bare).and(memory.bandwidth(side));
            joined_by(" ", [frequency.as_deref(), bandwidth])
        };
        let number = memory.text(C::CHANNEL).or(memory.text(T::MEMORY).filter(|it| is_number(it)));
        let mode = memory.modulation().map(|(mode, _)| &*mode.letter).or(memory.text(C::MODE));
        let values = [
            (C::CHANNEL, number.unwrap_or_default().to_owned()),
            (C::RX, with_bandwidth(rx, T::RX_BANDWIDTH)),
            (C::RX_TONE, rx_tone.unwrap_or_default()),
            (C::TX, with_bandwidth(tx, T::TX_BANDWIDTH)),
            (C::TX_TONE, tx_tone.unwrap_or_default()),
            (C::MODE, mode.unwrap_or_default().to_owned()),
            (C::REMARKS, memory.remarks(record.text(C::REMARKS))),
        ];
        T::ALL.iter().for_each(|piece| drop(record.remove(piece.key)));
        for (key, text) in values {
            record.remove(key);
            if !text.is_empty() {
                record.set(key, text);
            }
        }
        diagnostics.extend(doubts.into_iter().map(|doubt| doubt.at(span)));
        true
    }
}

impl<'a> MemoryRow<'a> {
    fn cell(self, key: &str) -> Option<&'a str> {
        let columns = self.tuner.columns.iter().filter(|(own, _)| *own == key);
        columns.filter_map(|(_, column)| self.row.get(column.index)).next()
    }

    fn text(self, key: &str) -> Option<&'a str> {
        self.cell(key).filter(|text| !is_blank(text))
    }

    fn is_on(self, key: &str) -> bool {
        self.text(key).and_then(flag) == Some(true)
    }

    /// With the word that names it.
    fn modulation(self) -> Option<(&'static Modulation, &'a str)> {
        let find = |key| {
            let text = self.text(key)?;
            Some((TABLE.modes.iter().find(|mode| is_among(text, &mode.names))?, text))
        };
        find(T::DIGITAL_MODE).filter(|(mode, _)| mode.letter != "A").or_else(|| find(C::MODE))
    }

    fn is_analog(self) -> bool {
        self.modulation().is_some_and(|(mode, _)| mode.letter == "A")
    }

    /// N or W, for one side.
    fn bandwidth(self, side: &str) -> Option<&'a str> {
        let typed = self.text(side).or(self.text(T::BANDWIDTH));
        let given = typed.map(|text| meaning(text, &TABLE.bandwidth).map_or(text, |it| it));
        // Only a radio's own software is sure to mean wide by FM.
        let is_sure = |bandwidth: &&str| *bandwidth == "N" || self.tuner.has(T::DUPLEX);
        let implied = || self.modulation()?.0.bandwidth.as_deref().filter(is_sure);
        given.or(self.is_on(T::NARROW).then_some("N")).or_else(implied)
    }

    /// The row's own, and then whatever has no column on the 205.
    fn remarks(self, own: Option<&str>) -> String {
        // A DMR radio's analog channels hold the defaults of its digital ones.
        let digital = |label: &str, key| {
            let text =
                self.text(key).filter(|_| !(self.is_analog() && self.tuner.has(T::COLOR_CODE)));
            text.map(|text| format!("{label} {}", text.trim_start_matches(label).trim()))
        };
        let has_number = self.text(C::CHANNEL).is_some();
        let plain = [
            own,
            self.text(T::MEMORY).filter(|text| has_number || !is_number(text)),
            self.text(T::CONFIGURATION),
            self.modulation().filter(|(mode, _)| mode.named).map(|(_, name)| name),
            self.is_receive_only().then_some("Receive only"),
        ];
        let labeled = [digital("Slot", T::TIME_SLOT), digital("Contact", T::DMR_CONTACT)];
        joined_by("; ", plain.into_iter().chain(labeled.iter().map(Option::as_deref)))
    }

    /// A warning that `what` is left out for this channel.
    fn left_out(self, what: &str, reason: &str) -> Diagnostic {
        let name = [C::NAME, T::FREQUENCY, C::RX].iter().find_map(|key| self.text(key));
        warning!("\"{}\" is printed with no {what}, since {reason}", excerpt(name.unwrap_or("?")))
    }
}
