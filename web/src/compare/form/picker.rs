//! A heading with a button that adds files to its list.

use gloo::file::{File, FileList};
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::ui::Icon;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) title: &'static str,
    pub(super) onfiles: Callback<Vec<File>>,
}

#[component]
pub(super) fn Picker(Props { title, onfiles }: &Props) -> Html {
    let input = use_node_ref();
    let onchange = onfiles.reform(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = input.files().map_or_else(Vec::new, |files| FileList::from(files).to_vec());
        input.set_value("");
        files
    });
    let pick = Callback::from({
        let input = input.clone();
        move |_| input.cast::<HtmlElement>().iter().for_each(HtmlElement::click)
    });
    html! {
        <div class="row">
            <h2 class="eyebrow">{*title}</h2>
            <button type="button" class="button small push" onclick={pick}>{Icon::Upload.html()}{"Add files…"}</button>
            <input ref={input} type="file" multiple=true hidden=true aria-label={format!("{title} to add")} {onchange} />
        </div>
    }
}
