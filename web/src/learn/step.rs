//! One step: its text, the algorithm with the running line lit, its figure and its control.

use std::rc::Rc;

use kicktable_lessons::{Control, Input, LESSONS, Scene, Step};
use kicktable_search::Formula;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::figures::figure;
use super::formula::FormulaField;
use super::playing::{use_ticks, wants_no_motion};
use crate::browser::use_shortcuts;
use crate::ui::Icon;

/// Everybody who opens a step sees the same.
const SEED: u64 = 1;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) lesson: usize,
    pub(super) step: usize,
    /// The class's own rule, which outlasts the step.
    pub(super) formula: Option<Formula>,
    pub(super) onformula: Callback<Formula>,
}

#[derive(Clone, Copy, PartialEq)]
enum Motion {
    Playing,
    Paused,
    /// Straight to the last picture.
    Hurried,
}

#[component]
pub(super) fn StepStage(props: &Props) -> Html {
    let lesson = &LESSONS[props.lesson];
    let step = &lesson.steps[props.step];
    let (scene, redraw) = (use_mut_ref(|| staged(step, props.formula.as_ref())), use_force_update());
    // A new rule, whether typed or brought by a link, begins the scene again.
    let staged_with = use_mut_ref(|| props.formula.clone());
    if staged_with.replace(props.formula.clone()) != props.formula {
        scene.replace(staged(step, props.formula.as_ref()));
    }
    let motion = use_state_eq(|| if wants_no_motion() { Motion::Hurried } else { Motion::Playing });
    let (pause, has_moved) = (scene.borrow().pause(), use_mut_ref(|| false));
    *has_moved.borrow_mut() |= pause.is_some();
    use_ticks(pause.filter(|_| *motion != Motion::Paused), *motion == Motion::Hurried, {
        let scene = scene.clone();
        move || {
            let mut scene = scene.borrow_mut();
            scene.pause().inspect(|_| scene.tick());
            scene.pause().is_some()
        }
    });
    let shown = use_mut_ref(|| Rc::new(scene.borrow().picture()));
    if pause.is_none() || *motion != Motion::Hurried {
        shown.replace(Rc::new(scene.borrow().picture()));
    }
    let picture = shown.borrow().clone();

    let oninput = Callback::from({
        let (scene, redraw, motion) = (scene.clone(), redraw.clone(), motion.clone());
        move |input| {
            scene.borrow_mut().take(input);
            if *motion == Motion::Paused {
                motion.set(Motion::Playing);
            }
            redraw.force_update();
        }
    });
    let (icon, label, next) = match (pause, *motion) {
        (None, _) => (Icon::Reset, "Again", Motion::Playing),
        (_, Motion::Paused) => (Icon::Play, "Play", Motion::Playing),
        _ => (Icon::Pause, "Pause", Motion::Paused),
    };
    let onformula = props.onformula.reform({
        let oninput = oninput.clone();
        move |formula: Formula| {
            oninput.emit(Input::Rule(formula.clone()));
            formula
        }
    });
    let formula = props.formula.clone();
    let toggle = Callback::from(move |()| {
        if pause.is_none() {
            scene.replace(staged(step, formula.as_ref()));
        }
        motion.set(next);
        redraw.force_update();
    });
    let can_play = *has_moved.borrow();
    // Even on a button, since Next keeps the focus after a click. Enter still presses it.
    use_shortcuts({
        let toggle = toggle.clone();
        move |event| (can_play && event.key() == " ").then(|| toggle.emit(())).is_some()
    });
    let line = |(number, line): (usize, &&str)| {
        let indent = line.len() - line.trim_start().len();
        html! { <li aria-current={(number == picture.line).then_some("true")} style={format!("--indent: {indent}")}>{line.trim_start()}</li> }
    };

    html! {
        <>
            <section class="telling" aria-label="Lesson" aria-live="polite">
                <p class="eyebrow">{lesson.title}</p>
                <h2>{step.title}</h2>
                <p>{step.text}</p>
            </section>
            <ol class="plain-list algorithm" aria-label="The algorithm">{for lesson.algorithm.iter().enumerate().map(line)}</ol>
            <figure class="card showing" aria-busy={(pause.is_some() && next == Motion::Paused).to_string()}>
                {for picture.panels.iter().map(|panel| figure(panel, &oninput))}
                for own in &picture.controls {
                    if let Control::Formula(formula) = own {
                        <FormulaField formula={formula.clone()} onchange={&onformula} />
                    }
                }
                <figcaption>
                    <p role="status">{&picture.meaning}</p>
                    <span class="row">{for picture.controls.iter().enumerate().map(|(place, own)| control(place, own, &oninput))}</span>
                    if can_play {
                        <button type="button" class="button play" onclick={toggle.reform(|_| ())}>{icon.html()}{label}</button>
                    }
                </figcaption>
            </figure>
        </>
    }
}

fn staged(step: &Step, formula: Option<&Formula>) -> Box<dyn Scene> {
    let mut scene = (step.scene)(SEED);
    let takes_it = scene.picture().controls.iter().any(|control| matches!(control, Control::Formula(_)));
    if let Some(formula) = formula.filter(|_| takes_it) {
        scene.take(Input::Rule(formula.clone()));
    }
    scene
}

fn control(place: usize, control: &Control, oninput: &Callback<Input>) -> Html {
    match *control {
        Control::Button(label) => {
            html! { <button type="button" class="button" onclick={oninput.reform(move |_| Input::Press(place))}>{label}</button> }
        }
        // It has a line of its own.
        Control::Formula(_) => Html::default(),
        Control::Slider { label, position, steps, ref reading } => {
            let steps = f64::from(steps);
            let oninput = oninput.reform(move |event: InputEvent| {
                Input::Slide(event.target_unchecked_into::<HtmlInputElement>().value_as_number() / steps)
            });
            html! {
                <label class="slider">
                    <span>{label}{" "}<strong>{reading}</strong></span>
                    <input type="range" min="0" max={steps.to_string()} value={(position * steps).round().to_string()}
                        aria-label={label} aria-valuetext={reading.clone()} {oninput} />
                </label>
            }
        }
    }
}
