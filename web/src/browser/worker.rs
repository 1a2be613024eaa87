//! A web worker that takes messages and gives replies. Its other end is `kicktable_bridge`.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use kicktable_bridge::{BUILD_ID, Encoded, decode, encode};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ErrorEvent, MessageEvent};

/// Why a worker has been ended. Nothing more comes from it.
#[derive(Debug, thiserror::Error)]
pub(crate) enum WorkerError {
    #[error("it could not be loaded")]
    NotLoaded,
    #[error("Kicktable has been updated, so reload the page")]
    OtherBuild,
    #[error("its reply made no sense")]
    Garbled,
    #[error("{0}")]
    Crashed(String),
}

enum State {
    /// A worker loses what it is sent before it has greeted the page, so that waits here.
    Opening(Vec<Encoded>),
    Open,
    Closed,
}

struct Connection {
    worker: web_sys::Worker,
    state: RefCell<State>,
    on_reply: Box<dyn Fn(Result<JsValue, WorkerError>)>,
}

/// Dropping it ends the worker at once.
pub(crate) struct Worker {
    connection: Rc<Connection>,
    _listeners: [EventListener; 2],
}

impl Worker {
    /// Starts the worker of this name. `on_reply` may drop it, and should after an error.
    pub(crate) fn spawn<R: DeserializeOwned>(
        name: &str,
        on_reply: impl Fn(Result<R, WorkerError>) + 'static,
    ) -> Result<Self, WorkerError> {
        let url = format!("./worker.js?name={name}&build={BUILD_ID}");
        let connection = Rc::new(Connection {
            worker: web_sys::Worker::new(&url).map_err(|_| WorkerError::NotLoaded)?,
            state: RefCell::new(State::Opening(Vec::new())),
            on_reply: Box::new(move |reply| {
                on_reply(reply.and_then(|value| decode(value).map_err(|_| WorkerError::Garbled)));
            }),
        });
        let listen = |name: &'static str, handle: fn(&Connection, &web_sys::Event)| {
            let held = connection.clone();
            EventListener::new(&connection.worker, name, move |event| handle(&held, event))
        };
        let _listeners = [listen("message", Connection::on_message), listen("error", Connection::on_error)];
        Ok(Self { connection, _listeners })
    }

    pub(crate) fn send(&self, message: &impl Serialize) {
        self.connection.send(encode(message));
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.connection.worker.terminate();
    }
}

impl Connection {
    fn send(&self, message: Encoded) {
        match &mut *self.state.borrow_mut() {
            State::Opening(waiting) => waiting.push(message),
            State::Open => self
                .worker
                .post_message_with_transfer(&message.value, &message.transfer)
                .expect("plain data can be sent"),
            State::Closed => {}
        }
    }

    /// The first text from a worker is its build id, and any other is the message of a panic.
    fn on_message(&self, event: &web_sys::Event) {
        let data = event.unchecked_ref::<MessageEvent>().data();
        match (self.state.replace(State::Open), data.as_string()) {
            (State::Closed, _) => *self.state.borrow_mut() = State::Closed,
            (State::Open, None) => (self.on_reply)(Ok(data)),
            (State::Open, Some(panic)) => self.fail(WorkerError::Crashed(panic)),
            (State::Opening(waiting), Some(build)) if build == BUILD_ID => {
                waiting.into_iter().for_each(|message| self.send(message));
            }
            (State::Opening(_), _) => self.fail(WorkerError::OtherBuild),
        }
    }

    fn on_error(&self, event: &web_sys::Event) {
        let message = event.dyn_ref().map(ErrorEvent::message);
        self.fail(message.map_or(WorkerError::NotLoaded, WorkerError::Crashed));
    }

    fn fail(&self, error: WorkerError) {
        if !matches!(self.state.replace(State::Closed), State::Closed) {
            self.worker.terminate();
            (self.on_reply)(Err(error));
        }
    }
}
