//! Installs the service worker that lets the page open offline, and tells when it has a new version.

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::ServiceWorkerContainer;
use yew::prelude::*;

use crate::state::{Notice, use_dispatch};
use crate::ui::{Tone, nothing};

#[component]
pub(crate) fn Offline() -> Html {
    let dispatch = use_dispatch();
    use_effect_with(dispatch, |dispatch| {
        let dispatch = dispatch.clone();
        // It is missing over plain HTTP, and can throw with storage blocked. The page then needs the network.
        let workers = js_sys::Reflect::get(&gloo::utils::window().navigator(), &"serviceWorker".into());
        let listener = workers.and_then(JsCast::dyn_into).ok().map(|workers: ServiceWorkerContainer| {
            let registering = wasm_bindgen_futures::JsFuture::from(workers.register("./service-worker.js"));
            yew::platform::spawn_local(async move { drop(registering.await) });
            let mut is_update = workers.controller().is_some();
            EventListener::new(&workers, "controllerchange", move |_| {
                if std::mem::replace(&mut is_update, true) {
                    let message = "A new version of Kicktable is ready. Reload the page to use it.";
                    dispatch.notify(Notice::new(Tone::Info, message));
                }
            })
        });
        move || drop(listener)
    });
    nothing()
}
