//! The lists beside the week. Each sentence leads to its place.

use kicktable_advice::{Remark, moved_between};
use kicktable_solver::Plan;

use yew::prelude::*;

use super::showing;
use crate::advice::Reviewed;
use crate::state::{Action, Change, Table, use_dispatch, use_document, use_run, use_selection};
use crate::ui::{format, nothing};

const FIRST_SHOWN: usize = 6;
const MORE_SHOWN: usize = 30;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) reviewed: Reviewed,
}

#[component]
pub(super) fn Remarks(Props { reviewed }: &Props) -> Html {
    let (dispatch, document, run) = (use_dispatch(), use_document(), use_run());
    let settled = document.timetable().cloned().filter(|_| !run.is_active());
    let changes = use_memo(
        (document.handed_out.clone(), document.term().clone(), settled.clone()),
        |(edition, term, timetable)| {
            let remark = |Change { sentence, placement }| Remark {
                sentence,
                placements: Vec::from_iter(placement),
                week: None,
            };
            Some(Vec::from_iter(
                edition.as_ref()?.changes_to(term, timetable.as_ref()?).into_iter().map(remark),
            ))
        },
    );
    let before_repair =
        run.job.as_ref().filter(|job| job.plan == Plan::Repair).and_then(|job| job.start.as_ref());
    let repaired = before_repair
        .zip(settled.as_ref())
        .map(|(before, after)| moved_between(document.term(), before, after));
    let review = reviewed.recent().filter(|_| settled.is_some());

    html! {
        <>
            if let Some(review) = review.filter(|review| review.broken_musts > 0) {
                <List title="Problems" total={review.broken_musts} remarks={review.musts.clone()}
                    note={(!review.is_impossible()).then_some("Repair mends these. Pin what it must leave where it is.")} />
            }
            if let Some(remarks) = repaired {
                <List title="Moved by Repair" total={remarks.len()} {remarks} />
            }
            if let Some(remarks) = Option::clone(&changes) {
                <List title="Changes since export" total={remarks.len()} {remarks} />
            }
            if let Some(review) = review {
                <List title="Wishes unmet" total={review.unmet_wishes} remarks={review.wishes.clone()} />
            }
            if let Some(review) = review.filter(|review| review.overlap_count > 0) {
                <List title="Options that overlap" total={review.overlap_count} remarks={review.overlaps.clone()}
                    note="No student can take both. The rule “Never at the same time” keeps them apart." />
            }
            <section class="card stack" aria-label="Next">
                <p class="muted">{"Say what a good week is: days off, lunch, rooms. Times that people cannot or would rather not teach are under Data too."}</p>
                <button type="button" class="button" onclick={dispatch.callback(|_| Action::ShowTable(Table::Rules))}>{"Rules and wishes"}</button>
            </section>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ListProps {
    title: AttrValue,
    /// It may be more than have been put into words.
    total: usize,
    remarks: Vec<Remark>,
    #[prop_or_default]
    note: Option<AttrValue>,
}

#[component]
fn List(ListProps { title, total, remarks, note }: &ListProps) -> Html {
    let (dispatch, document, selection, shown) =
        (use_dispatch(), use_document(), use_selection(), use_state(|| FIRST_SHOWN));
    let item = |Remark { sentence, placements, week }: &Remark| {
        let there = Some(showing(document.term(), &selection, placements, *week))
            .filter(|_| week.is_some() || !placements.is_empty());
        let button = there.map_or_else(nothing, |there| html! {
            <button type="button" class="button small" onclick={dispatch.callback(move |_| Action::Look(there.clone()))}>
                {"Show"}<span class="visually-hidden">{format!(": {sentence}")}</span>
            </button>
        });
        html! { <li><p>{sentence}</p>{button}</li> }
    };
    let (more, setter) = (*shown + MORE_SHOWN, shown.setter());
    html! {
        <section class="card stack" aria-label={title}>
            <div class="row"><h2>{title}</h2><span class="muted">{if *total == 0 { "None".to_owned() } else { format::number(*total as f64) }}</span></div>
            if let Some(note) = note {
                <p class="help">{note}</p>
            }
            if *total > 0 {
                <ul class="plain-list remarks">{for remarks.iter().take(*shown).map(item)}</ul>
            }
            if remarks.len() > *shown {
                <button type="button" class="button quiet" onclick={move |_| setter.set(more)}>{"More"}</button>
            } else if *total > remarks.len() {
                <p class="help">{format!("These are the first {}.", remarks.len())}</p>
            }
        </section>
    }
}
