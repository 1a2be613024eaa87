//! What is doubtful or wrong in a sheet's shape. Nothing that could carry a clash or a closed time is
//! ignored unless the user says so.

use kicktable_project::IGNORE;
use kicktable_project::reading::Quoted;
use kicktable_project::text::nearest;

use crate::handout::REMARK;
use crate::sheets::{Row, UNCALCULATED, is_error_value};
use crate::support::weekdays::weekday;
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::phrase::is_time;
use crate::tables::schema::{Field, GROUP, TEACHER, Table, WHEN};
use crate::tables::view::{Column, View};
use crate::tables::words::{field_of, is_header, means, split_words};

/// Reports on each sheet, and keeps those that can be read.
pub(in crate::tables) fn check(views: &mut Vec<View>, inquiry: &mut Inquiry) {
    let of_courses = || {
        views
            .iter()
            .filter(|view| view.is(Table::Courses) || view.is(Table::Teaching) || view.is(Table::Timetable))
    };
    let lacks_people = !of_courses().any(|view| view.has_any(&TEACHER))
        || !of_courses().any(|view| view.has_any(&GROUP) || view.has_any(&[Field::Programme, Field::Year]));
    views.retain(|view| match view.table {
        Some(table) => check_table(view, table, lacks_people, inquiry),
        None => {
            check_ignored(view, inquiry);
            false
        }
    });
}

/// What a column that is not understood may hold, if that matters.
fn suspicion(column: &Column, table: Option<Table>, lacks_people: bool) -> Option<&'static str> {
    let words = column.words;
    let any_word =
        |is_so: &dyn Fn(&str) -> bool| column.samples.iter().flat_map(|text| split_words(text)).any(is_so);
    let is_about_lectures = !matches!(
        table,
        Some(
            Table::Teachers
                | Table::Rooms
                | Table::Curricula
                | Table::Week
                | Table::Settings
                | Table::Enrolments
        )
    );
    let is_a_figure = column.is_numeric()
        && (words.has("number max min size length credit load week minute") || column.is_flag())
        || column.is_flag() && !words.has("open closed");
    match table {
        _ if column.samples.is_empty()
            || words.has("exam")
            || words.has("date") && words.has("start end") =>
        {
            None
        }
        Some(Table::Rules) => None,
        _ if any_word(&|word| means(word, "gone")) => Some("rows that do not count"),
        Some(Table::Teachers | Table::Rooms | Table::Curricula)
            if words.has("rule") || any_word(&|word| word.len() > 4 && weekday(word).is_some()) =>
        {
            Some("times")
        }
        Some(Table::Courses | Table::Teaching)
            if column.is_numeric() && words.has("hour") && words.has_unknown =>
        {
            Some("more hours of teaching")
        }
        Some(Table::Courses | Table::Teaching)
            if column.is_numeric() && words.is_only("number group section") =>
        {
            Some("how often a course is repeated")
        }
        _ if words.has("harmless")
            && !(words.has("prose harmless")
                && column.mostly(is_time)
                && !words.has("date")
                && column.samples.iter().all(|text| !text.starts_with("20"))) =>
        {
            None
        }
        _ if table != Some(Table::Week) && column.mostly(is_time) && !column.is_numeric() => Some("times"),
        _ if is_a_figure => None,
        Some(Table::Week) => words.has("break closed open status").then_some("closed times"),
        _ if words.has("day time period start end closed open prefer dislike shift") => Some("times"),
        Some(Table::Unavailability) => Some("what the times mean, or whose they are"),
        _ if is_about_lectures && words.has("teacher teach") => Some("teachers"),
        _ if is_about_lectures && words.has("group section class student programme year") => {
            Some("groups of students")
        }
        Some(Table::Teachers | Table::Curricula | Table::Enrolments) if words.has("course subject") => {
            Some("courses")
        }
        Some(Table::Courses | Table::Teaching | Table::Timetable)
            if (words.has_unknown || column.header.is_empty() && column.samples.len() > 1)
                && lacks_people
                && !column.is_numeric() =>
        {
            Some("teachers or groups of students")
        }
        _ => None,
    }
}

