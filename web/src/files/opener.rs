//! The parts of the page that take files, whichever view is on show.

use std::rc::Rc;

use yew::prelude::*;

use super::drop_zone::DropZone;
use super::import::ImportDialog;
use super::picker;
use super::session::{Import, Session};
use crate::state::{use_dispatch, use_document, use_screen};

#[component]
pub(crate) fn FileOpener() -> Html {
    let (dispatch, now) = (use_dispatch(), (use_document(), use_screen()));
    let (import, busy) = (use_state(|| None::<Rc<Import>>), use_state_eq(|| false));
    let session = use_memo((), |()| Session::new(dispatch, now.clone(), import.setter(), busy.setter()));
    session.now.replace(now);
    let onfiles = use_callback((), {
        let session = session.clone();
        move |files, ()| session.clone().open(files)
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
