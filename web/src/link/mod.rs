//! Links that carry a run's settings in the URL's fragment.

mod copy;
mod follower;

use std::rc::Rc;

pub(crate) use copy::CopyLink;
pub(crate) use follower::LinkFollower;
use kicktable_link::{LinkedInstance, Permalink};
use kicktable_model::{Instance, Timetable};
use kicktable_project::fingerprint;
use wasm_bindgen::JsValue;

use crate::pool::default_workers;
use crate::state::{Document, Source};

/// A link does not carry pins, so they do not count.
fn fingerprint_of(instance: &Instance) -> String {
    fingerprint(instance, &Timetable::default())
}

/// It fixes the number of workers, which would otherwise differ from machine to machine.
fn link_to(document: &Document) -> Permalink {
    let instance = match document.source {
        Source::Example(example) => LinkedInstance::Example(example),
        _ => LinkedInstance::File {
            name: document.title().into(),
            fingerprint: fingerprint_of(&document.instance),
        },
    };
    let Document { rules, seed, budget, .. } = *document;
    let workers = document.workers.unwrap_or_else(default_workers);
    Permalink { instance, rules, plan: document.plan.clone(), seed, budget, workers }
}

/// The document's instance under the link's settings, ready to start.
fn under(link: &Permalink, document: &Document) -> Document {
    let Permalink { rules, seed, budget, workers, .. } = *link;
    let (plan, workers) = (link.plan.clone(), Some(workers));
    Document {
        rules,
        plan,
        seed,
        budget,
        workers,
        pins: Rc::default(),
        timetable: None,
        ..document.without_lesson()
    }
}

fn fragment() -> String {
    gloo::utils::window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

/// Changes the address without adding to the history. Returns the new address.
fn show_in_address(link: Option<&Permalink>) -> String {
    let address = gloo::utils::window().location().href().unwrap_or_default();
    let page = address.split('#').next().unwrap_or_default();
    let address = link.map_or(page.into(), |link| format!("{page}#{link}"));
    gloo::utils::history().replace_state_with_url(&JsValue::NULL, "", Some(&address)).ok();
    address
}