fn check_ignored(view: &View, inquiry: &mut Inquiry) {
    let (place, name) = (view.place(), Quoted(&view.name));
    let suspicion = view.columns.iter().find_map(|column| suspicion(column, None, false));
    let is_suspect = suspicion.is_some() || view.title.has("rule closed open prefer teacher group break");
    let given = inquiry.given("table", &view.name);
    let is_hidden = view.sheet.is_hidden && given.is_none();
    if view.title.is_only("prose") && given.is_none() {
        return;
    } else if given.is_none()
        && (view.title.has("exam")
            || view.columns.iter().any(|column| column.words.has("exam") && column.words.has("date")))
    {
        return inquiry.warn(place, "this table seems to be about exams, and is ignored");
    } else if is_hidden || is_suspect || given.is_some() {
        let labels = [IGNORE].into_iter().chain(Table::ALL.iter().map(|table| table.label()));
        let offers = Vec::from_iter(labels.map(|label| (label, label, label)));
        let doubt = if is_hidden { "is hidden" } else { "was not recognised" };
        let text = format_args!(
            "The table {name} {doubt}, and may hold {}. What is it?",
            suspicion.unwrap_or("rules")
        );
        inquiry.choose(place, ("table", &view.name), text, &offers, Guess::None);
    } else {
        inquiry.warn(place, "this table was not recognised and is ignored");
    }
    inquiry.leave_out(format!("the table {name}"));
}

/// Whether no clash and no teaching can hang on a column, as with an e-mail address or a floor.
fn is_harmless(column: &Column, table: Table) -> bool {
    let words = column.words;
    let names_a_day = || {
        column
            .samples
            .iter()
            .flat_map(|text| split_words(text))
            .any(|word| word.len() > 4 && word.ends_with(['y', 's']) && weekday(word).is_some())
    };
    let is_a_remark = words.has("harmless") || words.is_only("prose");
    column.samples.is_empty()
        || words.has("exam")
        || words.has("date") && words.has("start end")
        || words.is_only("credit number department area id short name type")
        || is_a_remark && (table == Table::Rules || !names_a_day())
}

fn check_table(view: &View, table: Table, lacks_people: bool, inquiry: &mut Inquiry) -> bool {
    let unknown = view
        .columns
        .iter()
        .find(|column| !is_header(column.header) && column.field.is_none() && !column.is_chosen);
    if let Some(column) = unknown.filter(|_| view.body().next().is_none()) {
        let message = format_args!(
            "its only row, with {}, is taken for a header, and is not read",
            Quoted(column.header)
        );
        inquiry.caution(view.place(), message);
    }
    if table == Table::WeekGrids {
        return true;
    }
    let mut ignored = Vec::new();
    for column in &view.columns {
        check_column(view, table, column, lacks_people, &mut ignored, inquiry);
    }
    if let Some(first) = ignored.first() {
        let names = Vec::from_iter(ignored.iter().map(|column| Quoted(&column.name).to_string()));
        let (noun, verb) = if names.len() == 1 { ("column", "is") } else { ("columns", "are") };
        let names = kicktable_model::listed(names.iter().map(String::as_str));
        inquiry.warn(view.place_of(first.number), format_args!("the {noun} {names} {verb} ignored"));
    }
    let missing = Vec::from_iter(view.missing());
    for field in &missing {
        let (table, field) = (table.label().to_lowercase(), field.label());
        inquiry.error(view.place_of(0), format_args!("a table of {table} needs a column “{field}”"));
    }
    if missing.is_empty() {
        view.body().for_each(|row| check_row(view, row, inquiry));
    }
    missing.is_empty()
}

