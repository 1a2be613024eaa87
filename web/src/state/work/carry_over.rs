//! Takes a timetable and its pins from one version of the data to the next.

use std::collections::HashMap;
use std::rc::Rc;

use kicktable_model::{CourseId, Instance, Lecture, RoomId, TimeMap};
use kicktable_term::{Data, Schedule};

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

/// Whether `new` looks like a later version of `old`.
pub(crate) fn shares_courses(old: &Data, new: &Data) -> bool {
    let (Some(old), Some(new)) = (old.instance(), new.instance()) else { return false };
    2 * course_positions(old, new).iter().flatten().count() >= new.courses.len()
}

/// What could not stay where it was, of the courses that are still there.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Unplaced {
    /// Their room is gone, and they keep their time in another.
    pub(crate) rehoused: usize,
    /// Their day or period is gone, or their room and no other is free.
    pub(crate) lectures: usize,
    /// Their place is gone, or they can no longer hold.
    pub(crate) pins: usize,
}

/// Gives `new` the timetable and the pins of `old`, as far as their names and times still exist. A
/// course that has pins in `new` keeps just those.
pub(crate) fn carry_over(old: &Document, new: &mut Document) -> Unplaced {
    let (Some(from), Some(to)) = (old.data.instance(), new.data.instance()) else {
        return Unplaced::default();
    };
    let courses = course_positions(from, to);
    let rooms = positions(from.rooms.iter().map(|room| &room.name), to.rooms.iter().map(|room| &room.name));
    let times = TimeMap::between(&from.week, &to.week);
    let course = |lecture: &Lecture| courses[lecture.course.index()].map(CourseId::new);
    let room = |lecture: &Lecture| rooms[lecture.room.index()].map(RoomId::new);
    let carried =
        |one: Lecture| Some(Lecture { course: course(&one)?, room: room(&one)?, slot: times.get(one.slot)? });
    let mut work = Work::on(to, old);
    let (timetable, pins) = (work.timetable.clone().unwrap_or_default(), work.pins.clone());
    let lectures = timetable.lectures();
    let roomless = lectures.iter().filter(|one| room(one).is_none());

    work.map_lectures(carried);
    let own = new.pins.as_timetable();
    let (of_own_courses, others): (Vec<&Lecture>, _) =
        work.pins.lectures().iter().partition(|pin| !own.of_course(pin.course).is_empty());
    let confirmed = of_own_courses.into_iter().filter(|&&pin| own.contains(pin)).count();
    work.pins = others.into_iter().copied().collect();
    work.rehouse(roomless.filter_map(|one| course(one).zip(times.get(one.slot))).collect());
    work.settle();

    let displaced = lectures.iter().filter(|&&one| course(&one).is_some() && carried(one).is_none());
    let unplaced = Unplaced {
        rehoused: work.rehoused,
        lectures: displaced.count() - work.rehoused,
        pins: pins.lectures().iter().filter_map(course).count() - work.pins.lectures().len() - confirmed,
    };
    work.pins = work.pins.lectures().iter().chain(own.lectures()).copied().collect();
    (new.timetable, new.pins) =
        (work.timetable.as_ref().map(Schedule::from).map(Rc::new), Rc::new(Schedule::from(&work.pins)));
    unplaced
}
