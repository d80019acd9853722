//! Rows that lack the thing that they are for, by `forms/tables/needs.yaml`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::ROSTER;
use super::columns::{CellKind, Column, Samples};
use super::headers::{Headers, is_private};
use super::row::row_of;
use super::scalar::is_blank;
use crate::base::{Action, Diagnostic, Severity, Span, excerpt, squeeze, words};
use crate::incident::Record;
use crate::incident::roster::Draft;
use crate::incident::schema::{ChannelFields, ROW_PERIOD, ResourceFields, TuningFields};
use crate::input::{Node, Row, Section, built_in_table};

/// From this many unfilled lines on, a table was printed ahead to be filled in as needed.
const MIN_PREPRINTED: usize = 3;

static LISTS: LazyLock<BTreeMap<String, ListNeeds>> = LazyLock::new(|| built_in_table("needs"));

/// `forms/tables/needs.yaml` explains the keys of this and of [`Need`].
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ListNeeds {
    row: String,
    #[serde(default)]
    preprinted: Vec<String>,
    needs: Vec<Need>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Need {
    what: String,
    keys: Vec<String>,
    optional: bool,
    beside: Option<String>,
    unless: BTreeMap<String, Vec<String>>,
    headers: Vec<String>,
    cells: Option<CellKind>,
    help: Option<String>,
}

impl Need {
    fn is_met_by(&self, record: &Record) -> bool {
        self.keys.iter().any(|key| record.has(key))
    }

    fn is_waived_for(&self, record: &Record) -> bool {
        let says = |(key, listed): (&String, &Vec<String>)| {
            let is_listed = |word: &String| {
                listed.iter().any(|it| it == word.trim_end_matches(|c: char| c.is_ascii_digit()))
            };
            record.text(key).is_some_and(|text| words(text).iter().any(is_listed))
        };
        self.optional
            || self.beside.as_ref().is_some_and(|key| !record.has(key))
            || self.unless.iter().any(says)
    }

    /// The unused column that best fits, and whether more than the look of ordinary text says so.
    fn likeliest<'a>(
        &self,
        columns: &'a [Column],
        samples: &Samples,
    ) -> Option<(&'a Column, bool)> {
        let score = |column: &Column| {
            let is_hint = |word: &String| self.headers.iter().any(|hint| word.starts_with(hint));
            let by_header = 2 * usize::from(words(&column.label).iter().any(is_hint));
            let content = self.cells.filter(|content| samples.hold(column.index, *content));
            by_header + content.map_or(0, |content| 1 + usize::from(content.is_telling()))
        };
        let is_open = |column: &&Column| {
            column.is_unknown()
                && !column.is_withheld
                && samples.is_filled(column.index)
                && !is_private(&column.label)
        };
        // The last of equals wins, so this is the leftmost.
        let scored = columns.iter().rev().filter(is_open).map(|column| (column, score(column)));
        let (column, score) = scored.max_by_key(|(_, score)| *score)?;
        (score > 0).then_some((column, score > 1))
    }
}

impl ListNeeds {
    fn warning(&self, need: &Need, record: &Record) -> Diagnostic {
        let mut values = record.iter().filter(|(key, _)| **key != *ROW_PERIOD);
        let title = record.get(ResourceFields::NAME).or(values.next().map(|(_, value)| value));
        let title = title.map(|title| format!(" (\"{}\")", excerpt(&title.printed())));
        let help = need.help.clone().unwrap_or_else(|| {
            format!("give it `{}`, or a dash there to leave it empty", need.keys[0])
        });
        warning!("this {}{} has no {}", self.row, title.unwrap_or_default(), need.what).help(help)
    }

    fn is_unfilled(&self, record: &Record) -> bool {
        record
            .iter()
            .all(|(key, _)| *key == *ROW_PERIOD || self.preprinted.iter().any(|it| *key == **it))
    }
}

/// For an item of the list with the key `list`, written in a document as `node`.
pub fn check_item(list: &str, record: &Record, node: &Node) -> Vec<Diagnostic> {
    let Some(list) = LISTS.get(list) else { return Vec::new() };
    let is_dash = |key: &String| {
        node.get(key).and_then(Node::as_text).is_some_and(|text| !text.is_empty() && is_blank(text))
    };
    let lacking = list.needs.iter().filter(|need| {
        !need.is_met_by(record) && !need.is_waived_for(record) && !need.keys.iter().any(is_dash)
    });
    lacking.map(|need| list.warning(need, record).at(&node.span)).collect()
}

/// The header of the unused column that a roster's names are most likely in.
pub fn likeliest_name<'a>(columns: &'a [Column], samples: &Samples) -> Option<&'a str> {
    let (column, _) = LISTS[ROSTER].needs[0].likeliest(columns, samples)?;
    Some(&column.label)
}

/// The rows beneath one set of headers, as they were read.
pub struct ReadSection<'a> {
    pub section: &'a Section<'a>,
    pub columns: &'a [Column],
    pub headers: &'a Headers,
    pub drafts: &'a [Draft],
    /// The table's.
    pub span: &'a Span,
}

