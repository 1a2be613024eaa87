//! Gives each view, and each step of a lesson, an entry in the browser's history.
//!
//! The place is in the entry's state, so the address is left to links.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{history, window};
use kicktable_link::{LessonLink, Link};
use yew::prelude::*;

use super::{Action, Dispatch, Screen, View};

const VIEWS: [(View, &str); 4] = [
    (View::Timetable, "timetable"),
    (View::Data, "data"),
    (View::Solve, "solve"),
    (View::Compare, "compare"),
];

/// The view's word, or a link to the lesson's step.
fn place_of(screen: &Screen) -> String {
    match VIEWS.into_iter().find(|(view, _)| *view == screen.view) {
        Some((_, word)) => word.into(),
        None => LessonLink::to(&screen.lesson.lesson, screen.lesson.step).to_string(),
    }
}

fn place_of_entry() -> Option<String> {
    history().state().ok()?.as_string()
}

/// The view that this entry was left on, unless that is Learn, which the address tells.
pub(super) fn view_of_entry() -> Option<View> {
    let place = place_of_entry()?;
    VIEWS.into_iter().find_map(|(view, word)| (word == place).then_some(view))
}

/// Whether the page has been at this entry before. One that a link has just made has no place yet.
pub(crate) fn is_retraced() -> bool {
    place_of_entry().is_some()
}

#[derive(Default)]
struct Trail {
    place: RefCell<String>,
    /// Until the user has done something at an entry, a change of place is a link's doing. With an
    /// entry of its own, Back would lead to the link, and so on to that place again.
    is_used: Cell<bool>,
}

impl Trail {
    /// Where this fails, as it does in Safari after a hundred in quick succession, Back skips the place.
    fn note(&self) {
        let place = self.place.borrow();
        match place_of_entry() {
            Some(noted) if noted == *place => None,
            Some(_) if self.is_used.get() => history().push_state(&place.as_str().into(), "").ok(),
            _ => history().replace_state(&place.as_str().into(), "").ok(),
        };
    }

    fn listen(self: &Rc<Self>, dispatch: Dispatch) -> Vec<EventListener> {
        let on_use = |name| {
            let this = self.clone();
            EventListener::new_with_options(
                &window(),
                name,
                EventListenerOptions::run_in_capture_phase(),
                move |_| {
                    if !this.is_used.get() {
                        this.note();
                        this.is_used.set(true);
                    }
                },
            )
        };
        let this = self.clone();
        let on_travel = EventListener::new(&window(), "popstate", move |_| {
            this.is_used.set(false);
            match (view_of_entry(), place_of_entry().map(|place| place.parse())) {
                (Some(view), _) => dispatch.send(Action::Show(view)),
                (_, Some(Ok(Link::Lesson(link)))) => dispatch.send(Action::Learn(link)),
                _ => {}
            }
        });
        ["pointerdown", "click", "keydown", "drop"].map(on_use).into_iter().chain([on_travel]).collect()
    }
}

/// It acts while the page is drawn, so that a view's effects change the address of its own entry. It
/// belongs above all views.
#[hook]
pub(super) fn use_trail(screen: &Screen, dispatch: Dispatch) {
    let trail = use_memo((), |()| Trail::default());
    use_memo((), |()| trail.listen(dispatch));
    use_memo(place_of(screen), |place| {
        trail.place.replace(place.clone());
        trail.note();
    });
}
