//! Finds a table's headers among its titles, group headings and comments.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::legend::TableLegend;
use super::{Row, Table, margins, survey};
use crate::base::{Diagnostic, Diagnostics, excerpt, limits, squeeze};

/// Says whether a cell's text is a header that the caller understands.
pub type Known<'a> = &'a dyn Fn(&str) -> bool;

/// How many filled rows may stand above the header.
pub const SEARCHED_ROWS: usize = 100;
/// Headers that mean something only beneath another, as `Date` and `Time` beneath `Check-In`.
const SUBHEADINGS: [&str; 9] =
    ["date", "time", "first", "middle", "last", "in", "out", "point", "number"];

#[derive(Clone, Debug, PartialEq)]
pub struct Header {
    pub column: usize,
    /// Empty for a column that holds values under no header.
    pub text: String,
    /// The heading that spans it in the row above.
    pub group: Option<String>,
}

/// The rows beneath one set of headers. Most tables have one section.
#[derive(Debug)]
pub struct Section<'a> {
    pub header_row: Row<'a>,
    /// Left to right.
    pub headers: Vec<Header>,
    pub rows: Vec<Row<'a>>,
}

/// The first of the top rows with the most known headers, and how many it has.
pub fn best_row<'a>(table: &'a Table, known: Known) -> Option<(Row<'a>, usize)> {
    let rows = table.rows().take(SEARCHED_ROWS);
    let scored = rows.map(|row| (row, score(row, known))).filter(|(_, score)| *score > 0);
    scored.min_by_key(|(row, score)| Reverse((*score, !has_labels(*row), row.texts().len() > 1)))
}

fn score(row: Row, known: Known) -> usize {
    let count = row.texts().filter(|text| known(text)).count();
    if has_labels(row) { count.min(1) } else { count }
}

/// Whether a row is beyond doubt a header. Its first cells are tried first because most rows are not.
fn is_header(row: Row, known: Known) -> bool {
    let is_numbered = |text: &&str| text.ends_with(|c: char| c.is_ascii_digit());
    row.texts().take(2).filter(|text| !is_numbered(text)).any(known) && {
        let score = score(row, known);
        score >= 2 && score * 4 >= row.texts().len() * 3
    }
}

/// Whether it reads like the top of a form: `Incident name:`, and then a value.
pub fn has_labels(row: Row) -> bool {
    let is_label = |text: &str| text.ends_with(':');
    let labels = || row.cells().filter(|(_, text)| is_label(text));
    let before_values = labels().filter(|(column, _)| !row.get(column + 1).is_some_and(is_label));
    let count = labels().count();
    count * 3 >= row.texts().len() && before_values.count() * 2 > count
}

