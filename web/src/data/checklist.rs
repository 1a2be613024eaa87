//! Ticks some of many named items.

use yew::prelude::*;

use crate::ui::{Checkbox, format, matching, search_box};

const MOST_SHOWN: usize = 50;
/// Shorter lists need no search.
const SEARCH_FROM: usize = 13;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) label: AttrValue,
    /// What to say if there is nothing to tick.
    pub(super) hint: AttrValue,
    pub(super) items: Vec<Tick>,
    pub(super) onchange: Callback<(usize, bool)>,
}

#[derive(PartialEq)]
pub(super) struct Tick {
    name: String,
    is_ticked: bool,
    /// Why it cannot be changed here.
    lock: Option<String>,
}

/// Each name, with whether the item at its position is ticked.
pub(super) fn ticks(names: Vec<String>, is_ticked: impl Fn(u32) -> bool) -> Vec<Tick> {
    shares(names, |position| (is_ticked(position).into(), 1))
}

/// For items that hold for so many of so many lectures. One tick cannot stand for only some.
pub(super) fn shares(names: Vec<String>, share: impl Fn(u32) -> (usize, usize)) -> Vec<Tick> {
    let tick = |(name, position)| {
        let (some, all) = share(position);
        let lock = (1..all).contains(&some).then(|| format!("{some} of {all} lectures: see Lectures"));
        Tick { name, is_ticked: some > 0, lock }
    };
    names.into_iter().zip(0..).map(tick).collect()
}

#[component]
pub(super) fn Checklist(props: &Props) -> Html {
    let (items, search) = (&props.items, use_state(String::new));
    // The ticked come first, but an item does not jump away as it is ticked.
    let found = use_memo((search.to_string(), items.len()), |(search, _)| {
        let mut found = matching(items.iter().map(|item| item.name.as_str()), search);
        found.sort_by_key(|&position| !items[position].is_ticked);
        found
    });
    let ticked = items.iter().filter(|item| item.is_ticked).count();
    let setter = search.setter();
    html! {
        <div class="stack tight" role="group" aria-label={&props.label}>
            <div class="row checklist-head">
                <h3>{&props.label}</h3>
                <span class="help">{format!("{} of {}", format::number(ticked as f64), format::number(items.len() as f64))}</span>
                if items.len() >= SEARCH_FROM {
                    {search_box("Find".to_owned(), &search, move |text| setter.set(text))}
                }
            </div>
            if items.is_empty() {
                <p class="help">{&props.hint}</p>
            }
            <div class="checklist">
                for &position in found.iter().take(MOST_SHOWN) {
                    <Checkbox key={position} label={items[position].name.clone()} checked={items[position].is_ticked}
                        disabled={items[position].lock.is_some()} help={items[position].lock.clone()}
                        onchange={props.onchange.reform(move |checked| (position, checked))} />
                }
            </div>
            if found.len() > MOST_SHOWN {
                <p class="help">{format!("Search to find the other {}.", format::number((found.len() - MOST_SHOWN) as f64))}</p>
            }
        </div>
    }
}
