//! What the page asks the worker that does its long thinking.

use kicktable_advice::{Consequences, Moves, Outlook, Review};
use kicktable_model::{Booking, Brief, RoomId, Schedule, Transfer};
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub enum Query {
    Review(Brief, Option<Schedule>),
    Moves(Brief, Schedule, Booking, Option<RoomId>),
    Consequences(Brief, Schedule, Vec<Transfer>),
    Outlook(Brief),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    Review(Review),
    Moves(Moves),
    Consequences(Consequences),
    Outlook(Outlook),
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
