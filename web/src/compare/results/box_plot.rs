//! A box plot for each strategy, with a dot for each feasible run.

use std::rc::Rc;

use kicktable_experiment::Trial;
use yew::prelude::*;

use crate::browser::{Size, use_size};
use crate::chart::{CHARACTER, Scale, shortened, text};
use crate::compare::study::Cell;
use crate::ui::format;

/// Lengths in em. On a narrow screen a name goes above its box.
const NARROW: f64 = 55.0;
const BOX: f64 = 1.5;
/// With more boxes than this, the axis is labelled at the top too.
const MANY: usize = 12;
/// Costs that differ by more than this factor go on a log scale.
const WIDE_RANGE: f64 = 12.0;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) instance: AttrValue,
    pub(super) names: Vec<AttrValue>,
    pub(super) cells: Vec<Rc<Cell>>,
    pub(super) svg: NodeRef,
    pub(super) onopen: Callback<Trial>,
}

#[component]
pub(super) fn BoxPlot(props: &Props) -> Html {
    let frame = use_node_ref();
    let Size { width, em, .. } = use_size(&frame);
    let (is_narrow, is_tall) = (width < NARROW * em, props.cells.len() > MANY);
    let longest = props.names.iter().map(|name| name.len()).max().unwrap_or(0) as f64 * CHARACTER * em;
    let name_width = if is_narrow { width } else { (longest + em).min(0.4 * width) };
    let (left, pitch) =
        if is_narrow { (em, 3.8 * em) } else { (name_width + em, if is_tall { 2.2 } else { 3.2 } * em) };
    let top = if is_tall { 2.0 * em } else { 0.0 };
    let bottom = top + props.cells.len() as f64 * pitch + 0.5 * em;
    let (scale, axis) = scale(&props.cells, (left, width - 2.0 * em));
    let ticks = scale
        .iter()
        .flat_map(|scale| scale.whole_ticks(6.0 * em).into_iter().map(|tick| (tick, scale.pixel(tick))));
    let line = |(place, (name, cell)): (usize, (&AttrValue, &Rc<Cell>))| {
        let y = top + (place + 1) as f64 * pitch - 1.2 * em;
        let name = shortened(name, (name_width / (CHARACTER * em)) as usize);
        html! {
            <g>
                {text(0.5 * em, if is_narrow { y - 1.6 * em } else { y }, "chart-value", name)}
                if let Some(scale) = scale.filter(|_| cell.summary.cost.is_some()) {
                    {shapes(cell, scale, (y, BOX * em), &props.onopen)}
                } else if !cell.runs.is_empty() {
                    {text(left, y, "", "No feasible run".into())}
                }
            </g>
        }
    };
    html! {
        <div ref={frame} class="box-plot">
            <svg ref={&props.svg} role="img" aria-label={format!("Box plots of the costs on {}", props.instance)}
                width={width.to_string()} height={(bottom + 3.4 * em).to_string()}>
                <rect class="chart-paper" width="100%" height="100%" />
                if width > 0.0 {
                    for (tick, x) in ticks {
                        <path class="chart-rule" d={format!("M{x} {top}V{bottom}")} />
                        {is_tall.then(|| text(x, em, "chart-middle", format::number(tick)))}
                        {text(x, bottom + em, "chart-middle", format::number(tick))}
                    }
                    <path class="chart-axis" d={format!("M{left} {bottom}H{}", width - 2.0 * em)} />
                    {text(f64::midpoint(left, width), bottom + 2.5 * em, "chart-middle",
                        format!("{axis} on {}", shortened(&props.instance, 30)))}
                    {for props.names.iter().zip(&props.cells).enumerate().map(line)}
                }
            </svg>
        </div>
    }
}

/// With its name. There is none until a run is feasible.
fn scale(cells: &[Rc<Cell>], pixels: (f64, f64)) -> (Option<Scale>, &'static str) {
    let costs = || cells.iter().filter_map(|cell| cell.summary.cost).flat_map(|cost| cost.quartiles);
    match costs().reduce(f64::min).zip(costs().reduce(f64::max)) {
        None => (None, "Cost"),
        Some((low, high)) if high > WIDE_RANGE * low.max(4.0) => {
            (Some(Scale::logarithmic(low, high, pixels)), "Cost (log)")
        }
        Some((low, high)) => {
            let margin = (0.05 * (high - low)).max(1.0);
            (Some(Scale::linear((low - margin).max(0.0), high + margin, pixels)), "Cost")
        }
    }
}

/// Whiskers reach the least and the greatest cost. Dots are staggered, so equal costs all show.
fn shapes(cell: &Cell, scale: Scale, (y, height): (f64, f64), onopen: &Callback<Trial>) -> Option<Html> {
    let [least, lower, median, upper, greatest] = cell.summary.cost?.quartiles.map(|cost| scale.pixel(cost));
    let top = y - height / 2.0;
    let runs = cell.runs.iter().enumerate().filter(|(_, (_, outcome))| outcome.score.violations == 0);
    Some(html! {
        <>
            <path class="box" d={format!("M{least} {y}H{lower}M{upper} {y}H{greatest}M{lower} {top}H{upper}v{height}H{lower}z")} />
            <path class="box median" d={format!("M{median} {top}v{height}")} />
            for (place, &(trial, outcome)) in runs {
                <circle class="dot" r="3.5" cx={scale.pixel(outcome.score.cost as f64).to_string()}
                    cy={(top + height * (place as f64 + 0.5) / cell.runs.len() as f64).to_string()}
                    onclick={onopen.reform(move |_| trial)}>
                    <title>{format!("Seed {}: {}", trial.seed, format::Costs::WHOLE.score(outcome.score))}</title>
                </circle>
            }
        </>
    })
}
