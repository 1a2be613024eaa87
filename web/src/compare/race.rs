//! A race: the curves over one another, and the standings.

use std::rc::Rc;

use kicktable_solver::Budget;
use yew::prelude::*;

use super::export::SaveChart;
use super::lab::use_lab;
use super::results::{NOTHING, conditions, header};
use super::study::{Attempt, Study};
use crate::chart::{AXES, Axis, Chart, Curves, Series, series_class, shortened, svg_file};
use crate::ui::{Segmented, format, nothing};

const LONGEST_KEY: usize = 44;

#[component]
pub(super) fn Race() -> Html {
    let (lab, svg, chosen_axis) = (use_lab(), use_node_ref(), use_state_eq(|| None));
    let bench = lab.bench();
    let Some(study) = bench.study() else { return nothing() };
    let is_timed = matches!(study.experiment.budget, Budget::Seconds(_));
    let axis = chosen_axis.unwrap_or(usize::from(is_timed));
    let drawn = Callback::from({
        let svg = svg.clone();
        move |()| svg_file(&svg.cast()?)
    });
    let row = |attempt: &Attempt| {
        let (lab, trial) = (lab.clone(), attempt.trial);
        standing(study, attempt, Callback::from(move |_| lab.open_in_solve(trial)))
    };
    html! {
        <>
            <section class="card stack race" aria-label="Curves">
                <div class="row">
                    <h2 class="truncate">{study.experiment.subjects[0].name()}</h2>
                    <span class="help">{conditions(&study.experiment, 0)}</span>
                    <Segmented class="push" label="Horizontal axis" options={AXES.map(|(name, _)| format!("By {}", name.to_lowercase()).into()).to_vec()}
                        selected={axis} onchange={move |place| chosen_axis.set(Some(place))} />
                    <SaveChart svg={drawn} stem="race" />
                </div>
                <div class="race-chart">
                    <Chart curves={Rc::new(curves(study, AXES[axis]))} {svg} label="Each strategy's best cost so far" />
                </div>
            </section>
            <section class="card stack standings" aria-label="Standings">
                <div class="scrolls">
                    <table class="table compact">
                        {header(&["Best cost", "Place", "Feasible after", "Time", "Evaluations", "Timetable"])}
                        <tbody>{for runners(study).into_iter().map(row)}</tbody>
                    </table>
                </div>
                if study.lanes < study.workers() {
                    <p class="help">
                        {format!("The strategies take turns on {}. ", format::count(study.lanes, "core"))}
                        {"A strategy's clock runs only during its turn."}
                    </p>
                }
            </section>
        </>
    }
}

/// In the order of the strategies, which is not that of a resumed race's attempts.
fn runners(study: &Study) -> Vec<&Attempt> {
    let mut attempts = Vec::from_iter(&study.attempts);
    attempts.sort_by_key(|attempt| attempt.trial);
    attempts
}

fn costs(study: &Study) -> format::Costs {
    format::Costs::of(study.documents[0].term())
}

fn curves(study: &Study, (x_label, x): Axis) -> Curves {
    let series = |attempt: &Attempt| Series {
        name: shortened(&study.experiment.plans[attempt.trial.plan].to_string(), LONGEST_KEY),
        colour: Some(attempt.trial.plan),
        points: attempt.curve.points().iter().map(|point| (x(point), point.best)).collect(),
    };
    Curves {
        x_label,
        series: runners(study).into_iter().map(series).collect(),
        costs: costs(study),
        ..Curves::default()
    }
}

fn standing(study: &Study, attempt: &Attempt, open: Callback<MouseEvent>) -> Html {
    let (plan, outcome) = (&study.experiment.plans[attempt.trial.plan], attempt.outcome);
    let is_ahead = |other: &&Attempt| other.timetable.is_some() && other.outcome.score < outcome.score;
    let place = study.attempts.iter().filter(is_ahead).count();
    let figures = [
        costs(study).score(outcome.score),
        ["1st", "2nd", "3rd"].get(place).map_or_else(|| format!("{}th", place + 1), |&name| name.into()),
        outcome.seconds_to_feasible.map_or(NOTHING.into(), |seconds| format!("{seconds:.3} s")),
        format!("{:.1} s", outcome.seconds),
        format::compact(outcome.evaluations as f64),
    ];
    let is_begun = attempt.timetable.is_some();
    html! {
        <tr class={classes!((is_begun && place == 0).then_some("leader"))}>
            <th scope="row">
                <span class={classes!("swatch", series_class(attempt.trial.plan))} /><code>{plan.to_string()}</code>
            </th>
            for figure in figures {
                <td class="number">{if is_begun { figure } else { NOTHING.into() }}</td>
            }
            <td class="number">
                <button type="button" class="run-link" disabled={!is_begun} onclick={open}>{"Open in Solve"}</button>
            </td>
        </tr>
    }
}
