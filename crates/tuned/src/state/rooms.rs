//! Room occupancy and room stability, and the cost of each lecture in its room.

use super::room_use::RoomUse;
use super::{Cell, Grid, Shift, Tables};
use kicktable_model::Score;
use kicktable_model::bits::BitMatrix;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Occupants {
    count: u32,
    /// The exclusive or of the lectures, which names a lone one.
    mix: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Rooms {
    /// By period and room.
    cells: Vec<Occupants>,
    /// Periods by rooms.
    pub(crate) vacant: BitMatrix,
    uses: RoomUse,
    /// How many rooms each course uses.
    used: Vec<u16>,
    /// Lectures beyond the first in their cell, in the whole week.
    pub(super) doubled: i64,
}

#[inline]
fn cell_index(tables: &Tables, cell: Cell) -> usize {
    usize::from(cell.period) * tables.rooms.len() + usize::from(cell.room)
}

impl Rooms {
    pub(super) fn new(tables: &Tables, grid: &Grid) -> Self {
        let (periods, rooms, courses) = (tables.slots.len(), tables.rooms.len(), tables.courses.len());
        let mut vacant = BitMatrix::new(periods, rooms);
        (0..periods).for_each(|period| (0..rooms).for_each(|room| vacant.insert(period, room)));
        let cells = vec![Occupants::default(); periods * rooms];
        Self { cells, vacant, uses: RoomUse::new(tables, grid), used: vec![0; courses], doubled: 0 }
    }

    #[inline]
    pub(crate) fn occupants(&self, tables: &Tables, cell: Cell) -> u32 {
        self.cells[cell_index(tables, cell)].count
    }

    #[inline]
    pub(crate) fn lone_occupant(&self, tables: &Tables, cell: Cell) -> Option<u32> {
        let Occupants { count, mix } = self.cells[cell_index(tables, cell)];
        (count == 1).then_some(mix)
    }

    /// The change in a lecture's own cost and its course's stability, if no other lecture of that
    /// course moves. Occupancy is left out.
    #[inline(always)]
    pub(crate) fn delta(&self, tables: &Tables, &Shift { course, from, to, .. }: &Shift) -> Score {
        let uses = |room| self.uses.count(course, room);
        let more_rooms = i64::from(uses(to.room) == 0) - i64::from(uses(from.room) == 1);
        let mut delta = tables.placement_score(course, to) - tables.placement_score(course, from);
        delta.cost += more_rooms * i64::from(from.room != to.room) * tables.stability_weight;
        delta
    }

    /// What a further lecture of the course would cost in a cell. Occupancy is left out.
    #[inline(always)]
    pub(crate) fn arrival_score(&self, tables: &Tables, course: u16, cell: Cell) -> Score {
        let is_new_room = self.uses.count(course, cell.room) == 0;
        tables.placement_score(course, cell)
            + Score { violations: 0, cost: i64::from(is_new_room) * tables.stability_weight }
    }

    /// As [`Rooms::delta`], for shifts that may share courses.
    pub(super) fn joint_delta(&mut self, tables: &Tables, shifts: &[Shift]) -> Score {
        let mut delta = Score::default();
        for shift in shifts {
            delta += self.delta(tables, shift);
            self.uses.leave(shift.lecture, shift.course, shift.from.room);
            self.uses.enter(shift.lecture, shift.course, shift.to.room);
        }
        for shift in shifts.iter().rev() {
            self.uses.leave(shift.lecture, shift.course, shift.to.room);
            self.uses.enter(shift.lecture, shift.course, shift.from.room);
        }
        delta
    }

    /// As [`Rooms::most_gain`], where other lectures of the course may leave too.
    #[inline(always)]
    pub(super) fn most_joint_gain(&self, tables: &Tables, course: u16, cell: Cell) -> Score {
        let frees_a_room = (self.uses.count(course, cell.room) <= 2) & (self.used[usize::from(course)] > 1);
        tables.placement_score(course, cell)
            + Score { violations: 0, cost: i64::from(frees_a_room) * tables.stability_weight }
    }

    /// The most that a lecture can gain by leaving its cell, occupancy aside.
    #[inline(always)]
    pub(super) fn most_gain(&self, tables: &Tables, course: u16, cell: Cell) -> Score {
        let frees_a_room = (self.uses.count(course, cell.room) == 1) & (self.used[usize::from(course)] > 1);
        let mut gain = tables.placement_score(course, cell);
        gain.cost += i64::from(frees_a_room) * tables.stability_weight;
        gain
    }

    #[inline(always)]
    pub(super) fn add(&mut self, tables: &Tables, lecture: u32, course: u16, cell: Cell) -> Score {
        let occupants = &mut self.cells[cell_index(tables, cell)];
        let doubled = i64::from(occupants.count > 0);
        *occupants = Occupants { count: occupants.count + 1, mix: occupants.mix ^ lecture };
        self.vacant.remove(cell.period.into(), cell.room.into());
        self.doubled += doubled;
        let (is_new_room, used) =
            (self.uses.count(course, cell.room) == 0, &mut self.used[usize::from(course)]);
        let is_extra_room = is_new_room & (*used > 0);
        *used += u16::from(is_new_room);
        self.uses.enter(lecture, course, cell.room);
        let cost = i64::from(is_extra_room) * tables.stability_weight;
        tables.placement_score(course, cell) + Score { violations: doubled, cost }
    }

    #[inline]
    pub(super) fn remove(&mut self, tables: &Tables, lecture: u32, course: u16, cell: Cell) -> Score {
        let mut gain = self.most_gain(tables, course, cell);
        let occupants = &mut self.cells[cell_index(tables, cell)];
        *occupants = Occupants { count: occupants.count - 1, mix: occupants.mix ^ lecture };
        if occupants.count == 0 {
            self.vacant.insert(cell.period.into(), cell.room.into());
        } else {
            self.doubled -= 1;
            gain.violations += 1;
        }
        self.uses.leave(lecture, course, cell.room);
        self.used[usize::from(course)] -= u16::from(self.uses.count(course, cell.room) == 0);
        Score::default() - gain
    }
}
