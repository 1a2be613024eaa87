//! The live cost curve.

use std::rc::Rc;

use kicktable_bridge::CurvePoint;
use web_sys::Element;
use yew::prelude::*;

use super::best_known::use_best_known;
use crate::browser::download;
use crate::chart::{AXES, Axis, Band, Chart, Curves, Series, Target, svg_file};
use crate::ring::title;
use crate::state::{Report, use_document, use_run};
use crate::ui::format::Costs;
use crate::ui::{Icon, IconButton, Segmented, Select};

const RECENT_POINTS: usize = 40;

/// Finds the first point to show.
type Beginning = fn(&[CurvePoint]) -> Option<&CurvePoint>;

const FULL_SCALE: &str = "Full scale";
const FOLLOWED: [(&str, Beginning); 4] = [
    ("Whole run", |_| None),
    (FULL_SCALE, |_| None),
    ("This runner", |points| {
        points.iter().rfind(|point| points.last().is_some_and(|last| last.member != point.member))
    }),
    ("Recent moves", |points| points.iter().nth_back(RECENT_POINTS)),
];

#[component]
pub(super) fn CostCurve() -> Html {
    let (run, costs) = (use_run(), Costs::of(use_document().term()));
    let axis = use_state_eq(|| 0);
    let svg = use_node_ref();
    let follow = use_state_eq(|| 0);
    let points = run.report.as_ref().map_or(&[][..], |report| &report.curve);
    let from = FOLLOWED[*follow].1(points).map_or(0.0, AXES[*axis].1);
    let known = use_best_known();
    let target = Option::as_ref(&known).map(|known| Target {
        cost: known.cost,
        label: format!("Best known {} ({})", costs.number(known.cost), known.source),
    });
    let is_focused = FOLLOWED[*follow].0 != FULL_SCALE;
    let curves = Curves { target, is_focused, costs, ..curves(run.report.as_deref(), AXES[*axis]) };
    let curves = Rc::new(curves.within((from, f64::INFINITY)));
    let save = Callback::from({
        let svg = svg.clone();
        move |_| {
            if let Some(file) = svg.cast::<Element>().as_ref().and_then(svg_file) {
                download("cost-curve.svg", "image/svg+xml", file.as_bytes());
            }
        }
    });
    html! {
        <section class="card curve" aria-label="Cost curve">
            <Chart {curves} {svg} inset={28.5} label="The current and the best cost as the search goes on" />
            <div class="row curve-tools">
                <Select label="Follow" bare=true options={FOLLOWED.map(|(name, _)| name.into()).to_vec()} selected={*follow}
                    onchange={move |place| follow.set(place)} />
                <Segmented label="Horizontal axis" options={AXES.map(|(name, _)| name.into()).to_vec()} selected={*axis}
                    onchange={move |place| axis.set(place)} />
                <IconButton icon={Icon::Download} label="Save the curve as SVG" onclick={save}
                    disabled={run.report.is_none()} />
            </div>
        </section>
    }
}

fn curves(report: Option<&Report>, (x_label, x): Axis) -> Curves {
    let points = report.map_or(&[][..], |report| &report.curve);
    let series = |name: &str, colour, score: fn(&CurvePoint) -> _| Series {
        name: name.into(),
        colour,
        points: points.iter().map(|point| (x(point), score(point))).collect(),
    };
    let members = report.map_or(&[][..], |report| &report.strategy.members);
    let band = |place: usize| {
        let mut spans: Vec<(f64, f64)> = Vec::new();
        for pair in points.windows(2).filter(|pair| pair[1].member == place) {
            match spans.last_mut() {
                Some(last) if last.1 == x(&pair[0]) => last.1 = x(&pair[1]),
                _ => spans.push((x(&pair[0]), x(&pair[1]))),
            }
        }
        Band { name: title(members, place), colour: place + 1, spans }
    };
    let note = |pair: &[CurvePoint]| match (pair[0].rooms_wait, pair[1].rooms_wait) {
        (false, true) => Some((x(&pair[0]), "rooms wait: only the times count")),
        (true, false) => Some((x(&pair[0]), "rooms join")),
        _ => None,
    };
    let notes = Vec::from_iter(points.windows(2).filter_map(note));
    let times = best_times(points, x);
    let best = if times.is_some() { "Best with rooms" } else { "Best" };
    Curves {
        x_label,
        series: [series("Current", None, |point| point.working), series(best, Some(0), |point| point.best)]
            .into_iter()
            .chain(times)
            .collect(),
        bands: (0..members.len()).filter(|_| members.len() > 1).map(band).collect(),
        kicks: points.iter().filter(|point| point.kick).map(x).collect(),
        // A ring that goes round and round would fill the chart with them.
        notes: notes[notes.len().saturating_sub(2)..].to_vec(),
        ..Curves::default()
    }
}

/// The lowest cost of the times alone, over the last stretch in which rooms waited.
fn best_times(points: &[CurvePoint], x: fn(&CurvePoint) -> f64) -> Option<Series> {
    let waiting = points.split(|point| !point.rooms_wait).rfind(|stretch| !stretch.is_empty())?;
    // The stretch begins with the good times that another runner left, which the heat soon undoes.
    let peak = (0..waiting.len().div_ceil(10)).max_by_key(|&place| waiting[place].working)?;
    let mut lowest = waiting[peak].working;
    let fall = waiting[peak..].iter().map(|point| {
        lowest = lowest.min(point.working);
        (x(point), lowest)
    });
    Some(Series { name: "Times alone".into(), colour: Some(waiting[0].member + 1), points: fall.collect() })
}
