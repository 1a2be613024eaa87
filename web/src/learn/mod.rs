//! The Learn view: short lessons, each with a demonstration.

mod guide;
mod lessons;
#[cfg(test)]
mod tests;

use guide::Demonstrate;
pub(crate) use guide::Guide;
use lessons::{LESSONS, Lesson};
use yew::prelude::*;

use crate::ui::Icon;

#[component]
pub(crate) fn LearnView() -> Html {
    let Demonstrate(demonstrate) = use_context().expect("every view is inside the Guide");
    let card = |(place, lesson): (usize, &Lesson)| {
        html! {
            <li class="card stack lesson">
                <h3><span class="lesson-number">{place + 1}</span>{lesson.title}</h3>
                for paragraph in lesson.text {
                    <p>{paragraph}</p>
                }
                <p class="muted"><strong>{"Then try: "}</strong>{lesson.exercise}</p>
                <div class="row">
                    <button type="button" class="button primary" onclick={demonstrate.reform(move |_| place)}>
                        {Icon::Play.html()}{lesson.button}
                    </button>
                    <span class="help">{lesson.example.title()}</span>
                </div>
            </li>
        }
    };
    html! {
        <div class="page learn">
            <h2>{"Local search in six lessons"}</h2>
            <p class="muted">
                {"They follow Di Gaspero and Schaerf, “Multi-Neighbourhood Local Search with Application to Course \
                  Timetabling” (PATAT 2002). Each button opens an example and runs the same way on every machine. \
                  Your own work stays under “Saved work” in the instance menu."}
            </p>
            <ol class="plain-list">{for LESSONS.iter().enumerate().map(card)}</ol>
        </div>
    }
}
