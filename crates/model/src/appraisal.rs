//! What it would cost to move a lecture by hand.
//!
//! The search state cannot say, since it has no place for a timetable that is incomplete or breaks a
//! lecture's own musts. This reads the evaluators around the lectures that move, before and after.

use std::collections::BTreeMap;

use crate::limits::DAYS;
use crate::roster::distinct;
use crate::{
    Convention, Domains, Evaluator, Held, LectureId, Placement, Problem, RoomId, Roster, Score, Strength,
    Timetable, Transfer,
};

/// A place that a lecture could go to.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct MoveOption {
    /// The lecture first, then the one that it swaps with, if any.
    pub transfers: Vec<Transfer>,
    pub delta: Score,
    /// The change if the lecture went there alone.
    pub alone: Score,
}

/// Every start and room that a lecture may have by itself, with its cost. A pinned lecture has none,
/// and nor has any while a course has lectures too many.
/// It swaps with a lecture in its way that is as long, and may take its start.
pub fn move_options(problem: &Problem, timetable: &Timetable, placement: Placement) -> Vec<MoveOption> {
    let term = &*problem.term;
    let held = |id| Held::new(term, timetable.get(id)?);
    if held(placement.lecture).map(|held| held.placement(term)) != Some(placement)
        || problem.pins.holds(placement)
        || timetable.has_surplus()
    {
        return Vec::new();
    }
    let roster = Roster::among(term, problem.weights.teachers_clash, |id| held(id).is_some());
    let mut appraisal = Appraisal::new(problem, &roster, timetable);
    let (starts, rooms) = appraisal.domains.of(placement.lecture);
    let slots: Vec<_> = term.week.slots().collect();
    let rooms: Vec<_> = rooms.open.iter().map(|&room| term.room_ids().nth(room.into())).collect();
    let mut options = Vec::new();
    for start in starts.open.iter().map(|&start| slots[usize::from(start)]) {
        for to in rooms.iter().map(|&room| placement.at(start).in_room(room)).filter(|&to| to != placement) {
            let lead = Transfer { from: placement, to };
            let transfers = Vec::from_iter([Some(lead), appraisal.partner(lead)].into_iter().flatten());
            // Only a rule could tell a lecture from one that is like it, so their swap would move nothing.
            if transfers[1..]
                .iter()
                .any(|other| term.rules.is_empty() && term[other.from.lecture].is_like(&term[to.lecture]))
            {
                continue;
            }
            let alone = appraisal.delta(&[lead]);
            let delta = if transfers.len() == 1 { alone } else { appraisal.delta(&transfers) };
            options.push(MoveOption { transfers, delta, alone });
        }
    }
    options
}

struct Appraisal<'a> {
    problem: &'a Problem,
    roster: &'a Roster<'a>,
    domains: Domains<'a>,
    /// By lecture. One without a place is on no evaluator, so what it has here is never read.
    held: Vec<Held>,
    evaluators: Vec<(Evaluator, Strength)>,
    /// Positions among the evaluators.
    evaluators_of_lecture: Vec<Vec<usize>>,
    evaluators_of_room: Vec<Vec<usize>>,
    /// Before any move.
    by_room: Vec<Vec<LectureId>>,
    /// The part of a delta that rooms have no say in, by the lectures that move and the first one's start.
    time_deltas: BTreeMap<(Vec<LectureId>, crate::Slot), Score>,
}

impl<'a> Appraisal<'a> {
    fn new(problem: &'a Problem, roster: &'a Roster<'a>, timetable: &Timetable) -> Self {
        let term = roster.term;
        let nowhere = |lecture| Held { lecture, day: u8::MAX, start: 0, end: 1, room: None };
        let held =
            |id| timetable.get(id).and_then(|placement| Held::new(term, placement)).unwrap_or(nowhere(id));
        let mut appraisal = Self {
            problem,
            roster,
            domains: Domains::new(roster, &problem.pins),
            held: term.lecture_ids().map(held).collect(),
            evaluators: Vec::new(),
            evaluators_of_lecture: vec![Vec::new(); term.lectures.len()],
            evaluators_of_room: vec![Vec::new(); term.rooms.len()],
            by_room: vec![Vec::new(); term.rooms.len()],
            time_deltas: BTreeMap::new(),
        };
        for Held { lecture, room, .. } in &appraisal.held {
            room.iter().for_each(|room| appraisal.by_room[room.index()].push(*lecture));
        }
        for (_, rule) in problem.rules() {
            rule.evaluators(roster).into_iter().for_each(|evaluator| appraisal.add(evaluator, rule.strength));
        }
        roster.option_evaluators().into_iter().for_each(|evaluator| appraisal.add(evaluator, Strength::Must));
        appraisal
    }

