//! The notices in the corner of the window.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::state::{Action, Notice, use_dispatch, use_screen};
use crate::ui::{Callout, Icon, IconButton};

const LIFE_MS: u32 = 5_000;
const LONGEST_UNFOLDED: usize = 200;

#[component]
pub(super) fn Notices() -> Html {
    let screen = use_screen();
    html! {
        <section class="notices stack" aria-label="Notices" aria-live="polite">
            for notice in screen.notices {
                <Toast key={Rc::as_ptr(&notice) as usize} notice={notice.clone()} />
            }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    notice: Rc<Notice>,
}

#[component]
fn Toast(Props { notice }: &Props) -> Html {
    let dismiss = use_dispatch().callback({
        let notice = notice.clone();
        move |()| Action::Dismiss(notice.clone())
    });
    use_effect_with(notice.is_passing(), {
        let dismiss = dismiss.clone();
        move |passing| {
            let timer = passing.then(|| Timeout::new(LIFE_MS, move || dismiss.emit(())));
            move || drop(timer)
        }
    });
    let details = html! { <ul tabindex="0">for detail in &notice.details { <li>{detail}</li> }</ul> };
    let is_folded =
        notice.is_routine && notice.details.iter().map(String::len).sum::<usize>() > LONGEST_UNFOLDED;
    let action = html! { <IconButton icon={Icon::Close} label="Dismiss" onclick={dismiss.reform(|_| ())} /> };
    html! {
        <Callout tone={notice.tone} {action}>
            <p>{&notice.message}</p>
            if is_folded {
                <details><summary>{"Details"}</summary>{details}</details>
            } else if !notice.details.is_empty() {
                {details}
            }
        </Callout>
    }
}
