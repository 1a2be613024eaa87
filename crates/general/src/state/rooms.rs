//! Finds a room for a lecture that is in none at the moment.

use kicktable_model::Held;
use kicktable_search::Score;

use super::{Spot, State};

/// When no room is free, the least crowded of this many is taken.
const CROWDED_ROOMS_TRIED: usize = 8;

impl State {
    /// What it scores to use a room when it is closed, or better left free.
    #[inline]
    pub(super) fn misuse(&self, held: Held, room: u16) -> Score {
        let room = &self.tables.rooms[usize::from(room)];
        let overlap = |busy: u64| {
            if busy & held.mask() == 0 { 0 } else { i64::from((busy & held.mask()).count_ones()) }
        };
        let mut score = Score { violations: overlap(room.closed.on(held.day)), cost: 0 };
        for (times, unit) in &room.unwanted {
            let periods = overlap(times.on(held.day));
            score += Score { violations: periods * unit.violations, cost: periods * unit.cost };
        }
        score
    }

    #[inline]
    fn is_vacant(&self, lecture: u16, held: Held, room: u16) -> bool {
        let is_free = |&first: &u32| self.grid.is_free(&self.tables, first + u32::from(room), held);
        room == self.tables.no_room()
            || self.tables.lecture(lecture).first_room_rows.iter().all(is_free)
                && self.misuse(held, room).violations == 0
    }

    #[inline]
    pub(super) fn own_room_if_best(&self, lecture: u16, own: u16, start: u16) -> Option<u16> {
        let rooms = &self.tables.lecture(lecture).rooms;
        let is_best = rooms.open.len() == 1
            || rooms.cost(own) == rooms.cost(rooms.open[0])
                && self.is_vacant(lecture, self.held_at(lecture, Spot { start, room: own }), own);
        is_best.then_some(own)
    }

    /// The cheapest vacant room, and of equals the lecture's own.
    pub(super) fn best_room(&self, lecture: u16, own: u16, start: u16, salt: u32) -> u16 {
        let (facts, held) = (self.tables.lecture(lecture), self.held_at(lecture, Spot { start, room: own }));
        let rooms = &facts.rooms;
        if let Some(&vacant) = rooms.open.iter().find(|&&room| self.is_vacant(lecture, held, room)) {
            let keeps = rooms.cost(own) == rooms.cost(vacant) && self.is_vacant(lecture, held, own);
            return if keeps { own } else { vacant };
        }
        let weighted_penalty = |&&room: &&u16| {
            let rows = facts.first_room_rows.iter().map(|first| first + u32::from(room));
            rows.map(|row| self.grid.crowding(&self.tables, row, held)).sum::<i64>()
        };
        let (early, late) = rooms.open.split_at((salt >> 8) as usize % rooms.open.len());
        // Nothing can make way in a closed room.
        let open = late.iter().chain(early).filter(|&&room| self.misuse(held, room).violations == 0);
        open.take(CROWDED_ROOMS_TRIED).min_by_key(weighted_penalty).map_or(own, |&room| room)
    }
}
