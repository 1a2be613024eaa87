//! Keys that work anywhere on the page.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::use_window_events;

/// Where keys have a meaning of their own.
const TYPING: &str = "input:not([type=checkbox], [type=range]), textarea, select, dialog";

/// `handle` says whether it has used the key.
#[hook]
pub(crate) fn use_shortcuts<F: Fn(&KeyboardEvent) -> bool + 'static>(handle: F) {
    let onkeydown = Callback::from(move |event: Event| {
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        let is_typing = target.is_some_and(|target| matches!(target.closest(TYPING), Ok(Some(_))));
        if !is_typing && !event.default_prevented() && event.dyn_ref().is_some_and(&handle) {
            event.prevent_default();
        }
    });
    use_window_events(&["keydown"], onkeydown);
}
