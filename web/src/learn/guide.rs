//! Stages a demonstration, and says what to look for while it is on show.

use std::rc::Rc;
use std::sync::Arc;

use kicktable_solver::Pace;
use kicktable_timetable::Instance;
use yew::prelude::*;

use super::lessons::{LESSONS, Lesson, Staging};
use crate::compare::{Lab, use_lab};
use crate::state::{
    Action, Dispatch, Launch, Order, RunAction, View, use_dispatch, use_document, use_screen,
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
    let staged = use_state(|| None::<(usize, Arc<Instance>)>);
    let demonstrate = use_callback((), {
        let (dispatch, staged) = (dispatch.clone(), staged.setter());
        move |place: usize, ()| staged.set(Some((place, stage(&LESSONS[place], &dispatch, &lab))))
    });
    let on_show = staged.as_ref().filter(|(place, instance)| {
        let home = if matches!(LESSONS[*place].staging, Staging::Race) { View::Compare } else { View::Solve };
        view == home && Arc::ptr_eq(instance, &document.instance)
    });
    let bar = on_show.map(|&(place, _)| {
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

/// Returns the instance that it has opened.
fn stage(lesson: &Lesson, dispatch: &Dispatch, lab: &Lab) -> Arc<Instance> {
    let document = lesson.document();
    let instance = document.instance.clone();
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
    instance
}
