//! Guesses which table a sheet is, from its title, its headers and its cells.

use super::columns::{self, Known};
use super::header::heads_a_grid;
use crate::tables::phrase::Phrase;
use crate::tables::schema::{COURSE, Field, GROUP, LOAD, ROOM, TEACHER, Table, WHEN};
use crate::tables::view::{Column, Record, View};
use crate::tables::words::{field_of, is_blank, means};

const OF_TIMES: &str = "closed open prefer dislike";
const OF_ITEMS: [(Table, &str); 4] = [
    (Table::Courses, "course subject curso"),
    (Table::Teachers, "teacher"),
    (Table::Rooms, "room aula lab"),
    (Table::Curricula, "group section class programme"),
];

pub(super) fn guess(view: &View, known: &Known) -> Option<Table> {
    let title = view.title;
    let headed =
        |table, field| view.columns.iter().any(|column| field_of(column.header, table) == Some(field));
    if title.is_only("prose")
        || title.has("exam")
        || view.columns.iter().any(|column| column.words.has("exam") && column.words.has("date"))
            && !title.has("course subject")
    {
        return None;
    } else if view.is_ours()
        && let Some(table) = Table::named(&view.sheet.title)
    {
        return Some(table);
    } else if headed(Table::Rules, Field::Rule) && headed(Table::Rules, Field::Subject) {
        return Some(Table::Rules);
    } else if headed(Table::Settings, Field::Setting)
        && headed(Table::Settings, Field::Value)
        && view.columns.len() < 5
    {
        return Some(Table::Settings);
    }
    if title.has("type")
        && view.columns.len() < 3
        && view.columns.iter().all(|column| column.words.is_only("type name id harmless room"))
    {
        return None;
    }
    let mut announced =
        OF_ITEMS.into_iter().filter(|(_, meanings)| title.has(meanings)).map(|(table, _)| table);
    let announced = announced.next().filter(|_| announced.next().is_none() && !title.has(OF_TIMES));
    // Teaching has nearly every field, and guesses none from a bare "Name".
    let mut plain = View { table: Some(Table::Teaching), ..view.clone() };
    columns::guess(&mut plain, known);
    plain
        .columns
        .iter_mut()
        .filter(|column| column.words.is_only("name"))
        .for_each(|column| column.field = None);
    let is_of_students = title.is_only("student enrolment course")
        && title.has("student enrolment")
        && view.columns.iter().all(|column| column.field != Some(Field::Lectures));
    let names_students = view.columns.iter().any(|column| {
        field_of(column.header, Table::Enrolments) == Some(Field::Student)
            && column.words.has("student")
            && (column.words.has("id name")
                || !column.is_numeric() && column.header.to_lowercase().ends_with('t')
                || is_of_students)
    });
    if (names_students || is_of_students && !plain.has(Field::Students)) && !plain.has_any(&LOAD) {
        return Some(Table::Enrolments);
    }
    if plain.has_any(&[Field::Day, Field::Period, Field::Start, Field::Grid])
        || view.header.is_some_and(|row| heads_a_grid(view.sheet, &view.sheet.rows[row]))
    {
        return about_times(&plain, announced);
    }
    // Rules in a layout of their own mention courses and teachers, and are neither.
    about_items(&plain, announced, headed(Table::Unavailability, Field::Who))
        .filter(|&table| !title.has("rule") || announced.is_some() || table == Table::Unavailability)
}

fn has_owner(view: &View) -> bool {
    let is_who =
        view.columns.iter().any(|column| field_of(column.header, Table::Unavailability) == Some(Field::Who));
    is_who || [COURSE, TEACHER, GROUP, ROOM].iter().any(|fields| view.has_any(fields))
}

