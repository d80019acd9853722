//! A roster as a workbook. Every cell is a string, so nothing becomes a formula or a number.

use rust_xlsxwriter::{
    DataValidation, DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError,
};

use super::Grid;
use crate::diagnostic::{Diagnostic, Outcome};
use crate::incident::schema::STATUSES;

/// Words that each decide a card.
const KINDS: [&str; 12] = [
    "Person",
    "Crew",
    "Team",
    "Engine",
    "Helicopter",
    "Fixed-Wing",
    "Dozer",
    "Water Tender",
    "Truck",
    "Ambulance",
    "Boat",
    "Vehicle",
];
const DROP_DOWNS: [(&str, &[&str]); 2] = [("kind", &KINDS), ("status", &STATUSES)];
/// In characters. The least leaves room for a date and time.
const COLUMN_WIDTHS: (usize, usize) = (16, 40);
const LAST_ROW: u32 = 1_048_575;

impl Grid<'_> {
    pub fn to_xlsx(&self) -> Outcome<Vec<u8>> {
        self.workbook().map_err(|cause| {
            Diagnostic::error(format!("a workbook cannot hold this data: {cause}"))
                .help("export it as JSON")
        })
    }

    fn workbook(&self) -> Result<Vec<u8>, XlsxError> {
        let mut workbook = Workbook::new();
        // The default is the clock, which would give other bytes on every run.
        let created = ExcelDateTime::from_ymd(2000, 1, 1)?;
        workbook.set_properties(&DocProperties::new().set_creation_datetime(&created));
        let sheet = workbook.add_worksheet().set_name("Resources")?;
        // Excel leaves what is typed into a text column alone: 007, 0630, 168.050.
        let text = Format::new().set_num_format("@");
        for column in 0..self.headers.len() {
            self.start_column(sheet, column, &text)?;
        }
        for (cells, row) in self.rows.iter().zip(1..) {
            for (cell, column) in cells.iter().zip(0..).filter(|(cell, _)| !cell.is_empty()) {
                sheet.write_string_with_format(row, column, &**cell, &text)?;
            }
        }
        sheet.set_freeze_panes(1, 0)?;
        workbook.save_to_buffer()
    }

    fn start_column(
        &self,
        sheet: &mut Worksheet,
        index: usize,
        text: &Format,
    ) -> Result<(), XlsxError> {
        let column = index.try_into().map_err(|_| XlsxError::RowColumnLimitError)?;
        let header = &self.headers[index];
        let widest = self.rows.iter().map(|row| row[index].len()).fold(header.len(), usize::max);
        sheet.set_column_width(
            column,
            widest.clamp(COLUMN_WIDTHS.0, COLUMN_WIDTHS.1) as f64 + 1.0,
        )?;
        sheet.set_column_format(column, text)?;
        sheet.write_string_with_format(0, column, header, &text.clone().set_bold())?;
        if let Some((_, choices)) = DROP_DOWNS.iter().find(|(key, _)| key == header) {
            // Other words and item codes are read too, so the list offers and does not insist.
            let list = DataValidation::new().allow_list_strings(choices)?.show_error_message(false);
            sheet.add_data_validation(1, column, LAST_ROW, column, &list)?;
        }
        Ok(())
    }
}
