//! The lecture in hand: its room, its pin, and what the move that is aimed at would do.

use kicktable_advice::{Consequences, Effect, Target};
use kicktable_bridge::{Answer, Query};
use kicktable_model::{Placement, Problem, Term, Timetable, Transfer};
use yew::prelude::*;

use super::hand::Hand;
use super::sheet::effect_class;
use crate::advice::use_answer;
use crate::state::use_document;
use crate::ui::{Icon, IconButton, Select, format, nothing};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) hand: Hand,
}

#[component]
pub(super) fn LectureCard(Props { hand }: &Props) -> Html {
    let document = use_document();
    let open = hand.target().filter(|target| target.effect != Effect::Closed);
    let subject = document
        .timetable()
        .cloned()
        .zip(open)
        .map(|(timetable, target)| (document.problem().clone(), timetable, target.transfers.clone()));
    let answer =
        use_answer(subject, |(problem, timetable, transfers): &(Problem, Timetable, Vec<Transfer>)| {
            Query::Consequences(problem.clone(), timetable.clone(), transfers.clone())
        });
    let Some(lecture) = hand.lecture else { return nothing() };
    let (term, id, is_pinned) = (document.term(), lecture.lecture, document.pins().holds(lecture));
    let groups = if term.has_groups() { term.curricula_of(id) } else { Vec::new() };
    let number = format!("No. {}", term[id].key);
    let facts =
        [number, term.teachers_of(id).join(", "), groups.join(", "), term.weeks_of(id).unwrap_or_default()];
    let (closer, pinner, mover) = (hand.clone(), hand.clone(), hand.clone());

    html! {
        <section class="card stack lecture-card" aria-label="Lecture">
            <div class="row">
                <h2>{term.title_of(id)}</h2>
                <IconButton class="quiet small push" icon={Icon::Close} label="Let go" onclick={move |_| closer.take(None)} />
            </div>
            <div role="status" class="stack tight">
                if let Some(target) = hand.target() {
                    {aim(term, target)}
                    if let Some(Answer::Consequences(consequences)) = answer.as_deref() {
                        {told(consequences)}
                    }
                } else {
                    <p>{place(term, lecture)}</p>
                    <p class="muted">{Vec::from_iter(facts.into_iter().filter(|fact| !fact.is_empty())).join(" · ")}</p>
                    <p class="help">{if is_pinned { "It is pinned, so nothing moves it." } else { "Drag it, pick a time, or use the arrow keys and Enter." }}</p>
                }
            </div>
            <div class="row">
                if open.is_some() {
                    <button type="button" class="button primary" onclick={move |_| mover.carry(lecture, mover.aimed_at(), true)}>{"Move here"}</button>
                } else {
                    <button type="button" class="button" onclick={move |_| pinner.toggle_pin(lecture)}>
                        {Icon::Pin.html()}{if is_pinned { "Unpin" } else { "Pin" }}
                    </button>
                    {rooms(term, hand)}
                }
            </div>
        </section>
    }
}

fn place(term: &Term, placement: Placement) -> String {
    let room = placement.room().map(|room| format!(" in {}", term[room].name)).unwrap_or_default();
    format!(
        "{} {}{room}",
        term.week.day_name(placement.start().day),
        term.week.span_of(placement.periods(term))
    )
}

fn aim(term: &Term, target: &Target) -> Html {
    html! {
        <>
            <p>{format!("To {} ", place(term, target.transfers[0].to))}<span class={classes!("target", effect_class(target.effect))}>{&target.label}</span></p>
            for other in &target.transfers[1..] {
                <p>{format!("{} goes to {}.", term.title_of(other.to.lecture), place(term, other.to))}</p>
            }
        </>
    }
}

fn told(Consequences { broken_musts, unmet_wishes, mended }: &Consequences) -> Html {
    html! {
        <ul class="plain-list stack tight consequences">
            for sentence in broken_musts {
                <li class="bad">{sentence}</li>
            }
            for sentence in unmet_wishes {
                <li>{sentence}</li>
            }
            if *mended > 0 {
                <li class="good">{format!("It does away with {} in the lists below.", format::count(*mended, "item"))}</li>
            }
        </ul>
    }
}

fn rooms(term: &Term, hand: &Hand) -> Option<Html> {
    let targets = hand.moves().map(|moves| moves.rooms.clone()).filter(|targets| !targets.is_empty())?;
    let words = |target: &Target| {
        let room = target.transfers[0].to.room().map_or("No room", |room| &term[room].name);
        format!("{room} ({})", target.label).into()
    };
    let (options, hand) = (Vec::from_iter(targets.iter().map(words)), hand.clone());
    Some(html! {
        <Select label="Another room" bare=true placeholder="Another room…" {options} selected={None}
            onchange={move |place: usize| hand.put_down(&targets[place])} />
    })
}
