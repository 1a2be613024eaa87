//! The list of the result files that are open.

use std::rc::Rc;

use kicktable_project::File;
use yew::prelude::*;

use super::picker::Picker;
use crate::compare::lab::use_lab;
use crate::ui::{Icon, IconButton};

#[component]
pub(super) fn Files() -> Html {
    let lab = use_lab();
    let files = lab.bench().opened.files.clone();
    let entry = |file: &Rc<File>| {
        let (lab, unwanted) = (lab.clone(), file.clone());
        html! {
            <div key={file.name.clone()}>
                <bdi>{&file.name}</bdi>
                <IconButton icon={Icon::Close} label={format!("Close {}", file.name)}
                    onclick={move |_| lab.close_files(|file| Rc::ptr_eq(file, &unwanted))} />
            </div>
        }
    };
    let (opener, closer) = (lab.clone(), lab.clone());
    html! {
        <>
            <Picker title="Result files" onfiles={move |files| opener.open_files(files)} />
            <div class="stack tight shelf">{for files.iter().map(entry)}</div>
            if files.len() > 1 {
                <button type="button" class="button" onclick={move |_| closer.close_files(|_| true)}>{"Close all"}</button>
            }
            <p class="help">{"Runs under one budget and one set of rules merge, and a run that comes twice counts once."}</p>
        </>
    }
}
