//! A race or an experiment under way: which worker does what, and what has come of it.
//!
//! No more workers run at once than there are lanes, so each has a core to itself. A race has a
//! worker for every strategy, and they take turns in the lanes. A run's clock stops while it waits.

mod attempt;

use std::collections::VecDeque;
use std::rc::Rc;

use attempt::Turn;
pub(super) use attempt::{Attempt, FinishedRun, best_at};
use kicktable_bridge::{BUILD_ID, Command, Pace, Progress, Status};
use kicktable_experiment::{Experiment, Race, Results, Subject, Sweep, Trial};
use kicktable_solver::{Budget, Plan};

use super::setup::{Mode, Setup};
use super::shelf::name_of;
use crate::pool::MOST_REPLACEMENTS;
use crate::state::Document;

/// A runner gives way once it has had this much more time than one that waits.
const LEAD_SECONDS: f64 = 0.04;

/// Commands, each with the number of its worker.
pub(super) type Mail = Vec<(usize, Command)>;

pub(super) struct Study {
    pub(super) experiment: Experiment,
    pub(super) lanes: usize,
    /// The trials that have been given to a worker, in order.
    pub(super) attempts: Vec<Attempt>,
    pub(super) results: Rc<Results>,
    pub(super) finished: Vec<Rc<FinishedRun>>,
    /// One for each subject, under the study's rules.
    pub(super) documents: Vec<Rc<Document>>,
    /// Whether a feasible run may still break something in a subject's data.
    pub(super) is_partly_checked: bool,
    /// The build of the page that began it. Another may search differently.
    pub(super) build: String,
    /// The run that was opened in Solve last, as it was then.
    pub(super) last_opened: Option<Document>,
    mode: Mode,
    /// The plans as they were typed.
    strategies: Vec<Sweep>,
    /// The trials that have yet to be given to a worker.
    queue: VecDeque<Trial>,
    /// For each worker, the place of its attempt.
    seats: Vec<Option<usize>>,
}

impl Study {
    pub(super) fn new(
        mode: Mode,
        setup: Setup,
        open: &Document,
        documents: Vec<Rc<Document>>,
        lanes: usize,
    ) -> Self {
        let (rules, documents) = (setup.shared_rules(open, &documents), setup.under_rules(open, &documents));
        let plans = setup.plans();
        let Setup { strategies, budget, first_seed, runs, is_racing, .. } = setup;
        let subjects =
            documents.iter().map(|one| Subject::new(&name_of(one), one.problem().clone())).collect();
        let experiment = Experiment { subjects, plans, rules, budget, first_seed, runs, is_racing };
        let mut study = Self {
            results: Rc::new(experiment.results()),
            experiment,
            lanes,
            attempts: Vec::new(),
            strategies,
            finished: Vec::new(),
            is_partly_checked: documents.iter().any(|one| !one.problem().coverage().is_whole()),
            documents,
            build: BUILD_ID.into(),
            last_opened: None,
            mode,
            queue: VecDeque::new(),
            seats: Vec::new(),
        };
        study.plan_the_rest(lanes);
        study
    }

    /// Takes in the runs that an earlier visit finished, and those that it [began](Self::begun). It is
    /// then as if it had been stopped.
    pub(super) fn restore(&mut self, runs: Vec<FinishedRun>, begun: &[(f64, FinishedRun)]) {
        self.attempts.extend(runs.iter().map(|run| Attempt::restored(run, 1.0, Turn::Done)));
        self.record(runs);
        self.plan_the_rest(self.lanes);
        if self.mode == Mode::Race {
            // The standings list every strategy, or one that has finished would pass for the winner.
            let attempt = |trial| match begun.iter().find(|(_, run)| run.trial == trial) {
                Some((spent, run)) => Attempt::restored(run, *spent, Turn::Unstarted),
                None => Attempt::new(trial),
            };
            self.attempts.extend(self.queue.drain(..).map(attempt));
        }
    }

    /// The unfinished runs that a race shows, each with the share of its budget that is spent.
    pub(super) fn begun(&self) -> impl Iterator<Item = (f64, FinishedRun)> {
        let is_shown =
            |one: &&Attempt| self.mode == Mode::Race && one.turn != Turn::Done && one.timetable.is_some();
        self.attempts.iter().filter(is_shown).map(|attempt| (attempt.spent, attempt.kept(&self.documents)))
    }

