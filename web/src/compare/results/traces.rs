//! What the traces on one instance give: median curves, and the time to a target.

use std::rc::Rc;

use kicktable_experiment::figure::Figure;
use kicktable_experiment::{Effort, Report, Target};
use yew::prelude::*;

use super::data_table::data_table;
use super::plot::framed;
use crate::ui::{NumberField, Segmented};

const CURVES: &str =
    "The band holds the middle half of the runs. A curve begins once most of them are feasible.";
const ARRIVALS: &str =
    "The share of the runs that have reached the target. Higher and further left is better.";

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) report: Rc<Report>,
    pub(super) instance: usize,
}

#[component]
pub(super) fn Traces(&Props { ref report, instance }: &Props) -> Html {
    let (chosen_axis, cost) = (use_state_eq(|| None), use_state_eq(|| None::<f64>));
    let is_timed = report.results.conditions.budget.ends_with(" s");
    let axis = chosen_axis.unwrap_or(usize::from(is_timed));
    let (effort, target) = (Effort::ALL[axis], cost.map_or(Target::Median, |cost| Target::Cost(cost as i64)));
    let median =
        report.target_cost(instance, Target::Median).map(|cost| AttrValue::from(format!("{cost} (median)")));
    let (set, clear) = (cost.setter(), cost.setter());
    let options = Effort::ALL.map(|effort| format!("By {}", effort.name().to_lowercase()).into()).to_vec();
    html! {
        <section class="card stack" aria-label="Traces">
            <div class="row">
                <h2>{"How fast they get there"}</h2>
                <NumberField class="target-cost push" label="Target cost" value={*cost} placeholder={median}
                    onchange={move |cost| set.set(Some(cost))} onclear={Callback::from(move |()| clear.set(None))} />
                <Segmented label="Horizontal axis" {options} selected={axis} onchange={move |place| chosen_axis.set(Some(place))} />
            </div>
            <div class="study-figures">
                {framed(report, Figure::Curves(instance, effort), CURVES)}
                {framed(report, Figure::Target(instance, effort, target), ARRIVALS)}
                <div class="whole-width">{report.target_table(instance, target).map(data_table)}</div>
            </div>
        </section>
    }
}
