//! Chooses among the columns that could give a course's name, its students and its load.

use std::collections::HashSet;

use super::{Known, is, reassign};
use crate::tables::schema::{COURSE, Field, GROUP, LOAD, Table};
use crate::tables::view::{Column, Record, View};
use crate::tables::words::{Words, plain};

/// No group has so many courses in one week, so a value that does numbers sections.
const MOST_COURSES_OF_A_GROUP: usize = 20;

/// Of several columns that could name the course, the others give its code, its area or its programme.
pub(super) fn choose_course(view: &mut View) {
    if !view.has_any(&COURSE) {
        let class = view.columns.iter().find(|column| {
            column.words.has("class") && column.field.is_some_and(|field| GROUP.contains(&field))
                || column.words.is_only("curso name")
        });
        let number = class.map(|column| column.number);
        reassign(view, |column| Some(column.number) == number, Some(Field::Course));
    }
    let is_digits = |column: &Column| column.mostly(|text| text.starts_with(|c: char| c.is_ascii_digit()));
    let is_prefix = |column: &Column| {
        column.mostly(|text| {
            text.len() <= 6 && text.chars().all(|c| c.is_ascii_uppercase() || " &".contains(c))
        })
    };
    let has_prefix =
        view.columns.iter().any(|column| column.words.is_only("subject department id") && is_prefix(column));
    if has_prefix {
        reassign(
            view,
            |column| {
                column.words.is_only("course number")
                    && !column.words.has("student")
                    && is_digits(column)
                    && column.mostly(|text| text.len() > 2)
            },
            Some(Field::CourseCode),
        );
    }
    if view.columns_for(Field::CourseCode).any(|column| is_digits(column) && !column.words.has("id")) {
        reassign(
            view,
            |column| column.words.is_only("subject department id") && is_prefix(column),
            Some(Field::CourseCode),
        );
    } else if let Some(kept) =
        view.columns_for(Field::CourseCode).min_by_key(|column| is_digits(column)).map(|column| column.number)
    {
        reassign(view, |column| is(Field::CourseCode)(column) && column.number != kept, Some(Field::Id));
    }
    let best = view
        .columns_for(Field::Course)
        .max_by_key(|column| (column.words.has("name"), column.distinct(), !column.number));
    let Some((best, distinct)) = best.map(|column| (column.number, column.distinct())) else { return };
    let has_code = view.has(Field::CourseCode);
    let is_other = |column: &Column| is(Field::Course)(column) && column.number != best;
    reassign(
        view,
        |column| is_other(column) && column.distinct() >= distinct && !has_code,
        Some(Field::CourseCode),
    );
    reassign(
        view,
        |column| is_other(column) && column.words.has("course") && column.distinct() < distinct,
        Some(Field::Programme),
    );
    reassign(view, is_other, Some(Field::Area));
}

