//! The solver's worker: hands the page's commands to a [`Service`], and wakes it when it asks.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use js_sys::Function;
use kicktable_bridge::{Command, Service, Wake, post, scope, serve};
use wasm_bindgen::prelude::*;
use web_sys::{MessageChannel, Performance};

struct Loop {
    service: RefCell<Service>,
    clock: Performance,
    /// A message to ourselves lets commands in between slices. A timer would too, but browsers
    /// delay timers, and by far more in a background tab.
    channel: MessageChannel,
    is_queued: Cell<bool>,
    timer: Cell<Option<i32>>,
}

impl Loop {
    fn now(&self) -> f64 {
        self.clock.now() / 1000.0
    }

    fn obey(&self, command: Command) {
        self.service.borrow_mut().handle(command, &|| self.now()).iter().for_each(post);
        self.queue();
    }

    fn queue(&self) {
        if !self.is_queued.replace(true) {
            self.channel.port2().post_message(&JsValue::NULL).expect("null can be sent");
        }
    }

    fn work(&self, alarm: &Function) {
        self.is_queued.set(false);
        if let Some(timer) = self.timer.take() {
            scope().clear_timeout_with_handle(timer);
        }
        let (replies, wake) = self.service.borrow_mut().work(&|| self.now());
        replies.iter().for_each(post);
        match wake {
            Wake::Now => self.queue(),
            Wake::After(seconds) => {
                let milliseconds = (seconds * 1000.0).ceil() as i32;
                self.timer.set(
                    scope().set_timeout_with_callback_and_timeout_and_arguments_0(alarm, milliseconds).ok(),
                );
            }
            Wake::OnCommand => {}
        }
    }
}

/// A function that lives as long as the worker.
fn lasting(call: impl Fn() + 'static) -> Function {
    Closure::<dyn Fn()>::new(call).into_js_value().unchecked_into()
}

pub(crate) fn run() {
    let this = Rc::new(Loop {
        service: RefCell::default(),
        clock: scope().performance().expect("workers have a clock"),
        channel: MessageChannel::new().expect("workers have channels"),
        is_queued: Cell::new(false),
        timer: Cell::new(None),
    });
    let (sleeper, worker) = (this.clone(), this.clone());
    let alarm = lasting(move || sleeper.queue());
    this.channel.port1().set_onmessage(Some(&lasting(move || worker.work(&alarm))));
    serve(move |command| this.obey(command));
}
