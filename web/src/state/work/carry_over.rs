//! Takes a timetable and its pins from one version of the data to the next.

use std::collections::HashMap;
use std::rc::Rc;

use kicktable_timetable::{CourseId, Instance, Lecture, Period, RoomId, Slot, Timetable};

use super::Work;
use crate::state::Document;

/// For each of the `old` names, its position among the `new`.
fn positions<'a>(
    old: impl Iterator<Item = &'a String>,
    new: impl Iterator<Item = &'a String>,
) -> Vec<Option<usize>> {
    let new: HashMap<_, _> = new.zip(0..).collect();
    old.map(|name| new.get(name).copied()).collect()
}

fn course_positions(old: &Instance, new: &Instance) -> Vec<Option<usize>> {
    positions(old.courses.iter().map(|course| &course.name), new.courses.iter().map(|course| &course.name))
}

/// A period is known by its start. Its number stands in only where there is no start to go by, and
/// never for a period that another has become.
fn period_positions(old: &[Period], new: &[Period]) -> Vec<Option<usize>> {
    let by_start = |(position, period): (usize, &Period)| {
        let start = Some(period.start?);
        let earlier_twins = old[..position].iter().filter(|other| other.start == start).count();
        (0..new.len()).filter(|&other| new[other].start == start).nth(earlier_twins)
    };
    let timed: Vec<_> = old.iter().enumerate().map(by_start).collect();
    let by_number = |position: usize| {
        let is_same = match (old[position].start, new.get(position)?.start) {
            (None, None) => true,
            (Some(_), Some(_)) => false,
            // The same day was given its times, or has lost them.
            _ => old.len() == new.len(),
        };
        (is_same && !timed.contains(&Some(position))).then_some(position)
    };
    (0..old.len()).map(|position| timed[position].or_else(|| by_number(position))).collect()
}

/// Whether `new` looks like a later version of `old`.
pub(crate) fn shares_courses(old: &Instance, new: &Instance) -> bool {
    2 * course_positions(old, new).iter().flatten().count() >= new.courses.len()
}

/// What could not be carried over, of the courses that are still there.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Unplaced {
    /// Their day, period or room is gone.
    pub(crate) lectures: usize,
    /// Their place is gone, or they can no longer hold.
    pub(crate) pins: usize,
}

/// Gives `new` the timetable and the pins of `old`, as far as their names and times still exist.
pub(crate) fn carry_over(old: &Document, new: &mut Document) -> Unplaced {
    let (from, to) = (&old.instance, &new.instance);
    let courses = course_positions(from, to);
    let rooms = positions(from.rooms.iter().map(|room| &room.name), to.rooms.iter().map(|room| &room.name));
    let days = positions(from.week.days.iter(), to.week.days.iter());
    let periods = period_positions(&from.week.periods, &to.week.periods);
    let carried = |Lecture { course, room, slot }| {
        let (day, period) = (days[usize::from(slot.day)]?, periods[usize::from(slot.period)]?);
        Some(Lecture {
            course: CourseId::new(courses[course.index()]?),
            room: RoomId::new(rooms[room.index()]?),
            slot: Slot { day: day as u8, period: period as u8 },
        })
    };
    let mut work = Work { instance: Instance::clone(to), ..Work::of(old) };
    work.map_lectures(carried);
    work.settle();

    let still_taught = |timetable: &Timetable| -> Vec<Lecture> {
        timetable
            .lectures()
            .iter()
            .copied()
            .filter(|lecture| courses[lecture.course.index()].is_some())
            .collect()
    };
    let lectures = old.timetable.as_deref().map(still_taught).unwrap_or_default();
    let unplaced = Unplaced {
        lectures: lectures.into_iter().filter(|&lecture| carried(lecture).is_none()).count(),
        pins: still_taught(&old.pins).len() - work.pins.lectures().len(),
    };
    (new.timetable, new.pins) = (work.timetable.map(Rc::new), Rc::new(work.pins));
    unplaced
}
