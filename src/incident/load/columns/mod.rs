//! Which column of a table holds which key, by its header, its neighbors and its cells.

mod cells;
mod doubts;
mod exporter;
mod kin;
mod period;
mod rivals;
pub mod visits;

use std::sync::LazyLock;

use serde::Deserialize;

use self::cells::is_answer;
use self::visits::Revisit;
use super::headers::{Claim, Headers, TimePart, bare_part};
use crate::base::{Diagnostic, Diagnostics, Span, excerpt, squeeze};
use crate::incident::ColumnReading;
use crate::incident::schema::{PieceFields, ResourceFields};
use crate::input::{Header, Section, built_in_table, column_letters};

pub use cells::{CellKind, Samples};

/// Any one of these gives a resource a name.
pub const NAME_KEYS: [&str; 4] =
    [ResourceFields::NAME, PieceFields::FIRST_NAME, PieceFields::LAST_NAME, PieceFields::NICKNAME];
/// Yes or no is never one of these: `Driver` or `Radio` then asks what somebody is or has.
const NEVER_ANSWERS: [&str; 6] = [
    ResourceFields::NAME,
    ResourceFields::AGENCY,
    ResourceFields::POSITION,
    ResourceFields::LEADER,
    ResourceFields::MEMBERS,
    ResourceFields::CONTACT,
];
/// What the user writes in place of a key to leave a column out.
const UNUSED: [&str; 4] = ["", "unused", "none", "ignore"];
const EXTRA_PREFIX: &str = "extra.";
/// The rank of a column that is printed after a key's own columns, and is no rival of theirs.
const ADDED: usize = usize::MAX;

pub static VOCABULARY: LazyLock<ColumnWords> = LazyLock::new(|| built_in_table("columns"));

/// `forms/tables/columns.yaml`, which explains the keys.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ColumnWords {
    exporters: Vec<exporter::Exporter>,
    own_groups: Vec<String>,
    kin: kin::KinWords,
    visits: visits::VisitWords,
    honorifics: Vec<String>,
    call_signs: Vec<String>,
    teams: Vec<String>,
    periods: Vec<String>,
    pub numberings: Vec<String>,
    pub placeholders: Vec<String>,
    pub example_marks: Vec<String>,
    pub example_starts: Vec<String>,
}

/// The user's word on what a column holds.
#[derive(Clone, Debug, Default)]
pub struct ColumnChoice {
    pub header: String,
    pub key: String,
    pub span: Span,
    /// The file, and perhaps the tab, that it is confined to.
    pub table: Option<Span>,
    /// The list that it is confined to, where a tab holds several.
    pub list: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Use {
    Key(Claim),
    /// A key in the period with this number.
    InPeriod(u32, Claim),
    /// The time in or out of a visit after the first.
    Revisit(Revisit),
    /// Whether a log's row is an arrival or a departure.
    Direction,
    /// The day of a sign-in sheet's row, be it a date or a name.
    Day,
    /// Under this key of `extra`, as the user asked.
    Extra(String),
    Unused,
}

pub struct Column {
    pub index: usize,
    /// As messages name it. No two of a table are the same.
    pub label: String,
    /// Its label, with its letter even if it is the first of several with one header.
    pub title: String,
    pub role: Use,
    /// Whether the user gave it its role.
    pub is_chosen: bool,
    /// Whether it is known to hold something else, such as a login, and is never to be suggested.
    pub is_withheld: bool,
}

impl ColumnChoice {
    pub fn applies_to(&self, table: &Span, list: &str) -> bool {
        let is_own_table = self.table.as_ref().is_none_or(|own| {
            own.file == table.file && (own.sheet.is_none() || own.sheet == table.sheet)
        });
        is_own_table && self.list.as_ref().is_none_or(|own| own == list)
    }

    pub fn is_for(&self, header: &str) -> bool {
        let wanted = squeeze(&self.header);
        self.header == header || (!wanted.is_empty() && wanted == squeeze(header))
    }

    /// `None` where the key is not one of this list's.
    pub fn role(&self, headers: &Headers) -> Option<Use> {
        if UNUSED.contains(&self.key.to_lowercase().as_str()) {
            return Some(Use::Unused);
        }
        let chosen = |claim| Claim { rank: 0, ..claim };
        let in_period = || period::claim(&self.key, headers);
        extra(&self.key)
            .or_else(|| in_period().map(|(period, claim)| Use::InPeriod(period, chosen(claim))))
            .or_else(|| headers.claim(&self.key).map(chosen).map(Use::Key))
    }
}

fn extra(header: &str) -> Option<Use> {
    header.strip_prefix(EXTRA_PREFIX).map(|key| Use::Extra(key.to_owned()))
}

impl Column {
    pub fn claim(&self) -> Option<Claim> {
        if let Use::Key(claim) = self.role { Some(claim) } else { None }
    }

