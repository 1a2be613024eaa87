//! Works out what each sheet is: its header, its table and what its columns mean. The user's choices
//! come before any guess.

mod checks;
mod columns;
mod header;
mod implied;
mod sizes;
mod table;

use std::collections::HashSet;

pub(super) use checks::check;
use columns::Known;
pub(super) use header::heads_a_grid;
pub(super) use implied::rest_of_title;
use kicktable_project::IGNORE;
use kicktable_project::reading::Quoted;
use kicktable_project::text::{clean_name, unused_name};
pub(super) use sizes::{check_length, check_places};

use super::inquiry::{Guess, Inquiry};
use super::schema::{COURSE, Field, GROUP, LOAD, ROOM, TEACHER, Table};
use super::settings::version_of;
use super::time::half_of_early_times;
use super::view::View;
use super::words::{Words, plain};
use crate::sheets::Sheet;
use crate::support::stem;

/// A sheet goes by its title, or by its file's name if its title says nothing.
fn names(sheets: &[Sheet]) -> Vec<String> {
    let mut taken = HashSet::new();
    let name = |sheet: &Sheet| {
        let is_alone =
            sheets.iter().filter(|other| other.file == sheet.file && !other.rows.is_empty()).count() == 1;
        let is_unnamed = sheet.title.ends_with(|c: char| c.is_ascii_digit())
            && !Words::of(&sheet.title).has("course room teacher");
        let title = clean_name(if is_alone && is_unnamed { stem(&sheet.file) } else { &sheet.title })
            .replace('/', " ");
        let name = unused_name(&title, |name| taken.contains(&name.to_lowercase()));
        taken.insert(name.to_lowercase());
        name
    };
    sheets.iter().map(name).collect()
}

/// With `are_timetables` the user has said so, whatever the sheets look like.
pub(super) fn views<'a>(sheets: &'a [Sheet], are_timetables: bool, inquiry: &mut Inquiry) -> Vec<View<'a>> {
    let names = names(sheets);
    inquiry.follow_renamed(&names);
    let filled = sheets.iter().zip(&names).filter(|(sheet, _)| !sheet.rows.is_empty());
    let mut views = Vec::from_iter(
        filled.map(|(sheet, name)| header::view(sheet, name, version_of(sheet, sheets), inquiry)),
    );
    // The tables that list teachers, curricula, rooms and courses show what other columns hold.
    views.iter_mut().for_each(|view| settle(view, &Known::default(), inquiry));
    let known = Known::of(&views);
    views.iter_mut().for_each(|view| settle(view, &known, inquiry));
    tell_teaching_from_courses(&mut views, &known, inquiry);
    let is_alone = views.len() == 1;
    for view in views.iter_mut().filter(|view| are_timetables && !view.is(Table::WeekGrids)) {
        if (is_alone || view.table.is_some()) && inquiry.given("table", &view.name).is_none() {
            view.table = Some(Table::Timetable);
            match_columns(view, &known, inquiry);
        }
    }
    if views.iter().any(|view| view.is(Table::Timetable) && view.title.is_only("lecture")) {
        // Our own hand-out has each lecture in its list, and again in its grids.
        let grids = views
            .iter_mut()
            .filter(|view| view.is(Table::WeekGrids) && inquiry.given("table", &view.name).is_none());
        grids.for_each(|view| (view.table, view.title) = (None, Words::of("read me")));
    }
    views.iter_mut().for_each(|view| supply(view, inquiry));
    implied::groups_from_titles(&mut views, inquiry);
    for view in views.iter_mut().filter(|view| !view.is_ours()) {
        implied::groups_from_headings(view, inquiry);
        implied::lengths_beside_starts(view, inquiry);
        implied::cells_from_above(view, inquiry);
        implied::marks_from_the_left(view);
        view.early = half_of_early_times(view, inquiry);
    }
    views
}

fn settle(view: &mut View, known: &Known, inquiry: &mut Inquiry) {
    view.table = match inquiry.given("table", &view.name) {
        Some(answer) => Table::named(answer),
        None if view.sheet.is_hidden => None,
        None => table::guess(view, known),
    };
    match_columns(view, known, inquiry);
}

