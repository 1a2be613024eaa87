//! A row of a table, and its cells.

use std::borrow::Cow;

use kicktable_project::reading::{Quoted, parse_count};
use kicktable_project::text::clean_name;

use super::{Column, View};
use crate::sheets::Row;
use crate::tables::inquiry::{Inquiry, Place};
use crate::tables::lists::unquoted;
use crate::tables::schema::Field;
use crate::tables::words::{Words, is_blank, yes_or_no};

#[derive(Clone, Copy)]
pub(in crate::tables) struct Record<'a> {
    pub(in crate::tables) view: &'a View<'a>,
    pub(in crate::tables) row: &'a Row,
}

impl<'a> Record<'a> {
    /// Its filled cells in matched columns.
    pub(in crate::tables) fn filled(self) -> impl Iterator<Item = Cell<'a>> {
        let (repeated, row) = (&self.view.repeated, self.row.number);
        let own = self
            .view
            .sheet
            .cells(self.row)
            .filter(move |&(number, _)| !repeated.contains_key(&(row, number)));
        let from_above =
            repeated.range((row, 0)..=(row, u32::MAX)).map(|(&(_, number), &text)| (number, text));
        from_above.chain(own).filter_map(move |(number, text)| {
            let column = self.view.column_at(number)?;
            Some(self.cell_in(Some(column), column.field?, text))
        })
    }

    fn cell_in(self, column: Option<&'a Column<'a>>, field: Field, text: &'a str) -> Cell<'a> {
        let place = self.view.place_at(self.row, column.map_or(0, |column| column.number));
        Cell { text, field, place, column, view: self.view }
    }

    /// The filled cells of a field, or else the value that was supplied for it.
    pub(in crate::tables) fn cells(self, field: Field) -> Vec<Cell<'a>> {
        let mut cells = Vec::from_iter(self.filled().filter(|cell| cell.field == field));
        let heading =
            self.view.headings.range(..self.row.number).next_back().filter(|_| field == Field::Curricula);
        let supplied = self
            .view
            .supplied
            .iter()
            .find(|supplied| supplied.0 == field)
            .map(|supplied| supplied.1.as_str());
        if let Some(text) =
            heading.map(|(_, text)| *text).or(supplied).filter(|text| cells.is_empty() && !text.is_empty())
        {
            cells.push(self.cell_in(None, field, text));
        }
        cells
    }

    /// The first of [`Self::cells`], or an empty one.
    pub(in crate::tables) fn cell(self, field: Field) -> Cell<'a> {
        self.cells(field).first().copied().unwrap_or_else(|| self.cell_in(self.view.column(field), field, ""))
    }

    /// The first cell of these fields that says something.
    pub(in crate::tables) fn said(self, fields: &[Field]) -> Option<Cell<'a>> {
        fields.iter().flat_map(|&field| self.cells(field)).find(|cell| !is_blank(cell.text))
    }

    /// The one name that the cells of these fields make together.
    pub(in crate::tables) fn name(self, fields: &[Field]) -> String {
        let cells = fields.iter().flat_map(|&field| self.cells(field));
        Vec::from_iter(cells.map(|cell| cell.name())).join(" ")
    }

    pub(in crate::tables) fn place(self) -> Place<'a> {
        self.view.place_at(self.row, self.view.sheet.cells(self.row).next().map_or(0, |cell| cell.0))
    }

    /// Whether the row has one cell only, as a heading has.
    pub(in crate::tables) fn is_lone(self) -> bool {
        self.view.sheet.cells(self.row).len() == 1
    }
}

#[derive(Clone, Copy)]
pub(in crate::tables) struct Cell<'a> {
    pub(in crate::tables) text: &'a str,
    pub(in crate::tables) field: Field,
    pub(in crate::tables) place: Place<'a>,
    /// Nothing for a value that was supplied.
    pub(in crate::tables) column: Option<&'a Column<'a>>,
    pub(in crate::tables) view: &'a View<'a>,
}

impl<'a> Cell<'a> {
    pub(in crate::tables) fn words(self) -> Words {
        self.column.map_or_else(|| Words::of(self.field.label()), |column| column.words)
    }

    pub(in crate::tables) fn header(self) -> &'a str {
        self.column.map_or(self.field.label(), |column| &column.name)
    }

    /// What choices call its column.
    pub(in crate::tables) fn subject(self) -> String {
        self.view.subject(self.header())
    }

    /// From its second version on, our workbook quotes a name that is to be taken letter for letter.
    pub(in crate::tables) fn is_literal(self) -> bool {
        self.view.version > Some(1) && unquoted(self.text).is_some()
    }

    pub(in crate::tables) fn name(self) -> Cow<'a, str> {
        unquoted(self.text).filter(|_| self.is_literal()).unwrap_or_else(|| clean_name(self.text)).into()
    }

    /// Nothing if the cell says nothing, or after an error. A unit may follow the number.
    pub(in crate::tables) fn count(self, what: &str, inquiry: &mut Inquiry) -> Option<u32> {
        let number = self.text.split_once(' ').filter(|(_, unit)| Words::of(unit).is_only("seat student"));
        match parse_count(number.map_or(self.text, |(number, _)| number)) {
            Ok(count) => Some(count),
            Err(_) if is_blank(self.text) => None,
            Err(why) => inquiry.unreadable(self.place, format_args!("{what}: {} {why}", Quoted(self.text))),
        }
    }

    pub(in crate::tables) fn flag(self, inquiry: &mut Inquiry) -> bool {
        let flag = yes_or_no(self.text).or(self.text.eq_ignore_ascii_case("x").then_some(true));
        let complaint =
            format_args!("{}: {} is none of 1, 0, yes and no", self.field.label(), Quoted(self.text));
        !is_blank(self.text) && flag.or_else(|| inquiry.unreadable(self.place, complaint)) == Some(true)
    }
}