    /// Its claim, with the period that it is for if it is for one.
    pub fn target(&self) -> Option<(Option<u32>, Claim)> {
        match self.role {
            Use::Key(claim) => Some((None, claim)),
            Use::InPeriod(period, claim) => Some((Some(period), claim)),
            _ => None,
        }
    }

    /// Whether it has a key, and is kept under `extra` by its header as well. A dotted header is one
    /// that an export wrote.
    pub fn is_also_extra(&self, headers: &Headers) -> bool {
        self.claim().is_some_and(|claim| headers.slots[claim.slot].was_extra)
            && !self.label.contains('.')
    }

    /// Whether it is read with its row's visits, and not as a key.
    pub fn is_of_visits(&self) -> bool {
        matches!(self.role, Use::Revisit(_) | Use::Direction | Use::Day)
    }

    pub fn holds(&self, key: &str, headers: &Headers) -> bool {
        self.claim().is_some_and(|claim| headers.slots[claim.slot].keys == [key])
    }

    pub fn holds_name(&self, headers: &Headers) -> bool {
        NAME_KEYS.iter().any(|key| self.holds(key, headers))
    }

    /// Whether it has no key, and not because the user said so.
    pub fn is_unknown(&self) -> bool {
        self.role == Use::Unused && !self.is_chosen
    }

    pub fn reading(&self, headers: &Headers, samples: &Samples) -> ColumnReading {
        let path = |claim: &Claim| Some(headers.slots[claim.slot].path());
        let (key, how) = match &self.role {
            Use::Key(claim) => match claim.part {
                TimePart::Whole => (path(claim), None),
                TimePart::Date => (path(claim), Some("date part".into())),
                TimePart::Time => (path(claim), Some("time part".into())),
            },
            Use::InPeriod(period, claim) => (path(claim), Some(format!("period {period}"))),
            Use::Revisit(revisit) => (path(&revisit.claim), Some("later visit".into())),
            Use::Direction => (Some(ResourceFields::VISITS.into()), Some("in or out".into())),
            Use::Day => (Some(ResourceFields::VISITS.into()), Some("day".into())),
            Use::Extra(key) => (Some(format!("{EXTRA_PREFIX}{key}")), None),
            Use::Unused => (None, None),
        };
        ColumnReading {
            header: self.label.clone(),
            index: Some(self.index),
            example: samples.get(self.index).first().map(|text| excerpt(text)),
            key,
            how,
            is_chosen: self.is_chosen,
        }
    }

    fn withhold(&mut self) {
        (self.role, self.is_withheld) = (Use::Unused, true);
    }
}

/// Whether a header means something by itself.
pub fn is_known(header: &str, headers: &Headers) -> bool {
    headers.claim(header).is_some()
        || period::claim(header, headers).is_some()
        || header.starts_with(EXTRA_PREFIX)
}

/// Gives each of a section's headers its column. `span` is the row of headers.
pub fn assign(
    section: &Section,
    headers: &Headers,
    choices: &[ColumnChoice],
    span: &Span,
    diagnostics: &mut Diagnostics,
) -> Vec<Column> {
    let mut columns: Vec<Column> = Vec::new();
    for header in &section.headers {
        let label = label(header, &columns);
        let is_twin = |other: &Header| other.column > header.column && other.text == label;
        let title = match section.headers.iter().any(is_twin) {
            true => format!("{label} ({})", column_letters(header.column)),
            false => label.clone(),
        };
        let mut chosen = choices.iter().rev().filter(|it| it.is_for(&label) || it.is_for(&title));
        let role = chosen.find_map(|choice| choice.role(headers)).or_else(|| extra(&header.text));
        let by_meaning = || {
            let in_period = period::claim(&header.text, headers)
                .or_else(|| period::claim_in_group(header, &section.headers, headers));
            let plain = || {
                continuation(header, columns.last(), headers)
                    .or_else(|| headers.claim_in_row(header, &section.headers))
                    .or_else(|| headers.claim_in_group(header))
            };
            in_period
                .map(|(period, claim)| Use::InPeriod(period, claim))
                .or_else(|| visits::role(&header.text, &columns, headers))
                .or(plain().map(Use::Key))
        };
        let is_chosen = role.is_some();
        let role = role.or_else(by_meaning).unwrap_or(Use::Unused);
        columns.push(Column {
            index: header.column,
            label,
            title,
            role,
            is_chosen,
            is_withheld: false,
        });
    }
    let samples = Samples::of(section.rows.iter().copied());
    let mut assigner = Assigner { section, headers, samples, columns, span, diagnostics };
    assigner.read_as_export();
    assigner.leave_out_misfits();
    assigner.read_ticks();
    assigner.leave_out_kin();
    assigner.read_as_sign_in();
    assigner.settle_rivals();
    assigner.note_days();
    assigner.note_team();
    assigner.note_channels();
    assigner.columns
}

/// Corrects what the headers say by themselves.
struct Assigner<'a> {
    section: &'a Section<'a>,
    headers: &'a Headers,
    samples: Samples<'a>,
    /// One for each of the section's headers.
    columns: Vec<Column>,
    span: &'a Span,
    diagnostics: &'a mut Diagnostics,
}

