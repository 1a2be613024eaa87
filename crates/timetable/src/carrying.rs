//! Carries a timetable over a change in the data, in which rooms and times may have gone.

use std::cmp::Reverse;
use std::collections::HashSet;

use crate::{CourseId, Instance, Lecture, RoomId, Slot, Timetable, Week};

/// A timetable from before the data changed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Earlier {
    /// The lectures whose room and time still exist.
    pub intact: Timetable,
    /// Those whose room has gone.
    pub roomless: Vec<(CourseId, Slot)>,
    /// Those whose time has gone.
    pub timeless: Vec<CourseId>,
}

/// How far a timetable is from an earlier one. Lectures that were added or dropped do not count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Disturbance {
    /// The lectures with another time or another room.
    pub moved: usize,
    /// Those of them with another time.
    pub retimed: usize,
}

impl Earlier {
    /// The intact lectures, and each roomless one at its time in the best room that is free then.
    pub fn rehoused(&self, instance: &Instance, pins: &Timetable) -> Timetable {
        // A lecture at a closed time has to leave, and frees its room.
        let staying = self.intact.lectures().iter().filter(|one| instance.is_open(one.course, one.slot));
        let mut taken: HashSet<_> = staying.chain(pins.lectures()).map(|one| (one.slot, one.room)).collect();
        let mut lectures = self.intact.lectures().to_vec();
        let mut used: HashSet<_> = lectures.iter().map(|one| (one.course, one.room)).collect();
        let mut roomless = self.roomless.clone();
        // The choosiest go first.
        roomless
            .sort_by_key(|&(id, _)| Reverse((instance[id].unsuitable_rooms.len(), instance[id].students)));
        for (course, slot) in roomless {
            let drawbacks = |&room: &RoomId| {
                let is_unsuitable = instance[course].unsuitable_rooms.contains(&room);
                let standing = instance[course].students.saturating_sub(instance[room].seats);
                (is_unsuitable, standing, !used.contains(&(course, room)), instance[room].seats)
            };
            let free = instance.room_ids().filter(|&room| !taken.contains(&(slot, room)));
            if let Some(room) = free.min_by_key(drawbacks) {
                taken.insert((slot, room));
                used.insert((course, room));
                lectures.push(Lecture { course, slot, room });
            }
        }
        lectures.into()
    }

    pub fn disturbance(&self, instance: &Instance, now: &Timetable) -> Disturbance {
        let mut counts = vec![Counts::default(); instance.courses.len()];
        let intact = self.intact.lectures().iter().map(|one| (one.course, Some(one.slot), Some(one.room)));
        let roomless = self.roomless.iter().map(|&(course, slot)| (course, Some(slot), None));
        let timeless = self.timeless.iter().map(|&course| (course, None, None));
        for (course, slot, room) in intact.chain(roomless).chain(timeless) {
            let (counts, there_now) =
                (&mut counts[course.index()], slot.and_then(|slot| now.at(course, slot)));
            counts.before += 1;
            counts.at_same_time += usize::from(there_now.is_some());
            counts.in_same_place += usize::from(there_now.is_some_and(|one| Some(one.room) == room));
        }
        let mut total = Disturbance::default();
        for (course, counts) in instance.course_ids().zip(counts) {
            let surviving = counts.before.min(now.of_course(course).len());
            total.moved += surviving.saturating_sub(counts.in_same_place);
            total.retimed += surviving.saturating_sub(counts.at_same_time);
        }
        total
    }
}

/// Of one course's lectures.
#[derive(Clone, Copy, Default)]
struct Counts {
    before: usize,
    at_same_time: usize,
    in_same_place: usize,
}

impl Week {
    /// The slot of `other` that is the same time: days go by name, and periods by their start or,
    /// where one has none, by number.
    #[doc(hidden)]
    pub fn same_time_in(&self, other: &Self, slot: Slot) -> Option<Slot> {
        // The benchmark formats keep a week's shape and lose its labels.
        let unlabelled = Self::numbered(self.days.len(), self.periods.len());
        let has_same_shape = (other.days.len(), other.periods.len()) == (self.days.len(), self.periods.len());
        if has_same_shape && (*self == unlabelled || *other == unlabelled) {
            return Some(slot);
        }
        let day = other.days.iter().position(|name| *name == self.days[usize::from(slot.day)])?;
        let (number, start) = (usize::from(slot.period), self.periods[usize::from(slot.period)].start);
        let by_clock = other.periods.iter().position(|period| start.is_some() && period.start == start);
        let has_no_clock = other.periods.get(number).is_some_and(|period| start.and(period.start).is_none());
        let period = by_clock.or(has_no_clock.then_some(number))?;
        Some(Slot { day: day as u8, period: period as u8 })
    }
}
