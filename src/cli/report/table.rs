//! Columns of text that line up on a terminal.

use std::fmt::{self, Display, Formatter};

use unicode_width::UnicodeWidthStr;

const GUTTER: &str = "  ";

/// A column with nothing beneath its heading is left out, and one of numbers is set flush right.
pub struct Table {
    /// The headings come first.
    rows: Vec<Vec<String>>,
}

struct Column {
    index: usize,
    width: usize,
    numeric: bool,
}

impl Table {
    pub fn new<'a>(headings: impl IntoIterator<Item = &'a str>) -> Self {
        Self { rows: vec![headings.into_iter().map(String::from).collect()] }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = impl AsRef<str>>) {
        let cells = cells.into_iter().map(|cell| cell.as_ref().replace(char::is_control, " "));
        let mut cells: Vec<String> = cells.collect();
        cells.resize(self.rows[0].len(), String::new());
        self.rows.push(cells);
    }

    fn column(&self, index: usize) -> Option<Column> {
        let cells = self.rows.iter().map(|row| row[index].as_str());
        let mut values = cells.clone().skip(1).filter(|cell| !cell.is_empty()).peekable();
        values.peek()?;
        let numeric = values.all(|value| value.bytes().all(|byte| byte.is_ascii_digit()));
        Some(Column { index, width: cells.map(UnicodeWidthStr::width).max()?, numeric })
    }
}

impl Column {
    fn pad(&self, row: &[String]) -> String {
        let cell = &row[self.index];
        let padding = " ".repeat(self.width - cell.width());
        if self.numeric { format!("{padding}{cell}") } else { format!("{cell}{padding}") }
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let columns: Vec<Column> = (0..self.rows[0].len()).filter_map(|i| self.column(i)).collect();
        self.rows.iter().try_for_each(|row| {
            let cells: Vec<String> = columns.iter().map(|column| column.pad(row)).collect();
            writeln!(f, "{}", cells.join(GUTTER).trim_end())
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_line_up_and_empty_ones_are_left_out() {
        let mut table = Table::new(["name", "unused", "cards", "note"]);
        table.row(["東京", "", "12", "two\nlines"]);
        table.row(["Peña, M.", "", "3"]);
        assert_eq!(
            table.to_string(),
            "name      cards  note\n東京         12  two lines\nPeña, M.      3\n"
        );
    }
}
