//! Writes a term as a workbook that reads back whole. One that the competition's formats hold gets only the columns that it needs.

mod cells;
mod rules;
mod template;

use cells::{flag, list, long_list, name, numbers};
use kicktable_model::{
    ClockTime, Constraint, Lecture, Problem, RoomNeed, Term, Times, Weeks, Weight, Weights,
};
use rust_xlsxwriter::{Format, Workbook, XlsxError};
pub(crate) use template::template;

use super::assembly::workbook_weights;
use super::schema::Table;
use super::settings::*;
use super::time::{Fit, Plan};
use crate::sheets::{Value, add_table, new_workbook};
use crate::support::goes_by_course;

type Rows = Vec<Vec<Value>>;
/// Its title, its headers and its rows.
type Sheet = (&'static str, Vec<&'static str>, Rows);

fn sheet(title: &'static str, headers: &'static str, rows: impl IntoIterator<Item = Vec<Value>>) -> Sheet {
    (title, headers.split('|').collect(), rows.into_iter().collect())
}

fn text(own: &str) -> Value {
    name(own).into()
}

pub(crate) fn write(problem: &Problem) -> Result<Vec<u8>, XlsxError> {
    let (term, plan) = (&*problem.term, Plan::of(problem.term.week.clone()));
    let mut sheets = if goes_by_course(term) { by_course(term) } else { by_lecture(term, &plan) };
    let unsuitable = term.courses.iter().filter(|course| !course.unsuitable_rooms.is_empty());
    let unsuitable = unsuitable.flat_map(|course| {
        beside(&course.name, course.unsuitable_rooms.iter().map(|&room| &*term[room].name))
    });
    sheets.extend([
        unavailability(term, &plan),
        week(term),
        sheet("Unsuitable rooms", "Course|Unsuitable rooms", unsuitable),
        sheet("Teachers", "Teacher", term.teachers.iter().map(|teacher| vec![text(&teacher.name)])),
    ]);
    sheets.extend((!problem.pins.placements().is_empty()).then(|| pins(problem)));
    sheets.push(settings(problem));
    let mut workbook = new_workbook()?;
    for (title, headers, rows) in sheets {
        add_sheet(&mut workbook, title, &headers, rows)?;
    }
    workbook.save_to_buffer()
}

/// Its empty cells are text too wherever a spreadsheet would make a date of "1-6", or 1.1 of "1.10".
fn add_sheet(workbook: &mut Workbook, title: &str, headers: &[&str], rows: Rows) -> Result<(), XlsxError> {
    const AS_TEXT: [&str; 7] =
        ["Weeks", "Period", "Times", "Lecture ids", "Room", "Preferred rooms", "Unsuitable rooms"];
    let sheet = add_table(workbook, title, headers, rows)?;
    for (_, column) in headers.iter().zip(0..).filter(|(header, _)| AS_TEXT.contains(header)) {
        sheet.set_column_format(column, &Format::new().set_num_format("@"))?;
    }
    Ok(())
}

/// Rows of an owner and a list.
fn beside<'a>(owner: &str, names: impl Iterator<Item = &'a str>) -> Rows {
    long_list(names).into_iter().map(|list| vec![text(owner), list.into()]).collect()
}

fn by_course(term: &Term) -> Vec<Sheet> {
    let courses = term.courses.iter().zip(term.outlines()).map(|(course, outline)| {
        let teacher = outline.teacher.map_or("".into(), |teacher| text(&term[teacher].name));
        let [lectures, min_days, students] =
            [outline.lectures, course.min_days, outline.students].map(Value::Number);
        vec![text(&course.name), teacher, lectures, min_days, students, flag(course.double_lectures)]
    });
    let rooms = term.rooms.iter().map(|room| {
        vec![text(&room.name), Value::Number(room.seats), room.building.as_deref().map_or("".into(), text)]
    });
    let curricula = term
        .curricula
        .iter()
        .zip(term.courses_by_curriculum())
        .flat_map(|(one, courses)| beside(&one.name, courses.iter().map(|&course| &*term[course].name)));
    vec![
        sheet("Courses", "Course|Teacher|Lectures|Minimum days|Students|Double lectures", courses),
        sheet("Rooms", "Room|Seats|Building", rooms),
        sheet("Curricula", "Curriculum|Courses", curricula),
    ]
}

