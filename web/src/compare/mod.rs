//! The Compare view: races, experiments, and the results in files.

mod bench;
mod export;
mod files;
mod form;
mod lab;
mod opened;
mod race;
mod record;
mod results;
mod setup;
mod shelf;
mod shown;
mod status;
mod study;

use std::rc::Rc;

use kicktable_bridge::BUILD_ID;
pub(crate) use lab::{Lab, LabProvider, use_lab};
use setup::Mode;
use shown::Shown;
use yew::prelude::*;

use crate::state::{Document, use_document};
use crate::ui::{Callout, Tone, format};

#[component]
pub(crate) fn CompareView() -> Html {
    let (lab, document) = (use_lab(), use_document());
    use_effect_with((), {
        let lab = lab.clone();
        move |()| lab.restore(document)
    });
    html! {
        <div class="compare">
            <form::Form />
            <div class="compare-stage">
                if lab.bench().shows_files {
                    <files::OpenFiles />
                } else {
                    <Desk />
                }
            </div>
        </div>
    }
}

#[component]
fn Desk() -> Html {
    let lab = use_lab();
    let onopen = use_callback((), {
        let lab = lab.clone();
        move |trial, ()| lab.open_in_solve(trial)
    });
    let bench = lab.bench();
    let outcome = match (bench.study(), bench.mode) {
        (None, Mode::Race) => invitation(
            "Which strategy gets there first?",
            "Each begins from the same random timetable and gets the same budget. Press Start, and their \
             curves are drawn over one another.",
        ),
        (None, Mode::Experiment) => invitation(
            "Is the difference real?",
            "One run can be lucky. An experiment runs every strategy on every instance with several seeds, \
             and says who wins, or how many more runs it would take to tell.",
        ),
        (Some(_), Mode::Race) => html! { <race::Race /> },
        (Some(study), Mode::Experiment) => html! {
            <results::Results results={Shown(study.results.clone())} captions={captions(study)} {onopen}
                is_unfinished={!study.is_complete()} />
        },
    };
    let short_runs = bench.study().map_or(0, study::Study::short_runs);
    let is_partly_checked = bench.study().is_some_and(|study| study.is_partly_checked);
    let is_inherited = bench.study().is_some_and(|study| study.build != BUILD_ID && !study.is_complete());
    html! {
        <>
            <status::Status />
            if is_inherited {
                <Callout tone={Tone::Warning}>
                    {"Another version of Kicktable began these runs, and this one may search differently. "}
                    {"For a fair comparison, start afresh."}
                </Callout>
            }
            if is_partly_checked {
                <Callout tone={Tone::Warning}>
                    {"Some of the data is not checked, so a feasible timetable may still break it. "}
                    {"Solve lists what."}
                </Callout>
            }
            if short_runs > 0 {
                <Callout tone={Tone::Warning}>
                    {format!("In {} the budget ended before every runner ", format::count(short_runs, "run"))}
                    {"and kicker had had a turn. Raise the budget to see what they add."}
                </Callout>
            }
            {outcome}
        </>
    }
}

fn captions(study: &study::Study) -> Vec<AttrValue> {
    let caption = |(subject, document): (usize, &Rc<Document>)| {
        let unit = match document.term().cost_decimals {
            0 => String::new(),
            decimals => format!(" · Costs are in units of {}.", format::Costs { decimals }.number(1)),
        };
        (results::conditions(&study.experiment, subject) + &unit).into()
    };
    study.documents.iter().enumerate().map(caption).collect()
}

fn invitation(title: &'static str, text: &'static str) -> Html {
    html! {
        <section class="card compare-empty">
            <svg viewBox="0 0 120 60" aria-hidden="true">
                <path class="chart-axis" d="M2 2v56h116" />
                <path class="chart-line series-1" d="M6 6h10v10h14v8h22v5h30v3h34" />
                <path class="chart-line series-0" d="M6 6h4v18h10v12h18v8h30v5h48" />
            </svg>
            <h2>{title}</h2>
            <p class="muted">{text}</p>
        </section>
    }
}
