//! Solver workers, and the engine that runs the Solve view's job on them.

mod engine;
mod team;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

pub(crate) use engine::Engine;
use kicktable_bridge::{Command, Reply};

use crate::browser::{Worker, WorkerError};

pub(crate) const MOST_WORKERS: usize = 64;
/// How often a worker that fails is replaced within its run. A fault that lasts would go on for ever.
pub(crate) const MOST_REPLACEMENTS: u8 = 2;

/// One core is left for the page.
pub(crate) fn default_workers() -> usize {
    let cores = gloo::utils::window().navigator().hardware_concurrency() as usize;
    cores.saturating_sub(1).clamp(1, MOST_WORKERS)
}

/// Numbered workers. Each is started when it is first needed, and again after it has failed.
/// Dropping the pool ends them all.
pub(crate) struct Pool(Rc<Members>);

struct Members {
    workers: RefCell<BTreeMap<usize, Worker>>,
    on_event: Box<dyn Fn(usize, Result<Reply, WorkerError>)>,
}

impl Pool {
    /// `on_event` gets a worker's number with its reply, or with the reason why it failed. It is
    /// never called from within a method of the pool.
    pub(crate) fn new(on_event: impl Fn(usize, Result<Reply, WorkerError>) + 'static) -> Self {
        Self(Rc::new(Members { workers: RefCell::default(), on_event: Box::new(on_event) }))
    }

    pub(crate) fn send(&self, worker: usize, command: &Command) {
        self.prepare(worker);
        if let Some(worker) = self.0.workers.borrow().get(&worker) {
            worker.send(command);
        }
    }

    /// Starts the worker ahead of its first command.
    pub(crate) fn prepare(&self, worker: usize) {
        if self.0.workers.borrow().contains_key(&worker) {
            return;
        }
        let members = Rc::downgrade(&self.0);
        let on_event = move |event| {
            if let Some(members) = members.upgrade() {
                members.receive(worker, event);
            }
        };
        match Worker::spawn("kicktable-worker", on_event.clone()) {
            Ok(started) => drop(self.0.workers.borrow_mut().insert(worker, started)),
            Err(reason) => yew::platform::spawn_local(async move { on_event(Err(reason)) }),
        }
    }

    /// Ends the worker at once, whatever it is doing.
    pub(crate) fn discard(&self, worker: usize) {
        self.0.workers.borrow_mut().remove(&worker);
    }
}

impl Members {
    fn receive(&self, worker: usize, reply: Result<Reply, WorkerError>) {
        if reply.is_err() {
            self.workers.borrow_mut().remove(&worker);
        }
        (self.on_event)(worker, reply);
    }
}
