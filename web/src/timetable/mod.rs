//! The Timetable view: one week at a time, and what is left to do, in plain words.

mod bar;
mod card;
mod drag;
mod finder;
mod hand;
mod remarks;
mod sheet;
mod trouble;

use kicktable_model::{Owner, Placement, Term, Timetable};
use kicktable_project::Audience;
use yew::prelude::*;

use crate::advice::use_review;
use crate::files::Invitation;
use crate::state::{Focus, Selection, use_document, use_selection};

/// Among whom, and at which position.
type WeekId = (Audience, u32);

#[component]
pub(crate) fn TimetableView() -> Html {
    let (document, selection, reviewed) = (use_document(), use_selection(), use_review());
    let first = use_memo(document.term().clone(), |term| first_week(term));
    let week = selection.focus.week().or(*first);
    let hand = hand::use_hand(week);
    html! {
        <div class="planner">
            <bar::Bar reviewed={reviewed.clone()} />
            <finder::Finder {week} />
            if let Some(week) = week {
                <sheet::Sheet {week} reviewed={reviewed.clone()} hand={hand.clone()} />
            } else {
                <section class="card stack week-card" aria-label="Week">
                    <p class="muted">{"There is nobody to make a timetable for yet. Type the term in under Data, or bring a file."}</p>
                    <Invitation />
                </section>
            }
            <aside class="side stack" aria-label="What is left to do">
                <card::LectureCard {hand} />
                <trouble::TroublePanel reviewed={reviewed.clone()} />
                <remarks::Remarks {reviewed} />
            </aside>
        </div>
    }
}

/// The first curriculum that has lectures and lies within no other, or else anybody's week.
fn first_week(term: &Term) -> Option<WeekId> {
    let attended =
        std::collections::BTreeSet::from_iter(term.lectures.iter().flat_map(|lecture| &lecture.curricula));
    let within = std::collections::BTreeSet::from_iter(term.curricula.iter().flat_map(|whole| &whole.parts));
    let curriculum = attended.difference(&within).next().copied().or(attended.first().copied());
    let anybody = || {
        Audience::ALL
            .into_iter()
            .find(|audience| !audience.names(term).is_empty())
            .map(|audience| (audience, 0))
    };
    curriculum.map(|id| (Audience::Curricula, id.0)).or_else(anybody)
}

/// Singles the lectures out in the owner's week, or else in one that has the first of them.
fn showing(term: &Term, selection: &Selection, placements: &[Placement], owner: Option<Owner>) -> Selection {
    let of_lecture = || {
        Audience::ALL.into_iter().find_map(|audience| Focus::holding(term, audience, *placements.first()?))
    };
    let focus = owner.map(Focus::from).or_else(of_lecture).unwrap_or(selection.focus);
    Selection { focus, highlighted: Timetable::from_iter(placements.iter().copied()), ..selection.cleared() }
}
