//! What this is, for someone who was only sent the address.

use yew::prelude::*;

use crate::help::manual_link;

pub(super) const HEADLINE: &str = "Watch local search build a university timetable";

pub(super) fn about() -> Html {
    html! {
        <p class="muted" data-testid="about">
            {"Runners and kickers pass a token round a ring, as in Di Gaspero and Schaerf's paper "}
            <cite>{"Multi-Neighbourhood Local Search with Application to Course Timetabling"}</cite>
            {" (PATAT 2002). "}{manual_link("page.html", "Read the manual")}{"."}
        </p>
    }
}
