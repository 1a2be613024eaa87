//! Links that carry a run, a comparison or a step of a lesson in the URL's fragment.

use kicktable_link::{LinkedInstance, Permalink};
use kicktable_model::{Problem, Timetable};
use kicktable_project::fingerprint;

use crate::pool::default_workers;
use crate::state::{Document, Source};

/// A link carries no pins of the user's. Those in a real term's file, such as FET's locks, are data.
fn pins_of_data(document: &Document) -> Timetable {
    match document.source {
        Source::File(_) => document.problem().pins_of_file(),
        _ => Timetable::default(),
    }
}

pub(crate) fn has_own_pins(document: &Document) -> bool {
    *document.pins() != pins_of_data(document)
}

pub(crate) fn fingerprint_of(document: &Document) -> String {
    fingerprint(&Problem { pins: pins_of_data(document), ..Problem::new(document.term().clone()) })
}

pub(crate) fn named_in_links(document: &Document) -> LinkedInstance {
    match document.source {
        Source::Example(example) => LinkedInstance::Example(example),
        _ => LinkedInstance::File { name: document.title().into(), fingerprint: fingerprint_of(document) },
    }
}

/// A file counts by its content, under any name.
pub(crate) fn is_named_by(instance: &LinkedInstance, document: &Document) -> bool {
    match instance {
        LinkedInstance::Example(example) => document.source == Source::Example(*example),
        LinkedInstance::File { fingerprint, .. } => *fingerprint == fingerprint_of(document),
    }
}

/// It fixes the number of workers, which would otherwise differ from machine to machine.
pub(crate) fn link_to(document: &Document) -> Permalink {
    Permalink {
        instance: named_in_links(document),
        rules: document.weights(),
        plan: document.plan.clone(),
        seed: document.seed(),
        budget: document.budget(),
        workers: document.workers().unwrap_or_else(default_workers),
    }
}

/// The document's instance under the link's settings, ready to start.
pub(crate) fn under(link: &Permalink, document: &Document) -> Document {
    let mut problem =
        Problem { weights: link.rules, pins: pins_of_data(document), ..document.problem().clone() };
    // A link that was made with other data may weigh more than this can bear.
    if problem.validate().is_err() {
        problem.weights = document.weights();
    }
    let ready = document.with(|project| (project.problem, project.timetable) = (problem, None));
    ready.set_to_run(link.plan.clone(), link.seed, link.budget, link.workers)
}

pub(crate) fn fragment() -> String {
    gloo::utils::window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

pub(crate) fn address_with(fragment: Option<&str>) -> String {
    let address = gloo::utils::window().location().href().unwrap_or_default();
    let page = address.split('#').next().unwrap_or_default();
    fragment.map_or(page.into(), |fragment| format!("{page}#{fragment}"))
}

/// Changes the address without adding to the history.
pub(crate) fn show_in_address(fragment: Option<&str>) {
    let history = gloo::utils::history();
    history
        .replace_state_with_url(&history.state().unwrap_or_default(), "", Some(&address_with(fragment)))
        .ok();
}
