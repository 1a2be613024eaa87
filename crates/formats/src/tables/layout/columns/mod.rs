//! Guesses what a table's columns mean: by their headers, and then by what they hold.

mod courses;
mod values;

use std::collections::HashSet;

use courses::{choose_audience, choose_course, choose_load, keep_one};
use values::check_values;

use crate::support::weekdays::weekday;
use crate::tables::lists::items;
use crate::tables::phrase::{Phrase, is_time};
use crate::tables::schema::{COURSE, Field, GROUP, ROOM, TEACHER, Table};
use crate::tables::view::{Column, View};
use crate::tables::words::{field_of, means, plain, split_words};

/// The names and codes in the tables that list things, each kind with the field that refers to it.
#[derive(Default)]
pub(super) struct Known {
    names: Vec<(Field, HashSet<String>)>,
    groups_list_their_courses: bool,
}

impl Known {
    pub(super) fn of(views: &[View]) -> Self {
        let kinds = [
            (Table::Teachers, TEACHER),
            (Table::Curricula, GROUP),
            (Table::Rooms, ROOM),
            (Table::Courses, COURSE),
        ];
        let names = |(table, fields): (Table, [Field; 2])| {
            let cells = views
                .iter()
                .filter(|view| view.is(table))
                .flat_map(View::records)
                .flat_map(|record| record.filled());
            let own = cells.filter(|cell| fields.contains(&cell.field) || cell.field == Field::Id);
            (fields[0], own.map(|cell| plain(cell.text)).collect())
        };
        let lists_courses = |view: &View| view.is(Table::Curricula) && view.has_any(&COURSE);
        Self { names: kinds.map(names).into(), groups_list_their_courses: views.iter().any(lists_courses) }
    }

    fn has(&self, field: Field) -> bool {
        self.names.iter().any(|(own, names)| *own == field && !names.is_empty())
    }

    fn holds(&self, field: Field, column: &Column) -> bool {
        let is_listed = |names: &HashSet<String>, text: &str| {
            let is_known = |name: &str| names.contains(&plain(name));
            items(text, true, &is_known).iter().all(|item| is_known(&item.name))
        };
        self.names.iter().any(|(own, names)| {
            *own == field && !names.is_empty() && column.mostly(|text| is_listed(names, text))
        })
    }
}

pub(super) fn guess(view: &mut View, known: &Known) {
    let table = view.table;
    for column in &mut view.columns {
        (column.field, column.is_chosen) = (table.and_then(|table| field_of(column.header, table)), false);
    }
    let Some(table) = table else { return };
    if view.title.has("unsuitable") {
        reassign(view, |column| column.field == Some(Field::Room), Some(Field::UnsuitableRooms));
    }
    if view.is_ours() && view.columns.iter().all(|column| column.field.is_some()) {
        return;
    }
    find_grid(view, table, known);
    check_values(view, table, known);
    if matches!(table, Table::Courses | Table::Teaching | Table::Timetable) {
        choose_course(view);
        choose_audience(view, known);
        choose_load(view);
    }
    if table == Table::Curricula {
        keep_one(view, Field::Students);
    }
    if matches!(
        table,
        Table::Courses | Table::Teaching | Table::Timetable | Table::Unavailability | Table::Enrolments
    ) {
        recognise_values(view, table, known);
    }
    let own = table.required().first().filter(|_| {
        matches!(
            table,
            Table::Courses | Table::Rooms | Table::Teachers | Table::Curricula | Table::Enrolments
        )
    });
    if let Some(own) = own.filter(|own| !view.has_any(own))
        && let Some(first) = view.columns.first_mut().filter(|first| first.field.is_none())
    {
        first.field = Some(own[0]);
    }
}

fn reassign(view: &mut View, is_meant: impl Fn(&Column) -> bool, field: Option<Field>) {
    let field = field.filter(|field| view.table.is_some_and(|table| table.fields().contains(field)));
    view.columns.iter_mut().filter(|column| is_meant(column)).for_each(|column| column.field = field);
}

fn is(field: Field) -> impl Fn(&Column) -> bool {
    move |column| column.field == Some(field)
}

/// Columns that are headed by a day or a time, or in enrolments by a course.
fn find_grid(view: &mut View, table: Table, known: &Known) {
    if table == Table::Enrolments {
        let courses = known.names.iter().find(|kind| kind.0 == Field::Course).map(|kind| &kind.1);
        let is_course = |column: &Column| {
            column.field.is_none() && courses.is_some_and(|names| names.contains(&plain(column.header)))
        };
        return reassign(view, is_course, Some(Field::Grid));
    }
    let initials =
        String::from_iter(view.columns.iter().map(|column| column.header).filter(|header| header.len() == 1));
    let has_day = view.has(Field::Day);
    let is_heading = |column: &Column| match column.header.len() {
        1 if initials.contains("MTW") => Phrase::of(column.header).is_some(),
        _ => {
            column.field.is_none()
                && (is_time(column.header)
                    || weekday(column.header).is_some()
                    || has_day && column.header.parse::<u8>().is_ok())
        }
    };
    let numbered = |column: &Column| {
        has_day && column.words.is_only("period p") && column.header.ends_with(|c: char| c.is_ascii_digit())
    };
    if view.columns.iter().filter(|column| is_heading(column) || numbered(column)).count()
        > usize::from(table != Table::Unavailability)
    {
        reassign(view, |column| is_heading(column) || numbered(column), Some(Field::Grid));
    }
}

/// A column whose cells are all in the table of teachers holds teachers, whatever its header.
fn recognise_values(view: &mut View, table: Table, known: &Known) {
    for fields in [COURSE, TEACHER, GROUP, ROOM] {
        let is_open = |column: &Column| {
            column.field.is_none() && !column.words.has("harmless prefer") && !column.is_numeric()
        };
        let found = view
            .columns
            .iter()
            .find(|column| is_open(column) && known.holds(fields[0], column))
            .map(|column| column.number);
        if table == Table::Enrolments && fields == COURSE {
            reassign(
                view,
                |column| is_open(column) && known.holds(Field::Course, column),
                Some(Field::Course),
            );
        } else if !view.has_any(&fields) {
            reassign(view, |column| Some(column.number) == found, Some(fields[0]));
        }
    }
    let is_person = |text: &str| {
        split_words(text).first().is_some_and(|word| means(word, "honorific")) && text.contains(' ')
    };
    if !view.has_any(&TEACHER) {
        reassign(
            view,
            |column| column.field.is_none() && !column.words.has("harmless") && column.mostly(is_person),
            Some(Field::Teacher),
        );
    }
}
