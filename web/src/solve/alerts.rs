//! What must not be missed: data that cannot be timetabled, and a timetable that cannot be used.

use std::rc::Rc;

use kicktable_model::{Assessment, Diagnosis, Term};
use yew::prelude::*;

use crate::advice::use_assessment;
use crate::state::{Action, Panel, Selection, use_dispatch, use_document, use_run, use_selection};
use crate::ui::{Callout, Tone, nothing};

const MOST_NAMED: usize = 3;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) diagnosis: Rc<Option<Diagnosis>>,
}

#[component]
pub(super) fn Alerts(Props { diagnosis }: &Props) -> Html {
    let (dispatch, document, run, selection) = (use_dispatch(), use_document(), use_run(), use_selection());
    let settled = document.timetable().cloned().filter(|_| !run.is_active());
    let flaw = use_assessment(settled, 2).and_then(|assessment| flaw(document.term(), &assessment));
    let caveat = caveat(&document.term().not_applied);
    let impossible = diagnosis
        .iter()
        .flat_map(|diagnosis| &diagnosis.proofs)
        .next()
        .map(|first| (Tone::Error, "No timetable can exist.", first.message.clone()));
    let Some((tone, headline, detail)) = impossible.or(flaw) else {
        return caveat;
    };
    let onclick = dispatch.callback(move |_| {
        Action::Look(Selection { panel: Panel::Problems, ..Selection::clone(&selection) })
    });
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

fn flaw(term: &Term, assessment: &Assessment) -> Option<(Tone, &'static str, String)> {
    let mut broken = assessment.breaches.iter().filter(|breach| breach.score.violations > 0).cloned();
    match (broken.next(), broken.next()) {
        (Some(only), None) => Some((Tone::Error, "This timetable breaks a hard rule.", only.sentence)),
        (Some(first), Some(_)) => {
            let courses = &assessment.clashing_courses;
            let names = some_of(courses.iter().map(|&(course, _)| term[course].name.as_str()).collect());
            let detail = if courses.is_empty() { first.sentence } else { format!("Most involved: {names}.") };
            Some((Tone::Error, "This timetable breaks hard rules.", detail))
        }
        (None, _) => {
            let clashes = &assessment.teacher_clashes;
            let mut names = Vec::from_iter(clashes.iter().map(|clash| term[clash.teacher].name.as_str()));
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
