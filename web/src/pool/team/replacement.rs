//! A new worker takes the seat of one that has failed.

use kicktable_bridge::{Pace, Progress};
use kicktable_solver::{Budget, Job, Plan};

use super::{Mail, Seat, Team};
use crate::pool::MOST_REPLACEMENTS;
use crate::state::{Order, Phase};

const LEAST_SECONDS: f64 = 0.001;

/// The work that a seat's failed workers had done when they last reported.
#[derive(Clone, Copy)]
pub(super) struct Legacy {
    evaluations: u64,
    seconds: f64,
    spent: f64,
}

impl Legacy {
    /// Makes a replacement's report count from the beginning of the run.
    pub(super) fn add_to(self, progress: &mut Progress) {
        progress.evaluations += self.evaluations;
        progress.seconds += self.seconds;
        progress.spent = self.spent + (1.0 - self.spent) * progress.spent;
        for point in &mut progress.curve {
            point.evaluations += self.evaluations;
            point.seconds += self.seconds;
        }
    }
}

impl Team {
    /// Gives an active worker's seat to a new one, unless the run is ending or the seat has had too many.
    pub(in crate::pool) fn replace(&mut self, worker: usize) -> Option<Mail> {
        let seat = &self.seats[worker];
        if seat.replacements == MOST_REPLACEMENTS || self.order == Order::Stop {
            return None;
        }
        let order = match self.order {
            _ if worker != self.watched() => self.order_for_others(),
            Order::Step(_) if seat.phase == Phase::Paused => Order::Pace(Pace::Paused),
            order => order,
        };
        // A repair counts its moves from the job's own start, so it has to begin again.
        let goes_on = seat.evaluations > 0 && self.coordinator.job().plan != Plan::Repair;
        let Seat { evaluations, seconds, spent, .. } = *seat;
        let seat = &mut self.seats[worker];
        seat.legacy = goes_on.then_some(Legacy { evaluations, seconds, spent });
        seat.replacements += 1;
        seat.phase = Phase::Ready;
        let mut mail = Mail::new();
        self.tell(worker, order, &mut mail);
        if goes_on {
            self.excuse(worker, &mut mail);
        }
        Some(mail)
    }

    /// Whether the seat's search has left the path that its seed gives.
    pub(in crate::pool) fn has_strayed(&self, worker: usize) -> bool {
        self.seats[worker].legacy.is_some()
    }

    /// A replacement goes on from its seat's best timetable, with what is left of the budget. Its
    /// shares of that are not the others' shares, so it comes to no meetings.
    pub(super) fn job_for(&self, worker: usize) -> Job {
        let job = self.coordinator.job_of(worker);
        let (Some(legacy), Some((_, best))) = (self.seats[worker].legacy, self.coordinator.best_of(worker))
        else {
            return job;
        };
        let budget = match job.budget {
            Budget::Seconds(limit) => Budget::Seconds((limit - legacy.seconds).max(LEAST_SECONDS)),
            Budget::Evaluations(limit) => Budget::Evaluations(limit.saturating_sub(legacy.evaluations)),
        };
        Job { start: Some(best.clone()), budget, has_team: false, ..job }
    }
}
