//! Moves as they are judged: a dot for each, over the cost and the room that its limit gives.

use kicktable_lessons::{Draw, Draws};
use yew::prelude::*;

use super::frame::{Plot, clipped, cost_axis, extent, ticks_of, x_axis};
use crate::browser::Size;
use crate::chart::{Scale, series_class};

/// A narrower plot, in em, has no room for the figures of its axis.
const NARROW: f64 = 18.0;

pub(super) fn draws_plots(all: &[Draws]) -> Html {
    let plot = |own: &Draws| {
        let legend = html! { <><b>{own.title}</b><code>{&own.rule}</code></> };
        let (class, own) = (series_class(own.colour), own.clone());
        html! { <div {class}><Plot {legend} draw={move |size| draws(&own, size)} /></div> }
    };
    let judged = || all.iter().flat_map(|own| &own.draws);
    let has_limits = judged().any(|draw| draw.limit.is_some());
    let [made, rejected] = if has_limits { ["made", "rejected"] } else { ["kept", "undone"] };
    html! {
        <div class={classes!("panel", "draws", (all.len() > 1).then_some("several"))}>
            {for all.iter().map(plot)}
            <p class={classes!("legend", series_class(all.first().map_or(0, |own| own.colour)))}>
                <span><i class="cost-key" />{"cost"}</span>
                if has_limits {
                    <span><i class="swatch allowed" />{"the limit"}</span>
                }
                <span><i class="swatch made" />{made}</span>
                if has_limits || judged().any(|draw| !draw.is_made) {
                    <span><i class="swatch rejected" />{rejected}</span>
                }
            </p>
        </div>
    }
}

fn draws(Draws { draws, x_label, x_end, range: (low, high), level, .. }: &Draws, size: Size) -> Html {
    let (em, ((left, right), upwards)) = (size.em, extent(size));
    let has_axis = size.width > NARROW * em;
    let across = (if has_axis { left } else { 0.3 * em }, right);
    let (low, high) = (*low as f64, *high as f64);
    let (x, y) = (Scale::linear(0.0, *x_end as f64, across), Scale::linear(low, high, upwards));
    let radius = ((x.pixel(1.0) - x.pixel(0.0)) / 2.0).clamp(0.15 * em, 0.36 * em);
    let columns = || draws.iter().zip(0..).map(|(draw, at)| (*draw, f64::from(at)));
    let allowed = columns().filter_map(|(Draw { from, limit, .. }, at)| {
        let (floor, top) = (y.pixel(from as f64), y.pixel((from as f64 + limit?).clamp(low, 2.0 * high)));
        Some(format!("M{} {floor}V{top}H{}V{floor}z", x.pixel(at), x.pixel(at + 1.0)))
    });
    let stairs = columns().map(|(draw, at)| {
        let (from, after) = (y.pixel(draw.from as f64), y.pixel(draw.cost_after() as f64));
        format!("M{} {from}H{}V{after}H{}", x.pixel(at), x.pixel(at + 0.5), x.pixel(at + 1.0))
    });
    let dot = |(Draw { to, is_made, .. }, at): (Draw, f64)| {
        let (class, across) = (if is_made { "made" } else { "rejected" }, x.pixel(at + 0.5));
        let down = y.pixel((to as f64).min(high));
        if to as f64 > high {
            return html! { <path {class} d={format!("M{across} {}l{radius} {}h{}z", down - radius, 2.0 * radius, -2.0 * radius)} /> };
        }
        html! { <circle {class} cx={across.to_string()} cy={down.to_string()} r={radius.to_string()} /> }
    };
    html! {
        <>
            if has_axis {
                {cost_axis(&y, across, em)}
            }
            {x_axis(x_label, ticks_of(&x, em), size)}
            {clipped(size, html! { <path class="allowed" d={String::from_iter(allowed)} /> })}
            {clipped(size, html! { <path class="trace" d={String::from_iter(stairs)} /> })}
            if let Some((first, last)) = *level {
                <path class="level" d={format!("M{} {}L{} {}", across.0, y.pixel(first), across.1, y.pixel(last))} />
            }
            {for columns().map(dot)}
        </>
    }
}
