//! Enumerates a neighbourhood, or just the moves in it that are synergic with the last one.
//!
//! A move vacates one cell and enters another. Under strict synergy the next move may (a) move the
//! same lecture in another neighbourhood, (b) move another lecture out of the entered cell, or (c)
//! move another lecture into the vacated cell. Relaxed synergy compares only the periods in (b) and
//! (c), and paired synergy has (a) alone. [`EqualFeatures`] defines the others.

use std::ops::Range;

use kicktable_engine::EqualFeatures;
use kicktable_search::{Random, Synergy};

use super::Move;
use crate::state::{Cell, Shift};
use crate::{Kind, State};
use kicktable_model::bits::first_from;

#[derive(Clone, Copy, Debug, Default)]
enum Stage {
    #[default]
    Start,
    /// Without synergy, or by equal features: each movable lecture, from this one on.
    Every(usize),
    /// Rule (b), from this course on.
    Leaving(usize),
    /// Rule (c), from this movable lecture or, for moves within a period, this course on.
    Entering(usize),
    End,
}

/// Walks through lectures, for each through periods, and for each through rooms.
#[derive(Clone, Debug, Default)]
pub struct Cursor {
    stage: Stage,
    /// The lecture in hand, bound for the period in hand.
    lead: Shift,
    periods: Range<u16>,
    /// The rooms that synergy allows in every period.
    allowed_rooms: Range<u16>,
    rooms: Range<u16>,
    /// Lectures with fewer violations are passed over.
    fewest_violations: i64,
}

fn just(index: u16) -> Range<u16> {
    index..index + 1
}

#[inline]
fn both(a: Range<u16>, b: Range<u16>) -> Range<u16> {
    a.start.max(b.start)..a.end.min(b.end)
}

const ANY: Range<u16> = 0..u16::MAX;

impl Cursor {
    pub(super) fn over_lectures_with(fewest_violations: i64) -> Self {
        Self { fewest_violations, ..Self::default() }
    }

    #[inline(always)]
    pub(super) fn next(&mut self, state: &State, kind: Kind, after: Option<(Move, Synergy)>) -> Option<Move> {
        loop {
            if let Some(room) = self.rooms.next() {
                let lead = Shift { to: Cell { room, ..self.lead.to }, ..self.lead };
                if lead.to != lead.from {
                    return Some(Move { kind, lead });
                }
            } else if let Some(period) = self.periods.next() {
                self.lead.to.period = period;
                self.rooms = both(rooms_in(state, kind, self.lead), self.allowed_rooms.clone());
            } else {
                self.next_lecture(state, kind, after)?;
            }
        }
    }

    /// The next moves that differ only in their room, as one of them and the rooms. These may
    /// include the cell that the lecture is in.
    fn next_run(
        &mut self,
        state: &State,
        kind: Kind,
        after: Option<(Move, Synergy)>,
    ) -> Option<(Shift, Range<u16>)> {
        loop {
            if let Some(period) = self.periods.next() {
                self.lead.to.period = period;
                return Some((self.lead, both(rooms_in(state, kind, self.lead), self.allowed_rooms.clone())));
            }
            self.next_lecture(state, kind, after)?;
        }
    }

    #[inline(never)]
    fn next_lecture(&mut self, state: &State, kind: Kind, after: Option<(Move, Synergy)>) -> Option<()> {
        loop {
            let (lecture, periods, rooms) = match after {
                None | Some((_, Synergy::None)) => (self.next_of_all(state)?, ANY, ANY),
                Some((previous, Synergy::Equal(features))) => {
                    self.next_equal(state, previous.lead, EqualFeatures(features))?
                }
                Some((previous, synergy)) => self.next_synergic(state, kind, previous, synergy)?,
            };
            if self.fewest_violations > 0 && state.violations_of(lecture) < self.fewest_violations {
                continue;
            }
            let place = state.grid.place(lecture);
            if !place.is_pinned && (!kind.moves_only_violators() || state.is_violator(lecture)) {
                let own = if kind.keeps_period() {
                    just(place.cell.period)
                } else {
                    0..state.tables.slots.len() as u16
                };
                self.lead = state.grid.sending(lecture, place.cell);
                (self.periods, self.allowed_rooms) = (both(own, periods), rooms);
                return Some(());
            }
        }
    }

    fn next_of_all(&mut self, state: &State) -> Option<u32> {
        let index = if let Stage::Every(index) = self.stage { index } else { 0 };
        self.stage = Stage::Every(index + 1);
        state.movable.get(index).copied()
    }

    fn next_equal(
        &mut self,
        state: &State,
        previous: Shift,
        features: EqualFeatures,
    ) -> Option<(u32, Range<u16>, Range<u16>)> {
        let id = |lecture: u32| state.ids[lecture as usize];
        let is_related =
            |&lecture: &u32| features.hold_for_lectures(&state.term, id(previous.lecture), id(lecture));
        let lecture = std::iter::from_fn(|| self.next_of_all(state)).find(is_related)?;
        let [here, entered] = [lecture, previous.lecture]
            .map(|lecture| state.grid.place(lecture).cell)
            .map(|cell| (state.tables.slot(cell.period), cell.room));
        if features.hold_for_places(here, entered) {
            return Some((lecture, ANY, ANY));
        }
        let (slots, vacated) = (&state.tables.slots, state.tables.slot(previous.from.period));
        let first = slots.partition_point(|&slot| slot < vacated && !features.hold_for_times(slot, vacated));
        let end = slots.partition_point(|&slot| slot < vacated || features.hold_for_times(slot, vacated));
        Some((
            lecture,
            first as u16..end as u16,
            if features.names_room() { just(previous.from.room) } else { ANY },
        ))
    }

