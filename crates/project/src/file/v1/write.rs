//! Writes a project file.

use kicktable_model::{Term, Timetable};

use super::ids::Ids;
use super::schema::{self, Name, Placed};
use super::{VERSION, passes_for_benchmark};
use crate::Project;
use crate::file::layout::text_of;
use crate::file::settings::Settings;
use crate::file::v2::times;
use crate::file::{BENCHMARK_SHAPE, FORMAT, v2};

fn name(text: &str) -> Name<'_> {
    Name(text.into())
}

fn placed<'a>(term: &'a Term, timetable: &Timetable) -> Vec<Placed<'a>> {
    let rows = timetable.by_courses(term).into_iter().map(|placement| {
        let (course, room) =
            (&term[term[placement.lecture].course].name, placement.room().map(|room| name(&term[room].name)));
        (name(course), room, placement.start().day.into(), placement.start().period.into())
    });
    rows.collect()
}

pub(in crate::file) fn write(project: &Project) -> String {
    let Project { problem, choices, own_edits, calendar, .. } = project;
    let term = &*problem.term;
    let periods = term.week.periods.iter().map(|period| schema::Period {
        start: period.start.map(|time| time.to_string()),
        end: period.end.map(|time| time.to_string()),
    });
    let teachers = term
        .teachers
        .iter()
        .map(|teacher| schema::Teacher { name: name(&teacher.name), unavailable: times(&teacher.closed) });
    let rooms = term.rooms.iter().map(|room| schema::Room {
        name: name(&room.name),
        seats: room.seats,
        building: name(room.building.as_deref().unwrap_or_default()),
    });
    let courses = term.courses.iter().zip(term.outlines()).map(|(course, outline)| schema::Course {
        name: name(&course.name),
        teacher: outline.teacher.map(|teacher| name(&term[teacher].name)),
        lectures: outline.lectures,
        min_days: course.min_days,
        students: outline.students,
        double_lectures: course.double_lectures,
        unavailable: times(&course.closed),
        unsuitable_rooms: course.unsuitable_rooms.iter().map(|&room| name(&term[room].name)).collect(),
    });
    let curricula = term.curricula.iter().zip(term.courses_by_curriculum()).map(|(curriculum, courses)| {
        schema::Curriculum {
            name: name(&curriculum.name),
            courses: courses.iter().map(|&course| name(&term[course].name)).collect(),
        }
    });
    let Settings { weights, hard, teachers_clash, strategy, seed, seconds, evaluations, workers } =
        Settings::of(project);
    let file = schema::File {
        format: name(FORMAT),
        version: if choices.is_empty() { VERSION } else { v2::VERSION },
        shape: (!choices.is_empty()).then(|| name(BENCHMARK_SHAPE)),
        choices: choices.clone(),
        edited: own_edits.clone(),
        calendar: calendar.clone(),
        not_applied: term.not_applied.clone(),
        benchmark: Some(term.is_benchmark).filter(|&is| is != passes_for_benchmark(term, &problem.weights)),
        name: name(&term.name),
        days: term.week.days.iter().map(|day| name(day)).collect(),
        periods: periods.collect(),
        daily_lectures: term.daily_load.map(|load| (load.min, load.max)),
        teachers: teachers.collect(),
        rooms: rooms.collect(),
        courses: courses.collect(),
        curricula: curricula.collect(),
        weights,
        hard,
        teachers_clash,
        strategy,
        seed,
        seconds,
        evaluations,
        workers,
        pins: placed(term, &problem.pins),
        ids: Ids::of(problem, project.timetable.as_ref()),
        timetable: project.timetable.as_ref().map(|timetable| placed(term, timetable)),
    };
    text_of(&file)
}
