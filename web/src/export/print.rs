//! The print layout: one curriculum, teacher or room a page.

use kicktable_project::{Agenda, Block};
use kicktable_term::{Slot, Term};
use yew::prelude::*;

use super::audience::{Readers, ReadersChoice};
use crate::state::use_document;
use crate::ui::{Callout, Dialog, Tone, format};

/// Browsers crawl on more.
const MOST_PAGES: usize = 500;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) onclose: Callback<()>,
}

#[component]
pub(super) fn PrintDialog(props: &Props) -> Html {
    let now = use_document();
    // What is printed is what the preview showed, even if a run goes on.
    let document = use_memo((), |()| now);
    let readers = use_state(|| Readers::first(&document.data));
    let pages = use_memo(*readers, |&Readers { audience, only }| {
        let (term, timetable) = (&document.data, document.timetable.clone().unwrap_or_default());
        let agendas = audience.agendas(term, &timetable, only).take(MOST_PAGES + 1);
        agendas.map(|agenda| page(term, &agenda)).collect::<Vec<_>>()
    });
    let printable = (1..=MOST_PAGES).contains(&pages.len());
    let print = |_| drop(gloo::utils::window().print());
    html! {
        <>
            <Dialog title="Print" wide=true onclose={&props.onclose}>
                <div class="row print-choices">
                    <ReadersChoice data={document.data.clone()} readers={*readers} onchange={let readers = readers.setter(); move |chosen| readers.set(chosen)} />
                    <button type="button" class="button primary push" disabled={!printable} onclick={print}>
                        {if printable { format!("Print {}", format::count(pages.len(), "page")) } else { "Print".to_owned() }}
                    </button>
                </div>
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

fn page(term: &Term, agenda: &Agenda) -> Html {
    let week = &term.week;
    let days: Vec<_> = (0..week.days.len() as u8).map(|day| agenda.blocks(day, term)).collect();
    let cell = |slot: Slot| match days[usize::from(slot.day)]
        .iter()
        .find(|block| block.periods.contains(&slot.period))
    {
        Some(block) => (block.periods.start == slot.period).then(|| block_cell(block)),
        None => {
            Some(html! { <td class={classes!(week.breaks.contains(slot).then_some("print-closed"))}></td> })
        }
    };
    // Longer days get smaller type, so that they still fit one page.
    let style = format!("--periods: {}", week.periods.len());
    html! {
        <section class="print-page" {style}>
            <div class="row"><h3>{agenda.name}</h3><p class="push">{&term.name}</p></div>
            <table>
                <thead>
                    <tr>
                        <td></td>
                        for day in &week.days {
                            <th scope="col">{day}</th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for period in 0..week.periods.len() as u8 {
                        <tr class={classes!(week.periods[usize::from(period)].follows_break.then_some("print-after-break"))}>
                            <th scope="row">{week.period_span(period)}</th>
                            {for (0..week.days.len() as u8).filter_map(|day| cell(Slot { day, period }))}
                        </tr>
                    }
                </tbody>
            </table>
        </section>
    }
}

fn block_cell(Block { periods, entries }: &Block) -> Html {
    html! {
        <td class="print-block" rowspan={periods.len().to_string()}>
            for [title, details] in entries {
                <p><strong>{title}</strong>{details}</p>
            }
        </td>
    }
}
