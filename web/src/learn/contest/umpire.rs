//! Holds the contest, and has the solver's workers make its runs.

use std::cell::{Cell, Ref, RefCell};
use std::collections::BTreeMap;
use std::rc::{Rc, Weak};

use kicktable_bridge::{Command, Pace, Progress, Reply, Status};
use kicktable_lessons::{Contest, LeftOut, Trial};
use kicktable_link::{ContestLink, Entry};
use kicktable_model::{Score, Timetable};
use yew::Callback;

use super::keeping;
use crate::browser::WorkerError;
use crate::link::show_in_address;
use crate::pool::{Pool, default_workers};

/// A run under way.
struct Lane {
    run: u32,
    trial: Trial,
    spent: f64,
    trace: Vec<(u64, Score)>,
    best: Timetable,
}

pub(super) struct Umpire {
    contest: RefCell<Contest>,
    /// Of what was last offered.
    left_out: RefCell<Vec<LeftOut>>,
    /// To be put back, the latest last.
    removed: RefCell<Vec<Entry>>,
    pool: Pool,
    /// By worker.
    lanes: RefCell<BTreeMap<usize, Lane>>,
    runs_begun: Cell<u32>,
    /// Why a run could not be made. No other begins until the table changes.
    failure: RefCell<Option<String>>,
    onchange: Callback<()>,
}

impl Umpire {
    pub(super) fn new(onchange: Callback<()>) -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| {
            let this = this.clone();
            let pool = Pool::new(move |worker, reply| {
                if let Some(umpire) = this.upgrade() {
                    umpire.receive(worker, reply);
                }
            });
            let mut contest = Contest::new(keeping::latest_rules());
            keeping::load(&mut contest);
            let (left_out, removed, lanes, runs_begun, failure) = Default::default();
            Self {
                contest: RefCell::new(contest),
                left_out,
                removed,
                pool,
                lanes,
                runs_begun,
                failure,
                onchange,
            }
        })
    }

    pub(super) fn contest(&self) -> Ref<'_, Contest> {
        self.contest.borrow()
    }

    pub(super) fn failure(&self) -> Option<String> {
        self.failure.borrow().clone()
    }

    /// The share of its budget that a run has spent, if it is under way.
    pub(super) fn spent(&self, trial: &Trial) -> Option<f64> {
        self.lanes.borrow().values().find(|lane| lane.trial == *trial).map(|lane| lane.spent)
    }

    pub(super) fn left_out(&self) -> Ref<'_, Vec<LeftOut>> {
        self.left_out.borrow()
    }

    /// Turns to the table that has the link's rules, and adds its rings.
    pub(super) fn follow(&self, link: &ContestLink) {
        let rules = link.rules.clone().unwrap_or_default();
        if *self.contest().rules() != rules {
            self.end_runs(|_| true);
            self.removed.take();
            self.contest.replace(Contest::new(rules));
        }
        self.enter(|contest| contest.enter_all(&link.entries));
    }

    pub(super) fn enter(&self, offer: impl FnOnce(&mut Contest) -> Vec<LeftOut>) {
        self.edit(|contest| self.left_out.replace(offer(contest)));
    }

    pub(super) fn remove(&self, entry: Entry) {
        self.removed.borrow_mut().push(entry.clone());
        self.edit(|contest| contest.remove(&entry));
    }

    pub(super) fn last_removed(&self) -> Option<Entry> {
        self.removed.borrow().last().cloned()
    }

    pub(super) fn put_back(&self) {
        let last = self.removed.borrow_mut().pop();
        self.enter(|contest| contest.enter_all(last.as_slice()));
    }

    /// Changes the table, keeps it, and runs what it lacks.
    pub(super) fn edit<T>(&self, change: impl FnOnce(&mut Contest) -> T) -> T {
        keeping::load(&mut self.contest.borrow_mut());
        let answer = change(&mut self.contest.borrow_mut());
        keeping::save(&self.contest());
        show_in_address(Some(&self.contest().link(self.contest().entries()).to_string()));
        self.failure.take();
        let waiting = self.contest().waiting();
        self.end_runs(|trial| !waiting.contains(trial));
        self.begin_runs();
        self.onchange.emit(());
        answer
    }

    fn end_runs(&self, is_needless: impl Fn(&Trial) -> bool) {
        for (worker, _) in self.lanes.borrow_mut().extract_if(.., |_, lane| is_needless(&lane.trial)) {
            self.pool.discard(worker);
        }
    }

    fn begin_runs(&self) {
        let contest = self.contest();
        let mut waiting = contest.waiting();
        waiting.retain(|trial| self.spent(trial).is_none());
        let free = (0..default_workers()).filter(|worker| !self.lanes.borrow().contains_key(worker));
        for (worker, trial) in free.zip(waiting) {
            let Some(job) = contest.job(&trial) else { continue };
            let run = self.runs_begun.replace(self.runs_begun.get() + 1);
            let lane = Lane { run, trial, spent: 0.0, trace: Vec::new(), best: Timetable::default() };
            self.lanes.borrow_mut().insert(worker, lane);
            self.pool.send(worker, &Command::Start { run, job: Box::new(job), pace: Pace::Full });
        }
    }

    fn receive(&self, worker: usize, reply: Result<Reply, WorkerError>) {
        let Some(mut lane) = self.lanes.borrow_mut().remove(&worker) else { return };
        let has_finished = match reply {
            Ok(Reply::Progress { run, progress }) if run == lane.run => lane.note(*progress),
            Ok(Reply::Refused { reason, .. }) => return self.fail(format!("A ring cannot run: {reason}.")),
            Ok(_) => false,
            Err(reason) => return self.fail(format!("A worker failed: {reason}.")),
        };
        if has_finished {
            self.finish(lane);
        } else {
            self.lanes.borrow_mut().insert(worker, lane);
        }
        self.onchange.emit(());
    }

    fn finish(&self, Lane { trial, trace, best, .. }: Lane) {
        self.contest.borrow_mut().record(trial, &best, &trace);
        keeping::save_outcomes(&self.contest());
        if self.failure.borrow().is_none() {
            self.begin_runs();
        }
    }

    fn fail(&self, message: String) {
        self.failure.replace(Some(message));
        self.onchange.emit(());
    }
}

impl Lane {
    /// Says whether the run has finished.
    fn note(&mut self, progress: Progress) -> bool {
        self.spent = progress.spent;
        self.trace.extend(progress.curve.iter().map(|point| (point.evaluations, point.best)));
        self.trace.dedup_by_key(|&mut (_, best)| best);
        if let Some(best) = progress.best_timetable {
            self.best = best;
        }
        progress.status == Status::Finished
    }
}
