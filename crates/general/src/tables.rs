//! What the search looks up and never changes.
//!
//! Slots are numbered through the week. A *row* is a set of lectures whose periods are counted
//! together: a person's or a room's in one kind of week, or those that a rule watches. A *tracker* is
//! an evaluator that has to be read again when one of its lectures moves.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use kicktable_model::{
    Convention, Domain, Domains, Evaluator, LectureId, Placement, Problem, ReadDays, ReadLink, Roster, Score,
    Slot, Strength, Term, Tie, Times, Weeks,
};

const _: () = assert!(kicktable_model::limits::GENERAL_LECTURES < u16::MAX as usize);

const MOST_LISTED_ROOMS: usize = 128;

pub(crate) struct LectureFacts {
    pub(crate) length: u8,
    pub(crate) course: u32,
    pub(crate) starts: Arc<Domain>,
    /// Where no room will do, that is the last position.
    pub(crate) rooms: Arc<Domain>,
    /// Its people's rows, and then those that are only watched.
    pub(crate) rows: Vec<u32>,
    pub(crate) people: usize,
    /// For each of its kinds of week, the row of the first room.
    pub(crate) first_room_rows: Vec<u32>,
    /// The links on its time, those among them that tie it to others, and the links on its room.
    pub(crate) time_links: Vec<u32>,
    pub(crate) ties: Vec<u32>,
    pub(crate) room_links: Vec<u32>,
}

#[derive(Default)]
pub(crate) struct Row {
    /// A room's are in its facts.
    pub(crate) lectures: Vec<u16>,
    /// The violations that a second lecture in a period makes: one for each person with this row.
    pub(crate) copies: i64,
    pub(crate) trackers: Vec<u32>,
}

pub(crate) enum Probe {
    Link(Box<ReadLink>),
    Days { row: u32, read: Box<ReadDays> },
}

pub(crate) struct Tracker {
    pub(crate) probe: Probe,
    /// What one unit scores.
    pub(crate) unit: Score,
    pub(crate) tie: Tie,
    /// Those that could change its reading.
    pub(crate) lectures: Vec<u16>,
}

#[derive(Default)]
pub(crate) struct RoomFacts {
    /// Those that may be in it, beside the roaming ones.
    pub(crate) lectures: Vec<u16>,
    pub(crate) closed: Times,
    /// Times that are better left free, each with the score of a period.
    pub(crate) unwanted: Vec<(Times, Score)>,
}

pub(crate) struct Tables {
    /// Only synergy reads it.
    pub(crate) term: Arc<Term>,
    pub(crate) days: usize,
    pub(crate) periods: usize,
    pub(crate) slots: usize,
    /// By slot, its day and its period.
    pub(crate) times: Vec<(u8, u8)>,
    pub(crate) lectures: Vec<LectureFacts>,
    pub(crate) movable: Vec<u16>,
    /// By lecture. The search itself goes by rows.
    pub(crate) weeks: Vec<Weeks>,
    pub(crate) by_course: Vec<Vec<u16>>,
    pub(crate) rooms: Vec<RoomFacts>,
    /// The lectures that may be in too many rooms to be listed with each.
    pub(crate) roaming: Vec<u16>,
    /// By period, the others that overlap it by the clock. It is empty if none do.
    pub(crate) overlaps: Vec<u64>,
    pub(crate) rows: Vec<Row>,
    pub(crate) first_room_row: usize,
    pub(crate) trackers: Vec<Tracker>,
    /// Those that the lectures have even in the best of their places.
    pub(crate) fixed_violations: i64,
}

impl Tables {
    pub(crate) fn new(problem: &Problem) -> Self {
        let (term, roster) = (&*problem.term, problem.roster());
        let rooms =
            term.rooms.iter().map(|room| RoomFacts { closed: room.closed.clone(), ..RoomFacts::default() });
        let mut builder = Builder { rooms: rooms.collect(), ..Builder::default() };
        let mut domains = Domains::new(&roster, &problem.pins);
        for person in roster.everyone().filter(|&person| !roster.may_clash(person)) {
            for &week in roster.kinds_of_week() {
                let lectures = roster.diary(person, week, None);
                if lectures.len() > 1 {
                    let row = builder.row_of(&lectures);
                    builder.rows[row as usize].copies += 1;
                }
            }
        }
        let implied =
            if term.convention == Convention::Competition { term.one_at_a_time(false) } else { Vec::new() };
        for rule in
            implied.into_iter().map(Cow::Owned).chain(problem.rules().into_iter().map(|(_, rule)| rule))
        {
            let evaluators = rule.evaluators(&roster).into_iter();
            evaluators
                .filter_map(|evaluator| domains.absorb(evaluator, rule.strength))
                .for_each(|evaluator| builder.add(evaluator, rule.strength));
        }
        roster.option_evaluators().into_iter().for_each(|evaluator| builder.add(evaluator, Strength::Must));
        builder.finish(&problem.term, &roster, domains)
    }

    /// The position in a lecture's rooms that stands for none.
    #[inline]
    pub(crate) fn no_room(&self) -> u16 {
        self.rooms.len() as u16
    }

    /// Of its start among the slots, and of its room among a lecture's rooms.
    pub(crate) fn positions(&self, placement: Placement) -> [usize; 2] {
        let (start, room) = (placement.start(), placement.room());
        let start = usize::from(start.day) * self.periods + usize::from(start.period);
        [start, room.map_or(self.rooms.len(), |room| room.index())]
    }

    pub(crate) fn slot(&self, start: u16) -> Slot {
        let (day, period) = self.times[usize::from(start)];
        Slot { day, period }
    }

