//! What the search is doing: its last step, its temperature, and what has gained.

use kicktable_model::Transfer;
use kicktable_search::Heat;
use kicktable_solver::Plan;
use yew::prelude::*;

use super::{entry_button, gains, part, step};
use crate::forms::Member;
use crate::solve::about::{HEADLINE, about};
use crate::solve::scene::Scene;
use crate::solve::words;
use crate::state::{Frame, Phase, use_document, use_run};
use crate::ui::{Callout, format};

const MOST_LISTED: usize = 200;
const ROOMS_WAIT: &str = "Times are settled first, and the curve shows their cost alone. \
                          The best counts rooms too, so it stands still until they join.";

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) scene: Scene,
}

#[component]
pub(super) fn SearchPanel(Props { scene }: &Props) -> Html {
    let (run, plan) = (use_run(), use_document().plan.clone());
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
            if let Some(job) = run.job.as_ref().filter(|job| job.plan != plan) {
                <p class="help" data-testid="other-strategy">
                    {"The curve and these figures are of another strategy: "}<code>{job.plan.to_string()}</code>
                </p>
            }
            if let Some(why) = missed_kick(members, frame).filter(|_| run.phase == Phase::Finished) {
                <Callout><p data-testid="missed-kick">{why}</p></Callout>
            }
            if let Some(step) = &frame.step {
                {step::account(&scene.term, &title, members, step)}
            }
            {gains::gains(scene.costs(), report, frame, run.is_active())}
            if run.do_rooms_wait() {
                {part("Rooms wait", "rooms-wait", html! { <p class="help">{ROOMS_WAIT}</p> })}
            }
            {frame.annealing.filter(|_| run.is_active()).map(annealing)}
            if frame.step.is_none() && run.is_active() {
                <p class="help">{"Press Step, or lower the speed, to see each move and the reason for it."}</p>
            }
        </>
    }
}

/// Why a kicker has made no kick, if one has not.
fn missed_kick(members: &[Member], frame: &Frame) -> Option<&'static str> {
    let mut kickers = members.iter().zip(&frame.members).filter(|(member, _)| member.method.is_kicker());
    let (_, tally) = kickers.find(|(_, tally)| tally.parts.iter().all(|part| part.accepted == 0))?;
    Some(match tally.turns {
        0 => {
            "The run ended before the kicker's turn. Raise the budget, or lower the runner's idle iterations."
        }
        _ => {
            "The run ended before the kicker had found its chain. Raise the budget, or narrow its synergy or its length."
        }
    })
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
    html! {
        <>
            <div class="part"><h2>{HEADLINE}</h2>{about()}</div>
            {part("How it works", "introduction", body)}
        </>
    }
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
