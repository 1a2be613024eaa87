//! The picture of the ring, with what the run in hand is doing in it.

use std::rc::Rc;

use kicktable_solver::Strategy;
use yew::prelude::*;

use crate::ring::RingPicture;
use crate::state::{use_document, use_run};
use crate::ui::format;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) strategy: Rc<Strategy>,
    pub(super) open: Option<usize>,
    pub(super) onopen: Callback<usize>,
}

#[component]
pub(super) fn LiveRing(Props { strategy, open, onopen }: &Props) -> Html {
    let (document, run) = (use_document(), use_run());
    // `auto` runs another ring from a good timetable. That one is shown, unless a form is open on this one.
    let is_same_plan = run.job.as_ref().is_some_and(|job| job.plan == document.plan);
    let running = run.report.as_ref().filter(|_| run.is_active()).map(|report| &report.strategy);
    let followed = running.filter(|&running| running == strategy || (is_same_plan && open.is_none()));
    let frame = followed.and(run.frame());
    let middle = match frame {
        Some(frame) => {
            let round = frame.members.first().map_or(1, |tally| tally.turns.max(1));
            let (name, figure) = match frame.annealing {
                Some(heat) => ("temp.", format::compact(heat.temperature)),
                None => ("round", format::compact(round as f64)),
            };
            html! { <>{name}<strong>{figure}</strong></> }
        }
        None if running.is_some() => html! { {"for the next run"} },
        None => html! { {"Choose one to change it"} },
    };
    html! {
        <RingPicture strategy={followed.unwrap_or(strategy)} holder={frame.map(|frame| frame.holder)} open={*open} {onopen}>
            {middle}
        </RingPicture>
    }
}
