//! The views whose code is loaded when one of them is first needed. `scripts/site/assemble.js` lists them.

use std::cell::Cell;

use wasm_bindgen::prelude::*;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::state::{Notice, use_dispatch};
use crate::ui::Tone;

const NOT_LOADED: &str = "This part of Kicktable could not be loaded. Check the connection and reload the page; your work is kept.";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = kicktableViews)]
    async fn load() -> Result<JsValue, JsValue>;

    #[wasm_bindgen(js_namespace = kicktableViews, js_name = loadNow)]
    fn load_now();
}

thread_local! {
    static IS_LOADED: Cell<bool> = const { Cell::new(false) };
}

/// The build calls this in place of a function that is not there yet.
#[wasm_bindgen]
#[allow(unreachable_pub, reason = "wasm-bindgen exports only what is public")]
pub fn load_views_now() {
    load_now();
    IS_LOADED.set(true);
}

/// Whether they can be drawn. After a failure, the next `need` tries again.
#[hook]
pub(crate) fn use_later_views<T: PartialEq + 'static>(need: Option<T>) -> bool {
    let (dispatch, redraw) = (use_dispatch(), use_force_update());
    use_effect_with(need, move |need| {
        if need.is_some() && !IS_LOADED.get() {
            spawn_local(async move {
                match load().await {
                    Ok(_) => IS_LOADED.set(true),
                    Err(_) => dispatch.notify(Notice::new(Tone::Error, NOT_LOADED)),
                }
                redraw.force_update();
            });
        }
    });
    IS_LOADED.get()
}
