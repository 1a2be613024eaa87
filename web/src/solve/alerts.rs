//! What must not be missed: data that cannot be timetabled, and a timetable that cannot be used.

use std::rc::Rc;

use kicktable_model::{Infeasibility, Instance, Rules, Timetable, clashing_courses, teacher_clashes};
use yew::prelude::*;

use crate::state::{Action, Panel, Sight, use_dispatch, use_document, use_run, use_sight};
use crate::ui::{Callout, Tone, nothing};

const MOST_NAMED: usize = 3;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) diagnosis: Rc<Vec<Infeasibility>>,
}

#[component]
pub(super) fn Alerts(Props { diagnosis }: &Props) -> Html {
    let (dispatch, document, run, sight) = (use_dispatch(), use_document(), use_run(), use_sight());
    let settled = document.timetable.clone().filter(|_| !run.is_active());
    let flaw =
        use_memo((document.instance.clone(), document.rules, settled), |(instance, rules, timetable)| {
            flaw(instance, rules, timetable.as_ref()?)
        });
    let impossible =
        diagnosis.first().map(|first| (Tone::Error, "No timetable can exist.", first.message.clone()));
    let Some((tone, headline, detail)) = impossible.or_else(|| Option::clone(&flaw)) else {
        return nothing();
    };
    let onclick =
        dispatch.callback(move |_| Action::Look(Sight { panel: Panel::Problems, ..Sight::clone(&sight) }));
    let action = html! { <button type="button" class="button small" {onclick}>{"Details"}</button> };
    html! {
        <Callout {tone} {action}>
            <p data-testid="timetable-alert"><strong>{headline}</strong>{" "}{detail}</p>
        </Callout>
    }
}

fn flaw(instance: &Instance, rules: &Rules, timetable: &Timetable) -> Option<(Tone, &'static str, String)> {
    let courses = clashing_courses(instance, rules, timetable);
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
