//! Reads a project file.

use kicktable_model::{Course, Outline, Period, Problem, Times, Week, Weights, limits};

use super::ids::{Row, placed};
use super::passes_for_benchmark;
use super::schema::{File, Placed, Time};
use crate::Project;
use crate::file::settings::Settings;
use crate::file::{clock_time, entries, parse};
use crate::reading::{Builder, Report, Spot, check_week, day_names};

pub(in crate::file) fn read(text: &str, report: &mut Report) -> Option<Project> {
    let file: File = parse(text, report)?;
    let settings = settings(&file);
    let rules = settings.rules(Weights::default(), report);
    let week = week(&file, report)?;
    let mut builder = Builder::new(report, &file.name.0, week);
    read_term(&file, &mut builder);
    let pins = lectures(&mut builder, "pins", &file.pins);
    let timetable = file.timetable.as_ref().map(|rows| lectures(&mut builder, "timetable", rows));
    let mut term = builder.finish()?;
    term.is_benchmark = file.benchmark.unwrap_or_else(|| passes_for_benchmark(&term, &rules));
    term.not_applied = file.not_applied;
    file.ids.name_lectures(&mut term);
    let mut problem = Problem { weights: rules, ..Problem::new(term) };
    problem.pins = placed(&problem, pins, &file.ids.pins);
    let mut timetable = timetable.map(|rows| placed(&problem, rows, &file.ids.timetable));
    problem.settle_convention(timetable.as_mut());
    let (choices, own_edits, calendar) = (file.choices, file.edited, file.calendar);
    Some(Project { timetable, choices, own_edits, calendar, ..settings.project(problem, report) })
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
    let periods = entries("periods", &file.periods).map(|(spot, period)| Period {
        start: time(spot, &period.start),
        end: time(spot, &period.end),
        ..Period::default()
    });
    Some(Week { days, periods: periods.collect(), breaks: Times::default() })
}

fn slots(builder: &mut Builder, spot: Spot, times: &[Time]) -> Times {
    times.iter().filter_map(|&(day, period)| builder.slot(spot, day, period)).collect()
}

fn read_term(file: &File, builder: &mut Builder) {
    if let Some((min, max)) = file.daily_lectures {
        builder.set_daily_load(Spot::Whole, min, max);
    }
    for (spot, teacher) in entries("teachers", &file.teachers) {
        if let Some(id) = builder.add_teacher(spot, &teacher.name.0) {
            builder.term.teachers[id.index()].closed = slots(builder, spot, &teacher.unavailable);
        }
    }
    for (spot, room) in entries("rooms", &file.rooms) {
        builder.add_room(spot, &room.name.0, room.seats, &room.building.0);
    }
    for (spot, entry) in entries("courses", &file.courses) {
        let teacher = entry.teacher.as_ref().and_then(|name| builder.teacher(spot, &name.0));
        let course = Course {
            name: entry.name.0.to_string(),
            min_days: entry.min_days,
            double_lectures: entry.double_lectures,
            closed: slots(builder, spot, &entry.unavailable),
            unsuitable_rooms: Vec::new(),
        };
        let course = builder.add_course(
            spot,
            course,
            Outline { lectures: entry.lectures, teacher, students: entry.students },
        );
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

fn lectures(builder: &mut Builder, list: &'static str, rows: &[Placed]) -> Vec<Row> {
    if !builder.report.within(Spot::Whole, "lectures", rows.len(), limits::LECTURES) {
        return Vec::new();
    }
    let lecture = |(spot, (course, room, day, period)): (Spot, &Placed)| {
        let (course, room) =
            (builder.course(spot, &course.0), room.as_ref().and_then(|room| builder.room(spot, &room.0)));
        let slot = builder.slot(spot, *day, *period);
        Some((course?, slot?, room))
    };
    entries(list, rows).filter_map(lecture).collect()
}
