//! The contest's table.

use kicktable_lessons::{Mean, Standing, Trial};
use kicktable_link::Entry;
use kicktable_model::Score;
use yew::prelude::*;

use super::umpire::Umpire;
use crate::browser::take_focus;
use crate::chart::series_class;
use crate::ui::format::{self, Costs};
use crate::ui::{Icon, IconButton};

const SEEDS_A_LINE: usize = 5;

pub(super) struct Actions {
    pub(super) onremove: Callback<Entry>,
    pub(super) onhandin: Callback<Entry>,
    /// With the number of the row that the pointer or the focus is on.
    pub(super) onpoint: Callback<Option<usize>>,
}

pub(super) fn league(standings: &[Standing], umpire: &Umpire, actions: &Actions) -> Html {
    html! {
        <div class="league" tabindex="0" role="group" aria-label="Scores"
            onpointerleave={actions.onpoint.reform(|_| None)} onfocusout={actions.onpoint.reform(|_| None)}>
            <table class="table">
                <thead>
                    <tr>
                        <th scope="col">{"Place"}</th>
                        <th scope="col">{"Ring"}</th>
                        <th scope="col" class="seeds number">{"Each seed"}</th>
                        <th scope="col" class="number">{"Mean cost"}</th>
                        <th scope="col"><span class="visually-hidden">{"Actions"}</span></th>
                    </tr>
                </thead>
                <tbody>{for standings.iter().map(|standing| row(standing, umpire, actions))}</tbody>
            </table>
        </div>
    }
}

fn row(standing: &Standing, umpire: &Umpire, actions: &Actions) -> Html {
    let Standing { number, ref entry, place, remark, ref runs } = *standing;
    let title = entry.title();
    let (handed_in, removed) = (entry.clone(), entry.clone());
    let remove = actions.onremove.reform(move |event: MouseEvent| {
        // The button is about to go, and the keys must stay with the table.
        let league = event.target_unchecked_into::<web_sys::Element>().closest(".league");
        league.ok().flatten().iter().for_each(take_focus);
        removed.clone()
    });
    html! {
        <tr key={number} class={classes!(standing.is_baseline().then_some("baseline"))} onpointerover={actions.onpoint.reform(move |_| Some(number))}
            onfocusin={actions.onpoint.reform(move |_| Some(number))}>
            <td class="place-taken">{place}</td>
            <th scope="row">
                <span class={classes!("swatch", series_class(standing.colour()))} />
                if !entry.name.is_empty() {
                    <bdi>{&entry.name}</bdi>{" "}
                }
                <code>{&entry.ring}</code>
                if let Some(remark) = remark {
                    <small class={if runs.is_empty() { "bad" } else { "muted" }}>{remark.to_string()}</small>
                }
            </th>
            <td class="seeds">
                <div style={format!("--seeds: {}", runs.len().clamp(1, SEEDS_A_LINE))}>
                    {for runs.iter().map(|(trial, score)| run(trial, *score, umpire))}
                </div>
            </td>
            <td class="number mean">{standing.mean().map_or(html! { {if runs.is_empty() { "–" } else { "…" }} }, mean)}</td>
            <td class="row-actions">
                if !standing.is_baseline() {
                    <IconButton class="quiet" icon={Icon::Link} label={format!("Copy a link to {title}")}
                        onclick={actions.onhandin.reform(move |_| handed_in.clone())} />
                    <IconButton class="quiet" icon={Icon::Close} label={format!("Remove {title}")} onclick={remove} />
                }
            </td>
        </tr>
    }
}

/// A score leads to its run in Solve.
fn run(trial: &Trial, score: Option<Score>, umpire: &Umpire) -> Html {
    let Some((score, link)) = score.zip(umpire.contest().run(trial)) else {
        let spent = umpire.spent(trial).map_or("…".to_owned(), |spent| format!("{:.0}%", 100.0 * spent));
        return html! { <span class="muted">{spent}</span> };
    };
    let label = format!("{} on seed {}: open this run in Solve", Costs::WHOLE.score(score), trial.seed);
    html! {
        <a href={format!("#{link}")} title={label.clone()} aria-label={label} class={classes!((score.violations > 0).then_some("bad"))}>
            {Costs::WHOLE.number(score.cost)}{(score.violations > 0).then_some("*")}
        </a>
    }
}

fn mean(Mean { violations, cost }: Mean) -> Html {
    html! {
        <>
            <b>{tenths(cost)}</b>
            if violations > 0.0 {
                <small class="bad">{format!("* {} violations", tenths(violations))}</small>
            }
        </>
    }
}

/// With ten seeds at most, means that differ do so in their tenths.
fn tenths(mean: f64) -> String {
    let tenths = (10.0 * mean).round();
    format!("{}.{}", format::number((tenths / 10.0).floor()), tenths % 10.0)
}

/// Of a table whose runs have all been made.
pub(super) fn upshot(standings: &[Standing]) -> String {
    let baseline = standings.iter().position(Standing::is_baseline).unwrap_or_default();
    match (baseline, standings.len() - 1) {
        (_, 0) => "Can you beat the baseline?".to_owned(),
        (0, _) => "No ring has beaten the baseline yet.".to_owned(),
        (1, all) => format!("1 ring of {all} beats the baseline."),
        (better, all) => format!("{better} rings of {all} beat the baseline."),
    }
}
