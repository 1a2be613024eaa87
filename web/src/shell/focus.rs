//! Safari does not focus a button that is clicked, so the keys that follow would miss it.

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// It comes before the button's own handler, which may move the focus on.
#[hook]
pub(super) fn use_focus_on_click() {
    use_memo((), |()| {
        let first = EventListenerOptions::run_in_capture_phase();
        EventListener::new_with_options(&gloo::utils::window(), "click", first, |event| {
            clicked_button(event).and_then(|button| button.focus().ok());
        })
    });
}

fn clicked_button(event: &Event) -> Option<HtmlElement> {
    event.target()?.dyn_into::<Element>().ok()?.closest("button").ok()??.dyn_into().ok()
}
