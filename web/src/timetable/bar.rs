//! The button that makes the timetable, and the verdict on it.

use kicktable_advice::Review;
use kicktable_bridge::Pace;
use kicktable_model::{Coverage, Score};
use yew::prelude::*;

use crate::advice::Reviewed;
use crate::state::{Action, Launch, Order, Phase, Run, RunAction, use_dispatch, use_document, use_run};
use crate::ui::{Icon, format};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) reviewed: Reviewed,
}

#[component]
pub(super) fn Bar(Props { reviewed }: &Props) -> Html {
    let (dispatch, document, run) = (use_dispatch(), use_document(), use_run());
    let launch =
        |launch| dispatch.callback(move |_| Action::Run(RunAction::Launch(launch, Order::Pace(Pace::Full))));
    let (has_one, is_empty) = (document.timetable().is_some(), document.term().lectures.is_empty());
    let is_broken = reviewed.recent().is_some_and(|review| review.broken_musts > 0);
    let (class, icon, words) = match reviewed.current() {
        _ if run.is_active() => ("working", None, progress(&run)),
        _ if is_empty => ("", None, "There are no lectures yet. Add courses under Data.".to_owned()),
        Some(review @ Review { coverage: Some(coverage), .. }) if has_one => verdict(review, coverage),
        Some(review) if review.is_impossible() => {
            ("bad", Some(Icon::Alert), "No timetable is possible with this data.".to_owned())
        }
        None if has_one => ("", None, "Checking…".to_owned()),
        _ => (
            "",
            None,
            format!(
                "There is no timetable yet for these {}.",
                format::count(document.term().lectures.len(), "lecture")
            ),
        ),
    };
    let (icon_of_main, main, onmain) = if run.is_active() {
        (Icon::Stop, "Stop", dispatch.callback(|_| Action::Run(RunAction::Order(Order::Stop))))
    } else {
        (Icon::Play, "Make timetable", launch(Launch::Make))
    };
    html! {
        <section class="card bar" aria-label="Verdict">
            <button type="button" class={classes!("button", "make", (!has_one || run.is_active()).then_some("primary"))} disabled={is_empty}
                title={(has_one && !run.is_active()).then_some("Starts afresh, and keeps only what is pinned")} onclick={onmain}>
                {icon_of_main.html()}{main}
            </button>
            <p class={classes!("plain-verdict", class)} role="status" data-testid="plain-verdict">{icon.map(Icon::html)}<span>{words}</span></p>
            if has_one && !run.is_active() {
                <div class="row">
                    if is_broken {
                        <button type="button" class="button primary" title="Moves as few lectures as it can" onclick={launch(Launch::Repair)}>{"Repair"}</button>
                    }
                    <button type="button" class="button" title="Goes on from this timetable, and may move anything that is not pinned"
                        onclick={launch(Launch::MakeBetter)}>{"Improve"}</button>
                </div>
            }
        </section>
    }
}

fn progress(run: &Run) -> String {
    let best = run.report.as_ref().map(|report| report.best).or(run.round.and_then(|round| round.best()));
    match best {
        _ if run.phase == Phase::Paused => "Paused, under Solve.",
        Some(Score { violations: 0, .. }) => {
            "Every lecture has its place. Now meeting more wishes, until that no longer pays…"
        }
        _ => "Finding a place for every lecture…",
    }
    .to_owned()
}

/// It is green only if nothing goes unchecked.
fn verdict(review: &Review, coverage: &Coverage) -> (&'static str, Option<Icon>, String) {
    if review.broken_musts > 0 {
        let problems = format::count(review.broken_musts, "problem");
        return ("bad", Some(Icon::Alert), format!("This timetable cannot be used yet: it has {problems}."));
    }
    let mut wishes = match review.unmet_wishes {
        0 => "No wish is unmet.".to_owned(),
        1 => "1 wish is unmet.".to_owned(),
        several => format!("{} wishes are unmet.", format::number(several as f64)),
    };

    if review.overlap_count > 0 {
        wishes += &format!(" Options overlap in {}.", format::count(review.overlap_count, "place"));
    }
    if coverage.is_whole() {
        let words = [
            vec![format!("Nothing clashes among {}.", coverage.checked())],
            coverage.caveats(),
            vec![wishes],
        ];
        return ("good", Some(Icon::Check), words.concat().join(" "));
    }
    let lead = format!("Only partly checked. Nothing clashes among {}.", coverage.checked());
    ("wary", Some(Icon::Alert), [vec![lead], coverage.caveats(), vec![wishes]].concat().join(" "))
}
