//! A cost as it changes, and the prices of all moves side by side.

use kicktable_lessons::{Curve, Line, Panel, Tone};
use yew::prelude::*;

use super::tone_class;
use crate::browser::{Size, use_size};
use crate::chart::{Scale, series_class, text};
use crate::ui::format::{self, Costs};

/// Costs that differ by more than this factor get a logarithmic axis.
const WIDE: f64 = 20.0;
/// A shorter line has a dot for each move.
const MOST_DOTS: usize = 30;
const DEAREST_SHOWN: f64 = 6000.0;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) panel: Panel,
}

#[component]
pub(super) fn Plot(Props { panel }: &Props) -> Html {
    let frame = use_node_ref();
    let size = use_size(&frame);
    let (legend, drawing) = match panel {
        Panel::Curve(own) => (legend(own), (size.width > 0.0).then(|| curve(own, size))),
        Panel::Neighbours(prices) => {
            (html! { "Every move, by its price" }, (size.width > 0.0).then(|| neighbours(prices, size)))
        }
        _ => Default::default(),
    };
    html! {
        <div class="panel plot">
            <p class="legend">{legend}</p>
            <div ref={frame}><svg width={size.width.to_string()} height={size.height.to_string()} aria-hidden="true">{drawing}</svg></div>
        </div>
    }
}

fn legend(curve: &Curve) -> Html {
    let is_first = |&(place, line): &(usize, &Line)| {
        !line.name.is_empty() && curve.lines[..place].iter().all(|other| other.name != line.name)
    };
    html! {
        <>
            for (_, line) in curve.lines.iter().enumerate().filter(is_first) {
                <span><i class={classes!("swatch", series_class(line.colour))} />{&line.name}</span>
            }
            if let Some((name, cost)) = curve.level {
                <span><i class="level-key" />{format!("{name}: {}", format::number(cost as f64))}</span>
            }
        </>
    }
}

fn rule(class: &'static str, (left, right): (f64, f64), y: f64) -> Html {
    html! { <path {class} d={format!("M{left} {y}H{right}")} /> }
}

fn curve(Curve { lines, level, x_label, x_end }: &Curve, Size { width, height, em }: Size) -> Html {
    let points = || lines.iter().flat_map(|line| &line.points);
    let costs = || points().map(|(_, cost)| *cost).chain(level.map(|(_, cost)| cost));
    let (low, high) = (costs().min().unwrap_or(0) as f64, costs().max().unwrap_or(1000) as f64);
    let (across, upwards) = ((4.9 * em, width - 0.6 * em), (height - 1.6 * em, 0.7 * em));
    let margin = ((high - low) / 8.0).max(1.0);
    let y = if high > WIDE * low.max(1.0) {
        Scale::logarithmic(low, high, upwards)
    } else {
        Scale::linear((low - margin).max(0.0), high + margin, upwards)
    };
    let first = points().map(|(x, _)| *x).reduce(f64::min).unwrap_or_default();
    let x = Scale::linear(first, points().map(|(x, _)| *x).fold(*x_end, f64::max), across);
    let is_whole = |tick: &f64| tick.fract() == 0.0;
    let line = |Line { colour, points, .. }: &Line| {
        let corners = Vec::from_iter(
            points.iter().map(|&(at, cost)| format!("{} {}", x.pixel(at), y.pixel(cost as f64))),
        );
        let dots = corners
            .iter()
            .filter(|_| corners.len() <= MOST_DOTS && lines.len() == 1)
            .map(|corner| format!("M{corner}h0"));
        html! {
            <g class={series_class(*colour)}>
                <path class="trace" d={format!("M{}", corners.join("L"))} />
                <path class="trace moves" d={String::from_iter(dots)} />
            </g>
        }
    };
    html! {
        <>
            for tick in y.ticks(1.6 * em).into_iter().filter(is_whole) {
                {rule("chart-rule", across, y.pixel(tick))}
                {text(across.0 - 0.4 * em, y.pixel(tick), "chart-end", format::number(tick))}
            }
            for tick in x.ticks(4.0 * em).into_iter().filter(|tick| is_whole(tick) && x.pixel(*tick) < width - (x_label.len() as f64 * 0.6 + 2.5) * em) {
                {text(x.pixel(tick), height - 0.6 * em, "chart-middle", format::compact(tick))}
            }
            {text(width, height - 0.6 * em, "chart-end", (*x_label).into())}
            {level.map(|(_, cost)| rule("level", across, y.pixel(cost as f64)))}
            {for lines.iter().map(line)}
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