    fn add(&mut self, evaluator: Evaluator, strength: Strength) {
        let Some(evaluator) = self.domains.absorb(evaluator, strength) else { return };
        let position = self.evaluators.len();
        match &evaluator {
            Evaluator::RoomTime { room, .. } => self.evaluators_of_room[room.index()].push(position),
            Evaluator::Link { lectures, .. } | Evaluator::Days { lectures, .. } => {
                lectures
                    .iter()
                    .for_each(|lecture| self.evaluators_of_lecture[lecture.index()].push(position));
            }
            Evaluator::Time { .. } | Evaluator::Room { .. } => {}
        }
        self.evaluators.push((evaluator, strength));
    }

    /// The one lecture that is in the way of a move, going to where that comes from.
    fn partner(&mut self, Transfer { from, to }: Transfer) -> Option<Transfer> {
        let (term, roster) = (self.roster.term, self.roster);
        let (own, people) = (&term[from.lecture], roster.people_at(from.lecture));
        let is_in_the_way = |other: &&Held| {
            other.first_slot() == to.start()
                && other.lecture != from.lecture
                && roster.share_a_week(other.lecture, from.lecture)
                && (other.room.is_some() && other.room == to.room()
                    || from.start() != to.start()
                        && roster
                            .people_at(other.lecture)
                            .iter()
                            .any(|person| people.binary_search(person).is_ok()))
        };
        let [other] = Vec::from_iter(self.held.iter().filter(is_in_the_way))[..] else { return None };
        let other = other.placement(term);
        let room = if other.room() == to.room() { from.room() } else { other.room() };
        let swap = Transfer { from: other, to: other.at(from.start()).in_room(room) };
        let held = Held::new(term, swap.to).filter(|_| term[other.lecture].length == own.length)?;
        let by_itself =
            self.domains.time_score(other.lecture)(held) + self.domains.room_score(other.lecture, room);
        (by_itself.violations == 0 && self.problem.pins.get(other.lecture).is_none()).then_some(swap)
    }

    fn delta(&mut self, transfers: &[Transfer]) -> Score {
        let movers: Vec<_> = transfers.iter().map(|transfer| transfer.from.lecture).collect();
        let key = (movers.clone(), transfers[0].to.start());
        let known = self.time_deltas.get(&key).copied();
        let mut score_with = |end: fn(&Transfer) -> Placement| {
            for held in transfers.iter().filter_map(|transfer| Held::new(self.roster.term, end(transfer))) {
                self.held[held.lecture.index()] = held;
            }
            (if known.is_some() { Score::default() } else { self.by_times(&movers) }, self.by_rooms(&movers))
        };
        let (after, before) = (score_with(|transfer| transfer.to), score_with(|transfer| transfer.from));
        *self.time_deltas.entry(key).or_insert(after.0 - before.0) + after.1 - before.1
    }

    fn by_times(&self, movers: &[LectureId]) -> Score {
        let mut score = self.read_evaluators(movers, false);
        for (position, &mover) in movers.iter().enumerate() {
            score += self.domains.time_score(mover)(self.held[mover.index()]);
            if self.roster.term.convention == Convention::Competition {
                score += self.conflicts(&movers[position..]);
                continue;
            }
            for &person in
                self.roster.people_at(mover).iter().filter(|&&person| !self.roster.may_clash(person))
            {
                score += self.clashes(&movers[position..], |week| self.roster.diary(person, week, None));
            }
        }
        score
    }

