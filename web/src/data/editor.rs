//! The data as the tables show it, and their way to change it.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use kicktable_model::Rules;
use kicktable_term::{Data, Revision, Term};
use yew::prelude::*;

use crate::state::{Dispatch, Document, Notice, use_dispatch, use_document};
use crate::ui::{Tone, format};

const MOST_RULES_TOLD: usize = 5;

/// A change that was made, or the reason why not.
pub(super) type Outcome = Result<(), String>;

/// Equal for as long as the data is, so that a run's progress does not redraw the tables.
#[derive(Clone)]
pub(super) struct Editor {
    /// With each lecture spelt out, as a revision has it.
    pub(super) term: Rc<Term>,
    pub(super) weights: Rules,
    data: Data,
    latest: Rc<RefCell<Rc<Document>>>,
    dispatch: Dispatch,
}

impl PartialEq for Editor {
    fn eq(&self, other: &Self) -> bool {
        self.data.is(&other.data) && self.weights == other.weights
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct EditorProps {
    pub(super) editor: Editor,
}

#[hook]
pub(super) fn use_editor() -> Editor {
    let (document, dispatch) = (use_document(), use_dispatch());
    let latest = use_mut_ref(|| document.clone());
    latest.replace(document.clone());
    let term = use_memo(document.data.clone(), |_| Revision::new(&document.brief(), None).term);
    Editor { term, weights: document.rules, data: document.data.clone(), latest, dispatch }
}

impl Editor {
    /// For a change that can be refused.
    pub(super) fn attempt<T>(&self, change: impl Fn(&mut Revision, T) -> Outcome + 'static) -> Callback<T> {
        let editor = self.clone();
        Callback::from(move |input| {
            let document = editor.latest.borrow().clone();
            // The change names items by their positions in the data that was on show.
            if document.data.is(&editor.data) {
                editor.dispatch.revise(&document, |revision| change(revision, input));
            }
        })
    }

    pub(super) fn change<T>(&self, change: impl Fn(&mut Revision, T) + 'static) -> Callback<T> {
        self.attempt(move |revision, input| {
            change(revision, input);
            Ok(())
        })
    }

    /// For a change that may take rules with it.
    pub(super) fn removal(&self, remove: impl Fn(&mut Revision) + 'static) -> Callback<MouseEvent> {
        let dispatch = self.dispatch.clone();
        self.change(move |revision, _| {
            let before = revision.term.clone();
            remove(revision);
            let after = &revision.term;
            let kept = BTreeSet::from_iter(after.rules.iter().map(|rule| rule.clause(after)));
            let touched = Vec::from_iter(
                before.rules.iter().map(|rule| rule.clause(&before)).filter(|clause| !kept.contains(clause)),
            );
            if !touched.is_empty() {
                let message = format!(
                    "That narrowed or took away {}. Undo brings all back.",
                    format::count(touched.len(), "rule")
                );
                dispatch.notify(
                    Notice::new(Tone::Info, message)
                        .with_details(touched.into_iter().take(MOST_RULES_TOLD).collect()),
                );
            }
        })
    }
}
