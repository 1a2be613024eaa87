//! What the page asks the worker that does its long thinking.

use kicktable_advice::{Consequences, Moves, Outlook, Review};
use kicktable_model::{Booking, Brief, RoomId, Schedule, Transfer};
use serde::{Deserialize, Serialize};

use crate::encoding::bulk;

#[derive(Debug, Serialize, Deserialize)]
pub enum Query {
    Review(#[serde(with = "bulk")] Brief, #[serde(with = "bulk")] Option<Schedule>),
    Moves(#[serde(with = "bulk")] Brief, #[serde(with = "bulk")] Schedule, Booking, Option<RoomId>),
    Consequences(#[serde(with = "bulk")] Brief, #[serde(with = "bulk")] Schedule, Vec<Transfer>),
    Outlook(#[serde(with = "bulk")] Brief),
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
            Self::Review(brief, timetable) => Answer::Review(Review::of(brief, timetable.as_ref())),
            Self::Moves(brief, timetable, booking, room) => {
                Answer::Moves(Moves::of(brief, timetable, *booking, *room))
            }
            Self::Consequences(brief, timetable, transfers) => {
                Answer::Consequences(Consequences::of(brief, timetable, transfers))
            }
            Self::Outlook(brief) => Answer::Outlook(Outlook::of(brief, Outlook::SECONDS, now)),
        }
    }
}
