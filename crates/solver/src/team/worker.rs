//! What a team needs of a job and of its runs, whichever kind of state they search.

use kicktable_model::Score;

use crate::Refusal;

pub trait TeamJob: Clone + Send + Sync {
    type Run: Worker;

    fn seed(&self) -> u64;
    fn for_worker(&self, seed: u64, has_team: bool) -> Self;
    /// Never under a budget of evaluations, or timing would decide the result.
    fn optimum_stops_everyone(&self) -> bool;
    fn start(self, now: &dyn Fn() -> f64) -> Result<Self::Run, Refusal>;
}

pub trait Worker: Send {
    type Timetable: Clone + PartialEq + Send;

    /// Works for a slice, unless the run has ended or waits at a meeting.
    fn work_if_able(&mut self, now: &dyn Fn() -> f64) -> bool;
    /// The best score, and the share of the budget that is spent.
    fn progress(&self) -> (Score, f64);
    fn standing(&self) -> Standing<Self::Timetable>;
    /// Leaves a meeting, with another worker's timetable if one is given.
    fn go_on_from(&mut self, lead: Option<&Self::Timetable>);
}

/// What a worker has to show when it stops working.
pub struct Standing<T> {
    /// Decides between the runs of one job.
    pub(crate) rank: Score,
    pub(crate) timetable: T,
    pub(crate) meeting: Option<u8>,
    pub(crate) is_optimal: bool,
}
