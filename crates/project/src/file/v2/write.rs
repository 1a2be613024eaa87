//! Writes a project file.

use kicktable_model::{Course, Curriculum, Lecture, Period, Room, RoomNeed, Teacher, Term, Timetable, Weeks};

use super::VERSION;
use super::rules::write_rule;
use super::schema::times;
use super::schema::{self, Placed};
use crate::file::layout::text_of;
use crate::file::settings::Settings;
use crate::file::{FORMAT, Project};

pub(in crate::file) fn write(project: &Project) -> String {
    let Project { problem, timetable, choices, own_edits, calendar, .. } = project;
    let term = &*problem.term;
    let teacher = |one: &Teacher| schema::Teacher { name: one.name.clone(), unavailable: times(&one.closed) };
    text_of(&schema::File {
        format: FORMAT.to_owned(),
        version: VERSION,
        name: term.name.clone(),
        days: term.week.days.clone(),
        periods: term.week.periods.iter().map(period).collect(),
        breaks: times(&term.week.breaks),
        weeks: Some(term.weeks),
        daily_lectures: term.daily_load.map(|load| (load.min, load.max)),
        tags: term.tags.clone(),
        teachers: term.teachers.iter().map(teacher).collect(),
        rooms: term.rooms.iter().map(room).collect(),
        curricula: term.curricula.iter().map(|one| curriculum(term, one)).collect(),
        courses: term.courses.iter().map(|one| course(term, one)).collect(),
        lectures: term.lectures.iter().map(|one| lecture(term, one)).collect(),
        untaught: term.untaught.iter().map(|one| lecture(term, one)).collect(),
        rules: term.rules.iter().map(|rule| write_rule(term, rule)).collect(),
        cost_decimals: term.cost_decimals,
        from_fet: term.is_from_fet(),
        not_applied: term.not_applied.clone(),
        choices: choices.clone(),
        edited: own_edits.clone(),
        calendar: calendar.clone(),
        settings: Settings::of(project),
        pins: placed(term, &problem.pins),
        timetable: timetable.as_ref().map(|timetable| placed(term, timetable)),
    })
}

fn period(Period { name, start, end, follows_break }: &Period) -> schema::Period {
    let [start, end] = [start, end].map(|time| time.map(|time| time.to_string()));
    schema::Period { name: name.clone(), start, end, follows_break: *follows_break }
}

fn room(room: &Room) -> schema::Room {
    let Room { name, seats, building, features, closed } = room.clone();
    schema::Room { name, seats, building, features, unavailable: times(&closed) }
}

fn curriculum(
    term: &Term,
    Curriculum { name, parts, closed, is_elective, .. }: &Curriculum,
) -> schema::Curriculum {
    let parts = parts.iter().map(|&part| term[part].name.clone()).collect();
    schema::Curriculum { name: name.clone(), parts, elective: *is_elective, unavailable: times(closed) }
}

fn course(term: &Term, course: &Course) -> schema::Course {
    let Course { name, closed, min_days, double_lectures, unsuitable_rooms } = course.clone();
    let unsuitable_rooms = unsuitable_rooms.into_iter().map(|room| term[room].name.clone()).collect();
    schema::Course { name, min_days, double_lectures, unavailable: times(&closed), unsuitable_rooms }
}

fn lecture(term: &Term, lecture: &Lecture) -> schema::Lecture {
    let Lecture { key, course, part, length, ref tags, students, weeks, room, .. } = *lecture;
    schema::Lecture {
        id: key,
        course: term[course].name.clone(),
        length,
        part: (part != 1).then_some(part),
        tags: tags.iter().map(|&tag| term[tag].clone()).collect(),
        teachers: lecture.teachers.iter().map(|&one| term[one].name.clone()).collect(),
        curricula: lecture.curricula.iter().map(|&one| term[one].name.clone()).collect(),
        students,
        weeks: (weeks != Weeks::ALL).then(|| weeks.numbers(term.weeks)),
        room: match room {
            RoomNeed::One => schema::RoomNeed::One,
            RoomNeed::Optional => schema::RoomNeed::Optional,
            RoomNeed::None => schema::RoomNeed::None,
        },
    }
}

fn placed(term: &Term, timetable: &Timetable) -> Vec<Placed> {
    let rows = timetable.placements().iter().map(|placement| {
        let room = placement.room().map(|room| term[room].name.clone());
        (term[placement.lecture].key, room, placement.start().day.into(), placement.start().period.into())
    });
    rows.collect()
}
