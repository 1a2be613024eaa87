//! A worker that answers one query at a time. Of those that wait, only the latest is wanted.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use kicktable_bridge::{Answer, Query};

use crate::browser::{Worker, WorkerError, now};

/// A worker that has been at an outdated query for longer than this is replaced, and not waited for.
const PATIENCE_SECONDS: f64 = 0.5;

type Listener = Box<dyn FnOnce(Answer)>;

#[derive(Default)]
struct Traffic {
    worker: Option<Worker>,
    /// When the query in hand was sent.
    busy_since: Option<f64>,
    listener: Option<Listener>,
    next: Option<(Query, Listener)>,
}

pub(super) struct Adviser {
    this: Weak<Self>,
    traffic: RefCell<Traffic>,
    on_failure: Box<dyn Fn(WorkerError)>,
}

impl Adviser {
    pub(super) fn new(on_failure: impl Fn(WorkerError) + 'static) -> Rc<Self> {
        let on_failure = Box::new(on_failure);
        Rc::new_cyclic(|this| Self { this: this.clone(), traffic: RefCell::default(), on_failure })
    }

    /// No earlier query is wanted any more.
    pub(super) fn cancel(&self) {
        let mut traffic = self.traffic.borrow_mut();
        if traffic.busy_since.is_some_and(|since| now() - since > PATIENCE_SECONDS) {
            *traffic = Traffic::default();
        }
        (traffic.listener, traffic.next) = (None, None);
    }

    /// It follows the query in hand, and takes the place of any that waits.
    pub(super) fn ask(&self, query: Query, listener: impl FnOnce(Answer) + 'static) {
        self.traffic.borrow_mut().next = Some((query, Box::new(listener)));
        self.send_next();
    }

    fn send_next(&self) {
        let mut traffic = self.traffic.borrow_mut();
        let is_idle = traffic.busy_since.is_none();
        let Some((query, listener)) = traffic.next.take_if(|_| is_idle) else { return };
        match traffic.worker.take().map_or_else(|| self.spawn(), Ok) {
            Ok(worker) => {
                worker.send(&query);
                *traffic = Traffic {
                    worker: Some(worker),
                    busy_since: Some(now()),
                    listener: Some(listener),
                    next: None,
                };
            }
            Err(reason) => {
                drop(traffic);
                (self.on_failure)(reason);
            }
        }
    }

    fn spawn(&self) -> Result<Worker, WorkerError> {
        let this = self.this.clone();
        Worker::spawn("kicktable-adviser", move |event| {
            if let Some(adviser) = this.upgrade() {
                adviser.receive(event);
            }
        })
    }

    fn receive(&self, answer: Result<Answer, WorkerError>) {
        let mut traffic = self.traffic.borrow_mut();
        traffic.busy_since = None;
        traffic.worker.take_if(|_| answer.is_err());
        let listener = traffic.listener.take();
        drop(traffic);
        match (answer, listener) {
            (Ok(answer), Some(listener)) => listener(answer),
            (Ok(_), None) => {}
            (Err(reason), _) => (self.on_failure)(reason),
        }
        self.send_next();
    }
}
