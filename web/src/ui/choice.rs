//! Controls that choose among given options.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::use_id;

#[derive(PartialEq, Properties)]
pub(crate) struct ChoiceProps {
    pub(crate) label: AttrValue,
    pub(crate) options: Vec<AttrValue>,
    /// A place in `options`.
    pub(crate) selected: Option<usize>,
    pub(crate) onchange: Callback<usize>,
    /// What a select reads while nothing is selected.
    #[prop_or_default]
    pub(crate) placeholder: AttrValue,
    #[prop_or_default]
    pub(crate) help: Option<AttrValue>,
    /// Leaves the label to screen readers.
    #[prop_or_default]
    pub(crate) bare: bool,
    #[prop_or_default]
    pub(crate) class: Classes,
    #[prop_or_default]
    pub(crate) disabled: bool,
}

#[component]
pub(crate) fn Select(props: &ChoiceProps) -> Html {
    let (id, node) = (use_id(), use_node_ref());
    let chosen = props.selected.map(|place| place.to_string()).unwrap_or_default();
    // Once a user has chosen, browsers ignore the `selected` attribute.
    use_effect({
        let node = node.clone();
        move || {
            if let Some(select) = node.cast::<HtmlSelectElement>().filter(|select| select.value() != chosen) {
                select.set_value(&chosen);
            }
        }
    });
    let onchange = props.onchange.filter_reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().value().parse().ok()
    });
    html! {
        <div class={classes!("field", props.class.clone())}>
            <label for={&id} class={classes!(props.bare.then_some("visually-hidden"))}>{&props.label}</label>
            <select ref={node} id={&id} disabled={props.disabled} onchange={move |event| { onchange.emit(event); }}>
                if props.selected.is_none() {
                    <option value="" disabled=true>{&props.placeholder}</option>
                }
                for (place, option) in props.options.iter().enumerate() {
                    <option value={place.to_string()}>{option}</option>
                }
            </select>
            if let Some(help) = &props.help {
                <p class="help">{help}</p>
            }
        </div>
    }
}

/// A few options side by side. The label is for screen readers.
#[component]
pub(crate) fn Segmented(props: &ChoiceProps) -> Html {
    html! {
        <div class={classes!("segmented", props.class.clone())} role="group" aria-label={&props.label}>
            for (place, option) in props.options.iter().enumerate() {
                <button type="button" aria-pressed={(props.selected == Some(place)).to_string()}
                    disabled={props.disabled} onclick={props.onchange.reform(move |_| place)}>
                    {option}
                </button>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct CheckboxProps {
    pub(crate) label: AttrValue,
    pub(crate) checked: bool,
    pub(crate) onchange: Callback<bool>,
    #[prop_or_default]
    pub(crate) help: Option<AttrValue>,
    #[prop_or_default]
    pub(crate) disabled: bool,
}

#[component]
pub(crate) fn Checkbox(props: &CheckboxProps) -> Html {
    let onchange =
        props.onchange.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    html! {
        <div class="field">
            <label class="check">
                <input type="checkbox" checked={props.checked} disabled={props.disabled} {onchange} />
                {&props.label}
            </label>
            if let Some(help) = &props.help {
                <p class="help">{help}</p>
            }
        </div>
    }
}