    /// The next lecture that may move, with the periods and rooms that it may move to.
    fn next_synergic(
        &mut self,
        state: &State,
        kind: Kind,
        previous: Move,
        synergy: Synergy,
    ) -> Option<(u32, Range<u16>, Range<u16>)> {
        let Shift { lecture: moved, from: vacated, to: entered, .. } = previous.lead;
        let is_strict = synergy == Synergy::Strict;
        let is_in = |lecture, cell: Cell| {
            let here = state.grid.place(lecture).cell;
            here.period == cell.period && (here.room == cell.room || !is_strict)
        };
        loop {
            match self.stage {
                Stage::Start => {
                    self.stage = if synergy == Synergy::Paired { Stage::End } else { Stage::Leaving(0) };
                    if kind != previous.kind {
                        return Some((moved, ANY, ANY));
                    }
                }
                Stage::Leaving(course) => {
                    let found =
                        first_in_period(state, entered.period, course, |l| l != moved && is_in(l, entered));
                    self.stage = found.map_or(Stage::Entering(0), |(course, _)| Stage::Leaving(course + 1));
                    if let Some((_, lecture)) = found {
                        return Some((lecture, ANY, ANY));
                    }
                }
                Stage::Entering(start) => {
                    let can_arrive = |lecture| {
                        let is_in_reach = !(is_strict && kind.keeps_room())
                            || state.grid.place(lecture).cell.room == vacated.room;
                        is_in_reach && lecture != moved && !is_in(lecture, entered)
                    };
                    let (index, lecture) = if kind.keeps_period() {
                        first_in_period(state, vacated.period, start, can_arrive)?
                    } else {
                        (start..).zip(state.movable[start..].iter().copied()).find(|&(_, l)| can_arrive(l))?
                    };
                    self.stage = Stage::Entering(index + 1);
                    return Some((
                        lecture,
                        just(vacated.period),
                        if is_strict { just(vacated.room) } else { ANY },
                    ));
                }
                Stage::Every(_) | Stage::End => return None,
            }
        }
    }
}

/// One of the moves that a cursor would yield, each as likely as the others. There can be hundreds
/// of thousands, so they are counted a period at a time.
pub(super) fn draw_evenly(
    state: &State,
    kind: Kind,
    after: Option<(Move, Synergy)>,
    random: &mut Random,
) -> Option<Move> {
    let runs = || {
        let mut cursor = Cursor::default();
        std::iter::from_fn(move || cursor.next_run(state, kind, after))
    };
    let length = |Shift { from, to, .. }: Shift, rooms: &Range<u16>| {
        rooms.len() as u64 - u64::from(from.period == to.period && rooms.contains(&from.room))
    };
    let count: u64 = runs().map(|(lead, rooms)| length(lead, &rooms)).sum();
    let mut ticket = random.bits().checked_rem(count)?;
    for (lead, rooms) in runs() {
        match ticket.checked_sub(length(lead, &rooms)) {
            Some(rest) => ticket = rest,
            None => {
                let leads = rooms.map(|room| Shift { to: Cell { room, ..lead.to }, ..lead });
                let lead = leads.filter(|lead| lead.to != lead.from).nth(ticket as usize)?;
                return Some(Move { kind, lead });
            }
        }
    }
    None
}

/// The first course from `start` on whose lecture in the period is wanted, with that lecture.
fn first_in_period(
    state: &State,
    period: u16,
    mut start: usize,
    is_wanted: impl Fn(u32) -> bool,
) -> Option<(usize, u32)> {
    let taught = state.grid.taught.row(period.into());
    loop {
        let course = first_from(start, taught.len(), |word| taught[word])?;
        let lecture = state.grid.lecture_at(&state.tables, course as u16, period)?;
        if is_wanted(lecture) {
            return Some((course, lecture));
        }
        start = course + 1;
    }
}

/// The rooms that a neighbourhood offers a lecture in the period that it is bound for.
#[inline(always)]
fn rooms_in(state: &State, kind: Kind, Shift { lecture, course, from, to }: Shift) -> Range<u16> {
    let all = 0..state.tables.rooms.len() as u16;
    if to.period != from.period && !state.grid.can_enter(&state.tables, course, to.period) {
        0..0
    } else if kind.keeps_room() {
        just(from.room)
    } else if kind == Kind::Clash && to.period == from.period && !state.is_in_bad_room(lecture) {
        // Another room would mend nothing, and tabu search would idle through them all.
        0..0
    } else if kind == Kind::Clash {
        state.best_vacant_room(lecture, to.period).map_or(all, just)
    } else {
        all
    }
}