impl ReadSection<'_> {
    pub fn check(&self, list: &str) -> Vec<Diagnostic> {
        let Some(list) = LISTS.get(list) else { return Vec::new() };
        list.needs.iter().flat_map(|need| self.check_need(list, need)).collect()
    }

    fn check_need(&self, list: &ListNeeds, need: &Need) -> Vec<Diagnostic> {
        // A lone `Frequency` stands for both of a channel's.
        let is_both = need.keys[0] == ChannelFields::RX;
        let keys = need.keys.iter().map(String::as_str);
        let keys = keys.chain(is_both.then_some(TuningFields::FREQUENCY));
        let is_own = |column: &&Column| keys.clone().any(|key| column.holds(key, self.headers));
        let own: Vec<&Column> = self.columns.iter().filter(is_own).collect();
        let lacking = self.drafts.iter().filter(|draft| !need.is_met_by(&draft.fields));
        let mut lacking: Vec<(&Draft, Row)> =
            lacking.filter_map(|draft| Some((draft, row_of(draft, self.section)?))).collect();
        lacking.retain(|(_, row)| !own.iter().any(|it| row.get(it.index).is_some_and(is_blank)));
        let is_hollow = lacking.len() == self.drafts.len();
        let is_required = |draft: &Draft| {
            !need.is_waived_for(&draft.fields) && !self.is_waived_by_header(need, draft)
        };

        let mut warnings = Vec::new();
        let samples = Samples::of(lacking.iter().map(|(_, row)| *row));
        if let Some((column, is_sure)) = need.likeliest(self.columns, &samples) {
            let holds_it = |row: &Row| row.get(column.index).is_some();
            let is_missed = lacking.iter().any(|(draft, row)| holds_it(row) && is_required(draft));
            if (is_hollow && (is_sure || is_missed)) || (is_sure && is_missed) {
                warnings.push(self.unused_column(list, need, column, is_hollow));
                lacking.retain(|(_, row)| !holds_it(row));
            }
        }
        lacking.retain(|(draft, _)| is_required(draft));
        let unfilled = lacking.iter().filter(|(draft, _)| list.is_unfilled(&draft.fields)).count();
        let is_preprinted = unfilled >= MIN_PREPRINTED && !own.is_empty();
        warnings.extend(lacking.iter().map(|(draft, _)| {
            let warning = list.warning(need, &draft.fields).at(&draft.span);
            match is_preprinted && list.is_unfilled(&draft.fields) {
                true => Diagnostic { severity: Severity::Note, ..warning },
                false => warning,
            }
        }));
        warnings
    }

    /// A column headed just `Talkgroup` says of all its cells what one would otherwise say itself.
    fn is_waived_by_header(&self, need: &Need, draft: &Draft) -> bool {
        need.unless.iter().filter(|(key, _)| draft.fields.has(key)).any(|(key, listed)| {
            let says = |column: &Column| {
                let header = squeeze(&column.label);
                listed.iter().any(|word| header.strip_suffix("name").unwrap_or(&header) == word)
            };
            self.columns.iter().any(|column| column.holds(key, self.headers) && says(column))
        })
    }

    fn unused_column(
        &self,
        list: &ListNeeds,
        need: &Need,
        column: &Column,
        is_hollow: bool,
    ) -> Diagnostic {
        let (ListNeeds { row, .. }, Need { what, .. }) = (list, need);
        let lack = match is_hollow {
            true => format!("no {row} here has its {what}"),
            false => format!("not every {row} has its {what}"),
        };
        warning!("{lack}, which the unused column \"{}\" might hold", excerpt(&column.label))
            .at(&self.span.row(self.section.header_row.number))
            .offer("if it does, say so", Action::column(&column.label, &need.keys[0]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::incident::schema::{FILE, Field, Shape};

    /// Each list of records, by its own key.
    fn lists(fields: &'static [Field]) -> Vec<(&'static str, Shape)> {
        let within = |field: &Field| {
            let Shape::Record(inner) = field.shape.item() else { return Vec::new() };
            let is_list = matches!(field.shape, Shape::List(_));
            lists(inner)
                .into_iter()
                .chain(is_list.then(|| (field.key, field.shape.item())))
                .collect()
        };
        fields.iter().flat_map(within).collect()
    }

    #[test]
    fn every_list_says_what_its_rows_are_for_in_its_own_keys() {
        let lists = lists(FILE);
        for (list, shape) in &lists {
            let ListNeeds { needs, preprinted, .. } = LISTS.get(*list).expect(list);
            let keys = needs
                .iter()
                .flat_map(|need| need.keys.iter().chain(&need.beside).chain(need.unless.keys()));
            for key in keys.chain(preprinted) {
                assert!(shape.of_key(key).is_some(), "{list}.{key}");
            }
        }
        assert!(LISTS.keys().all(|name| lists.iter().any(|(list, _)| list == name)));
    }
}
