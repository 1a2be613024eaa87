//! What can be done about a timetable that no longer fits its data.

use kicktable_bridge::Pace;
use kicktable_term::Brief;
use yew::prelude::*;

use crate::state::{Action, Launch, Order, RunAction, use_diagnosis, use_dispatch, use_document, use_run};
use crate::ui::{Callout, Tone, format, nothing};

#[component]
pub(super) fn RepairOffer() -> Html {
    let (document, run) = (use_document(), use_run());
    // A run's timetable changes all the time, and is not to be repaired.
    let timetable = document.timetable.clone().filter(|_| !run.is_active());
    let brief = Brief { weights: document.rules.hard_only(), ..document.brief() };
    let violations = *use_memo((brief, timetable), |(brief, timetable)| {
        timetable.as_ref().map_or(0, |timetable| brief.totals(timetable).score.violations)
    });
    if violations == 0 {
        return nothing();
    }
    html! { <div class="repair-offer"><Advice violations={violations as usize} /></div> }
}

#[derive(PartialEq, Properties)]
struct Props {
    violations: usize,
}

/// Apart, so that the data is diagnosed after an edit only if the timetable is broken.
#[component]
fn Advice(&Props { violations }: &Props) -> Html {
    let (dispatch, diagnosis) = (use_dispatch(), use_diagnosis());
    if let Some(proof) = diagnosis.proofs.first() {
        return html! {
            <Callout tone={Tone::Error}><strong>{"No timetable can exist."}</strong>{" "}{&proof.message}</Callout>
        };
    }
    let onclick =
        dispatch.callback(|_| Action::Run(RunAction::Launch(Launch::Repair, Order::Pace(Pace::Full))));
    let action = html! { <button type="button" class="button small" {onclick}>{"Repair"}</button> };
    let violations = format::count(violations, "hard violation");
    html! {
        <Callout tone={Tone::Warning} {action}>
            {format!("With this data the timetable has {violations}. Repair moves as few lectures as it can.")}
        </Callout>
    }
}
