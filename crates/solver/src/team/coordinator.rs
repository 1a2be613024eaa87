//! What the workers of one job tell each other, whether they are threads or web workers.
//!
//! On `auto`, every worker waits for the others at the same shares of its budget. The worse half
//! then go on from the timetables of the better half. Since nobody runs ahead, timing decides nothing.

use kicktable_model::Score;

use super::leaders::leaders;
use crate::Job;

/// What a worker must do next.
#[derive(Clone, Debug, PartialEq)]
pub enum Instruction<T> {
    /// Go on, from this timetable if one is given.
    LeaveMeeting(Option<T>),
    Stop,
}

/// Each with the number of the worker that it is for.
type Instructions<T> = Vec<(usize, Instruction<T>)>;

#[derive(Clone, Copy, PartialEq)]
enum Attendance {
    Awaited,
    Waiting(u8),
    Excused,
}

/// Hears the workers and instructs them. `T` is how their timetables are held.
pub struct Coordinator<T> {
    job: Job,
    attendance: Vec<Attendance>,
    bests: Vec<Option<(Score, T)>>,
    last_meeting: Option<u8>,
}

impl<T: Clone> Coordinator<T> {
    pub fn new(job: Job, workers: usize) -> Self {
        Self {
            job,
            attendance: vec![Attendance::Awaited; workers],
            bests: vec![None; workers],
            last_meeting: None,
        }
    }

    pub fn job(&self) -> &Job {
        &self.job
    }

    /// Worker 0 has the job's own seed.
    pub fn job_of(&self, worker: usize) -> Job {
        // An odd multiplier far from 1 keeps these seeds away from those that people type.
        let seed = self.job.seed.wrapping_add((worker as u64).wrapping_mul(0xD134_2543_DE82_EF95));
        Job { seed, has_team: self.attendance.len() > 1, ..self.job.clone() }
    }

    pub fn record_best(&mut self, worker: usize, score: Score, timetable: T) {
        self.bests[worker] = Some((score, timetable));
    }

    pub fn best_of(&self, worker: usize) -> Option<&(Score, T)> {
        self.bests[worker].as_ref()
    }

    /// The worker with the best timetable, and of equals the first.
    pub fn winner(&self) -> Option<usize> {
        let scores =
            self.bests.iter().enumerate().filter_map(|(worker, best)| Some((best.as_ref()?.0, worker)));
        scores.min().map(|(_, worker)| worker)
    }

    pub fn is_waiting(&self, worker: usize) -> bool {
        matches!(self.attendance[worker], Attendance::Waiting(_))
    }

    /// A worker has come to a meeting. Word of one that is over may still arrive, and changes nothing.
    pub fn arrive(&mut self, worker: usize, meeting: u8) -> Instructions<T> {
        if Some(meeting) > self.last_meeting && self.attendance[worker] != Attendance::Excused {
            self.attendance[worker] = Attendance::Waiting(meeting);
        }
        self.end_meeting_if_all_are_there()
    }

    /// A worker will come to no more meetings. Its best timetable still counts.
    pub fn excuse(&mut self, worker: usize) -> Instructions<T> {
        self.attendance[worker] = Attendance::Excused;
        self.end_meeting_if_all_are_there()
    }

    /// A worker's run has ended. A timetable that is proved optimal may end the others' runs too.
    pub fn finish(&mut self, worker: usize, is_optimal: bool) -> Instructions<T> {
        if !(is_optimal && self.job.ends_with_an_optimum()) {
            return self.excuse(worker);
        }
        self.attendance.fill(Attendance::Excused);
        let others = (0..self.attendance.len()).filter(|&other| other != worker);
        others.map(|other| (other, Instruction::Stop)).collect()
    }

    fn end_meeting_if_all_are_there(&mut self) -> Instructions<T> {
        if self.attendance.contains(&Attendance::Awaited) {
            return Vec::new();
        }
        let scores = (0..self.bests.len())
            .map(|worker| self.best_of(worker).filter(|_| self.is_waiting(worker)).map(|&(score, _)| score));
        let mut instructions = Vec::new();
        for (worker, leader) in leaders(&Vec::from_iter(scores)).into_iter().enumerate() {
            let Attendance::Waiting(meeting) = self.attendance[worker] else { continue };
            let lead = leader.and_then(|leader| self.best_of(leader)).map(|(_, timetable)| timetable.clone());
            instructions.push((worker, Instruction::LeaveMeeting(lead)));
            self.attendance[worker] = Attendance::Awaited;
            self.last_meeting = Some(meeting);
        }
        instructions
    }
}

#[cfg(test)]
mod tests {
    use kicktable_examples::Example;

    use super::Instruction::{LeaveMeeting, Stop};
    use super::*;
    use crate::{Budget, Plan};

    /// Three workers whose timetables go by the names of their costs.
    fn coordinator(budget: Budget) -> Coordinator<&'static str> {
        let job = Job::new(Example::Small.problem(), Plan::Auto, budget, 1);
        let mut coordinator = Coordinator::new(job, 3);
        for (worker, (cost, name)) in [(9, "nine"), (4, "four"), (4, "also four")].into_iter().enumerate() {
            coordinator.record_best(worker, Score { violations: 0, cost }, name);
        }
        coordinator
    }

    #[test]
    fn a_meeting_ends_when_the_last_worker_comes_and_only_once() {
        let mut coordinator = coordinator(Budget::Evaluations(1000));
        assert_eq!([coordinator.arrive(2, 4), coordinator.arrive(0, 4)], [[], []]);
        let expected = [(0, LeaveMeeting(Some("four"))), (1, LeaveMeeting(None)), (2, LeaveMeeting(None))];
        assert_eq!(coordinator.arrive(1, 4), expected);
        assert_eq!([0, 1, 2].map(|worker| coordinator.arrive(worker, 4)), [[], [], []]);
    }

    #[test]
    fn nobody_waits_for_or_follows_a_worker_that_has_left_but_it_may_win() {
        let mut coordinator = coordinator(Budget::Evaluations(1000));
        assert_eq!([coordinator.arrive(0, 4), coordinator.arrive(2, 4)], [[], []]);
        assert_eq!(coordinator.excuse(1), [(0, LeaveMeeting(Some("also four"))), (2, LeaveMeeting(None))]);
        assert_eq!(coordinator.winner(), Some(1));
    }

    #[test]
    fn only_under_a_time_limit_does_an_optimum_stop_the_others() {
        assert_eq!(coordinator(Budget::Seconds(10.0)).finish(1, true), [(0, Stop), (2, Stop)]);
        assert_eq!(coordinator(Budget::Seconds(10.0)).finish(1, false), []);
        assert_eq!(coordinator(Budget::Evaluations(1000)).finish(1, true), []);
    }
}
