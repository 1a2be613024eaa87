//! A column for each stage of a search, divided among its neighbourhoods.

use kicktable_lessons::Shares;
use yew::prelude::*;

use super::frame::{Plot, extent, key, rule, x_axis};
use crate::browser::Size;
use crate::chart::{Scale, series_class, text};

pub(super) fn shares_plot(own: &Shares) -> Html {
    let legend = html! {
        <>
            <span>{own.title}</span>
            {for own.names.iter().enumerate().map(|(colour, name)| key(colour, name))}
        </>
    };
    let own = own.clone();
    html! { <Plot {legend} draw={move |size| shares(&own, size)} /> }
}

fn shares(Shares { stages, stage_count, .. }: &Shares, size: Size) -> Html {
    let (across, upwards) = extent(size);
    let (x, y) = (Scale::linear(0.0, *stage_count as f64, across), Scale::linear(0.0, 1.0, upwards));
    let width = x.pixel(1.0) - x.pixel(0.0);
    let column = |(stage, (_, shares)): (usize, &(u64, Vec<f64>))| {
        let (left, mut below) = (x.pixel(stage as f64) + 0.06 * width, 0.0);
        let block = |(colour, share): (usize, &f64)| {
            let bottom = y.pixel(below);
            below += share;
            let outline = format!("M{left} {bottom}V{}h{}V{bottom}z", y.pixel(below), 0.88 * width);
            html! { <path class={classes!("bars", series_class(colour))} d={outline} /> }
        };
        shares.iter().enumerate().map(block).collect::<Html>()
    };
    let stride = (4.0 * size.em / width).ceil().max(1.0) as usize;
    let ends = stages.iter().zip(1..).map(|((end, _), stage)| (x.pixel(f64::from(stage)), *end as f64));
    html! {
        <>
            for percent in [0, 50, 100] {
                {rule("chart-rule", across, y.pixel(f64::from(percent) / 100.0))}
                {text(across.0 - 0.4 * size.em, y.pixel(f64::from(percent) / 100.0), "chart-end", format!("{percent}%"))}
            }
            {x_axis("Evaluations", ends.skip(stride - 1).step_by(stride), size)}
            {for stages.iter().enumerate().map(column)}
        </>
    }
}
