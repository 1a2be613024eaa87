//! The proofs that the document can have no timetable.

use std::rc::Rc;

use kicktable_model::{Infeasibility, diagnose};
use yew::prelude::*;

use super::use_document;

#[hook]
pub(crate) fn use_diagnosis() -> Rc<Vec<Infeasibility>> {
    let document = use_document();
    use_memo((document.instance.clone(), document.rules, document.pins.clone()), |(instance, rules, pins)| {
        diagnose(instance, rules, pins)
    })
}
