//! The starts and the rooms that each lecture may have, whatever the other lectures do.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use crate::{
    Evaluator, Held, LectureId, Placement, Problem, Room, RoomId, RoomNeed, Roster, Score, Slot, Strength,
    Term, Times, Timetable,
};

const CLOSED: i64 = -1;

/// The choices that break the fewest musts: none, unless the term is impossible. A start goes by its
/// number in the week, and a room by its position, with one more position for no room.
#[derive(PartialEq, Eq, Hash)]
pub struct Domain {
    /// The cheapest first.
    pub open: Vec<u16>,
    costs: Vec<i64>,
    pub violations: i64,
}

impl Domain {
    /// `scores` has one for each choice that is possible at all, and `order` decides between equals.
    fn new(scores: &[Option<Score>], order: impl Fn(u16) -> u32) -> Self {
        let violations = scores.iter().flatten().map(|score| score.violations).min().unwrap_or(0);
        let cost = |score: &Option<Score>| {
            score.filter(|score| score.violations == violations).map_or(CLOSED, |score| score.cost)
        };
        let costs: Vec<_> = scores.iter().map(cost).collect();
        let mut open: Vec<_> =
            (0..costs.len() as u16).filter(|&choice| costs[usize::from(choice)] != CLOSED).collect();
        open.sort_by_key(|&choice| (costs[usize::from(choice)], order(choice)));
        Self { open, costs, violations }
    }

    #[inline]
    pub fn allows(&self, choice: usize) -> bool {
        self.costs.get(choice).is_some_and(|&cost| cost != CLOSED)
    }

    #[inline]
    pub fn cost(&self, choice: u16) -> i64 {
        self.costs[usize::from(choice)]
    }

    /// The same choices, of which each but `home` costs `price` more.
    pub fn away_from(&self, home: usize, price: i64) -> Self {
        let score = |(choice, &cost): (usize, &i64)| {
            let cost = (cost != CLOSED).then(|| cost + if choice == home { 0 } else { price })?;
            Some(Score { violations: self.violations, cost })
        };
        let mut ranks = vec![0; self.costs.len()];
        (0..).zip(&self.open).for_each(|(rank, &choice)| ranks[usize::from(choice)] = rank);
        Self::new(&Vec::from_iter(self.costs.iter().enumerate().map(score)), |choice| {
            ranks[usize::from(choice)]
        })
    }

    pub fn least_cost(&self) -> i64 {
        self.cost(self.open[0])
    }

    /// Of a lecture's rooms, whether one is open all through `held`. Having no room counts as one.
    pub(crate) fn has_open_room(&self, term: &Term, held: Held) -> bool {
        let is_open = |room: &Room| room.closed.on(held.day) & held.mask() == 0;
        self.open.iter().any(|&room| term.rooms.get(usize::from(room)).is_none_or(is_open))
    }
}

type TimeUnits = Box<dyn Fn(Held) -> i32>;
type RoomUnits = Box<dyn Fn(u32, Option<RoomId>) -> i32>;

pub struct Domains<'a> {
    roster: &'a Roster<'a>,
    pins: &'a Timetable,
    time_evaluators: Vec<(TimeUnits, Strength)>,
    room_evaluators: Vec<(RoomUnits, Strength)>,
    /// By lecture, positions in those two lists.
    evaluators_of: Vec<[Vec<usize>; 2]>,
    /// Lectures with equal domains share them, which keeps them in the cache.
    known: HashSet<Arc<Domain>>,
    known_starts: HashMap<StartFacts, Arc<Domain>>,
    known_rooms: HashMap<RoomFacts, Arc<Domain>>,
    /// By rooms and length, the starts at which one of the rooms is open.
    known_housed: HashMap<(*const Domain, u8), Times>,
    /// The last answer, since like lectures usually follow each other.
    last: Option<(LectureId, Arc<Domain>, Arc<Domain>)>,
}

