//! A message in a tinted box, with an icon so that colour is not its only signal.

use yew::prelude::*;

use super::Icon;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tone {
    #[default]
    Info,
    Success,
    Warning,
    Error,
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    #[prop_or_default]
    pub(crate) tone: Tone,
    /// A button at the right.
    #[prop_or_default]
    pub(crate) action: Html,
    pub(crate) children: Html,
}

#[component]
pub(crate) fn Callout(props: &Props) -> Html {
    let (class, icon, role) = match props.tone {
        Tone::Info => (None, Icon::Info, "status"),
        Tone::Success => (Some("tone-success"), Icon::Check, "status"),
        Tone::Warning => (Some("tone-warning"), Icon::Alert, "status"),
        Tone::Error => (Some("tone-error"), Icon::Alert, "alert"),
    };
    html! {
        <div class={classes!("callout", class)} {role}>
            {icon.html()}
            <div>{props.children.clone()}</div>
            {props.action.clone()}
        </div>
    }
}
