//! Keeps a figure moving.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::browser::now;

/// Without motion, the work between two looks at the page's events.
const SLICE_SECONDS: f64 = 0.012;

pub(super) fn wants_no_motion() -> bool {
    gloo::utils::window()
        .match_media("(prefers-reduced-motion: reduce)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches())
}

/// After `pause` milliseconds it calls `tick`, which says whether there is more, and redraws. In a
/// hurry it ticks without a pause, and the caller should show nothing new before the end.
#[hook]
pub(super) fn use_ticks<F: Fn() -> bool + 'static>(pause: Option<u32>, is_hurried: bool, tick: F) {
    let (redraw, ticks) = (use_force_update(), use_mut_ref(|| 0_u32));
    let so_far = *ticks.borrow();
    use_effect_with((pause, is_hurried, so_far), move |_| {
        let timeout = pause.map(|pause| {
            Timeout::new(if is_hurried { 0 } else { pause }, move || {
                let began = now();
                while tick() && is_hurried && now() - began < SLICE_SECONDS {}
                *ticks.borrow_mut() += 1;
                redraw.force_update();
            })
        });
        move || drop(timeout)
    });
}