/// All that a lecture's rooms depend on: its evaluators, its students, its need and its pin.
type RoomFacts = (Vec<usize>, u32, u8, Option<RoomId>);
/// The same for its starts: its evaluators, its length, its people's closed times, its pin, and when it can have a room.
type StartFacts = (Vec<usize>, u8, Times, Option<Slot>, Times);

impl<'a> Domains<'a> {
    pub fn new(roster: &'a Roster, pins: &'a Timetable) -> Self {
        let (time_evaluators, room_evaluators, known, known_starts, known_rooms, known_housed) =
            Default::default();
        let evaluators_of = vec![Default::default(); roster.term.lectures.len()];
        Self {
            roster,
            pins,
            time_evaluators,
            room_evaluators,
            evaluators_of,
            known,
            known_starts,
            known_rooms,
            known_housed,
            last: None,
        }
    }

    /// With all the rules of the problem taken in.
    pub fn under(problem: &'a Problem, roster: &'a Roster) -> Self {
        let mut domains = Self::new(roster, &problem.pins);
        for (_, rule) in problem.rules().into_iter().filter(|(_, rule)| rule.shapes_domains()) {
            for evaluator in rule.evaluators(roster) {
                domains.absorb(evaluator, rule.strength);
            }
        }
        domains
    }

    /// Takes in an evaluator that reads one lecture at a time, and gives back any other.
    pub fn absorb(&mut self, evaluator: Evaluator, strength: Strength) -> Option<Evaluator> {
        self.last = None;
        match evaluator {
            Evaluator::Time { lectures, units } => {
                lectures.iter().for_each(|lecture| {
                    self.evaluators_of[lecture.index()][0].push(self.time_evaluators.len())
                });
                self.time_evaluators.push((units, strength));
            }
            Evaluator::Room { lectures, units } => {
                lectures.iter().for_each(|lecture| {
                    self.evaluators_of[lecture.index()][1].push(self.room_evaluators.len())
                });
                self.room_evaluators.push((units, strength));
            }
            other => return Some(other),
        }
        None
    }

    /// Its starts and its rooms.
    pub fn of(&mut self, id: LectureId) -> (Arc<Domain>, Arc<Domain>) {
        let known = self.last.take().filter(|&(last, ..)| self.are_alike(last, id));
        let (starts, rooms) = known.map_or_else(|| self.work_out(id), |(_, starts, rooms)| (starts, rooms));
        self.last = Some((id, starts.clone(), rooms.clone()));
        (starts, rooms)
    }

    fn are_alike(&self, one: LectureId, other: LectureId) -> bool {
        let [own, theirs] = [one, other].map(|id| &self.evaluators_of[id.index()]);
        self.roster.term[one].is_like(&self.roster.term[other])
            && own.iter().zip(theirs).all(|(own, theirs)| own.iter().eq(theirs))
            && self.pins.get(one).or(self.pins.get(other)).is_none()
    }

    fn work_out(&mut self, id: LectureId) -> (Arc<Domain>, Arc<Domain>) {
        let (lecture, pin) = (&self.roster.term[id], self.pins.get(id));
        let ([time_evaluators, room_evaluators], pinned) =
            (self.evaluators_of[id.index()].clone(), pin.and_then(|pin| pin.room()));
        let key = (room_evaluators, lecture.students, lecture.room as u8, pinned);
        let rooms =
            self.known_rooms.get(&key).cloned().unwrap_or_else(|| self.shared(self.rooms(id, pinned)));
        self.known_rooms.insert(key, rooms.clone());

        let term = self.roster.term;
        let housed = self.known_housed.entry((Arc::as_ptr(&rooms), lecture.length)).or_insert_with(|| {
            let places =
                term.week.slots().filter_map(|start| Held::new(term, Placement::new(term, id, start, None)));
            places.filter(|&held| rooms.has_open_room(term, held)).map(Held::first_slot).collect()
        });
        let housed = housed.clone();
        let key = (time_evaluators, lecture.length, self.away(id), pin.map(|pin| pin.start()), housed);
        let starts =
            self.known_starts.get(&key).cloned().unwrap_or_else(|| self.shared(self.starts(id, &key.4)));
        self.known_starts.insert(key, starts.clone());
        (starts, rooms)
    }

