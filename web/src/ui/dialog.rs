//! A modal dialog, which is open for as long as it is rendered.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::{Icon, IconButton};

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) title: AttrValue,
    /// Called on Escape and on the close button.
    pub(crate) onclose: Callback<()>,
    #[prop_or_default]
    pub(crate) wide: bool,
    pub(crate) children: Html,
}

#[component]
pub(crate) fn Dialog(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let dialog = node.cast::<HtmlDialogElement>().filter(|dialog| dialog.show_modal().is_ok());
        // Closing gives the focus back to where it was.
        move || dialog.iter().for_each(HtmlDialogElement::close)
    });
    html! {
        <dialog ref={node} class={classes!("dialog", props.wide.then_some("wide"))} aria-label={&props.title}
            oncancel={props.onclose.reform(|_| ())}>
            <div class="stack">
                <div class="row">
                    <h2>{&props.title}</h2>
                    <IconButton class="quiet push" icon={Icon::Close} label="Close"
                        onclick={props.onclose.reform(|_| ())} />
                </div>
                {props.children.clone()}
            </div>
        </dialog>
    }
}
