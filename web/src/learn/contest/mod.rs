//! The last stage: a contest among a class's own rings.

mod keeping;
mod league;
mod rules;
mod umpire;
mod workshop;

use std::rc::Rc;

use kicktable_lessons::{Contest, Panel};
use kicktable_link::{ContestLink, ContestRules, LessonLink};
use umpire::Umpire;
use yew::prelude::*;

use super::figures::figure;
use crate::browser::{copy, download, use_window_events};
use crate::link::{address_with, fragment};
use crate::state::{Action, Dispatch, Notice, use_dispatch, use_screen};
use crate::ui::format::count;
use crate::ui::{Callout, Icon, IconButton, Tone};

#[component]
pub(super) fn ContestStage() -> Html {
    let (dispatch, link, redraw) = (use_dispatch(), use_screen().lesson, use_force_update());
    let umpire = use_memo((), |()| Umpire::new(Callback::from(move |()| redraw.force_update())));
    let umpire = Rc::clone(&*umpire);
    let (is_setting_up, singled_out) = (use_state_eq(|| false), use_state_eq(|| None));
    let formula = link.formula.clone();
    // Such a link changes nothing, but it has taken the table out of the address.
    let onhashchange = Callback::from({
        let umpire = umpire.clone();
        move |_| {
            if fragment() == LessonLink::to(Contest::KEY, 0).to_string() {
                umpire.edit(|_| ());
            }
        }
    });
    use_window_events(&["hashchange"], onhashchange);
    use_effect_with(link, {
        let (umpire, dispatch) = (umpire.clone(), dispatch.clone());
        move |link| {
            if link.contest == ContestLink::default() {
                return umpire.edit(|_| ());
            }
            umpire.follow(&link.contest);
            // Or the rings would come again with each return to this view, though they had been removed.
            dispatch.send(Action::Learn(LessonLink::to(Contest::KEY, 0)));
        }
    });

    let (closer, pointer) = (is_setting_up.setter(), singled_out.setter());
    let onrules = with(&umpire, move |umpire, (rules, keeps_rings): (ContestRules, bool)| {
        let entries = if keeps_rings { umpire.contest().entries() } else { Vec::new() };
        closer.set(false);
        umpire.follow(&ContestLink { rules: Some(rules), entries });
    });
    let onenter = with(&umpire, |umpire, entry| umpire.edit(|contest| contest.enter(&entry)));
    let onpaste = with(&umpire, |umpire, text: String| umpire.enter(|contest| contest.enter_links(&text)));
    let save =
        with(&umpire, |umpire, _| download("contest.csv", "text/csv", umpire.contest().to_csv().as_bytes()));
    let copy_rules = with(&umpire, {
        let dispatch = dispatch.clone();
        move |umpire, _| {
            share(&umpire.contest().link(Vec::new()), "It holds the rules, and no ring.", &dispatch)
        }
    });
    let actions = league::Actions {
        onremove: with(&umpire, move |umpire, entry| {
            pointer.set(None);
            umpire.remove(entry);
        }),
        onhandin: with(&umpire, move |umpire, entry| {
            share(
                &umpire.contest().link(vec![entry]),
                "It holds this ring and its name, to hand in.",
                &dispatch,
            )
        }),
        onpoint: Callback::from({
            let singled_out = singled_out.setter();
            move |row| singled_out.set(row)
        }),
    };
    let (open, close) = (is_setting_up.setter(), is_setting_up.setter());

    let (contest, failure) = (umpire.contest(), umpire.failure());
    let (standings, waiting) = (contest.standings(), contest.waiting().len());
    let meaning = match &failure {
        Some(failure) => failure.clone(),
        None if waiting > 0 => "Running…".to_owned(),
        None => league::upshot(&standings),
    };
    html! {
        <>
            <section class="telling contest-rules" aria-label="Lesson">
                <p class="eyebrow">{"The contest"}</p>
                <h2>{"Build your own ring"}</h2>
                {rules::in_words(contest.rules())}
                <div class="row">
                    <button type="button" class="button" onclick={move |_| open.set(true)}>{"Set the rules…"}</button>
                    <button type="button" class="button" onclick={copy_rules}>{Icon::Link.html()}{"Copy the rules"}</button>
                </div>
            </section>
            <workshop::Workshop rules={contest.rules().clone()} {formula} {onenter} {onpaste} />
            <figure class="card showing" aria-busy={(waiting > 0 && failure.is_none()).to_string()}>
                {left_out(&umpire)}
                <p class="legend">{"Each ring's best cost, as a mean of its seeds. A violation counts 1,000."}</p>
                {figure(&Panel::Curve(contest.curve(*singled_out)), &Callback::noop())}
                {league::league(&standings, &umpire, &actions)}
                <figcaption>
                    <p role="status">{meaning}</p>
                    if failure.is_some() {
                        <button type="button" class="button" onclick={with(&umpire, |umpire, _| umpire.edit(|_| ()))}>{"Try again"}</button>
                    } else if waiting > 0 {
                        <span class="muted">{format!("{} to go", count(waiting, "run"))}</span>
                    }
                    if let Some(entry) = umpire.last_removed() {
                        <button type="button" class="button" onclick={with(&umpire, |umpire, _| umpire.put_back())}>{Icon::Undo.html()}{"Put back "}<bdi class="truncate">{entry.title()}</bdi></button>
                    }
                    <button type="button" class="button" disabled={waiting > 0} onclick={save}>{Icon::Download.html()}{"Save CSV"}</button>
                </figcaption>
            </figure>
            if *is_setting_up {
                <rules::RulesDialog rules={contest.rules().clone()} rings={standings.len() - 1} {onrules}
                    onclose={move |()| close.set(false)} />
            }
        </>
    }
}

fn with<In, Out>(umpire: &Rc<Umpire>, act: impl Fn(&Umpire, In) -> Out + 'static) -> Callback<In, Out> {
    let umpire = umpire.clone();
    Callback::from(move |input| act(&umpire, input))
}

fn left_out(umpire: &Rc<Umpire>) -> Html {
    let left_out = umpire.left_out();
    let dismiss = with(umpire, |umpire, _| umpire.enter(|_| Vec::new()));
    html! {
        if !left_out.is_empty() {
            <Callout tone={Tone::Warning} action={html! { <IconButton icon={Icon::Close} label="Dismiss" onclick={dismiss} /> }}>
                <ul class="plain-list left-out" tabindex="0" aria-label="Left out">
                    for one in left_out.iter().take(Contest::MOST_RINGS) {
                        <li>{one.to_string()}</li>
                    }
                    if left_out.len() > Contest::MOST_RINGS {
                        <li>{format!("And so were {} more.", left_out.len() - Contest::MOST_RINGS)}</li>
                    }
                </ul>
            </Callout>
        }
    }
}

fn share(link: &LessonLink, holds: &'static str, dispatch: &Dispatch) {
    let (address, dispatch) = (address_with(Some(&link.to_string())), dispatch.clone());
    yew::platform::spawn_local(async move {
        dispatch.notify(if copy(&address).await {
            Notice::new(Tone::Success, format!("Link copied. {holds}")).lapsing()
        } else {
            Notice::new(Tone::Warning, format!("Copy this link. {holds}")).with_details(vec![address])
        });
    });
}
