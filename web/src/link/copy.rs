//! The Copy link button.

use kicktable_solver::Budget;
use wasm_bindgen_futures::JsFuture;
use yew::prelude::*;

use super::{link_to, show_in_address};
use crate::state::{Document, Notice, Source, use_dispatch, use_document, use_run};
use crate::ui::Tone;

#[component]
pub(crate) fn CopyLink() -> Html {
    let (dispatch, document) = (use_dispatch(), use_document());
    let is_continued = use_run().job.as_ref().is_some_and(|job| job.start.is_some());
    let onclick = move |_| {
        let (dispatch, address) = (dispatch.clone(), show_in_address(Some(&link_to(&document))));
        let cautions = cautions(&document, is_continued);
        yew::platform::spawn_local(async move {
            let notice = match (copy(&address).await, cautions.is_empty()) {
                (true, true) => Notice::new(
                    Tone::Success,
                    "Link copied. Whoever opens it and presses Start sees this run.",
                ),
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

/// Why the link alone will not show everyone the same run.
fn cautions(document: &Document, is_continued: bool) -> Vec<String> {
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
            "Under a time limit each run differs. Limit the evaluations instead, and everyone sees the same run.",
        ),
        (!document.pins.lectures().is_empty(), "It does not hold your pins. A project file does."),
        (is_continued, "It starts afresh, not from the timetable that your run went on from."),
    ];
    data.into_iter()
        .chain(others.into_iter().filter(|(applies, _)| *applies).map(|(_, text)| text.into()))
        .collect()
}
