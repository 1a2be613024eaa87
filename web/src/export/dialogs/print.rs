//! The print layout: one curriculum, teacher or room a page.

use kicktable_project::{Handout, poster};
use yew::prelude::*;

use super::audience::{Readers, ReadersChoice};
use crate::export::{note_hand_out, warning};
use crate::state::{Edition, use_dispatch, use_document};
use crate::ui::{Callout, Dialog, Tone, format};

/// Browsers crawl on more.
const MOST_PAGES: usize = 500;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) onclose: Callback<()>,
}

#[component]
pub(crate) fn PrintDialog(props: &Props) -> Html {
    let (now, dispatch) = (use_document(), use_dispatch());
    // What is printed is what the preview showed, even if a run goes on.
    let document = use_memo((), |()| now);
    let readers = use_state(|| Readers::first(document.term()));
    // Nothing if there are too many.
    let pages = use_memo(*readers, |&Readers { audience, only }| {
        let (problem, timetable) = (document.problem(), document.timetable().cloned().unwrap_or_default());
        let handout = Handout::new(problem, &timetable);
        let agendas = handout.agendas(audience, only).ok().filter(|agendas| agendas.len() <= MOST_PAGES)?;
        Some(Vec::from_iter(
            agendas.iter().map(|agenda| Html::from_html_unchecked(poster(&handout, agenda).into())),
        ))
    });
    let (is_too_long, pages) = (pages.is_none(), pages.as_deref().unwrap_or_default());
    let (warning, printable) = (use_memo((), |()| warning(&document)), !pages.is_empty());
    // A browser does not tell whether its print was cancelled, so only the user can clear the changes.
    let is_asking = use_state(|| false);
    let print = {
        let (document, dispatch, is_asking) = (document.clone(), dispatch.clone(), is_asking.setter());
        let is_for_all = readers.only.is_none();
        move |_| {
            let is_behind = |(edition, timetable): (&Edition, _)| {
                !edition.changes_to(document.term(), timetable).is_empty()
            };
            let has_changes = document.handed_out.as_deref().zip(document.timetable()).is_some_and(is_behind);
            is_asking.set(is_for_all && has_changes);
            note_hand_out(&document, false, None, &dispatch);
            gloo::utils::window().print().ok();
        }
    };
    let confirm = {
        let (document, onclose) = (document.clone(), props.onclose.clone());
        move |_| {
            note_hand_out(&document, true, None, &dispatch);
            onclose.emit(());
        }
    };
    html! {
        <>
            <Dialog title="Print" wide=true onclose={&props.onclose}>
                <div class="row print-choices">
                    <ReadersChoice term={document.term().clone()} readers={*readers} onchange={let readers = readers.setter(); move |chosen| readers.set(chosen)} />
                    <button type="button" class="button primary push" disabled={!printable} onclick={print}>
                        {if printable { format!("Print {}", format::count(pages.len(), "page")) } else { "Print".to_owned() }}
                    </button>
                </div>
                <p class="help">{"Safari prints upright unless you choose Landscape in its dialog, which gives larger type."}</p>
                if *is_asking {
                    <div class="row">
                        <p>{"Were the pages printed? “Changes since export” stays until you say so."}</p>
                        <button type="button" class="button push" onclick={confirm}>{"Yes, clear the changes"}</button>
                    </div>
                }
                if let Some(warning) = &*warning {
                    <Callout tone={Tone::Warning}>{&warning.message}</Callout>
                }
                if is_too_long {
                    <Callout tone={Tone::Warning}>
                        {format!("That would be more than {MOST_PAGES} pages. Choose one, or print the timetable's workbook.")}
                    </Callout>
                }
                if let Some(first) = pages.first() {
                    <div class="print-preview scrolls" tabindex="0" role="group" aria-label="The first page">{first.clone()}</div>
                } else if !is_too_long {
                    <Callout>{"There are no lectures to print here."}</Callout>
                }
            </Dialog>
            if printable {
                {create_portal(html! { <div class="print-pages">{for pages.iter().cloned()}</div> }, gloo::utils::body().into())}
            }
        </>
    }
}
