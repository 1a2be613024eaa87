//! Stages a demonstration, and says what to look for while it is on show.

use std::rc::Rc;

use kicktable_bridge::Pace;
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
    // The callback stays the same through a run, so that the run does not redraw the lessons.
    let latest = use_mut_ref(|| document.clone());
    latest.replace(document.clone());
    let demonstrate = use_callback((), {
        let dispatch = dispatch.clone();
        move |place: usize, ()| {
            let demonstration = latest.borrow().entering_lesson(place, LESSONS[place].document());
            stage(&LESSONS[place], demonstration, &dispatch, &lab);
        }
    });
    let on_show = document.lesson.as_ref().map(|lesson| lesson.place).filter(|&place| {
        view == if matches!(LESSONS[place].staging, Staging::Race) { View::Compare } else { View::Solve }
    });
    let bar = on_show.map(|place| {
        html! {
            <section class="banner" aria-label="Lesson">
                <span class="lesson-number">{place + 1}</span>
                <p><strong>{LESSONS[place].title}{". "}</strong>{LESSONS[place].watch}</p>
                <div class="row">
                    <button type="button" class="button small" onclick={demonstrate.reform(move |_| place)}>{"Again"}</button>
                    <button type="button" class="button small" onclick={dispatch.callback(|_| Action::Show(View::Learn))}>
                        {"Back to the lessons"}
                    </button>
                    <IconButton icon={Icon::Close} label="Close the lesson" onclick={dispatch.callback(|_| Action::EndLesson)} />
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
    dispatch.send(Action::BeginLesson(Box::new(document.clone())));
    match lesson.staging {
        Staging::Run(pace) => launch(Order::Pace(pace)),
        Staging::Leap(until) => {
            dispatch.send(Action::Run(RunAction::SetSpeed(Pace::Decisions(1.0))));
            launch(Order::Step(until));
        }
        Staging::Race => lab.race(&Rc::new(document), lesson.plans()),
    }
}
