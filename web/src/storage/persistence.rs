//! Whether the browser has agreed not to clear the saved work of its own accord.

use std::sync::Once;

use js_sys::Promise;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::StorageManager;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::ui::{Callout, Tone};

/// Asks once a visit. Firefox puts the question to the user, so call it only for work of their own.
pub(super) fn ask() {
    static ASKED: Once = Once::new();
    ASKED.call_once(|| {
        spawn_local(async {
            is_granted(StorageManager::persist).await;
        });
    });
}

async fn is_granted(question: fn(&StorageManager) -> Result<Promise, JsValue>) -> bool {
    // Over plain HTTP there is no storage manager, and the question throws.
    let Ok(answer) = question(&gloo::utils::window().navigator().storage()) else { return false };
    JsFuture::from(answer).await.is_ok_and(|answer| answer.is_truthy())
}

pub(super) async fn is_agreed() -> bool {
    is_granted(StorageManager::persisted).await
}

pub(super) fn outlook(is_agreed: bool) -> Html {
    html! {
        <Callout tone={if is_agreed { Tone::Success } else { Tone::Info }}>
            if is_agreed {
                <p>{"This browser has agreed to keep your work."}</p>
            } else {
                <p>{"This browser has not agreed to keep your work, and may clear it when space runs short."}</p>
            }
            <p class="help">
                {"Safari deletes a site's data after seven days of use without a visit to that site. \
                  Export the project for anything that you must keep."}
            </p>
        </Callout>
    }
}
