//! The whole incident as a workbook that reads back the same, laid out by `forms/tables/workbook.yaml`.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::LazyLock;

use rust_xlsxwriter::{
    Color as Ink, DataValidation, Format as CellFormat, FormatAlign, FormatBorder, Url, Worksheet,
    XlsxError,
};
use serde::Deserialize;

use super::reshape::{list_packet_parts, log_histories, take_period_columns};
use super::spreadsheet::{self, BODY_ROWS, Spreadsheet, add_choices, readable};
use crate::base::{Named, Result, is_within, joined_by};
use crate::documents::BuiltInForms;
use crate::incident::schema::{
    ByPeriodFields, Field, FileFields, GUIDE_TAB, PACKET_PARTS, PeriodTextFields, ROW_PERIOD,
    ResourceFields, Shape, workbook_keys,
};
use crate::incident::{Record, Router, Status, Value, in_words, list_cell};
use crate::input::built_in_table;

static LAYOUT: LazyLock<WorkbookLayout> = LazyLock::new(|| built_in_table("workbook"));

const BLUE: Ink = Ink::RGB(0x1F4E79);
const GRAY: Ink = Ink::RGB(0x666F78);
const PALE_BLUE: Ink = Ink::RGB(0xDDE8F3);
const RULE: Ink = Ink::RGB(0xC5CCD3);
/// The widths of a label, its value and its hint, in characters.
const VALUE_WIDTHS: [f64; 3] = [36.0, 60.0, 66.0];
const WIDE_COLUMN: f64 = 44.0;
/// Beneath a list that shares its tab.
const SPARE_ROWS: u32 = 3;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WorkbookLayout {
    guide: Guide,
    tabs: Vec<TabLayout>,
    headings: BTreeMap<String, String>,
    choices: BTreeMap<String, Vec<String>>,
    wide: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Guide {
    title: String,
    steps: Vec<String>,
    notes: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TabLayout {
    name: String,
    about: String,
    #[serde(default)]
    keys: Vec<String>,
    #[serde(default)]
    headers: Vec<String>,
    #[serde(default)]
    needed: bool,
    #[serde(default)]
    first: Vec<String>,
}

impl TabLayout {
    /// Whether it is the tab that names the most of this dotted key.
    fn holds(&self, path: &str) -> bool {
        let named =
            |tab: &Self| tab.keys.iter().filter(|key| is_within(path, key)).map(String::len).max();
        named(self).is_some() && named(self) == LAYOUT.tabs.iter().filter_map(named).max()
    }

    fn color(&self) -> Ink {
        if self.needed { BLUE } else { GRAY }
    }
}

/// What a drop-down offers for a dotted key.
pub fn choices(path: &str, shape: Shape) -> Vec<&'static str> {
    let listed =
        LAYOUT.choices.iter().find(|(end, _)| format!(".{path}").ends_with(&format!(".{end}")));
    match (listed, shape) {
        (Some((_, choices)), _) => choices.iter().map(String::as_str).collect(),
        (_, Shape::Flag) => vec!["yes", "no"],
        _ if path.ends_with(ResourceFields::STATUS) => Status::all().map(Status::name).collect(),
        _ => Vec::new(),
    }
}

/// `data` holds the resources too. The first tab calls the workbook `file`.
pub fn workbook(mut data: Record, file: &str) -> Result<Vec<u8>> {
    log_histories(&mut data);
    list_packet_parts(&mut data);
    let writer = WorkbookWriter { data: &data, router: Router::new(&BuiltInForms, &[]) };
    spreadsheet::save(|book| {
        write_guide(book.add_worksheet(), file)?;
        LAYOUT.tabs.iter().try_for_each(|tab| writer.tab(book.add_worksheet(), tab))
    })
}

fn write_guide(sheet: &mut Worksheet, file: &str) -> Result<(), XlsxError> {
    let Guide { title, steps, notes } = &LAYOUT.guide;
    sheet.set_name(GUIDE_TAB)?.set_screen_gridlines(false).set_print_fit_to_pages(1, 0);
    sheet.set_column_width(0, 19)?.set_column_width(1, 104)?;
    let large = CellFormat::new().set_bold().set_font_size(18).set_font_color(BLUE);
    sheet.write_string_with_format(0, 0, title, &large)?;
    let numbered = steps.iter().zip(1..).map(|(step, number)| (format!("Step {number}"), step));
    let notes = notes
        .iter()
        .zip(0..)
        .map(|(note, index)| (if index == 0 { "Good to know" } else { "" }.into(), note));
    let mut row = 1;
    for paragraph in [numbered.collect::<Vec<(String, _)>>(), notes.collect()] {
        for (label, text) in paragraph {
            row += 1;
            sheet.write_string_with_format(row, 0, label, &cell().set_bold())?;
            sheet.write_string_with_format(row, 1, text.replace("{file}", file), &cell())?;
        }
        row += 1;
    }
    for (tab, row) in LAYOUT.tabs.iter().zip(row + 1..) {
        let link = Url::new(format!("internal:'{}'!A1", tab.name)).set_text(&tab.name);
        sheet.write_url_with_format(
            row,
            0,
            link,
            &cell().set_bold().set_font_color(tab.color()),
        )?;
        sheet.write_string_with_format(row, 1, &tab.about, &cell())?;
    }
    Ok(())
}

fn write_headers(sheet: &mut Worksheet, tab: &TabLayout) -> Result<(), XlsxError> {
    const WIDTH: f64 = 20.0;
    sheet.set_freeze_panes(1, 0)?.set_row_height(0, 24)?.set_print_fit_to_pages(1, 0);
    for (name, column) in tab.headers.iter().zip(0..) {
        sheet.set_column_width(column, WIDTH)?.set_column_format(column, &cell())?;
        sheet.write_string_with_format(0, column, name, &header(tab.color()))?;
    }
    Ok(())
}

/// About how many lines a text takes in a column so many characters wide.
fn lines_of(text: &str, width: f64) -> usize {
    text.lines().map(|line| line.chars().count().div_ceil(width as usize - 2).max(1)).sum()
}

/// LibreOffice does not always fit a row to its wrapped text. Rows of one line still grow by themselves.
fn make_room(sheet: &mut Worksheet, row: u32, lines: usize) -> Result<(), XlsxError> {
    const LINE_POINTS: f64 = 15.0;
    const MAX_LINES: usize = 27;
    if lines > 1 {
        sheet.set_row_height(row, lines.min(MAX_LINES) as f64 * LINE_POINTS)?;
    }
    Ok(())
}

fn cell() -> CellFormat {
    spreadsheet::text_format().set_text_wrap().set_align(FormatAlign::Top)
}

fn boxed() -> CellFormat {
    cell().set_border(FormatBorder::Thin).set_border_color(RULE)
}

fn header(color: Ink) -> CellFormat {
    boxed()
        .set_bold()
        .set_font_color(Ink::White)
        .set_background_color(color)
        .set_align(FormatAlign::VerticalCenter)
}

/// A column of a list's table.
struct TabColumn<'a> {
    /// Dotted, from the top of the incident.
    path: String,
    header: String,
    field: Option<Field>,
    cells: Vec<Cow<'a, str>>,
}