    fn shared(&mut self, domain: Domain) -> Arc<Domain> {
        self.known.get(&domain).cloned().unwrap_or_else(|| {
            let domain = Arc::new(domain);
            self.known.insert(domain.clone());
            domain
        })
    }

    /// When a lecture's course or any of its people is unavailable.
    fn away(&self, id: LectureId) -> Times {
        let term = self.roster.term;
        let mut away = term[term[id].course].closed.clone();
        self.roster.people_at(id).iter().for_each(|&person| away.add(self.roster.closed_to(person)));
        away
    }

    /// What a lecture scores by its room alone.
    pub(crate) fn room_score(&self, id: LectureId, room: Option<RoomId>) -> Score {
        let lecture = &self.roster.term[id];
        let evaluators =
            self.evaluators_of[id.index()][1].iter().map(|&evaluator| &self.room_evaluators[evaluator]);
        let by_rules: Score =
            evaluators.map(|(units, strength)| strength.score(units(lecture.students, room).into())).sum();
        let is_amiss = lecture.room == if room.is_some() { RoomNeed::None } else { RoomNeed::One };
        by_rules + Strength::Must.score(is_amiss.into())
    }

    /// What a lecture scores by its time alone.
    pub(crate) fn time_score(&self, id: LectureId) -> impl Fn(Held) -> Score {
        let (week, away, after_breaks) =
            (&self.roster.term.week, self.away(id), self.roster.term.after_breaks());
        move |held: Held| {
            let (mask, day) = (held.mask(), held.day);
            let shut = [mask & week.breaks.on(day), mask & away.on(day), mask & mask << 1 & after_breaks];
            let evaluators =
                self.evaluators_of[id.index()][0].iter().map(|&evaluator| &self.time_evaluators[evaluator]);
            let by_rules: Score =
                evaluators.map(|(units, strength)| strength.score(units(held).into())).sum();
            by_rules + Strength::Must.score(shut.iter().map(|periods| i64::from(periods.count_ones())).sum())
        }
    }

    fn rooms(&self, id: LectureId, pinned: Option<RoomId>) -> Domain {
        let term = self.roster.term;
        let score = |room: Option<RoomId>| {
            let is_possible = if pinned.is_some() {
                room == pinned
            } else {
                room.is_none() || term[id].room != RoomNeed::None
            };
            is_possible.then(|| self.room_score(id, room))
        };
        let scores: Vec<_> = term.room_ids().map(Some).chain([None]).map(score).collect();
        // Small rooms first, which spares the large ones for large lectures.
        Domain::new(&scores, |room| term.rooms.get(usize::from(room)).map_or(u32::MAX, |room| room.seats))
    }

    /// Those among `housed` if that breaks no more musts.
    fn starts(&self, id: LectureId, housed: &Times) -> Domain {
        let (term, score, pin) = (self.roster.term, self.time_score(id), self.pins.get(id));
        let place = |start| {
            Held::new(term, Placement::new(term, id, start, None))
                .filter(|_| pin.is_none_or(|pin| pin.start() == start))
        };
        let any = Vec::from_iter(term.week.slots().map(|start| place(start).map(&score)));
        let with_room =
            any.iter().zip(term.week.slots()).map(|(score, start)| score.filter(|_| housed.contains(start)));
        let with_room = Vec::from_iter(with_room);
        let fewest = |scores: &[Option<Score>]| scores.iter().flatten().map(|score| score.violations).min();
        Domain::new(if fewest(&with_room) == fewest(&any) { &with_room } else { &any }, u32::from)
    }
}
