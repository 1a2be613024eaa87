//! Reads a project file.

use std::collections::BTreeSet;

use kicktable_model::{Course, Lecture, Period, Rules, Slot, Timetable, Week, limits};

use super::passes_for_benchmark;
use super::schema::{File, Placed, Time};
use crate::file::settings::Settings;
use crate::file::{Project, TermProject, clock_time, entries, parse};
use crate::reading::{Builder, Report, Spot, check_week, day_names};

pub(in crate::file) fn read(text: &str, report: &mut Report) -> Option<TermProject> {
    let file: File = parse(text, report)?;
    let settings = settings(&file);
    let (rules, seed, budget) =
        (settings.rules(Rules::default(), report), settings.seed(report), settings.budget(report));
    let week = week(&file, report)?;
    let mut builder = Builder::new(report, &file.name.0, week);
    read_instance(&file, &mut builder);
    let pins = lectures(&mut builder, "pins", &file.pins);
    let timetable = file.timetable.as_ref().map(|rows| lectures(&mut builder, "timetable", rows));
    let mut instance = builder.finish()?;
    instance.is_benchmark = file.benchmark.unwrap_or_else(|| passes_for_benchmark(&instance, &rules));
    instance.not_applied = file.not_applied;
    let (instance, strategy, workers) = (instance.into(), settings.strategy(), settings.workers());
    let project = Project { instance, rules, strategy, seed, budget, workers, pins, timetable };
    Some(TermProject {
        choices: file.choices,
        own_edits: file.edited,
        calendar: file.calendar,
        ..project.into()
    })
}

fn settings(file: &File) -> Settings {
    let File { teachers_clash, seconds, evaluations, workers, .. } = *file;
    let (weights, hard, strategy, seed) =
        (file.weights.clone(), file.hard.clone(), file.strategy.clone(), file.seed.clone());
    Settings { weights, hard, teachers_clash, strategy, seed, seconds, evaluations, workers }
}

fn week(file: &File, report: &mut Report) -> Option<Week> {
    check_week(report, (Spot::Whole, file.days.len()), (Spot::Whole, file.periods.len())).then_some(())?;
    let days = day_names(report, entries("days", &file.days).map(|(spot, day)| (spot, &*day.0)));
    let mut time = |spot, text| clock_time(spot, text, report);
    let periods = entries("periods", &file.periods)
        .map(|(spot, period)| Period { start: time(spot, &period.start), end: time(spot, &period.end) });
    Some(Week { days, periods: periods.collect() })
}

fn slots(builder: &mut Builder, spot: Spot, times: &[Time]) -> BTreeSet<Slot> {
    times.iter().filter_map(|&(day, period)| builder.slot(spot, day, period)).collect()
}

fn read_instance(file: &File, builder: &mut Builder) {
    if let Some((min, max)) = file.daily_lectures {
        builder.set_daily_load(Spot::Whole, min, max);
    }
    for (spot, teacher) in entries("teachers", &file.teachers) {
        if let Some(id) = builder.add_teacher(spot, &teacher.name.0) {
            builder.instance.teachers[id.index()].unavailable = slots(builder, spot, &teacher.unavailable);
        }
    }
    for (spot, room) in entries("rooms", &file.rooms) {
        builder.add_room(spot, &room.name.0, room.seats, &room.building.0);
    }
    for (spot, entry) in entries("courses", &file.courses) {
        let course = Course {
            name: entry.name.0.to_string(),
            teacher: entry.teacher.as_ref().and_then(|name| builder.teacher(spot, &name.0)),
            lectures: entry.lectures,
            min_days: entry.min_days,
            students: entry.students,
            double_lectures: entry.double_lectures,
            unavailable: slots(builder, spot, &entry.unavailable),
            unsuitable_rooms: BTreeSet::new(),
        };
        let course = builder.add_course(spot, course);
        for room in &entry.unsuitable_rooms {
            builder.mark_unsuitable(spot, course, &room.0);
        }
    }
    for (spot, entry) in entries("curricula", &file.curricula) {
        let curriculum = builder.add_curriculum(spot, &entry.name.0);
        for course in &entry.courses {
            builder.enrol_named(spot, curriculum, &course.0);
        }
    }
}

fn lectures(builder: &mut Builder, list: &'static str, rows: &[Placed]) -> Timetable {
    if !builder.report.within(Spot::Whole, "lectures", rows.len(), limits::LECTURES) {
        return Timetable::default();
    }
    let lecture = |(spot, (course, room, day, period)): (Spot, &Placed)| {
        let (course, room) = (builder.course(spot, &course.0), builder.room(spot, &room.0));
        Some(Lecture { slot: builder.slot(spot, *day, *period)?, course: course?, room: room? })
    };
    entries(list, rows).filter_map(lecture).collect()
}
