//! A web worker that exchanges bytes. Its other end is `kicktable_bridge`.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::Uint8Array;
use kicktable_bridge::BUILD_ID;
use wasm_bindgen::JsCast;
use web_sys::{ErrorEvent, MessageEvent};

const NOT_LOADED: &str = "it could not be loaded";

pub(crate) enum WorkerEvent {
    Message(Vec<u8>),
    /// The worker has been ended, for this reason, and nothing more will come from it.
    Failed(String),
}

enum Line {
    /// A worker loses what it is sent before it has greeted the page, so that waits here.
    Opening(Vec<Vec<u8>>),
    Open,
    Closed,
}

struct Connection {
    worker: web_sys::Worker,
    line: RefCell<Line>,
    on_event: Box<dyn Fn(WorkerEvent)>,
}

/// Dropping it ends the worker at once.
pub(crate) struct Worker {
    connection: Rc<Connection>,
    _listeners: [EventListener; 2],
}

impl Worker {
    /// Starts the worker binary of this name. `on_event` may drop the worker.
    pub(crate) fn spawn(name: &str, on_event: impl Fn(WorkerEvent) + 'static) -> Result<Self, String> {
        let url = format!("./worker.js?name={name}&build={BUILD_ID}");
        let worker = web_sys::Worker::new(&url).map_err(|_| NOT_LOADED)?;
        let line = RefCell::new(Line::Opening(Vec::new()));
        let connection = Rc::new(Connection { worker, line, on_event: Box::new(on_event) });
        let listen = |name: &'static str, handle: fn(&Connection, &web_sys::Event)| {
            let held = connection.clone();
            EventListener::new(&connection.worker, name, move |event| handle(&held, event))
        };
        let _listeners = [listen("message", Connection::on_message), listen("error", Connection::on_error)];
        Ok(Self { connection, _listeners })
    }

    pub(crate) fn send(&self, bytes: Vec<u8>) {
        self.connection.send(bytes);
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.connection.worker.terminate();
    }
}

impl Connection {
    fn send(&self, bytes: Vec<u8>) {
        match &mut *self.line.borrow_mut() {
            Line::Opening(waiting) => waiting.push(bytes),
            Line::Open => {
                let message = Uint8Array::from(bytes.as_slice());
                self.worker.post_message(&message).expect("bytes can be cloned");
            }
            Line::Closed => {}
        }
    }

    /// The first text from a worker is its build id, and any other is the message of a panic.
    fn on_message(&self, event: &web_sys::Event) {
        let data = event.unchecked_ref::<MessageEvent>().data();
        match (self.line.replace(Line::Open), data.as_string()) {
            (Line::Closed, _) => *self.line.borrow_mut() = Line::Closed,
            (Line::Open, None) => (self.on_event)(WorkerEvent::Message(Uint8Array::new(&data).to_vec())),
            (Line::Open, Some(panic)) => self.fail(panic),
            (Line::Opening(waiting), Some(build)) if build == BUILD_ID => {
                waiting.into_iter().for_each(|bytes| self.send(bytes));
            }
            (Line::Opening(_), _) => self.fail("Kicktable has been updated, so reload the page".into()),
        }
    }

    fn on_error(&self, event: &web_sys::Event) {
        self.fail(event.dyn_ref().map_or_else(|| NOT_LOADED.into(), ErrorEvent::message));
    }

    fn fail(&self, reason: String) {
        if !matches!(self.line.replace(Line::Closed), Line::Closed) {
            self.worker.terminate();
            (self.on_event)(WorkerEvent::Failed(reason));
        }
    }
}
