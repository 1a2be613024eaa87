//! Sets of rooms that are too few for the courses that can use no others.

use super::matching::{Demand, shortfall};
use super::needs::{Lack, Needs};
use crate::bits::{BitMatrix, ones};
use crate::{Constraint, CourseId, RoomId, Rules};

/// How many of the courses' own sets of rooms are examined, smallest first.
const SETS: usize = 100;

/// Each set of rooms that falls short, with its courses. No two of the findings share a course.
pub(super) fn overfull(needs: &Needs, rules: &Rules) -> Vec<(Vec<RoomId>, Lack)> {
    let instance = needs.instance;
    let mut courses: Vec<CourseId> =
        instance.course_ids().filter(|id| needs.lectures[id.index()] > 0).collect();
    let mut suitable = BitMatrix::new(instance.courses.len(), instance.rooms.len());
    for &course in &courses {
        let least_seats = if rules.is_hard(Constraint::RoomCapacity) { instance[course].students } else { 0 };
        let large_enough = instance.room_ids().filter(|&room| instance[room].seats >= least_seats);
        large_enough.for_each(|room| suitable.insert(course.index(), room.index()));
        if rules.is_hard(Constraint::RoomSuitability) {
            instance[course]
                .unsuitable_rooms
                .iter()
                .for_each(|room| suitable.remove(course.index(), room.index()));
        }
    }

    let mut own = courses
        .iter()
        .map(|course| (suitable.count(course.index()), suitable.row(course.index())))
        .collect::<Vec<_>>();
    own.sort();
    own.dedup();
    let mut sets: Vec<Vec<u64>> = own.iter().take(SETS).map(|(_, set)| set.to_vec()).collect();
    sets.extend(most_contested(needs, &courses, &suitable));

    let mut found = Vec::new();
    for set in sets {
        let confined = |course: &CourseId| {
            suitable.row(course.index()).iter().zip(&set).all(|(own, set)| own & !set == 0)
        };
        let confined: Vec<CourseId> = courses.iter().copied().filter(confined).collect();
        let rooms: Vec<RoomId> = ones(&set).map(RoomId::new).collect();
        if let Some(lack) = needs.lack_of_rooms(&confined, |room| rooms.binary_search(&room).is_ok()) {
            courses.retain(|course| lack.courses.binary_search(course).is_err());
            found.push((rooms, lack));
        }
    }
    found
}

/// The rooms that fall furthest short when lectures are matched to rooms without regard to time.
fn most_contested(needs: &Needs, courses: &[CourseId], suitable: &BitMatrix) -> Option<Vec<u64>> {
    let lectures = courses.iter().flat_map(|course| {
        std::iter::repeat_n(
            Demand { amount: 1, open: suitable.row(course.index()) },
            needs.lectures[course.index()],
        )
    });
    let lectures: Vec<Demand> = lectures.collect();
    let mut rooms = BitMatrix::new(1, needs.instance.rooms.len());
    for member in shortfall(&lectures, &needs.free_periods_by_room())?.members {
        rooms.merge(0, lectures[member].open);
    }
    Some(rooms.row(0).to_vec())
}
