//! A cell that is typed into. Its text counts when it is left or Enter is pressed, so that half a
//! name or half a number never reaches the data.

use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// For screen readers.
    pub(super) label: AttrValue,
    pub(super) value: AttrValue,
    pub(super) oncommit: Callback<String>,
    #[prop_or_default]
    pub(super) numeric: bool,
    #[prop_or_default]
    pub(super) placeholder: Option<AttrValue>,
    /// The id of a list of suggestions.
    #[prop_or_default]
    pub(super) list: Option<AttrValue>,
}

#[component]
pub(super) fn Input(props: &Props) -> Html {
    let draft = use_state_eq(|| None::<AttrValue>);
    let text = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    let (typed, left, escaped) = (draft.setter(), draft.setter(), draft.setter());
    let onchange = props.oncommit.reform(move |event: Event| {
        let text = text(&event);
        left.set(None);
        text
    });
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            escaped.set(None);
        }
    };
    html! {
        <input type="text" class={classes!("cell", props.numeric.then_some("number"))} aria-label={&props.label}
            inputmode={props.numeric.then_some("numeric")} placeholder={props.placeholder.clone()} list={props.list.clone()}
            autocomplete="off" spellcheck="false" value={draft.as_ref().unwrap_or(&props.value).clone()}
            oninput={move |event: InputEvent| typed.set(Some(text(&event).into()))} {onchange} {onkeydown} />
    }
}
