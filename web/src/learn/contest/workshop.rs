//! The form in which a ring is built and entered.

use kicktable_lessons::{Contest, RingError, has_links, own_rule};
use kicktable_link::{ContestRules, Entry, Part};
use kicktable_search::Formula;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::learn::mistake::mistake;

const MEMBERS: [(&str, &str); 9] = [
    ("Climbing", Contest::BASELINE),
    ("Tabu", "TS(T+R, tenure=10..15, idle=20)"),
    ("Annealing", "SA(T+R, temp=5..0.2, steps=500000, hard=20)"),
    ("Late", "LA(T+R, history=30)"),
    ("Deluge", "GD(T+R, end=100)"),
    ("Composition", "HC(T*R, idle=20000)"),
    ("Rebuild", "HC(D, idle=2000)"),
    ("Best kick", "BestKick(2)"),
    ("Random kick", "RandomKick(3)"),
];

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) rules: ContestRules,
    /// The class's own, from the lesson.
    pub(super) formula: Option<Formula>,
    /// It says whether the entry is new.
    pub(super) onenter: Callback<Entry, Result<bool, RingError>>,
    /// With a text that holds links.
    pub(super) onpaste: Callback<String>,
}

#[component]
pub(super) fn Workshop(props: &Props) -> Html {
    let (name, text) = (use_state_eq(String::new), use_state_eq(String::new));
    let answer = use_state_eq(|| Ok(true));
    let write = Callback::from({
        let (text, answer) = (text.setter(), answer.setter());
        move |words: String| {
            text.set(words);
            answer.set(Ok(true));
        }
    });
    let submit = Callback::from({
        let entry = Entry { name: name.to_string(), ring: text.to_string() };
        let (onenter, onpaste) = (props.onenter.clone(), props.onpaste.clone());
        let (write, answer) = (write.clone(), answer.setter());
        move |()| {
            if has_links(&entry.ring) {
                onpaste.emit(entry.ring.clone());
                write.emit(String::new());
            } else {
                answer.set(onenter.emit(entry.clone()));
            }
        }
    });
    let onsubmit = submit.reform(|event: SubmitEvent| event.prevent_default());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() {
            event.prevent_default();
            submit.emit(());
        }
    };
    let is_allowed = |(_, member): &(&str, &str)| {
        member.parse().is_ok_and(|ring| Part::used_by(&ring).all(|part| props.rules.allows(part)))
    };
    let add = |member: &str| {
        let ring = with_member(&text, member);
        write.reform(move |_| ring.clone())
    };
    let own = own_rule(props.formula.as_ref());
    let members = MEMBERS.into_iter().chain([("Own rule", own.as_str())]);
    let rename = name.setter();
    html! {
        <form class="workshop" {onsubmit}>
            <div class="row members">
                for (label, member) in members.filter(is_allowed) {
                    <button type="button" class="button" onclick={add(member)}>{format!("+ {label}")}</button>
                }
            </div>
            <textarea class="code" rows="3" aria-label="Your ring, or a link" spellcheck="false" autocapitalize="off"
                placeholder="Add parts, type a ring, or paste the class's links" value={text.to_string()}
                aria-invalid={answer.is_err().to_string()} aria-describedby="ring-answer" {onkeydown}
                oninput={write.reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value())} />
            <div id="ring-answer" role="status">
                {match &*answer {
                    Ok(true) => Html::default(),
                    Ok(false) => html! { <p>{"That ring is in the table already."}</p> },
                    Err(RingError::Notation(error)) => mistake(&text, error),
                    Err(refusal) => html! { <p class="bad">{refusal.to_string()}</p> },
                }}
            </div>
            <div class="row entering">
                <input type="text" aria-label="Name" placeholder="Name" autocomplete="off" value={name.to_string()}
                    oninput={move |event: InputEvent| rename.set(event.target_unchecked_into::<HtmlInputElement>().value())} />
                <button class="button primary">{"Run it"}</button>
                <button type="button" class="button" onclick={write.reform(|_| String::new())}>{"Clear"}</button>
            </div>
        </form>
    }
}

/// The member comes last in the ring, and before the ring's own settings.
fn with_member(text: &str, member: &str) -> String {
    let (ring, settings) = text.split_at(text.find(';').unwrap_or(text.len()));
    match ring.trim() {
        "" => format!("{member}{settings}"),
        ring => format!("{ring} > {member}{settings}"),
    }
}
