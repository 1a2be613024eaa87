//! Follows the link in the address bar.
//!
//! The link stays there for as long as it describes the page. So a reload neither loses a link that
//! waits for its file, nor applies an old one over later work.

use kicktable_link::{Link, LinkError, LinkedInstance, Permalink};
use yew::prelude::*;

use crate::browser::use_window_events;
use crate::chart::shortened;
use crate::compare::{Lab, use_lab};
use crate::files::OpenButton;
use crate::link::{fingerprint_of, fragment, has_own_pins, link_to, show_in_address, under};
use crate::pool::MOST_WORKERS;
use crate::state::{Action, Dispatch, Document, Notice, View, is_retraced, use_dispatch, use_document};
use crate::ui::{Icon, IconButton, Tone, nothing};

const LONGEST_STRATEGY: usize = 120;

#[component]
pub(super) fn LinkFollower() -> Html {
    let (dispatch, document, lab) = (use_dispatch(), use_document(), use_lab());
    let (awaiting, arrivals) = (use_state_eq(|| None::<Permalink>), use_state_eq(|| 0));
    let (count, next) = (arrivals.setter(), *arrivals + 1);
    let (open, is_awaiting) = (document.clone(), awaiting.is_some());
    // Back and Forward change the view, and never put a link that was followed before over later work.
    let onhashchange = Callback::from(move |_| match is_retraced() {
        false => count.set(next),
        true if is_awaiting => {}
        true => forget_if_stale(&open),
    });
    use_window_events(&["hashchange"], onhashchange);
    // What the effect saw last tells a new link from a change to the document.
    let seen = use_mut_ref(|| None);
    let (opening, data) = (document.opening, (document.problem().clone(), document.opening));
    let settings = (document.plan.clone(), document.seed(), document.budget(), document.workers());
    use_effect_with((*arrivals, data, settings), {
        let awaiting = awaiting.clone();
        move |&(arrivals, ..)| match (seen.replace(Some((arrivals, opening))), &*awaiting) {
            (Some((before, opened)), Some(link)) if before == arrivals => {
                if opened != opening && offer_file(link, &document, &dispatch) {
                    awaiting.set(None);
                }
            }
            (Some((before, _)), None) if before == arrivals => forget_if_stale(&document),
            _ => awaiting.set(arrive(&document, &dispatch, &lab)),
        }
    });
    let Some(Permalink { instance: LinkedInstance::File { name, .. }, plan, .. }) = &*awaiting else {
        return nothing();
    };
    let dismiss = Callback::from({
        let awaiting = awaiting.setter();
        move |_| {
            show_in_address(None);
            awaiting.set(None);
        }
    });
    html! {
        <section class="banner" aria-label="Link">
            {Icon::Info.html()}
            <p role="status">
                {"This link is for "}<strong>{name}</strong>
                {". Drop that file on the page, and the link's strategy, rules, seed and budget are applied to it: "}
                <code>{shortened(&plan.to_string(), LONGEST_STRATEGY)}</code>
            </p>
            <div class="row">
                <OpenButton />
                <IconButton icon={Icon::Close} label="Ignore the link" onclick={dismiss} />
            </div>
        </section>
    }
}

/// Returns a link that has to wait for its file.
fn arrive(document: &Document, dispatch: &Dispatch, lab: &Lab) -> Option<Permalink> {
    let follow = |link| match link {
        Link::Run(link) if link.workers > MOST_WORKERS => Err(LinkError::TooManyWorkers(MOST_WORKERS)),
        Link::Run(link) => Ok(arrive_at_run(link, document, dispatch)),
        Link::Lesson(link) => {
            dispatch.send(Action::Learn(link));
            Ok(None)
        }
        // From now on the study is saved, and a reload must not put the link in its place.
        Link::Study(link) => {
            show_in_address(None);
            lab.follow_link(link, document).map(|()| None)
        }
    };
    Some(fragment()).filter(|text| !text.is_empty())?.parse().and_then(follow).unwrap_or_else(|cause| {
        show_in_address(None);
        let notice = Notice::new(Tone::Error, "This link could not be read, so nothing was changed.");
        dispatch.notify(notice.with_details(vec![cause.to_string()]).lapsing());
        None
    })
}

fn arrive_at_run(link: Permalink, document: &Document, dispatch: &Dispatch) -> Option<Permalink> {
    match &link.instance {
        _ if describes(&link, document) => {}
        LinkedInstance::Example(example) => {
            apply(&link, &Document::of_example(*example), dispatch);
        }
        LinkedInstance::File { fingerprint, .. } if *fingerprint == fingerprint_of(document) => {
            apply(&link, document, dispatch);
        }
        LinkedInstance::File { .. } => return Some(link),
    }
    None
}

/// Applies the link if the document has its data, or at least its file's name.
fn offer_file(link: &Permalink, document: &Document, dispatch: &Dispatch) -> bool {
    let LinkedInstance::File { name, fingerprint } = &link.instance else { return false };
    let is_same = *fingerprint == fingerprint_of(document);
    let is_taken = is_same || document.title() == name;
    if is_taken {
        apply(link, document, dispatch);
    }
    if !is_same {
        let outcome = if is_taken { "so your run will differ" } else { "and the link still waits" };
        let message = format!("{} is not the data that the link was made with, {outcome}.", document.title());
        dispatch.notify(Notice::new(Tone::Warning, message));
    }
    is_taken
}

fn apply(link: &Permalink, document: &Document, dispatch: &Dispatch) {
    dispatch.send(Action::Open(Box::new(under(link, document))));
    dispatch.send(Action::Show(View::Solve));
    dispatch.notify(Notice::new(Tone::Info, "The link's settings are in place. Press Start.").lapsing());
}

fn describes(link: &Permalink, document: &Document) -> bool {
    *link == link_to(document) && !has_own_pins(document)
}

fn forget_if_stale(document: &Document) {
    if fragment().parse().is_ok_and(|link| !describes(&link, document)) {
        show_in_address(None);
    }
}
