//! The results of an experiment, which fill in as they come, or of the files that are open.

mod answer;
mod data_table;
mod instance;
mod paper_tables;
mod plot;
mod table;
mod traces;

use kicktable_experiment::{Experiment, Report, Seeds, Trial, paper};
use kicktable_model::Formulation;
use kicktable_solver::Budget;
use yew::prelude::*;

use super::shown::Shown;
use crate::ui::{Callout, Tone, format};

pub(super) const NOTHING: &str = "–";

/// Opens a run in Solve. Files hold no timetables, so their runs have none.
type Opener = Option<Callback<Trial>>;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) results: Shown,
    /// For each instance, what its runs were made under.
    pub(super) captions: Vec<AttrValue>,
    #[prop_or_default]
    pub(super) is_unfinished: bool,
    #[prop_or_default]
    pub(super) onopen: Opener,
}

#[component]
pub(super) fn Results(Props { results, captions, is_unfinished, onopen }: &Props) -> Html {
    let report = use_memo(results.clone(), |results| Report::new(results.0.clone()));
    let is_papers = paper::is_at_the_head(results.0.strategies.iter().map(|strategy| strategy.name.as_str()));
    let has_other_rules =
        results.0.instances.iter().any(|instance| instance.rules != Formulation::Patat02.name());
    html! {
        <>
            if is_papers && has_other_rules {
                <Callout tone={Tone::Warning}>{"These runs are not under the paper's rules, PATAT02, so their costs cannot be set beside its tables."}</Callout>
            }
            <answer::Answer report={&report} is_unfinished={*is_unfinished} />
            <instance::OneInstance report={&report} captions={captions.clone()} onopen={onopen.clone()} />
            if is_papers {
                <paper_tables::PaperTables {report} onopen={onopen.clone()} />
            }
        </>
    }
}

/// The form may have changed since, so results say what they were made under.
pub(super) fn conditions(experiment: &Experiment, subject: usize) -> String {
    let rules = match experiment.rules_of(subject) {
        Some(weights) => weights.formulation().map_or("Your own weights", |formulation| formulation.name()),
        None => "Its own rules",
    };
    let budget = match experiment.budget {
        Budget::Seconds(seconds) => format!("{} s", format::number(seconds)),
        Budget::Evaluations(count) => format!("{} evaluations", format::number(count as f64)),
    };
    let seeds = Seeds { first: experiment.first_seed, count: experiment.runs as u64 };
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
