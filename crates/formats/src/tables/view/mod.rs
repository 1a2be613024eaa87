//! A sheet seen as one of the tables: records whose cells go by field.

mod record;

use std::collections::{BTreeMap, BTreeSet, HashSet};

use kicktable_project::reading::{Quoted, Spot, column_letters, parse_count};
use kicktable_project::text::{clean_name, unused_name};
use kicktable_project::{ColumnPreview, IGNORE, SheetPreview};
pub(in crate::tables) use record::{Cell, Record};

use super::amount::amount;
use super::inquiry::{Inquiry, Place};
use super::phrase::{Half, bare_numbers, is_past_noon};
use super::schema::{Field, Table};
use super::words::{Words, is_blank, means, yes_or_no};
use crate::sheets::{Row, Sheet};

const SHOWN_ROWS: usize = 3;
const SHOWN_BYTES: usize = 80;
/// What a column holds is judged by so many rows.
const SAMPLE_ROWS: usize = 300;

#[derive(Clone)]
pub(super) struct Column<'a> {
    pub(super) number: u32,
    pub(super) header: &'a str,
    /// What choices and the preview call it.
    pub(super) name: String,
    pub(super) words: Words,
    pub(super) field: Option<Field>,
    /// Whether the user has said what it is.
    pub(super) is_chosen: bool,
    /// Its first filled cells.
    pub(super) samples: Vec<&'a str>,
    /// The least and the greatest of the bare numbers in them, if they are read as times.
    pub(super) numbers: Option<(u32, u32)>,
    /// Whether they have a time such as 14:00, and so go by a clock of 24 hours.
    pub(super) has_late_time: bool,
    /// The amounts of time in them.
    pub(super) amounts: Vec<f64>,
}

impl Column<'_> {
    /// Whether it says something, and at least four in five of its cells are so.
    pub(super) fn mostly(&self, is_so: impl Fn(&str) -> bool) -> bool {
        !self.samples.is_empty()
            && 5 * self.samples.iter().filter(|text| is_so(text)).count() >= 4 * self.samples.len()
    }

    pub(super) fn is_numeric(&self) -> bool {
        self.mostly(|text| text.replace(',', ".").parse::<f64>().is_ok())
    }

    pub(super) fn is_flag(&self) -> bool {
        self.mostly(|text| yes_or_no(text).is_some())
    }

    pub(super) fn distinct(&self) -> usize {
        HashSet::<&&str>::from_iter(&self.samples).len()
    }
}

#[derive(Clone)]
pub(super) struct View<'a> {
    pub(super) sheet: &'a Sheet,
    /// What choices call it.
    pub(super) name: String,
    pub(super) title: Words,
    pub(super) table: Option<Table>,
    /// A position in the sheet's rows.
    pub(super) header: Option<usize>,
    /// Those with a header or a sample, from left to right.
    pub(super) columns: Vec<Column<'a>>,
    /// The values for columns that it lacks.
    pub(super) supplied: Vec<(Field, String)>,
    /// By row, the headings that name the curriculum of the rows under them.
    pub(super) headings: BTreeMap<u32, &'a str>,
    /// By row and column, the cells that stand for the one above or beside them.
    pub(super) repeated: BTreeMap<(u32, u32), &'a str>,
    /// The numbers of the rows that the user leaves out.
    pub(super) skipped: Vec<&'a BTreeSet<u32>>,
    /// What such a span as 5:00-7:00 means in it, if that had to be settled.
    pub(super) early: Option<Half>,
    /// The version of our workbook that it is a part of. There a listed name is never second-guessed.
    pub(super) version: Option<u32>,
}

impl<'a> View<'a> {
    pub(super) fn new(sheet: &'a Sheet, name: &str, header: Option<usize>) -> Self {
        let (name, title) = (name.to_owned(), Words::of(name));
        let (table, columns, supplied, headings, repeated, skipped, early, version) = Default::default();
        let mut view = Self {
            sheet,
            name,
            title,
            table,
            header,
            columns,
            supplied,
            headings,
            repeated,
            skipped,
            early,
            version,
        };
        let mut found = BTreeMap::<u32, (&str, Vec<&str>)>::new();
        found.extend(view.header_cells().map(|(number, text)| (number, (text, Vec::new()))));
        for (position, row) in view.body().enumerate() {
            for (number, text) in
                sheet.cells(row).filter(|&(_, text)| position < SAMPLE_ROWS || !is_blank(text))
            {
                let samples = &mut found.entry(number).or_default().1;
                samples.extend((samples.len() < SAMPLE_ROWS && !is_blank(text)).then_some(text));
            }
        }
        for (number, (header, samples)) in found {
            let name =
                if header.is_empty() { format!("Column {}", column_letters(number)) } else { short(header) };
            let name = unused_name(&name, |name| view.columns.iter().any(|other| other.name == name));
            let words = Words::of(header);
            let numbers = Vec::from_iter(samples.iter().flat_map(|text| bare_numbers(text)));
            let numbers = numbers.iter().copied().min().zip(numbers.iter().copied().max());
            view.columns.push(Column {
                number,
                header,
                name,
                words,
                field: None,
                is_chosen: false,
                amounts: samples.iter().filter_map(|text| Some(amount(text)?.0)).collect(),
                has_late_time: samples.iter().any(|text| is_past_noon(text)),
                samples,
                numbers,
            });
        }
        view
    }

    pub(super) fn is(&self, table: Table) -> bool {
        self.table == Some(table)
    }