    pub(super) fn has_results(&self) -> bool {
        !self.finished.is_empty() || self.begun().next().is_some()
    }

    /// Queues every run that has not finished, to be made from its beginning by new workers.
    pub(super) fn plan_the_rest(&mut self, lanes: usize) {
        self.attempts.retain(|attempt| attempt.turn == Turn::Done);
        self.queue = self.experiment.due(&self.results).into();
        self.lanes = lanes.min(self.planned_runs() - self.finished_runs());
        self.seats = vec![None; if self.mode == Mode::Race { self.queue.len() } else { self.lanes }];
    }

    /// Without the rules, which are in its documents.
    pub(super) fn setup(&self) -> Setup {
        let Experiment { budget, first_seed, runs, is_racing, .. } = self.experiment;
        Setup {
            strategies: self.strategies.clone(),
            budget,
            first_seed,
            runs,
            is_racing,
            ..Setup::new(self.mode)
        }
    }

    pub(super) fn workers(&self) -> usize {
        self.seats.len()
    }

    pub(super) fn finished_runs(&self) -> usize {
        self.finished.len()
    }

    /// Finished runs of the user's strategies in which some runner or kicker never had a turn.
    pub(super) fn short_runs(&self) -> usize {
        let is_short = |attempt: &&Attempt| {
            let is_custom = self.experiment.plans[attempt.trial.plan] != Plan::Auto;
            is_custom && attempt.turn == Turn::Done && attempt.has_idle_member
        };
        self.attempts.iter().filter(is_short).count()
    }

    pub(super) fn is_complete(&self) -> bool {
        self.finished.len() == self.planned_runs()
    }

    /// With racing it is the most that there can be, until the end.
    pub(super) fn planned_runs(&self) -> usize {
        if self.results.race().is_some_and(Race::is_over) {
            self.finished.len()
        } else {
            self.experiment.trial_count()
        }
    }

    /// Gives trials to idle workers, and free lanes to those that have had the least time.
    pub(super) fn deal(&mut self) -> Mail {
        // Racing picks the runs of a seed when those of the seed before are done.
        if self.queue.is_empty() && self.experiment.is_racing && self.seats.iter().all(Option::is_none) {
            self.queue = self.experiment.due(&self.results).into();
        }
        for seat in self.seats.iter_mut().filter(|seat| seat.is_none()) {
            if let Some(trial) = self.queue.pop_front() {
                *seat = Some(self.attempts.len());
                self.attempts.push(Attempt::new(trial));
            }
        }
        let mut mail = Mail::new();
        while self.seated([Turn::Working, Turn::Yielding]).count() < self.lanes
            && let Some((worker, place)) = self.furthest_behind()
        {
            let attempt = &mut self.attempts[place];
            let command = match std::mem::replace(&mut attempt.turn, Turn::Working) {
                Turn::Unstarted => {
                    let job = Box::new(self.experiment.job(attempt.trial));
                    Command::Start { run: place as u32, job, pace: Pace::Full }
                }
                _ => Command::SetPace(Pace::Full),
            };
            mail.push((worker, command));
        }
        mail
    }

    /// Workers, each with the place of its attempt.
    fn seated(&self, turns: [Turn; 2]) -> impl Iterator<Item = (usize, usize)> {
        let taken = self.seats.iter().enumerate().filter_map(|(worker, seat)| Some((worker, (*seat)?)));
        taken.filter(move |&(_, place)| turns.contains(&self.attempts[place].turn))
    }

    fn furthest_behind(&self) -> Option<(usize, usize)> {
        let seconds = |&(_, place): &(usize, usize)| self.attempts[place].outcome.seconds;
        self.seated([Turn::Unstarted, Turn::Waiting]).min_by(|a, b| seconds(a).total_cmp(&seconds(b)))
    }

    pub(super) fn progressed(&mut self, worker: usize, progress: Progress) -> Mail {
        let Some(place) = self.seats[worker] else { return Mail::new() };
        let last = self.furthest_behind().map(|(_, other)| self.attempts[other].outcome.seconds);
        let is_ahead = last.is_some_and(|seconds| progress.seconds > seconds + LEAD_SECONDS);
        let (status, attempt) = (progress.status, &mut self.attempts[place]);
        attempt.note(progress, self.mode == Mode::Race);
        match (status, attempt.turn) {
            (Status::Finished, _) => self.finish(worker, place),
            (Status::Paused, _) => attempt.turn = Turn::Waiting,
            (_, Turn::Working) if is_ahead => {
                attempt.turn = Turn::Yielding;
                return vec![(worker, Command::SetPace(Pace::Paused))];
            }
            _ => {}
        }
        self.deal()
    }