fn check_column<'a>(
    view: &View,
    table: Table,
    column: &'a Column<'a>,
    lacks_people: bool,
    ignored: &mut Vec<&'a Column<'a>>,
    inquiry: &mut Inquiry,
) {
    let (place, name, subject) =
        (view.place_of(column.number), Quoted(&column.name), view.subject(&column.name));
    if let Some(field) = column.field {
        if field.is_single() && view.column(field).is_some_and(|first| first.number != column.number) {
            inquiry.error(place, format_args!("there is a second column for “{}”; keep one", field.label()));
        }
        return;
    }
    if column.header == REMARK {
        return;
    }
    let unmatched = table.fields().iter().filter(|&&field| !view.has(field)).map(|field| field.label());
    let is_misanswered = !column.is_chosen && inquiry.given("column", &subject).is_some();
    let is_overflow =
        view.sheet.is_csv && view.header.is_some_and(|header| column.number >= view.sheet.rows[header].width);
    let mut people = view
        .columns
        .iter()
        .filter(|other| matches!(other.field, Some(Field::Teacher | Field::Curricula)))
        .flat_map(|other| &other.samples);
    let is_about_lectures = matches!(table, Table::Courses | Table::Teaching | Table::Timetable)
        && !column.words.has("harmless department");
    let names_people = is_about_lectures
        && people.any(|name| {
            name.len() > 1 && name.contains(char::is_alphabetic) && column.samples.contains(name)
        });
    let held = suspicion(column, Some(table), lacks_people)
        .or(names_people.then_some("teachers or groups of students"));
    // The user's word settles a column of which nothing at all is known.
    let is_settled = column.is_chosen && field_of(column.header, table).is_none();
    if held.is_some() || !is_settled && !is_harmless(column, table) {
        inquiry.leave_out(format!("the column {name} of {}", Quoted(&view.name)));
    }
    match held {
        _ if is_overflow => {}
        _ if column.is_chosen => {}
        held if held.is_some() || is_misanswered => {
            let labels = [IGNORE].into_iter().chain(table.fields().iter().map(|field| field.label()));
            let offers = Vec::from_iter(labels.map(|label| (label, label, label)));
            let text = format_args!("The column {name} may hold {}. What is it?", held.unwrap_or("anything"));
            inquiry.choose(place, ("column", &subject), text, &offers, Guess::None);
        }
        _ if table == Table::Rules && is_harmless(column, table) => {}
        _ => match nearest(column.header, unmatched)
            .filter(|_| column.header.len() > 4 && field_of(column.header, table).is_none())
        {
            Some(near) => {
                inquiry.warn(place, format_args!("the column {name} is ignored; did you mean “{near}”?"))
            }
            None => ignored.push(column),
        },
    }
}

fn check_row(view: &View, row: &Row, inquiry: &mut Inquiry) {
    let width = view.header.filter(|_| view.sheet.is_csv).map(|header| view.sheet.rows[header].width);
    for (number, text) in view.sheet.cells(row) {
        let (place, column) = (view.place_at(row, number), view.column_at(number));
        let is_date = || {
            text.len() >= 10
                && text.as_bytes()[4] == b'-'
                && text.get(..10).is_some_and(|date| date.parse::<jiff::civil::Date>().is_ok())
        };
        match column.and_then(|column| column.field) {
            None if width.is_some_and(|width| number >= width) => {
                return inquiry.error(
                    place,
                    "the row has more cells than the header; put text that holds the separator in quotes",
                );
            }
            None => {}
            Some(_) if text == UNCALCULATED => {
                inquiry.error(place, "this formula has never been calculated; open the workbook in a spreadsheet program and save it");
            }
            Some(_) if is_error_value(text) => inquiry.error(place, format_args!("a formula gave {text}")),
            Some(field)
                if is_date()
                    && !view.is_ours()
                    && (field == Field::Day || field == Field::ClosedTimes)
                    && view.is(Table::Unavailability) =>
            {
                inquiry.warn(
                    place,
                    format_args!("{} is one date, and is read as that day of every week", Quoted(text)),
                );
            }
            Some(field)
                if is_date()
                    && !view.is_ours()
                    && !WHEN.contains(&field)
                    && ![Field::Value, Field::Term, Field::ClosedTimes].contains(&field) =>
            {
                let text = Quoted(text);
                inquiry.error(place, format_args!("{text} is a date: the spreadsheet may have made one of what was typed; format the cell as text"));
            }
            Some(_) => {}
        }
    }
    if width.is_some()
        && !view.is(Table::Enrolments)
        && view
            .columns
            .iter()
            .rev()
            .find(|column| column.field.is_some())
            .is_some_and(|last| last.number >= row.width)
    {
        inquiry.warn(view.place_at(row, row.width), "the row ends early; its last cells count as empty");
    }
}
