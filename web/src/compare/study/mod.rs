//! A race or an experiment under way: which worker does what, and what has come of it.
//!
//! No more workers run at once than there are lanes, so each has a core to itself. A race has a
//! worker for every strategy, and they take turns in the lanes. A run's clock stops while it waits.

use std::rc::Rc;

use kicktable_solver::experiment::{Experiment, Outcome, Subject, Summary, Trial, csv_header};
use kicktable_solver::internal::{Command, Curve, Pace, Progress, Status};
use kicktable_solver::{Budget, Plan};
use kicktable_timetable::Timetable;
use kicktable_timetable::internal::sort_by_key;

use super::setup::{Mode, Setup};
use super::shelf::name_of;
use crate::pool::MOST_REPLACEMENTS;
use crate::state::Document;

/// A runner gives way once it has had this much more time than one that waits.
const LEAD_SECONDS: f64 = 0.04;

/// Commands, each with the number of its worker.
pub(super) type Mail = Vec<(usize, Command)>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Turn {
    Unstarted,
    Working,
    /// Asked to pause. Its lane is not free until it says that it has.
    Yielding,
    Waiting,
    Done,
}

pub(super) struct Attempt {
    pub(super) trial: Trial,
    /// So far, until it is done.
    pub(super) outcome: Outcome,
    pub(super) spent: f64,
    pub(super) timetable: Option<Rc<Timetable>>,
    /// Kept only in a race.
    pub(super) curve: Curve,
    /// Whether a member of its ring has yet to hold the token.
    has_idle_member: bool,
    turn: Turn,
    replacements: u8,
    /// Its figures are a failed worker's, which stay until the new one reports.
    is_stale: bool,
}

/// The finished runs of one strategy on one instance, in order of seed.
pub(super) struct Cell {
    pub(super) runs: Vec<(Trial, Outcome)>,
    pub(super) summary: Summary,
}

/// A cell never changes, so what is drawn from it is redrawn only when it is replaced.
impl PartialEq for Cell {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Cell {
    fn new(mut runs: Vec<(Trial, Outcome)>) -> Rc<Self> {
        sort_by_key(&mut runs, |(trial, _)| *trial);
        let summary = Summary::of(&Vec::from_iter(runs.iter().map(|(_, outcome)| *outcome)));
        Rc::new(Self { runs, summary })
    }

    pub(super) fn best_run(&self) -> Option<Trial> {
        self.runs.iter().min_by_key(|(_, outcome)| outcome.score).map(|(trial, _)| *trial)
    }
}

pub(super) struct Study {
    pub(super) experiment: Experiment,
    pub(super) lanes: usize,
    /// The trials that have been given to a worker, in order.
    pub(super) attempts: Vec<Attempt>,
    /// By subject and plan.
    pub(super) cells: Vec<Vec<Rc<Cell>>>,
    mode: Mode,
    documents: Vec<Rc<Document>>,
    /// For each worker, the place of its attempt.
    seats: Vec<Option<usize>>,
}

impl Study {
    /// The rules are those of `open`.
    pub(super) fn new(
        mode: Mode,
        setup: Setup,
        open: &Document,
        documents: Vec<Rc<Document>>,
        lanes: usize,
    ) -> Self {
        let Setup { plans, budget, first_seed, runs } = setup;
        let subject = |one: &Rc<Document>| {
            Subject::new(&name_of(one), one.instance.clone(), Timetable::clone(&one.pins))
        };
        let subjects = documents.iter().map(subject).collect();
        let experiment = Experiment { subjects, plans, rules: open.rules, budget, first_seed, runs };
        let lanes = lanes.min(experiment.trial_count());
        let cells = vec![vec![Cell::new(Vec::new()); experiment.plans.len()]; documents.len()];
        let seats = vec![None; if mode == Mode::Race { experiment.plans.len() } else { lanes }];
        Self { experiment, lanes, attempts: Vec::new(), cells, mode, documents, seats }
    }

    pub(super) fn workers(&self) -> usize {
        self.seats.len()
    }

    pub(super) fn finished_runs(&self) -> usize {
        self.attempts.iter().filter(|attempt| attempt.turn == Turn::Done).count()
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
        self.attempts.len() == self.experiment.trial_count() && self.seats.iter().all(Option::is_none)
    }

    /// Gives trials to idle workers, and free lanes to those that have had the least time.
    pub(super) fn deal(&mut self) -> Mail {
        for seat in self.seats.iter_mut().filter(|seat| seat.is_none()) {
            let number = self.attempts.len();
            if number < self.experiment.trial_count() {
                self.attempts.push(Attempt::new(self.experiment.trial(number)));
                *seat = Some(number);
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
        let cell = &mut self.cells[attempt.trial.subject][attempt.trial.plan];
        *cell = Cell::new([&cell.runs[..], &[(attempt.trial, attempt.outcome)]].concat());
    }

    /// From 0 to 1.
    pub(super) fn share_done(&self) -> f64 {
        self.attempts.iter().map(|attempt| attempt.spent).sum::<f64>() / self.experiment.trial_count() as f64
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

    /// The finished runs.
    pub(super) fn csv(&self) -> String {
        let runs = self.cells.iter().flatten().flat_map(|cell| &cell.runs);
        csv_header()
            + &String::from_iter(runs.map(|&(trial, outcome)| self.experiment.row(trial, outcome).to_csv()))
    }

    /// A run's best timetable, with the settings that repeat the run.
    pub(super) fn document(&self, trial: Trial) -> Option<Document> {
        Some(Document {
            rules: self.experiment.rules,
            plan: self.experiment.plans[trial.plan].clone(),
            seed: trial.seed,
            budget: self.experiment.budget,
            workers: Some(1),
            timetable: self.attempts.iter().find(|attempt| attempt.trial == trial)?.timetable.clone(),
            ..Document::clone(&self.documents[trial.subject])
        })
    }
}

impl Attempt {
    fn new(trial: Trial) -> Self {
        Self {
            trial,
            outcome: Outcome::default(),
            spent: 0.0,
            timetable: None,
            curve: Curve::default(),
            has_idle_member: false,
            turn: Turn::Unstarted,
            replacements: 0,
            is_stale: false,
        }
    }

    fn note(&mut self, progress: Progress, keeps_curve: bool) {
        if self.is_stale {
            *self = Self { turn: self.turn, replacements: self.replacements, ..Self::new(self.trial) };
        }
        let Progress { best: score, evaluations, seconds, spent, curve, best_timetable, members, .. } =
            progress;
        self.has_idle_member = members.iter().any(|member| member.turns == 0);
        let first_feasible = curve.iter().find(|point| point.best.violations == 0).map(|point| point.seconds);
        let seconds_to_feasible = self.outcome.seconds_to_feasible.or(first_feasible);
        (self.outcome, self.spent) = (Outcome { score, evaluations, seconds, seconds_to_feasible }, spent);
        self.timetable = best_timetable.map(Rc::new).or(self.timetable.take());
        curve.into_iter().filter(|_| keeps_curve).for_each(|point| self.curve.push(point));
    }
}

#[cfg(test)]
mod tests;
