//! Files that are the next version of the open term: what stays as it is on the page.

use std::rc::Rc;

use kicktable_model::{Difference, Update};
use kicktable_project::Keeping;
use yew::prelude::*;

use crate::state::Notice;
use crate::ui::{Checkbox, Tone, format, nothing};

const MOST_SHOWN: usize = 200;

pub(super) fn notice(update: &Update) -> Option<Notice> {
    (!update.effects.is_empty()).then(|| Notice::new(Tone::Warning, update.effects.join(" ")))
}

#[derive(Properties)]
pub(super) struct Props {
    pub(super) update: Rc<Option<Update>>,
    pub(super) keeping: UseStateHandle<Keeping>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.update, &other.update)
    }
}

#[component]
pub(super) fn Differences(Props { update, keeping }: &Props) -> Html {
    let all = Option::as_ref(update).map_or(&[][..], |update| &update.differences);
    // A line does not jump away as it is ticked. Those that are settled together share one.
    let was_kept = |one: &Difference| one.is_kept != keeping.answers.contains_key(&one.key);
    let mut lines = Vec::from_iter(all);
    lines.dedup_by_key(|one| &one.key);
    lines.sort_by_key(|one| !was_kept(one));
    if lines.is_empty() {
        return nothing();
    }
    let line = |difference: &&Difference| {
        let (keeping, key) = (keeping.clone(), difference.key.clone());
        let onchange = move |is_kept| {
            let mut next = Keeping::clone(&keeping);
            if next.answers.remove(&key).is_none() {
                next.answers.insert(key.clone(), is_kept);
            }
            keeping.set(next);
        };
        html! { <Checkbox label={difference.sentence.clone()} checked={difference.is_kept} {onchange} /> }
    };
    html! {
        <section class="differences stack tight" aria-label="Differences" >
            <h3>{format!("The open term differs from these files on {}", format::count(lines.len(), "point"))}</h3>
            <p class="help">{"Each line says how it is on the page now. What is ticked stays so, and the files decide the rest."}</p>
            <div class="stack tight">{for lines.iter().take(MOST_SHOWN).map(line)}</div>
            if lines.len() > MOST_SHOWN {
                <p class="help">{format!("These are the first {MOST_SHOWN}.")}</p>
            }
        </section>
    }
}
