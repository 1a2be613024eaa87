//! Keeps a component's question asked, and redraws it when the answer comes.

use std::rc::Rc;

use kicktable_bridge::{Answer, Query};
use yew::prelude::*;

use super::adviser::Adviser;
use crate::state::{Notice, use_dispatch};
use crate::ui::Tone;

/// The last answer that has come, with what it was for.
pub(super) struct Heard<K> {
    pub(super) subject: K,
    pub(super) answer: Rc<Answer>,
    /// Whether that is what is asked about now.
    pub(super) is_current: bool,
}

/// Without a subject nothing is asked. `still_helps` tells whether the answer for one subject is worth
/// waiting for when the next has come.
#[hook]
pub(super) fn use_heard<K: Clone + PartialEq + 'static>(
    subject: Option<K>,
    query: fn(&K) -> Query,
    still_helps: fn(&K, &K) -> bool,
) -> Option<Heard<K>> {
    let (dispatch, heard, asked) = (use_dispatch(), use_state(|| None), use_mut_ref(|| None));
    let adviser = use_memo((), |()| {
        Adviser::new(move |reason| {
            dispatch
                .notify(Notice::new(Tone::Error, format!("The timetable could not be checked: {reason}.")))
        })
    });
    let quick = use_memo(subject.clone(), |subject| query(subject.as_ref()?).quick_answer().map(Rc::new));
    use_effect_with(subject.clone().filter(|_| quick.is_none()), {
        let heard = heard.setter();
        move |subject| {
            let earlier = asked.replace(subject.clone());
            if !earlier.zip(subject.as_ref()).is_some_and(|(earlier, subject)| still_helps(&earlier, subject))
            {
                adviser.cancel();
            }
            if let Some(subject) = subject.clone() {
                adviser.ask(query(&subject), move |answer| heard.set(Some((subject, Rc::new(answer)))));
            }
        }
    });
    let (own, answer) = subject.clone().zip(Option::clone(&quick)).or_else(|| Option::clone(&heard))?;
    Some(Heard { is_current: subject.as_ref() == Some(&own), subject: own, answer })
}

/// The answer for this very subject, once it has come.
#[hook]
pub(crate) fn use_answer<K: Clone + PartialEq + 'static>(
    subject: Option<K>,
    query: fn(&K) -> Query,
) -> Option<Rc<Answer>> {
    use_heard(subject, query, |_, _| false).filter(|heard| heard.is_current).map(|heard| heard.answer)
}