fn by_lecture(term: &Term, plan: &Plan) -> Vec<Sheet> {
    let courses = term
        .courses
        .iter()
        .map(|course| vec![text(&course.name), Value::Number(course.min_days), flag(course.double_lectures)]);
    let rooms = term.rooms.iter().map(|room| {
        let (building, features) = (
            room.building.as_deref().map_or("".into(), text),
            list(room.features.iter().map(String::as_str)),
        );
        vec![text(&room.name), Value::Number(room.seats), building, features.into()]
    });
    let curricula = term.curricula.iter().flat_map(|one| {
        let rows = beside(&one.name, one.parts.iter().map(|&part| &*term[part].name));
        rows.into_iter().map(|row| row.into_iter().chain([flag(one.is_elective)]).collect())
    });
    let rule_headers = Table::Rules.fields().iter().map(|field| field.label()).chain([rules::IN_WORDS]);
    vec![
        sheet("Courses", "Course|Minimum days|Double lectures", courses),
        teaching(term),
        sheet("Rooms", "Room|Seats|Building|Features", rooms),
        sheet("Curricula", "Curriculum|Parts|Elective", curricula),
        (
            "Rules",
            rule_headers.collect(),
            term.rules.iter().map(|rule| rules::row(rule, term, plan)).collect(),
        ),
        sheet("Breaks", "Day|Period", closed_rows(&term.week.breaks, plan)),
    ]
}

/// A row for each run of lectures that differ only in their lengths, and for each course without lectures.
fn teaching(term: &Term) -> Sheet {
    let goes_on = |a: &Lecture, b: &Lecture| {
        *b == Lecture { key: b.key, part: a.part.wrapping_add(1), length: b.length, ..a.clone() }
    };
    let row = |first: &Lecture, run: &[Lecture]| {
        let [lectures, length] = match run.iter().all(|one| one.length == first.length) {
            true => [run.len() as u32, first.length.into()].map(Value::Number),
            false => {
                [Vec::from_iter(run.iter().map(|one| one.length.to_string())).join("+").into(), "".into()]
            }
        };
        let weeks = (first.weeks != Weeks::ALL)
            .then(|| numbers(&Vec::from_iter(first.weeks.numbers(term.weeks).into_iter().map(u32::from))));
        vec![
            text(&term[first.course].name),
            list(first.tags.iter().map(|&tag| term[tag].as_str())).into(),
            list(first.teachers.iter().map(|&one| &*term[one].name)).into(),
            list(first.curricula.iter().map(|&one| &*term[one].name)).into(),
            lectures,
            length,
            Value::Number(first.students),
            weeks.unwrap_or_default().into(),
            if first.room == RoomNeed::Optional {
                "optional".into()
            } else {
                flag(first.room == RoomNeed::One)
            },
            numbers(&Vec::from_iter(run.iter().map(|one| one.key))).into(),
            if first.part == 1 { "".into() } else { Value::Number(first.part) },
        ]
    };
    let headers =
        "Course|Tags|Teachers|Curricula|Lectures|Length|Students|Weeks|Room needed|Lecture ids|First part";
    let taught =
        term.lectures.chunk_by(goes_on).flat_map(|run| run.chunks(1000)).map(|run| row(&run[0], run));
    sheet("Teaching", headers, taught.chain(term.untaught.iter().map(|model| row(model, &[]))))
}

/// A row for each day on which something is closed.
fn closed_rows(times: &Times, plan: &Plan) -> Rows {
    let week = &plan.week;
    let row = |runs: &[(u8, std::ops::Range<u8>)]| {
        let periods = match runs {
            [(_, only)] if only.len() == week.periods.len() => "All day".to_owned(),
            _ => Vec::from_iter(runs.iter().map(|(_, run)| cells::periods(plan, run.clone(), Fit::Touching)))
                .join("; "),
        };
        vec![cells::item(week.day_name(runs[0].0)).into(), periods.into()]
    };
    cells::runs(week, times).chunk_by(|a, b| a.0 == b.0).map(row).collect()
}

fn unavailability(term: &Term, plan: &Plan) -> Sheet {
    let owners = (term.courses.iter().map(|one| (0, &one.name, &one.closed)))
        .chain(term.teachers.iter().map(|one| (1, &one.name, &one.closed)))
        .chain(term.curricula.iter().map(|one| (2, &one.name, &one.closed)))
        .chain(term.rooms.iter().map(|one| (3, &one.name, &one.closed)));
    let rows = owners.filter(|(_, _, closed)| !closed.is_empty()).flat_map(|(own, owner, closed)| {
        let cell = move |column| if column == own { cells::item(owner).into() } else { "".into() };
        closed_rows(closed, plan)
            .into_iter()
            .map(move |when| (0..if goes_by_course(term) { 2 } else { 4 }).map(cell).chain(when).collect())
    });
    sheet(
        "Unavailability",
        if goes_by_course(term) {
            "Course|Teacher|Day|Period"
        } else {
            "Course|Teacher|Curriculum|Room|Day|Period"
        },
        rows,
    )
}

