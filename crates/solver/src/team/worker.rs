//! What a team needs of a job and of its runs, whichever kind of state they search.

use crate::{Refusal, Searching};

pub trait TeamJob: Clone + Send + Sync {
    type Run: Worker;

    fn seed(&self) -> u64;
    fn for_worker(&self, seed: u64, has_team: bool) -> Self;

    fn optimum_stops_everyone(&self) -> bool;
    fn start(self, now: &dyn Fn() -> f64) -> Result<Self::Run, Refusal>;
}

pub trait Worker: Send {
    fn searching(&self) -> &dyn Searching;
    fn searching_mut(&mut self) -> &mut dyn Searching;
}
