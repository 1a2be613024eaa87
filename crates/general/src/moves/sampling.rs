//! Random moves. Time and Room draw evenly, as in the paper; the others favour violators.

use kicktable_search::Random;

use super::Move;
use crate::state::Fault;
use crate::{Kind, State};

impl State {
    #[inline]
    pub(super) fn draw(&self, kind: Kind, random: &mut Random) -> Option<Move> {
        self.draw_once(kind, random).or_else(|| kind.redraw(|| self.draw_once(kind, random)))
    }

    #[inline]
    fn draw_once(&self, kind: Kind, random: &mut Random) -> Option<Move> {
        let salt = random.bits() as u32;
        let mends = match kind {
            _ if kind.moves_only_violators() => true,
            Kind::Move | Kind::Kempe | Kind::Swap | Kind::Rebuild => salt >> 31 == 1 && self.faults.len() > 0,
            _ => false,
        };
        let lecture = if mends { self.draw_violator(random)? } else { random.pick(&self.tables.movable)? };
        // With nothing to mend and no cost to save, a new clash would hardly ever be accepted.
        let is_strict = !mends && !self.heeds_cost;
        let mut choice = random.pick(self.choices(kind, lecture))?;
        if !is_strict && !kind.keeps_period() && kind != Kind::Time {
            choice = self.quieter_start(lecture, choice, random)?;
        }
        Some(Move { is_strict, ..self.sending(kind, lecture, choice, salt)? })
    }

    /// This start or a second draw, whichever has less in the way.
    #[inline]
    fn quieter_start(&self, lecture: u16, start: u16, random: &mut Random) -> Option<u16> {
        let crowding = self.crowding(lecture, start);
        if crowding == 0 {
            return Some(start);
        }
        let other = random.pick(&self.tables.lecture(lecture).starts.open)?;
        Some(if self.crowding(lecture, other) < crowding { other } else { start })
    }

    /// One that has a part in the heavier of two faults.
    #[inline]
    fn draw_violator(&self, random: &mut Random) -> Option<u16> {
        let mut draw = || self.faults.get(random.below(self.faults.len()));
        let (first, second) = (draw()?, draw()?);
        let weight = |fault| self.faults.weight(&self.grid, fault);
        match if weight(second) > weight(first) { second } else { first } {
            Fault::Clash(cell) => self.occupants(cell).nth(random.below(self.grid.cells[cell].count.into())),
            Fault::Tracker(tracker) => random.pick(&self.tables.trackers[tracker as usize].lectures),
            Fault::Misuse(lecture) => Some(lecture),
        }
    }
}