fn about_times(view: &View, announced: Option<Table>) -> Option<Table> {
    let (title, has_course) = (view.title, view.has_any(&COURSE));
    let is_marked = title.has(OF_TIMES)
        || view.columns.iter().any(|column| column.words.is_only("status open closed need"));
    let is_mark = |text: &str| {
        text.chars().count() < 3
            || is_blank(text)
            || means(text, "yes no open closed preferred disliked")
            || Phrase::of(text).is_some()
    };
    let has_words =
        view.columns_for(Field::Grid).any(|column| !column.samples.is_empty() && !column.mostly(is_mark));
    let is_grid = view.columns_for(Field::Grid).count() > 1;
    let counts_lectures = view.has_any(&[Field::Lectures, Field::Hours, Field::Pattern]);
    let has_time = view.has_any(&[Field::Period, Field::Start]);
    let has_day = view.has_any(&[Field::Day, Field::Grid, Field::Start])
        || view.columns_for(Field::Period).any(|column| {
            column.words.has("id")
                || column
                    .samples
                    .iter()
                    .filter_map(|text| Phrase::of(text))
                    .any(|phrase| phrase.weekdays().next().is_some())
        });
    let is_placed = has_time
        && has_day
        && (view.has_any(&ROOM)
            || view.has_any(&TEACHER)
                && !view.columns.iter().any(|column| column.samples.is_empty())
                && view.records().all(|record| record.said(&COURSE).is_some())
            || title.has("timetable fixed booking"));
    Some(match announced {
        _ if is_grid
            && !has_course
            && !title.has(OF_TIMES)
            && (has_words
                || !has_owner(view)
                    && view.columns_for(Field::Grid).all(|column| column.samples.is_empty())) =>
        {
            Table::WeekGrids
        }
        Some(table @ (Table::Teachers | Table::Rooms | Table::Curricula))
            if !has_course
                && !title.has("period time timetable booking break")
                && has_unique_rows(view)
                && view.columns[0].words.has("name id teacher room aula group section class")
                && !is_marked =>
        {
            table
        }
        _ if !has_owner(view)
            && !is_marked
            && !title.has("period time week day break")
            && heads_owners(view) =>
        {
            Table::WeekGrids
        }
        _ if has_time
            && has_day
            && view.has_any(&ROOM)
            && view.has_any(&TEACHER)
            && !is_marked
            && view
                .records()
                .all(|record| record.said(&ROOM).is_some() && record.said(&TEACHER).is_some())
            && !counts_lectures =>
        {
            Table::Timetable
        }
        _ if has_course && is_a_list_of_classes(view) && !title.has(OF_TIMES) => Table::Timetable,
        _ if has_course && counts_lectures && !is_marked => Table::Courses,
        _ if has_course && is_placed && !title.has(OF_TIMES)
            || title.has("booking") && has_time && has_owner(view) =>
        {
            Table::Timetable
        }
        _ if has_course && !has_day && !is_marked && (view.has_any(&LOAD) || view.has(Field::Length)) => {
            Table::Courses
        }
        Some(Table::Courses) if has_course && !is_marked && !title.has("fixed") => Table::Courses,
        _ if is_grid || is_marked || title.has("break") && !title.has("period time") => Table::Unavailability,
        _ if has_owner(view)
            && !view.columns.iter().all(|column| {
                column.field.is_none()
                    || !matches!(
                        column.field,
                        Some(
                            Field::Course
                                | Field::CourseCode
                                | Field::Teacher
                                | Field::TeacherCode
                                | Field::Curricula
                                | Field::CurriculumCode
                                | Field::Room
                                | Field::RoomCode
                        )
                    ) && (title.has("period time week day")
                        || column.words.has("day period time start end id"))
            }) =>
        {
            Table::Unavailability
        }
        _ if has_owner(view)
            && view.columns.iter().any(|column| {
                column.words.has("who") || column.words.has("course") && column.words.has("teacher")
            }) =>
        {
            Table::Unavailability
        }
        _ => Table::Week,
    })
}

/// Most rows have days and a time, and no column counts lectures. Hours or credits may stand beside.
fn is_a_list_of_classes(view: &View) -> bool {
    let is_timed = |record: &Record| {
        record.said(&[Field::Day]).is_some() && record.said(&[Field::Start, Field::Period]).is_some()
    };
    let is_wish = |column: &Column| {
        column.field.is_some_and(|field| WHEN.contains(&field)) && column.words.has(OF_TIMES)
    };
    view.has_any(&[Field::Hours, Field::Credits])
        && !view.has_any(&[Field::Lectures, Field::Pattern])
        && !view.columns.iter().any(is_wish)
        && 3 * view.records().filter(is_timed).count() > 2 * view.records().count()
}

/// Beside the times stand columns for rooms or groups, or for a single day.
fn heads_owners(view: &View) -> bool {
    let has_names = |column: &Column| {
        column.field.is_none()
            && !column.words.has("harmless name")
            && column.mostly(|text| text.contains(char::is_alphabetic) && Phrase::of(text).is_none())
    };
    view.has_any(&[Field::Period, Field::Start]) && view.columns.iter().any(has_names)
}

fn has_unique_rows(view: &View) -> bool {
    view.columns.first().is_some_and(|column| column.distinct() == column.samples.len())
}

fn about_items(view: &View, announced: Option<Table>, has_who: bool) -> Option<Table> {
    let (has_course, has_teacher, has_group) =
        (view.has_any(&COURSE), view.has_any(&TEACHER), view.has_any(&GROUP));
    let has_load = view.has_any(&LOAD) || view.has(Field::Length);
    let has_name = view.columns.iter().any(|column| column.words.is_only("name id"));
    let has_seats = view.columns.iter().any(|column| column.words.has("seat"));
    let has_times =
        view.has_any(&[Field::ClosedTimes, Field::OpenTimes, Field::PreferredTimes, Field::DislikedTimes]);
    let is_of_class = |field| view.columns_for(field).any(|column| column.words.has("class section"));
    Some(match announced {
        Some(Table::Curricula) if has_course && (has_load || has_teacher) => Table::Courses,
        Some(Table::Curricula)
            if has_load && has_teacher && (has_name || GROUP.into_iter().any(is_of_class)) =>
        {
            Table::Courses
        }
        Some(Table::Teachers) if has_course && has_group => Table::Courses,
        Some(Table::Teachers) if has_course && has_load && !has_unique_rows(view) => Table::Courses,
        Some(Table::Rooms) if has_course && (has_load || has_teacher || !has_seats) => Table::Courses,
        Some(table) => table,
        None if has_times
            && !has_load
            && (has_course || has_teacher || has_group || view.has_any(&ROOM) || has_who) =>
        {
            Table::Unavailability
        }
        None if has_course
            && has_group
            && !has_load
            && !has_teacher
            && !view.has_any(&ROOM)
            && !view.has(Field::Students) =>
        {
            Table::Curricula
        }
        None if has_course || has_load && (has_name || has_group && has_teacher) => Table::Courses,
        None if has_seats && (view.has_any(&ROOM) || has_name)
            || view.has_any(&ROOM) && view.has(Field::Students) =>
        {
            Table::Rooms
        }
        None if view.title.is_only("week day period time timetable") => Table::Week,
        None if has_teacher && !has_group => Table::Teachers,
        None if has_group && !has_teacher => Table::Curricula,
        None => return None,
    })
}
