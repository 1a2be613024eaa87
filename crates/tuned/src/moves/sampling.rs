//! Random moves. Time and Room draw evenly, as in the paper; the others favour likely targets.

use kicktable_search::{Random, Synergy};

use super::Move;
use super::cursor::draw_evenly;
use super::dice::Dice;
use crate::state::Shift;
use crate::{Kind, State};

/// With more lectures than this the state outgrows the processor's cache, and an even draw spends
/// most of its time waiting for memory. Draws then come from a window that slides over the lectures.
const MOST_DRAWN_EVENLY: usize = 4096;
const WINDOW: usize = 512;
/// Random numbers drawn before the window slides on by one lecture.
const DWELL: u64 = 32;

impl State {
    #[inline(always)]
    pub(super) fn draw(&self, kind: Kind, random: &mut Random) -> Option<Move> {
        self.draw_once(kind, random).or_else(|| kind.redraw(|| self.draw_again(kind, random)))
    }

    /// Keeps a second copy of the draw out of the runners' loops.
    #[inline(never)]
    fn draw_again(&self, kind: Kind, random: &mut Random) -> Option<Move> {
        self.draw_once(kind, random)
    }

    #[inline(always)]
    fn draw_once(&self, kind: Kind, random: &mut Random) -> Option<Move> {
        let mut dice = Dice(random.bits());
        let lecture = match kind {
            _ if kind.moves_only_violators() => {
                dice.pick(&self.violators.lectures).filter(|&lecture| self.is_violator(lecture))?
            }
            _ if self.zone.is_some() => dice.pick(&self.zone.as_ref()?.lectures)?,
            _ if self.movable.len() > MOST_DRAWN_EVENLY && !matches!(kind, Kind::Time | Kind::Room) => {
                let place = random.draws() / DWELL + dice.roll(WINDOW) as u64;
                self.movable[(place % self.movable.len() as u64) as usize]
            }
            _ => dice.pick(&self.movable)?,
        };
        self.draw_for(kind, lecture, dice)
    }

    #[inline]
    pub(super) fn draw_after(
        &self,
        kind: Kind,
        previous: Move,
        synergy: Synergy,
        random: &mut Random,
    ) -> Option<Move> {
        if synergy == Synergy::Paired && !kind.moves_only_violators() {
            return self
                .draw_for(kind, previous.lead.lecture, Dice(random.bits()))
                .filter(|_| kind != previous.kind);
        }
        draw_evenly(self, kind, Some((previous, synergy)), random)
    }

    #[inline(always)]
    fn draw_for(&self, kind: Kind, lecture: u32, mut dice: Dice) -> Option<Move> {
        let place = self.grid.place(lecture);
        let (course, from) = (place.course, place.cell);
        let to = of_kind!(kind, target(self, kind, Shift { lecture, course, from, to: from }, &mut dice))?;
        let is_possible = if to.period == from.period {
            to.room != from.room
        } else {
            self.grid.can_enter(&self.tables, course, to.period)
        };
        is_possible.then_some(Move { kind, lead: Shift { lecture, course, from, to } })
    }
}
