//! What a row leaves to the name of its file, to a heading, or to the cell above or beside it.

use std::collections::{BTreeMap, BTreeSet};

use kicktable_project::IGNORE;
use kicktable_project::reading::{Quoted, parse_count};

use crate::limits;
use crate::tables::amount::amount;
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::phrase::{Phrase, clock};
use crate::tables::schema::{COURSE, Field, GROUP, LOAD, TEACHER, Table};
use crate::tables::view::{Column, Record, View};
use crate::tables::words::{Words, means};

/// From here on, such as “7:30” is a time of day and not a length.
const LONGEST_HOURS: f64 = 7.0;

/// A title without its words for what the table holds: "courses_cse_2" gives "cse 2".
pub(in crate::tables) fn rest_of_title(title: &str) -> String {
    let says_what = |word: &&str| {
        let is_whole = word.len() > 3 && !word.contains(char::is_numeric);
        is_whole && Words::of(word).is_only("course subject timetable open closed prefer")
            || means(word, "season")
    };
    Vec::from_iter(title.split([' ', '_', '-']).filter(|word| !word.is_empty() && !says_what(word))).join(" ")
}

/// One file for each group.
pub(super) fn groups_from_titles(views: &mut [View], inquiry: &mut Inquiry) {
    let is_one = |view: &View| {
        let is_said = view.has_any(&GROUP) || view.has(Field::Programme) || view.is_ours();
        view.is(Table::Courses) && !is_said && !rest_of_title(&view.name).is_empty()
    };
    if views.iter().filter(|view| is_one(view)).count() < 2 {
        return;
    }
    for view in views.iter_mut().filter(|view| is_one(view)) {
        let name = rest_of_title(&view.name);
        let text = format_args!(
            "There are several tables of courses. Is each for the group that it is named after, such as {}?",
            Quoted(&name)
        );
        let offers = [(true, "yes", "Yes, each is a curriculum"), (false, "no", "No, they are one list")];
        if inquiry.choose(view.place(), ("groups", "titles"), text, &offers, Guess::Risky(true)) == Some(true)
        {
            let field =
                if view.has_any(&[Field::Year, Field::Term]) { Field::Programme } else { Field::Curricula };
            view.supplied.push((field, name));
        }
    }
}

pub(super) fn groups_from_headings(view: &mut View, inquiry: &mut Inquiry) {
    let is_lone = |row: &&crate::sheets::Row| view.sheet.cells(row).len() == 1;
    let could_have = view.is(Table::Courses) && view.has_any(&LOAD) && view.columns.len() > 2;
    let Some(first) = view.body().next().filter(|first| could_have && is_lone(first)) else { return };
    let text_of = |row| view.sheet.cells(row).next().map_or("", |cell| cell.1);
    let text = format_args!("What is a row such as {}, which has one cell only?", Quoted(text_of(first)));
    let offers = [
        (true, "curricula", "It names the curriculum of the rows under it"),
        (false, IGNORE, "It is only a heading"),
    ];
    let names_groups =
        inquiry.choose(view.place_at(first, 0), ("headings", &view.name), text, &offers, Guess::None);
    let headings = view
        .body()
        .filter(is_lone)
        .map(|row| (row.number, if names_groups == Some(true) { text_of(row) } else { "" }));
    view.headings = headings.collect();
}

/// Whether the column's numbers rise with the starts beside them, as those of periods do.
fn numbers_the_periods(view: &View, column: &Column) -> bool {
    let pair = |record: Record| {
        let start = clock(record.cell(Field::Start).text)?.minutes()?.start;
        Some((start, parse_count(view.sheet.get(record.row, column.number)).ok()?))
    };
    BTreeSet::from_iter(view.records().filter_map(pair)).iter().is_sorted_by(|a, b| a.0 < b.0 && a.1 < b.1)
}