pub(super) fn choose_audience(view: &mut View, known: &Known) {
    let names_teacher = view
        .columns
        .iter()
        .any(|column| is(Field::Teacher)(column) && !plain(column.header).starts_with("facult"));
    reassign(
        view,
        |column| is(Field::Teacher)(column) && names_teacher && plain(column.header) == "faculty",
        Some(Field::Programme),
    );
    // A number for each row is no group of students.
    let is_row_id = |column: &Column| {
        column.samples.len() > 2
            && column.distinct() == column.samples.len()
            && !known.holds(Field::Curricula, column)
    };
    let has_name = view.has_any(&[Field::Curricula, Field::Year, Field::Term]);
    reassign(
        view,
        |column| {
            is(Field::CurriculumCode)(column)
                && column.words.has("class section")
                && is_row_id(column)
                && (has_name || column.samples.len() > 7)
        },
        Some(Field::Id),
    );
    let numbers_sections = |column: &Column| {
        let most_frequent = column
            .samples
            .iter()
            .map(|text| column.samples.iter().filter(|other| *other == text).count())
            .max();
        let is_short = column.mostly(|text| {
            text.len() < 2
                || text.len() < 5 && text.trim_start_matches(['L', 'T', 'P', 'R']).parse::<u16>().is_ok()
                || text.len() < 4 && text.contains('0') && !text.starts_with("10")
        });
        is_short
            && (!column.mostly(|text| text.len() == 1 && text.contains(char::is_alphabetic))
                || most_frequent > Some(MOST_COURSES_OF_A_GROUP))
    };
    let has_level =
        view.has(Field::Year) || view.columns_for(Field::Term).any(|column| column.distinct() > 1);
    if !has_level && !known.has(Field::Curricula) {
        // A group that the list itself has in two places at once is rather the letter of a section.
        let mut seen = HashSet::new();
        let is_twice = |record: Record| {
            !seen.insert(
                [Field::Curricula, Field::Day, Field::Start, Field::Period]
                    .map(|field| record.cell(field).text.to_owned()),
            )
        };
        let clashes = view.is(Table::Timetable)
            && view
                .records()
                .filter(|record| record.said(&[Field::Day]).is_some())
                .map(is_twice)
                .filter(|&is_twice| is_twice)
                .count()
                > 2;
        let numbers_sections =
            |column: &Column| numbers_sections(column) || clashes && column.mostly(|text| text.len() < 3);
        reassign(
            view,
            |column| {
                is(Field::Curricula)(column)
                    && column.words.is_only("section number")
                    && numbers_sections(column)
            },
            Some(Field::Section),
        );
    }
    // A department alone says who offers a course, and not who attends it.
    let may_name_groups = known.has(Field::Curricula) && !known.groups_list_their_courses;
    if !has_level && !view.has_any(&GROUP) && !view.has(Field::Term) && !may_name_groups
        || view.has(Field::Section) && !has_level
    {
        reassign(view, |column| is(Field::Programme)(column) && column.words.has("department teacher"), None);
    }
    if view.columns_for(Field::Programme).any(|column| !column.words.has("department teacher")) {
        reassign(view, |column| is(Field::Programme)(column) && column.words.has("department teacher"), None);
    }
    let is_kind = |text: &str| Words::of(text).has("lecture theory tutorial lab");
    let is_ours = view.is_ours();
    reassign(
        view,
        |column| {
            is(Field::Tags)(column)
                && !is_ours
                && !column.words.has("tag")
                && !column.samples.iter().any(|text| is_kind(text))
        },
        None,
    );
}

/// Credits count only where nothing else does, and theory before a total.
pub(super) fn choose_load(view: &mut View) {
    for field in [Field::Lectures, Field::Hours] {
        if view.columns_for(field).count() > 1
            && view.columns_for(field).any(|column| column.words.has("theory lecture week"))
        {
            let is_apart = view.columns_for(field).any(|column| column.words.has("theory lecture"));
            reassign(
                view,
                |column| {
                    is(field)(column) && !column.words.has(if is_apart { "theory lecture" } else { "week" })
                },
                None,
            );
        }
    }
    if view.has_any(&LOAD[..3]) || view.has(Field::Length) && view.table == Some(Table::Timetable) {
        reassign(view, is(Field::Credits), None);
    }
    keep_one(view, Field::Students);
    keep_one(view, Field::Credits);
}

/// Of several columns for one figure, the actual counts before the most that is allowed.
pub(super) fn keep_one(view: &mut View, field: Field) {
    let rank = |column: &&Column| (column.words.has("max seat"), !column.is_numeric());
    let Some(kept) = view.columns_for(field).min_by_key(rank) else { return };
    let (number, header) = (kept.number, kept.header);
    // Two columns with one header stay, and are refused: neither is the likelier.
    let is_lesser =
        |column: &Column| column.number != number && (column.header != header || column.words.has("max"));
    reassign(view, |column| is(field)(column) && is_lesser(column), None);
}
