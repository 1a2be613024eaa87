//! The preview of a workbook or of CSV files: what was understood, and what was not.

use std::rc::Rc;

use kicktable_project::{Content, Problem};
use kicktable_term::Data;
use yew::prelude::*;

use super::session::{Import, Session};
use super::sheet_card::SheetCard;
use crate::state::shares_courses;
use crate::ui::{Callout, Checkbox, Dialog, Tone, format};

#[derive(Properties)]
pub(super) struct Props {
    pub(super) session: Rc<Session>,
    pub(super) import: Rc<Import>,
    /// Whether the tables are being read again.
    pub(super) busy: bool,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.import, &other.import) && self.busy == other.busy
    }
}

#[component]
pub(super) fn ImportDialog(Props { session, import, busy }: &Props) -> Html {
    let keep = use_state(|| true);
    let (content, errors, warnings) = match &import.reading.outcome {
        Ok(loaded) => (Some(&loaded.value), &[][..], &loaded.warnings),
        Err(rejected) => (None, &rejected.errors[..], &rejected.warnings),
    };
    let project = match content {
        Some(Content::Instance(project)) => Some(project),
        _ => None,
    };
    let old = session.now.borrow().0.clone();
    let can_keep = (old.timetable.is_some() || !old.pins.bookings().is_empty())
        && project.is_some_and(|project| {
            project.timetable.is_none() && shares_courses(&old.data, &project.brief.data)
        });
    let onclose = Callback::from({
        let session = session.clone();
        move |()| session.cancel()
    });
    let onchoose = Callback::from({
        let (session, import) = (session.clone(), import.clone());
        move |choice| session.clone().choose(&import, choice)
    });
    let onimport = {
        let (session, title, content, keep) =
            (session.clone(), import.title.clone(), content.cloned(), can_keep && *keep);
        move |_| content.iter().for_each(|content| session.adopt(&title, content.clone(), keep))
    };
    html! {
        <Dialog title="Import preview" wide=true onclose={&onclose}>
            <p class="muted truncate">{&import.title}</p>
            if let Some(project) = project {
                <Callout tone={Tone::Success}>{summary(&project.brief.data)}</Callout>
            }
            {problems(Tone::Error, "error", "Match the columns below, or mend the file and drop it again.", errors)}
            {problems(Tone::Warning, "warning", "Check that this is what you meant.", warnings)}
            for (sheet, position) in import.reading.sheets.iter().zip(0_u32..) {
                <SheetCard sheet={sheet.clone()} {position} onchoose={&onchoose} busy={*busy} />
            }
            <div class="row import-actions">
                if can_keep {
                    <Checkbox label="Keep the timetable and pins, to repair them" checked={*keep}
                        onchange={move |checked| keep.set(checked)} />
                }
                <button type="button" class="button push" onclick={onclose.reform(|_| ())}>{"Cancel"}</button>
                <button type="button" class="button primary" disabled={*busy || project.is_none()} onclick={onimport}>
                    {"Import"}
                </button>
            </div>
        </Dialog>
    }
}

fn summary(term: &Data) -> String {
    let (week, curricula) = (&term.week, term.curricula.len());
    format!(
        "Understood: {} with {}, {}, {}, {} {}, and {} of {}.",
        format::count(term.courses.len(), "course"),
        format::count(term.lecture_count(), "lecture"),
        format::count(term.teachers.len(), "teacher"),
        format::count(term.rooms.len(), "room"),
        format::number(curricula as f64),
        if curricula == 1 { "curriculum" } else { "curricula" },
        format::count(week.days.len(), "day"),
        format::count(week.periods.len(), "period"),
    )
}

fn problems(tone: Tone, noun: &str, advice: &str, problems: &[Problem]) -> Html {
    html! {
        if !problems.is_empty() {
            <Callout {tone}>
                <p><strong>{format::count(problems.len(), noun)}{". "}</strong>{advice}</p>
                <ul class="problems" tabindex="0">
                    for problem in problems {
                        <li>{problem.to_string()}</li>
                    }
                </ul>
            </Callout>
        }
    }
}
