//! Corrects a guess that the cells under a header contradict.

use super::{Known, is, reassign};
use crate::tables::phrase::is_time;
use crate::tables::schema::{Field, Table};
use crate::tables::view::{Column, View};
use crate::tables::words::means;

/// A header can mislead: "Students" may list groups, and "Lab" may count hours.
pub(super) fn check_values(view: &mut View, table: Table, known: &Known) {
    let is_of_bookings = table == Table::Timetable && view.title.has("booking");
    let has_text = |column: &Column| column.mostly(|text| !text.starts_with(|c: char| c.is_ascii_digit()));
    let names_groups = |column: &Column| {
        !column.samples.is_empty() && !column.samples.iter().any(|text| text.parse::<f64>().is_ok())
    };
    reassign(
        view,
        |column| {
            is(Field::Students)(column)
                && column.words.has("student")
                && !column.words.has("number size")
                && names_groups(column)
                && column.mostly(|text| text.contains(char::is_alphabetic) && !text.contains("students"))
                && column.samples.len() > 1
        },
        Some(Field::Curricula),
    );
    reassign(
        view,
        |column| is(Field::HasFeature)(column) && !column.is_flag() && column.is_numeric(),
        Some(Field::Labs),
    );
    reassign(
        view,
        |column| is(Field::HasFeature)(column) && !column.is_flag() && !column.samples.is_empty(),
        Some(if table == Table::Rooms { Field::Room } else { Field::Features }),
    );
    let counts_tutorials = view.has(Field::Tutorials);
    reassign(
        view,
        |column| {
            is(Field::HasFeature)(column)
                && column.words.is_only("lab")
                && column.is_numeric()
                && (counts_tutorials || column.header.ends_with('s'))
        },
        Some(Field::Labs),
    );
    reassign(
        view,
        |column| {
            is(Field::Room)(column)
                && column.words.is_only("aula")
                && table != Table::Rooms
                && column.numbers.is_some_and(|(_, most)| most < 13)
        },
        Some(Field::Lectures),
    );
    reassign(
        view,
        |column| {
            is(Field::RoomNeed)(column)
                && !column.is_flag()
                && !column.mostly(|text| means(text, "yes no optional"))
                && !column.samples.is_empty()
        },
        Some(if known.has(Field::Room) { Field::Features } else { Field::Room }),
    );
    reassign(view, |column| is(Field::Weeks)(column) && column.is_numeric() && !is_of_bookings, None);
    reassign(
        view,
        |column| is(Field::LectureIds)(column) && column.header != Field::LectureIds.label(),
        None,
    );
    let has_day = view.has_any(&[Field::Day, Field::Start]);
    let is_of_courses = matches!(table, Table::Courses | Table::Teaching);
    reassign(
        view,
        |column| is(Field::Period)(column) && is_of_courses && !has_day && column.is_numeric(),
        Some(Field::Lectures),
    );
    reassign(
        view,
        |column| is(Field::Hours)(column) && column.mostly(|text| is_time(text) && text.contains('-')),
        Some(Field::Period),
    );
    reassign(
        view,
        |column| {
            is(Field::Hours)(column)
                && column.words.is_only("hour")
                && has_day
                && !column.header.ends_with('s')
        },
        Some(Field::Period),
    );
    reassign(
        view,
        |column| {
            is(Field::Day)(column) && is_of_courses && column.is_numeric() && column.header.ends_with('s')
        },
        Some(Field::MinDays),
    );
    let is_shift = |column: &Column| column.mostly(|text| means(text, "morning afternoon evening"));
    reassign(
        view,
        |column| is(Field::Period)(column) && is_of_courses && !has_day && is_shift(column),
        Some(Field::OpenTimes),
    );
    reassign(view, |column| is(Field::Term)(column) && is_shift(column), Some(Field::OpenTimes));
    let has_teacher = view.has(Field::Teacher);
    reassign(
        view,
        |column| is(Field::FirstName)(column) && !has_teacher && column.words.is_only("first"),
        None,
    );
    let counts_groups = |column: &Column| {
        column.words.has("number")
            && column.words.is_only("number group section")
            && column.header.ends_with('s')
            && column.is_numeric()
    };
    reassign(view, counts_groups, None);
    // The first and last dates of a course close nothing in its week.
    let is_date = |column: &Column| {
        column.mostly(|text| text.len() == 10 && text.matches(['-', '/', '.']).count() == 2)
    };
    reassign(view, |column| matches!(column.field, Some(Field::Start | Field::End)) && is_date(column), None);
    let has_weekday = view.columns.iter().any(|column| is(Field::Day)(column) && !column.words.has("date"));
    reassign(view, |column| is(Field::Day)(column) && column.words.has("date") && has_weekday, None);
    let has_named_day = view.columns_for(Field::Day).any(has_text);
    if table != Table::Week {
        reassign(view, |column| is(Field::Day)(column) && has_named_day && column.is_numeric(), None);
        reassign(
            view,
            |column| is(Field::Period)(column) && column.words.has("timetable") && !column.mostly(is_time),
            None,
        );
    } else {
        reassign(
            view,
            |column| is(Field::Day)(column) && has_named_day && column.is_numeric(),
            Some(Field::Id),
        );
        // An id that begins again each day is the period's own.
        let has_period = view.has(Field::Period);
        reassign(
            view,
            |column| is(Field::Id)(column) && !has_period && column.distinct() < column.samples.len(),
            Some(Field::Period),
        );
    }
    if table == Table::Unavailability && view.has_any(&[Field::Day, Field::Period, Field::Start]) {
        reassign(view, |column| is(Field::Status)(column) && column.mostly(is_time), Some(Field::Period));
    } else {
        reassign(
            view,
            |column| is(Field::Status)(column) && column.words.has("closed"),
            Some(Field::ClosedTimes),
        );
        reassign(
            view,
            |column| is(Field::Status)(column) && column.words.has("open"),
            Some(Field::OpenTimes),
        );
        reassign(
            view,
            |column| is(Field::Status)(column) && column.words.has("prefer"),
            Some(Field::PreferredTimes),
        );
    }
}
