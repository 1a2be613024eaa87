//! Events that happen anywhere in the window.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use yew::prelude::*;

/// Gives the events of these names to the `handle` of the latest render.
///
/// It listens from the render on. An effect would be too late: on a busy machine Yew lets the browser
/// deliver input between drawing a component and running its effects.
#[hook]
pub(crate) fn use_window_events(names: &'static [&'static str], handle: Callback<Event>) {
    use_listeners(names, EventListenerPhase::Bubble, handle);
}

/// The same, before any element hears of them.
#[hook]
pub(crate) fn use_window_events_first(names: &'static [&'static str], handle: Callback<Event>) {
    use_listeners(names, EventListenerPhase::Capture, handle);
}

#[hook]
fn use_listeners(names: &'static [&'static str], phase: EventListenerPhase, handle: Callback<Event>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(handle);
    use_memo((), |()| {
        let listen = |&name| {
            let (latest, options) = (Rc::clone(&latest), EventListenerOptions { phase, passive: false });
            EventListener::new_with_options(&gloo::utils::window(), name, options, move |event| {
                let handle = latest.borrow().clone();
                handle.emit(event.clone());
            })
        };
        Vec::from_iter(names.iter().map(listen))
    });
}
