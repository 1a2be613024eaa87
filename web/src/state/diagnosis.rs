//! What the document asks of a timetable, and the proofs that it can have none.

use std::rc::Rc;

use kicktable_term::{Brief, Diagnosis};
use yew::prelude::*;

use super::use_document;

#[hook]
pub(crate) fn use_brief() -> Rc<Brief> {
    let document = use_document();
    use_memo((document.data.clone(), document.rules, document.pins.clone()), |_| document.brief())
}

#[hook]
pub(crate) fn use_diagnosis() -> Rc<Diagnosis> {
    let brief = use_brief();
    use_memo(brief, |brief| Diagnosis::of(brief))
}
