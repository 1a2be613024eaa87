//! Changes to the data that keep the timetable and the pins in step with it.

mod carry_over;

use std::mem::take;

use kicktable_model::{CourseId, Earlier, Instance, Lecture, RoomId, Slot, TeacherId, Timetable};

use super::Document;
pub(crate) use carry_over::{Unplaced, carry_over, shares_courses};

pub(crate) struct Work {
    pub(crate) instance: Instance,
    pub(crate) timetable: Option<Timetable>,
    pub(crate) pins: Timetable,
    /// How many lectures have lost their room and been given another.
    pub(crate) rehoused: usize,
}

/// Where the item at `position` is once the one at `removed` has gone.
fn shifted(position: usize, removed: usize) -> Option<usize> {
    (position != removed).then(|| position - usize::from(position > removed))
}

impl Work {
    /// The document's timetable and pins, on an instance that its own has become or is to become.
    pub(crate) fn on(instance: &Instance, document: &Document) -> Self {
        Self {
            instance: instance.clone(),
            timetable: document.timetable.as_ref().map(|timetable| timetable.as_timetable()),
            pins: document.pins.as_timetable(),
            rehoused: 0,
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
            *slots = take(slots).into_iter().filter_map(&map).collect();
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
            course.unsuitable_rooms =
                take(&mut course.unsuitable_rooms).into_iter().filter_map(map).collect();
        }
        let lectures = self.timetable.iter().flat_map(Timetable::lectures);
        let roomless = lectures.filter(|one| one.room.index() == position).map(|one| (one.course, one.slot));
        let roomless = roomless.collect();
        self.map_lectures(|lecture| Some(Lecture { room: map(lecture.room)?, ..lecture }));
        self.rehouse(roomless);
    }

    /// A timetable cannot hold a lecture without a room, and dropping it would lose its time too.
    fn rehouse(&mut self, roomless: Vec<(CourseId, Slot)>) {
        let Some(timetable) = &mut self.timetable else { return };
        let earlier = Earlier { intact: take(timetable), roomless, timeless: Vec::new() };
        *timetable = earlier.rehoused(&self.instance, &self.pins);
        self.rehoused += timetable.lectures().len() - earlier.intact.lectures().len();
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
                lectures.sort_by_key(|lecture| (!self.pins.contains(*lecture), !is_open(lecture)));
                lectures.into_iter().take(instance[id].lectures as usize)
            });
            *timetable = kept.collect();
        }
    }
}

#[cfg(test)]
mod tests;
