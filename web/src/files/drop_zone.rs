//! Makes the whole window take dropped files.

use gloo::file::FileList;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::browser::use_window_events;
use crate::ui::{Icon, nothing};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) onfiles: Callback<FileList>,
}

#[component]
pub(super) fn DropZone(props: &Props) -> Html {
    let hovering = use_state_eq(|| false);
    // Each element under the pointer reports its own entry and exit.
    let depth = use_mut_ref(|| 0_u32);
    let (setter, onfiles) = (hovering.setter(), props.onfiles.clone());
    let ondrag = Callback::from(move |event: Event| {
        let transfer = event.dyn_ref::<DragEvent>().and_then(DragEvent::data_transfer);
        let Some(transfer) = transfer.filter(|transfer| transfer.types().includes(&"Files".into(), 0)) else {
            return;
        };
        event.prevent_default();
        let mut depth = depth.borrow_mut();
        match event.type_().as_str() {
            "dragenter" => *depth += 1,
            "dragleave" => *depth = depth.saturating_sub(1),
            "drop" => {
                *depth = 0;
                transfer.files().into_iter().for_each(|files| onfiles.emit(files.into()));
            }
            _ => {}
        }
        setter.set(*depth > 0);
    });
    use_window_events(&["dragenter", "dragover", "dragleave", "drop"], ondrag);
    if !*hovering {
        return nothing();
    }
    html! {
        <div class="drop-zone">
            <div class="card stack tight">
                {Icon::Upload.html()}
                <h2>{"Drop to open"}</h2>
                <p class="muted">{"A workbook, CSV files, a FET file, an instance, a project, a solution or a study's results"}</p>
            </div>
        </div>
    }
}
