//! Makes the whole window take dropped files.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::FileList;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::ui::{Icon, nothing};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) onfiles: Callback<FileList>,
}

#[component]
pub(super) fn DropZone(props: &Props) -> Html {
    let hovering = use_state_eq(|| false);
    let setter = hovering.setter();
    use_effect_with(props.onfiles.clone(), move |onfiles| {
        // Each element under the pointer reports its own entry and exit.
        let depth = Rc::new(Cell::new(0_u32));
        let listeners = ["dragenter", "dragover", "dragleave", "drop"].map(|name| {
            let (depth, setter, onfiles) = (depth.clone(), setter.clone(), onfiles.clone());
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&gloo::utils::window(), name, options, move |event| {
                let transfer = event.dyn_ref::<DragEvent>().and_then(DragEvent::data_transfer);
                let Some(transfer) =
                    transfer.filter(|transfer| transfer.types().includes(&"Files".into(), 0))
                else {
                    return;
                };
                event.prevent_default();
                match name {
                    "dragenter" => depth.set(depth.get() + 1),
                    "dragleave" => depth.set(depth.get().saturating_sub(1)),
                    "drop" => {
                        depth.set(0);
                        transfer.files().into_iter().for_each(|files| onfiles.emit(files.into()));
                    }
                    _ => {}
                }
                setter.set(depth.get() > 0);
            })
        });
        move || drop(listeners)
    });
    if !*hovering {
        return nothing();
    }
    html! {
        <div class="drop-zone">
            <div class="card stack tight">
                {Icon::Upload.html()}
                <h2>{"Drop to open"}</h2>
                <p class="muted">{"A workbook, CSV files, a FET file, an instance, a project or a solution"}</p>
            </div>
        </div>
    }
}
