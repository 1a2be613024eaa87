//! The keys of presentation mode, which a clicker can send.

use kicktable_bridge::Until;
use yew::prelude::*;

use super::transport;
use crate::browser::use_shortcuts;
use crate::state::{use_dispatch, use_run, use_screen};
use crate::ui::nothing;

const KEYS: [(&str, &str); 6] = [
    ("Space", "start or pause"),
    ("← →", "step"),
    ("I N K", "to improvement, next runner, kick"),
    ("− +", "speed"),
    ("R", "reset"),
    ("Esc", "leave"),
];

#[component]
pub(super) fn PresentationKeys() -> Html {
    let (dispatch, run, presenting) = (use_dispatch(), use_run(), use_screen().presenting);
    use_shortcuts(move |event| {
        if !presenting || event.ctrl_key() || event.meta_key() || event.alt_key() {
            return false;
        }
        let speed = transport::speed_place(run.speed);
        dispatch.send(match event.key().to_ascii_lowercase().as_str() {
            " " => transport::toggle(&run),
            "arrowright" | "pagedown" => transport::step(&run),
            "arrowleft" | "pageup" => transport::step_back(&run),
            "i" => transport::step_to(&run, Until::Improvement),
            "n" => transport::step_to(&run, Until::Runner),
            "k" => transport::step_to(&run, Until::Kick),
            "+" | "=" => transport::set_speed(speed + 1),
            "-" => transport::set_speed(speed.saturating_sub(1)),
            "r" => transport::reset(&run),
            _ => return false,
        });
        true
    });
    if !presenting {
        return nothing();
    }
    html! {
        <p class="keys help">
            for (key, meaning) in KEYS {
                <span><kbd>{key}</kbd>{" "}{meaning}</span>
            }
        </p>
    }
}
