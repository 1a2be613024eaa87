//! The Copy link button.

use kicktable_solver::{Budget, TermJob};
use wasm_bindgen_futures::JsFuture;
use yew::prelude::*;

use super::{link_to, pins_of_data, show_in_address};
use crate::state::{Document, Notice, Run, Source, View, use_dispatch, use_document, use_run, use_screen};
use crate::ui::Tone;

const COPIED: &str = "Link copied. It holds the settings in Solve, and Start gives everyone the same run.";

#[component]
pub(crate) fn CopyLink() -> Html {
    let (dispatch, document, run, view) = (use_dispatch(), use_document(), use_run(), use_screen().view);
    let onclick = move |_| {
        let (dispatch, address) = (dispatch.clone(), show_in_address(Some(&link_to(&document))));
        let cautions = cautions(&document, &run, view);
        yew::platform::spawn_local(async move {
            let notice = match (copy(&address).await, cautions.is_empty()) {
                (true, true) => Notice::new(Tone::Success, COPIED),
                (true, false) => Notice::new(Tone::Warning, "Link copied."),
                (false, _) => {
                    Notice::new(Tone::Warning, "The link is in the address bar. Copy it from there.")
                }
            };
            dispatch.notify(notice.with_details(cautions));
        });
    };
    html! { <button type="button" class="button" {onclick}>{"Copy link"}</button> }
}

/// A page that is not served securely has no clipboard.
async fn copy(text: &str) -> bool {
    let clipboard = gloo::utils::window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// Why the link alone will not show everyone what is on show here.
fn cautions(document: &Document, run: &Run, view: View) -> Vec<String> {
    let other_view = match view {
        View::Solve | View::Timetable | View::Data => None,
        View::Compare => Some(
            "It holds the settings in Solve, not a race or an experiment. To link to one of their runs, \
             open it in Solve.",
        ),
        View::Learn => Some("It holds the settings in Solve, not a lesson."),
    };
    let data = match &document.source {
        Source::Example(_) => None,
        Source::File(name) => Some(format!("It holds the settings, not your data. Send {name} with it.")),
        Source::Edited => {
            Some("It holds the settings, not your data. Export the instance and send it too.".into())
        }
    };
    let others = [
        (
            matches!(document.budget, Budget::Seconds(_)),
            "Under a time limit each run differs. Limit the evaluations in Solve instead, and everyone sees the same run.",
        ),
        (*document.pins != pins_of_data(document), "It does not hold your pins. A project file does."),
    ];
    let others = others.into_iter().filter_map(|(applies, text)| applies.then_some(text));
    let other_run = other_run(document, run).filter(|_| view == View::Solve);
    other_view
        .map(String::from)
        .into_iter()
        .chain(data)
        .chain(others.chain(other_run).map(String::from))
        .collect()
}

/// Why the link's run is not the one that made the timetable on show.
fn other_run(document: &Document, run: &Run) -> Option<&'static str> {
    match run.job.as_deref() {
        Some(TermJob { start: Some(_), .. }) => {
            Some("It starts afresh, not from the timetable that your run went on from.")
        }
        Some(job) if *job != document.job() || run.workers != document.workers => {
            Some("It holds the settings as they are now, not those of the run on show.")
        }
        None if document.timetable.is_some() => {
            Some("It does not hold the timetable on show. A project file does.")
        }
        _ => None,
    }
}
