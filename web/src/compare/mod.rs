//! The Compare view: races, and experiments.

mod bench;
mod export;
mod form;
mod lab;
mod race;
mod record;
mod results;
mod setup;
mod shelf;
mod status;
mod study;

use kicktable_bridge::BUILD_ID;
pub(crate) use lab::{Lab, LabProvider, use_lab};
use setup::Mode;
use yew::prelude::*;

use crate::state::use_document;
use crate::ui::{Callout, Tone, format};

#[component]
pub(crate) fn CompareView() -> Html {
    let (lab, document) = (use_lab(), use_document());
    use_effect_with((), {
        let lab = lab.clone();
        move |()| lab.restore(document)
    });
    let (mode, is_begun) = (lab.bench().mode, lab.bench().study().is_some());
    let short_runs = lab.bench().study().map_or(0, study::Study::short_runs);
    let is_partly_checked = lab.bench().study().is_some_and(|study| study.is_partly_checked);
    let is_inherited =
        lab.bench().study().is_some_and(|study| study.build != BUILD_ID && !study.is_complete());
    html! {
        <div class="compare">
            <form::Form />
            <div class="compare-stage">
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
                if !is_begun {
                    {invitation(mode)}
                } else if mode == Mode::Race {
                    <race::Race />
                } else {
                    <results::Results />
                }
            </div>
        </div>
    }
}

fn invitation(mode: Mode) -> Html {
    let (title, text) = match mode {
        Mode::Race => (
            "Which strategy gets there first?",
            "Each begins from the same random timetable and gets the same budget. Press Start, and their \
             curves are drawn over one another.",
        ),
        Mode::Experiment => (
            "Is the difference real?",
            "One run can be lucky. An experiment runs every strategy on every instance with several seeds, \
             and a rank test tells a real difference from noise.",
        ),
    };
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
