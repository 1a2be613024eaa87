//! The results in the files that are open.

use kicktable_experiment::Instance;
use yew::prelude::*;

use super::export::SaveResults;
use super::invitation;
use super::lab::use_lab;
use super::results::Results;
use super::shown::Shown;
use crate::ui::{Callout, Tone};

const MOST_WARNINGS: usize = 8;

#[component]
pub(super) fn OpenFiles() -> Html {
    let lab = use_lab();
    let opened = &lab.bench().opened;
    let is_reading = opened.wanted.is_some();
    let Some(results) = &opened.results else {
        return invitation(
            if is_reading { "Reading…" } else { "Results come back here" },
            "Drop CSV files of results and traces on the page, or add them at the side: your own, a cluster's \
             shards or a class's hand-ins. They are merged, and get the same answer and figures as an experiment.",
        );
    };
    let caption =
        |instance: &Instance| format!("{} · {} a run", instance.rules, results.conditions.budget).into();
    // Those about all the files come last, and matter most.
    let unshown = opened.warnings.len().saturating_sub(MOST_WARNINGS);
    html! {
        <>
            <section class="card compare-status" aria-label="Progress">
                <strong class="compare-progress" role="status" data-testid="compare-status">
                    {if is_reading { "Reading…".into() } else { results.heading() }}
                </strong>
                <SaveResults results={Shown(results.clone())} stem="results" />
                <crate::presenting::PresentButton />
            </section>
            if !opened.warnings.is_empty() {
                <Callout tone={Tone::Warning}>
                    for warning in &opened.warnings[unshown..] {
                        <p>{warning.to_string()}</p>
                    }
                    if unshown > 0 {
                        <p>{format!("There are {unshown} more warnings about single files.")}</p>
                    }
                </Callout>
            }
            <Results results={Shown(results.clone())} captions={Vec::from_iter(results.instances.iter().map(caption))} />
        </>
    }
}
