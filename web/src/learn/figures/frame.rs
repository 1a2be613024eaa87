//! What all plots have: a legend, a drawing that fills its room, and axes.

use yew::prelude::*;

use crate::browser::{Size, use_size};
use crate::chart::{Scale, series_class, text};
use crate::ui::format;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) legend: Html,
    pub(super) draw: Callback<Size, Html>,
}

#[component]
pub(super) fn Plot(Props { legend, draw }: &Props) -> Html {
    let frame = use_node_ref();
    let size = use_size(&frame);
    html! {
        <div class="panel plot">
            <p class="legend">{legend.clone()}</p>
            <div ref={frame}>
                <svg width={size.width.to_string()} height={size.height.to_string()} aria-hidden="true">
                    {(size.width > 0.0).then(|| draw.emit(size))}
                </svg>
            </div>
        </div>
    }
}

pub(super) fn key(colour: usize, name: &str) -> Html {
    html! { <span><i class={classes!("swatch", series_class(colour))} />{name}</span> }
}

pub(super) fn rule(class: &'static str, (left, right): (f64, f64), y: f64) -> Html {
    html! { <path {class} d={format!("M{left} {y}H{right}")} /> }
}

/// Where a plot's data may go: from left to right, and from bottom to top.
pub(super) fn extent(Size { width, height, em }: Size) -> ((f64, f64), (f64, f64)) {
    ((4.9 * em, width - 0.6 * em), (height - 1.6 * em, 0.7 * em))
}

pub(super) fn cost_axis(y: &Scale, across: (f64, f64), em: f64) -> Html {
    html! {
        for tick in y.whole_ticks(1.6 * em) {
            {rule("chart-rule", across, y.pixel(tick))}
            {text(across.0 - 0.4 * em, y.pixel(tick), "chart-end", format::number(tick))}
        }
    }
}

/// `ticks` are pixels with their values. The label stands at the left, so that the axis's end can be read.
pub(super) fn x_axis(label: &str, ticks: impl Iterator<Item = (f64, f64)>, size: Size) -> Html {
    let Size { width, height, em } = size;
    let (taken, y) = ((label.len() as f64 * 0.6 + 1.2) * em, height - 0.6 * em);
    let tick = |(pixel, value): (f64, f64)| {
        let figure = format::compact(value);
        let half = figure.len() as f64 * 0.3 * em;
        text(pixel.min(width - half), y, "chart-middle", figure)
    };
    html! {
        <>
            {text(0.0, y, "", label.into())}
            {for ticks.filter(|&(pixel, _)| pixel > taken).map(tick)}
        </>
    }
}

pub(super) fn ticks_of(x: &Scale, em: f64) -> impl Iterator<Item = (f64, f64)> {
    x.whole_ticks(4.0 * em).into_iter().map(|tick| (x.pixel(tick), tick))
}

/// Cuts off what lies above the plot.
pub(super) fn clipped(Size { width, height, em }: Size, drawing: Html) -> Html {
    let (top, height) = (0.3 * em, (height - 0.3 * em).max(0.0));
    html! {
        <svg y={top.to_string()} width={width.to_string()} height={height.to_string()} viewBox={format!("0 {top} {width} {height}")}>
            {drawing}
        </svg>
    }
}