struct WorkbookWriter<'a> {
    data: &'a Record,
    router: Router<'a>,
}

impl WorkbookWriter<'_> {
    fn tab(&self, sheet: &mut Worksheet, tab: &TabLayout) -> Result<(), XlsxError> {
        sheet.set_name(&tab.name)?.set_tab_color(tab.color());
        sheet.set_landscape().set_repeat_rows(0, 0)?;
        if !tab.headers.is_empty() {
            return write_headers(sheet, tab);
        }
        let keys: Vec<&Field> = workbook_keys()
            .iter()
            .filter(|field| {
                field.key != PACKET_PARTS
                    || field.row_fields().is_some() == (tab.keys == [PACKET_PARTS])
            })
            .filter(|field| {
                tab.holds(field.key)
                    || field.key == PACKET_PARTS
                        && field.row_fields().is_none()
                        && tab.holds(FileFields::PACKET)
            })
            .collect();
        if let [list] = keys[..] {
            return self.table(sheet, tab, list);
        }
        sheet.set_freeze_panes(1, 1)?.set_screen_gridlines(false).set_print_fit_to_pages(1, 0);
        let (heading, names) = (header(tab.color()), ["Item", "Value", "Hint"]);
        for ((name, width), column) in names.into_iter().zip(VALUE_WIDTHS).zip(0..) {
            sheet.set_column_width(column, width)?.set_column_format(column, &cell())?;
            sheet.write_string_with_format(0, column, name, &heading)?;
        }
        let (lists, singles): (Vec<&Field>, _) =
            keys.into_iter().partition(|field| field.row_fields().is_some());
        let mut row = self.values(sheet, tab, &singles)?;
        for list in lists {
            let large = cell().set_bold().set_font_size(12);
            sheet.write_string_with_format(row + 1, 0, &LAYOUT.headings[list.key], &large)?;
            let columns = self.columns(tab, list);
            let last = row + 2 + columns[0].cells.len() as u32 + SPARE_ROWS;
            for (own, column) in columns.iter().zip(0..) {
                sheet.write_string_with_format(row + 2, column, &own.header, &heading)?;
                for (row, index) in (row + 3..=last).zip(0..) {
                    let text = own.cells.get(index).map_or("", |cell| cell);
                    sheet.write_string_with_format(row, column, text, &boxed())?;
                }
            }
            row = last + 1;
        }
        Ok(())
    }

    /// A row for each single value, and for each item of a list of texts. Returns the next row.
    fn values(
        &self,
        sheet: &mut Worksheet,
        tab: &TabLayout,
        keys: &[&Field],
    ) -> Result<u32, XlsxError> {
        let is_table = |path: &str| {
            workbook_keys().iter().any(|list| {
                list.row_fields().is_some() && path != list.key && is_within(path, list.key)
            })
        };
        let roots = self.data.iter().filter(|(key, _)| tab.keys.iter().any(|own| own == &***key));
        let mut values: Vec<(String, &Value)> = roots
            .flat_map(|(key, value)| spreadsheet::single_values(key.to_string(), value))
            .collect();
        values.retain(|(path, _)| !is_table(path));
        let mut rows: Vec<(String, Cow<str>, Option<&Field>)> = Vec::new();
        for &field in keys {
            let is_texts = matches!(field.shape, Shape::List(_));
            let is_plain =
                is_texts && self.data.list(field.key).iter().all(|item| item.as_record().is_none());
            let own: Vec<_> = values
                .extract_if(.., |(path, _)| {
                    *path == field.key || is_plain && is_within(path, field.key)
                })
                .collect();
            let mut texts: Vec<Cow<str>> = own.iter().map(|(_, value)| readable(value)).collect();
            if let ([only], true) = (&mut texts[..], is_texts) {
                *only = list_cell::join([vec![only.to_string()]].into_iter()).into();
            }
            // These would be a second place for what the list of periods says.
            let is_needless = field.key.split('.').any(|key| key == FileFields::PERIOD)
                && self.data.has(FileFields::PERIODS);
            texts.extend((texts.is_empty() && !is_needless).then(Cow::default));
            let label = self.router.labels().label_of(field.key);
            rows.extend(texts.into_iter().map(|text| (label.clone(), text, Some(field))));
        }
        rows.extend(values.into_iter().map(|(path, value)| (path, readable(value), None)));
        let (mut row, mut above) = (1, None::<&Field>);
        for (label, text, field) in rows {
            let section = |field: Option<&Field>| field.map(|field| field.key.split('.').next());
            row += u32::from(row > 1 && section(field) != section(above));
            let shaded = boxed().set_bold().set_background_color(PALE_BLUE);
            sheet.write_string_with_format(row, 0, &label, &shaded)?;
            let hint_lines = field.map_or(1, |field| lines_of(&hint(field), VALUE_WIDTHS[2]));
            make_room(sheet, row, lines_of(&text, VALUE_WIDTHS[1]).max(hint_lines))?;
            sheet.write_string_with_format(row, 1, text, &boxed())?;
            if let Some(field) =
                field.filter(|field| above.is_none_or(|above| above.key != field.key))
            {
                let faint = cell().set_font_color(GRAY).set_italic().set_indent(1);
                sheet.write_string_with_format(row, 2, hint(field), &faint)?;
                add_choices(sheet, row..=row, 1, &choices(field.key, field.shape))?;
            }
            (row, above) = (row + 1, field);
        }
        Ok(row)
    }

    fn table(&self, sheet: &mut Worksheet, tab: &TabLayout, list: &Field) -> Result<(), XlsxError> {
        let columns = self.columns(tab, list);
        let names =
            columns.iter().take(2).position(|column| column.path.ends_with(ResourceFields::NAME));
        sheet
            .set_freeze_panes(1, names.map_or(0, |index| index as u16 + 1))?
            .set_row_height(0, 48)?;
        let mut lines = vec![1; columns[0].cells.len()];
        for (TabColumn { path, header: name, field, cells }, column) in columns.iter().zip(0..) {
            let words = name.split([' ', '/']).map(str::len).chain([name.len().div_ceil(3) + 2]);
            let widest =
                cells.iter().map(|cell| cell.chars().count()).chain(words).max().unwrap_or(0);
            let width = match field {
                Some(field) if LAYOUT.wide.iter().any(|key| key == field.key) => {
                    if columns.len() > 3 { WIDE_COLUMN } else { 2.0 * WIDE_COLUMN }
                }
                Some(field) if matches!(field.shape, Shape::Time) => 17.0,
                Some(field) if field.key == ResourceFields::NAME => {
                    widest.clamp(22, 34) as f64 + 2.0
                }
                _ => widest.clamp(9, 26) as f64 + 2.5,
            };
            sheet.set_column_width(column, width)?.set_column_format(column, &cell())?;
            let is_usual = tab.first.len() < 3
                || !cells.iter().all(|cell| cell.is_empty())
                || tab.first.iter().any(|key| is_within(&path[list.key.len() + 1..], key));
            let color = if is_usual { tab.color() } else { GRAY };
            sheet.write_string_with_format(0, column, name, &header(color))?;
            if let Some(field) = field {
                let prompt = DataValidation::new().set_input_message(field.about)?;
                sheet.add_data_validation(0, column, 0, column, &prompt)?;
                add_choices(sheet, BODY_ROWS, column, &choices(path, field.shape))?;
            }
            for (text, row) in cells.iter().zip(1..).filter(|(text, _)| !text.is_empty()) {
                sheet.write_string_with_format(row, column, &**text, &cell())?;
                lines[row as usize - 1] = lines_of(text, width).max(lines[row as usize - 1]);
            }
        }
        lines.into_iter().zip(1..).try_for_each(|(lines, row)| make_room(sheet, row, lines))
    }

    /// One for every key of the list's rows, those that the tab puts first, first.
    fn columns(&self, tab: &TabLayout, list: &Field) -> Vec<TabColumn<'_>> {
        let Some(fields) = list.row_fields() else { return self.text_columns(list) };
        let rows: Vec<Record> = self.data.records(list.key).cloned().collect();
        let (rows, by_period) = take_period_columns(rows);
        let Spreadsheet { headers, rows } =
            Spreadsheet::of(fields, &rows, |key| !CELL_LISTS.contains(&key), readable);
        let mut columns: Vec<TabColumn> = (headers.into_iter().enumerate())
            .map(|(index, key)| TabColumn {
                header: self.router.header_of(list.key, &key),
                field: field_at(fields, &key),
                cells: rows.iter().map(|row| row[index].to_string().into()).collect(),
                path: format!("{}.{key}", list.key),
            })
            .collect();
        for ((period, key), cells) in by_period {
            columns.push(TabColumn {
                path: format!("{}.{}.{key}", list.key, ResourceFields::BY_PERIOD),
                header: format!("OP{period} {}", in_words(key)),
                field: field_at(ByPeriodFields::ALL, key),
                cells,
            });
        }
        let rank = |column: &TabColumn| {
            let listed =
                tab.first.iter().position(|key| is_within(&column.path[list.key.len() + 1..], key));
            (
                listed.unwrap_or(usize::MAX),
                tab.first.len() > 2 && column.cells.iter().all(|cell| cell.is_empty()),
            )
        };
        columns.sort_by_key(rank);
        columns
    }

    fn text_columns(&self, list: &Field) -> Vec<TabColumn<'_>> {
        let column = |(field, header): (&Field, String)| {
            let cell = |item: &Value| {
                let text = match item.as_record() {
                    Some(record) => record.text(field.key),
                    None => item.as_text().filter(|_| field.key != ROW_PERIOD),
                };
                Cow::Owned(text.unwrap_or_default().to_owned())
            };
            let cells = self.data.list(list.key).iter().map(cell).collect();
            let path = format!("{}.{}", list.key, field.key);
            TabColumn { path, header, field: Some(*field), cells }
        };
        let headers = [self.router.labels().label_of(list.key), in_words(ROW_PERIOD)];
        PeriodTextFields::ALL.iter().zip(headers).map(column).collect()
    }
}

/// Lists that have better places than a cell, and so a column only where they had to stay.
const CELL_LISTS: [&str; 2] = [ResourceFields::HISTORY, ResourceFields::BY_PERIOD];

fn field_at(fields: &'static [Field], path: &str) -> Option<Field> {
    let (record, key) =
        path.rsplit_once('.').map_or((Some(Shape::Record(fields)), path), |(start, key)| {
            (Shape::Record(fields).at(start), key)
        });
    let Shape::Record(fields) = record? else { return None };
    fields.iter().find(|field| field.key == key).copied()
}

/// Nothing where the schema says no more than the label does.
fn hint(field: &Field) -> String {
    let about = Some(field.about).filter(|about| about.split(' ').count() > 2);
    let is_texts = matches!(field.shape, Shape::List(_));
    joined_by(". ", [about, is_texts.then_some("For more, insert a row beneath")])
}
