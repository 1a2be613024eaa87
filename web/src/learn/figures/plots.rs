//! A cost as it changes, and the prices of all moves side by side.

use kicktable_lessons::{Curve, Line, Tone};
use yew::prelude::*;

use super::frame::{Plot, clipped, cost_axis, extent, key, rule, ticks_of, x_axis};
use super::tone_class;
use crate::browser::Size;
use crate::chart::{Scale, series_class, text};
use crate::ui::format::{self, Costs};

/// Costs that differ by more than this factor get a logarithmic axis.
const WIDE: f64 = 20.0;
/// A shorter line has a dot for each move.
const MOST_DOTS: usize = 30;
const DEAREST_SHOWN: f64 = 6000.0;

pub(super) fn curve_plot(own: &Curve) -> Html {
    let (legend, own) = (legend(own), own.clone());
    html! { <Plot {legend} draw={move |size| curve(&own, size)} /> }
}

pub(super) fn neighbours_plot(prices: &[i64]) -> Html {
    let prices = prices.to_vec();
    html! { <Plot legend={html! { "Every move, by its price" }} draw={move |size| neighbours(&prices, size)} /> }
}

fn legend(curve: &Curve) -> Html {
    let is_first = |&(place, line): &(usize, &Line)| {
        !line.name.is_empty() && curve.lines[..place].iter().all(|other| other.name != line.name)
    };
    html! {
        <>
            for (_, line) in curve.lines.iter().enumerate().filter(is_first) {
                {key(line.colour, &line.name)}
            }
            if let Some((name, cost)) = curve.level {
                <span><i class="level-key" />{format!("{name}: {}", format::number(cost as f64))}</span>
            }
        </>
    }
}

fn curve(Curve { lines, level, x_label, x_end, ceiling }: &Curve, size: Size) -> Html {
    let points = || lines.iter().flat_map(|line| &line.points);
    let costs = || points().map(|(_, cost)| *cost).chain(level.map(|(_, cost)| cost));
    let low = costs().min().unwrap_or(0) as f64;
    let high = costs().max().unwrap_or(1000).min(ceiling.unwrap_or(i64::MAX)) as f64;
    let (across, upwards) = extent(size);
    let margin = ((high - low) / 8.0).max(1.0);
    let y = if high > WIDE * low.max(1.0) {
        Scale::logarithmic(low, high, upwards)
    } else {
        Scale::linear((low - margin).max(0.0), high + margin, upwards)
    };
    let first = points().map(|(x, _)| *x).reduce(f64::min).unwrap_or_default();
    let x = Scale::linear(first, points().map(|(x, _)| *x).fold(*x_end, f64::max), across);
    let line = |Line { colour, points, is_faint, .. }: &Line| {
        let corners = Vec::from_iter(
            points.iter().map(|&(at, cost)| format!("{} {}", x.pixel(at), y.pixel(cost as f64))),
        );
        let dots = corners
            .iter()
            .filter(|_| corners.len() <= MOST_DOTS && lines.len() == 1)
            .map(|corner| format!("M{corner}h0"));
        html! {
            <g class={classes!(series_class(*colour), is_faint.then_some("faint"))}>
                <path class="trace" d={format!("M{}", corners.join("L"))} />
                <path class="trace moves" d={String::from_iter(dots)} />
            </g>
        }
    };
    html! {
        <>
            {cost_axis(&y, across, size.em)}
            {x_axis(x_label, ticks_of(&x, size.em), size)}
            {level.map(|(_, cost)| rule("level", across, y.pixel(cost as f64)))}
            {clipped(size, lines.iter().filter(|line| !line.points.is_empty()).map(line).collect())}
        </>
    }
}

/// Heights are logarithmic on both sides of 0, or a wish would vanish beside a clash.
fn neighbours(prices: &[i64], Size { width, height, em }: Size) -> Html {
    let (across, zero) = ((4.9 * em, width), height / 2.0);
    let y = |price: i64| {
        zero - price.signum() as f64 * ((price.abs() as f64).ln_1p() / DEAREST_SHOWN.ln_1p()).min(1.0) * zero
    };
    let x = Scale::linear(0.0, prices.len() as f64, across);
    let side = |tone| {
        let own = prices.iter().zip(0..).filter(|(price, _)| Tone::of_price(**price) == tone);
        let bars = own.map(|(&price, place)| {
            format!(
                "M{} {zero}V{}H{}V{zero}z",
                x.pixel(f64::from(place)),
                y(price),
                x.pixel(f64::from(place + 1))
            )
        });
        html! { <path class={classes!("bars", tone_class(tone))} d={String::from_iter(bars)} /> }
    };
    let downhill = prices.partition_point(|&price| price < 0);
    // Where the two counts do not fit side by side, the first goes above its bars.
    let beside = x.pixel(downhill as f64) + 0.5 * em;
    let count_at = if beside + 17.0 * em < width || 4 * downhill < prices.len() {
        (beside, zero + 1.1 * em)
    } else {
        (across.0 + 0.3 * em, zero - em)
    };
    let ticks: &[i64] = if height > 9.0 * em { &[-1000, -10, 0, 10, 1000] } else { &[-1000, 0, 1000] };
    html! {
        <>
            for &tick in ticks {
                {rule(if tick == 0 { "chart-axis" } else { "chart-rule" }, across, y(tick))}
                {text(across.0 - 0.4 * em, y(tick), "chart-end", Costs::WHOLE.signed(tick))}
            }
            {side(Tone::Good)}
            {side(Tone::Bad)}
            {text(count_at.0, count_at.1, "count downhill", format!("{downhill} downhill"))}
            {text(across.1, zero + 1.1 * em, "count uphill chart-end", format!("{} uphill", prices.iter().filter(|&&price| price > 0).count()))}
        </>
    }
}
