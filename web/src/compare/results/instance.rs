//! The results on one instance: box plots, the table, and what the traces give.

use std::rc::Rc;

use kicktable_experiment::Report;
use kicktable_experiment::figure::Figure;
use yew::prelude::*;

use super::Opener;
use super::data_table::latex_button;
use super::plot::{Plot, save_buttons};
use super::table::Table;
use super::traces::Traces;
use crate::ui::Select;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) report: Rc<Report>,
    pub(super) captions: Vec<AttrValue>,
    pub(super) onopen: Opener,
}

#[component]
pub(super) fn OneInstance(Props { report, captions, onopen }: &Props) -> Html {
    // By name, so that a choice outlasts a new experiment only where it still makes sense.
    let (chosen_instance, chosen_baseline) =
        (use_state_eq(AttrValue::default), use_state_eq(AttrValue::default));
    let results = &report.results;
    let instances = Vec::from_iter(results.instances.iter().map(|one| AttrValue::from(one.name.clone())));
    let names = Vec::from_iter(results.strategies.iter().map(|one| AttrValue::from(one.name.clone())));
    let instance = instances.iter().position(|name| *name == *chosen_instance).unwrap_or(0);
    let baseline = names.iter().position(|name| *name == *chosen_baseline);
    let choices = [&["The same without kicks, or the first".into()], &names[..]].concat();
    let choose = |chosen: UseStateHandle<AttrValue>, options: Vec<AttrValue>| {
        Callback::from(move |place: usize| chosen.set(options[place].clone()))
    };
    let (figure, tabled) = (Figure::Costs(instance), report.clone());
    let click = if onopen.is_some() { ": click it to open it in Solve" } else { "" };
    html! {
        <>
            <section class="card stack" aria-label="Box plots">
                <div class="row">
                    if instances.len() > 1 {
                        <Select label="Instance" bare=true options={instances.clone()} selected={instance} onchange={choose(chosen_instance, instances.clone())} />
                    } else {
                        <h2 class="truncate">{&instances[0]}</h2>
                    }
                    <span class="help">{format!("A dot is a feasible run{click}. A box holds the middle half.")}</span>
                    <span class="push" />
                    {save_buttons(report, figure)}
                </div>
                <Plot {report} {figure} onopen={onopen.clone()} />
            </section>
            <section class="card stack" aria-label="Results">
                <div class="row">
                    <h2 class="truncate">{&instances[instance]}</h2>
                    <span class="help">{&captions[instance]}</span>
                    <Select class="baseline push" label="Baseline" options={choices.clone()} selected={baseline.map_or(0, |place| place + 1)}
                        onchange={choose(chosen_baseline, choices)} />
                    {latex_button("Results", move || tabled.instance_table(instance, baseline))}
                </div>
                <Table {report} {instance} {baseline} onopen={onopen.clone()} />
            </section>
            if results.has_traces(instance) {
                <Traces key={instances[instance].to_string()} {report} {instance} />
            }
        </>
    }
}
