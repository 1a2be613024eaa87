//! The buttons that drive a run, and its status.

use kicktable_bridge::Until;
use kicktable_solver::Plan;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::transport::{self, SPEEDS};
use crate::state::{Action, Phase, Run, use_dispatch, use_document, use_run};
use crate::ui::{Icon, IconButton, Menu, MenuItem, format};

const LEAPS: [(Until, &str); 3] =
    [(Until::Improvement, "Next improvement"), (Until::Runner, "Next runner"), (Until::Kick, "Next kick")];

#[component]
pub(super) fn Controls() -> Html {
    let (dispatch, run) = (use_dispatch(), use_run());
    let document = use_document();
    let has_timetable = document.timetable().is_some();
    let ring = match (run.report.as_ref().filter(|_| run.is_active()), &document.plan) {
        (Some(report), _) => Some(&*report.strategy),
        (None, Plan::Custom(strategy)) => Some(strategy),
        _ => None,
    };
    let never_kicks = ring.is_some_and(|ring| !ring.members.iter().any(|member| member.method.is_kicker()));
    let on = |action: fn(&Run) -> Action| {
        let run = run.clone();
        dispatch.callback(move |_: MouseEvent| action(&run))
    };
    let leap = |(until, label): (Until, &'static str)| {
        let run = run.clone();
        let disabled = until == Until::Kick && never_kicks;
        html! { <MenuItem {label} {disabled} onclick={dispatch.callback(move |_| transport::step_to(&run, until))} /> }
    };
    let (icon, label) = match (run.is_active(), run.is_moving()) {
        (false, _) => (Icon::Play, "Start"),
        (true, true) => (Icon::Pause, "Pause"),
        (true, false) => (Icon::Play, "Resume"),
    };
    let speed = transport::speed_place(run.speed);
    let set_speed = dispatch.callback(|event: InputEvent| {
        transport::set_speed(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize)
    });
    html! {
        <div class="controls">
            <div class="row">
                <button type="button" class="button primary go" onclick={on(transport::toggle)}>
                    {icon.html()}{label}
                </button>
                <button type="button" class="button" disabled={!run.is_active()} onclick={on(transport::stop)}>
                    {Icon::Stop.html()}{"Stop"}
                </button>
                <IconButton class="" icon={Icon::Reset} label="Reset" onclick={on(transport::reset)}
                    disabled={run.phase == Phase::Ready && !has_timetable} />
            </div>
            <div class="row">
                <IconButton class="" icon={Icon::StepBack} label="Step back" onclick={on(transport::step_back)}
                    disabled={run.rewind + 1 >= run.frames.len()} />
                <button type="button" class="button" onclick={on(transport::step)}>
                    {Icon::StepOn.html()}{"Step"}
                </button>
                <Menu class="from-left" label="Skip to">{for LEAPS.map(leap)}</Menu>
            </div>
            <div class="speed">
                <span class="help" aria-hidden="true">{transport::speed_label(run.speed)}</span>
                <input type="range" min="0" max={(SPEEDS.len() - 1).to_string()} value={speed.to_string()}
                    aria-label="Speed" aria-valuetext={transport::speed_label(run.speed)} oninput={set_speed} />
            </div>
            {status(&run)}
            <crate::presenting::PresentButton />
        </div>
    }
}

fn status(run: &Run) -> Html {
    let phase = match run.phase {
        Phase::Ready => "Ready",
        Phase::Running => "Running",
        Phase::Paused => "Paused",
        Phase::Finished => "Finished",
        Phase::Stopped => "Stopped",
        Phase::Failed => "Failed",
    };
    let (evaluations, seconds, spent) = run
        .report
        .as_ref()
        .map_or((0, 0.0, 0.0), |report| (report.evaluations, report.seconds, report.spent));
    let work = match run.step_number() {
        Some(number) => format!("Step {}", format::number(number as f64)),
        None if evaluations == 0 => String::new(),
        // A rate means nothing over the few microseconds of a step.
        None if seconds < 0.05 => format::count(evaluations as usize, "evaluation"),
        None => format!("{seconds:.1} s · {}/s", format::compact(evaluations as f64 / seconds)),
    };
    html! {
        <div class="run-status">
            <strong role="status" data-testid="run-status" data-evaluations={evaluations.to_string()}
                data-seconds={seconds.to_string()}>{phase}</strong>
            <span class="help" data-testid="run-work"
                title={run.step_number().is_none().then_some("Time at work, and evaluations a second")}>{work}</span>
            <progress aria-label="Budget spent" max="1" value={spent.to_string()} />
        </div>
    }
}
