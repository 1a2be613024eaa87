//! Beginning without a file.

use kicktable_model::{Convention, Problem, Term, Week};
use yew::prelude::*;

use crate::state::{Action, Source, View, use_dispatch, use_document};

const NEW_WEEK: (usize, usize) = (5, 6);

/// Opens an empty instance in the Data view.
#[hook]
pub(crate) fn use_new_instance() -> Callback<MouseEvent> {
    let (dispatch, document) = (use_dispatch(), use_document());
    Callback::from(move |_| {
        // Until it outgrows them, it can be written in the competition's formats.
        let term = Term::new("Untitled", Week::numbered(NEW_WEEK.0, NEW_WEEK.1), Convention::Competition);
        dispatch.send(Action::Open(Box::new(document.with_data(Problem::new(term), Source::Edited))));
        dispatch.send(Action::Show(View::Data));
    })
}
