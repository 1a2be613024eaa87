//! What is where on the board.

use kicktable_model::{Placement, Term};

use super::grid::{Cell, Grid, Layout, Rect};
use crate::solve::heat::Target;
use crate::solve::scene::{Fault, Scene};
use crate::state::Focus;
use crate::ui::columns::{Column, side_by_side};

/// A lecture as it is drawn.
#[derive(Clone, Copy)]
pub(super) struct Tile {
    pub(super) lecture: Placement,
    pub(super) fault: Fault,
    pub(super) column: Column,
}

impl Tile {
    /// Its share of `block`, which are the cells that it fills.
    pub(super) fn within(self, block: Rect, grid: &Grid) -> Rect {
        let (position, of) = (self.column.position as f64, self.column.of as f64);
        // Where time runs across, a narrower tile would pass for a shorter lecture.
        if grid.layout == Layout::RoomsDown && grid.lanes.has_long_lectures {
            Rect { y: block.y + position * block.height / of, height: block.height / of, ..block }
        } else {
            Rect { x: block.x + position * block.width / of, width: block.width / of, ..block }
        }
    }
}

/// Lectures that overlap in one lane stand side by side.
pub(super) fn tiles(
    term: &Term,
    grid: &Grid,
    lectures: impl Iterator<Item = (Placement, Fault)>,
) -> Vec<Tile> {
    let mut tiles: Vec<_> =
        lectures.map(|(lecture, fault)| Tile { lecture, fault, column: Column::default() }).collect();
    let line = |tile: &Tile| (grid.cell_of(tile.lecture).lane, tile.lecture.start().day);
    tiles.sort_by_key(|tile| (line(tile), tile.lecture.start()));
    for day in tiles.chunk_by_mut(|a, b| line(a) == line(b)) {
        let spans: Vec<_> = day.iter().map(|tile| tile.lecture.periods(term)).collect();
        day.iter_mut().zip(side_by_side(&spans)).for_each(|(tile, column)| tile.column = column);
    }
    tiles
}

/// The lectures on show that fill a cell.
pub(super) fn lectures_at(scene: &Scene, grid: &Grid, cell: Cell) -> Vec<Placement> {
    let is_there = |&lecture: &Placement| {
        lecture.start().day == cell.slot.day
            && lecture.periods(&scene.term).contains(&cell.slot.period)
            && grid.cell_of(lecture).lane == cell.lane
    };
    scene.lectures().map(|(lecture, _)| lecture).filter(is_there).collect()
}

pub(super) fn lecture_under(scene: &Scene, grid: &Grid, point: (f64, f64)) -> Option<Placement> {
    let is_under = |tile: &Tile| tile.within(grid.block(&scene.term, tile.lecture), grid).contains(point);
    let drawn =
        tiles(&scene.term, grid, scene.lectures()).into_iter().find(is_under).map(|tile| tile.lecture);
    drawn.or_else(|| lectures_at(scene, grid, grid.cell_at(point)?).pop())
}

/// What it would do to start the selected lecture in a cell.
pub(super) fn target_at<'a>(scene: &'a Scene, grid: &Grid, cell: Cell) -> Option<&'a Target> {
    let heat = scene.heat()?;
    let in_room = |room| heat.targets.get(&(cell.slot, room));
    match (cell.lane, scene.selection.focus) {
        (Some(lane), _) => {
            in_room(grid.lanes.room(lane)).filter(|target| grid.cell_of(target.transfers[0].to) == cell)
        }
        _ if cell.slot == heat.lecture.start() => None,
        (None, Focus::Room(room)) => in_room(Some(room)),
        _ => heat.cheapest_at(cell.slot, &lectures_at(scene, grid, cell)),
    }
}
