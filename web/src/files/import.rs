//! The preview of a workbook or of CSV files: what was understood, and what was not.

use std::rc::Rc;

use kicktable_project::{Content, Diagnostic, Keeping, Question, Reading};
use yew::prelude::*;

use super::questions::{Questions, SamePerson};
use super::session::{Import, Session};
use super::sheet_card::SheetCard;
use super::update::Differences;
use crate::state::Source;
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
    let (keeping, redraw) = (use_state(Keeping::default), use_force_update());
    let Reading { sheets, questions, account, outcome, .. } = &import.reading;
    let (content, errors, warnings) = match outcome {
        Ok(loaded) => (Some(&loaded.value), &[][..], &loaded.warnings),
        Err(rejected) => (None, &rejected.errors[..], &rejected.warnings),
    };
    let project = match content {
        Some(Content::Instance(project)) => Some(project),
        _ => None,
    };
    let old = session.now.borrow().0.clone();
    let has_work = old.timetable().is_some() || !old.pins().placements().is_empty();
    let update = use_memo((project.cloned(), Keeping::clone(&keeping)), |(project, keeping)| {
        old.project.update_by(project.as_ref()?, keeping)
    });
    let conflict = Option::as_ref(&update).and_then(|update| update.outcome.as_ref().err());
    let onclose = Callback::from({
        let session = session.clone();
        move |()| session.cancel()
    });
    let onchoose = Callback::from({
        let (session, import) = (session.clone(), import.clone());
        move |choice| {
            session.clone().choose(&import, choice);
            redraw.force_update();
        }
    });
    let onimport = {
        let (session, title, content) = (session.clone(), import.title.clone(), content.cloned());
        let update = update.clone();
        move |_| {
            content
                .iter()
                .for_each(|content| session.import(&title, content.clone(), Option::as_ref(&update)))
        }
    };
    // The user's choices show at once, before the reader has answered.
    let choices = Rc::new(import.choices.borrow().clone());
    html! {
        <Dialog title="Import preview" wide=true onclose={&onclose}>
            <p class="muted truncate">{&import.title}</p>
            {diagnostics(Tone::Error, "error", "Match the columns below, or mend the file and drop it again.", errors, questions)}
            <Questions questions={questions.clone()} choices={&choices} onchoose={&onchoose} />
            {diagnostics(Tone::Warning, "warning", "Check that this is what you meant.", warnings, questions)}
            <Differences update={&update} keeping={keeping.clone()} />
            for sheet in sheets {
                <SheetCard sheet={sheet.clone()} choices={&choices} onchoose={&onchoose} />
            }
            if let Some(project) = project.filter(|_| !sheets.is_empty()) {
                <SamePerson term={project.problem.term.clone()} choices={import.reading.choices.clone()} onchoose={&onchoose} />
            }
            <div class="stack tight import-actions">
                if let [understood, unchecked @ ..] = &account[..] {
                    <Callout tone={if unchecked.is_empty() { Tone::Success } else { Tone::Warning }}>
                        <p data-testid="account"><strong>{understood}</strong>{" "}{unchecked.join(" ")}</p>
                    </Callout>
                }
                if let Some(reason) = conflict {
                    <Callout tone={Tone::Error}>{format!("What is ticked does not go with these files: {reason}.")}</Callout>
                }
                <div class="row">
                    if has_work && update.is_some() {
                        <Checkbox label="Keep the timetable and pins, to repair them" checked={!keeping.drops_work}
                            onchange={move |checked: bool| keeping.set(Keeping { drops_work: !checked, ..Keeping::clone(&keeping) })} />
                    }
                    if project.is_some() && update.is_none() && !matches!(old.source, Source::Example(_)) {
                        <span class="help">{format!("This is another term, and takes the place of {}. Undo brings that back.", old.title())}</span>
                    }
                    if content.is_none() {
                        <span class="help">{"Nothing can be imported until the points at the top are settled."}</span>
                    }
                    <button type="button" class="button push" onclick={onclose.reform(|_| ())}>{"Cancel"}</button>
                    <button type="button" class="button primary" disabled={*busy || content.is_none() || conflict.is_some()} onclick={onimport}>
                        {"Import"}
                    </button>
                </div>
            </div>
        </Dialog>
    }
}

/// Without those that stand for a question.
fn diagnostics(
    tone: Tone,
    noun: &str,
    advice: &str,
    diagnostics: &[Diagnostic],
    questions: &[Question],
) -> Html {
    let is_asked =
        |diagnostic| questions.iter().any(|question| question.reported.as_ref() == Some(diagnostic));
    let diagnostics = Vec::from_iter(diagnostics.iter().filter(|&diagnostic| !is_asked(diagnostic)));
    html! {
        if !diagnostics.is_empty() {
            <Callout {tone}>
                <p><strong>{format::count(diagnostics.len(), noun)}{". "}</strong>{advice}</p>
                <ul class="problems" tabindex="0">
                    for diagnostic in diagnostics {
                        <li>{diagnostic.to_string()}</li>
                    }
                </ul>
            </Callout>
        }
    }
}
