//! An experiment's results, which fill in as they come.

mod box_plot;
mod paper_tables;
mod table;

use std::rc::Rc;

use kicktable_experiment::{Comparison, Experiment, baselines, compare};
use kicktable_model::Formulation;
use kicktable_solver::Budget;
use yew::prelude::*;

use super::export::SaveChart;
use super::lab::use_lab;
use super::setup::paper_prefix;
use super::study::Cell;
use crate::ui::{Callout, Select, Tone, format, nothing};

pub(super) const NOTHING: &str = "–";

#[component]
pub(super) fn Results() -> Html {
    let (lab, svg) = (use_lab(), use_node_ref());
    // By name, so that a choice outlasts a new experiment only where it still makes sense.
    let (chosen_subject, chosen_baseline) =
        (use_state_eq(AttrValue::default), use_state_eq(AttrValue::default));
    let onopen = use_callback((), {
        let lab = lab.clone();
        move |trial, ()| lab.open_in_solve(trial)
    });
    let bench = lab.bench();
    let Some(study) = bench.study() else { return nothing() };
    let Experiment { subjects, plans, .. } = &study.experiment;
    let instances: Vec<_> =
        subjects.iter().map(|subject| AttrValue::from(subject.name().to_owned())).collect();
    let names: Vec<_> = plans.iter().map(|plan| AttrValue::from(plan.to_string())).collect();
    let subject = instances.iter().position(|name| *name == *chosen_subject).unwrap_or(0);
    let baseline = names.iter().position(|name| *name == *chosen_baseline);
    let choices = [&["The same without kicks, or the first".into()], &names[..]].concat();
    let choose = |chosen: UseStateHandle<AttrValue>, options: Vec<AttrValue>| {
        Callback::from(move |place: usize| chosen.set(options[place].clone()))
    };
    let cells = &study.cells[subject];
    let is_papers = paper_prefix(plans) > 0;
    let has_other_rules = study
        .documents
        .iter()
        .any(|one| one.term().has_own_rules() || one.weights() != Formulation::Patat02.weights());
    html! {
        <>
            if is_papers && has_other_rules {
                <Callout tone={Tone::Warning}>{"These runs are not under the paper's rules, PATAT02, so their costs cannot be set beside its tables."}</Callout>
            }
            <section class="card stack" aria-label="Box plots">
                <div class="row">
                    if instances.len() > 1 {
                        <Select label="Instance" bare=true options={instances.clone()} selected={subject} onchange={choose(chosen_subject, instances.clone())} />
                    } else {
                        <h2 class="truncate">{&instances[0]}</h2>
                    }
                    <span class="help">{"A dot is a feasible run: click it to open it in Solve. A box holds the middle half."}</span>
                    <span class="push" />
                    <SaveChart svg={&svg} stem={format!("{}-costs", kicktable_project::text::file_stem(&instances[subject]))} />
                </div>
                <box_plot::BoxPlot instance={&instances[subject]} names={names.clone()} cells={cells.clone()} {svg} onopen={&onopen} />
            </section>
            if is_papers {
                <paper_tables::PaperTables instances={instances.clone()} cells={study.cells.clone()} baselines={baselines(plans, None)} onopen={&onopen} />
            }
            <section class="card stack" aria-label="Results">
                <div class="row">
                    <h2 class="truncate">{&instances[subject]}</h2>
                    <span class="help">{conditions(&study.experiment, subject)}</span>
                    <Select class="baseline push" label="Baseline" options={choices.clone()} selected={baseline.map_or(0, |place| place + 1)}
                        onchange={choose(chosen_baseline, choices)} />
                </div>
                if let decimals @ 1.. = study.documents[subject].term().cost_decimals {
                    <p class="help">{format!("Costs are in units of {}.", format::Costs { decimals }.number(1))}</p>
                }
                <table::Table {names} cells={cells.clone()} baselines={baselines(plans, baseline)} {onopen} />
            </section>
        </>
    }
}

/// Compares the strategies on one instance. Each p depends on all of them.
fn comparisons(cells: &[Rc<Cell>], baselines: &[usize]) -> Vec<Option<Comparison>> {
    compare(&Vec::from_iter(cells.iter().map(|cell| &cell.runs[..])), baselines)
}

/// The form may have changed since, so results say what they were made under.
pub(super) fn conditions(experiment: &Experiment, subject: usize) -> String {
    let rules = match experiment.rules.formulation() {
        _ if experiment.subjects[subject].has_own_rules() => "Its own rules",
        Some(formulation) => formulation.name(),
        None => "Your own weights",
    };
    let budget = match experiment.budget {
        Budget::Seconds(seconds) => format!("{} s", format::number(seconds)),
        Budget::Evaluations(count) => format!("{} evaluations", format::number(count as f64)),
    };
    let seeds = match (experiment.first_seed, experiment.runs as u64) {
        (seed, 1) => format!("seed {seed}"),
        (first, runs) => format!("seeds {first} to {}", first + runs - 1),
    };
    format!("{rules} · {budget} a run · {seeds}")
}

/// The head of a table with a row for each strategy.
pub(super) fn header(figures: &[&'static str]) -> Html {
    html! {
        <thead>
            <tr>
                <th scope="col">{"Strategy"}</th>
                for &title in figures {
                    <th scope="col" class="number">{title}</th>
                }
            </tr>
        </thead>
    }
}

fn percent(change: Option<f64>) -> String {
    match change {
        None => NOTHING.into(),
        Some(0.0) => "0.0%".into(),
        Some(change) => format!("{change:+.1}%").replace('-', "−"),
    }
}
