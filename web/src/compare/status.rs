//! Start and Stop, and how far a study has come.

use kicktable_experiment::Sweep;
use kicktable_solver::Budget;
use yew::prelude::*;

use super::export::SaveResults;
use super::lab::use_lab;
use super::setup::size;
use super::shown::Shown;
use super::study::Study;
use crate::forms::refusal_of_mistyped;
use crate::pool::default_workers;
use crate::state::{use_dispatch, use_document};
use crate::ui::{Icon, format};

#[component]
pub(super) fn Status() -> Html {
    let (lab, dispatch, document) = (use_lab(), use_dispatch(), use_document());
    let bench = lab.bench();
    let (setup, study, is_running) = (bench.setup(), bench.study(), bench.running() == Some(bench.mode));
    let lectures: Vec<_> = bench.documents(&document).iter().map(|one| one.term().lectures.len()).collect();
    let objection = match bench.running() {
        _ if is_running => None,
        Some(other) => Some(format!("The {} is still running.", other.key())),
        None => setup.objection(bench.mode, &lectures),
    };
    let phase = match study {
        None => "Ready",
        Some(_) if is_running => "Running",
        Some(study) if study.is_complete() => "Finished",
        Some(_) => "Stopped",
    };
    let trials = lectures.len() * size(&setup.strategies) * setup.runs;
    let next = match setup.budget {
        Budget::Seconds(limit) => {
            format!(", {}", duration(limit * trials.div_ceil(default_workers()) as f64))
        }
        Budget::Evaluations(_) => String::new(),
    };
    let start = Callback::from({
        let lab = lab.clone();
        move |_| match refusal_of_mistyped::<Sweep>() {
            Some(refusal) => dispatch.send(refusal),
            None => lab.start(&document),
        }
    });
    let stop = Callback::from({
        let lab = lab.clone();
        move |_| lab.stop()
    });
    let can_resume = bench.running().is_none()
        && study.is_some_and(|study| !study.is_complete() || bench.more_runs().is_some());
    let resume = Callback::from({
        let lab = lab.clone();
        move |_| lab.resume()
    });
    html! {
        <section class="card compare-status" aria-label="Progress">
            <div class="row">
                // Start would set the finished runs aside, so it gives way to Resume.
                <button type="button" class={classes!("button", (!can_resume).then_some("primary"))}
                    disabled={is_running || objection.is_some()} onclick={start}>
                    {Icon::Play.html()}{"Start"}
                </button>
                <button type="button" class="button" disabled={!is_running} onclick={stop}>
                    {Icon::Stop.html()}{"Stop"}
                </button>
                if can_resume {
                    <button type="button" class="button primary" onclick={resume}
                        title="Keep the finished runs, and make the others under the same settings">
                        {Icon::StepOn.html()}{if bench.more_runs().is_some() { "Add the runs" } else { "Resume" }}
                    </button>
                }
            </div>
            <div class="compare-progress">
                <div class="row">
                    <strong role="status" data-testid="compare-status">{phase}</strong>
                    {study.map(|study| html! { <span class="help">{progress(study, is_running)}</span> })}
                    if let Some(objection) = objection {
                        <span class="help bad push" role="status">{objection}</span>
                    } else if !is_running && !can_resume {
                        <span class="help push">{format!("Next: {}{}{next}", at_most(setup.is_racing), format::count(trials, "run"))}</span>
                    }
                </div>
                <progress aria-label="Work done" max="1" value={study.map_or(0.0, Study::share_done).to_string()} />
            </div>
            <SaveResults results={study.map(|study| Shown(study.results.clone()))} stem={bench.mode.key()} />
            <crate::presenting::PresentButton />
        </section>
    }
}

fn at_most(is_racing: bool) -> &'static str {
    if is_racing { "at most " } else { "" }
}

fn progress(study: &Study, is_running: bool) -> String {
    let (done, whole) = (study.finished_runs(), format::count(study.experiment.trial_count(), "run"));
    let bound = at_most(study.experiment.is_racing);
    match study.seconds_left().filter(|_| is_running) {
        Some(seconds) => format!("{done} of {bound}{whole} · {bound}{} left", duration(seconds)),
        None if study.experiment.is_racing && study.is_complete() => format!("Racing took {done} of {whole}"),
        None => format!("{done} of {bound}{whole}"),
    }
}

fn duration(seconds: f64) -> String {
    match seconds {
        ..90.0 => format!("about {} s", seconds.ceil().max(1.0)),
        ..5400.0 => format!("about {} min", (seconds / 60.0).round()),
        _ => format!("about {:.1} h", seconds / 3600.0),
    }
}
