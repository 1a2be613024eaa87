//! What the views ask of a worker, so that the page's thread stays free.

mod adviser;

use std::rc::Rc;

use adviser::Adviser;
use kicktable_advice::Review;
use kicktable_bridge::{Answer, Query};
use kicktable_model::{Diagnosis, Problem, Timetable};
use yew::prelude::*;

use crate::state::{Notice, use_dispatch, use_document, use_run};
use crate::ui::Tone;

/// The last answer that has come, with what it was for.
struct Heard<K> {
    subject: Rc<Option<K>>,
    answer: Rc<Answer>,
}

/// Also gives the subject that is asked about now.
#[hook]
fn use_heard<K: Clone + PartialEq + 'static>(
    subject: Option<K>,
    query: fn(&K) -> Query,
) -> (Rc<Option<K>>, UseStateHandle<Option<Heard<K>>>) {
    let (dispatch, heard) = (use_dispatch(), use_state(|| None));
    let adviser = use_memo((), |()| {
        Adviser::new(move |reason| {
            dispatch
                .notify(Notice::new(Tone::Error, format!("The timetable could not be checked: {reason}.")))
        })
    });
    let subject = use_memo(subject, Clone::clone);
    use_effect_with(subject.clone(), {
        let heard = heard.setter();
        move |subject| {
            let (query, subject) = (subject.as_ref().as_ref().map(query), subject.clone());
            adviser.ask(query, move |answer| heard.set(Some(Heard { subject, answer: Rc::new(answer) })));
        }
    });
    (subject, heard)
}

/// The answer for this very subject, once it has come. Without a subject nothing is asked.
#[hook]
pub(crate) fn use_answer<K: Clone + PartialEq + 'static>(
    subject: Option<K>,
    query: fn(&K) -> Query,
) -> Option<Rc<Answer>> {
    let (subject, heard) = use_heard(subject, query);
    heard.as_ref().filter(|heard| heard.subject == subject).map(|heard| heard.answer.clone())
}

/// What is known of the document's timetable. Nothing is while a run keeps changing it.
#[derive(Clone, Default)]
pub(crate) struct Reviewed {
    answer: Option<Rc<Answer>>,
    is_current: bool,
}

impl PartialEq for Reviewed {
    fn eq(&self, other: &Self) -> bool {
        let address = |reviewed: &Self| reviewed.answer.as_ref().map(Rc::as_ptr);
        address(self) == address(other) && self.is_current == other.is_current
    }
}

impl Reviewed {
    /// The only one that a verdict may rest on.
    pub(crate) fn current(&self) -> Option<&Review> {
        self.recent().filter(|_| self.is_current)
    }

    /// Of the same data, but perhaps of the timetable before the last move. It keeps lists from flickering.
    pub(crate) fn recent(&self) -> Option<&Review> {
        match self.answer.as_deref()? {
            Answer::Review(review) => Some(review),
            _ => None,
        }
    }
}

#[hook]
pub(crate) fn use_review() -> Reviewed {
    let (document, problem, is_running) =
        (use_document(), use_document().problem().clone(), use_run().is_active());
    let subject = (!is_running).then(|| (problem, document.timetable().cloned()));
    let (subject, heard) = use_heard(subject, |(problem, timetable): &(Problem, Option<Timetable>)| {
        Query::Review(problem.clone(), timetable.clone())
    });
    let is_recent = |heard: &&Heard<(Problem, _)>| {
        !is_running && heard.subject.iter().any(|(problem, _)| problem.term == *document.term())
    };
    heard.as_ref().filter(is_recent).map_or_else(Reviewed::default, |heard| Reviewed {
        answer: Some(heard.answer.clone()),
        is_current: heard.subject == subject,
    })
}

/// What counting shows of the document's term, once it has come. A run does not change that.
#[hook]
pub(crate) fn use_diagnosis() -> Rc<Option<Diagnosis>> {
    let document = use_document();
    let answer = use_answer(Some(document.problem().clone()), |problem| Query::Review(problem.clone(), None));
    use_memo(answer.as_ref().map(Rc::as_ptr), |_| match answer.as_deref()? {
        Answer::Review(review) => Some(review.diagnosis.clone()),
        _ => None,
    })
}
