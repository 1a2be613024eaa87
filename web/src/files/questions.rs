//! The questions of an import: those that wait for an answer, and those on which something was assumed.

use std::rc::Rc;
use std::sync::Arc;

use kicktable_model::Term;
use kicktable_project::{Choices, Question, choice_key};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::ui::{Select, format};

/// A key and its answer.
pub(super) type OnChoose = Callback<(String, String)>;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) questions: Vec<Question>,
    pub(super) choices: Rc<Choices>,
    pub(super) onchoose: OnChoose,
}

#[component]
pub(super) fn Questions(Props { questions, choices, onchoose }: &Props) -> Html {
    let open = questions.iter().filter(|question| question.answer.is_none()).count();
    let mut ordered = Vec::from_iter(questions.iter().filter(|question| question.answer.is_none()));
    ordered.extend(questions.iter().filter(|question| question.answer.is_some()));
    html! {
        <section class="questions" aria-label="Questions" hidden={questions.is_empty()}>
            <h3>{if open > 0 { format!("{} to answer", format::count(open, "question")) } else { "How the tables are read".to_owned() }}</h3>
            for question in ordered {
                <div key={&*question.key} class={classes!("question", question.answer.is_none().then_some("open"))}>
                    {control(question, shown_answer(question, choices), onchoose)}
                    {confirmation(question, choices, onchoose)}
                </div>
            }
        </section>
    }
}

/// An answer from earlier files may no longer be on offer.
fn shown_answer<'a>(question: &'a Question, choices: &'a Choices) -> Option<&'a String> {
    let is_offered = |given: &&String| {
        question.options.is_empty() || question.options.iter().any(|option| option.0 == **given)
    };
    choices.get(&question.key).filter(is_offered).or(question.answer.as_ref())
}

/// A guess stays among what is not checked until the user says that it is right.
fn confirmation(question: &Question, choices: &Choices, onchoose: &OnChoose) -> Option<Html> {
    let guess = question
        .answer
        .clone()
        .filter(|_| question.reported.is_some() && !choices.contains_key(&question.key))?;
    let choice = (question.key.clone(), guess);
    Some(html! {
        <div class="row">
            <span class="help push">{"This is only assumed."}</span>
            <button type="button" class="button small" onclick={onchoose.reform(move |_| choice.clone())}>
                {"Confirm"}<span class="visually-hidden">{format!(": {}", question.asked.message)}</span>
            </button>
        </div>
    })
}

fn control(
    Question { key, asked, options, .. }: &Question,
    answer: Option<&String>,
    onchoose: &OnChoose,
) -> Html {
    let key = key.clone();
    if options.is_empty() {
        let onchange = onchoose.reform(move |event: Event| {
            (key.clone(), event.target_unchecked_into::<HtmlInputElement>().value())
        });
        return html! {
            <label class="field">
                <span>{&asked.message}</span>
                <input type="text" autocomplete="off" value={answer.cloned()} {onchange} />
            </label>
        };
    }
    let selected = options.iter().position(|option| Some(&option.0) == answer);
    let (answers, options): (Vec<String>, Vec<AttrValue>) =
        options.iter().map(|(answer, words)| (answer.clone(), words.clone().into())).unzip();
    let onchange = onchoose.reform(move |place: usize| (key.clone(), answers[place].clone()));
    html! { <Select label={asked.message.clone()} placeholder="Choose…" {options} {selected} {onchange} /> }
}

#[derive(PartialEq, Properties)]
pub(super) struct SameProps {
    pub(super) term: Arc<Term>,
    /// Those that have had a use.
    pub(super) choices: Choices,
    pub(super) onchoose: OnChoose,
}

/// For two names that no spelling gives away, such as a person's initials.
#[component]
pub(super) fn SamePerson(SameProps { term, choices, onchoose }: &SameProps) -> Html {
    let first = use_state(|| None::<usize>);
    let names = Vec::from_iter(term.teachers.iter().map(|teacher| AttrValue::from(teacher.name.clone())));
    let selected = first.filter(|&place| place < names.len());
    let onsecond = {
        let (first, names, onchoose) = (first.setter(), names.clone(), onchoose.clone());
        move |second: usize| {
            first.set(None);
            if let Some(place) = selected.filter(|&place| place != second) {
                onchoose.emit((choice_key("same", &names[place]), names[second].to_string()));
            }
        }
    };
    let to_teachers = choices.iter().filter(|(_, other)| names.iter().any(|name| name == other.as_str()));
    let joined = Vec::from_iter(
        to_teachers.filter_map(|(key, other)| Some((key.clone(), key.strip_prefix("same:")?, other))),
    );
    html! {
        <details class="sheet" hidden={names.len() < 2 && joined.is_empty()} open={!joined.is_empty()}>
            <summary>{"Are two of the teachers one person?"}</summary>
            for (key, name, other) in joined {
                <div class="row">
                    <p>{format!("“{name}” is read as “{other}”.")}</p>
                    <button type="button" class="button small" onclick={onchoose.reform(move |_| (key.clone(), String::new()))}>{"Take back"}</button>
                </div>
            }
            <div class="row">
                <Select label="This name" placeholder="Choose…" options={names.clone()} {selected} onchange={move |place| first.set(Some(place))} />
                <Select label="is the same person as" placeholder="Choose…" options={names} selected={None} disabled={selected.is_none()} onchange={onsecond} />
            </div>
        </details>
    }
}
