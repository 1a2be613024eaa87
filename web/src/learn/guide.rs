//! Stages a demonstration, and says what to look for while it is on show.

use std::rc::Rc;
use std::sync::Arc;

use kicktable_solver::internal::Pace;
use kicktable_timetable::Instance;
use yew::prelude::*;

use super::lessons::{LESSONS, Lesson, Staging};
use crate::compare::{Lab, use_lab};
use crate::state::{
    Action, Dispatch, Document, Launch, Order, RunAction, View, use_dispatch, use_document, use_screen,
};
use crate::ui::{Icon, IconButton};

/// Takes the place of a lesson.
#[derive(Clone, PartialEq)]
pub(super) struct Demonstrate(pub(super) Callback<usize>);

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) children: Html,
}

#[component]
pub(crate) fn Guide(props: &Props) -> Html {
    let (dispatch, lab, document, view) = (use_dispatch(), use_lab(), use_document(), use_screen().view);
    // The lesson whose banner is up, and the instance that the last demonstration opened.
    let (staged, opened) = (use_state_eq(|| None::<usize>), use_mut_ref(|| None::<Arc<Instance>>));
    let demonstrate = use_callback((), {
        let (dispatch, staged, opened) = (dispatch.clone(), staged.setter(), opened.clone());
        move |place: usize, ()| {
            let document = LESSONS[place].document();
            opened.replace(Some(document.instance.clone()));
            staged.set(Some(place));
            stage(&LESSONS[place], document, &dispatch, &lab);
        }
    });
    // Slow motion must not outlast a demonstration and hold up the user's own work.
    use_effect_with(Arc::as_ptr(&document.instance), {
        let (dispatch, staged) = (dispatch.clone(), staged.setter());
        move |_| {
            let left = opened.borrow_mut().take_if(|instance| !Arc::ptr_eq(instance, &document.instance));
            if left.is_some() {
                staged.set(None);
                dispatch.send(Action::Run(RunAction::SetSpeed(Pace::Full)));
            }
        }
    });
    let on_show = staged.filter(|&place| {
        view == if matches!(LESSONS[place].staging, Staging::Race) { View::Compare } else { View::Solve }
    });
    let bar = on_show.map(|place| {
        let staged = staged.setter();
        html! {
            <section class="banner" aria-label="Lesson">
                <span class="lesson-number">{place + 1}</span>
                <p><strong>{LESSONS[place].title}{". "}</strong>{LESSONS[place].watch}</p>
                <div class="row">
                    <button type="button" class="button small" onclick={demonstrate.reform(move |_| place)}>{"Again"}</button>
                    <button type="button" class="button small" onclick={dispatch.callback(|_| Action::Show(View::Learn))}>
                        {"Back to the lessons"}
                    </button>
                    <IconButton icon={Icon::Close} label="Close the lesson" onclick={move |_| staged.set(None)} />
                </div>
            </section>
        }
    });
    html! {
        <ContextProvider<Demonstrate> context={Demonstrate(demonstrate)}>
            {bar.unwrap_or_default()}
            {props.children.clone()}
        </ContextProvider<Demonstrate>>
    }
}

fn stage(lesson: &Lesson, document: Document, dispatch: &Dispatch, lab: &Lab) {
    let launch = |order| dispatch.send(Action::Run(RunAction::Launch(Launch::Fresh, order)));
    dispatch.send(Action::Open(Box::new(document.clone())));
    match lesson.staging {
        Staging::Run(pace) => launch(Order::Pace(pace)),
        Staging::Leap(until) => {
            dispatch.send(Action::Run(RunAction::SetSpeed(Pace::Decisions(1.0))));
            launch(Order::Step(until));
        }
        Staging::Race => lab.race(&Rc::new(document), lesson.plans()),
    }
}
