//! A field for a strategy in its text notation.

use kicktable_search::NotationError;
use kicktable_solver::Plan;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::ui::use_id;

/// How many characters are quoted on each side of a mistake.
const CONTEXT: usize = 16;
const CHARACTERS_A_ROW: usize = 32;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) label: AttrValue,
    pub(crate) plan: Plan,
    /// Called at each keystroke that leaves a valid strategy.
    pub(crate) onchange: Callback<Plan>,
}

/// What the user typed stays for as long as the plan is the one that the typing left.
struct Draft {
    text: String,
    error: Option<NotationError>,
    plan: Plan,
}

#[component]
pub(crate) fn Notation(props: &Props) -> Html {
    let id = use_id();
    let draft = use_state(|| None::<Draft>);
    use_effect_with(props.plan.clone(), {
        let draft = draft.clone();
        move |plan| {
            if draft.as_ref().is_some_and(|draft| draft.plan != *plan && draft.error.is_some()) {
                draft.set(None);
            }
        }
    });
    let oninput = Callback::from({
        let (draft, onchange, in_force) = (draft.setter(), props.onchange.clone(), props.plan.clone());
        move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
            let (plan, error) = match text.parse::<Plan>() {
                Ok(plan) => (plan, None),
                Err(error) => (in_force.clone(), Some(error)),
            };
            if error.is_none() {
                onchange.emit(plan.clone());
            }
            draft.set(Some(Draft { text, error, plan }));
        }
    });
    let onblur = Callback::from({
        let draft = draft.clone();
        move |_| {
            if draft.as_ref().is_some_and(|draft| draft.error.is_none()) {
                draft.set(None);
            }
        }
    });
    let text = draft.as_ref().map_or_else(|| props.plan.to_string(), |draft| draft.text.clone());
    let error = draft.as_ref().and_then(|draft| draft.error.as_ref());
    let error_id = error.map(|_| format!("{id}-error"));
    html! {
        <div class="field">
            <label for={&id}>{&props.label}</label>
            <textarea id={&id} class="code" rows={(text.len() / CHARACTERS_A_ROW + 1).min(8).to_string()}
                spellcheck="false" autocapitalize="off" value={text.clone()} {oninput} {onblur}
                aria-invalid={error.is_some().to_string()} aria-describedby={error_id.clone()} />
            if let Some(error) = error {
                <div id={error_id} class="help notation-error" role="status">
                    {quotation(&text, error)}
                    <p class="bad">{&error.message}</p>
                    <p>{"Until this is mended, the strategy is "}<code>{props.plan.to_string()}</code></p>
                </div>
            }
        </div>
    }
}

fn quotation(text: &str, error: &NotationError) -> Html {
    let part = |from: usize, to: usize| text.chars().take(to).skip(from).collect::<String>();
    let (start, end) = (error.span.start, error.span.end.min(error.span.start + CONTEXT));
    html! {
        <code>
            {part(start.saturating_sub(CONTEXT), start)}
            <mark>{part(start, end)}</mark>
            {part(end, end + CONTEXT)}
        </code>
    }
}
