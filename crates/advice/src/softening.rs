//! Giving way on a condition, as an edit.

use kicktable_term::{Brief, Edit, Preferences, Revision};

use crate::Condition;

impl Condition {
    pub fn softening(self, brief: &Brief) -> Edit {
        let mut revision = Revision::new(brief, None);
        self.soften(&mut revision);
        match self {
            Self::Rule(rule) => Edit::Rule(rule, revision.term.rules[rule].clone()),
            Self::Closed(owner) => Edit::Times(owner, Preferences::of(&revision.term, owner)),
            Self::Pin(lecture) => Edit::Unpin(lecture),
            _ => Edit::Weights(revision.weights),
        }
    }
}
