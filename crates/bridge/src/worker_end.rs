//! A worker's end of the line to the page.

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::encoding::{BUILD_ID, decode, encode};

pub fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// Greets the page, and from then on hands each of its messages to `on_message`.
pub fn serve<T: DeserializeOwned>(mut on_message: impl FnMut(T) + 'static) {
    // Without this the page would learn no more of a panic than “unreachable”.
    std::panic::set_hook(Box::new(|panic| say(panic.payload_as_str().unwrap_or("an internal error"))));
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        on_message(decode(event.data()).expect("the page is of the same build"));
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    say(BUILD_ID);
}

pub fn post(message: &impl Serialize) {
    let message = encode(message);
    scope().post_message_with_transfer(&message.value, &message.transfer).expect("plain data can be sent");
}

fn say(text: &str) {
    scope().post_message(&text.into()).expect("text can be sent");
}