fn match_columns(view: &mut View, known: &Known, inquiry: &mut Inquiry) {
    columns::guess(view, known);
    let fields = view.table.map_or(&[][..], Table::fields);
    for position in 0..view.columns.len() {
        let answer = inquiry.given("column", &view.subject(&view.columns[position].name));
        let field = answer.and_then(Field::named).filter(|field| fields.contains(field));
        if field.is_some() || answer.is_some_and(|answer| answer.eq_ignore_ascii_case(IGNORE)) {
            let rivals = view.columns.iter_mut().filter(|other| other.field == field && !other.is_chosen);
            rivals.filter(|_| field.is_some_and(Field::is_single)).for_each(|rival| rival.field = None);
            (view.columns[position].field, view.columns[position].is_chosen) = (field, true);
        } else if answer.is_some() {
            view.columns[position].field = None;
        }
    }
}

/// Of two tables about the same courses, one lists them and the other says who is taught by whom.
fn tell_teaching_from_courses(views: &mut [View], known: &Known, inquiry: &mut Inquiry) {
    let courses = |view: &View| -> HashSet<String> {
        let cells = view.records().flat_map(|record| record.filled());
        cells
            .filter(|cell| {
                COURSE.contains(&cell.field) || cell.field == Field::Id && view.title.has("course subject")
            })
            .map(|cell| plain(cell.text))
            .collect()
    };
    let fields = |view: &View| Vec::from_iter(view.columns.iter().filter_map(|column| column.field));
    let rank = |view: &View| {
        let is_titled =
            view.title.has("course subject") && !view.title.has("teacher teach group section class room");
        (
            is_titled,
            COURSE.iter().filter(|&&field| view.has(field)).count(),
            !view.has_any(&GROUP),
            !view.has_any(&TEACHER),
        )
    };
    let listing = || views.iter().filter(|view| view.is(Table::Courses));
    let Some(best) = listing().rev().max_by_key(|view| rank(view)) else { return };
    let is_twin = |view: &View| {
        fields(view) == fields(best) || view.has_any(&LOAD) && best.has_any(&LOAD) && rank(view) == rank(best)
    };
    let listed: HashSet<String> = listing().filter(|view| is_twin(view)).flat_map(courses).collect();
    let refers = |view: &View| {
        let own = courses(view);
        let is_in_list = |name: &&String| listed.contains(*name);
        let says_more = view.has_any(&TEACHER)
            || view.has_any(&GROUP)
            || view.has_any(&ROOM)
            || view.has(Field::UnsuitableRooms);
        3 * own.iter().filter(is_in_list).count() >= own.len().max(1)
            || says_more && !view.has_any(&LOAD) && !view.has(Field::Length)
    };
    let teaching =
        Vec::from_iter(views.iter().map(|view| view.is(Table::Courses) && !is_twin(view) && refers(view)));
    for (view, _) in views.iter_mut().zip(teaching).filter(|(_, is_teaching)| *is_teaching) {
        if inquiry.given("table", &view.name).is_none() {
            view.table = Some(Table::Teaching);
            match_columns(view, known, inquiry);
        }
    }
}

/// Takes the values that the user gives for missing columns, and their word on hidden and struck rows.
fn supply(view: &mut View, inquiry: &mut Inquiry) {
    for &field in view.table.map_or(&[][..], Table::fields) {
        let subject = view.subject(field.label());
        if inquiry.given("value", &subject).is_some() {
            let text = format_args!(
                "What holds for {} wherever {} does not say?",
                Quoted(field.label()),
                Quoted(&view.name)
            );
            let value = inquiry.request(view.place(), ("value", &subject), text, Guess::Quiet(""));
            view.supplied.extend(value.filter(|value| !value.is_empty()).map(|value| (field, value)));
        }
    }
    let sheet = view.sheet;
    let marked = [
        ("hidden", "hidden", &sheet.hidden_rows, Guess::Told(false)),
        ("struck", "struck-through", &sheet.struck_rows, Guess::Risky(false)),
    ];
    for (topic, kind, rows, guess) in marked {
        let Some(&first) = rows.first().filter(|_| view.table.is_some()) else { continue };
        let place = super::inquiry::Place { spot: sheet.spot(first, 0), ..view.place() };
        let text = format_args!("{} has {kind} rows ({}). Do they count?", Quoted(&view.name), rows.len());
        let offers = [(false, "read", "Yes, read them"), (true, "skip", "No, leave them out")];
        if inquiry.choose(place, (topic, &view.name), text, &offers, guess) == Some(true) {
            inquiry.leave_out(format!("the {kind} rows of {}", Quoted(&view.name)));
            view.skipped.push(rows);
        }
    }
}
