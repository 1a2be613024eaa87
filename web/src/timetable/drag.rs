//! Moves the lecture in hand by pointer and by keys.

use kicktable_model::{Placement, Slot, Week};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::hand::Hand;
use crate::browser::use_window_events;

/// A press that strays less than this is a click.
const SLACK_PIXELS: i32 = 6;

#[derive(Clone, Copy, PartialEq)]
struct Press {
    lecture: Placement,
    at: (i32, i32),
    /// How many periods below its start the lecture is held.
    grip: u8,
    has_strayed: bool,
}

pub(super) fn slot_under(event: &MouseEvent) -> Option<Slot> {
    let stack = gloo::utils::document().elements_from_point(event.client_x() as f32, event.client_y() as f32);
    stack.iter().find_map(|element| {
        let number = |name| element.unchecked_ref::<Element>().get_attribute(name)?.parse().ok();
        Some(Slot { day: number("data-day")?, period: number("data-period")? })
    })
}

/// Gives what to call when a lecture is pressed. A press that does not stray takes the lecture or lets it go.
#[hook]
pub(super) fn use_drag(hand: &Hand) -> Callback<(Placement, PointerEvent)> {
    let press = use_mut_ref(|| None::<Press>);
    let onpointer = Callback::from({
        let (press, hand) = (press.clone(), hand.clone());
        move |event: Event| {
            press.replace(press.take().and_then(|own| follow(own, event.unchecked_ref(), &hand)));
        }
    });
    use_window_events(&["pointermove", "pointerup", "pointercancel"], onpointer);
    // Esc lets the lecture go, and the pointer must not pick it up again.
    let onkey = Callback::from({
        let press = press.clone();
        move |event: Event| {
            if event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Escape") {
                press.take();
            }
        }
    });
    use_window_events(&["keydown"], onkey);
    Callback::from(move |(lecture, event): (Placement, PointerEvent)| {
        let grip = slot_under(&event).map_or(0, |slot| slot.period.saturating_sub(lecture.start().period));
        let at = (event.client_x(), event.client_y());
        press.replace((event.button() == 0).then_some(Press { lecture, at, grip, has_strayed: false }));
    })
}

/// The press after this event, if it goes on.
fn follow(mut press: Press, event: &MouseEvent, hand: &Hand) -> Option<Press> {
    let start = slot_under(event).map(|slot| Slot { period: slot.period.saturating_sub(press.grip), ..slot });
    let is_in_hand = hand.lecture == Some(press.lecture);
    match event.type_().as_str() {
        "pointermove" => {
            press.has_strayed |=
                (event.client_x() - press.at.0).abs().max((event.client_y() - press.at.1).abs())
                    > SLACK_PIXELS;
            if press.has_strayed {
                hand.carry(press.lecture, start, false);
            }
            return Some(press);
        }
        "pointerup" if press.has_strayed => hand.carry(press.lecture, start, true),
        "pointerup" => hand.take((!is_in_hand).then_some(press.lecture)),
        // The finger was scrolling.
        _ if press.has_strayed => hand.take(None),
        _ => {}
    }
    None
}

/// Whether the key, pressed on this lecture, has been used.
pub(super) fn press_key(hand: &Hand, week: &Week, lecture: Placement, event: &KeyboardEvent) -> bool {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return false;
    }
    let is_in_hand = hand.lecture == Some(lecture);
    let aim = hand.aimed_at().filter(|_| is_in_hand);
    let step = |days: i8, periods: i8| {
        let from = aim.unwrap_or(lecture.start());
        let to = Slot {
            day: from.day.saturating_add_signed(days),
            period: from.period.saturating_add_signed(periods),
        };
        hand.carry(lecture, Some(if week.contains(to) { to } else { from }), false);
    };
    match event.key().as_str() {
        "ArrowLeft" if is_in_hand => step(-1, 0),
        "ArrowRight" if is_in_hand => step(1, 0),
        "ArrowUp" if is_in_hand => step(0, -1),
        "ArrowDown" if is_in_hand => step(0, 1),
        "Enter" | " " if aim.is_some() => hand.carry(lecture, aim, true),
        "Enter" | " " => hand.take((!is_in_hand).then_some(lecture)),
        "p" | "P" => hand.toggle_pin(lecture),
        _ => return false,
    }
    true
}
