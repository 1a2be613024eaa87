//! Reads a project file.

use kicktable_model::{
    Convention, Course, Curriculum, DailyLoad, Lecture, Period, Placement, Problem, Room, RoomNeed, Teacher,
    Term, Timetable, Week, Weeks, limits,
};

use super::names::Index;
use super::rules::read_rule;
use super::schema::{self, File, Placed};
use crate::file::{Project, clock_time, entries, parse};
use crate::reading::{Quoted, Report, Spot};

pub(in crate::file) fn read(text: &str, report: &mut Report) -> Option<Project> {
    let file: File = parse(text, report)?;
    let mut index = Index::new(&file, report)?;
    let term = term(&file, &mut index);
    let pins = timetable(&term, "pins", &file.pins, &mut index);
    let timetable = file.timetable.as_ref().map(|rows| timetable(&term, "timetable", rows, &mut index));
    (!report.has_errors()).then_some(())?;
    term.validate().map_err(|fault| report.error(Spot::Whole, fault)).ok()?;
    let (plain, settings) = (Problem::new(term), &file.settings);
    let problem = Problem { weights: settings.rules(plain.weights, report), pins, ..plain };
    (!report.has_errors()).then_some(())?;
    problem.validate().map_err(|fault| report.error(Spot::Whole, fault)).ok()?;
    let (choices, own_edits, calendar) = (file.choices, file.edited, file.calendar);
    Some(Project { timetable, choices, own_edits, calendar, ..settings.project(problem, report) })
}

/// Reads each item of a list, with the index pointing at it.
fn each<T, U>(
    list: &'static str,
    items: &[T],
    index: &mut Index,
    mut read: impl FnMut(&T, &mut Index) -> Option<U>,
) -> Vec<U> {
    let found = entries(list, items).filter_map(|(spot, item)| {
        index.spot = spot;
        read(item, index)
    });
    found.collect()
}

fn term(file: &File, index: &mut Index) -> Term {
    let weeks = file.weeks.unwrap_or(1);
    let breaks = index.times(&file.breaks);
    let teacher = |one: &schema::Teacher, index: &mut Index| {
        Some(Teacher { name: one.name.clone(), closed: index.times(&one.unavailable) })
    };
    Term {
        name: file.name.clone(),
        week: Week {
            days: file.days.clone(),
            periods: each("periods", &file.periods, index, period),
            breaks,
        },
        weeks,
        courses: each("courses", &file.courses, index, course),
        tags: file.tags.clone(),
        teachers: each("teachers", &file.teachers, index, teacher),
        curricula: each("curricula", &file.curricula, index, curriculum),
        rooms: each("rooms", &file.rooms, index, room),
        lectures: each("lectures", &file.lectures, index, |entry, index| lecture(entry, weeks, index)),
        untaught: each("untaught", &file.untaught, index, |entry, index| lecture(entry, weeks, index)),
        rules: each("rules", &file.rules, index, |entry, index| read_rule(entry, index)),
        cost_decimals: file.cost_decimals,
        daily_load: file.daily_lectures.map(|(min, max)| DailyLoad { min, max }),
        not_applied: file.not_applied.clone(),
        convention: if file.from_fet { Convention::Fet } else { Convention::Own },
        is_benchmark: false,
    }
}

fn period(entry: &schema::Period, index: &mut Index) -> Option<Period> {
    let [start, end] = [&entry.start, &entry.end].map(|text| clock_time(index.spot, text, index.report));
    Some(Period { name: entry.name.clone(), start, end, follows_break: entry.follows_break })
}

fn course(entry: &schema::Course, index: &mut Index) -> Option<Course> {
    Some(Course {
        name: entry.name.clone(),
        closed: index.times(&entry.unavailable),
        min_days: entry.min_days,
        double_lectures: entry.double_lectures,
        unsuitable_rooms: index.all(&entry.unsuitable_rooms, Index::room),
    })
}

fn room(entry: &schema::Room, index: &mut Index) -> Option<Room> {
    let (name, building, features) = (entry.name.clone(), entry.building.clone(), entry.features.clone());
    Some(Room { name, seats: entry.seats, building, features, closed: index.times(&entry.unavailable) })
}

fn curriculum(entry: &schema::Curriculum, index: &mut Index) -> Option<Curriculum> {
    let (own, parts) = (index.curriculum(&entry.name)?, index.all(&entry.parts, Index::curriculum));
    if parts.iter().any(|&part| part >= own) {
        return index
            .refuse(format_args!("the parts of {} must come before it in the list", Quoted(&entry.name)));
    }
    Some(Curriculum {
        name: entry.name.clone(),
        parts,
        closed: index.times(&entry.unavailable),
        is_elective: entry.elective,
        listing: Vec::new(),
    })
}

fn lecture(entry: &schema::Lecture, weeks: u8, index: &mut Index) -> Option<Lecture> {
    let mut own_weeks = entry.weeks.as_ref().map_or(Weeks::ALL, |_| Weeks(0));
    for &number in entry.weeks.iter().flatten() {
        if !(1..=weeks.min(limits::WEEKS)).contains(&number) {
            return index.refuse(format_args!("there is no week {number}; “weeks” makes them 1 to {weeks}"));
        }
        own_weeks.0 |= 1 << (number - 1);
    }
    Some(Lecture {
        key: entry.id,
        course: index.course(&entry.course)?,
        part: entry.part.unwrap_or(1),
        length: entry.length,
        teachers: index.teachers(&entry.teachers),
        curricula: index.all(&entry.curricula, Index::curriculum),
        tags: index.all(&entry.tags, Index::tag),
        students: entry.students,
        weeks: own_weeks,
        room: match entry.room {
            schema::RoomNeed::One => RoomNeed::One,
            schema::RoomNeed::Optional => RoomNeed::Optional,
            schema::RoomNeed::None => RoomNeed::None,
        },
    })
}

fn timetable(term: &Term, list: &'static str, rows: &[Placed], index: &mut Index) -> Timetable {
    let mut seen = std::collections::HashSet::new();
    let placement = |(id, room, day, period): &Placed, index: &mut Index| {
        if !seen.insert(*id) {
            return index.refuse(format_args!("lecture {id} is placed twice"));
        }
        let room = room.as_ref().and_then(|name| index.room(name));
        // A lecture that was refused is missing from the term.
        let lecture = index.lecture(*id).filter(|lecture| lecture.index() < term.lectures.len())?;
        Some(Placement::new(term, lecture, index.slot(*day, *period)?, room))
    };
    each(list, rows, index, placement).into_iter().collect()
}