/// "Hours" or "Periods" beside a start may stand for the end. They may also count those of a week.
pub(super) fn lengths_beside_starts(view: &mut View, inquiry: &mut Inquiry) {
    let lacks_ends = (view.is(Table::Timetable) || view.is(Table::Unavailability))
        && view.has(Field::Start)
        && !view.has_any(&[Field::End, Field::Length]);
    let could_be = |column: &Column| {
        column.field == Some(Field::Period)
            && !column.is_chosen
            && column.mostly(|text| {
                amount(text).is_some_and(|(value, _)| value < LONGEST_HOURS || !text.contains(':'))
            })
            && (column.words.has("hour")
                || column.header.ends_with(['s', 'S'])
                || !numbers_the_periods(view, column))
    };
    let Some(position) = view.columns.iter().position(could_be).filter(|_| lacks_ends) else { return };
    let has_several_days = view.records().any(|record| {
        Phrase::of(record.cell(Field::Day).text).is_some_and(|days| days.weekdays().count() > 1)
    });
    let column = &view.columns[position];
    let is_other = has_several_days && view.has_any(&COURSE) || column.header.eq_ignore_ascii_case("period");
    let guess = if is_other { Field::Period } else { Field::Length };
    let text = format_args!("Does {} say how long each row lasts?", Quoted(&column.name));
    let offers =
        [(Field::Length, "Yes"), (Field::Period, "No")].map(|(field, says)| (field, field.label(), says));
    let about = ("column", &*view.subject(&column.name));
    view.columns[position].field = inquiry.choose(
        view.place_of(column.number),
        about,
        text,
        &offers,
        if is_other { Guess::Risky(guess) } else { Guess::Told(guess) },
    );
}

/// A ditto, or an empty cell in the first column, where a merged cell was saved as CSV.
pub(super) fn cells_from_above(view: &mut View, inquiry: &mut Inquiry) {
    let is_a_name =
        |field| [COURSE, TEACHER, GROUP, [Field::Programme, Field::Year]].as_flattened().contains(&field);
    let is_ditto = |text: &str| {
        ["\"", "〃", "''", "„"].contains(&text) || means(text, "ditto") && !["Do", "DO"].contains(&text)
    };
    let rows = Vec::from_iter(view.records().map(|record| record.row));
    let is_an_owner = |field| is_a_name(field) || [Field::Room, Field::Who].contains(&field);
    let owners = view.columns.iter().filter(|column| column.field.is_some_and(is_an_owner)).count();
    let mut repeated = BTreeMap::new();
    for (position, column) in
        view.columns.iter().enumerate().filter(|(_, column)| column.field.is_some_and(is_a_name))
    {
        let text_in = |row| view.sheet.get(row, column.number);
        let is_sparse = rows.first().is_some_and(|row| !text_in(row).is_empty())
            && rows.iter().any(|row| text_in(row).is_empty());
        let is_merged = match view.table {
            Some(Table::Courses | Table::Teaching) => {
                !column.field.is_some_and(|field| COURSE.contains(&field))
            }
            Some(Table::Unavailability) => owners == 1,
            table => table == Some(Table::Timetable),
        };
        let text = format_args!("What does an empty cell under {} mean?", Quoted(&column.name));
        let offers = [(true, "above", "The same as in the row above"), (false, "nothing", "Nothing")];
        let about = ("empty", &*view.subject(&column.name));
        let fills = position == 0
            && is_sparse
            && is_merged
            && inquiry.choose(view.place_of(column.number), about, text, &offers, Guess::None) == Some(true);
        let mut above = "";
        for row in &rows {
            match text_in(row) {
                text if !above.is_empty() && if text.is_empty() { fills } else { is_ditto(text) } => {
                    repeated.extend([((row.number, column.number), above)])
                }
                text => above = text,
            }
        }
    }
    view.repeated = repeated;
}

/// In a grid of times, a mark that is merged across several columns holds for each.
pub(super) fn marks_from_the_left(view: &mut View) {
    let sheet = view.sheet;
    let is_in_grid = |number| view.column_at(number).is_some_and(|column| column.field == Some(Field::Grid));
    // By its first column, the last row and column of the latest region.
    let (mut regions, mut marks) = (BTreeMap::new(), Vec::new());
    for row in view.body() {
        for (first, text) in sheet.cells(row).filter(|&(number, _)| is_in_grid(number)) {
            regions.extend(sheet.merged.get(&(row.number, first)).map(|&end| (first, end)));
            let Some(&(_, last)) = regions.get(&first).filter(|end| end.0 >= row.number) else { continue };
            let covered =
                view.columns_for(Field::Grid).filter(|one| first < one.number && one.number <= last);
            marks.extend(
                covered.map(|one| ((row.number, one.number), text)).take(limits::CELLS - marks.len()),
            );
        }
    }
    view.repeated.extend(marks);
}
