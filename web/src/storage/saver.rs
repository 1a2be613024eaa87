//! Keeps one document or one study saved as it changes.
//!
//! It writes only to a record of its own, so a write need not look first, and can outlast a page that is
//! closing. To go on with saved work it makes its record and then removes the old one, unless another tab has
//! changed that meanwhile.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use js_sys::Promise;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, future_to_promise};

use super::database::{Failure, Writing};
use super::record::{Head, Record};
use super::{Store, persistence, tab};
use crate::browser::{now, random_id};

const SHORTEST_REST_MS: f64 = 500.0;
/// After a save it waits this many times as long, so a large instance leaves the page responsive.
const REST_PER_WORK: f64 = 30.0;
const LONGEST_REST_MS: f64 = 5_000.0;

pub(crate) struct Saver {
    store: Rc<Store>,
    id: String,
    state: RefCell<State>,
}

#[derive(Default)]
struct State {
    /// Nothing while it is not on show.
    latest: Option<Rc<Record>>,
    is_pending: bool,
    /// The saved work that it came from, until our record replaces that.
    origin: Option<Head>,
    /// What our record is sure to hold, for as long as the connection of this number lasts.
    stored: Option<(u32, Rc<Record>)>,
    failure: Option<Failure>,
    /// The last write, until it has ended.
    writing: Option<Promise>,
    writes: u32,
    rest: Option<Timeout>,
}

impl Saver {
    /// It makes its record with its first save.
    pub(crate) fn new(store: Rc<Store>) -> Rc<Self> {
        let saver = Rc::new(Self { store, id: format!("{:x}", random_id()), state: RefCell::default() });
        saver.store.enrol(saver.clone());
        saver
    }

    /// It goes on with the saved work that `loaded` came from.
    pub(crate) fn continuing(
        store: Rc<Store>,
        origin: impl Into<Head>,
        loaded: impl Into<Record>,
    ) -> Rc<Self> {
        let (saver, origin, mut loaded) = (Self::new(store), origin.into(), loaded.into());
        tab::remember(origin.kind(), origin.id());
        // It keeps its age, so that a new tab opens a version that another has changed.
        loaded.head.stamp(&saver.id, origin.changed());
        saver.state.replace(State {
            latest: Some(Rc::new(loaded)),
            origin: Some(origin),
            ..State::default()
        });
        saver
    }

    /// Whether the record of this id holds what it has on show.
    pub(crate) fn keeps(&self, id: &str) -> bool {
        let state = self.state.borrow();
        state.latest.is_some()
            && (self.id == id || state.origin.as_ref().is_some_and(|origin| origin.id() == id))
    }

    pub(crate) fn is_failing(&self) -> bool {
        self.state.borrow().failure.is_some()
    }

    pub(crate) fn save(self: &Rc<Self>, record: impl Into<Record>) {
        let (mut record, mut state) = (record.into(), self.state.borrow_mut());
        record.head.stamp(&self.id, self.store.next_moment());
        tab::remember(record.head.kind(), &self.id);
        (state.latest, state.is_pending) = (Some(Rc::new(record)), true);
        if state.writing.is_none() && state.rest.is_none() {
            // In a task of its own, so that the change is drawn first.
            state.rest = Some(self.flush_after(0.0));
        }
    }

    /// Writes again what has not changed: after a failure, or when another tab has removed its record.
    pub(super) fn save_again(self: &Rc<Self>) {
        let mut state = self.state.borrow_mut();
        (state.stored, state.is_pending) = (None, true);
        drop(state);
        self.flush();
    }

    /// Another tab has removed the record that it keeps.
    pub(super) fn replace_removed(self: &Rc<Self>) {
        let origin = self.state.borrow_mut().origin.take();
        origin.iter().for_each(|origin| tab::remember(origin.kind(), &self.id));
        self.save_again();
    }

    /// It writes nothing more until its next save.
    pub(super) fn set_aside(&self) {
        let mut state = self.state.borrow_mut();
        (state.latest, state.stored, state.failure) = (None, None, None);
    }

    fn flush_after(self: &Rc<Self>, milliseconds: f64) -> Timeout {
        let this = self.clone();
        Timeout::new(milliseconds as u32, move || {
            this.state.borrow_mut().rest = None;
            this.flush();
        })
    }

    pub(super) fn flush(self: &Rc<Self>) {
        let mut state = self.state.borrow_mut();
        let is_pending = std::mem::take(&mut state.is_pending);
        let Some(record) = state.latest.clone().filter(|_| is_pending) else { return };
        if record.head.is_own_work() {
            persistence::ask();
        }
        // Until this write has ended nothing is sure, so one that cannot wait for it writes everything.
        let (began, stored) = (now(), state.stored.take());
        let writing = self.write(&record, stored);
        let rest = ((now() - began) * 1000.0 * REST_PER_WORK).clamp(SHORTEST_REST_MS, LONGEST_REST_MS);
        (state.writes, state.rest) = (state.writes + 1, None);
        let (this, number) = (self.clone(), state.writes);
        state.writing = Some(future_to_promise(async move {
            let outcome = this.complete(writing, record.clone(), number == 1).await;
            this.store.report(record.head.kind(), outcome.as_ref().err().copied());
            let mut state = this.state.borrow_mut();
            if state.writes == number {
                (state.writing, state.rest) = (None, Some(this.flush_after(rest)));
                if state.latest.is_some() {
                    (state.failure, state.stored) = (outcome.as_ref().err().copied(), outcome.ok());
                }
            }
            Ok(JsValue::UNDEFINED)
        }));
    }

    /// Waits until all that it was given is written, or has failed to be.
    pub(super) async fn settle(self: &Rc<Self>) {
        self.flush();
        let writing = self.state.borrow().writing.clone();
        if let Some(writing) = writing {
            JsFuture::from(writing).await.ok();
        }
    }

    /// Gives the number of the connection too.
    fn write(&self, record: &Record, stored: Option<(u32, Rc<Record>)>) -> Result<(u32, Writing), Failure> {
        let database = &self.store.shelf()?.database;
        let stored = stored.filter(|&(connection, _)| connection == database.connection());
        let changes = record.changes_from(stored.as_ref().map(|(_, stored)| &**stored));
        Ok((database.connection(), database.change(&changes)?))
    }

    /// Gives what the record then holds.
    async fn complete(
        &self,
        writing: Result<(u32, Writing), Failure>,
        mut record: Rc<Record>,
        is_first: bool,
    ) -> Result<(u32, Rc<Record>), Failure> {
        let shelf = self.store.shelf()?;
        let done = async |(connection, writing): (u32, Writing)| writing.done().await.map(|()| connection);
        let connection = match async { done(writing?).await }.await {
            Err(Failure::Lost) => {
                shelf.database.reopen().await?;
                // A later change may have been written meanwhile, and must not be undone.
                record = self.state.borrow().latest.clone().unwrap_or(record);
                done(self.write(&record, None)?).await?
            }
            outcome => outcome?,
        };
        let origin = self.state.borrow_mut().origin.take();
        if let Some(origin) = origin
            && !shelf.remove(&origin).await?
        {
            self.store.tell_of_fork();
        }
        if is_first {
            shelf.remove_old_trials().await?;
        }
        Ok((connection, record))
    }
}
