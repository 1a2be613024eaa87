//! What the page asks the worker that does its long thinking.

use std::rc::Rc;

use kicktable_advice::{Consequences, Moves, Outlook, Review};
use kicktable_model::{
    Assessment, MoveOption, Placement, Problem, RoomId, Term, Timetable, Transfer, move_options,
};
use serde::{Deserialize, Serialize};

use crate::encoding::bulk;

/// A term with more lectures, curricula and rules than this takes longer to score than a frame lasts.
const SMALL_TERM: usize = 5_000;

#[derive(Debug, Serialize, Deserialize)]
pub enum Query {
    /// With the most breaches of each kind that are to be put into words.
    Assessment(#[serde(with = "bulk")] Problem, #[serde(with = "bulk")] Timetable, usize),
    Options(#[serde(with = "bulk")] Problem, #[serde(with = "bulk")] Timetable, Placement),
    Review(#[serde(with = "bulk")] Problem, #[serde(with = "bulk")] Option<Timetable>),
    Moves(#[serde(with = "bulk")] Problem, #[serde(with = "bulk")] Timetable, Placement, Option<RoomId>),
    Consequences(#[serde(with = "bulk")] Problem, #[serde(with = "bulk")] Timetable, Vec<Transfer>),
    Outlook(#[serde(with = "bulk")] Problem),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    Assessment(#[serde(with = "bulk")] Rc<Assessment>),
    Options(#[serde(with = "bulk")] Rc<Vec<MoveOption>>),
    Review(#[serde(with = "bulk")] Review),
    Moves(#[serde(with = "bulk")] Moves),
    Consequences(#[serde(with = "bulk")] Consequences),
    Outlook(#[serde(with = "bulk")] Outlook),
}

impl Query {
    /// The answer, if it is too quick to be worth a worker. The figures of a small term are then drawn
    /// in the same frame as its timetable. This must not reach the search, which the page does not hold.
    pub fn quick_answer(&self) -> Option<Answer> {
        match self {
            Self::Assessment(problem, timetable, most) if is_small(&problem.term) => {
                Some(assessment(problem, timetable, *most))
            }
            Self::Options(problem, timetable, lecture) if is_small(&problem.term) => {
                Some(options(problem, timetable, *lecture))
            }
            _ => None,
        }
    }

    pub fn answer(&self, now: &dyn Fn() -> f64) -> Answer {
        match self {
            Self::Assessment(problem, timetable, most) => assessment(problem, timetable, *most),
            Self::Options(problem, timetable, lecture) => options(problem, timetable, *lecture),
            Self::Review(problem, timetable) => Answer::Review(Review::of(problem, timetable.as_ref())),
            Self::Moves(problem, timetable, placement, room) => {
                Answer::Moves(Moves::of(problem, timetable, *placement, *room))
            }
            Self::Consequences(problem, timetable, transfers) => {
                Answer::Consequences(Consequences::of(problem, timetable, transfers))
            }
            Self::Outlook(problem) => Answer::Outlook(Outlook::of(problem, Outlook::SECONDS, now)),
        }
    }
}

fn is_small(term: &Term) -> bool {
    term.lectures.len() + term.curricula.len() + term.rules.len() <= SMALL_TERM
}

fn assessment(problem: &Problem, timetable: &Timetable, most: usize) -> Answer {
    Answer::Assessment(problem.assess(timetable, most).into())
}

fn options(problem: &Problem, timetable: &Timetable, lecture: Placement) -> Answer {
    Answer::Options(move_options(problem, timetable, lecture).into())
}
