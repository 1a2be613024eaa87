//! Changes to the data that keep the timetable and the pins in step with it.

use std::collections::HashMap;
use std::mem::take;
use std::rc::Rc;

use kicktable_timetable::internal::sort_by_key;
use kicktable_timetable::{CourseId, Instance, Lecture, RoomId, Slot, TeacherId, Timetable};

use super::Document;

pub(crate) struct Work {
    pub(crate) instance: Instance,
    pub(crate) timetable: Option<Timetable>,
    pub(crate) pins: Timetable,
}

/// Where the item at `position` is once the one at `removed` has gone.
fn shifted(position: usize, removed: usize) -> Option<usize> {
    (position != removed).then(|| position - usize::from(position > removed))
}

impl Work {
    pub(crate) fn of(document: &Document) -> Self {
        Self {
            instance: Instance::clone(&document.instance),
            timetable: document.timetable.as_deref().cloned(),
            pins: Timetable::clone(&document.pins),
        }
    }

    fn map_lectures(&mut self, map: impl Fn(Lecture) -> Option<Lecture>) {
        for timetable in self.timetable.iter_mut().chain([&mut self.pins]) {
            *timetable = timetable.lectures().iter().copied().filter_map(&map).collect();
        }
    }

    fn map_slots(&mut self, map: impl Fn(Slot) -> Option<Slot>) {
        let Instance { courses, teachers, .. } = &mut self.instance;
        let closed = courses.iter_mut().map(|course| &mut course.unavailable);
        for slots in closed.chain(teachers.iter_mut().map(|teacher| &mut teacher.unavailable)) {
            let before = take(slots);
            slots.extend(before.into_iter().filter_map(&map));
        }
        self.map_lectures(|lecture| Some(Lecture { slot: map(lecture.slot)?, ..lecture }));
    }

    pub(crate) fn remove_course(&mut self, position: usize) {
        let map = |id: CourseId| shifted(id.index(), position).map(CourseId::new);
        self.instance.courses.remove(position);
        for curriculum in &mut self.instance.curricula {
            curriculum.courses = take(&mut curriculum.courses).into_iter().filter_map(map).collect();
        }
        self.map_lectures(|lecture| Some(Lecture { course: map(lecture.course)?, ..lecture }));
    }

    pub(crate) fn remove_room(&mut self, position: usize) {
        let map = |id: RoomId| shifted(id.index(), position).map(RoomId::new);
        self.instance.rooms.remove(position);
        for course in &mut self.instance.courses {
            let before = take(&mut course.unsuitable_rooms);
            course.unsuitable_rooms.extend(before.into_iter().filter_map(map));
        }
        self.map_lectures(|lecture| Some(Lecture { room: map(lecture.room)?, ..lecture }));
    }

    pub(crate) fn remove_teacher(&mut self, position: usize) {
        self.instance.teachers.remove(position);
        for course in &mut self.instance.courses {
            course.teacher = course.teacher.and_then(|id| shifted(id.index(), position)).map(TeacherId::new);
        }
    }

    pub(crate) fn remove_day(&mut self, position: usize) {
        self.instance.week.days.remove(position);
        self.map_slots(|slot| Some(Slot { day: shifted(slot.day.into(), position)? as u8, ..slot }));
    }

    pub(crate) fn remove_period(&mut self, position: usize) {
        self.instance.week.periods.remove(position);
        self.map_slots(|slot| Some(Slot { period: shifted(slot.period.into(), position)? as u8, ..slot }));
    }

    /// Lifts the pins that cannot hold, since no repair may move one, and takes out the lectures
    /// that a course has too many.
    pub(crate) fn settle(&mut self) {
        let instance = &self.instance;
        let is_open = |lecture: &Lecture| instance.is_open(lecture.course, lecture.slot);
        let pins = instance.course_ids().flat_map(|id| {
            self.pins.of_course(id).iter().copied().filter(is_open).take(instance[id].lectures as usize)
        });
        self.pins = pins.collect();
        if let Some(timetable) = &mut self.timetable {
            let kept = instance.course_ids().flat_map(|id| {
                let mut lectures = timetable.of_course(id).to_vec();
                sort_by_key(&mut lectures, |lecture| (!self.pins.contains(*lecture), !is_open(lecture)));
                lectures.into_iter().take(instance[id].lectures as usize)
            });
            *timetable = kept.collect();
        }
    }
}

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
pub(crate) fn shares_courses(old: &Instance, new: &Instance) -> bool {
    2 * course_positions(old, new).iter().flatten().count() >= new.courses.len()
}

/// Gives `new` the timetable and the pins of `old`, as far as their names and times still exist.
pub(crate) fn carry_over(old: &Document, new: &mut Document) {
    let (from, to) = (&old.instance, &new.instance);
    let courses = course_positions(from, to);
    let rooms = positions(from.rooms.iter().map(|room| &room.name), to.rooms.iter().map(|room| &room.name));
    let days = positions(from.week.days.iter(), to.week.days.iter());
    let period = |period: u8| {
        let start = from.week.periods[usize::from(period)].start;
        let same_time = to.week.periods.iter().position(|other| start.is_some() && other.start == start);
        same_time.map_or(period, |position| position as u8)
    };
    let mut work = Work { instance: Instance::clone(to), ..Work::of(old) };
    work.map_lectures(|Lecture { course, room, slot }| {
        let slot = Slot { day: days[usize::from(slot.day)]? as u8, period: period(slot.period) };
        let lecture = Lecture {
            course: CourseId::new(courses[course.index()]?),
            room: RoomId::new(rooms[room.index()]?),
            slot,
        };
        to.admits(lecture).then_some(lecture)
    });
    work.settle();
    (new.timetable, new.pins) = (work.timetable.map(Rc::new), Rc::new(work.pins));
}

#[cfg(test)]
mod tests;
