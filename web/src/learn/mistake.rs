//! Points at a mistake in a ring or a formula.

use kicktable_search::NotationError;
use yew::prelude::*;

use crate::forms::quotation;

pub(super) fn mistake(text: &str, error: &NotationError) -> Html {
    html! {
        <div class="notation-error">
            {quotation(text, error)}
            <p class="bad">{format!("There is a mistake at {error}.")}</p>
        </div>
    }
}
