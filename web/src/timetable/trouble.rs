//! Why it cannot be done, and the changes that would help.

use kicktable_advice::{Outlook, Suspect};
use kicktable_bridge::{Answer, Query};
use yew::prelude::*;

use crate::advice::{Reviewed, use_answer};
use crate::state::{Action, Phase, View, use_dispatch, use_document, use_run};
use crate::ui::nothing;

const MOST_FACTS: usize = 3;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) reviewed: Reviewed,
}

#[component]
pub(super) fn TroublePanel(Props { reviewed }: &Props) -> Html {
    let (dispatch, document, run) = (use_dispatch(), use_document(), use_run());
    let has_tried = matches!(run.phase, Phase::Finished | Phase::Stopped);
    let is_troubled = reviewed
        .recent()
        .is_some_and(|review| review.is_impossible() || has_tried && review.broken_musts > 0);
    let answer = use_answer(is_troubled.then(|| document.problem().clone()), |problem| {
        Query::Outlook(problem.clone())
    });
    let body = match answer.as_deref() {
        _ if !is_troubled => return nothing(),
        Some(Answer::Outlook(Outlook::Troubled(trouble))) => {
            let suspect = |suspect: &Suspect| {
                let (problem, condition) = (document.problem().clone(), suspect.condition);
                let onclick = dispatch.callback(move |_| {
                    Action::Edit(problem.term.clone(), Box::new(condition.softening(&problem)))
                });
                html! {
                    <li class="stack tight">
                        <p>{&suspect.words}{" "}<span class="muted">{trouble.prospect(suspect)}</span></p>
                        <div><button type="button" class="button small" {onclick}>{condition.remedy()}</button></div>
                    </li>
                }
            };
            html! {
                <>
                    <div class="row">
                        <h2>{trouble.headline()}</h2>
                        <span class={classes!("badge", if trouble.is_proof { "tone-error" } else { "tone-warning" })}>
                            {if trouble.is_proof { "Proved" } else { "Hint" }}
                        </span>
                    </div>
                    for fact in trouble.facts.iter().take(MOST_FACTS) {
                        <p>{fact}</p>
                    }
                    <p><strong>{trouble.lead()}</strong></p>
                    <ul class="plain-list stack">{for trouble.suspects.iter().map(suspect)}</ul>
                    <button type="button" class="button" onclick={dispatch.callback(|_| Action::Show(View::Data))}>{"Change the data myself"}</button>
                </>
            }
        }
        Some(Answer::Outlook(Outlook::Solvable)) => {
            html! { <p>{"These problems can all be solved if more lectures move. Press Improve."}</p> }
        }
        Some(_) => html! { <p>{"No cause was found. Improve gives it more time."}</p> },
        None => html! { <p class="working">{"Looking for the cause…"}</p> },
    };
    html! { <section class="card stack trouble" aria-label="Why it cannot be done">{body}</section> }
}
