//! Whole timetables in and out of the state.

use kicktable_model::{Evaluation, LectureId, Placement, Time, Timetable};
use kicktable_search::{NO_LIMIT, Random, Score};

use super::anchor::Anchor;
use super::faults::Faults;
use super::trackers::Stale;
use super::{Chain, Grid, IN_FULL, Load, Shift, Spot, State};
use crate::tables::Tables;

/// A lecture with more starts than this tries only a few of them for its first place.
const MOST_STARTS_TRIED: usize = 512;
const STARTS_DRAWN: usize = 32;

/// A compact copy of a state's timetable, which only a state of the same term can read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution(pub(crate) Vec<Spot>);

impl State {
    /// Keeps each time and room of `start` that its lecture may have by itself, and gives the other
    /// lectures, the choosiest first, the starts at which they clash least.
    pub(crate) fn on(tables: Tables, anchor: Option<Anchor>, start: &Timetable, random: &mut Random) -> Self {
        let (journal, old_readings, marks, held) = Default::default();
        let mut state = Self {
            spots: vec![Spot::default(); tables.lectures.len()],
            grid: Grid::new(&tables),
            readings: vec![Evaluation::default(); tables.trackers.len()],
            faults: Faults::new(&tables),
            load: Load { score: Score { violations: tables.fixed_violations, cost: 0 }, weighted_penalty: 0 },
            is_learning: false,

            heeds_cost: true,
            stale: Stale::new(&tables),
            chain: Chain::new(&tables),
            anchor,
            tables,
            held,
            journal,
            old_readings,
            marks,
        };
        let lectures = 0..state.spots.len() as u16;
        state.held = lectures.clone().map(|lecture| state.held_at(lecture, Spot::default())).collect();
        let given: Vec<_> = lectures.clone().map(|lecture| state.allowed_part(lecture, start)).collect();
        let mut order: Vec<_> = lectures.clone().collect();
        order.sort_by_key(|&lecture| {
            let facts = state.tables.lecture(lecture);
            let demand = usize::from(facts.length) * facts.people.max(1);
            (
                given[usize::from(lecture)].0.is_none(),
                facts.starts.open.len() > 1,
                1000 * facts.starts.open.len() / demand,
            )
        });
        for lecture in order {
            let (start, room) = given[usize::from(lecture)];
            let start = start.unwrap_or_else(|| state.quietest_start(lecture, random));
            let first_choice = state.tables.lecture(lecture).rooms.open[0];
            let room =
                room.unwrap_or_else(|| state.best_room(lecture, first_choice, start, random.bits() as u32));
            state.toggle_time::<true>(lecture, Spot { start, room });
            state.toggle_room::<true>(lecture, Spot { start, room });
            state.put(lecture, Spot { start, room });
        }
        lectures.for_each(|lecture| state.review_place(lecture, state.spot(lecture)));
        for tracker in 0..state.readings.len() as u32 {
            let reading = state.read(tracker);
            state.readings[tracker as usize] = reading;
            state.book(tracker, reading, 1);
            state.review_tracker(tracker);
        }
        state
    }

    /// The start and the room that a timetable gives a lecture, as far as it may have them.
    fn allowed_part(&self, lecture: u16, timetable: &Timetable) -> (Option<u16>, Option<u16>) {
        let Some(placement) = timetable.get(LectureId(lecture.into())) else { return (None, None) };
        let (facts, [start, room]) = (self.tables.lecture(lecture), self.tables.positions(placement));
        (facts.starts.allows(start).then_some(start as u16), facts.rooms.allows(room).then_some(room as u16))
    }

    fn quietest_start(&self, lecture: u16, random: &mut Random) -> u16 {
        let open = &self.tables.lecture(lecture).starts.open;
        let drawn: Vec<_> = (0..STARTS_DRAWN)
            .filter(|_| open.len() > MOST_STARTS_TRIED)
            .filter_map(|_| random.pick(open))
            .collect();
        let starts = if drawn.is_empty() { open } else { &drawn };
        starts
            .iter()
            .copied()
            .min_by_key(|&start| (self.crowding(lecture, start), random.bits()))
            .expect("a lecture fits in a day")
    }

    /// A random start and room for every lecture.
    pub(crate) fn random_solution(&self, random: &mut Random) -> Solution {
        let mut pick = |choices: &[u16]| choices[random.below(choices.len())];
        let spots = self
            .tables
            .lectures
            .iter()
            .map(|facts| Spot { start: pick(&facts.starts.open), room: pick(&facts.rooms.open) });
        Solution(spots.collect())
    }

    /// Without the tentative moves.
    pub(crate) fn solution(&self) -> Solution {
        let mut spots = self.spots.clone();
        self.journal.iter().rev().for_each(|shift| spots[usize::from(shift.lecture)] = shift.from);
        Solution(spots)
    }

    pub(crate) fn adopt(&mut self, solution: &Solution) {
        self.open_move();
        let shifts = (0..).zip(self.spots.iter().zip(&solution.0)).map(|(lecture, (&from, &to))| Shift {
            lecture,
            from,
            to,
        });
        self.journal.extend(shifts.filter(|shift| shift.from != shift.to));
        self.make_shifts(0, IN_FULL, NO_LIMIT);
        self.commit_moves();
    }

    pub(crate) fn placement(&self, lecture: u16, spot: Spot) -> Placement {
        let held = self.held_at(lecture, spot);
        let time =
            Time::once(held.first_slot(), held.end - held.start, self.tables.weeks[usize::from(lecture)]);
        Placement { lecture: held.lecture, time, rooms: held.room.into() }
    }

    /// Nothing unless every lecture has a place that it may have.
    pub(crate) fn solution_of(&self, timetable: &Timetable) -> Option<Solution> {
        let spot = |lecture| {
            let (start, room) = self.allowed_part(lecture, timetable);
            Some(Spot { start: start?, room: room? })
        };
        (0..self.spots.len() as u16).map(spot).collect::<Option<_>>().map(Solution)
    }
}
