//! Carries a timetable over a change in the data, in which rooms and times may have gone.

use std::cmp::Reverse;
use std::collections::HashSet;

use crate::{CourseId, Instance, Lecture, Period, Relocation, RoomId, Slot, Timetable, Week};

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

/// Finds the times of one week in another: days go by name, and periods by their start.
pub struct TimeMap {
    pub days: Vec<Option<usize>>,
    pub periods: Vec<Option<usize>>,
}

impl TimeMap {
    pub fn between(old: &Week, new: &Week) -> Self {
        // The benchmark formats keep a week's shape and lose its labels.
        let unlabelled = Week::numbered(old.days.len(), old.periods.len());
        let has_same_shape = (new.days.len(), new.periods.len()) == (old.days.len(), old.periods.len());
        let goes_by_number = has_same_shape && (*old == unlabelled || *new == unlabelled);
        let day = |(number, name)| {
            if goes_by_number { Some(number) } else { new.days.iter().position(|other| other == name) }
        };
        Self {
            days: old.days.iter().enumerate().map(day).collect(),
            periods: period_positions(&old.periods, &new.periods),
        }
    }

    pub fn get(&self, slot: Slot) -> Option<Slot> {
        let (day, period) = (self.days[usize::from(slot.day)]?, self.periods[usize::from(slot.period)]?);
        Some(Slot { day: day as u8, period: period as u8 })
    }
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

/// Pairs each lecture that is only in `before` with one of its course that is only in `after`,
/// in the same slot where there is one. Lectures that were added or dropped have no pair.
pub fn moved_lectures(before: &Timetable, after: &Timetable) -> Vec<Relocation> {
    let mut moved = Vec::new();
    for old in before.lectures().chunk_by(|a, b| a.course == b.course) {
        let mut arrivals =
            after.of_course(old[0].course).iter().filter(|to| before.at(to.course, to.slot).is_none());
        for &from in old {
            let to = after.at(from.course, from.slot).or_else(|| arrivals.next().copied());
            moved.extend(to.filter(|&to| to != from).map(|to| Relocation { from, to }));
        }
    }
    moved
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_of_room_is_paired_within_its_slot() {
        let at =
            |day, room| Lecture { course: CourseId(0), slot: Slot { day, period: 0 }, room: RoomId(room) };
        let before = Timetable::from(vec![at(1, 0), at(2, 0), at(3, 0)]);
        let after = Timetable::from(vec![at(0, 0), at(1, 1), at(2, 0), at(4, 0)]);
        let expected =
            [Relocation { from: at(1, 0), to: at(1, 1) }, Relocation { from: at(3, 0), to: at(0, 0) }];
        assert_eq!(moved_lectures(&before, &after), expected);
    }
}
