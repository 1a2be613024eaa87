//! Random moves. Time and Room draw evenly, as in the paper; the others favour likely targets.

use kicktable_search::{Random, Synergy};

use super::Move;
use super::cursor::draw_evenly;
use crate::state::{Cell, Shift};
use crate::{Kind, State};

/// With more lectures than this the state outgrows the processor's cache, and an even draw spends
/// most of its time waiting for memory. Draws then come from a window that slides over the lectures.
const MOST_DRAWN_EVENLY: usize = 4096;
const WINDOW: usize = 512;
/// Random numbers drawn before the window slides on by one lecture.
const DWELL: u64 = 32;

/// Several small random numbers from one draw. Each takes the high bits and leaves the rest.
struct Dice(u64);

impl Dice {
    #[inline(always)]
    fn roll(&mut self, sides: usize) -> usize {
        let face = ((self.0 >> 32) * sides as u64) >> 32;
        self.0 = self.0.wrapping_mul(sides as u64);
        face as usize
    }

    #[inline(always)]
    fn pick<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        items.get(self.roll(items.len())).copied()
    }
}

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
        let periods = &self.tables.course(course).open_periods;
        let to = match kind {
            Kind::Time | Kind::Eject => Cell { period: dice.pick(periods)?, ..from },
            Kind::Kempe | Kind::Long | Kind::Pair if self.zone.is_some() => {
                Cell { period: self.spreading_period(course, from.period, &mut dice)?, ..from }
            }
            Kind::Kempe | Kind::Long | Kind::Pair => {
                Cell { period: self.quiet_period(course, &mut dice)?, ..from }
            }
            Kind::Room => {
                let other = dice.roll(self.tables.rooms.len() - 1) as u16;
                Cell { room: other + u16::from(other >= from.room && self.tables.rooms.len() > 1), ..from }
            }
            Kind::Swap | Kind::Whole => Cell { room: self.likely_room(course, &mut dice), ..from },
            Kind::Move => {
                let period = self.quiet_period(course, &mut dice)?;
                let home = self.tables.home(course, period);
                Cell { period, room: home.unwrap_or_else(|| self.likely_room(course, &mut dice)) }
            }

            Kind::Clash => {
                let period = dice
                    .pick(periods)
                    .filter(|&period| period != from.period || self.is_in_bad_room(lecture))?;
                let room = self.best_vacant_room(lecture, period);
                Cell { period, room: room.unwrap_or_else(|| dice.roll(self.tables.rooms.len()) as u16) }
            }
        };
        let is_possible = if to.period == from.period {
            to.room != from.room
        } else {
            self.grid.can_enter(&self.tables, course, to.period)
        };
        is_possible.then_some(Move { kind, lead: Shift { lecture, course, from, to } })
    }

    /// Of two open periods, the one with fewer rivals. One rival is as good as none, since a swap
    /// with it is as likely to pay as a free period.
    #[inline(always)]
    fn quiet_period(&self, course: u16, dice: &mut Dice) -> Option<u16> {
        let periods = &self.tables.course(course).open_periods;
        let (a, b) = (dice.pick(periods)?, dice.pick(periods)?);
        Some(std::hint::select_unpredictable(self.crowd(course, b) < self.crowd(course, a), b, a))
    }

    /// The same, but first of all the one that leaves the course more of the days that it wants.
    #[inline(always)]
    fn spreading_period(&self, course: u16, from: u16, dice: &mut Dice) -> Option<u16> {
        let (tables, periods) = (&self.tables, &self.tables.course(course).open_periods);
        let drawback = |period| {
            let spread = self.spread.delta(tables, course, (tables.day(from), tables.day(period)));
            (from == period, spread, self.crowd(course, period))
        };
        let (a, b) = (dice.pick(periods)?, dice.pick(periods)?);
        Some(std::hint::select_unpredictable(drawback(b) < drawback(a), b, a))
    }

    #[inline(always)]
    fn crowd(&self, course: u16, period: u16) -> u16 {
        let is_taken = !self.grid.can_enter(&self.tables, course, period);
        self.clashes.at(&self.tables, course, period).count().max(1) | u16::from(is_taken) << 15
    }

    /// A room that the course uses, a room that is large enough, or now and then any room.
    #[inline(always)]
    fn likely_room(&self, course: u16, dice: &mut Dice) -> u16 {
        let (lectures, rooms) = (self.grid.lectures_of(course), self.tables.rooms.len());
        let choice = dice.roll(8);
        let used = self.grid.place(lectures.start + dice.roll(lectures.len()) as u32).cell.room;
        let first_fit = usize::from(self.tables.course(course).first_fit).min(rooms - 1);
        let smallest = std::hint::select_unpredictable(choice == 0, 0, first_fit);
        let other = (smallest + dice.roll(rooms - smallest)) as u16;
        std::hint::select_unpredictable(choice >= 5, used, other)
    }
}