    pub(super) fn is_seated(&self, worker: usize) -> bool {
        self.seats[worker].is_some()
    }

    /// Gives a failed worker's run to a new one, unless it has had too many. The run begins again,
    /// as its result would otherwise not be its seed's.
    pub(super) fn replace(&mut self, worker: usize) -> Option<Mail> {
        let attempt = &mut self.attempts[self.seats[worker]?];
        if attempt.replacements == MOST_REPLACEMENTS {
            return None;
        }
        attempt.replacements += 1;
        attempt.turn = Turn::Unstarted;
        attempt.is_stale = true;
        Some(self.deal())
    }

    fn finish(&mut self, worker: usize, place: usize) {
        let attempt = &mut self.attempts[place];
        (attempt.turn, attempt.spent, self.seats[worker]) = (Turn::Done, 1.0, None);
        if let Some(timetable) = &attempt.timetable {
            attempt.outcome.score = self.experiment.rescore(attempt.trial, timetable);
        }
        Rc::make_mut(&mut attempt.trace).end(attempt.outcome.point());
        let run = attempt.kept(&self.documents);
        self.record(vec![run]);
    }

    fn record(&mut self, runs: Vec<FinishedRun>) {
        // The experiments of earlier releases kept no traces.
        let trace = |run: &FinishedRun| Some(run.trace.clone()).filter(|trace| !trace.points().is_empty());
        Rc::make_mut(&mut self.results).record(runs.iter().map(|run| (run.trial, run.outcome, trace(run))));
        self.finished.extend(runs.into_iter().map(Rc::new));
    }

    /// From 0 to 1.
    pub(super) fn share_done(&self) -> f64 {
        self.attempts.iter().map(|attempt| attempt.spent).sum::<f64>() / self.planned_runs() as f64
    }

    /// Evaluations differ greatly in cost, so each strategy on each instance is judged by its own
    /// pace once it has shown one.
    pub(super) fn seconds_left(&self) -> Option<f64> {
        let Experiment { plans, subjects, runs, budget, .. } = &self.experiment;
        let mut work = vec![(0.0, 0.0); subjects.len() * plans.len()];
        for Attempt { trial, outcome, spent, .. } in &self.attempts {
            let (seconds, done) = &mut work[trial.subject * plans.len() + trial.plan];
            (*seconds, *done) = (*seconds + outcome.seconds, *done + spent);
        }
        let pace = |(seconds, done): (f64, f64)| (done > 0.0).then(|| seconds / done);
        let usual = match *budget {
            Budget::Seconds(limit) => limit,
            Budget::Evaluations(_) => pace(work.iter().fold((0.0, 0.0), |a, b| (a.0 + b.0, a.1 + b.1)))?,
        };
        let left: f64 = work.iter().map(|&cell| pace(cell).unwrap_or(usual) * (*runs as f64 - cell.1)).sum();
        let unfinished = self.experiment.trial_count() - self.finished_runs();
        Some(left / self.lanes.min(unfinished).max(1) as f64)
    }

    /// Whether the document is one of its runs, unchanged.
    pub(super) fn holds(&self, open: &Document) -> bool {
        let alike = self.attempts.iter().filter(|attempt| attempt.timetable == open.project.timetable);
        let mut runs =
            alike.filter_map(|attempt| self.document(attempt.trial)).chain(self.last_opened.clone());
        runs.any(|run| Document { opening: open.opening, ..run } == *open)
    }

    /// A run's best timetable, with the settings that repeat the run.
    pub(super) fn document(&self, trial: Trial) -> Option<Document> {
        let timetable = self.attempts.iter().find(|attempt| attempt.trial == trial)?.timetable.clone();
        let solved = self.documents[trial.subject].with(|project| project.timetable = timetable);
        Some(solved.set_to_run(
            self.experiment.plans[trial.plan].clone(),
            trial.seed,
            self.experiment.budget,
            1,
        ))
    }
}

#[cfg(test)]
pub(super) mod tests;
