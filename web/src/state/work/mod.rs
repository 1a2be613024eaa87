//! The timetable and the pins of an instance, as they are fitted to its next version.

mod carry_over;

use std::mem::take;

use kicktable_model::{CourseId, Earlier, Instance, Lecture, Slot, Timetable};

use super::Document;
pub(crate) use carry_over::{Unplaced, carry_over, shares_courses};

struct Work {
    instance: Instance,
    timetable: Option<Timetable>,
    pins: Timetable,
    /// How many lectures have lost their room and been given another.
    rehoused: usize,
}

impl Work {
    /// The document's timetable and pins, on an instance that its own has become or is to become.
    fn on(instance: &Instance, document: &Document) -> Self {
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

    /// A timetable cannot hold a lecture without a room, and dropping it would lose its time too.
    fn rehouse(&mut self, roomless: Vec<(CourseId, Slot)>) {
        let Some(timetable) = &mut self.timetable else { return };
        let earlier = Earlier { intact: take(timetable), roomless, timeless: Vec::new() };
        *timetable = earlier.rehoused(&self.instance, &self.pins);
        self.rehoused += timetable.lectures().len() - earlier.intact.lectures().len();
    }

    /// Lifts the pins that cannot hold, since no repair may move one, and takes out the lectures
    /// that a course has too many.
    fn settle(&mut self) {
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
