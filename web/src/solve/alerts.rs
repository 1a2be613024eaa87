//! What must not be missed: data that cannot be timetabled, and a timetable that cannot be used.

use std::rc::Rc;

use kicktable_model::{Brief, Diagnosis, Schedule};
use yew::prelude::*;

use super::scene::MOST_VIOLATIONS;
use crate::state::{Action, Panel, Sight, use_dispatch, use_document, use_run, use_sight};
use crate::ui::{Callout, Tone, nothing};

const MOST_NAMED: usize = 3;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) diagnosis: Rc<Option<Diagnosis>>,
}

#[component]
pub(super) fn Alerts(Props { diagnosis }: &Props) -> Html {
    let (dispatch, document, run, sight) = (use_dispatch(), use_document(), use_run(), use_sight());
    let settled = document.timetable().cloned().filter(|_| !run.is_active());
    let brief = use_document().brief().clone();
    let flaw = use_memo((brief, settled), |(brief, timetable)| flaw(brief, timetable.as_ref()?));
    let caveat = caveat(&document.term().not_applied);
    let impossible = diagnosis
        .iter()
        .flat_map(|diagnosis| &diagnosis.proofs)
        .next()
        .map(|first| (Tone::Error, "No timetable can exist.", first.message.clone()));
    let Some((tone, headline, detail)) = impossible.or_else(|| Option::clone(&flaw)) else {
        return caveat;
    };
    let onclick =
        dispatch.callback(move |_| Action::Look(Sight { panel: Panel::Problems, ..Sight::clone(&sight) }));
    let action = html! { <button type="button" class="button small" {onclick}>{"Details"}</button> };
    html! {
        <>
            {caveat}
            <Callout {tone} {action}>
                <p data-testid="timetable-alert"><strong>{headline}</strong>{" "}{detail}</p>
            </Callout>
        </>
    }
}

/// It stays for as long as the term is open. The Problems panel has the whole list.
fn caveat(not_applied: &[String]) -> Html {
    if not_applied.is_empty() {
        return nothing();
    }
    let headline = format!(
        "Not applied, so a timetable may break {}:",
        if not_applied.len() == 1 { "it" } else { "them" }
    );
    html! {
        <Callout tone={Tone::Warning}>
            <p data-testid="not-applied">
                <strong>{headline}</strong>{format!(" {}.", some_of(not_applied.iter().map(String::as_str).collect()))}
            </p>
        </Callout>
    }
}

fn flaw(brief: &Brief, schedule: &Schedule) -> Option<(Tone, &'static str, String)> {
    let term = &brief.data;
    let musts = Brief { weights: brief.weights.hard_only(), ..brief.clone() };
    let mut broken = musts.breaches(schedule, 2).into_iter().filter(|breach| breach.score.violations > 0);
    match (broken.next(), broken.next()) {
        (Some(only), None) => Some((Tone::Error, "This timetable breaks a hard rule.", only.sentence)),
        (Some(first), Some(_)) => {
            let courses = brief.clashing_courses(schedule);
            let names = some_of(courses.iter().map(|&(course, _)| term[course].name.as_str()).collect());
            let detail = if courses.is_empty() { first.sentence } else { format!("Most involved: {names}.") };
            Some((Tone::Error, "This timetable breaks hard rules.", detail))
        }
        (None, _) => {
            let clashes = brief.allowed_teacher_clashes(schedule, MOST_VIOLATIONS);
            let mut names = Vec::from_iter(clashes.iter().map(|(teacher, ..)| term[*teacher].name.as_str()));
            names.dedup();
            (!names.is_empty())
                .then(|| (Tone::Warning, "In two places at once:", format!("{}.", some_of(names))))
        }
    }
}

fn some_of(names: Vec<&str>) -> String {
    let first = names[..names.len().min(MOST_NAMED)].join(", ");
    if names.len() > MOST_NAMED { format!("{first} and {} more", names.len() - MOST_NAMED) } else { first }
}
