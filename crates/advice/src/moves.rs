//! Where a lecture could be moved by hand, and what that would break.

use std::collections::{BTreeMap, HashMap};

use kicktable_model::{
    Breach, Constraint, Demand, Held, MoveOption, Placement, Problem, RoomId, Roster, Score, Slot, Strength,
    Timetable, Transfer, move_options,
};
use serde::{Deserialize, Serialize};

use crate::review::MOST_BREACHES;

const MOST_TOLD: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Effect {
    Better,
    Same,
    Worse,
    /// It would break a must that moving other lectures could mend.
    Breaks,
    /// The lecture cannot be there, wherever the others are.
    Closed,
}

impl Effect {
    /// Of a move that changes the score so.
    pub fn of(delta: Score) -> Self {
        match delta {
            Score { violations: 1.., .. } => Self::Breaks,
            Score { violations: 0, cost: 1.. } => Self::Worse,
            Score { violations: 0, cost: 0 } => Self::Same,
            _ => Self::Better,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Target {
    /// The lecture first, then the one that it swaps with, if any.
    pub transfers: Vec<Transfer>,
    pub effect: Effect,
    /// The effect in a word or two.
    pub label: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Moves {
    /// The best way to each other start.
    pub times: BTreeMap<Slot, Target>,
    /// To each other room that it may have, at its own time.
    pub rooms: Vec<Target>,
}

impl Moves {
    /// With `only_in`, the lecture stays in that room when it changes its time.
    pub fn of(
        problem: &Problem,
        timetable: &Timetable,
        placement: Placement,
        only_in: Option<RoomId>,
    ) -> Self {
        if problem.pins.holds(placement) {
            return Self::default();
        }
        let judge = Judge { problem, roster: &problem.roster(), timetable };
        let (rooms, mut options): (Vec<_>, Vec<_>) = move_options(problem, timetable, placement)
            .into_iter()
            .partition(|option| option.transfers[0].to.start() == placement.start());
        options.retain(|option| only_in.is_none() || option.transfers[0].to.room() == only_in);
        options.sort_by_cached_key(|MoveOption { transfers, delta, .. }| {
            let to = transfers[0].to;
            (
                to.start(),
                judge.obstacle(transfers).is_some(),
                judge.meets_a_pin(to),
                delta.violations,
                transfers.len(),
                delta.cost,
                to.room() != placement.room(),
            )
        });
        options.dedup_by_key(|option| option.transfers[0].to.start());
        let others = problem.term.week.slots().filter(|&start| start != placement.start());
        let mut times: BTreeMap<_, _> = others.map(|start| (start, judge.closed(placement, start))).collect();
        times.extend(options.into_iter().map(|option| (option.transfers[0].to.start(), judge.open(option))));
        Self {
            times,
            rooms: rooms
                .into_iter()
                .map(|option| judge.open(option))
                .filter(|one| one.effect != Effect::Closed)
                .collect(),
        }
    }
}

struct Judge<'a> {
    problem: &'a Problem,
    roster: &'a Roster<'a>,
    timetable: &'a Timetable,
}

impl Judge<'_> {
    fn open(&self, MoveOption { transfers, delta, .. }: MoveOption) -> Target {
        if let Some(label) = self.obstacle(&transfers) {
            return Target { transfers, effect: Effect::Closed, label };
        }
        // A move that trades one clash for another is no better for it.
        let busy = self.double_booked(&transfers);
        let effect = if busy.is_some() { Effect::Breaks } else { Effect::of(delta) };
        let label = match (busy, effect) {
            (Some(name), _) => format!("{name} is busy"),
            (None, Effect::Better) => "Better".to_owned(),
            (None, Effect::Same) => "As good".to_owned(),
            (None, Effect::Worse) => "Worse".to_owned(),
            (None, _) => "Breaks a rule".to_owned(),
        };
        let is_swap = transfers.len() > 1 && effect != Effect::Breaks;
        Target {
            label: if is_swap { format!("Swap: {}", label.to_lowercase()) } else { label },
            transfers,
            effect,
        }
    }

    fn closed(&self, from: Placement, start: Slot) -> Target {
        let (term, to) = (self.roster.term, from.at(start));
        let label = Held::new(term, to).map_or("Too late".to_owned(), |held| {
            let spans_break = held.mask() & held.mask() << 1 & term.after_breaks() != 0;
            let is_away = |&&person: &&_| self.roster.closed_to(person).on(held.day) & held.mask() != 0;
            match self.roster.people_at(from.lecture).iter().find(is_away) {
                _ if spans_break || term.week.breaks.on(held.day) & held.mask() != 0 => "Break".to_owned(),
                Some(&person) => format!("{} is away", self.roster.name(person)),
                None => "Not allowed".to_owned(),
            }
        });
        Target { transfers: vec![Transfer { from, to }], effect: Effect::Closed, label }
    }

    /// What is amiss with a room that the move gives, and would be wherever the other lectures went.
    fn obstacle(&self, transfers: &[Transfer]) -> Option<String> {
        let (term, is_hard) = (self.roster.term, |constraint| self.problem.weights.is_hard(constraint));
        transfers.iter().find_map(|&Transfer { from, to }| {
            let (room, lecture, held) = (to.room()?, &term[to.lecture], Held::new(term, to)?);
            let musts = term.rules.iter().filter(|rule| rule.strength == Strength::Must);
            let kept_free = musts.filter_map(|rule| match &rule.demand {
                Demand::RoomFree(free) if free.room == room => Some(&free.times),
                _ => None,
            });
            let fault = match kept_free
                .chain([&term[room].closed])
                .any(|times| times.on(held.day) & held.mask() != 0)
            {
                true => "is closed",
                _ if from.room() == to.room() => return None,
                _ if is_hard(Constraint::RoomCapacity) && term[room].seats < lecture.students => {
                    "is too small"
                }
                _ if is_hard(Constraint::RoomSuitability)
                    && term[lecture.course].unsuitable_rooms.contains(&room) =>
                {
                    "does not suit"
                }
                _ => return None,
            };
            Some(format!("{} {fault}", term[room].name))
        })
    }

    /// Whether a lecture is pinned to the room at that time, which Repair could then not move.
    fn meets_a_pin(&self, to: Placement) -> bool {
        let mut pins = self.problem.pins.placements().iter();
        pins.any(|&pin| pin.rooms.iter().any(|room| to.rooms.contains(room)) && pin.time.overlaps(to.time))
    }

    /// Somebody, or a room, that the move would give two lectures at once.
    fn double_booked(&self, transfers: &[Transfer]) -> Option<&str> {
        let (term, roster) = (self.roster.term, self.roster);
        let stays = |other: &&Placement| transfers.iter().all(|transfer| transfer.from != **other);
        transfers.iter().find_map(|&Transfer { from, to }| {
            let people = roster.people_at(to.lecture);
            let overlaps = |other: &&Placement| other.time.overlaps(to.time);
            self.timetable.placements().iter().filter(stays).filter(overlaps).find_map(|other| {
                let is_shared =
                    |person: &&_| people.binary_search(person).is_ok() && !roster.may_clash(**person);
                let person = roster.people_at(other.lecture).iter().find(is_shared);
                let room =
                    to.room().filter(|_| to.room() == other.room()).map(|room| term[room].name.as_str());
                person.filter(|_| from.start() != to.start()).map(|&person| roster.name(person)).or(room)
            })
        })
    }
}

/// What a move would change, a sentence each.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Consequences {
    pub broken_musts: Vec<String>,
    pub unmet_wishes: Vec<String>,
    /// How many breaches it would do away with.
    pub mended: usize,
}

impl Consequences {
    pub fn of(problem: &Problem, timetable: &Timetable, transfers: &[Transfer]) -> Self {
        let identity = |breach: &Breach| (breach.topic.clone(), breach.sentence.clone());
        let mut before = HashMap::<_, usize>::new();
        for breach in problem.distinct_breaches(timetable, MOST_BREACHES).listed {
            *before.entry(identity(&breach)).or_default() += 1;
        }
        let mut told = Self::default();
        for breach in problem.distinct_breaches(&timetable.after(transfers), MOST_BREACHES).listed {
            let identity = identity(&breach);
            let list =
                if breach.score.violations > 0 { &mut told.broken_musts } else { &mut told.unmet_wishes };
            match before.get_mut(&identity) {
                Some(left @ 1..) => *left -= 1,
                _ if list.len() < MOST_TOLD => list.push(identity.1),
                _ => {}
            }
        }
        Self { mended: before.values().sum(), ..told }
    }
}
