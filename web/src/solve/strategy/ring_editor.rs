//! The ring, and beneath it the one form that is open.

use std::rc::Rc;

use kicktable_search::Method;
use kicktable_solver::{Plan, Strategy};
use web_sys::Element;
use yew::prelude::*;

use super::editor;
use super::member::MemberForm;
use super::rounds::RoundsForm;
use super::token::LiveRing;
use crate::browser::take_focus;
use crate::forms::Member;
use crate::state::{Action, Notice, use_dispatch};
use crate::ui::{Icon, Tone};

#[derive(Clone, Copy, PartialEq)]
enum Open {
    Nothing,
    /// The key stays while the member moves, and with it what is unfolded in the form.
    Member {
        place: usize,
        key: usize,
    },
    Rounds,
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) strategy: Rc<Strategy>,
}

#[component]
pub(super) fn RingEditor(Props { strategy: shared }: &Props) -> Html {
    let (strategy, count) = (&**shared, shared.members.len());
    let (open, node, keys) = (use_state_eq(|| Open::Nothing), use_node_ref(), use_mut_ref(|| 0..));
    let onchange = use_dispatch().callback(|strategy: Strategy| match strategy.validate() {
        Ok(()) => Action::SetPlan(Plan::Custom(strategy)),
        Err(reason) => Action::Notify(Notice::new(Tone::Warning, format!("Not changed: {reason}."))),
    });
    let shown = match *open {
        Open::Member { place, key } if place < count => Some((place, key)),
        _ => None,
    };
    let open_place = shown.map(|(place, _)| place);
    let toggle_member = Callback::from({
        let open = open.setter();
        move |place| {
            let key = keys.borrow_mut().next().unwrap_or_default();
            open.set(if open_place == Some(place) { Open::Nothing } else { Open::Member { place, key } });
        }
    });
    // The button that closes a form goes with it, so the focus returns to the ring once that is redrawn.
    let to_focus = use_mut_ref(|| None);
    use_effect({
        let (to_focus, node) = (to_focus.clone(), node.clone());
        move || to_focus.take().and_then(|place| member_button(&node, place)).iter().for_each(take_focus)
    });
    let close = Callback::from({
        let open = open.setter();
        move |place: usize| {
            to_focus.replace(Some(place));
            open.set(Open::Nothing);
        }
    });
    let form = |(place, key): (usize, usize)| {
        let swap_with = |other: usize| {
            let open = open.setter();
            editor(strategy, &onchange, move |ring, ()| {
                ring.members.swap(place, other);
                open.set(Open::Member { place: other, key });
            })
        };
        let remove = editor(strategy, &onchange, {
            let close = close.clone();
            move |ring, ()| {
                ring.members.remove(place);
                close.emit(place.saturating_sub(1));
            }
        });
        html! {
            <MemberForm {key} {place} member={strategy.members[place].clone()}
                onchange={editor(strategy, &onchange, move |ring, member| ring.members[place] = member)}
                onearlier={place.checked_sub(1).map(swap_with)}
                onlater={(place + 1 < count).then(|| swap_with(place + 1))}
                onremove={(count > 1).then_some(remove)} onclose={close.reform(move |()| place)} />
        }
    };
    let add = |label: &'static str, kicker: bool| {
        let method = Method::defaults().into_iter().find(|method| method.is_kicker() == kicker);
        let toggle_member = toggle_member.clone();
        let onclick = editor(strategy, &onchange, move |ring, _| {
            ring.members.extend(method.clone().map(Member::new));
            toggle_member.emit(count);
        });
        html! { <button type="button" class="button small" {onclick}>{Icon::Add.html()}{label}</button> }
    };
    let (are_rounds_open, opener) = (*open == Open::Rounds, open.setter());
    let toggle_rounds = move |_| opener.set(if are_rounds_open { Open::Nothing } else { Open::Rounds });
    html! {
        <div ref={node} class="stack ring-editor">
            <LiveRing strategy={shared} open={open_place} onopen={&toggle_member} />
            {for shown.map(form)}
            <div class="row">
                {add("Add runner", false)}
                {add("Add kicker", true)}
                <button type="button" class="button small" aria-expanded={are_rounds_open.to_string()} onclick={toggle_rounds}>
                    {"Rounds"}{if are_rounds_open { Icon::Up } else { Icon::Down }.html()}
                </button>
            </div>
            if are_rounds_open {
                <RoundsForm strategy={shared} onchange={&onchange} />
            }
        </div>
    }
}

fn member_button(editor: &NodeRef, place: usize) -> Option<Element> {
    let selector = format!(".ring-member:nth-child({}) > button", place + 1);
    editor.cast::<Element>()?.query_selector(&selector).ok()?
}
