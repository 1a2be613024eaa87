//! The file picker, and the controls that open it.

use gloo::file::FileList;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::use_new_instance;
use crate::ui::{Icon, MenuItem};

const INPUT_ID: &str = "file-picker";

/// It has no `accept` list, because a file's format is told from its content.
pub(super) fn input(onfiles: Callback<FileList>) -> Html {
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input.files().into_iter().for_each(|files| onfiles.emit(files.into()));
        // Otherwise choosing the same file again, after mending it, would go unnoticed.
        input.set_value("");
    };
    html! { <input id={INPUT_ID} type="file" multiple=true hidden=true aria-label="Files to open" {onchange} /> }
}

pub(crate) fn pick(_: MouseEvent) {
    if let Some(input) = gloo::utils::document().get_element_by_id(INPUT_ID) {
        input.unchecked_into::<HtmlElement>().click();
    }
}

#[component]
pub(crate) fn Invitation() -> Html {
    html! {
        <button type="button" class="invitation" onclick={pick}>
            {Icon::Upload.html()}
            <span>
                <strong>{"Drop or choose a file"}</strong>
                <span class="help">{"Workbook, CSV, FET, .ctt, solution"}</span>
            </span>
        </button>
    }
}

#[component]
pub(crate) fn OpenButton() -> Html {
    html! { <button type="button" class="button" onclick={pick}>{Icon::Upload.html()}{"Open files…"}</button> }
}

/// For the menu of instances.
#[component]
pub(crate) fn OpenItems() -> Html {
    let new_instance = use_new_instance();
    html! {
        <>
            <MenuItem label="Open files…" help="Or drop them anywhere on the page" onclick={pick} />
            <MenuItem label="New term" help="Type in your own courses and rooms" onclick={new_instance} />
        </>
    }
}
