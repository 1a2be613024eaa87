//! How many lectures each course has in each room.

use std::ops::Range;

use super::{Grid, Tables};

/// With more rooms, a table of courses by rooms would outgrow the instance, and the cache.
const MOST_TABLED_ROOMS: usize = 64;
const NOWHERE: u16 = u16::MAX;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum RoomUse {
    /// By course and room.
    Tabled { rooms: usize, counts: Vec<u16> },
    /// Each course's lectures, and each lecture's room, to be counted when asked.
    Listed { lectures: Vec<Range<u32>>, rooms: Vec<u16> },
}

impl RoomUse {
    pub(super) fn new(tables: &Tables, grid: &Grid) -> Self {
        let (courses, rooms) = (tables.courses.len(), tables.rooms.len());
        if rooms <= MOST_TABLED_ROOMS {
            return Self::Tabled { rooms, counts: vec![0; courses * rooms] };
        }
        let lectures = (0..courses as u16).map(|course| grid.lectures_of(course)).collect();
        Self::Listed { lectures, rooms: vec![NOWHERE; grid.places.len()] }
    }

    #[inline(always)]
    pub(super) fn count(&self, course: u16, room: u16) -> u16 {
        match self {
            Self::Tabled { rooms, counts } => counts[usize::from(course) * rooms + usize::from(room)],
            Self::Listed { lectures, rooms } => occurrences(rooms, &lectures[usize::from(course)], room),
        }
    }

    #[inline(always)]
    pub(super) fn enter(&mut self, lecture: u32, course: u16, room: u16) {
        match self {
            Self::Tabled { rooms, counts } => counts[usize::from(course) * *rooms + usize::from(room)] += 1,
            Self::Listed { rooms, .. } => rooms[lecture as usize] = room,
        }
    }

    #[inline(always)]
    pub(super) fn leave(&mut self, lecture: u32, course: u16, room: u16) {
        match self {
            Self::Tabled { rooms, counts } => counts[usize::from(course) * *rooms + usize::from(room)] -= 1,
            Self::Listed { rooms, .. } => rooms[lecture as usize] = NOWHERE,
        }
    }
}

#[inline(never)]
fn occurrences(rooms: &[u16], lectures: &Range<u32>, room: u16) -> u16 {
    lectures.clone().map(|lecture| u16::from(rooms[lecture as usize] == room)).sum()
}
