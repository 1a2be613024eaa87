//! Presentation mode: the header and the settings give their room to the pictures.

use yew::prelude::*;

use crate::browser::use_shortcuts;
use crate::state::{Action, View, use_dispatch, use_screen};
use crate::ui::{Icon, IconButton, nothing};

#[component]
pub(crate) fn Presenting() -> Html {
    let (dispatch, screen) = (use_dispatch(), use_screen());
    // The other views have no button to leave it by.
    let presenting = screen.presenting && matches!(screen.view, View::Solve | View::Compare | View::Learn);
    use_effect_with(presenting, |&presenting| {
        gloo::utils::document_element().class_list().toggle_with_force("presenting", presenting).ok();
    });
    use_shortcuts(move |event| {
        (presenting && event.key() == "Escape").then(|| dispatch.send(Action::Present(false))).is_some()
    });
    nothing()
}

#[component]
pub(crate) fn PresentButton() -> Html {
    let (dispatch, presenting) = (use_dispatch(), use_screen().presenting);
    html! {
        <IconButton class="quiet present" icon={if presenting { Icon::Close } else { Icon::Present }}
            label={if presenting { "Leave presentation mode" } else { "Presentation mode" }}
            onclick={dispatch.callback(move |_| Action::Present(!presenting))} />
    }
}
