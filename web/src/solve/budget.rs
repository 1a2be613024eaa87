//! How long a run may take, from which seed, on how many workers.

use kicktable_solver::Budget;
use yew::prelude::*;

use crate::pool::{MOST_WORKERS, default_workers};
use crate::state::{Action, Document, use_dispatch, use_document};
use crate::ui::{Mistake, NumberField, TextField};

const MOST_SECONDS: f64 = 7.0 * 24.0 * 3600.0;

#[component]
pub(super) fn BudgetForm() -> Html {
    let (dispatch, document) = (use_dispatch(), use_document());
    let (seconds, evaluations) = match document.budget() {
        Budget::Seconds(seconds) => (Some(seconds), None),
        Budget::Evaluations(evaluations) => (None, Some(evaluations as f64)),
    };
    let back_to_time = Budget::Seconds(seconds.unwrap_or(Document::DEFAULT_SECONDS));
    // A seed can have more digits than a floating-point number holds.
    let set_seed = Callback::from({
        let (dispatch, in_force) = (dispatch.clone(), document.seed());
        move |text: String| {
            let seed = text.trim().parse().map_err(|_| Mistake::IsNot("a whole number, in digits alone"))?;
            if seed != in_force {
                dispatch.send(Action::SetSeed(seed));
            }
            Ok(())
        }
    });
    html! {
        <div class="budget">
            <NumberField label="Time limit (s)" value={seconds} min={0.01} max={MOST_SECONDS} fractions=true
                placeholder="none"
                onchange={dispatch.callback(|seconds| Action::SetBudget(Budget::Seconds(seconds)))} />
            <NumberField label="Evaluations" value={evaluations} min={1.0} placeholder="none"
                onchange={dispatch.callback(|count| Action::SetBudget(Budget::Evaluations(count as u64)))}
                onclear={dispatch.callback(move |()| Action::SetBudget(back_to_time))} />

            <TextField label="Seed" kind="number" value={document.seed().to_string()} oninput={set_seed} />
            <NumberField label="Workers" value={document.workers().map(|count| count as f64)} min={1.0}
                max={MOST_WORKERS as f64} placeholder={format!("{} (auto)", default_workers())}
                onchange={dispatch.callback(|count| Action::SetWorkers(Some(count as u32)))}
                onclear={dispatch.callback(|()| Action::SetWorkers(None))} />
        </div>
    }
}
