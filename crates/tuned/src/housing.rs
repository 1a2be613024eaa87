//! Finds rooms for the lectures of a start that have a time alone, as when their room has gone.

use std::cmp::Reverse;
use std::collections::HashSet;

use kicktable_model::{Placement, RoomId, Timetable};

use crate::instance::Instance;

/// Each keeps its time, in the best room that is free then. If none is, it is left out.
pub(crate) fn housed(instance: &Instance, start: &Timetable) -> Timetable {
    let term = instance.term;
    let course = |placement: &Placement| term[placement.lecture].course;
    let (mut housed, mut roomless): (Vec<Placement>, Vec<_>) =
        start.by_courses(term).into_iter().partition(|placement| placement.room().is_some());
    // A lecture at a closed time has to leave, and frees its room.
    let staying = housed.iter().filter(|one| instance.is_open(course(one), one.start()));
    let mut taken: HashSet<_> =
        staying.chain(instance.pins.placements()).map(|one| (one.start(), one.room())).collect();
    let mut used: HashSet<_> = housed.iter().map(|one| (course(one), one.room())).collect();
    // The choosiest go first.
    roomless
        .sort_by_key(|one| Reverse((term[course(one)].unsuitable_rooms.len(), term[one.lecture].students)));
    for placement in roomless {
        let drawbacks = |&room: &RoomId| {
            let is_unsuitable = term[course(&placement)].unsuitable_rooms.contains(&room);
            let standing = term[placement.lecture].students.saturating_sub(term[room].seats);
            (is_unsuitable, standing, !used.contains(&(course(&placement), Some(room))), term[room].seats)
        };
        let free = term.room_ids().filter(|&room| !taken.contains(&(placement.start(), Some(room))));
        if let room @ Some(_) = free.min_by_key(drawbacks) {
            taken.insert((placement.start(), room));
            used.insert((course(&placement), room));
            housed.push(placement.in_room(room));
        }
    }
    housed.into_iter().collect()
}
