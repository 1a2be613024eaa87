//! Results as a property of a component.

use std::rc::Rc;

use kicktable_experiment::Results;

/// Results that are on show never change, so they are drawn again only when others take their place.
#[derive(Clone)]
pub(super) struct Shown(pub(super) Rc<Results>);

impl PartialEq for Shown {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
