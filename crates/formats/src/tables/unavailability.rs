//! Reads the times at which courses and teachers are unavailable.

use std::collections::BTreeMap;

use kicktable_model::{CourseId, TeacherId, limits};
use kicktable_project::Field;
use kicktable_project::reading::{Quoted, Spot};
use kicktable_project::text::is_placeholder;

use super::items::Items;
use super::times::{days, is_day_number, periods, periods_between};
use super::view::{Record, View};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Owner {
    Course(CourseId),
    Teacher(TeacherId),
}

pub(super) fn read<'a>(views: impl Iterator<Item = &'a View<'a>>, items: &mut Items) {
    // For each day a bit a period, so that a row costs the same however much it closes.
    let mut closed: BTreeMap<Owner, [u64; limits::DAYS]> = BTreeMap::new();
    let mut told_of_numbers = false;
    for view in views {
        for record in view.records(items.builder.report) {
            let (spot, day) = record.cell(Field::Day);
            if !told_of_numbers && is_day_number(&items.builder.instance.week, day) {
                items.builder.report.warn(spot, "days and periods that are given by number count from 1");
                told_of_numbers = true;
            }
            if let (Some(owner), Some((days, periods))) = (owner(record, items), times(record, items)) {
                for (day, bits) in closed.entry(owner).or_insert([0; limits::DAYS]).iter_mut().enumerate() {
                    *bits |= periods * (days >> day & 1);
                }
            }
        }
    }
    let instance = &mut items.builder.instance;
    for (owner, bits) in closed {
        let slots = instance.week.slots().filter(|slot| bits[usize::from(slot.day)] >> slot.period & 1 == 1);
        match owner {
            Owner::Course(id) => instance.courses[id.index()].unavailable = slots.collect(),
            Owner::Teacher(id) => instance.teachers[id.index()].unavailable = slots.collect(),
        }
    }
}

fn teacher(items: &mut Items, spot: Spot, name: &str) -> Option<Owner> {
    if is_placeholder(name) {
        items
            .builder
            .report
            .warn(spot, format_args!("the row is ignored: {} is a placeholder", Quoted(name)));
        return None;
    }
    items.known_teacher(spot, name).or_else(|| items.builder.teacher(spot, name)).map(Owner::Teacher)
}

fn owner(record: Record, items: &mut Items) -> Option<Owner> {
    let filled = |field| Some(record.cell(field)).filter(|(_, text)| !text.is_empty());
    match (filled(Field::Course), filled(Field::Teacher), filled(Field::CourseOrTeacher)) {
        (Some((spot, course)), beside, _) => {
            if let Some((spot, name)) = beside {
                let message = format_args!(
                    "the row closes the course only; give {} a row without a course",
                    Quoted(name)
                );
                items.builder.report.warn(spot, message);
            }
            items.builder.course(spot, course).map(Owner::Course)
        }
        (None, Some((spot, name)), _) => teacher(items, spot, name),
        (None, None, Some((spot, name))) => {
            let (course, teacher) = (items.builder.courses.names.get(name), items.known_teacher(spot, name));
            let builder = &mut items.builder;
            match (course, teacher) {
                (Some(course), None) => Some(Owner::Course(CourseId::new(course))),
                (None, Some(teacher)) => Some(Owner::Teacher(teacher)),
                (Some(_), Some(_)) => builder.report.refuse(
                    spot,
                    format_args!("{} is both a course and a teacher; use a column for each", Quoted(name)),
                ),
                (None, None) => {
                    let (course, teacher) =
                        (builder.courses.names.unknown(name), builder.teachers.names.unknown(name));
                    builder.report.refuse(spot, format_args!("{course} (and {teacher})"))
                }
            }
        }
        (None, None, None) => items
            .builder
            .report
            .refuse(record.cell(Field::Course).0, "the row names neither a course nor a teacher"),
    }
}

/// The days and the periods that a row closes.
fn times(record: Record, items: &mut Items) -> Option<(u64, u64)> {
    let (week, report) = (&items.builder.instance.week, &mut *items.builder.report);
    let [day, period, start, end] =
        [Field::Day, Field::Period, Field::Start, Field::End].map(|field| record.cell(field));
    if [day, period, start, end].iter().all(|(_, text)| text.is_empty()) {
        return report.refuse(day.0, "the row gives neither a day nor a period");
    }
    let periods = match (period.1, start.1, end.1) {
        (_, "", "") => (period.0, periods(week, period.1)),
        ("", "", _) => (start.0, Err("the row has an end but no start".to_owned())),
        ("", first, last) => (start.0, periods_between(week, first, last)),
        _ => (start.0, Err("give either a period or a start and an end".to_owned())),
    };
    let [days, periods] = [(day.0, days(week, day.1)), periods]
        .map(|(spot, found)| found.map_err(|why| report.error(spot, why)).ok());
    days.zip(periods)
}