    fn by_rooms(&self, movers: &[LectureId]) -> Score {
        let mut score = self.read_evaluators(movers, true);
        for (position, &mover) in movers.iter().enumerate() {
            let held = self.held[mover.index()];
            let is_astray = self.problem.pins.get(mover).is_some()
                && !self.problem.pins.holds(held.placement(self.roster.term));
            score += self.domains.room_score(mover, held.room) + Strength::Must.score(is_astray.into());
            let Some(room) = held.room else { continue };
            let is_there = |lecture: &&LectureId| self.held[lecture.index()].room == Some(room);
            let there: Vec<_> =
                self.by_room[room.index()].iter().chain(movers).filter(is_there).copied().collect();
            score += self.clashes(&movers[position..], |week| self.roster.in_week(&there, week))
                + self.misuse(held, room);
        }
        score
    }

    /// The periods that the first of `absent` shares with the lectures of each week that are not absent.
    fn clashes(&self, absent: &[LectureId], lectures_in: impl Fn(u8) -> Vec<LectureId>) -> Score {
        let held = self.held[absent[0].index()];
        let shared = |&week: &u8| {
            let mut others = distinct(lectures_in(week).into_iter());
            others.retain(|other| !absent.contains(other) && self.held[other.index()].day == held.day);
            let holding = |period| {
                others.iter().filter(|other| self.held[other.index()].mask() >> period & 1 == 1).count()
            };
            let by_the_clock: usize =
                held.overlapping(&self.roster.overlaps).map(|[_, period]| holding(period)).sum();
            let busy = self.busy(others.into_iter())[usize::from(held.day)];
            i64::from((busy & held.mask()).count_ones()) + by_the_clock as i64
        };
        let weeks = self
            .roster
            .kinds_of_week()
            .iter()
            .filter(|&&week| self.roster.term[held.lecture].weeks.contains(week));
        Strength::Must.score(weeks.map(shared).sum())
    }

    /// The lectures, other than those `absent`, that meet with the first of these and must not.
    fn conflicts(&self, absent: &[LectureId]) -> Score {
        let (roster, held) = (self.roster, self.held[absent[0].index()]);
        let people = roster.people_at(held.lecture).iter().filter(|&&person| !roster.may_clash(person));
        let own = roster.lectures_of_course(roster.term[held.lecture].course);
        let others =
            people.flat_map(|&person| roster.lectures_of(person)).chain(own).map(|id| self.held[id.index()]);
        let reach = held.reach(&roster.overlaps);
        let meets = |other: &Held| {
            other.day == held.day && other.mask() & reach != 0 && !absent.contains(&other.lecture)
        };
        Strength::Must.score(distinct(others.filter(meets).map(|other| other.lecture)).len() as i64)
    }

    fn misuse(&self, held: Held, room: RoomId) -> Score {
        let periods = |closed: u64| i64::from((closed & held.mask()).count_ones());
        let unwanted = self.evaluators_of_room[room.index()].iter().map(|&evaluator| {
            match &self.evaluators[evaluator] {
                (Evaluator::RoomTime { times, .. }, strength) => strength.score(periods(times.on(held.day))),
                _ => Score::default(),
            }
        });
        Strength::Must.score(periods(self.roster.term[room].closed.on(held.day))) + unwanted.sum()
    }

    /// Those on any of the movers that heed rooms, or those that do not.
    fn read_evaluators(&self, movers: &[LectureId], of_rooms: bool) -> Score {
        let read = |position: usize| {
            let (evaluator, strength) = &self.evaluators[position];
            let units = match evaluator {
                Evaluator::Link { heeds_rooms, copies, read, .. } if *heeds_rooms == of_rooms => {
                    i64::from(*copies) * i64::from(read(&self.held).units)
                }
                Evaluator::Days { lectures, copies, read } if !of_rooms => {
                    let busy = self.busy(lectures.iter().copied());
                    i64::from(*copies) * i64::from(read(&busy[..self.roster.term.week.days.len()]).units)
                }
                _ => 0,
            };
            strength.score(units)
        };
        distinct(movers.iter().flat_map(|mover| &self.evaluators_of_lecture[mover.index()]).copied())
            .into_iter()
            .map(read)
            .sum()
    }

    fn busy(&self, lectures: impl Iterator<Item = LectureId>) -> [u64; DAYS] {
        let mut busy = [0; DAYS];
        for held in lectures.map(|lecture| self.held[lecture.index()]) {
            busy[usize::from(held.day)] |= held.mask();
        }
        busy
    }
}
