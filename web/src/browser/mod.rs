//! The browser's services, in the shapes that the page needs.

mod clipboard;
mod crash;
mod download;
mod focus;
mod listener;
mod shortcuts;
mod size;
mod worker;

pub(crate) use clipboard::copy;
pub(crate) use crash::{take_crash_on_opening, throw_panics};
pub(crate) use download::download;
pub(crate) use focus::take_focus;
pub(crate) use listener::{use_window_events, use_window_events_first};
pub(crate) use shortcuts::use_shortcuts;
pub(crate) use size::{Size, use_size};
pub(crate) use worker::{Worker, WorkerError};

/// A number that no other tab will draw. It has 53 bits, so that JavaScript reads it exactly from JSON.
pub(crate) fn random_id() -> u64 {
    getrandom::u64().expect("browsers have a source of randomness") >> 11
}

/// Seconds since the page was opened.
pub(crate) fn now() -> f64 {
    gloo::utils::window().performance().map_or(0.0, |clock| clock.now() / 1000.0)
}
