//! Writes a project file.

use std::collections::BTreeSet;

use kicktable_model::{Instance, Slot, Timetable};

use super::schema::{self, Name, Placed, Time};
use super::{VERSION, passes_for_benchmark};
use crate::file::layout::text_of;
use crate::file::settings::Settings;
use crate::file::{BENCHMARK_SHAPE, FORMAT, Project, TermProject, v2};

fn name(text: &str) -> Name<'_> {
    Name(text.into())
}

fn times(slots: &BTreeSet<Slot>) -> Vec<Time> {
    slots.iter().map(|slot| (slot.day.into(), slot.period.into())).collect()
}

fn placed<'a>(instance: &'a Instance, timetable: &Timetable) -> Vec<Placed<'a>> {
    let rows = timetable.lectures().iter().map(|lecture| {
        let (course, room) = (&instance[lecture.course].name, &instance[lecture.room].name);
        (name(course), name(room), lecture.slot.day.into(), lecture.slot.period.into())
    });
    rows.collect()
}

pub(in crate::file) fn write(
    project: &Project,
    TermProject { choices, own_edits, calendar, .. }: &TermProject,
) -> String {
    let instance = &*project.instance;
    let periods = instance.week.periods.iter().map(|period| schema::Period {
        start: period.start.map(|time| time.to_string()),
        end: period.end.map(|time| time.to_string()),
    });
    let teachers = instance.teachers.iter().map(|teacher| schema::Teacher {
        name: name(&teacher.name),
        unavailable: times(&teacher.unavailable),
    });
    let rooms = instance.rooms.iter().map(|room| schema::Room {
        name: name(&room.name),
        seats: room.seats,
        building: name(&room.building),
    });
    let courses = instance.courses.iter().map(|course| schema::Course {
        name: name(&course.name),
        teacher: course.teacher.map(|teacher| name(&instance[teacher].name)),
        lectures: course.lectures,
        min_days: course.min_days,
        students: course.students,
        double_lectures: course.double_lectures,
        unavailable: times(&course.unavailable),
        unsuitable_rooms: course.unsuitable_rooms.iter().map(|&room| name(&instance[room].name)).collect(),
    });
    let curricula = instance.curricula.iter().map(|curriculum| schema::Curriculum {
        name: name(&curriculum.name),
        courses: curriculum.courses.iter().map(|&course| name(&instance[course].name)).collect(),
    });
    let Settings { weights, hard, teachers_clash, strategy, seed, seconds, evaluations, workers } =
        Settings::new(&project.rules, &project.strategy, project.seed, project.budget, project.workers);
    let file = schema::File {
        format: name(FORMAT),
        version: if choices.is_empty() { VERSION } else { v2::VERSION },
        shape: (!choices.is_empty()).then(|| name(BENCHMARK_SHAPE)),
        choices: choices.clone(),
        edited: own_edits.clone(),
        calendar: calendar.clone(),
        not_applied: instance.not_applied.clone(),
        benchmark: Some(instance.is_benchmark)
            .filter(|&is| is != passes_for_benchmark(instance, &project.rules)),
        name: name(&instance.name),
        days: instance.week.days.iter().map(|day| name(day)).collect(),
        periods: periods.collect(),
        daily_lectures: instance.daily_load.map(|load| (load.min, load.max)),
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
        pins: placed(instance, &project.pins),
        timetable: project.timetable.as_ref().map(|timetable| placed(instance, timetable)),
    };
    text_of(&file)
}
