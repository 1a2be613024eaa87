//! The best timetable's score, constraint by constraint.

use std::rc::Rc;

use kicktable_bridge::Pace;
use kicktable_model::{Diagnosis, Score};
use yew::prelude::*;

use super::best_known::use_best_known;
use super::verdict::verdict;
use crate::advice::{reported_score, use_assessment};
use crate::state::{Action, Launch, Order, RunAction, use_dispatch, use_document, use_run};
use crate::ui::format::Costs;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) diagnosis: Rc<Option<Diagnosis>>,
    /// The score of the timetable in the grid, unless that is the best.
    pub(super) current: Option<Score>,
}

#[component]
pub(super) fn Scoreboard(&Props { ref diagnosis, current }: &Props) -> Html {
    let (bound, is_impossible) =
        Option::as_ref(diagnosis).map_or((0, false), |one| (one.lower_bound, !one.proofs.is_empty()));
    let (dispatch, document, run) = (use_dispatch(), use_document(), use_run());
    let (problem, costs) = (use_document().problem().clone(), Costs::of(document.term()));
    let assessment = use_assessment(document.timetable().cloned(), 0);
    let best = assessment.as_ref().map(|known| &known.totals);
    let topics = use_memo(problem.clone(), |problem| problem.costly_topics());
    let coverage = use_memo(problem.clone(), |problem| problem.coverage());
    let score = best.map(|best| best.score).or_else(|| reported_score(&document, &run));
    let is_broken = score.is_some_and(|score| score.violations > 0);
    let shows_best = current.is_none();
    let frame = run.frame().filter(|_| run.is_active());
    let of_times = frame.filter(|frame| frame.rooms_wait).map(|frame| frame.working);
    let current = of_times.or(current).or(frame.map(|frame| frame.score));
    let known = use_best_known();
    let launch = |launch, pace| {
        dispatch.callback(move |_| {
            let refusal = crate::forms::refusal_of_mistyped_strategy().filter(|_| launch == Launch::Improve);
            refusal.unwrap_or(Action::Run(RunAction::Launch(launch, Order::Pace(pace))))
        })
    };
    html! {
        <div class="scoreboard">
            <dl class="figures headline">
                <div>
                    <dt>{"Best cost"}</dt>
                    <dd data-testid="best-cost">{score.map(|score| bare_digits(&costs.number(score.cost)))}</dd>
                </div>
                <div>
                    <dt>{"Violations"}</dt>
                    <dd data-testid="best-violations" class={classes!(is_broken.then_some("bad"))}>
                        {score.map(|score| bare_digits(&Costs::WHOLE.number(score.violations)))}
                    </dd>
                </div>
                if let Some(known) = &*known {
                    <div title={known.source}>
                        <dt>{"Best known"}</dt>
                        <dd class="good" data-testid="best-known">{costs.number(known.cost)}</dd>
                    </div>
                }
            </dl>
            <dl class="figures breakdown">
                for &topic in topics.iter() {
                    <div title={topic.help}>
                        <dt>{topic.label}</dt>
                        <dd data-testid={format!("cost-{}", topic.key)}>
                            {best.map(|best| costs.number(best.of(topic).cost))}
                        </dd>
                    </div>
                }
            </dl>
            <div class="row outcome">
                {best.map(|best| verdict(best.score, bound, &coverage, shows_best))}
                if !run.is_active() && is_broken && !is_impossible {
                    <button type="button" class="button" onclick={launch(Launch::Repair, Pace::Full)}
                        title="Remove the hard violations, and move as few lectures as possible">{"Repair"}</button>
                }
                if !run.is_active() && score.is_some() {
                    <button type="button" class="button" onclick={launch(Launch::Improve, run.speed)}
                        title="Search on from this timetable">{"Keep improving"}</button>
                }
            </div>
            if let Some(current) = current {
                <dl class="figures current">
                    <div>
                        <dt>{if of_times.is_some() { "Current, times only" } else { "Current" }}</dt>
                        <dd data-testid="current-score" class={classes!((current.violations > 0).then_some("bad"))}>
                            {costs.score(current)}
                        </dd>
                    </div>
                </dl>
            }
        </div>
    }
}

/// Scripts read digits alone here, so the style sheet draws the commas.
fn bare_digits(number: &str) -> Html {
    html! { for group in number.split(',') { <span class="digits">{group.to_owned()}</span> } }
}
