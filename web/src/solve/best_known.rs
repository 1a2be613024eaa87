//! The best cost that anyone has published for the problem. It is only shown: no search sees it.

use std::rc::Rc;

use kicktable_experiment::{BestKnown, best_known};
use yew::prelude::*;

use crate::state::use_document;

#[hook]
pub(super) fn use_best_known() -> Rc<Option<BestKnown>> {
    let document = use_document();
    use_memo(document.problem().clone(), best_known)
}
