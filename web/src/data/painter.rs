//! A week grid on which times are painted.

use std::collections::BTreeSet;

use kicktable_model::{Slot, Times, Week};
use web_sys::Element;
use yew::prelude::*;

use crate::browser::use_window_events;
use crate::ui::{Icon, Segmented};

#[derive(Clone, PartialEq)]
pub(super) struct Layer {
    /// "Unavailable".
    pub(super) word: &'static str,
    pub(super) class: &'static str,
    pub(super) icon: Icon,
    pub(super) times: Times,
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) week: Week,
    /// A time is in one at most, once it has been painted.
    pub(super) layers: Vec<Layer>,
    /// Closed by something else. They are shown, but not changed here.
    #[prop_or_default]
    pub(super) inherited: Times,
    /// Gives the times of every layer.
    pub(super) onchange: Callback<Vec<Times>>,
}

/// The block between two cells, such as those at which a drag began and ended.
#[derive(Clone, Copy, PartialEq)]
struct Stroke {
    from: Slot,
    to: Slot,
}

impl Stroke {
    fn slots(self) -> impl Iterator<Item = Slot> {
        let Self { from, to } = self;
        let between = |a: u8, b: u8| a.min(b)..=a.max(b);
        between(from.day, to.day)
            .flat_map(move |day| between(from.period, to.period).map(move |period| Slot { day, period }))
    }

    /// Marks the block, or clears it if its first cell is marked.
    fn paint(self, layers: &[Times], brush: usize) -> Vec<Times> {
        self.fill(layers, brush, !layers[brush].contains(self.from))
    }

    fn fill(self, layers: &[Times], brush: usize, marks: bool) -> Vec<Times> {
        let block = BTreeSet::from_iter(self.slots());
        let layer = |(position, times): (usize, &Times)| match (position == brush, marks) {
            (true, true) => times.slots().chain(self.slots()).collect(),
            (false, false) => times.clone(),
            _ => times.slots().filter(|slot| !block.contains(slot)).collect(),
        };
        layers.iter().enumerate().map(layer).collect()
    }
}

#[component]
pub(super) fn Painter(props: &Props) -> Html {
    let (week, stroke, chosen) = (&props.week, use_state_eq(|| None::<Stroke>), use_state_eq(|| 0));
    let (brush, layers) = (*chosen, Vec::from_iter(props.layers.iter().map(|layer| layer.times.clone())));
    let shown = stroke.map_or_else(|| layers.clone(), |stroke| stroke.paint(&layers, brush));

    // A whole stroke is one change, wherever the pointer is when it lets go.
    let onrelease = Callback::from({
        let painted = stroke.map(|_| shown.clone());
        let (stroke, onchange) = (stroke.setter(), props.onchange.clone());
        move |event: Event| {
            if let Some(painted) = painted.as_ref().filter(|_| event.type_() == "pointerup") {
                onchange.emit(painted.clone());
            }
            stroke.set(None);
        }
    });
    use_window_events(&["pointerup", "pointercancel"], onrelease);

    let paint = {
        let layers = layers.clone();
        props.onchange.reform(move |stroke: Stroke| stroke.paint(&layers, brush))
    };
    let (last_day, last_period) = (week.days.len() as u8 - 1, week.periods.len() as u8 - 1);
    let heading = |text: String, label: String, from: Slot, to: Slot| {
        // A line that is partly marked is filled, and a full one is cleared.
        let (line, layers) = (Stroke { from, to }, layers.clone());
        let marks = line.slots().any(|slot| !shown[brush].contains(slot));
        let onclick = props.onchange.reform(move |_| line.fill(&layers, brush, marks));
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
        let mark =
            shown.iter().position(|times| times.contains(slot)).map(|position| &props.layers[position]);
        html! {
            <button type="button" class={classes!("slot", mark.map(|mark| mark.class), props.inherited.contains(slot).then_some("inherited"))}
                aria-pressed={shown[brush].contains(slot).to_string()} title={mark.map(|mark| mark.word)}
                aria-label={format!("{} on {}", props.layers[brush].word, week.slot_name(slot))}
                {onpointerdown} {onpointerenter} {onclick}>
                {mark.map(|mark| mark.icon.html())}
            </button>
        }
    };

    html! {
        <>
            if props.layers.len() > 1 {
                <Segmented label="What to paint" options={Vec::from_iter(props.layers.iter().map(|layer| layer.word.into()))}
                    selected={brush} onchange={move |brush| chosen.set(brush)} />
            }
            <div class="availability" style={format!("--days: {}", week.days.len())}>
                <span></span>
                for (name, day) in week.days.iter().zip(0..) {
                    {heading(name.chars().take(3).collect(), format!("all of {name}"), Slot { day, period: 0 }, Slot { day, period: last_period })}
                }
                for period in 0..=last_period {
                    {heading(week.period_name(period), "this period of every day".to_owned(), Slot { day: 0, period }, Slot { day: last_day, period })}
                    for day in 0..=last_day {
                        {cell(Slot { day, period })}
                    }
                }
            </div>
        </>
    }
}
