//! What each course still has to place, and where it may.

use super::matching::{Demand, Shortfall, shortfall};
use crate::bits::BitMatrix;
use crate::{CourseId, Instance, RoomId, Timetable};

pub(super) struct Needs<'a> {
    pub(super) instance: &'a Instance,
    pins: &'a Timetable,
    /// Lectures that are not pinned.
    pub(super) lectures: Vec<usize>,
    /// The slots that are open to each course and that no pin takes from it.
    open: BitMatrix,
    one_at_a_time: Vec<usize>,
}

/// Courses that need more periods than they have between them.
pub(super) struct Lack {
    pub(super) courses: Vec<CourseId>,
    /// Whether they are all of those asked about that have lectures to place.
    pub(super) whole: bool,
    pub(super) need: usize,
    pub(super) have: usize,
}

impl<'a> Needs<'a> {
    /// `groups` are the sets of courses that must not meet at once.
    pub(super) fn new<'g>(
        instance: &'a Instance,
        pins: &'a Timetable,
        groups: impl Iterator<Item = &'g [CourseId]>,
    ) -> Self {
        let (week, courses) = (&instance.week, instance.courses.len());
        let mut taken = BitMatrix::new(courses, week.slot_count());
        pins.lectures().iter().for_each(|pin| taken.insert(pin.course.index(), week.index_of(pin.slot)));
        let own = taken.clone();
        for group in groups.filter(|_| !pins.lectures().is_empty()) {
            let mut busy = BitMatrix::new(1, week.slot_count());
            group.iter().for_each(|course| busy.merge(0, own.row(course.index())));
            group.iter().for_each(|course| taken.merge(course.index(), busy.row(0)));
        }
        let mut open = BitMatrix::new(courses, week.slot_count());
        for course in instance.course_ids() {
            let slots = instance.open_slots(course).map(|slot| week.index_of(slot));
            slots
                .filter(|&slot| !taken.contains(course.index(), slot))
                .for_each(|slot| open.insert(course.index(), slot));
        }
        let unpinned = |id: CourseId| (instance[id].lectures as usize).saturating_sub(own.count(id.index()));
        let lectures = instance.course_ids().map(unpinned).collect();
        Self { instance, pins, lectures, open, one_at_a_time: vec![1; week.slot_count()] }
    }

    pub(super) fn open_count(&self, course: usize) -> usize {
        self.open.count(course)
    }

    /// Why the courses cannot all meet at different times, if they cannot.
    pub(super) fn lack_of_periods(&self, courses: &[CourseId]) -> Option<Lack> {
        self.lack(courses, &self.one_at_a_time)
    }

    /// Why the courses cannot all meet in the chosen rooms, if they cannot.
    pub(super) fn lack_of_rooms(
        &self,
        courses: &[CourseId],
        chosen: impl Fn(RoomId) -> bool,
    ) -> Option<Lack> {
        let rooms = self.instance.room_ids().filter(|&room| chosen(room)).count();
        let mut free = vec![rooms; self.instance.week.slot_count()];
        for pin in self.pins.lectures().iter().filter(|pin| chosen(pin.room)) {
            let free = &mut free[self.instance.week.index_of(pin.slot)];
            *free = free.saturating_sub(1);
        }
        self.lack(courses, &free)
    }

    /// How many periods each room has left beside its pins.
    pub(super) fn free_periods_by_room(&self) -> Vec<usize> {
        let mut free = vec![self.instance.week.slot_count(); self.instance.rooms.len()];
        for pin in self.pins.lectures() {
            free[pin.room.index()] = free[pin.room.index()].saturating_sub(1);
        }
        free
    }

    fn lack(&self, courses: &[CourseId], capacity: &[usize]) -> Option<Lack> {
        let demand =
            |id: &CourseId| Demand { amount: self.lectures[id.index()], open: self.open.row(id.index()) };
        let demands: Vec<_> = courses.iter().map(demand).collect();
        let Shortfall { members, need, have } = shortfall(&demands, capacity)?;
        let whole = members.len() == demands.iter().filter(|demand| demand.amount > 0).count();
        let mut courses: Vec<_> = members.into_iter().map(|member| courses[member]).collect();
        courses.sort();
        Some(Lack { courses, whole, need, have })
    }
}
