//! A week grid on which unavailable times are painted.

use std::collections::BTreeSet;

use gloo::events::EventListener;
use kicktable_model::{Slot, Week};
use web_sys::Element;
use yew::prelude::*;

use crate::ui::Icon;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) week: Week,
    pub(super) closed: BTreeSet<Slot>,
    /// Closed to the course's teacher. They are shown, but changed under Teachers.
    #[prop_or_default]
    pub(super) inherited: BTreeSet<Slot>,
    pub(super) onchange: Callback<BTreeSet<Slot>>,
}

/// The block between two cells, such as those at which a drag began and ended.
#[derive(Clone, Copy, PartialEq)]
struct Stroke {
    from: Slot,
    to: Slot,
}

impl Stroke {
    fn slots(self, week: &Week) -> impl Iterator<Item = Slot> {
        let Self { from, to } = self;
        let between = |value: u8, a: u8, b: u8| (a.min(b)..=a.max(b)).contains(&value);
        week.slots().filter(move |slot| {
            between(slot.day, from.day, to.day) && between(slot.period, from.period, to.period)
        })
    }

    /// Closes the block, or opens it if its first cell is closed.
    fn paint(self, week: &Week, closed: &BTreeSet<Slot>) -> BTreeSet<Slot> {
        self.fill(week, closed, !closed.contains(&self.from))
    }

    fn fill(self, week: &Week, closed: &BTreeSet<Slot>, closes: bool) -> BTreeSet<Slot> {
        let mut closed = closed.clone();
        for slot in self.slots(week) {
            if closes {
                closed.insert(slot);
            } else {
                closed.remove(&slot);
            }
        }
        closed
    }
}

#[component]
pub(super) fn Availability(props: &Props) -> Html {
    let (week, stroke) = (&props.week, use_state_eq(|| None::<Stroke>));
    let shown = stroke.map_or_else(|| props.closed.clone(), |stroke| stroke.paint(week, &props.closed));
    // A whole stroke is one change, wherever the pointer is when it lets go.
    use_effect_with((stroke.is_some(), shown.clone()), {
        let (stroke, onchange) = (stroke.setter(), props.onchange.clone());
        move |(is_painting, shown)| {
            let listen = |name| {
                let (stroke, onchange, shown) = (stroke.clone(), onchange.clone(), shown.clone());
                EventListener::new(&gloo::utils::window(), name, move |_| {
                    if name == "pointerup" {
                        onchange.emit(shown.clone());
                    }
                    stroke.set(None);
                })
            };
            let listeners = is_painting.then(|| ["pointerup", "pointercancel"].map(listen));
            move || drop(listeners)
        }
    });
    let paint = {
        let (week, closed) = (week.clone(), props.closed.clone());
        props.onchange.reform(move |stroke: Stroke| stroke.paint(&week, &closed))
    };
    let (last_day, last_period) = (week.days.len() as u8 - 1, week.periods.len() as u8 - 1);
    let heading = |text: String, label: String, from: Slot, to: Slot| {
        // A line that is partly open is closed, and one that is all closed is opened.
        let (line, week, closed) = (Stroke { from, to }, week.clone(), props.closed.clone());
        let closes = line.slots(&week).any(|slot| !shown.contains(&slot));
        let onclick = props.onchange.reform(move |_| line.fill(&week, &closed, closes));
        html! { <button type="button" class="heading truncate" aria-label={format!("{text}: {label}")} title={label} {onclick}>{text}</button> }
    };
    let cell = |slot: Slot| {
        let (begin, extend, paint, single) =
            (stroke.setter(), stroke.clone(), paint.clone(), Stroke { from: slot, to: slot });
        let onpointerdown = move |event: PointerEvent| {
            // A finger's events would otherwise all go to the cell that it first touched.
            event.target_unchecked_into::<Element>().release_pointer_capture(event.pointer_id()).ok();
            begin.set(Some(single).filter(|_| event.button() == 0));
        };
        let onpointerenter = move |_| extend.set(extend.map(|stroke| Stroke { to: slot, ..stroke }));
        // Only the keyboard's clicks have no count.
        let onclick = move |event: MouseEvent| {
            if event.detail() == 0 {
                paint.emit(single);
            }
        };
        let (closed, inherited) = (shown.contains(&slot), props.inherited.contains(&slot));
        html! {
            <button type="button" class={classes!("slot", inherited.then_some("inherited"))} aria-pressed={closed.to_string()}
                aria-label={format!("Unavailable on {}", week.slot_label(slot))} title={inherited.then_some("The teacher is unavailable")}
                {onpointerdown} {onpointerenter} {onclick}>
                if closed {
                    {Icon::Close.html()}
                }
            </button>
        }
    };
    html! {
        <div class="stack tight" role="group" aria-label="Availability">
            <h3>{"Availability"}</h3>
            <div class="availability" style={format!("--days: {}", week.days.len())}>
                <span></span>
                for (name, day) in week.days.iter().zip(0..) {
                    {heading(name.chars().take(3).collect(), format!("all of {name}"), Slot { day, period: 0 }, Slot { day, period: last_period })}
                }
                for period in 0..=last_period {
                    {heading(week.period_label(period), "this period of every day".to_owned(), Slot { day: 0, period }, Slot { day: last_day, period })}
                    for day in 0..=last_day {
                        {cell(Slot { day, period })}
                    }
                }
            </div>
            <p class="help">
                {"Click or drag to close times, and again to open them."}
                if !props.inherited.is_empty() {
                    {" Stripes mark when the teacher is away."}
                }
            </p>
        </div>
    }
}
