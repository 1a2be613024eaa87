//! The Copy link button.

use kicktable_lessons::Contest;
use kicktable_link::{LinkedInstance, StudyLink};
use kicktable_solver::{Budget, Job};
use yew::prelude::*;

use crate::browser::copy;
use crate::compare::use_lab;
use crate::link::{address_with, fragment, has_own_pins, link_to, show_in_address};
use crate::state::{
    Document, Notice, Phase, Run, Source, View, use_dispatch, use_document, use_run, use_screen,
};
use crate::ui::Tone;

#[component]
pub(super) fn CopyLink() -> Html {
    let (dispatch, document, run, screen, lab) =
        (use_dispatch(), use_document(), use_run(), use_screen(), use_lab());
    let view = screen.view;
    let onclick = move |_| {
        let (link, holds, cautions) = match view {
            View::Learn if screen.lesson.lesson == Contest::KEY => {
                (fragment(), "It holds the contest's rules and its rings.", Vec::new())
            }
            View::Learn => (fragment(), "It opens this step.", Vec::new()),
            View::Compare => {
                let link = lab.link(&document);
                let beyond = lab.beyond_link(&document).into_iter().map(String::from);
                (
                    link.to_string(),
                    "It holds this comparison, and Start gives everyone the same runs.",
                    study_cautions(&link).into_iter().chain(beyond).collect(),
                )
            }
            _ => {
                let link = link_to(&document).to_string();
                // A reload would follow it, and drop the pins that it does not hold.
                if !has_own_pins(&document) {
                    show_in_address(Some(&link));
                }
                (
                    link,
                    "It holds the settings in Solve, and Start gives everyone the same run.",
                    cautions(&document, &run, view),
                )
            }
        };
        let dispatch = dispatch.clone();
        yew::platform::spawn_local(async move {
            let notice = match (copy(&address_with(Some(&link))).await, cautions.is_empty()) {
                (true, true) => Notice::new(Tone::Success, format!("Link copied. {holds}")),
                (true, false) => Notice::new(Tone::Warning, "Link copied."),
                (false, _) => {
                    show_in_address(Some(&link));
                    Notice::new(Tone::Warning, "The link is in the address bar. Copy it from there.")
                }
            };
            dispatch.notify(notice.with_details(cautions).lapsing());
        });
    };
    html! { <button type="button" class="button" {onclick}>{"Copy link"}</button> }
}

fn study_cautions(link: &StudyLink) -> Vec<String> {
    let files = link.instances.iter().filter_map(|instance| match instance {
        LinkedInstance::File { name, .. } => {
            Some(format!("It holds the settings, not your data. Send {name} with it. If you have changed that here, send the project."))
        }
        LinkedInstance::Example(_) => None,
    });
    let is_timed = matches!(link.budget, Budget::Seconds(_));
    files
        .chain(is_timed.then(|| {
            "Under a time limit each run differs. With a budget of evaluations, everyone sees the same."
                .into()
        }))
        .collect()
}

/// Why the link alone will not show everyone what is on show here.
fn cautions(document: &Document, run: &Run, view: View) -> Vec<String> {
    let data = match &document.source {
        Source::Example(_) => None,
        Source::File(name) => Some(format!(
            "It holds the settings, not your data. Send {name} with it. If you have changed that here, send the project."
        )),
        Source::Edited => {
            Some("It holds the settings, not your data. Export the instance and send it too.".into())
        }
    };
    let others = [
        (
            matches!(document.budget(), Budget::Seconds(_)),
            "Under a time limit each run differs. Limit the evaluations in Solve instead, and everyone sees the same run.",
        ),
        (has_own_pins(document), "It does not hold your pins. A project file does."),
    ];
    let others = others.into_iter().filter_map(|(applies, text)| applies.then_some(text));
    let other_run = other_run(document, run).filter(|_| view == View::Solve);
    data.into_iter().chain(others.chain(other_run).map(String::from)).collect()
}

/// Why the link's run is not the one that made the timetable on show.
fn other_run(document: &Document, run: &Run) -> Option<&'static str> {
    match run.job.as_deref() {
        Some(Job { start: Some(_), .. }) => {
            Some("It starts afresh, not from the timetable that your run went on from.")
        }
        Some(job) if *job != document.job() || run.workers != document.workers() => {
            Some("It holds the settings as they are now, not those of the run on show.")
        }
        Some(_) if matches!(run.phase, Phase::Stopped | Phase::Failed) => {
            Some("Its run goes on to the end of the budget, and the run on show was stopped.")
        }
        None if document.timetable().is_some() => {
            Some("It does not hold the timetable on show. A project file does.")
        }
        _ => None,
    }
}
