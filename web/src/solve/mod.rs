//! The Solve view.

use yew::prelude::*;

#[component]
pub(crate) fn SolveView() -> Html {
    html! {}
}
