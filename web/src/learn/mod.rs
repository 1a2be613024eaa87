//! The Learn view: lessons, a step at a time, and a contest on the last stage.

mod contest;
mod figures;
mod formula;
mod mistake;
mod playing;
mod step;

use kicktable_lessons::{Contest, FORMULA_LESSON, LESSONS};
use kicktable_link::{LessonLink, Link};
use yew::prelude::*;

use crate::browser::use_shortcuts;
use crate::link::{fragment, show_in_address};
use crate::presenting::PresentButton;
use crate::state::{Action, Notice, use_dispatch, use_screen};
use crate::ui::Tone;

/// The last stage's number and its short title.
const CONTEST: (&str, &str) = ("8", "Contest");

/// A lesson and a step of it. The last stage follows the lessons, and has one step.
type Place = (usize, usize);

fn places() -> Vec<Place> {
    let steps = LESSONS
        .iter()
        .enumerate()
        .flat_map(|(lesson, own)| (0..own.steps.len()).map(move |step| (lesson, step)));
    steps.chain([(LESSONS.len(), 0)]).collect()
}

fn key(lesson: usize) -> &'static str {
    LESSONS.get(lesson).map_or(Contest::KEY, |lesson| lesson.key)
}

fn link_to((lesson, step): Place) -> LessonLink {
    LessonLink::to(key(lesson), step)
}

#[component]
pub(crate) fn LearnView() -> Html {
    let (dispatch, link, places) = (use_dispatch(), use_screen().lesson, places());
    let found = places.iter().position(|&(lesson, step)| key(lesson) == link.lesson && step == link.step);
    let position = found.unwrap_or_default();
    let (lesson, step) = places[position];
    use_effect_with(link.clone(), {
        let dispatch = dispatch.clone();
        move |link| {
            if found.is_none() && !link.lesson.is_empty() {
                dispatch.notify(Notice::new(
                    Tone::Warning,
                    "The lessons have no such step, so this is their first.",
                ));
                dispatch.send(Action::Learn(link_to((0, 0))));
            }
            // The contest keeps its table in the address.
            if key(lesson) != Contest::KEY {
                let formula = link.formula.clone().filter(|_| key(lesson) == FORMULA_LESSON);
                show_in_address(Some(&LessonLink { formula, ..link_to((lesson, step)) }.to_string()));
            }
        }
    });
    use_effect_with((), |()| {
        || {
            matches!(fragment().parse(), Ok(Link::Lesson(_)))
                .then(|| show_in_address(None))
                .unwrap_or_default()
        }
    });

    let go = dispatch.callback(|place| Action::Learn(link_to(place)));
    let onformula = dispatch.callback(move |formula| {
        Action::Learn(LessonLink { formula: Some(formula), ..link_to((lesson, step)) })
    });
    let (back, on) =
        (position.checked_sub(1).map(|before| places[before]), places.get(position + 1).copied());
    use_shortcuts({
        let go = go.clone();
        move |event| {
            // A slider has its own use for the arrows.
            let is_on_slider = event.target_dyn_into::<web_sys::HtmlInputElement>().is_some();
            let place = match event.key().as_str() {
                _ if event.ctrl_key() || event.meta_key() || event.alt_key() => None,
                "ArrowRight" | "ArrowLeft" if is_on_slider => None,
                "ArrowRight" | "PageDown" => on,
                "ArrowLeft" | "PageUp" => back,
                _ => None,
            };
            place.map(|place| go.emit(place)).is_some()
        }
    });
    let turn = |to: Option<Place>, class, label| {
        let onclick = go.reform(move |_| to.unwrap_or((lesson, step)));
        html! { <button type="button" class={classes!("button", class)} disabled={to.is_none()} {onclick}>{label}</button> }
    };
    let titles = LESSONS.iter().map(|lesson| (lesson.number, lesson.short_title)).chain([CONTEST]);

    html! {
        <div class="learn">
            <nav class="syllabus" aria-label="Lessons">
                for (place, (number, title)) in titles.enumerate() {
                    <button type="button" aria-current={(place == lesson).then_some("step")} onclick={go.reform(move |_| (place, 0))}>
                        <b>{number}</b>{" "}<span>{title}</span>
                    </button>
                }
                <PresentButton />
            </nav>
            <>
                if lesson < LESSONS.len() {
                    <step::StepStage key={position} {lesson} {step} formula={link.formula.clone()} {onformula} />
                } else {
                    <contest::ContestStage key={position} />
                }
            </>
            <nav class="pager" aria-label="Steps">
                {turn(back, "", "Back")}
                <span class="dots">
                    for &(_, own) in places.iter().filter(|(own, _)| *own == lesson) {
                        <button type="button" aria-label={format!("Step {}", own + 1)} aria-current={(own == step).then_some("step")}
                            onclick={go.reform(move |_| (lesson, own))} />
                    }
                </span>
                {turn(on, "primary", if on.is_some_and(|(next, _)| next != lesson) { "Next lesson" } else { "Next" })}
            </nav>
        </div>
    }
}