fn week(term: &Term) -> Sheet {
    let time = |time: Option<ClockTime>| time.map_or_else(String::new, |time| time.to_string()).into();
    let row = |position: usize| {
        let day = term.week.days.get(position).map_or_else(String::new, |day| cells::day(day));
        let period = term.week.periods.get(position).into_iter().flat_map(|period| {
            let more = [period.name.as_deref().map_or("".into(), text), flag(period.follows_break)];
            [Value::Number(position as u32 + 1), time(period.start), time(period.end)].into_iter().chain(more)
        });
        [day.into()].into_iter().chain(period).collect()
    };
    let headers = if goes_by_course(term) {
        "Day|Period|Start|End"
    } else {
        "Day|Period|Start|End|Name of the period|After a break"
    };
    sheet("Week", headers, (0..term.week.days.len().max(term.week.periods.len())).map(row))
}

fn pins(Problem { term, pins, .. }: &Problem) -> Sheet {
    let rows = pins.placements().iter().map(|pin| {
        let (lecture, room) =
            (&term[pin.lecture], pin.room().map_or("".into(), |room| text(&term[room].name)));
        let (day, period) =
            (text(term.week.day_name(pin.start().day)), Value::Number(u32::from(pin.start().period) + 1));
        vec![text(&term[lecture.course].name), day, period, room, Value::Number(lecture.key)]
    });
    sheet(
        "Pins",
        if goes_by_course(term) { "Course|Day|Period|Room" } else { "Course|Day|Period|Room|Id" },
        rows,
    )
}

fn weights(weights: Weights, usual: Option<Weights>) -> Vec<(String, Value)> {
    let one = |constraint: Constraint| {
        let weight = match weights.weight(constraint) {
            Weight::Hard => MUST.into(),
            Weight::Soft(weight) => Value::Number(weight),
        };
        (format!("{WEIGHT_OF}{}", constraint.key().replace('_', " ")), weight)
    };
    // What goes unsaid follows the columns that are filled in later.
    let differing = usual.filter(|usual| usual.teachers_clash == weights.teachers_clash).map(|usual| {
        Vec::from_iter(Constraint::ALL.into_iter().filter(|&one| usual.weight(one) != weights.weight(one)))
    });
    match weights.formulation() {
        _ if differing == Some(Vec::new()) => Vec::new(),
        None if differing == Some(vec![Constraint::RoomCapacity]) => vec![one(Constraint::RoomCapacity)],
        Some(known) => vec![(FORMULATION.to_owned(), known.name().into())],
        None => Constraint::ALL
            .into_iter()
            .map(one)
            .chain([(TEACHERS_CLASH.to_owned(), flag(weights.teachers_clash))])
            .collect(),
    }
}

fn settings(problem: &Problem) -> Sheet {
    let term = &*problem.term;
    let mut rows = vec![(NAME, text(&term.name))];
    rows.extend(term.daily_load.into_iter().flat_map(|load| {
        [(DAILY_MINIMUM, Value::Number(load.min)), (DAILY_MAXIMUM, Value::Number(load.max))]
    }));
    rows.extend((!goes_by_course(term)).then_some((WEEKS, Value::Number(term.weeks.into()))));
    rows.extend(
        long_list(term.tags.iter().map(String::as_str))
            .into_iter()
            .filter(|list| !list.is_empty())
            .map(|list| (TAGS, list.into())),
    );
    rows.extend((term.cost_decimals > 0).then_some((DECIMALS, Value::Number(term.cost_decimals.into()))));
    rows.extend(term.is_from_fet().then(|| (FROM_FET, flag(true))));
    rows.extend(term.is_benchmark.then(|| (BENCHMARK, seal(&problem.term).into())));
    rows.extend(term.not_applied.iter().map(|what| (NOT_APPLIED, text(what))));
    let rows = [(VERSION_KEY, Value::Number(VERSION))]
        .into_iter()
        .chain(rows)
        .map(|(key, value)| (key.to_owned(), value));
    let rows = rows.chain(weights(problem.weights, goes_by_course(term).then(|| workbook_weights(term))));
    sheet("Settings", "Setting|Value", rows.map(|(key, value)| vec![key.into(), value]))
}
