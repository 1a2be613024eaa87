//! Fields that are typed into, each with a label and a line of help.

use std::sync::atomic::{AtomicU32, Ordering};

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::format;

/// An id that no other element has.
#[hook]
pub(crate) fn use_id() -> AttrValue {
    static NEXT: AtomicU32 = AtomicU32::new(0);
    let id = use_memo((), |()| AttrValue::from(format!("field-{}", NEXT.fetch_add(1, Ordering::Relaxed))));
    AttrValue::clone(&id)
}

#[derive(PartialEq, Properties)]
pub(crate) struct TextProps {
    pub(crate) label: AttrValue,
    pub(crate) value: AttrValue,
    /// Called at each keystroke. It takes the text, or says what is wrong with it.
    pub(crate) oninput: Callback<String, Result<(), String>>,
    #[prop_or_default]
    pub(crate) help: Option<AttrValue>,
    /// `inline` puts the label at the left.
    #[prop_or_default]
    pub(crate) class: Classes,
    #[prop_or(AttrValue::Static("text"))]
    pub(crate) kind: AttrValue,
    #[prop_or_default]
    pub(crate) placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub(crate) min: Option<AttrValue>,
    #[prop_or_default]
    pub(crate) step: Option<AttrValue>,
    #[prop_or_default]
    pub(crate) disabled: bool,
}

/// Shows what is typed until the focus leaves, and then the value in force.
#[component]
pub(crate) fn TextField(props: &TextProps) -> Html {
    let id = use_id();
    let draft = use_state(|| None::<(AttrValue, Option<String>)>);
    let oninput = Callback::from({
        let (draft, take) = (draft.setter(), props.oninput.clone());
        move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlInputElement>().value();
            draft.set(Some((text.clone().into(), take.emit(text).err())));
        }
    });
    let onblur = Callback::from({
        let draft = draft.setter();
        move |_| draft.set(None)
    });
    let (value, error) = (*draft).clone().unwrap_or_else(|| (props.value.clone(), None));
    let invalid = error.is_some();
    let help = error.map(AttrValue::from).or_else(|| props.help.clone());
    let help_id = help.is_some().then(|| format!("{id}-help"));
    html! {
        <div class={classes!("field", props.class.clone())}>
            <label for={&id}>{&props.label}</label>
            <input id={&id} type={&props.kind} {value} min={props.min.clone()} step={props.step.clone()}
                placeholder={props.placeholder.clone()} disabled={props.disabled} autocomplete="off"
                aria-invalid={invalid.to_string()} aria-describedby={help_id.clone()} {oninput} {onblur} />
            if let Some(help) = help {
                <p id={help_id} class={classes!("help", invalid.then_some("bad"))}>{help}</p>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct NumberProps {
    pub(crate) label: AttrValue,
    /// Without one the field is empty.
    pub(crate) value: Option<f64>,
    /// Called at each keystroke that leaves a number in range.
    pub(crate) onchange: Callback<f64>,
    /// If it is given, the field may be emptied.
    #[prop_or_default]
    pub(crate) onclear: Option<Callback<()>>,
    #[prop_or(0.0)]
    pub(crate) min: f64,
    #[prop_or(1e15)]
    pub(crate) max: f64,
    #[prop_or_default]
    pub(crate) fractions: bool,
    #[prop_or_default]
    pub(crate) help: Option<AttrValue>,
    #[prop_or_default]
    pub(crate) placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub(crate) class: Classes,
    #[prop_or_default]
    pub(crate) disabled: bool,
}

#[component]
pub(crate) fn NumberField(props: &NumberProps) -> Html {
    let NumberProps { min, max, fractions, .. } = *props;
    let (onchange, onclear) = (props.onchange.clone(), props.onclear.clone());
    let oninput = Callback::from(move |text: String| {
        match (text.parse::<f64>(), &onclear) {
            (Ok(number), _) if number > max => return Err(format!("At most {}.", format::number(max))),
            (Ok(number), _) if number < min => return Err(format!("At least {}.", format::number(min))),
            (Ok(number), _) if fractions || number.fract() == 0.0 => onchange.emit(number),
            (_, Some(onclear)) if text.is_empty() => onclear.emit(()),
            _ => return Err(if fractions { "Enter a number." } else { "Enter a whole number." }.to_owned()),
        }
        Ok(())
    });
    html! {
        <TextField kind="number" label={&props.label} help={props.help.clone()} class={props.class.clone()}
            value={props.value.map(|value| value.to_string()).unwrap_or_default()} {oninput}
            min={min.to_string()} step={if fractions { "any" } else { "1" }}
            placeholder={props.placeholder.clone()} disabled={props.disabled} />
    }
}
