//! The rows of the overview: a lane for each room, and then for those who meet without one.

use std::collections::BTreeMap;

use kicktable_model::{Lecture, Placement, RoomId, RoomNeed, Term};

#[derive(Debug, PartialEq)]
pub(super) struct Lanes {
    pub(super) names: Vec<String>,
    pub(super) has_long_lectures: bool,
    rooms: usize,
    /// By lecture, its lane while it has no room.
    roomless: Vec<usize>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Owner {
    Teacher(usize),
    Curriculum(usize),
    Nobody,
}

/// Whether a booking has a room that its lecture does not take, or lacks one that it needs.
pub(super) fn is_misfit(term: &Term, placement: Placement) -> bool {
    term[placement.lecture].room == if placement.room().is_some() { RoomNeed::None } else { RoomNeed::One }
}

impl Lanes {
    /// A lecture without a room goes by its first teacher, who is in one place at a time.
    pub(super) fn new(term: &Term, has_misfits: bool) -> Self {
        let owner = |lecture: &Lecture| match (lecture.teachers.first(), lecture.curricula.first()) {
            _ if lecture.room == RoomNeed::One => has_misfits.then_some(Owner::Nobody),
            (Some(teacher), _) => Some(Owner::Teacher(teacher.index())),
            (None, Some(curriculum)) => Some(Owner::Curriculum(curriculum.index())),
            (None, None) => Some(Owner::Nobody),
        };
        let are_rooms_idle = term.lectures.iter().all(|lecture| lecture.room == RoomNeed::None);
        let rooms =
            if are_rooms_idle && !term.lectures.is_empty() && !has_misfits { 0 } else { term.rooms.len() };
        let mut names: Vec<_> = term.rooms[..rooms].iter().map(|room| room.name.clone()).collect();
        let mut lanes: BTreeMap<_, _> =
            term.lectures.iter().filter_map(owner).map(|owner| (owner, 0)).collect();
        for (owner, lane) in &mut lanes {
            *lane = names.len();
            names.push(match *owner {
                Owner::Teacher(teacher) => term.teachers[teacher].name.clone(),
                Owner::Curriculum(curriculum) => term.curricula[curriculum].name.clone(),
                Owner::Nobody => "No room".to_owned(),
            });
        }
        let roomless =
            term.lectures.iter().map(|lecture| owner(lecture).map_or(0, |owner| lanes[&owner])).collect();
        let has_long_lectures = term.lectures.iter().any(|lecture| lecture.length > 1);
        Self { names, has_long_lectures, rooms, roomless }
    }

    pub(super) fn of(&self, placement: Placement) -> usize {
        placement.room().map_or(self.roomless[placement.lecture.index()], RoomId::index)
    }

    pub(super) fn room(&self, lane: usize) -> Option<RoomId> {
        (lane < self.rooms).then(|| RoomId::new(lane))
    }
}
