//! Carries the run's orders to the workers, and their reports to the state.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo::timers::callback::Timeout;
use kicktable_bridge::{Command, Reply};
use yew::prelude::*;

use super::team::{Mail, Team};
use super::{Pool, default_workers};
use crate::browser::{WorkerError, now};
use crate::state::{Action, Dispatch, Notice, Order, Phase, Run, RunAction, use_dispatch, use_run};
use crate::ui::{Tone, nothing};

/// A worker that has not answered Stop by then is ended by force.
const STOP_PATIENCE_MS: u32 = 60;
/// One that has left rooms until later gives them first.
const ROOMS_PATIENCE_MS: u32 = 400;
const SHORTEST_REST_MS: f64 = 45.0;
const LONGEST_REST_MS: f64 = 2_000.0;
/// After showing a report the page rests this many times as long, so a large instance leaves it responsive.
const REST_PER_WORK: f64 = 4.0;

const BEGINS_AGAIN: &str = "A new one has begun its work again.";
const GOES_ON: &str = "A new one goes on from its best timetable, so the seed will not repeat this run.";
const GIVEN_UP: &str = "It has left the run, which the seed will not repeat. The best timetable is kept.";

#[component]
pub(crate) fn Engine() -> Html {
    let (dispatch, run) = (use_dispatch(), use_run());
    let driver = use_memo((), |()| Driver::new(dispatch));
    use_effect_with((run.id, run.order), move |_| driver.follow(&run));
    nothing()
}

struct Driver {
    this: Weak<Self>,
    dispatch: Dispatch,
    pool: Pool,
    team: RefCell<Option<Team>>,
    published: Cell<Phase>,
    has_news: Cell<bool>,
    rest: RefCell<Option<Timeout>>,
    stop_deadline: RefCell<Option<Timeout>>,
}

impl Driver {
    fn new(dispatch: Dispatch) -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| {
            let driver = this.clone();
            let pool = Pool::new(move |worker, reply| {
                if let Some(driver) = driver.upgrade() {
                    driver.receive(worker, reply);
                }
            });
            let (team, published, has_news, rest, stop_deadline) = Default::default();
            Self { this: this.clone(), dispatch, pool, team, published, has_news, rest, stop_deadline }
        })
    }

    fn follow(&self, run: &Run) {
        if self.team.borrow().as_ref().is_none_or(|team| team.run != run.id) {
            let workers = run.workers.unwrap_or_else(default_workers).clamp(1, super::MOST_WORKERS);
            let old = self.team.replace(run.job.as_ref().map(|job| Team::new(run.id, job, workers)));
            for worker in old.iter().flat_map(Team::active_workers) {
                self.pool.send(worker, &Command::Stop);
            }
            self.stop_deadline.take();
            self.published.set(Phase::Running);
        }
        let (_, order) = run.order;
        self.direct(|team| team.give(order));
        if order == Order::Stop && run.is_active() {
            let patience = if run.ever_defers_rooms() { ROOMS_PATIENCE_MS } else { STOP_PATIENCE_MS };
            self.stop_deadline.replace(Some(self.after(patience, Self::force_stop)));
        }
    }

    fn receive(&self, worker: usize, reply: Result<Reply, WorkerError>) {
        let current = self.team.borrow().as_ref().map(|team| team.run);
        match reply {
            Ok(Reply::Started { run, strategy }) if current == Some(run) => self.direct(|team| {
                team.started(strategy);
                Mail::new()
            }),
            Ok(Reply::Progress { run, progress }) if current == Some(run) => {
                self.has_news.set(true);
                self.direct(|team| team.progressed(worker, *progress));
            }
            Ok(Reply::Refused { run, reason }) if current == Some(run) => {
                self.fail(worker, format!("This cannot be run: {reason}."));
            }
            Ok(_) => {}
            Err(reason) => self.replace(worker, &reason),
        }
    }

    fn replace(&self, worker: usize, reason: &WorkerError) {
        // An idle worker's failure costs nothing, and shows again if its replacement fails too.
        if !self.is_active(worker) {
            return;
        }
        let replaced = self
            .team
            .borrow_mut()
            .as_mut()
            .and_then(|team| Some((team.replace(worker)?, team.has_strayed(worker))));
        let Some((mail, has_strayed)) = replaced else {
            return self.fail(worker, format!("A worker failed: {reason}. {GIVEN_UP}"));
        };
        self.direct(|_| mail);
        let sequel = if has_strayed { GOES_ON } else { BEGINS_AGAIN };
        self.dispatch.notify(Notice::new(Tone::Warning, format!("A worker failed: {reason}. {sequel}")));
    }

    fn fail(&self, worker: usize, message: String) {
        if self.is_active(worker) {
            self.dispatch.notify(Notice::new(Tone::Error, message));
            self.direct(|team| team.retire(worker, Phase::Failed));
        }
    }

    fn is_active(&self, worker: usize) -> bool {
        self.team.borrow().as_ref().is_some_and(|team| team.active_workers().contains(&worker))
    }

    fn force_stop(&self) {
        self.direct(|team| {
            for worker in team.active_workers() {
                self.pool.discard(worker);
                team.retire(worker, Phase::Stopped);
            }
            Mail::new()
        });
    }

    /// Changes the team, sends its commands, and shows the outcome if that is due.
    fn direct(&self, change: impl FnOnce(&mut Team) -> Mail) {
        let Some((mail, phase)) = self.team.borrow_mut().as_mut().map(|team| (change(team), team.phase()))
        else {
            return;
        };
        for (worker, command) in mail {
            self.pool.send(worker, &command);
        }
        let is_due = phase == Phase::Paused || self.rest.borrow().is_none();
        if phase != self.published.get() || (self.has_news.get() && is_due) {
            self.publish();
        }
    }

    fn publish(&self) {
        let began = now();
        let action = self.team.borrow_mut().as_mut().map(|team| {
            let (run, phase) = (team.run, team.phase());
            self.published.set(phase);
            match team.report() {
                Some((report, frames)) => RunAction::Reported { run, report: Rc::new(report), frames },
                None => RunAction::Entered { run, phase },
            }
        });
        self.has_news.set(false);
        action.into_iter().for_each(|action| self.dispatch.send(Action::Run(action)));
        // By the next task the page has drawn the report.
        let begin_rest = move |driver: &Self| {
            let rest = ((now() - began) * 1000.0 * REST_PER_WORK).clamp(SHORTEST_REST_MS, LONGEST_REST_MS);
            driver.rest.replace(Some(driver.after(rest as u32, Self::end_rest)));
        };
        self.rest.replace(Some(self.after(0, begin_rest)));
    }

    fn end_rest(&self) {
        self.rest.take();
        if self.has_news.get() {
            self.publish();
        }
    }

    fn after(&self, milliseconds: u32, then: impl FnOnce(&Self) + 'static) -> Timeout {
        let this = self.this.clone();
        Timeout::new(milliseconds, move || {
            if let Some(driver) = this.upgrade() {
                then(&driver);
            }
        })
    }
}
