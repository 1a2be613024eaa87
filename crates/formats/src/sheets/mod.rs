//! Spreadsheets as cells of text, whatever their format. Nothing here knows what the cells mean.

mod archive;
mod csv_file;
mod error;
mod ods;
mod sheet;
mod shown;
mod write;
mod xls;
mod xlsx;

use kicktable_project::reading::{Report, Spot};
use kicktable_project::text::clean_name;
pub(crate) use sheet::{Row, Sheet};
pub(crate) use shown::{UNCALCULATED, is_error_value};
pub(crate) use write::{Value, add_table, new_workbook};

use crate::limits::SHEETS;

const ZIP_MARK: &[u8] = b"PK\x03\x04";
const OLD_OFFICE_MARK: &[u8] = b"\xD0\xCF\x11\xE0";

/// Looks at a sheet after each new row, and gives `None` to stop there.
pub(crate) type Watch = fn(&Sheet, Spot, &mut Report) -> Option<()>;

pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_MARK) || bytes.starts_with(OLD_OFFICE_MARK)
}

/// The sheets of all the files that are read together.
pub(crate) struct Book {
    pub(crate) sheets: Vec<Sheet>,
    watch: Watch,
    /// The name of the file in hand.
    file: String,
}

impl Book {
    pub(crate) fn new(watch: Watch) -> Self {
        Self { sheets: Vec::new(), watch, file: String::new() }
    }

    pub(crate) fn add_workbook(&mut self, name: &str, bytes: &[u8], report: &mut Report) {
        name.clone_into(&mut self.file);
        let (format, outcome) = if bytes.starts_with(OLD_OFFICE_MARK) {
            ("xls", xls::read(bytes, self, report))
        } else if archive::has_part(bytes, ods::CONTENT) {
            ("ods", ods::read(bytes, self, report))
        } else {
            ("xlsx", xlsx::read(bytes, self, report))
        };
        if let Err(error) = outcome {
            let cause: String = clean_name(&error.to_string()).chars().take(200).collect();
            report.error(Spot::Whole, format_args!("this cannot be read as an .{format} workbook: {cause}"));
        }
    }

    /// `is_header` helps to find the separator.
    pub(crate) fn add_csv(
        &mut self,
        name: &str,
        text: &str,
        is_header: fn(&str) -> bool,
        report: &mut Report,
    ) {
        name.clone_into(&mut self.file);
        let sheet = csv_file::read(Sheet::new(self, None, report), text, is_header, report);
        self.sheets.extend(sheet);
    }

    /// An empty sheet of the workbook in hand. Gives `None` past the limit.
    fn begin(&self, title: &str, report: &mut Report) -> Option<Sheet> {
        let own = self.sheets.iter().filter(|sheet| sheet.file == self.file).count();
        report.enter(&self.file);
        report.within(Spot::Whole, "sheets", own + 1, SHEETS).then_some(())?;
        let title = clean_name(&title[..title.floor_char_boundary(crate::limits::NAME_CHARS)]);
        report.enter(&format!("{}, sheet {title}", self.file));
        Some(Sheet::new(self, Some(title), report))
    }

    fn finish(&mut self, sheet: Sheet, report: &mut Report) -> Option<()> {
        self.sheets.push(sheet.unmerged(report)?);
        Some(())
    }
}
