//! The demands on a timetable that its maker could give way on.

use kicktable_model::{
    Constraint, Demand, Edit, Field, LectureId, Owner, Preferences, Problem, Roster, Rule, Strength, Term,
    Weight, isolated,
};
use serde::{Deserialize, Serialize};

/// What a must weighs once it is softened.
const STRONG_WISH: u32 = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Condition {
    Rule(usize),
    Closed(Owner),
    Pin(LectureId),
    /// That no course is in a room that does not suit it.
    Suitability,
    /// That every student has a seat.
    Seats,
}

impl Condition {
    pub(crate) fn all(problem: &Problem) -> Vec<Self> {
        let term = &*problem.term;
        let musts = (0..term.rules.len()).filter(|&rule| term.rules[rule].strength == Strength::Must);
        let owners = term
            .teacher_ids()
            .map(Owner::Teacher)
            .chain(term.curriculum_ids().map(Owner::Curriculum))
            .chain(term.course_ids().map(Owner::Course))
            .chain(term.room_ids().map(Owner::Room))
            .chain([Owner::Everyone]);
        let closed = owners.filter(|owner| !owner.closed(term).is_empty()).map(Self::Closed);
        let pins = problem.pins.placements().iter().map(|pin| Self::Pin(pin.lecture));
        let suitability = problem.weights.is_hard(Constraint::RoomSuitability).then_some(Self::Suitability);
        let seats = problem.weights.is_hard(Constraint::RoomCapacity).then_some(Self::Seats);
        musts.map(Self::Rule).chain(closed).chain(pins).chain(suitability).chain(seats).collect()
    }

    /// The lectures that it bears on, in order.
    pub(crate) fn lectures(self, roster: &Roster) -> Vec<LectureId> {
        let term = roster.term;
        let mut lectures = match self {
            Self::Rule(rule) => lectures_of(term.rules[rule].demand.clone(), roster),
            Self::Closed(owner) => roster.lectures(&owner.lectures()),
            Self::Pin(lecture) => vec![lecture],
            Self::Suitability | Self::Seats => term.lecture_ids().collect(),
        };
        lectures.sort();
        lectures.dedup();
        lectures
    }

    pub(crate) fn words(self, problem: &Problem) -> String {
        let term = &*problem.term;
        match self {
            Self::Rule(rule) => format!("{}.", term.rules[rule].clause(term)),
            Self::Closed(Owner::Everyone) => {
                format!("The week is closed for everyone during {}.", term.week.words_for(&term.week.breaks))
            }
            Self::Closed(owner) => {
                let state = if matches!(owner, Owner::Room(_)) { "closed" } else { "unavailable" };
                format!(
                    "{} is {state} during {}.",
                    isolated(owner.name(term)),
                    term.week.words_for(owner.closed(term))
                )
            }
            Self::Pin(lecture) => {
                let place = problem.pins.get(lecture).map(|pin| term.week.slot_name(pin.start()));
                format!("{} is pinned to {}.", term.lecture_name(lecture), place.unwrap_or_default())
            }
            Self::Suitability => "No course may be in a room that does not suit it.".to_owned(),
            Self::Seats => "Every student must have a seat.".to_owned(),
        }
    }

    /// What [`Self::softening`] does, as an order.
    pub fn remedy(self) -> &'static str {
        match self {
            Self::Rule(_) | Self::Suitability | Self::Seats => "Make it a wish",
            Self::Closed(_) => "Make those times disliked",
            Self::Pin(_) => "Unpin it",
        }
    }

    pub fn softening(self, problem: &Problem) -> Edit {
        let term = &*problem.term;
        let wish = |constraint| Edit::Weights(problem.weights.with(constraint, Weight::Soft(STRONG_WISH)));
        match self {
            Self::Rule(rule) => Edit::Rule(
                rule,
                Rule { strength: Strength::Wish(term.weight(STRONG_WISH)), ..term.rules[rule].clone() },
            ),
            Self::Closed(owner) => {
                let mut times = Preferences::of(term, owner);
                times.disliked.add(&std::mem::take(&mut times.closed));
                Edit::Times(owner, times)
            }
            Self::Pin(lecture) => Edit::Unpin(lecture),
            Self::Suitability => wish(Constraint::RoomSuitability),
            Self::Seats => wish(Constraint::RoomCapacity),
        }
    }
}

fn lectures_of(mut demand: Demand, roster: &Roster) -> Vec<LectureId> {
    let of_field = |(_, field)| match field {
        Field::Lectures(lectures) => roster.lectures(lectures),
        Field::People(people) => roster
            .people(*people)
            .into_iter()
            .flat_map(|person| roster.lectures_of(person))
            .copied()
            .collect(),
        Field::Room(_) => roster.term.lecture_ids().collect(),
        _ => Vec::new(),
    };
    demand.fields().into_iter().flat_map(of_field).collect()
}

/// The problem without these conditions, and without any wish.
pub(crate) fn lifted(problem: &Problem, conditions: &[Condition]) -> Problem {
    let (mut term, mut weights) = (Term::clone(&problem.term), problem.weights.hard_only());
    let mut is_pinned = vec![true; term.lectures.len()];
    let off = Strength::Wish(0);
    term.rules.iter_mut().filter(|rule| rule.strength != Strength::Must).for_each(|rule| rule.strength = off);
    for &condition in conditions {
        match condition {
            Condition::Rule(rule) => term.rules[rule].strength = off,
            Condition::Closed(owner) => *owner.closed_mut(&mut term) = Default::default(),
            Condition::Pin(lecture) => is_pinned[lecture.index()] = false,
            Condition::Suitability => weights.set_weight(Constraint::RoomSuitability, Weight::Soft(0)),
            Condition::Seats => weights.set_weight(Constraint::RoomCapacity, Weight::Soft(0)),
        }
    }
    let pins =
        problem.pins.placements().iter().filter(|pin| is_pinned[pin.lecture.index()]).copied().collect();
    Problem { term: term.into(), weights, pins }
}
