//! The messages between the page and a worker. Both come from one build, so they need no version.

use kicktable_model::Timetable;
use kicktable_solver::{Job, Strategy};
use serde::{Deserialize, Serialize};

use crate::Progress;
use crate::encoding::bulk;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Pace {
    Paused,
    /// This many decisions a second, each reported with its [`Step`](crate::Step).
    Decisions(f64),
    /// This many evaluations a second, without steps.
    Evaluations(f64),
    Full,
}

/// Where a step ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Until {
    Move,
    /// A new best timetable.
    Improvement,
    /// The first decision of the next member to take the token.
    Runner,
    Kick,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Command {
    /// Drops any run in hand and begins this one. Every reply to it carries `run`.
    Start {
        run: u32,
        #[serde(with = "bulk")]
        job: Box<Job>,
        pace: Pace,
    },
    /// Also pauses and resumes.
    SetPace(Pace),
    /// Runs to the given event, reports it and pauses.
    Step(Until),
    /// Ends a meeting. The run goes on from the timetable, if one is given.
    LeaveMeeting(#[serde(with = "bulk")] Option<Timetable>),
    /// Ends the run with a last report.
    Stop,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// The job's plan as the ring that runs.
    Started {
        run: u32,
        strategy: Strategy,
    },
    Progress {
        run: u32,
        #[serde(with = "bulk")]
        progress: Box<Progress>,
    },
    Refused {
        run: u32,
        reason: String,
    },
}
