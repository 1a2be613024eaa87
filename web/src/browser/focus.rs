//! The keyboard's focus.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

/// For what has just been clicked or tapped, which Safari does not focus by itself.
pub(crate) fn take_focus(element: &Element) {
    if gloo::utils::document().active_element().as_ref() != Some(element) {
        element.unchecked_ref::<HtmlElement>().focus().ok();
    }
}
