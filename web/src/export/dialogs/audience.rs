//! Chooses whom a hand-out is for.

use std::sync::Arc;

use kicktable_model::Term;
use kicktable_project::Audience;
use yew::prelude::*;

use crate::ui::{Segmented, Select};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Readers {
    pub(super) audience: Audience,
    /// The position of one of them. Without it, all.
    pub(super) only: Option<u32>,
}

impl Readers {
    /// All of the first audience that the term has.
    pub(super) fn first(term: &Term) -> Self {
        let audience = Audience::ALL.into_iter().find(|audience| !audience.names(term).is_empty());
        Self { audience: audience.unwrap_or(Audience::Rooms), only: None }
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) term: Arc<Term>,
    pub(super) readers: Readers,
    pub(super) onchange: Callback<Readers>,
}

#[component]
pub(super) fn ReadersChoice(props: &Props) -> Html {
    let Readers { audience, only } = props.readers;
    let all = format!("All {}", audience.label().to_ascii_lowercase());
    let names = audience.names(&props.term).into_iter().map(str::to_owned);
    html! {
        <>
            <Segmented label="Audience" options={Audience::ALL.map(|audience| AttrValue::from(audience.label())).to_vec()}
                selected={Audience::ALL.iter().position(|&other| other == audience)}
                onchange={props.onchange.reform(|place: usize| Readers { audience: Audience::ALL[place], only: None })} />
            <Select label="For" options={[all].into_iter().chain(names).map(AttrValue::from).collect::<Vec<_>>()}
                selected={only.map_or(0, |position| position as usize + 1)}
                onchange={props.onchange.reform(move |place: usize| Readers { audience, only: (place as u32).checked_sub(1) })} />
        </>
    }
}
