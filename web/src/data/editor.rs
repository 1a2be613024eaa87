//! The data as the tables show it, and their way to change it.

use std::sync::Arc;

use kicktable_model::{Edit, Term, Weights};
use yew::prelude::*;

use super::entries::BadEntry;
use crate::state::{Action, Dispatch, use_dispatch, use_document};

/// Equal for as long as the data is, so that a run's progress does not redraw the tables.
#[derive(Clone, PartialEq)]
pub(super) struct Editor {
    pub(super) term: Arc<Term>,
    pub(super) weights: Weights,

    dispatch: Dispatch,
}

#[derive(PartialEq, Properties)]
pub(super) struct EditorProps {
    pub(super) editor: Editor,
}

#[hook]
pub(super) fn use_editor() -> Editor {
    let (document, dispatch) = (use_document(), use_dispatch());
    Editor { term: document.term().clone(), weights: document.weights(), dispatch }
}

impl Editor {
    /// For text that may not be understood.
    pub(super) fn typed(&self, read: impl Fn(&str) -> Result<Edit, BadEntry> + 'static) -> Callback<String> {
        let (dispatch, send) = (self.dispatch.clone(), self.change(|edit| edit));
        Callback::from(move |text: String| {
            read(&text).map_or_else(|reason| dispatch.refuse(reason), |edit| send.emit(edit))
        })
    }

    pub(super) fn change<T>(&self, edit: impl Fn(T) -> Edit + 'static) -> Callback<T> {
        let data = self.term.clone();
        self.dispatch.callback(move |input| Action::Edit(data.clone(), Box::new(edit(input))))
    }

    /// The second click of a double click would remove the row that has moved up.
    pub(super) fn removal(&self, edit: Edit) -> Callback<MouseEvent> {
        let remove = self.change(move |()| edit.clone());
        Callback::from(move |event: MouseEvent| {
            if event.detail() < 2 {
                remove.emit(());
            }
        })
    }
}
