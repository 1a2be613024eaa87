//! A button that opens a list of actions.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};
use yew::prelude::*;

use super::Icon;
use crate::browser::use_window_events;

#[derive(PartialEq, Properties)]
pub(crate) struct MenuProps {
    pub(crate) label: AttrValue,
    /// `from-left` lines the list up with the button's left edge.
    #[prop_or_default]
    pub(crate) class: Classes,
    #[prop_or_default]
    pub(crate) disabled: bool,
    pub(crate) children: Html,
}

#[component]
pub(crate) fn Menu(props: &MenuProps) -> Html {
    let open = use_state_eq(|| false);
    let (root, button) = (use_node_ref(), use_node_ref());
    let close_if_outside = Callback::from({
        let (root, open) = (root.clone(), open.setter());
        move |event: Event| {
            let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
            if !root.get().is_some_and(|root| root.contains(target.as_ref())) {
                open.set(false);
            }
        }
    });
    use_window_events(&["pointerdown", "focusin"], close_if_outside);
    let close = Callback::from({
        let (open, button) = (open.setter(), button.clone());
        move |()| {
            open.set(false);
            focus(button.cast());
        }
    });
    let onkeydown = Callback::from({
        let (close, root, is_open) = (close.clone(), root.clone(), *open);
        move |event: KeyboardEvent| {
            match event.key().as_str() {
                "Escape" if is_open => close.emit(()),
                "ArrowDown" if is_open => focus(neighbour(&root, 1)),
                "ArrowUp" if is_open => focus(neighbour(&root, -1)),
                _ => return,
            }
            event.prevent_default();
        }
    });
    let toggle = Callback::from({
        let open = open.clone();
        move |_| open.set(!*open)
    });
    html! {
        <div ref={root} class={classes!("menu", props.class.clone())} {onkeydown}>
            <button ref={button} type="button" class="button" aria-expanded={open.to_string()}
                disabled={props.disabled} onclick={toggle}>
                <span class="truncate">{&props.label}</span>
                {Icon::Down.html()}
            </button>
            <div class="menu-items" hidden={!*open} onclick={close.reform(|_| ())}>{props.children.clone()}</div>
        </div>
    }
}

fn focus(element: Option<HtmlElement>) {
    if let Some(element) = element {
        element.focus().ok();
    }
}

/// The menu's button that lies `offset` places from the one in focus.
fn neighbour(root: &NodeRef, offset: i32) -> Option<HtmlElement> {
    let buttons = root.cast::<Element>()?.query_selector_all("button:enabled").ok()?;
    let focused = Node::from(gloo::utils::document().active_element()?);
    let place = (0..buttons.length()).find(|&place| buttons.get(place).as_ref() == Some(&focused))?;
    let next = (place as i32 + offset).rem_euclid(buttons.length() as i32);
    buttons.get(next as u32)?.dyn_into().ok()
}

#[derive(PartialEq, Properties)]
pub(crate) struct ItemProps {
    pub(crate) label: AttrValue,
    #[prop_or_default]
    pub(crate) help: Option<AttrValue>,
    #[prop_or_default]
    pub(crate) disabled: bool,
    pub(crate) onclick: Callback<MouseEvent>,
}

#[component]
pub(crate) fn MenuItem(props: &ItemProps) -> Html {
    html! {
        <button type="button" class="menu-item" disabled={props.disabled} onclick={&props.onclick}>
            <span>{&props.label}</span>
            if let Some(help) = &props.help {
                <span class="help">{help}</span>
            }
        </button>
    }
}
