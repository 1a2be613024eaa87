//! Says what else a change to the data has done, or why it was not made.

use std::collections::BTreeSet;
use std::fmt::Display;

use kicktable_model::rules::{InRooms, Rooms};
use kicktable_model::{Demand, Edit, List, Problem, Term};

use super::{Dispatch, Notice};
use crate::ui::{Tone, format};

const MOST_RULES_TOLD: usize = 5;

/// What the edit has done besides.
pub(super) fn side_effects(edit: &Edit, before: &Problem, problem: &Problem) -> Vec<Notice> {
    let of_rules = match edit {
        Edit::Remove(..) | Edit::RemoveLecture(_) | Edit::RemovePeriod(_) | Edit::LectureCount(..) => {
            narrowed_rules(&before.term, &problem.term)
        }
        Edit::Add(List::Rooms, _) => lists_of_rooms(&before.term),
        _ => None,
    };
    let lifted = before.pins.placements().len().saturating_sub(problem.pins.placements().len());
    let of_pins = (lifted > 0)
        .then(|| Notice::new(Tone::Info, format!("This change lifted {}.", format::count(lifted, "pin"))));
    of_rules.into_iter().chain(of_pins).collect()
}

fn narrowed_rules(before: &Term, after: &Term) -> Option<Notice> {
    let clauses = |term: &Term| Vec::from_iter(term.rules.iter().map(|rule| rule.clause(term)));
    let kept = BTreeSet::from_iter(clauses(after));
    let touched = Vec::from_iter(clauses(before).into_iter().filter(|clause| !kept.contains(clause)));
    let message =
        format!("That changed or took away {}. Undo brings all back.", format::count(touched.len(), "rule"));
    (!touched.is_empty()).then(|| {
        Notice::new(Tone::Info, message).with_details(touched.into_iter().take(MOST_RULES_TOLD).collect())
    })
}

fn lists_of_rooms(term: &Term) -> Option<Notice> {
    let lists = term
        .rules
        .iter()
        .any(|rule| matches!(rule.demand, Demand::InRooms(InRooms { rooms: Rooms::Listed(_), .. })));
    lists.then(|| {
        Notice::new(
            Tone::Info,
            "Some rules list their rooms. In the new room's details, tick those that may use it.",
        )
    })
}

pub(super) fn refusal(reason: impl Display) -> Notice {
    Notice::new(Tone::Error, format!("Nothing was changed: {reason}."))
}

impl Dispatch {
    pub(crate) fn refuse(&self, reason: impl Display) {
        self.notify(refusal(reason));
    }
}
