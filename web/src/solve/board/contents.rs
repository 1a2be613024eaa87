//! What is in a cell of the board.

use kicktable_model::Lecture;

use super::grid::Cell;
use crate::solve::heat::Target;
use crate::solve::scene::Scene;
use crate::state::Focus;

/// The lectures on show in a cell, from left to right.
pub(super) fn lectures_at(scene: &Scene, cell: Cell) -> Vec<Lecture> {
    let is_there = |lecture: &Lecture| {
        lecture.slot == cell.slot
            && cell.room.is_none_or(|room| room == lecture.room)
            && scene.sight.focus.shows(&scene.instance, *lecture)
    };
    scene.timetable.lectures().iter().copied().filter(is_there).collect()
}

/// What dropping the selected lecture on a cell would do. On another lecture, it takes that one's room.
pub(super) fn target_at(scene: &Scene, cell: Cell) -> Option<&Target> {
    let heat = scene.heat()?;
    let room = match scene.sight.focus {
        Focus::Room(room) => Some(room),
        _ => cell.room.or_else(|| Some(lectures_at(scene, cell).first()?.room)),
    };
    heat.target(cell.slot, room).filter(|_| cell.room.is_some() || cell.slot != heat.lecture.slot)
}