    pub(super) fn has_24_hours(&self) -> bool {
        self.columns.iter().any(|column| column.has_late_time && column.field.is_some())
    }

    pub(super) fn is_ours(&self) -> bool {
        self.version.is_some()
    }

    pub(super) fn place(&self) -> Place<'_> {
        Place { source: &self.sheet.source, sheet: &self.name, spot: Spot::Whole }
    }

    pub(super) fn place_at(&self, row: &Row, column: u32) -> Place<'_> {
        Place { spot: self.sheet.spot(row.number, column), ..self.place() }
    }

    /// The cell that heads a column.
    pub(super) fn place_of(&self, column: u32) -> Place<'_> {
        let row = self.sheet.rows.get(self.header.unwrap_or(0));
        row.map_or(self.place(), |row| self.place_at(row, column))
    }

    /// What choices call one of its columns.
    pub(super) fn subject(&self, column: &str) -> String {
        format!("{}/{column}", self.name)
    }

    pub(super) fn columns_for(&self, field: Field) -> impl Iterator<Item = &Column<'a>> + Clone {
        self.columns.iter().filter(move |column| column.field == Some(field))
    }

    pub(super) fn column(&self, field: Field) -> Option<&Column<'a>> {
        self.columns_for(field).next()
    }

    pub(super) fn column_at(&self, number: u32) -> Option<&Column<'a>> {
        self.columns.binary_search_by_key(&number, |column| column.number).ok().map(|at| &self.columns[at])
    }

    pub(super) fn has(&self, field: Field) -> bool {
        self.column(field).is_some()
            || self.supplied.iter().any(|supplied| supplied.0 == field)
            || field == Field::Curricula && !self.headings.is_empty()
    }

    pub(super) fn has_any(&self, fields: &[Field]) -> bool {
        fields.iter().any(|&field| self.has(field))
    }

    /// The first column of each group of required ones of which there is none.
    pub(super) fn missing(&self) -> impl Iterator<Item = Field> {
        let groups = self.table.map_or(&[][..], Table::required).iter();
        groups.filter(|group| !self.has_any(group)).map(|group| group[0])
    }

    fn header_cells(&self) -> impl Iterator<Item = (u32, &'a str)> + Clone + use<'a> {
        let sheet = self.sheet;
        self.header.and_then(|header| sheet.rows.get(header)).into_iter().flat_map(|row| sheet.cells(row))
    }

    /// The rows under the header, without repeats of it.
    pub(super) fn body(&self) -> impl Iterator<Item = &'a Row> + use<'a> {
        let (sheet, header, skipped) = (self.sheet, self.header_cells(), self.skipped.clone());
        let is_header = move |row| sheet.cells(row).len() > 1 && sheet.cells(row).eq(header.clone());
        let rows = sheet.rows.iter().skip(self.header.map_or(0, |header| header + 1));
        rows.filter(move |row| !(is_header(row) || skipped.iter().any(|rows| rows.contains(&row.number))))
    }

    /// The rows that have something in a matched column.
    pub(super) fn records(&self) -> impl Iterator<Item = Record<'_>> {
        let rows = self.body().filter(|row| !self.headings.contains_key(&row.number));
        rows.map(|row| Record { view: self, row }).filter(|record| record.filled().next().is_some())
    }

    /// The records but for those that are named as a total, if their `amount` is one or is empty.
    pub(super) fn records_without_total(&self, amount: &[Field], inquiry: &mut Inquiry) -> Vec<Record<'_>> {
        let (mut records, mut sum) = (Vec::from_iter(self.records()), 0_u64);
        records.retain(|record| {
            let amount =
                amount.iter().find_map(|&field| parse_count(record.cell(field).text).ok()).map(u64::from);
            if let Some(name) =
                record.filled().next().filter(|name| means(name.text, "total") && name.text.len() < 12)
            {
                if amount.is_none_or(|amount| amount == sum) && !name.is_literal() {
                    inquiry.warn(name.place, "the row is ignored, as it adds up the others");
                    return false;
                }
                let quoted = Quoted(name.text);
                inquiry.warn(
                    name.place,
                    format_args!("{quoted} is read as a name; remove the row if it is a total"),
                );
            }
            sum += amount.unwrap_or(0);
            true
        });
        records
    }

    pub(super) fn preview(&self) -> SheetPreview {
        let fields = self.table.map_or(&[][..], Table::fields);
        let shown = Vec::from_iter(self.body().take(SHOWN_ROWS));
        let columns = self.columns.iter().map(|column| ColumnPreview {
            header: column.name.clone(),
            field: fields.iter().position(|&field| Some(field) == column.field).map_or(0, |place| place + 1),
            samples: shown.iter().map(|row| short(self.sheet.get(row, column.number))).collect(),
        });
        let after_ignore =
            |labels: Vec<&str>| [IGNORE].into_iter().chain(labels).map(str::to_owned).collect();
        SheetPreview {
            title: self.name.clone(),
            table: Table::ALL.iter().position(|&table| self.is(table)).map_or(0, |place| place + 1),
            tables: after_ignore(Table::ALL.iter().map(|table| table.label()).collect()),
            fields: after_ignore(fields.iter().map(|field| field.label()).collect()),
            has_header: self.header.is_some(),
            rows: self.body().count() as u32,
            columns: columns.collect(),
        }
    }
}

fn short(text: &str) -> String {
    clean_name(&text[..text.floor_char_boundary(SHOWN_BYTES)])
}
