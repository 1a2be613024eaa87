//! The parts of the page that take files, whichever view is on show.

use std::rc::Rc;

use gloo::file::{File, FileList};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::drop_zone::DropZone;
use super::import::ImportDialog;
use super::picker;
use super::results::any_holds_results;
use super::session::{Import, Session};
use crate::state::{use_dispatch, use_document, use_screen};

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    /// Takes files among which are a study's results.
    pub(crate) onresults: Callback<Vec<File>>,
}

#[component]
pub(crate) fn FileOpener(props: &Props) -> Html {
    let (dispatch, now) = (use_dispatch(), (use_document(), use_screen()));
    let (import, busy) = (use_state(|| None::<Rc<Import>>), use_state_eq(|| false));
    let session = use_memo((), |()| Session::new(dispatch, now.clone(), import.setter(), busy.setter()));
    session.now.replace(now);
    let onfiles = use_callback(props.onresults.clone(), {
        let session = session.clone();
        move |files: FileList, onresults| {
            let (session, onresults) = (session.clone(), onresults.clone());
            spawn_local(async move {
                if any_holds_results(&files).await {
                    onresults.emit(files.to_vec())
                } else {
                    session.open(files)
                }
            });
        }
    });
    html! {
        <>
            <DropZone onfiles={&onfiles} />
            {picker::input(onfiles)}
            if let Some(import) = import.as_ref() {
                <ImportDialog {session} import={import.clone()} busy={*busy} />
            } else if *busy {
                <p class="reading card" role="status">{"Reading…"}</p>
            }
        </>
    }
}