impl Table {
    /// Divides the table at its headers, leaving out titles, comments and repeated headers.
    /// There are no sections if no header is known.
    pub fn sections(&self, known: Known, diagnostics: &mut Diagnostics) -> Vec<Section<'_>> {
        let Some((best, _)) = best_row(self, known) else { return Vec::new() };
        let rows: Vec<Row> = self.rows().collect();
        if self.is_plain {
            let (section, _) = start_section(&rows[..1], 0, None, known);
            return vec![Section { rows: rows[1..].to_vec(), ..section }];
        }
        let (mut section, mut index) = self.first_section(&rows, best, known, diagnostics);
        // Paged reports print all of this again at the top of each page.
        let mut furniture = &rows[..index];
        let mut sections = Vec::new();
        while let Some(&row) = rows.get(index) {
            index += 1;
            if is_furniture(row, furniture) || margins::is_comment(row, &section) {
                continue;
            }
            let is_set_apart = rows[index - 2].number + 1 < row.number;
            let opens_table =
                || is_set_apart && rows.get(index).is_some_and(|next| is_header(*next, known));
            // `Team, Member` may be a row of data, unless something sets it apart from the rest.
            let follows_data =
                section.rows.last().is_some_and(|last| last.number + 1 == row.number);
            if is_header(row, known)
                && (!follows_data || score(row, known) > 2 || section.is_repeated_by(row))
            {
                if !section.is_repeated_by(row) {
                    let note =
                        note!("\"{}\" is read as the headers of a further table", row.excerpt());
                    diagnostics.push(note.at(&self.span.row(row.number)));
                }
                let start = index - 1;
                let next;
                (next, index) = start_section(&rows, start, None, known);
                furniture = &rows[start..index];
                sections.push(std::mem::replace(&mut section, next));
            } else if let Some(role) = margins::role(row, &section, opens_table) {
                let note = format!("\"{}\" is {role}, and is left out", row.excerpt());
                diagnostics.push(Diagnostic::note(note).at(&self.span.row(row.number)));
            } else {
                section.rows.push(row);
            }
        }
        sections.push(section);
        if sections.iter().any(|section| !section.rows.is_empty()) {
            sections.retain(|section| !section.rows.is_empty());
        }
        for section in &mut sections {
            self.remove_legend(section, diagnostics);
            self.warn_of_long_rows(section, diagnostics);
            section.add_missing_headers();
        }
        sections
    }

    /// The section of the topmost headers, and the index of the row after them.
    fn first_section<'a>(
        &self,
        rows: &[Row<'a>],
        best: Row,
        known: Known,
        diagnostics: &mut Diagnostics,
    ) -> (Section<'a>, usize) {
        let at = |top: usize| Some((top, survey::headers(&rows[top..], known)?));
        let mut tops = (0..rows.len()).take_while(|top| rows[*top].number <= best.number);
        if let Some((top, (headers, height))) = tops.find_map(at) {
            let note = note!("the first {height} rows are read as a survey's headers");
            diagnostics.push(note.at(&self.span.row(rows[top].number)));
            let section = Section { header_row: rows[top], headers, rows: Vec::new() };
            self.warn_of_rows_above(&rows[..top], &section, diagnostics);
            return (section, top + height);
        }
        let is_first = |row: &Row| row.number == best.number || is_header(*row, known);
        let first = rows.iter().position(is_first).unwrap_or_default();
        let above = rows[..first].last().filter(|above| above.number + 1 == rows[first].number);
        let (section, next) = start_section(rows, first, above.copied(), known);
        self.warn_of_rows_above(&rows[..first], &section, diagnostics);
        (section, next)
    }

    fn remove_legend(&self, section: &mut Section, diagnostics: &mut Diagnostics) {
        let Some(TableLegend { start, is_sure }) = TableLegend::at_end_of(&section.rows) else {
            return;
        };
        for row in &section.rows[start..] {
            let note = match is_sure {
                true => note!("\"{}\" is part of a legend, and is left out", row.excerpt()),
                false => {
                    note!("\"{}\" may be part of a legend, but is read as data", row.excerpt())
                        .help("start it with # and a space to leave it out")
                }
            };
            diagnostics.push(note.at(&self.span.row(row.number)));
        }
        if is_sure {
            section.rows.truncate(start);
        }
    }

    /// Sorting a sheet together with its headers puts them among the data.
    fn warn_of_rows_above(&self, above: &[Row], section: &Section, diagnostics: &mut Diagnostics) {
        const MIN_CELLS: usize = 3;
        let is_group =
            |text: &str| section.headers.iter().any(|header| header.group.as_deref() == Some(text));
        let is_full = |row: &&Row| {
            let beneath = section.headers.iter().filter(|header| row.get(header.column).is_some());
            let is_title =
                has_labels(**row) || row.texts().take(1).any(|text| text.starts_with('#'));
            !is_title && beneath.count() * 4 >= section.headers.len().max(2) * 3
        };
        let full: Vec<&Row> = above.iter().filter(is_full).collect();
        let is_telling = |row: &&Row| {
            let repeats = row.texts().zip(row.texts().skip(1)).any(|(left, right)| left == right);
            full.len() > 1
                || (row.texts().len() >= MIN_CELLS && !(repeats && row.texts().any(is_group)))
        };
        for row in full.iter().copied().filter(is_telling) {
            let message =
                format!("\"{}\" stands above the headers, so it is not read", row.excerpt());
            let help = "if it is data, move the row of headers above it";
            diagnostics
                .push(Diagnostic::warning(message).at(&self.span.row(row.number)).help(help));
        }
    }

    /// A separator typed inside a value shifts the rest of its row into the wrong columns.
    fn warn_of_long_rows(&self, section: &Section, diagnostics: &mut Diagnostics) {
        let Some(width) = section.header_row.width else { return };
        let is_long = |row: &&Row| row.width > Some(width);
        let most_are_long = section.rows.iter().filter(is_long).count() * 2 > section.rows.len();
        for row in section.rows.iter().filter(is_long) {
            let excess = row.cells().find(|(column, _)| *column >= width);
            let message = match excess {
                Some((_, text)) => format!(
                    "this row has more cells than the header, so \"{}\" is not used",
                    excerpt(text)
                ),
                None if most_are_long => continue,
                None => "this row has more cells than the header".to_owned(),
            };
            let help = "its values may be in the wrong columns; put quotes around any that holds the separator";
            diagnostics
                .push(Diagnostic::warning(message).at(&self.span.row(row.number)).help(help));
        }
    }
}