    #[inline]
    pub(crate) fn lecture(&self, lecture: u16) -> &LectureFacts {
        &self.lectures[usize::from(lecture)]
    }
}

#[derive(Default)]
struct Builder {
    rooms: Vec<RoomFacts>,
    rows: Vec<Row>,
    row_numbers: HashMap<Vec<LectureId>, u32>,
    trackers: Vec<Tracker>,
    /// By tracker.
    heeds_rooms: Vec<bool>,
}

/// In their order, and each once.
fn numbers(lectures: &[LectureId]) -> Vec<u16> {
    let mut numbers: Vec<_> = lectures.iter().map(|lecture| lecture.0 as u16).collect();
    if !numbers.is_sorted_by(|a, b| a < b) {
        let mut seen = HashSet::new();
        numbers.retain(|&number| seen.insert(number));
    }
    numbers
}

impl Builder {
    /// People with the same lectures share a row.
    fn row_of(&mut self, lectures: &[LectureId]) -> u32 {
        self.row_numbers.get(lectures).copied().unwrap_or_else(|| {
            let number = self.rows.len() as u32;
            self.rows.push(Row { lectures: numbers(lectures), ..Row::default() });
            self.row_numbers.insert(lectures.to_vec(), number);
            number
        })
    }

    fn add(&mut self, evaluator: Evaluator, strength: Strength) {
        let (lectures, probe, copies, tie, heeds_rooms) = match evaluator {
            Evaluator::Time { .. } | Evaluator::Room { .. } => unreachable!("the domains take these"),
            Evaluator::RoomTime { room, times } => {
                return self.rooms[room.index()].unwanted.push((times, strength.score(1)));
            }
            Evaluator::Link { lectures, heeds_rooms, tie, copies, read } => {
                let tie = if strength == Strength::Must { tie } else { Tie::None };
                (lectures, Probe::Link(read), copies, tie, heeds_rooms)
            }
            Evaluator::Days { lectures, copies, read } => {
                let row = self.row_of(&lectures);
                self.rows[row as usize].trackers.push(self.trackers.len() as u32);
                (lectures, Probe::Days { row, read }, copies, Tie::None, false)
            }
        };
        self.trackers.push(Tracker {
            probe,
            unit: strength.score(copies.into()),
            tie,
            lectures: numbers(&lectures),
        });
        self.heeds_rooms.push(heeds_rooms);
    }

    fn finish(mut self, term: &Arc<Term>, roster: &Roster, mut domains: Domains) -> Tables {
        let (first_room_row, rooms) = (self.rows.len(), term.rooms.len());
        let (mut lectures, mut fixed_violations) = (Vec::new(), 0);
        let mut by_course = vec![Vec::new(); term.courses.len()];
        for id in term.lecture_ids() {
            let (starts, allowed_rooms) = domains.of(id);
            fixed_violations += starts.violations + allowed_rooms.violations;
            let weeks =
                roster.kinds_of_week().iter().enumerate().filter(|&(_, &week)| term[id].weeks.contains(week));
            let first_room_rows = weeks.map(|(kind, _)| (first_room_row + kind * rooms) as u32).collect();
            let (rows, time_links, ties, room_links) = Default::default();
            let (length, rooms) = (term[id].length, allowed_rooms);
            by_course[term[id].course.index()].push(id.0 as u16);
            lectures.push(LectureFacts {
                length,
                course: term[id].course.0,
                starts,
                rooms,
                rows,
                people: 0,
                first_room_rows,
                time_links,
                ties,
                room_links,
            });
        }
        for (number, row) in (0..).zip(&self.rows) {
            for &lecture in &row.lectures {
                let facts = &mut lectures[usize::from(lecture)];
                facts.rows.push(number);
                facts.people += usize::from(row.copies > 0);
            }
        }
        self.rows.resize_with(first_room_row + roster.kinds_of_week().len() * rooms, || Row {
            copies: 1,
            ..Row::default()
        });
        let mut roaming = Vec::new();
        for (lecture, facts) in (0..).zip(&lectures) {
            if facts.rooms.open.len() > MOST_LISTED_ROOMS {
                roaming.push(lecture);
                continue;
            }
            let real_rooms =
                facts.rooms.open.iter().map(|&room| usize::from(room)).filter(|&room| room < rooms);
            real_rooms.for_each(|room| self.rooms[room].lectures.push(lecture));
        }
        let links = (0..).zip(&self.trackers).filter(|(_, tracker)| matches!(tracker.probe, Probe::Link(_)));
        for (number, tracker) in links {
            for &lecture in &tracker.lectures {
                let facts = &mut lectures[usize::from(lecture)];
                facts.time_links.push(number);
                facts.ties.extend((tracker.tie != Tie::None).then_some(number));
                facts.room_links.extend(self.heeds_rooms[number as usize].then_some(number));
            }
        }
        let can_move = |&lecture: &u16| {
            let facts: &LectureFacts = &lectures[usize::from(lecture)];
            facts.starts.open.len() > 1 || facts.rooms.open.len() > 1
        };
        let (days, periods) = (term.week.days.len(), term.week.periods.len());
        Tables {
            term: term.clone(),
            days,
            periods,
            slots: days * periods,
            times: term.week.slots().map(|slot| (slot.day, slot.period)).collect(),
            weeks: term.lectures.iter().map(|lecture| lecture.weeks).collect(),
            movable: (0..lectures.len() as u16).filter(can_move).collect(),
            by_course,
            lectures,
            rooms: self.rooms,
            roaming,
            overlaps: term.overlaps(),
            rows: self.rows,
            first_room_row,
            trackers: self.trackers,
            fixed_violations,
        }
    }
}
