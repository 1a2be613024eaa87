//! What the search is doing: its last step, its temperature, and who holds the token.

use kicktable_model::{Score, Transfer};
use kicktable_search::{Heat, Tally};
use kicktable_solver::Plan;
use yew::prelude::*;

use super::{change_of, entry_button, part, step};
use crate::chart::series_class;
use crate::forms::Member;
use crate::solve::scene::Scene;
use crate::solve::words;
use crate::state::{Frame, Report, use_run};
use crate::ui::format;

const MOST_LISTED: usize = 200;
const ROOMS_WAIT: &str = "Times are being settled first, so the current cost is high and the best stands still. \
                          Both fall when rooms are given. Stop gives them at once.";

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) scene: Scene,
}

#[component]
pub(super) fn SearchPanel(Props { scene }: &Props) -> Html {
    let run = use_run();
    if let Some(moved) = &*scene.repaired {
        let before =
            run.job.as_ref().and_then(|job| job.start.as_ref()).map_or(0, |start| start.placements().len());
        return repair(scene, moved, scene.timetable.placements().len().saturating_sub(before));
    }
    let is_repair = run.job.as_ref().is_some_and(|job| job.plan == Plan::Repair);
    let (Some(report), Some(frame)) = (run.report.as_ref().filter(|_| !is_repair), run.frame()) else {
        return introduction();
    };
    let title = match run.rewind {
        0 => "Last step".to_owned(),
        steps => format!("{} back", format::count(steps, "step")),
    };
    let members = &report.strategy.members;
    html! {
        <>
            if run.do_rooms_wait() {
                {part("Rooms wait", "rooms-wait", html! { <p class="help">{ROOMS_WAIT}</p> })}
            }
            if let Some(step) = &frame.step {
                {step::account(&scene.term, &title, members, step)}
            }
            {frame.annealing.filter(|_| run.is_active()).map(annealing)}
            {ring(scene.costs(), report, frame, run.is_active())}
            if frame.step.is_none() && run.is_active() {
                <p class="help">{"Press Step, or lower the speed, to see each move and the reason for it."}</p>
            }
        </>
    }
}

fn introduction() -> Html {
    let ways = [
        ("Start", "searches for the cheapest timetable, and shows it as it changes."),
        ("Step", "makes one move from the timetable in hand, and tells why it was taken or turned down."),
        ("Select a lecture", "to see the cost of each place, and to move or pin it."),
    ];
    let body = html! {
        for (what, effect) in ways {
            <p class="help"><strong>{what}</strong>{" "}{effect}</p>
        }
    };
    part("How it works", "introduction", body)
}

fn annealing(Heat { temperature, acceptance }: Heat) -> Html {
    let body = html! {
        <dl class="figures columns">
            <div><dt>{"Temperature"}</dt><dd>{format::compact(temperature)}</dd></div>
            <div><dt>{"Moves accepted"}</dt><dd>{format!("{:.2}%", acceptance * 100.0)}</dd></div>
        </dl>
    };
    part("Annealing", "annealing", body)
}

fn ring(costs: format::Costs, report: &Report, frame: &Frame, is_active: bool) -> Html {
    let row = |(place, (member, tally)): (usize, (&Member, &Tally))| {
        let holds_token = is_active && place == frame.holder;
        html! {
            <li class={classes!("tally", series_class(place + 1))} aria-current={holds_token.then_some("step")}
                title={member.to_string()}>
                <p>
                    <span class="swatch" />
                    <span class="truncate">{member.method.name()}</span>
                    if holds_token {
                        <span class="badge push">{"token"}</span>
                    }
                </p>
                <p class="help">
                    {format::count(tally.turns as usize, "turn")}
                    {words::aim(member).map(|aim| format!(", {aim}"))}
                    <span class="push">{change_of(costs, Score::default() - tally.gain)}</span>
                </p>
            </li>
        }
    };
    let body = html! {
        <>
            <ol class="plain-list">{for report.strategy.members.iter().zip(&frame.members).enumerate().map(row)}</ol>
            <dl class="figures columns">
                <div title="Moves tried, and draws that found no move">
                    <dt>{"Evaluations"}</dt><dd>{format::compact(report.evaluations as f64)}</dd>
                </div>
                <div><dt>{"Attempts"}</dt><dd>{format::number(frame.restarts as f64 + 1.0)}</dd></div>
            </dl>
            if report.workers > 1 {
                <p class="help">
                    {format!("This is the first of {} workers. The best timetable may be another's.", report.workers)}
                </p>
            }
        </>
    };
    part("Ring and gains", "ring", body)
}

fn repair(scene: &Scene, moved: &[Transfer], added: usize) -> Html {
    let row = |(place, &transfer): (usize, &Transfer)| {
        let words = format!("{}. {}", place + 1, words::transfer(&scene.term, transfer));
        entry_button(words, Html::default(), scene.point_at(vec![transfer.to], None))
    };
    let body = html! {
        <>
            <p role="status">{format!("Repair moved {}.", format::count(moved.len(), "lecture"))}</p>
            if added > 0 {
                <p>{format!("It placed {} that had no place.", format::count(added, "lecture"))}</p>
            }
            <ol class="plain-list">{for moved.iter().enumerate().take(MOST_LISTED).map(row)}</ol>
        </>
    };
    part("What moved", "repair", body)
}