impl Assigner<'_> {
    fn say(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic.at(self.span));
    }

    fn is_sure_name(&self, column: &Column) -> bool {
        column.claim().is_some_and(|claim| !claim.is_fallback()) && column.holds_name(self.headers)
    }

    /// Columns whose cells belie their headers. A key, as `export` writes it, is taken at its word.
    fn leave_out_misfits(&mut self) {
        for index in 0..self.columns.len() {
            let column = &self.columns[index];
            let all = |test: &dyn Fn(&str) -> bool| self.samples.all(column.index, test);
            let is_honorific = |text: &str| VOCABULARY.honorifics.contains(&squeeze(text));
            // A survey writes a ticked choice's name in its column.
            let is_tick = |text: &str| is_answer(text) || text == self.section.headers[index].text;
            let is_misfit = NEVER_ANSWERS
                .iter()
                .any(|key| column.holds(key, self.headers) && column.label != *key)
                && !self.is_sure_name(column)
                && (all(&is_tick)
                    || (column.holds(ResourceFields::POSITION, self.headers)
                        && all(&is_honorific)));
            if is_misfit && !column.is_chosen {
                self.columns[index].withhold();
            }
        }
    }

    /// The 201's `Arrived` is a box to tick, where a sign-in sheet's is a time.
    fn read_ticks(&mut self) {
        for column in &mut self.columns {
            if column.holds(ResourceFields::CHECKED_IN, self.headers)
                && self.samples.all(column.index, is_answer)
                && let Some(claim) = self.headers.claim(PieceFields::HAS_ARRIVED)
            {
                column.role = Use::Key(claim);
            }
        }
    }

    /// Takes a column's key from it. A call sign that is not the name is how to reach its holder.
    fn demote(&mut self, index: usize) {
        let column = &mut self.columns[index];
        let header = squeeze(&column.label);
        let is_call_sign = column.holds(ResourceFields::NAME, self.headers)
            && VOCABULARY.call_signs.iter().any(|letters| header.contains(letters));
        let contact = self.headers.claim(ResourceFields::CONTACT).filter(|_| is_call_sign);
        column.role = contact.map_or(Use::Unused, |claim| Use::Key(Claim { rank: ADDED, ..claim }));
    }
}

/// A repeated or missing header is told apart by its column's letter.
pub fn label(header: &Header, earlier: &[Column]) -> String {
    let letters = column_letters(header.column);
    let text = header.text.replace('\n', " ");
    match text.as_str() {
        "" => format!("column {letters}"),
        _ if earlier.iter().any(|column| column.label == text) => format!("{text} ({letters})"),
        _ => text,
    }
}

/// A bare `Time` belongs to the date on its left, and a bare `Date` to a departure point there.
fn continuation(header: &Header, left: Option<&Column>, headers: &Headers) -> Option<Claim> {
    let (part, left) = (bare_part(&header.text)?, left?.claim()?);
    let slot = &headers.slots[left.slot];
    if slot.is_time() && left.part != TimePart::Time && part == TimePart::Time {
        return Some(Claim { part, ..left });
    }
    let departed = headers
        .claim(ResourceFields::DEPARTED)
        .filter(|_| slot.field.key == ResourceFields::DEPARTURE_POINT)?;
    Some(Claim { part, rank: 2, ..departed })
}
