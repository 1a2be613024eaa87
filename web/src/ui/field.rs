//! Fields that are typed into, each with a label and a line of help.

use std::sync::atomic::{AtomicU32, Ordering};

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::draft::{Draft, use_draft};
use super::number::{self, Mistake};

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
    /// Called once for each finished text. It takes it, or says what is wrong with it.
    pub(crate) oninput: Callback<String, Result<(), Mistake>>,
    /// Says what is wrong with a text that is still being typed.
    #[prop_or_default]
    pub(crate) check: Option<Callback<String, Result<(), Mistake>>>,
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
    pub(crate) disabled: bool,
}

/// A text that was not taken. It is told of for as long as the value that stayed is in force.
#[derive(PartialEq)]
struct Refusal {
    text: String,
    reason: Mistake,
    in_force: AttrValue,
}

/// Shows what is typed until the focus leaves, and then the value in force.
#[component]
pub(crate) fn TextField(props: &TextProps) -> Html {
    let (id, refusal) = (use_id(), use_state_eq(|| None::<Refusal>));
    let finish = Callback::from({
        let (refusal, take, in_force) = (refusal.setter(), props.oninput.clone(), props.value.clone());
        move |text: String| {
            let reason = take.emit(text.clone()).err();
            refusal.set(reason.map(|reason| Refusal { text, reason, in_force: in_force.clone() }));
        }
    });
    let Draft { node, text, replace, oninput, onkeydown, onkeyup, onblur } = use_draft(finish);
    // Leaving one field can change the next, whose text is then no longer selected to be typed over.
    use_effect_with(props.value.clone(), {
        let (node, is_untouched) = (node.clone(), text.is_none());
        move |value| {
            let is_next =
                |field: &HtmlInputElement| field.matches(":focus") == Ok(true) && field.value() == **value;
            node.cast()
                .filter(|field| is_untouched && is_next(field))
                .iter()
                .for_each(HtmlInputElement::select);
        }
    });
    // A script may empty the field before it types, and a redraw in between must not fill it again.
    let shown = (text.clone(), props.value.clone());
    let is_untouched = use_mut_ref(|| None).replace(Some(shown.clone())) == Some(shown) && text.is_none();
    let value = match node.cast::<HtmlInputElement>() {
        Some(field) if is_untouched && field.value().is_empty() => AttrValue::default(),
        _ => text.clone().unwrap_or_else(|| props.value.clone()),
    };
    let refusal = refusal.as_ref().filter(|refusal| refusal.in_force == props.value);
    let error = match (&text, refusal) {
        (Some(text), Some(refusal)) if *text == refusal.text => Some(refusal.reason.to_string()),
        (Some(text), _) => {
            props.check.as_ref().and_then(|check| Some(check.emit(text.to_string()).err()?.to_string()))
        }
        (None, _) => refusal.map(|Refusal { text, reason, .. }| format!("“{text}” was not taken. {reason}")),
    };
    let (is_bad, invalid) = (error.is_some(), error.is_some() && text.is_some());
    let help = error.map(AttrValue::from).or_else(|| props.help.clone());
    let help_id = help.is_some().then(|| format!("{id}-help"));
    // A browser's own field for numbers drops the commas of "1,5" before the page can see them.
    let is_number = props.kind == "number";
    let kind = if is_number { AttrValue::Static("text") } else { props.kind.clone() };
    let onkeydown = Callback::from({
        let node = node.clone();
        move |event: KeyboardEvent| {
            if let Some(field) = node.cast::<HtmlInputElement>().filter(|_| is_number)
                && let Some(stepped) = number::stepped(&field.value(), &event.key())
            {
                event.prevent_default();
                return replace.emit(stepped);
            }
            onkeydown.emit(event);
        }
    });
    html! {
        <div class={classes!("field", props.class.clone())}>
            <label for={&id}>{&props.label}</label>
            <input ref={node} id={&id} type={kind} {value}
                role={is_number.then_some("spinbutton")} inputmode={is_number.then_some("decimal")}
                placeholder={props.placeholder.clone()} disabled={props.disabled} autocomplete="off"
                aria-invalid={invalid.to_string()} aria-describedby={help_id.clone()}
                {oninput} {onkeydown} {onkeyup} {onblur} />
            if let Some(help) = help {
                <p id={help_id} class={classes!("help", is_bad.then_some("bad"))}>{help}</p>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct NumberProps {
    pub(crate) label: AttrValue,
    /// Without one the field is empty.
    pub(crate) value: Option<f64>,
    /// Called once for each finished number that is in range.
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
    let (may_be_empty, in_force) = (onclear.is_some(), props.value);
    let read = move |text: &str| match number::read(text, fractions) {
        _ if may_be_empty && text.trim().is_empty() => Ok(None),
        Ok(number) if number > max => Err(Mistake::Above(max)),
        Ok(number) if number < min => Err(Mistake::Below(min)),
        number => number.map(Some),
    };
    let oninput = Callback::from(move |text: String| {
        match read(&text)? {
            same if same == in_force => {}
            Some(number) => onchange.emit(number),
            None => onclear.iter().for_each(|onclear| onclear.emit(())),
        }
        Ok(())
    });
    html! {
        <TextField kind="number" label={&props.label} help={props.help.clone()} class={props.class.clone()}
            value={props.value.map(|value| value.to_string()).unwrap_or_default()} {oninput}
            check={Callback::from(move |text: String| read(&text).map(drop))}
            placeholder={props.placeholder.clone()} disabled={props.disabled} />
    }
}
