//! The print layout: one curriculum, teacher or room a page.

use kicktable_project::poster;
use yew::prelude::*;

use super::audience::{Readers, ReadersChoice};
use crate::export::{UNUSABLE, is_unusable, note_hand_out};
use crate::state::{use_dispatch, use_document};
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
    let readers = use_state(|| Readers::first(&document.data));
    let pages = use_memo(*readers, |&Readers { audience, only }| {
        let (term, timetable) = (&document.data, document.timetable.clone().unwrap_or_default());
        let agendas = audience.agendas(term, &timetable, only).take(MOST_PAGES + 1);
        agendas.map(|agenda| Html::from_html_unchecked(poster(term, &agenda).into())).collect::<Vec<_>>()
    });
    let is_unusable = use_memo((), |()| is_unusable(&document));
    let printable = (1..=MOST_PAGES).contains(&pages.len());
    let print = {
        let document = document.clone();
        move |_| {
            note_hand_out(&document, &dispatch);
            gloo::utils::window().print().ok();
        }
    };
    html! {
        <>
            <Dialog title="Print" wide=true onclose={&props.onclose}>
                <div class="row print-choices">
                    <ReadersChoice data={document.data.clone()} readers={*readers} onchange={let readers = readers.setter(); move |chosen| readers.set(chosen)} />
                    <button type="button" class="button primary push" disabled={!printable} onclick={print}>
                        {if printable { format!("Print {}", format::count(pages.len(), "page")) } else { "Print".to_owned() }}
                    </button>
                </div>
                if *is_unusable {
                    <Callout tone={Tone::Error}>{UNUSABLE}</Callout>
                }
                if pages.len() > MOST_PAGES {
                    <Callout tone={Tone::Warning}>
                        {format!("That would be more than {MOST_PAGES} pages. Choose one, or print the timetable's workbook.")}
                    </Callout>
                }
                if let Some(first) = pages.first() {
                    <div class="print-preview scrolls" tabindex="0" role="group" aria-label="The first page">{first.clone()}</div>
                } else {
                    <Callout>{"There are no lectures to print here."}</Callout>
                }
            </Dialog>
            if printable {
                {create_portal(html! { <div class="print-pages">{for pages.iter().cloned()}</div> }, gloo::utils::body().into())}
            }
        </>
    }
}
