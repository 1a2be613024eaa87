//! The term's own rules as sentences, each with whether it is met.

mod controls;
mod form;
mod general;
mod menu;
mod panels;

use kicktable_term::{Rule, Strength};
use yew::prelude::*;

use super::editor::Editor;
use super::pages::{PAGE_ROWS, Page};
use crate::advice::Reviewed;
use crate::ui::{Icon, IconButton, Select, format, matching, nothing, search_box};

const STRENGTHS: [&str; 3] = ["Must", "Wish", "Off"];

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) editor: Editor,
    pub(super) reviewed: Reviewed,
}

/// The rule whose form is open. It names items by their positions, so it ends with its data.
#[derive(Clone, PartialEq)]
struct Opened {
    editor: Editor,
    /// A new rule has none.
    position: Option<usize>,
    rule: Rule,
}

#[component]
pub(super) fn RuleBook(Props { editor, reviewed }: &Props) -> Html {
    let (search, page, opened) = (use_state(String::new), use_state_eq(|| 0), use_state(|| None::<Opened>));
    let sentences = use_memo(editor.clone(), |Editor { term, .. }| {
        Vec::from_iter(term.rules.iter().map(|rule| rule.clause(term) + "."))
    });
    // The newest come first.
    let mut found = matching(sentences.iter().map(String::as_str), &search);
    found.reverse();
    let shown = Page::of(found.len(), *page);

    let open = |position| {
        let (opened, editor) = (opened.setter(), editor.clone());
        Callback::from(move |rule| opened.set(Some(Opened { editor: editor.clone(), position, rule })))
    };
    let form = |position: Option<usize>| {
        let Opened { rule, .. } =
            opened.as_ref().filter(|opened| opened.editor == *editor && opened.position == position)?;
        let (closer, onchange) = (opened.setter(), open(position));
        let onclose = Callback::from(move |()| closer.set(None));
        Some(
            html! { <form::RuleForm editor={editor.clone()} {position} rule={rule.clone()} {onchange} {onclose} /> },
        )
    };
    let row = |position: usize| {
        let rule = &editor.term.rules[position];
        let breaches =
            reviewed.current().and_then(|review| review.by_rule.get(position)).filter(|_| rule.is_on());
        let (sentence, copy) = (&sentences[position], rule.clone());
        html! {
            <li key={position} class={classes!("rule", (!rule.is_on()).then_some("off"))}>
                if let Some(form) = form(Some(position)) {
                    {form}
                } else {
                    <button type="button" class="rule-sentence" title="Edit" onclick={open(Some(position)).reform(move |_| copy.clone())}>{sentence}</button>
                    {breaches.map_or_else(nothing, |&count| standing(count, rule.strength))}
                    {strength(editor, position, sentence)}
                    <IconButton icon={Icon::Close} label={format!("Remove: {sentence}")}
                        onclick={editor.change(move |revision, _| drop(revision.term.rules.remove(position)))} />
                }
            </li>
        }
    };
    let (onturn, turner, searcher) = (page.setter(), page.setter(), search.setter());
    let onsearch = move |text| {
        searcher.set(text);
        turner.set(0);
    };

    html! {
        <div class="data-panes">
            <section class="card stack" aria-label="All rules">
                <div class="row">
                    <menu::RuleMenu editor={editor.clone()} onpick={open(None)} />
                    if sentences.len() > PAGE_ROWS / 2 || !search.is_empty() {
                        {search_box("Find rules".to_owned(), &search, onsearch)}
                    }
                    {shown.turner(&Callback::from(move |page| onturn.set(page)))}
                </div>
                <p class="help">{"Without any rule, no teacher, curriculum or room is booked twice or at an unavailable time."}</p>
                {form(None).unwrap_or_else(nothing)}
                if found.is_empty() && !sentences.is_empty() {
                    <p class="muted data-empty">{"No rule holds that text."}</p>
                }
                <ul class="plain-list rules">{for found[shown.rows()].iter().copied().map(row)}</ul>
            </section>
            {general::general_wishes(editor, reviewed)}
        </div>
    }
}

fn standing(breaches: usize, strength: Strength) -> Html {
    let times = if breaches == 1 { "once".to_owned() } else { format::count(breaches, "time") };
    let (tone, words) = match (breaches, strength) {
        (0, _) => ("tone-success", "Met".to_owned()),
        (_, Strength::Must) => ("tone-error", format!("Broken {times}")),
        (_, Strength::Wish(_)) => ("tone-warning", format!("Unmet {times}")),
    };
    html! { <span class={classes!("badge", tone)}>{words}</span> }
}

fn strength(editor: &Editor, position: usize, sentence: &str) -> Html {
    let selected = match editor.term.rules[position].strength {
        Strength::Must => 0,
        Strength::Wish(1..) => 1,
        Strength::Wish(0) => 2,
    };
    let onchange = editor.change(move |revision, place: usize| {
        let wish = Strength::Wish(revision.term.weight(menu::USUAL_WEIGHT));
        revision.term.rules[position].strength = [Strength::Must, wish, Strength::Wish(0)][place];
    });
    html! { <Select label={format!("Strength of: {sentence}")} bare=true options={STRENGTHS.map(Into::into).to_vec()} {selected} {onchange} /> }
}
