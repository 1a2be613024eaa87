//! What must not be missed: data that cannot be timetabled, and a timetable that cannot be used.

use std::rc::Rc;

use kicktable_model::{clashing_courses, teacher_clashes};
use kicktable_term::{Brief, Diagnosis, Schedule};
use yew::prelude::*;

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
    let Some(instance) = brief.data.instance() else {
        let first = brief.breaches(schedule, 1).into_iter().find(|breach| breach.score.violations > 0)?;
        return Some((Tone::Error, "This timetable breaks a hard rule.", first.sentence(&brief.data)));
    };
    let timetable = &schedule.as_timetable();
    let courses = clashing_courses(instance, &brief.weights, timetable);
    if !courses.is_empty() {
        let names = some_of(courses.iter().map(|&(course, _)| instance[course].name.as_str()).collect());
        return Some((Tone::Error, "This timetable has clashes.", format!("Most involved: {names}.")));
    }
    let groups = teacher_clashes(instance, timetable);
    let teachers = groups.iter().filter_map(|group| instance[group[0].course].teacher);
    let mut names: Vec<_> = teachers.map(|teacher| instance[teacher].name.as_str()).collect();
    names.dedup();
    (!names.is_empty()).then(|| (Tone::Warning, "In two places at once:", format!("{}.", some_of(names))))
}

fn some_of(names: Vec<&str>) -> String {
    let first = names[..names.len().min(MOST_NAMED)].join(", ");
    if names.len() > MOST_NAMED { format!("{first} and {} more", names.len() - MOST_NAMED) } else { first }
}
