//! A web worker's end of its line to the page.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// Messages have no version, so the page talks only to workers of its own build.
pub const BUILD_ID: &str = match option_env!("KICKTABLE_BUILD_ID") {
    Some(id) => id,
    None => "unversioned",
};

pub fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// Greets the page, and from then on hands each of its messages to `on_message`.
pub fn serve(mut on_message: impl FnMut(Vec<u8>) + 'static) {
    // Without this the page would learn no more of a panic than “unreachable”.
    std::panic::set_hook(Box::new(|panic| say(panic.payload_as_str().unwrap_or("an internal error"))));
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        on_message(Uint8Array::new(&event.data()).to_vec());
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    say(BUILD_ID);
}

pub fn post(bytes: &[u8]) {
    let message = Uint8Array::from(bytes);
    scope().post_message_with_transfer(&message, &Array::of1(&message.buffer())).expect("bytes can be sent");
}

fn say(text: &str) {
    scope().post_message(&text.into()).expect("text can be sent");
}
