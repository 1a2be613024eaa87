//! What the page asks the worker that does its long thinking.

use kicktable_advice::{Consequences, Moves, Outlook, Review};
use kicktable_model::{Placement, Problem, RoomId, Timetable, Transfer};
use serde::{Deserialize, Serialize};

use crate::encoding::bulk;

#[derive(Debug, Serialize, Deserialize)]
pub enum Query {
    Review(#[serde(with = "bulk")] Problem, #[serde(with = "bulk")] Option<Timetable>),
    Moves(#[serde(with = "bulk")] Problem, #[serde(with = "bulk")] Timetable, Placement, Option<RoomId>),
    Consequences(#[serde(with = "bulk")] Problem, #[serde(with = "bulk")] Timetable, Vec<Transfer>),
    Outlook(#[serde(with = "bulk")] Problem),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    Review(#[serde(with = "bulk")] Review),
    Moves(#[serde(with = "bulk")] Moves),
    Consequences(#[serde(with = "bulk")] Consequences),
    Outlook(#[serde(with = "bulk")] Outlook),
}

impl Query {
    pub fn answer(&self, now: &dyn Fn() -> f64) -> Answer {
        match self {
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
