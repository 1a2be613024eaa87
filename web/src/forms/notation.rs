//! A field for a strategy in its text notation.

use std::any::type_name;
use std::fmt::Display;
use std::str::FromStr;

use kicktable_search::{Formula, NotationError};
use kicktable_solver::Plan;
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::state::{Action, Notice};
use crate::ui::draft::{Draft, use_draft};
use crate::ui::{Tone, use_id};

/// How many characters are quoted on each side of a mistake.
const CONTEXT: usize = 16;
const CHARACTERS_A_ROW: usize = 32;

/// A strategy, a sweep of them, or a formula.
pub(crate) trait Written:
    FromStr<Err = NotationError> + Display + Clone + PartialEq + 'static
{
}

impl<T: FromStr<Err = NotationError> + Display + Clone + PartialEq + 'static> Written for T {}

#[derive(PartialEq, Properties)]
pub(crate) struct Props<T: Written> {
    pub(crate) label: AttrValue,
    pub(crate) plan: T,
    /// Called once for each finished text that is another valid strategy.
    pub(crate) onchange: Callback<T>,
}

#[component]
pub(crate) fn Notation<T: Written = Plan>(props: &Props<T>) -> Html {
    // A finished text with a mistake stays, to be mended, until the plan changes in another way.
    let (id, mistyped) = (use_id(), use_state_eq(|| None::<AttrValue>));
    use_effect_with(props.plan.clone(), {
        let mistyped = mistyped.setter();
        move |_| mistyped.set(None)
    });
    let finish = Callback::from({
        let (mistyped, onchange, in_force) = (mistyped.setter(), props.onchange.clone(), props.plan.clone());
        move |text: String| {
            let plan = text.parse::<T>().ok();
            mistyped.set(plan.is_none().then(|| text.into()));
            plan.into_iter().filter(|plan| *plan != in_force).for_each(|plan| onchange.emit(plan));
        }
    });
    let Draft { node, text, oninput, onkeydown, onkeyup, onblur, .. } = use_draft(finish);
    let onkeydown = onkeydown.reform({
        let mistyped = mistyped.setter();
        move |event: KeyboardEvent| {
            match event.key().as_str() {
                "Enter" => event.prevent_default(),
                "Escape" => mistyped.set(None),
                _ => {}
            }
            event
        }
    });
    let typed = text.or_else(|| (*mistyped).clone());
    let error = typed.as_ref().and_then(|text| text.parse::<T>().err());
    let text = typed.unwrap_or_else(|| props.plan.to_string().into());
    let error_id = error.as_ref().map(|_| format!("{id}-error"));
    html! {
        <div class="field">
            <label for={&id}>{&props.label}</label>
            <textarea ref={node} id={&id} class="code" rows={(text.len() / CHARACTERS_A_ROW + 1).min(8).to_string()}
                spellcheck="false" autocapitalize="off" value={text.clone()} data-notation={type_name::<T>()}
                {oninput} {onkeydown} {onkeyup} {onblur}
                aria-invalid={error.is_some().to_string()} aria-describedby={error_id.clone()} />
            if let Some(error) = error {
                <div id={error_id} class="help notation-error" role="status">
                    {quotation(&text, &error)}
                    <p class="bad">{format!("Column {}: {}", error.span.start + 1, error.message)}</p>
                    <p>{"Mend it, or press Esc to go back to "}<code>{props.plan.to_string()}</code></p>
                </div>
            }
        </div>
    }
}

/// What to do in place of starting, if a strategy on show has a mistake. Its field takes the focus.
pub(crate) fn refusal_of_mistyped_strategy() -> Option<Action> {
    refusal_of_mistyped::<Plan>().or_else(refusal_of_mistyped::<Formula>)
}

pub(crate) fn refusal_of_mistyped<T: Written>() -> Option<Action> {
    let fields = gloo::utils::document()
        .query_selector_all(&format!("[data-notation={:?}]", type_name::<T>()))
        .ok()?;
    let (field, error) = (0..fields.length()).find_map(|place| {
        let field = fields.get(place)?.dyn_into::<HtmlTextAreaElement>().ok()?;
        field.value().parse::<T>().err().map(|error| (field, error))
    })?;
    field.focus().ok();
    let message = format!("Not started, since the strategy has a mistake: {}.", error.message);
    Some(Action::Notify(Notice::new(Tone::Warning, message).lapsing()))
}

pub(crate) fn quotation(text: &str, error: &NotationError) -> Html {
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
