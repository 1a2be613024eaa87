//! A figure of the report, drawn to fit. It is saved at the width of a paper's column, as the command writes it.

use std::rc::Rc;

use kicktable_experiment::figure::{Figure, Look};
use kicktable_experiment::{Report, Trial};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::Opener;
use crate::browser::{Size, use_size};
use crate::compare::export::SaveChart;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) report: Rc<Report>,
    pub(super) figure: Figure,
    #[prop_or_default]
    pub(super) onopen: Opener,
}

#[component]
pub(super) fn Plot(Props { report, figure, onopen }: &Props) -> Html {
    let frame = use_node_ref();
    let Size { width, em, .. } = use_size(&frame);
    let svg = use_memo(
        (report.clone(), *figure, Look { width, em, is_on_page: true }),
        |(report, figure, look)| (look.width > 0.0).then(|| AttrValue::from(report.draw(*figure, *look))),
    );
    let (figure, opener) = (*figure, onopen.clone());
    let onclick = move |event: MouseEvent| {
        if let Some((onopen, trial)) = opener.as_ref().zip(clicked_run(&event, figure)) {
            onopen.emit(trial);
        }
    };
    html! {
        <div ref={frame} class={classes!("study-plot", onopen.is_some().then_some("opens-runs"))} {onclick}>
            // The report escapes every name that it draws.
            {Option::clone(&svg).map(Html::from_html_unchecked)}
        </div>
    }
}

fn clicked_run(event: &Event, figure: Figure) -> Option<Trial> {
    let Figure::Costs(subject) = figure else { return None };
    let run = event.target()?.dyn_into::<Element>().ok()?.get_attribute("data-run")?;
    let (plan, seed) = run.split_once(' ')?;
    Some(Trial { subject, plan: plan.parse().ok()?, seed: seed.parse().ok()? })
}

/// The buttons that save it. Scripts know those of the box plots by their plain names.
pub(super) fn save_buttons(report: &Rc<Report>, figure: Figure) -> Html {
    let title = (!matches!(figure, Figure::Costs(_))).then(|| AttrValue::from(report.title(figure)));
    let (stem, report) = (report.stem(figure), report.clone());
    html! { <SaveChart svg={Callback::from(move |()| Some(report.draw(figure, Look::PAPER)))} {title} {stem} /> }
}

/// With its title, its buttons and a line on how to read it.
pub(super) fn framed(report: &Rc<Report>, figure: Figure, help: &'static str) -> Html {
    html! {
        <div class="stack tight">
            <div class="row figure-head">
                <h3 class="truncate">{report.title(figure)}</h3>
                {save_buttons(report, figure)}
            </div>
            <Plot {report} {figure} />
            <p class="help">{help}</p>
        </div>
    }
}