fn is_furniture(row: Row, furniture: &[Row]) -> bool {
    furniture.iter().any(|earlier| earlier.cells().eq(row.cells()))
}

/// The section whose header starts at `rows[index]`, and the index of the row after that header.
fn start_section<'a>(
    rows: &[Row<'a>],
    index: usize,
    above: Option<Row<'a>>,
    known: Known,
) -> (Section<'a>, usize) {
    let row = rows[index];
    let below = rows.get(index + 1).filter(|below| continues_header(row, **below, known));
    let is_title = |row: &Row| has_labels(*row) || row.cells().all(|(column, _)| column == 0);
    let (upper, lower, next) = match below {
        Some(below) => (Some(row), *below, index + 2),
        None => (above.filter(|above| !is_title(above)), row, index + 1),
    };
    let groups = || upper.into_iter().flat_map(Row::cells);
    let own = lower.cells().map(|(column, text)| {
        let group = groups().take_while(|(start, _)| *start <= column).last();
        let group = group.map(|(_, group)| group).filter(|group| *group != text);
        Header { column, text: text.to_owned(), group: group.map(str::to_owned) }
    });
    let tall = groups()
        .filter(|(column, text)| lower.get(*column).is_none() && (below.is_some() || known(text)));
    let tall = tall.map(|(column, text)| Header { column, text: text.to_owned(), group: None });
    let mut headers: Vec<Header> = own.chain(tall).collect();
    headers.sort_by_key(|header| header.column);
    (Section { header_row: lower, headers, rows: Vec::new() }, next)
}

fn continues_header(row: Row, below: Row, known: Known) -> bool {
    let is_heading = |text: &str| known(text) || SUBHEADINGS.contains(&squeeze(text).as_str());
    let fills_a_gap = below.cells().any(|(column, _)| row.get(column).is_none());
    let headings = below.texts().filter(|text| is_heading(text)).count();
    below.number == row.number + 1
        && fills_a_gap
        && headings >= 2
        && headings * 4 >= below.texts().len() * 3
}

impl Section<'_> {
    fn is_repeated_by(&self, row: Row) -> bool {
        row.texts().map(squeeze).eq(self.header_row.texts().map(squeeze))
    }

    fn add_missing_headers(&mut self) {
        let mut has_header = vec![false; limits::MAX_COLUMNS];
        self.headers.iter().for_each(|header| has_header[header.column] = true);
        let columns = self.rows.iter().flat_map(|row| row.cells()).map(|(column, _)| column);
        let missing: BTreeSet<usize> = columns.filter(|column| !has_header[*column]).collect();
        let untitled = |column| Header { column, text: String::new(), group: None };
        self.headers.extend(missing.into_iter().map(untitled));
        self.headers.sort_by_key(|header| header.column);
    }
}
