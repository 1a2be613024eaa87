//! Cost curves: soft cost on a log scale, under a strip for hard violations.

mod export;
mod legend;
mod plot;
mod range;
mod text;
mod window;

use std::rc::Rc;

pub(crate) use export::svg_file;
use kicktable_bridge::CurvePoint;
pub(crate) use kicktable_experiment::figure::{CHARACTER, Scale, shortened};
use kicktable_model::Score;
use plot::Plot;
pub(crate) use text::text;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::use_size;
use crate::ui::format::Costs;
use crate::ui::{Icon, IconButton};

const COLOURS: usize = 6;
/// A shorter drag is a click.
const SHORTEST_DRAG: f64 = 8.0;

/// A name for the x axis, and where a point lies on it.
pub(crate) type Axis = (&'static str, fn(&CurvePoint) -> f64);

const EVALUATIONS: &str = "Evaluations";
pub(crate) const AXES: [Axis; 2] =
    [(EVALUATIONS, |point| point.evaluations as f64), ("Seconds", |point| point.seconds)];

/// The class that sets `--series` to the colour of this number.
pub(crate) fn series_class(number: usize) -> String {
    format!("series-{}", number % COLOURS)
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Series {
    pub(crate) name: String,
    /// Without one the curve is thin and grey.
    pub(crate) colour: Option<usize>,
    /// In order of x. Each score holds until the next.
    pub(crate) points: Vec<(f64, Score)>,
}

/// Stretches of the x axis under one name, such as the turns of a runner.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Band {
    pub(crate) name: String,
    pub(crate) colour: usize,
    pub(crate) spans: Vec<(f64, f64)>,
}

/// A cost to measure the curves by, such as the best known.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Target {
    pub(crate) cost: i64,
    pub(crate) label: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Curves {
    pub(crate) x_label: &'static str,
    /// Where the x axis begins.
    pub(crate) start: f64,
    pub(crate) series: Vec<Series>,
    pub(crate) bands: Vec<Band>,
    /// Where on the x axis there was a kick.
    pub(crate) kicks: Vec<f64>,
    /// A few words on what happened at a value of x.
    pub(crate) notes: Vec<(f64, &'static str)>,
    pub(crate) target: Option<Target>,
    /// Whether the scale leaves out brief peaks, such as a random start.
    pub(crate) is_focused: bool,
    pub(crate) costs: Costs,
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) curves: Rc<Curves>,
    /// What the chart shows, for screen readers.
    pub(crate) label: AttrValue,
    /// How much of the legend's line, in em, to leave free at the right for buttons.
    #[prop_or_default]
    pub(crate) inset: f64,
    /// Set to the `<svg>` element, for [`svg_file`].
    #[prop_or_default]
    pub(crate) svg: NodeRef,
}

/// Fills its parent, which must have a height.
#[component]
pub(crate) fn Chart(props: &Props) -> Html {
    let frame = use_node_ref();
    let size = use_size(&frame);
    let (pointer, pressed_at) = (use_state_eq(|| None::<f64>), use_state_eq(|| None::<f64>));
    let onpointermove = Callback::from({
        let (frame, pointer) = (frame.clone(), pointer.setter());
        move |event: PointerEvent| {
            let left = frame.cast::<Element>().map(|frame| frame.get_bounding_client_rect().left());
            pointer.set(left.map(|left| f64::from(event.client_x()) - left));
        }
    });
    let onpointerleave = Callback::from({
        let (pointer, pressed_at) = (pointer.setter(), pressed_at.setter());
        move |_| {
            pointer.set(None);
            pressed_at.set(None);
        }
    });
    let zoom = use_state_eq(|| None::<(f64, f64)>);
    // A window means nothing on another axis, or once its stretch has gone.
    let is_stale = zoom.is_some_and(|(from, to)| from >= props.curves.end() || to <= props.curves.start);
    let zoomer = zoom.setter();
    use_effect_with((props.curves.x_label, props.curves.start > 0.0, is_stale), move |_| zoomer.set(None));
    let curves = zoom
        .filter(|_| !is_stale)
        .map_or_else(|| props.curves.clone(), |window| Rc::new(props.curves.within(window)));
    let plot = (size.width > 0.0).then(|| Plot::new(&curves, size, props.inset));

    let dragged = pressed_at.zip(*pointer).filter(|(from, to)| (to - from).abs() > SHORTEST_DRAG);
    let window = plot.as_ref().zip(dragged).map(|(plot, (from, to))| plot.stretch(from, to));
    let (presser, releaser, zoomer, here) =
        (pressed_at.setter(), pressed_at.setter(), zoom.setter(), *pointer);
    let onpointerup = move |_| {
        releaser.set(None);
        window.into_iter().for_each(|window| zoomer.set(Some(window)));
    };
    let zoom_to = |window| {
        let zoomer = zoom.setter();
        move |_| zoomer.set(window)
    };
    let later_half = (f64::midpoint(curves.start, curves.end()), zoom.map_or(f64::INFINITY, |(_, to)| to));
    html! {
        <div ref={frame} class="chart" {onpointermove} {onpointerleave}>
            <svg ref={&props.svg} role="img" aria-label={&props.label} width={size.width.to_string()} height={size.height.to_string()}
                onpointerdown={move |_| presser.set(here)} {onpointerup}>
                <rect class="chart-paper" width="100%" height="100%" />
                if let Some(plot) = plot {
                    {plot.draw()}
                    {dragged.map(|(from, to)| plot.selection(from, to)).or_else(|| plot.reading(here?))}
                }
            </svg>
            <div class="chart-zoom">
                <IconButton icon={Icon::ZoomIn} label="Zoom in, or drag across the chart" disabled={curves.end() <= curves.start} onclick={zoom_to(Some(later_half))} />
                <IconButton icon={Icon::ZoomOut} label="Zoom out" disabled={zoom.is_none()} onclick={zoom_to(None)} />
            </div>
        </div>
    }
}
