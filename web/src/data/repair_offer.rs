//! What can be done about a timetable that no longer fits its data.

use kicktable_bridge::Pace;
use yew::prelude::*;

use crate::advice::Reviewed;
use crate::state::{Action, Launch, Order, RunAction, View, use_dispatch};
use crate::ui::{Callout, Tone, format, nothing};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) reviewed: Reviewed,
}

#[component]
pub(super) fn RepairOffer(Props { reviewed }: &Props) -> Html {
    let dispatch = use_dispatch();
    let Some(review) = reviewed.recent() else { return nothing() };
    let (tone, message, label, onclick) = if review.is_impossible() {
        let onclick = dispatch.callback(|_| Action::Show(View::Timetable));
        (Tone::Error, "No timetable is possible with this data.".to_owned(), "See why", onclick)
    } else if review.broken_musts > 0 {
        let problems = format::count(review.broken_musts, "problem");
        let onclick =
            dispatch.callback(|_| Action::Run(RunAction::Launch(Launch::Repair, Order::Pace(Pace::Full))));
        (
            Tone::Warning,
            format!("With this data the timetable has {problems}. Repair moves as few lectures as it can."),
            "Repair",
            onclick,
        )
    } else {
        return nothing();
    };
    let action = html! { <button type="button" class="button small" {onclick}>{label}</button> };
    html! { <div class="repair-offer"><Callout {tone} {action}>{message}</Callout></div> }
}
