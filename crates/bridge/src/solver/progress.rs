//! What a run tells those who watch it.

use kicktable_model::{Score, Timetable, Transfer};
use kicktable_search::{Decision, Heat, Tally};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    Running,
    Paused,
    /// The budget is spent, the strategy has ended, or `auto` has met the lower bound.
    Finished,
    Stopped,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct CurvePoint {
    pub evaluations: u64,
    pub seconds: f64,
    pub current: Score,
    /// What the search is lowering. While rooms wait, that is the cost of the times alone.
    pub working: Score,
    pub rooms_wait: bool,
    pub best: Score,
    /// The member of the ring that did the work since the point before.
    pub member: usize,
    /// Whether that work ended in a kick.
    pub kick: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub status: Status,
    /// The meeting at which the run waits for [`Command::LeaveMeeting`](crate::Command::LeaveMeeting).
    /// Later meetings have higher numbers.
    pub meeting: Option<u8>,
    pub evaluations: u64,
    /// Time spent at work: pauses, and the waits of slow motion, do not count.
    pub seconds: f64,
    /// The share of the budget that is spent, from 0 to 1.
    pub spent: f64,
    pub current: Score,
    /// What the search is lowering. While rooms wait, that is the cost of the times alone.
    pub working: Score,
    pub rooms_wait: bool,
    pub best: Score,
    /// Whether the best meets the lower bound.
    pub is_optimal: bool,
    pub current_timetable: Timetable,
    /// Left out while it is the same as in the last report.
    pub best_timetable: Option<Timetable>,
    /// The member of the ring that holds the token.
    pub holder: usize,
    pub members: Vec<Tally>,
    pub restarts: u64,
    /// The rounds that `keep=better` has undone.
    pub undone: u64,
    pub annealing: Option<Heat>,
    /// The points since the last report.
    pub curve: Vec<CurvePoint>,
    /// When stepping or in slow motion, the step that led here.
    pub step: Option<Step>,
}

/// An event with what it changes. For a rejected move, that is what it would have changed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub event: Event,
    /// Under the label of each topic whose score differs.
    pub changes: Vec<(String, Score)>,
    /// Whether the search has worked unwatched since the step before.
    pub follows_gap: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Event {
    Decision(Decision<Vec<Transfer>>),
    /// Another timetable takes the place of the current one, which this member had.
    Leap {
        cause: Leap,
        member: usize,
        transfers: Vec<Transfer>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Leap {
    /// A runner hands on the best timetable of its turn.
    Handover,
    Restart,
    /// Under `keep=better`, a round has ended worse than the one before.
    Undone,
    /// Annealing undoes zones that came out worse.
    Zones,
    /// At a meeting, the worker goes on from another's timetable.
    Meeting,
}
