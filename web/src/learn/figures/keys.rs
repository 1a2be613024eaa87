//! The arrow keys among the lectures and places of a figure.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::take_focus;

/// Moves the focus to the nearest button of `frame` that lies that way. The page does not turn.
pub(super) fn follow_arrow(frame: &Element, event: &KeyboardEvent) -> Option<()> {
    let (right, down) = match event.key().as_str() {
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return None,
        "ArrowLeft" => (-1.0, 0.0),
        "ArrowRight" => (1.0, 0.0),
        "ArrowUp" => (0.0, -1.0),
        "ArrowDown" => (0.0, 1.0),
        _ => return None,
    };
    let buttons = frame.query_selector_all("button").ok().filter(|buttons| buttons.length() > 0)?;
    event.prevent_default();
    let (x, y) = centre(&event.target_dyn_into()?);
    let ahead = (0..buttons.length()).filter_map(|place| {
        let button: Element = buttons.get(place)?.unchecked_into();
        let (dx, dy) = (centre(&button).0 - x, centre(&button).1 - y);
        let (along, aside) = (dx * right + dy * down, (dx * down + dy * right).abs());
        (along > 1.0).then_some((along + 4.0 * aside, button))
    });
    ahead.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, button)| take_focus(&button))
}

fn centre(element: &Element) -> (f64, f64) {
    let bounds = element.get_bounding_client_rect();
    (bounds.x() + bounds.width() / 2.0, bounds.y() + bounds.height() / 2.0)
}
