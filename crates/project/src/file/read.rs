//! Reads a project file.

use std::collections::BTreeSet;

use kicktable_model::{Constraint, Course, Lecture, Period, Rules, Slot, Timetable, Week, Weight, limits};
use kicktable_search::Budget;

use super::Project;
use super::schema::{Envelope, FORMAT, File, Placed, Time, VERSION};
use crate::reading::{Builder, Names, Quoted, Report, Spot, check_week, day_names};
use crate::text::parse_clock_time;

pub(super) fn read(text: &str, report: &mut Report) -> Option<Project> {
    let envelope: Envelope = parse(text, report)?;
    if envelope.format.as_deref() != Some(FORMAT) {
        return report
            .refuse(Spot::Whole, format_args!("this is not a project: its “format” is not “{FORMAT}”"));
    }
    match envelope.version {
        Some(VERSION) => {}
        Some(version) if version > VERSION => {
            let message = format_args!(
                "the project has version {version} and needs a newer Kicktable; this one reads version {VERSION}"
            );
            return report.refuse(Spot::Whole, message);
        }
        _ => return report.refuse(Spot::Whole, "the project has no valid “version”"),
    }
    let file: File = parse(text, report)?;
    let (rules, seed, budget) = (rules(&file, report), seed(&file, report), budget(&file, report));
    let week = week(&file, report)?;
    let mut builder = Builder::new(report, &file.name.0, week);
    read_instance(&file, &mut builder);
    let pins = lectures(&mut builder, "pins", &file.pins);
    let timetable = file.timetable.as_ref().map(|rows| lectures(&mut builder, "timetable", rows));
    let fresh = Project::new(builder.finish()?);
    let (instance, strategy) = (fresh.instance, file.strategy.unwrap_or(fresh.strategy));
    let workers = file.workers.filter(|&workers| workers > 0);
    Some(Project { instance, rules, strategy, seed, budget, workers, pins, timetable })
}

fn parse<'a, T: serde::Deserialize<'a>>(text: &'a str, report: &mut Report) -> Option<T> {
    serde_json::from_str(text).map_or_else(
        |error| {
            let message = error.to_string();
            let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
            let cause: String = cause.chars().filter(|c| !c.is_control()).take(400).collect();
            report.refuse(Spot::Line(error.line()), format_args!("this is not a valid project: {cause}"))
        },
        Some,
    )
}

fn entries<'a, T>(list: &'static str, items: &'a [T]) -> impl Iterator<Item = (Spot, &'a T)> {
    items.iter().enumerate().map(move |(index, item)| (Spot::Entry(list, index), item))
}

fn week(file: &File, report: &mut Report) -> Option<Week> {
    check_week(report, (Spot::Whole, file.days.len()), (Spot::Whole, file.periods.len())).then_some(())?;
    let days = day_names(report, entries("days", &file.days).map(|(spot, day)| (spot, &*day.0)));
    let mut time = |spot, text: &Option<String>| {
        let text = text.as_ref()?;
        parse_clock_time(text).or_else(|| report.refuse(spot, format_args!("{} is not a time", Quoted(text))))
    };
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

fn rules(file: &File, report: &mut Report) -> Rules {
    let keys = Names::new("constraint", Constraint::SOFT.map(|constraint| constraint.key().to_owned()));
    let mut rules = Rules::default();
    rules.teachers_clash = file.teachers_clash.unwrap_or(rules.teachers_clash);
    let soft = file.weights.iter().map(|(key, &weight)| (key, Weight::Soft(weight)));
    for (key, weight) in soft.chain(file.hard.iter().map(|key| (key, Weight::Hard))) {
        match keys.get(key) {
            Some(position) => rules.set_weight(Constraint::SOFT[position], weight),
            None => report.error(Spot::Whole, keys.unknown(key)),
        }
    }
    if let Err(invalid) = rules.validate() {
        report.error(Spot::Whole, invalid);
    }
    rules
}

fn seed(file: &File, report: &mut Report) -> Option<u64> {
    let text = file.seed.as_ref()?;
    let seed = text.parse().ok();
    seed.or_else(|| {
        report.refuse(Spot::Whole, format_args!("the seed {} is not a 64-bit number", Quoted(text)))
    })
}

fn budget(file: &File, report: &mut Report) -> Option<Budget> {
    match (file.seconds, file.evaluations) {
        (None, None) => None,
        (Some(seconds), None) if seconds >= 0.0 => Some(Budget::Seconds(seconds)),
        (None, Some(evaluations)) => Some(Budget::Evaluations(evaluations)),
        _ => report.refuse(Spot::Whole, "give either “seconds” or “evaluations”, and not below 0"),
    }
}
