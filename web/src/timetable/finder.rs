//! Finds the week of a curriculum, a teacher or a room.

use std::collections::BTreeSet;

use kicktable_model::Term;
use kicktable_project::Audience;
use yew::prelude::*;

use super::WeekId;
use crate::state::{Action, Selection, use_dispatch, use_document, use_selection};
use crate::ui::{format, matching, search_box};

/// Of each audience.
const MOST_SHOWN: usize = 60;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) week: Option<WeekId>,
}

#[component]
pub(super) fn Finder(&Props { week }: &Props) -> Html {
    let (dispatch, document, selection) = (use_dispatch(), use_document(), use_selection());
    // On a phone the lists are folded away until they are wanted.
    let (search, is_unfolded) = (use_state(String::new), use_state_eq(|| false));
    let lists = use_memo((document.term().clone(), search.to_string()), |(term, search)| {
        Audience::ALL.map(|audience| match audience {
            Audience::Curricula if search.is_empty() => nested(term),
            _ => matching(audience.names(term), search).into_iter().map(|position| (position, 0)).collect(),
        })
    });
    let choose = Callback::from({
        let (search, is_unfolded) = (search.setter(), is_unfolded.setter());
        move |(audience, position): WeekId| {
            dispatch.send(Action::Look(Selection {
                focus: audience.owner(position).into(),
                ..selection.cleared()
            }));
            search.set(String::new());
            is_unfolded.set(false);
        }
    });
    let first = Audience::ALL
        .into_iter()
        .zip(&*lists)
        .find_map(|(audience, list)| Some((audience, list.first()?.0 as u32)));
    let onsubmit = {
        let choose = choose.clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            first.into_iter().for_each(|week| choose.emit(week));
        }
    };
    let list = |(audience, found): (Audience, &Vec<(usize, usize)>)| {
        let names = audience.names(document.term());
        let item = |&(position, depth): &(usize, usize)| {
            let own = (audience, position as u32);
            html! {
                <li>
                    <button type="button" style={format!("--depth: {depth}")} aria-current={(week == Some(own)).then_some("true")}
                        onclick={choose.reform(move |_| own)}>{names[position]}</button>
                </li>
            }
        };
        (!found.is_empty()).then(|| html! {
            <>
                <h2 class="eyebrow">{audience.label()}</h2>
                <ul class="plain-list">{for found.iter().take(MOST_SHOWN).map(item)}</ul>
                if found.len() > MOST_SHOWN {
                    <p class="help">{format!("Type to find the other {}.", format::number((found.len() - MOST_SHOWN) as f64))}</p>
                }
            </>
        })
    };
    let (searcher, folder, was_unfolded) = (search.setter(), is_unfolded.setter(), *is_unfolded);
    html! {
        <nav class={classes!("card", "finder", (*is_unfolded || !search.is_empty()).then_some("unfolded"))} aria-label="Weeks">
            <form {onsubmit}>
                {search_box("Find a week".to_owned(), &search, move |text| searcher.set(text))}
                <button type="button" class="button all-weeks" aria-expanded={was_unfolded.to_string()} onclick={move |_| folder.set(!was_unfolded)}>{"All weeks"}</button>
            </form>
            <div class="found">
                {for Audience::ALL.into_iter().zip(&*lists).filter_map(list)}
                if first.is_none() && !search.is_empty() {
                    <p class="help">{"No curriculum, teacher or room has that name."}</p>
                }
            </div>
        </nav>
    }
}

/// Each curriculum once, with its depth, and its parts after it.
fn nested(term: &Term) -> Vec<(usize, usize)> {
    let within =
        BTreeSet::from_iter(term.curricula.iter().flat_map(|whole| &whole.parts).map(|part| part.index()));
    let mut waiting = Vec::from_iter(
        (0..term.curricula.len()).rev().filter(|top| !within.contains(top)).map(|top| (top, 0)),
    );
    let (mut listed, mut seen) = (Vec::new(), BTreeSet::new());
    while let Some((position, depth)) = waiting.pop() {
        if seen.insert(position) {
            listed.push((position, depth));
            waiting.extend(term.curricula[position].parts.iter().rev().map(|part| (part.index(), depth + 1)));
        }
    }
    listed
}
