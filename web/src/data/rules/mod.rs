//! The term's own rules as sentences, each with whether it is met.

mod controls;
mod form;
mod general;
mod menu;
mod panels;

use kicktable_model::{Edit, Roster, Rule, Strength};
use yew::prelude::*;

use super::editor::Editor;
use super::pages::{PAGE_ROWS, Page};
use crate::advice::Reviewed;
use crate::state::{Action, RuleDraft, use_dispatch, use_selection};
use crate::ui::{Callout, Icon, IconButton, Select, Tone, format, matching, nothing, search_box};

const STRENGTHS: [&str; 3] = ["Must", "Wish", "Off"];

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) editor: Editor,
    pub(super) reviewed: Reviewed,
}

#[component]
pub(super) fn RuleBook(Props { editor, reviewed }: &Props) -> Html {
    let (search, page) = (use_state(String::new), use_state_eq(|| 0));
    let (dispatch, draft) = (use_dispatch(), use_selection().draft.clone());
    let sentences = use_memo(editor.clone(), |Editor { term, .. }| {
        Vec::from_iter(term.rules.iter().map(|rule| rule.clause(term) + "."))
    });
    // The newest come first.
    let mut found = matching(sentences.iter().map(String::as_str), &search);
    found.reverse();
    let shown = Page::of(found.len(), *page);

    let open = |position| dispatch.callback(move |rule| Action::Draft(Some(RuleDraft { position, rule })));

    let form = |position: Option<usize>| {
        let RuleDraft { rule, .. } = draft.as_deref().filter(|draft| draft.position == position)?;
        let (onchange, onclose) = (open(position), dispatch.callback(|()| Action::Draft(None)));
        Some(
            html! { <form::RuleForm editor={editor.clone()} {position} rule={rule.clone()} {onchange} {onclose} /> },
        )
    };
    let idle = use_memo(editor.clone(), |Editor { term, .. }| {
        let roster = Roster::new(term);
        Vec::from_iter(term.rules.iter().map(|rule| rule.matches_nothing(&roster)))
    });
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
                    if idle[position] {
                        <span class="badge tone-warning">{"Matches no lecture"}</span>
                    } else {
                        {breaches.map_or_else(nothing, |&count| standing(count, rule.strength))}
                    }
                    {strength(editor, position, sentence)}
                    <IconButton icon={Icon::Close} label={format!("Remove: {sentence}")}
                        onclick={editor.removal(Edit::RemoveRule(position))} />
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
                {for editor.term.not_applied.iter().enumerate().map(|(position, what)| not_applied(editor, position, what))}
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

fn not_applied(editor: &Editor, position: usize, what: &str) -> Html {
    let action = html! {
        <button type="button" class="button small" title="You have entered it here, or it does not matter" onclick={editor.removal(Edit::Settle(position))}>
            {"I have seen to it"}<span class="visually-hidden">{format!(": {what}")}</span>
        </button>
    };
    html! { <Callout tone={Tone::Warning} {action}><strong>{"Not applied: "}</strong>{format!("{what}.")}</Callout> }
}

fn standing(breaches: usize, strength: Strength) -> Html {
    let times = if breaches == 1 { "once".to_owned() } else { format::count(breaches, "time") };
    let (tone, words) = match (breaches, strength) {
        (0, _) => ("tone-success", "Met".to_owned()),
        (_, Strength::Must) => ("tone-error", format!("Broken {times}")),
        _ => ("tone-warning", format!("Unmet {times}")),
    };
    html! { <span class={classes!("badge", tone)}>{words}</span> }
}

fn strength(editor: &Editor, position: usize, sentence: &str) -> Html {
    let selected = match editor.term.rules[position].strength {
        Strength::Must => 0,
        Strength::Wish(1..) => 1,
        Strength::Wish(0) | Strength::Off(_) => 2,
    };
    let rule = editor.term.rules[position].clone();
    let weight = match rule.strength {
        Strength::Wish(weight @ 1..) | Strength::Off(weight @ 1..) => weight,
        _ => editor.term.weight(menu::USUAL_WEIGHT),
    };
    let strengths = [Strength::Must, Strength::Wish(weight), Strength::Off(weight)];
    let onchange = editor.change(move |place: usize| {
        Edit::Rule(position, Rule { strength: strengths[place], ..rule.clone() })
    });
    html! { <Select label={format!("Strength of: {sentence}")} bare=true options={STRENGTHS.map(Into::into).to_vec()} {selected} {onchange} /> }
}
